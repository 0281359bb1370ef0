"""What the sections of one run of the benchmark share."""

from pathlib import Path

from bench.cases import Case
from bench.measurement import Stopwatch
from bench.ours import Certichern, Proof
from bench.peers import Peers
from bench.settings import Settings

HARD_GROUPS = ("frontier", "small-singular", "research", "invariants-frontier")


class Session:
    def __init__(self, settings: Settings, cases: dict[str, Case], folder: Path) -> None:
        self.settings = settings
        self.cases = cases
        self.stopwatch = Stopwatch(folder, settings.runs, settings.patience, 60 * settings.budget)
        self.certichern = Certichern(settings, self.stopwatch)
        self.peers = Peers(settings, self.stopwatch)

    def group(self, name: str) -> list[Case]:
        return [case for case in self.cases.values() if case.group == name]

    def hard_proofs(self) -> list[Proof]:
        """Returns a proof of each hard case. Those that other sections have timed are reused."""
        cases = self.settings.select(case for name in HARD_GROUPS for case in self.group(name))
        return [self.certichern.compute(case) for case in cases]
