"""The names of variables. No Unicode table is asked, so every Python reads them alike."""

import re

NOT_WIDE = (r"\x00-\xa9\xab-\xb4\xb6-\xb9\xbb-\xbf\xd7\xf7\u0300-\u036f\u2000-\u206f\u2190-\u2bff"
            r"\u3000-\u3004\ud800-\uf8ff\ufe00-\ufe6f\ufeff\ufff0-\uffff\U000e0000-\U0010ffff")
NAME = re.compile(f"(?![0-9_])(?:[A-Za-z0-9_]|[^{NOT_WIDE}])++")
LOOK_ALIKE = re.compile(r"[^ -~\xc0-\u0130\u0132-\u0148\u014a-\u017fΓΔΘΛΞΠΣΦΨΩα-ξπ-ω]")


def shown(text: str) -> str:
    """The text, with a code point for each letter that could pass for another sign."""
    return LOOK_ALIKE.sub(lambda match: f"<U+{ord(match[0]):04X}>", text)
