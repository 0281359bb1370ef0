import contextlib
import io
import math
import sys
import tempfile
import unittest
from pathlib import Path

from bench.measurement import Job, Measurement, Outcome, Stopwatch


def measure(code: str, limit: float = 60, budget: float = 600, patience: float = 600,
            rival: float = math.inf, grace: float = 0) -> Measurement:
    job = Job("test", [sys.executable, "-c", code],
              lambda run: Outcome.RIGHT if run.output == "42\n" else Outcome.WRONG, grace)
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stderr(io.StringIO()):
        return Stopwatch(Path(folder), 3, patience, budget).measure(job, limit, rival)


class StopwatchTest(unittest.TestCase):
    def test_repeats_a_right_answer_and_sees_its_memory(self) -> None:
        measured = measure("data = b'x' * 2**26; print(42)")
        self.assertEqual((Outcome.RIGHT, 3), (measured.outcome, len(measured.runs)))
        self.assertTrue(2**26 < measured.peak_bytes < 2**28, measured.peak_bytes)

    def test_one_wrong_run_spoils_a_measurement(self) -> None:
        measured = measure("import os; print(42 + len(os.listdir())); open('seen', 'w')")
        self.assertEqual((Outcome.WRONG, 2), (measured.outcome, len(measured.runs)))

    def test_kills_at_the_limit_and_does_not_try_again(self) -> None:
        measured = measure("import time; time.sleep(600)", limit=0.1)
        self.assertEqual((Outcome.TIMEOUT, 1), (measured.outcome, len(measured.runs)))
        self.assertEqual(0.1, measured.at_least)

    def test_the_grace_lets_a_run_speak_but_not_win(self) -> None:
        self.assertEqual(Outcome.WRONG, measure("print(41)", limit=1e-6, grace=60).outcome)
        self.assertEqual(Outcome.TIMEOUT, measure("print(42)", limit=1e-6, grace=60).outcome)

    def test_repeats_neither_a_long_run_nor_a_clear_loser(self) -> None:
        self.assertEqual(1, len(measure("print(42)", patience=1e-9).runs))
        self.assertEqual(1, len(measure("import time; time.sleep(1); print(42)", rival=0).runs))

    def test_the_end_of_the_budget_is_no_timeout(self) -> None:
        self.assertEqual(Outcome.NOT_RUN, measure("while True: pass", budget=0.1).outcome)
