"""Arithmetic in F_p[t] / (q), where the points of a floor lie."""

import math
from collections.abc import Iterable, Sequence

from ..format.document import Fields
from ..limits import MAX_POINTS, METER, require, within
from .polynomials import Monomial, Poly, derivative

SLOT = 12  # Bytes for a coefficient: room for 2 * MAX_GENERATORS * MAX_POINTS products.


def trimmed(a: list[int]) -> list[int]:
    while a and not a[-1]:
        a.pop()
    return a


def divide(a: list[int], b: list[int], p: int) -> tuple[list[int], list[int]]:
    """Quotient and remainder in F_p[t], constant terms first. `b` has a non-zero last entry."""
    rest = list(a)
    quotient = [0] * max(0, len(a) - len(b) + 1)
    METER.charge(len(quotient) * len(b) // 2)
    inverse = pow(b[-1], -1, p)
    for k in reversed(range(len(quotient))):
        c = quotient[k] = rest[-1] * inverse % p
        rest[k:] = [(x - c * y) % p for x, y in zip(rest[k:-1], b)]
    return quotient, trimmed(rest)


def gcd_modulo(a: list[int], b: list[int], p: int) -> list[int]:
    while b and len(a) != 1:
        a, b = b, divide(a, b, p)[1]
    return a


class Residues:
    """F_p[t] / (q). An element is its value at t = 256^SLOT, so that one integer product
    multiplies two polynomials (Kronecker). Remainders are by Barrett's method.
    """

    def __init__(self, q: list[int], p: int) -> None:
        self.q = q
        self.p = p
        self.size = len(q) - 1
        self.shift = 8 * SLOT * self.size
        self.minus_q = self.pack(-c for c in q)
        self.reciprocal = self.pack(divide([0] * (2 * self.size) + [1], q, p)[0])
        self.product_cost = 4 + self.size * math.isqrt(self.size) // 4
        self.t = self.reduce(self.pack([0, 1]))

    def pack(self, coefficients: Iterable[int]) -> int:
        chunks = [(c % self.p).to_bytes(SLOT, "little") for c in coefficients]
        return int.from_bytes(b"".join(chunks), "little")

    def unpack(self, a: int) -> list[int]:
        data = a.to_bytes((a.bit_length() + 7) // 8, "little")
        METER.charge(4 + len(data) // 8)
        return [int.from_bytes(data[k:k + SLOT], "little") for k in range(0, len(data), SLOT)]

    def tidy(self, a: int) -> int:
        """Reduces the coefficients modulo p."""
        return self.pack(self.unpack(a))

    def reduce(self, a: int) -> int:
        """The remainder of a polynomial of degree below 2 deg q."""
        METER.charge(2 * self.product_cost)
        quotient = self.tidy(self.tidy(a >> self.shift) * self.reciprocal >> self.shift)
        return self.tidy(a + quotient * self.minus_q & (1 << self.shift) - 1)

    def dot(self, left: Sequence[int], right: Sequence[int]) -> int:
        METER.charge(len(left) * self.product_cost)
        return self.reduce(sum(a * b for a, b in zip(left, right, strict=True)))

    def combine(self, scalars: Iterable[int], elements: Sequence[int]) -> int:
        METER.charge(len(elements) * (1 + self.size // 16))
        return self.tidy(sum(c % self.p * a for c, a in zip(scalars, elements, strict=True)))

    def common_factor(self, elements: Iterable[int]) -> list[int]:
        """The monic greatest common divisor of q and all the elements."""
        common = self.q
        for element in elements:
            common = gcd_modulo(common, trimmed(self.unpack(element)), self.p)
        return divide(common, common[-1:], self.p)[0]

    def coprime(self, elements: Iterable[int]) -> bool:
        return self.common_factor(elements) == [1]

    def has_rank(self, matrix: list[list[int]], rank: int) -> bool:
        """Whether the rank is at least so much at every root. A pivot that is 0 at only some of
        the roots splits q, and each factor goes on alone.
        """
        waiting = [(self, matrix, rank)]
        while waiting:
            ring, rows, left = waiting.pop()
            rows = [row for row in rows if any(row)]
            if len(rows) < left:
                return False
            if left == 0:
                continue
            k, pivot = next((k, a) for k, a in enumerate(rows[0]) if a)
            common = ring.common_factor([pivot])
            if common == [1]:
                minus = [ring.combine([-1], [a]) for a in rows[0]]
                waiting.append((ring, [
                    [ring.dot([pivot, row[k]], [a, b]) for a, b in zip(row, minus)]
                    if row[k] else row for row in rows[1:]], left - 1))
            else:
                for q in (common, divide(ring.q, common, self.p)[0]):
                    part = Residues(q, self.p)
                    waiting.append((part, [[part.pack(divide(ring.unpack(a), q, self.p)[1])
                                            for a in row] for row in rows], left))
        return True


def read_points(fields: Fields, p: int, count: int) -> tuple[Residues, list[int]]:
    """Reads a squarefree `modulus`, and so many `coordinates`."""
    q, coordinates = fields.many("modulus", int), fields.rows("coordinates", int)
    require(len(q) >= 2 and q[-1] == 1, "the modulus is constant or not monic")
    require(list(map(len, coordinates)) == [len(q) - 1] * count, "coordinates has the wrong shape")
    require(all(0 <= c < p for row in (q, *coordinates) for c in row),
            "an integer is outside 0..p-1")
    within(len(q) - 1, MAX_POINTS, "the degree of a modulus")
    ring = Residues(q, p)
    require(ring.coprime([ring.pack(k * c for k, c in enumerate(q) if k)]),
            "the modulus is not squarefree")
    return ring, [ring.pack(row) for row in coordinates]


class Point:
    """Evaluates polynomials at a point with coordinates in F_p[t] / (q)."""

    def __init__(self, ring: Residues, coordinates: list[int]) -> None:
        self.ring = ring
        self.coordinates = coordinates
        self.known: dict[Monomial, int] = {(0,) * len(coordinates): 1}

    def monomial(self, e: Monomial) -> int:
        if e not in self.known:
            k = next(k for k, x in enumerate(e) if x)
            if max(e) > 16:
                low = tuple(x // 2 for x in e)
                other = self.monomial(tuple(x - y for x, y in zip(e, low)))
            else:
                low, other = (*e[:k], e[k] - 1, *e[k + 1:]), self.coordinates[k]
            self.known[e] = self.ring.dot([self.monomial(low)], [other])
        return self.known[e]

    def value(self, f: Poly) -> int:
        return self.ring.combine(f.values(), [self.monomial(e) for e in f])

    def gradient(self, f: Poly) -> list[int]:
        return [self.value(derivative(f, k)) for k in range(len(self.coordinates))]
