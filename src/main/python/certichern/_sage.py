"""Translates from and to Sage. An object is taken only if its class is known here."""

from __future__ import annotations

import operator
from fractions import Fraction
from importlib import import_module
from typing import Any, Sequence

from ._polynomials import Terms, Zeros, is_a, rational
from ._statement import Statement

_POLYNOMIALS = ("Polynomial", "MPolynomial", "LaurentPolynomial")


def zeros(value: Any) -> Zeros:
    """Returns what a polynomial, an ideal, a space or a subscheme stands for."""
    if isinstance(value, list) or is_a(value, "FreeModuleElement"):
        return Zeros(list(value))
    if is_a(value, *_POLYNOMIALS, "Expression", "Integer", "Rational"):
        return Zeros([value])
    if is_a(value, "Ideal_generic"):
        return Zeros(list(value.gens()) or [value.ring().zero()])
    if is_a(value, "HyperellipticCurve_generic", "CyclicCover_generic"):
        raise ValueError(f"{value} stands for a smooth curve, but its equation may be singular "
                         "or affine; to ask about that model, give Curve(C.defining_polynomial())")
    if is_a(value, "AlgebraicScheme_quasi"):
        found = zeros(value.X())
        found.removed = zeros(value.Y()).equations
        return found
    if is_a(value, "AlgebraicScheme_subscheme"):
        found = zeros(value.ambient_space())
        found.equations = list(value.defining_polynomials()) or found.equations
        return found
    if is_a(value, "AmbientSpace"):
        return _space(value)
    raise ValueError(f"{value!r} is not a polynomial, an ideal, a space or a subscheme")


def _space(space: Any) -> Zeros:
    found = Zeros([space.coordinate_ring().zero()], space, "toric")
    if is_a(space, "ProjectiveSpace_ring"):
        found.space = "projective"
    elif is_a(space, "AffineSpace_generic"):
        found.space = "affine"
    elif is_a(space, "ProductProjectiveSpaces_ring"):
        sizes = [factor.ngens() for factor in space.components()]
        found.grading = unit_vectors(sizes)
    elif is_a(space, "ToricVariety_field") and space.is_smooth() and space.is_complete():
        classes = space.rational_class_group()
        found.grading = [list(map(int, classes(space.divisor(k)))) for k in range(space.ngens())]
        nef = space.Kaehler_cone()
        if nef.dim() < len(found.grading[0]):
            raise ValueError(f"{space} is not projective")
        found.ample = [int(sum(column)) for column in zip(*nef.rays())]
    else:
        raise ValueError(f"{space} is not an affine space, a product of projective spaces, or a "
                         "smooth projective toric variety")
    return found


def unit_vectors(sizes: Sequence[int]) -> list[list[int]]:
    """Returns the grading of a product whose factors have these numbers of variables."""
    return [[int(j == k) for j in range(len(sizes))]
            for k, size in enumerate(sizes) for _ in range(size)]


class Sage:
    """The polynomials of a ring, or in some symbolic variables."""

    def __init__(self, polynomials: Sequence[Any], variables: Sequence[Any] | None) -> None:
        own = [f for f in [*polynomials, *(variables or ())] if is_a(f, *_POLYNOMIALS)]
        self.ring = own[0].parent() if own else None
        self.is_laurent = bool(own) and is_a(own[0], "LaurentPolynomial")
        if self.ring is not None:
            if not is_a(self.ring.base_ring(), "IntegerRing_class", "RationalField"):
                raise ValueError(f"{self.ring} is not a polynomial ring over QQ or ZZ")
            self.variables = list(self.ring.gens())
            if variables is not None and list(variables) != self.variables:
                raise ValueError(f"the variables are those of {self.ring}")
            return
        for f in polynomials:
            if hasattr(f, "parent") and not is_a(f, "Expression", "Integer", "Rational"):
                raise ValueError(f"{f.parent()} is not a polynomial ring over QQ or ZZ")
        if variables is None:
            raise ValueError("give the variables of the ambient space")
        if not all(is_a(v, "Expression") and v.is_symbol() for v in variables):
            raise ValueError("the variables must be Sage's symbolic variables")
        self.variables = list(variables)

    def is_weighted(self) -> bool:
        return (self.ring is not None and not self.is_laurent
                and any(v.degree() != 1 for v in self.variables))

    def terms(self, polynomial: Any) -> Terms:
        if is_a(polynomial, "Expression"):
            return self._symbolic_terms(polynomial)
        if self.ring is None or not hasattr(polynomial, "parent"):
            return {(0,) * len(self.variables): rational(polynomial)}
        try:
            coefficients = self.ring.coerce(polynomial).dict()
        except TypeError:
            raise ValueError(f"{polynomial} is not in {self.ring}") from None
        return {tuple(map(int, key if hasattr(key, "__len__") else [key])): rational(c)
                for key, c in coefficients.items()}

    def _symbolic_terms(self, expression: Any) -> Terms:
        if expression.is_relational():
            if expression.operator() is not operator.eq:
                raise ValueError(f"{expression} is no equation")
            expression = expression.lhs() - expression.rhs()
        operators = import_module("sage.symbolic.operators")

        def operands(of: Any, operation: Any) -> list[Any]:
            return list(of.operands()) if of.operator() is operation else [of]

        names = list(map(str, self.variables))
        terms: Terms = {}
        for term in operands(expression.expand(), operators.add_vararg):
            coefficient, exponents = Fraction(1), [0] * len(names)
            for factor in operands(term, operators.mul_vararg):
                base, exponent = [*operands(factor, operator.pow), 1][:2]
                if factor.is_numeric():
                    coefficient *= rational(factor)
                elif (base.is_symbol() and str(base) in names
                      and rational(exponent).denominator == 1):
                    exponents[names.index(str(base))] += int(exponent)
                else:
                    raise ValueError(f"{term} is not a rational multiple of a monomial "
                                     f"in {self.variables}")
            terms[tuple(exponents)] = terms.get(tuple(exponents), 0) + coefficient
        return terms


def chow_class(terms: Terms, letters: Sequence[str], statement: Statement) -> Any:
    """Returns a class in the Chow ring of a product; in another toric space, as a polynomial."""
    integers = import_module("sage.rings.integer_ring").ZZ
    ring = integers[",".join(letters)]
    value = ring({(key if len(key) > 1 else key[0]): int(c) for key, c in terms.items()})
    n = len(statement.variables) - (statement.space == "projective")
    dimensions = statement.factors() if statement.space == "toric" else [n]
    if not dimensions:
        return value
    powers = [h ** (d + 1) for h, d in zip(ring.gens(), dimensions)]
    return ring.quotient(powers if len(powers) > 1 else powers[0], letters)(value)
