"""The set that a certificate is about."""

from collections.abc import Iterable
from functools import reduce

from ..arithmetic.polynomials import Poly, cleared, homogeneous, homogenised, one, times
from ..limits import MAX_DIMENSION, quote, require, within
from .document import Fields
from .grammar import numbered, parse_poly
from .names import NAME


def split_product(text: str, version: int) -> list[str]:
    factored = version > 1 and text.startswith("(") and text.endswith(")")
    return text[1:-1].split(")*(") if factored else [text]


class Statement:
    """The statement, with its polynomials read as forms on P^n."""

    def __init__(self, fields: Fields, version: int) -> None:
        self.kind = fields.one("space", str)
        require(self.kind in ("projective", "affine", "torus"), "the space is unknown")
        variables = fields.many("variables", str)
        self.names = numbered(variables)
        require(0 < len(self.names) == len(variables) and all(map(NAME.fullmatch, variables)),
                "the variables must be distinct names, at least one")
        projective = self.kind == "projective"
        self.n = within(len(variables) - int(projective), MAX_DIMENSION, "the dimension")
        ideal, minus = fields.many("ideal", str), fields.many("minus", str)
        fields.close()
        self.is_affine = not projective
        self.general: list[int] = []
        self.equations = [self.polynomial(text) for text in ideal]
        self.factors = [[self.polynomial(factor) for factor in split_product(text, version)]
                        for text in minus]
        self.ideal = self.forms(self.equations)
        self.closed = projective and not minus
        ambient = {"projective": "P", "affine": "C", "torus": "(C*)"}[self.kind]
        self.text = f"V({', '.join(ideal)})" + (f" minus V({', '.join(minus)})" if minus else "")
        self.text += f" in {ambient}^{self.n} with coordinates {', '.join(variables)}"

    def polynomial(self, text: str) -> Poly:
        f = parse_poly(text, self.names, fractions=True, laurent=self.kind == "torus")
        require(self.is_affine or homogeneous(f), f"{quote(text)} is not homogeneous")
        return cleared(f, self.names.values()) if self.kind == "torus" else f

    def forms(self, polynomials: Iterable[Poly]) -> list[Poly]:
        return [homogenised(f) if self.is_affine else f for f in polynomials if f]

    def removed(self) -> list[Poly]:
        products = (reduce(times, factors) for factors in self.factors)
        return self.forms(products) if self.factors else [one(self.n + 1)]

    def boundary(self) -> Poly:
        """The form whose zeros are the rest of P^n."""
        return {(int(self.kind == "torus"),) * self.n + (int(self.kind != "projective"),): 1}
