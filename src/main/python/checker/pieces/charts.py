"""Rules that pass between a space and its charts, and the table of all rules for pieces."""

import math
from collections.abc import Callable
from functools import partial, reduce

from ..arithmetic.classes import Class, listed
from ..arithmetic.derivations import Derivation
from ..arithmetic.polynomials import Poly, composed, degree, one, times, total, variable
from ..arithmetic.spaces import members_of, projective
from ..format.document import Fields, chosen_key
from ..format.rings import Ring
from ..format.statement import Statement
from ..limits import MAX_DIMENSION, METER, require, within
from ..rules.facts import Csm, Facts
from ..rules.steps import Rule, Step
from .cutting import (rule_basis, rule_coordinates, rule_cut, rule_finite, rule_fixed_points,
                      rule_from_class, rule_product, rule_same_set)
from .links import linked_sum
from .piece import Piece, Valued, piece_of, read_piece
from .projecting import rule_common_roots, rule_cover, rule_solve


def sum_over_charts(step: Step, holder: Fields, vertices: list[int], pieces: list[Piece]) -> int:
    """The values of the part of each piece in each chart. A vertex is a bit set of variables."""
    charts = holder.rows("charts", int)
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
            affine = Piece(n, piece.equations + products, piece.inequations, False,
                           piece.parameters)
            parts.append(affine.mapped(partial(composed, values=values, variables=n), n)
                         .dropping(*zeros, *chart))
    return linked_sum(step, holder, parts).integral()


def general_section(piece: Piece, forms: list[Poly], i: int) -> Piece:
    """The cone over the preimage of a subspace of codimension i, whose equations are parameters."""
    width = len(forms) - i
    r, n = i * width, within(i * width + piece.n, MAX_DIMENSION + 1, "the number of variables")

    def moved(f: Poly) -> Poly:
        return {(0,) * r + e: c for e, c in f.items()}

    cuts = [total([moved(forms[j]), *(times(variable(n, j * width + k), moved(form))
                                      for k, form in enumerate(forms[i:]))]) for j in range(i)]
    return Piece(n, [*map(moved, piece.equations), *cuts], map(moved, piece.inequations), False, r)


def rule_sections(step: Step, piece: Piece) -> Class:
    ring = Ring(projective(piece.n - 1))
    forms, given = ring.forms(step, "forms"), step.objects("sections")
    require(len(forms) <= piece.n and all(degree(f) == 1 for f in forms),
            "the forms are too many, or not linear")
    require(len(given) == len(forms), "there must be a section for each form")
    Derivation(step, ring, piece.equations + forms).require_emptiness()
    e = []
    for i, fields in enumerate(given):
        section = general_section(piece, forms, i)
        vertices = [1 << k for k in range(section.parameters, section.n)]
        e.append(sum_over_charts(step, fields, vertices, [section]))
        fields.close()
    return listed([sum(math.comb(i - 1, j - 1) * e[i] for i in range(j, len(e))) if j
                   else sum(e[:1]) for j in reversed(range(piece.n))])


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
    step.proof.conclude_euler(sum_over_charts(step, step, vertices, strata(statement)))
    return []


def rule_strata(step: Step) -> Facts:
    statement = step.proof.statement
    require(statement.kind != "toric", "the space is toric")
    pieces = [piece.homogenised() if statement.is_affine else piece for piece in strata(statement)]
    c = linked_sum(step, step, pieces)
    step.proof.conclude_class(lambda: c, c.integral())
    return []


def on_piece(rule: Callable[[Step, Piece], Class], projective: bool | None = None) -> Rule:
    """Gives a rule its piece, which may have to be projective or affine."""

    def checked(step: Step) -> Facts:
        ideal = step.ideal() if chosen_key(step, "piece", "ideal") == "ideal" else None
        piece = piece_of(ideal) if ideal else read_piece(Fields(step.raw("piece"), "piece"))
        require(projective in (None, piece.projective), "the rule is not for this kind of piece")
        value = rule(step, piece)
        return [Csm(ideal, value) if ideal else Valued(piece, value)]

    return checked


PIECE_RULES: dict[str, Rule] = {
    "same-set": on_piece(rule_same_set), "cut": on_piece(rule_cut),
    "basis": on_piece(rule_basis), "sections": on_piece(rule_sections, True),
    "coordinates": on_piece(rule_coordinates, False), "solve": on_piece(rule_solve, False),
    "cover": on_piece(rule_cover, False), "common-roots": on_piece(rule_common_roots, False),
    "product": on_piece(rule_product, False), "fixed-points": on_piece(rule_fixed_points, False),
    "finite": on_piece(rule_finite, False), "from-class": on_piece(rule_from_class, False),
    "charts": rule_charts, "strata": rule_strata}
