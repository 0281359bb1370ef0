"""A step, with the facts that it may cite."""

from collections.abc import Callable, Iterable
from fractions import Fraction

from ..arithmetic.classes import Class
from ..arithmetic.polynomials import Poly
from ..format.document import Fields, T
from ..format.statement import Statement
from ..limits import Rejected, quote, require
from .facts import Csm, Facts, Ideal, Segre


class Proof:
    """What the steps so far have derived."""

    def __init__(self, statement: Statement) -> None:
        self.statement = statement
        self.facts: dict[str, Facts] = {}
        self.rules_used: set[str] = set()
        self.csm: Class | None = None
        self.segre: Class | None = None
        self.paper = self.sharp = Fraction(0)
        self.concluded: dict[str, int | list[int]] = {}

    def conclude(self, key: str, value: int | list[int]) -> None:
        require(self.concluded.setdefault(key, value) == value, f"two steps differ on {key}")


class Step(Fields):
    def __init__(self, value: object, proof: Proof) -> None:
        super().__init__(value, "a step")
        self.proof = proof

    def fact(self, name: str, kind: type[T]) -> T:
        for fact in self.proof.facts.get(name, []):
            if isinstance(fact, kind):
                return fact
        raise Rejected(f"{quote(name)} is no earlier step with a {kind.__name__.lower()} fact")

    def cite(self, key: str, kind: type[T]) -> T:
        return self.fact(self.one(key, str), kind)

    def ideal(self) -> Ideal:
        return self.cite("ideal", Ideal)

    def csm_of(self, key: str, n: int, generators: Iterable[Poly]) -> Class:
        fact = self.cite(key, Csm)
        fact.ideal.require_generators(n, generators, key)
        return fact.value

    def segre_of(self, n: int, generators: Iterable[Poly]) -> Class:
        fact = self.cite("segre", Segre)
        fact.ideal.require_generators(n, generators, "segre")
        return fact.value


Rule = Callable[[Step], Facts]  # Checks a step, and returns what it derives.
