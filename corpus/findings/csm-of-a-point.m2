-- Macaulay2 1.21, CharacteristicClasses 2.0. Run: M2 --script csm-of-a-point.m2
--
-- CSM stops with "subfreemodule: index out of bounds" in P^0. That is a point, of class 1.
needsPackage "CharacteristicClasses";
R = ZZ/32749[x];
print CSM ideal 0_R;
