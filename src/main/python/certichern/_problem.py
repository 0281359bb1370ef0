"""Turns the arguments of a command into a problem that the program reads."""

from __future__ import annotations

import json
import os
import re
from dataclasses import dataclass, field
from typing import Any, Iterable, Sequence

from . import _sage, _sympy
from ._polynomials import Zeros, is_a, is_sage, members, rational, spelt
from ._program import flags

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_OF_OBJECTS = ("space", "minus", "inside", "grading", "ample", "general", "point")
_OF_FILES = ("space", "format", "name", "set", "run", "point")


@dataclass(frozen=True)
class Problem:
    """A problem on its way to the program.

    Attributes:
        source: a file's path, or "-" for `text`.
        flags: those for reading it.
        renamed: the caller's names of variables, by the names that the program gets.
    """

    source: str
    flags: list[str]
    text: bytes = b""
    uses_sage: bool = False
    renamed: dict[str, str] = field(default_factory=dict)


def take(ideal: Any, variables: Any, options: dict[str, Any]) -> Problem:
    """Returns the problem, and removes the keyword arguments that state it from `options`."""
    is_file = isinstance(ideal, os.PathLike)
    keys = _OF_FILES if is_file else _OF_OBJECTS
    stated = {key: options.pop(key) for key in keys if key in options}
    for key in {*_OF_FILES, *_OF_OBJECTS} & set(options):
        raise TypeError(f"`{key}` {'does not apply' if is_file else 'applies only'} to a file")
    if not is_file:
        return _of_objects(ideal, variables, **stated)
    values = [f"{name}={rational(v)}" for name, v in (stated.pop("set", None) or {}).items()]
    stated.update(
        ideal=stated.pop("name", None), set=values or None,
        point=None if stated.get("point") is None else _coordinates(stated["point"]),
        variables=None if variables is None else members(variables))
    return Problem(os.path.abspath(ideal), flags(stated))


def _of_objects(
    ideal: Any,
    variables: Any,
    space: str | None = None,
    minus: Any = (),
    inside: Any = (),
    grading: Iterable[Any] | None = None,
    ample: Any = None,
    general: Any = (),
    point: Any = None,
) -> Problem:
    parts = {"ideal": _zeros(ideal), "minus": _zeros(minus), "in": _zeros(inside)}
    if parts["minus"].removed or parts["in"].removed:
        raise ValueError("`minus` and `inside` must be closed")
    if parts["ideal"].removed:
        if parts["minus"].equations:
            raise ValueError("give an open subscheme or `minus`, not both")
        parts["minus"].equations = parts["ideal"].removed
    spaces = [part for part in parts.values() if part.ambient is not None]
    if is_a(variables, "AmbientSpace"):
        spaces.append(_sage.zeros(variables))
        variables = variables.coordinate_ring().gens()
    elif is_a(variables, "Scheme", "Ideal_generic", "Ring"):
        raise ValueError("the second argument is the variables; give a subvariety as `inside`")
    listed, sizes = _variables(variables)

    given = Zeros([], space=space, ample=None if ample is None else _integers(ample))
    if grading is not None or sizes:
        if space not in (None, "toric") or (grading is not None and sizes):
            raise ValueError("give one of `space`, `grading`, and variables in groups")
        given.space = "toric"
        given.grading = _sage.unit_vectors(sizes) or list(map(_integers, grading or ()))
    where = _agreed(given, spaces)

    polynomials = [f for part in [*spaces, *parts.values()] for f in part.equations]
    uses_sage = _uses_sage([*polynomials, *(listed or ())])
    system: _sage.Sage | _sympy.SymPy = (
        _sage.Sage(polynomials, listed) if uses_sage else _sympy.SymPy(polynomials, listed))
    if isinstance(system, _sage.Sage):
        if system.is_laurent:
            where = _agreed(where, [Zeros([], system.ring, "torus")])
        if where.space in (None, "projective") and system.is_weighted():
            raise ValueError(f"{system.ring} has weights, and projective space has none")
    if len(set(system.variables)) != len(system.variables):
        raise ValueError("a variable is repeated")
    names = own = [str(v) for v in system.variables]
    if len(set(own)) != len(own) or not all(map(_NAME.fullmatch, own)):
        names = [f"x{k}" for k in range(len(own))]

    keys: dict[str, Any] = {
        key: [spelt(system.terms(f), names) for f in part.equations] for key, part in parts.items()}
    keys.update(
        space=where.space or "projective", variables=names, grading=where.grading,
        ample=where.ample, general=list(map(_integers, members(general))),
        point=None if point is None else _coordinates(point))
    text = json.dumps({key: value for key, value in keys.items() if value or key == "ideal"})
    renamed = {} if names is own else dict(zip(names, own))
    return Problem("-", ["--format=json"], text.encode(), uses_sage, renamed)


def _zeros(value: Any) -> Zeros:
    if value is None:
        raise ValueError("None is no ideal; for no equations, give []")
    return _sage.zeros(value) if is_sage(value) else _sympy.zeros(value)


def _uses_sage(values: Sequence[Any]) -> bool:
    # Sage's preparser makes every integer its own, also among SymPy's expressions.
    return any(is_sage(value) and not is_a(value, "Integer", "Rational") for value in values)


def _variables(variables: Any) -> tuple[list[Any] | None, list[int]]:
    """Returns the variables, and the sizes of their groups if they come in groups."""
    if variables is None:
        return None, []
    listed = [variables] if is_a(variables, "Expression") else members(variables)
    if listed and all(isinstance(group, (list, tuple)) for group in listed):
        return [v for group in listed for v in group], list(map(len, listed))
    return listed, []


def _agreed(given: Zeros, spaces: Sequence[Zeros]) -> Zeros:
    """Returns the space of the objects, unless they disagree with each other or the keywords."""
    if not spaces:
        return given
    first = spaces[0]
    for other in spaces:
        if other.ambient != first.ambient:
            raise ValueError(f"{first.ambient} and {other.ambient} are different spaces")
    if first.space == "affine" and given.space == "torus":
        return given
    if given.space not in (None, first.space) or given.grading or given.ample:
        raise ValueError(f"the space is {first.ambient}; leave out `space`, `grading` and `ample`")
    return first


def _integers(vector: Any) -> list[int]:
    numbers = list(map(rational, members(vector)))
    if any(number.denominator != 1 for number in numbers):
        raise ValueError(f"{vector} is not a degree")
    return list(map(int, numbers))


def _coordinates(point: Any) -> list[str]:
    entries = list(point) if is_a(point, "SchemeMorphism_point") else members(point)
    return [str(rational(entry)) for entry in entries]
