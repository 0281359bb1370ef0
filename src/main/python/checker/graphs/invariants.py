"""The rule that reaches the statement from the numbers of a graph."""

import math
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from operator import add

from ..arithmetic.classes import constant, listed
from ..arithmetic.polynomials import Poly, composed, negated, padded, total, variable
from ..arithmetic.spaces import Degree, Space, projective
from ..format.statement import Statement
from ..limits import METER, Rejected, product_cost, require
from ..rules.facts import Containment, Facts, Ideal
from ..rules.steps import Proof, Step
from .graph import Graph
from .numbers import (Ceiling, Estimate, Interval, Number, Numbers, graph_bounds, number_of,
                      read_basis, read_classes, read_level)

Formula = dict[Number | None, int]  # A combination of a graph's numbers. None stands for `deg`.
Formulas = dict[str, Formula | list[Formula]]
DEG: Formula = {None: 1}
NOTHING: Formula = {}


def combination(terms: Iterable[tuple[int, Formula]]) -> Formula:
    result: Formula = {}
    for c, formula in terms:
        METER.charge(10 * len(formula))
        for number, weight in formula.items():
            result[number] = result.get(number, 0) + c * weight
    return {number: c for number, c in result.items() if c}


def mixed(a: Degree, i: int, b: Degree, j: int) -> Formula:
    """The number a^i b^j."""
    return {number_of([a] * i + [b] * j): 1}


def polar_formulas(mu: list[Formula], n: int) -> Formulas:
    k = len(mu) - 1
    mather = [combination(((-1) ** i * math.comb(k + 1 - i, j - i), mu[i]) for i in range(j + 1))
              for j in range(k + 1)]
    return {"polar": mu, "ed_degree": combination((1, f) for f in mu),
            "mather": [NOTHING] * (n - k) + mather}


def segre_formulas(g: list[Formula], d: int, n: int, k: int) -> Formulas:
    """The coefficient of h^(c+j) has C(j, i) (-d)^(j-i) times each G_i."""
    entries = [combination([(int(j == 0), DEG), *((-math.comb(j, i) * (-d) ** (j - i), f)
                                                  for i, f in enumerate(g[:j + 1]))])
               for j in range(k + 1)]
    return {"segre": [NOTHING] * (n - k) + entries}


class Question:
    """The statement's Y, and its point if the name needs one."""

    KEYS = {"segre": "segre", "multiplicity": "multiplicity", "obstruction": "euler_obstruction",
            "ml-degree": "ml_degree", "mather": "mather"}

    def __init__(self, statement: Statement, name: str) -> None:
        require(name in self.KEYS, "the name is unknown")
        require(not statement.factors and not statement.general,
                "the statement removes something, or has general forms")
        require(not statement.is_affine and any(statement.inside) if name == "segre"
                else statement.kind != "toric", "the name does not apply to the statement")
        self.name, self.key, self.space = name, self.KEYS[name], statement.space
        self.generators = statement.forms(
            statement.inside if name == "segre" else statement.equations)
        self.units = statement.units()
        if name == "ml-degree" and not statement.is_affine:
            self.space = projective(self.space.n + 1)
            *xs, last = (variable(self.space.variables, k) for k in range(self.space.variables))
            self.generators = [*(padded(g, len(xs) + 1) for g in self.generators),
                               total([*xs, negated(last)])]
        if name == "ml-degree":
            self.units = list(range(self.space.variables))
        self.point: list[int] = []
        if name in ("multiplicity", "obstruction"):
            p = statement.point + [Fraction(1)] * statement.is_affine
            require(bool(statement.point) and any(p) and all(p[k] for k in self.units),
                    "the statement has no point in its space")
            common = math.lcm(*(c.denominator for c in p))
            METER.charge(len(p) * product_cost(common.bit_length(), common.bit_length()))
            self.point = [int(c * common) for c in p]

    def misses_point(self) -> bool:
        values: list[Poly] = [{(): c} if c else {} for c in self.point]
        return bool(values) and any(composed(g, values, 0) for g in self.generators)

    def require_point(self, item: Ideal | str) -> None:
        p, j = self.point, next(j for j, c in enumerate(self.point) if c)
        xs = [variable(len(p), k) for k in range(len(p))]
        require_map(item, self.space, (total([dict.fromkeys(x, p[j]), dict.fromkeys(xs[j], -c)])
                                       for x, c in zip(xs, p)))

    def multiple_of_deg(self, c: int, k: int) -> Formulas:
        """The formulas for the whole space or, with c = 0 and k = -1, for the empty set."""
        n, value = self.space.n, combination([(c, DEG)])
        if self.name == "mather":
            return polar_formulas([value if i == 0 else {} for i in range(k + 1)], n)
        if self.name == "segre":
            return segre_formulas([], 0, n, k)
        return {self.key: {} if self.name == "ml-degree" else value}


