"""A mapping's formula over a table's columns, which it names between backticks.

A column is a number in its heading's unit, unless it is tested with `is` or `has`.
"""

import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import polars as pl

from methodic.model.rows import Measure, Row, YesOrNo
from methodic.tables import BadTable
from methodic.tables.headings import longest_units, one_line, readings
from methodic.tables.written_units import is_unit, spelt
from methodic.tools.batch.case_table import CaseTable, column
from methodic.tools.batch.column_units import ColumnUnit, InputHeading
from methodic.tools.batch.formulas import Extra, compile_formula, units_for
from methodic.tools.batch.input_column import InputColumn, spelling
from methodic.tools.batch.matching import ColumnMatcher
from methodic.units.system import UnitError, UnitSystem
from methodic.units.unit import PLAIN, Unit

_COLUMN = re.compile(
    r"""(?x) "(?:[^"\\\n]|\\.)*" | `(?P<heading>[^`]+)`
    (?: \s* \[(?P<unit>[^\]\n]*)\]
      | \s* (?P<test>(?:is\s+not|is|has)\b|(?:!=|=)(?=\s*")) \s*
        (?: "(?P<text>(?:[^"\\\n]|\\.)*)" | (?P<word>\w+) ) )?"""
)
_BETWEEN_PARTS = re.compile(r"[,;+|]|\s/\s")
_CALENDAR = ("year", "month", "week", "day")
"""A column like `Retirement Year` holds no length of time."""

Evaluated = tuple[pl.Series, pl.Series | None]
"""A column's values, and the error of each row that has none."""
ReadColumn = Callable[[InputColumn], Evaluated]
Done = dict[object, Evaluated]


class TextTest(NamedTuple):
    place: int
    wanted: str
    """As `spelling` gives it."""
    in_parts: bool

    def passes(self, cell: str) -> bool:
        parts = _BETWEEN_PARTS.split(cell) if self.in_parts else ()
        return self.wanted in map(spelling, (cell, *parts))


class ColumnFormula:
    def __init__(
        self, matcher: ColumnMatcher, table: CaseTable, text: str, result: Row | None, subject: str
    ) -> None:
        """A formula for the input `result`, or with None a condition."""
        self._matcher, self._table, self._result, self.text = matcher, table, result, text
        self.subject = subject
        self.numbers: dict[str, InputColumn] = {}
        self.tests: dict[str, TextTest] = {}
        self.sought: dict[TextTest, str] = {}
        """The tests for a text, as they are written."""
        self.met: set[TextTest] = set()
        self._extras: dict[str, Extra] = {}
        try:
            plain = _COLUMN.sub(self._named, text)
        except (BadTable, UnitError) as error:
            raise BadTable(f"{subject}: {error} {getattr(error, 'hint', '')}") from None
        if "`" in re.sub(r'"(?:[^"\\\n]|\\.)*"', "", plain):
            raise BadTable(f"{subject} has a backtick that is not closed.")
        self.formula = compile_formula(matcher.program, plain, result, subject, self._extras)
        self.uses = [row.key for row in self.formula.rows.values()]

    @property
    def places(self) -> set[int]:
        return {own.place for own in self.numbers.values()} | {t.place for t in self.tests.values()}

    def evaluate(
        self, block: pl.DataFrame, inputs: Mapping[str, Any], read: ReadColumn, done: Done
    ) -> Evaluated:
        """Its value in each row, and the error of those that have none."""
        numbers = {name: read(own) for name, own in self.numbers.items()}
        # The options of a study have many of their formulas in common.
        given = (*(inputs.get(key) for key in self.uses), *(own for own, _ in numbers.values()))
        marks = (id(own) if isinstance(own, pl.Series) else own for own in given)
        key = self.formula.calculator, self.subject, self.text, *marks
        if key not in done:
            done[key] = self._evaluated(block, inputs, numbers)
        return done[key]

    def _evaluated(
        self, block: pl.DataFrame, inputs: Mapping[str, Any], numbers: Mapping[str, Evaluated]
    ) -> Evaluated:
        values = {**inputs, **{name: own for name, (own, _) in numbers.items()}}
        for name, test in self.tests.items():
            cells = block[column(test.place)].cast(pl.String).fill_null("")
            if passing := [cell for cell in cells.unique() if test.passes(cell)]:
                self.met.add(test)
            values[name] = cells.is_in(passing)
        found, errors = self.formula.evaluate(values, block.height)
        if errors is None:
            return found, None
        causes = (own for _, own in numbers.values() if own is not None)
        cause = pl.when(errors.is_not_null()).then(pl.coalesce(*causes, errors))
        return found, pl.select(cause)[:, 0]

    def _named(self, match: re.Match[str]) -> str:
        if not match["heading"]:
            return match[0]
        place = self._matcher.places_of([match["heading"]], self._table.headings)[0]
        name = f"column_{len(self._extras)}_"
        if not (test := match["test"]):
            self.numbers[name] = source = self._number(place, match["unit"])
            self._extras[name] = Extra(Measure(source.row.unit), f"`{match['heading']}`")
            return name
        is_blank = match["word"] == "blank"
        text = match["word"] or re.sub(r"\\(.)", r"\1", match["text"])
        self.tests[name] = TextTest(place, "" if is_blank else spelling(text), test == "has")
        self._extras[name] = Extra(YesOrNo(), match[0])
        if not is_blank:
            self.sought[self.tests[name]] = f'"{text}" in `{match["heading"]}`'
        return f"(not {name})" if test.endswith(("not", "!=")) else name

    def _number(self, place: int, stated: str | None) -> InputColumn:
        program, heading = self._matcher.program, self._table.headings[place]
        units, words = units_for(program, self._result), f"`{one_line(heading)}`"
        unit = _unit_in(units, heading) if stated is None else units.read(stated or "1")
        kind = Measure(PLAIN if unit.text == "1" else unit)
        like = self._result or program.rows[0]
        row = like.replaced(key="", name="", designation="", label="", kind=kind, formula=None)
        if stated is not None:
            return InputColumn(program, row, place, heading, ColumnUnit(is_mapped=True), {})
        if unit == PLAIN and self._result and self._result.unit.is_share:
            share = self._result.unit.text
            raise BadTable(f"write {words} [1] if it holds fractions, or else {words} [{share}].")
        try:
            read = InputHeading(program, row, heading).unit(None)
            InputHeading(program, row, heading).refuse_doubts(read, self._table.above(place))
        except BadTable:
            repair = f"Write it after the column, like {words} [UNIT], or {words} [1] for none."
            raise BadTable(f"the unit of {words} is not clear.", repair) from None
        return InputColumn(program, row, place, heading, read, {})


def _unit_in(units: UnitSystem, heading: str) -> Unit:
    """The unit that a heading seems to state. `InputHeading` then looks for doubts."""
    name, remarks, _ = [own for own in readings(units, heading) if not own.bare][-1]
    bare = (own.text for own in longest_units(units, name) if own.standing != "possible")
    for text in (*remarks, *(own for own in bare if own.lower() not in _CALENDAR)):
        try:
            if is_unit(units, text):
                return units.read(spelt(units, text))
        except UnitError:
            continue
    return PLAIN
