"""Judges a whole certificate."""

import sys
from dataclasses import dataclass
from fractions import Fraction
from typing import BinaryIO

from .format.claim import check_claim, read_claim
from .format.document import Fields, read_json
from .format.names import shown
from .format.statement import Statement
from .graphs.votes import GRAPH_RULES
from .limits import Limit, MAX_BYTES, METER, Rejected, quote, require, set_alarm
from .pieces.charts import PIECE_RULES
from .rules.degrees import DEGREE_RULES
from .rules.goals import GOAL_RULES
from .rules.ideals import IDEAL_RULES
from .rules.sets import SET_RULES
from .rules.smooth import SMOOTH_RULES
from .rules.steps import Proof, Rule, Step
from .rules.unproved import UNPROVED_RULES, check_record, rule_critical_points

FIRST_RULES = IDEAL_RULES | DEGREE_RULES | SMOOTH_RULES | SET_RULES | GOAL_RULES | UNPROVED_RULES
RULES = {1: FIRST_RULES, 2: FIRST_RULES | PIECE_RULES | GRAPH_RULES
         | {"critical-points": rule_critical_points}}


@dataclass
class Outcome:
    """The verdict starts as the one that says nothing, and changes only once it is known."""

    verdict: str = "limit"
    reason: str = ""
    statement: str = ""
    claim: str = ""
    paper: str = "-"
    sharp: str = "-"


def written(bound: Fraction) -> str:
    return "1" if bound >= 1 else f"{bound.numerator}/{bound.denominator}"


def check_step(step: Step, rules: dict[str, Rule]) -> None:
    name = step.label("id")
    try:
        METER.charge(200)
        require(name not in step.proof.facts, "the id is repeated")
        rule = step.one("rule", str)
        require(rule in rules, f"the rule {quote(rule)} is unknown")
        step.proof.facts[name] = rules[rule](step)
        step.proof.rules_used.add(rule)
        step.close()
    except (Rejected, Limit) as error:
        raise type(error)(f"step {name}: {error}") from error


def judge(data: bytes, outcome: Outcome) -> None:
    document = Fields(read_json(data), "the certificate")
    require(document.one("format", str) == "certichern", "the format is not certichern")
    version = document.one("version", int)
    require(version in RULES, "the version is not 1 or 2")
    statement = Statement(Fields(document.raw("statement"), "statement"), version)
    outcome.statement = shown(statement.text)
    fields = Fields(document.raw("claim"), "claim")
    claim = read_claim(fields, statement, version)
    outcome.claim = ", ".join(f"{key} = {ascii(value)}" for key, value in fields.values.items())
    check_record(Fields(document.raw("record"), "record"))
    steps = document.many("steps", dict)
    document.close()
    proof = Proof(statement, version)
    for step in steps:
        check_step(Step(step, proof), RULES[version])
    check_claim(claim, proof)
    if "assumed" in proof.rules_used:
        outcome.verdict = "unverified"
    elif proof.rules_used & {"trials", "critical-points"}:
        outcome.paper, outcome.sharp = written(proof.paper), written(proof.sharp)
        outcome.verdict = "probable"
    else:
        outcome.verdict = "proved"


def check(file: BinaryIO, work: int, allowed: float | None) -> Outcome:
    """Judges a certificate, within so many seconds. A fault of the checker itself gives `limit`."""
    sys.set_int_max_str_digits(0)  # MAX_DIGITS and MAX_BITS take its place.
    METER.start(work, allowed)
    outcome = Outcome()
    try:
        try:
            set_alarm(allowed or 0)
            judge(file.read(MAX_BYTES + 1), outcome)
        finally:
            set_alarm(0)
    except Rejected as error:
        outcome.verdict, outcome.reason = "rejected", str(error)
    except Limit as error:
        outcome.verdict, outcome.reason = "limit", str(error)
    except (RecursionError, MemoryError):
        outcome.reason = "the certificate needs too much nesting or memory"
    except Exception as error:
        outcome.reason = f"internal error: {error!r}"
    return outcome
