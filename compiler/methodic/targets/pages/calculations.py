"""What a row's Calculation cell says: its formula, its rules and its remarks."""

from typing import NamedTuple

from markupsafe import Markup

from methodic.formula import nodes as f
from methodic.model.rows import Row, Rule
from methodic.targets.javascript.branches import branches_of
from methodic.targets.pages.links import Page
from methodic.targets.pages.typesetting import Conditions, Typesetter, conditions_of

_RULES = {"require": "Refuses unless", "warn": "Warns unless", "needed": "Needed when"}


class RuleText(NamedTuple):
    opening: str
    test: Markup
    reason: str


class Calculation(NamedTuple):
    is_input: bool
    formula: Markup | None
    """The printed form, or else the derived one. For an input, its default."""
    step: Markup | None
    is_empirical: bool
    unchecked: str | None
    equation: str
    """Its number in the source."""
    conditions: tuple[RuleText, ...]
    notes: tuple[str, ...]
    departures: tuple[str, ...]
    """`assumed`, `corrected` or both. The page's lists say why."""


def calculation_of(row: Row, page: Page) -> Calculation:
    typesetter = Typesetter(page, _branch_numbers(row))
    formula = None
    if row.printed:
        formula = Markup(typesetter.printed(row.printed))
    elif row.unrounded:
        formula = Markup(typesetter(row.unrounded))
    rules = (*filter(None, [row.needed]), *(rule for rule in row.rules if not rule.is_implied))
    return Calculation(
        row.is_input,
        formula,
        Markup(typesetter(row.step)) if row.step else None,
        row.empirical is not None,
        row.unchecked,
        row.equation,
        tuple(condition_of(rule, page) for rule in rules),
        tuple(remark.text for remark in row.remarks if remark.kind == "note"),
        tuple(sorted({remark.kind for remark in row.remarks} - {"note"})),
    )


def condition_of(rule: Rule, page: Page) -> RuleText:
    test = Markup(Typesetter(page)(rule.condition))
    is_bare = rule.kind == "require" and not rule.reason
    return RuleText("Requires" if is_bare else _RULES[rule.kind], test, rule.reason)


def _branch_numbers(row: Row) -> dict[Conditions, list[list[int]]]:
    """By conditions, so that a choice in a printed form follows the real one that it repeats."""
    branches = branches_of(row)
    numbers: dict[Conditions, list[list[int]]] = {}
    for node in f.walk(row.formula) if row.formula and branches else ():
        if isinstance(node, f.Choose):
            known = numbers.setdefault(conditions_of(node), [[] for _ in node.branches])
            for own, branch in zip(known, node.branches, strict=True):
                own += [n for n, each in enumerate(branches) if each is branch and n not in own]
    return numbers
