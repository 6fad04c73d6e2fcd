"""Computes a case for each row of a data frame, which is read as a table in a file would be."""

import hashlib
from collections.abc import Iterable, Mapping

import polars as pl

from methodic.evaluate.calculator import Calculator
from methodic.model.rows import Value
from methodic.runtime.lists import ListValue
from methodic.tools.batch.case_table import NO_PROBLEM, CaseTable, column
from methodic.tools.batch.cases import CaseReader
from methodic.tools.batch.filling import Tally, fill_block
from methodic.tools.batch.mapping import given_mapping
from methodic.tools.batch.matching import ColumnMatcher
from methodic.tools.batch.notes import input_notes
from methodic.tools.batch.results import result_columns


def frame_table(frame: pl.DataFrame, is_recorded: bool = False) -> CaseTable:
    block = frame.rename({heading: column(at) for at, heading in enumerate(frame.columns)})
    table = CaseTable(frame.columns, iter([block.with_columns(NO_PROBLEM)]), rows=frame.height)
    if is_recorded:
        digest = hashlib.sha256(frame.clear().write_csv().encode())
        for piece in frame.iter_slices(50_000):
            digest.update(piece.cast(pl.String).write_csv(include_header=False).encode())
        table.identity = {"file": None, "sha256": digest.hexdigest()}
    return table


def fill_frame(
    calculator: Calculator,
    frame: pl.DataFrame,
    only: Iterable[str] = (),
    *,
    columns: Mapping[str, str] | None = None,
    base: Mapping[str, Value] | None = None,
    fixed: Mapping[str, Value] | None = None,
    joined: Mapping[str, list[ListValue | str]] | None = None,
) -> tuple[pl.DataFrame, list[str]]:
    """Give a column for each of `only` or each result, then `warnings` and `error`; and notes.

    `columns` maps a heading to `ROW` or `ROW [unit]`. `fixed` values hold for every case, and
    `base` values where no column gives one. `joined` has each case's lines of some input tables.
    """
    program = calculator.program
    mapping, notes = given_mapping({"map": columns or {}}), list[str]()
    results = result_columns(program, only, notes.append)
    matcher = ColumnMatcher(program, mapping, base or {}, fixed or {}, joined=joined or {})
    table = frame_table(frame)
    reader = CaseReader(table, matcher)
    notes += input_notes(reader)
    blocks = [fill_block(calculator, own, results, Tally()) for own in reader.cases(frame.height)]
    return pl.concat(own.results for own in blocks), notes + table.notes
