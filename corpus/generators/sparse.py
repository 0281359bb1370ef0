"""Sparse singular sets, taken apart into their pieces in the orbits of the torus."""

from collections.abc import Iterator, Sequence
from itertools import combinations, count, islice

import chow
from case import Case, Dice, distinct, shape
from lattice import Point, index, kernel, rank, volume
from polynomial import Poly, monomial, total

Support = Sequence[int]
DELSARTE = ("orbit by orbit: the exponents are affinely independent, so Kouchnirenko's theorem"
            " holds for any coefficients")


def supports(size: int, least: int) -> Iterator[Support]:
    """Yields each orbit, as the coordinates that are not zero on it."""
    for many in range(least, size + 1):
        yield from combinations(range(size), many)


def restricted(f: Poly, support: Support) -> list[Point]:
    """Returns the exponents of the terms that do not vanish on an orbit."""
    return [tuple(e[k] for k in support) for e in f.terms if sum(e[k] for k in support) == sum(e)]


def differences(points: Sequence[Point]) -> list[list[int]]:
    return [[a - b for a, b in zip(p, points[0])] for p in points[1:]]


def binomial_class(ideal: Sequence[Poly]) -> chow.Class:
    """Returns c_SM for monomials and differences of monomials.

    In an orbit they cut out cosets of a subtorus, and the class of each is that of its closure.
    """
    n = ideal[0].size - 1
    csm = [0] * (n + 1)
    for support in supports(n + 1, 1):
        parts = [restricted(f, support) for f in ideal]
        if all(len(part) != 1 for part in parts):
            rows = [row for part in parts for row in differences(part)]
            weights = kernel([row[1:] for row in rows], len(support) - 1)
            degree = volume([(0,) * len(weights), *zip(*weights)]) if weights else 1
            csm[n - len(weights)] += index(rows) * degree
    return csm


def delsarte_euler(f: Poly, orbits: Iterator[Support], torus: int) -> int:
    """Returns chi of a hypersurface in some orbits, modulo a torus of the given rank."""
    euler = 0
    for support in orbits:
        dimension, points = len(support) - torus, restricted(f, support)
        if not points:
            euler += dimension == 0
        elif len(points) == dimension + 1 and dimension > 0:
            euler += index(differences(points)) * (1 if dimension % 2 else -1)
    return euler


def word(dice: Dice, size: int, degree: int) -> Poly:
    letters = [dice.below(size) for _ in range(degree)]
    return monomial(letters.count(k) for k in range(size))


def is_independent(f: Poly, terms: int) -> bool:
    return len(f.terms) == terms and rank(differences(list(f.terms))) == terms - 1


def uses_all(forms: Sequence[Poly]) -> bool:
    return all(any(e[k] for f in forms for e in f.terms) for k in range(forms[0].size))


def binomial_ideals(n: int, generators: int) -> Iterator[Case]:
    for draw in count():
        name = f"binomials-p{n}-{generators}-{draw}"
        dice = Dice(name)
        degrees = [2 + dice.below(2) for _ in range(generators)]
        ideal = [word(dice, n + 1, d) - word(dice, n + 1, d) * int(k < 2 or dice.below(3) > 0)
                 for k, d in enumerate(degrees)]
        if all(f.terms for f in ideal) and uses_all(ideal):
            yield Case(name, ["sparse", "binomial"],
                       "orbit by orbit: cosets of subtori, whose degrees are volumes",
                       ideal, binomial_class(ideal))


def delsarte(space: str, size: int, top: int) -> Iterator[Case]:
    projective = space == "projective"
    for draw in count():
        name = f"delsarte-{space}-{size}-{top}-{draw}"
        dice, terms = Dice(name), size + 1 - projective
        f = total(word(dice, size, top if projective or k == 0 else dice.below(top + 1))
                  * dice.nonzero(9) for k in range(terms))
        if is_independent(f, terms) and uses_all([f]):
            orbits = supports(size, size if space == "torus" else int(projective))
            yield Case(name, ["sparse", "delsarte", space], DELSARTE, [f], space=space,
                       euler=delsarte_euler(f, orbits, int(projective)))


def cases() -> Iterator[Case]:
    for n, generators, many in [
            (3, 2, 60), (3, 3, 40), (4, 2, 40), (4, 3, 60), (4, 4, 30), (5, 3, 40)]:
        yield from islice(distinct(binomial_ideals(n, generators), shape), many)
    for space, size, top, many in [
            ("projective", 3, 6, 25), ("projective", 4, 4, 35), ("projective", 5, 3, 30),
            ("affine", 2, 6, 25), ("affine", 3, 4, 35), ("affine", 4, 3, 20),
            ("torus", 2, 7, 15), ("torus", 3, 4, 15)]:
        yield from islice(distinct(delsarte(space, size, top), shape), many)
