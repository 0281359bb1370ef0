"""The command line of the benchmark."""

import argparse
import math
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from bench.cases import ROOT, Case

PEERS = ("macaulay2", "cremona", "singular", "msolve")


@dataclass(frozen=True)
class Settings:
    sections: Sequence[str]
    cases: Sequence[str]
    skip: Sequence[str]
    peers: Sequence[str]
    runs: int
    patience: float
    limit: float
    peer_limit: float
    short_limit: float
    long: float
    budget: float
    threads: int
    seed: int
    json: Path

    def select(self, cases: Iterable[Case]) -> list[Case]:
        return [case for case in cases if self.wants(case.id)]

    def wants(self, name: str) -> bool:
        return (any(fnmatchcase(name, pattern) for pattern in self.cases)
                and not any(fnmatchcase(name, pattern) for pattern in self.skip))


def parse(arguments: Sequence[str], sections: Sequence[str], cases: Collection[str]) -> Settings:
    """Reads the arguments, or exits with 2."""
    parser = argparse.ArgumentParser(
        prog="benchmark", description="Measures certichern against its targets and its peers.",
        formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    add = parser.add_argument
    add("sections", nargs="*", default=list(sections), metavar="SECTION", help="what to run")
    add("--cases", type=_list, default="*", metavar="GLOBS", help="only cases with these ids")
    add("--skip", type=_list, default=[], metavar="GLOBS", help="no cases with these ids")
    add("--peers", type=_list, default=",".join(PEERS), metavar="NAMES",
        help="the peers to run, or none")
    add("--runs", type=_positive(int), default=3, metavar="N", help="runs of each command")
    for name, default, meaning in (
        ("--patience", 15, "repeat no command whose runs have taken this long"),
        ("--limit", 120, "the limit of a run of certichern"),
        ("--peer-limit", 60, "the limit of a run of CSM, of SegreClasses, or of a peer's basis"),
        ("--short-limit", 4, "the limit of a run of Cremona or chern.lib"),
        ("--long", 5, "time verify on proofs that take longer, and one thread from twice that"),
    ):
        add(name, type=_positive(float), default=default, metavar="S", help=meaning)
    add("--budget", type=_positive(float), default=24, metavar="MINUTES",
        help="stop then, and report the rest as not run")
    add("--threads", type=_positive(int), default=2, metavar="N", help="for certichern")
    add("--seed", type=int, default=1, metavar="N", help="for certichern, peers and inputs")
    add("--json", type=Path, default=ROOT / "target/benchmark.json", metavar="FILE",
        help="where every run is recorded")
    settings = Settings(**vars(parser.parse_intermixed_args(arguments)))
    for kind, given, known in (("section", settings.sections, sections),
                               ("peer", settings.peers, (*PEERS, "none"))):
        for name in given:
            if name not in known:
                parser.error(f"no {kind} is called {name!r}; choose from {', '.join(known)}")
    for pattern in (*settings.cases, *settings.skip):
        if not any(fnmatchcase(name, pattern) for name in cases):
            parser.error(f"no case matches {pattern!r}")
    return settings


def _list(text: str) -> list[str]:
    return text.split(",")


def _positive(kind: Callable[[str], float]) -> Callable[[str], float]:
    def positive(text: str) -> float:
        value = kind(text)
        if not 0 < value < math.inf:
            raise ValueError(text)
        return value

    return positive
