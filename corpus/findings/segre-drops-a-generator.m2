-- Macaulay2 1.21, SegreClasses 1.03. Run: M2 --script segre-drops-a-generator.m2
--
-- segre(X, Y) is wrong for several seeds in a hundred, however large the field.
-- On the line Y, the ideal X is that of one reduced point, so s(X, Y) = H^2.
--
-- makeMultiHom weights each generator by random(kk)*random(0,4), in only dim Y + 1
-- combinations. So a generator is in none of them with probability 5^-(dim Y + 1).
-- The same cause can make segre stop with "module given is not finite over the base".
needsPackage "SegreClasses";
R = ZZ/536870909[x, y, z];
Y = ideal z;
X = ideal(x^2, x*y, z);
-- Prints H_1^2 194 times, and 2*H_1^2 6 times.
print tally for seed from 1 to 200 list (
    setRandomSeed seed;
    try toString segre(X, Y) else "error");
