"""What the commands return."""

from __future__ import annotations

from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from typing import Any, Mapping

from ._polynomials import spelt_sum
from ._statement import Statement, latex

# The keys that can be a result's value: the name of each, as text and in LaTeX.
INVARIANTS = {
    "csm": ("c_SM", r"c_{\mathrm{SM}}"),
    "segre": ("Segre class", "s"),
    "mather": ("Chern-Mather class", r"c_{\mathrm{Ma}}"),
    "euler": ("Euler characteristic", r"\chi"),
    "degrees": ("projective degrees", "g"),
    "ed_degree": ("ED degree", r"\operatorname{EDdeg}"),
    "multiplicity": ("multiplicity", r"\operatorname{mult}"),
    "euler_obstruction": ("Euler obstruction", r"\operatorname{Eu}"),
    "ml_degree": ("ML degree", r"\operatorname{MLdeg}"),
}
CLASSES = ("csm", "segre", "mather")


@dataclass(frozen=True, repr=False)
class Result:
    """An invariant, what it is an invariant of, and how far it can be trusted.

    Attributes:
        value: an integer, a list of them, or a class. A class is a SymPy expression in h, or an
            element of Sage's ZZ[h]/(h^(n+1)); in a toric space the letters are h1, h2, ...
        coefficients: those of h^0..h^n of the class, if there is one; for c_SM, the last is the
            Euler characteristic. In a toric space, a dict from monomial to coefficient.
        status: "proved", or else "probable", "unverified" or "bounded" after ``quick`` or a time
            limit. A bounded result has the value None, and proved "bounds" in `details`.
        certificate: the absolute path of the certificate; None if it is in memory alone.
        details: the program's whole JSON output.
        statement: the problem that the certificate is about.
        invariant: the key of `details` that `value` stands for.
        certificate_bytes: the certificate, if it is in memory.
    """

    value: Any
    coefficients: Any
    status: str
    certificate: Path | None
    details: dict[str, Any]
    statement: Statement | None = None
    invariant: str = "csm"
    certificate_bytes: bytes | None = field(default=None, compare=False)

    def __repr__(self) -> str:
        if self.value is None:
            return f"bounds {self.details.get('bounds')}  ({self.status})\nof {self.statement}"
        name = INVARIANTS[self.invariant][0]
        return f"{name} = {self._value()}  ({self.status})\nof {self.statement}"

    def _latex_(self) -> str:
        """Returns a formula; Sage's `latex` and `show` call this."""
        value = r"\text{bounds only}" if self.value is None else (
            f"{INVARIANTS[self.invariant][1]} = {latex(self._value())}")
        about = rf" \quad \text{{of }} {self.statement.latex()}" if self.statement else ""
        return rf"{value} \quad \text{{({self.status})}}{about}"

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._latex_()}$"

    def _value(self) -> str:
        if self.invariant not in CLASSES:
            return str(self.value)
        return spelt_sum((c, "" if m == "1" else m) for m, c in terms(self.coefficients).items())


class Explanation(str):
    """A proof written out. A notebook shows it as it is laid out."""

    format_name = "text"

    def _repr_html_(self) -> str:
        if self.format_name == "html":
            return f'<iframe srcdoc="{escape(self)}" width="100%" height="600"></iframe>'
        return f"<pre>{escape(self)}</pre>"


def terms(coefficients: Any) -> dict[str, int]:
    """Returns a class of the JSON output as a map from monomials, such as "h1*h2^2" or "1"."""
    if isinstance(coefficients, Mapping):
        return dict(coefficients)
    return {("1", "h", f"h^{k}")[min(k, 2)]: c for k, c in enumerate(coefficients) if c}
