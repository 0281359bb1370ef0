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
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, partial, reduce
from itertools import combinations
from operator import add, mul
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


# ---------------------------------------------------------------- arithmetic/classes.py
# Classes in Z[h] / (h^(n+1)).

Class = list[int]  # The coefficients of h^0..h^n.


def class_times(a: Class, b: Class) -> Class:
    """The product, truncated to the length of `a`."""
    METER.charge(len(a) * len(b) * product_cost(longest(a), longest(b)))
    return [sum(a[i - k] * c for k, c in enumerate(b[:i + 1])) for i in range(len(a))]


def class_over(a: Class, d: int) -> Class:
    """a / (1 + dh)."""
    METER.charge(len(a) * product_cost(longest(a) + len(a) * d.bit_length(), d.bit_length()))
    result = list(a)
    for i in range(1, len(a)):
        result[i] -= d * result[i - 1]
    return result


def class_plus(a: Class, b: Class, sign: int = 1) -> Class:
    return [x + sign * y for x, y in zip(a, b, strict=True)]


def unit_class(n: int) -> Class:
    return [1] + [0] * n


def times_tangent(a: Class) -> Class:
    """(1+h)^(n+1) a."""
    return class_times(a, [math.comb(len(a), k) for k in range(len(a))])


def twisted(a: Class, d: int) -> Class:
    """The sum of a_i h^i / (1 + dh)^i. Twisting by -d undoes it."""
    result = [0] * len(a)
    for c in reversed(a):
        result = class_over([0, *result[:-1]], d)
        result[0] += c
    return result


def dual(a: Class) -> Class:
    return [-c if i % 2 else c for i, c in enumerate(a)]


def segre_from_degrees(g: list[int], d: int) -> Class:
    return class_plus(unit_class(len(g) - 1), class_over(twisted(g, d), d), -1)


def degrees_from_segre(s: Class, d: int) -> list[int]:
    return twisted(class_times(class_plus(unit_class(len(s) - 1), s, -1), [1, d]), -d)


def complete_intersection_class(n: int, degrees: Sequence[int]) -> Class:
    result = unit_class(n)
    for d in degrees:
        result = class_over(class_times(result, [0, d]), d)
    return result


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


# ---------------------------------------------------------------- format/grammar.py
# The grammar of polynomials, and the rings in which steps write them.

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


class Ring:
    """The ring of P^n or, given weights, of a projective bundle over it."""

    def __init__(self, n: int, weights: Sequence[int] = ()) -> None:
        self.n = n
        self.weights = weights
        self.names = numbered([*(f"x{k}" for k in range(n + 1)),
                               *(f"y{j}" for j in range(len(weights)))])

    def degree(self, e: Monomial) -> tuple[int, int]:
        ys = e[self.n + 1:]
        return sum(e[:self.n + 1]) + sum(w * y for w, y in zip(self.weights, ys)), sum(ys)

    def degree_of(self, form: Poly) -> tuple[int, int]:
        return self.degree(next(iter(form)))

    def forms(self, fields: Fields, key: str) -> list[Poly]:
        """Reads a list of non-zero homogeneous polynomials."""
        result = [parse_poly(text, self.names) for text in fields.many(key, str)]
        for k, f in enumerate(result):
            require(len(set(map(self.degree, f))) == 1, f"{key}[{k}] is zero or not homogeneous")
        return result

    def nonconstant_form(self, fields: Fields, key: str) -> Poly:
        f = parse_poly(fields.one(key, str), self.names)
        require(degree(f) > 0 and homogeneous(f), f"{key} is constant or not homogeneous")
        return f


# ---------------------------------------------------------------- format/names.py
# The names of variables. No Unicode table is asked, so every Python reads them alike.

NOT_WIDE = (r"\x00-\xa9\xab-\xb4\xb6-\xb9\xbb-\xbf\xd7\xf7\u0300-\u036f\u2000-\u206f\u2190-\u2bff"
            r"\u3000-\u3004\ud800-\uf8ff\ufe00-\ufe6f\ufeff\ufff0-\uffff\U000e0000-\U0010ffff")
NAME = re.compile(f"(?![0-9_])(?:[A-Za-z0-9_]|[^{NOT_WIDE}])++")
LOOK_ALIKE = re.compile(r"[^ -~\xc0-\u0130\u0132-\u0148\u014a-\u017fΓΔΘΛΞΠΣΦΨΩα-ξπ-ω]")


def shown(text: str) -> str:
    """The text, with a code point for each letter that could pass for another sign."""
    return LOOK_ALIKE.sub(lambda match: f"<U+{ord(match[0]):04X}>", text)


# ---------------------------------------------------------------- format/statement.py
# The set that a certificate is about.


def split_product(text: str, version: int) -> list[str]:
    factored = version > 1 and text.startswith("(") and text.endswith(")")
    return text[1:-1].split(")*(") if factored else [text]


class Statement:
    """The statement, with its polynomials read as forms on P^n."""

    def __init__(self, fields: Fields, version: int) -> None:
        self.kind = fields.one("space", str)
        require(self.kind in ("projective", "affine", "torus"), "the space is unknown")
        variables = fields.many("variables", str)
        self.names = numbered(variables)
        require(0 < len(self.names) == len(variables) and all(map(NAME.fullmatch, variables)),
                "the variables must be distinct names, at least one")
        projective = self.kind == "projective"
        self.n = within(len(variables) - int(projective), MAX_DIMENSION, "the dimension")
        ideal, minus = fields.many("ideal", str), fields.many("minus", str)
        fields.close()
        self.is_affine = not projective
        self.general: list[int] = []
        self.equations = [self.polynomial(text) for text in ideal]
        self.factors = [[self.polynomial(factor) for factor in split_product(text, version)]
                        for text in minus]
        self.ideal = self.forms(self.equations)
        self.closed = projective and not minus
        ambient = {"projective": "P", "affine": "C", "torus": "(C*)"}[self.kind]
        self.text = f"V({', '.join(ideal)})" + (f" minus V({', '.join(minus)})" if minus else "")
        self.text += f" in {ambient}^{self.n} with coordinates {', '.join(variables)}"

    def polynomial(self, text: str) -> Poly:
        f = parse_poly(text, self.names, fractions=True, laurent=self.kind == "torus")
        require(self.is_affine or homogeneous(f), f"{quote(text)} is not homogeneous")
        return cleared(f, self.names.values()) if self.kind == "torus" else f

    def forms(self, polynomials: Iterable[Poly]) -> list[Poly]:
        return [homogenised(f) if self.is_affine else f for f in polynomials if f]

    def removed(self) -> list[Poly]:
        products = (reduce(times, factors) for factors in self.factors)
        return self.forms(products) if self.factors else [one(self.n + 1)]

    def boundary(self) -> Poly:
        """The form whose zeros are the rest of P^n."""
        return {(int(self.kind == "torus"),) * self.n + (int(self.kind != "projective"),): 1}


