#!/usr/bin/env python3
"""Joins the modules of `checker` into certichern_check.py, the one file that users get.

    python3 bundle_checker.py           writes the file
    python3 bundle_checker.py --check   fails if the file is not what would be written

Each module becomes a section, after those that it imports. All share one namespace, so two modules
may not define the same name, and an import may not rename.
"""

import ast
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent / "checker"
TARGET = PACKAGE.with_name("certichern_check.py")


def defined_names(statement: ast.stmt) -> list[str]:
    if isinstance(statement, (ast.FunctionDef, ast.ClassDef)):
        return [statement.name]
    if isinstance(statement, (ast.Assign, ast.AnnAssign)):
        targets = statement.targets if isinstance(statement, ast.Assign) else [statement.target]
        return [node.id for target in targets for node in ast.walk(target)
                if isinstance(node, ast.Name)]
    return []


class Bundle:
    def __init__(self, package: Path) -> None:
        self.package = package
        self.modules: set[str] = set()  # Of the standard library, imported whole.
        self.members: dict[str, set[str]] = {}
        self.origins: dict[str, str] = {}
        self.sections: dict[Path, str] = {}

    def claim(self, name: str, origin: str) -> None:
        if self.origins.setdefault(name, origin) != origin:
            raise SystemExit(f"{name} comes from both {self.origins[name]} and {origin}")

    def follow(self, path: Path, statement: ast.Import | ast.ImportFrom) -> None:
        names = [alias.name for alias in statement.names]
        if any(alias.asname for alias in statement.names):
            raise SystemExit(f"{path}:{statement.lineno}: an import renames")
        if isinstance(statement, ast.Import):
            self.modules.update(names)
            for name in names:
                self.claim(name, "the standard library")
        elif statement.level:
            parts = str(statement.module).split(".")
            self.add(path.parents[statement.level - 1].joinpath(*parts).with_suffix(".py"))
        else:
            self.members.setdefault(str(statement.module), set()).update(names)
            for name in names:
                self.claim(name, str(statement.module))

    def add(self, path: Path) -> None:
        if path in self.sections:
            return
        title = path.relative_to(self.package).as_posix()
        text = path.read_text(encoding="utf-8")
        tree = ast.parse(text)
        head = tree.body[0].end_lineno
        for statement in tree.body:
            if isinstance(statement, (ast.Import, ast.ImportFrom)):
                self.follow(path, statement)
                head = statement.end_lineno
            for name in defined_names(statement):
                self.claim(name, title)
        lines = [f"{'-' * 64} {title}", *(ast.get_docstring(tree) or "").splitlines()]
        comment = "\n".join(f"# {line}".rstrip() for line in lines)
        self.sections[path] = f"{comment}\n" + "".join(text.splitlines(keepends=True)[head:])

    def text(self) -> str:
        self.add(self.package / "__main__.py")
        imports = [f"import {name}" for name in sorted(self.modules)]
        imports += [f"from {module} import {', '.join(sorted(names))}"
                    for module, names in sorted(self.members.items())]
        head = ["#!/usr/bin/env python3",
                "# Written by bundle_checker.py from the folder checker. Make changes there.",
                (self.package / "__init__.py").read_text(encoding="utf-8"), *imports, ""]
        return "\n\n".join(["\n".join(head), *self.sections.values()])


def main(arguments: list[str]) -> None:
    text = Bundle(PACKAGE).text()
    if not arguments:
        TARGET.write_text(text, encoding="utf-8")
    elif arguments != ["--check"]:
        raise SystemExit(__doc__)
    elif TARGET.read_text(encoding="utf-8") != text:
        raise SystemExit(f"{TARGET.name} is out of date: run {Path(__file__).name}")


if __name__ == "__main__":
    main(sys.argv[1:])
