"""Gives a row its label, its unit and its notes, from the words around its cells."""

import re
from collections import Counter
from typing import NamedTuple

from methodic.tables.workbooks.cells import shown
from methodic.tools.workbook_import.design.layout import LONGEST_LABEL, Layout, Words, plain_words
from methodic.tools.workbook_import.design.rows import ACROSS, Row, Step
from methodic.tools.workbook_import.excel.book import Place
from methodic.units.unit import PERCENT, Unit


class Label(NamedTuple):
    text: str = ""
    unit: Unit | None = None
    is_next_to: bool = False
    """Whether no other value stands between it and the cell."""
    place: Place | None = None


def line_label(layout: Layout, place: Place) -> Label:
    """What the cell's line is called, with the unit that stands between the two or in the label."""
    left, unit, symbol = layout.left_of(place), None, ""
    for at, (own, text) in enumerate(left):
        between = range(own.column + 1, min(place.column, own.column + 12))
        is_next_to = not any(layout.is_value(own._replace(column=n)) for n in between)
        is_last, letters = at == len(left) - 1, sum(map(str.isalpha, text))
        follows_value = layout.is_value(own.moved(0, -1))
        alone = layout.units.of_cell(text, left[-1].text)
        if alone and (follows_value or not (is_last or text.endswith(("=", ":")))):
            unit = unit or (None if follows_value else alone)
            continue
        if not any(map(str.isalnum, text)) or (len(text) > LONGEST_LABEL and not is_last):
            continue
        is_marked = text.endswith(("=", ":"))
        further = left[at + 1].place.column if not is_last else 0
        is_described = further and not any(
            layout.is_value(own._replace(column=n)) for n in range(further, own.column)
        )
        if is_described and is_next_to and len(plain_words(text)) <= 5 and " " not in text[:-2]:
            symbol = symbol or plain_words(text)
        elif is_marked or is_last or (letters > 3 and is_next_to) or is_described:
            words, within = layout.units.of_label(plain_words(text))
            words = f"{words}, {symbol}" if symbol else words
            return Label(_shortened(words), unit or within, is_next_to, own)
    return Label(symbol, unit, bool(symbol))


def column_label(layout: Layout, place: Place) -> Label:
    unit, lines = None, list[str]()
    above = layout.above(place)
    for words in above:
        if not unit and (alone := layout.units.of_cell(words.text, "")) and len(words.text) > 1:
            unit = alone
        elif words.text in ("%", "$", "m"):
            unit = unit or layout.units.of_cell(words.text)
        elif not lines or len(" ".join(lines)) < 4:
            text, within = layout.units.of_label(plain_words(words.text))
            lines, unit = [text, *lines], unit or within
    is_next_to = bool(above) and place.row - above[0].place.row <= 2
    return Label(" ".join(lines), unit, is_next_to, above[0].place if above else None)


def unit_beside(layout: Layout, place: Place) -> Unit | None:
    words = next(layout.right_of(place), None)
    if not words or words.place.column > place.column + 2:
        return None
    is_label = words.text.endswith(("=", ":")) and len(plain_words(words.text)) < 3
    return None if is_label else layout.units.of_cell(words.text)


def own_unit(layout: Layout, place: Place, step: Step) -> Unit | None:
    """A unit that is stated for this member alone, of a strip that runs this way."""
    if step == ACROSS:
        return column_label(layout, place).unit
    return unit_beside(layout, place) or line_label(layout, place).unit


def member_label(layout: Layout, place: Place, step: Step) -> str:
    label = column_label(layout, place) if step == ACROSS else line_label(layout, place)
    return label.text


def is_sequence(labels: list[str]) -> bool:
    """Whether they differ only in a number, like `Year 1` and `Year 2`."""
    return len({re.sub(r"[\d.]+", "", own) for own in labels}) == 1


