"""What a certificate claims, and what its steps allow it to claim."""

from ..arithmetic.classes import class_over, class_plus, degrees_from_segre, times_tangent
from ..arithmetic.polynomials import degree
from ..limits import require
from ..rules.steps import Proof
from .document import Fields


def read_claim(fields: Fields) -> dict[str, int | list[int]]:
    claim: dict[str, int | list[int]] = {}
    for key in fields.values:
        if key in ("euler", "dimension", "degree"):
            claim[key] = fields.one(key, int)
        elif key in ("csm", "sections", "segre", "degrees", "fulton", "milnor"):
            claim[key] = fields.many(key, int)
    fields.close()
    require(bool(claim), "the claim is empty")
    return claim


def claimable(proof: Proof) -> dict[str, int | list[int]]:
    """The value of every field that the steps allow in the claim."""
    values: dict[str, int | list[int]] = {}
    n, c, s = proof.statement.n, proof.csm, proof.segre
    if s is not None:
        d = max(map(degree, proof.statement.ideal), default=0)
        values.update(segre=s, degrees=degrees_from_segre(s, d), fulton=times_tangent(s))
    if c is not None:
        lowest = next((k for k in range(n + 1) if c[k]), n + 1)
        sections, section = [], c
        for _ in range(n - lowest + 1):
            sections.append(section[n])
            section = class_over([0, *section[:-1]], 1)
        values.update(csm=c, euler=c[n], dimension=n - lowest, degree=[*c, 0][lowest],
                      sections=sections)
        if s is not None:
            values["milnor"] = [-x if lowest % 2 else x
                                for x in class_plus(times_tangent(s), c, -1)]
    for key, value in proof.concluded.items():
        require(values.setdefault(key, value) == value, f"two steps differ on {key}")
    return values
