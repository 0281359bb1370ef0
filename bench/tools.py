"""The programs that the benchmark needs, their versions, and the machine."""

import os
import platform
import re
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

from bench.ours import LAUNCHER
from bench.peers import PROGRAMS

VERSION_OPTIONS = {"M2": "--version", "Singular": "--dump-versiontuple", "msolve": "-V"}


class ToolError(Exception):
    """A program is missing, or failed outside a measurement."""


def output(command: Sequence[str], text: str = "") -> str:
    try:
        done = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
    except OSError as error:
        raise ToolError(f"cannot start {command[0]}: {error.strerror}") from error
    if done.returncode != 0:
        raise ToolError(f"{command[0]} failed:\n{done.stderr.strip()}")
    return done.stdout


def java_tool(name: str) -> str:
    """Returns a program of the JDK that the launcher uses."""
    home = os.environ.get("JAVA_HOME")
    return str(Path(home, "bin", name)) if home else name


def describe(peers: Sequence[str]) -> dict[str, str]:
    """Describes the machine. This also builds certichern, so that no measurement does."""
    programs = sorted({PROGRAMS[peer] for peer in peers if peer in PROGRAMS})
    for program in programs:
        if shutil.which(program) is None:
            raise ToolError(f"{program} is not installed; leave it out with --peers")
    if "msolve" in peers and shutil.which("msolve"):
        programs.append("msolve")
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    return {
        "Machine": f"{_processor()}, {os.cpu_count()} cores, {memory:.0f} GiB, {platform.system()}",
        "Load at the start": f"{os.getloadavg()[0]:.2f}",
        "certichern": output([LAUNCHER, "--version"]).splitlines()[0],
        "Java": output([java_tool("java"), "--version"]).splitlines()[0],
        "JAVA_OPTS": os.environ.get("JAVA_OPTS") or "none",
        **{program: output([program, VERSION_OPTIONS[program]]).strip() for program in programs},
    }


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return found[1] if found else platform.machine()