def describe(layout: Layout, row: Row, sharing: Counter[Place | None]) -> None:
    """`sharing` counts the rows that each label of a line has."""
    place = row.place.cell
    line, column = line_label(layout, place), column_label(layout, place)
    if row.axis:
        label, other = (line, column) if row.step == ACROSS else (column, line)
        units = {own_unit(layout, own.cell, row.step) for own in row.places[:60]}
        beside = unit_beside(layout, max(row.places).cell) if row.step == ACROSS else None
        unit = label.unit or beside or (units.pop() if len(units) == 1 else None)
        row.label, row.has_own_label = label.text, bool(label.text)
        if row.step == ACROSS and other.text and sharing[line.place] > 1:
            row.label = _joined(label.text, other.text)
    else:
        unit = _describe_single(layout, row, line, column, sharing[line.place] > 1)
    if row.kind == "number":
        _set_unit(layout, row, unit)
    for own in row.places if not row.place.part else ():
        if comment := layout.book.comments.get(own):
            row.notes.append(f"{own.address}: {comment}" if row.axis else comment)
    if line.place and line.is_next_to and not row.place.part and (row.step == ACROSS):
        row.notes += filter(None, [layout.book.comments.get(line.place)])


def _describe_single(layout: Layout, row: Row, line: Label, column: Label, is_shared: bool) -> Unit | None:
    place = row.place.cell
    after = [own for own in layout.right_of(place) if not _is_unit_or_label(layout, own)]
    is_marked = bool(line.place and layout.texts[line.place].endswith("="))
    is_own = line.is_next_to and bool(line.text)
    takes_column = not is_own or (is_shared and not is_marked)
    row.label = _joined(line.text, column.text if takes_column else "")
    row.has_own_label, row.is_next_to_label = is_own or bool(column.text), is_own
    if after and not row.has_own_label and len(after[0].text) <= 40:
        row.label, row.has_own_label = plain_words(after.pop(0).text), True
    if not row.place.part:
        row.notes += (own.text for own in after if _says_more(own.text, row.label))
    in_column = column.unit if takes_column or not line.unit else None
    in_line = line.unit if is_own or not (column.text or column.unit) or not line.is_next_to and _is_table(layout, place, line) else None
    return unit_beside(layout, place) or (in_column if not is_own else None) or in_line or in_column


def _is_table(layout: Layout, place: Place, line: Label) -> bool:
    """Whether the line's unit holds for all its values, which then share one number format."""
    before = place.moved(0, -1)
    return layout.is_value(before) and layout.book.format(before) == layout.book.format(place)


def _is_unit_or_label(layout: Layout, words: Words) -> bool:
    leads = layout.is_value(words.place.moved(0, 1)) and len(words.text) < 40
    is_marked = words.text.endswith(("=", ":"))
    is_words = sum(map(str.isalpha, words.text)) > 1
    return leads or is_marked or not is_words or layout.units.of_cell(words.text) is not None


def _says_more(note: str, label: str) -> bool:
    return len(note) > 8 and plain_words(note).casefold() not in label.casefold()


def _set_unit(layout: Layout, row: Row, stated: Unit | None) -> None:
    formats = [shown(layout.book.format(own.cell)) for own in row.places[:60]]
    if row.place.part:
        return
    if all(own.is_percent for own in formats):
        row.unit, row.factor, row.is_unit_known, row.is_unit_sure = PERCENT, 100, True, True
    elif formats[0].is_date:
        row.notes.append("A date or a time, in days as Excel counts them.")
    elif stated and not (stated == PERCENT and any(own.is_percent for own in formats)):
        row.unit, row.is_unit_known, row.is_unit_sure = stated, True, True
    elif formats[-1].words and (unit := layout.units.of_cell(formats[-1].words)):
        row.unit, row.is_unit_known = unit, not formats[-1].thousands
        row.unit = unit if row.is_unit_known else Unit("")


def _joined(line: str, column: str) -> str:
    is_new = line and column and column.casefold() not in line.casefold()
    return f"{line}, {column}" if is_new else line or column


def _shortened(text: str) -> str:
    if len(text) <= LONGEST_LABEL:
        return text
    return text[:LONGEST_LABEL].rpartition(" ")[0] + "…"
