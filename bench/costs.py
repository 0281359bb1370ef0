"""The sections `verify`, `quick` and `threads`: other runs of ours, against the hard proofs."""

from collections.abc import Iterator

from bench.measurement import Measurement, Outcome
from bench.ours import Proof
from bench.session import Session
from bench.tables import NONE, Table, holds, memory, on_named, ratio, seconds

VERIFY_FACTOR = 5
LEAST_SPEEDUP = 1.5
# Two runs that do the same work differ by about this fraction, or on short runs by these seconds.
NOISE = 0.1


def verify(session: Session) -> Iterator[Table]:
    least = session.settings.long
    table = Table(f"verify, on proofs that take over {least:g} s",
                  ("Case", "Proof, s", "verify, s", "MiB", "verify / proof"))
    checks = {}
    for proof in _longer(session, least):
        proving = proof.measurement
        checking = session.certichern.verify(proof) if proving.right else proving
        table.rows.append([proof.case.id, seconds(proving), seconds(checking), memory(checking),
                           ratio(checking, proving)])
        checks[proof.case.id] = is_cheap_to_check(checking, proving)
    table.targets.append(
        on_named(f"verify in at most 1/{VERIFY_FACTOR} of the time of proving", checks))
    yield table


def quick(session: Session) -> Iterator[Table]:
    table = Table("--quick against a proof", ("Case", "Proof, s", "--quick, s", "--quick / proof"))
    checks = {}
    for proof in session.hard_proofs():
        proving, guessing = proof.measurement, None
        if proving.right or proving.outcome is Outcome.NOT_RUN:
            guessing = session.certichern.compute(proof.case, quick=True).measurement
            checks[proof.case.id] = is_no_slower(guessing, proving)
        table.rows.append(
            [proof.case.id, seconds(proving), seconds(guessing), ratio(guessing, proving)])
    table.targets.append(on_named(
        f"--quick never slower than a proof, by more than {NOISE:.0%} and {NOISE} s", checks))
    yield table


def threads(session: Session) -> Iterator[Table]:
    least = 2 * session.settings.long
    table = Table(f"Threads, on proofs that take over {least:g} s",
                  ("Case", "One thread, s", "Two threads, s", "One / two", "Certificates"))
    faster, same = {}, {}
    for proof in _longer(session, least):
        name = proof.case.id
        one = session.certichern.compute(proof.case, threads=1, limit=3 * session.settings.limit)
        two = session.certichern.compute(proof.case, threads=2)
        serial, parallel = one.measurement, two.measurement
        same[name] = (one.certificate.read_bytes() == two.certificate.read_bytes()
                      if serial.right and parallel.right else None)
        table.rows.append([name, seconds(serial), seconds(parallel), ratio(serial, parallel),
                           {True: "identical", False: "**different**", None: NONE}[same[name]]])
        faster[name] = gains_by_threads(serial, parallel)
    table.targets.append(on_named(f"two threads at least {LEAST_SPEEDUP} times as fast", faster))
    table.targets.append(on_named("the same certificate on one thread and two", same))
    yield table


def _longer(session: Session, least: float) -> list[Proof]:
    """Returns the proofs that took longer, shortest first, and those that the budget cut off."""
    proofs = session.hard_proofs()
    long = [p for p in proofs if p.measurement.right and p.measurement.seconds > least]
    return (sorted(long, key=lambda p: p.measurement.seconds)
            + [p for p in proofs if p.measurement.outcome is Outcome.NOT_RUN])


def is_cheap_to_check(checking: Measurement, proving: Measurement) -> bool | None:
    return holds([checking], checking.right and VERIFY_FACTOR * checking.seconds <= proving.seconds)


def is_no_slower(guessing: Measurement, proving: Measurement) -> bool | None:
    return holds([guessing, proving], guessing.right and proving.right
                 and guessing.seconds <= proving.seconds + NOISE * max(1, proving.seconds))


def gains_by_threads(serial: Measurement, parallel: Measurement) -> bool | None:
    return holds([serial, parallel],
                 parallel.right and serial.at_least >= LEAST_SPEEDUP * parallel.seconds)
