"""Reads paragraphs, which are the lines that start with `>`."""

import re
from dataclasses import replace
from fractions import Fraction

from methodic.diagnostics import Span
from methodic.syntax import tree
from methodic.syntax.outline import Line

_MARK = re.compile(
    r"`[^`]*`|\\."
    r"|\{(?P<row>[^\W\d][\w.']*)(?:\((?P<members>[^(){}]+)\))?\}"
    r"|!\[[^\]]*\]\((?P<picture>[^()]+)\)"
)


def read_prose(line: Line) -> tree.Prose:
    """One line. `joined` makes paragraphs of several."""
    values, figures = [], []
    source, start, _ = line.span
    for mark in _MARK.finditer(line.code):
        span = Span(source, start + mark.start(), start + mark.end())
        if mark["picture"]:
            figures.append(tree.Remark("figure", mark["picture"], span))
        elif mark["row"]:
            name = tree.Name(mark["row"], Span(source, span.start + 1, start + mark.end("row")))
            members = tuple(
                _member(own.strip(), span) for own in (mark["members"] or "").split(",")
            )
            values.append((mark[0], tree.Apply(name, members, span) if mark["members"] else name))
    return tree.Prose(line.code[1:].removeprefix(" "), tuple(values), tuple(figures), line.span)


def joined(statements: tuple[tree.Statement, ...]) -> tuple[tree.Statement, ...]:
    """With each run of prose lines as one. An empty line between two starts a new paragraph."""
    result: list[tree.Statement] = []
    for own in statements:
        if isinstance(own, tree.Prose) and result and isinstance(last := result[-1], tree.Prose):
            # An editor reads each line as a source of its own.
            is_one_file = last.span.source is own.span.source
            gap = own.span.source.text[last.span.end : own.span.start] if is_one_file else ""
            result[-1] = replace(
                last,
                text=last.text + "\n" * (1 + (gap.count("\n") > 1)) + own.text,
                values=last.values + own.values,
                figures=last.figures + own.figures,
                span=last.span.to(own.span) if is_one_file else last.span,
            )
        else:
            result.append(own)
    return tuple(result)


def _member(text: str, span: Span) -> tree.Formula:
    if re.fullmatch(r"-?[0-9]{1,9}", text):
        return tree.Number(Fraction(text), text, None, False, span)
    return tree.Text(text.strip('"'), span)
