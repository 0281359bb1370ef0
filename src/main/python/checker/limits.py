"""The two ways in which a check stops early, and the count of work."""

import signal
import sys
import time
from collections.abc import Iterable
from typing import NoReturn

MAX_BYTES = 1 << 26  # Of a certificate, before and after gunzip.
MAX_DIGITS = 20_000  # Of one integer as written.
MAX_DIMENSION = 200
MAX_GENERATORS = 10_000
MAX_EXPONENT = 100_000  # Also of a level.
MAX_POINTS = 20_000  # The degree of a floor's modulus.
MAX_CELLS = 30_000_000  # Terms times variables, in one polynomial.
MAX_BITS = 1 << 20  # Of a computed coefficient or failure bound.
MAX_WORK = 400_000_000  # Roughly, operations on small terms.
MAX_MEMORY = 1 << 31  # Bytes.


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
    """Counts work, so that a verdict does not depend on the machine unless time is limited."""

    def __init__(self) -> None:
        self.start(MAX_WORK, None)

    def start(self, work: int, allowed: float | None) -> None:
        self.spent = self.next_look = 0
        self.most = work
        self.deadline = None if allowed is None else time.monotonic() + allowed

    def charge(self, amount: int) -> None:
        self.spent += amount
        if self.spent >= self.next_look:
            self.next_look = within(self.spent, self.most, "the amount of work") + 1000
            if self.deadline is not None and time.monotonic() > self.deadline:
                time_is_up()


def time_is_up(*_: object) -> NoReturn:
    raise Limit("the time limit has passed")


def set_alarm(allowed: float) -> None:
    """Also ends one long operation on integers, where the system has alarms. 0 clears it."""
    if sys.platform != "win32":
        signal.signal(signal.SIGALRM, time_is_up)
        signal.setitimer(signal.ITIMER_REAL, allowed)


def product_cost(first: int, second: int) -> int:
    """Of multiplying or dividing integers with so many bits."""
    within(first + second, MAX_BITS, "the length of an integer")
    return (first // 256 + 1) * (second // 256 + 1)


def longest(integers: Iterable[int]) -> int:
    return max((c.bit_length() for c in integers), default=0)


METER = Meter()


def quote(text: str) -> str:
    """Untrusted text, made short and harmless for a message."""
    return ascii(text[:40]) + ("..." if len(text) > 40 else "")
