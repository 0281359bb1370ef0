"""Graph hypersurfaces of series-parallel graphs, from their classes in the Grothendieck ring.

The class of the complement in affine space is a polynomial in L. Aluffi and Marcolli give its
change under each of the operations that build these graphs.
"""

from collections.abc import Iterator
from itertools import combinations, islice

from arrangements import Edges
from case import Case, distinct, shape
from polynomial import Poly, variables
from two_loop import forests

(L,) = variables(1)


def without(edges: Edges, k: int) -> Edges:
    return [*edges[:k], *edges[k + 1:]]


def contracted(edges: Edges, k: int) -> Edges:
    a, b = edges[k]
    return [(a if i == b else i, a if j == b else j) for i, j in without(edges, k)]


def is_bridge(edges: Edges, k: int) -> bool:
    reached = {edges[k][0]}
    for _ in edges:
        reached |= {v for edge in without(edges, k) if reached & set(edge) for v in edge}
    return edges[k][1] not in reached


def complement(edges: Edges) -> Poly:
    for k, (a, b) in enumerate(edges):
        if a == b:
            return (L - 1) * complement(without(edges, k))
        # Of two edges in series, only the sum of the variables occurs.
        if is_bridge(edges, k) or sum(edge.count(a) for edge in edges) == 2 \
                or sum(edge.count(b) for edge in edges) == 2:
            return L * complement(contracted(edges, k))
    for k, twin in combinations(range(len(edges)), 2):
        if set(edges[k]) == set(edges[twin]):
            single = without(edges, twin)
            if is_bridge(single, k):
                return L * (L - 1) * complement(contracted(single, k))
            return ((L - 2) * complement(single) + (L - 1) * complement(without(single, k))
                    + L * complement(contracted(single, k)))
    assert not edges, "the graph is not series-parallel"
    return L ** 0


def case(edges: Edges) -> Case:
    # The projective complement has the class over L - 1, whose value at 1 is the derivative.
    off = sum(e[0] * int(c) for e, c in complement(edges).terms.items())
    return Case("series-parallel-" + "-".join(f"{a}{b}" for a, b in sorted(edges)),
                ["graph-hypersurface", "series-parallel"],
                "Aluffi and Marcolli's recursion for the class in the Grothendieck ring",
                [forests(edges, [])], euler=len(edges) - off)


def grown(edges: Edges) -> Iterator[Edges]:
    new = 1 + max(v for edge in edges for v in edge)
    for k, (a, b) in enumerate(edges):
        yield [*edges, (a, b)]
        yield [*without(edges, k), (a, new), (b, new)]


def cases() -> Iterator[Case]:
    graphs: list[Edges] = [[(0, 1), (0, 1)]]
    for size in range(3, 9):
        every = ((g, case(g)) for old in graphs for g in grown(old))
        kept = list(islice(distinct(every, lambda pair: shape(pair[1])), 70))
        graphs = [g for g, _ in kept]
        if size >= 5:
            yield from (found for _, found in kept if found.ideal[0].degree() > 1)
