"""Reads the lines of an input table from a file, records or a frame, as `batch` reads cases."""

import os
import re
from collections.abc import Mapping, Sized
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

import polars as pl

from methodic.api.errors import InputWarning, warn
from methodic.diagnostics.wording import listed
from methodic.document.lists import column_rows
from methodic.evaluate.settings import BadSetting, read_given
from methodic.lower.program import Program
from methodic.model.rows import AnyText, Choice, Measure, Row
from methodic.runtime import ListValue, Refusal
from methodic.runtime.arithmetic import MOST_TERMS
from methodic.runtime.quantities import has_unit
from methodic.tables import BadTable
from methodic.tables.dates import order_of, read_date
from methodic.tables.headings import one_line
from methodic.tables.margins import TOTAL
from methodic.tools.batch.case_table import PROBLEM, CaseTable, column
from methodic.tools.batch.cases import CaseBlock, CaseReader
from methodic.tools.batch.input_column import InputColumn
from methodic.tools.batch.lines import program_of_columns
from methodic.tools.batch.mapping import TableMapping
from methodic.tools.batch.matching import ColumnMatcher
from methodic.tools.batch.read_file import open_table
from methodic.units.currencies import SIGNS
from methodic.units.unit import Conversion

_ROUTINE = re.compile(r"read the sheet|left out \d+ (blank|repeated)|the headings are in row")
# The advice of `batch` names its flags. Here the repair is made in the table itself.
_WITHOUT_FLAGS = {
    r'\[1\]"': '[fraction]"',
    r'--map ".*?=([^="]*)"': r"the heading `\1`",
    r"Say which (does )?with --map": "Give each column its own name",
    r"Say which with --decimal": "Write it with no mark, or with a 0 after its decimals",
    r" See --\w+\.|, or name its encoding with --encoding": "",
    r"\S+, in (`[^`]*`), (?=must be|is blank)": r"the column \1 ",
    r"computed as a case": "taken as a line",
    r"The row has": "it has",
}


def read_lines(program: Program, row: Row, given: Any) -> ListValue:
    """Each line's cells, in the columns' own units. Raises `BadSetting`."""
    reader = _LineReader(program, row)
    is_file = isinstance(given, str | os.PathLike)
    place = f"{row.title}, in {os.fspath(given)}" if is_file and given else row.title
    try:
        table = reader.file(os.path.expanduser(given)) if is_file else reader.frame(given)
    except BadTable as error:
        raise BadSetting(f"{place}: {_without_flags(str(error))}") from None
    except OSError as error:
        why = f"{error.strerror or error}. It takes a CSV or xlsx file with {reader.headings}."
        raise BadSetting(f"{place}: {why}") from None
    for note in table.notes:
        if not _ROUTINE.match(note):
            warn(InputWarning(f"{place}: {_without_flags(note)}"))
    return reader.lines


@dataclass(frozen=True)
class _Matcher(ColumnMatcher):
    """It sets the columns of text aside, since those are where `batch` looks for totals."""

    texts: list[InputColumn] = field(default_factory=list)

    def sources(self, headings: list[str]) -> list[InputColumn]:
        found = super().sources(headings)
        self.texts[:] = [own for own in found if isinstance(own.row.kind, AnyText)]
        return [own for own in found if not isinstance(own.row.kind, AnyText)]


