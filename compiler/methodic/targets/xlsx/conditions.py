"""The possible refusals and warnings, each as a message and a formula for when it applies."""

from typing import NamedTuple

from methodic.diagnostics.wording import listed
from methodic.formula import nodes as f
from methodic.lower import statements as s
from methodic.model.rows import AnyText, Choice, Measure, Row
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.formulas import Book, ExcelPrinter
from methodic.targets.xlsx.groups import GroupCells
from methodic.targets.xlsx.phases import is_typed


class Condition(NamedTuple):
    row: Row
    message: str
    applies: str
    """A formula that is true or false, and never an error."""


def invalid_entry(book: Book, row: Row) -> Condition:
    """The condition that an input cell holds the wrong kind of value."""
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


def refusal(book: Book, statement: s.Statement) -> Condition | None:
    """The condition that a statement fails, or None for a warning whose test cannot fail."""
    row, name = book.program.row[statement.key], book.names.row[statement.key]
    if isinstance(statement, s.Assign):
        own = ExcelPrinter(book, row, statement.may_be_absent).failure_causes(statement.value)
        causes = listed([*own, "is too large for a number"], "or")
        return Condition(row, f"It cannot be computed: it {causes}.", f"ISERROR({name})")
    test = statement.test
    formulas = ExcelPrinter(book, row, test.may_be_absent)
    if isinstance(statement, s.Demand):
        message = f"It is needed when {test.text}. {statement.reason}"
        applies = f"IF(ISBLANK({name}),IFERROR({formulas(test.condition)},TRUE),FALSE)"
        return Condition(row, message.rstrip(), applies)
    if isinstance(statement, s.Require):
        message = f"It requires {test.text}. {statement.reason}"
        applies = f"IFERROR({formulas.negation(test.condition)},TRUE)"
    elif test.can_fail or any(isinstance(node, f.Binary) for node in f.walk(test.condition)):
        message, applies = (
            f"`{test.text}` cannot be tested.",
            f"ISERROR({formulas(test.condition)})",
        )
    else:
        return None
    return Condition(row, message.rstrip(), _unless_blank(name, applies, statement.only_if_given))


def undecided(book: Book, group: GroupCells) -> Condition:
    step = group.step
    message = f"`{step.test.text}` cannot be tested, to say whether {step.title} is needed."
    return Condition(book.program.row[step.key], message, f"ISERROR({group.needed})")


def warning(book: Book, warn: s.Warn, group: GroupCells | None) -> Condition:
    row = book.program.row[warn.key]
    broken = ExcelPrinter(book, row, warn.test.may_be_absent).negation(warn.test.condition)
    broken = _unless_blank(book.names.row[row.key], broken, warn.only_if_given)
    broken = f"IF({group.needed},{broken},FALSE)" if group else broken
    return Condition(row, warn.reason, f"IF({book.names.refused},FALSE,IFERROR({broken},FALSE))")


def after(condition: Condition, earlier: list[str]) -> Condition:
    """The condition, but skipped while any of the `earlier` ones applies."""
    if not earlier:
        return condition
    return condition._replace(applies=f"IF({literals.any_of(earlier)},FALSE,{condition.applies})")


def _unless_blank(name: str, applies: str, may_be_blank: bool) -> str:
    return f"IF(ISBLANK({name}),FALSE,{applies})" if may_be_blank else applies
