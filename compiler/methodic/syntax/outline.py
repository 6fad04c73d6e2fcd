"""Splits a file into logical lines, nested by their indentation."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from methodic import limits
from methodic.diagnostics import Slip, Source, Span
from methodic.syntax.characters import plain_line

_TAB_WIDTH = 4
_FIRST_WORD = re.compile(r"[^\W\d_]\w*")
_ROW_HEAD = re.compile(
    r"""\w+\s*(\([\w']+\))?\s*("[^"]*")?\s*(\[[^\]]*\]|yes\s+or\s+no|text|date)?\s*(=|for\s+each\b)"""
    r"""|\w+\s*(\([\w']+\))?\s*("[^"]*")?\s*one\s+of\b"""
)
_NEW_STATEMENT = re.compile(
    r"""(?:input|verify|section|example|use|block|table|set|claim|repeat)\s+["\w]"""
    r"""|\w+\s*(?:\([\w']+\))?\s*(?:"[^"]*")?\s*(?:\[[^\]]*\])?\s*="""
)


@dataclass(eq=False, slots=True)
class Line:
    """One statement's text, which may run over several lines inside parentheses."""

    span: Span
    code: str
    """The span's text with plain characters, and with comments blanked."""
    bare: str
    """The code with quoted texts blanked too."""
    indent: int
    children: list[Line] = field(default_factory=list)
    first_word: str = field(init=False)
    is_row: bool = field(init=False)
    """Whether it defines a row, even if its name is a word such as `note` or `table`."""

    def __post_init__(self) -> None:
        self.first_word = word[0] if (word := _FIRST_WORD.match(self.code)) else ""
        self.is_row = bool(_ROW_HEAD.match(self.bare))

    @property
    def end(self) -> int:
        """Where the last line under it ends."""
        return self.children[-1].end if self.children else self.span.end


def outline(source: Source) -> list[Line]:
    top: list[Line] = []
    open_lines: list[Line] = []
    unclosed = 0
    for line in _logical_lines(source):
        unclosed += line.bare.count("(") > line.bare.count(")") and not line.bare.startswith("|")
        if unclosed > limits.ERRORS:
            message = f"more than {limits.ERRORS} lines have a `(` that is never closed"
            raise Slip("limit", message, line.span, hint="Is this file a spec?")
        while open_lines and open_lines[-1].indent >= line.indent:
            open_lines.pop()
        if open_lines and open_lines[-1].code.startswith(("|", ">")):
            open_lines.pop()
        if len(top) > limits.ROWS:
            raise Slip("limit", f"the file has more than {limits.ROWS:,} rows", line.span)
        (open_lines[-1].children if open_lines else top).append(line)
        open_lines.append(line)
        if len(open_lines) > limits.INDENT_DEPTH:
            message = f"lines are nested more than {limits.INDENT_DEPTH} deep"
            raise Slip("limit", message, line.span, hint="Move the inner choices to rows.")
    return top


def _logical_lines(source: Source) -> Iterator[Line]:
    written = source.text.split("\n")
    if len(written) > limits.LINES:
        message = f"the file has more than {limits.LINES:,} lines"
        raise Slip("limit", message, Span(source, 0, 0), hint="Split it into parts.")
    for start, text in zip(source.line_starts, written, strict=True):
        if len(text) > limits.LINE_CHARACTERS:
            message = f"the line is longer than {limits.LINE_CHARACTERS:,} characters"
            span = Span(source, start, start + 1)
            raise Slip("limit", message, span, hint="Split its formula into several rows.")
    plain = [plain_line(text) for text in written]
    index = 0
    while index < len(written):
        if written[index].lstrip().startswith(">"):
            # Prose keeps its `#`, its quotes and its brackets.
            text = written[index].rstrip()
            plain[index] = text, text[: text.index(">") + 1].ljust(len(text), ">")
        first, index = index, _end_of_statement(plain, index)
        code, bare = (
            plain[first]
            if index == first + 1
            else map("\n".join, zip(*plain[first:index], strict=True))
        )
        if not (code := code.rstrip()):
            continue
        margin = len(code) - len(code.lstrip())
        start = source.line_starts[first]
        yield Line(
            Span(source, start + margin, start + len(code)),
            code[margin:],
            bare[margin:].rstrip(),
            len(written[first][:margin].expandtabs(_TAB_WIDTH)),
        )


def _end_of_statement(plain: list[tuple[str, str]], first: int) -> int:
    """The index after a statement's last line. One whose bracket never closes ends at once."""
    bare = plain[first][1]
    depth, length = bare.count("(") - bare.count(")"), len(bare)
    if depth <= 0 or bare.lstrip().startswith("|"):
        return first + 1
    margin = len(bare) - len(bare.lstrip())
    for index in range(first + 1, min(first + limits.FORMULA_LINES, len(plain))):
        bare = plain[index][1]
        length += len(bare) + 1
        outdented = len(bare) - len(bare.lstrip()) <= margin
        if length > limits.LINE_CHARACTERS or (outdented and _NEW_STATEMENT.match(bare.lstrip())):
            break
        depth += bare.count("(") - bare.count(")")
        if depth <= 0:
            return index + 1
    return first + 1
