"""A function for each command of the program."""

from __future__ import annotations

import os
import sys
import tempfile
import warnings
from fractions import Fraction
from importlib import util
from pathlib import Path
from typing import Any, Union

from . import _problem, _sage, _sympy
from ._polynomials import Terms
from ._program import flags, reworded, run, run_json
from ._result import CLASSES, INVARIANTS, Explanation, Result, terms
from ._statement import Statement

Certificate = Union[Result, bytes, str, "os.PathLike[str]"]

_SEARCH = ("quick", "time_limit", "seed", "certificate", "threads", "method", "all", "error",
           "bound", "field", "prime", "trials", "cross_check")
_VERDICTS = (0, 1, 3)  # For commands that compare, a refuted claim is an answer.


def csm(ideal: Any, variables: Any = None, **options: Any) -> Result:
    """Returns c_SM of V(ideal) without V(minus), pushed forward to the ambient space.

    Args:
        ideal: polynomials or equations over Q, of SymPy or Sage; an ideal, a space, a subscheme or
            a curve of Sage; or the `pathlib.Path` of a file in any dialect.
        variables: the coordinates, where `ideal` has none of its own. In groups, such as
            ``[(x0, x1), (y0, y1)]``, they are those of a product of projective spaces.

    Keyword Args:
        space: "projective", "affine" or "torus"; by default the object's own, or projective.
        grading, ample: a toric variety, by a degree for each variable and an ample class.
        minus: polynomials whose common zeros are removed; none removes nothing.
        general: the degrees of general forms that are further equations.
        quick: ask for trials only, and no proof.
        time_limit: seconds after which the best answer known is given, with its true status.
        seed: repeats a run.
        certificate: where it goes; by default under certificates/ in the current folder.
        in_memory: keep the certificate in the result, and write no file.
        threads, method, all, error, bound, field, prime, trials, cross_check: as the flags.
        format, name, set, run: for a file, as --format, --ideal, --set (a dict) and --run.

    Raises:
        ValueError: for what is not a polynomial over Q in the variables.
        CertichernError: if the program is missing, refuses the input, or finds no answer.
    """
    return _compute("csm", "csm", ideal, variables, options)


def euler(ideal: Any, variables: Any = None, **options: Any) -> Result:
    """Returns the Euler characteristic, with c_SM as `coefficients`. `chi` is often faster."""
    return _compute("euler", "euler", ideal, variables, options)


def chi(ideal: Any, variables: Any = None, **options: Any) -> Result:
    """Returns the Euler characteristic alone, by any route. See `csm`."""
    return _compute("chi", "euler", ideal, variables, options)


def segre(ideal: Any, variables: Any = None, **options: Any) -> Result:
    """Returns the Segre class in the ambient space, or in the subvariety `inside`. See `csm`."""
    return _compute("segre", "segre", ideal, variables, options)


def degrees(ideal: Any, variables: Any = None, **options: Any) -> Result:
    """Returns the projective degrees, with the Segre class as `coefficients`. See `csm`."""
    return _compute("degrees", "degrees", ideal, variables, options)


def mather(ideal: Any, variables: Any = None, **options: Any) -> Result:
    """Returns the Chern-Mather class; `details` has the polar degrees. See `csm`."""
    return _compute("mather", "mather", ideal, variables, options)


def ed_degree(ideal: Any, variables: Any = None, **options: Any) -> Result:
    """Returns the generic Euclidean distance degree. See `csm`."""
    return _compute("ed-degree", "ed_degree", ideal, variables, options)


def multiplicity(ideal: Any, variables: Any = None, **options: Any) -> Result:
    """Returns the multiplicity at `point`, a list of rational coordinates. See `csm`."""
    return _compute("multiplicity", "multiplicity", ideal, variables, options)


def obstruction(ideal: Any, variables: Any = None, **options: Any) -> Result:
    """Returns the local Euler obstruction at `point`. See `multiplicity`."""
    return _compute("obstruction", "euler_obstruction", ideal, variables, options)


def ml_degree(ideal: Any, variables: Any = None, **options: Any) -> Result:
    """Returns the maximum likelihood degree, in a torus or of a projective model. See `csm`."""
    return _compute("ml-degree", "ml_degree", ideal, variables, options)


def verify(
    certificate: Certificate, ideal: Any = None, variables: Any = None, **options: Any
) -> Result:
    """Checks a certificate, and returns what it proves. Look at its `status` and `statement`.

    Args:
        certificate: a result, a path, or the bytes of a certificate.
        ideal, variables: as for `csm`; the certificate must then be about this problem.

    Keyword Args:
        time_limit: seconds after which to give up.
        limit: a dict that changes limits of the checker.

    Raises:
        RejectedError: if the checker rejects the certificate, or it is about another problem.
    """
    path, content = _located(certificate)
    problem = None if ideal is None else _problem.take(ideal, variables, options)
    arguments = ["verify", *_flags(options, "time_limit", "limit")]
    if problem is None:
        details = run_json([*arguments, str(path or "-")], content or b"")
    elif path is not None or problem.source != "-":
        arguments += [f"--input={problem.source}", *problem.flags, str(path or "-")]
        details = run_json(arguments, content or problem.text)
    else:
        # Standard input can carry only one of the two.
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "problem.json")
            file.write_bytes(problem.text)
            details = run_json([*arguments, f"--input={file}", "-"], content or b"")
    known = [key for key in INVARIANTS if key in details]
    if isinstance(certificate, Result) and (certificate.invariant in known or not known):
        known = [certificate.invariant]
    return _result(known[0] if known else "", details, problem, path, content)


