"""Computes a case for each row of a data frame, which is read as a table in a file would be."""

from collections.abc import Mapping, Sequence

import polars as pl

from methodic.evaluate.calculator import Calculator
from methodic.model.rows import Row, Value
from methodic.tools.batch.case_table import NO_PROBLEM, CaseTable, column
from methodic.tools.batch.cases import CaseReader
from methodic.tools.batch.filling import Tally, fill_block
from methodic.tools.batch.mapping import given_mapping
from methodic.tools.batch.matching import ColumnMatcher
from methodic.tools.batch.notes import input_notes


def fill_frame(
    calculator: Calculator,
    frame: pl.DataFrame,
    rows: Sequence[Row] = (),
    *,
    columns: Mapping[str, str] | None = None,
    base: Mapping[str, Value] | None = None,
    fixed: Mapping[str, Value] | None = None,
) -> tuple[pl.DataFrame, list[str]]:
    """Give a column for each of `rows` or each result, then `warnings` and `error`; and notes.

    `columns` maps a heading to `ROW` or `ROW [unit]`. `fixed` values hold for every case, and
    `base` values where no column gives one.
    """
    program = calculator.program
    matcher = ColumnMatcher(program, given_mapping({"map": columns or {}}), base or {}, fixed or {})
    block = frame.rename({heading: column(at) for at, heading in enumerate(frame.columns)})
    table = CaseTable(frame.columns, iter([block.with_columns(NO_PROBLEM)]))
    reader = CaseReader(table, matcher)
    notes = list(input_notes(reader))
    rows = rows or [row for row in program.rows if not row.is_input]
    blocks = [fill_block(calculator, own, rows, Tally()) for own in reader.cases(frame.height)]
    return pl.concat(own.results for own in blocks), notes + table.notes
