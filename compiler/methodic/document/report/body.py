"""The body of a report: its inputs and its steps, each section with its prose and its tables."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import groupby

from markupsafe import Markup

from methodic.document.member_tables import MemberTable, member_tables
from methodic.document.passages import typeset_prose
from methodic.document.report.cells import RowCells
from methodic.document.report.elements import joined, table, tag
from methodic.document.report.listings import member_listing
from methodic.document.report.scope import Scopes
from methodic.document.values import ShownValues
from methodic.lower.program import Program
from methodic.model.rows import Prose, Row


class Body(RowCells):
    def __init__(self, program: Program, scopes: Scopes) -> None:
        super().__init__(program)
        self.scopes = scopes
        self.rows = [row for row in program.rows if not row.side_of]
        self.opening: list[Markup] = []
        """The prose that stands before every row and section."""
        self.references: dict[str, Markup] = {}
        self._before: dict[str, list[Markup]] = {}
        self._after: dict[str, list[Markup]] = {}
        self._members: dict[tuple[str, bool], list[MemberTable]] = {}
        self._alone: dict[int, list[Markup]] = {}
        """The prose of each section that has no rows."""
        for name, naming in self.names.items():
            values = ShownValues(naming, self.digits, {})
            written = [own for own in program.prose if own.part == name]
            passages, self.references[name] = typeset_prose(written, values.quote)
            for prose, html in zip(written, passages, strict=True):
                self._place_of(prose).append(html)
            rows = [row for row in program.rows if row.part == name]
            for key, members in member_tables(rows, values):
                self._members.setdefault((key, members.is_input), []).append(members)

    def _place_of(self, prose: Prose) -> list[Markup]:
        keys = self._keys.get(prose.section, [])
        is_first = prose.before == next(iter(keys), "")
        is_root = prose.part == self.program.root.name
        if is_root and is_first and not self.program.sections[prose.section].title:
            return self.opening
        if prose.before:
            return self._before.setdefault(prose.before, [])
        if keys:
            return self._after.setdefault(keys[-1], [])
        return self._alone.setdefault(prose.section, [])

    @cached_property
    def _keys(self) -> dict[int, list[str]]:
        by_section = groupby(self.rows, key=lambda row: row.section)
        return {number: [row.key for row in rows] for number, rows in by_section}

    def inputs(self) -> Markup:
        return joined(self._sections(self.program.inputs, is_inputs=True))

    def steps(self) -> Markup:
        rows = [
            row
            for row in self.rows
            if not row.is_input
            or (row.formula and row.default is None)
            or (row.key, False) in self._members
        ]
        return joined(self._sections(rows, is_inputs=False))

    def _sections(self, rows: Sequence[Row], is_inputs: bool) -> Iterator[Markup]:
        program = self.program

        def scope(among: Sequence[Row]) -> str:
            return self.scopes.of((row.key for row in among), in_summary=is_inputs)

        by_section = {n: list(own) for n, own in groupby(rows, key=lambda row: row.section)}
        has_parts = len(program.parts) > 1
        for part in program.parts:
            numbers = [
                number
                for number, section in enumerate(program.sections)
                if section.part == part.name
                and (number in by_section or (number in self._alone and not is_inputs))
            ]
            if has_parts and numbers:
                yield tag("h3", part.title, when=scope([r for r in rows if r.part == part.name]))
            for number in numbers:
                section, own = program.sections[number], by_section.get(number, [])
                keys = self._keys.get(number, [])
                is_start = not keys or program.row[keys[0]].is_input == is_inputs
                yield tag(
                    "div",
                    section.title and tag("h4" if has_parts else "h3", section.title),
                    *(tag("p", note, kind="small lead") for note in section.notes * is_start),
                    *self._alone.get(number, ()),
                    *self._stretches(own, is_inputs, scope),
                    when=scope(own),
                )

    def _stretches(
        self, rows: list[Row], is_inputs: bool, scope: Callable[[Sequence[Row]], str]
    ) -> Iterator[Markup]:
        """The rows as tables, between any prose and any tables of members."""
        lines: list[Markup] = []

        def lines_and(others: list[Markup]) -> Iterator[Markup]:
            if lines:
                yield self.input_table(lines) if is_inputs else table("steps", (28, 72), (), lines)
                lines.clear()
            yield from others

        def prose(row: Row, places: dict[str, list[Markup]]) -> list[Markup]:
            passages = places.get(row.key, []) if row.is_input == is_inputs else []
            return [tag("div", own, when=self.scopes.of([row.key])) for own in passages if own]

        if rows and not is_inputs and rows[-1].key in self.program.group_of:
            words = self.say("This case does not need these rows, and has no values for them.")
            yield tag("p", words, kind="small", when=f"absent:{rows[-1].key}")
        for row in rows:
            if before := prose(row, self._before):
                yield from lines_and(before)
            if is_inputs:
                lines.append(tag("tr", *self.input_cells(row), when=scope([row])))
            elif not row.is_input or (row.formula and row.default is None):
                when = f"{scope([row])},!absent:{row.key}" + f",!given:{row.key}" * row.is_input
                lines.append(tag("tr", *self.step_cells(row), when=when))
            members = self._members.get((row.key, is_inputs), ())
            listings = (member_listing(own, self.scopes, self.language) for own in members)
            if after := [*listings, *prose(row, self._after)]:
                yield from lines_and(after)
        yield from lines_and([])
