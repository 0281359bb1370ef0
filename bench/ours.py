"""Jobs that run certichern, through its launcher."""

import json
import tempfile
from dataclasses import dataclass
from pathlib import Path

from bench.cases import ROOT, Case
from bench.measurement import Job, Measurement, Outcome, Stopwatch
from bench.process import Run
from bench.settings import Settings

LAUNCHER = str(ROOT / "certichern")
JAR = str(ROOT / "target/launcher/certichern.jar")
EXIT_UNPROVED = 3
# A run ends within 3 s of its --time-limit.
GRACE = 5


@dataclass(frozen=True)
class Proof:
    case: Case
    measurement: Measurement
    certificate: Path

    @property
    def size(self) -> int | None:
        return self.certificate.stat().st_size if self.measurement.right else None


class Certichern:
    def __init__(self, settings: Settings, stopwatch: Stopwatch) -> None:
        self.settings = settings
        self.stopwatch = stopwatch
        self._done: dict[tuple[str, ...], Proof] = {}

    def compute(self, case: Case, command: str | None = None, *, quick: bool = False,
                threads: int | None = None, limit: float | None = None) -> Proof:
        """Times reading, searching, checking and writing the certificate, once for all sections."""
        shown = [command or case.command, "--threads", str(threads or self.settings.threads),
                 *["--quick"] * quick]
        key = (case.id, *shown)
        if key not in self._done:
            self._done[key] = self._measure(case, shown, not quick, limit or self.settings.limit)
        return self._done[key]

    def verify(self, proof: Proof) -> Measurement:
        job = _job(proof.case, ["verify"], [str(proof.certificate)], True, 0)
        return self.stopwatch.measure(job, self.settings.limit)

    def _measure(self, case: Case, shown: list[str], needs_proof: bool, limit: float) -> Proof:
        folder = Path(tempfile.mkdtemp(dir=self.stopwatch.folder))
        problem, certificate = folder / "problem.json", folder / "certificate.json"
        problem.write_text(case.problem(), encoding="utf-8")
        others = [str(problem), "--certificate", str(certificate), "--seed",
                  str(self.settings.seed), "--time-limit", f"{limit:g}"]
        job = _job(case, shown, others, needs_proof, GRACE)
        return Proof(case, self.stopwatch.measure(job, limit), certificate)


def judge(case: Case, run: Run, needs_proof: bool) -> Outcome:
    if run.exit_code not in (0, EXIT_UNPROVED):
        return Outcome.FAILED
    answer = json.loads(run.output)
    if answer["status"] == "bounded" and not case.expected.keys() & answer.keys():
        return Outcome.FAILED
    if not case.agrees(answer):
        return Outcome.WRONG
    return Outcome.UNPROVED if needs_proof and answer["status"] != "proved" else Outcome.RIGHT


def _job(case: Case, shown: list[str], others: list[str], needs_proof: bool, grace: float) -> Job:
    return Job(
        f"certichern {' '.join(shown)} on {case.id}", [LAUNCHER, *shown, *others, "--json"],
        lambda run: judge(case, run, needs_proof), grace)
