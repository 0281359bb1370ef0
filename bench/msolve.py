"""The section `msolve`: our F4 against msolve's, on one thread and modulo a prime of 31 bits."""

import re
import shutil
import statistics
from collections.abc import Iterator, Sequence

from bench import slices
from bench.cases import Case
from bench.measurement import Job, Measurement, Outcome
from bench.process import Run
from bench.session import Session
from bench.tables import NONE, Table, Target, holds, memory, on_named, seconds

PRIME = 2**31 - 1
LEAST_SECONDS = 0.5
ALLOWANCE = 1.2
TARGET = (f"our basis in at most {ALLOWANCE} times msolve's time, "
          f"where that is over {LEAST_SECONDS} s")

# Hypersurfaces, and dimensions of slices of their gradients. The first is only a quick check.
SLICES = (("banana-5", 4), ("symmetric-determinant-5x5", 8), ("symmetric-determinant-5x5", 9),
          ("banana-9", 4))

# Leading monomials only, by the probabilistic linear algebra, which is msolve's fastest.
OPTIONS = ("-t", "1", "-g", "1", "-l", "44", "-v", "1")


def msolve(session: Session) -> Iterator[Table]:
    table = Table(
        "F4 against msolve: seconds for the process, and in brackets for the basis",
        ("Slice", "Solutions", "certichern", "MiB", "msolve", "MiB", "Our basis / msolve's"))
    if "msolve" not in session.settings.peers or shutil.which("msolve") is None:
        table.targets.append(Target(TARGET, "msolve is left out, or is not on the PATH", None))
    else:
        java = slices.compile_driver(session)
        checks = {}
        for name, dimension in SLICES:
            if session.settings.wants(name):
                ours, theirs = _slice(session, java, session.cases[name], dimension, table)
                if not theirs.right or basis_seconds(theirs) > LEAST_SECONDS:
                    checks[f"{name} P^{dimension}"] = keeps_up(ours, theirs)
        table.targets.append(on_named(TARGET, checks))
    yield table


def _slice(session: Session, java: tuple[str, ...], case: Case, dimension: int,
           table: Table) -> tuple[Measurement, Measurement]:
    name, expected = f"{case.id}, P^{dimension}", case.polar_degrees()[dimension]
    system = slices.draw(session, java, case, dimension, PRIME)
    ours = session.stopwatch.measure(
        session.peers.job(f"certichern's F4 on {name}", (*java, "count", str(PRIME)), system,
                          lambda answer: answer[0] == expected), session.settings.limit)

    def judge(run: Run) -> Outcome:
        leading = leading_monomials(run.output, dimension + 1)
        if run.exit_code != 0 or not leading:
            return Outcome.FAILED
        return Outcome.RIGHT if solutions(leading, expected) == expected else Outcome.WRONG

    file = session.stopwatch.folder / "system.ms"
    file.write_text(problem(system.splitlines()), encoding="utf-8")
    command = ("msolve", *OPTIONS, "-f", str(file))
    theirs = session.stopwatch.measure(Job(f"msolve on {name}", command, judge),
                                       session.settings.peer_limit)
    both = ours.right and theirs.right and basis_seconds(theirs) > 0
    table.rows.append([
        name, str(expected), slices.times(ours), memory(ours),
        seconds(theirs) + (f" ({basis_seconds(theirs):.2f})" if theirs.right else ""),
        memory(theirs),
        f"{slices.basis_seconds(ours) / basis_seconds(theirs):.2f}" if both else NONE])
    return ours, theirs


def keeps_up(ours: Measurement, theirs: Measurement) -> bool | None:
    """Compares the times of the bases alone."""
    if not ours.right:
        return holds([ours], False)
    if theirs.right:
        return slices.basis_seconds(ours) <= ALLOWANCE * basis_seconds(theirs)
    return True if slices.basis_seconds(ours) <= ALLOWANCE * theirs.at_least else None


def problem(system: Sequence[str]) -> str:
    variables = ",".join(f"x{k}" for k in range(len(system)))
    return f"{variables}\n{PRIME}\n" + ",\n".join(system) + "\n"


def basis_seconds(measurement: Measurement) -> float:
    """Returns the wall time that msolve gives for its F4, or else that of its process."""
    found = [(re.search(r"overall\(elapsed\) +([\d.]+)", run.output + run.errors), run)
             for run in measurement.runs]
    return statistics.median(float(time[1]) if time else run.seconds for time, run in found)


def leading_monomials(output: str, variables: int) -> list[tuple[int, ...]]:
    """Reads the exponents in a list such as `[x0^2, x0^1*x1^3]:`."""
    found = re.search(r"^\[([\sx\d^*,]+)\]:", output, re.MULTILINE)
    powers = [dict(re.findall(r"x(\d+)\^(\d+)", monomial))
              for monomial in (found[1].split(",") if found else [])]
    return [tuple(int(power.get(str(k), 0)) for k in range(variables)) for power in powers]


def solutions(leading: Sequence[tuple[int, ...]], most: int) -> int:
    """Counts the monomials that no leading one divides, and gives up beyond `most`."""
    generators, count = set(leading), 0
    standard = {(0,) * len(leading[0])} - generators
    while standard and count <= most:
        count += len(standard)
        above = {_shifted(m, k, 1) for m in standard for k in range(len(m))} - generators
        standard = {m for m in above
                    if all(_shifted(m, k, -1) in standard for k, e in enumerate(m) if e)}
    return count


def _shifted(monomial: tuple[int, ...], variable: int, step: int) -> tuple[int, ...]:
    return tuple(e + step * (k == variable) for k, e in enumerate(monomial))
