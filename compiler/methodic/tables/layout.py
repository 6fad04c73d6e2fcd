"""Finds the headings of a table, which may follow titles and take several lines."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from methodic.tables.headings import is_surely_unit
from methodic.tables.numbers import BLANKS
from methodic.tables.written_units import is_scale, is_unit
from methodic.units.system import UnitSystem

Record = Sequence[str]

SAMPLE = 200
"""How many records are enough to find the headings in."""
_LOWEST_START = 60
_MOST_LINES = 4
_NUMBER = re.compile(r"[-+−($]*\s*\.?\d[\d.,\s]*(?:[eE][-+]?\d+)?[%)]?")
AMOUNT = r"^\s*[-+−($€£¥]*\s*\.?\d(?:[^/]|$)"
"""The pattern of a cell that starts as a number does, such as `300 MW`, but not `1/hr`."""
_AMOUNT = re.compile(AMOUNT)
_BRACKETED = re.compile(r"[(\[].*[)\]]")
_UNITS_LABEL = re.compile(r"(?i)(?:unit[sé]*|uom|einheit(?:en)?|unidad(?:es)?|text|name)?[-–—:]*")


class Vocabulary(NamedTuple):
    """What the spec and the mapping know of headings."""

    meaning: Callable[[str], str | None]
    """The row that a heading stands for."""
    units: UnitSystem | None = None
    """None for a table that has no row of units."""
    is_mapped: Callable[[str], bool] = lambda heading: False
    labels: Sequence[str] = ()
    """The meanings of the columns that name rows, even where they hold numbers."""


class Layout(NamedTuple):
    start: int
    end: int
    """The headings are the records from `start` up to `end`."""
    headings: list[str]
    widest: int
    """The most cells that a row may have, counting empty ones after the last heading."""
    known: int
    """How many rows the headings stand for."""
    numeric: list[int]
    """The places of the columns that hold mostly numbers."""
    top: Sequence[Record]
    """The records up to `end`."""

    def above(self, place: int) -> list[str]:
        """What stands over a column's heading: titles, and the heading of its group of columns."""
        lines = (own if len(filled(own)) == 1 and own[0] else own[: place + 1] for own in self.top)
        return [cells[-1] for cells in map(filled, islice(lines, self.start)) if cells]


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell.strip()))


def filled(record: Record) -> list[str]:
    return [cell for cell in record if cell.strip()]


def find_layout(records: Sequence[Record], vocabulary: Vocabulary) -> Layout | None:
    """None for a table with nothing in it."""
    spans = _spans(records)
    if not spans:
        return None

    def merit(span: tuple[int, int]) -> tuple[int, ...]:
        start, end = span
        cells = filled(_joined(records[start:end]))
        has_numbers = any(map(is_number, cells))
        # Among numbers, a lone `B` is likelier to be a value than a designation.
        words = (cell for cell in cells if not has_numbers or len(cell.strip()) > 3)
        known = {vocabulary.meaning(cell) for cell in words if not is_number(cell)} - {None}
        mapped = sum(map(vocabulary.is_mapped, cells)) if known else 0
        is_wordy = not has_numbers and len(cells) > 1
        return len(known), bool(mapped), is_wordy, start - end, len(cells), -start

    start, end = max(spans, key=merit)
    known = merit((start, end))[0]
    headings = _joined(records[start:end])
    labels = [at for at, own in enumerate(headings) if vocabulary.meaning(own) in vocabulary.labels]
    is_units = partial(_is_units, vocabulary.units, labels)
    if start and is_units(records[start - 1], records[end:]):
        start -= 1
        headings = _with_units(headings, records[start])
    headings = _with_gaps_filled(headings, records[:start])
    below = next((at for at in range(end, len(records)) if filled(records[at])), None)
    if below and is_units(records[below], records[below + 1 :], is_below=True):
        headings, end = _with_units(headings, records[below]), below + 1
    headings, widest = _trimmed(headings, records[end:])
    numeric = [at for at in _numeric(records[end:], len(headings)) if at not in labels]
    return Layout(start, end, headings, widest, known, numeric, records[:end])


def has_amounts(record: Record) -> bool:
    return any(map(_AMOUNT.match, record))


def states_unit(units: UnitSystem, cell: str) -> bool:
    """Whether a cell is a unit, and no mark for a missing value such as `W` or `NM`."""
    text = cell.strip()
    is_bracketed = _BRACKETED.fullmatch(text)
    return is_unit(units, text[1:-1]) if is_bracketed else is_surely_unit(units, text)


