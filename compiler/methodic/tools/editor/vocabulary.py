"""The language's words: what a name is, and how a line may start under each other line."""

from collections.abc import Iterable

from methodic.syntax.rows import ATTRIBUTES
from methodic.syntax.statements import FILE_KINDS, HEADER_LINES, STATEMENT_WORDS

WORD = r"[^\W\d_⁰¹²³⁴-⁹](?:[^\W⁰¹²³⁴-⁹]|')*"
"""The pattern of a name without dots, or of a designation."""
COMBINERS = ("sum", "min", "max", "mean", "product", "count")

_IN_FULL = {
    "warn": "warn unless",
    "needed": "needed when",
    "round": "round to",
    "starts": "starts at",
    "empirical": "empirical with",
    "room": "room for",
    "fixed": "fixed length",
}


def _in_full(words: Iterable[str]) -> tuple[str, ...]:
    return tuple(_IN_FULL.get(word, word) for word in words)


AT_THE_MARGIN = (*STATEMENT_WORDS, "input table", "solve together", *FILE_KINDS)
UNDER_A_ROW = _in_full(ATTRIBUTES)
_IN_A_BODY = ("input", "section", "use", "repeat", "claim", "verify", "set", "solve together")
UNDER: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(FILE_KINDS, _in_full(HEADER_LINES)),
    "section": ("needed when", "note"),
    "table": (
        "step", "interpolate", "exact", "below", "above", "outside", "from", "note", "assumed",
        "corrected", "grid", "log",
    ),
    "block": _IN_A_BODY,
    "repeat": (*_IN_A_BODY, "in pass"),
    "solve": ("so that",),
    "use": ("omit",),
    "claim": ("refuted",),
    "example": ("given", "hold", "expect", "expect from", "like", "within", "note", "assumed"),
}  # fmt: skip

LINE_WORDS = frozenset(
    phrase.split()[0]
    for phrases in (AT_THE_MARGIN, UNDER_A_ROW, *UNDER.values())
    for phrase in phrases
)
