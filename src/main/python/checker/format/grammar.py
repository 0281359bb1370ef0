"""The grammar of polynomials, and the rings in which steps write them."""

import math
import re
from collections.abc import Iterable, Sequence
from functools import cache

from ..arithmetic.polynomials import Monomial, Poly, degree, homogeneous
from ..limits import MAX_BITS, MAX_CELLS, MAX_EXPONENT, METER, Rejected, quote, require, within
from .document import Fields, decimal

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
