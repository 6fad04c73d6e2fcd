"""Reads what a user gives for a case: `A=300`, `unit_size="0.3 GW"`, `K=25%` or a Python value."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sized
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from methodic import runtime
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.evaluate.calculator import settings_of
from methodic.evaluate.packing import facts_of
from methodic.lower.program import Program
from methodic.model.examples import Example
from methodic.model.rows import AnyText, Choice, InputTable, Measure, Row, Value, YesOrNo
from methodic.runtime.quantities import has_unit
from methodic.syntax.characters import plain_cell
from methodic.tables.dates import read_date
from methodic.units.pint import in_pint
from methodic.units.system import UnitError
from methodic.units.unit import Unit, conversion

_AMOUNT = re.compile(
    r"(?P<sign>[-+]?)(?P<currency>[$£¥\u20a0-\u20c0]?)"
    r"(?P<digits>(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+(?:_\d+)*)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,3})?)"
    r"\s*(?P<unit>[^\d,.\s+*-].*|\s1/.*)?",
    re.ASCII,
)
_YES_OR_NO = dict.fromkeys(("yes", "y", "true", "1"), True) | dict.fromkeys(
    ("no", "n", "false", "0"), False
)
_PINT_TEMPERATURES = {"degree_Celsius": "degC", "degree_Fahrenheit": "degF"}


class BadSetting(Exception):
    """What the user gave cannot be used. Its text is one line that says why."""

    row = ""
    """The input that it was given for, where that is known."""


class Settings(NamedTuple):
    values: dict[str, Value]
    notes: tuple[str, ...]
    """How anything doubtful was read."""


def read_settings(
    program: Program,
    example: str | None,
    assignments: Iterable[str | tuple[str, object]],
    start: Mapping[str, Value] | None = None,
    read_table: Callable[[Program, Row, Any], Value] | None = None,
) -> Settings:
    """Each assignment is `ROW=VALUE` or a pair, and replaces a value of the example or `start`.

    `read_table` reads what is given for an input table, since that may be a file.
    """
    values = settings_of(find_example(program, example)) if example else dict(start or {})
    notes, seen = [], set()
    for word, given in map(_pair, assignments):
        row = find_input(program, word)
        if row.key in seen:
            raise BadSetting(f"{row.title} is given twice.")
        seen.add(row.key)
        if given is None and row.default is None:
            values.pop(row.key, None)
            continue
        read = read_table if read_table and isinstance(row.kind, InputTable) else read_given
        values[row.key] = value = read(program, row, given)
        if isinstance(value, float) and may_be_fraction(row, value, given):
            whole = f"{value * 100:.10g}"
            notes.append(
                f"{row.title} is read as {value:.10g}%. For {whole}%, write {word}={whole}."
            )
    return Settings(values, tuple(notes))


def may_be_fraction(row: Row, value: float, given: object) -> bool:
    """Whether a bare number for a row in percent looks like 0.25 for 25%."""
    is_bare = "%" not in given if isinstance(given, str) else not has_unit(given)
    return row.unit.text == "%" and is_bare and 0 < abs(value) <= 1


def _pair(assignment: str | tuple[str, object]) -> tuple[str, object]:
    if not isinstance(assignment, str):
        return assignment
    word, equals, text = assignment.partition("=")
    if not equals:
        raise BadSetting(f"`{assignment}` has no value. Write it like `{assignment}=1`.")
    return word.strip(), text


def find_example(program: Program, name: str) -> Example:
    examples = {example.name: example for example in program.examples}
    if name not in examples:
        known = f"It has {listed(examples) or 'none'}."
        raise BadSetting(
            f"{program.name} has no example `{name}`. {did_you_mean(name, examples, known)}"
        )
    return examples[name]


def find_row(program: Program, word: str) -> Row:
    return _only(program, word, _rows_called(program, word), program.rows)


def find_input(program: Program, word: str) -> Row:
    rows = _rows_called(program, word)
    row = _only(program, word, [row for row in rows if row.is_input] or rows, program.inputs)
    if not row.is_input:
        raise BadSetting(
            f"{row.title} is computed, so it cannot be given. Give the inputs behind it."
        )
    return row


def find_sections(program: Program, names: Iterable[str]) -> list[Row]:
    """For each name, the rows of that part or section, or else of those whose titles hold it."""
    titles = [section.title for section in program.sections]
    found = []
    for name in names:
        wanted = name.casefold()
        rows = [row for row in program.rows if wanted == row.part.casefold()]
        rows = rows or [row for row in program.rows if wanted == titles[row.section].casefold()]
        rows = rows or [row for row in program.rows if wanted in titles[row.section].casefold()]
        if not rows:
            known = [*(part.name for part in program.parts), *filter(None, titles)]
            hint = did_you_mean(name, known, f"It has {listed(known)}.")
            raise BadSetting(f"{program.name} has no part or section `{name}`. {hint}")
        found += rows
    return found


def read_unit(program: Program, row: Row, text: str) -> Unit:
    """A unit that a user wrote for a row, which it must fit."""
    year = next(part.dollars for part in program.parts if part.name == row.part)
    try:
        unit = replace(program.units, dollar_year=year).read(text)
    except UnitError as error:
        raise BadSetting(f"{row.title}: {error.message}. {error.hint}") from None
    if why := row.obstacle(unit):
        own = f"in {row.unit.words}" if row.unit.text else row.unit.words
        more = f" {why}" if unit.dimension == row.unit.dimension else ""
        raise BadSetting(
            f"{row.title} is {own}, and [{unit.text}] cannot be converted to that.{more}"
        )
    return unit


def read_given(program: Program, row: Row, given: Any) -> Value:
    """A text as the command line reads it, or any other value as a generated module does."""
    try:
        if (
            type(given).__module__ == "numpy"
            and type(given).__name__ == "ndarray"
            and not given.ndim
        ):
            given = given[()]
        if isinstance(given, int) and given.bit_length() > 2000:
            # Python refuses to print so many digits.
            given = Decimal(given).normalize()
        if isinstance(row.kind, InputTable) and isinstance(given, list):
            return runtime.Sheet(facts_of(row, program)).table(row.key, given)
        if isinstance(given, str):
            return read_value(program, row, str(given))
        if given is None:
            raise BadSetting(f"{row.title} cannot be None. For its default, leave it out.")
        if isinstance(given, Sized) and not has_unit(given):
            raise BadSetting(f"{row.title} takes one value. For several, use run_many or sweep.")
        if not isinstance(row.kind, Measure):
            # `True` and 1 read as yes, and a year may be an option.
            return read_value(program, row, str(given))
        if hasattr(given, "m_as") and (unit := _PINT_TEMPERATURES.get(f"{given.units:D}")):
            # Pint would take a rise of 10 degC for 283.15 K.
            read_unit(program, row, unit)
        facts = runtime.Row(row.key, row.designation, row.unit.text, si=in_pint(row.unit))
        return runtime.Sheet(facts).number(row.key, given)
    except BadSetting as error:
        error.row = row.key
        raise


def read_value(program: Program, row: Row, typed: str) -> Value:
    if row.kind == AnyText():
        return typed
    text = plain_cell(typed).strip()
    if len(text) > 1 and text[0] in "\"'“" and text[-1] in "\"'”":
        text = text[1:-1].strip()
    match row.kind:
        case Choice(options, spellings):
            known = {option: option for option in options} | dict(spellings)
            meant = {known[name] for name in known if name.casefold() == text.casefold()}
            if typed in known or text in known or len(meant) == 1:
                return known.get(typed) or known.get(text) or meant.pop()
            raise BadSetting(f"{row.title} must be {listed(options, 'or')}, not `{text}`.")
        case YesOrNo() if text.casefold() in _YES_OR_NO:
            return _YES_OR_NO[text.casefold()]
        case Measure():
            return _number(program, row, text)
        case AnyText():
            return _date(row, text)
        case InputTable():
            raise BadSetting(f"{row.title} is a table, so it cannot be given as `{text}` here.")
        case _:
            raise BadSetting(f"{row.title} must be yes or no, not `{text}`.")


def _date(row: Row, text: str) -> str:
    try:
        return read_date(text)
    except ValueError as why:
        message = f"{row.title} must be a date like 2024-03-01, not `{text}`. {why}"
        raise BadSetting(message.rstrip()) from None


def _number(program: Program, row: Row, text: str) -> float:
    match = _AMOUNT.fullmatch(text) if len(text) < 200 else None
    if not match or match["currency"] not in row.unit.text:
        hint = " Write a decimal with a point." if re.fullmatch(r"[-\d.]+,\d+%?", text) else ""
        raise BadSetting(f"{row.title} must be a number, not `{text}`.{hint}")
    value = Fraction(match["sign"] + re.sub("[,_]", "", match["digits"]))
    if unit := (match["unit"] or "").strip(" []"):
        written = match["currency"] + unit if unit.startswith("/") else unit
        value = conversion(read_unit(program, row, written), row.unit).apply(value)
    elif not row.unit.text.startswith(match["currency"]):
        raise BadSetting(
            f"{row.title} is in [{row.unit.text}], so `{text}` can be read in two ways. "
            f"Write the unit after the number, like `{match['digits']} {row.unit.text}`."
        )
    try:
        return float(value)
    except OverflowError:
        raise BadSetting(f"{row.title}: {text} is too large for a number.") from None


def _rows_called(program: Program, word: object) -> list[Row]:
    """In Python, `lambda_` stands for a row that is named like the keyword."""
    if not isinstance(word, str):
        raise BadSetting(f"a row is named by a text, not by `{word!r}`.")
    rows = program.rows_called(word) or program.rows_called(word.removesuffix("_"))
    if rows or not (word := _folded(word)):
        return rows
    rows = [
        row
        for row in program.rows
        for name in {_folded(row.name), _folded(row.designation)}
        if name and word in (name, f"{row.part}.{name}")
    ]
    return rows or _rows_as_in_formulas(program, word)


def _folded(name: str) -> str:
    """A shell may split `ä` in two, and Python turns the micro sign of a keyword into a mu."""
    return unicodedata.normalize("NFKC", name).replace("’", "'").replace("′", "'").strip()


def _rows_as_in_formulas(program: Program, word: str) -> list[Row]:
    """A formula's `pv.value` is the row `pv_value`, and its `level(Pump, 63)` `level_Pump_63`."""
    part, _, rest = word.partition(".")
    is_qualified = any(own.name == part for own in program.parts)
    for prefix, name in [("", word), *[(f"{part}.", rest)] * is_qualified]:
        first, *others = re.split(r"\W+", name.removesuffix(")"))
        rows = program.rows_called(prefix + "_".join(filter(None, [first, *others])))
        # `income(2)` is a member of the row `income`, even if another row is named `income_2`.
        is_list = any(row.is_list for row in program.rows_called(prefix + first))
        if rows and re.fullmatch(r"[\w.]+(\(.+\))?", name) and not is_list:
            return rows
    return []


def _only(program: Program, word: str, rows: list[Row], among: tuple[Row, ...]) -> Row:
    if len(rows) > 1:
        raise BadSetting(
            f"`{word}` stands for several rows. Write {listed((r.key for r in rows), 'or')}."
        )
    if not rows:
        known = [text for row in among for text in (program.designation(row), row.key) if text]
        hint = did_you_mean(word, known, f"It has {listed(row.key for row in among) or 'none'}.")
        raise BadSetting(f"{program.name} has no row `{word}`. {hint}")
    return rows[0]
