"""The printer of a workbook's formulas: that of a cell, with lists and systems added."""

from typing import assert_never

from methodic.formula import nodes as f
from methodic.formula.functions import expanded
from methodic.formula.printing import ListForm, Text
from methodic.targets.xlsx import members, newton
from methodic.targets.xlsx.formulas import CellPrinter
from methodic.targets.xlsx.subexpressions import takes_no_array


class ExcelPrinter(CellPrinter):
    def write(self, node: f.Formula) -> Text:
        if takes_no_array(node := expanded(node), self.book.program) and self.varies(node):
            return Text(members.by_line(self, node))
        return super().write(node)

    def over_lists(self, node: ListForm) -> Text:
        match node:
            case f.Item():
                return Text(members.member(self, node))
            case f.End(row, is_last):
                lines = self.book.sets.of(*f.rows_used(row))
                return Text(lines.last if is_last else lines.first)
            case f.Aggregate() if self.is_bound(node) or not self._is_repeated(node):
                return Text(members.combined(self, node))
            case f.Aggregate():
                once = self.on(self.line if f.free_variables(node) else None)
                text = members.combined(once, node)
                return Text(self.keep(node, node.function, f"Its {node.function}", text))
            case f.System():
                return Text(newton.solution(self, node))
            case f.Each() | f.Lines():
                raise AssertionError("A list is printed a line at a time.")
            case _:
                assert_never(node)

    def _is_repeated(self, node: f.Formula) -> bool:
        """Whether it would be computed again for each line, term or trial, to the same value."""
        return bool(self.counter or self.unknowns or (self.line and not f.free_variables(node)))
