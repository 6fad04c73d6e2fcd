"""Refuses a column that may hold fractions for a row in percent, or percents for a fraction."""

import polars as pl

from methodic.tables import BadTable
from methodic.tables.headings import one_line
from methodic.tables.numbers import Notation
from methodic.tools.batch.input_column import InputColumn
from methodic.tools.batch.number_reader import NumberReader

_LARGEST_FRACTION = 2
"""A share may pass 100%, as a capacity factor of 1.02 does, but not by this much."""
_LARGE_PERCENT = 10


def check_percents(source: InputColumn, cells: pl.Series, notation: Notation) -> list[str]:
    """Notes on a column's first cells. Raises `BadTable` if their scale is likely wrong."""
    row, heading, usual = source.row, one_line(source.heading), _usual(source)
    is_percent = row.unit.text == "%"
    if (not is_percent and row.unit.text) or (is_percent and usual and usual <= 1):
        return []
    bare = cells if cells.dtype.is_numeric() else cells.cast(pl.String)
    bare = bare.filter(~bare.cast(pl.String).str.contains(r"[^\d\s.,eE+−-]"))
    sizes = NumberReader(source.program, row, notation, source.unit.conversion).read(bare)[0].abs()
    sizes = sizes.filter(sizes > 0).sort()
    if sizes.is_empty():
        return []
    least, most, small = sizes[0], sizes[-1], int((sizes <= 1).sum())

    def option(unit: str) -> str:
        return f'--map "{heading}={row.key} [{unit}]"'

    if not is_percent:
        if not source.unit.text and 0 < usual < 1 < least and 25 * usual <= least and most <= 100:
            raise BadTable(
                f"every value in `{heading}` is above 1, and {row.title} is a plain number like "
                f"{usual:g}. Write {option('%')} if {least:g} means {least / 100:g}, "
                f"or {option('1')} if it means {least:g}."
            )
        return []
    is_large, is_mostly_small = usual >= _LARGE_PERCENT, 2 * small >= len(sizes)
    may_be_fractions = most <= _LARGEST_FRACTION and (is_large or (not usual and is_mostly_small))
    if source.unit.text:
        return [f"no value in `{heading}` is above 1%, as it is read."] * (most <= 1)
    if most <= 1 or may_be_fractions:
        raise BadTable(
            f"no value in `{heading}` is above {max(most, 1):g}, and {row.title} is in percent. "
            f"Write {option('1')} if 1 means 100%, or {option('%')} if it means 1%."
        )
    if is_large and is_mostly_small and least < 1:
        raise BadTable(
            f"`{heading}` has both {least:g} and {most:g}, and {row.title} is in percent. "
            f"If {least:g} means {least * 100:g}%, correct such cells. "
            f"If it means {least:g}%, write {option('%')}."
        )
    note = f"`{heading}` has {least:g} among larger values. It is read as {least:g}%."
    return [note] * (is_large and least < 1)


def _usual(source: InputColumn) -> float:
    """The size of the row's default, or else of a value that an example gives it; or 0."""
    given = (e for example in source.program.examples for e in example.given)
    values = (source.row.default, *(entry.value for entry in given if entry.key == source.row.key))
    return next((abs(value) for value in values if isinstance(value, float) and value), 0.0)
