"""Rules that pass between a space and its charts, and the table of all rules for pieces."""

from collections.abc import Callable, Sequence
from functools import partial, reduce

from ..arithmetic.classes import listed
from ..arithmetic.polynomials import composed, one, times, variable
from ..arithmetic.spaces import members_of
from ..format.document import Fields, chosen_key
from ..format.statement import Statement
from ..limits import METER, require
from ..rules.facts import Csm, Facts
from ..rules.steps import Rule, Step
from .cutting import (rule_basis, rule_coordinates, rule_cut, rule_finite, rule_fixed_points,
                      rule_from_class, rule_product, rule_same_set)
from .links import linked_sum
from .piece import Piece, Value, Valued, piece_of, read_piece
from .projecting import rule_common_roots, rule_cover, rule_piece_cone, rule_projection, rule_solve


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
    vertices = [0] if statement.is_affine else statement.space.vertices()
    value = linked_sum(step, parts_in_charts(step, vertices, strata(statement)))
    step.proof.conclude("euler", value.numbers[0])
    return []


def rule_strata(step: Step) -> Facts:
    statement = step.proof.statement
    require(statement.kind != "toric", "the space is toric")
    pieces = [piece.homogenised() if statement.is_affine else piece for piece in strata(statement)]
    c = listed(linked_sum(step, pieces, statement.space.n + 1).numbers)
    step.proof.conclude_class(lambda: c, c.integral())
    return []


def on_piece(rule: Callable[[Step, Piece], Value], projective: bool | None = None) -> Rule:
    """Gives a rule its piece, which may have to be projective or affine."""

    def checked(step: Step) -> Facts:
        ideal = step.ideal() if chosen_key(step, "piece", "ideal") == "ideal" else None
        piece = piece_of(ideal) if ideal else read_piece(Fields(step.raw("piece"), "piece"))
        require(projective in (None, piece.projective), "the rule is not for this kind of piece")
        value = rule(step, piece)
        return [Csm(ideal, listed(value.numbers)) if ideal else Valued(piece, value)]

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
