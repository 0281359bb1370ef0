"""Rules for ideals and identities."""

from ..arithmetic.classes import constant
from ..arithmetic.derivations import Derivation
from ..arithmetic.polynomials import power, primitive, ray
from ..arithmetic.spaces import projective
from ..format.rings import Ring
from ..limits import MAX_EXPONENT, MAX_GENERATORS, METER, require, within
from .facts import Containment, Csm, Facts, Ideal, Relations, Segre
from .steps import Rule, Step


def rule_ideal(step: Step) -> Facts:
    space = step.proof.statement.space
    if step.raw("ambient") == "toric":
        require(not space.is_projective, "the statement has no toric space but P^n")
    else:
        ambient = step.many("ambient", int)
        require(len(ambient) == 1 and ambient[0] >= 0, "ambient must be [n] with n >= 0")
        space = projective(ambient[0])
    METER.charge(100 * space.n)
    generators = Ring(space).forms(step, "generators")
    within(len(generators), MAX_GENERATORS, "the number of generators")
    require(all(f == primitive(f) for f in generators), "a generator is not primitive")
    return [Ideal(space, generators)]


def rule_containment(step: Step) -> Facts:
    inner, outer = step.ideal(), step.cite("in", Ideal)
    require(inner.space is outer.space, "the ideals lie in different spaces")
    forms = outer.bundle.forms(step, "forms")
    powers = step.many("powers", int) if "powers" in step else [1] * len(forms)
    require(len(forms) == len(powers) == len(inner.generators),
            "each generator needs one form and one power")
    for a, (generator, form, e) in enumerate(zip(inner.generators, forms, powers)):
        require(e >= 1, "a power is below 1")
        require(outer.bundle.degree_of(form) == (*(e * c for c in inner.classes[a]), 1),
                f"form {a} has the wrong degree")
        expected = power(generator, within(e, MAX_EXPONENT, "a power"))
        require(ray(outer.substituted(form)) == ray(expected),
                f"form {a} does not give its generator")
    return [Containment(inner, outer, forms, all(e == 1 for e in powers))]


def rule_relations(step: Step) -> Facts:
    ideal = step.ideal().require_proper()
    relations = ideal.bundle.forms(step, "relations")
    for k, relation in enumerate(relations):
        require(not ideal.substituted(relation), f"relation {k} does not vanish")
    return [Relations(ideal, relations)]


def rule_trivial(step: Step) -> Facts:
    ideal = step.ideal()
    require(not ideal.proper, "the ideal is proper")
    s = constant(ideal.space, int(not ideal.generators))
    return [Segre(ideal, s), Csm(ideal, s if ideal.generators else None)]


def rule_empty(step: Step) -> Facts:
    ideal = step.ideal()
    Derivation(step, ideal.ring, ideal.generators).require_emptiness()
    zero = constant(ideal.space, 0)
    return [Segre(ideal, zero), Csm(ideal, zero)]


IDEAL_RULES: dict[str, Rule] = {
    "ideal": rule_ideal, "containment": rule_containment, "relations": rule_relations,
    "trivial": rule_trivial, "empty": rule_empty}
