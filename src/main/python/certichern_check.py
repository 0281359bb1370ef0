#!/usr/bin/env python3
# Written by bundle_checker.py from the folder checker. Make changes there.
"""A second checker for certichern certificates: slow, whole, and easy to read.

It follows docs/format.md and docs/proofs/, whose notation it uses, and shares no code with the
Java checker. It needs only the standard library of Python 3.11, and all its arithmetic is exact.

Run it with --help for its usage.
"""

import argparse
import heapq
import io
import json
import math
import re
import signal
import sys
import time
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, cached_property, partial, reduce
from itertools import combinations, combinations_with_replacement, product
from operator import add, mul, sub
from typing import BinaryIO, NoReturn, TypeVar


# ---------------------------------------------------------------- limits.py
# The two ways in which a check stops early, and the count of work.

MAX_BYTES = 1 << 26  # Of a certificate, before and after gunzip.
MAX_DIGITS = 20_000  # Of one integer as written.
MAX_DIMENSION = 200
MAX_GENERATORS = 10_000
MAX_EXPONENT = 100_000  # Also of a level.
MAX_POINTS = 20_000  # The degree of a floor's modulus.
MAX_CELLS = 30_000_000  # Terms times variables, in one polynomial.
MAX_BITS = 1 << 20  # Of a computed coefficient or failure bound.
MAX_WORK = 400_000_000  # Roughly, operations on small terms.
MAX_MEMORY = 1 << 31  # Bytes.


class Rejected(Exception):
    """The certificate breaks a rule."""


class Limit(Exception):
    """The certificate is too large to be judged."""


def require(condition: bool, complaint: str) -> None:
    if not condition:
        raise Rejected(complaint)


def within(value: int, limit: int, what: str) -> int:
    if value > limit:
        raise Limit(f"{what} exceeds {limit}")
    return value


class Meter:
    """Counts work, so that a verdict does not depend on the machine unless time is limited."""

    def __init__(self) -> None:
        self.start(MAX_WORK, None)

    def start(self, work: int, allowed: float | None) -> None:
        self.spent = self.next_look = 0
        self.most = work
        self.deadline = None if allowed is None else time.monotonic() + allowed

    def charge(self, amount: int) -> None:
        self.spent += amount
        if self.spent >= self.next_look:
            self.next_look = within(self.spent, self.most, "the amount of work") + 1000
            if self.deadline is not None and time.monotonic() > self.deadline:
                time_is_up()


def time_is_up(*_: object) -> NoReturn:
    raise Limit("the time limit has passed")


def set_alarm(allowed: float) -> None:
    """Also ends one long operation on integers, where the system has alarms. 0 clears it."""
    if sys.platform != "win32":
        signal.signal(signal.SIGALRM, time_is_up)
        signal.setitimer(signal.ITIMER_REAL, allowed)


