"""Reads a column of numbers as people write them: `1,234.5`, `1.234,5`, `25%`, `$1,200`."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import polars as pl

from methodic.batch.written_units import conversion_to, is_unit
from methodic.lower.program import Program
from methodic.model.rows import Row
from methodic.running.settings import BadSetting
from methodic.targets.python._runtime.many.rounding import significant
from methodic.units.unit import Conversion

_PLAIN = dict(zip("０１２３４５６７８９．，％＄－−–’", "0123456789.,%$---'", strict=True))
_PLAIN |= dict.fromkeys("\u00a0\u2007\u2009\u202f", " ") | dict.fromkeys("\u200b\ufeff", "")
_PARTS = (
    r"^(?<sign>[-+]?)(?<dollar>\$?) ?(?<digits>[.,]?[0-9](?:[0-9.,' ]*[0-9])?\.?)"
    r"(?<power>(?:[eE][-+]?[0-9]{1,3})?) *(?<unit>.*)$"
)
_EITHER = r"^[1-9][0-9]{{0,2}}[{}][0-9]{{3}}$"
_MOST_UNITS = 50


class Notation(NamedTuple):
    decimal: str = "."
    doubted: str = ""
    """The marks of which it is not known whether, as in `1,234`, they part thousands."""


def notation_of(used: Iterable[pl.Series], others: Iterable[pl.Series], separator: str) -> Notation:
    """What the columns that are used show the decimal mark to be.

    Where they show nothing, the other columns may confirm the mark that usually goes with the
    separator. They cannot overturn it, for `1,2` there may be a list and `1.2` a code.
    """
    usual = "," if separator == ";" else "."
    points, commas, either = _evidence(used)
    if points or commas:
        mark = usual if points == commas else "," if commas > points else "."
        is_sure = not (points and commas) and (mark == usual or points + commas >= either)
        return Notation(mark, "" if is_sure else ".,")
    if separator == ",":
        return Notation()
    points, commas, _ = _evidence(others)
    confirms, denies = (commas, points) if usual == "," else (points, commas)
    if confirms and not denies:
        return Notation(usual)
    return Notation(".", ".," if denies or usual == "," else ",")


def _evidence(columns: Iterable[pl.Series]) -> tuple[int, int, int]:
    """How many cells need a decimal point, how many a decimal comma, and how many take either."""
    digits = _parts(pl.concat([pl.Series([], dtype=pl.String), *columns]).drop_nulls())["digits"]
    point, comma = (digits.str.contains(_grammar(mark)) for mark in ".,")
    either = digits.str.contains(_EITHER.format(".,"))
    return int((point & ~comma).sum()), int((comma & ~point).sum()), int(either.sum())


class Numbers(NamedTuple):
    """Reads one column for one row."""

    program: Program
    row: Row
    notation: Notation
    conversion: Conversion
    """From the unit of the column."""

    def read(self, cells: pl.Series) -> tuple[pl.Series, pl.Series | None]:
        """Values in the row's unit, null where a cell has none; and for some of those, why."""
        if cells.dtype.is_numeric():
            exact = cells.cast(pl.String) if cells.dtype == pl.Float32 else cells
            return _converted(exact.cast(pl.Float64), self.conversion), None
        if self.notation == Notation() or not cells.str.contains("[.,]").any():
            plain = cells.cast(pl.Float64, strict=False)
            if plain.null_count() == cells.null_count():
                return _converted(plain, self.conversion), None
        return self._written(_parts(cells))

    def _written(self, parts: pl.DataFrame) -> tuple[pl.Series, pl.Series]:
        decimal, doubted = self.notation
        digits = pl.col("digits")
        bare = digits.str.replace_all(f"[^0-9{decimal}]", "").str.replace(",", ".", literal=True)
        is_doubted = digits.str.contains(_EITHER.format(doubted)) if doubted else pl.lit(False)
        is_sound = digits.str.contains(_grammar(decimal))
        is_foreign = ~is_sound & digits.str.contains(_grammar("." if decimal == "," else ","))
        is_money = (pl.col("dollar") == "") | ("$" in self.row.unit.text)
        mark = "point" if decimal == "." else "comma"
        parts = parts.with_columns(
            value=pl.when(is_sound & is_money & ~is_doubted).then(
                pl.concat_str("sign", bare, "power").cast(pl.Float64, strict=False)
            ),
            why=pl.when(is_doubted)
            .then(pl.lit("Its mark may be a decimal or part thousands. Say which with --decimal."))
            .when(is_foreign)
            .then(pl.lit(f"The table is read with a decimal {mark}. See --decimal.")),
            unit=pl.when(pl.col("unit").str.starts_with("/"))
            .then(pl.col("dollar") + pl.col("unit"))
            .otherwise("unit"),
        )
        values, why = pl.Series(dtype=pl.Float64).extend_constant(None, parts.height), parts["why"]
        units = parts["unit"].drop_nulls().value_counts(sort=True).head(_MOST_UNITS)
        for unit in units["unit"]:
            at = (parts["unit"] == unit).arg_true()
            try:
                values.scatter(at, _converted(parts["value"].gather(at), self._conversion(unit)))
            except BadSetting as error:
                if is_unit(self.program, unit):
                    why.scatter(at, str(error))
        return values, why

    def _conversion(self, unit: str) -> Conversion:
        if unit == "" or (unit == "$" and "$" in self.row.unit.text):
            return self.conversion
        if unit[0] in "0123456789.,+-*":
            raise BadSetting(unit)
        return conversion_to(self.program, self.row, unit.strip("[]"))


def _parts(cells: pl.Series) -> pl.DataFrame:
    plain = cells.str.replace_many(list(_PLAIN), list(_PLAIN.values())).str.strip_chars()
    return plain.str.extract_groups(_PARTS).struct.unnest()


def _grammar(decimal: str) -> str:
    marks = (" ", "'", "," if decimal == "." else "[.]")
    groups = "|".join(f"(?:{mark}[0-9]{{3}})+" for mark in marks)
    return f"^(?:[0-9]*|[1-9][0-9]{{0,2}}(?:{groups}))(?:[{decimal}][0-9]*)?$"


def _converted(values: pl.Series, conversion: Conversion) -> pl.Series:
    numbers = values.to_numpy()
    if conversion != Conversion():
        with np.errstate(all="ignore"):
            # 0.4 GW must be 400 MW exactly, or it may fall on the wrong side of a limit.
            numbers = significant(numbers * float(conversion.factor) + float(conversion.offset))
    elif np.count_nonzero(np.isfinite(numbers)) + values.null_count() == len(values):
        return values
    return pl.Series(np.where(np.isfinite(numbers), numbers, np.nan), nan_to_null=True)
