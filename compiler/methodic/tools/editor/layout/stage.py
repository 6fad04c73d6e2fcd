"""Lays out a whole file, and makes sure that it still says the same."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from methodic.diagnostics import Diagnostic, Slip, Source, Span, has_errors
from methodic.syntax import tree
from methodic.syntax.characters import plain_line
from methodic.syntax.encoding import refuse_misread
from methodic.syntax.outline import Line, outline
from methodic.syntax.statements import parse
from methodic.tools.editor.layout.meaning import meaning
from methodic.tools.editor.layout.nesting import Placed, placed, placed_as_typed
from methodic.tools.editor.layout.spacing import INDENT, Spacing
from methodic.tools.editor.layout.tables import aligned

_SET_APART = (
    tree.Header | tree.Section | tree.Table | tree.Block | tree.Repeat | tree.Example | tree.System
)


class LaidOut(NamedTuple):
    text: str | None
    """None if the diagnostics say why the file must stay as it is."""
    diagnostics: tuple[Diagnostic, ...] = ()


def lay_out(path: str, content: bytes) -> LaidOut:
    file, diagnostics = parse(path, content)
    if file is None or has_errors(diagnostics):
        return LaidOut(None, diagnostics)
    try:
        refuse_misread(path, content)
    except Slip as slip:
        return LaidOut(None, (slip.diagnostic,))
    lines, before = outline(file.source), meaning(file)
    for placing in (placed, placed_as_typed):
        text = "".join(f"{line}\n" for line in _file(file, list(placing(file, lines))))
        after, slips = (file, ()) if text == file.source.text else parse(path, text.encode())
        is_same = after and not has_errors(slips) and meaning(after) == before
        if is_same and _comments(text) == _comments(file.source.text):
            return LaidOut(text)
    message = "the standard layout would change how this file is read"
    hint = "A line or a table may be too long once it is spaced. Shorten it."
    return LaidOut(None, (Diagnostic("limit", message, Span(Source(path, ""), 0, 0), hint=hint),))


def _file(file: tree.File, lines: list[Placed]) -> Iterator[str]:
    written = file.source.text.split("\n")
    spacing, cells = Spacing(file), _tables(lines)
    done, last, top = 0, None, None
    for each in lines:
        line = each.line
        first = line.span.line - 1
        between = _between(written[done:first], last, each)
        if each.depth == 0:
            # A blank line would split a paragraph.
            is_one_text = last and last.line.code[0] == line.code[0] == ">"
            is_apart = top and any(isinstance(own.node, _SET_APART) for own in (top, each))
            if is_apart and not is_one_text:
                between = _with_a_gap(between)
            top = each
        yield from between
        if line.code[0] == ">":
            texts = [line.code]
        else:
            texts = [cells[line]] if line in cells else list(spacing.lines(line))
        if isinstance(each.node, tree.Example):
            texts[-1] = texts[-1].removesuffix(":")
        done, last = first + len(texts), each
        for text, typed in zip(texts, written[first:done], strict=True):
            gap = "  " * bool(text.strip())
            text = (INDENT * each.depth + text + gap + _comment(typed)).rstrip()
            yield from [text] if text else []
    yield from _between(written[done:], last, None)


def _tables(lines: list[Placed]) -> dict[Line, str]:
    tables: dict[tuple[object, Line | None], list[Line]] = {}
    above = None
    owners = {node for _, _, node in lines if isinstance(node, tree.Table)}
    ends = {cell.span.end for table in owners for own in table.lines for cell in own}
    ends -= {own.span.end for own, _, _ in lines if re.match(r"grid +\w", own.span.text)}
    for line, _, node in lines:
        # A tab parts cells, but it may also part the words of a rule.
        is_tabbed = "\t" in line.span.text and line.span.end in ends
        if isinstance(node, tree.Table) and (line.code[0] == "|" or is_tabbed):
            tables.setdefault((node, None), []).append(line)
        elif isinstance(node, tree.Example) and line.code[0] == "|":
            tables.setdefault((node, above), []).append(line)
        else:
            above = line
    return {
        line: text for (node, _), own in tables.items() for line, text in aligned(node, own).items()
    }


def _between(written: list[str], last: Placed | None, following: Placed | None) -> list[str]:
    """The comments and blank lines between two statements."""
    lines = [_own_line(text, last, following) for text in written]
    lines = [line for at, line in enumerate(lines) if line or (lines[at - 1] if at else last)]
    return lines[:-1] if lines and not lines[-1] and following is None else lines


def _own_line(text: str, last: Placed | None, following: Placed | None) -> str:
    """A comment stands with the next line, unless it was typed further in, under the last."""
    comment = _comment(text)
    indent = len(text[: text.find("#")].expandtabs(4))
    depth = following.depth if following else 0
    if last and indent > (following.line.indent if following else 0):
        depth = max(depth, last.depth + (indent > last.line.indent))
    return comment and INDENT * depth + comment


def _with_a_gap(between: list[str]) -> list[str]:
    """With a blank line, before the comments that lead into the next statement."""
    if "" in between:
        return between
    at = next((at for at, line in enumerate(between) if line[0] == "#"), len(between))
    return [*between[:at], "", *between[at:]]


def _comment(written: str) -> str:
    if written.lstrip().startswith(">"):
        return ""
    start = len(plain_line(written)[0].rstrip())
    found = re.search("#.*", written[start:])
    return found.group().rstrip() if found else ""


def _comments(text: str) -> list[str]:
    return [comment for line in text.split("\n") if (comment := _comment(line))]
