"""The grammar of polynomials."""

import math
import re
from collections.abc import Iterable, Sequence
from functools import cache

from ..arithmetic.polynomials import Monomial, Poly
from ..limits import MAX_BITS, MAX_CELLS, MAX_EXPONENT, METER, Rejected, quote, require, within
from .document import decimal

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
