"""What steps derive."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..arithmetic.classes import Class, unit_class
from ..arithmetic.polynomials import (Matrix, Monomial, Poly, degree, derivative, power, ray, times,
                                      total)
from ..format.document import T
from ..format.grammar import Ring
from ..limits import MAX_EXPONENT, METER, require, within


class Ideal:
    """Two ideals are equal only if they are the same step."""

    def __init__(self, n: int, generators: list[Poly]) -> None:
        self.n = n
        self.generators = generators
        self.m = len(generators) - 1
        self.degrees = [degree(f) for f in generators]
        self.proper = min(self.degrees, default=0) > 0
        self.ring = Ring(n)
        self.bundle = Ring(n, self.degrees)

    def require_proper(self) -> "Ideal":
        require(self.proper, "the ideal is not proper")
        return self

    def require_level(self, d: int) -> int:
        require(d >= max(self.require_proper().degrees), "the level is below a generator's degree")
        return within(d, MAX_EXPONENT, "a level")

    def require_generators(self, n: int, entries: Iterable[Poly], what: str) -> None:
        require(self.n == n and set(map(ray, self.generators)) == {ray(f) for f in entries if f},
                f"the ideal of {what} has the wrong generators")

    def substituted(self, form: Poly) -> Poly:
        """A polynomial of the blow-up bundle, with each yj replaced by generator j."""
        groups: dict[Monomial, Poly] = {}
        for e, c in form.items():
            groups.setdefault(e[self.n + 1:], {})[e[:self.n + 1]] = c
        summands = []
        for ys, part in groups.items():
            for f, exponent in zip(self.generators, ys):
                if exponent:
                    part = times(part, power(f, exponent))
            summands.append(part)
        return total(summands)

    def jacobian(self) -> Matrix:
        return Matrix([[derivative(f, k) for k in range(self.n + 1)] for f in self.generators],
                      self.n + 1)


@dataclass(frozen=True)
class Containment:
    inner: Ideal
    outer: Ideal
    forms: list[Poly]
    plain: bool


@dataclass(frozen=True)
class Relations:
    ideal: Ideal
    relations: list[Poly]


@dataclass(frozen=True)
class Codimension:
    ideal: Ideal
    at_least: int


@dataclass(frozen=True)
class Rank:
    ideal: Ideal
    size: int
    of_syzygies: bool


@dataclass(frozen=True)
class Segre:
    ideal: Ideal
    value: Class


@dataclass(frozen=True)
class Csm:
    ideal: Ideal
    value: Class


@dataclass(frozen=True)
class Smooth:
    ideal: Ideal


class Bounds:
    """Starts as the bounds that always hold."""

    def __init__(self, ideal: Ideal, level: int) -> None:
        self.ideal = ideal
        self.level = ideal.require_level(level)
        self.lower = unit_class(ideal.n)
        self.upper = [level ** i for i in range(ideal.n + 1)]

    def merge(self, others: Iterable["Bounds"]) -> "Bounds":
        for other in others:
            require(other.ideal is self.ideal and other.level == self.level,
                    "the bounds are on another ideal or at another level")
            METER.charge(len(self.lower))
            self.lower = [max(pair) for pair in zip(self.lower, other.lower)]
            self.upper = [min(pair) for pair in zip(self.upper, other.upper)]
        return self


Facts = list[object]


def without(items: Sequence[T], *indices: int) -> list[T]:
    return [item for k, item in enumerate(items) if k not in indices]
