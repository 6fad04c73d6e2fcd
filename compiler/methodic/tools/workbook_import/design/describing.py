"""Gives a row its label, its unit and its notes, from the words around its cells."""

import re
from collections import Counter
from itertools import zip_longest
from typing import NamedTuple

from methodic.tables.workbooks.cells import shown
from methodic.tools.workbook_import.design.layout import LONGEST_LABEL, Layout, Words, plain_words
from methodic.tools.workbook_import.design.rows import Row, Step
from methodic.tools.workbook_import.excel.book import Place
from methodic.units.unit import PERCENT, Unit

ALIKE = 40
"""How many of a list's cells are looked at, to see that they share a unit."""
_OPERATOR = re.compile(r"[^\w%$€£¥°]+|x")


class Label(NamedTuple):
    text: str = ""
    unit: Unit | None = None
    is_next_to: bool = False
    """Whether no other value stands between it and the cell."""
    place: Place | None = None


def line_label(layout: Layout, place: Place, is_anywhere: bool = False) -> Label:
    """What the cell's line is called, with the unit that stands between the two or in the label."""
    key = (place.cell, is_anywhere)
    found: Label = layout.labels.get(key) or layout.labels.setdefault(
        key, _line_label(layout, *key)
    )
    return found


def _line_label(layout: Layout, place: Place, is_anywhere: bool) -> Label:
    def is_clear(start: int, end: int) -> bool:
        between = range(start + 1, end)
        return len(between) < 12 and not any(
            layout.is_value(Place(place.sheet, place.row, own)) for own in between
        )

    left = [own for own in layout.left_of(place, is_anywhere) if not _OPERATOR.fullmatch(own.text)]
    unit, symbol, words = None, "", list[Words]()
    for own in left:
        follows_value = layout.is_value(own.place.moved(0, -1)) and own is not left[-1]
        alone = layout.units.of_cell(own.text, left[-1].text)
        if alone and (follows_value or not (own is left[-1] or own.text.endswith(("=", ":")))):
            is_ours = not follows_value and is_clear(own.place.column, place.column)
            unit = unit or (alone if is_ours or (not follows_value and not words) else None)
        elif len(own.text) <= LONGEST_LABEL or own is left[-1]:
            words.append(own)
    for (at, text), further in zip_longest(words, words[1:]):
        is_next_to, bare = is_clear(at.column, place.column), plain_words(text)
        is_described = further is not None and is_clear(further.place.column, at.column)
        is_words = sum(map(str.isalpha, text)) > 3
        leads = layout.is_value(at.moved(0, 1)) and len(text) < 30
        is_label = is_words and (is_next_to or is_described or leads)
        if is_described and is_next_to and len(bare) <= 5 and " " not in bare and not symbol:
            symbol = bare
        elif is_label or text.endswith(("=", ":")) or not further:
            bare, within = layout.units.of_label(bare)
            return Label(_shortened(_joined(bare, symbol, 0)), unit or within, is_next_to, at)
    return Label(symbol, unit, bool(symbol))


def column_label(layout: Layout, place: Place) -> Label:
    unit, lines = None, list[str]()
    above = layout.above(place)
    for words in above:
        is_symbol = len(words.text) == 1 and words.text not in "%$m"
        if not unit and not is_symbol and (alone := layout.units.of_cell(words.text, "")):
            unit = alone
        elif not lines or len(lines[0]) < 3 or lines[0][0] == "(":
            text, within = layout.units.of_label(plain_words(words.text))
            lines, unit = [text, *lines], unit or within
    if (
        len(above) == len(lines) == 1
        and len(lines[0]) < 3
        and layout.text(above[0].place.moved(0, -1))
    ):
        # In a pair of columns like x and y, one heading stands over the first.
        lines.insert(0, plain_words(layout.text(above[0].place.moved(-1, -1))))
    is_next_to = bool(above) and place.row - above[0].place.row <= 2
    return Label(" ".join(lines).strip(), unit, is_next_to, above[0].place if above else None)


def unit_beside(layout: Layout, place: Place) -> Unit | None:
    words = next(layout.right_of(place), None)
    if not words or words.place.column > place.column + 2:
        return None
    is_label = words.text.endswith(("=", ":")) and len(plain_words(words.text)) < 3
    # Where units stand before their values, this one belongs to the next.
    before = layout.units.of_cell(layout.text(place.moved(0, -1)))
    is_next = (
        before
        and not layout.is_value(place.moved(0, -2))
        and (layout.is_value(words.place.moved(0, 1)) or words.place.column > place.column + 1)
    )
    return None if is_label or is_next else layout.units.of_cell(words.text)


