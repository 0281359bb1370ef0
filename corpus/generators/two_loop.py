"""Writes two-loop Feynman graphs, with values from Singular: two_loop.py > two-loop.jsonl.

No formula gives these. Up to sign, chi of the torus without V(U + F) is the number of critical
points of a general product of powers of the coordinates and of U + F (Huh). Two primes must agree.
"""

import subprocess
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, islice
from itertools import product as tuples

from arrangements import Edges, graphic
from case import Case, Dice, distinct, label, shape
from lattice import rank
from polynomial import Poly, monomial, total, variables

PRIMES = 2147483647, 536870909

# The edges, the two vertices at which the momentum enters and leaves, and how many cases to take.
GRAPHS: dict[str, tuple[Edges, tuple[int, int], int]] = {
    "sunrise": ([(0, 1)] * 3, (0, 1), 12),
    "sunrise-with-a-bubble": ([(0, 1), (0, 2), (1, 2), (1, 2)], (0, 1), 20),
    "bubble-chain": ([(0, 1), (0, 1), (1, 2), (1, 2)], (0, 2), 12),
    "kite": ([(0, 2), (0, 3), (1, 2), (1, 3), (2, 3)], (0, 1), 12),
}


def forests(edges: Edges, extra: Edges) -> Poly:
    """Adds the complements of the sets of edges that make a spanning tree with the extra ones."""
    rows = graphic([*edges, *extra])
    size = len(rows[0])
    return total(monomial(int(k not in some) for k in range(len(edges)))
                 for some in combinations(range(len(edges)), size - len(extra))
                 if rank([*(rows[k] for k in some), *rows[len(edges):]]) == size)


def critical_points(g: Poly, prime: int) -> int:
    names, dice = [f"x{k}" for k in range(g.size)], Dice(str(prime))
    equations = ", ".join(f"{x}*diff(g, {x})*z + {1 + dice.below(10 ** 8)}" for x in names)
    script = (f"ring r = {prime}, ({', '.join(names)}, z), dp; poly g = {g.text(names)};"
              f" ideal i = g*z - 1, {equations}; vdim(std(i)); quit;")
    return int(subprocess.run(["Singular", "--quiet", "--no-rc"], input=script, text=True,
                              capture_output=True, check=True).stdout)


def propagators(name: str, edges: Edges, ends: tuple[int, int]) -> Iterator[Case]:
    u, w = forests(edges, []), forests(edges, [ends])
    masses: Sequence[int]
    for masses in sorted(tuples((0, 1), repeat=len(edges)), key=sum):
        heavy = total(m * x for m, x in zip(masses, variables(len(edges))))
        for momentum in 7, 1, 0, 4:
            yield Case(f"two-loop-{name}-masses-{label(masses)}-momentum-{momentum}",
                       ["feynman", "two-loop", "open", "torus"],
                       "Singular 4.3.1: the critical points, counted modulo two large primes",
                       [], minus=[u + u * heavy - momentum * w], space="torus")


def main() -> None:
    for name, (edges, ends, many) in GRAPHS.items():
        for case in islice(distinct(propagators(name, edges, ends), shape), many):
            (points,) = {critical_points(case.minus[0], prime) for prime in PRIMES}
            print(replace(case, euler=-points if len(edges) % 2 else points).line())


if __name__ == "__main__":
    main()
