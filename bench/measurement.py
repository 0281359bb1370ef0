"""Repeated runs of one command, and what they came to."""

import enum
import math
import statistics
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from bench import process

# A peer has lost clearly once it takes this many times as long as certichern, and a second more.
CLEAR_LOSS = 5


class Outcome(enum.Enum):
    RIGHT = "right"
    WRONG = "wrong"
    UNPROVED = "not proved"
    FAILED = "no answer"
    TIMEOUT = "timeout"
    NOT_RUN = "not run"


@dataclass(frozen=True)
class Job:
    """A command, with the judge of its output. The judge sees no run that was killed.

    A command that keeps the limit by itself has `grace` seconds more to say how far it got.
    """

    label: str
    command: Sequence[str]
    judge: Callable[[process.Run], Outcome]
    grace: float = 0


@dataclass
class Measurement:
    """The outcome is that of the last run, so it is right only if every run was."""

    job: Job
    limit: float
    outcome: Outcome = Outcome.NOT_RUN
    runs: list[process.Run] = field(default_factory=list)

    @property
    def right(self) -> bool:
        return self.outcome is Outcome.RIGHT

    @property
    def seconds(self) -> float:
        return statistics.median(run.seconds for run in self.runs)

    @property
    def peak_bytes(self) -> int:
        return max(run.peak_bytes for run in self.runs)

    @property
    def at_least(self) -> float:
        """Returns a lower bound on the time to a right answer."""
        if self.outcome in (Outcome.TIMEOUT, Outcome.UNPROVED):
            return min([self.limit] + [run.seconds for run in self.runs])
        return self.seconds if self.right else 0.0


class Stopwatch:
    """Runs jobs one at a time, within a budget for all of them, and keeps every measurement."""

    def __init__(self, folder: Path, runs: int, patience: float, budget: float) -> None:
        self.folder = folder
        self.runs = runs
        self.patience = patience
        self.end = time.monotonic() + budget
        self.log: list[Measurement] = []

    def measure(self, job: Job, limit: float, rival: float = math.inf) -> Measurement:
        return self.repeat(self.once(job, limit), rival)

    def once(self, job: Job, limit: float) -> Measurement:
        measurement = Measurement(job, limit)
        self.log.append(measurement)
        self._run(measurement)
        return measurement

    def repeat(self, measurement: Measurement, rival: float = math.inf) -> Measurement:
        """Runs a job again while it is right, quick, and not clearly slower than a rival's time."""
        while (measurement.right and len(measurement.runs) < self.runs
               and sum(run.seconds for run in measurement.runs) < self.patience
               and measurement.seconds < clear_loss(rival)
               and self._run(measurement)):
            pass
        return measurement

    def _run(self, measurement: Measurement) -> bool:
        """Adds a run, unless the budget ends first."""
        job = measurement.job
        limit = min(measurement.limit + job.grace, self.end - time.monotonic())
        if limit <= 0:
            return False
        run = process.run(job.command, limit, self.folder)
        if run.timed_out and limit < measurement.limit + job.grace:
            return False
        measurement.runs.append(run)
        measurement.outcome = Outcome.TIMEOUT if run.timed_out else job.judge(run)
        if run.seconds > measurement.limit and measurement.outcome in (Outcome.RIGHT,
                                                                       Outcome.FAILED):
            measurement.outcome = Outcome.TIMEOUT
        cause = run.errors.strip()[:200] if measurement.outcome is Outcome.FAILED else ""
        print(f"  {job.label}: {measurement.outcome.value}, {run.seconds:.2f} s",
              *cause.splitlines()[:1], file=sys.stderr)
        return True


def clear_loss(rival: float) -> float:
    return CLEAR_LOSS * rival + 1