# ---------------------------------------------------------------- rules/facts.py
# What steps derive.


class Ideal:
    """Two ideals are equal only if they are the same step."""

    def __init__(self, n: int, generators: list[Poly]) -> None:
        self.n = n
        self.generators = generators
        self.m = len(generators) - 1
        self.degrees = [degree(f) for f in generators]
        self.proper = min(self.degrees, default=0) > 0
        self.ring = Ring(n)
        self.bundle = Ring(n, self.degrees)

    def require_proper(self) -> "Ideal":
        require(self.proper, "the ideal is not proper")
        return self

    def require_level(self, d: int) -> int:
        require(d >= max(self.require_proper().degrees), "the level is below a generator's degree")
        return within(d, MAX_EXPONENT, "a level")

    def require_generators(self, n: int, entries: Iterable[Poly], what: str) -> None:
        require(self.n == n and set(map(ray, self.generators)) == {ray(f) for f in entries if f},
                f"the ideal of {what} has the wrong generators")

    def substituted(self, form: Poly) -> Poly:
        """A polynomial of the blow-up bundle, with each yj replaced by generator j."""
        groups: dict[Monomial, Poly] = {}
        for e, c in form.items():
            groups.setdefault(e[self.n + 1:], {})[e[:self.n + 1]] = c
        summands = []
        for ys, part in groups.items():
            for f, exponent in zip(self.generators, ys):
                if exponent:
                    part = times(part, power(f, exponent))
            summands.append(part)
        return total(summands)

    def jacobian(self) -> Matrix:
        return Matrix([[derivative(f, k) for k in range(self.n + 1)] for f in self.generators],
                      self.n + 1)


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
    value: Class


@dataclass(frozen=True)
class Smooth:
    ideal: Ideal


class Bounds:
    """Starts as the bounds that always hold."""

    def __init__(self, ideal: Ideal, level: int) -> None:
        self.ideal = ideal
        self.level = ideal.require_level(level)
        self.lower = unit_class(ideal.n)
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

    def __init__(self, statement: Statement) -> None:
        self.statement = statement
        self.facts: dict[str, Facts] = {}
        self.rules_used: set[str] = set()
        self.csm: Class | None = None
        self.segre: Class | None = None
        self.paper = self.sharp = Fraction(0)
        self.concluded: dict[str, int | list[int]] = {}

    def conclude(self, key: str, value: int | list[int]) -> None:
        require(self.concluded.setdefault(key, value) == value, f"two steps differ on {key}")


class Step(Fields):
    def __init__(self, value: object, proof: Proof) -> None:
        super().__init__(value, "a step")
        self.proof = proof

    def fact(self, name: str, kind: type[T]) -> T:
        for fact in self.proof.facts.get(name, []):
            if isinstance(fact, kind):
                return fact
        raise Rejected(f"{quote(name)} is no earlier step with a {kind.__name__.lower()} fact")

    def cite(self, key: str, kind: type[T]) -> T:
        return self.fact(self.one(key, str), kind)

    def ideal(self) -> Ideal:
        return self.cite("ideal", Ideal)

    def csm_of(self, key: str, n: int, generators: Iterable[Poly]) -> Class:
        fact = self.cite(key, Csm)
        fact.ideal.require_generators(n, generators, key)
        return fact.value

    def segre_of(self, n: int, generators: Iterable[Poly]) -> Class:
        fact = self.cite("segre", Segre)
        fact.ideal.require_generators(n, generators, "segre")
        return fact.value


Rule = Callable[[Step], Facts]  # Checks a step, and returns what it derives.


# ---------------------------------------------------------------- format/claim.py
# What a certificate claims, and what its steps allow it to claim.


def read_claim(fields: Fields) -> dict[str, int | list[int]]:
    claim: dict[str, int | list[int]] = {}
    for key in fields.values:
        if key in ("euler", "dimension", "degree"):
            claim[key] = fields.one(key, int)
        elif key in ("csm", "sections", "segre", "degrees", "fulton", "milnor"):
            claim[key] = fields.many(key, int)
    fields.close()
    require(bool(claim), "the claim is empty")
    return claim


def claimable(proof: Proof) -> dict[str, int | list[int]]:
    """The value of every field that the steps allow in the claim."""
    values: dict[str, int | list[int]] = {}
    n, c, s = proof.statement.n, proof.csm, proof.segre
    if s is not None:
        d = max(map(degree, proof.statement.ideal), default=0)
        values.update(segre=s, degrees=degrees_from_segre(s, d), fulton=times_tangent(s))
    if c is not None:
        lowest = next((k for k in range(n + 1) if c[k]), n + 1)
        sections, section = [], c
        for _ in range(n - lowest + 1):
            sections.append(section[n])
            section = class_over([0, *section[:-1]], 1)
        values.update(csm=c, euler=c[n], dimension=n - lowest, degree=[*c, 0][lowest],
                      sections=sections)
        if s is not None:
            values["milnor"] = [-x if lowest % 2 else x
                                for x in class_plus(times_tangent(s), c, -1)]
    for key, value in proof.concluded.items():
        require(values.setdefault(key, value) == value, f"two steps differ on {key}")
    return values


