"""The design stage: from the terms of cells to named rows with units, in sections."""

from collections import Counter
from dataclasses import dataclass, field
from functools import partial

from methodic.tools.workbook_import.design.arranging import Arrangement
from methodic.tools.workbook_import.design.describing import column_label, describe, line_label
from methodic.tools.workbook_import.design.layout import Layout
from methodic.tools.workbook_import.design.measuring import measure
from methodic.tools.workbook_import.design.naming import Known, name_all
from methodic.tools.workbook_import.design.rolling import over_members, rolled
from methodic.tools.workbook_import.design.rows import Design, Row, rows_in
from methodic.tools.workbook_import.design.tables import gather_tables, label_axis
from methodic.tools.workbook_import.excel.book import Place
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.record import Record
from methodic.tools.workbook_import.translate.terms import Term

_HEADLINES = 3


@dataclass
class Cautions:
    """What the compiler did not accept in an earlier try."""

    unchecked: set[Place] = field(default_factory=set)
    apart: set[Place] = field(default_factory=set)
    """Cells that stay out of lists."""


def design(
    record: Record, layout: Layout, cautions: Cautions, spec: str, earlier: list[Known]
) -> Design:
    reads = _reads(record, layout)
    arrangement = Arrangement(record, layout, reads, cautions.apart | record.book.rules.keys())
    rows = arrangement.rows
    homes = {
        place: (row, row.first + at if row.axis else None)
        for place, (row, at) in arrangement.homes.items()
    }
    for row in rows:
        row.term = None if row.is_input else _term(record, arrangement, row)
    _describe_all(record, layout, rows)
    rows.sort(key=partial(_reading_order, layout))
    found = Design(rows, homes)
    gather_tables(layout, found)
    in_order = list(dict.fromkeys(homes[place][0] for place in record.terms))
    measure(record.book, found, in_order, cautions.unchecked)
    name_all(record.book, found, spec, earlier)
    _pick_headlines(record, in_order)
    return found


def _reads(record: Record, layout: Layout) -> dict[Place, list[Place]]:
    """Each cell that needs a row, with those that it reads. A fixed cell gets its value's term."""
    reads = {place: t.places_in(term) for place, term in record.terms.items()}
    fixed = {}
    for place in sorted({own for each in reads.values() for own in each} - reads.keys()):
        stored = record.book.stored(place)
        is_entry = stored is not None or place in record.entries
        if place not in record.fixed and (is_entry or _is_labelled(layout, place)):
            reads[place] = []
        elif is_entry:
            reads[place], fixed[place] = [], record.fixed[place] or record.stored(place) or t.ZERO
    record.terms = fixed | record.terms
    return reads


def _is_labelled(layout: Layout, place: Place) -> bool:
    return line_label(layout, place).is_next_to or bool(column_label(layout, place).text)


def _term(record: Record, arrangement: Arrangement, row: Row) -> Term:
    def resolved(at: int, term: Term) -> Term:
        head, kind, parts, value = term
        if parts:
            own = Term(head, kind, tuple([resolved(at, part) for part in parts]), value)
            if head in t.RELATIONS or head == "if":
                # An empty cell that has become 0 may settle a condition.
                return t.choose(*own.parts) if head == "if" else t.compare(head, *own.parts)
            return rolled(own, bool(row.axis)) if len(parts) > 1 else own
        if head != "cell":
            return term
        if value not in arrangement.homes:
            return t.ZERO
        other, position = arrangement.source(row, at, value)
        if not other.axis:
            return Term("row", kind, (), other)
        return Term("member", kind, (t.number(other.first + position),), other)

    terms = [
        resolved(at, record.terms.get(place) or t.cell(place, row.kind))
        for at, place in enumerate(row.places)
    ]
    if not (axis := row.axis):
        return terms[0]
    before, after = row.first - axis.first, axis.last - row.first - len(terms) + 1
    blank = [Term("blank", row.kind)]
    return over_members(blank * before + terms + blank * after, axis.first)


