"""The components of a monomial ideal, and their multiplicities."""

from ..format.grammar import Ring
from ..limits import METER, require
from .polynomials import Monomial


def support(e: Monomial) -> int:
    """The variables of a monomial, as a bit set."""
    return sum(1 << k for k, x in enumerate(e) if x)


def members_of(bit_set: int) -> list[int]:
    return [k for k in range(bit_set.bit_length()) if bit_set >> k & 1]


def components(monomials: list[Monomial], ring: Ring, size: int) -> list[int]:
    """The components with `size` variables, as bit sets. Rejects if there is a smaller one."""
    xs = (1 << ring.n + 1) - 1
    ys = (1 << len(ring.names)) - 1 - xs
    found = []
    # The branches are disjoint: each forbids the variables that its elder siblings chose.
    stack = [(0, set(map(support, monomials)))]
    while stack:
        chosen, unmet = stack.pop()
        if chosen & xs == xs or chosen & ys == ys:
            continue
        if not unmet:
            require(chosen.bit_count() == size, "a component has too few variables")
            found.append(chosen)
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
    return found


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
