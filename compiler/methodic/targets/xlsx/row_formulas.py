"""The formula of each computed row, which gives an error once the case is refused."""

from collections.abc import Callable
from dataclasses import dataclass

from methodic.formula import nodes as f
from methodic.formula.lists import term_of
from methodic.lower.statements import Assign
from methodic.model.rows import Row
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.input_cells import has_override
from methodic.targets.xlsx.phases import is_typed
from methodic.targets.xlsx.printer import ExcelPrinter
from methodic.targets.xlsx.sets import within_room
from methodic.targets.xlsx.subexpressions import Line, always_computed
from methodic.targets.xlsx.verdicts import FAIL, PASS


def row_formulas(book: Book, stop: Callable[[Row], str]) -> dict[str, str]:
    """For a list it is the formula of one line, and for a set its number of members.

    `stop` gives the test on which a row is an error.
    """
    gates, rows = _Gates(book, stop), (row for row in book.program.rows if not is_typed(row))
    return {row.key: literals.fitting(gates.formula(row), row.title) for row in rows}


def printer_of(book: Book, row: Row) -> ExcelPrinter:
    assign = book.program.statement_of.get(row.key)
    absent = assign.may_be_absent if isinstance(assign, Assign) else frozenset()
    return ExcelPrinter(book, row, absent)


@dataclass(frozen=True)
class _Gates:
    book: Book
    stop: Callable[[Row], str]

    def formula(self, row: Row) -> str:
        program, names = self.book.program, self.book.names
        assign, printer = program.statement_of[row.key], printer_of(self.book, row)
        assert isinstance(assign, Assign)
        stop, value = self.stop(row), assign.value
        if row.is_set:
            return literals.unless([stop], within_room(self.book.sets.of(row.key)))
        read = [node for node in always_computed(term_of(value)) if self._is_read(node)]
        used = [node.key for node in read if isinstance(node, f.Ref | f.Item)]
        if isinstance(value, f.Each):
            lines = self.book.sets.of(row.key)
            printer = printer.on(
                Line(value.variable, lines, row.together.keys if row.together else ())
            )
            used.append(lines.owner.key)
        text = printer.value(term_of(value))
        if has_override(row, program):
            given = names.override(row.key)
            held = f'IF({given}="yes","{PASS}","{FAIL}")' if row.verification else given
            text = f"IF(ISBLANK({given}),{text},{held})"
        elif any(self._is_gated(key, row) for key in used):
            return text
        return literals.unless([stop], text)

    def _is_read(self, node: f.Formula) -> bool:
        """A list that is only named may have no member to pass an error on."""
        return not (isinstance(node, f.Ref) and self.book.program.row[node.key].is_list)

    def _is_gated(self, key: str, user: Row) -> bool:
        """Whether it is a row whose own formula makes the same test."""
        program = self.book.program
        if is_typed(program.row[key]) or (user.together and key in user.together.keys):
            return False
        return self.stop(program.row[key]) == self.stop(user)
