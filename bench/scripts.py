"""Scripts for Macaulay2 and Singular. Each prints one line: the mark, and then integers."""

import itertools
import random
import re
from collections.abc import Sequence

from bench.cases import Case

PRIME = 32749
MARK = "answer:"


def answer(output: str) -> list[int] | None:
    """Returns the integers that a script printed, if it got that far without an error."""
    found = re.search(rf"{MARK}((?: -?\d+)+)\s*$", output, re.MULTILINE)
    # Singular reports an error on a line that starts with "?", and goes on.
    if found is None or re.search(r"^\s*\? ", output, re.MULTILINE):
        return None
    return [int(word) for word in found[1].split()]


def macaulay2_class(case: Case, package: str, call: str, prime: int, seed: int) -> str:
    """Returns a script that prints the class which a call gives for the ideal I."""
    return f"""needsPackage "{package}";
setRandomSeed {seed};
{_macaulay2_ideal(len(case.variables), _generators(case), prime)}
c = {call};
h = (ring c)_0;
print("{MARK} " | demark(" ", apply(numgens R, i -> toString coefficient(h^i, c))));
"""


def macaulay2_in_product(case: Case, seed: int) -> str:
    """Returns a script that prints the coefficients of CSM, in the order of `monomials`."""
    return f"""needsPackage "CharacteristicClasses";
setRandomSeed {seed};
R = MultiProjCoordRing(ZZ/{PRIME}, {{{", ".join(map(str, case.factors()))}}});
c = CSM {_indexed_ideal(case, case.ideal)};
{_print_class(monomials(case))}"""


def macaulay2_segre(case: Case, seed: int) -> str:
    """Returns a script that prints the coefficients of s(X, Y), in the order of `monomials`."""
    return f"""needsPackage "SegreClasses";
setRandomSeed {seed};
R = makeProductRing(ZZ/{PRIME}, {{{", ".join(map(str, _dimensions(case)))}}});
Y = {_indexed_ideal(case, case.inside)};
c = segre({_indexed_ideal(case, case.ideal)}, Y);
{_print_class(monomials(case))}"""


def macaulay2_open_set(case: Case, seed: int) -> str:
    """Returns a script that prints c_SM of a set in P^n: that of V(I) less that of a part V(J)."""
    closure = case.space != "projective"
    size = len(case.variables) + closure

    def ideal(forms: Sequence[str], otherwise: str) -> str:
        texts = [f"0_R + {f}" for f in case.substituted(_names(len(case.variables)), forms)]
        texts = [f"homogenize({f}, last gens R)" if closure else f for f in texts]
        return f"ideal({', '.join(texts) or otherwise})"

    boundary = {"projective": "1_R", "affine": "(last gens R)", "torus": "(product gens R)"}
    return f"""needsPackage "CharacteristicClasses";
setRandomSeed {seed};
R = ZZ/{PRIME}[{", ".join(_names(size))}];
I = {ideal(case.ideal, "0_R")};
J = ideal compress gens(I + {boundary[case.space]} * {ideal(case.minus, "1_R")});
numbers = c -> apply({size}, i -> coefficient((ring c)_0^i, c));
whole = if I == 0 then apply({size}, i -> binomial({size}, i)) else numbers CSM I;
print("{MARK} " | demark(" ", apply(whole - numbers CSM J, toString)));
"""


def monomials(case: Case) -> list[tuple[int, ...]]:
    """Returns the exponents of a basis of a product's Chow ring. The point comes last."""
    return list(itertools.product(*(range(n + 1) for n in _dimensions(case))))


def macaulay2_critical_points(case: Case, source: random.Random) -> str:
    """Returns a script that prints chi of a hypersurface's complement in a torus."""
    names = _names(len(case.variables))
    exponents = ", ".join(str(source.randrange(1, PRIME)) for _ in names)
    return f"""R = ZZ/{PRIME}[z, {", ".join(names)}];
f = {case.substituted(names, case.minus)[0]};
I = ideal(z*f - 1) + ideal apply(drop(gens R, 1), {{{exponents}}}, (x, a) -> x*z*diff(x, f) + a);
count = degree monomialIdeal leadTerm groebnerBasis(I, Strategy => "F4");
print("{MARK} " | toString((-1)^{len(names)} * count));
"""


def singular_class(case: Case, seed: int) -> str:
    return f"""LIB "chern.lib";
system("--random", {seed});
{_singular_ideal(len(case.variables), _generators(case))}
list c = CSMA(I);
string text = "{MARK}";
for (int k = 1; k <= size(c); k++) {{ text = text + " " + string(c[k]); }}
text;
quit;
"""


def macaulay2_count(system: Sequence[str]) -> str:
    """Returns a script that prints a square system's solutions and its basis's milliseconds."""
    return f"""{_macaulay2_ideal(len(system), system, PRIME)}
t = elapsedTiming groebnerBasis(I, Strategy => "F4");
print("{MARK} " | toString degree monomialIdeal leadTerm t#1 | " " | toString round(1000 * t#0));
"""


def singular_count(system: Sequence[str]) -> str:
    """The same for Singular."""
    return f"""system("--ticks-per-sec", 1000);
{_singular_ideal(len(system), system)}
int t = rtimer;
ideal G = std(I);
t = rtimer - t;
"{MARK} " + string(vdim(G)) + " " + string(t);
quit;
"""


def _dimensions(case: Case) -> list[int]:
    return case.factors() or [len(case.variables) - 1]


def _indexed_ideal(case: Case, forms: Sequence[str]) -> str:
    variables = [f"R_{k}" for k in range(len(case.variables))]
    return f"ideal({', '.join(case.substituted(variables, forms))})"


def _print_class(exponents: Sequence[Sequence[int]]) -> str:
    wanted = ", ".join("A_{" + ", ".join(map(str, e)) + "}" for e in exponents)
    return f"""A = ring c;
print("{MARK} " | demark(" ", apply({{{wanted}}}, m -> toString coefficient(m, c))));
"""


def _names(count: int) -> list[str]:
    return [f"x{k}" for k in range(count)]


def _generators(case: Case) -> list[str]:
    return case.substituted(_names(len(case.variables)))


def _macaulay2_ideal(variables: int, generators: Sequence[str], prime: int) -> str:
    field = f"ZZ/{prime}" if prime else "QQ"
    return f"R = {field}[{', '.join(_names(variables))}];\nI = ideal({', '.join(generators)});"


def _singular_ideal(variables: int, generators: Sequence[str]) -> str:
    names = ", ".join(_names(variables))
    return f"ring R = {PRIME}, ({names}), dp;\nideal I = {', '.join(generators)};"
