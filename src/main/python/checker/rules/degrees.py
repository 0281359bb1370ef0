"""Rules for projective degrees and Segre classes."""

import math

from ..arithmetic.classes import constant, listed, segre_from_degrees
from ..arithmetic.components import Cycle, require_no_component
from ..arithmetic.derivations import Derivation, echelon
from ..arithmetic.polynomials import degree
from ..arithmetic.primes import small_prime
from ..arithmetic.residues import Point, read_points
from ..format.grammar import numbered, parse_poly
from ..limits import METER, longest, product_cost, require
from .facts import Bounds, Codimension, Containment, Facts, Ideal, Relations, Segre
from .steps import Rule, Step


def cited_bounds(step: Step) -> list[Bounds]:
    return [step.fact(name, Bounds) for name in step.many("bounds", str)]


def merged_bounds(step: Step) -> Bounds:
    cited = cited_bounds(step)
    require(bool(cited), "bounds is empty")
    return Bounds(cited[0].ideal, cited[0].level).merge(cited)


def plain_containment(step: Step) -> Containment:
    containment = step.cite("containment", Containment)
    require(containment.plain, "the containment is not plain")
    return containment


def known_codimension(step: Step, ideal: Ideal) -> int:
    if "codimension" not in step:
        return 0
    codimension = step.cite("codimension", Codimension)
    require(codimension.ideal is ideal, "the codimension is of another ideal")
    return codimension.at_least


def free_bounds(step: Step, ideal: Ideal, d: int) -> Bounds:
    """What the rule `degrees` knows without any cited bounds."""
    bounds = Bounds(ideal, d)
    for i in range(known_codimension(step, ideal)):
        bounds.lower[i] = d ** i
    if min(ideal.degrees) == d:
        for i in range(ideal.m + 1, ideal.n + 1):
            bounds.upper[i] = 0
    return bounds


