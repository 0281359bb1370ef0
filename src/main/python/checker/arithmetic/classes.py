"""Classes in the Chow ring of a space."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import combinations_with_replacement, product
from operator import mul

from ..format.document import T
from ..limits import METER
from .polynomials import Monomial, Poly, linear_form, negated, times, total
from .spaces import Degree, Space, projective


class Class:
    """A polynomial in the `h`, without the terms that exceed the dimension of a factor."""

    def __init__(self, space: Space, terms: Poly) -> None:
        METER.charge(4 + len(terms) * 4 * len(space.factors))
        self.space = space
        self.terms = {e: c for e, c in terms.items()
                      if c and all(sum(factor.part(e)) <= factor.n for factor in space.factors)}

    def __add__(self, other: "Class") -> "Class":
        return Class(self.space, total([self.terms, other.terms]))

    def __sub__(self, other: "Class") -> "Class":
        return Class(self.space, total([self.terms, negated(other.terms)]))

    def __mul__(self, other: "Class") -> "Class":
        return Class(self.space, times(self.terms, other.terms))

    def scaled(self, c: int) -> "Class":
        return self * constant(self.space, c)

    def times(self, *divisors: Degree) -> "Class":
        return reduce(mul, (divisor(self.space, a) for a in divisors), self)

    def part(self, i: int) -> "Class":
        METER.charge(len(self.terms))
        return Class(self.space, {e: c for e, c in self.terms.items() if sum(e) == i})

    def over(self, a: Degree) -> "Class":
        """Divided by 1 + a."""
        parts = [self.part(0)]
        for i in range(1, self.space.n + 1):
            parts.append(self.part(i) - parts[-1].times(a))
        return Class(self.space, total(part.terms for part in parts))

    def cut(self, divisors: Iterable[Degree]) -> "Class":
        """Times each a / (1 + a)."""
        return reduce(lambda c, a: c.times(a).over(a), divisors, self)

    def times_tangent(self) -> "Class":
        return reduce(lambda c, a: c + c.times(a), self.space.degrees, self)

    def twisted(self, a: Degree, shift: int = 0) -> "Class":
        """The sum of its parts of each degree i, over (1 + a)^(i - shift)."""
        result = constant(self.space, 0)
        for i in range(self.space.n, shift - 1, -1):
            result = self.part(i) + result.over(a)
        return result

    def dual(self) -> "Class":
        return Class(self.space, {e: -c if sum(e) % 2 else c for e, c in self.terms.items()})

    def integral(self) -> int:
        return sum(c * math.prod(factor.integral(factor.part(e)) for factor in self.space.factors)
                   for e, c in self.terms.items() if sum(e) == self.space.n)

    def is_zero(self) -> bool:
        """Whether its product with every monomial has the integral 0."""
        factors = self.space.factors
        groups: dict[Degree, Poly] = {}
        for e, c in self.terms.items():
            groups.setdefault(tuple(f.n - sum(f.part(e)) for f in factors), {})[e] = c
        for missing, terms in groups.items():
            for picks in product(*(monomials_of_degree(f.coordinates, d)
                                   for f, d in zip(factors, missing))):
                e = tuple(sum(pick.count(i) for pick in picks) for i in range(self.space.r))
                if Class(self.space, times(terms, {e: 1})).integral():
                    return False
        return True

    def coefficients(self) -> list[int]:
        """In P^n, those of h^0..h^n."""
        return [self.terms.get((i,), 0) for i in range(self.space.n + 1)]


def monomials_of_degree(items: Sequence[T], d: int) -> Iterator[tuple[T, ...]]:
    METER.charge(math.comb(len(items) + d - 1, d) * (4 + d))
    return combinations_with_replacement(items, d)


def constant(space: Space, c: int) -> Class:
    return Class(space, {(0,) * space.r: c})


def divisor(space: Space, a: Degree) -> Class:
    return Class(space, linear_form(a))


def listed(coefficients: Sequence[int]) -> Class:
    """The class of a P^n with these coefficients of h^0..h^n."""
    return Class(projective(len(coefficients) - 1), {(i,): c for i, c in enumerate(coefficients)})


def segre_from_degrees(g: Class, level: Degree) -> Class:
    return constant(g.space, 1) - g.twisted(level).over(level)


def degrees_from_segre(s: Class, d: int) -> Class:
    """In P^n. Twisting by -d undoes twisting by d."""
    rest = constant(s.space, 1) - s
    return (rest + rest.times((d,))).twisted((-d,))


def euler_of_general(space: Space, divisors: Sequence[Degree]) -> int:
    """The integral of c(TX) prod a / (1 + a), one factor at a time.

    `state` is a polynomial in what is left of each `a`. A form that has not entered yet will add at
    least 1 to the degree, so `room` keeps that much free.
    """
    state: Poly = {(0,) * len(divisors): 1}
    waiting = set(range(len(divisors)))
    room = space.n - len(waiting)
    for index, factor in enumerate(space.factors):
        tangent = reduce(lambda c, k: c + c.times(space.degrees[k]), factor.degrees,
                         constant(space, 1))
        mixed = {t: tangent.scaled(c) for t, c in state.items()}
        for j, a in enumerate(divisors):
            if any(factor.part(a)):
                room += j in waiting
                series = ({k: (-1) ** (k + 1) for k in range(1, room + 1)} if j in waiting else {})
                b = tuple(c * (i in factor.coordinates) for i, c in enumerate(a))
                last = not any(any(later.part(a)) for later in space.factors[index + 1:])
                mixed = shifted(mixed, j, series if j in waiting else None, b, last, room)
                waiting.discard(j)
        room -= factor.n
        state = {t: value for t, c in mixed.items() if sum(t) <= room and (value := sum(
            x * factor.integral(factor.part(e)) for e, x in c.terms.items()))}
    return 0 if waiting else sum(state.values())


def shifted(mixed: dict[Monomial, Class], j: int, series: dict[int, int] | None, b: Degree,
            last: bool, room: int) -> dict[Monomial, Class]:
    """Multiplies by a series in t_j, if there is one. Then puts b + t_j for t_j, or at last b."""
    result: dict[Monomial, Class] = {}
    for t, c in mixed.items():
        u = 0
        while c.terms:
            for k, weight in ({t[j]: 1} if series is None else series).items():
                key = (*t[:j], k - u, *t[j + 1:])
                if k >= u and sum(key) + u <= room and not (last and k > u):
                    term = c.scaled(weight * math.comb(k, u))
                    result[key] = result[key] + term if key in result else term
            c, u = c.times(b), u + 1
    return result
