"""Finds and runs the program, and words its failures as Python's."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any, Container, Mapping, Sequence

_JAR = Path(__file__).with_name("certichern.jar")
_ANSWERED = (0, 3)  # Exit code 3 is an answer without its proof.
_KEYWORDS = {"in": "inside", "ideal": "name"}
_WORDS = "projective|affine|torus|auto|direct|hybrid|inclusion-exclusion"


class CertichernError(Exception):
    """The program gave no answer.

    Attributes:
        exit_code: the program's own, or None if it did not start.
        details: its JSON output, if there was any.
    """

    def __init__(self, message: str, exit_code: int | None = None) -> None:
        super().__init__(message)
        self.exit_code = exit_code
        self.details: dict[str, Any] = {}


class RejectedError(CertichernError):
    """The checker rejects the certificate, or it is about another problem."""


class BadInputError(CertichernError, ValueError):
    """The program refuses the problem or an option."""


class NoAnswerError(CertichernError):
    """Time or memory ran out before any answer."""


def carried_command(terminal: bool = False) -> list[str]:
    """Returns the command that starts the wheel's jar."""
    if not _JAR.is_file():
        raise CertichernError("this copy of the package carries no jar; install the wheel")
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise CertichernError("cannot run certichern: it needs Java 17 or later, "
                              + ("and JAVA_HOME holds none" if home else "on PATH or in JAVA_HOME"))
    flags = ["-Xlog:disable", "-Xlog:all=warning:stderr", "-XX:+DisplayVMOutputToStderr",
             "-XX:-UsePerfData", "-XX:MaxRAMPercentage=60", "-Xss16m",
             f"-Dcertichern.terminal={str(terminal).lower()}"]
    # The JVM refuses two collectors, so ours yields to the user's.
    given = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
    if not any(re.search(r"-XX:\+Use\w+GC\b", os.environ.get(name, "")) for name in given):
        flags.append("-XX:+UseParallelGC")
    return [java, *flags, *os.environ.get("JAVA_OPTS", "").split(), "-jar", str(_JAR)]


def environment() -> dict[str, str]:
    """Returns the program's environment: in the C locale, Java 17 names no file outside ASCII."""
    variables = dict(os.environ)
    locale = variables.get("LC_ALL") or variables.get("LC_CTYPE") or variables.get("LANG") or "C"
    if sys.platform == "linux" and locale in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def flags(options: Mapping[str, Any]) -> list[str]:
    """Spells keyword arguments as flags. None and False give none, and a dict gives several."""
    words = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            words.append(flag)
        elif isinstance(value, Mapping):
            words += [f"{flag}={key}={entry}" for key, entry in value.items()]
        elif isinstance(value, (list, tuple)):
            words.append(f"{flag}={','.join(map(str, value))}")
        elif value is not None and value is not False:
            text = float(value) if name.endswith("time_limit") else value
            words.append(f"{flag}={os.fspath(text) if isinstance(text, os.PathLike) else text}")
    return words


def run(arguments: Sequence[str], given: bytes = b"", answers: Container[int] = _ANSWERED) -> str:
    """Returns the program's standard output, if it has one and ends with a code of `answers`."""
    named = os.environ.get("CERTICHERN")
    command = [named or "certichern"] if named or not _JAR.is_file() else carried_command()
    try:
        done = subprocess.run(
            [*command, *arguments], input=given, capture_output=True, env=environment())
    except OSError as error:
        raise CertichernError(
            f"cannot run {command[0]}: {error.strerror}; put certichern on PATH or set CERTICHERN"
        ) from None
    output = done.stdout.decode("utf-8", "replace")
    if done.returncode in answers and output:
        return output
    raise _failure(done.returncode, output, done.stderr.decode("utf-8", "replace"))


def run_json(
    arguments: Sequence[str], given: bytes = b"", answers: Container[int] = _ANSWERED
) -> dict[str, Any]:
    details = _object(run([*arguments, "--json"], given, answers))
    if not details:
        raise CertichernError("certichern printed no JSON object", 0)
    return details


def reworded(message: str) -> str:
    """Drops the places in a text that the caller never saw, and names flags as keywords."""
    def keyword(flag: re.Match[str]) -> str:
        name = _KEYWORDS.get(flag[1], flag[1].replace("-", "_"))
        if name in ("quick", "run", "all", "full"):
            return f"{name}=True"
        return f'{name}="{flag[2]}"' if flag[2] else f"`{name}`"

    message = re.sub(r"(?m)^.*--help.*$", "", message)
    message = re.sub(r"(?m)^(certichern: )?(error: )?(standard input:\d+:\d+: )?", "", message)
    # Advice on the plain form is of no use here.
    message = re.sub(r"(write )?'\w+:[^']*' or |, or a line such as '[^']*'", "", message)
    message = re.sub(r"'?certichern (chi|verify|segre|csm)\b'?", r"certichern.\1", message)
    flag = rf"(?<![\w/-])'?--([a-z][a-z-]*)(?:[ =]({_WORDS})\b)?'?"
    return re.sub(flag, keyword, message).strip()


def _object(text: str) -> dict[str, Any]:
    try:
        value = json.loads(text)
    except ValueError:
        return {}
    return value if isinstance(value, dict) else {}


def _failure(code: int, output: str, errors: str) -> CertichernError:
    details = _object(output)
    message = reworded(errors) or details.get("message") or f"certichern ended with code {code}"
    if "UnsupportedClassVersionError" in errors:
        return CertichernError("cannot run certichern: it needs Java 17 or later")
    kinds = {1: RejectedError, 2: BadInputError, 4: NoAnswerError}
    # A JVM that cannot start also ends with 1.
    started = not re.search("initialization of VM|Could not create the Java|^Error: ", errors)
    error = (kinds.get(code, CertichernError) if started else CertichernError)(message, code)
    error.details = details
    return error
