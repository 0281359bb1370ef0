"""Builds the wheel: the Python package, the program's jar, and the Python checker (PEP 517)."""

from __future__ import annotations

import base64
import hashlib
import io
import subprocess
import tarfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
PYTHON = ROOT / "src/main/python"
SOURCES = ("pyproject.toml", "pom.xml", "certichern", "LICENSE", "README.md", ".mvn", "src/main",
           "src/wheel")


def _pom(name: str) -> str:
    return ElementTree.parse(ROOT / "pom.xml").findtext("{*}" + name, "")


def _metadata() -> bytes:
    return (f"Metadata-Version: 2.1\nName: certichern\nVersion: {_pom('version')}\n"
            f"Summary: {_pom('description')}\nLicense: Apache-2.0\nRequires-Python: >=3.9\n"
            "Requires-External: java (>=17)\n").encode()


def _jar() -> bytes:
    # The launcher builds the jar if the sources have changed, and says what it lacks for that.
    if subprocess.call(["bash", str(ROOT / "certichern"), "--version"]) != 0:
        raise SystemExit("certichern: cannot build the jar for the wheel")
    return (ROOT / "target/launcher/certichern.jar").read_bytes()


def _record(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    stem = f"certichern-{_pom('version')}"
    info = f"{stem}.dist-info"
    modules = [*sorted(PYTHON.glob("certichern/*.py")), PYTHON / "certichern/py.typed",
               PYTHON / "certichern_check.py"]
    files = {path.relative_to(PYTHON).as_posix(): path.read_bytes() for path in modules}
    files["certichern/certichern.jar"] = _jar()
    files[f"{info}/LICENSE"] = (ROOT / "LICENSE").read_bytes()
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/WHEEL"] = (
        b"Wheel-Version: 1.0\nGenerator: certichern\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
    files[f"{info}/entry_points.txt"] = (
        b"[console_scripts]\ncertichern = certichern.__main__:main\n")
    records = "".join(_record(name, content) for name, content in files.items())
    files[f"{info}/RECORD"] = f"{records}{info}/RECORD,,\n".encode()
    wheel = f"{stem}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem = f"certichern-{_pom('version')}"
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive:
        for name in SOURCES:
            archive.add(ROOT / name, f"{stem}/{name}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        entry = tarfile.TarInfo(f"{stem}/PKG-INFO")
        entry.size = len(_metadata())
        archive.addfile(entry, io.BytesIO(_metadata()))
    return f"{stem}.tar.gz"
