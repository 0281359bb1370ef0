"""Tables and targets, and their Markdown."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from bench.measurement import Measurement, Outcome

NONE = "-"
NAMED = 6


@dataclass(frozen=True)
class Target:
    """`met` is None if what was run does not decide it."""

    text: str
    measured: str
    met: bool | None


@dataclass(frozen=True)
class Table:
    title: str
    header: Sequence[str]
    rows: list[list[str]] = field(default_factory=list)
    targets: list[Target] = field(default_factory=list)

    def markdown(self) -> str:
        parts = [f"## {self.title}", grid(self.header, self.rows) if self.rows else "No case."]
        return "\n\n".join(parts + ([verdicts(self.targets)] if self.targets else [])) + "\n"


def grid(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(line) + " |" for line in lines)


def verdicts(targets: Iterable[Target]) -> str:
    words = {True: "met", False: "**missed**", None: "undecided"}
    return grid(("Target", "Measured", "Verdict"),
                ((target.text, target.measured, words[target.met]) for target in targets))


def on_each(text: str, checks: Sequence[bool | None]) -> Target:
    """Returns a target that must hold on each of some cases, of which there must be one."""
    met = False if False in checks else None if None in checks or not checks else True
    return Target(text, f"on {checks.count(True)} of {len(checks)}", met)


def on_named(text: str, checks: Mapping[str, bool | None]) -> Target:
    """The same, with the names of the cases where it fails or is open."""
    target = on_each(text, list(checks.values()))
    parts = [target.measured]
    for word, verdict in (("not on", False), ("open on", None)):
        if names := [name for name, check in checks.items() if check is verdict]:
            parts.append(f"{word} {', '.join(names[:NAMED])}{', ...' * (len(names) > NAMED)}")
    return Target(text, "; ".join(parts), target.met)


def holds(measurements: Sequence[Measurement], condition: bool) -> bool | None:
    """Returns a condition on some measurements, or None if one of them was not run."""
    return None if any(m.outcome is Outcome.NOT_RUN for m in measurements) else condition


def seconds(measurement: Measurement | None) -> str:
    if measurement is None:
        return NONE
    if measurement.outcome is Outcome.TIMEOUT:
        return f"> {measurement.limit:.4g}"
    if measurement.outcome is Outcome.UNPROVED:
        return f"not proved ({measurement.seconds:.2f})"
    return f"{measurement.seconds:.2f}" if measurement.right else str(measurement.outcome.value)


def memory(measurement: Measurement | None) -> str:
    return f"{measurement.peak_bytes / 2**20:.0f}" if measurement and measurement.runs else NONE


def kilobytes(size: int | None) -> str:
    return NONE if size is None else f"{size / 1000:.1f}"


def ratio(top: Measurement | None, bottom: Measurement) -> str:
    """Returns the ratio of two times, or a lower bound if the first ran out."""
    if top is None or not top.at_least or not bottom.right:
        return NONE
    return f"{'' if top.right else '> '}{top.at_least / bottom.seconds:.2f}"
