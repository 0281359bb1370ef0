"""Rules for c_SM of sets."""

from ..arithmetic.classes import constant, listed
from ..arithmetic.polynomials import Poly, coefficients_in, degree, ray, restricted, times
from ..arithmetic.spaces import projective
from ..limits import require
from .facts import Containment, Csm, Facts, Ideal, without
from .steps import Rule, Step


def additivity(step: Step, ideal: Ideal, rest: list[Poly], a: list[Poly], b: list[Poly],
               keys: tuple[str, str, str, str]) -> Facts:
    """On V(rest), c(A) + c(B) = c(A and B) + c(A or B). The keys cite those four in turn, and the
    empty key stands for the ideal, whose class is solved for.
    """
    lists = (a, b, a + b, (times(f, g) for f in a for g in b))
    signs = (1, 1, -1, -1)
    result = constant(ideal.space, 0)
    for key, extra, sign in zip(keys, lists, signs):
        if key:
            known = step.csm_of(key, ideal.space, [*rest, *extra])
            result += known.scaled(-sign * signs[keys.index("")])
    return [Csm(ideal, result)]


def rule_inclusion_exclusion(step: Step) -> Facts:
    ideal, pair = step.ideal(), step.many("pair", int)
    require(len(pair) == len(set(pair)) == 2 and all(0 <= j <= ideal.m for j in pair),
            "pair must hold two different indices of generators")
    f, g = (ideal.generators[j] for j in pair)
    return additivity(step, ideal, without(ideal.generators, *pair), [f], [g],
                      ("first", "second", "", "product"))


def rule_split(step: Step) -> Facts:
    ideal = step.ideal()
    j = step.index("generator", ideal.m + 1)
    factors = ideal.ring.forms(step, "factors")
    require(len(factors) == 2 and all(degree(f) > 0 for f in factors),
            "there must be two factors of positive degree")
    u, v = factors
    require(ray(times(u, v)) == ray(ideal.generators[j]), "the factors have another product")
    return additivity(step, ideal, without(ideal.generators, j), [u], [v],
                      ("first", "second", "both", ""))


def rule_union(step: Step) -> Facts:
    ideal, indices = step.ideal(), set(step.many("scaled", int))
    g = ideal.ring.nonconstant_form(step, "form")
    require(all(0 <= j <= ideal.m for j in indices), "an entry of scaled is out of range")
    scaled = [ideal.generators[j] for j in sorted(indices)]
    rest = [f for j, f in enumerate(ideal.generators) if j not in indices]
    return additivity(step, ideal, rest, scaled, [g], ("", "other", "both", "union"))


def rule_same_zero_set(step: Step) -> Facts:
    forward = step.cite("forward", Containment)
    backward = step.cite("backward", Containment)
    csm = step.cite("csm", Csm)
    require(forward.inner is backward.outer and forward.outer is backward.inner is csm.ideal,
            "the ideals do not match")
    return [Csm(forward.inner, csm.value)]


def rule_linear(step: Step) -> Facts:
    ideal = step.ideal().require_projective()
    require(ideal.n >= 1, "n is 0")
    linear = ideal.generators[step.index("generator", ideal.m + 1)]
    k = step.index("variable", ideal.n + 1)
    require(degree(linear) == 1 and any(e[k] for e in linear),
            "the generator is not linear, or lacks the variable")
    c = step.csm_of("csm", projective(ideal.n - 1),
                    (restricted(f, linear, k) for f in ideal.generators))
    return [Csm(ideal, listed([0, *c.coefficients()]))]


def rule_cone(step: Step) -> Facts:
    ideal = step.ideal().require_projective()
    require(ideal.n >= 1 and 0 not in ideal.degrees, "n is 0, or a generator is constant")
    k = step.index("variable", ideal.n + 1)
    require(not any(e[k] for f in ideal.generators for e in f), "the variable occurs")
    c = step.csm_of("csm", projective(ideal.n - 1),
                    (coefficients_in(f, k)[0] for f in ideal.generators))
    return [Csm(ideal, listed([*c.coefficients(), 1]) + listed([0, *c.coefficients()]))]


SET_RULES: dict[str, Rule] = {
    "inclusion-exclusion": rule_inclusion_exclusion, "split": rule_split, "union": rule_union,
    "same-zero-set": rule_same_zero_set, "linear": rule_linear, "cone": rule_cone}
