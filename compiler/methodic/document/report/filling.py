"""Puts a case into a report's outline. `report.mjs` does the same in a browser.

| Attribute | What becomes of its element |
|---|---|
| `data-if="a b,!c"` | It stays only if the case has the fact `a` or `b`, and has not `c` |
| `data-slot` | It gets that thing of the case, or of the row `data-key` |
| `data-value` | It gets the value that prose quotes |
| `data-put` | In an equation, it gets the number at that place |
| `data-of` | The gaps in it are those of one member of this list |
"""

import json
import math
import re
from collections.abc import Collection, Mapping
from fractions import Fraction
from functools import cached_property
from typing import Any
from xml.etree.ElementTree import Element

from markupsafe import Markup

from methodic import limits
from methodic.document.display import Digits, row_digits, shown, to_figures
from methodic.document.lists import ListColumn, set_tables
from methodic.document.markup import as_text
from methodic.document.member_tables import cells_of, source_of
from methodic.document.naming import Naming
from methodic.document.report.elements import joined, parsed, tag
from methodic.document.results import governing, shown_ratio, verified
from methodic.document.values import ShownValues
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.interpreter import Interpreter
from methodic.formula import nodes as f
from methodic.lower.branches import branches_of
from methodic.model.rows import Measure, Row, Value
from methodic.runtime import ListValue
from methodic.units.unit import PLAIN

_FIGURES, _GIVEN_FIGURES = 6, 10


