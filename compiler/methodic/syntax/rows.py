"""Reads a row with the branches, attributes and members that stand under it."""

import re
from dataclasses import replace

from methodic import limits
from methodic.diagnostics import Slip, Span
from methodic.diagnostics.wording import closest, counted
from methodic.syntax import tree
from methodic.syntax.characters import first_foreign, latin
from methodic.syntax.outline import Line
from methodic.syntax.reader import Reader, flattened, repeated

ATTRIBUTES = {
    "require": "require",
    "warn": "warn",
    "needed": "needed",
    "round": "round_to",
    "show": "show",
    "starts": "starts_at",
    "empirical": "empirical",
    "printed": "printed",
    "note": "remark",
    "assumed": "remark",
    "corrected": "remark",
    "formerly": "named",
    "whole": "flag",
    "headline": "flag",
    "unchecked": "remark",
    "equation": "remark",
    "room": "room",
    "fixed": "flag",
    "uncertain": "uncertain",
    "correlated": "correlated",
}
# These words may also start a row or a member, so the rest of the line must fit too.
_SECOND_WORDS = {
    "whole": "$", "headline": "$", "unchecked": r'\s*"\s*"$', "equation": r'\s*"\s*"$',
    "room": r"\s+for\s+\d", "fixed": r"\s+length$", "uncertain": r"\s+\w+\s*(\(|$)",
    "correlated": r"\s+([-.\d]|with\b)",
}  # fmt: skip
_SALVAGE = re.compile(r"(?:(?:input|verify|set)\s+)?(\w+)\s*(?:\(\s*([\w']+)\s*\))?")


def starts_attribute(line: Line) -> bool:
    word = line.first_word
    fits = re.match(word + _SECOND_WORDS.get(word, ""), line.bare)
    return word in ATTRIBUTES and bool(fits) and not line.is_row


def read_row(
    reader: Reader, line: Line, is_adjustment: bool = False, start: str = "row_line"
) -> tree.Row | None:
    is_input = line.first_word == "input" and not is_adjustment and not line.is_row
    row: tree.Row | None = reader.read(line, "input_line" if is_input else start)
    if row is None:
        return _salvage(reader, line, is_input)
    if not line.children and not isinstance(row.formula, tree.By | tree.Cases):
        return row
    before = len(reader.diagnostics)
    branches: list[Line] = []
    attributes: list[Line] = []
    members: list[tree.Row | None] = []
    takes_members = is_adjustment or bool(row.each)
    for child in line.children:
        is_attribute = starts_attribute(child)
        if ":" in child.bare and isinstance(row.formula, tree.By | tree.Cases):
            branches.append(child)
        elif takes_members and not is_attribute:
            members.append(read_row(reader, child, is_adjustment=True))
        elif not is_attribute and _lacks_colon(row, child):
            branches.append(child)
        else:
            attributes.append(child)
    formula = row.formula and _with_branches(reader, row.formula, branches)
    found = reader.read_all(attributes, ATTRIBUTES, f"the row {row.name.text}")
    if len(reader.diagnostics) > before and formula:
        # The lost line may be the one that makes the formula right, such as its `empirical`.
        formula = tree.Unreadable(formula.span)
    return replace(
        row, formula=formula, attributes=tuple(found), members=tuple(filter(None, members))
    )


def _lacks_colon(row: tree.Row, line: Line) -> bool:
    is_choice = isinstance(row.formula, tree.By | tree.Cases)
    return is_choice and not closest(line.first_word, ATTRIBUTES)


def _with_branches(reader: Reader, formula: tree.Formula, lines: list[Line]) -> tree.Formula:
    if not isinstance(formula, tree.By | tree.Cases):
        return formula
    if not lines:
        hint = "Indent one line for each branch under it, with a colon before its value."
        reader.report(Slip("syntax", "the choice has no branches", formula.span, hint=hint))
    start = "by_branch" if isinstance(formula, tree.By) else "case_branch"
    branches = []
    pending = lines[::-1]
    while pending:
        line = pending.pop()
        branch = reader.read(line, start)
        if branch is None:
            continue
        inner = [child for child in line.children if ":" in child.bare]
        if not isinstance(branch.value, tree.By | tree.Cases):
            pending += inner[::-1]
        rest = [child for child in line.children if ":" not in child.bare]
        printed = reader.read_all(rest, {"printed": "printed"}, "a branch")
        for extra in printed[1:]:
            reader.report(repeated("the branch has two printed forms", extra.span))
        value = _with_branches(reader, branch.value, inner)
        branches.append(replace(branch, value=value, printed=printed[0] if printed else None))
    if isinstance(formula, tree.By):
        return tree.By(formula.subject, tuple(branches), formula.span)
    return tree.Cases(tuple(branches), formula.span)


def _salvage(reader: Reader, line: Line, is_input: bool) -> tree.Row | None:
    """The name of an unreadable row, so that the rows that use it raise no further errors."""
    head = _SALVAGE.match(latin(line.code))
    is_whole = head and re.match(r"""\s*(["\[=]|one\b|yes\b|$)""", line.code[head.end() :])
    if not head or not is_whole or first_foreign(head.group()) is not None:
        reader.is_damaged = True
        return None
    if any(child.is_row for child in flattened(line.children)):
        reader.is_damaged = True

    def word(group: int) -> tree.Word:
        start, end = (line.span.start + offset for offset in head.span(group))
        return tree.Word(head[group], Span(line.span.source, start, end))

    unreadable = tree.Unreadable(line.span)
    designation = word(2) if head[2] else None
    return tree.Row(word(1), designation, None, unreadable, (), unreadable, line.span, is_input)


def read_system(reader: Reader, line: Line) -> list[tree.Row]:
    """The unknowns of a `solve together`, each as a row."""
    before = len(reader.diagnostics)
    written = [child for child in line.children if re.match(r"so\s+that\b", child.bare)]
    equations = tuple(reader.read_all(written, {"so": "so_that"}, "an equation"))
    lines = (child for child in line.children if child not in written)
    rows = [row for child in lines if (row := read_row(reader, child, True, "unknown_line"))]
    if len(reader.diagnostics) == before and not 0 < len(rows) == len(equations) <= limits.UNKNOWNS:
        message = (
            f"there are {counted(len(rows), 'unknown')} and {counted(len(equations), 'equation')}"
        )
        hint = (
            f"Write one `so that` line for each unknown, of which there may be {limits.UNKNOWNS}."
        )
        reader.report(Slip("wrong-count", message, line.span, hint=hint))
    if len(reader.diagnostics) > before:
        return [replace(row, formula=tree.Unreadable(row.span)) for row in rows]
    names = tuple(tree.Name(*row.name) for row in rows)
    ranges = tuple(row.formula for row in rows if isinstance(row.formula, tree.Range))
    return [
        replace(row, formula=tree.System(which, names, ranges, equations, line.span))
        for which, row in enumerate(rows)
    ]
