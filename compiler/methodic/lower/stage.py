"""The lower stage: makes each row's rounding part of its formula."""

from dataclasses import fields, replace

from methodic.checks.stage import Checked
from methodic.formula.nodes import Call
from methodic.lower.program import Program
from methodic.model.rows import Row


def lower(checked: Checked) -> Program:
    worksheet = replace(checked.worksheet, rows=tuple(map(_rounded, checked.worksheet.rows)))
    facts = {field.name: getattr(worksheet, field.name) for field in fields(worksheet)}
    return Program(**facts, steps=checked.steps)


def _rounded(row: Row) -> Row:
    if row.formula is None or row.step is None:
        return row
    return replace(row, formula=Call("round", (row.formula, row.step), span=row.formula.span))
