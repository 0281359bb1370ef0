"""The two ways in which a check stops early, and the count of work."""

MAX_BYTES = 1 << 26  # Of a certificate, before and after gunzip.
MAX_DIGITS = 20_000  # Of one integer as written.
MAX_DIMENSION = 200
MAX_GENERATORS = 10_000
MAX_EXPONENT = 100_000  # Also of a level.
MAX_POINTS = 20_000  # The degree of a floor's modulus.
MAX_CELLS = 30_000_000  # Terms times variables, in one polynomial.
MAX_BITS = 1 << 20  # Of a computed coefficient or failure bound.
MAX_WORK = 400_000_000  # Roughly, operations on small terms.


class Rejected(Exception):
    """The certificate breaks a rule."""


class Limit(Exception):
    """The certificate is too large to be judged."""


def require(condition: bool, complaint: str) -> None:
    if not condition:
        raise Rejected(complaint)


def within(value: int, limit: int, what: str) -> int:
    if value > limit:
        raise Limit(f"{what} exceeds {limit}")
    return value


class Meter:
    """Counts work instead of time, so that a verdict does not depend on the machine."""

    def __init__(self) -> None:
        self.spent = 0

    def charge(self, amount: int) -> None:
        self.spent = within(self.spent + amount, MAX_WORK, "the amount of work")


METER = Meter()


def quote(text: str) -> str:
    """Untrusted text, made short and harmless for a message."""
    return ascii(text[:40]) + ("..." if len(text) > 40 else "")
