"""The section `feynman`: Euler characteristics, against a plain count of critical points."""

import random
from collections.abc import Iterator

from bench import scripts
from bench.cases import Case
from bench.comparison import Pair, total
from bench.measurement import Measurement
from bench.peers import MACAULAY2
from bench.session import Session
from bench.tables import Table, ratio, seconds

PROOF_ALLOWANCE = 3
BEYOND_PROOF = "feynman-nonplanar-double-pentagon-6-legs"


def feynman(session: Session) -> Iterator[Table]:
    cases = [case for case in session.group("research") if case.id.startswith("feynman-")]
    table = Table("Feynman integrals",
                  ("Case", "chi, s", "Macaulay2's count, s", "Macaulay2 / chi"))
    pairs = []
    for case in session.settings.select(cases):
        ours = session.certichern.compute(case, "chi").measurement
        theirs = _count(session, case) if "macaulay2" in session.settings.peers else None
        table.rows.append([case.id, seconds(ours), seconds(theirs), ratio(theirs, ours)])
        if case.id != BEYOND_PROOF:
            pairs.append(Pair(ours, theirs))
    table.targets.append(total(
        f"chi with proof in at most {PROOF_ALLOWANCE} times the time of Macaulay2's count", pairs,
        sum(case.id != BEYOND_PROOF for case in cases), 1 / PROOF_ALLOWANCE))
    yield table


def _count(session: Session, case: Case) -> Measurement:
    script = scripts.macaulay2_critical_points(case, random.Random(session.settings.seed))
    job = session.peers.job(f"Macaulay2's count on {case.id}", MACAULAY2, script,
                            lambda answer: case.agrees({"euler": answer[0]}))
    return session.stopwatch.measure(job, session.settings.peer_limit)
