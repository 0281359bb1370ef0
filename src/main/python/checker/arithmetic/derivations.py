"""Replays a derivation modulo a prime."""

import heapq
from collections.abc import Iterable, Sequence

from ..format.document import Fields, decimal
from ..format.grammar import INDEX, numbered, parse_monomial
from ..format.rings import Ring
from ..limits import Limit, MAX_CELLS, METER, quote, require, within
from .components import require_no_component
from .polynomials import Monomial, Poly, primitive
from .primes import small_prime
from .reduction import FIELD, Row, subtract_shifted


def subtract_multiple(row: Row, c: int, other: Row, p: int) -> None:
    METER.charge(len(other))
    for e, value in other.items():
        rest = (row.get(e, 0) - c * value) % p
        if rest:
            row[e] = rest
        else:
            del row[e]


def echelon(rows: Iterable[Row], p: int) -> list[tuple[int, Row]]:
    """The reduced row echelon form, as pivots and rows, the smallest key first."""
    pivots: dict[int, Row] = {}
    for row in rows:
        for e in [e for e in row if e in pivots]:
            subtract_multiple(row, row[e], pivots[e], p)
        if row:
            METER.charge(len(row) + len(pivots))
            lead = min(row)
            inverse = pow(row[lead], -1, p)
            monic = {e: c * inverse % p for e, c in row.items()}
            for other in pivots.values():
                if lead in other:
                    subtract_multiple(other, other[lead], monic, p)
            pivots[lead] = monic
    return [(lead, pivots[lead]) for lead in sorted(pivots)]


class Derivation:
    """Replays a derivation.

    A monomial is packed into an integer with the last variable of `order` in the highest bits.
    So products are sums, and of two monomials of one degree the greater is the smaller integer.
    """

    def __init__(self, step: Fields, ring: Ring, starting: Sequence[Poly]) -> None:
        fields = Fields(step.raw("derivation"), "derivation")
        self.ring = ring
        self.p = small_prime(fields)
        order = fields.many("order", str)
        require(sorted(order) == sorted(ring.names), "order must name each variable once")
        place = numbered(order)
        self.shifts = [FIELD * place[name] for name in ring.names]
        self.guard = self.pack((1 << FIELD - 1,) * len(order))
        self.starting = [{self.pack(e): c % self.p for e, c in primitive(f).items() if c % self.p}
                         for f in starting]
        self.made: list[Row] = []
        self.leads: list[int] = []
        self.divisors: dict[int, int] = {}
        for texts in fields.rows("rounds", str):
            self.play(texts)
        fields.close()

    def pack(self, e: Monomial) -> int:
        METER.charge(len(e))
        return sum(x << shift for x, shift in zip(e, self.shifts, strict=True) if x)

    def unpack(self, key: int) -> Monomial:
        return tuple(key >> shift & (1 << FIELD) - 1 for shift in self.shifts)

    def row(self, text: str) -> Row:
        *powers, source = text.split("*")
        require(source[:1] in ("s", "g") and bool(INDEX.fullmatch(source[1:])),
                f"the row {quote(text)} is malformed")
        pool = self.starting if source[0] == "s" else self.made
        k = decimal(source[1:])
        require(k < len(pool), f"the row {quote(text)} cites no earlier polynomial")
        shift = self.pack(parse_monomial(powers, self.ring.names))
        METER.charge(4 * len(pool[k]))
        return {e + shift: c for e, c in pool[k].items()}

    def play(self, texts: list[str]) -> None:
        require(bool(texts), "a round is empty")
        rows = [row for row in map(self.row, texts) if row]
        degrees = {self.ring.degree(self.unpack(next(iter(row)))) for row in rows}
        require(len(degrees) <= 1, "the rows of a round differ in degree")
        self.divisors = {}
        for lead, row in echelon(map(self.reduced, rows), self.p):
            self.leads.append(lead)
            self.made.append(row)

    def first_divisor(self, e: int) -> int:
        """The first `g` whose leading monomial divides `e`, or -1."""
        if e not in self.divisors:
            within(len(self.divisors) * len(self.shifts), MAX_CELLS, "the size of a round")
            if e & self.guard:  # Each key is a sum of two that passed here, so none has carried.
                raise Limit("an exponent in a derivation is too large")
            guard, raised = self.guard, e | self.guard
            k = next((k for k, lead in enumerate(self.leads) if (raised - lead) & guard == guard),
                     -1)
            METER.charge(len(self.shifts) + (len(self.leads) if k < 0 else k) // 2)
            self.divisors[e] = k
        return self.divisors[e]

    def reduced(self, row: Row) -> Row:
        result: Row = {}
        heap = sorted(row)
        while heap:
            e = heapq.heappop(heap)
            c = row[e] % self.p
            if c:
                k = self.first_divisor(e)
                if k < 0:
                    result[e] = c
                else:
                    METER.charge(8 + len(self.made[k]))
                    subtract_shifted(row, heap, c, e - self.leads[k], self.made[k])
            del row[e]
        return result

    def monomials(self) -> list[Monomial]:
        return [self.unpack(lead) for lead in self.leads]

    def reaches(self, e: Monomial) -> bool:
        """Whether a leading monomial divides this one."""
        self.divisors = {}
        return self.first_divisor(self.pack(e)) >= 0

    def require_emptiness(self) -> None:
        require_no_component(self.monomials(), self.ring, self.ring.dimension + 1,
                             "the derivation does not show emptiness")
