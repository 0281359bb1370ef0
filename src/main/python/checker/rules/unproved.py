"""Steps that prove nothing. No verdict `proved` rests on this module."""

import math
from fractions import Fraction

from ..arithmetic.classes import segre_from_degrees
from ..arithmetic.primes import strong_probable_prime
from ..format.document import Fields, decimal, typed
from ..format.grammar import INDEX
from ..limits import MAX_BITS, METER, longest, product_cost, quote, require, within
from .degrees import free_bounds
from .facts import Csm, Facts, Ideal, Segre
from .steps import Rule, Step


class Trial:
    """Reads the fields of a trial, and checks only their shape."""

    def __init__(self, fields: Fields) -> None:
        self.seed = fields.one("seed", int)
        self.prime = fields.one("prime", int)
        self.sample_size = fields.one("sample_size", int)
        self.counts: dict[int, int | None] = {}
        for key, value in fields.one("counts", dict).items():
            require(bool(INDEX.fullmatch(key)), f"the key {quote(key)} of counts is no index")
            self.counts[decimal(key)] = None if value is None else typed(value, int, "a count")
        fields.close()

    def sharp_bound(self, ideal: Ideal) -> Fraction:
        n, d = ideal.n, max(ideal.degrees)
        bad = 2 * (n + 1) * sum(d ** k for k in range(n + 1))
        METER.charge(n * product_cost(longest([bad]), longest([self.sample_size])))
        return min(Fraction(1), Fraction(bad, self.sample_size))

    def paper_bound(self, ideal: Ideal, i: int) -> Fraction:
        n, d, size = ideal.n, max(ideal.degrees), self.sample_size
        METER.charge(len(ideal.degrees) * (n + 1) + (size.bit_length() // 64) ** 2)
        count = sum(math.comb(n + d - e, n) for e in ideal.degrees)
        # The second test spares a huge power that would exceed the sample size anyway.
        if 0 < self.prime <= d ** n or count > size.bit_length():
            return Fraction(1)
        first = 1 - Fraction(max(d ** (2 * i), 2 * d ** i), size)
        second = 1 - Fraction((count + n) * 2 ** n * (d + 1) ** count, size)
        return 1 - first * second if first > 0 and second > 0 else Fraction(1)


def metered(bound: Fraction) -> Fraction:
    length = within(bound.denominator.bit_length(), MAX_BITS, "the length of a failure bound")
    METER.charge(20 + (length // 256) ** 2)
    return bound


def check_record(fields: Fields) -> None:
    fields.one("seed", int)
    fields.many("route", str)
    for trial in fields.objects("trials"):
        trial.one("ideal", str)
        Trial(trial)
    fields.close()


def rule_trials(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    d = max(ideal.degrees)
    bounds = free_bounds(step, ideal, d)
    open_indices = [i for i in range(ideal.n + 1) if bounds.lower[i] != bounds.upper[i]]
    trials = [Trial(fields) for fields in step.objects("trials")]
    require(bool(trials), "there is no trial")
    require(len({hex(trial.seed) for trial in trials}) == len(trials), "two trials share a seed")
    for trial in trials:
        require(trial.prime == 0 or strong_probable_prime(trial.prime), "prime is not prime")
        require(trial.sample_size >= 1 and not 0 < trial.prime < trial.sample_size,
                "sample_size is out of range")
        for i, count in trial.counts.items():
            require(i in open_indices, "a key of counts is not an open index")
            require(count is None or 0 <= count <= d ** i, "a count is out of range")
    g = list(bounds.lower)
    for i in open_indices:
        counts = [c for trial in trials if (c := trial.counts.get(i)) is not None]
        require(bool(counts), f"no trial counts index {i}")
        g[i] = max(counts)
        paper = sharp = Fraction(1)
        for trial in trials:
            if i in trial.counts:
                paper = metered(paper * trial.paper_bound(ideal, i))
                sharp = metered(sharp * trial.sharp_bound(ideal))
        step.proof.paper = metered(step.proof.paper + paper)
        step.proof.sharp = metered(step.proof.sharp + sharp)
    return [Segre(ideal, segre_from_degrees(g, d))]


def rule_assumed(step: Step) -> Facts:
    ideal = step.ideal()
    step.label("method")
    value = step.many("segre" if "segre" in step else "csm", int)
    require(len(value) == ideal.n + 1, "the class does not have n + 1 coefficients")
    return [Segre(ideal, value) if "segre" in step else Csm(ideal, value)]


UNPROVED_RULES: dict[str, Rule] = {
    "trials": rule_trials, "assumed": rule_assumed}
