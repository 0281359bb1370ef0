"""Runs a Sage script, and reports what it defines; Report.java describes the lines.

The script comes on standard input, with a null character after each statement.
"""

from __future__ import annotations

import os
import sys
import traceback
from importlib import import_module
from typing import Any, Iterable, Iterator

POLYNOMIALS = ("Polynomial", "MPolynomial", "LaurentPolynomial")
Lines = Iterator[tuple[str, Iterable[Any]]]


class Flaw(Exception):
    """Why a value states no problem."""


def is_a(value: Any, *names: str) -> bool:
    """Tells whether a value is of one of these classes of Sage, whose modules move about."""
    return any(kind.__name__ in names and kind.__module__.startswith("sage.")
               for kind in type(value).__mro__)


def is_polynomial(value: Any) -> bool:
    return is_a(value, *POLYNOMIALS, "QuotientRingElement")


def is_number_field(field: Any) -> bool:
    return is_a(field, "NumberField_generic")


def rational(word: Any) -> Any:
    """Returns a word of a report. A polynomial over a number field must be one over Q."""
    if not (is_a(word, *POLYNOMIALS) and is_number_field(word.base_ring())):
        return word
    rationals = import_module("sage.all").QQ
    if not all(c in rationals for c in word.coefficients()):
        raise Flaw("its coefficients are algebraic numbers, and answers are over Q")
    return word.change_ring(rationals)


def kind_of(name: str, value: Any) -> str | None:
    if is_a(value, "AlgebraicScheme"):
        return "variety"
    if is_a(value, "AmbientSpace"):
        return "space"
    if is_a(value, "AffineScheme") and is_polynomial(value.coordinate_ring().one()):
        return "variety" if hasattr(value.coordinate_ring(), "cover_ring") else "space"
    if is_a(value, "Ideal_generic"):
        return "ideal" if is_polynomial(value.ring().one()) else None
    if is_polynomial(value):
        return None if str(value) == name else "polynomials"
    if isinstance(value, (list, tuple)) and value and all(map(is_polynomial, value)):
        return None if all(f in f.parent().gens() for f in value) else "polynomials"
    return None


def ring_lines(ring: Any) -> Lines:
    if not is_a(ring.one(), *POLYNOMIALS):
        raise Flaw("its ring is no commutative polynomial ring")
    if is_a(ring.one(), "LaurentPolynomial"):
        yield "space", ["torus"]
    elif is_a(ring.one(), "MPolynomial"):
        if not ring.term_order().is_global():
            raise Flaw("its ring is local")
        yield "degrees", [x.degree() for x in ring.gens()]
    field, parameters = ring.base_ring(), []
    while is_a(field, "FractionField_generic") or is_a(field.one(), "Polynomial", "MPolynomial"):
        parameters += field.gens()
        field = field.base_ring()
    prime = is_a(field, "IntegerRing_class", "RationalField", "IntegerModRing_generic")
    usable = prime or is_number_field(ring.base_ring())
    yield "field", [field.characteristic() if usable else field]
    yield "variables", ring.gens()
    yield "parameters", parameters


def space_lines(space: Any) -> Lines:
    yield from ring_lines(space.coordinate_ring())
    yield "space", ["affine" if is_a(space, "AffineSpace_generic") else "projective"]
    if is_a(space, "ProductProjectiveSpaces_ring"):
        factors = space.components()
        yield "degrees", [",".join(str(int(j == k)) for j in range(len(factors)))
                          for k, factor in enumerate(factors) for _ in factor.gens()]
    elif is_a(space, "ToricVariety_field"):
        classes = space.rational_class_group()
        if not (space.is_smooth() and space.is_complete()
                and space.Kaehler_cone().dim() == classes.rank()):
            raise Flaw("its toric variety is not smooth and projective")
        yield "degrees", [",".join(map(str, classes(space.divisor(k))))
                          for k in range(space.ngens())]
        yield "ample", map(sum, zip(*space.Kaehler_cone().rays()))
    elif not is_a(space, "AffineSpace_generic", "ProjectiveSpace_ring"):
        raise Flaw("its ambient space is of a kind that is not read")


