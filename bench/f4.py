"""The section `f4`: three programs count the solutions of the same slices."""

from collections.abc import Iterator

from bench import scripts, slices
from bench.cases import Case
from bench.measurement import Measurement, Outcome, clear_loss
from bench.peers import MACAULAY2, SINGULAR
from bench.session import Session
from bench.slices import basis_seconds
from bench.tables import Table, holds, memory, on_each, ratio

LEAST_SECONDS = 1.0

# Hypersurfaces, and dimensions of slices of their gradients. All three programs finish the first.
SLICES = (("banana-5", 4), ("banana-7", 5), ("determinant-4x4", 8),
          ("symmetric-determinant-5x5", 7), ("banana-9", 4))

RIVALS = (("macaulay2", "Macaulay2's F4", MACAULAY2, scripts.macaulay2_count),
          ("singular", "Singular's std", SINGULAR, scripts.singular_count))


def f4(session: Session) -> Iterator[Table]:
    table = Table(
        "F4 on one thread: seconds for the process, and in brackets for the basis",
        ("Slice", "Solutions", "certichern", "MiB",
         *(title for _, name, _, _ in RIVALS for title in (name, "MiB", "/ certichern"))))
    java = slices.compile_driver(session)
    checks = [_slice(session, java, session.cases[name], dimension, table)
              for name, dimension in SLICES if session.settings.wants(name)]
    table.targets.append(on_each(
        "F4 faster than Macaulay2's F4 and Singular's std, on slices that take over a second",
        [check for counted, check in checks if counted]))
    yield table


def _slice(session: Session, java: tuple[str, ...], case: Case, dimension: int,
           table: Table) -> tuple[bool, bool | None]:
    """Adds a row. Returns whether the slice counts for the target, and whether it meets it."""
    settings, name = session.settings, f"{case.id}, P^{dimension}"
    expected = case.polar_degrees()[dimension]
    system = slices.draw(session, java, case, dimension, scripts.PRIME)

    def measure(who: str, program: tuple[str, ...], text: str, limit: float,
                rival: float) -> Measurement:
        job = session.peers.job(f"{who} on {name}", program, text, lambda a: a[0] == expected)
        return session.stopwatch.measure(job, limit, rival)

    ours = measure("certichern's F4", (*java, "count", str(scripts.PRIME)), system,
                   settings.limit, settings.limit)
    row = [name, str(expected), slices.times(ours), memory(ours)]
    time = ours.seconds if ours.right else settings.peer_limit
    limit = min(settings.peer_limit, max(settings.short_limit, clear_loss(time)))
    wins: list[bool | None] = []
    for key, who, program, script in RIVALS:
        theirs = (measure(who, program, script(system.splitlines()), limit, time)
                  if key in settings.peers else None)
        row += [slices.times(theirs), memory(theirs), ratio(theirs, ours)]
        wins.append(beats(ours, theirs))
    table.rows.append(row)
    return not ours.right or basis_seconds(ours) > LEAST_SECONDS, on_each("", wins).met


def beats(ours: Measurement, theirs: Measurement | None) -> bool | None:
    """A win needs both the faster process and the faster basis, or a peer out of time."""
    if not ours.right:
        return holds([ours], False)
    if theirs and theirs.right:
        return ours.seconds < theirs.seconds and basis_seconds(ours) < basis_seconds(theirs)
    if theirs and theirs.outcome is Outcome.TIMEOUT and ours.seconds < theirs.at_least:
        return True
    return None
