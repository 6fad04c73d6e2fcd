"""Splits a file into logical lines, nested by their indentation."""

import re
from collections.abc import Iterator

from methodic import limits
from methodic.diagnostics import Slip, Source, Span
from methodic.syntax.characters import plain_line

_TAB_WIDTH = 4
_FIRST_WORD = re.compile(r"[A-Za-z]\w*")
_ROW_HEAD = re.compile(
    r"""\w+\s*(\(\w+'*\))?\s*("[^"]*")?\s*"""
    r"""((\[[^\]]*\]|yes\s+or\s+no|text)?\s*(=|for\s+each\b)|one\s+of\b)"""
)
_NEW_STATEMENT = re.compile(
    r"""(?:input|section|example|use|block|table|set|claim|repeat)\s+["\w]"""
    r"""|\w+\s*(?:\(\w+'*\))?\s*(?:"[^"]*")?\s*(?:\[[^\]]*\])?\s*="""
)


class Line:
    """One line of a spec. Inside parentheses it may run over several lines of the file."""

    def __init__(self, span: Span, code: str, bare: str, indent: int) -> None:
        self.span, self.indent = span, indent
        self.code = code
        """The span's text with plain characters, and with comments blanked."""
        self.bare = bare
        """The code with quoted texts blanked too."""
        self.first_word = word[0] if (word := _FIRST_WORD.match(code)) else ""
        self.is_row = bool(_ROW_HEAD.match(bare))
        """Whether it defines a row, even one that is called `note` or `table`."""
        self.keyword = "" if self.is_row else self.first_word
        self.children: list[Line] = []


def flattened(lines: list[Line]) -> list[Line]:
    """Lines and everything under them, for places where uneven indentation means nothing."""
    return [inner for line in lines for inner in (line, *flattened(line.children))]


def outline(source: Source) -> list[Line]:
    top: list[Line] = []
    open_lines: list[Line] = []
    unclosed = 0
    for line in _logical_lines(source):
        unclosed += line.bare.count("(") > line.bare.count(")") and not line.bare.startswith("|")
        if unclosed > limits.ERRORS:
            message = f"more than {limits.ERRORS} lines have a `(` that is never closed"
            raise Slip("limit", message, line.span, "Is this file a spec?")
        while open_lines and open_lines[-1].indent >= line.indent:
            open_lines.pop()
        if open_lines and open_lines[-1].code.startswith("|"):
            open_lines.pop()
        if len(top) > limits.ROWS:
            raise Slip("limit", f"the file has more than {limits.ROWS:,} rows", line.span)
        (open_lines[-1].children if open_lines else top).append(line)
        open_lines.append(line)
        if len(open_lines) > limits.INDENT_DEPTH:
            message = f"lines are nested more than {limits.INDENT_DEPTH} deep"
            raise Slip("limit", message, line.span, "Move the inner choices to rows.")
    return top


def _logical_lines(source: Source) -> Iterator[Line]:
    written = source.text.split("\n")
    if len(written) > limits.LINES:
        message = f"the file has more than {limits.LINES:,} lines"
        raise Slip("limit", message, Span(source, 0, 0), "Split it into parts.")
    for start, text in zip(source.line_starts, written, strict=True):
        if len(text) > limits.LINE_CHARACTERS:
            message = f"the line is longer than {limits.LINE_CHARACTERS:,} characters"
            span = Span(source, start, start + 1)
            raise Slip("limit", message, span, "Split its formula into several rows.")
    plain = [plain_line(text) for text in written]
    index = 0
    while index < len(written):
        first, index = index, _end_of_statement(plain, index)
        code, bare = plain[first]
        if index > first + 1:
            code, bare = map("\n".join, zip(*plain[first:index], strict=True))
        if code := code.rstrip():
            start, margin = source.line_starts[first], len(code) - len(code.lstrip())
            span = Span(source, start + margin, start + len(code))
            indent = len(written[first][:margin].expandtabs(_TAB_WIDTH))
            yield Line(span, code[margin:], bare[margin:].rstrip(), indent)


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
