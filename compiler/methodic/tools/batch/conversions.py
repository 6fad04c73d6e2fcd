"""Converts the units that a table writes to a row's own."""

from methodic.evaluate.settings import BadSetting, read_unit
from methodic.lower.program import Program
from methodic.model.rows import Measure, Row
from methodic.tables.headings import SplitHeading, UnitWords
from methodic.tables.written_units import foreign_currency, is_money, is_scale, is_unit, spelt
from methodic.units.system import UnitError
from methodic.units.unit import PLAIN, Conversion, conversion

# These are refused as unclear, but it is clear enough what they measure.
_STAND_INS = {"t": "tonne", "mt": "tonne", "MT": "tonne"}


def conversion_to(program: Program, row: Row, text: str) -> Conversion:
    """From a written unit to the row's, or raises `BadSetting`."""
    if text == row.unit.text:
        return Conversion()
    try:
        plain = spelt(program.units, text, row.unit)
    except UnitError as error:
        raise BadSetting(f"{error.message}. {error.hint}".strip()) from None
    if plain == row.unit.text:
        return Conversion()
    return conversion(read_unit(program, row, plain), row.unit)


def conversion_if_any(program: Program, row: Row, text: str) -> Conversion | None:
    try:
        return conversion_to(program, row, text)
    except BadSetting:
        return None


def fits_row(program: Program, row: Row, bare: UnitWords) -> bool:
    """Whether words outside brackets, taken as a unit, would be one of this row's kind."""
    text = bare.text
    if foreign_currency(program.units, text, row.unit) or (text in "mM" and is_money(row.unit)):
        return is_money(row.unit)
    if is_scale(text) and len(text) > 2:
        return True
    if len(text) == 1 and bare.standing == "possible" and not bare.is_last:
        return False
    return conversion_if_any(program, row, _STAND_INS.get(text, text)) is not None


def may_name(program: Program, row: Row, reading: SplitHeading) -> bool:
    """Whether the words that a reading takes out of a heading may be this row's unit."""
    if not (bare := reading.bare):
        return True
    has_unit = any(is_unit(program.units, own) for own in reading.remarks)
    is_sure = bare.standing == "sure" and not (
        has_unit or foreign_currency(program.units, bare.text, PLAIN)
    )
    if not isinstance(row.kind, Measure):
        return is_sure and bare.is_last
    return is_sure or fits_row(program, row, bare)
