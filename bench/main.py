"""Runs the sections, and prints and records each table as it ends."""

import json
import shlex
import signal
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from bench import (cases, comparison, costs, csm, f4, feynman, frontier, msolve, products, scaling,
                   segre, settings, tools)
from bench.measurement import Measurement, Outcome
from bench.session import Session
from bench.tables import Table, grid, verdicts

# The hard cases come last, since their time is the hardest to foresee.
SECTIONS = {"paper": comparison.paper, "classical": comparison.classical,
            "toric": products.toric, "scaling": scaling.scaling, "f4": f4.f4,
            "msolve": msolve.msolve, "segre": segre.segre, "frontier": frontier.frontier,
            "feynman": feynman.feynman, "verify": costs.verify, "csm": csm.csm,
            "quick": costs.quick, "threads": costs.threads}


def main(arguments: Sequence[str]) -> int:
    """Returns 1 after a wrong answer of certichern, 2 for bad usage, and 3 for a missed target."""
    known = cases.load()
    chosen = settings.parse(arguments, list(SECTIONS), known)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        machine = {"Command": shlex.join(["./benchmark", *arguments]),
                   **tools.describe(chosen.peers)}
        with tempfile.TemporaryDirectory(prefix="certichern-benchmark-") as folder:
            return _run(Session(chosen, known, Path(folder)), machine)
    except (tools.ToolError, OSError) as error:
        print(f"benchmark: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("benchmark: interrupted", file=sys.stderr)
        return 130


def _run(session: Session, machine: dict[str, str]) -> int:
    tables: list[Table] = []
    _record(session, machine, tables)
    print("# Benchmark\n\n" + grid(("Setting", "Value"), machine.items()) + "\n", flush=True)
    try:
        for name in session.settings.sections:
            for table in SECTIONS[name](session):
                tables.append(table)
                print(table.markdown(), flush=True)
                _record(session, machine, tables)
    finally:
        _record(session, machine, tables)
    targets = [target for table in tables for target in table.targets]
    print("## Targets\n\n" + verdicts(targets))
    wrong = [m.job.label for m in session.stopwatch.log
             if m.outcome is Outcome.WRONG and m.job.label.startswith("certichern")]
    for label in wrong:
        print(f"\n**Wrong answer:** {label}")
    return 1 if wrong else 3 if any(target.met is False for target in targets) else 0


def _record(session: Session, machine: dict[str, str], tables: Sequence[Table]) -> None:
    record = {"machine": machine, "settings": asdict(session.settings),
              "tables": [asdict(table) for table in tables],
              "measurements": [_measurement(m) for m in session.stopwatch.log]}
    session.settings.json.parent.mkdir(parents=True, exist_ok=True)
    session.settings.json.write_text(json.dumps(record, indent=1, default=str) + "\n")


def _measurement(measurement: Measurement) -> dict[str, object]:
    keys = ("seconds", "cpu_seconds", "peak_bytes", "exit_code", "timed_out")
    return {"job": measurement.job.label, "outcome": measurement.outcome.value,
            "limit": measurement.limit,
            "runs": [{key: getattr(run, key) for key in keys} for run in measurement.runs]}
