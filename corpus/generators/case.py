"""A case of the corpus, and changes of coordinates that keep its classes."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TypeVar

import chow
from chow import Class
from polynomial import Poly, Scalar, variables

T = TypeVar("T")
Vectors = Sequence[Sequence[int]]


class Dice:
    """Numbers that depend on a name alone, and not on the version of Python."""

    def __init__(self, name: str) -> None:
        self._state = name.encode()

    def below(self, bound: int) -> int:
        self._state = hashlib.sha256(self._state).digest()
        return int.from_bytes(self._state, "big") % bound

    def nonzero(self, bound: int) -> int:
        return (1 + self.below(bound)) * (1 - 2 * self.below(2))


@dataclass(frozen=True)
class Case:
    """A set and what is known of it. The Euler characteristic follows from `csm`, if given.

    `values` holds any further expected values. The product of `factors` is one more member of
    `minus`, and is written as a product.
    """

    id: str
    tags: Sequence[str]
    source: str
    ideal: Sequence[Poly]
    csm: Class | None = None
    segre: Class | None = None
    euler: int | None = None
    minus: Sequence[Poly] = ()
    space: str = "projective"
    values: Mapping[str, object] = field(default_factory=dict)
    factors: Sequence[Poly] = ()
    inside: Sequence[Poly] = ()
    point: Sequence[Scalar] = ()
    grading: Vectors = ()
    ample: Sequence[int] = ()
    general: Vectors = ()

    @property
    def size(self) -> int:
        return [*self.ideal, *self.minus, *self.factors][0].size

    def line(self) -> str:
        names = list("xyzw"[:self.size]) if self.size <= 4 else [f"x{k}" for k in range(self.size)]
        expected: dict[str, object] = {}
        if self.csm is not None:
            expected.update(csm=self.csm, euler=self.csm[-1])
        elif self.euler is not None:
            expected.update(euler=self.euler)
        if self.segre is not None:
            level = max(f.degree() for f in self.ideal)
            expected.update(segre=self.segre, degrees=chow.degrees_from_segre(self.segre, level))
        minus = [f.text(names) for f in self.minus]
        if self.factors:
            minus.append("*".join(f"({f.text(names)})" for f in self.factors))
        more = {"grading": self.grading, "ample": self.ample, "general": self.general,
                "in": [f.text(names) for f in self.inside], "point": [str(c) for c in self.point]}
        return json.dumps({
            "id": self.id, "tags": list(self.tags), "space": self.space, "variables": names,
            "ideal": [f.text(names) for f in self.ideal], "minus": minus,
            **{key: value for key, value in more.items() if value},
            "expected": {**expected, **self.values}, "source": [self.source]})

    def _moved(self, suffix: str, tag: str, images: Sequence[Poly]) -> Case:
        return replace(self, id=f"{self.id}-{suffix}", tags=[*self.tags, tag],
                       source=self.source + "; then a linear change of coordinates",
                       ideal=[f.at(images) for f in self.ideal],
                       minus=[f.at(images) for f in self.minus])

    def _sheared(self, bound: int, shears: int) -> list[Poly]:
        dice, images = Dice(self.id), variables(self.size)
        for step in range(shears):
            i = step % self.size
            j = (i + 1 + dice.below(self.size - 1)) % self.size
            images[i] = images[i] + dice.nonzero(bound) * images[j]
        return images

    def mixed(self) -> Case:
        """Adds a small multiple of another coordinate to each, which hides the torus."""
        return self._moved("mixed", "mixed-coordinates", self._sheared(2, self.size))

    def large(self) -> Case:
        """Shears two coordinates by multiples of up to six digits."""
        return self._moved("large", "large-coefficients", self._sheared(999_999, 2))

    def rational(self) -> Case:
        """Shears one coordinate, and scales each by a fraction."""
        dice = Dice(self.id + "/")
        return self._moved("rational", "fractions", [
            x * Fraction(dice.nonzero(9), 2 + dice.below(11)) for x in self._sheared(3, 1)])


def hypersurface(name: str, tags: Sequence[str], source: str, f: Poly, csm: Class) -> Case:
    return Case(name, tags, source, [f], csm, chow.intersection_segre(f.size - 1, [f.degree()]))


def smooth(name: str, tags: Sequence[str], source: str, ideal: list[Poly], chern: Class) -> Case:
    """A smooth scheme, whose Segre class follows from its Chern class."""
    return Case(name, [*tags, "smooth"], source, ideal, chern, chow.smooth_segre(chern))


def varied(cases: Iterable[Case]) -> Iterator[Case]:
    """Of every six cases leaves three as they are, and moves three to other coordinates."""
    for k, case in enumerate(cases):
        yield case if k % 2 == 0 else (Case.mixed, Case.rational, Case.large)[k // 2 % 3](case)


def label(numbers: Iterable[int]) -> str:
    return "-".join(map(str, numbers))


def distinct(items: Iterable[T], invariant: Callable[[T], Hashable]) -> Iterator[T]:
    """Keeps the first item with each value of an invariant, so none is a renaming of another."""
    seen: set[Hashable] = set()
    for item in items:
        key = invariant(item)
        if key not in seen:
            seen.add(key)
            yield item


def shape(case: Case) -> Hashable:
    """Returns an invariant that no order of the variables or of the generators changes."""
    forms = [*case.ideal, *case.minus, *case.factors]
    columns = (sorted(sorted(e[k] for e in f.terms) for f in forms) for k in range(case.size))
    return case.space, str(sorted(tuple(degree) for degree in case.grading)), str(sorted(columns))


def partitions(total: int, most: int) -> Iterator[list[int]]:
    """Yields the falling lists of parts of at most the given size."""
    if total == 0:
        yield []
    for first in range(min(total, most), 0, -1):
        yield from ([first, *rest] for rest in partitions(total - first, first))
