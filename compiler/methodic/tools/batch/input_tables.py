"""Reads the tables that `--table` names: one for every case, or the lines of each by its key."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from typing import NamedTuple, TypeVar

from methodic.diagnostics.wording import counted, listed
from methodic.model.rows import InputTable, Row
from methodic.runtime.lists import ListValue
from methodic.tables import BadTable
from methodic.tables.headings import folded, one_line
from methodic.tables.layout import Vocabulary
from methodic.tools.batch.case_table import CaseTable
from methodic.tools.batch.cases import CaseReader
from methodic.tools.batch.joining import Join, key_place, whole_table
from methodic.tools.batch.lines import Line, line_matcher, read_lines, texts_at
from methodic.tools.batch.mapping import ColumnMap, TableMapping, ValueMap
from methodic.tools.batch.matching import ColumnMatcher

Map = TypeVar("Map", ColumnMap, ValueMap)


class LineSource(NamedTuple):
    name: str
    open: Callable[[Vocabulary], AbstractContextManager[CaseTable]]


def case_reader(
    cases: CaseTable, matcher: ColumnMatcher, sources: Mapping[str, LineSource]
) -> tuple[CaseReader, list[str]]:
    """A reader that gives each case its input tables, by their rows' keys; and notes on those."""
    key, notes = matcher.mapping.key, list[str]()
    if key and not sources:
        raise BadTable("--key joins the cases to an input table, so it needs --table ROW=FILE.")
    keys = _keys(cases, key.cases) if key else []
    fixed, joined = dict(matcher.fixed), dict[str, list[ListValue | str]]()
    for row, source in ((matcher.program.row[own], sources[own]) for own in sources):
        with _naming(row, source.name):
            lines, table = _read(row, source, matcher)
            if key:
                join = Join(keys, key.cases, source.name, table.notes)
                joined[row.key] = join.tables(lines)
            else:
                fixed[row.key] = whole_table(lines)
                table.notes += _shared_columns(cases, table)
        how = f"joined by `{key.lines}`" if key else "the same for every case"
        notes.append(
            f"{row.title} is read from {source.name}: {counted(len(lines), 'line')}, {how}."
        )
        notes += (f"in {source.name}, {note}" for note in table.notes)
    return CaseReader(cases, replace(matcher, fixed=fixed, joined=joined)), notes


def table_row(matcher: ColumnMatcher, word: str) -> Row:
    row = matcher.input(word)
    if not isinstance(row.kind, InputTable):
        raise BadTable(f"{row.title} is not an input table. Give it a column, or use --set.")
    return row


def with_line_mappings(matcher: ColumnMatcher) -> ColumnMatcher:
    """Set apart what is said of the columns of input tables, as in `--map "Area=roofs.size"`."""
    mapping, tables = matcher.mapping, dict[str, TableMapping]()
    for row in (row for row in matcher.program.inputs if row.is_list):
        columns, other_columns = _of_table(row, mapping.columns)
        values, other_values = _of_table(row, mapping.values)
        tables[row.key] = TableMapping(columns, values)
        mapping = replace(mapping, columns=other_columns, values=other_values)
    return replace(matcher, mapping=mapping, line_mappings=tables)


def _of_table(row: Row, maps: tuple[Map, ...]) -> tuple[tuple[Map, ...], tuple[Map, ...]]:
    """Those that name one of its columns, now by that alone; and the others."""
    own = [m for m in maps if m.row.rpartition(".")[0] in (row.key, row.name)]
    bare = tuple(m._replace(row=m.row.rpartition(".")[2]) for m in own)
    return bare, tuple(m for m in maps if m not in own)


def _keys(cases: CaseTable, heading: str) -> list[str]:
    """The cases are held in memory, since a line's key is compared with all of theirs."""
    place, blocks = key_place(cases.headings, heading), list(cases.blocks)
    cases.blocks = iter(blocks)
    return [key for block in blocks for key in texts_at(block, place)]


def _read(row: Row, source: LineSource, matcher: ColumnMatcher) -> tuple[list[Line], CaseTable]:
    key = matcher.mapping.key
    mapping = matcher.line_mappings.get(row.key, TableMapping())
    mapping = replace(mapping, decimal=matcher.mapping.decimal, key=key)
    own = line_matcher(matcher.program, row, mapping)
    with source.open(own.vocabulary) as table:
        return read_lines(table, own, key_place(table.headings, key.lines) if key else None), table


def _shared_columns(cases: CaseTable, lines: CaseTable) -> list[str]:
    """A key may have been forgotten, and every case would then get the lines of all."""
    headings = {folded(own) for own in cases.headings} - {""}
    shared = [one_line(own) for own in lines.headings if folded(own) in headings]
    names = listed(f"`{own}`" for own in shared)
    advice = f'To give each case its own lines, add --key "{next(iter(shared), "")}".'
    return [f"the cases have {names} too, which is not used as a key. {advice}"] * bool(shared)


@contextmanager
def _naming(row: Row, source: str) -> Iterator[None]:
    try:
        yield
    except BadTable as error:
        # Its advice must name a column as one of this table's.
        words = re.sub(
            rf'(--map "[^"]*=)(?!{re.escape(row.key)}\.)', rf"\g<1>{row.key}.", str(error)
        )
        raise BadTable(f"{row.title}, in {source}: {words}") from None
