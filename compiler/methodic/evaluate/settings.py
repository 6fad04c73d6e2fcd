"""Reads what a user types for a case: `A=300`, `unit_size="0.3 GW"`, `F=prb`, `K=25%`."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction

from methodic.diagnostics.wording import did_you_mean, listed
from methodic.evaluate.calculator import settings_of
from methodic.lower.program import Program
from methodic.model.examples import Example
from methodic.model.rows import Choice, Measure, Row, Value, YesOrNo
from methodic.syntax.characters import plain_cell
from methodic.units.system import UnitError
from methodic.units.unit import Unit, conversion

_AMOUNT = re.compile(
    r"(?P<sign>[-+]?)(?P<dollar>\$?)"
    r"(?P<digits>(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+(?:_\d+)*)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,3})?)"
    r"\s*(?P<unit>[^\d,.\s+*-].*|\s1/.*)?",
    re.ASCII,
)
_YES_OR_NO = dict.fromkeys(("yes", "y", "true", "1"), True) | dict.fromkeys(
    ("no", "n", "false", "0"), False
)


class BadSetting(Exception):
    """What the user gave cannot be used. Its text is one line that says why."""


@dataclass(frozen=True)
class Settings:
    values: dict[str, Value]
    notes: tuple[str, ...]
    """How anything doubtful was read."""


def read_settings(program: Program, example: str | None, assignments: Iterable[str]) -> Settings:
    values = settings_of(find_example(program, example)) if example else {}
    notes, typed = [], set()
    for assignment in assignments:
        word, equals, text = assignment.partition("=")
        if not equals:
            raise BadSetting(f"`{assignment}` has no value. Write it like `{assignment}=1`.")
        row = find_input(program, word.strip())
        if row.key in typed:
            raise BadSetting(f"{row.title} is given twice.")
        typed.add(row.key)
        values[row.key] = value = read_value(program, row, text)
        is_doubtful = row.unit.text == "%" and "%" not in text and isinstance(value, float)
        if is_doubtful and 0 < abs(float(value)) <= 1:
            whole = f"{float(value) * 100:.10g}"
            notes.append(
                f"{row.title} is read as {text.strip()}%. For {whole}%, write {word}={whole}."
            )
    return Settings(values, tuple(notes))


def find_example(program: Program, name: str) -> Example:
    examples = {example.name: example for example in program.examples}
    if name not in examples:
        known = f"It has {listed(examples) or 'none'}."
        raise BadSetting(
            f"{program.name} has no example `{name}`. {did_you_mean(name, examples, known)}"
        )
    return examples[name]


def find_row(program: Program, word: str) -> Row:
    return _only(program, word, program.rows_called(word), program.rows)


def find_input(program: Program, word: str) -> Row:
    rows = program.rows_called(word)
    row = _only(program, word, [row for row in rows if row.is_input] or rows, program.inputs)
    if not row.is_input:
        raise BadSetting(
            f"{row.title} is computed, so it cannot be given. Give the inputs behind it."
        )
    return row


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


def read_value(program: Program, row: Row, typed: str) -> Value:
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
        case _:
            raise BadSetting(f"{row.title} must be yes or no, not `{text}`.")


def _number(program: Program, row: Row, text: str) -> float:
    match = _AMOUNT.fullmatch(text) if len(text) < 200 else None
    if not match or (match["dollar"] and "$" not in row.unit.text):
        hint = " Write a decimal with a point." if re.fullmatch(r"[-\d.]+,\d+%?", text) else ""
        raise BadSetting(f"{row.title} must be a number, not `{text}`.{hint}")
    value = Fraction(match["sign"] + re.sub("[,_]", "", match["digits"]))
    if unit := (match["unit"] or "").strip(" []"):
        written = match["dollar"] + unit if unit.startswith("/") else unit
        value = conversion(read_unit(program, row, written), row.unit).apply(value)
    try:
        return float(value)
    except OverflowError:
        raise BadSetting(f"{row.title}: {text} is too large for a number.") from None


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
