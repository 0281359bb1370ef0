"""Rules for pieces that project them along a variable."""

from ..arithmetic.classes import Class
from ..arithmetic.polynomials import Poly, derivative, involves, restricted
from ..arithmetic.subresultants import degree_in, leading_in, subresultants
from ..format.document import Fields, chosen_key
from ..limits import require
from ..rules.facts import without
from ..rules.steps import Step
from .links import follow, linked, linked_sum, require_empty
from .piece import Piece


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
