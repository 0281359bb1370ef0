"""Our side of the sections that time a Gröbner basis alone."""

import statistics

from bench import scripts
from bench.cases import ROOT, Case
from bench.measurement import Measurement
from bench.ours import JAR
from bench.session import Session
from bench.tables import seconds
from bench.tools import java_tool, output

SOURCES = ROOT / "src/test/java"
DRIVER = "org.certichern.bench.SliceDriver"


def compile_driver(session: Session) -> tuple[str, ...]:
    """Compiles the driver against the launcher's jar, and returns the command that starts it."""
    classes = session.stopwatch.folder / "classes"
    if not classes.exists():
        output([java_tool("javac"), "-proc:none", "-encoding", "UTF-8", "-cp", JAR,
                "-d", str(classes), "-sourcepath", str(SOURCES),
                str(SOURCES / f"{DRIVER.replace('.', '/')}.java")])
    return (java_tool("java"), "-Xmx8g", "-XX:+UseSerialGC", "-cp", f"{JAR}:{classes}", DRIVER)


def draw(session: Session, java: tuple[str, ...], case: Case, dimension: int, prime: int) -> str:
    """Returns a square system in x0, x1, ..., one equation a line."""
    return output([*java, "draw", str(prime), str(dimension), str(session.settings.seed)],
                  case.problem())


def basis_seconds(measurement: Measurement) -> float:
    """Returns the time that a script gives for the basis alone."""
    answers = (scripts.answer(run.output) for run in measurement.runs)
    return statistics.median(answer[1] / 1000 for answer in answers if answer)


def times(measurement: Measurement | None) -> str:
    inner = f" ({basis_seconds(measurement):.2f})" if measurement and measurement.right else ""
    return seconds(measurement) + inner
