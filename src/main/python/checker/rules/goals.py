"""Rules that reach the statement. Each keeps its class unexpanded until the claim needs it."""

from functools import cache

from ..arithmetic.classes import euler_of_general
from ..limits import require
from .facts import Csm, Facts
from .steps import Rule, Step


def rule_set(step: Step) -> Facts:
    proof, statement = step.proof, step.proof.statement
    space, generators = statement.space, statement.forms(statement.equations)
    closed = step.cite("closed", Csm)
    closed.ideal.require_generators(space, generators, "closed")
    if statement.closed and closed.given is None:
        proof.conclude_class(lambda: closed.value.cut(statement.general),
                             euler_of_general(space, statement.general))
        return []
    c = closed.value
    if not statement.closed:
        c -= step.csm_of("removed", space, generators + statement.outside())
    c = c.cut(statement.general)
    proof.conclude_class(lambda: c, c.integral())
    return []


def rule_scheme(step: Step) -> Facts:
    statement = step.proof.statement
    step.proof.only_once("segre")
    require(statement.closed and not any(statement.inside),
            "the statement is affine, removes something, or lies on a subvariety")
    s = step.segre_of(statement.space, statement.ideal)
    step.proof.segre = cache(lambda: s.cut(statement.general))
    return []


GOAL_RULES: dict[str, Rule] = {"set": rule_set, "scheme": rule_scheme}
