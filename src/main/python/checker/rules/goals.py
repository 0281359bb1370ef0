"""Rules that reach the statement."""

from ..arithmetic.classes import class_plus
from ..arithmetic.polynomials import times
from ..limits import require
from .facts import Facts
from .steps import Rule, Step


def rule_set(step: Step) -> Facts:
    require(step.proof.csm is None, "there is a second set step")
    statement = step.proof.statement
    step.proof.csm = step.csm_of("closed", statement.n, statement.ideal)
    if not statement.closed:
        outside = [times(statement.boundary(), g) for g in statement.removed()]
        removed = step.csm_of("removed", statement.n, statement.ideal + outside)
        step.proof.csm = class_plus(step.proof.csm, removed, -1)
    return []


def rule_scheme(step: Step) -> Facts:
    require(step.proof.segre is None, "there is a second scheme step")
    require(step.proof.statement.closed, "the statement is not projective, or removes something")
    step.proof.segre = step.segre_of(step.proof.statement.n, step.proof.statement.ideal)
    return []


GOAL_RULES: dict[str, Rule] = {
    "set": rule_set, "scheme": rule_scheme}
