"""Computes a case for each row of a data frame, which is read as a table in a file would be."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl

from methodic.evaluate.calculator import Calculator
from methodic.model.rows import Row, Value
from methodic.tools.batch.case_table import PROBLEM, CaseTable, column
from methodic.tools.batch.cases import CaseReader
from methodic.tools.batch.filling import Tally, fill_block
from methodic.tools.batch.mapping import given_mapping
from methodic.tools.batch.matching import ColumnMatcher
from methodic.tools.batch.notes import input_notes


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
    matcher = ColumnMatcher(program, given_mapping({"map": columns or {}}), base or {}, fixed or {})
    block = frame.rename({heading: column(at) for at, heading in enumerate(frame.columns)})
    table = CaseTable(
        frame.columns, iter([block.with_columns(pl.lit(None, pl.String).alias(PROBLEM))])
    )
    reader = CaseReader(table, matcher)
    notes = list(input_notes(reader))
    rows = rows or [row for row in program.rows if not row.is_input]
    blocks = [fill_block(calculator, own, rows, Tally()) for own in reader.cases(frame.height)]
    return FilledFrame(pl.concat(own.results for own in blocks), notes + table.notes)
