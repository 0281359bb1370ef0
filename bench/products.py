"""The section `toric`: explicit equations in products of projective spaces."""

import math
from collections.abc import Iterator

from bench.cases import Case
from bench.comparison import Pair, total
from bench.session import Session
from bench.tables import Table, kilobytes, memory, ratio, seconds


def toric(session: Session) -> Iterator[Table]:
    cases = [case for case in session.group("toric") if is_comparable(case)]
    table = Table("Products of projective spaces",
                  ("Case", "certichern, s", "MiB", "Certificate, kB", "Macaulay2, s", "MiB",
                   "Macaulay2 / certichern"))
    pairs = []
    for case in session.settings.select(cases):
        proof = session.certichern.compute(case, "csm")
        ours = proof.measurement
        theirs = (session.peers.in_product(case, ours.seconds if ours.right else math.inf)
                  if "macaulay2" in session.settings.peers else None)
        table.rows.append([case.id, seconds(ours), memory(ours), kilobytes(proof.size),
                           seconds(theirs), memory(theirs), ratio(theirs, ours)])
        pairs.append(Pair(ours, theirs))
    table.targets.append(total("the product cases faster than Macaulay2", pairs, len(cases), 1))
    yield table


def is_comparable(case: Case) -> bool:
    """Tells whether CSM takes the case: a proper closed set of a product, by its equations."""
    return (bool(case.factors()) and bool(case.ideal) and not case.minus and not case.general
            and bool(case.expected.keys() & {"csm", "euler"}))
