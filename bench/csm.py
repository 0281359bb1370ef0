"""The section `csm`: case by case, never slower than Macaulay2's CSM where that takes a second."""

import math
from collections.abc import Iterator
from dataclasses import replace

from bench.cases import Case
from bench.measurement import Measurement, Outcome
from bench.session import Session
from bench.tables import NONE, Table, on_named, ratio, seconds

LEAST_SECONDS = 1.0
# On this group CSM runs to its end and by every method, however fast we are.
CLOSE_RIVAL = "small-singular"


def csm(session: Session) -> Iterator[Table]:
    cases = [case for case in session.cases.values() if case.command in ("csm", "chi")]
    table = Table(
        f"Against CSM: {CLOSE_RIVAL}, and every case on which we take over {LEAST_SECONDS:g} s",
        ("Case", "Command", "certichern, s", "Macaulay2, s", "Method", "Macaulay2 / certichern"))
    chosen = session.settings.select(cases)
    checks = {}
    for case in chosen:
        ours = session.certichern.compute(case).measurement
        method, theirs = NONE, None
        if case.group == CLOSE_RIVAL or not (ours.right and ours.seconds <= LEAST_SECONDS):
            if "macaulay2" in session.settings.peers and ours.runs:
                method, theirs = _rival(session, case, ours)
            table.rows.append([case.id, case.command, seconds(ours), seconds(theirs), method,
                               ratio(theirs, ours)])
        if not is_beyond_both(ours, theirs):
            checks[case.id] = never_slower(ours, theirs)
    target = on_named(f"never slower than CSM where it takes over {LEAST_SECONDS:g} s", checks)
    measured = target.measured
    if len(checks) < len(chosen):
        measured += f"; {len(chosen) - len(checks)} more that neither finishes"
    if len(chosen) < len(cases):
        measured += f"; {len(cases) - len(chosen)} left out"
    table.targets.append(replace(target, measured=measured))
    yield table


def _rival(session: Session, case: Case, ours: Measurement) -> tuple[str, Measurement | None]:
    time = ours.seconds if ours.right else math.inf
    if case.group == CLOSE_RIVAL:
        return session.peers.characteristic_classes(case, time)
    return "default", session.peers.default_class(case, min(time, session.settings.peer_limit))


def is_beyond_both(ours: Measurement, theirs: Measurement | None) -> bool:
    return (ours.outcome in (Outcome.TIMEOUT, Outcome.UNPROVED)
            and theirs is not None and theirs.outcome is Outcome.TIMEOUT)


def never_slower(ours: Measurement, theirs: Measurement | None) -> bool | None:
    """A proof within the second cannot lose, whatever CSM takes."""
    if ours.right and ours.seconds <= max(LEAST_SECONDS, theirs.at_least if theirs else 0):
        return True
    if ours.outcome is Outcome.NOT_RUN or theirs is None or not theirs.right:
        return None
    return ours.right and theirs.seconds <= LEAST_SECONDS