def value_lines(value: Any) -> Lines:
    if is_a(value, "HyperellipticCurve_generic", "CyclicCover_generic"):
        raise Flaw("it stands for a smooth curve, which its equation does not define")
    if is_a(value, "AlgebraicScheme_quasi"):
        yield from value_lines(value.X())
        yield "minus", value.Y().defining_polynomials() or [0]
    elif is_a(value, "AmbientSpace", "AlgebraicScheme"):
        yield from space_lines(value.ambient_space())
        yield "ideal", value.defining_polynomials()
    elif is_a(value, "AffineScheme"):
        ring = value.coordinate_ring()
        yield "space", ["affine"]
        yield from value_lines(ring.defining_ideal() if hasattr(ring, "cover_ring") else [ring(0)])
    else:
        if is_a(value, "Ideal_generic"):
            equations, ring = value.gens(), value.ring()
        else:
            equations = value if isinstance(value, (list, tuple)) else [value]
            ring = import_module("sage.all").Sequence(equations).universe()
        if is_a(ring, "QuotientRing_nc") and hasattr(ring, "cover_ring"):
            yield "in", ring.defining_ideal().gens()
            equations, ring = [ring(f).lift() for f in equations], ring.cover_ring()
        yield from ring_lines(ring)
        yield "ideal", equations


class Report:
    """The file that the program reads."""

    def __init__(self) -> None:
        self.file = open(os.environ["CERTICHERN_REPORT"], "w", encoding="utf-8")
        self.known: dict[str, tuple[list[Any], str | None]] = {}

    def say(self, key: str, words: Iterable[Any] = ()) -> None:
        print(key, "\t".join(" ".join(str(word).split()) for word in words), file=self.file,
              flush=True)

    def snapshot(self, names: dict[str, Any], given: dict[str, Any]) -> None:
        """Reports the values that have changed."""
        for name in [*names, *(set(self.known) - set(names))]:
            value = names.get(name)
            if name.startswith("_") or (name not in self.known and value is given.get(name)):
                continue
            parts = list(value) if isinstance(value, (list, tuple)) else [value]
            before, was = self.known.get(name, ([], None))
            if list(map(id, before)) != list(map(id, parts)):
                kind = kind_of(name, value)
                self.known[name] = parts, kind
                if kind is not None:
                    self.record(kind, name, value)
                elif was is not None:
                    self.say("gone", [name])

    def record(self, kind: str, name: str, value: Any) -> None:
        self.say("value", [kind, name])
        try:
            for key, words in value_lines(value):
                self.say(key, map(rational, words))
        except Flaw as flaw:
            self.say("flaw", [flaw])
        except Exception:
            self.say("flaw", ["Sage cannot list its generators"])
        self.say("end")


def main() -> int:
    statements = sys.stdin.buffer.read().decode("utf-8").split("\0")[:-1]
    sage = import_module("sage.all")
    sage.set_random_seed(1)
    # Load and attach work in the names of the user.
    names = {name: value for name, value in vars(sage).items() if not name.startswith("_")}
    names.update(__name__="__main__", __file__=sys.argv[2], x=sage.SR.var("x"))
    import_module("sage.repl.user_globals").set_globals(names)
    given = dict(names)
    is_python = sys.argv[1] == "python"
    preparse = import_module("sage.repl.preparse").preparse_file
    sys.argv, sys.path[0] = sys.argv[2:], os.getcwd()
    report = Report()
    for k, text in enumerate(statements[:int(os.environ["CERTICHERN_LAST"]) + 1]):
        report.say("begin", [k])
        try:
            exec(text if is_python else preparse(text, numeric_literals=False), names)
        except SystemExit as ending:
            if ending.code:
                print(f"Error: the script exits with {ending.code}")
                return 1
            break
        except Exception as error:
            print("\nError:", traceback.format_exception_only(type(error), error)[-1])
            return 1
        report.snapshot(names, given)
    report.snapshot(names, given)
    report.say("finished")
    return 0


if __name__ == "__main__":
    sys.exit(main())
