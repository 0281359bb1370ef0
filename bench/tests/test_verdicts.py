import unittest
from dataclasses import replace

from bench import (cases, comparison, costs, csm, f4, frontier, msolve, ours, peers, scaling,
                   scripts, tables)
from bench.measurement import Job, Measurement, Outcome
from bench.process import Run

NOT_RUN = Measurement(Job("", [], lambda run: Outcome.RIGHT), 60)


def run(output: str, seconds: float = 1, exit_code: int = 0) -> Run:
    return Run(seconds, seconds, 0, exit_code, False, output, "")


def took(*seconds: float, outcome: Outcome = Outcome.RIGHT, basis: int = 0) -> Measurement:
    return Measurement(NOT_RUN.job, 60, outcome, [run(f"answer: 1 {basis}", s) for s in seconds])


TIMEOUT = took(60.1, outcome=Outcome.TIMEOUT)
WRONG = took(1, outcome=Outcome.WRONG)
UNPROVED = took(61, outcome=Outcome.UNPROVED)


class VerdictsTest(unittest.TestCase):
    def test_certichern_must_be_right_and_proved(self) -> None:
        cubic = cases.load()["nodal-cubic"]
        probable = run('{"euler": 1, "status": "probable"}', exit_code=3)
        self.assertEqual(Outcome.UNPROVED, ours.judge(cubic, probable, True))
        self.assertEqual(Outcome.RIGHT, ours.judge(cubic, probable, False))
        self.assertEqual(
            Outcome.WRONG, ours.judge(cubic, run('{"euler": 0, "status": "proved"}'), True))
        self.assertEqual(Outcome.FAILED, ours.judge(cubic, run("", exit_code=4), True))

    def test_an_interval_is_no_answer_and_no_wrong_one(self) -> None:
        bounded = run('{"bounds": {"euler": [0, 2]}, "status": "bounded"}', exit_code=3)
        self.assertEqual(Outcome.FAILED, ours.judge(cases.load()["nodal-cubic"], bounded, True))

    def test_an_answer_without_proof_shows_as_such_and_misses_a_total(self) -> None:
        self.assertEqual("not proved (61.00)", tables.seconds(UNPROVED))
        pairs = [comparison.Pair(UNPROVED, TIMEOUT), comparison.Pair(took(2), took(5))]
        self.assertEqual(
            tables.Target("", "1 of 2 not proved; on the others, 2.00 s against 5.00 s", False),
            comparison.total("", pairs, 2, 1))

    def test_csm_may_win_only_within_its_second(self) -> None:
        for met, mine, theirs in (
                (True, took(0.9), None), (True, took(5), took(0.9)), (True, took(5), took(6)),
                (True, took(60), TIMEOUT), (False, took(5), took(1.1)), (False, UNPROVED, took(9)),
                (None, took(61), TIMEOUT), (None, took(5), None), (None, took(5), WRONG),
                (None, NOT_RUN, took(5))):
            self.assertIs(met, csm.never_slower(mine, theirs), (mine, theirs))
        self.assertTrue(csm.is_beyond_both(UNPROVED, TIMEOUT))
        self.assertFalse(csm.is_beyond_both(WRONG, TIMEOUT))
        self.assertFalse(csm.is_beyond_both(TIMEOUT, took(9)))

    def test_memory_is_met_only_by_every_proof(self) -> None:
        def used(mebibytes: int, outcome: Outcome = Outcome.RIGHT) -> Measurement:
            return replace(NOT_RUN, outcome=outcome,
                           runs=[replace(run(""), peak_bytes=mebibytes * 2**20)])

        self.assertIs(True, frontier.within_memory([used(50), used(600)], 2).met)
        self.assertIs(False, frontier.within_memory([used(50), used(601, Outcome.TIMEOUT)], 9).met)
        self.assertIs(None, frontier.within_memory([used(50), used(90, Outcome.TIMEOUT)], 2).met)
        self.assertIs(None, frontier.within_memory([NOT_RUN], 1).met)

    def test_verify_quick_and_threads_against_a_proof(self) -> None:
        for met, verdict in (
                (True, costs.is_cheap_to_check(took(2), took(10))),
                (False, costs.is_cheap_to_check(took(2.1), took(10))),
                (False, costs.is_cheap_to_check(WRONG, took(10))),
                (None, costs.is_cheap_to_check(NOT_RUN, NOT_RUN)),
                (True, costs.is_no_slower(took(0.39), took(0.3))),
                (True, costs.is_no_slower(took(10.9), took(10))),
                (False, costs.is_no_slower(took(11.1), took(10))),
                (False, costs.is_no_slower(WRONG, took(10))),
                (None, costs.is_no_slower(NOT_RUN, took(10))),
                (True, costs.gains_by_threads(took(18), took(12))),
                (True, costs.gains_by_threads(UNPROVED, took(12))),
                (False, costs.gains_by_threads(took(17), took(12))),
                (None, costs.gains_by_threads(NOT_RUN, took(12)))):
            self.assertIs(met, verdict)

    def test_msolve_is_compared_by_its_basis_alone(self) -> None:
        theirs = replace(took(9), runs=[run("overall(elapsed)        2.00 sec\n", 9)])
        self.assertIs(True, msolve.keeps_up(took(5, basis=2400), theirs))
        self.assertIs(False, msolve.keeps_up(took(5, basis=2500), theirs))
        self.assertIs(True, msolve.keeps_up(took(5, basis=2500), TIMEOUT))
        self.assertIs(None, msolve.keeps_up(took(5, basis=2500), WRONG))

    def test_solutions_are_counted_from_the_leading_monomials(self) -> None:
        leading = msolve.leading_monomials("#---\n[x1^2,\nx0^2*x1^1,\nx0^3]:\n", 2)
        self.assertEqual([(0, 2), (2, 1), (3, 0)], leading)
        self.assertEqual(5, msolve.solutions(leading, 5))
        self.assertEqual(0, msolve.solutions(msolve.leading_monomials("[1]:", 2), 5))
        self.assertGreater(msolve.solutions([(0, 1)], 5), 5)

    def test_a_target_names_the_cases_that_keep_it_from_being_met(self) -> None:
        self.assertEqual(tables.Target("", "on 1 of 3; not on b; open on c", False),
                         tables.on_named("", {"a": True, "b": False, "c": None}))

    def test_an_answer_after_an_error_does_not_count(self) -> None:
        self.assertEqual([0, 3, -1], scripts.answer("output certified!answer: 0 3 -1\n"))
        self.assertIsNone(scripts.answer("   ? wrong type\nanswer: 0 0 0\n"))
        self.assertIsNone(scripts.answer("answer: 0 null\n"))

    def test_the_fastest_method_must_be_right(self) -> None:
        tried = {"a": WRONG, "b": took(9), "c": took(5), "d": TIMEOUT}
        self.assertEqual("c", peers.fastest(tried))

    def test_totals_compare_medians_and_bounds(self) -> None:
        def met(mine: Measurement, theirs: Measurement | None, wanted: int = 1) -> bool | None:
            return comparison.total("", [comparison.Pair(mine, theirs)], wanted, 3).met

        self.assertIs(True, met(took(1, 2, 30), took(6)))
        self.assertIs(False, met(took(2.1), took(6)))
        self.assertIs(True, met(took(20), TIMEOUT))
        self.assertIs(False, met(WRONG, took(6)))
        for undecided in (met(took(21), TIMEOUT), met(took(1), WRONG), met(took(1), None),
                          met(took(1), NOT_RUN), met(took(1), took(6), wanted=2)):
            self.assertIsNone(undecided)

    def test_a_count_is_missed_only_when_it_is_out_of_reach(self) -> None:
        self.assertIs(True, frontier.count("", [took(1)] * 10, 14, 10).met)
        self.assertIs(None, frontier.count("", [TIMEOUT] * 4 + [NOT_RUN], 14, 10).met)
        self.assertIs(False, frontier.count("", [TIMEOUT] * 5, 14, 10).met)

    def test_f4_does_not_win_by_the_start_up_of_a_peer(self) -> None:
        self.assertIs(False, f4.beats(took(2, basis=1900), took(3, basis=1000)))
        self.assertIs(True, f4.beats(took(2, basis=1900), took(3, basis=2000)))
        self.assertIs(True, f4.beats(took(2), TIMEOUT))
        self.assertIs(None, f4.beats(took(2), WRONG))

    def test_a_timeout_shows_fast_growth_only_if_it_is_late_enough(self) -> None:
        self.assertIs(True, scaling.is_linear(took(1), took(10)))
        self.assertIs(False, scaling.is_linear(took(1), TIMEOUT))
        self.assertIs(None, scaling.is_linear(took(7), TIMEOUT))

    def test_no_case_meets_no_target(self) -> None:
        self.assertIs(None, tables.on_each("", []).met)
        self.assertIs(False, tables.on_each("", [True, None, False]).met)

    def test_a_timeout_prints_as_a_bound(self) -> None:
        self.assertEqual("> 60", tables.seconds(TIMEOUT))
        self.assertEqual("> 30.00", tables.ratio(TIMEOUT, took(2)))
