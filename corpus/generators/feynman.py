"""One-loop Feynman graphs: the torus without the zeros of G = U + F (Lee and Pomeransky).

Along each ray G has one root exactly if U F is not zero there. So chi is minus that of the
projective torus without V(U F). U is linear and F quadratic, so ranks alone decide that.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice
from itertools import product as tuples

from case import Case, Dice, distinct, label
from lattice import rank
from polynomial import total, variables
from sparse import supports

Matrix = Sequence[Sequence[int]]


def off_quadric(matrix: Matrix) -> int:
    """Returns chi of a projective space without a quadric: 1 if its rank is odd, and else 0."""
    return rank(matrix) % 2


def euler(cayley: Matrix) -> int:
    """Adds over the coordinate subspaces, with signs, what lies off both F and U."""
    result = 0
    for support in supports(len(cayley), 1):
        a, *rest = support
        whole = [[cayley[i][j] for j in support] for i in support]
        on_u = [[cayley[i][j] - cayley[i][a] - cayley[a][j] + cayley[a][a] for j in rest]
                for i in rest]
        sign = 1 if (len(cayley) - len(support)) % 2 else -1
        result += sign * (off_quadric(whole) - off_quadric(on_u))
    return result


def polygon(masses: Sequence[int], legs: Sequence[int]) -> tuple[Case, Matrix]:
    """Takes the squares of the masses of the edges, and of the momenta between them."""
    n = len(masses)
    name = f"one-loop-masses-{label(masses)}-legs-{label(legs)}"
    dice, x = Dice(name), variables(n)
    cayley = [[a + b for b in masses] for a in masses]
    for i, j in combinations(range(n), 2):
        momentum = legs[i] if j == i + 1 else legs[j] if j - i == n - 1 else 11 + dice.below(40)
        cayley[i][j] = cayley[j][i] = cayley[i][j] - momentum
    f = total(x[i] * x[j] * (cayley[i][j] if i < j else masses[i])
              for i in range(n) for j in range(i, n))
    return Case(name, ["feynman", "one-loop", "open", "torus"],
                "the ranks of the principal minors of the Cayley matrix, and of the Gram matrix",
                [], euler=euler(cayley), minus=[total(x) + f], space="torus"), cayley


def degeneracy(graph: tuple[Case, Matrix]) -> str:
    """Returns which principal minors vanish, in a form that no order of the edges changes."""
    case, cayley = graph
    low = [s for s in supports(len(cayley), 1)
           if rank([cayley[i][j] for j in s] for i in s) < len(s)]
    return str((case.euler, sorted([len(s) for s in low if k in s] for k in range(len(cayley)))))


def kinematics(n: int) -> Iterator[tuple[Case, Matrix]]:
    """Legs are light-like, on a mass shell, at a threshold or general."""
    if n <= 3:
        for masses, legs in tuples(tuples((0, 1, 4), repeat=n), tuples((0, 1, 4, 7, 9), repeat=n)):
            yield polygon(masses, legs)
        return
    dice = Dice(f"{n}-gon")
    while True:
        yield polygon([(0, 0, 1, 4)[dice.below(4)] for _ in range(n)],
                      [(0, 0, 1, 4, 7, 9)[dice.below(6)] for _ in range(n)])


def cases() -> Iterator[Case]:
    for n, many in (2, 7), (3, 28), (4, 60), (5, 40), (6, 10):
        yield from (case for case, _ in islice(distinct(kinematics(n), degeneracy), many))
