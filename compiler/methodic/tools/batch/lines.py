"""Reads the lines of an input table for many cases, each with its key and any error of its own."""

import re
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

import polars as pl

from methodic.diagnostics.wording import listed
from methodic.document.lists import column_rows
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import AnyText, Row, Value
from methodic.tables import BadTable
from methodic.tables.headings import one_line
from methodic.tables.margins import TOTAL
from methodic.tools.batch.case_table import PROBLEM, CaseTable, column
from methodic.tools.batch.cases import SUMS_UP, CaseReader
from methodic.tools.batch.mapping import TableMapping
from methodic.tools.batch.matching import ColumnMatcher
from methodic.tools.batch.notes import source_notes

_AT_ONCE = 50_000


class Line(NamedTuple):
    key: str
    cells: dict[str, Value]
    place: str
    """Its number among the lines, and its name if it has one."""
    error: str
    is_ragged: bool
    """Whether it has too many or too few cells, so that even its key is in doubt."""


def program_of_columns(program: Program, table: Row) -> Program:
    """A program whose inputs are the table's columns, so that a line can be read as a case."""
    inputs = tuple(_with_usual_value(own, table) for own in column_rows(table))
    return replace(program, rows=inputs, examples=(), body=())


def line_matcher(program: Program, table: Row, mapping: TableMapping) -> ColumnMatcher:
    """It takes each column of the table as an input. None has a default, but a text is blank."""
    return ColumnMatcher(program_of_columns(program, table), mapping, {}, {}, table=table.key)


def read_lines(table: CaseTable, matcher: ColumnMatcher, key: int | None) -> list[Line]:
    """`key` is the place of the key's column. Totals are left out, and noted in the table."""
    reader = CaseReader(table, matcher)
    table.notes[:0] = source_notes(reader)
    lines, totals = list[Line](), list[str]()
    for number, (line, texts) in enumerate(_lines(reader, key), 1):
        label = next((text for text in texts if re.search(TOTAL, text)), "")
        if line.error == SUMS_UP and (label or (key is not None and not line.key)):
            totals.append(f"line {number:,}" + f" (`{one_line(label)[:60]}`)" * bool(label))
            continue
        if line.error == SUMS_UP:
            advice = "Delete it if it is a total, and otherwise give it a name."
            line = line._replace(error=f"a number is the sum of other lines. {advice}")
        lines.append(line._replace(place=f"line {number:,}" + line.place))
    table.notes += [f"left out as a total: {listed(totals, most=4)}."] * bool(totals)
    return lines


def _lines(reader: CaseReader, key: int | None) -> Iterator[tuple[Line, list[str]]]:
    """Each line, with only its name as its place; and its texts, if it has an error."""
    inputs = reader.matcher.program.inputs
    named = (own.place for own in reader.sources if own.row.kind == AnyText() and own.place != key)
    name = next(named, None)
    for block, settings, errors, *_ in reader.cases(_AT_ONCE):
        given = {k: iter(own.to_list()) for k, own in settings.items()}
        each = (texts_at(block, key), texts_at(block, name), block[PROBLEM].to_list())
        for at, (own, title, problem) in enumerate(zip(*each, strict=True)):
            place = f" (`{one_line(title)[:60]}`)" * bool(title)
            if error := " ".join(wrong[at] for wrong in errors if wrong[at] is not None):
                texts = [cell for cell in block.row(at) if isinstance(cell, str)]
                yield (
                    Line(own, {}, place, error.replace("The row has", "it has"), bool(problem)),
                    texts,
                )
            else:
                cells = {r.key: next(given[r.key]) if r.key in given else "" for r in inputs}
                yield Line(own, cells, place, "", False), []


def texts_at(block: pl.DataFrame, place: int | None) -> list[str]:
    if place is None:
        return [""] * block.height
    try:
        return block[column(place)].cast(pl.String).fill_null("").str.strip_chars().to_list()
    except pl.exceptions.PolarsError:
        raise BadTable(
            f"a key must be a name or a number, not {block[column(place)].dtype}."
        ) from None


def _with_usual_value(own: Row, table: Row) -> Row:
    """From a default, the reader tells whether 0.25 in a column of percents is likely a slip."""
    lines = table.default if isinstance(table.default, list) else []
    usual = next((x for line in lines if isinstance(x := line[own.key], float) and x), None)
    return replace(own, formula=f.Number(Fraction(usual))) if usual else own
