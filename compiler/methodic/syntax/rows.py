"""Reads a row with the branches, attributes and members that stand under it."""

import re
from typing import Any

from methodic.diagnostics import Slip, repeated
from methodic.diagnostics.wording import closest
from methodic.records import replace
from methodic.syntax import tree
from methodic.syntax.characters import latin
from methodic.syntax.lines import LineParser
from methodic.syntax.outline import Line, flattened
from methodic.syntax.reader import Grammars, Reader

ATTRIBUTES: Grammars = {
    "require": LineParser.require,
    "warn": LineParser.warn,
    "needed": LineParser.needed,
    "round": LineParser.round_to,
    "show": LineParser.show,
    "starts": LineParser.starts_at,
    "empirical": LineParser.empirical,
    "printed": LineParser.printed,
    **dict.fromkeys(("note", "assumed", "corrected"), LineParser.remark),
    "formerly": LineParser.named,
}
_SALVAGE = re.compile(r"(?:input\s+)?(\w+)\s*(?:\(\s*(\w+'*)\s*\))?")


def read_row(reader: Reader, line: Line, is_adjustment: bool = False) -> tree.Row | None:
    is_input = line.keyword == "input" and not is_adjustment
    row = reader.read(line, LineParser.input if is_input else LineParser.row)
    if row is None:
        return _salvage(reader, line, is_input)
    is_choice = isinstance(row.formula, tree.By | tree.Cases)
    if not line.children and not is_choice:
        return row
    before = len(reader.diagnostics)
    branches: list[Line] = []
    attributes: list[Line] = []
    members: list[tree.Row | None] = []
    takes_members = is_adjustment or row.each is not None
    for child in line.children:
        is_attribute = child.keyword in ATTRIBUTES
        if is_choice and ":" in child.bare:
            branches.append(child)
        elif takes_members and not is_attribute:
            members.append(read_row(reader, child, is_adjustment=True))
        elif is_choice and not is_attribute and not closest(child.first_word, ATTRIBUTES):
            branches.append(child)  # It lacks its colon.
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


def _with_branches(reader: Reader, formula: tree.Formula, lines: list[Line]) -> tree.Formula:
    if not isinstance(formula, tree.By | tree.Cases):
        return formula
    if not lines:
        hint = "Indent one line for each branch under it, with a colon before its value."
        reader.report(Slip("syntax", "the choice has no branches", formula.span, hint))
    grammar = LineParser.by_branch if isinstance(formula, tree.By) else LineParser.case_branch
    branches: list[Any] = []
    pending = lines[::-1]
    while pending:
        line = pending.pop()
        branch: Any = reader.read(line, grammar)
        if branch is None:
            continue
        inner = [child for child in line.children if ":" in child.bare]
        if not isinstance(branch.value, tree.By | tree.Cases):
            pending += inner[::-1]
        rest = [child for child in line.children if ":" not in child.bare]
        printed = reader.read_all(rest, {"printed": LineParser.printed}, "a branch")
        for extra in printed[1:]:
            reader.report(repeated("the branch has two printed forms", extra.span))
        value = _with_branches(reader, branch.value, inner)
        branches.append(replace(branch, value=value, printed=printed[0] if printed else None))
    if isinstance(formula, tree.By):
        return tree.By(formula.subject, tuple(branches), formula.span)
    return tree.Cases(tuple(branches), formula.span)


def _salvage(reader: Reader, line: Line, is_input: bool) -> tree.Row | None:
    """The name and designation of an unreadable row, so that its users get no errors too."""
    head = _SALVAGE.match(latin(line.code))
    is_whole = head and re.match(r"""\s*(["\[=]|one\b|yes\b|$)""", line.code[head.end() :])
    if not head or not is_whole or not head.group().isascii():
        reader.is_damaged = True
        return None
    if any(child.is_row for child in flattened(line.children)):
        reader.is_damaged = True
    name = tree.Word(head[1], line.span.part(*head.span(1)))
    designation = tree.Word(head[2], line.span.part(*head.span(2))) if head[2] else None
    unreadable = tree.Unreadable(line.span)
    return tree.Row(name, designation, None, unreadable, None, unreadable, line.span, is_input)