class Filling:
    def __init__(
        self,
        calculator: Calculator,
        settings: Mapping[str, Value],
        facts: Collection[str],
        texts: Mapping[str, str],
    ) -> None:
        """`facts` say what the report is cut to, and `texts` are those of the title block."""
        self.calculator, self.program = calculator, calculator.program
        filled = calculator.fill(settings)
        self.values, self.warnings = filled.values, filled.warnings
        self.settings, self.facts, self.texts = settings, facts, texts
        self.naming = Naming(self.program, self.program.root.name)
        self.shown = ShownValues(self.naming, row_digits(self.program), self.values)
        self.checks = {row.key: governing(row, self.values) for row in verified(self.program.rows)}
        self.failing = [key for key, own in self.checks.items() if own.passes is False]
        self._taken: dict[str, set[int]] = {}

    def filled(self, outline: str) -> Element:
        self._fill(root := parsed(outline), 0)
        return root

    def _fill(self, element: Element, member: int) -> None:
        if key := element.get("data-of"):
            members = self.values[key]
            assert isinstance(members, ListValue)
            check = self.checks.get(key)
            member = check.member if check and check.member is not None else members.last
        kept: list[Element] = []
        for child in element:
            if self._holds(child.attrib.pop("data-if", "")):
                self._fill(child, member)
                is_empty = len(child[-1]) == 0 if child.tag == "table" else False
                if not (is_empty or (child.tag == "math" and len(child) == 0)):
                    kept.append(child)
                    continue
            if kept:
                kept[-1].tail = (kept[-1].tail or "") + (child.tail or "")
            else:
                element.text = (element.text or "") + (child.tail or "")
        element[:] = kept
        if (content := self._content(element, member)) is not None:
            inside = parsed(as_text(content))
            element.text, element[:] = inside.text, list(inside)
        if element.tag == "table" and element[-1].get("data-slot") == "lines":
            element[-1].extend(parsed(self._lines(element[0][0])))

    def _holds(self, condition: str) -> bool:
        return not condition or all(
            any(self._is(own.lstrip("!")) != own.startswith("!") for own in clause.split())
            for clause in condition.split(",")
        )

    def _is(self, fact: str) -> bool:
        match fact.split(":"):
            case ["given", key]:
                return key in self.settings
            case ["absent", key]:
                return self.values[key] is None and not self.program.row[key].may_be_blank
            case ["none", key]:
                return self.values[key] is None
            case ["has", key]:
                return bool(self.values[key])
            case ["long", key]:
                return self._length(key) > limits.REPORT_LINES
            case ["took", key, number]:
                return int(number) in self._branches(key)
            case ["fails", *keys]:
                return any(keys in ([], [own]) for own in self.failing)
            case ["warned", *keys]:
                return any(keys in ([], [own.row]) for own in self.warnings)
            case ["ratio", key]:
                return self.checks[key].ratio is not None
            case ["text", name]:
                return bool(self.texts.get(name))
        return fact in self.facts

    def _branches(self, key: str) -> set[int]:
        if key not in self._taken:
            row, interpreter = self.program.row[key], self._interpreter
            interpreter.visits = []
            assert row.formula is not None
            interpreter.outcome(row.formula)
            taken = set(map(id, interpreter.visits))
            self._taken[key] = {n for n, own in enumerate(branches_of(row)) if id(own) in taken}
        return self._taken[key]

    @cached_property
    def _interpreter(self) -> Interpreter:
        known = {key: own for key, own in self.values.items() if own is not None}
        return Interpreter(self.program.row, self.calculator.columns, known)

    def _length(self, key: str) -> int:
        return len(members) if isinstance(members := self.values[key], list) else 0

    def _content(self, element: Element, member: int) -> str | None:
        """None leaves the element as it is."""
        if place := element.get("data-put"):
            return self._put(element, json.loads(place) if place[0] == "{" else place, member)
        if key := element.get("data-value"):
            number, cell = element.get("data-member"), element.get("data-cell", "")
            node = f.Item(f.Ref(key), f.Number(Fraction(number)), cell) if number else f.Ref(key)
            return self.shown.quote(node)
        language, key = self.naming.language, element.get("data-key", "")
        match slot := element.get("data-slot"):
            case "text":
                return self.texts.get(key, "")
            case "value":
                return self.shown.of(self.program.row[key])
            case "result":
                return self._result(self.program.row[key], member, "data-source" in element.attrib)
            case "demand" | "capacity":
                side = getattr(self.program.row[key].verification, slot)
                value = getattr(self.checks[key], slot)
                return "" if value is None else self.shown.text(self.program.row[side], value)
            case "ratio":
                return language.number(shown_ratio(self.checks[key].ratio))
            case "member":
                return str(self.checks[key].member)
            case "length":
                return language.count(self._length(key))
            case "failing" | "warned":
                return str(len(self.failing if slot == "failing" else self.warnings))
            case "series":
                return ", ".join(own.text or "" for own in element)
            case "warning":
                return " ".join(own.message for own in self.warnings if own.row == key)
            case "warnings":
                named = ((self._title(own.row), own.message) for own in self.warnings)
                return joined(tag("li", tag("b", title, ":"), " ", text) for title, text in named)
        return None

    def _title(self, key: str) -> str:
        row = self.program.row[key]
        label = ": ".join(filter(None, (self.naming.section_naming(row), row.label)))
        return f"{label} ({self.program.designation(row)})" if row.designation else label

    def _result(self, row: Row, member: int, is_member: bool) -> str:
        value = self.values[row.key]
        if not (is_member and isinstance(value, ListValue)):
            return self.shown.with_unit(row, value)
        (text,) = cells_of(
            ListColumn("list", row, row), self.shown, range(at := member - value.first, at + 1)
        )
        return self.shown.unit_added(row, value[at], text)

    @cached_property
    def _columns(self) -> dict[str, ListColumn]:
        tables = set_tables(self.program, self.program.rows)
        return {source_of(column): column for own in tables for column in own.columns}

    def _lines(self, headings: Element) -> Markup:
        columns = [self._columns[own.attrib["data-source"]] for own in headings]
        positions = range(min(self._length(columns[0].source.key), limits.REPORT_LINES))
        cells = (
            [
                tag("td", own, kind=heading.get("class", ""))
                for own in cells_of(column, self.shown, positions)
            ]
            for column, heading in zip(columns, headings, strict=True)
        )
        return joined(tag("tr", *line) for line in zip(*cells, strict=True))

    def _found(self, place: Any, member: int) -> tuple[Row | None, Any]:
        """The row that holds the value at a place, if any does, and that value."""
        if isinstance(place, str):
            return self.program.row[place], self.values[place]
        if "option" in place:
            return None, place["option"]
        if "column" in place:
            name, _, column = place["column"].rpartition(".")
            table = self.program.table[name]
            keys = tuple(self._found(own, member)[1] for own in place["keys"])
            cell = (
                table.column(column).cells[table.keys.index(keys)] if keys in table.keys else None
            )
            return None, float(cell) if isinstance(cell, Fraction) else None
        number = place.get("member", member + place.get("shift", 0))
        if "row" not in place:
            return None, float(number)
        row, members = self.program.row[place["row"]], self.values[place["row"]]
        if not isinstance(members, ListValue) or number not in range(
            members.first, members.last + 1
        ):
            return row, None
        value = members.at(float(number))
        return row, value[place["cell"]] if place["cell"] else value

    def _put(self, gap: Element, place: Any, member: int) -> Markup | None:
        row, value = self._found(place, member)
        if value is None:
            return None
        if not isinstance(value, float):
            words = (
                value
                if isinstance(value, str)
                else self.naming.language.say("yes" if value else "no")
            )
            return tag("mtext", words)
        figures = _GIVEN_FIGURES
        if row and not row.is_input:
            digits = self.shown.digits.get(row.key)
            whole = math.floor(math.log10(abs(value))) + 1 if value else 0
            least = max(digits.significant, whole + digits.decimals) if digits else whole
            figures = min(max(_FIGURES, least), _GIVEN_FIGURES)
        size = to_figures(abs(value), figures)
        is_scientific = size >= 1e15 or 0 < size < 1e-6
        text = shown(self._plain, size, Digits(figures - 1, True) if is_scientific else None)
        mantissa, _, power = re.sub(r"\.?0+E", "E", text).partition("E")
        signed = "-" * (value < 0) + gap.get("data-sign", "") + mantissa
        parts = [tag("mn", self.naming.language.number(signed).replace("-", "−"))]
        if power:
            exponent = tag("mn", str(int(power)).replace("-", "−"))
            parts += [tag("mo", "×"), tag("msup", tag("mn", "10"), exponent)]
        if unit := gap.get("data-unit"):
            parts.append(tag("mtext", unit if unit in "%°" else f"\u00a0{unit}"))
        if "data-tight" in gap.attrib and (value < 0 or power):
            parts = [tag("mo", "("), tag("mrow", *parts), tag("mo", ")")]
        return joined(parts)

    @cached_property
    def _plain(self) -> Row:
        """An input with no unit, which shows a number just as it is."""
        return self.program.rows[0].replaced(kind=Measure(PLAIN), is_input=True, verification=None)
