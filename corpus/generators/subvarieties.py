"""Polar degrees, local invariants, likelihood degrees and Segre classes in a subvariety."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations_with_replacement
from math import comb, gcd, prod

import chow
import determinantal
import intersections
import matroids
import toric
from case import Case, label, partitions
from polynomial import Poly, monomial, total, variables
from singularities import superelliptic


def piene(numbers: Sequence[int]) -> list[int]:
    """Turns polar degrees into the coefficients of the Chern-Mather class, and those back."""
    k = len(numbers) - 1
    return [sum((-1) ** i * comb(k + 1 - i, j - i) * numbers[i] for i in range(j + 1))
            for j in range(k + 1)]


def polar(name: str, tags: Sequence[str], source: str, ideal: Sequence[Poly],
          degrees: list[int]) -> Case:
    n, last = ideal[0].size - 1, max(i for i, mu in enumerate(degrees) if mu)
    codimension = n + 1 - len(degrees)
    return Case(f"polar-{name}", ["polar", *tags], source, ideal, values={
        "mather": [0] * codimension + piene(degrees), "polar": degrees, "ed_degree": sum(degrees),
        "dual_dimension": codimension - 1 + last, "dual_degree": degrees[last]})


def local(name: str, source: str, ideal: Sequence[Poly], point: Sequence[int], multiplicity: int,
          obstruction: int, space: str = "projective") -> Case:
    return Case(f"local-{name}", ["local", space], source, ideal, point=point, space=space,
                values={"multiplicity": multiplicity, "euler_obstruction": obstruction})


def plane_curves() -> Iterator[Case]:
    for d in range(3, 7):
        for a in range(2, d):
            for roots in partitions(d, d):
                points = [(a, m) for m in roots] + [(d - a, d)]
                dual = d * (d - 1) - sum((p - 1) * (q - 1) + min(p, q) - 1 for p, q in points)
                curve = superelliptic(a, roots)
                # With a common factor the curve is reducible, but it still has no line.
                yield polar(curve.id, ["plane-curve"], "Plücker's formula, with Teissier's"
                            " correction mu + m - 1 at each singular point", curve.ideal, [d, dual])


def smooth_varieties() -> Iterator[Case]:
    for case in [*intersections.cases(), *toric.cases(), *determinantal.cases()]:
        plain = not {"mixed-coordinates", "large-coefficients"} & set(case.tags)
        if "smooth" in case.tags and plain and case.csm and case.size <= 6 and len(case.ideal) <= 3:
            degrees = piene(case.csm[next(k for k, c in enumerate(case.csm) if c):])
            if len(degrees) > 1 and sum(degrees) <= 60:
                yield polar(case.id, ["smooth"], "Piene's formula on the Chern class: "
                            + case.source, case.ideal, degrees)


def brieskorn_points() -> Iterator[Case]:
    for size, top in (2, 7), (3, 5), (4, 3):
        for exponents in combinations_with_replacement(range(2, top + 1), size):
            point = [k - 1 for k in range(size)]
            f = total((x - c) ** a for x, c, a in zip(variables(size), point, exponents))
            section = prod(a - 1 for a in exponents[:-1])
            yield local(f"brieskorn-{label(exponents)}", "the least exponent, and Dubson's formula"
                        f" with the Milnor number {section} of a general section", [f], point,
                        exponents[0], 1 - section if size % 2 else 1 + section, "affine")


def fermat(size: int, degree: int, power: int = 0) -> Poly:
    """Forms of one degree, for the powers 0, 1, .., meet transversally (Vandermonde)."""
    return total((k + 1) ** power * x ** degree for k, x in enumerate(variables(size)))


def cone_points() -> Iterator[Case]:
    for n, d, many in [(2, 2, 1), (2, 3, 1), (2, 4, 1), (2, 5, 1), (3, 2, 1), (3, 3, 1), (3, 2, 2),
                       (4, 2, 1), (4, 2, 2), (5, 2, 1)]:
        base = [fermat(n + 1, d, k) for k in range(many)]
        ideal = [Poly(n + 2, (((*e, 0), c) for e, c in f.terms.items())) for f in base]
        euler = (chow.intersection_chern(n, [d] * many)[n]
                 - chow.intersection_chern(n, [d] * many + [1])[n])
        yield local(f"cone-over-{label([d] * many)}-in-p{n}", "the degree of the smooth base, and"
                    " its chi without a hyperplane section", ideal, [0] * (n + 1) + [1],
                    d ** many, euler)


def relative_segre_classes() -> Iterator[Case]:
    for n in 3, 4, 5:
        x = variables(n + 1)
        for d in 2, 3, 4:
            for c in range(n // 2 + 1, n + 1):
                y = total(x[k] * x[n - k] ** (d - 1) for k in range(n + 1 - c)) + total(
                    v ** d for v in x[:c])
                yield Case(f"linear-{n - c}-in-degree-{d}-of-p{n}", ["relative-segre"],
                           "Y is smooth along X, so the class is the inverse of the normal bundle",
                           x[:c], inside=[y], values={"segre": chow.times(
                               n, chow.term(n, 1, c), [1, d], chow.binomial(n, 1, -c))})
            for cuts in [2], [3], [1, 2]:
                yield Case(f"section-{label(cuts)}-of-degree-{d}-in-p{n}", ["relative-segre"],
                           "X is cut from Y by a regular sequence",
                           [v ** e for v, e in zip(x, cuts)], inside=[fermat(n + 1, d)],
                           values={"segre": chow.times(
                               n, chow.term(n, d, 1), chow.intersection_segre(n, cuts))})
    for exponents in (2, 3), (3, 4), (3, 5), (2, 2, 3), (2, 3, 4), (3, 3, 4), (2, 2, 2, 3):
        n = len(exponents)
        y = total(v ** a for v, a in zip(variables(n), exponents)).homogenised()
        yield Case(f"point-of-brieskorn-{label(exponents)}", ["relative-segre"],
                   "the class of a point is its multiplicity", variables(n + 1)[:n], inside=[y],
                   values={"segre": chow.term(n, exponents[0], n)})


def toric_models() -> Iterator[Case]:
    """The model c p^u = p^v is a torus, from which the sum of the p removes a hypersurface."""
    for d in range(2, 6):
        for u, v in combinations_with_replacement(list(partitions(d, d)), 2):
            if 3 <= len(u) + len(v) <= 5 and gcd(*u, *v) == 1:
                special = Fraction((-1) ** d * prod(b ** b for b in v), prod(a ** a for a in u))
                for word, c, drop in ("general", 3 * special, 0), ("special", special, 1):
                    f = monomial(u + [0] * len(v)) * c - monomial([0] * len(u) + v)
                    yield Case(f"toric-model-{label(u)}-is-{label(v)}-{word}",
                               ["statistical-model", "toric-model"],
                               "Huh's theorem and the volume of a circuit"
                               + ", less one node on its discriminant" * drop,
                               [f], values={"ml_degree": d - drop})


def independence_models() -> Iterator[Case]:
    for rows, columns in (2, 2), (2, 3), (2, 4):
        yield Case(f"independence-model-{rows}x{columns}", ["statistical-model", "determinantal"],
                   "the estimate is the product of the marginals",
                   determinantal.rank_one(rows, columns).ideal, values={"ml_degree": 1})


def polar_degrees() -> Iterator[Case]:
    yield from [*plane_curves(), *smooth_varieties()]


def local_invariants() -> Iterator[Case]:
    yield from [*brieskorn_points(), *cone_points()]


def models() -> Iterator[Case]:
    yield from [*toric_models(), *independence_models(), *matroids.linear_models()]
