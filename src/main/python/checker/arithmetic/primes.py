"""Tests of primality."""

from ..format.document import Fields
from ..limits import METER, require

PRIME_BASES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41)


def strong_probable_prime(p: int) -> bool:
    """Exact below 3 * 10^24 (Sorenson and Webster)."""
    if p <= PRIME_BASES[-1] or p % 2 == 0:
        return p in PRIME_BASES
    METER.charge(p.bit_length() ** 3 // 4000)
    twos = ((p - 1) & (1 - p)).bit_length() - 1
    for base in PRIME_BASES:
        chain = [pow(base, (p - 1) >> twos, p)]
        for _ in range(twos - 1):
            chain.append(chain[-1] ** 2 % p)
        if chain[0] != 1 and p - 1 not in chain:
            return False
    return True


def small_prime(fields: Fields) -> int:
    p = fields.one("prime", int)
    require(p < 1 << 31 and strong_probable_prime(p), "prime is not a prime below 2^31")
    return p
