"""Gathers the lookup columns that share their keys into tables, and labels them and the sets."""

from methodic.tools.workbook_import.design.describing import (
    Label,
    column_label,
    line_label,
    member_label,
)
from methodic.tools.workbook_import.design.layout import Layout
from methodic.tools.workbook_import.design.rows import (
    Axis,
    Design,
    Row,
    Table,
    TableColumn,
    step_of,
)
from methodic.tools.workbook_import.design.strips import numbering
from methodic.tools.workbook_import.excel.book import Place
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.record import Record
from methodic.tools.workbook_import.translate.terms import Column, Term
from methodic.units.unit import PLAIN

_MOST_COLUMNS = 100


def gather_tables(layout: Layout, design: Design) -> None:
    tables: dict[object, Table] = {}
    for row in design.rows:
        for term in t.walk(row.term) if row.term else ():
            if term.head != "lookup":
                continue
            column: Column = term.value
            if column not in design.columns:
                key = (*column[:3], row if not column.key_places else None)
                if key not in tables or len(tables[key].columns) >= _MOST_COLUMNS:
                    tables[key] = _table(layout, term, row)
                    design.tables.append(tables[key])
                table = tables[key]
                design.columns[column] = table.columns[column] = _column(layout, table, column, row)
            subject = term.parts[0].value
            if isinstance(subject, Row) and subject.options:
                design.columns[column].table.options = subject.options


def _label(layout: Layout, places: list[Place]) -> Label:
    first = min(places)
    return line_label(layout, first) if step_of(places).across else column_label(layout, first)


def _table(layout: Layout, term: Term, row: Row) -> Table:
    column, subject = term.value, term.parts[0].value
    if not column.key_places:
        return Table(column, row, row.label)
    label = _label(layout, list(column.key_places))
    key = label.text or (subject.label if isinstance(subject, Row) else "")
    unit = (
        label.unit if column.rule != "choice" and label.unit and not label.unit.is_share else None
    )
    if isinstance(subject, Row) and subject.factor == 1 and not unit and column.rule != "choice":
        unit = subject.unit
    return Table(column, row, key, key_name=key or "key", key_unit=unit or PLAIN)


def _column(layout: Layout, table: Table, column: Column, row: Row) -> TableColumn:
    places = [own for own in column.places if own]
    if not column.key_places:
        is_value = row.term is not None and row.factor == 1 and _gives(row.term, column)
        return TableColumn(table, "", row.unit if is_value and row.is_unit_known else None)
    if not places:
        return TableColumn(table, "position", PLAIN)
    label = _label(layout, places) if len(places) > 1 else column_label(layout, places[0])
    heading = layout.book.stored(min(places).moved(-1, 0))
    words = label.text or (f"{heading:g}" if isinstance(heading, float) else "")
    return TableColumn(table, words, label.unit if label.unit and not label.unit.is_share else None)


def _gives(term: Term, column: Column) -> bool:
    if term.head == "if":
        return any(_gives(own, column) for own in term.parts[1:])
    return term.head == "lookup" and term.value == column


def label_axis(record: Record, layout: Layout, axis: Axis, row: Row) -> None:
    places, cells = sorted(own.cell for own in row.places), record.book.cells
    if axis.columns:
        labels = [member_label(layout, own, axis.step) for own in places]
        heading = numbering(record, places)
        if heading and len(set(labels)) < len(labels):
            each = (record.book.stored(axis.step.taken(heading, at)) for at in range(len(places)))
            labels = [f"{own:g}" if isinstance(own, float) else "" for own in each]
        is_counted = labels == [str(at + 1) for at in range(len(labels))]
        named = [label for label, own in zip(labels, places, strict=True) if label or own in cells]
        is_named = len(set(named)) > max(len(named) / 2, 1) and all(named)
        axis.line_labels = labels if is_named and not is_counted else []
        is_alone = len(axis.columns) == 1 and row.step.across
        axis.label = row.label if is_alone else row.section.rpartition(": ")[2] or row.label
    elif heading := numbering(record, places):
        axis.label = _label(layout, [heading, axis.step.taken(heading)]).text
        first = record.book.stored(heading)
        if isinstance(first, float) and 1900 <= first <= 2200:
            axis.label = "Year"
