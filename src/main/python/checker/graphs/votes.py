"""Trials on a graph, which prove nothing, and the table of the rules for graphs."""

import math
from collections import Counter
from fractions import Fraction

from ..arithmetic.classes import constant
from ..arithmetic.spaces import Degree, difference
from ..format.document import list_of
from ..limits import MAX_BITS, MAX_EXPONENT, METER, require, within
from ..rules.degrees import rule_ceiling, rule_degrees, rule_floor
from ..rules.facts import Facts, Ideal
from ..rules.ideals import rule_relations
from ..rules.steps import Rule, Step
from ..rules.unproved import SLICE_BASES, add_failure, read_trials, rule_trials
from .graph import Graph, rule_graph, rule_graph_relations, rule_subvariety
from .invariants import rule_invariant
from .numbers import Estimate, number_of, rule_graph_ceiling, rule_graph_degrees, rule_graph_floor


def rule_graph_trials(step: Step) -> Facts:
    graph = step.cite("graph", Graph)
    r, count = graph.space.r, graph.dimension
    numbers = [number_of(graph.ring.nef_classes(
        [list_of(a, int, "a class") for a in row], "numbers"))
        for row in step.rows("numbers", list)]
    require(bool(numbers) and all(len(number) == count for number in numbers),
            "there must be numbers, each of K classes")
    classes = [a for number in numbers for a in number]
    require(all(sum(a[r:]) <= 1 for a in classes) and not any(
        e and isinstance(item, str) and any(a[:r])
        for a in classes for e, item in zip(a[r:], graph.maps)), "a class does not suit a trial")
    bad = bad_draws(step, graph, classes)
    trials = read_trials(step)
    require(all(i < len(numbers) and (c is None or c >= 0)
                for trial in trials for i, c in trial.counts.items()), "a count is out of range")
    values = []
    for i, number in enumerate(numbers):
        METER.charge(len(trials))
        voters = [trial for trial in trials if i in trial.counts]
        votes = Counter(hex(c) for trial in voters if (c := trial.counts[i]) is not None)
        value, j = max(votes.items(), key=lambda vote: vote[1], default=("", 0))
        require(2 * j > len(voters), f"number {i} has no majority")
        miss = Fraction(bad, min(trial.sample_size for trial in voters))
        sharp = min(Fraction(1), miss + SLICE_BASES * any(trial.combines_rows for trial in voters))
        within(j * sharp.denominator.bit_length(), MAX_BITS, "the length of a failure bound")
        add_failure(step.proof, Fraction(1), math.comb(len(voters), j) * sharp ** j)
        values.append((number, int(value, 16)))
    return [Estimate(graph, values, True, True)]


def bad_draws(step: Step, graph: Graph, classes: list[Degree]) -> int:
    """(K + 1) (omega + 2) G."""
    space, base = graph.space, graph.base
    d, mu = step.one("degree", int), step.one("multiplicity", int)
    require(min(d, mu) >= 1, "degree or multiplicity is below 1")
    within(max(d, mu), MAX_EXPONENT, "degree or multiplicity")
    ideals = [base.ideal, *(item for item in graph.maps if isinstance(item, Ideal))]
    top = tuple(d * c for c in space.theta)
    require(all(space.is_nef(difference(top, a)) for a in [
        *classes, *(a for ideal in ideals for a in ideal.classes),
        *map(base.ideal.bundle.degree_of, base.rows[:len(base.equations)]),
        *(difference((0,) * space.r, a) for a in space.degrees)]), "degree is too small")
    count, s, c = graph.dimension, len(graph.maps), space.n - base.k
    volume = constant(space, 1).times(*[space.theta] * space.n).integral()
    most: int = (count + 1) ** s * math.comb(count, base.k) * d ** space.n * volume
    omega = d * ((mu + 1) * math.comb(c + mu, c) + c + s) + space.variables + 1
    return (count + 1) * (omega + 2) * most


def on_graph(rule: Rule, otherwise: Rule) -> Rule:
    return lambda step: rule(step) if "graph" in step else otherwise(step)


GRAPH_RULES: dict[str, Rule] = {
    "subvariety": rule_subvariety, "graph": rule_graph, "invariant": rule_invariant,
    "relations": on_graph(rule_graph_relations, rule_relations),
    "floor": on_graph(rule_graph_floor, rule_floor),
    "ceiling": lambda step: rule_ceiling(step) if "level" in step else rule_graph_ceiling(step),
    "degrees": on_graph(rule_graph_degrees, rule_degrees),
    "trials": on_graph(rule_graph_trials, rule_trials)}
