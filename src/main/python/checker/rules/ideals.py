"""Rules for ideals and identities."""

from ..arithmetic.classes import times_tangent, unit_class
from ..arithmetic.derivations import Derivation
from ..arithmetic.polynomials import degree, power, primitive, ray
from ..format.grammar import Ring
from ..limits import MAX_DIMENSION, MAX_EXPONENT, MAX_GENERATORS, METER, require, within
from .facts import Containment, Csm, Facts, Ideal, Relations, Segre
from .steps import Rule, Step


def rule_ideal(step: Step) -> Facts:
    ambient = step.many("ambient", int)
    require(len(ambient) == 1 and ambient[0] >= 0, "ambient must be [n] with n >= 0")
    n = within(ambient[0], MAX_DIMENSION, "the dimension")
    METER.charge(100 * n)
    generators = Ring(n).forms(step, "generators")
    within(len(generators), MAX_GENERATORS, "the number of generators")
    require(all(f == primitive(f) for f in generators), "a generator is not primitive")
    return [Ideal(n, generators)]


def rule_containment(step: Step) -> Facts:
    inner, outer = step.ideal(), step.cite("in", Ideal)
    require(inner.n == outer.n, "the ideals lie in different spaces")
    forms = outer.bundle.forms(step, "forms")
    powers = step.many("powers", int) if "powers" in step else [1] * len(forms)
    require(len(forms) == len(powers) == len(inner.generators),
            "each generator needs one form and one power")
    for a, (generator, form, e) in enumerate(zip(inner.generators, forms, powers)):
        require(e >= 1, "a power is below 1")
        first, second = outer.bundle.degree_of(form)
        require(second == 1 and first == e * degree(generator),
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
    s = [0] * (ideal.n + 1) if ideal.generators else unit_class(ideal.n)
    return [Segre(ideal, s), Csm(ideal, times_tangent(s))]


def rule_empty(step: Step) -> Facts:
    ideal = step.ideal()
    Derivation(step, ideal.ring, ideal.generators).require_emptiness()
    zero = [0] * (ideal.n + 1)
    return [Segre(ideal, zero), Csm(ideal, zero)]


IDEAL_RULES: dict[str, Rule] = {
    "ideal": rule_ideal, "containment": rule_containment, "relations": rule_relations,
    "trivial": rule_trivial, "empty": rule_empty}
