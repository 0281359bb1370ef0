"""The command line."""

import io
import sys

from .limits import MAX_BYTES
from .verdict import Outcome, check

USAGE = """usage:
    python3 certichern_check.py FILE
    python3 certichern_check.py --batch FILE...

The first form prints the statement, the claim and the verdict, and exits with 0 (proved),
1 (rejected), 2 (bad usage or unreadable file), 3 (probable or unverified) or 4 (limit).

The second prints one line a file and exits with 0. A line has four fields, separated by tabs:
the verdict (or `unreadable`), the paper bound, the sharp bound and the path. The bounds are `-`
unless the verdict is `probable`."""

EXIT_CODES = {"proved": 0, "rejected": 1, "probable": 3, "unverified": 3, "limit": 4}


def check_file(path: str) -> Outcome | None:
    """None, after a message, if the file cannot be read."""
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        print(f"{one_line(path)}: {error.strerror}", file=sys.stderr)
        return None
    return check(data)


def one_line(path: str) -> str:
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in path)


def main(arguments: list[str]) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    if arguments in (["-h"], ["--help"]):
        print(USAGE)
        return 0
    if len(arguments) > 1 and arguments[0] == "--batch":
        for path in arguments[1:]:
            result = check_file(path) or Outcome("unreadable")
            print(result.verdict, result.paper, result.sharp, one_line(path), sep="\t", flush=True)
        return 0
    if len(arguments) != 1 or arguments[0].startswith("-"):
        print("usage: certichern_check.py FILE | --batch FILE...", file=sys.stderr)
        return 2
    outcome = check_file(arguments[0])
    if outcome is None:
        return 2
    for label, text in (("statement", outcome.statement), ("claim", outcome.claim),
                        ("verdict", outcome.verdict), ("reason", outcome.reason)):
        if text:
            print(f"{label}: {text}")
    if outcome.verdict == "probable":
        print(f"failure bound (paper): {outcome.paper}\nfailure bound (sharp): {outcome.sharp}")
    return EXIT_CODES[outcome.verdict]


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
