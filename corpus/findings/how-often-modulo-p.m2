-- Macaulay2 1.21, CharacteristicClasses 2.0. Run: M2 --script how-often-modulo-p.m2 SEEDS
--
-- Repeats CSM modulo 32749 on the six ideals of the group small-singular, and prints each answer
-- with its verdict. The right classes are those that the corpus's certificates prove.
needsPackage "CharacteristicClasses";
kk = ZZ/32749;
cases = {
    (R = kk[x0,x1,x2,x3,x4];
     ("small-singular-1", {0, 0, 0, 11, 2}, ideal(
        2*x0^2-x1*x2+x3*x4,
        x1*x2+x2*x4+x4^2,
        x0*x1^2-x2^2*x4))),
    (R = kk[x0,x1,x2,x3,x4];
     ("small-singular-2", {0, 0, 0, 15, -18}, ideal(
        2*x1^2+x1*x4-x3^2,
        x0^2*x4-x1^2*x2,
        x0^2*x1+x0*x2^2-x0*x2*x4+x1^2*x4))),
    (R = kk[x0,x1,x2,x3,x4];
     ("small-singular-3", {0, 0, 0, 10, -4}, ideal(
        x0^2+x0*x3+x1*x2,
        x0*x1*x2+x2*x3^2+x3^2*x4,
        2*x0*x4-x1*x3+x2*x3))),
    (R = kk[x0,x1,x2,x3,x4,x5];
     ("small-singular-6", {0, 0, 0, 10, 6, 2}, ideal(
        x0^2+x0*x1+x0*x4-x4^2,
        x0^2+x1*x3+x2*x5,
        2*x0*x1*x5-x0*x4^2-x0*x5^2))),
    (R = kk[x0,x1,x2,x3,x4];
     ("small-singular-8", {0, 0, 0, 9, 2}, ideal(
        x0*x1+x0*x2-x1^2,
        x0^2*x4+x0*x2*x3+2*x1*x2*x3,
        x0*x2+2*x0*x4+2*x2*x3-x2*x4))),
    (R = kk[x0,x1,x2,x3,x4,x5];
     ("small-singular-9", {0, 0, 0, 1, 18, -10}, ideal(
        x0*x1-x0*x3-x1*x4+x2*x3,
        x0^2+x0*x5-x1*x2+2*x2*x5,
        x0*x4+x1*x2+x1*x5,
        x0*x4*x5-x1*x3*x5)))};
for seed from 1 to value last scriptCommandLine do for case in cases do (
    (id', right, I) := case;
    setRandomSeed seed;
    c := CSM I;
    got := apply(#right, i -> coefficient((ring c)_0^i, c));
    verdict := if got == right then "right" else "WRONG " | toString got;
    << id' << " seed " << seed << " " << verdict << endl << flush);
