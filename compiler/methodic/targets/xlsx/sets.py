"""Gives each set and input table its lines, with room for the case that the workbook opens with."""

from collections.abc import Callable

from methodic.document.results import has_ratio
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import InputTable, Row
from methodic.targets.xlsx.cells import Inexpressible
from methodic.targets.xlsx.lines import Lines
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.stored_values import StoredValues
from methodic.targets.xlsx.subexpressions import set_key
from methodic.targets.xlsx.workings_sheet import WorkingsSheet

RATIO = "ratio"
MOST_ROOM = 20_000
_ROOM_STEP, _MOST_SPARE = 100, 1000


class Sets:
    def __init__(
        self, program: Program, names: CellNames, workings: WorkingsSheet, stored: StoredValues
    ) -> None:
        self._program, self._names, self._workings, self._stored = program, names, workings, stored
        self._of_set: dict[str, Lines] = {}
        self._of_terms: dict[tuple[str, f.Formula, f.Formula], Lines] = {}

    @property
    def all(self) -> list[Lines]:
        return [*self._of_set.values(), *self._of_terms.values()]

    def of(self, key: str) -> Lines:
        """The lines on which a list, a set or a table stands."""
        return self._of_set[set_key(self._program.row[key])]

    def add(self, row: Row, limit: Callable[[f.Formula], str]) -> None:
        """Add a set, after any whose length its limits use. `limit` prints one of those."""
        own = row.label, self._names.row[row.key], self._names.cell(row)
        if isinstance(row.formula, f.Each):
            lines = self._counted(row, row.formula, limit, *own)
        else:
            title, members, count = own
            is_fixed = isinstance(row.kind, InputTable) and row.kind.length > 0
            room = room_for(row, len(self._stored.lines(row)), is_fixed)
            lines = Lines(self._names, row, title, room, members, "1", count)
        self._of_set[row.key] = lines
        for name, _ in row.kind.columns if isinstance(row.kind, InputTable) else ():
            lines.show(row.key, name)
        for own_list in self._program.rows:
            if own_list is not row and set_key(own_list) == row.key:
                if has_ratio(own_list):
                    lines.show(own_list.key, RATIO)
                lines.show(own_list.key)

    def of_terms(self, row: Row, node: f.Aggregate, limit: Callable[[f.Formula], str]) -> Lines:
        """Lines for the terms of a sum that has limits of its own."""
        if (place := (row.key, node.low, node.high)) not in self._of_terms:
            members = self._names.new(f"{row.key}_{node.variable}")
            lines = self._counted(row, node, limit, f"Terms of {row.name}", members, "")
            lines.count = self._workings.cell(row, "lines", "Lines in use", within_room(lines))
            self._of_terms[place] = lines
        return self._of_terms[place]

    def _counted(
        self,
        row: Row,
        node: f.Each | f.Aggregate,
        limit: Callable[[f.Formula], str],
        title: str,
        members: str,
        count: str,
    ) -> Lines:
        word = node.variable
        first, wanted = self._workings.limits(row, word, limit(node.low), limit(node.high))
        is_fixed = not f.rows_used(node.low, node.high)
        room = room_for(row, self._stored.length(node.low, node.high), is_fixed)
        return Lines(self._names, row, title, room, members, first, count, wanted)


def within_room(lines: Lines) -> str:
    """The number of members, which is an error if there is no room for them all."""
    return f"IF({lines.wanted}<={lines.room},{lines.wanted},NA())"


def room_for(row: Row, length: int, is_fixed: bool = False) -> int:
    if (needed := max(length, row.room or 0)) > MOST_ROOM:
        raise Inexpressible(
            row.title, f"it needs {needed:,} lines, and a workbook holds at most {MOST_ROOM:,}"
        )
    if is_fixed or needed == row.room:
        return max(needed, 1)
    ample = max(length + min(length, _MOST_SPARE), 1)
    return min(-(-ample // _ROOM_STEP) * _ROOM_STEP, MOST_ROOM)
