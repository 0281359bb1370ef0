"""Matrices of integers."""

from collections.abc import Sequence

from ..limits import METER, longest, product_cost, require


def inverse(matrix: Sequence[Sequence[int]]) -> tuple[int, list[list[int]]]:
    """A number `d`, the determinant up to sign, and `d` times the inverse. For a singular matrix,
    0 and nothing. This is Gauss-Jordan elimination without fractions (Bareiss).
    """
    size, d = len(matrix), 1
    rows = [[*row, *(int(j == k) for j in range(size))] for k, row in enumerate(matrix)]
    for k in range(size):
        j = next((j for j in range(k, size) if rows[j][k]), -1)
        if j < 0:
            return 0, []
        rows[j], rows[k] = rows[k], rows[j]
        pivot, length = rows[k], max(map(longest, rows))
        METER.charge(4 * size * size * product_cost(length, length))
        rows = [row if row is pivot else
                [(a * pivot[k] - b * row[k]) // d for a, b in zip(row, pivot)] for row in rows]
        d = pivot[k]
    return d, [row[size:] for row in rows]


def require_square(matrix: Sequence[Sequence[int]], size: int, what: str) -> None:
    require([len(row) for row in matrix] == [size] * size, f"{what} has the wrong shape")
