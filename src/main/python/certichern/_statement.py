"""The statement of a certificate, for people."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any, Callable, Mapping, Sequence

_SHOWN = 400  # The characters of a list of polynomials after which the rest is only counted.


@dataclass(frozen=True)
class Statement:
    """What a certificate is about, as the certificate words it.

    Attributes:
        space: "projective", "affine", "torus" or "toric".
        ideal, minus, inside: polynomials in `variables`, as text.
        renamed: the caller's names, for variables whose names the program cannot read.
    """

    space: str
    variables: Sequence[str]
    ideal: Sequence[str]
    minus: Sequence[str] = ()
    inside: Sequence[str] = ()
    general: Sequence[Sequence[int]] = ()
    grading: Sequence[Sequence[int]] = ()
    ample: Sequence[int] = ()
    point: Sequence[Any] = ()
    renamed: Mapping[str, str] = field(default_factory=dict)

    @staticmethod
    def of(keys: Mapping[str, Any], renamed: Mapping[str, str]) -> Statement:
        """Reads the JSON form."""
        optional = ("minus", "in", "general", "grading", "ample", "point")
        minus, inside, general, grading, ample, point = (keys.get(key, ()) for key in optional)
        return Statement(keys["space"], keys["variables"], keys["ideal"], minus, inside, general,
                         grading, ample, point, renamed)

    def factors(self) -> list[int]:
        """Returns the dimensions of the factors of a product of projective spaces, or else []."""
        if not all(sum(degree) == 1 and min(degree) >= 0 for degree in self.grading):
            return []
        return [sum(column) - 1 for column in zip(*self.grading)]

    def __str__(self) -> str:
        names = [f"{v} = {self.renamed[v]}" if v in self.renamed else v for v in self.variables]
        ambient = self._ambient("P^{}", "A^{}", "(C*)^{}", " x ", "the toric variety {}, {}")
        where = f" at ({', '.join(map(str, self.point))})" if self.point else ""
        zeros = self._set(str, " minus ", " in ", "general form of degree {}")
        return f"{zeros}{ambient} with coordinates {', '.join(names)}{where}"

    def latex(self) -> str:
        """Returns the statement as a formula."""
        ambient = self._ambient(
            r"\mathbb{{P}}^{{{}}}", r"\mathbb{{A}}^{{{}}}", r"(\mathbb{{C}}^*)^{{{}}}", r" \times ",
            r"X(\text{{{}, {}}})")
        zeros = self._set(latex, r" \setminus ", r" \subset ", r"\text{{general of degree {}}}")
        where = rf" \text{{ at }} ({', '.join(map(str, self.point))})" if self.point else ""
        return rf"{zeros}{ambient} \ni ({', '.join(map(latex, self.variables))}){where}"

    def _ambient(self, projective: str, affine: str, torus: str, times: str, toric: str) -> str:
        count = len(self.variables)
        if self.space != "toric":
            spelling = {"projective": projective, "affine": affine, "torus": torus}[self.space]
            return spelling.format(count - (self.space == "projective"))
        return (times.join(map(projective.format, self.factors()))
                or toric.format(f"graded by {self.grading}", f"ample {self.ample}"))

    def _set(self, spell: Callable[[str], str], minus: str, within: str, general: str) -> str:
        def zeros(polynomials: Sequence[str], more: Sequence[str] = ()) -> str:
            shown: list[str] = []
            for k, text in enumerate(polynomials):
                if sum(map(len, polynomials[:k + 1])) > _SHOWN:
                    shown.append(f"... [{len(polynomials)}]")
                    break
                shown.append(spell(text))
            return f"V({', '.join([*shown, *more]) or 0})"

        forms = [general.format(d[0] if len(d) == 1 else tuple(d)) for d in self.general]
        text = zeros(self.ideal, forms) + (minus + zeros(self.minus) if self.minus else "")
        return text + within + (zeros(self.inside) + within if self.inside else "")


def latex(polynomial: str) -> str:
    """Typesets a polynomial in the program's spelling."""
    def name(found: re.Match[str]) -> str:
        indexed = re.fullmatch(r"([^\W\d_])_?(\d+)", found[0])
        if indexed:
            return f"{indexed[1]}_{{{indexed[2]}}}"
        return found[0] if len(found[0]) == 1 else r"\mathit{%s}" % found[0].replace("_", r"\_")

    text = re.sub(r"[^\W\d]\w*", name, polynomial)
    text = re.sub(r"\^(?:\((-?\d+)\)|(-?\d+))", lambda e: "^{%s}" % (e[1] or e[2]), text)
    return re.sub(r"(\d+)/(\d+)", r"\\frac{\1}{\2}", text).replace("*", " ")