def require_map(item: Ideal | str, space: Space, generators: Iterable[Poly]) -> None:
    if isinstance(item, str):
        raise Rejected("a map is not an ideal")
    item.require_generators(space, generators, "a map")


def graph_formulas(step: Step, question: Question, graph: Graph) -> Formulas:
    """Checks the graph's maps, in P^n."""
    name, maps, n, k = question.name, graph.maps, graph.space.n, graph.base.k
    h, t = (1,) + (0,) * len(maps), (0, 1) + (0,) * (len(maps) - 1)
    if name == "segre":
        d = segre_level(step, graph)[0]
        return segre_formulas([mixed(h, k - i, (d, 1), i) for i in range(k + 1) if maps], d, n, k)
    if name == "ml-degree":
        require(maps == ["likelihood"], "the graph must have the map likelihood alone")
        return {question.key: mixed(t, graph.dimension, h, 0)}
    if name == "multiplicity":
        require(len(maps) == 1, "the graph must have one map")
        question.require_point(maps[0])
        return {question.key: combination([(1, DEG), (-1, mixed((1, 1), k, h, 0))])}
    require(maps[:1] == ["conormal"], "the first map must be conormal")
    mu = [DEG, *(mixed(h, k - i, t, n - k - 1 + i) for i in range(1, k + 1))]
    if name == "mather":
        return polar_formulas(mu, n)
    require(len(maps) == 2, "the graph must have two maps")
    question.require_point(maps[1])
    return {question.key: combination(term for i in range(max(k, 1)) for term in (
        ((-1) ** i, mu[i]), (-(-1) ** i, mixed((1, 0, 1), k - i, t, n - k - 1 + i))))}


def segre_level(step: Step, graph: Graph) -> Degree:
    """Checks the map of a Segre class. If there is none, any level will do."""
    generators = step.proof.statement.ideal
    require(len(graph.maps) == any(generators), "the graph has the wrong number of maps")
    if not graph.maps:
        return (0,) * graph.space.r
    require_map(graph.maps[0], graph.space, generators)
    return read_level(step, graph)


class Evaluation:
    """Puts the bounds on `deg` and on a graph's numbers into formulas."""

    def __init__(self, deg: Interval, numbers: Numbers) -> None:
        self.deg, self.numbers = deg, numbers

    def ends(self, formula: Formula) -> list[int | None]:
        result: list[int | None] = []
        for side in (False, True):
            ends = [(c, (self.deg if number is None else self.numbers.interval(number))[
                side == (c > 0)]) for number, c in formula.items()]
            known = [c * end for c, end in ends if end is not None]
            result.append(sum(known) if len(known) == len(ends) else None)
        return result

    def intervals(self, formulas: Formulas) -> dict[str, object]:
        return {key: [self.ends(f) for f in entry] if isinstance(entry, list) else self.ends(entry)
                for key, entry in formulas.items()}

    def conclude(self, proof: Proof, formulas: Formulas, space: Space) -> None:
        for key, entry in formulas.items():
            pairs = [self.ends(f) for f in (entry if isinstance(entry, list) else [entry])]
            values = [low for low, high in pairs if low is not None and low == high]
            if len(values) < len(pairs):
                continue
            if key == "segre":
                proof.concluded[key] = listed(values) if any(values) else constant(space, 0)
            else:
                proof.concluded[key] = values if isinstance(entry, list) else values[0]
            if key == "polar":
                c = space.n + 1 - len(values)
                j = max((j for j, mu in enumerate(values) if mu > 0 and c > 0), default=None)
                proof.concluded["dual_dimension"] = -1 if j is None else c - 1 + j
                proof.concluded["dual_degree"] = 0 if j is None else values[j]


