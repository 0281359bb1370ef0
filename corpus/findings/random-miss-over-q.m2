-- Macaulay2 1.21, CharacteristicClasses 2.0. Run: M2 --script random-miss-over-q.m2
--
-- Over QQ a miss is common. Two skew lines have the Euler characteristic 2 + 2 = 4.
--
-- The general choices come from random(QQ), whose numerators and denominators are at most 10.
-- The manual shows one such miss, and calls its probability very small.
needsPackage "CharacteristicClasses";
R = QQ[x, y, z, w];
I = ideal(x*z, x*w, y*z, y*w);
print tally for seed from 1 to 30 list (setRandomSeed seed; Euler I);  -- 4 in 27 runs, else 3 or 5
