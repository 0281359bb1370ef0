"""The set that a certificate is about."""

from ..arithmetic.polynomials import Poly, degree, homogeneous, one, times
from ..limits import MAX_DIMENSION, quote, require, within
from .document import Fields
from .grammar import numbered, parse_poly
from .names import NAME


class Statement:
    """The statement, with its polynomials read as forms on P^n."""

    def __init__(self, fields: Fields) -> None:
        self.space = fields.one("space", str)
        require(self.space in ("projective", "affine", "torus"), "the space is unknown")
        variables = fields.many("variables", str)
        self.names = numbered(variables)
        require(0 < len(self.names) == len(variables) and all(map(NAME.fullmatch, variables)),
                "the variables must be distinct names, at least one")
        projective = self.space == "projective"
        self.n = within(len(variables) - int(projective), MAX_DIMENSION, "the dimension")
        ideal, minus = fields.many("ideal", str), fields.many("minus", str)
        fields.close()
        self.ideal = self.forms(ideal)
        self.minus = self.forms(minus) if minus else [one(self.n + 1)]
        self.closed = projective and not minus
        ambient = {"projective": "P", "affine": "C", "torus": "(C*)"}[self.space]
        self.text = f"V({', '.join(ideal)})" + (f" minus V({', '.join(minus)})" if minus else "")
        self.text += f" in {ambient}^{self.n} with coordinates {', '.join(variables)}"

    def forms(self, texts: list[str]) -> list[Poly]:
        result = []
        for text in texts:
            f = parse_poly(text, self.names, fractions=True, laurent=self.space == "torus")
            if not f:
                continue
            if self.space == "torus":
                f = times(f, {tuple(-min(column) for column in zip(*f)): 1})
            if self.space != "projective":
                d = degree(f)
                f = {(*e, d - sum(e)): c for e, c in f.items()}
            require(homogeneous(f), f"{quote(text)} is not homogeneous")
            result.append(f)
        return result

    def boundary(self) -> Poly:
        """The form whose zeros are the rest of P^n."""
        return {(int(self.space == "torus"),) * self.n + (int(self.space != "projective"),): 1}
