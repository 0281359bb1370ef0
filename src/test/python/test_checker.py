"""Compares the Python checker's arithmetic with SymPy's and with theory, on seeded random input."""

import random
import sys
import unittest
from pathlib import Path

import sympy
from sympy.polys.matrices import DomainMatrix

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "main" / "python"))

from checker.arithmetic.classes import constant, euler_of_general  # noqa: E402
from checker.arithmetic.matrices import inverse  # noqa: E402
from checker.arithmetic.polynomials import negated  # noqa: E402
from checker.arithmetic.reduction import Divisors, Order  # noqa: E402
from checker.arithmetic.residues import Residues  # noqa: E402
from checker.arithmetic.spaces import Space  # noqa: E402
from checker.arithmetic.subresultants import subresultants  # noqa: E402

X, Y, Z = sympy.symbols("x y z")


def terms(expression):
    poly = sympy.Poly(expression, X, Y, Z)
    return {e: int(c) for e, c in poly.terms() if c}


def by_determinants(f, g, j):
    """The j-th subresultant, from its definition."""
    k, q = sympy.degree(f, X), sympy.degree(g, X)
    rows = [X ** a * f for a in range(q - j)] + [X ** a * g for a in range(k - j)]
    matrix = sympy.Matrix([[sympy.expand(row).coeff(X, e) for e in range(k + q - j - 1, j, -1)]
                           + [row] for row in rows])
    exact = DomainMatrix.from_Matrix(matrix)
    return exact.domain.to_sympy(exact.det())


class ArithmeticTest(unittest.TestCase):
    def setUp(self):
        self.random = random.Random(1)

    def sparse(self, degree):
        """Has many zero coefficients, so that remainder sequences have gaps."""
        choices = [0, 0, 0, 0, 1, -2, Y, Y + 3]
        return (self.random.choice(choices[4:]) * X ** degree
                + sum(self.random.choice(choices) * X ** e for e in range(degree)))

    def test_subresultants_are_the_determinants(self):
        gaps = 0
        for _ in range(40):
            k = self.random.randint(2, 6)
            q = self.random.randint(1, k - 1)
            f, g = self.sparse(k), self.sparse(q)
            chain = subresultants(terms(f), terms(g), 0)
            for j in range(q):
                expected = terms(by_determinants(f, g, j))
                if any(e[0] == j for e in expected):
                    self.assertIn(chain[j], (expected, negated(expected)))
                else:
                    gaps += 1
                    self.assertNotIn(j, chain)
        self.assertGreater(gaps, 10)

    def test_a_basis_is_told_from_a_list_that_is_none(self):
        verdicts = set()
        monomials = [1, X, Y, Z, X * Y, Y * Z, X * X, Z * Z]
        for _ in range(30):
            given = [sum(self.random.randint(1, 5) * m for m in self.random.sample(monomials, 3))
                     for _ in range(self.random.randint(1, 3))]
            basis = [terms(g) for g in sympy.groebner(given, X, Y, Z, order="grevlex")]
            full, partial = Divisors(basis, Order(3)), Divisors(map(terms, given), Order(3))
            self.assertTrue(full.are_a_basis())
            self.assertTrue(all(full.reduce_to_zero(terms(f)) for f in given))
            expected = all(any(all(a <= b for a, b in zip(low, high))
                               for low in partial.monomials()) for high in full.monomials())
            self.assertEqual(expected, partial.are_a_basis())
            verdicts.add(expected)
        self.assertEqual({False, True}, verdicts)

    def test_inverse(self):
        for size in [1, 2, 3, 4] * 10:
            rows = [[self.random.randint(-1, 2) for _ in range(size)] for _ in range(size)]
            d, scaled = inverse(rows)
            self.assertEqual(abs(sympy.Matrix(rows).det()), abs(d))
            if d:
                self.assertEqual(d * sympy.eye(size), sympy.Matrix(rows) * sympy.Matrix(scaled))

    def test_a_rank_must_hold_at_every_root(self):
        p, roots = 5, [0, 1, 2]
        ring = Residues([0, 2, 2, 1], p)  # t (t - 1) (t - 2)
        verdicts = set()
        for _ in range(60):
            rows = [[[self.random.randrange(p) for _ in roots] for _ in "ab"] for _ in "ab"]
            expected = all(sympy.Matrix([[a + b * t + c * t * t for a, b, c in row]
                                         for row in rows]).det() % p for t in roots)
            self.assertEqual(expected, ring.has_rank([list(map(ring.pack, r)) for r in rows], 2))
            verdicts.add(expected)
        self.assertEqual({False, True}, verdicts)


def product_of(*dimensions):
    r = len(dimensions)
    return Space([tuple(int(j == i) for j in range(r))
                  for i, n in enumerate(dimensions) for _ in range(n + 1)], (1,) * r)


class ChowTest(unittest.TestCase):
    def test_the_blown_up_plane(self):
        space = Space([(1, 0), (1, 0), (0, 1), (-1, 1)], (1, 1))
        one, exceptional, line = constant(space, 1), (-1, 1), (0, 1)
        self.assertEqual(4, one.times_tangent().integral())
        self.assertEqual(-1, one.times(exceptional, exceptional).integral())
        self.assertTrue(one.times(exceptional, line).is_zero())
        self.assertFalse(one.times(exceptional).is_zero())
        self.assertEqual((False, True, False), (
            space.is_nef(exceptional), space.is_nef(line), space.is_ample(line)))

    def test_calabi_yau_threefolds(self):
        self.assertEqual(-200, euler_of_general(product_of(4), [(5,)]))
        self.assertEqual(-128, euler_of_general(product_of(1, 1, 1, 1), [(2, 2, 2, 2)]))
        self.assertEqual(-18, euler_of_general(product_of(3, 3), [(3, 0), (0, 3), (1, 1)]))

    def test_one_factor_at_a_time_is_the_whole_integral(self):
        draw = random.Random(1).randint
        for _ in range(40):
            space = product_of(*(draw(0, 3) for _ in range(draw(1, 3))))
            forms = [tuple(draw(0, 2) for _ in range(space.r)) for _ in range(draw(0, 3))]
            self.assertEqual(constant(space, 1).times_tangent().cut(forms).integral(),
                             euler_of_general(space, forms))


if __name__ == "__main__":
    unittest.main()
