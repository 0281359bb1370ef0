"""The command line."""

import argparse
import io
import sys

from .limits import MAX_MEMORY, MAX_WORK
from .verdict import Outcome, check

EXIT_CODES = {"proved": 0, "rejected": 1, "probable": 3, "unverified": 3, "limit": 4}
EPILOG = """It prints the statement, the claim and the verdict, and exits with 0 (proved),
1 (rejected), 2 (bad usage or unreadable file), 3 (probable or unverified) or 4 (limit)."""
BATCH = """print one line a file, and exit with 0. A line has four fields, separated by tabs: the
verdict (or `unreadable`), the paper bound, the sharp bound and the path. The bounds are `-` unless
the verdict is `probable`"""


def positive(text: str) -> int:
    if not 0 < int(text) < 1 << 63:
        raise ValueError(text)
    return int(text)


def seconds(text: str) -> float:
    if not 0 < float(text) < 1e8:
        raise ValueError(text)
    return float(text)


def limit_memory(size: int) -> None:
    """Past this, an allocation raises MemoryError. Only Linux holds a process to it."""
    if sys.platform == "linux":
        import resource
        soft, hard = resource.getrlimit(resource.RLIMIT_AS)
        if soft == resource.RLIM_INFINITY or size < soft:
            resource.setrlimit(resource.RLIMIT_AS, (size, hard))


def one_line(path: str) -> str:
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in path)


def check_file(path: str, options: argparse.Namespace) -> Outcome | None:
    """None, after a message, if the file cannot be read."""
    try:
        with open(path, "rb") as file:
            return check(file, options.work_limit, options.time_limit)
    except OSError as error:
        print(f"{one_line(path)}: {error.strerror}", file=sys.stderr)
        return None


def read_options(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser("certichern_check.py", epilog=EPILOG, allow_abbrev=False)
    parser.add_argument("files", nargs="+", metavar="FILE", help="a certificate, perhaps gzipped")
    parser.add_argument("--batch", action="store_true", help=BATCH)
    parser.add_argument("--time-limit", type=seconds, metavar="S", help="seconds for one file")
    parser.add_argument("--work-limit", type=positive, default=MAX_WORK, metavar="N",
                        help="operations on small terms, roughly (default: %(default)s)")
    parser.add_argument("--memory-limit", type=positive, default=MAX_MEMORY, metavar="BYTES",
                        help="of the whole process, on Linux (default: %(default)s)")
    options = parser.parse_args(arguments)
    if len(options.files) > 1 and not options.batch:
        parser.error("several files need --batch")
    return options


def main(arguments: list[str]) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    options = read_options(arguments)
    limit_memory(options.memory_limit)
    if options.batch:
        for path in options.files:
            result = check_file(path, options) or Outcome("unreadable")
            print(result.verdict, result.paper, result.sharp, one_line(path), sep="\t", flush=True)
        return 0
    outcome = check_file(options.files[0], options)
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
