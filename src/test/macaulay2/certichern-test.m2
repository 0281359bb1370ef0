-- Run by IntegrationsTest, as: M2 --script THIS PACKAGE-FILE FOLDER
loadPackage("Certichern", FileName => scriptCommandLine#1, LoadDocumentation => true)
needsPackage "CharacteristicClasses"
needsPackage "NAGtypes" -- It has a symbol Space.
assert instance(Minus, Type)
folder = scriptCommandLine#2
fails = action -> try (action(); false) else true

-- The twisted cubic is a P^1 of degree 3. The certificate's name must stay one word.
R = QQ[x_0..x_3]
I = minors(2, matrix {{x_0, x_1, x_2}, {x_1, x_2, x_3}})
file = folder | "/it's a `pwd`; \"name\".json"
result = certichernCSM(I, CertificateFile => file, Seed => 7, TimeLimit => 600)
H = (ring result#"class")_0
assert(result#"class" == 3*H^2 + 2*H^3 and H^4 == 0)
assert(result#"status" == "proved" and result#"details"#"seed" == 7)
assert(result#"certificate" == file and fileExists file)

A = ChowRing R
result = certichernSegre(A, I, Quick => true)
assert(result#"class" == 3*A_0^2 - 10*A_0^3 and fileExists result#"certificate")

-- A hyperbola less a point, in names that the program cannot read.
S = QQ[y_(1,1), y_(1,2)]
result = certichernCSM(ideal(2/3*S_0*S_1 - 1), Space => "affine", Minus => ideal(S_0 - 1))
assert(result#"coefficients" == {0, 2, -1})

assert fails(() -> certichernCSM ideal(R_0^2 - R_1))
assert fails(() -> certichernCSM ideal((ZZ/7[a, b])_0))
assert fails(() -> certichernCSM ideal((QQ[a, b, Degrees => {1, 2}])_0))
assert fails(() -> certichernCSM((ZZ[a, b] / 5)_0))
assert fails(() -> certichernCSM((QQ[a][b, c])_0))
assert fails(() -> certichernCSM((QQ[a, b, MonomialOrder => {Weights => {-1, -1}}, Global => false])_0))
assert fails(() -> certichernCSM(Spec R, Space => "projective"))
assert fails(() -> certichernCSM(I, Spice => "affine"))
assert fails(() -> certichernSegre(I, I))
assert fails(() -> certichernCSM(ChowRing(QQ[a, b]), I))

-- The ring says where a set lies: two affine lines, and two points of a conic.
T = QQ[a, b, c]
result = certichernEuler Spec(T / (a*b, c))
assert(result#"value" == 1 and result#"statement" == "V(a*b, c) in A^3 with coordinates a, b, c")
conic = T / (a*b - c^2)
result = certichernEuler ideal conic_2
assert(result#"value" == 2 and match("P\\^2", toString net result))
assert((certichernVerify(result, ideal conic_2))#"class" == result#"class")
assert fails(() -> certichernVerify(result, T_2))
-- The point lies on the conic, where its Segre class is that of a smooth point.
assert((certichernSegre ideal(conic_0, conic_2))#"coefficients" == {0, 0, 1})
assert((certichernMultiplicity(T_1^2*T_2 - T_0^3, Point => {0, 0, 1/2}))#"value" == 2)
assert match("documentclass", certichernExplain(result, Format => "latex"))

-- The exceptional curve of the blown-up plane is a line, whose class is a variable's.
needsPackage "NormalToricVarieties"
F = hirzebruchSurface 1
A = ToricChowRing F
assert((certichernCSM(A, F, ideal (ring F)_1))#"class" == A_1 + 2*A_0*A_1)
print "all passed"