def _spans(records: Sequence[Record]) -> list[tuple[int, int]]:
    spans = []
    full = max((len(filled(record)) for record in records), default=0)
    data = 0
    for start, record in enumerate(records[:_LOWEST_START]):
        if not filled(record):
            continue
        spans.append((start, start + 1))
        for end, last in enumerate(records[start : start + _MOST_LINES], start + 1):
            if not filled(last) or has_amounts(last):
                break
            spans.append((start, end))
        data += len(filled(record)) > max(full / 2, 2) and any(map(is_number, record))
        if data > 3:
            break
    return list(dict.fromkeys(spans))


def _joined(lines: Sequence[Record]) -> list[str]:
    if len(lines) == 1:
        return list(lines[0])
    width = max(map(len, lines))
    return [" ".join(filled([_cell(line, at).strip() for line in lines])) for at in range(width)]


def _numeric(records: Sequence[Record], width: int) -> list[int]:
    columns = (_values([_cell(record, at) for record in records]) for at in range(width))
    counts = ((sum(map(bool, map(_AMOUNT.match, own))), len(own)) for own in columns)
    return [at for at, (amounts, cells) in enumerate(counts) if amounts and 3 * amounts >= cells]


def _values(cells: Record) -> list[str]:
    return [own for own in map(str.strip, cells) if own.strip("-–—").casefold() not in BLANKS]


def _is_units(
    units: UnitSystem | None,
    labels: list[int],
    record: Record,
    later: Sequence[Record],
    *,
    is_below: bool = False,
) -> bool:
    """Whether a record gives the units of the numbers below, and is not a row that lacks them."""
    if units is None:
        return False
    later = [own for own in later if len(filled(own)) > 1] or [own for own in later if filled(own)]
    width = max(map(len, later), default=0)
    numeric = [at for at in range(width) if any(is_number(_cell(own, at)) for own in later)]
    numeric = [at for at in numeric if at not in labels]
    cells = _values([_cell(record, at) for at in numeric])
    others = [at for at in range(width) if at not in numeric]
    names = (_cell(record, at).strip() for at in others)
    is_named = not all(_UNITS_LABEL.fullmatch(own) or _BRACKETED.fullmatch(own) for own in names)
    lacks_name = not is_named and any(all(_cell(own, at) for own in later) for at in others)
    # `1000 kW` is an amount, except in a record that has no name where every row has one.
    amounts = [cell for cell in cells if _AMOUNT.match(cell) and not re.match(r"\$?'?000", cell)]
    if any(is_number(own) or not (lacks_name and is_unit(units, own)) for own in amounts):
        return False
    if (is_stated := any(states_unit(units, cell) for cell in cells)) or is_named:
        return is_stated
    if lacks_name and is_below:
        return bool(cells)
    likely = [_BRACKETED.fullmatch(own) or is_unit(units, own) or is_scale(own) for own in cells]
    return bool(likely) and all(likely)


def _with_units(headings: list[str], units: Record) -> list[str]:
    merged = []
    for at, heading in enumerate(headings):
        unit = _cell(units, at).strip()
        bare = unit[1:-1].strip() if _BRACKETED.fullmatch(unit) else unit
        is_new = _values([bare]) and not heading.strip().endswith((f"({bare})", f"[{bare}]"))
        merged.append(f"{heading.strip()} ({bare})".lstrip() if is_new else heading)
    return merged


def _trimmed(headings: list[str], records: Sequence[Record]) -> tuple[list[str], int]:
    """The headings without the empty columns that end a table, and the rows' usual length."""
    lengths = Counter(len(record) for record in records if len(filled(record)) > 1)
    usual = lengths.most_common(1)[0][0] if lengths else 0
    width = len(headings)
    while not headings[width - 1].strip() and not any(_cell(r, width - 1).strip() for r in records):
        width -= 1
    is_padding = not any(filled(r[len(headings) :]) for r in records if len(r) == usual)
    return headings[:width], max(len(headings), usual if is_padding else 0)


def _with_gaps_filled(headings: list[str], above: Sequence[Record]) -> list[str]:
    """A heading that spans several rows stands in the top one."""
    for record in reversed(above[-_MOST_LINES:]):
        if not filled(record) or has_amounts(record):
            break
        headings = [own if own.strip() else _cell(record, at) for at, own in enumerate(headings)]
    return headings


def _cell(record: Record, at: int) -> str:
    return record[at] if at < len(record) else ""