# ---------------------------------------------------------------- arithmetic/components.py
# The components of a monomial ideal, and their multiplicities.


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
    """Degree reverse lexicographic, perhaps after the exponent of one variable.

    A monomial is packed into an integer with its last variable in the highest bits, less a
    multiple of its degree that outweighs those. So products are sums, and the greater monomial is
    the smaller integer.
    """

    def __init__(self, variables: int, first: int | None = None) -> None:
        self.shifts = range(0, FIELD * variables, FIELD)
        self.guard = sum(1 << shift + FIELD - 1 for shift in self.shifts)
        self.weights = [(1 << shift) - (1 << FIELD * variables) for shift in self.shifts]
        if first is not None:
            self.weights[first] -= 1 << FIELD * (variables + 2)

    def key(self, e: Monomial) -> int:
        return sum(map(mul, e, self.weights))

    def monomial(self, key: int) -> Monomial:
        return tuple(key >> shift & (1 << FIELD) - 1 for shift in self.shifts)

    def packed(self, f: Poly) -> Row:
        """Every order is used with homogeneous polynomials or by degree, so no field overflows."""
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
        self.order = order = fields.many("order", str)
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
        for first, second in degrees:
            # This bounds every exponent in the round, so that none overflows its field.
            heaviest = max((abs(w) for w in self.ring.weights), default=0)
            within(abs(first) + (heaviest + 1) * second, 1 << FIELD - 2, "the degree of a round")
        self.divisors = {}
        for lead, row in echelon(map(self.reduced, rows), self.p):
            self.leads.append(lead)
            self.made.append(row)

    def first_divisor(self, e: int) -> int:
        """The first `g` whose leading monomial divides `e`, or -1."""
        if e not in self.divisors:
            within(len(self.divisors) * len(self.shifts), MAX_CELLS, "the size of a round")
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
        supports = set(map(support, self.monomials()))
        n = self.ring.n
        ys = [1 << n + 1 + j for j in range(len(self.ring.weights))] or [0]
        for x in (1 << k for k in range(n + 1)):
            require(all(not supports.isdisjoint((0, x, y, x | y)) for y in ys),
                    "the derivation does not show emptiness")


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


# ---------------------------------------------------------------- pieces/piece.py
# A piece, and the changes of its variables.


def normal(f: Poly) -> Poly:
    lead = min(f, key=lambda e: (-sum(e), e[::-1]), default=None)
    METER.charge(len(f) * (4 + len(lead or ())))
    return primitive(negated(f) if lead is not None and f[lead] < 0 else f)


class Piece:
    def __init__(self, n: int, equations: Iterable[Poly], inequations: Iterable[Poly],
                 projective: bool) -> None:
        self.n = within(n, MAX_DIMENSION + 1, "the number of variables")
        self.equations = [normal(f) for f in equations]
        self.inequations = [normal(f) for f in inequations]
        self.members = self.equations + self.inequations
        self.projective = projective
        METER.charge(10 * len(self.members))

    def having(self, equations: Iterable[Poly], inequations: Iterable[Poly]) -> "Piece":
        return Piece(self.n, equations, inequations, self.projective)

    def plus(self, equations: Iterable[Poly] = (), inequations: Iterable[Poly] = ()) -> "Piece":
        return self.having([*self.equations, *equations], [*self.inequations, *inequations])

    def mapped(self, change: Callable[[Poly], Poly], n: int) -> "Piece":
        return Piece(n, map(change, self.equations), map(change, self.inequations), self.projective)

    def dropping(self, *variables: int) -> "Piece":
        """Sets these variables to 0, and drops them."""
        kept = without(range(self.n), *variables)
        return self.mapped(lambda f: {tuple(e[k] for k in kept): c for e, c in f.items()
                                      if not any(e[k] for k in variables)}, len(kept))

    def homogenised(self) -> "Piece":
        """The same set in a projective space, whose new last variable is not 0 on it."""
        return Piece(self.n + 1, map(homogenised, self.equations),
                     [*map(homogenised, self.inequations), variable(self.n + 1, self.n)], True)

    def holds_origin(self) -> bool:
        origin = (0,) * self.n
        return (all(origin not in f for f in self.equations)
                and all(origin in f for f in self.inequations))


@dataclass(frozen=True)
class Value:
    """The Euler characteristic of an affine piece, as a list of one, or c_SM of a projective."""

    numbers: list[int]
    finite: bool

    def plus(self, other: "Value", sign: int = 1) -> "Value":
        METER.charge(len(self.numbers))
        return Value([a + sign * b for a, b in zip(self.numbers, other.numbers, strict=True)],
                     self.finite and other.finite)

    def scaled(self, k: int) -> "Value":
        METER.charge(len(self.numbers) * product_cost(longest(self.numbers), k.bit_length()))
        return Value([k * a for a in self.numbers], self.finite)

    def times_h(self) -> "Value":
        return Value([0, *self.numbers], False)


@dataclass(frozen=True)
class Valued:
    piece: Piece
    value: Value


def piece_of(ideal: Ideal) -> Piece:
    return Piece(ideal.n + 1, ideal.generators, [], True)


def polynomials_in(fields: Fields, key: str, n: int) -> list[Poly]:
    names = symbols("x", n)
    return [parse_poly(text, names) for text in fields.many(key, str)]


def read_piece(fields: Fields) -> Piece:
    n = within(fields.one("variables", int), MAX_DIMENSION + 1, "the number of variables")
    require(n >= 1, "a piece has no variable")
    projective = "projective" in fields
    require(not projective or fields.one("projective", bool), "projective must be true or absent")
    piece = Piece(n, polynomials_in(fields, "equations", n),
                  polynomials_in(fields, "inequations", n), projective)
    fields.close()
    require(not projective or all(map(homogeneous, piece.members)), "a member is not homogeneous")
    return piece


# ---------------------------------------------------------------- pieces/links.py
# Links, which show by identities that a piece is empty, or the same set as a cited one.


@dataclass(frozen=True)
class Identity:
    """The symbols of each term of a sum that is 0 wherever the symbols of `modulo` vanish."""

    terms: list[set[str]]
    modulo: list[str]


