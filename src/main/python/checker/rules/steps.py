"""A step, with the facts that it may cite."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cache

from ..arithmetic.classes import Class
from ..arithmetic.polynomials import Poly
from ..arithmetic.spaces import Space
from ..format.document import Fields, T
from ..format.statement import Statement
from ..limits import Rejected, quote, require
from .facts import Csm, Facts, Ideal, Segre


class Proof:
    """What the steps so far have derived."""

    def __init__(self, statement: Statement, version: int) -> None:
        self.version = version
        self.statement = statement
        self.facts: dict[str, Facts] = {}
        self.rules_used: set[str] = set()
        self.csm: Callable[[], Class] | None = None
        self.segre: Callable[[], Class] | None = None
        self.paper = self.sharp = Fraction(0)
        self.concluded: dict[str, object] = {}  # Values of the claim.
        self.intervals: dict[str, object] = {}  # Those of its field `bounds`.
        self.goals: set[str] = set()

    def only_once(self, goal: str) -> None:
        require(goal not in self.goals, f"there is a second step for {goal}")
        self.goals.add(goal)

    def conclude_class(self, csm: Callable[[], Class], euler: int) -> None:
        self.only_once("the class of the set")
        self.csm = cache(csm)
        self.concluded.setdefault("euler", euler)

    def conclude_euler(self, euler: int) -> None:
        self.only_once("the Euler characteristic alone")
        self.concluded["euler"] = euler


class Step(Fields):
    def __init__(self, value: object, proof: Proof) -> None:
        super().__init__(value, "a step")
        self.proof = proof

    def gives(self, name: str, kind: type) -> bool:
        return any(isinstance(fact, kind) for fact in self.proof.facts.get(name, []))

    def fact(self, name: str, kind: type[T]) -> T:
        for fact in self.proof.facts.get(name, []):
            if isinstance(fact, kind):
                return fact
        raise Rejected(f"{quote(name)} is no earlier step with a {kind.__name__.lower()} fact")

    def cite(self, key: str, kind: type[T]) -> T:
        return self.fact(self.one(key, str), kind)

    def ideal(self) -> Ideal:
        return self.cite("ideal", Ideal)

    def csm_of(self, key: str, space: Space, generators: Iterable[Poly]) -> Class:
        fact = self.cite(key, Csm)
        fact.ideal.require_generators(space, generators, key)
        return fact.value

    def segre_of(self, space: Space, generators: Iterable[Poly]) -> Class:
        fact = self.cite("segre", Segre)
        fact.ideal.require_generators(space, generators, "segre")
        return fact.value


Rule = Callable[[Step], Facts]  # Checks a step, and returns what it derives.
