"""Smooth projective toric varieties, given by a grading. A set of variables is a bit set."""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import cache, reduce
from itertools import combinations, product
from operator import mul, sub

from ..limits import MAX_DIMENSION, METER, Rejected, require, within
from .matrices import inverse
from .polynomials import Monomial

Degree = tuple[int, ...]  # A divisor class.


def members_of(bit_set: int) -> list[int]:
    return [k for k in range(bit_set.bit_length()) if bit_set >> k & 1]


def dot(a: Sequence[int], b: Sequence[int]) -> int:
    return sum(map(mul, a, b))


class Factor:
    """A connected part of a grading. Its own degrees have only its own coordinates."""

    def __init__(self, coordinates: list[int], degrees: Sequence[Degree], theta: Degree) -> None:
        self.coordinates = coordinates
        self.theta = self.part(theta)
        self.degrees = {k: self.part(a) for k, a in enumerate(degrees) if any(self.part(a))}
        self.n = len(self.degrees) - len(coordinates)
        self.is_projective = set(self.degrees.values()) == {(1,)}
        self.integrals: dict[tuple[int, Monomial], int] = {}
        # For each vertex and variable in it, the linear function that gives its coefficient.
        self.vertices: dict[int, dict[int, Degree]] = {}
        if self.is_projective:
            require(self.theta[0] > 0, "ample is not positive")
            self.vertices = {1 << k: {k: (1,)} for k in self.degrees}
        else:
            self.walk(self.first_vertex())
            require(len(self.degrees) == 1 or not reduce(int.__and__, self.vertices),
                    "a variable is in every vertex")
        self.walls = {wall for walls in self.vertices.values() for wall in walls.values()}

    def part(self, a: Sequence[int]) -> Degree:
        return tuple(a[i] for i in self.coordinates)

    def solved(self, chosen: Sequence[int]) -> tuple[int, dict[int, Degree]]:
        """The absolute determinant of these variables' degrees, and that times their inverse."""
        d, rows = inverse(list(zip(*(self.degrees[k] for k in chosen))))
        return abs(d), {k: tuple(c if d > 0 else -c for c in row) for k, row in zip(chosen, rows)}

    def first_vertex(self) -> int:
        kinds = {a: k for k, a in self.degrees.items()}
        for chosen in combinations(kinds.values(), len(self.coordinates)):
            d, walls = self.solved(chosen)
            if d and all(dot(wall, self.theta) >= 0 for wall in walls.values()):
                return sum(1 << k for k in chosen)
        raise Rejected("the space has no vertex")

    def walk(self, start: int) -> None:
        waiting = [start]
        while waiting:
            vertex = waiting.pop()
            if vertex in self.vertices:
                continue
            d, walls = self.solved(members_of(vertex))
            METER.charge(len(self.degrees) * len(walls) * (20 + len(walls)))
            require(d == 1, "the determinant at a vertex is not 1 or -1")
            require(all(dot(wall, self.theta) > 0 for wall in walls.values()),
                    "a coefficient of ample at a vertex is not positive")
            self.vertices[vertex] = walls
            for k, a in self.degrees.items():
                ratios = [(Fraction(dot(wall, self.theta), dot(wall, a)), j)
                          for j, wall in walls.items() if dot(wall, a) > 0]
                require(bool(ratios), "the space is not complete")
                waiting.append(vertex & ~(1 << min(ratios)[1]) | 1 << k)

    def vertex_outside(self, chosen: int) -> int:
        """A vertex with none of these variables, or 0 if they are irrelevant."""
        METER.charge(len(self.vertices) // 4)
        return next((vertex for vertex in self.vertices if not vertex & chosen), 0)

    def integral(self, e: Monomial, chosen: int = 0) -> int:
        """Of a monomial in this factor's `h`, times the degrees of the chosen variables."""
        if sum(e) + chosen.bit_count() != self.n:
            return 0
        if self.is_projective:
            return 1
        if (chosen, e) not in self.integrals:
            METER.charge(20 * len(e))
            vertex = self.vertex_outside(chosen)
            value = int(vertex > 0)
            if vertex and any(e):
                i = next(i for i, x in enumerate(e) if x)
                rest = (*e[:i], e[i] - 1, *e[i + 1:])
                value = sum(wall[i] * self.integral(rest, chosen | 1 << k)
                            for k, wall in self.vertices[vertex].items() if wall[i])
            self.integrals[chosen, e] = value
        return self.integrals[chosen, e]


class Space:
    """Two spaces are equal only if they are the same object: `projective` keeps its results."""

    def __init__(self, degrees: list[Degree], theta: Degree) -> None:
        self.degrees = degrees
        self.variables, self.r = len(degrees), len(theta)
        self.n = self.variables - self.r
        require(self.r >= 1 and all(len(a) == self.r and any(a) for a in degrees),
                "each variable needs a non-zero degree, as long as ample")
        parts = [{i} for i in range(self.r)]
        for a in degrees:
            joined = [part for part in parts if any(a[i] for i in part)]
            parts = [part for part in parts if part not in joined] + [set().union(*joined)]
        self.factors = [Factor(sorted(part), degrees, theta) for part in sorted(parts, key=min)]
        self.is_product = all(factor.is_projective for factor in self.factors)
        self.is_projective = self.is_product and self.r == 1
        self.theta = (1,) * self.r if self.is_product else theta

    def coefficients(self, a: Degree) -> list[int]:
        """All those that a divisor class has at the vertices, in a fixed order."""
        return [dot(wall, factor.part(a)) for factor in self.factors for wall in factor.walls]

    def is_nef(self, a: Degree) -> bool:
        return min(self.coefficients(a)) >= 0

    def is_ample(self, a: Degree) -> bool:
        return min(self.coefficients(a)) > 0

    def is_irrelevant(self, chosen: int) -> bool:
        return not all(factor.vertex_outside(chosen) for factor in self.factors)

    def vertices(self) -> list[int]:
        METER.charge(20 * math.prod(len(factor.vertices) for factor in self.factors))
        return [sum(parts) for parts in product(*(factor.vertices for factor in self.factors))]


@cache
def projective(n: int) -> Space:
    return Space([(1,)] * (within(n, MAX_DIMENSION, "the dimension") + 1), (1,))


def difference(a: Degree, b: Degree) -> Degree:
    return tuple(map(sub, a, b))
