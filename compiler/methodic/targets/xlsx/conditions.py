"""Lists what can refuse or doubt a case, each as a message and a formula for when it applies."""

from dataclasses import replace
from typing import NamedTuple

from methodic.diagnostics.wording import listed
from methodic.formula import nodes as f
from methodic.model.rows import AnyText, Choice, Measure, Row, Rule
from methodic.model.steps import Action, Step
from methodic.targets.python.statements import warning_text
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.formulas import Book, Formulas
from methodic.targets.xlsx.groups import Group
from methodic.targets.xlsx.stages import is_typed


class Condition(NamedTuple):
    row: Row
    message: str
    applies: str
    """A formula that is true or false, and never an error."""


def invalid_entry(book: Book, row: Row) -> Condition:
    """That a cell in which the user types holds something that its row cannot be."""
    name = book.names.row[row.key] if is_typed(row) else book.names.override(row.key)
    if isinstance(row.kind, Measure):
        wanted, wrong = "a number", f"NOT(ISNUMBER({name}))"
    elif isinstance(row.kind, AnyText):
        wanted, wrong = "text", f"NOT(ISTEXT({name}))"
    else:
        wanted = listed(row.kind.options if isinstance(row.kind, Choice) else ("yes", "no"), "or")
        found = book.tables.same(book.names.options(row.key), name)
        wrong = f"IF(ISTEXT({name}),SUMPRODUCT(1*({found}))=0,TRUE)"
    may_be_blank = row.needed or not is_typed(row)
    return Condition(row, f"It must be {wanted}.", _unless_blank(name, wrong, bool(may_be_blank)))


def refusal(book: Book, step: Step, action: Action) -> Condition | None:
    """That an action fails. None for a warning whose test cannot."""
    row = book.program.row[action.key]
    name, formulas = book.names.row[row.key], Formulas(book, row, step)
    if action.rule is not None:
        return _broken(formulas, row.rules[action.rule])
    if row.needed:
        message = f"It is needed when {row.needed.text}. {row.needed.reason}".rstrip()
        is_needed = f"IFERROR({formulas(row.needed.condition)},TRUE)"
        return Condition(row, message, f"IF(ISBLANK({name}),{is_needed},FALSE)")
    assert row.formula is not None
    causes = listed([*formulas.hazards(row.formula), "is too large for a number"], "or")
    return Condition(row, f"It cannot be computed: it {causes}.", f"ISERROR({name})")


def undecided(book: Book, group: Group) -> Condition:
    row = book.program.row[group.step.actions[0].key]
    message = f"`{group.rule.text}` cannot be tested, to say whether {group.title} is needed."
    return Condition(row, message, f"ISERROR({group.needed})")


def doubt(book: Book, step: Step, row: Row, rule: Rule) -> Condition:
    formulas, group = _for_rule(Formulas(book, row, step)), book.groups.of_step(step)
    broken = _if_present(formulas, formulas.negation(rule.condition))
    broken = f"IF({group.needed},{broken},FALSE)" if group else broken
    applies = f"IF({book.names.refused},FALSE,IFERROR({broken},FALSE))"
    return Condition(row, warning_text(rule), applies)


def after(condition: Condition, earlier: list[str]) -> Condition:
    """A condition that is passed over while any of some others applies."""
    if not earlier:
        return condition
    return condition._replace(applies=f"IF({literals.any_of(earlier)},FALSE,{condition.applies})")


def _broken(formulas: Formulas, rule: Rule) -> Condition | None:
    formulas, row = _for_rule(formulas), formulas.row
    if rule.kind == "require":
        applies = f"IFERROR({formulas.negation(rule.condition)},TRUE)"
        message = f"It requires {rule.text}. {rule.reason}".rstrip()
        return Condition(row, message, _if_present(formulas, applies))
    can_overflow = any(isinstance(node, f.Binary) for node in f.walk(rule.condition))
    if not can_overflow and not formulas.hazards(rule.condition):
        return None
    applies = _if_present(formulas, f"ISERROR({formulas(rule.condition)})")
    return Condition(row, f"`{rule.text}` cannot be tested.", applies)


def _for_rule(formulas: Formulas) -> Formulas:
    """A rule on an input is skipped while that is blank, so the rule need not ask again."""
    name = formulas.book.names.row[formulas.row.key]
    return replace(formulas, present=frozenset({f"ISBLANK({name})"}))


def _if_present(formulas: Formulas, applies: str) -> str:
    row = formulas.row
    return _unless_blank(formulas.book.names.row[row.key], applies, row.needed is not None)


def _unless_blank(name: str, applies: str, may_be_blank: bool) -> str:
    return f"IF(ISBLANK({name}),FALSE,{applies})" if may_be_blank else applies
