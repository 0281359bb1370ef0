"""Complements of arrangements with small integer normals, one for each pattern of incidence."""

from collections.abc import Iterator
from itertools import combinations, count, islice

from arrangements import Normals, complement_class, source
from case import Case, Dice, distinct
from lattice import kernel, rank
from polynomial import linear


def drawn(n: int, size: int) -> Iterator[Normals]:
    """Yields essential arrangements without a repeated hyperplane, from 400 draws."""
    for draw in range(400):
        dice = Dice(f"arrangement-{n}-{size}-{draw}")
        normals = [[int(i == k) for i in range(n + 1)] for k in range(n + 1)]
        while len(normals) < size:
            normal = [(0, 0, 1, 1, -1, 2)[dice.below(6)] for _ in range(n + 1)]
            if all(rank([normal, other]) == 2 for other in normals):
                normals.append(normal)
        yield normals


def incidence(normals: Normals) -> str:
    """Returns, for each hyperplane, the number of dependent sets of full size that hold it."""
    size = len(normals[0])
    dependent = [some for some in combinations(range(len(normals)), size)
                 if rank(normals[k] for k in some) < size]
    return str(sorted(sum(k in some for some in dependent) for k in range(len(normals))))


def patterns(n: int, size: int, many: int) -> Iterator[tuple[str, Normals]]:
    names = (f"p{n}-{size}-{k}" for k in count(1))
    return zip(names, islice(distinct(drawn(n, size), incidence), many))


def linear_model(name: str, normals: Normals) -> Case:
    """The complement, embedded in a torus by the other forms in the chart of the first."""
    relations = kernel(list(zip(*normals)), len(normals))
    return Case(f"linear-model-{name}", ["statistical-model", "linear-model", "torus"],
                "Varchenko's theorem and " + source(normals),
                [linear(r[1:]) + r[0] for r in relations], space="torus",
                values={"ml_degree": abs(complement_class(normals)[-1])})


def linear_models() -> Iterator[Case]:
    for shape in (2, 4, 2), (2, 5, 4), (2, 6, 8), (3, 5, 3), (3, 6, 8):
        yield from (linear_model(*pattern) for pattern in patterns(*shape))


def cases() -> Iterator[Case]:
    for shape in [(2, 5, 4), (2, 6, 8), (2, 7, 18), (2, 8, 30), (2, 9, 20), (3, 6, 8), (3, 7, 30),
                  (3, 8, 15), (4, 7, 12)]:
        for name, normals in patterns(*shape):
            yield Case(f"matroid-{name}", ["arrangement", "open"], source(normals), [],
                       complement_class(normals), factors=[linear(v) for v in normals])
