"""What a row's Calculation cell says: its formula, its rules and its remarks."""

import re
from typing import NamedTuple

from markupsafe import Markup

from methodic.document.equations import Equations
from methodic.document.notation import branch_numbers
from methodic.formula.lists import of_all
from methodic.lower.branches import branches_of
from methodic.lower.program import Program
from methodic.model.rows import Row, Rule
from methodic.targets.pages.links import Page
from methodic.targets.pages.typesetting import Typesetter

_RULES = {"require": "Refuses unless {}", "warn": "Warns unless {}", "needed": "Needed when {}"}
_CELL = re.compile(r"[A-Z]{1,2}[1-9][0-9]{1,3}")


class RuleText(NamedTuple):
    opening: str
    test: Markup
    reason: str


class Calculation(NamedTuple):
    is_input: bool
    formula: Markup | None
    """On one line: the printed form, or else the derived one. For an input, its default."""
    equation: Markup | None
    """Typeset. If the row has a `formula` too, it shows only once the result is opened."""
    rounding: Markup | None
    is_empirical: bool
    unchecked: str | None
    number: str
    """That of its equation in the source."""
    conditions: tuple[RuleText, ...]
    notes: tuple[str, ...]
    departures: tuple[str, ...]
    """`assumed`, `corrected` or both. The page's lists say why."""


def mirrors_report(program: Program) -> bool:
    """Whether its tables follow a report's or a workbook's, in which each formula is one line.

    They do if a quarter of its results have a printed form, or a cell like D43 as designation.
    """
    results = [row for row in program.rows if not row.is_input]
    mirrored = sum(bool(_is_printed(row) or _CELL.fullmatch(row.designation)) for row in results)
    return 4 * mirrored >= len(results)


def calculation_of(row: Row, page: Page, is_mirror: bool) -> Calculation:
    numbers = branch_numbers(row)
    typesetter = Typesetter(page, numbers)
    written = row.as_written or row.unrounded
    has_bare_numbers = row.empirical is not None or row.unchecked is not None
    formula = equation = rounding = None
    if row.printed:
        formula = Markup(typesetter.printed(row.printed))
    elif written and (is_mirror or row.is_input or has_bare_numbers or _is_printed(row)):
        formula = Markup(typesetter.whole(written))
    if written and not row.is_input:
        equation = Equations(page, numbers).of_row(row, written)
    if row.step:
        rounding = Markup(typesetter.phrase("rounded to {}", typesetter(row.step)))
    elif row.round_digits:
        rounding = Markup(typesetter.phrase("rounded to {} digits", str(row.round_digits)))
    rules = (*filter(None, [row.needed]), *(rule for rule in row.rules if not rule.is_implied))
    return Calculation(
        row.is_input,
        formula,
        equation,
        rounding,
        row.empirical is not None,
        row.unchecked,
        row.equation,
        tuple(condition_of(rule, page) for rule in rules),
        tuple(remark.text for remark in row.remarks if remark.kind == "note"),
        tuple(sorted({remark.kind for remark in row.remarks} - {"note"})),
    )


def condition_of(rule: Rule, page: Page) -> RuleText:
    condition = of_all(rule.condition) if rule.culprit else rule.condition
    test = Markup('<span class="math">{}</span>').format(Markup(Typesetter(page)(condition)))
    is_bare = rule.kind == "require" and not rule.reason
    return RuleText("Requires {}" if is_bare else _RULES[rule.kind], test, rule.reason)


def _is_printed(row: Row) -> bool:
    return bool(row.printed) or any(branch.printed for branch in branches_of(row))
