"""Curves, surfaces and threefolds whose isolated singularities are known."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations_with_replacement
from itertools import product as tuples
from math import prod

import chow
from case import Case, hypersurface, label, partitions, varied
from polynomial import Poly, product, total, variables

ADE = ["ade"]
WILD = ["non-quasi-homogeneous"]


def singular(name: str, tags: Sequence[str], points: str, f: Poly, milnor: int) -> Case:
    n = f.size - 1
    kind = {2: "plane-curve", 3: "surface", 4: "threefold"}[n]
    return hypersurface(
        name, [kind, "isolated-singularities", *tags],
        f"the smooth class, corrected by the total Milnor number {milnor}: {points}",
        f, chow.isolated(n, f.degree(), milnor))


def superelliptic(a: int, roots: Sequence[int]) -> Case:
    """The curve y^a = p(x), where p has roots of the given multiplicities and degree above a."""
    x, y, z = variables(3)
    d = sum(roots)
    f = y ** a * z ** (d - a) - product((x - k * z) ** m for k, m in enumerate(roots))
    points = [(a, m) for m in roots] + [(d - a, d)]
    return brieskorn(f"superelliptic-{a}-over-{label(roots)}", f, points)


def brieskorn(name: str, f: Poly, points: Sequence[Sequence[int]]) -> Case:
    """A hypersurface whose singularities have principal parts x^a + y^b + ..., as listed."""
    points = sorted(sorted(p) for p in points if min(p) > 1)
    simple = all(2 * sum(Fraction(1, a) for a in p) > len(p) - 1 for p in points)
    kinds = ", ".join(f"{points.count(p)} of exponents {tuple(p)}"
                      for k, p in enumerate(points) if p not in points[:k])
    return singular(name, ADE if simple else [], f"Brieskorn points, {kinds}", f,
                    sum(prod(a - 1 for a in p) for p in points))


def separated(*shapes: tuple[int, int]) -> Case:
    """The sum of the x^a (1-x)^b, one in each variable and all of one degree.

    Each summand is scaled to have the critical value 1 or -1 between its roots. The hypersurface
    meets infinity in a smooth Fermat variety, so it is singular where critical values sum to 0.
    """
    summands, critical = [], []
    for k, (x, (a, b)) in enumerate(zip(variables(len(shapes)), shapes)):
        sign = -1 if k % 2 else 1
        summands.append(x ** a * (x * -1 + 1) ** b
                        * Fraction(sign * (a + b) ** (a + b), a ** a * b ** b))
        critical.append([(0, a), (0, b), (sign, 2)])
    points = [[a for _, a in p] for p in tuples(*critical) if sum(v for v, _ in p) == 0]
    return brieskorn("separated-" + "-".join(f"{a}{b}" for a, b in shapes),
                     total(summands).homogenised(), points)


def chebyshev(n: int, d: int) -> Case:
    """Chmutov's nodal hypersurface: a sum of Chebyshev polynomials, with critical values +-1."""
    def polynomial(x: Poly) -> Poly:
        before, now = x ** 0, x
        for _ in range(d - 1):
            before, now = now, 2 * x * now - before
        return now
    values = [-1 if k % 2 else 1 for k in range(1, d)]
    nodes = sum(sum(p) + n % 2 == 0 for p in tuples(values, repeat=n))
    f = total(map(polynomial, variables(n))) + n % 2
    return singular(f"chebyshev-p{n}-{d}", ADE, f"{nodes} nodes", f.homogenised(), nodes)


def trinomial(d: int, a: int, b: int) -> Case:
    x, y, z = variables(3)
    return singular(f"trinomial-{d}-{a}-{b}", WILD, "one point, by Kouchnirenko's formula",
                    x ** d + y ** d + x ** a * y ** b * z ** (d - a - b), d * (a + b - 2) + 1)


def unicuspidal(d: int, a: int) -> Case:
    x, y, z = variables(3)
    return singular(f"unicuspidal-{d}-{a}", WILD,
                    f"one point, with principal part x^{d - 1} + y^{d}",
                    x ** (d - 1) * z + y ** d + x ** a * y ** (d - a), (d - 1) * (d - 2))