class _LineReader:
    def __init__(self, program: Program, row: Row) -> None:
        self.row, self.columns = row, column_rows(row)
        self.headings = listed((f"`{own.heading}`" for own in self.columns), most=40)
        self.program = program_of_columns(program, row)
        inputs = self.program.rows
        self.matcher = _Matcher(self.program, TableMapping(), {own.key: "" for own in inputs}, {})
        self.lines = ListValue()
        options = (o for own in inputs if isinstance(own.kind, Choice) for o in own.kind.options)
        self._options_like_totals = [option for option in options if re.search(TOTAL, option)]

    def file(self, path: str, sheet: str | None = None) -> CaseTable:
        if not path.strip():
            raise BadTable(f"name its file, like {self.row.name}={self.row.name}.csv.")
        try:
            with open_table(path, self.matcher.vocabulary, sheet) as table:
                return self._read(table)
        except BadTable as error:
            if "--sheet" in str(error) and not sheet:
                return self.file(path, self.row.name)
            if sheet and "has no sheet" in error.trouble:
                advice = f"Several could be the table, so call the right one `{sheet}`."
                raise BadTable(error.trouble, advice) from None
            raise

    def frame(self, given: Any) -> CaseTable:
        self._refuse_length(len(given) if isinstance(given, Sized) else 0)
        columns = _columns_of(given)
        if not columns:
            return CaseTable([], iter(()))
        headings, cells = [str(heading) for heading, _ in columns], [own for _, own in columns]
        numeric = set()
        for source in self.matcher.sources(headings):
            if isinstance(source.row.kind, Measure):
                numeric.add(at := source.place)
                has_quantity = any(has_unit(own) for own in cells[at] if type(own) is not float)
                if has_quantity:
                    cells[at] = self._magnitudes(source, cells[at])
                # In a record, a bare number is in the column's unit, as for any other input.
                is_bare = source.heading == source.row.key and isinstance(given, list)
                has_sign = any(s in own for own in cells[at] if type(own) is str for s in SIGNS)
                if has_quantity or (is_bare and not has_sign):
                    headings[at] = source.row.heading
        block = pl.DataFrame([_series(at, own, at in numeric) for at, own in enumerate(cells)])
        block = block.with_columns(pl.lit(None, pl.String).alias(PROBLEM))
        return self._read(CaseTable(headings, iter([block])))

    def _magnitudes(self, source: InputColumn, cells: list[Any]) -> list[Any]:
        numbers = []
        for number, cell in enumerate(cells, 1):
            if not has_unit(cell) and source.unit.conversion != Conversion():
                raise BadTable(f"on line {number}, `{source.heading}` needs a quantity too.")
            try:
                numbers.append(read_given(self.program, source.row, cell))
            except (BadSetting, Refusal) as error:
                raise BadTable(f"on line {number}, {error}") from None
        return numbers

    def _read(self, table: CaseTable) -> CaseTable:
        try:
            reader = CaseReader(table, self.matcher)
        except BadTable as error:
            if "no column gives" in error.trouble:
                self._refuse_gaps(table, {})
            raise
        sources = {own.row.key: own for own in (*reader.sources, *self.matcher.texts)}
        self._refuse_gaps(table, sources)
        cells: dict[str, list[Any]] = {key: [] for key in sources}
        count, totals = 0, list[str]()
        for cases in reader.cases(MOST_TERMS):
            totals += self._totals(cases, [*sources.values()], count)
            block = cases.block if cases.is_sound is None else cases.block.filter(cases.is_sound)
            self._refuse_length(count := count + block.height)
            for key, source in sources.items():
                if isinstance(source.row.kind, AnyText):
                    texts = block[column(source.place)].fill_null("").cast(pl.String)
                    cells[key] += texts.str.strip_chars().to_list()
                else:
                    cells[key] += cases.settings[key].to_list()
        for source in self.matcher.texts:
            if source.row.kind == AnyText(is_date=True):
                cells[source.row.key] = _dates(source, cells[source.row.key])
        for option in self._options_like_totals:
            if any(f"below the table, from `{option}" in note for note in table.notes):
                advice = "If it is a line, move the column of those words to the right."
                raise BadTable(f"`{option}` at the end may be a total or a line.", advice)
        if totals:
            table.notes.append(f"left out as a total: {listed(totals, most=4)}.")
        keys = [own.key for own in self.columns]
        lines = zip(*(cells.get(key, [""] * count) for key in keys), strict=True)
        self.lines += (dict(zip(keys, line, strict=True)) for line in lines)
        return table

    def _totals(self, cases: CaseBlock, sources: list[InputColumn], before: int) -> list[str]:
        """The labels of a block's totals. Any other line that has an error refuses the table."""
        if cases.is_sound is None:
            return []
        labels: list[str] = []
        used = [column(own.place) for own in sources if own.row.kind != AnyText()]
        names = [column(own.place) for own in sources if own.row.kind == AnyText()]
        for at in (~cases.is_sound).arg_true():
            line = cases.block.row(at, named=True)
            error = next(own[at] for own in cases.errors if own[at] is not None)
            texts = (own for key, own in line.items() if key.isdigit() and isinstance(own, str))
            label = one_line(next((own for own in texts if own.strip()[:1].isalpha()), ""))[:60]
            name = one_line(next(filter(None, map(line.get, names)), ""))[:60]
            place = f"on line {before + at + 1 - len(labels):,}" + f" (`{name}`)" * bool(name)
            is_labelled = re.search(TOTAL, label) and label not in self._options_like_totals
            if "sums up" not in error and not is_labelled:
                raise BadTable(f"{place}, {error}", self._advice(error, sources))
            if all(line[own] is not None for own in used) and not name and not is_labelled:
                advice = "Delete it if it is a total, and otherwise give it a name."
                raise BadTable(f"{place}, a number is the sum of other lines.", advice)
            labels.append(f"`{label}`" if label else "a line with no name")
        return labels

    def _advice(self, error: str, sources: list[InputColumn]) -> str:
        """Where a spec gives a table no lines, a bare heading is that of a column of numbers."""
        for own in sources if not self.row.default else ():
            is_plain = isinstance(own.row.kind, Measure) and not own.row.unit.text
            if is_plain and error.startswith(f"{own.row.key}, ") and "be a number" in error:
                return f"If the column holds names, head it `{own.row.key} text` in the spec."
        return ""

    def _refuse_gaps(self, table: CaseTable, sources: Mapping[str, InputColumn]) -> None:
        """Only a column of text may be left out."""
        absent = [own for own in self.columns if own.key not in sources]
        has = [f"`{one_line(own)}`" for own in table.headings if own.strip()]
        if needed := [f"`{c.heading}`" for c in absent if c.kind != AnyText() or not sources]:
            advice = f"It has {listed(has, most=40)}. Add or rename what is missing."
            raise BadTable(f"there is no column {listed(needed, 'or')}.", advice)
        if absent and len(has) > len(sources):
            names = listed((f"`{own.key}`" for own in absent), "or")
            table.notes.append(f"there is no column {names}, so that is left blank.")

    def _refuse_length(self, count: int) -> None:
        if count > MOST_TERMS:
            raise BadTable(f"it has over {MOST_TERMS:,} lines, which is the most. Split it up.")


