"""The section `frontier`: how many hard cases get an answer, and in how much memory."""

from collections.abc import Iterator, Sequence

from bench.measurement import Measurement, Outcome
from bench.session import Session
from bench.tables import NONE, Table, Target, kilobytes, memory, seconds

LEAST_PROVED = 10
LEAST_QUICK = 12
MOST_MEBIBYTES = 600


def frontier(session: Session) -> Iterator[Table]:
    cases = session.group("frontier")
    proofs = [session.certichern.compute(case) for case in session.settings.select(cases)]
    limit = f"{session.settings.limit:g} s"
    yield Table(
        "Frontier: proofs", ("Case", "Proof, s", "MiB", "Certificate, kB"),
        [[p.case.id, seconds(p.measurement), memory(p.measurement), kilobytes(p.size)]
         for p in proofs],
        [count(f"at least {LEAST_PROVED} frontier cases proved in {limit} each",
               [proof.measurement for proof in proofs], len(cases), LEAST_PROVED),
         within_memory([proof.measurement for proof in proofs], len(cases))])
    quick = {p.case.id: session.certichern.compute(p.case, quick=True).measurement for p in proofs}
    yield Table(
        "Frontier: --quick", ("Case", "--quick, s", "MiB"),
        [[name, seconds(measurement), memory(measurement)] for name, measurement in quick.items()],
        [count(f"--quick right on at least {LEAST_QUICK} frontier cases in {limit} each",
               list(quick.values()), len(cases), LEAST_QUICK)])


def count(text: str, measurements: Sequence[Measurement], cases: int, least: int) -> Target:
    right = sum(m.right for m in measurements)
    tried = sum(m.outcome is not Outcome.NOT_RUN for m in measurements)
    met = True if right >= least else False if right + cases - tried < least else None
    return Target(text, f"{right} of {tried}", met)


def within_memory(measurements: Sequence[Measurement], cases: int) -> Target:
    """A run that gave no proof can miss the target, but cannot show that a proof would meet it."""
    text = f"peak memory of the frontier's proofs at most {MOST_MEBIBYTES} MiB"
    ran = [m for m in measurements if m.runs]
    if not ran:
        return Target(text, NONE, None)
    worst = max(ran, key=lambda m: m.peak_bytes)
    proved = sum(m.right for m in ran)
    met = False if worst.peak_bytes > MOST_MEBIBYTES * 2**20 else True if proved == cases else None
    return Target(text, f"{memory(worst)} MiB, with {proved} of {cases} proved", met)
