"""Division of polynomials over Q, and the test for a Groebner basis."""

import heapq
import math
from collections.abc import Iterable
from itertools import combinations
from operator import mul

from ..limits import METER, longest, product_cost, within
from .polynomials import Monomial, Poly, bits, degree, primitive

Row = dict[int, int]  # From packed monomials to coefficients.
FIELD = 32  # Bits for an exponent. The top one stays clear, to test divisibility.


class Order:
    """Degree reverse lexicographic.

    A monomial is packed into an integer with its last variable in the highest bits, less a
    multiple of its degree that outweighs those. So products are sums, and the greater monomial is
    the smaller integer.
    """

    def __init__(self, variables: int) -> None:
        self.shifts = range(0, FIELD * variables, FIELD)
        self.guard = sum(1 << shift + FIELD - 1 for shift in self.shifts)
        self.weights = [(1 << shift) - (1 << FIELD * variables) for shift in self.shifts]

    def key(self, e: Monomial) -> int:
        return sum(map(mul, e, self.weights))

    def monomial(self, key: int) -> Monomial:
        return tuple(key >> shift & (1 << FIELD) - 1 for shift in self.shifts)

    def packed(self, f: Poly) -> Row:
        """A reduction never raises the degree, so no field overflows."""
        METER.charge(len(f) * (2 + len(self.shifts)))
        within(degree(f), 1 << FIELD - 3, "a degree")
        return {self.key(e): c for e, c in f.items()}

    def divides(self, a: int, b: int) -> bool:
        return ((b | self.guard) - a) & self.guard == self.guard


def subtract_shifted(row: Row, heap: list[int], c: int, shift: int, other: Row) -> None:
    """A term that cancels stays, as 0, so that `heap` keeps the keys of `row`."""
    for key, value in other.items():
        key += shift
        if key in row:
            row[key] -= c * value
        else:
            row[key] = -c * value
            heapq.heappush(heap, key)


class Divisors:
    """Polynomials to reduce by. Zeros are left out."""

    def __init__(self, polynomials: Iterable[Poly], order: Order) -> None:
        self.order = order
        self.rows = [order.packed(primitive(f)) for f in polynomials if f]
        self.leads = [min(row) for row in self.rows]
        self.lengths = [longest(row.values()) for row in self.rows]

    def monomials(self) -> list[Monomial]:
        return [self.order.monomial(lead) for lead in self.leads]

    def reduce_to_zero(self, f: Poly) -> bool:
        return self.cancel(self.order.packed(f))

    def cancel(self, row: Row) -> bool:
        heap = sorted(row)
        while heap:
            e = heapq.heappop(heap)
            if row[e]:
                k = next((k for k, a in enumerate(self.leads) if self.order.divides(a, e)), -1)
                if k < 0:
                    return False
                divisor, lead = self.rows[k], self.leads[k]
                cost = 2 + product_cost(row[e].bit_length(), self.lengths[k])
                common = math.gcd(row[e], divisor[lead])
                c, scale = row[e] // common, divisor[lead] // common
                METER.charge(k + cost * (len(divisor) + (scale != 1) * len(row)))
                if scale != 1:
                    row = {key: value * scale for key, value in row.items()}
                subtract_shifted(row, heap, c, e - lead, divisor)
            del row[e]
        return True

    def are_a_basis(self) -> bool:
        """Reduces the S-polynomials that Buchberger's criteria leave."""
        order, leads, monomials = self.order, self.leads, self.monomials()
        METER.charge(len(leads) ** 2 * (len(leads) // 4 + len(order.shifts)))
        lcms = [[order.key(tuple(map(max, a, b))) for b in monomials] for a in monomials]
        for i, j in combinations(range(len(leads)), 2):
            lcm = lcms[i][j]
            if lcm == leads[i] + leads[j] or any(
                    lcms[i][k] != lcm != lcms[j][k] and order.divides(lead, lcm)
                    for k, lead in enumerate(leads)):
                continue
            row: Row = {}
            for a, b, sign in ((i, j, 1), (j, i, -1)):
                METER.charge(len(self.rows[a]) * product_cost(self.lengths[a], self.lengths[b]))
                subtract_shifted(row, [], sign * self.rows[b][leads[b]], lcm - leads[a],
                                 self.rows[a])
            if not self.cancel(row):
                return False
        return True


def exact_quotient(f: Poly, g: Poly) -> Poly:
    """Requires that `g` divides `f` over Z."""
    order = Order(len(next(iter(g))))
    row, divisor = order.packed(f), order.packed(g)
    heap, lead = sorted(row), min(divisor)
    cost = len(g) * (2 + product_cost(bits(f), bits(g)))
    result: Poly = {}
    while heap:
        e = heapq.heappop(heap)
        if row[e]:
            METER.charge(cost)
            c, rest = divmod(row[e], divisor[lead])
            if rest or not order.divides(lead, e):
                raise ArithmeticError("a division is not exact")
            result[order.monomial(e - lead)] = c
            subtract_shifted(row, heap, c, e - lead, divisor)
        del row[e]
    return result
