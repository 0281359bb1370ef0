"""Subresultants by one variable, whose index is `x`."""

from ..limits import METER
from .polynomials import Poly, negated, power, times, total
from .reduction import exact_quotient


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
