"""Subvarieties, the graphs over them, and their relations."""

from dataclasses import dataclass

from ..arithmetic.polynomials import (Poly, derivative, involves, negated, padded, replaced, times,
                                      total, variable)
from ..arithmetic.spaces import Degree
from ..format.document import Fields, chosen_key, is_increasing
from ..format.grammar import numbered, parse_poly, symbols
from ..format.rings import Ring
from ..limits import Rejected, require
from ..rules.facts import Facts, Ideal, Relations, without
from ..rules.steps import Step


@dataclass(frozen=True, eq=False)
class Subvariety:
    ideal: Ideal
    k: int
    equations: list[Poly]  # The q, in the x.
    rows: list[Poly]  # The equations as written and the syzygies, linear in the y.
    units: list[int]


class Graph:
    """A map is an ideal, or the name of a tangent map. Two graphs are equal only as one step."""

    def __init__(self, base: Subvariety, maps: list[Ideal | str], over: "Graph | None") -> None:
        self.base, self.maps = base, maps
        self.over = over if maps else self
        self.space = space = base.ideal.space
        self.tangent = any(isinstance(item, str) for item in maps)
        self.parameters = len(base.equations) * self.tangent
        self.dimension = space.n - 1 if self.tangent else base.k
        flat: list[Degree] = [(0,)] * space.variables
        self.ring = Ring(space, *(flat if isinstance(item, str) else item.classes for item in maps))
        self.variables = len(self.ring.names) + self.parameters  # The x, the y and the z.

    def lifted(self, f: Poly) -> Poly:
        return padded(f, self.variables)

    def polynomials(self, index: int) -> list[Poly]:
        """The F of a map. A likelihood after the conormal map is written in that map's y."""
        item, count = self.maps[index], self.space.variables
        if isinstance(item, Ideal):
            return [self.lifted(f) for f in item.generators]
        xs, ys, zs = ([variable(self.variables, k) for k in indices] for indices in (
            range(count), self.ring.fibres[0], range(len(self.ring.names), self.variables)))
        normal = ys if index else [
            total(times(z, self.lifted(derivative(q, k))) for z, q in zip(zs, self.base.equations))
            for k in range(count)]
        return normal if item == "conormal" else list(map(times, xs, normal))


@dataclass(frozen=True)
class GraphRelations:
    graph: Graph
    relations: list[Poly]


def rule_subvariety(step: Step) -> Facts:
    ideal = step.ideal()
    k = step.index("dimension", ideal.n + 1)
    rows = ideal.bundle.forms(step, "equations")
    require(len(rows) == ideal.n - k, "there must be n - k equations")
    equations = [ideal.substituted(row) for row in rows]
    if "syzygies" in step:
        syzygies = step.cite("syzygies", Relations)
        require(syzygies.ideal is ideal, "the syzygies are of another ideal")
        rows += syzygies.relations
    require(all(ideal.bundle.degree_of(row)[-1] == 1 for row in rows),
            "an equation or a syzygy is not linear in the y")
    units = step.many("units", int) if "units" in step and ideal.space.is_projective else []
    require(is_increasing(units, ideal.n + 1), "units must list increasing indices of variables")
    return [Graph(Subvariety(ideal, k, equations, rows, units), [], None)]


def read_map(step: Step, fields: Fields) -> Ideal | str:
    key = chosen_key(fields, "ideal", "tangent")
    name = fields.one(key, str)
    fields.close()
    return step.fact(name, Ideal) if key == "ideal" else name


def rule_graph(step: Step) -> Facts:
    maps = [read_map(step, fields) for fields in step.objects("maps")]
    over = step.cite("over", Graph) if "over" in step else None
    if over and maps and not over.maps:
        base = over.base
    elif not over and maps and isinstance(maps[0], Ideal):
        base = Subvariety(Ideal(maps[0].space, []), maps[0].n, [], [], [])
    else:
        raise Rejected("a graph needs a map, and a subvariety unless the first map is an ideal")
    space = base.ideal.space
    for index, item in enumerate(maps):
        if isinstance(item, Ideal):
            require(item.space is space and bool(item.generators),
                    "the ideal of a map lies in another space, or has no generator")
        else:
            require(space.is_projective and base.k < space.n, "a tangent map needs P^n and c >= 1")
            start = maps[:min(index + 1, 3)]
            require(start in (["conormal"], ["conormal", "likelihood"])
                    or start == ["likelihood"] and len(base.units) == space.variables,
                    "a tangent map is unknown or out of place")
    return [Graph(base, maps, over)]


def rule_graph_relations(step: Step) -> Facts:
    graph = step.cite("graph", Graph)
    relations = graph.ring.forms(step, "relations")
    identities = step.rows("identities", str) if "identities" in step else [[]] * len(relations)
    require(len(identities) == len(relations), "each relation needs a list in identities")
    names = numbered([*graph.ring.names, *symbols("z", graph.parameters)])
    generators = [negated(graph.lifted(g)) for g in graph.base.ideal.generators]
    maps = [(fibre, graph.polynomials(i)) for i, fibre in enumerate(graph.ring.fibres)]
    for k, (relation, texts) in enumerate(zip(relations, identities)):
        rest = graph.lifted(relation)
        if texts:
            factors = [parse_poly(text, names) for text in texts]
            require(len(factors) == 1 + len(generators), f"identity {k} has the wrong length")
            require(len(factors[0]) == 1 and not involves(
                factors[0], without(range(graph.variables), *graph.base.units)),
                f"identity {k} does not begin with one term in the units")
            rest = total(map(times, factors, [rest, *generators]))
        for fibre, values in reversed(maps):
            rest = replaced(rest, fibre, values)
        require(not rest, f"relation {k} does not vanish")
    return [GraphRelations(graph, relations)]
