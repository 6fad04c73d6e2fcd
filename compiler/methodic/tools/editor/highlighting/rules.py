"""The patterns that colour a spec, in the dialect that Python and TextMate share.

Few words are reserved, so the others are keywords only where a row's name could not stand.
"""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from methodic.formula.functions import FUNCTIONS
from methodic.syntax.parser import RESERVED_WORDS
from methodic.tools.editor.vocabulary import LINE_WORDS

Role = Literal[
    "comment", "text", "unit", "number", "keyword", "truth", "function", "declared",
    "designation", "operator", "mark", "plain",
]  # fmt: skip


class Rule(NamedTuple):
    pattern: str
    roles: tuple[Role, ...]
    """One for each group of the pattern. The groups cover all that it matches."""


def _any_of(words: Iterable[str]) -> str:
    return rf"(?:{'|'.join(sorted(words))})(?![\w.'])"


_GAP = r"[ \t]"
_NAME = r"[A-Za-z]\w*'*(?:\.[A-Za-z]\w*'*)*"
_TEXT = r'"(?:[^"\\\n]|\\.)*"'
_UNIT = r"\[[^\]\n]*\]"
_NUMBER = r"(?:\d+(?:[,_]\d{3}(?!\d)|_\d+)*(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?%?"
_DESIGNATION = r"[A-Za-z]\w*'*"
_KIND = _any_of(("yes or no", "one of", "text", "for each"))
_AFTER_HEAD = rf"{_GAP}*(?:{_TEXT}{_GAP}*)?(?:{_UNIT}{_GAP}*)?(?:=|{_KIND})"
_DECLARING = _any_of(
    ("methodology", "part", "library", "input", "unit", "set", "table", "block", "example")
)
_PHRASES = (
    "yes or no", "one of", "for each", "sum of", "sum for", "so that", "needed when", "warn unless",
    "round to", "starts at", "in pass", "expect from", "times as", "rises with", "falls with",
    "(?:below|above|outside) (?:refuse|hold|extend)",
)  # fmt: skip
_JOINERS = (
    "also", "as", "between", "from", "in", "misprinted", "previous", "solve", "to", "unexplained",
    "when", "where", "with", "within",
)  # fmt: skip
_OPERATORS = _any_of(word for word in RESERVED_WORDS if word not in ("yes", "no"))

RULES = (
    Rule(r"(#.*)", ("comment",)),
    Rule(f"({_TEXT})", ("text",)),
    Rule(f"({_UNIT})", ("unit",)),
    Rule(
        rf"^({_GAP}*)(input)({_GAP}+)({_NAME})({_GAP}*\()({_DESIGNATION})(\))",
        ("plain", "keyword", "plain", "declared", "mark", "designation", "mark"),
    ),
    Rule(
        rf"^({_GAP}*)({_NAME})({_GAP}+\()({_DESIGNATION})(\))(?={_AFTER_HEAD}|{_GAP}*(?:[\"\[]|$))",
        ("plain", "declared", "mark", "designation", "mark"),
    ),
    Rule(rf"^({_GAP}*)({_NAME})(?={_AFTER_HEAD})", ("plain", "declared")),
    Rule(rf"^({_GAP}*)({_DECLARING})({_GAP}+)({_NAME})", ("plain", "keyword", "plain", "declared")),
    Rule(rf"^({_GAP}*)({_any_of(_PHRASES)}|{_any_of(LINE_WORDS)})", ("plain", "keyword")),
    Rule(f"({_any_of(_PHRASES)}|{_OPERATORS})", ("keyword",)),
    Rule(rf"({_any_of(_JOINERS)})(?={_GAP}+(?!{_OPERATORS})-?[\w\"\[(])", ("keyword",)),
    Rule(rf'(?<=[\d%\]"] )(assumed)(?={_GAP}*(?:$|#|within\b))', ("keyword",)),
    Rule(rf"(text(?={_GAP}*=)|(?<=\d )decimals?\b)", ("keyword",)),
    Rule(f"({_any_of(('yes', 'no'))})", ("truth",)),
    Rule(rf"({_any_of(FUNCTIONS)}(?=\()|{_any_of(('pi',))})", ("function",)),
    Rule(f"({_NAME})", ("plain",)),
    Rule(f"({_NUMBER})", ("number",)),
    Rule(r"([-+*/^<>=!≤≥≠]+)", ("operator",)),
    Rule(r"([(),:|])", ("mark",)),
)
