"""What SymPy and Sage have in common: polynomials as numbers, and their spelling."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Iterable, Mapping, Sequence

Terms = dict[tuple[int, ...], Fraction]


@dataclass
class Zeros:
    """What an argument gives: equations and, if it is a scheme or has a ring, where they hold.

    Attributes:
        ambient: an object of Sage that `space`, `grading` and `ample` describe.
        removed: the equations of what a quasi-projective scheme lacks.
    """

    equations: list[Any]
    ambient: Any = None
    space: str | None = None
    grading: list[list[int]] | None = None
    ample: list[int] | None = None
    removed: list[Any] = field(default_factory=list)


def members(value: Any) -> list[Any]:
    """Returns the members of a collection, or else the value alone."""
    several = isinstance(value, Iterable) and not isinstance(value, (str, bytes, Mapping))
    return list(value) if several else [value]


def rational(value: Any) -> Fraction:
    """Returns an exact number of Python, SymPy or Sage."""
    if isinstance(value, bool):
        raise ValueError(f"{value} is no polynomial: == has compared two sides. "
                         "Give their difference, or SymPy's Eq")
    if isinstance(value, (int, Fraction)):
        return Fraction(value)
    if getattr(value, "is_Rational", False):
        return Fraction(int(value.p), int(value.q))
    if is_a(value, "Integer", "Rational"):
        return Fraction(int(value.numerator()), int(value.denominator()))
    if is_a(value, "Expression") and value.is_numeric():
        return rational(value.pyobject())
    raise ValueError(f"{value!r} is not an exact rational number")


def is_a(value: Any, *names: str) -> bool:
    """Tells whether a value is of one of these classes of Sage, whose modules move about."""
    return any(kind.__name__ in names and kind.__module__.startswith("sage.")
               for kind in type(value).__mro__)


def is_sage(value: Any) -> bool:
    return any(kind.__module__.startswith("sage.") for kind in type(value).__mro__)


def spelt(terms: Terms, names: Sequence[str]) -> str:
    """Spells a polynomial from its numbers, so that no text of the caller's is ever parsed."""
    def power(name: str, e: int) -> str:
        return name if e == 1 else f"{name}^{e}" if e > 0 else f"{name}^({e})"

    return spelt_sum((c, "*".join(power(name, e) for name, e in zip(names, exponents) if e))
                     for exponents, c in terms.items())


def spelt_sum(terms: Iterable[tuple[Fraction | int, str]]) -> str:
    """Spells a sum of coefficients with their monomials, of which 1 is the empty text."""
    words = []
    for c, monomial in terms:
        factors = [] if abs(c) == 1 and monomial else [str(abs(c))]
        words += ["-" if c < 0 else "+", "*".join(filter(None, [*factors, monomial]))]
    return ("-" if words[0] == "-" else "") + " ".join(words[1:]) if words else "0"
