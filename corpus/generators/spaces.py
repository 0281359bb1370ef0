"""Subvarieties of products of projective spaces and of projective bundles, and general forms."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement, count, islice
from itertools import product as tuples

import chow
import singularities
from case import Case, Dice, Vectors, distinct, label, shape
from polynomial import Poly, linear, monomial, total, variables
from sparse import DELSARTE, Support, delsarte_euler, is_independent, restricted, supports, word


@dataclass(frozen=True)
class Space:
    """A product of projective spaces; or, with twists, a bundle of the second over the first."""

    dimensions: Sequence[int]
    twists: Sequence[int] = ()

    @property
    def name(self) -> str:
        return "-".join(f"p{n}" for n in self.dimensions) + f"-twisted-{label(self.twists)}" * bool(
            self.twists)

    @property
    def factors(self) -> list[int]:
        """Returns, for each variable, the factor to which it belongs."""
        return [k for k, n in enumerate(self.dimensions) for _ in range(n + 1)]

    @property
    def grading(self) -> Vectors:
        if self.twists:
            return [[1, 0]] * (self.dimensions[0] + 1) + [[-a, 1] for a in self.twists]
        return [[int(i == k) for i in range(len(self.dimensions))] for k in self.factors]

    def orbits(self) -> Iterator[Support]:
        return (s for s in supports(len(self.factors), 1)
                if len({self.factors[k] for k in s}) == len(self.dimensions))

    def case(self, name: str, tag: str, source: str, ideal: Sequence[Poly]) -> Case:
        return Case(f"{self.name}-{name}", ["toric-space", tag], source, ideal, space="toric",
                    grading=self.grading, ample=[1, 1] if self.twists else ())

    def drawn(self, dice: Dice, degree: Sequence[int]) -> Poly:
        """Draws a monomial of a nef class."""
        parts = [next(iter(word(dice, n + 1, d).terms)) for n, d in zip(self.dimensions, degree)]
        if self.twists:
            more = sum(a * e for a, e in zip(self.twists, parts[1]))
            parts[0] = next(iter(word(dice, self.dimensions[0] + 1, degree[0] + more).terms))
        return monomial(e for part in parts for e in part)

    def times(self, *classes: Poly) -> Poly:
        """Multiplies in the Chow ring of a product."""
        result = classes[0] ** 0
        for f in classes:
            result = Poly(f.size, ((e, c) for e, c in (result * f).terms.items()
                                   if all(k <= n for k, n in zip(e, self.dimensions))))
        return result

    def segre(self, degrees: Vectors) -> Poly:
        """Returns the product of the a / (1 + a)."""
        top = sum(self.dimensions)
        return self.times(*(total(self.times(*[linear(a) * -1] * k) * -1 for k in range(1, top + 1))
                            for a in degrees))

    def chern(self, degrees: Vectors) -> dict[str, object]:
        """Returns what adjunction says of a smooth complete intersection in a product."""
        csm = self.times(self.segre(degrees), *(linear(a) + 1 for a in self.grading))
        return {"csm": terms(csm), "euler": csm.terms.get(tuple(self.dimensions), 0)}


def terms(f: Poly) -> dict[str, int]:
    names = [f"h{k + 1}" for k in range(f.size)]
    return {monomial(e).text(names): int(f.terms[e])
            for e in sorted(f.terms, key=lambda e: (sum(e), [-k for k in e]))}


def monomial_schemes(space: Space) -> Iterator[Case]:
    for draw in count():
        dice = Dice(f"{space.name}-monomials-{draw}")
        ideal = [space.drawn(dice, [1 + dice.below(2) for _ in space.dimensions])
                 for _ in range(2 + dice.below(2))]
        inside = [s for s in space.orbits() if not any(restricted(f, s) for f in ideal)]
        classes = [space.times(*(linear(a) for k, a in enumerate(space.grading) if k not in s))
                   for s in inside]
        if classes:
            yield replace(space.case(f"monomials-{draw}", "monomial", "c_SM counts torus orbits",
                                     ideal), values={"csm": terms(total(classes))})


def delsarte(space: Space) -> Iterator[Case]:
    size = sum(space.dimensions) + 1
    for draw in count():
        dice = Dice(f"{space.name}-delsarte-{draw}")
        degree = [1 + dice.below(3 if size == 3 else 2) for _ in space.dimensions]
        f = total(space.drawn(dice, degree) * dice.nonzero(9) for _ in range(size))
        if is_independent(f, size):
            yield replace(space.case(f"delsarte-{draw}", "delsarte", DELSARTE, [f]),
                          euler=delsarte_euler(f, space.orbits(), len(space.dimensions)))


def incidences() -> Iterator[Case]:
    """The sum of the x_i y_i^d is smooth if every y occurs, since it is linear in the x."""
    for (m, n), d in tuples([(1, 1), (2, 1), (3, 1), (2, 2), (3, 2), (3, 3)], (1, 2, 3)):
        space, x = Space([m, n]), variables(m + n + 2)
        f = total(x[k] * x[m + 1 + k] ** d for k in range(n + 1))
        yield replace(space.case(f"incidence-{d}", "smooth", "adjunction", [f]),
                      values={**space.chern([[1, d]]), "segre": terms(space.segre([[1, d]]))})


def regular_sequences() -> Iterator[Case]:
    """Two forms that are coprime binomials, in a product of two planes."""
    space, x = Space([2, 2]), variables(6)
    for (a, b), (c, d) in combinations_with_replacement([(1, 1), (1, 2), (2, 1), (2, 2)], 2):
        ideal = [x[0] ** a * x[3] ** b - x[1] ** a * x[4] ** b,
                 x[1] ** c * x[5] ** d - 2 * x[2] ** c * x[3] ** d]
        yield replace(space.case(f"binomials-{a}{b}-{c}{d}", "binomial",
                                 "the inverse of the normal bundle of a regular sequence", ideal),
                      values={"segre": terms(space.segre([[a, b], [c, d]]))})


def cases() -> Iterator[Case]:
    for dimensions, many in ([1, 1], 8), ([1, 2], 20), ([2, 2], 15), ([1, 1, 1], 15), ([1, 3], 10):
        yield from islice(distinct(monomial_schemes(Space(dimensions)), shape), many)
    for space, many in [
            (Space([1, 1]), 12), (Space([1, 2]), 20), (Space([1, 1, 1]), 12), (Space([2, 2]), 8),
            (Space([1, 1], [0, 1]), 12), (Space([1, 1], [0, 2]), 12), (Space([1, 1], [0, 3]), 8),
            (Space([2, 1], [0, 1]), 10), (Space([1, 2], [0, 0, 1]), 10),
            (Space([1, 2], [0, 1, 2]), 8)]:
        yield from islice(distinct(delsarte(space), shape), many)
    yield from [*incidences(), *regular_sequences()]


def general_forms() -> Iterator[Case]:
    tags = ["general-form"]
    shapes: list[tuple[list[int], Vectors]] = [
        ([1, 1], [[2, 2]]), ([1, 1], [[3, 4]]), ([1, 2], [[2, 3]]), ([1, 2], [[1, 3]]),
        ([1, 1, 1], [[2, 2, 2]]), ([1, 3], [[2, 4]]), ([2, 2], [[1, 1], [2, 2]]),
        ([1, 4], [[1, 4], [1, 1]]), ([1, 1, 2], [[2, 2, 3]]), ([2, 3], [[1, 0], [2, 4]]),
        ([3, 3], [[3, 0], [0, 3], [1, 1]]), ([4, 4], [[1, 1]] * 5)]
    for dimensions, degrees in shapes:
        space = Space(dimensions)
        name = "general-" + "-".join("".join(map(str, a)) for a in degrees)
        yield replace(space.case(name, tags[0], "Bertini's theorem and adjunction",
                                 [Poly(len(space.factors), [])]),
                      general=degrees, values=space.chern(degrees))
    surfaces = (case for case in singularities.surfaces() if case.size == 4)
    for case, d in zip(islice(surfaces, 0, 16, 2), count(1)):
        # A general form misses isolated singular points, so the section is smooth.
        yield Case(f"{case.id}-cut-in-degree-{d}", tags, "Bertini's theorem and adjunction",
                   case.ideal, chow.intersection_chern(3, [case.ideal[0].degree(), d]),
                   general=[[d]])
    for size, d in tuples((2, 3, 4), (2, 5)):
        spheres = (d - 1) ** size
        yield Case(f"general-affine-{size}-{d}", tags, f"a bouquet of {spheres} spheres",
                   [Poly(size, [])], euler=1 - (-1) ** size * spheres, space="affine",
                   general=[[d]])
        yield Case(f"general-torus-{size}-{d}", tags, "Kouchnirenko's theorem", [Poly(size, [])],
                   euler=-(-d) ** size, space="torus", general=[[d]])
