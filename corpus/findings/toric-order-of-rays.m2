-- Macaulay2 1.21, CharacteristicClasses 2.0. Run: M2 --script toric-order-of-rays.m2
--
-- A fibre of the Hirzebruch surface F_1 is a P^1, so its Euler characteristic is 2. The answer is
-- 2 or -2 by the order of the rays, and comes without a warning.
--
-- F_1 fails CheckToricVarietyValid, so the package does not claim to be right. But neither Euler
-- nor CSM makes that check. They take a monomial of top degree for the class of a point, and in
-- the second order that is the square of the curve of self-intersection -1.
needsPackage "CharacteristicClasses";
needsPackage "NormalToricVarieties";
cones' = {{0, 2}, {0, 3}, {1, 2}, {1, 3}};
for sections in {{{0, 1}, {0, -1}}, {{0, -1}, {0, 1}}} do (
    X := normalToricVariety({{1, 0}, {-1, 1}} | sections, cones', CoefficientRing => ZZ/32749);
    print Euler(X, ideal (ring X)_0));  -- 2, then -2