def explain(certificate: Certificate, format: str = "text", **options: Any) -> Explanation:
    """Checks a certificate, and returns its proof as "text", "latex", "appendix" or "html".

    Takes the `time_limit` and `limit` of `verify`; with ``full=True`` no step is abridged.
    """
    path, content = _located(certificate)
    arguments = [f"--format={format}", *_flags(options, "full", "time_limit", "limit")]
    explanation = Explanation(run(["explain", *arguments, str(path or "-")], content or b""))
    explanation.format_name = format
    return explanation


def validate(ideal: Any, variables: Any = None, **options: Any) -> dict[str, Any]:
    """Confirms or refutes a claim, such as ``euler=3`` or ``tool="singular"``.

    Other keywords are the command's flags. Returns its JSON output, also for a refuted claim.
    """
    for key in set(CLASSES) & set(options):
        claim = options[key]
        options[key] = str(list(claim) if isinstance(claim, (list, tuple)) else claim)
    return _report("validate", ideal, variables, options)


def experiment(ideal: Any, variables: Any = None, **options: Any) -> dict[str, Any]:
    """Counts wrong trials. Keywords are the command's flags; returns its JSON output."""
    return _report("experiment", ideal, variables, options)


def corpus(action: str, *paths: str | os.PathLike[str], **options: Any) -> dict[str, Any]:
    """Does "run", "verify" or "merge" on collections of cases, and returns the JSON report."""
    arguments = ["corpus", action, *(os.path.abspath(path) for path in paths), *flags(options)]
    return run_json(arguments, answers=(*_VERDICTS, 4))


def _report(command: str, ideal: Any, variables: Any, options: dict[str, Any]) -> dict[str, Any]:
    problem = _problem.take(ideal, variables, options)
    arguments = [command, problem.source, *problem.flags, *flags(options)]
    return run_json(arguments, problem.text, _VERDICTS)


def _flags(options: dict[str, Any], *allowed: str) -> list[str]:
    for key in options:
        if key not in allowed:
            raise TypeError(f"unexpected keyword argument {key!r}")
    return flags(options)


def _located(certificate: Certificate) -> tuple[Path | None, bytes | None]:
    if isinstance(certificate, Result):
        return certificate.certificate, certificate.certificate_bytes
    if isinstance(certificate, bytes):
        return None, certificate
    return Path(certificate).absolute(), None


def _compute(
    command: str, invariant: str, ideal: Any, variables: Any, options: dict[str, Any]
) -> Result:
    problem = _problem.take(ideal, variables, options)
    in_memory = bool(options.pop("in_memory", False))
    if in_memory and options.get("certificate") is not None:
        raise ValueError("give `certificate` or `in_memory`, not both")
    options["quick"] = bool(options.get("quick"))
    arguments = [command, problem.source, *problem.flags, *_flags(options, *_SEARCH)]
    details = run_json(arguments + ["--inline-certificate"] * in_memory, problem.text)
    for warning in details.get("notes", []) + details.get("warnings", []):
        warnings.warn(reworded(warning), stacklevel=3)
    text = details.pop("certificate_text", None)
    path = None if details.get("certificate") is None else Path(details["certificate"]).absolute()
    return _result(invariant, details, problem, path, None if text is None else text.encode())


def _result(
    invariant: str,
    details: dict[str, Any],
    problem: _problem.Problem | None,
    path: Path | None,
    content: bytes | None,
) -> Result:
    statement = Statement.of(details["statement"], problem.renamed if problem else {})
    value = details.get(invariant)
    beside = {"euler": "csm", "degrees": "segre", "ed_degree": "mather"}.get(invariant, invariant)
    coefficients = details.get(beside, []) if beside in CLASSES else []
    if invariant in CLASSES and value is not None:
        has_objects = problem is not None and problem.source == "-"
        uses_sage = problem.uses_sage if problem and has_objects else "sage.all" in sys.modules
        if uses_sage or util.find_spec("sympy"):
            rank = len(statement.grading[0]) if statement.grading else 0
            letters = [f"h{k + 1}" for k in range(rank)] or ["h"]
            make = _sage.chow_class if uses_sage else _sympy.chow_class
            value = make(_exponents(value, letters), letters, statement)
    return Result(
        value, coefficients, details["status"], path, details, statement, invariant, content)


def _exponents(coefficients: Any, letters: list[str]) -> Terms:
    found: Terms = {}
    for monomial, c in terms(coefficients).items():
        powers = dict(factor.partition("^")[::2] for factor in monomial.split("*"))
        found[tuple(int(powers.get(h, 0) or h in powers) for h in letters)] = Fraction(c)
    return found
