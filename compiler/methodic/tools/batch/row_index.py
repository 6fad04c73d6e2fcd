"""Finds the rows that a heading may name."""

from collections.abc import Iterable

from methodic.lower.program import Program
from methodic.model.rows import Row
from methodic.tables.headings import LAST_BRACKET, SplitHeading, folded, readings
from methodic.tools.batch.conversions import may_name


class RowIndex:
    """Finds rows by name, designation or label."""

    def __init__(self, program: Program, rows: Iterable[Row]) -> None:
        self._program = program
        # A name outranks a designation, and that a label.
        self._ranks: list[dict[str, list[Row]]] = [{}, {}, {}, {}]
        for row in rows:
            short = match[1] if (match := LAST_BRACKET.fullmatch(row.label)) else ""
            names = (row.key, row.name, *row.former_names)
            words = (names, (row.designation, program.designation(row)), (row.label,), (short,))
            for rank, own in zip(self._ranks, words, strict=True):
                for word in filter(None, set(map(folded, own))):
                    rank.setdefault(word, []).append(row)

    def find(self, heading: str) -> tuple[list[Row], SplitHeading]:
        """The rows that a heading may mean, and how it is then split."""
        for reading in readings(self._program.units, heading):
            for rank in self._ranks:
                rows = rank.get(folded(reading.name), [])
                if rows := [row for row in rows if may_name(self._program, row, reading)]:
                    return [row for row in rows if row.designation == reading.name] or rows, reading
        return [], SplitHeading(heading)
