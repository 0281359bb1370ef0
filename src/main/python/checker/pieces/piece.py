"""A piece, and the changes of its variables."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ..arithmetic.classes import Class
from ..arithmetic.polynomials import (Poly, homogeneous, homogenised, involves, negated, primitive,
                                      variable)
from ..format.document import Fields
from ..format.grammar import parse_poly, symbols
from ..limits import MAX_DIMENSION, METER, require, within
from ..rules.facts import Ideal, without


def normal(f: Poly) -> Poly:
    lead = min(f, key=lambda e: (-sum(e), e[::-1]), default=None)
    METER.charge(len(f) * (4 + len(lead or ())))
    return primitive(negated(f) if lead is not None and f[lead] < 0 else f)


class Piece:
    def __init__(self, n: int, equations: Iterable[Poly], inequations: Iterable[Poly],
                 projective: bool, parameters: int = 0) -> None:
        self.n = within(n, MAX_DIMENSION + 1, "the number of variables")
        self.equations = [normal(f) for f in equations]
        self.inequations = [normal(f) for f in inequations]
        self.members = self.equations + self.inequations
        self.projective = projective
        self.parameters = parameters  # They are the first variables.
        METER.charge(10 * len(self.members))

    def having(self, equations: Iterable[Poly], inequations: Iterable[Poly]) -> "Piece":
        return Piece(self.n, equations, inequations, self.projective, self.parameters)

    def plus(self, equations: Iterable[Poly] = (), inequations: Iterable[Poly] = ()) -> "Piece":
        return self.having([*self.equations, *equations], [*self.inequations, *inequations])

    def mapped(self, change: Callable[[Poly], Poly], n: int) -> "Piece":
        return Piece(n, map(change, self.equations), map(change, self.inequations), self.projective,
                     self.parameters)

    def dropping(self, *variables: int) -> "Piece":
        """Sets these variables to 0, and drops them."""
        kept = without(range(self.n), *variables)
        return self.mapped(lambda f: {tuple(e[k] for k in kept): c for e, c in f.items()
                                      if not any(e[k] for k in variables)}, len(kept))

    def homogenised(self) -> "Piece":
        """The same set in a projective space, whose new last variable is not 0 on it."""
        self.require_no_parameters()
        return Piece(self.n + 1, map(homogenised, self.equations),
                     [*map(homogenised, self.inequations), variable(self.n + 1, self.n)], True)

    def require_no_parameters(self) -> None:
        require(self.parameters == 0, "the rule allows no parameters")

    def is_constant(self, f: Poly) -> bool:
        return not involves(f, range(self.parameters, self.n))


@dataclass(frozen=True)
class Valued:
    """The value is c_SM or, for an affine piece, its Euler characteristic as a class of P^0."""

    piece: Piece
    value: Class


def piece_of(ideal: Ideal) -> Piece:
    return Piece(ideal.require_projective().n + 1, ideal.generators, [], True)


def polynomials_in(fields: Fields, key: str, n: int) -> list[Poly]:
    names = symbols("x", n)
    return [parse_poly(text, names) for text in fields.many(key, str)]


def read_piece(fields: Fields) -> Piece:
    n = within(fields.one("variables", int), MAX_DIMENSION + 1, "the number of variables")
    require(n >= 1, "a piece has no variable")
    space = fields.one("space", str)
    require(space in ("affine", "projective"), "the space of a piece is unknown")
    is_projective = space == "projective"
    parameters = fields.index("parameters", 1 if is_projective else n) if (
        "parameters" in fields) else 0
    piece = Piece(n, polynomials_in(fields, "equations", n),
                  polynomials_in(fields, "inequations", n), is_projective, parameters)
    fields.close()
    require(not is_projective or all(map(homogeneous, piece.members)),
            "a member is not homogeneous")
    return piece
