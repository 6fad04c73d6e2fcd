"""Splits a line into tokens, one at a time, as a parser asks for them."""

import re
from collections.abc import Callable
from typing import Any, Self, TypeVar

from methodic.diagnostics import Span
from methodic.syntax import tree
from methodic.syntax.outline import Line

T = TypeVar("T")

RESERVED_WORDS = (
    "and", "or", "not", "if", "then", "else", "is", "of", "by", "cases", "otherwise", "yes", "no",
)  # fmt: skip

NAME = r"[A-Za-z]\w*'*(?:\.[A-Za-z]\w*'*)*"
NUMBER = r"(?:(?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)|\d+(?:_\d+)*)(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?"
STRING = r'"(?:[^"\\\n]|\\.)*"'
UNIT = r"\[[^\]\n]*\]"
RELATIONS = {"==": "=", "<>": "!=", "≠": "!=", "≤": "<=", "≥": ">="}
"""The other ways to write a comparison, each with the usual one."""

TOKEN = re.compile(
    rf"\s*(?:(?P<name>{NAME})|(?P<number>{NUMBER})|(?P<string>{STRING})|(?P<unit>{UNIT})"
    r"|(?P<mark><=|>=|!=|<>|==|\S)|(?P<end>))"
)
_RESERVED = frozenset(RESERVED_WORDS)
_ESCAPE = re.compile(r'\\(["\\])')


class Unexpected(Exception):
    """The line cannot go on with its next token. The argument is what had to come, if known."""


class Tokens:
    """A place in a line. `kind` and `text` describe the next token.

    A kind is `name`, `number`, `string`, `unit` or `end`, or else the mark or reserved word itself.
    """

    def __init__(self, line: Line) -> None:
        self.line, self.code, self.first_word = line.span, line.code, line.first_word
        self._source, self._offset, _ = line.span
        self.kind = self.text = ""
        self.start = self.end = 0
        self.advance()

    def advance(self) -> Span:
        """Move on by one token, and give the place of the one that was passed."""
        passed = Span(self._source, self._offset + self.start, self._offset + self.end)
        match: Any = TOKEN.match(self.code, self.end)
        kind = match.lastgroup
        self.text = text = match[kind]
        self.kind = text if kind == "mark" or text in _RESERVED else kind
        self.start, self.end = match.span(kind)
        return passed

    def takes(self, text: str) -> bool:
        """Pass the next token if it is this word or mark."""
        return self.text == text and bool(self.advance())

    def expect(self, text: str) -> Span:
        if self.text != text:
            raise Unexpected(text)
        return self.advance()

    def after(self, *texts: str) -> Self:
        """Pass these words or marks, to read what follows them."""
        for text in texts:
            self.expect(text)
        return self

    def after_start(self, text: str) -> Self:
        """Pass a word even if no space follows it, as in `starts at0`."""
        if self.text.startswith(text):
            self.text, self.end = text, self.start + len(text)
        return self.after(text)

    def starts(self, pattern: re.Pattern[str]) -> bool:
        return bool(pattern.match(self.code, self.start))

    def word(self, *kinds: str) -> tree.Word:
        """The next token, which must be of one of these kinds, without its quotes or brackets."""
        kind, text = self.kind, self.text
        if kind not in kinds:
            raise Unexpected("")
        if kind == "string":
            text = _ESCAPE.sub(r"\1", text[1:-1]) if "\\" in text else text[1:-1]
        elif kind == "unit":
            text = text[1:-1].strip()
        return tree.Word(text, self.advance())

    def name(self) -> tree.Name:
        if self.kind != "name":
            raise Unexpected("")
        return tree.Name(self.text, self.advance())

    def quoted(self) -> str:
        """The quoted text that comes next, or "" if none does."""
        return self.word("string").text if self.kind == "string" else ""

    def listed(self, read: Callable[[], T]) -> tuple[T, ...]:
        """One or more things, with commas between them."""
        items = [read()]
        while self.takes(","):
            items.append(read())
        return tuple(items)
