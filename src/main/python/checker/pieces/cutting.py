"""Rules for pieces that cut them, or change their coordinates or equations."""

from operator import mul

from ..arithmetic.classes import Class, listed
from ..arithmetic.components import colength, support
from ..arithmetic.derivations import Derivation
from ..arithmetic.matrices import inverse, require_square
from ..arithmetic.polynomials import (Poly, cleared, composed, degree, homogeneous, involves,
                                      variable)
from ..arithmetic.primes import small_prime
from ..arithmetic.reduction import Divisors, Order
from ..arithmetic.residues import Point, read_points
from ..arithmetic.spaces import projective
from ..format.document import chosen_key, is_increasing
from ..format.grammar import parse_poly, symbols
from ..format.rings import Ring
from ..limits import MAX_EXPONENT, METER, longest, product_cost, require, within
from ..rules.facts import without
from ..rules.steps import Step
from .links import linked
from .piece import Piece, polynomials_in


def rule_same_set(step: Step, piece: Piece) -> Class:
    return linked(step, "same", piece)


def rule_cut(step: Step, piece: Piece) -> Class:
    key = chosen_key(step, "polynomial", "equation", "inequation")
    if key == "polynomial":
        g = parse_poly(step.one(key, str), symbols("x", piece.n))
        require(homogeneous(g) or not piece.projective, "polynomial is not homogeneous")
        return linked(step, "zero", piece.plus([g])) + linked(step, "nonzero", piece.plus([], [g]))
    if key == "equation":
        j = step.index(key, len(piece.equations))
        whole = piece.having(without(piece.equations, j), piece.inequations)
        other = linked(step, "nonzero", whole.plus([], [piece.equations[j]]))
    else:
        j = step.index(key, len(piece.inequations))
        whole = piece.having(piece.equations, without(piece.inequations, j))
        other = linked(step, "zero", whole.plus([piece.inequations[j]]))
    return linked(step, "whole", whole) - other


def rule_coordinates(step: Step, piece: Piece) -> Class:
    n = piece.n
    if chosen_key(step, "values", "exponents") == "exponents":
        return linked(step, "image", monomial_change(piece, step.rows("exponents", int)))
    values = polynomials_in(step, "values", n)
    require(len(values) == n and all(degree(f) == 1 for f in values),
            "each variable needs a value of degree 1")
    require(all(values[k] == variable(n, k) for k in range(piece.parameters)), "a parameter moves")
    linear = [[f.get(e, 0) for k in range(n) for e in variable(n, k)] for f in values]
    require(inverse(linear)[0] != 0, "the substitution is not invertible")
    return linked(step, "image", piece.mapped(lambda f: composed(f, values, n), n))


def monomial_change(piece: Piece, matrix: list[list[int]]) -> Piece:
    n = piece.n
    require_square(matrix, n, "exponents")
    require(all({tuple(matrix[k]): 1} == variable(n, k) for k in range(piece.parameters)),
            "a parameter moves")
    require(abs(inverse(matrix)[0]) == 1, "the determinant is not 1 or -1")
    within(max(abs(c) for row in matrix for c in row), MAX_EXPONENT, "an exponent")
    moved = [k for k in range(n) if any(matrix[j][k] != (j == k) for j in range(n))]
    units = [variable(n, k) for k in moved]
    require(all(x in piece.inequations for x in units), "a moved variable is no inequation")

    def changed(f: Poly) -> Poly:
        METER.charge(len(f) * n * n)
        return cleared({tuple(sum(map(mul, e, column)) for column in zip(*matrix)): c
                        for e, c in f.items()}, moved)

    return piece.mapped(changed, n).plus([], units)


def rule_basis(step: Step, piece: Piece) -> Class:
    given = piece if piece.projective else piece.homogenised()
    ring = Ring(projective(given.n - 1))
    basis = ring.forms(step, "basis")
    divisors = Divisors(basis, Order(given.n))
    require(divisors.are_a_basis(), "basis is no Groebner basis")
    require(all(map(divisors.reduce_to_zero, given.equations)), "an equation does not reduce to 0")
    derivation = Derivation(step, ring, given.equations)
    require(all(derivation.reaches(e) for e in divisors.monomials()),
            "the derivation does not reach a leading monomial")
    equations = basis if piece.projective else [
        {e[:-1]: c for e, c in f.items()} for f in basis]
    return linked(step, "same", piece.having(equations, piece.inequations))


def rule_product(step: Step, piece: Piece) -> Class:
    piece.require_no_parameters()
    part = step.many("part", int)
    require(is_increasing(part, piece.n), "part must list increasing indices of variables")
    others = without(range(piece.n), *part)
    first, second = (
        piece.having(*([f for f in members if involves(f, others) == side]
                       for members in (piece.equations, piece.inequations)))
        for side in (False, True))
    require(not any(involves(f, part) for f in second.members), "a member is in both groups")
    return (linked(step, "first", first.dropping(*others))
            * linked(step, "second", second.dropping(*part)))


def rule_fixed_points(step: Step, piece: Piece) -> Class:
    weights = step.many("weights", int)
    require(len(weights) == piece.n and not any(weights[:piece.parameters]),
            "each variable needs a weight, and each parameter the weight 0")
    METER.charge(sum(map(len, piece.members)) * piece.n * product_cost(longest(weights), 0))
    require(all(len({sum(map(mul, e, weights)) for e in f}) <= 1 for f in piece.members),
            "a member has terms of two weights")
    fixed = piece.dropping(*(k for k, w in enumerate(weights) if w))
    return linked(step, "fixed", fixed)


def rule_finite(step: Step, piece: Piece) -> Class:
    piece.require_no_parameters()
    p, form = small_prime(step), step.many("separating", int)
    ring, coordinates = read_points(step, p, piece.n)
    require(len(form) == piece.n and all(0 <= c < p for c in form),
            "separating needs an integer in 0..p-1 for each variable")
    divisors = Divisors(piece.equations, Order(piece.n))
    require(all(piece.equations) and divisors.are_a_basis(), "the equations are no Groebner basis")
    require(all(row[min(row)] % p for row in divisors.rows), "p divides a leading coefficient")
    leads = set(divisors.monomials())
    require({1 << k for k in range(piece.n)} <= set(map(support, leads))
            and colength(leads) == ring.size, "the basis does not leave deg q monomials")
    require(ring.combine(form, coordinates) == ring.t, "the form is not t at the points")
    x = Point(ring, coordinates)
    require(not any(map(x.value, piece.equations)), "a point does not solve an equation")
    require(all(ring.coprime([x.value(f)]) for f in piece.inequations),
            "an inequation vanishes at a point")
    return listed([ring.size])


def rule_from_class(step: Step, piece: Piece) -> Class:
    return listed([linked(step, "csm", piece.homogenised()).integral()])
