"""The set that a certificate is about."""

from collections.abc import Iterable
from fractions import Fraction
from functools import reduce

from ..arithmetic.polynomials import Poly, cleared, homogenised, times
from ..arithmetic.spaces import Space, projective
from ..limits import MAX_DIMENSION, METER, quote, require, within
from .document import Fields
from .grammar import natural, numbered, parse_poly
from .names import NAME
from .rings import Ring, small_vector


def split_product(text: str, version: int) -> list[str]:
    factored = version > 1 and text.startswith("(") and text.endswith(")")
    return text[1:-1].split(")*(") if factored else [text]


def rational(text: str) -> Fraction:
    top, slash, bottom = text.removeprefix("-").partition("/")
    size = Fraction(0 if text == "0" else natural(top), natural(bottom) if slash else 1)
    return -size if text.startswith("-") else size


class Statement:
    """Its polynomials are in its own variables, with denominators and negative powers cleared."""

    def __init__(self, fields: Fields, version: int) -> None:
        self.kind = fields.one("space", str)
        require(self.kind in ("projective", "affine", "torus")
                or self.kind == "toric" and version > 1, "the space is unknown")
        self.is_affine = self.kind in ("affine", "torus")
        variables = fields.many("variables", str)
        self.names = numbered(variables)
        require(0 < len(self.names) == len(variables) and all(map(NAME.fullmatch, variables)),
                "the variables must be distinct names, at least one")
        self.space = self.read_space(fields)
        self.ring = Ring(self.space)
        new = {key for key in ("general", "in", "point") if key in fields and version > 1}
        ideal, minus = fields.many("ideal", str), fields.many("minus", str)
        inside = fields.many("in", str) if "in" in new else []
        point = fields.many("point", str) if "point" in new else []
        self.general = self.ring.nef_classes(
            fields.rows("general", int) if "general" in new else [], "general")
        fields.close()
        require(len(point) == len(variables) or "point" not in new,
                "the point needs a coordinate for each variable")
        self.point = [rational(text) for text in point]
        self.ideal = [self.polynomial(text) for text in ideal]
        self.inside = [self.polynomial(text) for text in inside]
        self.equations = self.ideal + self.inside
        self.factors = [[self.polynomial(factor) for factor in split_product(text, version)]
                        for text in minus]
        self.closed = not self.is_affine and not minus
        parts = {"minus V({})": minus, "on V({})": inside, "at the point ({})": point,
                 "cut by general forms of the classes {}": [str(list(a)) for a in self.general]}
        self.text = " ".join([
            f"V({', '.join(ideal)})",
            *(words.format(", ".join(items)) for words, items in parts.items() if items),
            f"in {self.ambient()} with coordinates {', '.join(variables)}"])

    def read_space(self, fields: Fields) -> Space:
        """For an affine space or a torus, the P^n in which it lies."""
        if self.kind != "toric":
            return projective(len(self.names) - (not self.is_affine))
        degrees = [small_vector(row) for row in fields.rows("grading", int)]
        theta = small_vector(fields.many("ample", int))
        require(len(degrees) == len(self.names) >= len(theta), "grading has the wrong shape")
        METER.charge(within(len(degrees), MAX_DIMENSION, "the number of variables") ** 3)
        space = Space(degrees, theta)
        return projective(space.n) if space.is_projective else space

    def ambient(self) -> str:
        if self.kind == "toric":
            return (f"the toric space of dimension {self.space.n}, grading {self.space.degrees}"
                    f" and ample class {self.space.theta},")
        return {"projective": "P", "affine": "C", "torus": "(C*)"}[self.kind] + f"^{self.space.n}"

    def polynomial(self, text: str) -> Poly:
        f = parse_poly(text, self.names, fractions=True, laurent=self.kind == "torus")
        require(self.is_affine or self.ring.is_homogeneous(f), f"{quote(text)} is not homogeneous")
        return cleared(f, self.names.values()) if self.kind == "torus" else f

    def forms(self, polynomials: Iterable[Poly]) -> list[Poly]:
        return [homogenised(f) if self.is_affine else f for f in polynomials if f]

    def units(self) -> list[int]:
        """The variables of `space` that are nowhere 0 on the statement's own space."""
        n = self.space.n
        return {"affine": [n], "torus": list(range(n + 1))}.get(self.kind, [])

    def outside(self) -> list[Poly]:
        """Forms whose zeros are the points that are removed, or lie outside its own space."""
        boundary = {tuple(int(k in self.units()) for k in range(self.space.variables)): 1}
        products = self.forms(reduce(times, factors) for factors in self.factors)
        return [times(boundary, g) for g in products] if self.factors else [boundary]
