-- Macaulay2 1.21, CharacteristicClasses 2.0. Run: M2 --script random-miss-modulo-p.m2
--
-- An unlucky draw modulo 32749 gives a wrong class. The manual allows for that, but reports
-- no failure in over 10000 attempts with this prime.
--
-- V(I) is a union of torus orbits, so its Euler characteristic is the number of its fixed points.
-- Of the nine in P^2 x P^2, only the one where x_1 and x_3 are not zero lies outside it: 8.
needsPackage "CharacteristicClasses";
for seed in {292886903, 1} do (
    setRandomSeed seed;
    R := ZZ/32749[x_0..x_5, Degrees => {3 : {1, 0}, 3 : {0, 1}}];
    print Euler ideal(x_0*x_4*x_5, x_1^2*x_3^2, x_0^2*x_3*x_4));  -- -1, then 8
