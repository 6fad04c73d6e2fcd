"""Reads a table's rows as cases: each row's inputs, or the errors that keep it from having any."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, compress
from typing import Any, NamedTuple

import polars as pl

from methodic.diagnostics.wording import counted, listed
from methodic.model.rows import AnyText, Measure, Value
from methodic.tables.layout import AMOUNT
from methodic.tables.numbers import Notation, notation_of
from methodic.tools.batch.case_table import NATIVE, PROBLEM, CaseTable, column
from methodic.tools.batch.column_units import InputHeading
from methodic.tools.batch.derivation import Derivation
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
    """Which rows have no error, and meet any `only_if`. None if all do."""
    doubts: Sequence[pl.Series] = ()
    """As `errors`, for the mapping's warnings."""

    @property
    def sound_count(self) -> int:
        return self.block.height if self.is_sound is None else int(self.is_sound.sum())


class KeptRows(NamedTuple):
    """The rows of a block that `keep` lets through. A total has that as its `PROBLEM`."""

    block: pl.DataFrame
    places: pl.Series
    """Where each stands in the whole table, from 0."""
    columns: dict[object, tuple[pl.Series, pl.Series | None]]
    """Those that were read or computed so far, since a study's options have many in common."""


class CaseReader:
    def __init__(self, table: CaseTable, matcher: ColumnMatcher) -> None:
        self.table, self.matcher = table, matcher
        self.sources = matcher.sources(table.headings)
        self._first, self._done = next(table.blocks), 0
        self._is_workbook = NATIVE in self._first.columns
        self._sample = self._first.gather_every(self._first.height // _SAMPLE + 1)
        self._measures = [own for own in self.sources if isinstance(own.row.kind, Measure)]
        self.derivation = Derivation(matcher, table, {own.row.key for own in self.sources})
        in_formulas = (column for own in self.derivation for column in own.numbers.values())
        self._numbers = [*self._measures, *in_formulas]
        self.left_out = 0
        """How many rows `keep` has left out so far."""
        self.refuse_doubts()
        self.notation = table.notation = table.notation or self._notation()
        for own in self._measures:
            table.notes += check_percents(own, self._cells(self._first, own), self.notation)
        self._totals = Totals(table, self._labels())

    def cases(self, most: int) -> Iterator[CaseBlock]:
        """The table's rows, no more than `most` at a time."""
        yield from map(self.read, self.kept_rows(most))
        self.table.notes += unmet_notes([self])

    def kept_rows(self, most: int) -> Iterator[KeptRows]:
        first, self._first = self._first, self._first.clear()
        for block in chain([first], self.table.blocks):
            yield from map(self._kept, block.iter_slices(most) if block.height else [block])
        self.refuse_doubts()
        if self.left_out:
            self.table.notes.append(f"`keep` left out {counted(self.left_out, 'row')}.")

    def read(self, rows: KeptRows) -> CaseBlock:
        """The rows may come from another reader of the same table."""
        block, read = rows.block, partial(self._column, rows)
        columns = {source.row.key: read(source) for source in self.sources}
        values: dict[str, Any] = {key: own for key, (own, _) in columns.items()}
        unread = {key: own for key, (_, own) in columns.items() if own is not None}
        derived = self.derivation.apply(block, values, unread, read, rows.columns)
        wrong = [*unread.values(), *derived.errors]
        tables = {key: [own[at] for at in rows.places] for key, own in self.matcher.joined.items()}
        for lines in tables.values():
            wrong.append(
                pl.Series([x if isinstance(x, str) else None for x in lines], dtype=pl.String)
            )
        problems, applies = block[PROBLEM], derived.applies
        if applies is not None:
            applies |= problems.is_not_null()
        for own in derived.refusals:
            refusal = own if applies is None else pl.select(pl.when(applies).then(own))[:, 0]
            problems = problems.fill_null(refusal)
        is_judged = problems.is_null() if applies is None else problems.is_null() & applies
        errors = [problems, *(pl.select(pl.when(is_judged).then(e))[:, 0] for e in wrong)]
        errors = [own.alias(str(at)) for at, own in enumerate(errors) if own.count()]
        settings, doubts = self.matcher.settings, derived.doubts
        if not errors and (applies is None or applies.all()):
            return CaseBlock(block, settings | values | tables, [], None, doubts)
        is_sound = pl.select(pl.all_horizontal(is_judged, *(e.is_null() for e in errors)))[:, 0]
        sound = {key: own.filter(is_sound) for key, own in values.items()}
        tables = {key: list(compress(own, is_sound)) for key, own in tables.items()}
        return CaseBlock(block, settings | sound | tables, errors, is_sound, doubts)

    @property
    def varied(self) -> list[str]:
        """The keys of the inputs that differ from row to row."""
        keys = (source.row.key for source in self.sources)
        return [*self.matcher.joined, *keys, *self.derivation.formulas]

    def one_by_one(self) -> Iterator[dict[str, Value] | str]:
        """Each row's inputs, or else its error. A blank that takes a default gives no value."""
        for at, source in enumerate(self.sources):
            if "" in source.meanings and not self.matcher.has_value_for_blank(source.row):
                self.sources[at] = replace(source, meanings={**source.meanings, "": None})
        for block, settings, errors, *_ in self.cases(_AT_ONCE):
            columns = {key: iter(settings[key]) for key in self.varied}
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

    def _column(self, rows: KeptRows, source: InputColumn) -> tuple[pl.Series, pl.Series | None]:
        row, meanings = source.row, (*source.meanings.items(),)
        key = source.place, row.title, row.kind, source.unit, meanings, self.notation
        if key not in rows.columns:
            rows.columns[key] = source.read(self._cells(rows.block, source), self.notation)
        return rows.columns[key]

    def _kept(self, block: pl.DataFrame) -> KeptRows:
        start, self._done = self._done, self._done + block.height
        rows = KeptRows(block, pl.int_range(start, self._done, eager=True), {})
        read, problems = partial(self._column, rows), block[PROBLEM]
        is_misfit = problems.is_not_null()
        numbers = {own.row.key or str(own.place): read(own)[0] for own in self._numbers}
        if (is_total := self._totals.among(block, numbers)) is not None:
            problems = problems.fill_null(pl.select(pl.when(is_total).then(pl.lit(SUMS_UP)))[:, 0])
        if (kept := self.derivation.kept(block, read)) is None:
            return rows._replace(block=block.with_columns(problems))
        # The cells of a misfit may be under the wrong headings, so they decide nothing.
        is_kept = kept[0] | is_misfit
        self.left_out += block.height - int(is_kept.sum())
        block = block.with_columns(problems.fill_null(kept[1])).filter(is_kept)
        return KeptRows(block, rows.places.filter(is_kept), {})

    def _notation(self) -> Notation:
        if self.matcher.mapping.decimal:
            return Notation(self.matcher.mapping.decimal)
        texts = {at: cells.drop_nulls() for at, cells in self.texts().items()}
        used = (cell for own in self._numbers for cell in texts.get(own.place, ()))
        return notation_of(used, chain.from_iterable(texts.values()), self.table.separator)

    def _labels(self) -> list[int]:
        """The columns in which a total's label may stand: the first, and those of other text."""
        given = {source.place for source in self.sources if source.row.kind != AnyText()}
        others = ((at, cells) for at, cells in self.texts().items() if at not in given)
        return [at for at, cells in others if at == 0 or not _are_amounts(cells)]

    def refuse_doubts(self) -> None:
        for own in self._numbers:
            texts = (*self.table.above(own.place), *self.table.footnotes)
            InputHeading(own.program, own.row, own.heading).refuse_doubts(own.unit, texts)


def unmet_notes(readers: Sequence[CaseReader]) -> list[str]:
    """A text that a formula looks for in vain may be misspelt."""
    formulas = [formula for own in readers for formula in own.derivation]
    sought = {test: words for own in formulas for test, words in own.sought.items()}
    unmet = listed(
        words for test, words in sought.items() if all(test not in f.met for f in formulas)
    )
    return [f"the mapping looks for {unmet}, which no row has."] * bool(unmet)


def _are_amounts(cells: pl.Series) -> bool:
    return not cells.has_nulls() and cells.str.contains(AMOUNT).all()
