"""Computes a case for each row of a data frame, which is read as a table in a file would be."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl

from methodic.evaluate.calculator import Calculator
from methodic.model.rows import Row, Value
from methodic.tools.batch import mapping
from methodic.tools.batch.account import account
from methodic.tools.batch.cases import Reader
from methodic.tools.batch.filling import Tally, fill_block
from methodic.tools.batch.matching import Matcher
from methodic.tools.batch.table import PROBLEM, Table, column


class FilledFrame(NamedTuple):
    results: pl.DataFrame
    """A line for each of the frame's: the results by their keys, then `warnings` and `error`."""
    notes: list[str]
    """Which column gave each input, and which defaults were taken."""


def fill_frame(
    calculator: Calculator,
    frame: pl.DataFrame,
    rows: Sequence[Row] = (),
    *,
    columns: Mapping[str, str] | None = None,
    base: Mapping[str, Value] | None = None,
    fixed: Mapping[str, Value] | None = None,
) -> FilledFrame:
    """Match the frame's headings and units to inputs, and compute `rows`, or every result.

    `columns` maps a heading to `ROW` or `ROW [unit]`. `fixed` values hold for every case, and
    `base` values where no column gives one. Raises `BadTable` or `BadSetting`.
    """
    program = calculator.program
    maps = mapping.typed_columns(f"{heading}={row}" for heading, row in (columns or {}).items())
    matcher = Matcher(program, mapping.Mapping(maps), base or {}, fixed or {})
    block = frame.rename({heading: column(at) for at, heading in enumerate(frame.columns)})
    table = Table(frame.columns, iter([block.with_columns(pl.lit(None, pl.String).alias(PROBLEM))]))
    reader = Reader(table, matcher)
    notes = list(account(matcher, reader, table.headings))
    rows = rows or [row for row in program.rows if not row.is_input]
    blocks = [fill_block(calculator, own, rows, Tally()) for own in reader.cases(frame.height)]
    return FilledFrame(pl.concat(own.results for own in blocks), notes + table.notes)
