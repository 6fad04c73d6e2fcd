"""Computes a case for each row of a pandas or Polars frame."""

import importlib
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
import polars as pl

from methodic.api.errors import InputWarning, Refusal, warn
from methodic.api.input_tables import read_lines
from methodic.api.inputs import names_in
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.settings import BadSetting
from methodic.lower.program import Program
from methodic.model.rows import InputTable, Row, Value
from methodic.runtime.lists import ListValue
from methodic.tables import BadTable
from methodic.tools.batch.frames import fill_frame

_ROUTINE = re.compile(
    r".* is read from `|set for every row|defaults taken|lists are left|every case has"
)


def filled_frame(
    calculator: Calculator,
    frame: Any,
    start: Mapping[str, Value],
    fixed: Mapping[str, Value],
    only: str | Iterable[str],
    columns: Mapping[str, str] | None,
    on_note: Callable[[str], object] | None,
) -> Any:
    is_pandas = not isinstance(frame, pl.DataFrame)
    if not is_frame(frame):
        found = type(frame).__name__
        raise Refusal("", f"run_many takes a pandas or Polars DataFrame, not a `{found}`.")
    if not (isinstance(only, Iterable) and isinstance(columns, Mapping | None)):
        raise Refusal(
            "",
            "`only` takes a list of rows, and `columns` a dictionary. "
            'Give an input of such a name in a dictionary, like run_many(frame, {"columns": 4}).',
        )
    names = names_in(only)
    tables = _table_columns(calculator.program, frame, columns or {}, fixed)
    joined = {row.key: _lines(calculator.program, row, frame[own]) for own, row in tables.items()}
    columns = {own: row for own, row in (columns or {}).items() if own not in tables}
    rest = frame.drop(columns=[*tables]) if is_pandas else frame.drop(*tables)
    table = as_polars(rest)
    if not table.width and tables:
        table = pl.DataFrame({" ": range(len(frame))})
    try:
        results, notes = fill_frame(
            calculator, table, names, columns=columns, base=start, fixed=fixed, joined=joined
        )
    except BadTable as error:
        raise Refusal("", _for_python(str(error))) from None
    for note in map(_for_python, notes):
        if on_note:
            on_note(note)
        elif not _ROUTINE.match(note):
            warn(InputWarning(note))
    # A result keeps its name, so that an older result in the frame cannot be taken for it.
    taken = {*frame.columns, *results.columns}
    renamed = {name: _free(name, taken) for name in results.columns if name in frame.columns}
    if not is_pandas:
        return frame.rename(renamed).hstack(results)
    pandas = importlib.import_module("pandas")
    added = {each.name: _to_pandas(each, pandas) for each in results}
    return pandas.concat(
        [frame.rename(columns=renamed), pandas.DataFrame(added, index=frame.index)], axis=1
    )


def is_frame(given: Any) -> bool:
    is_pandas = any(kind.__module__.startswith("pandas") for kind in type(given).__mro__)
    return isinstance(given, pl.DataFrame) or (is_pandas and given.ndim == 2)


def as_polars(frame: Any) -> pl.DataFrame:
    return _flattened(frame) if isinstance(frame, pl.DataFrame) else _from_pandas(frame)


def _table_columns(
    program: Program, frame: Any, columns: Mapping[str, str], fixed: Mapping[str, Value]
) -> dict[str, Row]:
    """The columns whose cells are each a case's own input table."""
    return {
        heading: row
        for heading in (own for own in frame.columns if isinstance(own, str))
        for row in program.rows_called(str(columns.get(heading, heading)))
        if isinstance(row.kind, InputTable) and row.key not in fixed
    }


def _lines(program: Program, row: Row, cells: Any) -> list[ListValue | str]:
    """Each case's lines, or the reason why it has none."""

    def read(cell: Any) -> ListValue | str:
        # A join leaves None or NaN where a case has no lines.
        if cell is None or (isinstance(cell, float) and cell != cell):
            return f"There is no line of {row.title} for the case."
        try:
            return read_lines(program, row, cell.tolist() if hasattr(cell, "tolist") else cell)
        except BadSetting as error:
            return str(error)

    return list(map(read, cells.to_list()))


def _flattened(frame: pl.DataFrame) -> pl.DataFrame:
    """A cell that holds a list or an object is read as its text, as it is from pandas."""
    odd = (each for each in frame if each.dtype.is_nested() or each.dtype in (pl.Object, pl.Binary))
    return frame.with_columns(pl.Series(each.name, list(map(str, each.to_list()))) for each in odd)


def _from_pandas(frame: Any) -> pl.DataFrame:
    """Polars's own conversion needs PyArrow, and fails on a column of both numbers and text."""
    columns: dict[str, pl.Series] = {}
    # A column that was made the index still gives its input.
    named = (at for at, name in enumerate(frame.index.names) if name and name not in frame.columns)
    levels = map(frame.index.get_level_values, named)
    for label, cells in (*frame.items(), *((level.name, level) for level in levels)):
        heading = " ".join(map(str, label)) if isinstance(label, tuple) else str(label)
        while heading in columns:
            heading += " "
        if type(cells.dtype).__module__.startswith("numpy") and cells.dtype.kind in "biuf":
            columns[heading] = pl.Series(cells.to_numpy(), nan_to_null=True)
        else:
            pairs = zip(cells.tolist(), cells.isna().tolist(), strict=True)
            values = [None if is_missing else cell for cell, is_missing in pairs]
            if not {type(cell) for cell in values} <= {int, float, type(None)}:
                values = [cell if cell is None else str(cell) for cell in values]
            columns[heading] = pl.Series(values, strict=False)
    return pl.DataFrame(columns)


def _to_pandas(column: pl.Series, pandas: Any) -> Any:
    if column.dtype.is_float():
        return column.to_numpy(writable=True)
    if column.dtype == pl.List:
        return np.fromiter(column.to_list(), object, len(column))
    if column.dtype.is_integer():
        return pandas.array(column.to_list(), "Int64")
    # A column of options or warnings has few distinct values, and each is converted only once.
    kind = "boolean" if column.dtype == pl.Boolean else "string"
    distinct = pandas.array(column.drop_nulls().unique().sort().to_list(), kind)
    places = column.rank("dense").cast(pl.Int64).fill_null(0) - 1
    return distinct.take(places.to_numpy(), allow_fill=True)


def _free(name: str, taken: set[str]) -> str:
    while name in taken:
        name += " (given)"
    return name


def _for_python(message: str) -> str:
    """A message of `batch`, with its flags as the arguments of `run_many`."""
    message = re.sub(r'--map "(.*?)=([^="]*)"', r'columns={"\1": "\2"}', message)
    message = re.sub(r"--table (\S+)=FILE", r"\1=LINES, or a column of that name", message)
    message = re.sub(r'--only (".*?")', r"only=\1", message)
    return message.replace("--map", "`columns`").replace("--set ", "")
