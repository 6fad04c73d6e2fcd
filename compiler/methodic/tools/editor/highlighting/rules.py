"""The patterns that colour a spec, in the dialect that Python and TextMate share.

Few words are reserved, so the others are keywords only where a row's name could not stand.
"""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from methodic.formula.functions import FUNCTIONS, TEXT_FUNCTIONS
from methodic.syntax.parser import RESERVED_WORDS
from methodic.tools.editor.vocabulary import COMBINERS, LINE_WORDS, WORD

Role = Literal[
    "comment", "text", "unit", "number", "keyword", "truth", "function", "declared",
    "designation", "operator", "mark", "plain",
]  # fmt: skip


class Colouring(NamedTuple):
    pattern: str
    roles: tuple[Role, ...]
    """One for each group of the pattern. The groups cover all that it matches."""


def _any_of(words: Iterable[str]) -> str:
    return rf"(?:{'|'.join(sorted(words))})(?![\w.'])"


_CALLED = (*FUNCTIONS, *TEXT_FUNCTIONS)
_GAP = r"[ \t]"
_NAME = rf"{WORD}(?:\.{WORD})*"
_TEXT = r'"(?:[^"\\\n]|\\.)*"'
_UNIT = r"\[[^\]\n]*\]"
_NUMBER = r"(?:\d+(?:[,_]\d{3}(?!\d)|_\d+)*(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?%?"
_DESIGNATION = WORD
_KIND = _any_of(("yes or no", "one of", "text", "date", "for each"))
_AFTER_HEAD = rf"{_GAP}*(?:{_TEXT}{_GAP}*)?(?:{_UNIT}{_GAP}*)?(?:=|{_KIND}|between )"
_DECLARING = _any_of(
    (
        "methodology",
        "part",
        "library",
        "input",
        "unit",
        "set",
        "table",
        "block",
        "example",
        "verify",
    )
)
_PHRASES = (
    "yes or no", "one of", "for each", "so that", "needed when", "warn unless",
    "round to", "starts at", "in pass", "expect from", "times as", "rises with", "falls with",
    "(?:below|above|outside) (?:refuse|hold|extend)", "solve together", "room for",
    "fixed length",
    f"(?:{'|'.join(COMBINERS)}) (?:of|for)",
)  # fmt: skip
_JOINERS = (
    "also", "as", "between", "from", "in", "misprinted", "previous", "solve", "to", "unexplained",
    "when", "where", "with", "within", "misread", "seek",
)  # fmt: skip
_OPERATORS = _any_of(word for word in RESERVED_WORDS if word not in ("yes", "no"))

RULES = (
    Colouring(rf"^({_GAP}*)(>)(.*)", ("plain", "mark", "text")),
    Colouring(r"(#.*)", ("comment",)),
    Colouring(f"({_TEXT})", ("text",)),
    Colouring(f"({_UNIT})", ("unit",)),
    Colouring(
        rf"^({_GAP}*)(input{_GAP}+table)({_GAP}+)(?!{_KIND})({_NAME})",
        ("plain", "keyword", "plain", "declared"),
    ),
    Colouring(
        rf"^({_GAP}*)(input|verify)({_GAP}+)({_NAME})({_GAP}*\()({_DESIGNATION})(\))",
        ("plain", "keyword", "plain", "declared", "mark", "designation", "mark"),
    ),
    Colouring(
        rf"^({_GAP}*)({_NAME})({_GAP}+\()({_DESIGNATION})(\))(?={_AFTER_HEAD}|{_GAP}*(?:[\"\[]|$))",
        ("plain", "declared", "mark", "designation", "mark"),
    ),
    Colouring(rf"^({_GAP}*)({_NAME})(?={_AFTER_HEAD})", ("plain", "declared")),
    Colouring(
        rf"^({_GAP}*)({_DECLARING})({_GAP}+)({_NAME})", ("plain", "keyword", "plain", "declared")
    ),
    Colouring(rf"^({_GAP}*)({_any_of(_PHRASES)}|{_any_of(LINE_WORDS)})", ("plain", "keyword")),
    Colouring(f"({_any_of(_PHRASES)}|{_OPERATORS})", ("keyword",)),
    Colouring(rf"({_any_of(_JOINERS)})(?={_GAP}+(?!{_OPERATORS})-?[\w\"\[(])", ("keyword",)),
    Colouring(rf'(?<=[\d%\]"] )(assumed)(?={_GAP}*(?:$|#|within\b))', ("keyword",)),
    Colouring(
        rf"((?:text|date)(?={_GAP}*(?:=|\||for each))|(?<=\d )(?:decimal|digit|line)s?\b)",
        ("keyword",),
    ),
    Colouring(f"({_any_of(('yes', 'no'))})", ("truth",)),
    Colouring(rf"({_any_of(_CALLED)}(?=\()|{_any_of(('pi', 'π', 'blank'))})", ("function",)),
    Colouring(f"({_NAME})", ("plain",)),
    Colouring(rf"(\d{{4}}-\d\d-\d\d|⁻?[⁰¹²³⁴-⁹]+|{_NUMBER})", ("number",)),
    Colouring(r"([-+*/^<>=!≤≥≠]+)", ("operator",)),
    Colouring(r"([(),:|])", ("mark",)),
)
