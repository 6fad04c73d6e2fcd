"""Writes a row's value as an entry of a case file, and reads it back under any revision."""

from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import Any

from methodic.diagnostics.wording import listed
from methodic.document.display import plain_text, unit_text
from methodic.document.lists import column_rows, price_year
from methodic.document.results import headlines
from methodic.evaluate.settings import BadSetting, read_unit, read_value
from methodic.lower.program import Program
from methodic.model.rows import AnyText, InputTable, Measure, Row, Value
from methodic.runtime import ListValue
from methodic.runtime.arithmetic import MOST_TERMS
from methodic.tools.cases.file import Revision, SavedCase
from methodic.units.unit import SAME, conversion


def revision_of(program: Program) -> Revision:
    return Revision(program.name, program.version, program.hash)


def saved_case(
    program: Program, name: str, given: Mapping[str, Value], values: Mapping[str, Value | None]
) -> SavedCase:
    defaults = [row for row in program.inputs if row.key not in given]
    scalars = [row for row in program.rows if not (row.is_input or row.is_list or row.side_of)]
    results = [row for row in headlines(program.rows) if not row.is_list] or scalars
    return SavedCase(
        name,
        revision_of(program),
        {r.key: _entry(program, r, given[r.key]) for r in program.rows if r.key in given},
        {row.key: _entry(program, row, values[row.key]) for row in defaults},
        {row.key: _entry(program, row, values[row.key]) for row in results},
    )


def read_entry(program: Program, row: Row, entry: Mapping[str, Any]) -> Value | None:
    """The value in the row's present unit. Raises `BadSetting` if the row cannot take it."""
    then, now = entry.get("prices"), price_year(program, row)
    if then and now and str(then) != now:
        raise BadSetting(f"{row.title} was in prices of {then}, and is now in those of {now}.")
    if "lines" in entry:
        return _lines(program, row, entry)
    if entry["value"] is None:
        return None
    if row.is_list:
        raise BadSetting(f"{row.title} was one value, and is now a {row.kind_name}.")
    return _reader(program, row, entry.get("unit") or "")(entry["value"])


def entry_text(entry: Mapping[str, Any]) -> str:
    if "lines" in entry:
        return f"a table of {len(entry['lines']):,} lines"
    return f"{_text(entry['value'])[:80]} {entry.get('unit') or ''}".rstrip()


def columns_of(entry: Mapping[str, Any]) -> list[str]:
    return list(dict.fromkeys(name for line in entry["lines"] for name in line))


def _entry(program: Program, row: Row, value: Value | None) -> dict[str, Any]:
    entry: dict[str, Any]
    if isinstance(value, list):
        entry = {
            "lines": [{name: _brief(cell) for name, cell in line.items()} for line in value],
            "units": {own.key: unit_text(own) for own in column_rows(row) if unit_text(own)},
        }
    else:
        entry = {"value": _brief(value)} | ({"unit": unit_text(row)} if unit_text(row) else {})
    return entry | ({"prices": year} if (year := price_year(program, row)) else {})


def _brief(value: Any) -> Any:
    is_whole = isinstance(value, float) and value.is_integer() and abs(value) < 1e15
    return int(value) if is_whole else value


def _text(value: Any) -> str:
    return plain_text(float(value) if type(value) is int else value)


def _reader(program: Program, row: Row, unit: str) -> Callable[[Any], Value]:
    if not isinstance(row.kind, Measure):
        if unit:
            raise BadSetting(f"{row.title} was a number in [{unit}], and no longer takes one.")
        return lambda value: read_value(program, row, _text(value))
    change = SAME
    if unit != unit_text(row):
        change = conversion(read_unit(program, row, unit or "1"), row.unit)

    def number(value: Any) -> float:
        if isinstance(value, str | bool):
            raise BadSetting(f"{row.title} must be a number, not the text `{_text(value)[:80]}`.")
        try:
            return float(value if change == SAME else change.apply(Fraction(repr(value))))
        except OverflowError:
            raise BadSetting(f"{row.title} is too large for a number.") from None

    return number


def _lines(program: Program, row: Row, entry: Mapping[str, Any]) -> ListValue:
    if not isinstance(row.kind, InputTable):
        raise BadSetting(f"{row.title} was a table, and is no longer one.")
    lines, units = entry["lines"], entry.get("units") or {}
    if len(lines) > MOST_TERMS:
        raise BadSetting(f"{row.title} has {len(lines):,} lines; the most is {MOST_TERMS:,}.")
    columns, saved = column_rows(row), columns_of(entry)
    if lines and (new := [c.key for c in columns if c.key not in saved and c.kind != AnyText()]):
        raise BadSetting(f"{row.title} needs a column for {listed(new)}.")

    def cells(column: Row) -> Iterator[Value]:
        number = 0
        try:
            read = _reader(program, column, units.get(column.key) or "")
            for line in lines:
                number += 1
                if (cell := line.get(column.key)) is None and column.kind != AnyText():
                    raise BadSetting(f"{column.key} is blank.")
                yield "" if cell is None else read(cell)
        except BadSetting as error:
            place = f"on line {number:,} of" if number else "in"
            raise BadSetting(f"{place} {row.title}, {error}") from None

    names = [column.key for column in columns]
    filled = zip(*map(cells, columns), strict=True) if lines else ()
    return ListValue(dict(zip(names, line, strict=True)) for line in filled)