def own_unit(layout: Layout, place: Place, step: Step) -> Unit | None:
    """A unit that is stated for this member alone, of a strip that runs this way."""
    if step.across:
        return column_label(layout, place).unit
    return unit_beside(layout, place) or line_label(layout, place).unit


def member_label(layout: Layout, place: Place, step: Step) -> str:
    label = column_label(layout, place) if step.across else line_label(layout, place)
    return label.text


def is_sequence(labels: list[str]) -> bool:
    """Whether they differ only in a number, like `Year 1` and `Year 2`."""
    return len({re.sub(r"[\d.]+", "", own) for own in labels}) == 1


def describe(layout: Layout, row: Row, sharing: Counter[object]) -> None:
    """`sharing` counts the single rows, and the lists, that each label of a line has."""
    place = row.place.cell
    line, column = line_label(layout, place), column_label(layout, place)
    is_shared = (
        sharing[line.place, bool(row.axis)] > 1
        or sharing[line.place, not row.axis] > (row.axis is not None) * 9
    )
    if not line.text and (row.step.across if row.axis else not column.text):
        line = line_label(layout, place, is_anywhere=True)._replace(is_next_to=False)
    if row.axis:
        label = line if row.step.across else column
        units = {own_unit(layout, own.cell, row.step) for own in row.places[:ALIKE]}
        beside = unit_beside(layout, max(row.places).cell) if row.step.across else None
        unit = label.unit or beside or (units.pop() if len(units) == 1 else None)
        row.label, row.has_own_label = label.text, bool(label.text)
        if row.step.across and is_shared:
            row.label = _joined(label.text, column.text)
    else:
        unit = _describe_single(layout, row, line, column, is_shared)
    if row.kind == "number" and not row.place.part:
        _set_unit(layout, row, unit)
    for own in row.places if not row.place.part else ():
        if comment := layout.book.comments.get(own):
            row.notes.append(f"{own.address}: {comment}" if row.axis else comment)
    if line.place and line.is_next_to and not row.place.part and row.step.across:
        row.notes += filter(None, [layout.book.comments.get(line.place)])


def _describe_single(
    layout: Layout, row: Row, line: Label, column: Label, is_shared: bool
) -> Unit | None:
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
        row.notes += (
            _note(own.text, line.text) for own in after if _says_more(own.text, row.label)
        )
    # The line's unit holds for all its values if they stand together and look alike.
    before = place.moved(0, -1)
    is_alike = layout.is_value(before) and layout.book.format(before) == layout.book.format(place)
    if is_own:
        return unit_beside(layout, place) or line.unit or column.unit
    return unit_beside(layout, place) or column.unit or (line.unit if is_alike else None)


def _note(text: str, label: str) -> str:
    """Without the label, where a note opens with it."""
    head, _, rest = text.partition(": ")
    return rest if rest and head.casefold() == label.casefold() else text


def _is_unit_or_label(layout: Layout, words: Words) -> bool:
    leads = layout.is_value(words.place.moved(0, 1)) and len(words.text) < 40
    is_marked = words.text.endswith(("=", ":"))
    is_words = sum(map(str.isalpha, words.text)) > 1
    return leads or is_marked or not is_words or layout.units.of_cell(words.text) is not None


def _says_more(note: str, label: str) -> bool:
    return len(note) > 8 and plain_words(note).casefold() not in label.casefold()


def _set_unit(layout: Layout, row: Row, stated: Unit | None) -> None:
    formats = [shown(layout.book.format(own.cell)) for own in row.places[:ALIKE]]
    if all(own.is_percent for own in formats):
        row.unit, row.factor, row.is_unit_known, row.is_unit_sure = PERCENT, 100, True, True
    elif formats[0].is_date:
        row.notes.append("A date or a time, in days as Excel counts them.")
    elif stated and not (stated == PERCENT and any(own.is_percent for own in formats)):
        row.unit, row.is_unit_known, row.is_unit_sure = stated, True, True
    elif formats[-1].words and (unit := layout.units.of_cell(formats[-1].words)):
        row.unit, row.is_unit_known = unit, not formats[-1].thousands
        row.unit = unit if row.is_unit_known else Unit("")


def _joined(line: str, column: str, shortest: int = 2) -> str:
    is_repeated = shortest and len(column) > shortest and column.casefold() in line.casefold()
    is_new = line and column and not is_repeated
    return f"{line}, {column}" if is_new else line or column


def _shortened(text: str) -> str:
    if len(text) <= LONGEST_LABEL:
        return text
    return text[:LONGEST_LABEL].rpartition(" ")[0] + "…"
