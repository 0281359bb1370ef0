-- Macaulay2 1.21, CharacteristicClasses 2.0. Run: M2 --script direct-method-wrong-class.m2
--
-- DirectCompleteInt is wrong, whatever the seed, where two generators lie outside the smooth part.
-- The zeros of I are one point, so the class is h^3, as the default method says.
--
-- CSMCompleteInt sums over products of those generators. But each term takes its degrees from
-- the whole of I (V2, CE) and from the first such generator (Vr), not from its own product.
needsPackage "CharacteristicClasses";
R = ZZ/32749[x, y, z, w];
I = ideal(w, x^2, y^2);
print toString CSM(I, Method => DirectCompleteInt);  -- 3*h_1^3
print toString CSM I;                                -- h_1^3
