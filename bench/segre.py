"""The section `segre`: s(X, Y) with its proof, against Macaulay2's SegreClasses."""

import math
from collections.abc import Iterator, Sequence

from bench.cases import Case
from bench.comparison import Pair, total
from bench.session import Session
from bench.tables import Table, kilobytes, ratio, seconds

FAMILY = "relative-segre"
# No rule proves a class in a Y that is not reduced, so this case is shown and not counted.
NOT_REDUCED = "twisted-cubic-in-its-double"


def segre(session: Session) -> Iterator[Table]:
    cases = [case for case in session.cases.values() if case.inside and "segre" in case.expected]
    yield _compare(session, "the reference cases", [c for c in cases if c.group != FAMILY])
    yield _compare(session, f"the family {FAMILY}", [c for c in cases if c.group == FAMILY])


def _compare(session: Session, what: str, cases: Sequence[Case]) -> Table:
    table = Table(f"s(X, Y) on {what}", ("Case", "certichern, s", "Certificate, kB",
                                         "SegreClasses, s", "SegreClasses / certichern"))
    pairs = []
    for case in session.settings.select(cases):
        proof = session.certichern.compute(case)
        ours = proof.measurement
        theirs = (session.peers.segre_classes(case, ours.seconds if ours.right else math.inf)
                  if "macaulay2" in session.settings.peers else None)
        table.rows.append(
            [case.id, seconds(ours), kilobytes(proof.size), seconds(theirs), ratio(theirs, ours)])
        if case.id != NOT_REDUCED:
            pairs.append(Pair(ours, theirs))
    table.targets.append(total(f"s(X, Y) with proof faster than SegreClasses, on {what}", pairs,
                               sum(case.id != NOT_REDUCED for case in cases), 1))
    return table