def product_cost(first: int, second: int) -> int:
    """Of multiplying or dividing integers with so many bits."""
    within(first + second, MAX_BITS, "the length of an integer")
    return (first // 256 + 1) * (second // 256 + 1)


def longest(integers: Iterable[int]) -> int:
    return max((c.bit_length() for c in integers), default=0)


METER = Meter()


def quote(text: str) -> str:
    """Untrusted text, made short and harmless for a message."""
    return ascii(text[:40]) + ("..." if len(text) > 40 else "")


# ---------------------------------------------------------------- format/document.py
# Strict JSON, perhaps gzipped, whose objects are read field by field.

T = TypeVar("T")


def decimal(text: str) -> int:
    METER.charge(1 + within(len(text), MAX_DIGITS, "the length of an integer") ** 2 // 4000)
    return int(text)


def refuse_number(text: str) -> NoReturn:
    raise Rejected(f"{quote(text)} is not an integer")


def unique_keys(pairs: list[tuple[str, object]]) -> dict[str, object]:
    result = dict(pairs)
    require(len(result) == len(pairs), "an object repeats a key")
    return result


def gunzip(data: bytes) -> bytes:
    """Unpacks every member. The module `gzip` would also let zeros follow a member."""
    result = bytearray()
    position = 0
    while position < len(data):
        member = zlib.decompressobj(wbits=16 + zlib.MAX_WBITS)
        while not member.eof:
            chunk = data[position:position + 4096]  # Unpacks to a few megabytes at most.
            require(bool(chunk), "broken gzip: the file ends with an incomplete member")
            try:
                result += member.decompress(chunk)
            except zlib.error as error:
                raise Rejected(f"broken gzip: {error}") from error
            within(len(result), MAX_BYTES, "the unpacked size of the file")
            position += len(chunk) - len(member.unused_data)
    return bytes(result)


def read_json(data: bytes) -> object:
    within(len(data), MAX_BYTES, "the size of the file")
    if data.startswith(b"\x1f\x8b"):
        data = gunzip(data)
    try:
        return json.loads(data.decode("utf-8"), object_pairs_hook=unique_keys, parse_int=decimal,
                          parse_float=refuse_number, parse_constant=refuse_number)
    except ValueError as error:
        raise Rejected(f"not JSON in UTF-8: {error}") from error


def typed(value: object, kind: type[T], what: str) -> T:
    """The value, if it has exactly that type: `true` is no integer."""
    if not isinstance(value, kind) or type(value) is not kind:
        raise Rejected(f"{what} has the wrong type")
    return value


def list_of(value: object, kind: type[T], what: str) -> list[T]:
    return [typed(item, kind, f"an entry of {what}") for item in typed(value, list, what)]


def is_increasing(indices: list[int], count: int) -> bool:
    return all(a < b for a, b in zip([-1, *indices], [*indices, count]))


class Fields:
    """A JSON object. `close` refuses every field that has not been read."""

    def __init__(self, value: object, what: str) -> None:
        self.values: dict[str, object] = typed(value, dict, what)
        self.unread = set(self.values)

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def raw(self, key: str) -> object:
        require(key in self.values, f"the field {key} is missing")
        self.unread.discard(key)
        return self.values[key]

    def one(self, key: str, kind: type[T]) -> T:
        return typed(self.raw(key), kind, key)

    def many(self, key: str, kind: type[T]) -> list[T]:
        return list_of(self.raw(key), kind, key)

    def rows(self, key: str, kind: type[T]) -> list[list[T]]:
        return [list_of(row, kind, f"a row of {key}") for row in self.many(key, list)]

    def objects(self, key: str) -> list["Fields"]:
        return [Fields(item, key) for item in self.many(key, dict)]

    def index(self, key: str, count: int) -> int:
        value = self.one(key, int)
        require(0 <= value < count, f"{key} is out of range")
        return value

    def label(self, key: str) -> str:
        value = self.one(key, str)
        require(bool(re.fullmatch(r"[A-Za-z0-9_-]{1,32}", value)), f"{key} is malformed")
        return value

    def close(self) -> None:
        if self.unread:
            raise Rejected(f"the field {quote(min(self.unread))} does not belong here")


def chosen_key(fields: Fields, *keys: str) -> str:
    present = [key for key in keys if key in fields]
    require(len(present) == 1, f"there must be exactly one of {', '.join(keys)}")
    return present[0]


# ---------------------------------------------------------------- arithmetic/polynomials.py
# Polynomials over Z.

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


# ---------------------------------------------------------------- arithmetic/matrices.py
# Matrices of integers.


def inverse(matrix: Sequence[Sequence[int]]) -> tuple[int, list[list[int]]]:
    """A number `d`, the determinant up to sign, and `d` times the inverse. For a singular matrix,
    0 and nothing. This is Gauss-Jordan elimination without fractions (Bareiss).
    """
    size, d = len(matrix), 1
    rows = [[*row, *(int(j == k) for j in range(size))] for k, row in enumerate(matrix)]
    for k in range(size):
        j = next((j for j in range(k, size) if rows[j][k]), -1)
        if j < 0:
            return 0, []
        rows[j], rows[k] = rows[k], rows[j]
        pivot, length = rows[k], max(map(longest, rows))
        METER.charge(4 * size * size * product_cost(length, length))
        rows = [row if row is pivot else
                [(a * pivot[k] - b * row[k]) // d for a, b in zip(row, pivot)] for row in rows]
        d = pivot[k]
    return d, [row[size:] for row in rows]


def require_square(matrix: Sequence[Sequence[int]], size: int, what: str) -> None:
    require([len(row) for row in matrix] == [size] * size, f"{what} has the wrong shape")


# ---------------------------------------------------------------- arithmetic/spaces.py
# Smooth projective toric varieties, given by a grading. A set of variables is a bit set.

Degree = tuple[int, ...]  # A divisor class.


def members_of(bit_set: int) -> list[int]:
    return [k for k in range(bit_set.bit_length()) if bit_set >> k & 1]


def dot(a: Sequence[int], b: Sequence[int]) -> int:
    return sum(map(mul, a, b))


class Factor:
    """A connected part of a grading. Its own degrees have only its own coordinates."""

    def __init__(self, coordinates: list[int], degrees: Sequence[Degree], theta: Degree) -> None:
        self.coordinates = coordinates
        self.theta = self.part(theta)
        self.degrees = {k: self.part(a) for k, a in enumerate(degrees) if any(self.part(a))}
        self.n = len(self.degrees) - len(coordinates)
        self.is_projective = set(self.degrees.values()) == {(1,)}
        self.integrals: dict[tuple[int, Monomial], int] = {}
        # For each vertex and variable in it, the linear function that gives its coefficient.
        self.vertices: dict[int, dict[int, Degree]] = {}
        if self.is_projective:
            require(self.theta[0] > 0, "ample is not positive")
            self.vertices = {1 << k: {k: (1,)} for k in self.degrees}
        else:
            self.walk(self.first_vertex())
            require(len(self.degrees) == 1 or not reduce(int.__and__, self.vertices),
                    "a variable is in every vertex")
        self.walls = {wall for walls in self.vertices.values() for wall in walls.values()}

    def part(self, a: Sequence[int]) -> Degree:
        return tuple(a[i] for i in self.coordinates)

    def solved(self, chosen: Sequence[int]) -> tuple[int, dict[int, Degree]]:
        """The absolute determinant of these variables' degrees, and that times their inverse."""
        d, rows = inverse(list(zip(*(self.degrees[k] for k in chosen))))
        return abs(d), {k: tuple(c if d > 0 else -c for c in row) for k, row in zip(chosen, rows)}

    def first_vertex(self) -> int:
        kinds = {a: k for k, a in self.degrees.items()}
        for chosen in combinations(kinds.values(), len(self.coordinates)):
            d, walls = self.solved(chosen)
            if d and all(dot(wall, self.theta) >= 0 for wall in walls.values()):
                return sum(1 << k for k in chosen)
        raise Rejected("the space has no vertex")

    def walk(self, start: int) -> None:
        waiting = [start]
        while waiting:
            vertex = waiting.pop()
            if vertex in self.vertices:
                continue
            d, walls = self.solved(members_of(vertex))
            METER.charge(len(self.degrees) * len(walls) * (20 + len(walls)))
            require(d == 1, "the determinant at a vertex is not 1 or -1")
            require(all(dot(wall, self.theta) > 0 for wall in walls.values()),
                    "a coefficient of ample at a vertex is not positive")
            self.vertices[vertex] = walls
            for k, a in self.degrees.items():
                ratios = [(Fraction(dot(wall, self.theta), dot(wall, a)), j)
                          for j, wall in walls.items() if dot(wall, a) > 0]
                require(bool(ratios), "the space is not complete")
                waiting.append(vertex & ~(1 << min(ratios)[1]) | 1 << k)

    def vertex_outside(self, chosen: int) -> int:
        """A vertex with none of these variables, or 0 if they are irrelevant."""
        METER.charge(len(self.vertices) // 4)
        return next((vertex for vertex in self.vertices if not vertex & chosen), 0)

    def integral(self, e: Monomial, chosen: int = 0) -> int:
        """Of a monomial in this factor's `h`, times the degrees of the chosen variables."""
        if sum(e) + chosen.bit_count() != self.n:
            return 0
        if self.is_projective:
            return 1
        if (chosen, e) not in self.integrals:
            METER.charge(20 * len(e))
            vertex = self.vertex_outside(chosen)
            value = int(vertex > 0)
            if vertex and any(e):
                i = next(i for i, x in enumerate(e) if x)
                rest = (*e[:i], e[i] - 1, *e[i + 1:])
                value = sum(wall[i] * self.integral(rest, chosen | 1 << k)
                            for k, wall in self.vertices[vertex].items() if wall[i])
            self.integrals[chosen, e] = value
        return self.integrals[chosen, e]


class Space:
    """Two spaces are equal only if they are the same object: `projective` keeps its results."""

    def __init__(self, degrees: list[Degree], theta: Degree) -> None:
        self.degrees = degrees
        self.variables, self.r = len(degrees), len(theta)
        self.n = self.variables - self.r
        require(self.r >= 1 and all(len(a) == self.r and any(a) for a in degrees),
                "each variable needs a non-zero degree, as long as ample")
        parts = [{i} for i in range(self.r)]
        for a in degrees:
            joined = [part for part in parts if any(a[i] for i in part)]
            parts = [part for part in parts if part not in joined] + [set().union(*joined)]
        self.factors = [Factor(sorted(part), degrees, theta) for part in sorted(parts, key=min)]
        self.is_product = all(factor.is_projective for factor in self.factors)
        self.is_projective = self.is_product and self.r == 1
        self.theta = (1,) * self.r if self.is_product else theta

    def coefficients(self, a: Degree) -> list[int]:
        """All those that a divisor class has at the vertices, in a fixed order."""
        return [dot(wall, factor.part(a)) for factor in self.factors for wall in factor.walls]

    def is_nef(self, a: Degree) -> bool:
        return min(self.coefficients(a)) >= 0

    def is_ample(self, a: Degree) -> bool:
        return min(self.coefficients(a)) > 0

    def is_irrelevant(self, chosen: int) -> bool:
        return not all(factor.vertex_outside(chosen) for factor in self.factors)

    def vertices(self) -> list[int]:
        METER.charge(20 * math.prod(len(factor.vertices) for factor in self.factors))
        return [sum(parts) for parts in product(*(factor.vertices for factor in self.factors))]


@cache
def projective(n: int) -> Space:
    return Space([(1,)] * (within(n, MAX_DIMENSION, "the dimension") + 1), (1,))


def difference(a: Degree, b: Degree) -> Degree:
    return tuple(map(sub, a, b))


# ---------------------------------------------------------------- arithmetic/classes.py
# Classes in the Chow ring of a space.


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


# ---------------------------------------------------------------- format/grammar.py
# The grammar of polynomials.

NATURAL = re.compile(r"[1-9][0-9]*")
INDEX = re.compile(r"0|[1-9][0-9]*")


def natural(text: str) -> int:
    if not NATURAL.fullmatch(text):
        raise Rejected(f"{quote(text)} is not a natural number")
    return decimal(text)


def numbered(names: Iterable[str]) -> dict[str, int]:
    return {name: k for k, name in enumerate(names)}


@cache
def symbols(letter: str, count: int) -> dict[str, int]:
    return numbered(f"{letter}{k}" for k in range(count))


def parse_monomial(powers: Sequence[str], names: dict[str, int], laurent: bool = False) -> Monomial:
    METER.charge(4 + len(names))
    exponents = [0] * len(names)
    for text in powers:
        name, caret, exponent = text.partition("^")
        if name not in names or exponents[names[name]]:
            raise Rejected(f"{quote(name)} is no variable here, or occurs twice in a term")
        negative = laurent and exponent.startswith("-")
        size = natural(exponent[1:] if negative else exponent) if caret else 1
        within(size, MAX_EXPONENT, "an exponent")
        exponents[names[name]] = -size if negative else size
    return tuple(exponents)


def parse_poly(text: str, names: dict[str, int], fractions: bool = False,
               laurent: bool = False) -> Poly:
    """Parses a polynomial and clears its denominators, if those are allowed."""
    if text == "0":
        return {}
    parts = re.split(r" ([+-]) ", text.removeprefix("-"))
    within(len(parts) // 2 * len(names), MAX_CELLS, "the size of a polynomial")
    signs = ["-" if text.startswith("-") else "+", *parts[1::2]]
    terms: dict[Monomial, tuple[int, int]] = {}
    common = 1
    for sign, term in zip(signs, parts[::2]):
        factors = term.split("*")
        top = bottom = 1
        if "0" <= term[:1] <= "9":
            numerator, slash, denominator = factors.pop(0).partition("/")
            top = natural(numerator)
            if slash:
                require(fractions, "only the statement may hold a fraction")
                bottom = natural(denominator)
                common = math.lcm(common, bottom)
                METER.charge(within(common.bit_length(), MAX_BITS, "a denominator's length"))
        monomial = parse_monomial(factors, names, laurent)
        require(monomial not in terms, "two terms have the same monomial")
        terms[monomial] = (-top if sign == "-" else top, bottom)
    METER.charge(len(terms) * (common.bit_length() // 8))
    return {e: top * (common // bottom) for e, (top, bottom) in terms.items()}


# ---------------------------------------------------------------- format/names.py
# The names of variables. No Unicode table is asked, so every Python reads them alike.

NOT_WIDE = (r"\x00-\xa9\xab-\xb4\xb6-\xb9\xbb-\xbf\xd7\xf7\u0300-\u036f\u2000-\u206f\u2190-\u2bff"
            r"\u3000-\u3004\ud800-\uf8ff\ufe00-\ufe6f\ufeff\ufff0-\uffff\U000e0000-\U0010ffff")
NAME = re.compile(f"(?![0-9_])(?:[A-Za-z0-9_]|[^{NOT_WIDE}])++")
LOOK_ALIKE = re.compile(r"[^ -~\xc0-\u0130\u0132-\u0148\u014a-\u017fΓΔΘΛΞΠΣΦΨΩα-ξπ-ω]")


def shown(text: str) -> str:
    """The text, with a code point for each letter that could pass for another sign."""
    return LOOK_ALIKE.sub(lambda match: f"<U+{ord(match[0]):04X}>", text)


# ---------------------------------------------------------------- format/rings.py
# The rings in which steps write their polynomials, and how a certificate writes a class.


class Ring:
    """The ring of a space or, given lists of weights, of that many bundles over it."""

    def __init__(self, space: Space, *bundles: Sequence[Degree]) -> None:
        self.space = space
        self.bundles = bundles
        self.degrees = [a + (0,) * len(bundles) for a in space.degrees]
        self.fibres = []  # The indices of each bundle's variables.
        for i, weights in enumerate(bundles):
            self.fibres.append(range(len(self.degrees), len(self.degrees) + len(weights)))
            self.degrees += [w + tuple(int(j == i) for j in range(len(bundles))) for w in weights]
        METER.charge(len(self.degrees) * (10 + space.r + len(bundles)))
        self.columns = [[a[i] for a in self.degrees] for i in range(space.r + len(bundles))]
        self.dimension = len(self.degrees) - len(self.columns)
        self.masks = [sum(1 << k for k in fibre) for fibre in self.fibres]
        self.names = numbered([*symbols("x", space.variables),
                               *symbols("y", len(self.degrees) - space.variables)])

    def degree(self, e: Monomial) -> Degree:
        return tuple(dot(e, column) for column in self.columns)

    def degree_of(self, form: Poly) -> Degree:
        return self.degree(next(iter(form)))

    def is_homogeneous(self, f: Poly) -> bool:
        METER.charge(len(f) * len(self.columns) * (1 + len(self.degrees) // 8))
        return len(set(map(self.degree, f))) <= 1

    def form(self, text: str, what: str) -> Poly:
        f = parse_poly(text, self.names)
        require(bool(f) and self.is_homogeneous(f), f"{what} is zero or not homogeneous")
        return f

    def forms(self, fields: Fields, key: str) -> list[Poly]:
        return [self.form(text, f"{key}[{k}]") for k, text in enumerate(fields.many(key, str))]

    def nonconstant_form(self, fields: Fields, key: str) -> Poly:
        f = self.form(fields.one(key, str), key)
        require(degree(f) > 0, f"{key} is constant")
        return f

    def is_nef(self, a: Degree) -> bool:
        coefficients = self.space.coefficients(a)
        METER.charge(4 * len(coefficients) * len(self.degrees) * len(a))
        for e, weights in zip(a[self.space.r:], self.bundles):
            heaviest = [max(column) for column in zip(*map(self.space.coefficients, weights))]
            coefficients = [c - e * w for c, w in zip(coefficients, heaviest)]
        return min(*coefficients, *a[self.space.r:], 0) == 0

    def nef_classes(self, rows: list[list[int]], what: str) -> list[Degree]:
        result = [small_vector(row) for row in rows]
        require(all(len(a) == len(self.columns) and self.is_nef(a) for a in result),
                f"{what} has a class that is not nef")
        return result

    def is_irrelevant(self, chosen: int) -> bool:
        return any(chosen & mask == mask for mask in self.masks) or self.space.is_irrelevant(chosen)


def small_vector(row: list[int]) -> Degree:
    within(max((abs(c) for c in row), default=0), MAX_EXPONENT, "an entry of a divisor class")
    return tuple(row)


def read_class(value: object, space: Space, as_list: bool) -> Class:
    if as_list:
        coefficients = list_of(value, int, "a class")
        require(len(coefficients) == space.n + 1, "a class does not have n + 1 coefficients")
        return listed(coefficients)
    names = numbered(f"h{i + 1}" for i in range(space.r))
    terms: Poly = {}
    for key, c in typed(value, dict, "a class").items():
        e = parse_monomial([] if key == "1" else key.split("*"), names)
        spelt = "*".join(name + f"^{x}" * (x > 1) for name, x in zip(names, e) if x) or "1"
        require(key == spelt and not Class(space, {e: 1}).is_zero(),
                f"the key {quote(key)} is misspelt, or 0 in the Chow ring")
        terms[e] = typed(c, int, "a coefficient")
    require(all(terms.values()), "a coefficient is 0")
    return Class(space, terms)


# ---------------------------------------------------------------- format/statement.py
# The set that a certificate is about.


def split_product(text: str, version: int) -> list[str]:
    factored = version > 1 and text.startswith("(") and text.endswith(")")
    return text[1:-1].split(")*(") if factored else [text]


def rational(text: str) -> Fraction:
    top, slash, bottom = text.removeprefix("-").partition("/")
    size = Fraction(0 if text == "0" else natural(top), natural(bottom) if slash else 1)
    return -size if text.startswith("-") else size


class Statement:
    """Its polynomials are in its own variables, with denominators and negative powers cleared."""

    def __init__(self, fields: Fields, version: int) -> None:
        self.kind = fields.one("space", str)
        require(self.kind in ("projective", "affine", "torus")
                or self.kind == "toric" and version > 1, "the space is unknown")
        self.is_affine = self.kind in ("affine", "torus")
        variables = fields.many("variables", str)
        self.names = numbered(variables)
        require(0 < len(self.names) == len(variables) and all(map(NAME.fullmatch, variables)),
                "the variables must be distinct names, at least one")
        self.space = self.read_space(fields)
        self.ring = Ring(self.space)
        new = {key for key in ("general", "in", "point") if key in fields and version > 1}
        ideal, minus = fields.many("ideal", str), fields.many("minus", str)
        inside = fields.many("in", str) if "in" in new else []
        point = fields.many("point", str) if "point" in new else []
        self.general = self.ring.nef_classes(
            fields.rows("general", int) if "general" in new else [], "general")
        fields.close()
        require(len(point) == len(variables) or "point" not in new,
                "the point needs a coordinate for each variable")
        self.point = [rational(text) for text in point]
        self.ideal = [self.polynomial(text) for text in ideal]
        self.inside = [self.polynomial(text) for text in inside]
        self.equations = self.ideal + self.inside
        self.factors = [[self.polynomial(factor) for factor in split_product(text, version)]
                        for text in minus]
        self.closed = not self.is_affine and not minus
        parts = {"minus V({})": minus, "on V({})": inside, "at the point ({})": point,
                 "cut by general forms of the classes {}": [str(list(a)) for a in self.general]}
        self.text = " ".join([
            f"V({', '.join(ideal)})",
            *(words.format(", ".join(items)) for words, items in parts.items() if items),
            f"in {self.ambient()} with coordinates {', '.join(variables)}"])

    def read_space(self, fields: Fields) -> Space:
        """For an affine space or a torus, the P^n in which it lies."""
        if self.kind != "toric":
            return projective(len(self.names) - (not self.is_affine))
        degrees = [small_vector(row) for row in fields.rows("grading", int)]
        theta = small_vector(fields.many("ample", int))
        require(len(degrees) == len(self.names) >= len(theta), "grading has the wrong shape")
        METER.charge(within(len(degrees), MAX_DIMENSION, "the number of variables") ** 3)
        space = Space(degrees, theta)
        return projective(space.n) if space.is_projective else space

    def ambient(self) -> str:
        if self.kind == "toric":
            return (f"the toric space of dimension {self.space.n}, grading {self.space.degrees}"
                    f" and ample class {self.space.theta},")
        return {"projective": "P", "affine": "C", "torus": "(C*)"}[self.kind] + f"^{self.space.n}"

    def polynomial(self, text: str) -> Poly:
        f = parse_poly(text, self.names, fractions=True, laurent=self.kind == "torus")
        require(self.is_affine or self.ring.is_homogeneous(f), f"{quote(text)} is not homogeneous")
        return cleared(f, self.names.values()) if self.kind == "torus" else f

    def forms(self, polynomials: Iterable[Poly]) -> list[Poly]:
        return [homogenised(f) if self.is_affine else f for f in polynomials if f]

    def units(self) -> list[int]:
        """The variables of `space` that are nowhere 0 on the statement's own space."""
        n = self.space.n
        return {"affine": [n], "torus": list(range(n + 1))}.get(self.kind, [])

    def outside(self) -> list[Poly]:
        """Forms whose zeros are the points that are removed, or lie outside its own space."""
        boundary = {tuple(int(k in self.units()) for k in range(self.space.variables)): 1}
        products = self.forms(reduce(times, factors) for factors in self.factors)
        return [times(boundary, g) for g in products] if self.factors else [boundary]


# ---------------------------------------------------------------- rules/facts.py
# What steps derive.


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


# ---------------------------------------------------------------- rules/steps.py
# A step, with the facts that it may cite.


class Proof:
    """What the steps so far have derived."""

    def __init__(self, statement: Statement, version: int) -> None:
        self.version = version
        self.statement = statement
        self.facts: dict[str, Facts] = {}
        self.rules_used: set[str] = set()
        self.csm: Callable[[], Class] | None = None
        self.segre: Callable[[], Class] | None = None
        self.paper = self.sharp = Fraction(0)
        self.concluded: dict[str, object] = {}  # Values of the claim.
        self.intervals: dict[str, object] = {}  # Those of its field `bounds`.
        self.goals: set[str] = set()

    def only_once(self, goal: str) -> None:
        require(goal not in self.goals, f"there is a second step for {goal}")
        self.goals.add(goal)

    def conclude_class(self, csm: Callable[[], Class], euler: int) -> None:
        self.only_once("the class of the set")
        self.csm = cache(csm)
        self.concluded.setdefault("euler", euler)

    def conclude_euler(self, euler: int) -> None:
        self.only_once("the Euler characteristic alone")
        self.concluded["euler"] = euler


class Step(Fields):
    def __init__(self, value: object, proof: Proof) -> None:
        super().__init__(value, "a step")
        self.proof = proof

    def gives(self, name: str, kind: type) -> bool:
        return any(isinstance(fact, kind) for fact in self.proof.facts.get(name, []))

    def fact(self, name: str, kind: type[T]) -> T:
        for fact in self.proof.facts.get(name, []):
            if isinstance(fact, kind):
                return fact
        raise Rejected(f"{quote(name)} is no earlier step with a {kind.__name__.lower()} fact")

    def cite(self, key: str, kind: type[T]) -> T:
        return self.fact(self.one(key, str), kind)

    def ideal(self) -> Ideal:
        return self.cite("ideal", Ideal)

    def csm_of(self, key: str, space: Space, generators: Iterable[Poly]) -> Class:
        fact = self.cite(key, Csm)
        fact.ideal.require_generators(space, generators, key)
        return fact.value

    def segre_of(self, space: Space, generators: Iterable[Poly]) -> Class:
        fact = self.cite("segre", Segre)
        fact.ideal.require_generators(space, generators, "segre")
        return fact.value


Rule = Callable[[Step], Facts]  # Checks a step, and returns what it derives.


# ---------------------------------------------------------------- format/claim.py
# What a certificate claims, and what its steps allow it to claim.

NUMBERS = {1: ("euler", "dimension", "degree"),
           2: ("ed_degree", "dual_dimension", "dual_degree", "multiplicity", "euler_obstruction",
               "ml_degree")}
LISTS = {1: ("sections", "degrees"), 2: ("polar", "mather")}
CLASSES = ("csm", "segre", "fulton", "milnor")


def read_claim(fields: Fields, statement: Statement, version: int) -> dict[str, object]:
    claim: dict[str, object] = {}
    for key in fields.values:
        if key in NUMBERS[1] + NUMBERS[version]:
            claim[key] = fields.one(key, int)
        elif key in LISTS[1] + LISTS[version]:
            claim[key] = fields.many(key, int)
        elif key in CLASSES:
            claim[key] = read_class(fields.raw(key), statement.space, statement.kind != "toric")
        elif key == "bounds" and version > 1:
            claim[key] = fields.one(key, dict)
    fields.close()
    require(bool(claim), "the claim is empty")
    return claim


def codimension_of(c: Class) -> int:
    return next((k for k in range(c.space.n + 1) if not c.part(k).is_zero()), c.space.n + 1)


def sections(c: Class) -> list[int]:
    result = []
    for _ in range(c.space.n + 1 - codimension_of(c)):
        result.append(c.integral())
        c = c.cut([(1,)])
    return result


def claimable(proof: Proof) -> dict[str, Callable[[], object]]:
    """Each field that the classes allow. In a large product some values are too long to find."""
    values: dict[str, Callable[[], object]] = {}
    statement = proof.statement
    if proof.segre is not None:
        s = proof.segre
        d = max([0, *map(degree, statement.ideal), *(a[0] for a in statement.general)])
        values.update(segre=s, fulton=lambda: s().times_tangent(),
                      degrees=lambda: degrees_from_segre(s(), d).coefficients())
    if proof.csm is not None:
        c = proof.csm
        values.update(csm=c, dimension=lambda: statement.space.n - codimension_of(c()),
                      degree=lambda: [*c().coefficients(), 0][codimension_of(c())],
                      sections=lambda: sections(c()))
        if proof.segre is not None:
            values["milnor"] = lambda: (s().times_tangent() - c()).scaled(
                (-1) ** codimension_of(c()))
    if statement.kind == "toric":
        return {key: value for key, value in values.items() if key not in ("degree", *LISTS[1])}
    return values


def check_claim(claim: dict[str, object], proof: Proof) -> None:
    derived = claimable(proof)
    for key, value in claim.items():
        if key == "bounds":
            check_intervals(typed(value, dict, key), proof.intervals)
            continue
        require(key in proof.concluded or key in derived, f"no step derives the claimed {key}")
        found = proof.concluded[key] if key in proof.concluded else derived[key]()
        if isinstance(value, Class) and isinstance(found, Class):
            terms = found.coefficients() if found.space.is_projective else found.terms
            require((value - found).is_zero(), f"the steps derive {key} = {terms}")
        else:
            require(value == found, f"the steps derive {key} = {found}")


def check_intervals(claimed: dict[str, object], derived: dict[str, object]) -> None:
    require(bool(claimed), "bounds is empty")
    for key, value in claimed.items():
        require(key in derived, f"no step proves bounds on {quote(key)}")
        # As text, so that `true` is not 1.
        require(repr(value) == repr(derived[key]), f"the steps bound {key} by {derived[key]}")


# ---------------------------------------------------------------- arithmetic/components.py
# The components of a monomial ideal, and their multiplicities.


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


# ---------------------------------------------------------------- arithmetic/primes.py
# Tests of primality.

PRIME_BASES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41)


def strong_probable_prime(p: int) -> bool:
    """Exact below 3 * 10^24 (Sorenson and Webster)."""
    if p <= PRIME_BASES[-1] or p % 2 == 0:
        return p in PRIME_BASES
    METER.charge(p.bit_length() ** 3 // 4000)
    twos = ((p - 1) & (1 - p)).bit_length() - 1
    for base in PRIME_BASES:
        chain = [pow(base, (p - 1) >> twos, p)]
        for _ in range(twos - 1):
            chain.append(chain[-1] ** 2 % p)
        if chain[0] != 1 and p - 1 not in chain:
            return False
    return True


def small_prime(fields: Fields) -> int:
    p = fields.one("prime", int)
    require(p < 1 << 31 and strong_probable_prime(p), "prime is not a prime below 2^31")
    return p


# ---------------------------------------------------------------- arithmetic/reduction.py
# Division of polynomials over Q, and the test for a Groebner basis.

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


# ---------------------------------------------------------------- arithmetic/derivations.py
# Replays a derivation modulo a prime.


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


# ---------------------------------------------------------------- arithmetic/residues.py
# Arithmetic in F_p[t] / (q), where the points of a floor lie.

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


# ---------------------------------------------------------------- rules/degrees.py
# Rules for projective degrees and Segre classes.


def cited_bounds(step: Step) -> list[Bounds]:
    return [step.fact(name, Bounds) for name in step.many("bounds", str)]


def merged_bounds(step: Step) -> Bounds:
    cited = cited_bounds(step)
    require(bool(cited), "bounds is empty")
    return Bounds(cited[0].ideal, cited[0].level).merge(cited)


def plain_containment(step: Step) -> Containment:
    containment = step.cite("containment", Containment)
    require(containment.plain, "the containment is not plain")
    return containment


def known_codimension(step: Step, ideal: Ideal) -> int:
    if "codimension" not in step:
        return 0
    codimension = step.cite("codimension", Codimension)
    require(codimension.ideal is ideal, "the codimension is of another ideal")
    return codimension.at_least


def free_bounds(step: Step, ideal: Ideal, d: int) -> Bounds:
    """What the rule `degrees` knows without any cited bounds."""
    bounds = Bounds(ideal, d)
    for i in range(known_codimension(step, ideal)):
        bounds.lower[i] = d ** i
    if min(ideal.degrees) == d:
        for i in range(ideal.m + 1, ideal.n + 1):
            bounds.upper[i] = 0
    return bounds


def rule_codimension(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    forms = ideal.ring.forms(step, "forms")
    c = ideal.n + 1 - len(forms)
    require(c >= 0, "there are more than n + 1 forms")
    if "value" in step and step.proof.version > 1:
        require(1 <= step.one("value", int) <= c, "value is out of range")
        c = step.one("value", int)
    require(all(a == (1,) if ideal.space.is_projective else ideal.space.is_ample(a)
                for a in map(ideal.ring.degree_of, forms)), "a form is not linear, or not ample")
    monomials = Derivation(step, ideal.ring, ideal.generators + forms).monomials()
    require_no_component(monomials, ideal.ring, c + len(forms), "the codimension is not shown")
    return [Codimension(ideal, c)]


def rule_complete_intersection(step: Step) -> Facts:
    codimension = step.cite("codimension", Codimension)
    ideal = codimension.ideal
    require(codimension.at_least == ideal.m + 1, "the codimension is not m + 1")
    return [Segre(ideal, constant(ideal.space, 1).cut(ideal.classes))]


def rule_floor(step: Step) -> Facts:
    ideal = step.ideal()
    bounds = Bounds(ideal, step.one("level", int))
    i = step.one("dimension", int)
    require(1 <= i <= ideal.n, "dimension is out of range")
    p = small_prime(step)
    plane = step.rows("slice", int)
    ring, coordinates = read_points(step, p, i - 1)
    names = numbered(f"u{k + 1}" for k in range(i))
    multipliers = [[parse_poly(text, names) for text in row]
                   for row in step.rows("multipliers", str)]
    require(list(map(len, plane)) == [i + 1] * (ideal.n + 1), "slice has the wrong shape")
    require(list(map(len, multipliers)) == [ideal.m + 1] * i, "multipliers has the wrong shape")
    require(all(0 <= c < p for row in plane for c in row), "an integer is outside 0..p-1")
    require(all(degree(a) <= bounds.level - d
                for row in multipliers for a, d in zip(row, ideal.degrees)),
            "a multiplier's degree is too high")
    require(len(echelon(({k: c for k, c in enumerate(row) if c} for row in plane), p)) == i + 1,
            "the slice does not have full rank")

    bounds.lower[i] = ring.size
    u = Point(ring, [ring.t, *coordinates])
    x = Point(ring, [ring.combine(row, [1, *u.coordinates]) for row in plane])
    values = [x.value(f) for f in ideal.generators]
    slopes = [[ring.combine((row[k + 1] for row in plane), gradient) for k in range(i)]
              for gradient in map(x.gradient, ideal.generators)]
    jacobian = []
    for row in multipliers:
        factors = [u.value(a) for a in row]
        require(ring.dot(factors, values) == 0, "the points do not solve an equation")
        gradients = [u.gradient(a) for a in row]
        # The product rule: the sum of da_j f_j + a_j df_j.
        jacobian.append([ring.dot([g[k] for g in gradients + slopes], values + factors)
                         for k in range(i)])
    require(ring.has_rank(jacobian, i), "a solution is not simple")
    require(ring.coprime(values), "a solution lies on V")
    return [bounds]


def rule_ceiling(step: Step) -> Facts:
    relations = step.cite("relations", Relations)
    ideal = relations.ideal
    bounds = Bounds(ideal, step.one("level", int))
    n, d, ring = ideal.n, bounds.level, ideal.bundle
    cuts = ring.forms(step, "cuts")
    kinds = [ring.degree_of(cut) for cut in cuts]
    a, b = kinds.count((1, 0)), kinds.count((d, 1))
    require(a + b == len(cuts), "a cut has the wrong degree")
    require(a + b <= n, "there are more than n cuts")
    monomials = Derivation(step, ring, relations.relations + cuts).monomials()
    cycle = Cycle(monomials, ring, ideal.m + a + b)
    for i in range(b, n - a + 1):
        bounds.upper[i] = cycle.integral([(1, 0)] * (n - i - a) + [(d, 1)] * (i - b))
    return [bounds]


def rule_level(step: Step) -> Facts:
    old = merged_bounds(step)
    new = Bounds(old.ideal, step.one("level", int))
    e = new.level - old.level
    require(e >= 0, "a bound cannot move to a lower level")
    METER.charge(10 * len(old.lower) ** 2 * product_cost(longest(old.upper), longest(new.upper)))
    new.lower, new.upper = (
        [sum(math.comb(i, k) * e ** (i - k) * g[k] for k in range(i + 1))
         for i in range(len(g))] for g in (old.lower, old.upper))
    return [new]


def rule_inclusion(step: Step) -> Facts:
    containment, given = plain_containment(step), merged_bounds(step)
    inner = Bounds(containment.inner, given.level)
    outer = Bounds(containment.outer, given.level)
    gives = step.one("gives", str)
    if gives == "ceiling":
        inner.upper = outer.merge([given]).upper
        return [inner]
    require(gives == "floor", "gives must be floor or ceiling")
    outer.lower = inner.merge([given]).lower
    return [outer]


def rule_degrees(step: Step) -> Facts:
    ideal = step.ideal()
    bounds = free_bounds(step, ideal, step.one("level", int))
    bounds.merge(cited_bounds(step))
    for i, (lower, upper) in enumerate(zip(bounds.lower, bounds.upper)):
        require(lower == upper, f"the bounds {lower} and {upper} on g_{i} do not meet")
    return [Segre(ideal, segre_from_degrees(listed(bounds.lower), (bounds.level,)))]


def rule_reduction(step: Step) -> Facts:
    containment = plain_containment(step)
    relations, segre = step.cite("relations", Relations), step.cite("segre", Segre)
    require(relations.ideal is containment.outer, "the relations are not of the containing ideal")
    outward = step.proof.version > 1 and segre.ideal is containment.inner
    require(outward or segre.ideal is containment.outer, "segre is of another ideal")
    starting = relations.relations + containment.forms
    Derivation(step, containment.outer.bundle, starting).require_emptiness()
    return [Segre(containment.outer if outward else containment.inner, segre.value)]


DEGREE_RULES: dict[str, Rule] = {
    "codimension": rule_codimension, "complete-intersection": rule_complete_intersection,
    "floor": rule_floor, "ceiling": rule_ceiling, "level": rule_level, "inclusion": rule_inclusion,
    "degrees": rule_degrees, "reduction": rule_reduction}


# ---------------------------------------------------------------- rules/ideals.py
# Rules for ideals and identities.


def rule_ideal(step: Step) -> Facts:
    space = step.proof.statement.space
    if step.raw("ambient") == "toric":
        require(not space.is_projective, "the statement has no toric space but P^n")
    else:
        ambient = step.many("ambient", int)
        require(len(ambient) == 1 and ambient[0] >= 0, "ambient must be [n] with n >= 0")
        space = projective(ambient[0])
    METER.charge(100 * space.n)
    generators = Ring(space).forms(step, "generators")
    within(len(generators), MAX_GENERATORS, "the number of generators")
    require(all(f == primitive(f) for f in generators), "a generator is not primitive")
    return [Ideal(space, generators)]


def rule_containment(step: Step) -> Facts:
    inner, outer = step.ideal(), step.cite("in", Ideal)
    require(inner.space is outer.space, "the ideals lie in different spaces")
    forms = outer.bundle.forms(step, "forms")
    powers = step.many("powers", int) if "powers" in step else [1] * len(forms)
    require(len(forms) == len(powers) == len(inner.generators),
            "each generator needs one form and one power")
    for a, (generator, form, e) in enumerate(zip(inner.generators, forms, powers)):
        require(e >= 1, "a power is below 1")
        require(outer.bundle.degree_of(form) == (*(e * c for c in inner.classes[a]), 1),
                f"form {a} has the wrong degree")
        expected = power(generator, within(e, MAX_EXPONENT, "a power"))
        require(ray(outer.substituted(form)) == ray(expected),
                f"form {a} does not give its generator")
    return [Containment(inner, outer, forms, all(e == 1 for e in powers))]


def rule_relations(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    relations = ideal.bundle.forms(step, "relations")
    for k, relation in enumerate(relations):
        require(not ideal.substituted(relation), f"relation {k} does not vanish")
    return [Relations(ideal, relations)]


def rule_trivial(step: Step) -> Facts:
    ideal = step.ideal()
    require(not ideal.proper, "the ideal is proper")
    s = constant(ideal.space, int(not ideal.generators))
    return [Segre(ideal, s), Csm(ideal, s if ideal.generators else None)]


def rule_empty(step: Step) -> Facts:
    ideal = step.ideal()
    Derivation(step, ideal.ring, ideal.generators).require_emptiness()
    zero = constant(ideal.space, 0)
    return [Segre(ideal, zero), Csm(ideal, zero)]


IDEAL_RULES: dict[str, Rule] = {
    "ideal": rule_ideal, "containment": rule_containment, "relations": rule_relations,
    "trivial": rule_trivial, "empty": rule_empty}


# ---------------------------------------------------------------- rules/unproved.py
# Steps that prove nothing. No verdict `proved` rests on this module.

# The chance that random row combinations leave one basis incomplete, and one of a slice's 128.
ONE_BASIS = Fraction(1, 1 << 64)
SLICE_BASES = 128 * ONE_BASIS


class Trial:
    """Reads the fields of a trial, and checks only their shape."""

    def __init__(self, fields: Fields) -> None:
        self.seed = fields.one("seed", int)
        self.prime = fields.one("prime", int)
        self.sample_size = fields.one("sample_size", int)
        self.counts: dict[int, int | None] = {}
        for key, value in fields.one("counts", dict).items():
            require(bool(INDEX.fullmatch(key)), f"the key {quote(key)} of counts is no index")
            self.counts[decimal(key)] = None if value is None else typed(value, int, "a count")
        fields.close()
        self.combines_rows = 0 < self.prime < 1 << 62

    def sharp_bound(self, ideal: Ideal) -> Fraction:
        n, d = ideal.n, max(ideal.degrees)
        bad = 2 * (n + 1) * sum(d ** k for k in range(n + 1))
        METER.charge(n * product_cost(longest([bad]), longest([self.sample_size])))
        return min(Fraction(1), Fraction(bad, self.sample_size))

    def paper_bound(self, ideal: Ideal, i: int) -> Fraction:
        n, d, size = ideal.n, max(ideal.degrees), self.sample_size
        METER.charge(len(ideal.degrees) * (n + 1) + (size.bit_length() // 64) ** 2)
        count = sum(math.comb(n + d - e, n) for e in ideal.degrees)
        # The second test spares a huge power that would exceed the sample size anyway.
        if 0 < self.prime <= d ** n or count > size.bit_length():
            return Fraction(1)
        first = 1 - Fraction(max(d ** (2 * i), 2 * d ** i), size)
        second = 1 - Fraction((count + n) * 2 ** n * (d + 1) ** count, size)
        return 1 - first * second if first > 0 and second > 0 else Fraction(1)


def metered(bound: Fraction) -> Fraction:
    length = within(bound.denominator.bit_length(), MAX_BITS, "the length of a failure bound")
    METER.charge(20 + (length // 256) ** 2)
    return bound


def check_record(fields: Fields) -> None:
    fields.one("seed", int)
    fields.many("route", str)
    for trial in fields.objects("trials"):
        trial.one("ideal", str)
        Trial(trial)
    fields.close()


def read_trials(step: Step) -> list[Trial]:
    trials = [Trial(fields) for fields in step.objects("trials")]
    require(bool(trials), "there is no trial")
    require(len({hex(trial.seed) for trial in trials}) == len(trials), "two trials share a seed")
    for trial in trials:
        require(trial.prime == 0 or strong_probable_prime(trial.prime), "prime is not prime")
        require(trial.sample_size >= 1 and not 0 < trial.prime < trial.sample_size,
                "sample_size is out of range")
    return trials


def add_failure(proof: Proof, paper: Fraction, sharp: Fraction) -> None:
    proof.paper, proof.sharp = metered(proof.paper + paper), metered(proof.sharp + sharp)


def largest_is_wrong(trials: list[Trial], key: int, misses: list[Fraction],
                     incomplete: Fraction) -> Fraction:
    """No trial reached the value, or all with the largest count had incomplete bases."""
    above = below = 1
    for trial, miss in zip(trials, misses):
        one = min(Fraction(1), metered(miss + incomplete * trial.combines_rows))
        METER.charge(2 * product_cost(below.bit_length(), one.denominator.bit_length()))
        above, below = above * one.numerator, below * one.denominator
    counts = [c for trial in trials if (c := trial.counts[key]) is not None]
    j, combining = counts.count(max(counts)), sum(trial.combines_rows for trial in trials)
    low = metered(Fraction(above, below))
    if combining < j:
        return low
    within(j * incomplete.denominator.bit_length(), MAX_BITS, "the length of a failure bound")
    return metered(low + math.comb(combining, j) * incomplete ** j)


def rule_trials(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    d = max(ideal.degrees)
    bounds = free_bounds(step, ideal, d)
    open_indices = [i for i in range(ideal.n + 1) if bounds.lower[i] != bounds.upper[i]]
    trials = read_trials(step)
    for trial in trials:
        for i, count in trial.counts.items():
            require(i in open_indices, "a key of counts is not an open index")
            require(count is None or 0 <= count <= d ** i, "a count is out of range")
    g = list(bounds.lower)
    for i in open_indices:
        counts = [c for trial in trials if (c := trial.counts.get(i)) is not None]
        require(bool(counts), f"no trial counts index {i}")
        g[i] = max(counts)
        own = [trial for trial in trials if i in trial.counts]
        paper = [trial.paper_bound(ideal, i) for trial in own]
        sharp = [trial.sharp_bound(ideal) for trial in own]
        add_failure(step.proof, largest_is_wrong(own, i, paper, SLICE_BASES),
                    largest_is_wrong(own, i, sharp, SLICE_BASES))
    return [Segre(ideal, segre_from_degrees(listed(g), (d,)))]


def rule_critical_points(step: Step) -> Facts:
    statement, trials = step.proof.statement, read_trials(step)
    require(statement.kind != "toric" and not statement.general and len(statement.factors) <= 1,
            "the statement is toric, or has general forms or several members of minus")
    v = 0 if statement.kind == "torus" else len(statement.names)
    degrees = [max(0, degree(f)) for f in statement.equations]
    removed = sum(max(0, degree(f)) for factors in statement.factors for f in factors)
    keys = {key for trial in trials for key in trial.counts}
    tori = (1 << v) - (not statement.is_affine)
    require(len(keys) == tori << len(degrees)
            and all(key < 1 << v + len(degrees) and key % (1 << v) < tori for key in keys),
            "the keys of counts are not those of the statement")
    euler = 0
    for key in keys:
        METER.charge(len(trials) + len(degrees))
        r = statement.space.n - (key % (1 << v)).bit_count()
        e = removed + sum(degrees[j] for j in members_of(key >> v))
        own = [trial for trial in trials if key in trial.counts]
        counts = [c for trial in own if (c := trial.counts[key]) is not None]
        require(bool(counts) and 0 <= min(counts) and max(counts) <= (e + 1) ** r,
                f"the counts of key {key} are missing or out of range")
        euler += (-1) ** (r + (key >> v).bit_count()) * max(counts)
        sharp = [metered(Fraction((e + r + 1) * (e + 1) ** r, trial.sample_size)) for trial in own]
        add_failure(step.proof, Fraction(1), largest_is_wrong(own, key, sharp, ONE_BASIS))
    step.proof.conclude_euler(euler)
    return []


def rule_assumed(step: Step) -> Facts:
    ideal = step.ideal()
    step.label("method")
    key = chosen_key(step, "segre", "csm")
    value = read_class(step.raw(key), ideal.space, ideal.space.is_projective)
    return [Segre(ideal, value) if "segre" in step else Csm(ideal, value)]


UNPROVED_RULES: dict[str, Rule] = {
    "trials": rule_trials, "assumed": rule_assumed}


# ---------------------------------------------------------------- graphs/graph.py
# Subvarieties, the graphs over them, and their relations.


@dataclass(frozen=True, eq=False)
class Subvariety:
    ideal: Ideal
    k: int
    equations: list[Poly]  # The q, in the x.
    rows: list[Poly]  # The equations as written and the syzygies, linear in the y.
    units: list[int]


class Graph:
    """A map is an ideal, or the name of a tangent map. Two graphs are equal only as one step."""

    def __init__(self, base: Subvariety, maps: list[Ideal | str], over: "Graph | None") -> None:
        self.base, self.maps = base, maps
        self.over = over if maps else self
        self.space = space = base.ideal.space
        self.tangent = any(isinstance(item, str) for item in maps)
        self.parameters = len(base.equations) * self.tangent
        self.dimension = space.n - 1 if self.tangent else base.k
        flat: list[Degree] = [(0,)] * space.variables
        self.ring = Ring(space, *(flat if isinstance(item, str) else item.classes for item in maps))
        self.variables = len(self.ring.names) + self.parameters  # The x, the y and the z.

    def lifted(self, f: Poly) -> Poly:
        return padded(f, self.variables)

    def polynomials(self, index: int) -> list[Poly]:
        """The F of a map. A likelihood after the conormal map is written in that map's y."""
        item, count = self.maps[index], self.space.variables
        if isinstance(item, Ideal):
            return [self.lifted(f) for f in item.generators]
        xs, ys, zs = ([variable(self.variables, k) for k in indices] for indices in (
            range(count), self.ring.fibres[0], range(len(self.ring.names), self.variables)))
        normal = ys if index else [
            total(times(z, self.lifted(derivative(q, k))) for z, q in zip(zs, self.base.equations))
            for k in range(count)]
        return normal if item == "conormal" else list(map(times, xs, normal))


@dataclass(frozen=True)
class GraphRelations:
    graph: Graph
    relations: list[Poly]


def rule_subvariety(step: Step) -> Facts:
    ideal = step.ideal()
    k = step.index("dimension", ideal.n + 1)
    rows = ideal.bundle.forms(step, "equations")
    require(len(rows) == ideal.n - k, "there must be n - k equations")
    equations = [ideal.substituted(row) for row in rows]
    if "syzygies" in step:
        syzygies = step.cite("syzygies", Relations)
        require(syzygies.ideal is ideal, "the syzygies are of another ideal")
        rows += syzygies.relations
    require(all(ideal.bundle.degree_of(row)[-1] == 1 for row in rows),
            "an equation or a syzygy is not linear in the y")
    units = step.many("units", int) if "units" in step and ideal.space.is_projective else []
    require(is_increasing(units, ideal.n + 1), "units must list increasing indices of variables")
    return [Graph(Subvariety(ideal, k, equations, rows, units), [], None)]


def read_map(step: Step, fields: Fields) -> Ideal | str:
    key = chosen_key(fields, "ideal", "tangent")
    name = fields.one(key, str)
    fields.close()
    return step.fact(name, Ideal) if key == "ideal" else name


def rule_graph(step: Step) -> Facts:
    maps = [read_map(step, fields) for fields in step.objects("maps")]
    over = step.cite("over", Graph) if "over" in step else None
    if over and maps and not over.maps:
        base = over.base
    elif not over and maps and isinstance(maps[0], Ideal):
        base = Subvariety(Ideal(maps[0].space, []), maps[0].n, [], [], [])
    else:
        raise Rejected("a graph needs a map, and a subvariety unless the first map is an ideal")
    space = base.ideal.space
    for index, item in enumerate(maps):
        if isinstance(item, Ideal):
            require(item.space is space and bool(item.generators),
                    "the ideal of a map lies in another space, or has no generator")
        else:
            require(space.is_projective and base.k < space.n, "a tangent map needs P^n and c >= 1")
            start = maps[:min(index + 1, 3)]
            require(start in (["conormal"], ["conormal", "likelihood"])
                    or start == ["likelihood"] and len(base.units) == space.variables,
                    "a tangent map is unknown or out of place")
    return [Graph(base, maps, over)]


def rule_graph_relations(step: Step) -> Facts:
    graph = step.cite("graph", Graph)
    relations = graph.ring.forms(step, "relations")
    identities = step.rows("identities", str) if "identities" in step else [[]] * len(relations)
    require(len(identities) == len(relations), "each relation needs a list in identities")
    names = numbered([*graph.ring.names, *symbols("z", graph.parameters)])
    generators = [negated(graph.lifted(g)) for g in graph.base.ideal.generators]
    maps = [(fibre, graph.polynomials(i)) for i, fibre in enumerate(graph.ring.fibres)]
    for k, (relation, texts) in enumerate(zip(relations, identities)):
        rest = graph.lifted(relation)
        if texts:
            factors = [parse_poly(text, names) for text in texts]
            require(len(factors) == 1 + len(generators), f"identity {k} has the wrong length")
            require(len(factors[0]) == 1 and not involves(
                factors[0], without(range(graph.variables), *graph.base.units)),
                f"identity {k} does not begin with one term in the units")
            rest = total(map(times, factors, [rest, *generators]))
        for fibre, values in reversed(maps):
            rest = replaced(rest, fibre, values)
        require(not rest, f"relation {k} does not vanish")
    return [GraphRelations(graph, relations)]


# ---------------------------------------------------------------- graphs/numbers.py
# Floors and ceilings on a graph, and the classes that they fix.

Number = tuple[Degree, ...]  # Nef classes, in order.
Interval = tuple[int, int | None]


def number_of(classes: Iterable[Degree]) -> Number:
    return tuple(sorted(classes))


@dataclass(frozen=True)
class Estimate:
    """What a floor or trials say of some numbers of a graph."""

    graph: Graph
    lower: list[tuple[Number, int]]
    guessed: bool
    exact: bool  # Whether these are upper bounds too.


@dataclass(frozen=True)
class Ceiling:
    graph: Graph
    cuts: list[Degree]
    cycle: Cycle


class Numbers:
    """Merges the bounds on one graph."""

    def __init__(self, bounds: Iterable[Estimate | Ceiling]) -> None:
        self.bounds = list(bounds)
        self.known: dict[Number, Interval] = {}

    def interval(self, number: Number) -> Interval:
        if number not in self.known:
            lower, upper = [0], []
            for bound in self.bounds:
                METER.charge(10 + 4 * len(number))
                if isinstance(bound, Estimate):
                    METER.charge(len(bound.lower))
                    values = [value for key, value in bound.lower if key == number]
                    lower += values
                    upper += values if bound.exact else []
                elif Counter(bound.cuts) <= Counter(number):
                    rest = Counter(number) - Counter(bound.cuts)
                    upper.append(bound.cycle.integral(rest.elements()))
            require(all(max(lower) <= value for value in upper), "the bounds on a number cross")
            self.known[number] = max(lower), min(upper, default=None)
        return self.known[number]

    def require_fixed(self, c: Class, dimension: int, basis: list[Degree],
                      others: list[Degree], maps: int) -> None:
        """The class, of this dimension, is the push-forward of the other classes on the graph."""
        space = c.space
        require(all(sum(e) == space.n - dimension for e in c.terms), "a class has the wrong degree")
        for picks, factor in nonzero_products(basis, dimension, constant(space, 1)):
            value = (c * factor).integral()
            number = number_of([*(a + (0,) * maps for a in picks), *others])
            require(self.interval(number) == (value, value), "the bounds do not fix a class")


def nonzero_products(basis: list[Degree], count: int,
                     start: Class) -> Iterator[tuple[list[Degree], Class]]:
    if start.is_zero():
        return
    if count == 0:
        yield [], start
        return
    for k, a in enumerate(basis):
        for picks, result in nonzero_products(basis[k:], count - 1, start.times(a)):
            yield [a, *picks], result


def rule_graph_floor(step: Step) -> Facts:
    graph = step.cite("graph", Graph)
    base, ring, count = graph.base, graph.ring, graph.space.variables
    cuts = ring.forms(step, "cuts")
    require(len(cuts) == graph.dimension, "there must be K cuts")
    classes = ring.nef_classes([list(ring.degree_of(cut)) for cut in cuts], "cuts")
    residues, coordinates = read_points(step, small_prime(step), count + graph.parameters)
    top, bottom = (base.ideal.ring.form(step.one(key, str), key)
                   for key in ("numerator", "denominator"))
    a = base.ideal.ring.degree_of(top)
    require(a == base.ideal.ring.degree_of(bottom) and graph.space.is_ample(a),
            "the numerator and the denominator are not of one ample class")

    x = Point(residues, coordinates[:count])
    require(residues.coprime([x.value(bottom)]), "the denominator is 0 at a point")
    require(x.value(top) == residues.dot([residues.t], [x.value(bottom)]), "the ratio is not t")
    require(all(residues.coprime([coordinates[k]]) for k in base.units), "a unit is 0 at a point")
    point = GraphPoint(graph, residues, coordinates)
    require(all(residues.coprime(point.at.coordinates[k] for k in fibre) for fibre in ring.fibres),
            "a map is not defined at a point")
    equations = [graph.lifted(f) for f in base.equations + cuts]
    require(not any(map(point.at.value, equations)), "the points do not solve an equation")
    require(residues.has_rank([point.gradient(f) for f in equations], len(equations)),
            "a solution is not simple")
    rows = [list(map(x.value, row)) for row in base.ideal.coefficients(base.rows)]
    require(residues.has_rank(rows, len(base.ideal.generators)), "a point may lie off Y")
    return [Estimate(graph, [(number_of(classes), residues.size)], False, False)]


class GraphPoint:
    """A point of the x and z, with each y set to its F."""

    def __init__(self, graph: Graph, residues: Residues, coordinates: list[int]) -> None:
        count, ys = graph.space.variables, len(graph.ring.names)
        self.free = [*range(count), *range(ys, graph.variables)]
        self.slopes: dict[int, list[int]] = {}  # The gradient of each y, by the free variables.
        # The F of a map use only the y of earlier ones, so nothing is evaluated too early.
        self.at = Point(residues, coordinates[:count] + [0] * (ys - count) + coordinates[count:])
        for i, fibre in enumerate(graph.ring.fibres):
            for k, f in zip(fibre, graph.polynomials(i)):
                self.at.coordinates[k], self.slopes[k] = self.at.value(f), self.gradient(f)

    def gradient(self, f: Poly) -> list[int]:
        """By the chain rule."""
        partial_derivatives = self.at.gradient(f)
        inner = [k for k in self.slopes if partial_derivatives[k]]
        return [self.at.ring.dot([partial_derivatives[j] for j in (k, *inner)],
                                 [1, *(self.slopes[j][place] for j in inner)])
                for place, k in enumerate(self.free)]


def rule_graph_ceiling(step: Step) -> Facts:
    relations = step.cite("relations", GraphRelations)
    graph, ring = relations.graph, relations.graph.ring
    cuts = ring.forms(step, "cuts")
    require(len(cuts) <= graph.dimension, "there are more than K cuts")
    classes = ring.nef_classes([list(ring.degree_of(cut)) for cut in cuts], "cuts")
    generators = [padded(g, len(ring.names)) for g in graph.base.ideal.generators]
    monomials = Derivation(step, ring, generators + relations.relations + cuts).monomials()
    size = ring.dimension - graph.dimension + len(cuts)
    return [Ceiling(graph, classes, Cycle(monomials, ring, size))]


def graph_bounds(step: Step, *graphs: Graph) -> list[Estimate | Ceiling]:
    result: list[Estimate | Ceiling] = [
        step.fact(name, Ceiling) if step.gives(name, Ceiling) else step.fact(name, Estimate)
        for name in step.many("bounds", str)]
    require(all(bound.graph in graphs for bound in result), "a bound is on another graph")
    return result


def read_level(step: Step, graph: Graph) -> Degree:
    return graph.ring.nef_classes([[*step.many("level", int), 1]], "level")[0][:-1]


def read_basis(step: Step, space: Space) -> list[Degree]:
    basis = Ring(space).nef_classes(step.rows("basis", int), "basis")
    require(len(basis) == space.r and inverse(basis)[0] != 0, "basis is not r independent classes")
    return basis


def read_classes(step: Step, space: Space, count: int) -> list[Class]:
    values = step.one("classes", list)
    require(len(values) == count, f"classes must have {count} entries")
    return [read_class(value, space, space.is_projective) for value in values]


def rule_graph_degrees(step: Step) -> Facts:
    graph = step.cite("graph", Graph)
    ideal, space = graph.maps[0] if graph.maps else "", graph.space
    if graph.over or len(graph.maps) != 1 or not isinstance(ideal, Ideal):
        raise Rejected("the graph is not that of one ideal over its whole space")
    level, basis = read_level(step, graph), read_basis(step, space)
    classes, numbers = read_classes(step, space, space.n + 1), Numbers(graph_bounds(step, graph))
    free = known_codimension(step, ideal.require_proper()) + ("codimension" not in step)
    for i, g in enumerate(classes):
        if i < free:
            require((g - constant(space, 1).times(*[level] * i)).is_zero(), f"G_{i} is not a^{i}")
        else:
            numbers.require_fixed(g, space.n - i, basis, [(*level, 1)] * i, 1)
    return [Segre(ideal, segre_from_degrees(reduce(add, classes), level))]


# ---------------------------------------------------------------- graphs/invariants.py
# The rule that reaches the statement from the numbers of a graph.

Formula = dict[Number | None, int]  # A combination of a graph's numbers. None stands for `deg`.
Formulas = dict[str, Formula | list[Formula]]
DEG: Formula = {None: 1}
NOTHING: Formula = {}


def combination(terms: Iterable[tuple[int, Formula]]) -> Formula:
    result: Formula = {}
    for c, formula in terms:
        METER.charge(10 * len(formula))
        for number, weight in formula.items():
            result[number] = result.get(number, 0) + c * weight
    return {number: c for number, c in result.items() if c}


def mixed(a: Degree, i: int, b: Degree, j: int) -> Formula:
    """The number a^i b^j."""
    return {number_of([a] * i + [b] * j): 1}


def polar_formulas(mu: list[Formula], n: int) -> Formulas:
    k = len(mu) - 1
    mather = [combination(((-1) ** i * math.comb(k + 1 - i, j - i), mu[i]) for i in range(j + 1))
              for j in range(k + 1)]
    return {"polar": mu, "ed_degree": combination((1, f) for f in mu),
            "mather": [NOTHING] * (n - k) + mather}


def segre_formulas(g: list[Formula], d: int, n: int, k: int) -> Formulas:
    """The coefficient of h^(c+j) has C(j, i) (-d)^(j-i) times each G_i."""
    entries = [combination([(int(j == 0), DEG), *((-math.comb(j, i) * (-d) ** (j - i), f)
                                                  for i, f in enumerate(g[:j + 1]))])
               for j in range(k + 1)]
    return {"segre": [NOTHING] * (n - k) + entries}


class Question:
    """The statement's Y, and its point if the name needs one."""

    KEYS = {"segre": "segre", "multiplicity": "multiplicity", "obstruction": "euler_obstruction",
            "ml-degree": "ml_degree", "mather": "mather"}

    def __init__(self, statement: Statement, name: str) -> None:
        require(name in self.KEYS, "the name is unknown")
        require(not statement.factors and not statement.general,
                "the statement removes something, or has general forms")
        require(not statement.is_affine and any(statement.inside) if name == "segre"
                else statement.kind != "toric", "the name does not apply to the statement")
        self.name, self.key, self.space = name, self.KEYS[name], statement.space
        self.generators = statement.forms(
            statement.inside if name == "segre" else statement.equations)
        self.units = statement.units()
        if name == "ml-degree" and not statement.is_affine:
            self.space = projective(self.space.n + 1)
            *xs, last = (variable(self.space.variables, k) for k in range(self.space.variables))
            self.generators = [*(padded(g, len(xs) + 1) for g in self.generators),
                               total([*xs, negated(last)])]
        if name == "ml-degree":
            self.units = list(range(self.space.variables))
        self.point: list[int] = []
        if name in ("multiplicity", "obstruction"):
            p = statement.point + [Fraction(1)] * statement.is_affine
            require(bool(statement.point) and any(p) and all(p[k] for k in self.units),
                    "the statement has no point in its space")
            common = math.lcm(*(c.denominator for c in p))
            METER.charge(len(p) * product_cost(common.bit_length(), common.bit_length()))
            self.point = [int(c * common) for c in p]

    def misses_point(self) -> bool:
        values: list[Poly] = [{(): c} if c else {} for c in self.point]
        return bool(values) and any(composed(g, values, 0) for g in self.generators)

    def require_point(self, item: Ideal | str) -> None:
        p, j = self.point, next(j for j, c in enumerate(self.point) if c)
        xs = [variable(len(p), k) for k in range(len(p))]
        require_map(item, self.space, (total([dict.fromkeys(x, p[j]), dict.fromkeys(xs[j], -c)])
                                       for x, c in zip(xs, p)))

    def multiple_of_deg(self, c: int, k: int) -> Formulas:
        """The formulas for the whole space or, with c = 0 and k = -1, for the empty set."""
        n, value = self.space.n, combination([(c, DEG)])
        if self.name == "mather":
            return polar_formulas([value if i == 0 else {} for i in range(k + 1)], n)
        if self.name == "segre":
            return segre_formulas([], 0, n, k)
        return {self.key: {} if self.name == "ml-degree" else value}


def require_map(item: Ideal | str, space: Space, generators: Iterable[Poly]) -> None:
    if isinstance(item, str):
        raise Rejected("a map is not an ideal")
    item.require_generators(space, generators, "a map")


def graph_formulas(step: Step, question: Question, graph: Graph) -> Formulas:
    """Checks the graph's maps, in P^n."""
    name, maps, n, k = question.name, graph.maps, graph.space.n, graph.base.k
    h, t = (1,) + (0,) * len(maps), (0, 1) + (0,) * (len(maps) - 1)
    if name == "segre":
        d = segre_level(step, graph)[0]
        return segre_formulas([mixed(h, k - i, (d, 1), i) for i in range(k + 1) if maps], d, n, k)
    if name == "ml-degree":
        require(maps == ["likelihood"], "the graph must have the map likelihood alone")
        return {question.key: mixed(t, graph.dimension, h, 0)}
    if name == "multiplicity":
        require(len(maps) == 1, "the graph must have one map")
        question.require_point(maps[0])
        return {question.key: combination([(1, DEG), (-1, mixed((1, 1), k, h, 0))])}
    require(maps[:1] == ["conormal"], "the first map must be conormal")
    mu = [DEG, *(mixed(h, k - i, t, n - k - 1 + i) for i in range(1, k + 1))]
    if name == "mather":
        return polar_formulas(mu, n)
    require(len(maps) == 2, "the graph must have two maps")
    question.require_point(maps[1])
    return {question.key: combination(term for i in range(max(k, 1)) for term in (
        ((-1) ** i, mu[i]), (-(-1) ** i, mixed((1, 0, 1), k - i, t, n - k - 1 + i))))}


def segre_level(step: Step, graph: Graph) -> Degree:
    """Checks the map of a Segre class. If there is none, any level will do."""
    generators = step.proof.statement.ideal
    require(len(graph.maps) == any(generators), "the graph has the wrong number of maps")
    if not graph.maps:
        return (0,) * graph.space.r
    require_map(graph.maps[0], graph.space, generators)
    return read_level(step, graph)


class Evaluation:
    """Puts the bounds on `deg` and on a graph's numbers into formulas."""

    def __init__(self, deg: Interval, numbers: Numbers) -> None:
        self.deg, self.numbers = deg, numbers

    def ends(self, formula: Formula) -> list[int | None]:
        result: list[int | None] = []
        for side in (False, True):
            ends = [(c, (self.deg if number is None else self.numbers.interval(number))[
                side == (c > 0)]) for number, c in formula.items()]
            known = [c * end for c, end in ends if end is not None]
            result.append(sum(known) if len(known) == len(ends) else None)
        return result

    def intervals(self, formulas: Formulas) -> dict[str, object]:
        return {key: [self.ends(f) for f in entry] if isinstance(entry, list) else self.ends(entry)
                for key, entry in formulas.items()}

    def conclude(self, proof: Proof, formulas: Formulas, space: Space) -> None:
        for key, entry in formulas.items():
            pairs = [self.ends(f) for f in (entry if isinstance(entry, list) else [entry])]
            values = [low for low, high in pairs if low is not None and low == high]
            if len(values) < len(pairs):
                continue
            if key == "segre":
                proof.concluded[key] = listed(values) if any(values) else constant(space, 0)
            else:
                proof.concluded[key] = values if isinstance(entry, list) else values[0]
            if key == "polar":
                c = space.n + 1 - len(values)
                j = max((j for j, mu in enumerate(values) if mu > 0 and c > 0), default=None)
                proof.concluded["dual_dimension"] = -1 if j is None else c - 1 + j
                proof.concluded["dual_degree"] = 0 if j is None else values[j]


def rule_invariant(step: Step) -> Facts:
    proof = step.proof
    question = Question(proof.statement, step.one("name", str))
    proof.only_once(question.name)
    space = question.space
    if "ceiling" not in step:
        require(question.misses_point() or not question.generators, "the field ceiling is missing")
        return plain_values(proof, question, int(not question.generators), space.n)
    ceiling = step.cite("ceiling", Ceiling)
    whole = ceiling.graph.base
    require(not ceiling.graph.maps and whole.units == question.units,
            "the ceiling is not on a subvariety with the statement's units")
    whole.ideal.require_generators(space, question.generators, "ceiling")
    require(all(map(space.is_ample, ceiling.cuts)), "a cut of the ceiling is not ample")
    if whole.k == 0 and ceiling.cycle.integral([]) == 0:
        return plain_values(proof, question, 0, -1)

    graph = step.cite("graph", Graph)
    over = graph.over
    if over is None:
        raise Rejected("the graph is over no subvariety")
    bounds = graph_bounds(step, graph, over)
    if over is not ceiling.graph:
        containment = step.cite("containment", Containment)
        require(containment.inner is whole.ideal and containment.outer is over.base.ideal
                and (over.base.k, over.base.units) == (whole.k, whole.units),
                "the two subvarieties do not match")
        # A ceiling on the smaller subvariety would settle its degree, and not that of Y.
        bounds = [replace(b, exact=False) if isinstance(b, Estimate) and b.graph is over else b
                  for b in bounds if isinstance(b, Estimate) or b.graph is not over]
    if not space.is_projective:
        return toric_segre(step, graph, Numbers([ceiling, *(b for b in bounds if b.graph is over)]),
                           Numbers(b for b in bounds if b.graph is graph))

    formulas = graph_formulas(step, question, graph)
    found = evaluation(question, graph, ceiling, bounds)
    if found is None:
        raise Rejected("the bounds do not show that the graph is over all of Y")
    found.conclude(proof, formulas, space)
    proved = evaluation(question, graph, ceiling,
                        [b for b in bounds if isinstance(b, Ceiling) or not b.guessed])
    if proved is not None and proof.statement.kind != "toric":
        proof.intervals.update(proved.intervals(formulas))
    return []


def evaluation(question: Question, graph: Graph, ceiling: Ceiling,
               bounds: list[Estimate | Ceiling]) -> Evaluation | None:
    """None unless the conditions 2 to 4 hold."""
    k, count = graph.base.k, len(graph.maps)
    low, high = Numbers([ceiling, *(b for b in bounds if b.graph is graph.over)]).interval(
        ((1,),) * k)
    numbers = Numbers(b for b in bounds if b.graph is graph)
    if (k > 0 or graph.tangent) and low < 1:
        return None
    if (graph.tangent or graph.over is not ceiling.graph) and low != high:
        return None
    if question.name == "mather" and count > 1:
        h, t = (1,) + (0,) * count, (0, 1) + (0,) * (count - 1)
        if numbers.interval(number_of([h] * k + [t] * (graph.dimension - k)))[0] != low:
            return None
    return Evaluation((low, high), numbers)


def plain_values(proof: Proof, question: Question, c: int, k: int) -> Facts:
    formulas, exact = question.multiple_of_deg(c, k), Evaluation((1, 1), Numbers([]))
    exact.conclude(proof, formulas, question.space)
    if proof.statement.kind != "toric":
        proof.intervals.update(exact.intervals(formulas))
    return []


def toric_segre(step: Step, graph: Graph, below: Numbers, above: Numbers) -> Facts:
    space, k = graph.space, graph.base.k
    level, basis = segre_level(step, graph), read_basis(step, space)
    cycle, *classes = read_classes(step, space, 1 + (k + 1) * len(graph.maps))
    below.require_fixed(cycle, k, basis, [], 0)
    require(k == 0 or not cycle.is_zero(), "Y may have a smaller dimension")
    for i, g in enumerate(classes):
        above.require_fixed(g, k - i, basis, [(*level, 1)] * i, 1)
    g = reduce(add, classes, constant(space, 0))
    step.proof.concluded["segre"] = cycle - g.twisted(level, space.n - k).over(level)
    return []


# ---------------------------------------------------------------- graphs/votes.py
# Trials on a graph, which prove nothing, and the table of the rules for graphs.


def rule_graph_trials(step: Step) -> Facts:
    graph = step.cite("graph", Graph)
    r, count = graph.space.r, graph.dimension
    numbers = [number_of(graph.ring.nef_classes(
        [list_of(a, int, "a class") for a in row], "numbers"))
        for row in step.rows("numbers", list)]
    require(bool(numbers) and all(len(number) == count for number in numbers),
            "there must be numbers, each of K classes")
    classes = [a for number in numbers for a in number]
    require(all(sum(a[r:]) <= 1 for a in classes) and not any(
        e and isinstance(item, str) and any(a[:r])
        for a in classes for e, item in zip(a[r:], graph.maps)), "a class does not suit a trial")
    bad = bad_draws(step, graph, classes)
    trials = read_trials(step)
    require(all(i < len(numbers) and (c is None or c >= 0)
                for trial in trials for i, c in trial.counts.items()), "a count is out of range")
    values = []
    for i, number in enumerate(numbers):
        METER.charge(len(trials))
        voters = [trial for trial in trials if i in trial.counts]
        votes = Counter(hex(c) for trial in voters if (c := trial.counts[i]) is not None)
        value, j = max(votes.items(), key=lambda vote: vote[1], default=("", 0))
        require(2 * j > len(voters), f"number {i} has no majority")
        miss = Fraction(bad, min(trial.sample_size for trial in voters))
        sharp = min(Fraction(1), miss + SLICE_BASES * any(trial.combines_rows for trial in voters))
        within(j * sharp.denominator.bit_length(), MAX_BITS, "the length of a failure bound")
        add_failure(step.proof, Fraction(1), math.comb(len(voters), j) * sharp ** j)
        values.append((number, int(value, 16)))
    return [Estimate(graph, values, True, True)]


def bad_draws(step: Step, graph: Graph, classes: list[Degree]) -> int:
    """(K + 1) (omega + 2) G."""
    space, base = graph.space, graph.base
    d, mu = step.one("degree", int), step.one("multiplicity", int)
    require(min(d, mu) >= 1, "degree or multiplicity is below 1")
    within(max(d, mu), MAX_EXPONENT, "degree or multiplicity")
    ideals = [base.ideal, *(item for item in graph.maps if isinstance(item, Ideal))]
    top = tuple(d * c for c in space.theta)
    require(all(space.is_nef(difference(top, a)) for a in [
        *classes, *(a for ideal in ideals for a in ideal.classes),
        *map(base.ideal.bundle.degree_of, base.rows[:len(base.equations)]),
        *(difference((0,) * space.r, a) for a in space.degrees)]), "degree is too small")
    count, s, c = graph.dimension, len(graph.maps), space.n - base.k
    volume = constant(space, 1).times(*[space.theta] * space.n).integral()
    most: int = (count + 1) ** s * math.comb(count, base.k) * d ** space.n * volume
    omega = d * ((mu + 1) * math.comb(c + mu, c) + c + s) + space.variables + 1
    return (count + 1) * (omega + 2) * most


def on_graph(rule: Rule, otherwise: Rule) -> Rule:
    return lambda step: rule(step) if "graph" in step else otherwise(step)


GRAPH_RULES: dict[str, Rule] = {
    "subvariety": rule_subvariety, "graph": rule_graph, "invariant": rule_invariant,
    "relations": on_graph(rule_graph_relations, rule_relations),
    "floor": on_graph(rule_graph_floor, rule_floor),
    "ceiling": lambda step: rule_ceiling(step) if "level" in step else rule_graph_ceiling(step),
    "degrees": on_graph(rule_graph_degrees, rule_degrees),
    "trials": on_graph(rule_graph_trials, rule_trials)}


# ---------------------------------------------------------------- pieces/piece.py
# A piece, and the changes of its variables.


def normal(f: Poly) -> Poly:
    lead = min(f, key=lambda e: (-sum(e), e[::-1]), default=None)
    METER.charge(len(f) * (4 + len(lead or ())))
    return primitive(negated(f) if lead is not None and f[lead] < 0 else f)


class Piece:
    def __init__(self, n: int, equations: Iterable[Poly], inequations: Iterable[Poly],
                 projective: bool, parameters: int = 0) -> None:
        self.n = within(n, MAX_DIMENSION + 1, "the number of variables")
        self.equations = [normal(f) for f in equations]
        self.inequations = [normal(f) for f in inequations]
        self.members = self.equations + self.inequations
        self.projective = projective
        self.parameters = parameters  # They are the first variables.
        METER.charge(10 * len(self.members))

    def having(self, equations: Iterable[Poly], inequations: Iterable[Poly]) -> "Piece":
        return Piece(self.n, equations, inequations, self.projective, self.parameters)

    def plus(self, equations: Iterable[Poly] = (), inequations: Iterable[Poly] = ()) -> "Piece":
        return self.having([*self.equations, *equations], [*self.inequations, *inequations])

    def mapped(self, change: Callable[[Poly], Poly], n: int) -> "Piece":
        return Piece(n, map(change, self.equations), map(change, self.inequations), self.projective,
                     self.parameters)

    def dropping(self, *variables: int) -> "Piece":
        """Sets these variables to 0, and drops them."""
        kept = without(range(self.n), *variables)
        return self.mapped(lambda f: {tuple(e[k] for k in kept): c for e, c in f.items()
                                      if not any(e[k] for k in variables)}, len(kept))

    def homogenised(self) -> "Piece":
        """The same set in a projective space, whose new last variable is not 0 on it."""
        self.require_no_parameters()
        return Piece(self.n + 1, map(homogenised, self.equations),
                     [*map(homogenised, self.inequations), variable(self.n + 1, self.n)], True)

    def require_no_parameters(self) -> None:
        require(self.parameters == 0, "the rule allows no parameters")

    def is_constant(self, f: Poly) -> bool:
        return not involves(f, range(self.parameters, self.n))


@dataclass(frozen=True)
class Valued:
    """The value is c_SM or, for an affine piece, its Euler characteristic as a class of P^0."""

    piece: Piece
    value: Class


def piece_of(ideal: Ideal) -> Piece:
    return Piece(ideal.require_projective().n + 1, ideal.generators, [], True)


def polynomials_in(fields: Fields, key: str, n: int) -> list[Poly]:
    names = symbols("x", n)
    return [parse_poly(text, names) for text in fields.many(key, str)]


def read_piece(fields: Fields) -> Piece:
    n = within(fields.one("variables", int), MAX_DIMENSION + 1, "the number of variables")
    require(n >= 1, "a piece has no variable")
    space = fields.one("space", str)
    require(space in ("affine", "projective"), "the space of a piece is unknown")
    is_projective = space == "projective"
    parameters = fields.index("parameters", 1 if is_projective else n) if (
        "parameters" in fields) else 0
    piece = Piece(n, polynomials_in(fields, "equations", n),
                  polynomials_in(fields, "inequations", n), is_projective, parameters)
    fields.close()
    require(not is_projective or all(map(homogeneous, piece.members)),
            "a member is not homogeneous")
    return piece


# ---------------------------------------------------------------- pieces/links.py
# Links, which show by identities that a piece is empty, or the same set as a cited one.


@dataclass(frozen=True)
class Identity:
    """The rays in each term of a sum that is 0 wherever those of `modulo` vanish."""

    terms: list[set[str]]
    modulo: list[str]


def specialised(f: Poly, at: list[int], p: int) -> list[int]:
    """The coefficients modulo p of a polynomial in one coordinate, at values of its parameters."""
    METER.charge(degree(f) + 1 + 8 * len(f) * len(at))
    result = [0] * (1 + max((sum(e[len(at):]) for e in f), default=0))
    for e, c in f.items():
        k = sum(e[len(at):])
        result[k] = (result[k] + c * math.prod(pow(t, x, p) for t, x in zip(at, e))) % p
    return result


class Identities:
    def __init__(self, link: Fields, built: Piece, cited: Piece) -> None:
        self.built, n = built, built.n
        lists = {"x": [variable(n, k) for k in range(n)], "e": built.equations,
                 "n": built.inequations, "f": cited.equations, "m": cited.inequations,
                 "a": polynomials_in(link, "polynomials", n) if "polynomials" in link else []}
        self.n = n
        self.meaning = {f"{letter}{k}": f for letter, members in lists.items()
                        for k, f in enumerate(members)}
        self.rays = {symbol: ray(f) for symbol, f in self.meaning.items()}
        self.constants = {self.rays[s] for s, f in self.meaning.items()
                          if f and built.is_constant(f)}
        given = link.objects("identities") if "identities" in link else []
        self.identities = [self.verified(fields) for fields in given if "coprime" not in fields]
        self.pairs = [self.coprime(fields) for fields in given if "coprime" in fields]

    def coprime(self, fields: Fields) -> tuple[str, str]:
        """The rays of two polynomials in one coordinate that have no common root."""
        pair, p = fields.many("coprime", str), small_prime(fields)
        r = self.built.parameters
        at = fields.many("at", int) if r or "at" in fields else []
        fields.close()
        require(len(at) == r and all(0 <= c < p for c in at), "at needs a residue a parameter")
        require(len(pair) == 2 and all(symbol in self.meaning for symbol in pair),
                "coprime needs two symbols")
        f, g = (self.meaning[symbol] for symbol in pair)
        require(not self.built.is_constant(f)
                and (reduce(int.__or__, map(support, f | g)) >> r).bit_count() == 1,
                "coprime needs a polynomial that is not constant, and only one coordinate")
        a, b = specialised(f, at, p), specialised(g, at, p)
        require(a[-1] != 0, "the leading coefficient is 0 modulo p")
        require(len(gcd_modulo(a, trimmed(b), p)) == 1, "the two have a common factor modulo p")
        return self.rays[pair[0]], self.rays[pair[1]]

    def verified(self, fields: Fields) -> Identity:
        text = fields.one("sum", str)
        modulo = fields.many("modulo", str) if "modulo" in fields else []
        fields.close()
        require(all(symbol in self.meaning for symbol in modulo), "modulo has an unknown symbol")
        used = sorted(self.meaning.keys() & re.findall("[a-z][0-9]+", text))
        terms = parse_poly(text, numbered(used))
        divisors = Divisors((self.meaning[symbol] for symbol in modulo), Order(self.n))
        expanded = composed(terms, [self.meaning[symbol] for symbol in used], self.n)
        require(divisors.reduce_to_zero(expanded), f"{quote(text)} does not reduce to 0")
        return Identity([{self.rays[s] for s, x in zip(used, e) if x} for e in terms],
                        [self.rays[s] for s in modulo])

    def deduce(self, letters: str) -> tuple[set[str], set[str]] | None:
        """The rays that vanish and those that are units, on the piece whose equations and
        inequations have these two letters. None if it is empty.
        """
        rays = self.rays
        zeros = {ray({}), *(r for s, r in rays.items() if s[0] == letters[0])}
        units = self.constants | {r for s, r in rays.items() if s[0] == letters[1]}
        known = -1
        while known < len(zeros) + len(units):
            known = len(zeros) + len(units)
            METER.charge(len(self.pairs))
            units.update(b for pair in self.pairs for a, b in (pair, pair[::-1]) if a in zeros)
            for identity in self.identities:
                METER.charge(10 + len(identity.modulo) + 2 * sum(map(len, identity.terms)))
                if not zeros.issuperset(identity.modulo):
                    continue
                unknown = [term - units for term in identity.terms if term.isdisjoint(zeros)]
                if unknown == [set()]:
                    return None
                if len(unknown) == 1 and len(unknown[0]) == 1:
                    zeros |= unknown[0]
                elif unknown.count(set()) == 1:
                    # With two such terms, a symbol of all the others is a unit already.
                    units |= set.intersection(*filter(None, unknown))
        return (zeros, units) if zeros.isdisjoint(units) else None

    def lies_in(self, letters: str, others: str) -> bool:
        found = self.deduce(letters)
        return found is None or all(r in found[others.index(s[0])]
                                    for s, r in self.rays.items() if s[0] in others)


def cited_value(step: Step, link: Fields, built: Piece) -> Valued:
    """The cited piece, in the variables of the built one."""
    name = link.one("step", str)
    if step.gives(name, Csm):
        csm = step.fact(name, Csm)
        cited = Valued(piece_of(csm.ideal), csm.value)
    else:
        cited = step.fact(name, Valued)
    piece, r = cited.piece, cited.piece.parameters
    require(piece.projective == built.projective, "a link joins an affine and a projective piece")
    require(piece.n == built.n or not built.projective, "a projective piece gains variables")
    places = link.many("variables", int) if "variables" in link else list(range(built.n))
    require(len(places) == len(set(places)) == piece.n and r <= built.parameters
            and places[:r] == list(range(r))
            and all(built.parameters <= k < built.n for k in places[r:]),
            "the variables of a link do not fit")
    sources = [places.index(k) if k in places else -1 for k in range(built.n)]
    return Valued(piece.mapped(
        lambda f: {tuple(0 if k < 0 else e[k] for k in sources): c for e, c in f.items()}, built.n),
        cited.value)


def follow(step: Step, link: Fields, built: Piece) -> Class:
    """The value that a link gives to the built piece."""
    if built.n == built.parameters:
        value = listed([int(not any(built.equations) and all(built.inequations))])
    elif "step" in link:
        cited = cited_value(step, link, built)
        identities = Identities(link, built, cited.piece)
        require(identities.lies_in("en", "fm") and identities.lies_in("fm", "en"),
                "the pieces of a link are not shown to be the same set")
        value = cited.value
    else:
        require(Identities(link, built, built.having([], [])).deduce("en") is None,
                "the piece of a link is not shown to be empty")
        value = listed([0] * (built.n if built.projective else 1))
    link.close()
    return value


def linked(step: Step, key: str, built: Piece) -> Class:
    return follow(step, Fields(step.raw(key), key), built)


def require_empty(step: Step, link: object, built: Piece) -> None:
    fields = Fields(link, "a link")
    require("step" not in fields and not follow(step, fields, built).terms,
            "a piece that must be empty is not shown to be")


def linked_sum(step: Step, holder: Fields, pieces: Sequence[Piece]) -> Class:
    """The sum over the list `parts`, which has a link for each of at least one piece."""
    links = holder.objects("parts")
    require(len(links) == len(pieces), f"parts must have {len(pieces)} links")
    return reduce(add, (follow(step, link, piece) for link, piece in zip(links, pieces)))


# ---------------------------------------------------------------- pieces/cutting.py
# Rules for pieces that cut them, or change their coordinates or equations.


def rule_same_set(step: Step, piece: Piece) -> Class:
    return linked(step, "same", piece)


def rule_cut(step: Step, piece: Piece) -> Class:
    key = chosen_key(step, "polynomial", "equation", "inequation")
    if key == "polynomial":
        g = parse_poly(step.one(key, str), symbols("x", piece.n))
        require(homogeneous(g) or not piece.projective, "polynomial is not homogeneous")
        return linked(step, "zero", piece.plus([g])) + linked(step, "nonzero", piece.plus([], [g]))
    if key == "equation":
        j = step.index(key, len(piece.equations))
        whole = piece.having(without(piece.equations, j), piece.inequations)
        other = linked(step, "nonzero", whole.plus([], [piece.equations[j]]))
    else:
        j = step.index(key, len(piece.inequations))
        whole = piece.having(piece.equations, without(piece.inequations, j))
        other = linked(step, "zero", whole.plus([piece.inequations[j]]))
    return linked(step, "whole", whole) - other


def rule_coordinates(step: Step, piece: Piece) -> Class:
    n = piece.n
    if chosen_key(step, "values", "exponents") == "exponents":
        return linked(step, "image", monomial_change(piece, step.rows("exponents", int)))
    values = polynomials_in(step, "values", n)
    require(len(values) == n and all(degree(f) == 1 for f in values),
            "each variable needs a value of degree 1")
    require(all(values[k] == variable(n, k) for k in range(piece.parameters)), "a parameter moves")
    linear = [[f.get(e, 0) for k in range(n) for e in variable(n, k)] for f in values]
    require(inverse(linear)[0] != 0, "the substitution is not invertible")
    return linked(step, "image", piece.mapped(lambda f: composed(f, values, n), n))


def monomial_change(piece: Piece, matrix: list[list[int]]) -> Piece:
    n = piece.n
    require_square(matrix, n, "exponents")
    require(all({tuple(matrix[k]): 1} == variable(n, k) for k in range(piece.parameters)),
            "a parameter moves")
    require(abs(inverse(matrix)[0]) == 1, "the determinant is not 1 or -1")
    within(max(abs(c) for row in matrix for c in row), MAX_EXPONENT, "an exponent")
    moved = [k for k in range(n) if any(matrix[j][k] != (j == k) for j in range(n))]
    units = [variable(n, k) for k in moved]
    require(all(x in piece.inequations for x in units), "a moved variable is no inequation")

    def changed(f: Poly) -> Poly:
        METER.charge(len(f) * n * n)
        return cleared({tuple(sum(map(mul, e, column)) for column in zip(*matrix)): c
                        for e, c in f.items()}, moved)

    return piece.mapped(changed, n).plus([], units)


def rule_basis(step: Step, piece: Piece) -> Class:
    given = piece if piece.projective else piece.homogenised()
    ring = Ring(projective(given.n - 1))
    basis = ring.forms(step, "basis")
    divisors = Divisors(basis, Order(given.n))
    require(divisors.are_a_basis(), "basis is no Groebner basis")
    require(all(map(divisors.reduce_to_zero, given.equations)), "an equation does not reduce to 0")
    derivation = Derivation(step, ring, given.equations)
    require(all(derivation.reaches(e) for e in divisors.monomials()),
            "the derivation does not reach a leading monomial")
    equations = basis if piece.projective else [
        {e[:-1]: c for e, c in f.items()} for f in basis]
    return linked(step, "same", piece.having(equations, piece.inequations))


def rule_product(step: Step, piece: Piece) -> Class:
    piece.require_no_parameters()
    part = step.many("part", int)
    require(is_increasing(part, piece.n), "part must list increasing indices of variables")
    others = without(range(piece.n), *part)
    first, second = (
        piece.having(*([f for f in members if involves(f, others) == side]
                       for members in (piece.equations, piece.inequations)))
        for side in (False, True))
    require(not any(involves(f, part) for f in second.members), "a member is in both groups")
    return (linked(step, "first", first.dropping(*others))
            * linked(step, "second", second.dropping(*part)))


def rule_fixed_points(step: Step, piece: Piece) -> Class:
    weights = step.many("weights", int)
    require(len(weights) == piece.n and not any(weights[:piece.parameters]),
            "each variable needs a weight, and each parameter the weight 0")
    METER.charge(sum(map(len, piece.members)) * piece.n * product_cost(longest(weights), 0))
    require(all(len({sum(map(mul, e, weights)) for e in f}) <= 1 for f in piece.members),
            "a member has terms of two weights")
    fixed = piece.dropping(*(k for k, w in enumerate(weights) if w))
    return linked(step, "fixed", fixed)


def rule_finite(step: Step, piece: Piece) -> Class:
    piece.require_no_parameters()
    p, form = small_prime(step), step.many("separating", int)
    ring, coordinates = read_points(step, p, piece.n)
    require(len(form) == piece.n and all(0 <= c < p for c in form),
            "separating needs an integer in 0..p-1 for each variable")
    divisors = Divisors(piece.equations, Order(piece.n))
    require(all(piece.equations) and divisors.are_a_basis(), "the equations are no Groebner basis")
    require(all(row[min(row)] % p for row in divisors.rows), "p divides a leading coefficient")
    leads = set(divisors.monomials())
    require({1 << k for k in range(piece.n)} <= set(map(support, leads))
            and colength(leads) == ring.size, "the basis does not leave deg q monomials")
    require(ring.combine(form, coordinates) == ring.t, "the form is not t at the points")
    x = Point(ring, coordinates)
    require(not any(map(x.value, piece.equations)), "a point does not solve an equation")
    require(all(ring.coprime([x.value(f)]) for f in piece.inequations),
            "an inequation vanishes at a point")
    return listed([ring.size])


def rule_from_class(step: Step, piece: Piece) -> Class:
    return listed([linked(step, "csm", piece.homogenised()).integral()])


# ---------------------------------------------------------------- arithmetic/subresultants.py
# Subresultants by one variable, whose index is `x`.


def degree_in(f: Poly, x: int) -> int:
    return max((e[x] for e in f), default=-1)


def leading_in(f: Poly, x: int, exponent: int = 0) -> Poly:
    """The leading coefficient, times a power of the variable."""
    top = degree_in(f, x)
    return {(*e[:x], exponent, *e[x + 1:]): c for e, c in f.items() if e[x] == top}


def pseudo_remainder(f: Poly, g: Poly, x: int) -> Poly:
    q, lead = degree_in(g, x), leading_in(g, x)
    for k in range(degree_in(f, x), q - 1, -1):
        METER.charge(len(f) + 1)
        top = leading_in(f, x, k - q) if degree_in(f, x) == k else {}
        f = total([times(lead, f), times(negated(top), g)])
    return f


def subresultants(f: Poly, g: Poly, x: int) -> dict[int, Poly]:
    """Each S_j with s_j not zero, up to sign. `g` is not zero, and has the lower degree.

    This is the subresultant remainder sequence, with Lazard's formula across a gap.
    """
    d = degree_in(g, x)
    result = {d: g}
    if d == 0:
        return result
    s = power(leading_in(g, x), degree_in(f, x) - d)
    last, current = g, pseudo_remainder(f, g, x)
    while current:
        e = degree_in(current, x)
        result[e] = current
        if d - e > 1:
            result[e] = exact_quotient(times(power(leading_in(current, x), d - e - 1), current),
                                       power(s, d - e - 1))
        if e == 0:
            break
        current = exact_quotient(pseudo_remainder(last, current, x),
                                 times(power(s, d - e), leading_in(last, x)))
        last, d, s = result[e], e, leading_in(result[e], x)
    return result


# ---------------------------------------------------------------- pieces/projecting.py
# Rules for pieces that project them along a variable.


def chosen_equation(step: Step, piece: Piece) -> tuple[int, int, Poly]:
    """The indices of `x` and of `f`, and the leading coefficient `l`."""
    x, j = step.index("variable", piece.n), step.index("equation", len(piece.equations))
    require(x >= piece.parameters, "the variable is a parameter")
    require(degree_in(piece.equations[j], x) >= 1, "the equation lacks the variable")
    return x, j, leading_in(piece.equations[j], x)


def rule_solve(step: Step, piece: Piece) -> Class:
    x, j, lead = chosen_equation(step, piece)
    f = piece.equations[j]
    require(degree_in(f, x) == 1, "the equation is not of degree 1 in the variable")
    require_empty(step, step.raw("leading"), piece.plus([lead]))
    rest = piece.having(without(piece.equations, j), [*piece.inequations, lead])
    return linked(step, "base", rest.mapped(lambda g: restricted(g, f, x), piece.n - 1))


def rule_cover(step: Step, piece: Piece) -> Class:
    x, j, lead = chosen_equation(step, piece)
    f, rest = piece.equations[j], piece.having(without(piece.equations, j), piece.inequations)
    k = degree_in(f, x)
    require(not any(involves(g, [x]) for g in rest.members), "another member has the variable")
    require_empty(step, step.raw("leading"), rest.plus([lead]).dropping(x))
    result = linked(step, "base", rest.dropping(x)).scaled(k)
    if chosen_key(step, "simple", "multiple") == "simple":
        require_empty(step, step.raw("simple"), piece.plus([derivative(f, x)]))
        return result
    links = step.many("multiple", dict)
    require(min(1, k - 1) <= len(links) < k, "multiple has too few or too many links")
    chain = subresultants(f, derivative(f, x), x)
    for i, link in enumerate(links):
        rest = rest.plus([leading_in(chain.get(i, {}), x)])
        if i == len(links) - 1 < k - 2:
            require_empty(step, link, rest.dropping(x))
        else:
            result -= follow(step, Fields(link, "a link"), rest.dropping(x))
    return result


def rule_common_roots(step: Step, piece: Piece) -> Class:
    x, j, lead = chosen_equation(step, piece)
    other = step.index("other", len(piece.equations))
    f, g = piece.equations[j], piece.equations[other]
    require(0 <= degree_in(g, x) < degree_in(f, x), "other is zero, or not of lower degree")
    require_empty(step, step.raw("leading"), piece.plus([lead]))
    rest = piece.having(without(piece.equations, j, other), [*piece.inequations, lead])
    chain, parts = subresultants(f, g, x), []
    for i in range(degree_in(g, x) + 1):
        s = leading_in(chain.get(i, {}), x)
        if s and i > 0:
            parts.append(rest.plus([chain[i]], [s]))
        rest = rest.plus([s])
    return linked_sum(step, step, [*parts, rest.plus([f])])


# ---------------------------------------------------------------- pieces/charts.py
# Rules that pass between a space and its charts, and the table of all rules for pieces.


def sum_over_charts(step: Step, holder: Fields, vertices: list[int], pieces: list[Piece]) -> int:
    """The values of the part of each piece in each chart. A vertex is a bit set of variables."""
    charts = holder.rows("charts", int)
    require(sorted(charts) == sorted(map(members_of, vertices)), "charts must list each vertex")
    METER.charge(len(charts) ** 2 * (4 + len(charts[0])) * (1 + len(pieces)))
    parts = []
    for k, chart in enumerate(charts):
        gaps = [set(earlier) - set(chart) for earlier in charts[:k]]
        zeros = {x for gap in gaps if len(gap) == 1 for x in gap}
        for piece in pieces:
            n = piece.n
            products = [{tuple(int(x in gap) for x in range(n)): 1} for gap in gaps if len(gap) > 1]
            values = [one(n) if x in chart else variable(n, x) for x in range(n)]
            affine = Piece(n, piece.equations + products, piece.inequations, False,
                           piece.parameters)
            parts.append(affine.mapped(partial(composed, values=values, variables=n), n)
                         .dropping(*zeros, *chart))
    return linked_sum(step, holder, parts).integral()


def general_section(piece: Piece, forms: list[Poly], i: int) -> Piece:
    """The cone over the preimage of a subspace of codimension i, whose equations are parameters."""
    width = len(forms) - i
    r, n = i * width, within(i * width + piece.n, MAX_DIMENSION + 1, "the number of variables")

    def moved(f: Poly) -> Poly:
        return {(0,) * r + e: c for e, c in f.items()}

    cuts = [total([moved(forms[j]), *(times(variable(n, j * width + k), moved(form))
                                      for k, form in enumerate(forms[i:]))]) for j in range(i)]
    return Piece(n, [*map(moved, piece.equations), *cuts], map(moved, piece.inequations), False, r)


def rule_sections(step: Step, piece: Piece) -> Class:
    ring = Ring(projective(piece.n - 1))
    forms, given = ring.forms(step, "forms"), step.objects("sections")
    require(len(forms) <= piece.n and all(degree(f) == 1 for f in forms),
            "the forms are too many, or not linear")
    require(len(given) == len(forms), "there must be a section for each form")
    Derivation(step, ring, piece.equations + forms).require_emptiness()
    e = []
    for i, fields in enumerate(given):
        section = general_section(piece, forms, i)
        vertices = [1 << k for k in range(section.parameters, section.n)]
        e.append(sum_over_charts(step, fields, vertices, [section]))
        fields.close()
    return listed([sum(math.comb(i - 1, j - 1) * e[i] for i in range(j, len(e))) if j
                   else sum(e[:1]) for j in reversed(range(piece.n))])


def strata(statement: Statement) -> list[Piece]:
    require(not statement.general, "the statement has general forms")
    n = len(statement.names)
    torus = [variable(n, k) for k in range(n) if statement.kind == "torus"]
    piece = Piece(n, statement.equations, [], statement.kind == "projective")
    result = []
    for k, factors in enumerate(statement.factors or [[]]):
        if k:
            piece = piece.plus([reduce(times, statement.factors[k - 1])])
        result.append(piece.plus([], factors + torus))
    return result


def rule_charts(step: Step) -> Facts:
    statement = step.proof.statement
    vertices = [0] if statement.is_affine else statement.space.vertices()
    step.proof.conclude_euler(sum_over_charts(step, step, vertices, strata(statement)))
    return []


def rule_strata(step: Step) -> Facts:
    statement = step.proof.statement
    require(statement.kind != "toric", "the space is toric")
    pieces = [piece.homogenised() if statement.is_affine else piece for piece in strata(statement)]
    c = linked_sum(step, step, pieces)
    step.proof.conclude_class(lambda: c, c.integral())
    return []


def on_piece(rule: Callable[[Step, Piece], Class], projective: bool | None = None) -> Rule:
    """Gives a rule its piece, which may have to be projective or affine."""

    def checked(step: Step) -> Facts:
        ideal = step.ideal() if chosen_key(step, "piece", "ideal") == "ideal" else None
        piece = piece_of(ideal) if ideal else read_piece(Fields(step.raw("piece"), "piece"))
        require(projective in (None, piece.projective), "the rule is not for this kind of piece")
        value = rule(step, piece)
        return [Csm(ideal, value) if ideal else Valued(piece, value)]

    return checked


PIECE_RULES: dict[str, Rule] = {
    "same-set": on_piece(rule_same_set), "cut": on_piece(rule_cut),
    "basis": on_piece(rule_basis), "sections": on_piece(rule_sections, True),
    "coordinates": on_piece(rule_coordinates, False), "solve": on_piece(rule_solve, False),
    "cover": on_piece(rule_cover, False), "common-roots": on_piece(rule_common_roots, False),
    "product": on_piece(rule_product, False), "fixed-points": on_piece(rule_fixed_points, False),
    "finite": on_piece(rule_finite, False), "from-class": on_piece(rule_from_class, False),
    "charts": rule_charts, "strata": rule_strata}


# ---------------------------------------------------------------- rules/goals.py
# Rules that reach the statement. Each keeps its class unexpanded until the claim needs it.


def rule_set(step: Step) -> Facts:
    proof, statement = step.proof, step.proof.statement
    space, generators = statement.space, statement.forms(statement.equations)
    closed = step.cite("closed", Csm)
    closed.ideal.require_generators(space, generators, "closed")
    if statement.closed and closed.given is None:
        proof.conclude_class(lambda: closed.value.cut(statement.general),
                             euler_of_general(space, statement.general))
        return []
    c = closed.value
    if not statement.closed:
        c -= step.csm_of("removed", space, generators + statement.outside())
    c = c.cut(statement.general)
    proof.conclude_class(lambda: c, c.integral())
    return []


def rule_scheme(step: Step) -> Facts:
    statement = step.proof.statement
    step.proof.only_once("segre")
    require(statement.closed and not any(statement.inside),
            "the statement is affine, removes something, or lies on a subvariety")
    s = step.segre_of(statement.space, statement.ideal)
    step.proof.segre = cache(lambda: s.cut(statement.general))
    return []


GOAL_RULES: dict[str, Rule] = {"set": rule_set, "scheme": rule_scheme}


# ---------------------------------------------------------------- rules/sets.py
# Rules for c_SM of sets.


def additivity(step: Step, ideal: Ideal, rest: list[Poly], a: list[Poly], b: list[Poly],
               keys: tuple[str, str, str, str]) -> Facts:
    """On V(rest), c(A) + c(B) = c(A and B) + c(A or B). The keys cite those four in turn, and the
    empty key stands for the ideal, whose class is solved for.
    """
    lists = (a, b, a + b, (times(f, g) for f in a for g in b))
    signs = (1, 1, -1, -1)
    result = constant(ideal.space, 0)
    for key, extra, sign in zip(keys, lists, signs):
        if key:
            known = step.csm_of(key, ideal.space, [*rest, *extra])
            result += known.scaled(-sign * signs[keys.index("")])
    return [Csm(ideal, result)]


def rule_inclusion_exclusion(step: Step) -> Facts:
    ideal, pair = step.ideal(), step.many("pair", int)
    require(len(pair) == len(set(pair)) == 2 and all(0 <= j <= ideal.m for j in pair),
            "pair must hold two different indices of generators")
    f, g = (ideal.generators[j] for j in pair)
    return additivity(step, ideal, without(ideal.generators, *pair), [f], [g],
                      ("first", "second", "", "product"))


def rule_split(step: Step) -> Facts:
    ideal = step.ideal()
    j = step.index("generator", ideal.m + 1)
    factors = ideal.ring.forms(step, "factors")
    require(len(factors) == 2 and all(degree(f) > 0 for f in factors),
            "there must be two factors of positive degree")
    u, v = factors
    require(ray(times(u, v)) == ray(ideal.generators[j]), "the factors have another product")
    return additivity(step, ideal, without(ideal.generators, j), [u], [v],
                      ("first", "second", "both", ""))


def rule_union(step: Step) -> Facts:
    ideal, indices = step.ideal(), set(step.many("scaled", int))
    g = ideal.ring.nonconstant_form(step, "form")
    require(all(0 <= j <= ideal.m for j in indices), "an entry of scaled is out of range")
    scaled = [ideal.generators[j] for j in sorted(indices)]
    rest = [f for j, f in enumerate(ideal.generators) if j not in indices]
    return additivity(step, ideal, rest, scaled, [g], ("", "other", "both", "union"))


def rule_same_zero_set(step: Step) -> Facts:
    forward = step.cite("forward", Containment)
    backward = step.cite("backward", Containment)
    csm = step.cite("csm", Csm)
    require(forward.inner is backward.outer and forward.outer is backward.inner is csm.ideal,
            "the ideals do not match")
    return [Csm(forward.inner, csm.value)]


def rule_linear(step: Step) -> Facts:
    ideal = step.ideal().require_projective()
    require(ideal.n >= 1, "n is 0")
    linear = ideal.generators[step.index("generator", ideal.m + 1)]
    k = step.index("variable", ideal.n + 1)
    require(degree(linear) == 1 and any(e[k] for e in linear),
            "the generator is not linear, or lacks the variable")
    c = step.csm_of("csm", projective(ideal.n - 1),
                    (restricted(f, linear, k) for f in ideal.generators))
    return [Csm(ideal, listed([0, *c.coefficients()]))]


def rule_cone(step: Step) -> Facts:
    ideal = step.ideal().require_projective()
    require(ideal.n >= 1 and 0 not in ideal.degrees, "n is 0, or a generator is constant")
    k = step.index("variable", ideal.n + 1)
    require(not any(e[k] for f in ideal.generators for e in f), "the variable occurs")
    c = step.csm_of("csm", projective(ideal.n - 1),
                    (coefficients_in(f, k)[0] for f in ideal.generators))
    return [Csm(ideal, listed([*c.coefficients(), 1]) + listed([0, *c.coefficients()]))]


SET_RULES: dict[str, Rule] = {
    "inclusion-exclusion": rule_inclusion_exclusion, "split": rule_split, "union": rule_union,
    "same-zero-set": rule_same_zero_set, "linear": rule_linear, "cone": rule_cone}


# ---------------------------------------------------------------- rules/smooth.py
# Rules for c_SM of hypersurfaces and of smooth sets.


def cut_from_smooth(ideal: Ideal, j: int, singular: Class) -> Facts:
    """c_SM of generator j on the smooth set of the others, from its singular scheme's class."""
    e = ideal.classes[j]
    correction = singular.dual().twisted(e).scaled((-1) ** ideal.m)
    for d in ideal.classes:
        correction = (correction + correction.times(difference(e, d))).over(d)
    return [Csm(ideal, (constant(ideal.space, 1).cut(ideal.classes) + correction).times_tangent())]


def rule_hypersurface(step: Step) -> Facts:
    ideal = step.ideal().require_proper().require_projective()
    require(ideal.m == 0, "the ideal has more than one generator")
    return cut_from_smooth(ideal, 0, step.segre_of(ideal.space, ideal.jacobian().entries[0]))


def rule_toric_hypersurface(step: Step) -> Facts:
    ideal = step.ideal().require_projective()
    require(ideal.m == 0, "the ideal does not have exactly one generator")
    n, f = ideal.n, ideal.ring.nonconstant_form(step, "factor")
    require(ray(times({(1,) * (n + 1): 1}, f)) == ray(ideal.generators[0]),
            "the factor times all the variables is not the generator")
    METER.charge((n + 1) * len(f))
    polar = ({e: c * e[j] for e, c in f.items() if e[j]} for j in range(n + 1))
    g = degrees_from_segre(step.segre_of(ideal.space, polar), degree(f))
    return [Csm(ideal, constant(ideal.space, 1).times_tangent() - g.dual())]


def rule_rank(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    width, size = ideal.space.variables, step.one("size", int)
    require(size >= 0, "size is negative")
    if "relations" in step:
        relations = step.cite("relations", Relations)
        require(relations.ideal is ideal, "the relations are of another ideal")
        require(all(ideal.bundle.degree_of(relation)[-1] == 1 for relation in relations.relations),
                "a relation is no syzygy")
        matrix, width = Matrix(ideal.coefficients(relations.relations), width), ideal.m + 1
    else:
        matrix = ideal.jacobian()
    minors = []
    for minor in step.objects("minors"):
        rows, columns = minor.many("rows", int), minor.many("columns", int)
        minor.close()
        for chosen, count in ((rows, len(matrix.entries)), (columns, width)):
            require(len(chosen) == size and is_increasing(chosen, count),
                    "a minor needs `size` increasing indices within the matrix")
        minors.append(matrix.minor(tuple(rows), tuple(columns)))
    Derivation(step, ideal.ring, ideal.generators + minors).require_emptiness()
    return [Rank(ideal, size, "relations" in step)]


def rule_smooth_complete_intersection(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    n, count = ideal.space.variables, ideal.m + 1
    if "rank" in step:
        require(step.cite("rank", Rank) == Rank(ideal, count, False),
                "rank must be of this ideal's Jacobian, with size m + 1")
    else:
        METER.charge(n * (n + count) * sum(map(len, ideal.generators)))
        ys = [tuple(int(j == k) for k in range(count)) for j in range(count)]
        starting = [{e + (0,) * count: c for e, c in f.items()} for f in ideal.generators]
        for column in zip(*ideal.jacobian().entries):
            starting.append({e + y: c for y, f in zip(ys, column) for e, c in f.items()})
        bundle = Ring(ideal.space, [tuple(-c for c in a) for a in ideal.classes])
        Derivation(step, bundle, starting).require_emptiness()
    s = constant(ideal.space, 1).cut(ideal.classes)
    return [Smooth(ideal), Segre(ideal, s), Csm(ideal, s.times_tangent())]


def rule_one_more_equation(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    n, m = ideal.space.variables, ideal.m
    j = step.index("generator", m + 1)
    if m > 0:
        smooth = step.cite("smooth", Smooth).ideal
        require(smooth.space is ideal.space and smooth.generators == without(ideal.generators, j),
                "the ideal of smooth must list the other generators")
    METER.charge(math.comb(n, m + 1))
    jacobian = ideal.jacobian()
    minors = [jacobian.minor(tuple(range(m + 1)), columns)
              for columns in combinations(range(n), m + 1)]
    return cut_from_smooth(ideal, j, step.segre_of(ideal.space, ideal.generators + minors))


def rule_smooth(step: Step) -> Facts:
    jacobian, syzygies = step.cite("jacobian", Rank), step.cite("syzygies", Rank)
    segre = step.cite("segre", Segre)
    require(jacobian.ideal is syzygies.ideal is segre.ideal, "the ideals differ")
    require(syzygies.of_syzygies and not jacobian.of_syzygies, "a rank is of the wrong matrix")
    require(jacobian.size + syzygies.size == segre.ideal.m + 1, "the sizes do not sum to m + 1")
    return [Csm(segre.ideal, segre.value.times_tangent())]


SMOOTH_RULES: dict[str, Rule] = {
    "hypersurface": rule_hypersurface, "toric-hypersurface": rule_toric_hypersurface,
    "rank": rule_rank, "smooth-complete-intersection": rule_smooth_complete_intersection,
    "one-more-equation": rule_one_more_equation, "smooth": rule_smooth}


# ---------------------------------------------------------------- verdict.py
# Judges a whole certificate.

FIRST_RULES = IDEAL_RULES | DEGREE_RULES | SMOOTH_RULES | SET_RULES | GOAL_RULES | UNPROVED_RULES
RULES = {1: FIRST_RULES, 2: FIRST_RULES | PIECE_RULES | GRAPH_RULES
         | {"critical-points": rule_critical_points}}


@dataclass
class Outcome:
    """The verdict starts as the one that says nothing, and changes only once it is known."""

    verdict: str = "limit"
    reason: str = ""
    statement: str = ""
    claim: str = ""
    paper: str = "-"
    sharp: str = "-"


def written(bound: Fraction) -> str:
    return "1" if bound >= 1 else f"{bound.numerator}/{bound.denominator}"


def check_step(step: Step, rules: dict[str, Rule]) -> None:
    name = step.label("id")
    try:
        METER.charge(200)
        require(name not in step.proof.facts, "the id is repeated")
        rule = step.one("rule", str)
        require(rule in rules, f"the rule {quote(rule)} is unknown")
        step.proof.facts[name] = rules[rule](step)
        step.proof.rules_used.add(rule)
        step.close()
    except (Rejected, Limit) as error:
        raise type(error)(f"step {name}: {error}") from error


def judge(data: bytes, outcome: Outcome) -> None:
    document = Fields(read_json(data), "the certificate")
    require(document.one("format", str) == "certichern", "the format is not certichern")
    version = document.one("version", int)
    require(version in RULES, "the version is not 1 or 2")
    statement = Statement(Fields(document.raw("statement"), "statement"), version)
    outcome.statement = shown(statement.text)
    fields = Fields(document.raw("claim"), "claim")
    claim = read_claim(fields, statement, version)
    outcome.claim = ", ".join(f"{key} = {ascii(value)}" for key, value in fields.values.items())
    check_record(Fields(document.raw("record"), "record"))
    steps = document.many("steps", dict)
    document.close()
    proof = Proof(statement, version)
    for step in steps:
        check_step(Step(step, proof), RULES[version])
    check_claim(claim, proof)
    if "assumed" in proof.rules_used:
        outcome.verdict = "unverified"
    elif proof.rules_used & {"trials", "critical-points"}:
        outcome.paper, outcome.sharp = written(proof.paper), written(proof.sharp)
        outcome.verdict = "probable"
    else:
        outcome.verdict = "proved"


def check(file: BinaryIO, work: int, allowed: float | None) -> Outcome:
    """Judges a certificate, within so many seconds. A fault of the checker itself gives `limit`."""
    sys.set_int_max_str_digits(0)  # MAX_DIGITS and MAX_BITS take its place.
    METER.start(work, allowed)
    outcome = Outcome()
    try:
        try:
            set_alarm(allowed or 0)
            judge(file.read(MAX_BYTES + 1), outcome)
        finally:
            set_alarm(0)
    except Rejected as error:
        outcome.verdict, outcome.reason = "rejected", str(error)
    except Limit as error:
        outcome.verdict, outcome.reason = "limit", str(error)
    except (RecursionError, MemoryError):
        outcome.reason = "the certificate needs too much nesting or memory"
    except Exception as error:
        outcome.reason = f"internal error: {error!r}"
    return outcome


# ---------------------------------------------------------------- __main__.py
# The command line.

EXIT_CODES = {"proved": 0, "rejected": 1, "probable": 3, "unverified": 3, "limit": 4}
EPILOG = """It prints the statement, the claim and the verdict, and exits with 0 (proved),
1 (rejected), 2 (bad usage or unreadable file), 3 (probable or unverified) or 4 (limit)."""
BATCH = """print one line a file, and exit with 0. A line has four fields, separated by tabs: the
verdict (or `unreadable`), the paper bound, the sharp bound and the path. The bounds are `-` unless
the verdict is `probable`"""


def positive(text: str) -> int:
    if not 0 < int(text) < 1 << 63:
        raise ValueError(text)
    return int(text)


def seconds(text: str) -> float:
    if not 0 < float(text) < 1e8:
        raise ValueError(text)
    return float(text)


def limit_memory(size: int) -> None:
    """Past this, an allocation raises MemoryError. Only Linux holds a process to it."""
    if sys.platform == "linux":
        import resource
        soft, hard = resource.getrlimit(resource.RLIMIT_AS)
        if soft == resource.RLIM_INFINITY or size < soft:
            resource.setrlimit(resource.RLIMIT_AS, (size, hard))


def one_line(path: str) -> str:
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in path)


def check_file(path: str, options: argparse.Namespace) -> Outcome | None:
    """None, after a message, if the file cannot be read."""
    try:
        with open(path, "rb") as file:
            return check(file, options.work_limit, options.time_limit)
    except OSError as error:
        print(f"{one_line(path)}: {error.strerror}", file=sys.stderr)
        return None


def read_options(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser("certichern_check.py", epilog=EPILOG, allow_abbrev=False)
    parser.add_argument("files", nargs="+", metavar="FILE", help="a certificate, perhaps gzipped")
    parser.add_argument("--batch", action="store_true", help=BATCH)
    parser.add_argument("--time-limit", type=seconds, metavar="S", help="seconds for one file")
    parser.add_argument("--work-limit", type=positive, default=MAX_WORK, metavar="N",
                        help="operations on small terms, roughly (default: %(default)s)")
    parser.add_argument("--memory-limit", type=positive, default=MAX_MEMORY, metavar="BYTES",
                        help="of the whole process, on Linux (default: %(default)s)")
    options = parser.parse_args(arguments)
    if len(options.files) > 1 and not options.batch:
        parser.error("several files need --batch")
    return options


def main(arguments: list[str]) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    options = read_options(arguments)
    limit_memory(options.memory_limit)
    if options.batch:
        for path in options.files:
            result = check_file(path, options) or Outcome("unreadable")
            print(result.verdict, result.paper, result.sharp, one_line(path), sep="\t", flush=True)
        return 0
    outcome = check_file(options.files[0], options)
    if outcome is None:
        return 2
    for label, text in (("statement", outcome.statement), ("claim", outcome.claim),
                        ("verdict", outcome.verdict), ("reason", outcome.reason)):
        if text:
            print(f"{label}: {text}")
    if outcome.verdict == "probable":
        print(f"failure bound (paper): {outcome.paper}\nfailure bound (sharp): {outcome.sharp}")
    return EXIT_CODES[outcome.verdict]


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