def rule_codimension(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    forms = ideal.ring.forms(step, "forms")
    c = ideal.n + 1 - len(forms)
    require(c >= 0, "there are more than n + 1 forms")
    if "value" in step and step.proof.version > 1:
        require(1 <= step.one("value", int) <= c, "value is out of range")
        c = step.one("value", int)
    require(all(a == (1,) if ideal.space.is_projective else ideal.space.is_ample(a)
                for a in map(ideal.ring.degree_of, forms)), "a form is not linear, or not ample")
    monomials = Derivation(step, ideal.ring, ideal.generators + forms).monomials()
    require_no_component(monomials, ideal.ring, c + len(forms), "the codimension is not shown")
    return [Codimension(ideal, c)]


def rule_complete_intersection(step: Step) -> Facts:
    codimension = step.cite("codimension", Codimension)
    ideal = codimension.ideal
    require(codimension.at_least == ideal.m + 1, "the codimension is not m + 1")
    return [Segre(ideal, constant(ideal.space, 1).cut(ideal.classes))]


def rule_floor(step: Step) -> Facts:
    ideal = step.ideal()
    bounds = Bounds(ideal, step.one("level", int))
    i = step.one("dimension", int)
    require(1 <= i <= ideal.n, "dimension is out of range")
    p = small_prime(step)
    plane = step.rows("slice", int)
    ring, coordinates = read_points(step, p, i - 1)
    names = numbered(f"u{k + 1}" for k in range(i))
    multipliers = [[parse_poly(text, names) for text in row]
                   for row in step.rows("multipliers", str)]
    require(list(map(len, plane)) == [i + 1] * (ideal.n + 1), "slice has the wrong shape")
    require(list(map(len, multipliers)) == [ideal.m + 1] * i, "multipliers has the wrong shape")
    require(all(0 <= c < p for row in plane for c in row), "an integer is outside 0..p-1")
    require(all(degree(a) <= bounds.level - d
                for row in multipliers for a, d in zip(row, ideal.degrees)),
            "a multiplier's degree is too high")
    require(len(echelon(({k: c for k, c in enumerate(row) if c} for row in plane), p)) == i + 1,
            "the slice does not have full rank")

    bounds.lower[i] = ring.size
    u = Point(ring, [ring.t, *coordinates])
    x = Point(ring, [ring.combine(row, [1, *u.coordinates]) for row in plane])
    values = [x.value(f) for f in ideal.generators]
    slopes = [[ring.combine((row[k + 1] for row in plane), gradient) for k in range(i)]
              for gradient in map(x.gradient, ideal.generators)]
    jacobian = []
    for row in multipliers:
        factors = [u.value(a) for a in row]
        require(ring.dot(factors, values) == 0, "the points do not solve an equation")
        gradients = [u.gradient(a) for a in row]
        # The product rule: the sum of da_j f_j + a_j df_j.
        jacobian.append([ring.dot([g[k] for g in gradients + slopes], values + factors)
                         for k in range(i)])
    require(ring.has_rank(jacobian, i), "a solution is not simple")
    require(ring.coprime(values), "a solution lies on V")
    return [bounds]


def rule_ceiling(step: Step) -> Facts:
    relations = step.cite("relations", Relations)
    ideal = relations.ideal
    bounds = Bounds(ideal, step.one("level", int))
    n, d, ring = ideal.n, bounds.level, ideal.bundle
    cuts = ring.forms(step, "cuts")
    kinds = [ring.degree_of(cut) for cut in cuts]
    a, b = kinds.count((1, 0)), kinds.count((d, 1))
    require(a + b == len(cuts), "a cut has the wrong degree")
    require(a + b <= n, "there are more than n cuts")
    monomials = Derivation(step, ring, relations.relations + cuts).monomials()
    cycle = Cycle(monomials, ring, ideal.m + a + b)
    for i in range(b, n - a + 1):
        bounds.upper[i] = cycle.integral([(1, 0)] * (n - i - a) + [(d, 1)] * (i - b))
    return [bounds]


def rule_level(step: Step) -> Facts:
    old = merged_bounds(step)
    new = Bounds(old.ideal, step.one("level", int))
    e = new.level - old.level
    require(e >= 0, "a bound cannot move to a lower level")
    METER.charge(10 * len(old.lower) ** 2 * product_cost(longest(old.upper), longest(new.upper)))
    new.lower, new.upper = (
        [sum(math.comb(i, k) * e ** (i - k) * g[k] for k in range(i + 1))
         for i in range(len(g))] for g in (old.lower, old.upper))
    return [new]


def rule_inclusion(step: Step) -> Facts:
    containment, given = plain_containment(step), merged_bounds(step)
    inner = Bounds(containment.inner, given.level)
    outer = Bounds(containment.outer, given.level)
    gives = step.one("gives", str)
    if gives == "ceiling":
        inner.upper = outer.merge([given]).upper
        return [inner]
    require(gives == "floor", "gives must be floor or ceiling")
    outer.lower = inner.merge([given]).lower
    return [outer]


def rule_degrees(step: Step) -> Facts:
    ideal = step.ideal()
    bounds = free_bounds(step, ideal, step.one("level", int))
    bounds.merge(cited_bounds(step))
    for i, (lower, upper) in enumerate(zip(bounds.lower, bounds.upper)):
        require(lower == upper, f"the bounds {lower} and {upper} on g_{i} do not meet")
    return [Segre(ideal, segre_from_degrees(listed(bounds.lower), (bounds.level,)))]


def rule_reduction(step: Step) -> Facts:
    containment = plain_containment(step)
    relations, segre = step.cite("relations", Relations), step.cite("segre", Segre)
    require(relations.ideal is containment.outer, "the relations are not of the containing ideal")
    outward = step.proof.version > 1 and segre.ideal is containment.inner
    require(outward or segre.ideal is containment.outer, "segre is of another ideal")
    starting = relations.relations + containment.forms
    Derivation(step, containment.outer.bundle, starting).require_emptiness()
    return [Segre(containment.outer if outward else containment.inner, segre.value)]


DEGREE_RULES: dict[str, Rule] = {
    "codimension": rule_codimension, "complete-intersection": rule_complete_intersection,
    "floor": rule_floor, "ceiling": rule_ceiling, "level": rule_level, "inclusion": rule_inclusion,
    "degrees": rule_degrees, "reduction": rule_reduction}
