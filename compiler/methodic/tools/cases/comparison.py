"""Lays several cases side by side, and marks each value that differs from the first case's."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any

from methodic.document.data import member_lines, row_json
from methodic.document.display import Digits, described, row_digits, shown, unit_text
from methodic.document.results import governing, headlines, shown_ratio, verified
from methodic.document.text import Printout
from methodic.lower.program import Program
from methodic.model.rows import Row, Value

MARK = "* "
_CELL_WIDTH = 40

Values = Mapping[str, Value | None]


def differs(one: Any, other: Any, share: float = 1e-12, least: float = 0.0) -> bool:
    """Numbers that differ by no more than this share, or than `least`, are the same."""
    if isinstance(one, float) and isinstance(other, float):
        return not math.isclose(one, other, rel_tol=share, abs_tol=least)
    if isinstance(one, dict) and isinstance(other, dict):
        return any(differs(cell, other.get(name), share, least) for name, cell in one.items())
    if isinstance(one, list) and isinstance(other, list):
        if (len(one), getattr(one, "first", 1)) != (len(other), getattr(other, "first", 1)):
            return True
        return any(differs(a, b, share, least) for a, b in zip(one, other, strict=True))
    return bool(one != other)


@dataclass(frozen=True)
class SideBySide:
    program: Program
    cases: Mapping[str, Values]
    """Each case's values by its name. A refused case has only its inputs."""

    def marks(self, row: Row) -> list[bool]:
        """For each case, whether it differs from the first that has the row."""
        first = next((own[row.key] for own in self.cases.values() if row.key in own), None)
        return [row.key in own and differs(first, own[row.key]) for own in self.cases.values()]

    def printout(self, rows: Sequence[Row], leading: Sequence[Row]) -> Printout:
        """The headline results, checks and differing inputs among `leading`, and then the rows."""
        program = self.program
        differing = [row for row in leading if row.is_input and any(self.marks(row))]
        blocks = [
            ("Main results", headlines(leading)),
            ("Checks", verified(leading)),
            ("Inputs that differ", differing),
        ]
        for number, own in groupby((r for r in rows if not r.side_of), lambda row: row.section):
            section = program.sections[number]
            part = section.part * (section.part != program.root.name)
            blocks.append((": ".join(filter(None, (part, section.title))) or "Rows", list(own)))
        lines: list[Sequence[str] | str] = [("Variable", "Designation", "Units", *self.cases)]
        inputs, failing = set(), set()
        for title, members in blocks:
            lines += [title] * bool(members)
            for row in members:
                inputs |= {len(lines)} if row.is_input else set()
                failing |= {len(lines)} if self._fails(row) else set()
                facts = f"  {row.label}", program.designation(row), unit_text(row)
                lines.append((*facts, *self._cells(row)))
        title = f"{program.root.title}\nA {MARK}marks a value that differs from the first case's."
        return Printout(title, lines, range(3, 3 + len(self.cases)), inputs, failing=failing)

    def row_json(self, row: Row) -> dict[str, Any]:
        values = [own.get(row.key) for own in self.cases.values()]
        return described(self.program, row) | {"values": values, "differs": any(self.marks(row))}

    def lines(self, rows: Sequence[Row]) -> Iterator[Sequence[Any]]:
        """The headings, and a line for each row, each member and each cell that any case has."""
        yield "name", "designation", "label", "unit", *self.cases, "differs"
        for row in rows:
            found: dict[tuple[Any, ...], dict[str, Any]] = {}
            for name, values in self.cases.items():
                if row.key in values:
                    _, *members = member_lines([row_json(self.program, row, values)])
                    for *facts, value in members:
                        found.setdefault(tuple(facts), {})[name] = value
            for heading, own in (
                found or {tuple(described(self.program, row).values()): {}}
            ).items():
                had = [own.get(name) for name, values in self.cases.items() if row.key in values]
                is_different = any(differs(had[0], value) for value in had)
                yield *heading, *map(own.get, self.cases), is_different

    @cached_property
    def _digits(self) -> dict[str, Digits]:
        return row_digits(self.program)

    def _fails(self, row: Row) -> bool:
        cases = self.cases.values() if row.verification else ()
        return any(governing(row, values).passes is False for values in cases)

    def _cells(self, row: Row) -> Iterator[str]:
        for values, is_marked in zip(self.cases.values(), self.marks(row), strict=True):
            if row.key not in values:
                yield "refused"
                continue
            text = shown(row, values[row.key], self._digits.get(row.key))
            if row.verification and (ratio := shown_ratio(governing(row, values).ratio)):
                text += f" ({ratio})"
            cut = text if len(text) <= _CELL_WIDTH else f"{text[: _CELL_WIDTH - 3]}..."
            yield MARK * is_marked + cut
