"""Finds the headings among a table's first records, below any titles and over any lines."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

Record = Sequence[str]

SAMPLE = 200
"""How many records are enough to find the headings in."""
_LOWEST_START = 60
_MOST_LINES = 4
_NUMBER = re.compile(r"[-+($]*\s*\d[\d.,\s]*(?:[eE][-+]?\d+)?[%)]?")


class Vocabulary(NamedTuple):
    """What the spec and the mapping know of headings."""

    meaning: Callable[[str], str | None]
    """The row that a heading stands for."""
    is_unit: Callable[[str], bool]
    is_mapped: Callable[[str], bool] = lambda heading: False


class Layout(NamedTuple):
    start: int
    end: int
    """The headings are the records from `start` up to `end`."""
    headings: list[str]
    widest: int
    """The most cells that a row may have, counting empty ones after the last heading."""
    known: int
    """How many rows the headings stand for."""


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
        return (
            len(known),
            bool(mapped),
            not has_numbers and len(cells) > 1,
            start - end,
            len(cells),
            -start,
        )

    start, end = max(spans, key=merit)
    known = merit((start, end))[0]
    headings = _joined(records[start:end])
    if start and _is_units(records[start - 1], records[end:], vocabulary):
        start -= 1
        headings = _with_units(headings, records[start])
    headings = _with_gaps_filled(headings, records[:start])
    below = next((at for at in range(end, len(records)) if filled(records[at])), None)
    if below is not None and _is_units(records[below], records[below + 1 :], vocabulary):
        headings, end = _with_units(headings, records[below]), below + 1
    return Layout(start, end, *_trimmed(headings, records[end:]), known)


def _spans(records: Sequence[Record]) -> list[tuple[int, int]]:
    spans = []
    full = max((len(filled(record)) for record in records), default=0)
    data = 0
    for start, record in enumerate(records[:_LOWEST_START]):
        if not filled(record):
            continue
        spans.append((start, start + 1))
        for end, last in enumerate(records[start : start + _MOST_LINES], start + 1):
            if not filled(last) or _has_amounts(last):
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


def _is_units(record: Record, later: Sequence[Record], vocabulary: Vocabulary) -> bool:
    """Whether a record has no numbers, and has a unit over some column of them."""
    if _has_amounts(record):
        return False
    for at, cell in enumerate(own.strip() for own in record):
        is_unit = re.fullmatch(r"[(\[].+[)\]]", cell) or vocabulary.is_unit(cell)
        if is_unit and any(is_number(_cell(own, at)) for own in later):
            return True
    return False


def _with_units(headings: list[str], units: Record) -> list[str]:
    merged = []
    for at, heading in enumerate(headings):
        unit = _cell(units, at).strip()
        bare = unit[1:-1].strip() if re.fullmatch(r"[(\[].*[)\]]", unit) else unit
        is_new = bare.strip("-–—") and not heading.strip().endswith((f"({bare})", f"[{bare}]"))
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


def _has_amounts(record: Record) -> bool:
    """`300 MW` is an amount, though it would also pass for a unit."""
    return any(is_number(cell) or re.match(r"\s*[-+$]*\d(?!/)", cell) for cell in record)


def _with_gaps_filled(headings: list[str], above: Sequence[Record]) -> list[str]:
    """A heading that spans several rows stands in the top one."""
    for record in reversed(above[-_MOST_LINES:]):
        if not filled(record) or _has_amounts(record):
            break
        headings = [own if own.strip() else _cell(record, at) for at, own in enumerate(headings)]
    return headings


def _cell(record: Record, at: int) -> str:
    return record[at] if at < len(record) else ""