class Identities:
    def __init__(self, link: Fields, n: int, lists: dict[str, list[Poly]]) -> None:
        lists = {"x": [variable(n, k) for k in range(n)], **lists,
                 "a": polynomials_in(link, "polynomials", n) if "polynomials" in link else []}
        self.n = n
        self.meaning = {f"{letter}{k}": f for letter, members in lists.items()
                        for k, f in enumerate(members)}
        self.rays = {symbol: ray(f) for symbol, f in self.meaning.items()}
        given = link.objects("identities") if "identities" in link else []
        self.identities = [self.verified(fields) for fields in given]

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
        return Identity([{s for s, exponent in zip(used, e) if exponent} for e in terms], modulo)

    def deduce(self, letters: str) -> tuple[set[str], set[str]] | None:
        """The rays that vanish and those that are units, on the piece whose equations and
        inequations have these two letters. None if it is empty.
        """
        rays = self.rays
        zeros = {ray({}), *(r for s, r in rays.items() if s[0] == letters[0])}
        units = {ray(one(self.n)), *(r for s, r in rays.items() if s[0] == letters[1])}
        known = -1
        while known < len(zeros) + len(units):
            known = len(zeros) + len(units)
            for identity in self.identities:
                METER.charge(10 + len(identity.modulo) + 2 * sum(map(len, identity.terms)))
                if any(rays[s] not in zeros for s in identity.modulo):
                    continue
                left = [t for t in identity.terms if all(rays[s] not in zeros for s in t)]
                unknown = [{s for s in t if rays[s] not in units} for t in left]
                if unknown == [set()]:
                    return None
                if len(left) == 1 and len(unknown[0]) == 1:
                    zeros.update(rays[s] for s in unknown[0])
                elif unknown.count(set()) == 1:
                    # With two such terms, a symbol of all the others is a unit already.
                    units.update(rays[s] for s in set.intersection(*filter(None, unknown)))
        return (zeros, units) if zeros.isdisjoint(units) else None

    def lies_in(self, letters: str, others: str) -> bool:
        found = self.deduce(letters)
        return found is None or all(r in found[others.index(s[0])]
                                    for s, r in self.rays.items() if s[0] in others)


def cited_value(step: Step, link: Fields, built: Piece) -> Valued:
    """The cited piece, in the variables of the built one."""
    name = link.one("step", str)
    if any(isinstance(fact, Csm) for fact in step.proof.facts.get(name, [])):
        csm = step.fact(name, Csm)
        piece, value = piece_of(csm.ideal), Value(csm.value, False)
    else:
        valued = step.fact(name, Valued)
        piece, value = valued.piece, valued.value
    places = link.many("variables", int) if "variables" in link else list(range(built.n))
    require(piece.projective == built.projective, "a link joins an affine and a projective piece")
    require(len(places) == piece.n and all(0 <= k < built.n for k in places)
            and len(set(places)) == piece.n, "the variables of a link do not fit")
    require(piece.n == built.n or not built.projective, "a projective piece gains variables")
    sources = [places.index(k) if k in places else -1 for k in range(built.n)]
    moved = piece.mapped(
        lambda f: {tuple(0 if k < 0 else e[k] for k in sources): c for e, c in f.items()}, built.n)
    return Valued(moved, Value(value.numbers, value.finite and piece.n == built.n))


def follow(step: Step, link: Fields, built: Piece) -> Value:
    """The value that a link gives to the built piece."""
    lists = {"e": built.equations, "n": built.inequations}
    if built.n == 0:
        value = Value([int(built.holds_origin())], True)
    elif "step" in link:
        cited = cited_value(step, link, built)
        shown_by = Identities(
            link, built.n, {**lists, "f": cited.piece.equations, "m": cited.piece.inequations})
        require(shown_by.lies_in("en", "fm") and shown_by.lies_in("fm", "en"),
                "the pieces of a link are not shown to be the same set")
        value = cited.value
    else:
        require(Identities(link, built.n, lists).deduce("en") is None,
                "the piece of a link is not shown to be empty")
        value = Value([0] * (built.n if built.projective else 1), True)
    link.close()
    return value


def linked(step: Step, key: str, built: Piece) -> Value:
    return follow(step, Fields(step.raw(key), key), built)


def require_empty(step: Step, link: Fields, built: Piece) -> None:
    require("step" not in link and not any(follow(step, link, built).numbers),
            "a piece that must be empty is not shown to be")


def linked_sum(step: Step, pieces: Sequence[Piece], length: int = 1) -> Value:
    """The sum over the list `parts`, which has a link for each piece."""
    links = step.objects("parts")
    require(len(links) == len(pieces), f"parts must have {len(pieces)} links")
    result = Value([0] * length, True)
    for link, piece in zip(links, pieces):
        result = result.plus(follow(step, link, piece))
    return result


# ---------------------------------------------------------------- pieces/cutting.py
# Rules for pieces that cut them, or change their coordinates or equations.


def chosen_key(step: Step, *keys: str) -> str:
    present = [key for key in keys if key in step]
    require(len(present) == 1, f"there must be exactly one of {', '.join(keys)}")
    return present[0]


def rule_same_set(step: Step, piece: Piece) -> Value:
    return linked(step, "same", piece)


def rule_cut(step: Step, piece: Piece) -> Value:
    key = chosen_key(step, "polynomial", "equation", "inequation")
    if key == "polynomial":
        g = parse_poly(step.one(key, str), symbols("x", piece.n))
        require(homogeneous(g) or not piece.projective, "polynomial is not homogeneous")
        return linked(step, "zero", piece.plus([g])).plus(
            linked(step, "nonzero", piece.plus([], [g])))
    if key == "equation":
        j = step.index(key, len(piece.equations))
        whole = piece.having(without(piece.equations, j), piece.inequations)
        other = linked(step, "nonzero", whole.plus([], [piece.equations[j]]))
    else:
        j = step.index(key, len(piece.inequations))
        whole = piece.having(piece.equations, without(piece.inequations, j))
        other = linked(step, "zero", whole.plus([piece.inequations[j]]))
    return linked(step, "whole", whole).plus(other, -1)


def rule_coordinates(step: Step, piece: Piece) -> Value:
    n = piece.n
    if chosen_key(step, "values", "exponents") == "exponents":
        return linked(step, "image", monomial_change(piece, step.rows("exponents", int)))
    values = polynomials_in(step, "values", n)
    require(len(values) == n and all(degree(f) == 1 for f in values),
            "each variable needs a value of degree 1")
    require(not piece.projective or all(map(homogeneous, values)), "a value is not homogeneous")
    linear = [[f.get(e, 0) for k in range(n) for e in variable(n, k)] for f in values]
    require(inverse(linear)[0] != 0, "the substitution is not invertible")
    return linked(step, "image", piece.mapped(lambda f: composed(f, values, n), n))


def monomial_change(piece: Piece, matrix: list[list[int]]) -> Piece:
    n = piece.n
    require(not piece.projective, "exponents need an affine piece")
    require_square(matrix, n, "exponents")
    require(abs(inverse(matrix)[0]) == 1, "the determinant is not 1 or -1")
    within(max(abs(c) for row in matrix for c in row), MAX_EXPONENT, "an exponent")
    moved = [k for k in range(n)
             if any(not matrix[j][k] == matrix[k][j] == (j == k) for j in range(n))]
    units = [variable(n, k) for k in moved]
    require(all(x in piece.inequations for x in units), "a moved variable is no inequation")

    def changed(f: Poly) -> Poly:
        METER.charge(len(f) * n * n)
        return cleared({tuple(sum(map(mul, e, column)) for column in zip(*matrix)): c
                        for e, c in f.items()}, moved)

    return piece.mapped(changed, n).plus([], units)


