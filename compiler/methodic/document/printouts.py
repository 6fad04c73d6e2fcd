"""A methodology and a computed case as the tables of a terminal or a notebook."""

import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from methodic.diagnostics.wording import counted, listed
from methodic.document.display import Digits, plain_text, row_digits, shown, unit_text
from methodic.document.lists import ListColumn, SetTable, column_rows, set_tables
from methodic.document.prose import filled_text
from methodic.document.results import governing, headlines, shown_ratio, verified
from methodic.document.text import Paragraph, Printout
from methodic.document.worksheet import FilledSection, filled_sections
from methodic.lower.program import Program
from methodic.model.rows import AnyText, Choice, InputTable, Measure, Row, Value, YesOrNo
from methodic.runtime import Doubt, ListValue

_MOST_LINES = 30
"""A longer table shows only its first and last lines, and those that matter to a check."""
_FIRST, _LAST, _MOST_FAILING = 10, 5, 5
_HEADING_WIDTH = 12
_CELL_WIDTH = 60


def blank_sheet(program: Program) -> Printout:
    """The inputs, with what each takes and its default."""
    lines = [("Input", "Designation", "Label", "Units or options", "Default")]
    for row in program.inputs:
        words = "required" if row.is_required else "computed" if row.formula else "none"
        default = words if row.default is None else shown(row, row.default, None)
        lines.append((row.key, program.designation(row), row.label, _takes(row), default))
        lines += [(f"  {own.key}", "", "", _takes(own), "") for own in column_rows(row)]
    title = f"{program.name}: {program.root.title} ({counted(len(program.rows), 'row')})"
    examples = listed(example.name for example in program.examples) or "none"
    return Printout(f"{title}\nExamples: {examples}", lines, right=(4,))


def _takes(row: Row) -> str:
    match row.kind:
        case Choice(options):
            return listed(options, "or", most=4)
        case YesOrNo() | AnyText() | InputTable():
            return row.kind_name
    return row.unit.text


