"""Tests of the module against the program that CERTICHERN names. IntegrationsTest runs them."""

import os
import tempfile
import unittest
from importlib import import_module, util
from pathlib import Path
from unittest import mock

import certichern

sympy = import_module("sympy")
h, x, y, z, w = sympy.symbols("h x y z w")


class SymPyTest(unittest.TestCase):
    def test_twisted_cubic(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "it's a $HOME; name.json")
            ideal = [x*z - y**2, x*w - y*z, y*w - z**2]
            result = certichern.csm(ideal, [x, y, z, w], certificate=path, seed=7)
            self.assertEqual((3*h**2 + 2*h**3, "proved"), (result.value, result.status))
            self.assertEqual(7, result.details["seed"])
            self.assertEqual(path, result.certificate)
            self.assertTrue(path.is_file())

    def test_a_poly_brings_its_variables_whatever_their_names(self) -> None:
        odd = sympy.Symbol("a b'")
        result = certichern.segre(sympy.Poly(odd**2 / 3 - x*y, odd, x, y, z), time_limit=600)
        self.assertEqual([0, 2, -4, 8], result.coefficients)

    def test_laurent_line_in_the_torus_less_a_point(self) -> None:
        # A line less its three points on the axes and at infinity, and less one more.
        result = certichern.csm(1 + y/x + 1/x, [x, y], space="torus", minus=x - 1)
        self.assertEqual(h - 2*h**2, result.value)

    def test_what_is_no_polynomial_over_q_is_refused(self) -> None:
        for bad in (0.5*x, sympy.sqrt(2)*x, sympy.sqrt(x), x*z, sympy.sin(x), 1/(x + y), "x",
                    sympy.Poly(x, x, y, modulus=5), x == y, sympy.Eq(x, x), sympy.Ne(x, y), x > y,
                    sympy.ring("x,y", sympy.GF(5))[1], {x: y}, None):
            with self.subTest(bad), self.assertRaises(ValueError):
                certichern.csm([bad], [x, y])

    def test_the_ambient_space_is_never_guessed(self) -> None:
        with self.assertRaisesRegex(ValueError, "variables"):
            certichern.csm([x*y])

    def test_the_programs_refusal_is_passed_on(self) -> None:
        with self.assertRaisesRegex(certichern.CertichernError, "homogeneous") as caught:
            certichern.csm([x**2 - y], [x, y])
        self.assertEqual(2, caught.exception.exit_code)
        self.assertIn('space="affine"', str(caught.exception))
        self.assertNotRegex(str(caught.exception), "--|standard input|space:")

    def test_an_equation_and_what_is_shown_of_it(self) -> None:
        result = certichern.euler(sympy.Eq(x*y, 1), [x, y], space="affine", minus=x - 1)
        self.assertEqual(-1, result.value)
        self.assertIn("V(x*y - 1) minus V(x - 1) in A^2 with coordinates x, y", repr(result))
        self.assertIn(r"\chi = -1", result._repr_latex_())
        self.assertIn(r"\mathbb{A}^{2}", result._repr_latex_())

    def test_a_certificate_in_memory_is_checked_and_explained(self) -> None:
        stored = set(Path(os.environ["TEST_FOLDER"]).rglob("*.json"))
        result = certichern.csm(x*y, [x, y, z], in_memory=True)
        self.assertIsNone(result.certificate)
        self.assertEqual(stored, set(Path(os.environ["TEST_FOLDER"]).rglob("*.json")))
        self.assertEqual(2*h + 3*h**2, certichern.verify(result, 2*y*x, [x, y, z]).value)
        self.assertIn(r"\documentclass", certichern.explain(result, "latex"))
        with self.assertRaises(certichern.RejectedError):
            certichern.verify(result, x*z, [x, y, z])

    def test_a_point_and_a_subvariety(self) -> None:
        cusp = certichern.multiplicity(y**2*z - x**3, [x, y, z], point=[0, 0, sympy.S.Half])
        self.assertEqual(2, cusp.value)
        # A line on a smooth quadric has a trivial normal bundle.
        self.assertEqual(h**2, certichern.segre([x, y], [x, y, z, w], inside=x*z - y*w).value)

    def test_a_file_and_a_refuted_claim(self) -> None:
        report = certichern.validate(Path("examples/nodal-cubic.txt"), euler=0)
        self.assertEqual("refuted", report["verdict"])

    def test_a_missing_program(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            with mock.patch.dict(os.environ, CERTICHERN=os.path.join(folder, "absent")):
                with self.assertRaisesRegex(certichern.CertichernError, "cannot run"):
                    certichern.csm([x], [x, y])


@unittest.skipUnless(util.find_spec("sage"), "Sage is not installed")
class SageTest(unittest.TestCase):
    def setUp(self) -> None:
        self.sage = import_module("sage.all")

    def test_twisted_cubic(self) -> None:
        ring = self.sage.PolynomialRing(self.sage.QQ, "a,b,c,d")
        a, b, c, d = ring.gens()
        value = certichern.csm(ring.ideal(a*c - b**2, (a*d - b*c) / 2, b*d - c**2)).value
        hyperplane = value.parent().gen()
        self.assertEqual(3*hyperplane**2 + 2*hyperplane**3, value)
        self.assertEqual(0, hyperplane**4)

    def test_one_variable(self) -> None:
        t = self.sage.PolynomialRing(self.sage.ZZ, "t").gen()
        self.assertEqual([0, 2], certichern.csm(t**3 - t, space="affine", minus=t).coefficients)

    def test_spaces_and_schemes_are_what_they_are(self) -> None:
        plane = self.sage.ProjectiveSpace(self.sage.QQ, 2, "p")
        u, v = self.sage.AffineSpace(self.sage.QQ, 2, "u").gens()
        a, b = self.sage.LaurentPolynomialRing(self.sage.QQ, "a,b").gens()
        for scheme, euler in ((plane, 3), (self.sage.EllipticCurve([1, 2]), 0),
                              (self.sage.Curve(u**2 - v**2), 1), (a**2 + b**2 + a*b, 0),
                              (plane.subscheme([plane.gen(0)]).complement(), 1)):
            with self.subTest(scheme):
                self.assertEqual(euler, certichern.euler(scheme).value)
        with self.assertRaisesRegex(ValueError, "the space is"):
            certichern.csm(self.sage.Curve(u**2 - v**2), space="projective")

    def test_a_product_and_a_toric_variety(self) -> None:
        lines = self.sage.ProductProjectiveSpaces([1, 1], self.sage.QQ)
        a, b, c, d = lines.gens()
        diagonal = certichern.csm(lines.subscheme([a*d - b*c])).value
        h1, h2 = diagonal.parent().gens()
        self.assertEqual((h1 + h2 + 2*h1*h2, 0), (diagonal, h1**2))
        self.assertEqual(4, certichern.euler(self.sage.toric_varieties.dP8()).value)

    def test_symbolic_variables(self) -> None:
        s, t = self.sage.var("s,t")
        result = certichern.euler(s*t/2 == 3, [s, t], space="affine", minus=s**2 - 1)
        self.assertEqual(-2, result.value)
        self.assertIn(r"\chi = -2", self.sage.latex(result))
        for bad in (0.5*s, s.sqrt(), s > t, self.sage.I*s, self.sage.var("r")*s, 1/(s + t)):
            with self.subTest(bad), self.assertRaises(ValueError):
                certichern.csm(bad, [s, t])

    def test_other_rings_are_refused(self) -> None:
        ring = self.sage.PolynomialRing(self.sage.QQ, "a,b")
        for bad in (ring.change_ring(self.sage.GF(5)), ring.quotient(ring.gen(0) ** 2)):
            with self.subTest(bad), self.assertRaises(ValueError):
                certichern.csm(bad.gen(1))

    def test_other_objects_with_generators_are_refused(self) -> None:
        sage = self.sage
        ring = sage.PolynomialRing(sage.QQ, "a,b")
        weighted = sage.PolynomialRing(sage.QQ, "a,b", order=sage.TermOrder("wdegrevlex", (1, 2)))
        for bad in (ring, sage.SymmetricGroup(3), sage.ProjectiveSpace(sage.GF(5), 2),
                    sage.matrix([ring.gens()]), sage.QQ[["t"]].gen(), weighted.gen(1),
                    sage.HyperellipticCurve(sage.QQ["t"].gen()**6 + 1), sage.ZZ.ideal(2),
                    sage.toric_varieties.P2_112(), ring.gen(0) / ring.gen(1)):
            with self.subTest(bad), self.assertRaises(ValueError):
                certichern.csm(bad)
