"""Decides what unit a column is in, from its heading and from what is written round the table."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from methodic.diagnostics.wording import listed
from methodic.evaluate.settings import BadSetting
from methodic.lower.program import Program
from methodic.model.rows import Measure, Row
from methodic.tables import BadTable
from methodic.tables.headings import (
    SplitHeading,
    UnitWords,
    longest_units,
    one_line,
    readings,
    units_in_prose,
)
from methodic.tables.written_units import (
    foreign_currency,
    has_scale,
    is_money,
    is_scale,
    is_unit,
    spelt,
)
from methodic.tools.batch.conversions import conversion_if_any, conversion_to, fits_row
from methodic.units.system import UnitError
from methodic.units.table import CURRENCIES
from methodic.units.unit import Conversion

_QUALIFIER = re.compile(r"(?i)net|gross|nameplate|design|dry|wet|avg|max|est|new|old|[hl]hv|[ad]c")
_LIKE_A_UNIT = re.compile(r"\D\S{,3}|\S+/\S+")
_PREFIXED = re.compile(r"(?i)[kmb] ?(?:[$€£¥₹₩]|usd)|(?:[$€£¥₹₩]|usd) ?[kmb]|^(?-i:[kMGT])\w")
_GAUGE = re.compile(r"(?i)(?<![a-z])gau?ge(?![a-z])")


class ColumnUnit(NamedTuple):
    text: str = ""
    """As the heading or the mapping states it."""
    conversion: Conversion = Conversion()
    is_mapped: bool = False
    """Whether the mapping states it. Nothing else in the table is then checked against it."""


class InputHeading(NamedTuple):
    """The heading of the column that gives a row. A unit that is in doubt raises `BadTable`."""

    program: Program
    row: Row
    text: str

    def mapped_unit(self, unit: str) -> ColumnUnit:
        unit = "fraction" if unit.strip() in ("", "1") else unit
        if not isinstance(self.row.kind, Measure):
            return ColumnUnit()
        try:
            return ColumnUnit(unit, conversion_to(self.program, self.row, unit), True)
        except BadSetting as error:
            raise BadTable(f"the unit given for `{one_line(self.text)}`: {error}") from None

    def unit(self, reading: SplitHeading | None) -> ColumnUnit:
        """`reading` is how the heading names the row, if it does."""
        row, units = self.row, self.program.units
        if not isinstance(row.kind, Measure):
            return ColumnUnit()
        remarks, bare = (reading.remarks, [reading.bare]) if reading else self._statements()
        said = [own for own in remarks if own != row.designation and f"({own})" not in row.label]
        said = [own for own in said or {row.unit.text} & {*remarks} if own != "-"]
        said = [part for own in said for part in _parted(own)]
        has_unit = any(is_unit(units, own) and not is_scale(own) for own in said)
        said += [own.text for own in bare if own and self._counts(own, has_unit)]
        stated = [
            w
            for w in said
            if is_unit(units, w) or foreign_currency(units, w, row.unit) or len(w) == 1
        ]
        stated = [own for own in stated if not _QUALIFIER.fullmatch(own)]
        unit = self._agreed(self._with_scale(stated))
        for word in (own for own in said if own not in stated):
            is_harmless = bool(unit.text and _QUALIFIER.fullmatch(word))
            if reading or not is_harmless:
                trouble = f"`{word}` is not a known unit, and may change what its numbers mean."
                raise self._doubt(trouble, unit.text * is_harmless)
        is_gauge = _GAUGE.search(self.text) and not _GAUGE.search(f"{row.name} {row.label}")
        if is_gauge and self._converted("Pa"):
            raise self._doubt(f"it is a gauge pressure, which {row.title} may not be.")
        return unit

    def refuse_doubts(self, unit: ColumnUnit, texts: Iterable[str]) -> None:
        """A title or a footnote may say what the heading does not, as `in thousands` does."""
        if unit.is_mapped or not self.row.unit.dimension:
            return
        is_amount = is_money(self.row.unit) and len(self.row.unit.dimension) == 1
        for text in texts:
            for own in units_in_prose(self.program.units, text):
                converted = self._converted(own.text)
                if unit.text:
                    is_open = is_amount and _is_bare_currency(unit.text) and bool(converted)
                else:
                    is_open = fits_row(self.program, self.row, own)
                    is_open = is_amount if is_scale(own.text) else is_open
                if is_open and converted != unit.conversion:
                    trouble = f"`{one_line(text)[:80]}` may say what its numbers are in."
                    raise self._doubt(trouble, own.text)

    def _statements(self) -> tuple[tuple[str, ...], list[UnitWords | None]]:
        """What a heading in the user's own words may say of its unit."""
        units, text = self.program.units, one_line(self.text)
        bracketed = [own for own in readings(units, text) if not own.bare]
        last = [own for own in bracketed if text.startswith(own.name)][-1].remarks
        name, remarks, _ = bracketed[-1]
        # Inside a name, a bracket is more often a comment than an unknown unit.
        inner = (
            own
            for own in remarks[: len(remarks) - len(last)]
            if (is_unit(units, own) or _LIKE_A_UNIT.fullmatch(own))
            and not _QUALIFIER.fullmatch(own)
        )
        return (*inner, *last), [*longest_units(units, name)]

    def _counts(self, bare: UnitWords, has_unit: bool) -> bool:
        """Whether words outside brackets state the column's unit."""
        own, is_sure = self.row.unit, bare.standing == "sure"
        if foreign_currency(self.program.units, bare.text, own):
            return is_money(own)
        if bare.is_divisor and has_unit:
            return False
        if bare.is_divisor and "/" in own.text and not self._converted(bare.text):
            whole = f"{own.text.partition('/')[0]}/{bare.text}"
            if self._converted(whole) == Conversion():
                return False
            if is_sure or self._converted(whole):
                raise self._doubt(f"it is per `{bare.text}`, and not in {own.words}.", whole)
        if not fits_row(self.program, self.row, bare):
            # A unit of another kind counts, and refuses the table, unless it may be a word.
            is_known = len(bare.text) > 1 and bare.text in self.program.units.names
            if own.dimension:
                return not has_unit and (is_sure or (is_known and bare.is_last))
            return not has_unit and is_sure and bare.is_last
        if bare.standing != "possible" and not (bare.is_divisor and has_scale(bare.text)):
            return True
        if has_unit or self._converted(bare.text) == Conversion():
            return False
        raise self._doubt(f"`{bare.text}` may change what its numbers mean.", bare.text)

    def _with_scale(self, stated: list[str]) -> list[str]:
        """Join `thousands` to the unit that it multiplies, wherever that stands."""
        is_sum = is_money(self.row.unit)
        scales = [own for own in stated if has_scale(own) or is_sum if is_scale(own)]
        if len(scales) != 1:
            return stated
        if others := [own for own in stated if own not in scales]:
            # `Cost in thousands (k$)` says one thing twice.
            is_twice = any(has_scale(own) or _PREFIXED.search(own) for own in others)
            return stated if is_twice else [f"{scales[0]} {own}" for own in others]
        if has_scale(scales[0]) and (self.row.unit.text == "%" or not self._converted(scales[0])):
            whole = f"{scales[0]} {self.row.unit.text}"
            raise self._doubt(f"it does not say `{scales[0]}` of what.", whole)
        return stated

    def _agreed(self, stated: list[str]) -> ColumnUnit:
        found = {}
        for text in stated:
            try:
                found[conversion_to(self.program, self.row, text)] = text
            except BadSetting as error:
                raise self._refusal(text, str(error)) from None
            own = self.row.unit.text
            if text != own and text.lower() == own.lower() and Conversion() not in found:
                raise self._doubt(f"`{text}` is not [{own}]: letter case sets the size.", text)
        if len(found) > 1:
            raise self._doubt(f"{listed(f'`{own}`' for own in stated)} cannot both be its unit.")
        return next((ColumnUnit(text, own) for own, text in found.items()), ColumnUnit())

    def _refusal(self, unit: str, trouble: str) -> BadTable:
        """`--map` is not offered for a column that is plainly in a unit of another kind."""
        units = self.program.units
        try:
            is_plain = bool(units.read(spelt(units, unit))) and len(unit) > 2 - units.knows(unit)
        except UnitError:
            is_plain = False
        if is_plain or foreign_currency(units, unit, self.row.unit) or unit in "$%":
            return BadTable(f"the column `{one_line(self.text)}`: {trouble}")
        return self._doubt(trouble)

    def _doubt(self, trouble: str, likely: str = "") -> BadTable:
        """The repair offers a unit only if the table itself states it."""
        heading = one_line(self.text)
        option = f'--map "{heading}={self.row.key}'
        if likely and self._converted(likely):
            unit = spelt(self.program.units, likely, self.row.unit)
            repair = f'If its numbers are in [{unit}], write {option} [{unit}]".'
            repair += " If not, put their unit in those brackets."
        else:
            repair = f'Write {option} [UNIT]", with the unit that its numbers are in.'
        return BadTable(f"the column `{heading}`: {trouble} {repair}")

    def _converted(self, unit: str) -> Conversion | None:
        return conversion_if_any(self.program, self.row, unit)


def _is_bare_currency(text: str) -> bool:
    return text in ("$", "USD", *CURRENCIES) or text.lower() in ("euro", "euros")


def _parted(remark: str) -> list[str]:
    """The unit and the qualifiers of a remark like `kW, net`."""
    words = re.split(r"[\s,]+", remark)
    qualifiers = [word for word in words if _QUALIFIER.fullmatch(word)]
    rest = " ".join(word for word in words if word not in qualifiers)
    return [rest, *qualifiers] if rest and qualifiers else [remark]