def rule_basis(step: Step, piece: Piece) -> Value:
    given = piece if piece.projective else piece.homogenised()
    ring = Ring(given.n - 1)
    basis = ring.forms(step, "basis")
    divisors = Divisors(basis, Order(given.n))
    require(divisors.are_a_basis(), "basis is no Groebner basis")
    require(all(map(divisors.reduce_to_zero, given.equations)), "an equation does not reduce to 0")
    derivation = Derivation(step, ring, given.equations)
    require(derivation.order == list(ring.names), "the order must be x0, x1, ..")
    require(all(derivation.reaches(e) for e in divisors.monomials()),
            "the derivation does not reach a leading monomial")
    equations = basis if piece.projective else [
        {e[:-1]: c for e, c in f.items()} for f in basis]
    return linked(step, "same", piece.having(equations, piece.inequations))


def rule_product(step: Step, piece: Piece) -> Value:
    part = step.many("part", int)
    require(is_increasing(part, piece.n), "part must list increasing indices of variables")
    others = without(range(piece.n), *part)
    first, second = (
        piece.having(*([f for f in members if involves(f, others) == side]
                       for members in (piece.equations, piece.inequations)))
        for side in (False, True))
    require(not any(involves(f, part) for f in second.members), "a member is in both groups")
    a = linked(step, "first", first.dropping(*others))
    b = linked(step, "second", second.dropping(*part))
    return Value(a.scaled(b.numbers[0]).numbers, a.finite and b.finite)


def rule_fixed_points(step: Step, piece: Piece) -> Value:
    weights = step.many("weights", int)
    require(len(weights) == piece.n, "each variable needs a weight")
    METER.charge(sum(map(len, piece.members)) * piece.n * product_cost(longest(weights), 0))
    require(all(len({sum(map(mul, e, weights)) for e in f}) <= 1 for f in piece.members),
            "a member has terms of two weights")
    fixed = piece.dropping(*(k for k, w in enumerate(weights) if w))
    return Value(linked(step, "fixed", fixed).numbers, False)


def rule_finite(step: Step, piece: Piece) -> Value:
    p, form = small_prime(step), step.many("form", int)
    ring, coordinates = read_points(step, p, piece.n)
    require(len(form) == piece.n and all(0 <= c < p for c in form),
            "form needs an integer in 0..p-1 for each variable")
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
    return Value([ring.size], True)


def rule_from_class(step: Step, piece: Piece) -> Value:
    return Value(linked(step, "class", piece.homogenised()).numbers[-1:], False)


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
    require(degree_in(piece.equations[j], x) >= 1, "the equation lacks the variable")
    return x, j, leading_in(piece.equations[j], x)


def require_leading(step: Step, built: Piece) -> None:
    require_empty(step, Fields(step.raw("leading"), "leading"), built)


def require_centre(piece: Piece, lead: Poly) -> None:
    require(not piece.projective or piece.n >= 2 and degree(lead) == 0,
            "a projective piece needs two variables, and a constant leading coefficient")


def rule_solve(step: Step, piece: Piece) -> Value:
    x, j, lead = chosen_equation(step, piece)
    f = piece.equations[j]
    require(degree_in(f, x) == 1, "the equation is not of degree 1 in the variable")
    require_centre(piece, lead)
    require_leading(step, piece.plus([lead]))
    rest = piece.having(without(piece.equations, j), [*piece.inequations, lead])
    base = linked(step, "base", rest.mapped(lambda g: restricted(g, f, x), piece.n - 1))
    return base.times_h() if piece.projective else base


def rule_cover(step: Step, piece: Piece) -> Value:
    x, j, lead = chosen_equation(step, piece)
    f, rest = piece.equations[j], piece.having(without(piece.equations, j), piece.inequations)
    k, links = degree_in(f, x), step.objects("multiple")
    require(not any(involves(g, [x]) for g in rest.members), "another member has the variable")
    require(min(1, k - 1) <= len(links) < k, "multiple has too few or too many links")
    require_centre(piece, lead)
    require_leading(step, rest.plus([lead]).dropping(x))
    result = linked(step, "base", rest.dropping(x)).scaled(k)
    chain = subresultants(f, derivative(f, x), x)
    for i, link in enumerate(links):
        rest = rest.plus([leading_in(chain.get(i, {}), x)])
        if i == len(links) - 1 < k - 2:
            require_empty(step, link, rest.dropping(x))
        else:
            result = result.plus(follow(step, link, rest.dropping(x)), -1)
    return result.times_h() if piece.projective else result


def rule_common_roots(step: Step, piece: Piece) -> Value:
    x, j, lead = chosen_equation(step, piece)
    other = step.index("other", len(piece.equations))
    f, g = piece.equations[j], piece.equations[other]
    require(0 <= degree_in(g, x) < degree_in(f, x), "other is zero, or not of lower degree")
    require_leading(step, piece.plus([lead]))
    rest = piece.having(without(piece.equations, j, other), [*piece.inequations, lead])
    chain, parts = subresultants(f, g, x), []
    for i in range(degree_in(g, x) + 1):
        s = leading_in(chain.get(i, {}), x)
        if s and i > 0:
            parts.append(rest.plus([chain[i]], [s]))
        rest = rest.plus([s])
    return linked_sum(step, [*parts, rest.plus([f])], piece.n if piece.projective else 1)


def rule_piece_cone(step: Step, piece: Piece) -> Value:
    x = step.index("variable", piece.n)
    require(piece.n >= 2, "there is only one variable")
    require(not any(involves(f, [x]) for f in piece.members), "the variable occurs")
    base = linked(step, "base", piece.dropping(x))
    # No member has x, so each has the same value at the vertex as at the origin.
    return Value([*base.numbers, int(piece.holds_origin())], False).plus(base.times_h())


