"""Turns a table's blocks into cases: the inputs of the rows that have them all, and the errors."""

from collections.abc import Iterator
from itertools import chain
from typing import Any, NamedTuple

import polars as pl

from methodic.batch.cells import Source
from methodic.batch.headings import one_line
from methodic.batch.matching import Matcher
from methodic.batch.numbers import Notation, Numbers, notation_of
from methodic.batch.table import NATIVE, PROBLEM, BadTable, Table, column
from methodic.model.rows import Measure

_SAMPLE = 2_000


class Cases(NamedTuple):
    block: pl.DataFrame
    settings: dict[str, Any]
    """For `fill_many`. Each column has only the rows that have no error."""
    errors: list[pl.Series]
    """For each thing that is wrong with some row, its message or null for every row."""
    is_sound: pl.Series | None
    """Which rows have no error, unless all of them are so."""


class Reader:
    def __init__(self, table: Table, matcher: Matcher) -> None:
        self._table, self._matcher = table, matcher
        self.sources = matcher.sources(table.headings)
        self._first = next(table.blocks)
        self._sample = self._first.gather_every(self._first.height // _SAMPLE + 1)
        self.notation = self._notation()
        for source in self.sources:
            self._refuse_fractions(source)

    def cases(self, most: int) -> Iterator[Cases]:
        """The table's rows, no more than `most` at a time."""
        first, self._first = self._first, self._first.clear()
        for block in chain([first], self._table.blocks):
            yield from map(self._read, block.iter_slices(most) if block.height else [block])

    def texts(self) -> dict[int, pl.Series]:
        """A sample of each column of text, by its place."""
        texts = {}
        for at in range(len(self._table.headings)):
            if (cells := self._sample[column(at)]).dtype == pl.String:
                is_workbook = NATIVE in self._sample.columns
                texts[at] = cells.filter(~_true_numbers(self._sample, at)) if is_workbook else cells
        return texts

    def _cells(self, block: pl.DataFrame, source: Source) -> pl.Series:
        """A workbook's true numbers are put in the notation of those that it holds as text."""
        cells = block[column(source.place)]
        is_measure = isinstance(source.row.kind, Measure)
        if NATIVE not in block.columns or not is_measure or self.notation == Notation():
            return cells
        plain = cells.str.replace(r"\.([0-9]+)", self.notation.decimal + "${1}000")
        return plain.zip_with(_true_numbers(block, source.place), cells)

    def _read(self, block: pl.DataFrame) -> Cases:
        values, errors = {}, [block[PROBLEM]]
        is_whole = block[PROBLEM].is_null()
        for source in self.sources:
            values[source.row.key], wrong = source.read(self._cells(block, source), self.notation)
            if wrong is not None:
                errors.append(pl.select(pl.when(is_whole).then(wrong)).to_series())
        if not (errors := [own for own in errors if own.count()]):
            return Cases(block, self._matcher.settings | values, [], None)
        is_sound = pl.select(
            pl.all_horizontal(*(own.is_null() for own in _named(errors)))
        ).to_series()
        sound = {key: own.filter(is_sound) for key, own in values.items()}
        return Cases(block, self._matcher.settings | sound, _named(errors), is_sound)

    def _notation(self) -> Notation:
        if self._matcher.mapping.decimal:
            return Notation(self._matcher.mapping.decimal)
        texts = self.texts()
        used = {source.place for source in self.sources if isinstance(source.row.kind, Measure)}
        is_figure = r"^\s*[-+]?[0-9.,]+\s*$"
        others = (own.filter(own.str.contains(is_figure)) for own in texts.values())
        return notation_of((texts[at] for at in used & set(texts)), others, self._table.separator)

    def _refuse_fractions(self, source: Source) -> None:
        """A column of 0.25 and 0.9 for a row in percent is seldom meant as 0.25% and 0.9%."""
        row, cells = source.row, self._cells(self._first, source)
        is_small_anyway = isinstance(row.default, float) and 0 < abs(row.default) <= 1
        if row.unit.text != "%" or is_small_anyway:
            return
        bare = cells.filter(~cells.cast(pl.String).str.contains("%"))
        bare = bare if bare.dtype.is_numeric() else bare.cast(pl.String)
        values = Numbers(source.program, row, self.notation, source.conversion).read(bare)[0].abs()
        if (values > 1).any() or not (values > 0).any():
            return
        heading = one_line(source.heading)
        if source.unit:
            self._table.notes.append(f"no value in `{heading}` is above 1%, as it is read.")
        else:
            raise BadTable(
                f"no value in `{heading}` is above 1, and {row.title} is in percent. Write "
                f'--map "{heading}={row.key} [1]" if 1 means 100%, or [%] if it means 1%.'
            )


def _true_numbers(block: pl.DataFrame, place: int) -> pl.Series:
    values = (row.get(place, (None,))[0] for row in block[NATIVE])
    return pl.Series([isinstance(value, int | float) for value in values], dtype=pl.Boolean)


def _named(columns: list[pl.Series]) -> list[pl.Series]:
    return [own.alias(str(at)) for at, own in enumerate(columns)]
