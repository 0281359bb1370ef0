import json
import random
import unittest

from bench import cases, f4, feynman, msolve, scaling, segre
from bench.session import HARD_GROUPS

CASES = cases.load()


class CasesTest(unittest.TestCase):
    def test_an_answer_must_share_a_value_and_contradict_none(self) -> None:
        cubic = CASES["nodal-cubic"]
        self.assertTrue(cubic.agrees({"euler": 1, "status": "proved"}))
        self.assertFalse(cubic.agrees({"euler": 1, "csm": [0, 2, 1]}))
        self.assertFalse(cubic.agrees({"status": "proved"}))

    def test_polar_degrees_lose_the_milnor_numbers(self) -> None:
        self.assertEqual([1, 2, 4 - 2], CASES["cuspidal-cubic"].polar_degrees())
        self.assertEqual([1, 4, 16, 64, 256 - 125], CASES["schoen-quintic"].polar_degrees())

    def test_substitution_takes_whole_names_at_once(self) -> None:
        case = cases.Case("", "", "projective", ["x1", "x10"], ["x1*x10^2"], [], {})
        self.assertEqual(["x10*x1^2"], case.substituted(["x10", "x1"]))

    def test_only_unit_degrees_in_order_make_a_product(self) -> None:
        def factors(*grading: list[int]) -> list[int]:
            return cases.Case("", "", "", [], [], [], {}, grading).factors()

        self.assertEqual([1, 2], factors([1, 0], [1, 0], [0, 1], [0, 1], [0, 1]))
        self.assertEqual([], factors([1, 0], [0, 1], [1, 0], [0, 1]))
        self.assertEqual([], factors([1, 0], [1, 0], [0, 1], [-1, 1]))
        self.assertEqual([], factors())

    def test_inputs_grow_tenfold(self) -> None:
        cubic, source = CASES["twisted-cubic"], random.Random(1)
        self.assertEqual(30, len(scaling.padded(cubic, 10, source).ideal))
        self.assertRegex(scaling.stretched(cubic, 10, source).ideal[0], r"\(\d{100}\*")

    def test_the_sections_name_cases_that_exist(self) -> None:
        names = {name for _, jobs in scaling.EXPERIMENTS.values() for name, _ in jobs}
        names |= {name for name, _ in (*f4.SLICES, *msolve.SLICES)}
        self.assertLessEqual(names | {feynman.BEYOND_PROOF, segre.NOT_REDUCED}, CASES.keys())
        groups = {case.group for case in CASES.values()}
        self.assertLessEqual({*HARD_GROUPS, segre.FAMILY}, groups)

    def test_each_case_gets_the_command_for_its_values(self) -> None:
        wanted = {"nodal-cubic": "csm", "rank-2-of-3x4": "csm", "barth-sextic": "chi",
                  "arrangement-d4": "csm", "manual-axes-in-diagonal": "segre",
                  "determinant-4x4-polar": "mather", "ml-rank-3-of-4x4": "ml-degree"}
        self.assertEqual(wanted, {name: CASES[name].command for name in wanted})

    def test_a_problem_has_the_surrounding_variety_and_no_answer(self) -> None:
        problem = json.loads(CASES["ruling-in-quadric-cone"].problem())
        self.assertEqual(["x*y-z^2"], problem["in"])
        self.assertNotIn("expected", problem)
