"""Proved characteristic classes and Euler characteristics for SymPy and Sage.

    >>> from sympy.abc import x, y, z
    >>> result = csm([y**2*z - x**3 - x**2*z], [x, y, z])
    >>> result.value, result.status
    (h**2 + 3*h, 'proved')

`csm` describes the arguments that all commands share. SymPy or Sage is imported only when a
command is given their objects.
"""

from ._commands import (chi, corpus, csm, degrees, ed_degree, euler, experiment, explain, mather,
                        ml_degree, multiplicity, obstruction, segre, validate, verify)
from ._program import BadInputError, CertichernError, NoAnswerError, RejectedError
from ._result import Explanation, Result
from ._statement import Statement

__all__ = [
    "BadInputError", "CertichernError", "Explanation", "NoAnswerError", "RejectedError", "Result",
    "Statement", "chi", "corpus", "csm", "degrees", "ed_degree", "euler", "experiment", "explain",
    "mather", "ml_degree", "multiplicity", "obstruction", "segre", "validate", "verify",
]
