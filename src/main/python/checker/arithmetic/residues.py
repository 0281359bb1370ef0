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

    def coprime(self, elements: Iterable[int]) -> bool:
        """Whether q and all the elements have no common factor."""
        common = self.q
        for element in elements:
            other = trimmed(self.unpack(element))
            while other:
                common, other = other, divide(common, other, self.p)[1]
        return len(common) == 1

    def determinant(self, matrix: list[list[int]]) -> int:
        """Up to sign, and without division, as the ring need not be a field (Bird, 2011)."""
        size = len(matrix)
        METER.charge(size ** 4 // 2)
        current = matrix
        for _ in range(size - 1):
            following = []
            for r in range(size):
                below = [current[k][k] for k in range(r + 1, size)]
                row = [self.combine([-1] * len(below), below), *current[r][r + 1:]]
                # Only the upper triangle is ever read.
                following.append([self.dot(row, [line[c] for line in matrix[r:]]) if c >= r else 0
                                  for c in range(size)])
            current = following
        return current[0][0]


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
