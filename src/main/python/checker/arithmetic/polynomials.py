"""Polynomials over Z."""

import math
from collections.abc import Iterable, Sequence
from functools import cache, reduce
from operator import add

from ..limits import MAX_CELLS, METER, longest, product_cost, within

Monomial = tuple[int, ...]
Poly = dict[Monomial, int]  # No coefficient is zero.


def bits(f: Poly) -> int:
    return longest(f.values())


def one(variables: int) -> Poly:
    return {(0,) * variables: 1}


def variable(variables: int, k: int) -> Poly:
    METER.charge(1 + variables // 4)
    return {(0,) * k + (1,) + (0,) * (variables - k - 1): 1}


def linear_form(coefficients: Sequence[int]) -> Poly:
    return {e: c for k, c in enumerate(coefficients) if c for e in variable(len(coefficients), k)}


def padded(f: Poly, variables: int) -> Poly:
    """With further variables, after its own."""
    METER.charge(len(f) * (1 + variables // 4))
    return {e + (0,) * (variables - len(e)): c for e, c in f.items()}


def total(summands: Iterable[Poly]) -> Poly:
    result: Poly = {}
    for f in summands:
        for e, c in f.items():
            result[e] = result.get(e, 0) + c
        if result:
            within(len(result) * len(next(iter(result))), MAX_CELLS, "the size of a polynomial")
    return {e: c for e, c in result.items() if c}


def times(f: Poly, g: Poly) -> Poly:
    if not f or not g:
        return {}
    if len(f) > len(g):
        f, g = g, f
    cost = 4 + len(next(iter(f))) // 2 + product_cost(bits(f), bits(g))
    METER.charge(len(f) * len(g) * cost)
    return total({tuple(map(add, a, b)): c * d for b, d in g.items()} for a, c in f.items())


def power(f: Poly, exponent: int) -> Poly:
    """Requires an exponent of at least 1."""
    if len(f) > 1 and exponent > 1:
        variables = len(next(iter(f))) + (not homogeneous(f))
        terms = min(math.comb(len(f) - 1 + exponent, exponent),
                    math.comb(degree(f) * exponent + variables - 1, variables - 1))
        within(terms * exponent, MAX_CELLS, "the likely size of a power")
    result = f
    for bit in bin(exponent)[3:]:
        result = times(result, result)
        if bit == "1":
            result = times(result, f)
    return result


def composed(f: Poly, values: Sequence[Poly], variables: int) -> Poly:
    """`f` with each variable replaced by its value, a polynomial in so many variables."""
    raised = cache(lambda k, exponent: power(values[k], exponent))
    METER.charge(len(f) * (len(values) + variables))
    return total(reduce(times, sorted((raised(k, x) for k, x in enumerate(e) if x), key=len),
                        {(0,) * variables: c}) for e, c in f.items())


def replaced(f: Poly, block: range, values: Sequence[Poly]) -> Poly:
    """`f` with a block of its variables replaced by polynomials that do not have them."""
    groups: dict[Monomial, Poly] = {}
    for e, c in f.items():
        rest = e[:block.start] + (0,) * len(block) + e[block.stop:]
        groups.setdefault(e[block.start:block.stop], {})[rest] = c
    return total(reduce(times, (power(g, x) for g, x in zip(values, ys) if x), part)
                 for ys, part in groups.items())


def negated(f: Poly) -> Poly:
    return {e: -c for e, c in f.items()}


def derivative(f: Poly, k: int) -> Poly:
    METER.charge(1 + 4 * len(f))
    return {(*e[:k], e[k] - 1, *e[k + 1:]): c * e[k] for e, c in f.items() if e[k]}


def degree(f: Poly) -> int:
    """The total degree, or -1 for zero."""
    return max((sum(e) for e in f), default=-1)


def homogeneous(f: Poly) -> bool:
    return len({sum(e) for e in f}) <= 1


def homogenised(f: Poly) -> Poly:
    """To its own degree, with a new last variable."""
    d = degree(f)
    return {(*e, d - sum(e)): c for e, c in f.items()}


def cleared(f: Poly, indices: Iterable[int]) -> Poly:
    """Times the Laurent monomial that makes the least exponent of these variables 0."""
    chosen = set(indices)
    return times(f, {tuple(-min(xs) * (k in chosen) for k, xs in enumerate(zip(*f))): 1})


def involves(f: Poly, indices: Sequence[int]) -> bool:
    METER.charge(len(f) * len(indices) // 2)
    return any(e[k] for k in indices for e in f)


def primitive(f: Poly) -> Poly:
    METER.charge(len(f) * (bits(f) // 256 + 1) ** 2)
    content = math.gcd(*f.values())
    return {e: c // content for e, c in f.items()}


def ray(f: Poly) -> str:
    """A key that two polynomials share exactly if they are proportional. It is a string, as the
    hash of a string is salted: no certificate can make many keys collide.
    """
    METER.charge(sum(8 + len(e) for e in f))
    normal = primitive(negated(f) if f and f[max(f)] < 0 else f)
    return " ".join(f"{e}{normal[e]:x}" for e in sorted(normal))


def coefficients_in(f: Poly, k: int) -> dict[int, Poly]:
    """The coefficient of each power of variable `k`, as a polynomial in the others."""
    result: dict[int, Poly] = {}
    for e, c in f.items():
        result.setdefault(e[k], {})[e[:k] + e[k + 1:]] = c
    return result


def restricted(f: Poly, linear: Poly, k: int) -> Poly:
    """`l^d f(-b/l)`, where `linear` is `l xk + b` and `f` has degree `d` in `xk`."""
    parts, line = coefficients_in(f, k), coefficients_in(linear, k)
    top = max(parts, default=0)
    summands = []
    for e, part in parts.items():
        if e > 0:
            part = times(part, power(negated(line.get(0, {})), e))
        if e < top:
            part = times(part, power(line[1], top - e))
        summands.append(part)
    return total(summands)


class Matrix:
    """A matrix of polynomials. Its minors are expanded along their first row, and remembered."""

    def __init__(self, entries: list[list[Poly]], variables: int) -> None:
        self.entries = entries
        self.known: dict[tuple[tuple[int, ...], tuple[int, ...]], Poly] = {((), ()): one(variables)}

    def minor(self, rows: tuple[int, ...], columns: tuple[int, ...]) -> Poly:
        if (rows, columns) not in self.known:
            METER.charge(200 + 10 * len(rows))
            summands = []
            for k, column in enumerate(columns):
                entry = self.entries[rows[0]][column]
                if entry:
                    rest = self.minor(rows[1:], columns[:k] + columns[k + 1:])
                    summands.append(times(negated(entry) if k % 2 else entry, rest))
            self.known[rows, columns] = total(summands)
        return self.known[rows, columns]