def _describe_all(record: Record, layout: Layout, rows: list[Row]) -> None:
    book = record.book
    beside = (row for row in rows if not row.place.part and (not row.axis or row.step.across))
    sharing = Counter[object](
        (line_label(layout, row.place).place, bool(row.axis)) for row in beside
    )
    watches = {watch.place for watch in record.watches}
    for row in rows:
        layout.block(row.place)
        row.section = layout.headings.get(row.place.cell, "")
        if row.place.cell in layout.texts and not row.place.part:
            row.label, row.section = "Caption", "Captions"
            continue
        describe(layout, row, sharing)
        if row.place in watches:
            row.label, row.has_own_label = f"Frozen {row.place.address} still holds", True
        elif rule := book.rules.get(row.place):
            row.label += ": refused" if rule.refuses else ": doubted"
        elif row.place.part:
            row.label = ": ".join(filter(None, (row.label, record.labels[row.place])))
        elif row.kind == "text" and row.term and not row.has_own_label and row.label:
            row.label += ", check"
        elif row.term and not row.has_own_label and row.label and _is_flag(row.term):
            row.label += ", flag"
    for row in rows:
        _relate(row)
        if row.is_input and row.kind == "number" and not row.axis and row.place not in book.cells:
            row.notes.append("Empty in the workbook. 0 stands for an empty cell.")
        elif row.is_input and row.kind == "number" and not record.entries.isdisjoint(row.places):
            row.notes.append(f"Where {row.area.address} is empty, 0 stands for an empty cell.")
    for row in rows:
        if row.axis and not row.axis.label:
            label_axis(record, layout, row.axis, row.axis.columns[0] if row.axis.columns else row)


def _is_flag(term: Term) -> bool:
    return term.head == "if" and set(term.parts[1:]) == {t.ZERO, t.ONE}


def _relate(row: Row) -> None:
    """A row that has no words of its own is called after those that it stands with."""
    term = row.term or t.ZERO
    if term.head == "row" and not row.has_own_label:
        row.label = term.value.label or row.label
    sides = term.parts[0].parts if term.head == "if" and term.parts[0].head in t.RELATIONS else ()
    if sides and all(own.head == "row" for own in sides):
        value, limit = (own.value for own in sides)
        if value.place[:2] == limit.place[:2] and not limit.has_own_label:
            limit.label, limit.has_own_label = f"{value.label}, limit", True
    for own in t.walk(term) if row.axis else ():
        if own.head == "row" and own.value.is_input and own.value.place in row.places:
            number = row.first + row.places.index(own.value.place)
            is_end = own.value.place in (row.places[0], row.places[-1])
            which = "first" if own.value.place == row.places[0] else "last" if is_end else number
            if not own.value.is_next_to_label or own.value.label == row.label:
                own.value.label, own.value.has_own_label = (
                    f"{row.label}, {which}".lstrip(", "),
                    True,
                )
            elif not row.step.across:
                own.value.label = _joined_once(own.value.label, row.label)


def _joined_once(label: str, heading: str) -> str:
    return label if heading in label else f"{label}, {heading}"


def _reading_order(layout: Layout, row: Row) -> tuple[object, ...]:
    place = row.place
    is_caption = row.section == "Captions"
    return (
        place.sheet,
        is_caption,
        layout.block(place).number,
        place.cell,
        not row.is_input,
        -place.part,
    )


def _pick_headlines(record: Record, in_order: list[Row]) -> None:
    """The labelled results at the end of the longest chains of formulas."""
    depth: dict[Row, int] = {}
    reads: dict[Row, list[Row]] = {}
    for row in in_order:
        reads[row] = list(rows_in(row.term))
        depth[row] = max((depth.get(own, 0) for own in reads[row]), default=0) + 1
    used: set[Row] = set()
    waiting = [own for row in in_order if _is_result(row) for own in reads[row]]
    while waiting:
        if (row := waiting.pop()) not in used:
            used.add(row)
            waiting += reads.get(row, ())
    results = [row for row in in_order if _is_result(row) and row not in used and depth[row] > 1]
    deepest = max((depth[row] for row in results), default=0)
    results = [row for row in results if 2 * depth[row] > deepest]
    results.sort(key=lambda row: (not record.book.cells[row.place].is_bold, -depth[row]))
    for row in results[:_HEADLINES]:
        row.is_headline = True


def _is_result(row: Row) -> bool:
    is_computed = row.term is not None and row.term.head not in ("row", "constant", "lookup")
    return is_computed and row.is_next_to_label and not row.axis and not row.place.part
