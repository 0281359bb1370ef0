"""Floors and ceilings on a graph, and the classes that they fix."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from operator import add

from ..arithmetic.classes import Class, constant, segre_from_degrees
from ..arithmetic.components import Cycle
from ..arithmetic.derivations import Derivation
from ..arithmetic.matrices import inverse
from ..arithmetic.polynomials import Poly, padded
from ..arithmetic.primes import small_prime
from ..arithmetic.residues import Point, Residues, read_points
from ..arithmetic.spaces import Degree, Space
from ..format.rings import Ring, read_class
from ..limits import METER, Rejected, require
from ..rules.degrees import known_codimension
from ..rules.facts import Facts, Ideal, Segre
from ..rules.steps import Step
from .graph import Graph, GraphRelations

Number = tuple[Degree, ...]  # Nef classes, in order.
Interval = tuple[int, int | None]


def number_of(classes: Iterable[Degree]) -> Number:
    return tuple(sorted(classes))


@dataclass(frozen=True)
class Estimate:
    """What a floor or trials say of some numbers of a graph."""

    graph: Graph
    lower: list[tuple[Number, int]]
    guessed: bool
    exact: bool  # Whether these are upper bounds too.


@dataclass(frozen=True)
class Ceiling:
    graph: Graph
    cuts: list[Degree]
    cycle: Cycle


class Numbers:
    """Merges the bounds on one graph."""

    def __init__(self, bounds: Iterable[Estimate | Ceiling]) -> None:
        self.bounds = list(bounds)
        self.known: dict[Number, Interval] = {}

    def interval(self, number: Number) -> Interval:
        if number not in self.known:
            lower, upper = [0], []
            for bound in self.bounds:
                METER.charge(10 + 4 * len(number))
                if isinstance(bound, Estimate):
                    METER.charge(len(bound.lower))
                    values = [value for key, value in bound.lower if key == number]
                    lower += values
                    upper += values if bound.exact else []
                elif Counter(bound.cuts) <= Counter(number):
                    rest = Counter(number) - Counter(bound.cuts)
                    upper.append(bound.cycle.integral(rest.elements()))
            require(all(max(lower) <= value for value in upper), "the bounds on a number cross")
            self.known[number] = max(lower), min(upper, default=None)
        return self.known[number]

    def require_fixed(self, c: Class, dimension: int, basis: list[Degree],
                      others: list[Degree], maps: int) -> None:
        """The class, of this dimension, is the push-forward of the other classes on the graph."""
        space = c.space
        require(all(sum(e) == space.n - dimension for e in c.terms), "a class has the wrong degree")
        for picks, factor in nonzero_products(basis, dimension, constant(space, 1)):
            value = (c * factor).integral()
            number = number_of([*(a + (0,) * maps for a in picks), *others])
            require(self.interval(number) == (value, value), "the bounds do not fix a class")


def nonzero_products(basis: list[Degree], count: int,
                     start: Class) -> Iterator[tuple[list[Degree], Class]]:
    if start.is_zero():
        return
    if count == 0:
        yield [], start
        return
    for k, a in enumerate(basis):
        for picks, result in nonzero_products(basis[k:], count - 1, start.times(a)):
            yield [a, *picks], result


def rule_graph_floor(step: Step) -> Facts:
    graph = step.cite("graph", Graph)
    base, ring, count = graph.base, graph.ring, graph.space.variables
    cuts = ring.forms(step, "cuts")
    require(len(cuts) == graph.dimension, "there must be K cuts")
    classes = ring.nef_classes([list(ring.degree_of(cut)) for cut in cuts], "cuts")
    residues, coordinates = read_points(step, small_prime(step), count + graph.parameters)
    top, bottom = (base.ideal.ring.form(step.one(key, str), key)
                   for key in ("numerator", "denominator"))
    a = base.ideal.ring.degree_of(top)
    require(a == base.ideal.ring.degree_of(bottom) and graph.space.is_ample(a),
            "the numerator and the denominator are not of one ample class")

    x = Point(residues, coordinates[:count])
    require(residues.coprime([x.value(bottom)]), "the denominator is 0 at a point")
    require(x.value(top) == residues.dot([residues.t], [x.value(bottom)]), "the ratio is not t")
    require(all(residues.coprime([coordinates[k]]) for k in base.units), "a unit is 0 at a point")
    point = GraphPoint(graph, residues, coordinates)
    require(all(residues.coprime(point.at.coordinates[k] for k in fibre) for fibre in ring.fibres),
            "a map is not defined at a point")
    equations = [graph.lifted(f) for f in base.equations + cuts]
    require(not any(map(point.at.value, equations)), "the points do not solve an equation")
    require(residues.has_rank([point.gradient(f) for f in equations], len(equations)),
            "a solution is not simple")
    rows = [list(map(x.value, row)) for row in base.ideal.coefficients(base.rows)]
    require(residues.has_rank(rows, len(base.ideal.generators)), "a point may lie off Y")
    return [Estimate(graph, [(number_of(classes), residues.size)], False, False)]


class GraphPoint:
    """A point of the x and z, with each y set to its F."""

    def __init__(self, graph: Graph, residues: Residues, coordinates: list[int]) -> None:
        count, ys = graph.space.variables, len(graph.ring.names)
        self.free = [*range(count), *range(ys, graph.variables)]
        self.slopes: dict[int, list[int]] = {}  # The gradient of each y, by the free variables.
        # The F of a map use only the y of earlier ones, so nothing is evaluated too early.
        self.at = Point(residues, coordinates[:count] + [0] * (ys - count) + coordinates[count:])
        for i, fibre in enumerate(graph.ring.fibres):
            for k, f in zip(fibre, graph.polynomials(i)):
                self.at.coordinates[k], self.slopes[k] = self.at.value(f), self.gradient(f)

    def gradient(self, f: Poly) -> list[int]:
        """By the chain rule."""
        partial_derivatives = self.at.gradient(f)
        inner = [k for k in self.slopes if partial_derivatives[k]]
        return [self.at.ring.dot([partial_derivatives[j] for j in (k, *inner)],
                                 [1, *(self.slopes[j][place] for j in inner)])
                for place, k in enumerate(self.free)]


def rule_graph_ceiling(step: Step) -> Facts:
    relations = step.cite("relations", GraphRelations)
    graph, ring = relations.graph, relations.graph.ring
    cuts = ring.forms(step, "cuts")
    require(len(cuts) <= graph.dimension, "there are more than K cuts")
    classes = ring.nef_classes([list(ring.degree_of(cut)) for cut in cuts], "cuts")
    generators = [padded(g, len(ring.names)) for g in graph.base.ideal.generators]
    monomials = Derivation(step, ring, generators + relations.relations + cuts).monomials()
    size = ring.dimension - graph.dimension + len(cuts)
    return [Ceiling(graph, classes, Cycle(monomials, ring, size))]


def graph_bounds(step: Step, *graphs: Graph) -> list[Estimate | Ceiling]:
    result: list[Estimate | Ceiling] = [
        step.fact(name, Ceiling) if step.gives(name, Ceiling) else step.fact(name, Estimate)
        for name in step.many("bounds", str)]
    require(all(bound.graph in graphs for bound in result), "a bound is on another graph")
    return result


def read_level(step: Step, graph: Graph) -> Degree:
    return graph.ring.nef_classes([[*step.many("level", int), 1]], "level")[0][:-1]


def read_basis(step: Step, space: Space) -> list[Degree]:
    basis = Ring(space).nef_classes(step.rows("basis", int), "basis")
    require(len(basis) == space.r and inverse(basis)[0] != 0, "basis is not r independent classes")
    return basis


def read_classes(step: Step, space: Space, count: int) -> list[Class]:
    values = step.one("classes", list)
    require(len(values) == count, f"classes must have {count} entries")
    return [read_class(value, space, space.is_projective) for value in values]


def rule_graph_degrees(step: Step) -> Facts:
    graph = step.cite("graph", Graph)
    ideal, space = graph.maps[0] if graph.maps else "", graph.space
    if graph.over or len(graph.maps) != 1 or not isinstance(ideal, Ideal):
        raise Rejected("the graph is not that of one ideal over its whole space")
    level, basis = read_level(step, graph), read_basis(step, space)
    classes, numbers = read_classes(step, space, space.n + 1), Numbers(graph_bounds(step, graph))
    free = known_codimension(step, ideal.require_proper()) + ("codimension" not in step)
    for i, g in enumerate(classes):
        if i < free:
            require((g - constant(space, 1).times(*[level] * i)).is_zero(), f"G_{i} is not a^{i}")
        else:
            numbers.require_fixed(g, space.n - i, basis, [(*level, 1)] * i, 1)
    return [Segre(ideal, segre_from_degrees(reduce(add, classes), level))]
