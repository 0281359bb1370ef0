"""Steps that prove nothing. No verdict `proved` rests on this module."""

import math
from fractions import Fraction

from ..arithmetic.classes import listed, segre_from_degrees
from ..arithmetic.polynomials import degree
from ..arithmetic.primes import strong_probable_prime
from ..arithmetic.spaces import members_of
from ..format.document import Fields, chosen_key, decimal, typed
from ..format.grammar import INDEX
from ..format.rings import read_class
from ..limits import MAX_BITS, METER, longest, product_cost, quote, require, within
from .degrees import free_bounds
from .facts import Csm, Facts, Ideal, Segre
from .steps import Proof, Rule, Step

# The chance that random row combinations leave one basis incomplete, and one of a slice's 128.
ONE_BASIS = Fraction(1, 1 << 64)
SLICE_BASES = 128 * ONE_BASIS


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
        self.combines_rows = 0 < self.prime < 1 << 62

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


def read_trials(step: Step) -> list[Trial]:
    trials = [Trial(fields) for fields in step.objects("trials")]
    require(bool(trials), "there is no trial")
    require(len({hex(trial.seed) for trial in trials}) == len(trials), "two trials share a seed")
    for trial in trials:
        require(trial.prime == 0 or strong_probable_prime(trial.prime), "prime is not prime")
        require(trial.sample_size >= 1 and not 0 < trial.prime < trial.sample_size,
                "sample_size is out of range")
    return trials


def add_failure(proof: Proof, paper: Fraction, sharp: Fraction) -> None:
    proof.paper, proof.sharp = metered(proof.paper + paper), metered(proof.sharp + sharp)


def largest_is_wrong(trials: list[Trial], key: int, misses: list[Fraction],
                     incomplete: Fraction) -> Fraction:
    """No trial reached the value, or all with the largest count had incomplete bases."""
    above = below = 1
    for trial, miss in zip(trials, misses):
        one = min(Fraction(1), metered(miss + incomplete * trial.combines_rows))
        METER.charge(2 * product_cost(below.bit_length(), one.denominator.bit_length()))
        above, below = above * one.numerator, below * one.denominator
    counts = [c for trial in trials if (c := trial.counts[key]) is not None]
    j, combining = counts.count(max(counts)), sum(trial.combines_rows for trial in trials)
    low = metered(Fraction(above, below))
    if combining < j:
        return low
    within(j * incomplete.denominator.bit_length(), MAX_BITS, "the length of a failure bound")
    return metered(low + math.comb(combining, j) * incomplete ** j)


def rule_trials(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    d = max(ideal.degrees)
    bounds = free_bounds(step, ideal, d)
    open_indices = [i for i in range(ideal.n + 1) if bounds.lower[i] != bounds.upper[i]]
    trials = read_trials(step)
    for trial in trials:
        for i, count in trial.counts.items():
            require(i in open_indices, "a key of counts is not an open index")
            require(count is None or 0 <= count <= d ** i, "a count is out of range")
    g = list(bounds.lower)
    for i in open_indices:
        counts = [c for trial in trials if (c := trial.counts.get(i)) is not None]
        require(bool(counts), f"no trial counts index {i}")
        g[i] = max(counts)
        own = [trial for trial in trials if i in trial.counts]
        paper = [trial.paper_bound(ideal, i) for trial in own]
        sharp = [trial.sharp_bound(ideal) for trial in own]
        add_failure(step.proof, largest_is_wrong(own, i, paper, SLICE_BASES),
                    largest_is_wrong(own, i, sharp, SLICE_BASES))
    return [Segre(ideal, segre_from_degrees(listed(g), (d,)))]


def rule_critical_points(step: Step) -> Facts:
    statement, trials = step.proof.statement, read_trials(step)
    require(statement.kind != "toric" and not statement.general and len(statement.factors) <= 1,
            "the statement is toric, or has general forms or several members of minus")
    v = 0 if statement.kind == "torus" else len(statement.names)
    degrees = [max(0, degree(f)) for f in statement.equations]
    removed = sum(max(0, degree(f)) for factors in statement.factors for f in factors)
    keys = {key for trial in trials for key in trial.counts}
    tori = (1 << v) - (not statement.is_affine)
    require(len(keys) == tori << len(degrees)
            and all(key < 1 << v + len(degrees) and key % (1 << v) < tori for key in keys),
            "the keys of counts are not those of the statement")
    euler = 0
    for key in keys:
        METER.charge(len(trials) + len(degrees))
        r = statement.space.n - (key % (1 << v)).bit_count()
        e = removed + sum(degrees[j] for j in members_of(key >> v))
        own = [trial for trial in trials if key in trial.counts]
        counts = [c for trial in own if (c := trial.counts[key]) is not None]
        require(bool(counts) and 0 <= min(counts) and max(counts) <= (e + 1) ** r,
                f"the counts of key {key} are missing or out of range")
        euler += (-1) ** (r + (key >> v).bit_count()) * max(counts)
        sharp = [metered(Fraction((e + r + 1) * (e + 1) ** r, trial.sample_size)) for trial in own]
        add_failure(step.proof, Fraction(1), largest_is_wrong(own, key, sharp, ONE_BASIS))
    step.proof.conclude_euler(euler)
    return []


def rule_assumed(step: Step) -> Facts:
    ideal = step.ideal()
    step.label("method")
    key = chosen_key(step, "segre", "csm")
    value = read_class(step.raw(key), ideal.space, ideal.space.is_projective)
    return [Segre(ideal, value) if "segre" in step else Csm(ideal, value)]


UNPROVED_RULES: dict[str, Rule] = {
    "trials": rule_trials, "assumed": rule_assumed}
