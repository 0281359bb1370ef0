"""Matrix Schubert varieties, in the projective space of the entries that their minors use."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations, permutations

from case import Case, distinct, shape
from polynomial import Poly, minors, variables

Permutation = tuple[int, ...]


def swapped(w: Permutation, i: int, j: int) -> Permutation:
    return tuple(w[j] if k == i else w[i] if k == j else w[k] for k in range(len(w)))


def length(w: Permutation) -> int:
    return sum(a > b for a, b in combinations(w, 2))


@cache
def degree(w: Permutation) -> int:
    """Returns the Schubert polynomial at 1, by the transition of Lascoux and Schützenberger."""
    if length(w) == 0:
        return 1
    r = max(k for k in range(len(w) - 1) if w[k] > w[k + 1])
    v = swapped(w, r, max(k for k in range(r, len(w)) if w[k] < w[r]))
    covers = (swapped(v, q, r) for q in range(r))
    return degree(v) + sum(degree(u) for u in covers if length(u) == length(w))


def conditions(w: Permutation) -> list[tuple[int, int, int]]:
    """Returns the rows, columns and largest rank of each corner in Fulton's essential set."""
    boxes = {(i, j) for i in range(len(w)) for j in range(w[i]) if w.index(j) > i}
    return [(i + 1, j + 1, sum(c <= j for c in w[:i + 1])) for i, j in sorted(boxes)
            if (i + 1, j) not in boxes and (i, j + 1) not in boxes]


def variety(w: Permutation) -> Case | None:
    """Leaves out the entries that must be zero, and those that no minor holds."""
    size, corners = len(w), conditions(w)
    x = variables(size * size)
    zero = {i * size + j for p, q, r in corners if r == 0 for i in range(p) for j in range(q)}
    if len({i * size + j for p, q, _ in corners for i in range(p) for j in range(q)} - zero) > 12:
        return None
    entries: Sequence[Poly] = [v * int(k not in zero) for k, v in enumerate(x)]
    forms = [f for p, q, r in corners
             for f in minors([entries[i * size:i * size + q] for i in range(p)], r + 1)]
    used = [k for k in range(size * size) if any(e[k] for f in forms for e in f.terms)]
    if len(used) < 4 or len(forms) > 16:
        return None
    terms = {tuple((tuple(e[k] for k in used), c) for e, c in f.terms.items()): 0 for f in forms}
    values = {"dimension": len(used) - 1 - length(w) + len(zero), "degree": degree(w)}
    small = len(used) <= 6
    return Case("schubert-" + "".join(str(k + 1) for k in w), ["matrix-schubert"],
                "chi counts the points that the torus fixes, which are the coordinate points"
                + "; the codimension is the length, and the degree the Schubert polynomial at 1"
                * small, [Poly(len(used), f) for f in terms], euler=len(used),
                values=values if small else {})


def cases() -> Iterator[Case]:
    every = (variety(w) for size in (3, 4, 5, 6) for w in permutations(range(size)))
    yield from distinct((case for case in every if case), shape)
