"""The cases of the corpus, and their expected values."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import comb
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
NAME = re.compile(r"[A-Za-z]\w*")
COMMANDS = {"csm": "csm", "mather": "mather", "ml_degree": "ml-degree", "euler": "csm",
            "segre": "segre", "degrees": "segre", "multiplicity": "multiplicity"}


@dataclass(frozen=True)
class Case:
    id: str
    group: str
    space: str
    variables: Sequence[str]
    ideal: Sequence[str]
    minus: Sequence[str]
    expected: Mapping[str, Any]
    grading: Sequence[Sequence[int]] = ()
    ample: Sequence[int] = ()
    general: Sequence[Sequence[int]] = ()
    inside: Sequence[str] = ()

    @property
    def command(self) -> str:
        """Returns the command that gives the expected values."""
        if self.inside:
            return "segre"
        if self.group == "research" and "csm" not in self.expected:
            return "chi"
        return next(command for key, command in COMMANDS.items() if key in self.expected)

    def problem(self) -> str:
        """Returns the input for certichern, which does not hold the answer."""
        keys = ["space", "variables", "ideal", "minus"]
        keys += [key for key in ("grading", "ample", "general") if getattr(self, key)]
        inside = {"in": self.inside} if self.inside else {}
        return json.dumps({key: getattr(self, key) for key in keys} | inside)

    def factors(self) -> list[int]:
        """Returns the dimensions of a product whose variables come factor by factor, or []."""
        sizes = [sum(column) for column in zip(*self.grading, strict=True)]
        units = [[int(i == k) for i in range(len(sizes))]
                 for k, size in enumerate(sizes) for _ in range(size)]
        return [size - 1 for size in sizes] if units == list(self.grading) else []

    def agrees(self, answer: Mapping[str, Any]) -> bool:
        """Tells whether an answer has some expected value, and contradicts none."""
        shared = self.expected.keys() & answer.keys()
        return bool(shared) and all(self.expected[key] == answer[key] for key in shared)

    def substituted(self, values: Sequence[str], forms: Sequence[str] | None = None) -> list[str]:
        """Returns the generators, or other forms, with a text in place of each variable."""
        table = dict(zip(self.variables, values, strict=True))
        return [NAME.sub(lambda name: table[name[0]], f)
                for f in (self.ideal if forms is None else forms)]

    def polar_degrees(self) -> list[int]:
        """Returns the projective degrees of a hypersurface's gradient, from its expected class.

        It solves c_SM = (1+h)^(n+1) - sum g_j (-h)^j (1+h)^(n-j) for the g_j.
        """
        n = len(self.variables) - 1
        signed: list[int] = []
        for k, coefficient in enumerate(self.expected["csm"]):
            known = sum(g * comb(n - j, k - j) for j, g in enumerate(signed))
            signed.append(comb(n + 1, k) - coefficient - known)
        return [abs(g) for g in signed]


def load() -> dict[str, Case]:
    """Returns the cases that belong to a group, and those of s(X, Y) in a group for each file."""
    cases = {}
    for file in sorted((ROOT / "corpus").rglob("*.jsonl")):
        for line in file.read_text(encoding="utf-8").splitlines():
            row: dict[str, Any] = {"ideal": [], "minus": [], **json.loads(line)}
            if "group" in row or "in" in row:
                row = {"group": file.stem, "inside": row.get("in", ()), **row}
                keys = Case.__dataclass_fields__.keys() & row.keys()
                cases[row["id"]] = Case(**{key: row[key] for key in keys})
    return cases
