"""What a certificate claims, and what its steps allow it to claim."""

from collections.abc import Callable

from ..arithmetic.classes import Class, degrees_from_segre
from ..arithmetic.polynomials import degree
from ..limits import quote, require
from ..rules.steps import Proof
from .document import Fields, typed
from .rings import read_class
from .statement import Statement

NUMBERS = {1: ("euler", "dimension", "degree"),
           2: ("ed_degree", "dual_dimension", "dual_degree", "multiplicity", "euler_obstruction",
               "ml_degree")}
LISTS = {1: ("sections", "degrees"), 2: ("polar", "mather")}
CLASSES = ("csm", "segre", "fulton", "milnor")


def read_claim(fields: Fields, statement: Statement, version: int) -> dict[str, object]:
    claim: dict[str, object] = {}
    for key in fields.values:
        if key in NUMBERS[1] + NUMBERS[version]:
            claim[key] = fields.one(key, int)
        elif key in LISTS[1] + LISTS[version]:
            claim[key] = fields.many(key, int)
        elif key in CLASSES:
            claim[key] = read_class(fields.raw(key), statement.space, statement.kind != "toric")
        elif key == "bounds" and version > 1:
            claim[key] = fields.one(key, dict)
    fields.close()
    require(bool(claim), "the claim is empty")
    return claim


def codimension_of(c: Class) -> int:
    return next((k for k in range(c.space.n + 1) if not c.part(k).is_zero()), c.space.n + 1)


def sections(c: Class) -> list[int]:
    result = []
    for _ in range(c.space.n + 1 - codimension_of(c)):
        result.append(c.integral())
        c = c.cut([(1,)])
    return result


def claimable(proof: Proof) -> dict[str, Callable[[], object]]:
    """Each field that the classes allow. In a large product some values are too long to find."""
    values: dict[str, Callable[[], object]] = {}
    statement = proof.statement
    if proof.segre is not None:
        s = proof.segre
        d = max([0, *map(degree, statement.ideal), *(a[0] for a in statement.general)])
        values.update(segre=s, fulton=lambda: s().times_tangent(),
                      degrees=lambda: degrees_from_segre(s(), d).coefficients())
    if proof.csm is not None:
        c = proof.csm
        values.update(csm=c, dimension=lambda: statement.space.n - codimension_of(c()),
                      degree=lambda: [*c().coefficients(), 0][codimension_of(c())],
                      sections=lambda: sections(c()))
        if proof.segre is not None:
            values["milnor"] = lambda: (s().times_tangent() - c()).scaled(
                (-1) ** codimension_of(c()))
    if statement.kind == "toric":
        return {key: value for key, value in values.items() if key not in ("degree", *LISTS[1])}
    return values


def check_claim(claim: dict[str, object], proof: Proof) -> None:
    derived = claimable(proof)
    for key, value in claim.items():
        if key == "bounds":
            check_intervals(typed(value, dict, key), proof.intervals)
            continue
        require(key in proof.concluded or key in derived, f"no step derives the claimed {key}")
        found = proof.concluded[key] if key in proof.concluded else derived[key]()
        if isinstance(value, Class) and isinstance(found, Class):
            terms = found.coefficients() if found.space.is_projective else found.terms
            require((value - found).is_zero(), f"the steps derive {key} = {terms}")
        else:
            require(value == found, f"the steps derive {key} = {found}")


def check_intervals(claimed: dict[str, object], derived: dict[str, object]) -> None:
    require(bool(claimed), "bounds is empty")
    for key, value in claimed.items():
        require(key in derived, f"no step proves bounds on {quote(key)}")
        # As text, so that `true` is not 1.
        require(repr(value) == repr(derived[key]), f"the steps bound {key} by {derived[key]}")
