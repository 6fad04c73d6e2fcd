"""Reads a whole column of numbers at once, by the rules of `tables.numbers`."""

from typing import NamedTuple

import numpy as np
import polars as pl

from methodic.evaluate.settings import BadSetting
from methodic.lower.program import Program
from methodic.model.rows import Row
from methodic.runtime.many.rounding import significant
from methodic.tables.numbers import PARTS, PLAIN, REASONS, Notation, sign_and_unit
from methodic.tables.written_units import currencies_of, is_money, is_scale, is_unit
from methodic.tools.batch.conversions import conversion_to
from methodic.units.currencies import is_money_multiple, takes_sign
from methodic.units.unit import Conversion

_MOST_UNITS = 50


class NumberReader(NamedTuple):
    """Reads one column for one row."""

    program: Program
    row: Row
    notation: Notation
    conversion: Conversion
    """From the unit of the column."""
    has_unit: bool = True
    """Whether the column's heading or the mapping states that unit."""

    def read(self, cells: pl.Series) -> tuple[pl.Series, pl.Series | None]:
        """Values in the row's unit, null where a cell has none; and for some of those, why."""
        if cells.dtype.is_numeric():
            exact = cells.cast(pl.String) if cells.dtype == pl.Float32 else cells
            return _converted(exact.cast(pl.Float64), self.conversion), None
        if self.notation == Notation() or not cells.str.contains("[.,]").any():
            plain = cells.cast(pl.Float64, strict=False)
            if plain.null_count() == cells.null_count():
                return _converted(plain, self.conversion), None
        return self._written(cells.str.replace_many(PLAIN).str.strip_chars())

    def _written(self, cells: pl.Series) -> tuple[pl.Series, pl.Series]:
        decimal, digits = self.notation.decimal, pl.col("digits")
        bare = digits.str.replace_all(f"[^0-9{decimal}]", "").str.replace(",", ".", literal=True)
        is_doubted = digits.str.contains(self.notation.doubtful)
        is_sound = digits.str.contains(self.notation.grammar)
        other = Notation("." if decimal == "," else ",")
        mark = "point" if decimal == "." else "comma"
        parts = cells.str.extract_groups(PARTS).struct.unnest()
        parts = parts.with_row_index().with_columns(
            size=pl.when(is_sound & ~is_doubted).then(
                pl.concat_str(bare, "power").cast(pl.Float64, strict=False)
            ),
            why=pl.when(is_doubted)
            .then(pl.lit("Its mark may separate decimals or thousands. Say which with --decimal."))
            .when(~is_sound & digits.str.contains(other.grammar))
            .then(pl.lit(f"The table is read with a decimal {mark}. See --decimal.")),
        )
        values, why = pl.Series(dtype=pl.Float64).extend_constant(None, parts.height), parts["why"]
        forms = parts.drop_nulls("size").group_by("before", "after").agg("index")
        forms = forms.sort(pl.col("index").list.len(), "before", "after", descending=True)
        for form in forms.head(_MOST_UNITS).iter_slices(1):
            if not (around := sign_and_unit(form["before"][0], form["after"][0])):
                continue
            (sign, unit), at = around, form["index"][0]
            try:
                sizes = parts["size"].gather(at) * (-1.0 if sign else 1.0)
                values.scatter(at, _converted(sizes, self._conversion(unit)))
            except BadSetting as error:
                if is_unit(self.program.units, unit):
                    why.scatter(at, str(error))
        unread = values.is_null().arg_true()
        for pattern, reason in REASONS.items() if len(unread) else ():
            matches = cells.gather(unread).str.contains(pattern).fill_null(False)
            why.scatter(unread.filter(matches), reason)
        return values, why

    def _conversion(self, unit: str) -> Conversion:
        held = currencies_of(self.row.unit)
        if unit in ("", *held) or (held and takes_sign(self.row.unit, unit)):
            if unit and not self.has_unit and is_money_multiple(self.row.unit):
                either = f"It may be in [{self.row.unit.text}] or in whole {unit}."
                raise BadSetting(f"{either} Put the unit in the heading.")
            return self.conversion
        is_own = self.row.unit.dimension and not is_money(self.row.unit) and len(unit) < 3
        if is_scale(unit) and not (is_own and self.program.units.knows(unit)):
            raise BadSetting(f"Write it in full, or put its unit after `{unit}`.")
        return conversion_to(self.program, self.row, unit)


def _converted(values: pl.Series, conversion: Conversion) -> pl.Series:
    numbers = values.to_numpy()
    if conversion != Conversion():
        with np.errstate(all="ignore"):
            # 0.4 GW must be 400 MW exactly, or it may fall on the wrong side of a limit.
            numbers = significant(numbers * float(conversion.factor) + float(conversion.offset))
    elif np.count_nonzero(np.isfinite(numbers)) + values.null_count() == len(values):
        return values
    return pl.Series(np.where(np.isfinite(numbers), numbers, np.nan), nan_to_null=True)
