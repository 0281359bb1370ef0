"""Translates from and to SymPy."""

from __future__ import annotations

from importlib import import_module
from typing import Any, Mapping, Sequence

from ._polynomials import Terms, Zeros, members, rational
from ._statement import Statement


def zeros(value: Any) -> Zeros:
    """Returns the equations of a polynomial, an equation, or a collection of them."""
    kinds = {kind.__name__ for kind in type(value).__mro__ if kind.__module__.startswith("sympy.")}
    if "GroebnerBasis" in kinds:
        return Zeros(list(value.polys))
    if "MatrixBase" in kinds:
        if min(value.shape) > 1:
            raise ValueError("a matrix is no ideal; give a list of its entries or its minors")
        return Zeros(list(value))
    if kinds & {"And", "FiniteSet", "Tuple"}:
        return Zeros(list(value.args))
    return Zeros([value] if kinds else members(value))


class SymPy:
    """The polynomials in some symbols."""

    def __init__(self, polynomials: Sequence[Any], variables: Sequence[Any] | None) -> None:
        self.sympy = import_module("sympy")
        if variables is None:
            # The ambient space changes the answer, so it is never guessed from free symbols.
            rings = set(map(self._own_variables, polynomials))
            variables = rings.pop() if len(rings) == 1 else None
        if variables is None:
            raise ValueError("give the variables of the ambient space")
        self.variables = [v.as_expr() if self._is_sparse(v) else v for v in variables]
        if not all(isinstance(v, (self.sympy.Symbol, self.sympy.Indexed)) and v.is_commutative
                   for v in self.variables):
            raise ValueError("the variables must be commutative SymPy symbols")

    def _is_sparse(self, value: Any) -> bool:
        return isinstance(value, self.sympy.polys.rings.PolyElement)

    def _own_variables(self, polynomial: Any) -> tuple[Any, ...] | None:
        if self._is_sparse(polynomial):
            return tuple(polynomial.ring.symbols)
        return tuple(polynomial.gens) if isinstance(polynomial, self.sympy.Poly) else None

    def _expression(self, polynomial: Any) -> Any:
        if self._own_variables(polynomial) is not None:
            domain = (polynomial.ring if self._is_sparse(polynomial) else polynomial).domain
            while domain.is_Composite:
                domain = domain.domain
            if domain.is_FiniteField:
                raise ValueError(f"the coefficients of {polynomial} must be rational")
            return polynomial.as_expr()
        if isinstance(polynomial, self.sympy.Equality):
            return self._expression(polynomial.lhs) - self._expression(polynomial.rhs)
        if isinstance(polynomial, self.sympy.logic.boolalg.BooleanAtom):
            raise ValueError(f"SymPy has decided an equation to be {polynomial}, perhaps from "
                             "what it assumes of the symbols; give the difference of its sides")
        if isinstance(polynomial, self.sympy.Unequality):
            raise ValueError(f"{polynomial} is no equation; remove its zeros with `minus`")
        if isinstance(polynomial, self.sympy.Expr) and not polynomial.is_Matrix:
            return polynomial
        if isinstance(polynomial, (str, bytes, Mapping, Sequence, self.sympy.Basic)):
            raise ValueError(f"{polynomial!r} is not a SymPy expression or equation")
        return self.sympy.Rational(rational(polynomial))

    def terms(self, polynomial: Any) -> Terms:
        terms: Terms = {}
        for term in self.sympy.Add.make_args(self.sympy.expand(self._expression(polynomial))):
            coefficient, monomial = term.as_coeff_Mul()
            powers = {} if monomial == 1 else dict(monomial.as_powers_dict())
            exponents = [self.sympy.S(powers.pop(v, 0)) for v in self.variables]
            if powers or not coefficient.is_Rational or not all(e.is_Integer for e in exponents):
                raise ValueError(f"{term} is not a rational multiple of a monomial "
                                 f"in {self.variables}")
            key = tuple(map(int, exponents))
            terms[key] = terms.get(key, 0) + rational(coefficient)
        return terms


def chow_class(terms: Terms, letters: Sequence[str], statement: Statement) -> Any:
    """Returns a class as an expression."""
    sympy = import_module("sympy")
    return sympy.Add(*(
        sympy.Mul(int(c), *(sympy.Symbol(h)**e for h, e in zip(letters, exponents)))
        for exponents, c in terms.items()))