def rule_projection(step: Step, piece: Piece) -> Value:
    x = step.index("variable", piece.n)
    require(piece.n >= 2, "there is only one variable")
    require(not any(involves(f, [x]) for f in piece.inequations), "an inequation has the variable")
    divisors = Divisors(piece.equations, Order(piece.n, x))
    require(all(piece.equations) and divisors.are_a_basis(), "the equations are no Groebner basis")
    require(1 << x in map(support, divisors.monomials()), "the centre may lie on the set")
    image = piece.having((f for f in piece.equations if degree_in(f, x) == 0), piece.inequations)
    slopes = [leading_in(f, x) for f in piece.equations if degree_in(f, x) == 1]
    below = linked(step, "image", image.dropping(x)).plus(
        linked(step, "folds", image.plus(slopes).dropping(x)), -1)
    return below.times_h().plus(linked(step, "preimage", piece.plus(slopes)))


# ---------------------------------------------------------------- pieces/charts.py
# Rules that pass between a space and its charts, and the table of all rules for pieces.


def parts_in_charts(step: Step, vertices: Sequence[int], pieces: Sequence[Piece]) -> list[Piece]:
    """The part of each piece in each chart. A vertex is a bit set of variables."""
    charts = step.rows("charts", int)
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
            affine = Piece(n, piece.equations + products, piece.inequations, False)
            parts.append(affine.mapped(partial(composed, values=values, variables=n), n)
                         .dropping(*zeros, *chart))
    return parts


def rule_points(step: Step, piece: Piece) -> Value:
    value = linked_sum(step, parts_in_charts(step, [1 << k for k in range(piece.n)], [piece]))
    require(value.finite, "a part is not known to be finite")
    return Value([0] * (piece.n - 1) + value.numbers, False)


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
    vertices = [0] if statement.is_affine else [1 << k for k in range(len(statement.names))]
    value = linked_sum(step, parts_in_charts(step, vertices, strata(statement)))
    step.proof.conclude("euler", value.numbers[0])
    return []


def rule_strata(step: Step) -> Facts:
    statement = step.proof.statement
    require(statement.kind != "toric", "the space is toric")
    require(step.proof.csm is None, "there is a second step for the class of the set")
    pieces = [piece.homogenised() if statement.is_affine else piece for piece in strata(statement)]
    step.proof.csm = linked_sum(step, pieces, statement.n + 1).numbers
    return []


def on_piece(rule: Callable[[Step, Piece], Value], projective: bool | None = None) -> Rule:
    """Gives a rule its piece, which may have to be projective or affine."""

    def checked(step: Step) -> Facts:
        ideal = step.ideal() if chosen_key(step, "piece", "ideal") == "ideal" else None
        piece = piece_of(ideal) if ideal else read_piece(Fields(step.raw("piece"), "piece"))
        require(projective in (None, piece.projective), "the rule is not for this kind of piece")
        value = rule(step, piece)
        return [Csm(ideal, value.numbers) if ideal else Valued(piece, value)]

    return checked


PIECE_RULES: dict[str, Rule] = {
    "same-set": on_piece(rule_same_set), "cut": on_piece(rule_cut),
    "coordinates": on_piece(rule_coordinates), "basis": on_piece(rule_basis),
    "solve": on_piece(rule_solve), "cover": on_piece(rule_cover),
    "common-roots": on_piece(rule_common_roots), "product": on_piece(rule_product, False),
    "fixed-points": on_piece(rule_fixed_points, False), "finite": on_piece(rule_finite, False),
    "from-class": on_piece(rule_from_class, False), "piece-cone": on_piece(rule_piece_cone, True),
    "projection": on_piece(rule_projection, True), "points": on_piece(rule_points, True),
    "charts": rule_charts, "strata": rule_strata}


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


def free_bounds(step: Step, ideal: Ideal, d: int) -> Bounds:
    """What the rule `degrees` knows without any cited bounds."""
    bounds = Bounds(ideal, d)
    if "codimension" in step:
        codimension = step.cite("codimension", Codimension)
        require(codimension.ideal is ideal, "the codimension is of another ideal")
        for i in range(codimension.at_least):
            bounds.lower[i] = d ** i
    if min(ideal.degrees) == d:
        for i in range(ideal.m + 1, ideal.n + 1):
            bounds.upper[i] = 0
    return bounds


