"""The sections `paper` and `classical`: a checked proof against the peers' answers."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bench.cases import Case
from bench.measurement import Measurement, Outcome
from bench.session import Session
from bench.tables import NONE, Table, Target, kilobytes, memory, ratio, seconds

HEADER = ("Case", "certichern, s", "MiB", "Certificate, kB", "Macaulay2, s", "MiB", "Method",
          "Macaulay2 / certichern", "Cremona, s", "chern.lib, s")


@dataclass(frozen=True)
class Pair:
    ours: Measurement
    macaulay2: Measurement | None


def paper(session: Session) -> Iterator[Table]:
    cases = [case for case in session.group("paper") if case.id.startswith("paper-v")]
    table = Table("The paper's V1 to V9", HEADER)
    pairs = _compare(session, cases, table)
    table.targets.append(
        total("V1 to V9 in at most 1/3 of Macaulay2's time", list(pairs.values()), len(cases), 3))
    yield table


def classical(session: Session) -> Iterator[Table]:
    cases = session.group("classical")
    table = Table("Classical varieties", HEADER)
    pairs = _compare(session, cases, table)
    cubic = [pair for name, pair in pairs.items() if name == "nodal-cubic"]
    table.targets.append(total("the nodal cubic no slower than Macaulay2", cubic, 1, 1))
    table.targets.append(
        total("all classical cases no slower than Macaulay2", list(pairs.values()), len(cases), 1))
    yield table


def total(text: str, pairs: Sequence[Pair], wanted: int, factor: float) -> Target:
    """Compares total times. A case that Macaulay2 did not get right counts as its lower bound."""
    ours = [pair.ours for pair in pairs]
    theirs = [pair.macaulay2 for pair in pairs if pair.macaulay2]
    if failed := sum(not m.right and m.outcome is not Outcome.NOT_RUN for m in ours):
        rest = total(text, [pair for pair in pairs if pair.ours.right], 0, factor).measured
        return Target(text, f"{failed} of {len(ours)} not proved"
                      + f"; on the others, {rest}" * (rest != NONE), False)
    if not theirs or any(m.outcome is Outcome.NOT_RUN for m in ours + theirs):
        return Target(text, NONE, None)
    mine, bound = sum(m.seconds for m in ours), sum(m.at_least for m in theirs)
    exact = all(m.right for m in theirs)
    measured = f"{mine:.2f} s against {'' if exact else 'over '}{bound:.2f} s"
    if len(pairs) < wanted:
        return Target(text, f"{measured}, on {len(pairs)} of {wanted} cases", None)
    met = factor * mine <= bound
    return Target(text, measured, met if met or exact else None)


def _compare(session: Session, cases: Sequence[Case], table: Table) -> dict[str, Pair]:
    pairs = {}
    peers, wanted = session.peers, session.settings.peers
    for case in session.settings.select(cases):
        proof = session.certichern.compute(case, "csm")
        ours = proof.measurement
        rival = ours.seconds if ours.right else math.inf
        method, theirs = (
            peers.characteristic_classes(case, rival) if "macaulay2" in wanted else (NONE, None))
        table.rows.append([
            case.id, seconds(ours), memory(ours), kilobytes(proof.size),
            seconds(theirs), memory(theirs), method if theirs and theirs.right else NONE,
            ratio(theirs, ours),
            seconds(peers.cremona(case, rival) if "cremona" in wanted else None),
            seconds(peers.chern_lib(case, rival) if "singular" in wanted else None)])
        pairs[case.id] = Pair(ours, theirs)
    return pairs
