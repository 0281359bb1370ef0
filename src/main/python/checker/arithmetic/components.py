"""The components of a monomial ideal, and their multiplicities."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import reduce
from operator import mul

from ..format.rings import Ring
from ..limits import METER, require
from .classes import Class, constant
from .polynomials import Monomial, linear_form, one, times
from .spaces import Degree, members_of


def support(e: Monomial) -> int:
    """The variables of a monomial, as a bit set."""
    return sum(1 << k for k, x in enumerate(e) if x)


def covers(monomials: list[Monomial], ring: Ring, size: int) -> Iterator[int]:
    """Sets of at most `size` variables that meet each monomial and are not irrelevant, as bit sets.
    Every component that small is among them.
    """
    # The branches are disjoint: each forbids the variables that its elder siblings chose.
    stack = [(0, set(map(support, monomials)))]
    while stack:
        chosen, unmet = stack.pop()
        if ring.is_irrelevant(chosen):
            continue
        if not unmet:
            yield chosen
        elif chosen.bit_count() < size:
            choices = min(unmet, key=int.bit_count)
            forbidden = 0
            while choices:
                METER.charge(20 + len(unmet))
                variable = choices & -choices
                stack.append((chosen | variable,
                              {s & ~forbidden for s in unmet if not s & variable}))
                forbidden |= variable
                choices -= variable


def require_no_component(monomials: list[Monomial], ring: Ring, below: int, complaint: str) -> None:
    require(next(covers(monomials, ring, below - 1), None) is None, complaint)


def colength(monomials: set[Monomial]) -> int:
    """Counts the monomials outside an ideal that holds a power of each variable."""
    if not monomials:
        return 1  # There are no variables left.
    METER.charge(len(monomials) * (4 + len(next(iter(monomials)))))
    if not all(map(any, monomials)):
        return 0
    steps = sorted({0, *(e[0] for e in monomials)})
    count = 0
    for low, high in zip(steps, steps[1:]):
        count += (high - low) * colength({e[1:] for e in monomials if e[0] <= low})
    return count


class Cycle:
    """The components of a monomial ideal that have `size` variables, with their multiplicities.

    Each is the bundle of its remaining `y` over a subvariety of the space.
    """

    def __init__(self, monomials: list[Monomial], ring: Ring, size: int) -> None:
        self.space = space = ring.space
        kinds: Counter[tuple[tuple[Degree, ...], ...]] = Counter()
        for component in covers(monomials, ring, size):
            require(component.bit_count() == size, "a component has too few variables")
            METER.charge((len(monomials) + 1) * len(ring.names))
            inside = members_of(component)
            groups = [[space.degrees[k] for k in inside if k < space.variables],
                      *([w for k, w in zip(fibre, weights) if k not in inside]
                        for fibre, weights in zip(ring.fibres, ring.bundles))]
            kinds[tuple(tuple(sorted(group)) for group in groups)] += colength(
                {tuple(e[k] for k in inside) for e in monomials})
        self.fibres = len(ring.fibres)
        self.parts = [(constant(space, count).times(*xs),
                       [(len(ws) - 1, reduce(Class.over, ws, constant(space, 1))) for ws in ys])
                      for (xs, *ys), count in kinds.items()]

    def integral(self, classes: Iterable[Degree]) -> int:
        """Of the cycle times these divisor classes of the bundle."""
        r, result = self.space.r, 0
        expanded = one(r + self.fibres)
        for a in classes:
            expanded = times(expanded, linear_form(a))
        for e, c in expanded.items():
            for base, fibres in self.parts:
                pushed = (series.part(x - m) for x, (m, series) in zip(e[r:], fibres))
                result += reduce(mul, pushed, base * Class(self.space, {e[:r]: c})).integral()
        return result
