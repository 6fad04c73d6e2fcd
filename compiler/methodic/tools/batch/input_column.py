"""Reads a column's cells as an input's values, and says why a cell gives none."""

from collections.abc import Mapping
from dataclasses import dataclass

import polars as pl

from methodic.diagnostics.wording import listed
from methodic.evaluate.settings import BadSetting, read_value
from methodic.lower.program import Program
from methodic.model.rows import AnyText, Choice, Measure, Row, Value, YesOrNo
from methodic.tables.dates import Order, order_of, read_date
from methodic.tables.headings import one_line
from methodic.tables.numbers import BLANKS, Notation, why_not_number
from methodic.tools.batch.column_units import ColumnUnit
from methodic.tools.batch.number_reader import NumberReader

_TICKS = {"1.0": "yes", "0.0": "no"}


def spelling(cell: str) -> str:
    """What is compared when a cell is looked for among the mapped values."""
    text = one_line(cell).casefold()
    return "" if text in BLANKS else text


@dataclass(frozen=True)
class InputColumn:
    """A column that gives an input."""

    program: Program
    row: Row
    place: int
    heading: str
    unit: ColumnUnit
    meanings: Mapping[str, Value | None]
    """The value of some cells, by their `spelling`. None leaves the input out."""

    def read(self, cells: pl.Series, notation: Notation) -> tuple[pl.Series, pl.Series | None]:
        """The values, and the error of each cell that has none. With no error, that is None."""
        if not isinstance(self.row.kind, Measure):
            return self._words(cells.cast(pl.String).fill_null(""))
        cells = cells if cells.dtype.is_numeric() else cells.cast(pl.String)
        has_unit = bool(self.unit.text) or self.unit.is_mapped
        reader = NumberReader(self.program, self.row, notation, self.unit.conversion, has_unit)
        values, why = reader.read(cells)
        if not values.null_count() and not any(self.meanings):
            return values, None
        frame = pl.DataFrame({"cell": cells.cast(pl.String), "value": values, "why": why})
        cell = pl.col("cell").fill_null("")
        words = frame.filter(pl.col("value").is_null() | any(self.meanings)).select(cell.unique())
        spelt = {word: spelling(word) for word in words["cell"]}
        meant = {word: self.meanings[own] for word, own in spelt.items() if own in self.meanings}
        is_meant = cell.is_in(list(meant))
        wrong = pl.concat_str(
            pl.lit(f"{self._subject} must be a number, not `"),
            cell.str.head(60),
            pl.lit("`."),
            " " + pl.col("why").cast(pl.String),
            ignore_nulls=True,
        )
        found = frame.select(
            value=pl.when(is_meant)
            .then(cell.replace_strict(meant, default=None, return_dtype=pl.Float64))
            .otherwise("value"),
            error=pl.when(is_meant | pl.col("value").is_not_null())
            .then(None)
            .when(cell.is_in([word for word, own in spelt.items() if not own]))
            .then(pl.lit(self._blank))
            .otherwise(wrong),
        )
        return found["value"], found["error"]

    def _words(self, cells: pl.Series) -> tuple[pl.Series, pl.Series | None]:
        distinct = cells.unique()
        if isinstance(self.row.kind, AnyText):
            order = order_of(distinct) if self.row.kind.is_date else None
            read = [self._text(cell, order) for cell in distinct]
        else:
            read = [self._word(cell) for cell in distinct]
        places = cells.cast(pl.Enum(distinct)).to_physical()
        kind = pl.Enum(self.row.kind.options) if isinstance(self.row.kind, Choice) else pl.Boolean
        dtype = pl.String if isinstance(self.row.kind, AnyText) else kind
        values = pl.Series([value for value, _ in read], dtype=dtype).gather(places)
        errors = pl.Series([error for _, error in read], dtype=pl.String)
        return values, errors.gather(places) if errors.count() else None

    def _text(self, cell: str, order: Order) -> tuple[Value | None, str | None]:
        """As a text, `NA` may be a name, and only an empty cell is a blank."""
        word, is_date = spelling(cell), self.row.kind != AnyText()
        if word in self.meanings and (word or is_date or not cell.strip()):
            return self.meanings[word], None
        try:
            return read_date(cell, order) if is_date else cell.strip(), None
        except ValueError as why:
            wrong = f"{self._subject} must be a date like 2024-03-01, not `{one_line(cell)[:60]}`."
            return None, f"{wrong} {why}".strip() if word else self._blank

    def _word(self, cell: str) -> tuple[Value | None, str | None]:
        word, text = spelling(cell), one_line(cell)
        if word and word in self.meanings:
            return self.meanings[word], None
        try:
            typed = _TICKS.get(text, text) if isinstance(self.row.kind, YesOrNo) else text
            return read_value(self.program, self.row, typed), None
        except BadSetting:
            if not word:
                return (self.meanings[""], None) if "" in self.meanings else (None, self._blank)
        options = self.row.kind.options if isinstance(self.row.kind, Choice) else ("yes", "no")
        why = why_not_number(text) if text.startswith("#") else ""
        error = f"{self._subject} must be {listed(options, 'or')}, not `{text[:60]}`. {why}"
        return None, error.strip()

    @property
    def _subject(self) -> str:
        heading = f"`{one_line(self.heading)}`"
        return f"{self.row.title}, in {heading}," if self.row.key else heading

    @property
    def _blank(self) -> str:
        return f"{self._subject} is blank."
