"""What the page's script must know of a methodology, beyond how to compute it."""

import json
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from methodic.document.display import Digits
from methodic.document.lists import column_rows, price_year
from methodic.document.naming import name_of, title_of
from methodic.document.results import has_ratio
from methodic.evaluate.calculator import settings_of
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Choice, Measure, Row, YesOrNo
from methodic.targets.pages.links import Page, page_of
from methodic.targets.pages.rule_data import rules_of
from methodic.targets.pages.unit_data import measure_of, own_units
from methodic.targets.pages.worked_examples import ShownCase, errata_marks
from methodic.units.unit import Unit

_WRITTEN = "// Written by `methodic build`. Do not edit."


def facts_script(program: Program, digits: Mapping[str, Digits], cases: list[ShownCase]) -> str:
    """A classic script, since a page that is opened from a file can fetch nothing."""
    qualified = {row.part for row in program.rows if program.designation(row) != row.designation}
    sheets = [
        {
            "part": part.name,
            "title": part.title,
            "page": f"{page_of(program, part.name)}.html",
            "qualifies": part.name in qualified,
            "headline": headline_of(program, part.name, cases[0]),
            "dollars": part.dollars,
        }
        for part in program.parts
    ]
    page = Page(program, program.root.name)
    marks = {case.example.name: errata_marks(case, page) for case in cases if case.example}
    examples = [
        {
            "name": example.name,
            "short": name_of(example),
            "title": title_of(example),
            "settings": list(settings_of(example).items()),
            "notes": example.notes,
            "marks": list(marks.get(example.name, {}).items()),
        }
        for example in program.examples
    ]
    pages = {part.name: Page(program, part.name) for part in program.parts}
    measures: dict[Unit, int] = {}
    rows = [_facts_of(row, pages[row.part], digits.get(row.key)) for row in program.rows]
    for row, facts in zip(program.rows, rows, strict=True):
        if isinstance(row.kind, Measure):
            facts["measure"] = measures.setdefault(row.unit, len(measures))
        elif columns := column_rows(row):
            facts["measures"] = [measures.setdefault(own.unit, len(measures)) for own in columns]
    lists: dict[str, Sequence[object]] = {
        "sheets": sheets,
        "examples": examples,
        "rows": rows,
        "measures": [measure_of(unit) for unit in measures],
        "cells": list(_cells(program)),
    }
    lines = [_WRITTEN, "globalThis.methodicFacts = {"]
    lines.append(f"  name: {json.dumps(program.name)},")
    lines.append(f"  revises: {json.dumps(program.revises or None)},")
    lines.append(f"  units: {json.dumps(own_units(program.units))},")
    language = {"marks": page.language.marks, "phrases": page.language.translations}
    lines.append(f"  language: {json.dumps(language)},")
    for name, records in lists.items():
        lines += [f"  {name}: [", *(f"    {json.dumps(each)}," for each in records), "  ],"]
    return "\n".join([*lines, "};", ""])


def equations_script(equations: Mapping[str, str]) -> str:
    """Those that only an opened result shows, so that a page need not load them until then."""
    lines = (
        f"  [{json.dumps(key)}, {json.dumps(html, ensure_ascii=False)}],"
        for key, html in equations.items()
    )
    return "\n".join([_WRITTEN, "globalThis.methodicEquations = new Map([", *lines, "]);", ""])


def workbook_script(template: Mapping[str, object]) -> str:
    """It is loaded only when the reader downloads a case of her own."""
    text = json.dumps(template, separators=(",", ":"))
    return f"{_WRITTEN}\nglobalThis.methodicWorkbook = {text};\n"


def has_chart(program: Program, part: str, first: ShownCase) -> bool:
    can_vary = any(isinstance(row.kind, Measure | Choice | YesOrNo) for row in program.inputs)
    return can_vary and headline_of(program, part, first) is not None


def _cells(program: Program) -> Iterator[tuple[list[str], float]]:
    """Each number of a table whose keys are options, after its column and its keys."""
    for table in (table for table in program.tables if not table.axes):
        for column in table.columns:
            for keys, cell in zip(table.keys, column.cells, strict=True):
                if isinstance(cell, Fraction):
                    yield [f"{table.name}.{column.name}", *keys], float(cell)


def _facts_of(row: Row, page: Page, digits: Digits | None) -> dict[str, object]:
    terms, check = _terms(row, page.program), row.verification
    facts = {
        "key": row.key,
        "section": page.section_naming(row),
        "digits": digits and list(digits),
        "headline": row.is_headline,
        "prices": price_year(page.program, row),
        "mayBeDifference": row.is_input and _is_temperature(row) and row.may_be_difference,
        "rules": rules_of(row, page),
        "whole": row.is_whole,
        "mayBeBlank": row.may_be_blank,
        "sideOf": row.side_of,
        "check": check
        and {"demand": check.demand, "capacity": check.capacity, "hasRatio": has_ratio(row)},
        "sought": isinstance(row.as_written, f.Solve),
        "bare": row.empirical is not None or row.unchecked is not None,
        "terms": terms if len(terms) > 1 else None,
    }
    return {name: fact for name, fact in facts.items() if fact}


def _is_temperature(row: Row) -> bool:
    return dict(row.unit.dimension).keys() == {"K"}


def _terms(row: Row, program: Program) -> list[tuple[str, int]]:
    """The rows of its own unit that a row adds up, each with its sign."""
    return [
        (node.key, sign)
        for node, sign in (_summands(row.unrounded, 1) if row.unrounded else ())
        if isinstance(node, f.Ref) and program.row[node.key].unit.text == row.unit.text
    ]


def _summands(node: f.Formula, sign: int) -> Iterator[tuple[f.Formula, int]]:
    if isinstance(node, f.Binary) and node.operator in "+-":
        yield from _summands(node.left, sign)
        yield from _summands(node.right, sign if node.operator == "+" else -sign)
    else:
        yield node, sign


def headline_of(program: Program, part: str, first: ShownCase) -> str | None:
    """The number that a sheet charts and keeps in sight.

    It is the sheet's first `headline`. If the sheet has none, it is the one that a reader most
    likely came for: the largest sum of money, or the last cost.
    """

    def rank(row: Row) -> tuple[bool, bool, bool, float]:
        value, is_cost = first.values.get(row.key), "$" in row.unit.text
        is_sum = is_cost and "/" not in row.unit.text
        size = value * float(row.unit.scale) if is_sum and isinstance(value, float) else 0
        return is_cost, bool(row.designation), is_sum, size

    numbers = [row for row in program.rows if not row.is_input and isinstance(row.kind, Measure)]
    if marked := [row for row in numbers if row.is_headline and row.part == part]:
        return marked[0].key
    results = [row for row in numbers if row.part == part and not row.side_of]
    return max(reversed(results), key=rank).key if results else None
