"""Jobs that run Macaulay2 and Singular."""

import tempfile
from collections.abc import Callable

from bench import scripts
from bench.cases import Case
from bench.measurement import Job, Measurement, Outcome, Stopwatch
from bench.process import Run
from bench.settings import Settings

MACAULAY2 = ("M2", "--script")
SINGULAR = ("Singular", "-q", "--no-rc", "--no-tty")
PROGRAMS = {"macaulay2": MACAULAY2[0], "cremona": MACAULAY2[0], "singular": SINGULAR[0]}

# The one that is most often the fastest comes first, since it limits the time of the others.
METHODS = {
    "DirectCompleteInt": "CSM(I, Method => DirectCompleteInt)",
    "InclusionExclusion": "CSM(I, Method => InclusionExclusion)",
    "PnResidual": "CSM(I, CompMethod => PnResidual)",
}


class Peers:
    def __init__(self, settings: Settings, stopwatch: Stopwatch) -> None:
        self.settings = settings
        self.stopwatch = stopwatch

    def characteristic_classes(self, case: Case, rival: float) -> tuple[str, Measurement]:
        """Tries each method of CSM once, and measures the fastest that is right."""
        limit = self.settings.peer_limit
        tried = {}
        for method, call in METHODS.items():
            script = scripts.macaulay2_class(
                case, "CharacteristicClasses", call, scripts.PRIME, self.settings.seed)
            tried[method] = self.stopwatch.once(self._class(method, case, MACAULAY2, script), limit)
            if tried[method].right:
                limit = tried[method].seconds
        method = fastest(tried)
        if tried[method].right:
            # The race is over, and a repeat may well be slower than another method's one run.
            tried[method].limit = self.settings.peer_limit
        return method, self.stopwatch.repeat(tried[method], rival)

    def in_product(self, case: Case, rival: float) -> Measurement:
        """Measures CSM in a product of projective spaces."""
        script = scripts.macaulay2_in_product(case, self.settings.seed)
        job = self._class("CSM", case, MACAULAY2, script)
        return self.stopwatch.measure(job, self.settings.peer_limit, rival)

    def default_class(self, case: Case, limit: float) -> Measurement | None:
        """Measures CSM's default method on any set that a script can state."""
        seed = self.settings.seed
        is_closed = case.space in ("projective", "toric") and not case.minus
        if case.general or (case.grading and not (case.factors() and is_closed)):
            return None
        script = (scripts.macaulay2_in_product(case, seed) if case.grading
                  else scripts.macaulay2_open_set(case, seed) if not is_closed
                  else scripts.macaulay2_class(
                      case, "CharacteristicClasses", "CSM I", scripts.PRIME, seed))
        return self.stopwatch.measure(self._class("CSM", case, MACAULAY2, script), limit)

    def segre_classes(self, case: Case, rival: float) -> Measurement:
        job = self.job(
            f"SegreClasses on {case.id}", MACAULAY2,
            scripts.macaulay2_segre(case, self.settings.seed),
            lambda answer: case.agrees({"segre": spelt(case, answer)}))
        return self.stopwatch.measure(job, self.settings.peer_limit, rival)

    def cremona(self, case: Case, rival: float) -> Measurement:
        script = scripts.macaulay2_class(
            case, "Cremona", "ChernSchwartzMacPherson(I, Certify => true)", 0, self.settings.seed)
        job = self._class("Cremona", case, MACAULAY2, script)
        return self.stopwatch.measure(job, self.settings.short_limit, rival)

    def chern_lib(self, case: Case, rival: float) -> Measurement:
        script = scripts.singular_class(case, self.settings.seed)
        job = self._class("chern.lib", case, SINGULAR, script)
        return self.stopwatch.measure(job, self.settings.short_limit, rival)

    def job(self, label: str, program: tuple[str, ...], script: str,
            is_right: Callable[[list[int]], bool]) -> Job:
        """Returns a job that gives a program a file, and judges the integers that it prints."""
        with tempfile.NamedTemporaryFile(
                "w", encoding="utf-8", dir=self.stopwatch.folder, delete=False) as file:
            file.write(script)

        def judge(run: Run) -> Outcome:
            answer = scripts.answer(run.output)
            if answer is None or run.exit_code != 0:
                return Outcome.FAILED
            return Outcome.RIGHT if is_right(answer) else Outcome.WRONG

        return Job(label, [*program, file.name], judge)

    def _class(self, name: str, case: Case, program: tuple[str, ...], script: str) -> Job:
        return self.job(f"{name} on {case.id}", program, script,
                        lambda csm: case.agrees({"csm": spelt(case, csm), "euler": csm[-1]}))


def spelt(case: Case, coefficients: list[int]) -> list[int] | dict[str, int]:
    """Returns a class as the cases spell it, from its coefficients of `scripts.monomials`."""
    if not case.grading:
        return coefficients
    names = ["*".join(f"h{i}" + f"^{e}" * (e > 1) for i, e in enumerate(m, 1) if e) or "1"
             for m in scripts.monomials(case)]
    return {name: c for name, c in zip(names, coefficients, strict=True) if c}


def fastest(tried: dict[str, Measurement]) -> str:
    """Returns the fastest right method; or one that was not run, and so might have been faster."""
    order = (Outcome.NOT_RUN, Outcome.RIGHT, Outcome.TIMEOUT, Outcome.WRONG, Outcome.FAILED)
    return min(tried, key=lambda name: (order.index(tried[name].outcome), tried[name].at_least))
