"""The possible refusals and warnings, each as a message and a formula for when it applies.

Each `book` here is a dry run, and `shown` is the case that waits for it.
"""

from typing import NamedTuple

from methodic.diagnostics.wording import counted, listed
from methodic.formula import nodes as f
from methodic.lower import statements as s
from methodic.model.rows import AnyText, InputTable, Kind, Measure, Row
from methodic.targets.xlsx import literals, members
from methodic.targets.xlsx.cells import CellFormula
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.groups import GroupCells
from methodic.targets.xlsx.input_cells import options_of
from methodic.targets.xlsx.lines import Lines
from methodic.targets.xlsx.list_sheets import first_failure
from methodic.targets.xlsx.phases import is_typed
from methodic.targets.xlsx.printer import ExcelPrinter
from methodic.targets.xlsx.stored_values import REFUSED, WARNING

_LONGEST_LISTING = 80
_FAILS = ", which fails {}"
_MORE_ROOM = "For more, export it again with this case, or with `room for` in its spec."


class Condition(NamedTuple):
    row: Row
    message: str | CellFormula
    applies: str
    """A formula that is true or false, and never an error."""


def invalid_entries(book: Book, shown: Book, row: Row) -> list[Condition]:
    """The conditions that what is typed for a row is the wrong kind of value."""
    if isinstance(row.kind, InputTable):
        return _invalid_lines(book, shown.sets.of(row.key), row, row.kind)
    name = book.names.row[row.key] if is_typed(row) else book.names.override(row.key)
    wanted, wrong = _wrong(book, name, row.kind, row.key)
    may_be_blank = row.needed or not is_typed(row) or (row.kind == AnyText() and row.formula)
    wrong = _unless_blank(name, wrong, bool(may_be_blank))
    return [Condition(row, f"It must be {wanted}.", wrong)]


def _wrong(book: Book, cell: str, kind: Kind, key: str, column: str = "") -> tuple[str, str]:
    """What a cell must hold, and the test that it does not."""
    if isinstance(kind, Measure):
        return "a number", f"NOT(ISNUMBER({cell}))"
    if kind == AnyText(is_date=True):
        outside = f"OR({cell}<>INT({cell}),{cell}<{literals.FIRST_DAY},{cell}>{literals.LAST_DAY})"
        return "a date from 1900-03-01 on", f"IF(ISNUMBER({cell}),{outside},TRUE)"
    if isinstance(kind, AnyText):
        return "text", f"ISERROR({cell})" if column else f"NOT(ISTEXT({cell}))"
    found = book.tables.same(book.names.options(key, column), cell)
    wanted = listed(options_of(kind), "or")
    if column and len(wanted) > _LONGEST_LISTING:
        wanted = "one of the options of its drop-down"
    return wanted, f"IF(ISTEXT({cell}),SUMPRODUCT(1*({found}))=0,TRUE)"


def _invalid_lines(book: Book, lines: Lines, row: Row, table: InputTable) -> list[Condition]:
    faults = []
    for name, kind in table.columns:
        wanted, wrong = _wrong(book, lines.here(row.key, name), kind, row.key, name)
        faults.append(f'IF({wrong},{literals.string(f"{name} must be {wanted}. ")},"")')
    (first, _), (last, _) = table.columns[0], table.columns[-1]
    is_empty = f"COUNTA({lines.here(row.key, first)}:{lines.here(row.key, last)})=0"
    gap = '"it is empty, but a later line is not. Fill it in, or delete it."'
    fault = f"IF({is_empty},{gap},TRIM({'&'.join(faults)}))"
    lines.fault = lines.cell(row, "faults", "What is wrong", fault)
    column = lines.column_of(lines.fault)
    found = f'IFERROR(SUMPRODUCT(MATCH(1,1*({column}<>""),0)),0)'
    line = book.workings.cell(row, "wrong_line", "First wrong line", found)
    message = f'IF({line}>0,"On line "&{line}&", "&INDEX({column},{line}),"A line is wrong.")'
    columns = f"'{lines.sheet}'!$B:${lines.letter(row.key, last)}"
    outside = f"COUNTA({columns})>COUNTA({lines.typed})+{len(table.columns)}"
    full = f"Something is typed outside its {lines.room:,} yellow lines. {_MORE_ROOM}"
    if table.length:
        full = f"It must have {counted(table.length, 'line')}. No line may be added or removed."
        outside = f"OR({outside},IFERROR({lines.count}<>{table.length},TRUE))"
    return [Condition(row, full, outside), Condition(row, CellFormula(message), f"{line}>0")]


def altered(lines: Lines) -> Condition:
    """A line that is inserted has no formulas, and so would be left out of every sum."""
    block = lines.remarks
    message = f"The sheet {lines.sheet} lacks some of its formulas. Undo that edit."
    is_short = f"COUNTA({block})<ROWS({block})"
    if not lines.is_table:
        is_short = f"OR({is_short},ROWS({block})<>{lines.room + 1})"
    return Condition(lines.owner, message, f"IFERROR({is_short},TRUE)")


