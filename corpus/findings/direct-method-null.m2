-- Macaulay2 1.21, CharacteristicClasses 2.0. Run: M2 --script direct-method-null.m2
--
-- Where no generator is smooth, DirectCompleteInt says that it uses inclusion/exclusion instead,
-- and returns null. The zeros of I are one point, so the class is h^2.
--
-- The last branch of CSMCompleteInt ends in "CSM(ChRing,I);", which discards the value.
needsPackage "CharacteristicClasses";
R = ZZ/32749[x, y, z];
I = ideal(x^2, y^2);
print toString CSM(I, Method => DirectCompleteInt);  -- null
print toString CSM I;                                -- h_1^2