def rule_invariant(step: Step) -> Facts:
    proof = step.proof
    question = Question(proof.statement, step.one("name", str))
    proof.only_once(question.name)
    space = question.space
    if "ceiling" not in step:
        require(question.misses_point() or not question.generators, "the field ceiling is missing")
        return plain_values(proof, question, int(not question.generators), space.n)
    ceiling = step.cite("ceiling", Ceiling)
    whole = ceiling.graph.base
    require(not ceiling.graph.maps and whole.units == question.units,
            "the ceiling is not on a subvariety with the statement's units")
    whole.ideal.require_generators(space, question.generators, "ceiling")
    require(all(map(space.is_ample, ceiling.cuts)), "a cut of the ceiling is not ample")
    if whole.k == 0 and ceiling.cycle.integral([]) == 0:
        return plain_values(proof, question, 0, -1)

    graph = step.cite("graph", Graph)
    over = graph.over
    if over is None:
        raise Rejected("the graph is over no subvariety")
    bounds = graph_bounds(step, graph, over)
    if over is not ceiling.graph:
        containment = step.cite("containment", Containment)
        require(containment.inner is whole.ideal and containment.outer is over.base.ideal
                and (over.base.k, over.base.units) == (whole.k, whole.units),
                "the two subvarieties do not match")
        # A ceiling on the smaller subvariety would settle its degree, and not that of Y.
        bounds = [replace(b, exact=False) if isinstance(b, Estimate) and b.graph is over else b
                  for b in bounds if isinstance(b, Estimate) or b.graph is not over]
    if not space.is_projective:
        return toric_segre(step, graph, Numbers([ceiling, *(b for b in bounds if b.graph is over)]),
                           Numbers(b for b in bounds if b.graph is graph))

    formulas = graph_formulas(step, question, graph)
    found = evaluation(question, graph, ceiling, bounds)
    if found is None:
        raise Rejected("the bounds do not show that the graph is over all of Y")
    found.conclude(proof, formulas, space)
    proved = evaluation(question, graph, ceiling,
                        [b for b in bounds if isinstance(b, Ceiling) or not b.guessed])
    if proved is not None and proof.statement.kind != "toric":
        proof.intervals.update(proved.intervals(formulas))
    return []


def evaluation(question: Question, graph: Graph, ceiling: Ceiling,
               bounds: list[Estimate | Ceiling]) -> Evaluation | None:
    """None unless the conditions 2 to 4 hold."""
    k, count = graph.base.k, len(graph.maps)
    low, high = Numbers([ceiling, *(b for b in bounds if b.graph is graph.over)]).interval(
        ((1,),) * k)
    numbers = Numbers(b for b in bounds if b.graph is graph)
    if (k > 0 or graph.tangent) and low < 1:
        return None
    if (graph.tangent or graph.over is not ceiling.graph) and low != high:
        return None
    if question.name == "mather" and count > 1:
        h, t = (1,) + (0,) * count, (0, 1) + (0,) * (count - 1)
        if numbers.interval(number_of([h] * k + [t] * (graph.dimension - k)))[0] != low:
            return None
    return Evaluation((low, high), numbers)


def plain_values(proof: Proof, question: Question, c: int, k: int) -> Facts:
    formulas, exact = question.multiple_of_deg(c, k), Evaluation((1, 1), Numbers([]))
    exact.conclude(proof, formulas, question.space)
    if proof.statement.kind != "toric":
        proof.intervals.update(exact.intervals(formulas))
    return []


def toric_segre(step: Step, graph: Graph, below: Numbers, above: Numbers) -> Facts:
    space, k = graph.space, graph.base.k
    level, basis = segre_level(step, graph), read_basis(step, space)
    cycle, *classes = read_classes(step, space, 1 + (k + 1) * len(graph.maps))
    below.require_fixed(cycle, k, basis, [], 0)
    require(k == 0 or not cycle.is_zero(), "Y may have a smaller dimension")
    for i, g in enumerate(classes):
        above.require_fixed(g, k - i, basis, [(*level, 1)] * i, 1)
    g = reduce(add, classes, constant(space, 0))
    step.proof.concluded["segre"] = cycle - g.twisted(level, space.n - k).over(level)
    return []
