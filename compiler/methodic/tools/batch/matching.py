"""Decides which column gives which input, and in what unit."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

from methodic.diagnostics.wording import did_you_mean, listed
from methodic.evaluate.settings import find_input, read_value
from methodic.lower.program import Program
from methodic.model.rows import AnyText, InputTable, Row, Value
from methodic.runtime.lists import ListValue
from methodic.tables import BadTable
from methodic.tables.headings import SplitHeading, folded, one_line, readings
from methodic.tables.layout import Vocabulary
from methodic.tools.batch.column_units import InputHeading
from methodic.tools.batch.input_column import InputColumn, spelling
from methodic.tools.batch.mapping import TableMapping, ValueMap
from methodic.tools.batch.row_index import RowIndex
from methodic.tools.batch.suggestions import Suggestions


@dataclass(frozen=True)
class ColumnMatcher:
    program: Program
    mapping: TableMapping
    base: Mapping[str, Value]
    """The values of inputs that no column gives."""
    fixed: Mapping[str, Value]
    """The values that hold for every case, in place of any column."""
    joined: Mapping[str, list[ListValue | str]] = field(default_factory=dict, kw_only=True)
    """For some input tables, each case's lines or the reason why it has none."""
    line_mappings: Mapping[str, TableMapping] = field(default_factory=dict, kw_only=True)
    """What the user said of the columns of each input table."""
    table: str = field(default="", kw_only=True)
    """The input table whose columns are the program's inputs, if the rows are its lines."""

    @cached_property
    def settings(self) -> dict[str, Value]:
        return {**self.base, **self.fixed}

    @cached_property
    def vocabulary(self) -> Vocabulary:
        named = (*(own.heading for own in self.mapping.columns), *self.mapping.formula_headings)
        mapped = {f"column {folded(heading)}" for heading in named}
        keys = set(map(folded, self.mapping.key or ()))

        @cache
        def meaning(heading: str) -> str | None:
            names = (f"column {name}" for name in self._names(heading))
            named = next((name for name in names if name in mapped), None)
            named = named or next((row.key for row in self._inputs.find(heading)[0]), None)
            return named or ("key" if folded(heading) in keys else None)

        return Vocabulary(meaning, self.program.units, lambda text: meaning(text) in mapped)

    def sources(self, headings: list[str]) -> list[InputColumn]:
        """The columns that are used, in the order of their inputs."""
        found: dict[str, InputColumn] = {}
        # Of two maps to one row the later holds, so that the command line outranks a file.
        mapped, settled = self.mapped_places(headings), {*self.fixed, *dict(self.mapping.formulas)}
        for own, place in zip(self.mapping.columns, mapped, strict=True):
            if own.row and (row := self.input(own.row)).key not in settled:
                found[row.key] = self._mapped(row, place, headings[place], own.unit)
        spoken_for = {*found, *settled}
        places = sorted(set(range(len(headings))) - set(mapped))
        # `% Coal` or `Size B` gives way to any other column for the same input.
        for place in sorted(places, key=lambda at: _is_loose(self._inputs.find(headings[at])[1])):
            rows, reading = self._inputs.find(heading := headings[place])
            rivals = (self._inputs.find(found[r.key].heading)[1] for r in rows if r.key in found)
            if _is_loose(reading) and not all(map(_is_loose, rivals)):
                continue
            if not (rows := [row for row in rows if row.key not in spoken_for]):
                continue
            if len(rows) > 1:
                keys = listed((row.key for row in rows), "or")
                raise BadTable(f"`{one_line(heading)}` may be {keys}. Say which with --map.")
            if rival := found.get(rows[0].key):
                both = f"`{one_line(rival.heading)}` and `{one_line(heading)}`"
                raise BadTable(f"{both} both give {rows[0].title}. Say which does with --map.")
            found[rows[0].key] = self._source(rows[0], place, heading, reading)
        self._refuse_gaps(found, headings)
        return [found[row.key] for row in self.program.inputs if row.key in found]

    def mapped_places(self, headings: list[str]) -> list[int]:
        return self.places_of([own.heading for own in self.mapping.columns], headings)

    def places_of(self, wanted: Sequence[str], headings: list[str]) -> list[int]:
        """The place of each wanted column: by its heading, or else by less and less of that."""
        exact, loose, partial = ranks = [defaultdict[str, list[int]](list) for _ in range(3)]
        for place, heading in enumerate(headings if wanted else ()):
            spellings = [one_line(heading)], [folded(heading)], set(self._names(heading))
            for rank, names in zip(ranks, spellings, strict=True):
                for name in names:
                    rank[name].append(place)
        found = []
        for name in wanted:
            places = exact[one_line(name)] or loose[folded(name)] or partial[folded(name)]
            if not places:
                hint = did_you_mean(name, map(one_line, headings), _columns(headings))
                raise BadTable(f"the table has no column `{name}`. {hint}")
            if len(places) > 1:
                numbers = listed(str(place + 1) for place in places)
                raise BadTable(f"`{name}` heads columns {numbers}. Name one in full.")
            found += places
        return found

    def has_value_for_blank(self, row: Row) -> bool:
        """Whether the user gave a value that a blank takes, in place of the spec's default."""
        return row.key in self.settings or any(not v.cell.strip() for v in self._values[row.key])

    def input(self, word: str) -> Row:
        rows, (_, remarks, bare) = self._inputs.find(word)
        is_label = len(rows) == 1 and not (remarks or bare or self.program.rows_called(word))
        return rows[0] if is_label else find_input(self.program, word)

    def _names(self, heading: str) -> list[str]:
        """What a map may call a column: its heading, with or without the unit."""
        own = readings(self.program.units, heading)
        return [folded(name) for name, _, bare in own if not bare or bare.standing != "possible"]

    @cached_property
    def _inputs(self) -> RowIndex:
        return RowIndex(self.program, (row for row in self.program.inputs if not row.is_list))

    @cached_property
    def _values(self) -> dict[str, list[ValueMap]]:
        by_row = defaultdict(list)
        for own in self.mapping.values:
            by_row[self.input(own.row).key].append(own)
        return by_row

    def _mapped(self, row: Row, place: int, heading: str, unit: str | None) -> InputColumn:
        if isinstance(row.kind, InputTable):
            advice = f'Add --table {row.key}=FILE --key "{one_line(heading)}".'
            raise BadTable(f"{row.title} is a table, so no column can give it. {advice}")
        rows, reading = self._inputs.find(heading)
        return self._source(row, place, heading, reading if rows == [row] else None, unit)

    def _source(
        self,
        row: Row,
        place: int,
        heading: str,
        reading: SplitHeading | None,
        told: str | None = None,
    ) -> InputColumn:
        own = InputHeading(self.program, row, heading)
        unit = own.unit(reading) if told is None else own.mapped_unit(told)
        return InputColumn(self.program, row, place, heading, unit, self._meanings(row))

    def _meanings(self, row: Row) -> dict[str, Value | None]:
        meanings: dict[str, Value | None] = {}
        if row.needed:
            meanings[""] = None
        if self.mapping.blanks == "default" and (row.key in self.settings or not row.is_required):
            meanings[""] = self.settings.get(row.key, row.default)
        for own in self._values[row.key]:
            meanings[spelling(own.cell)] = read_value(self.program, row, own.value)
        return meanings

    def _refuse_gaps(self, found: dict[str, InputColumn], headings: list[str]) -> None:
        given = {*found, *self.settings, *self.joined, *dict(self.mapping.formulas)}
        absent = [row for row in self.program.inputs if row.key not in given]
        if self.table and (gaps := [row for row in absent if row.kind != AnyText() or not found]):
            names = listed((f"`{row.heading}`" for row in gaps), "or")
            advice = f'Name one, like --map "COLUMN={self.table}.{gaps[0].key}".'
            raise BadTable(f"there is no column {names}. {advice} {_columns(headings)}")
        missing = [row for row in absent if row.is_required and not self.table]
        for row in (row for row in missing if row.is_list):
            raise BadTable(f"no lines are given for {row.title}. Add --table {row.key}=FILE.")
        if missing:
            suggest = Suggestions(self.program, headings, {})
            column = suggest.by_name(missing[0]) or suggest.by_unit(missing[0]) or "COLUMN"
            key = missing[0].key
            raise BadTable(
                f"no column gives {listed(row.title for row in missing)}. Name one, like "
                f'--map "{column}={key}", or give one value, like --set {key}=VALUE. '
                + _columns(headings)
            )
        if not (found or self.joined or self.mapping.formulas):
            raise BadTable(f"no column gives an input. Name one with --map. {_columns(headings)}")


def _is_loose(reading: SplitHeading) -> bool:
    bare = reading.bare
    return bool(bare and (reading.remarks or not bare.is_last or bare.standing != "sure"))


def _columns(headings: list[str]) -> str:
    return f"The table has {listed((f'`{one_line(h)}`' for h in headings if h.strip()), most=60)}."
