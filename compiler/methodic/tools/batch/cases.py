"""Reads a table's rows as cases: each row's inputs, or the errors that keep it from having any."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, compress
from typing import Any, NamedTuple

import polars as pl

from methodic.model.rows import AnyText, Measure, Value
from methodic.tables.layout import AMOUNT
from methodic.tables.numbers import Notation, notation_of
from methodic.tools.batch.case_table import NATIVE, PROBLEM, CaseTable, column
from methodic.tools.batch.column_units import InputHeading
from methodic.tools.batch.input_column import InputColumn
from methodic.tools.batch.matching import ColumnMatcher
from methodic.tools.batch.percents import check_percents
from methodic.tools.batch.read_sheet import as_written, holds_number
from methodic.tools.batch.totals import Totals

_SAMPLE, _AT_ONCE = 2_000, 1_000
SUMS_UP = "The row sums up other rows, so it is not a case."


class CaseBlock(NamedTuple):
    block: pl.DataFrame
    settings: dict[str, Any]
    """For `fill_many`. Each column has only the rows that have no error."""
    errors: list[pl.Series]
    """For each thing that is wrong with some row, its message or null for every row."""
    is_sound: pl.Series | None
    """Which rows have no error. None if no row has one."""


class CaseReader:
    def __init__(self, table: CaseTable, matcher: ColumnMatcher) -> None:
        self.table, self.matcher = table, matcher
        self.sources = matcher.sources(table.headings)
        self._first, self._done = next(table.blocks), 0
        self._is_workbook = NATIVE in self._first.columns
        self._sample = self._first.gather_every(self._first.height // _SAMPLE + 1)
        self._measures = [own for own in self.sources if isinstance(own.row.kind, Measure)]
        self._refuse_doubts()
        self.notation = self._notation()
        for own in self._measures:
            table.notes += check_percents(own, self._cells(self._first, own), self.notation)
        self._totals = Totals(table, self._labels())

    def cases(self, most: int) -> Iterator[CaseBlock]:
        """The table's rows, no more than `most` at a time."""
        first, self._first = self._first, self._first.clear()
        for block in chain([first], self.table.blocks):
            yield from map(self._read, block.iter_slices(most) if block.height else [block])
        self._refuse_doubts()

    def one_by_one(self) -> Iterator[dict[str, Value] | str]:
        """Each row's inputs, or else its error. A blank that takes a default gives no value."""
        for at, source in enumerate(self.sources):
            if "" in source.meanings and not self.matcher.has_value_for_blank(source.row):
                self.sources[at] = replace(source, meanings={**source.meanings, "": None})
        for block, settings, errors, _ in self.cases(_AT_ONCE):
            varied = (*self.matcher.joined, *(source.row.key for source in self.sources))
            columns = {key: iter(settings[key]) for key in varied}
            fixed = {key: value for key, value in settings.items() if key not in columns}
            for at in range(block.height):
                if error := " ".join(own[at] for own in errors if own[at] is not None):
                    yield error
                else:
                    cells = ((key, next(own)) for key, own in columns.items())
                    yield fixed | {key: value for key, value in cells if value is not None}

    def texts(self) -> dict[int, pl.Series]:
        """A sample of each column of text, by its place."""
        sample = self._sample[:, : len(self.table.headings)]
        texts = {at: cells for at, cells in enumerate(sample) if cells.dtype == pl.String}
        if self._is_workbook:
            return {at: own.filter(~holds_number(self._sample, at)) for at, own in texts.items()}
        return texts

    def _cells(self, block: pl.DataFrame, source: InputColumn) -> pl.Series:
        if self._is_workbook:
            return as_written(block, source, self.notation)
        return block[column(source.place)]

    def _read(self, block: pl.DataFrame) -> CaseBlock:
        values, wrong = {}, []
        for source in self.sources:
            values[source.row.key], own = source.read(self._cells(block, source), self.notation)
            wrong += [own] if own is not None else []
        start, self._done = self._done, self._done + block.height
        tables = {key: own[start : self._done] for key, own in self.matcher.joined.items()}
        for lines in tables.values():
            wrong.append(
                pl.Series([x if isinstance(x, str) else None for x in lines], dtype=pl.String)
            )
        problems = block[PROBLEM]
        numbers = {own.row.key: values[own.row.key] for own in self._measures}
        if (is_total := self._totals.among(block, numbers)) is not None:
            problems = problems.fill_null(pl.select(pl.when(is_total).then(pl.lit(SUMS_UP)))[:, 0])
        errors = [problems, *(pl.select(pl.when(problems.is_null()).then(e))[:, 0] for e in wrong)]
        if not (errors := [own.alias(str(at)) for at, own in enumerate(errors) if own.count()]):
            return CaseBlock(block, self.matcher.settings | values | tables, [], None)
        is_sound = pl.DataFrame(errors).select(pl.all_horizontal(pl.all().is_null())).to_series()
        sound = {key: own.filter(is_sound) for key, own in values.items()}
        tables = {key: list(compress(own, is_sound)) for key, own in tables.items()}
        return CaseBlock(block, self.matcher.settings | sound | tables, errors, is_sound)

    def _notation(self) -> Notation:
        if self.matcher.mapping.decimal:
            return Notation(self.matcher.mapping.decimal)
        texts = {at: cells.drop_nulls() for at, cells in self.texts().items()}
        used = (cell for own in self._measures for cell in texts.get(own.place, ()))
        return notation_of(used, chain.from_iterable(texts.values()), self.table.separator)

    def _labels(self) -> list[int]:
        """The columns in which a total's label may stand: the first, and those of other text."""
        given = {source.place for source in self.sources if source.row.kind != AnyText()}
        others = ((at, cells) for at, cells in self.texts().items() if at not in given)
        return [at for at, cells in others if at == 0 or not _are_amounts(cells)]

    def _refuse_doubts(self) -> None:
        for own in self._measures:
            texts = (*self.table.above(own.place), *self.table.footnotes)
            InputHeading(own.program, own.row, own.heading).refuse_doubts(own.unit, texts)


def _are_amounts(cells: pl.Series) -> bool:
    return not cells.has_nulls() and cells.str.contains(AMOUNT).all()
