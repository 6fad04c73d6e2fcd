"""Spaces the words of one statement, and indents the lines that continue it."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from methodic.diagnostics import Span
from methodic.syntax import tree
from methodic.syntax.outline import Line
from methodic.tools.editor.walking import walk
from methodic.units.currencies import SIGNS

INDENT = "  "

_TOKEN = re.compile(
    r"""
      "(?:[^"\\\n]|\\.)*"
    | \[[^\]\n]*\]
    | \d{4}-\d\d-\d\d(?![\w.])
    | ⁻?[⁰¹²³⁴-⁹]+
    | (?:(?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)|\d+(?:_\d+)*)(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?
    | (?:[^\W⁰¹²³⁴-⁹]|[.'])+
    | <= | >= | != | <> | ==
    | \S
    """,
    re.VERBOSE,
)
_SPELLINGS = {"==": "=", "<>": "!=", "≠": "!=", "≤": "<=", "≥": ">="}
_JOINS_THE_NEXT = ("(", "^", *SIGNS)
_JOINS_THE_LAST = (")", "^", ",", ":", "%", *"⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Lexeme(NamedTuple):
    text: str
    start: int
    end: int


class Spacing:
    """Uses the tree to tell a sign from a subtraction, and a call from a designation."""

    def __init__(self, file: tree.File) -> None:
        self._joined: set[int] = set()
        """The ends of the words that no space follows."""
        self._as_typed: set[int] = set()
        """The places inside printed forms, which keep the report's spacing."""
        self._currency = file.header.currency and file.header.currency.span.start
        for node in walk(file):
            match node:
                case tree.Apply(name) | tree.Block(name) if _is_called(node):
                    self._joined.add(name.span.end)
                case tree.Use(target) if _is_called(node):
                    self._joined.add(target.span.end)
                case tree.Negate():
                    self._joined.add(node.span.start + 1)
                case tree.Number(digits=digits) if digits.startswith("-"):
                    self._joined.add(node.span.start + 1)
                case tree.Printed(formula):
                    self._as_typed.update(range(formula.span.start + 1, formula.span.end))

    def lines(self, line: Line) -> Iterator[str]:
        """Each written line of a statement, indented from the statement's own margin."""
        start = line.span.start
        opened: list[int] = []
        for number, code in enumerate(line.code.split("\n")):
            tokens = [
                Lexeme(_plain(match.group()), start + match.start(), start + match.end())
                for match in _TOKEN.finditer(code)
            ]
            start += len(code) + 1
            is_closing = bool(tokens) and tokens[0].text == ")"
            depth = len(set(opened[:-1] if is_closing else opened))
            # One step more, to stand apart from the lines that belong under the statement.
            yield INDENT * (depth and depth + 1) + self._spaced(tokens)
            for token in tokens:
                if token.text == "(":
                    opened.append(number)
                elif token.text == ")":
                    opened.pop()

    def _spaced(self, tokens: list[Lexeme]) -> str:
        pairs = pairwise(tokens)
        rest = (" " * self._has_space(last, token) + token.text for last, token in pairs)
        return "".join((tokens[0].text, *rest)) if tokens else ""

    def _has_space(self, last: Lexeme, token: Lexeme) -> bool:
        if token.start in self._as_typed:
            return token.start > last.end
        if last.end in self._joined or last.start == self._currency:
            return last.start == self._currency
        return last.text not in _JOINS_THE_NEXT and token.text[0] not in _JOINS_THE_LAST


def unit_text(text: str) -> str:
    return re.sub(r" ?([/^]) ?", r"\1", " ".join(text.split()))


def _plain(token: str) -> str:
    return f"[{unit_text(token[1:-1])}]" if token[0] == "[" else _SPELLINGS.get(token, token)


def _is_called(node: tree.Apply | tree.Block | tree.Use) -> bool:
    name: Span = (node.target if isinstance(node, tree.Use) else node.name).span
    return bool(re.match(r'[^\w"#]*\(', name.source.text[name.end : node.span.end]))
