"""Links, which show by identities that a piece is empty, or the same set as a cited one."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from operator import add

from ..arithmetic.classes import Class, listed
from ..arithmetic.components import support
from ..arithmetic.polynomials import Poly, composed, degree, ray, variable
from ..arithmetic.primes import small_prime
from ..arithmetic.reduction import Divisors, Order
from ..arithmetic.residues import gcd_modulo, trimmed
from ..format.document import Fields
from ..format.grammar import numbered, parse_poly
from ..limits import METER, quote, require
from ..rules.facts import Csm
from ..rules.steps import Step
from .piece import Piece, Valued, piece_of, polynomials_in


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
