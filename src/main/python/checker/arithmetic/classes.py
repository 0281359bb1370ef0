"""Classes in Z[h] / (h^(n+1))."""

import math
from collections.abc import Sequence

from ..limits import METER, longest, product_cost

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
