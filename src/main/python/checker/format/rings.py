"""The rings in which steps write their polynomials, and how a certificate writes a class."""

from collections.abc import Sequence

from ..arithmetic.classes import Class, listed
from ..arithmetic.polynomials import Monomial, Poly, degree
from ..arithmetic.spaces import Degree, Space, dot
from ..limits import MAX_EXPONENT, METER, quote, require, within
from .document import Fields, list_of, typed
from .grammar import numbered, parse_monomial, parse_poly, symbols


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