@dataclass(frozen=True)
class Sheet:
    program: Program
    values: Mapping[str, Value | None]
    warnings: Sequence[Doubt]

    def whole(self, rows: Sequence[Row], leading: Sequence[Row]) -> Printout:
        """The headline results and the checks among `leading`, then the rows, then their lists."""
        tables = [self._headlines(leading), self._checks(leading), self._rows(rows)]
        tables += map(self.lists, set_tables(self.program, rows))
        following = [own for own in tables if len(own.lines) > 1]
        return Printout(self._title, (), (), following=following)

    def shortened(self, rows: Iterable[Row]) -> list[str]:
        """The sets of whose lines `whole` shows only some."""
        tables = set_tables(self.program, rows)
        return [own.set.key for own in tables if own.length(self.values) > _MOST_LINES]

    def lists(self, table: SetTable, in_full: bool = False) -> Printout:
        values, length = self.values, table.length(self.values)
        checks = [c.members(values) for c in table.columns if c.row.verification]
        failing = sorted({at for own in checks for at, ok in enumerate(own or ()) if not ok})
        positions = list(range(length))
        if length > _MOST_LINES and not in_full:
            ends = (*positions[:_FIRST], *positions[-_LAST:])
            positions = sorted({*ends, *failing[:_MOST_FAILING], *self._worst(table)})
        columns = [
            list(map(_cut, own.texts(values, self._digits, positions))) for own in table.columns
        ]
        lines = [[_heading(c, own) for c, own in zip(table.columns, columns, strict=True)]]
        marked, fails, expected = set(), set(failing), 0
        for at, *cells in zip(positions, *columns, strict=True):
            lines += [["..."] + [""] * (len(cells) - 1)] * (at != expected)
            marked |= {len(lines)} if at in fails else set()
            lines.append(cells)
            expected = at + 1
        right = [at for at, own in enumerate(table.columns) if isinstance(own.row.item, Measure)]
        title = f"{table.set.label} ({shown(table.set, values[table.set.key], None)})"
        return Printout(title, lines, right, failing=marked)

    def _worst(self, table: SetTable) -> Iterator[int]:
        """The position of the member that governs each check."""
        for row in verified(own.row for own in table.columns):
            members, member = self.values[row.key], governing(row, self.values).member
            if isinstance(members, ListValue) and member is not None:
                yield member - members.first

    @cached_property
    def _digits(self) -> dict[str, Digits]:
        return row_digits(self.program)

    @property
    def _title(self) -> str:
        program, year = self.program, self.program.root.dollars
        if year[:1].isalpha():
            year = plain_text(self.values[program.rows_called(year)[0].key])
        is_dollars = any("$" in row.unit.text for row in program.rows)
        return program.root.title + f" ({year} {'dollars' if is_dollars else 'prices'})" * bool(
            year
        )

    def _shown(self, row: Row, value: Value | None) -> str:
        return _cut(shown(row, value, self._digits.get(row.key)))

    def _headlines(self, rows: Iterable[Row]) -> Printout:
        lines, own = [("Result", "Designation", "Units", "Value")], headlines(rows)
        for row in own:
            facts = f"  {row.label}", self.program.designation(row), unit_text(row)
            lines.append((*facts, self._shown(row, self.values[row.key])))
        return Printout("", lines, (3,), failing=self._failing(enumerate(own, 1)))

    def _checks(self, rows: Iterable[Row]) -> Printout:
        """A list of checks shows the member that governs."""
        own, program = verified(rows), self.program
        lines = [["Check", "Verdict", "Demand", "Capacity", "Units", "Ratio", "Worst"]]
        for row in own:
            check, value = governing(row, self.values), self.values[row.key]
            verdict = "not checked" if value is None else self._shown(row, value)
            sides = ["", "", ""]
            if row.verification and check.demand is not None:
                demand = program.row[row.verification.demand]
                capacity = program.row[row.verification.capacity]
                sides = [
                    *self._apart(demand, check.demand, capacity, check.capacity),
                    unit_text(demand),
                ]
            worst = ""
            if check.member is not None and (check.demand is not None or not check.passes):
                worst = program.member_words(row).partition(" ")[2].format(f"{check.member:,}")
            lines.append([f"  {row.label}", verdict, *sides, shown_ratio(check.ratio), worst])
        kept = [at for at, cells in enumerate(zip(*lines, strict=True)) if any(cells[1:])]
        right = [place for place, at in enumerate(kept) if at in (2, 3, 5)]
        lines = [[line[at] for at in kept] for line in lines]
        return Printout("", lines, right, failing=self._failing(enumerate(own, 1)))

    def _apart(self, one: Row, demand: float, other: Row, capacity: float | None) -> list[str]:
        """Sides that differ must not read alike beside their verdict."""
        texts = [self._shown(one, demand), self._shown(other, capacity)]
        for figures in range(5, 16):
            if demand == capacity or texts[0] != texts[1]:
                break
            digits = Digits(0, significant=figures)
            texts = [shown(one, demand, digits), shown(other, capacity, digits)]
        return texts

    def _rows(self, rows: Sequence[Row]) -> Printout:
        lines: list[Sequence[str] | str] = [("Variable", "Designation", "Units", "Value")]
        placed = {}
        own = [row for row in rows if not row.side_of]
        sections = filled_sections(self.program, own, self.values, self.warnings, self._digits)
        parts = {row.part for row in rows}
        is_whole = len(rows) == sum(row.part in parts for row in self.program.rows)
        # A section may hold nothing but prose, as a spec's opening often does.
        bare = {own.section for own in self.program.prose if is_whole and own.part in parts}
        for number in sorted(bare - {section.number for section in sections}):
            at = sum(section.number < number for section in sections)
            sections.insert(at, FilledSection(number, "", []))
        for number, title, members in sections:
            lines += [title] if title else []
            for each in members:
                lines += self._prose(number, each.row.key)
                placed[len(lines)] = each
                lines.append((f"  {each.row.label}", each.designation, each.unit, _cut(each.value)))
            lines += self._prose(number, "")
        return Printout(
            "",
            lines,
            right=(3,),
            inputs={at for at, each in placed.items() if each.row.is_input},
            warned={at for at, each in placed.items() if each.warnings},
            failing=self._failing((at, each.row) for at, each in placed.items()),
        )

    def _prose(self, section: int, before: str) -> Iterator[Paragraph]:
        for own in self.program.prose:
            if (own.section, own.before) == (section, before):
                yield Paragraph(filled_text(self.program, own, self.values, self._digits))

    def _failing(self, rows: Iterable[tuple[int, Row]]) -> set[int]:
        checks = ((at, row) for at, row in rows if row.verification)
        return {at for at, row in checks if governing(row, self.values).passes is False}


def _heading(column: ListColumn, cells: Sequence[str]) -> str:
    row, width = column.row, max([_HEADING_WIDTH, *map(len, cells)])
    # The check's own column follows these, and has its label.
    is_side = row.side_of or column.role == "ratio"
    label = row.label.rpartition(": ")[2].capitalize() if is_side else row.label
    unit = [f"[{unit_text(row)}]"] * bool(unit_text(row))
    return "\n".join([*textwrap.wrap(label, width, break_long_words=False), *unit])


def _cut(text: str) -> str:
    return text if len(text) <= _CELL_WIDTH else f"{text[: _CELL_WIDTH - 3]}..."