def curves() -> Iterator[Case]:
    x, y, z = variables(3)
    yield from varied(superelliptic(a, roots) for a, roots in [
        (2, [2, 1, 1]), (2, [3, 1]), (2, [4, 1]), (2, [5]), (2, [6, 1]), (2, [2, 2, 1]), (2, [7]),
        (3, [3, 1]), (3, [4]), (3, [4, 1]), (3, [5]), (3, [2, 2]), (3, [5, 2]), (4, [3, 2]),
        (4, [4, 2]), (5, [3, 2, 1]), (6, [4, 3])])
    yield from varied(separated(*shapes) for shapes in [
        ((2, 2), (3, 1)), ((3, 1), (3, 1)), ((3, 2), (4, 1)), ((3, 2), (3, 2)), ((3, 3), (5, 1))])
    yield from varied(chebyshev(2, d) for d in [5, 4, 6, 3, 7])
    yield from varied(trinomial(*shape) for shape in [
        (6, 2, 2), (5, 2, 2), (6, 2, 3)])
    yield from (trinomial(7, a, b) for a, b in [(2, 2), (2, 3), (3, 3), (2, 4)])
    yield from [unicuspidal(5, 2), unicuspidal(5, 2).mixed(), unicuspidal(6, 2), unicuspidal(6, 3),
                unicuspidal(7, 3), trinomial(5, 2, 2).large()]
    yield from varied([
        singular("quartic-d5", ADE, "D5 and a node",
                 y * (x ** 2 * z - y ** 3), 6),
        singular("quartic-e7", ADE, "E7", x * (x ** 2 * z - y ** 3), 7),
        singular("quintic-d6", ADE, "D6 at each of two points",
                 y * (x ** 2 * z ** 2 - y ** 4), 12),
        singular("quartic-a7", ADE, "two conics that meet in one point, A7",
                 (y * z - x ** 2) ** 2 - y ** 4, 7),
        singular("quartic-a6", ADE, "A6", (y * z - x ** 2) ** 2 - x * y ** 3, 6),
        singular("deltoid", ADE, "three cusps",
                 (x * y + y * z + z * x) ** 2 - 4 * x * y * z * (x + y + z), 6),
        singular("nine-cusps", ADE, "the nine cusps of the dual of a smooth cubic",
                 x ** 6 + y ** 6 + z ** 6 - 2 * ((x * y) ** 3 + (y * z) ** 3 + (z * x) ** 3), 18),
        singular("lemniscate", ADE, "three nodes, two of them not real",
                 (x ** 2 + y ** 2) ** 2 - (x ** 2 - y ** 2) * z ** 2, 3),
        singular("zariski-sextic", ADE, "six cusps on a conic",
                 (x ** 2 + y ** 2) ** 3 + (y ** 3 + z ** 3) ** 2, 12)])


def surfaces() -> Iterator[Case]:
    x, y, z, w = variables(4)
    yield from varied(
        singular(f"cubic-surface-{kind.lower().replace('+', '-')}", ADE, kind, f, milnor)
        for kind, f, milnor in [
            ("A1", w * (x * z - y ** 2) + x ** 3 + z ** 3, 1),
            ("A2", w * x * y + x ** 3 + y ** 3 + z ** 3, 2),
            ("3A2", x * y * z - w ** 3, 6),
            ("A5+A1", y ** 3 + z * w ** 2 + x * y * z, 6),
            ("D4", w * x ** 2 + y ** 3 + z ** 3, 4),
            ("D5", w * x ** 2 + x * z ** 2 + y ** 2 * z, 5),
            ("4A1", x * y * z + w * (x * y + y * z + z * x), 4),
            ("E6", w * x ** 2 + x * z ** 2 + y ** 3, 6)])
    yield from varied(separated(*shapes) for shapes in [
        ((2, 2), (2, 2), (3, 1)), ((2, 1), (2, 1), (2, 1)), ((2, 2), (3, 1), (3, 1))])
    yield from [separated((3, 1), (3, 1), (3, 1)), separated((2, 1), (2, 1), (2, 1), (2, 1))]
    yield from [chebyshev(3, 3).mixed(), chebyshev(3, 4), chebyshev(3, 5), chebyshev(4, 3)]
    for d in 4, 5:
        cusp = singular(f"surface-t{d}{d}{d}", WILD, f"one point of type T({d},{d},{d})",
                        x ** d + y ** d + z ** d + x * y * z * w ** (d - 3), 3 * d - 1)
        yield from [cusp, cusp.rational()] if d == 4 else [cusp]
    for m in 2, 5:
        planes = ((w - z) ** 2 - 2 * x ** 2) * ((w + z) ** 2 - 2 * y ** 2)
        kummer = (3 - m) * (x ** 2 + y ** 2 + z ** 2 - m * w ** 2) ** 2 - (3 * m - 1) * planes
        yield singular(f"kummer-{m}", ADE, "16 nodes", kummer, 16)
    yield singular("dwork-quartic-nodal", ADE, "16 nodes",
                   x ** 4 + y ** 4 + z ** 4 + w ** 4 - 4 * x * y * z * w, 16)
    yield brieskorn("quartic-six-a3", w ** 4 - x * y * z * (x + y + z), [(2, 2, 4)] * 6)
    yield brieskorn("quartic-e6", w ** 4 - (x ** 2 * z ** 2 - y ** 3 * z + x ** 4 + y ** 4),
                    [(2, 3, 4)])
    yield brieskorn("quintic-cyclic-cover", w ** 5 - (x ** 2 * z ** 3 - y ** 5),
                    [(2, 5, 5), (3, 5, 5)])


def census() -> Iterator[Case]:
    """Every member, up to a degree, of two series whose other cases stand in the files above."""
    series = [superelliptic(a, roots) for d in range(4, 9) for a in range(2, min(d, 6))
              for roots in partitions(d, d) if roots[0] > 1 and len(roots) <= 4]
    for size, degrees in (2, range(3, 8)), (3, range(3, 6)):
        for d in degrees:
            shapes = [(d - b, b) for b in range(d // 2, 0, -1)]
            series += [separated(*some) for some in combinations_with_replacement(shapes, size)]
    taken = {case.id.removesuffix(f"-{move}") for case in [*curves(), *surfaces()]
             for move in ("mixed", "rational", "large")}
    yield from (case for case in series if case.id not in taken)