def refusals(book: Book, shown: Book, statement: s.Statement) -> list[Condition]:
    """The conditions that a statement fails. A warning whose test cannot fail has none."""
    if not isinstance(statement, s.Assign):
        return list(filter(None, [_broken(book, statement)]))
    row = book.program.row[statement.key]
    found = [
        Condition(
            row,
            f"It needs more than the {lines.room:,} lines of the sheet {lines.sheet}. {_MORE_ROOM}",
            f"IFERROR({book.sets.of(row.key).wanted}>{lines.room},FALSE)",
        )
        for lines in shown.sets.all
        if lines.owner is row and row.is_set
    ]
    own = ExcelPrinter(book, row, statement.may_be_absent).failure_causes(statement.value)
    crowded = (lines for lines in shown.sets.all if lines.owner is row and not row.is_set)
    own += [f"has more terms than the sheet {lines.sheet} has lines" for lines in crowded]
    causes = listed([*own, "is too large for a number"], "or")
    fails = f"ISERROR({book.names.cell(row)})"
    if not row.is_list or row.is_set:
        return [*found, Condition(row, f"It cannot be computed: it {causes}.", fails)]
    position = first_failure(book, row)
    if row.together:
        # The list that fails first spoils the later members of the others.
        others = ",".join(first_failure(book, book.program.row[key]) for key in row.together.keys)
        fails = f"IF(ISNUMBER({position}),{position}=MIN({others}),{fails})"
    message = _naming(book, row, "It cannot be computed", position, f": it {causes}.", " {}")
    return [*found, Condition(row, message, fails)]


def _broken(book: Book, statement: s.Require | s.Warn | s.Demand) -> Condition | None:
    row, name = book.program.row[statement.key], book.names.row[statement.key]
    test = statement.test
    formulas = ExcelPrinter(book, row, test.may_be_absent)
    if isinstance(statement, s.Demand):
        message = f"It is needed when {test.text}. {statement.reason}"
        applies = f"IF(ISBLANK({name}),IFERROR({formulas(test.condition)},TRUE),FALSE)"
        return Condition(row, message.rstrip(), applies)
    if isinstance(statement, s.Require):
        message = f"It requires {test.text}. {statement.reason}"
        applies = f"IFERROR({formulas.negation(test.condition)},TRUE)"
        if test.culprit:
            position = _culprit(formulas, statement, REFUSED + message.rstrip())
            after = f". {statement.reason}".rstrip()
            start = f"It requires {test.text}"
            return Condition(row, _naming(book, row, start, position, after, _FAILS), applies)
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
    formulas = ExcelPrinter(book, row, warn.test.may_be_absent)
    broken = formulas.negation(warn.test.condition)
    message: str | CellFormula = warn.reason
    if warn.test.culprit:
        position = _culprit(formulas, warn, WARNING + warn.reason)
        message = _naming(book, row, warn.reason, position, "", " (First {}.)")
    broken = _unless_blank(book.names.row[row.key], broken, warn.only_if_given)
    broken = f"IF({group.needed},{broken},FALSE)" if group else broken
    return Condition(row, message, f"IF({book.names.refused},FALSE,IFERROR({broken},FALSE))")


def after(condition: Condition, earlier: list[str]) -> Condition:
    """The condition, but skipped while any of the `earlier` ones applies."""
    if not earlier:
        return condition
    return condition._replace(applies=f"IF({literals.any_of(earlier)},FALSE,{condition.applies})")


def _culprit(formulas: ExcelPrinter, rule: s.Rule, words: str) -> str:
    """Put the words beside each line that breaks a rule, and give the position of the first."""
    count = f.children(rule.test.condition)[0]
    assert isinstance(count, f.Aggregate)
    lines = formulas.book.sets.of(f.set_of(count))
    breaks = members.terms_of(formulas, count, lines)
    group = formulas.book.program.sections[formulas.row.section].needed
    if not group:
        lines.messages.append(f'IF(ISNUMBER({breaks}),{literals.string(words + " ")},"")')
    return f"MATCH(1,{lines.column_of(breaks)},0)"


def _naming(book: Book, row: Row, start: str, position: str, end: str, place: str) -> CellFormula:
    """A message with the member at a position, which is put into `place`, if there is one."""
    before, _, after = place.format(book.program.member_words(row)).partition("{}")
    member = f"INDEX({book.sets.of(row.key).members},{position})"
    named = f'IFERROR({literals.string(before)}&{member}&{literals.string(after)},"")'
    text = "&".join([literals.string(start), named, *[literals.string(end)] * bool(end)])
    return CellFormula(literals.fitting(text, row.title))


def _unless_blank(name: str, applies: str, may_be_blank: bool) -> str:
    return f"IF(ISBLANK({name}),FALSE,{applies})" if may_be_blank else applies
