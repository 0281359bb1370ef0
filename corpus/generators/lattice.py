"""Exact linear algebra, and volumes of lattice polytopes."""

from collections.abc import Iterable, Sequence
from itertools import combinations
from math import gcd

Point = tuple[int, ...]


def _eliminate(matrix: Iterable[Sequence[int]]) -> tuple[int, int]:
    """Returns the rank and the last pivot, with its sign, of Bareiss's elimination."""
    rows = [list(row) for row in matrix]
    found, last, sign = 0, 1, 1
    while rows and rows[0]:
        k = next((i for i, row in enumerate(rows) if row[0]), None)
        if k is None:
            rows = [row[1:] for row in rows]
            continue
        pivot = rows.pop(k)
        rows = [[(a * pivot[0] - row[0] * b) // last for a, b in zip(row[1:], pivot[1:])]
                for row in rows]
        found, last, sign = found + 1, pivot[0], -sign if k % 2 else sign
    return found, sign * last


def rank(matrix: Iterable[Sequence[int]]) -> int:
    return _eliminate(matrix)[0]


def simplex_volume(points: Sequence[Point]) -> int:
    """Returns n! times the oriented volume of n + 1 points of Z^n."""
    found, pivot = _eliminate((1, *p) for p in points)
    return pivot if found == len(points) else 0


def volume(points: Iterable[Point]) -> int:
    """Returns n! times the volume of a convex hull of full dimension, by placing each point."""
    ordered = sorted(set(points))
    first: list[Point] = []
    for p in ordered:
        if rank((1, *q) for q in [*first, p]) > len(first):
            first.append(p)
    # Each facet of the boundary, with the sign of the side on which the polytope lies.
    boundary: dict[tuple[Point, ...], int] = {}

    def attach(simplex: Sequence[Point]) -> int:
        for facet in combinations(sorted(simplex), len(simplex) - 1):
            if boundary.pop(facet, None) is None:
                apex = next(q for q in simplex if q not in facet)
                boundary[facet] = simplex_volume([*facet, apex])
        return abs(simplex_volume(simplex))

    result = attach(first)
    for p in ordered:
        seen = [f for f, side in boundary.items() if side * simplex_volume([*f, p]) < 0]
        result += sum(attach([*facet, p]) for facet in seen)
    return result


def kernel(rows: Sequence[Sequence[int]], size: int) -> list[list[int]]:
    """Returns a basis of the integer vectors that the rows send to 0, by Euclid's algorithm."""
    rest = [[*(row[k] for row in rows), *(int(i == k) for i in range(size))] for k in range(size)]
    for k in range(len(rows)):
        while len(live := sorted((v for v in rest if v[k]), key=lambda v: abs(v[k]))) > 1:
            times = live[1][k] // live[0][k]
            live[1][:] = [a - times * b for a, b in zip(live[1], live[0])]
        rest = [v for v in rest if not v[k]]
    return [v[len(rows):] for v in rest]


def index(rows: Sequence[Sequence[int]]) -> int:
    """Returns the index of the rows' lattice among the integer vectors of its span."""
    size = rank(rows)
    columns = range(len(rows[0])) if rows else ()
    return gcd(*(simplex_volume([(0,) * size, *(tuple(row[k] for k in keep) for row in some)])
                 for some in combinations(rows, size) for keep in combinations(columns, size)))
