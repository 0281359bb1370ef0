"""What steps derive."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..arithmetic.classes import Class, constant
from ..arithmetic.polynomials import Matrix, Poly, degree, derivative, padded, ray, replaced
from ..arithmetic.spaces import Space
from ..format.document import T
from ..format.rings import Ring
from ..limits import MAX_EXPONENT, METER, require, within


class Ideal:
    """Two ideals are equal only if they are the same step."""

    def __init__(self, space: Space, generators: list[Poly]) -> None:
        self.space, self.n = space, space.n
        self.generators = generators
        self.m = len(generators) - 1
        self.ring = Ring(space)
        self.classes = [self.ring.degree_of(f) for f in generators]
        self.degrees = [degree(f) for f in generators]  # In P^n these are the classes.
        self.proper = min(self.degrees, default=0) > 0
        self.bundle = Ring(space, self.classes)

    @cached_property
    def rays(self) -> set[str]:
        return set(map(ray, self.generators))

    def require_projective(self) -> "Ideal":
        require(self.space.is_projective, "the rule is for P^n only")
        return self

    def require_proper(self) -> "Ideal":
        require(self.proper, "the ideal is not proper")
        return self

    def require_level(self, d: int) -> int:
        self.require_projective()
        require(d >= max(self.require_proper().degrees), "the level is below a generator's degree")
        return within(d, MAX_EXPONENT, "a level")

    def require_generators(self, space: Space, entries: Iterable[Poly], what: str) -> None:
        require(self.space is space and self.rays == {ray(f) for f in entries if f},
                f"the ideal of {what} has the wrong generators")

    def substituted(self, form: Poly) -> Poly:
        """A polynomial of the blow-up bundle, with each yj replaced by generator j."""
        count, values = self.space.variables, self.padded_generators
        return {e[:count]: c for e, c in replaced(form, self.bundle.fibres[0], values).items()}

    @cached_property
    def padded_generators(self) -> list[Poly]:
        return [padded(f, len(self.bundle.names)) for f in self.generators]

    def coefficients(self, forms: list[Poly]) -> list[list[Poly]]:
        """Of each y, in forms of the blow-up bundle that are linear in them."""
        METER.charge(len(self.generators) * sum(map(len, forms)))
        return [[{e[:self.space.variables]: c for e, c in form.items() if e[k]}
                 for k in self.bundle.fibres[0]] for form in forms]

    def jacobian(self) -> Matrix:
        count = self.space.variables
        return Matrix([[derivative(f, k) for k in range(count)] for f in self.generators], count)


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
    given: Class | None  # None for the tangent class, which is long in a large product.

    @cached_property
    def value(self) -> Class:
        return self.given or constant(self.ideal.space, 1).times_tangent()


@dataclass(frozen=True)
class Smooth:
    ideal: Ideal


class Bounds:
    """Starts as the bounds that always hold."""

    def __init__(self, ideal: Ideal, level: int) -> None:
        self.ideal = ideal
        self.level = ideal.require_level(level)
        self.lower = [1] + [0] * ideal.n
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
