"""Rules for pieces that project them along a variable."""

from ..arithmetic.components import support
from ..arithmetic.polynomials import Poly, degree, derivative, involves, restricted
from ..arithmetic.reduction import Divisors, Order
from ..arithmetic.subresultants import degree_in, leading_in, subresultants
from ..format.document import Fields
from ..limits import require
from ..rules.facts import without
from ..rules.steps import Step
from .links import follow, linked, linked_sum, require_empty
from .piece import Piece, Value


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