def _columns_of(given: Any) -> list[tuple[Any, list[Any]]]:
    """Each heading with its cells. A missing cell is None."""
    if isinstance(given, pl.DataFrame):
        return [(own.name, _decimals(own.dtype, own.to_list())) for own in given]
    if hasattr(given, "columns") and hasattr(given, "isna"):
        # A column that was made the index is still a column.
        names = [name for name in given.index.names if name and name not in given.columns]
        return [
            (name, _decimals(own.dtype, own.astype(object).where(own.notna(), None).tolist()))
            for name, own in (given.reset_index(names) if names else given).items()
        ]
    if isinstance(given, list | tuple) and all(isinstance(line, Mapping) for line in given):
        headings = dict.fromkeys(heading for line in given for heading in line)
        return [(heading, [line.get(heading) for line in given]) for heading in headings]
    raise BadTable(
        f"it cannot be of type `{type(given).__name__}`.",
        "Give a list with a dictionary for each line, a DataFrame, or the path of a file.",
    )


def _decimals(dtype: object, cells: list[Any]) -> list[Any]:
    """A single-precision 0.1 stands for 0.1, and not for 0.10000000149."""
    is_single = str(dtype).lower() == "float32"
    return [cell and float(f"{cell:.7g}") for cell in cells] if is_single else cells


def _series(place: int, cells: list[Any], is_numeric: bool) -> pl.Series:
    if is_numeric and set(map(type, cells)) <= {float, type(None)}:
        return pl.Series(column(place), cells, pl.Float64).fill_nan(None)
    return pl.Series(column(place), list(map(_text, cells)), pl.String)


def _text(cell: object) -> str | None:
    if isinstance(cell, str) or cell is None:
        return str(cell) if cell else None
    if isinstance(cell, int) and cell.bit_length() > 2000:
        return "so large a number"
    return None if cell != cell else str(cell).removesuffix(".0" * isinstance(cell, Real))


def _dates(source: InputColumn, cells: list[str]) -> list[str]:
    read, order = dict.fromkeys(cells, ""), order_of(set(cells))
    for cell in read:
        try:
            read[cell] = read_date(cell, order)
        except ValueError as why:
            subject = f"the column `{one_line(source.heading)}`"
            trouble = f"must be a date like 2024-03-01, not `{cell[:60]}`" if cell else "is blank"
            place = f"on line {cells.index(cell) + 1:,}"
            raise BadTable(f"{place}, {subject} {trouble}.", str(why)) from None
    return [read[cell] for cell in cells]


def _without_flags(message: str) -> str:
    for flag, words in _WITHOUT_FLAGS.items():
        message = re.sub(flag, words, message)
    return message