def rule_codimension(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    forms = ideal.ring.forms(step, "forms")
    require(len(forms) <= ideal.n + 1, "there are more than n + 1 forms")
    require(all(degree(f) == 1 for f in forms), "a form is not linear")
    Derivation(step, ideal.ring, ideal.generators + forms).require_emptiness()
    return [Codimension(ideal, ideal.n + 1 - len(forms))]


def rule_complete_intersection(step: Step) -> Facts:
    codimension = step.cite("codimension", Codimension)
    ideal = codimension.ideal
    require(codimension.at_least == ideal.m + 1, "the codimension is not m + 1")
    return [Segre(ideal, complete_intersection_class(ideal.n, ideal.degrees))]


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
    require(ring.coprime([ring.determinant(jacobian)]), "a solution is not simple")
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
    indices = range(b, n - a + 1)
    for i in indices:
        bounds.upper[i] = 0
    for component in components(monomials, ring, ideal.m + a + b):
        METER.charge((len(monomials) + 1) * len(ring.names))
        inside = [k for k in range(len(ring.names)) if component >> k & 1]
        multiplicity = colength({tuple(e[k] for k in inside) for e in monomials})
        symmetric = unit_class(n)
        for j, e in enumerate(ideal.degrees):
            if not component >> n + 1 + j & 1:
                symmetric = class_over(symmetric, e - d)
        xs = sum(k <= n for k in inside)
        for i in indices:
            if i + a >= xs:
                bounds.upper[i] += multiplicity * symmetric[i + a - xs]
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
    return [Segre(ideal, segre_from_degrees(bounds.lower, bounds.level))]


def rule_reduction(step: Step) -> Facts:
    containment = plain_containment(step)
    relations, segre = step.cite("relations", Relations), step.cite("segre", Segre)
    require(relations.ideal is containment.outer is segre.ideal,
            "relations and segre must be of the containing ideal")
    starting = relations.relations + containment.forms
    Derivation(step, containment.outer.bundle, starting).require_emptiness()
    return [Segre(containment.inner, segre.value)]


DEGREE_RULES: dict[str, Rule] = {
    "codimension": rule_codimension, "complete-intersection": rule_complete_intersection,
    "floor": rule_floor, "ceiling": rule_ceiling, "level": rule_level, "inclusion": rule_inclusion,
    "degrees": rule_degrees, "reduction": rule_reduction}


# ---------------------------------------------------------------- rules/goals.py
# Rules that reach the statement.


def rule_set(step: Step) -> Facts:
    require(step.proof.csm is None, "there is a second set step")
    statement = step.proof.statement
    step.proof.csm = step.csm_of("closed", statement.n, statement.ideal)
    if not statement.closed:
        outside = [times(statement.boundary(), g) for g in statement.removed()]
        removed = step.csm_of("removed", statement.n, statement.ideal + outside)
        step.proof.csm = class_plus(step.proof.csm, removed, -1)
    return []


def rule_scheme(step: Step) -> Facts:
    require(step.proof.segre is None, "there is a second scheme step")
    require(step.proof.statement.closed, "the statement is not projective, or removes something")
    step.proof.segre = step.segre_of(step.proof.statement.n, step.proof.statement.ideal)
    return []


GOAL_RULES: dict[str, Rule] = {
    "set": rule_set, "scheme": rule_scheme}


# ---------------------------------------------------------------- rules/ideals.py
# Rules for ideals and identities.


def rule_ideal(step: Step) -> Facts:
    ambient = step.many("ambient", int)
    require(len(ambient) == 1 and ambient[0] >= 0, "ambient must be [n] with n >= 0")
    n = within(ambient[0], MAX_DIMENSION, "the dimension")
    METER.charge(100 * n)
    generators = Ring(n).forms(step, "generators")
    within(len(generators), MAX_GENERATORS, "the number of generators")
    require(all(f == primitive(f) for f in generators), "a generator is not primitive")
    return [Ideal(n, generators)]


def rule_containment(step: Step) -> Facts:
    inner, outer = step.ideal(), step.cite("in", Ideal)
    require(inner.n == outer.n, "the ideals lie in different spaces")
    forms = outer.bundle.forms(step, "forms")
    powers = step.many("powers", int) if "powers" in step else [1] * len(forms)
    require(len(forms) == len(powers) == len(inner.generators),
            "each generator needs one form and one power")
    for a, (generator, form, e) in enumerate(zip(inner.generators, forms, powers)):
        require(e >= 1, "a power is below 1")
        first, second = outer.bundle.degree_of(form)
        require(second == 1 and first == e * degree(generator),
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
    s = [0] * (ideal.n + 1) if ideal.generators else unit_class(ideal.n)
    return [Segre(ideal, s), Csm(ideal, times_tangent(s))]


def rule_empty(step: Step) -> Facts:
    ideal = step.ideal()
    Derivation(step, ideal.ring, ideal.generators).require_emptiness()
    zero = [0] * (ideal.n + 1)
    return [Segre(ideal, zero), Csm(ideal, zero)]


IDEAL_RULES: dict[str, Rule] = {
    "ideal": rule_ideal, "containment": rule_containment, "relations": rule_relations,
    "trivial": rule_trivial, "empty": rule_empty}


# ---------------------------------------------------------------- rules/sets.py
# Rules for c_SM of sets.


def additivity(step: Step, ideal: Ideal, rest: list[Poly], a: list[Poly], b: list[Poly],
               keys: tuple[str, str, str, str]) -> Facts:
    """On V(rest), c(A) + c(B) = c(A and B) + c(A or B). The keys cite those four in turn, and the
    empty key stands for the ideal, whose class is solved for.
    """
    lists = (a, b, a + b, (times(f, g) for f in a for g in b))
    signs = (1, 1, -1, -1)
    result = [0] * (ideal.n + 1)
    for key, extra, sign in zip(keys, lists, signs):
        if key:
            known = step.csm_of(key, ideal.n, [*rest, *extra])
            result = class_plus(result, known, -sign * signs[keys.index("")])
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
    ideal = step.ideal()
    require(ideal.n >= 1, "n is 0")
    linear = ideal.generators[step.index("generator", ideal.m + 1)]
    k = step.index("variable", ideal.n + 1)
    require(degree(linear) == 1 and any(e[k] for e in linear),
            "the generator is not linear, or lacks the variable")
    c = step.csm_of("csm", ideal.n - 1,
                    (restricted(f, linear, k) for f in ideal.generators))
    return [Csm(ideal, [0, *c])]


def rule_cone(step: Step) -> Facts:
    ideal = step.ideal()
    require(ideal.n >= 1 and 0 not in ideal.degrees, "n is 0, or a generator is constant")
    k = step.index("variable", ideal.n + 1)
    require(not any(e[k] for f in ideal.generators for e in f), "the variable occurs")
    c = step.csm_of("csm", ideal.n - 1,
                    (coefficients_in(f, k)[0] for f in ideal.generators))
    result = class_times([*c, 0], [1, 1])
    result[-1] += 1
    return [Csm(ideal, result)]


SET_RULES: dict[str, Rule] = {
    "inclusion-exclusion": rule_inclusion_exclusion, "split": rule_split, "union": rule_union,
    "same-zero-set": rule_same_zero_set, "linear": rule_linear, "cone": rule_cone}


# ---------------------------------------------------------------- rules/smooth.py
# Rules for c_SM of hypersurfaces and of smooth sets.


def cut_from_smooth(ideal: Ideal, j: int, singular: Class) -> Facts:
    """c_SM of generator j on the smooth set of the others, from its singular scheme's class."""
    e = ideal.degrees[j]
    correction = twisted(dual(singular), e)
    for d in ideal.degrees:
        correction = class_over(class_times(correction, [1, e - d]), d)
    virtual = complete_intersection_class(ideal.n, ideal.degrees)
    return [Csm(ideal, times_tangent(class_plus(virtual, correction, (-1) ** ideal.m)))]


def rule_hypersurface(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    require(ideal.m == 0, "the ideal has more than one generator")
    return cut_from_smooth(ideal, 0, step.segre_of(ideal.n, ideal.jacobian().entries[0]))


def rule_toric_hypersurface(step: Step) -> Facts:
    ideal = step.ideal()
    require(ideal.m == 0, "the ideal does not have exactly one generator")
    n, f = ideal.n, ideal.ring.nonconstant_form(step, "factor")
    require(ray(times({(1,) * (n + 1): 1}, f)) == ray(ideal.generators[0]),
            "the factor times all the variables is not the generator")
    METER.charge((n + 1) * len(f))
    polar = ({e: c * e[j] for e, c in f.items() if e[j]} for j in range(n + 1))
    g = degrees_from_segre(step.segre_of(n, polar), degree(f))
    return [Csm(ideal, class_plus(times_tangent(unit_class(n)), dual(g), -1))]


def rule_rank(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    n, size = ideal.n, step.one("size", int)
    require(size >= 0, "size is negative")
    if "relations" in step:
        relations = step.cite("relations", Relations)
        require(relations.ideal is ideal, "the relations are of another ideal")
        width = ideal.m + 1
        entries = []
        for relation in relations.relations:
            require(ideal.bundle.degree_of(relation)[1] == 1, "a relation is no syzygy")
            METER.charge(width * len(relation))
            entries.append([{e[:n + 1]: c for e, c in relation.items() if e[n + 1 + k]}
                            for k in range(width)])
        matrix = Matrix(entries, n + 1)
    else:
        matrix, width = ideal.jacobian(), n + 1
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
    n, count = ideal.n, ideal.m + 1
    if "rank" in step:
        require(step.cite("rank", Rank) == Rank(ideal, count, False),
                "rank must be of this ideal's Jacobian, with size m + 1")
    else:
        METER.charge((n + 1) * (n + count) * sum(map(len, ideal.generators)))
        ys = [tuple(int(j == k) for k in range(count)) for j in range(count)]
        starting = [{e + (0,) * count: c for e, c in f.items()} for f in ideal.generators]
        for column in zip(*ideal.jacobian().entries):
            starting.append({e + y: c for y, f in zip(ys, column) for e, c in f.items()})
        Derivation(step, Ring(n, [-d for d in ideal.degrees]), starting).require_emptiness()
    s = complete_intersection_class(n, ideal.degrees)
    return [Smooth(ideal), Segre(ideal, s), Csm(ideal, times_tangent(s))]


def rule_one_more_equation(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    n, m = ideal.n, ideal.m
    j = step.index("generator", m + 1)
    if m > 0:
        smooth = step.cite("smooth", Smooth).ideal
        require(smooth.n == n and smooth.generators == without(ideal.generators, j),
                "the ideal of smooth must list the other generators")
    METER.charge(math.comb(n + 1, m + 1))
    jacobian = ideal.jacobian()
    minors = [jacobian.minor(tuple(range(m + 1)), columns)
              for columns in combinations(range(n + 1), m + 1)]
    return cut_from_smooth(ideal, j, step.segre_of(n, ideal.generators + minors))


def rule_smooth(step: Step) -> Facts:
    jacobian, syzygies = step.cite("jacobian", Rank), step.cite("syzygies", Rank)
    segre = step.cite("segre", Segre)
    require(jacobian.ideal is syzygies.ideal is segre.ideal, "the ideals differ")
    require(syzygies.of_syzygies and not jacobian.of_syzygies, "a rank is of the wrong matrix")
    require(jacobian.size + syzygies.size == segre.ideal.m + 1, "the sizes do not sum to m + 1")
    return [Csm(segre.ideal, times_tangent(segre.value))]


SMOOTH_RULES: dict[str, Rule] = {
    "hypersurface": rule_hypersurface, "toric-hypersurface": rule_toric_hypersurface,
    "rank": rule_rank, "smooth-complete-intersection": rule_smooth_complete_intersection,
    "one-more-equation": rule_one_more_equation, "smooth": rule_smooth}


# ---------------------------------------------------------------- rules/unproved.py
# Steps that prove nothing. No verdict `proved` rests on this module.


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


def rule_trials(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    d = max(ideal.degrees)
    bounds = free_bounds(step, ideal, d)
    open_indices = [i for i in range(ideal.n + 1) if bounds.lower[i] != bounds.upper[i]]
    trials = [Trial(fields) for fields in step.objects("trials")]
    require(bool(trials), "there is no trial")
    require(len({hex(trial.seed) for trial in trials}) == len(trials), "two trials share a seed")
    for trial in trials:
        require(trial.prime == 0 or strong_probable_prime(trial.prime), "prime is not prime")
        require(trial.sample_size >= 1 and not 0 < trial.prime < trial.sample_size,
                "sample_size is out of range")
        for i, count in trial.counts.items():
            require(i in open_indices, "a key of counts is not an open index")
            require(count is None or 0 <= count <= d ** i, "a count is out of range")
    g = list(bounds.lower)
    for i in open_indices:
        counts = [c for trial in trials if (c := trial.counts.get(i)) is not None]
        require(bool(counts), f"no trial counts index {i}")
        g[i] = max(counts)
        paper = sharp = Fraction(1)
        for trial in trials:
            if i in trial.counts:
                paper = metered(paper * trial.paper_bound(ideal, i))
                sharp = metered(sharp * trial.sharp_bound(ideal))
        step.proof.paper = metered(step.proof.paper + paper)
        step.proof.sharp = metered(step.proof.sharp + sharp)
    return [Segre(ideal, segre_from_degrees(g, d))]


def rule_assumed(step: Step) -> Facts:
    ideal = step.ideal()
    step.label("method")
    value = step.many("segre" if "segre" in step else "csm", int)
    require(len(value) == ideal.n + 1, "the class does not have n + 1 coefficients")
    return [Segre(ideal, value) if "segre" in step else Csm(ideal, value)]


UNPROVED_RULES: dict[str, Rule] = {
    "trials": rule_trials, "assumed": rule_assumed}


# ---------------------------------------------------------------- verdict.py
# Judges a whole certificate.

FIRST_RULES = IDEAL_RULES | DEGREE_RULES | SMOOTH_RULES | SET_RULES | GOAL_RULES | UNPROVED_RULES
RULES = {1: FIRST_RULES, 2: FIRST_RULES | PIECE_RULES}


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
    claim = read_claim(Fields(document.raw("claim"), "claim"))
    outcome.claim = ", ".join(f"{key} = {value}" for key, value in claim.items())
    check_record(Fields(document.raw("record"), "record"))
    steps = document.many("steps", dict)
    document.close()
    proof = Proof(statement)
    for step in steps:
        check_step(Step(step, proof), RULES[version])
    derived = claimable(proof)
    for key, value in claim.items():
        require(key in derived, f"no step derives the claimed {key}")
        require(value == derived[key], f"the steps derive {key} = {derived[key]}")
    if "assumed" in proof.rules_used:
        outcome.verdict = "unverified"
    elif "trials" in proof.rules_used:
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
