"""Finds the slips that workbooks often have. Each test would rather miss one than cry wolf."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import Literal, NamedTuple

from methodic.tools.workbook_import.design.describing import line_label
from methodic.tools.workbook_import.design.layout import Layout
from methodic.tools.workbook_import.design.rows import ACROSS, DOWN, Design, Step
from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area, Book, Place, area_of
from methodic.tools.workbook_import.excel.references import areas_of, meaning_of, named_areas
from methodic.tools.workbook_import.translate.record import Record
from methodic.tools.workbook_import.translate.roles import TOTALS
from methodic.tools.workbook_import.translate.values import number_in

FindingKind = Literal[
    "units", "pattern", "typed-number", "short-range", "stale", "unused-input", "number-as-text"
]
_DIGITS = re.compile(r"(?<![\x01;$\w-])[\d.]+")


class Found(NamedTuple):
    place: Place
    kind: FindingKind
    message: str


def find_all(record: Record, layout: Layout, design: Design) -> list[Found]:
    book = record.book
    found = [Found(row.place.cell, "units", why) for row, why in design.conflicts.items()]
    found += _in_ranges(layout)
    explained = {own.place for own in found if own.kind == "short-range"}
    found += (own for own in _odd_ones(book) if own.place not in explained)
    return [*found, *_unused_inputs(record, layout, design)]


def _formula(book: Book, place: Place) -> x.Formula | None:
    cell = book.cells.get(place)
    return cell.formula if cell and not cell.array else None


def _is_typed_number(book: Book, place: Place) -> bool:
    cell = book.cells.get(place)
    return cell is not None and isinstance(cell.value, float) and not cell.is_computed


def _run(book: Book, place: Place, step: Step, sign: int) -> tuple[x.Formula | None, int]:
    """The formula of the next cell this way, and how many in a row have it, up to five."""
    each = [_formula(book, place.moved(step[0] * n * sign, step[1] * n * sign)) for n in range(1, 6)]
    return each[0], next((at for at, own in enumerate(each) if own is not each[0]), 5)


def _odd_ones(book: Book) -> Iterator[Found]:
    for place, cell in book.cells.items():
        if not (isinstance(cell.value, float) or cell.formula) or cell.array or cell.what_if:
            continue
        for step, other in ((ACROSS, DOWN), (DOWN, ACROSS)):
            usual = _formula(book, place.moved(-step[0], -step[1]))
            if usual is None or usual is cell.formula or not _breaks(book, place, step, other):
                continue
            text = usual.text_at(place.row, place.column)[:200]
            if cell.formula:
                own = cell.formula.text_at(place.row, place.column)[:200]
                yield Found(place, "pattern", f"It is {own}. Its neighbours' formula would be {text}.")
            else:
                message = f"{cell.value:.10g} is typed over its neighbours' formula, {text}."
                yield Found(place, "typed-number", message)
            break


def _breaks(book: Book, place: Place, step: Step, other: Step) -> bool:
    own = _formula(book, place)
    (usual, before), (following, after) = (_run(book, place, step, sign) for sign in (-1, 1))
    assert usual
    # A whole line of other formulas, or of typed numbers, is meant.
    beside = [place.moved(other[0] * sign, other[1] * sign) for sign in (-1, 1)]
    if any(_formula(book, each) is own and (own or _is_odd_too(book, each, step)) for each in beside):
        return False
    is_within = following is usual and before + after >= 3
    if not own:
        return is_within
    one, two = (_resolved(book, each.tree, place) for each in (usual, own))
    if one == two or (Counter(one) == Counter(two) and not {"-", "/", "^"} & set(one)):
        return False
    # Data may be typed into each formula of a block, as in `=7.6 * unit`.
    near = (*beside, step.taken(place, -2), step.taken(place, 2))
    twins = [each for each in (_formula(book, p) for p in near) if each and each is not usual]
    if any(_DIGITS.sub("", each.pattern) == _DIGITS.sub("", own.pattern) == _DIGITS.sub("", usual.pattern) for each in twins):
        return False
    gaps = sum(a != b for a, b in zip(one, two, strict=True)) if len(one) == len(two) else None
    if is_within:
        shared = {each for each in one if isinstance(each, Area)} & set(two)
        return bool(gaps and gaps <= 2) or (bool(shared) and before + after >= 4 and step == ACROSS) or (before + after >= 6 and not _reads_line(two, place, step))
    is_last = place.moved(*step) not in book.cells or following is not own
    return gaps == 1 and before >= 4 and is_last and len(one) > 2 and _is_parallel(book, beside, step)


def _is_odd_too(book: Book, place: Place, step: Step) -> bool:
    return _is_typed_number(book, place) and _formula(book, place.moved(*step)) is not None


def _is_parallel(book: Book, beside: list[Place], step: Step) -> bool:
    """Whether the lines next to it keep their formulas this far."""
    pairs = [(_formula(book, own), _formula(book, own.moved(-step[0], -step[1]))) for own in beside]
    return any(one and one is other for one, other in pairs) and all(one is other for one, other in pairs if one)


def _reads_line(parts: list[object], place: Place, step: Step) -> bool:
    """Whether it is a subtotal of the cells before it."""
    before = place.moved(-step[0], -step[1])
    return any(isinstance(own, Area) and own.holds(before) for own in parts)


def _resolved(book: Book, tree: x.Node | str, place: Place) -> list[object]:
    """A formula's parts, such that two spellings of one reference are equal."""
    parts: list[object] = []
    for node in x.walk(tree) if not isinstance(tree, str) else ():
        meaning = meaning_of(book, node, place) if isinstance(node, x.Name) else node
        if isinstance(meaning, x.Reference | x.TableReference):
            parts += areas_of(book, meaning, place)
        else:
            parts.append(node.name if isinstance(node, x.Call) else node)
    return parts


def _in_ranges(layout: Layout) -> Iterator[Found]:
    book, told = layout.book, set[object]()
    totalled: dict[x.Formula, list[x.Reference]] = {}
    for place, cell in book.cells.items():
        if not (formula := cell.formula) or (place.sheet, formula) in told:
            continue
        if formula not in totalled:
            calls = (own for own in formula.nodes if isinstance(own, x.Call) and own.name in TOTALS)
            totalled[formula] = [own for call in calls for own in call.arguments if isinstance(own, x.Reference)]
        for node in totalled[formula]:
            is_running = (node.top.is_absolute, node.left.is_absolute) != (node.bottom.is_absolute, node.right.is_absolute)
            for area in areas_of(book, node, place)[:1]:
                if area in told or min(area.height, area.width) > 1 or area.height * area.width < 2:
                    continue
                told.add(area)
                for own in book.filled(area):
                    if own in layout.texts and number_in(layout.texts[own]) is not None and own != area.first:
                        message = f"{layout.texts[own]} is stored as text, so {book.cite(place, own.sheet)} leaves it out."
                        yield Found(own, "number-as-text", message)
                if not is_running and (missed := _missed(layout, place, area)):
                    told.add((place.sheet, formula))
                    ranges = book.cite(area, place.sheet)
                    yield Found(place, "short-range", f"Its range {ranges} stops one short of {missed.address}.")


def _missed(layout: Layout, place: Place, area: Area) -> Place | None:
    """The one cell of a block that a range over the rest of it leaves out."""
    book, (down, across) = layout.book, ACROSS if area.height == 1 else DOWN
    last = Place(area.sheet, area.bottom, area.right)
    formula = _formula(book, place)
    assert formula
    for end, sign in ((last, 1), (area.first, -1)):
        own, beyond = (end.moved(down * sign * n, across * sign * n) for n in (1, 2))
        outside = (area.first if sign > 0 else last).moved(-down * sign, -across * sign)
        if own == place or not isinstance(book.stored(own), float) or not isinstance(book.stored(end), float):
            continue
        if any(each.holds(own) for each in named_areas(book, formula.tree, place)):
            continue
        its = _formula(book, own)
        reads = list(named_areas(book, its.tree, own)) if its else []
        is_like = its is _formula(book, end) and book.format(own) == book.format(end)
        if not is_like and sum(any(each.holds(p) for each in reads) for p in book.filled(area)[-3:]) >= 2:
            continue
        is_edge = all(each == place or not _is_member(book, each, area) for each in (beyond, outside))
        is_under = beyond == place or (sign > 0 and beyond not in book.cells and beyond.moved(down, across) == place)
        if is_under and is_edge and (is_like or not its or end not in [each.first for each in reads]):
            return own
        if is_like and is_edge and not _is_heading(book, own, (across, down)) and area.height * area.width > 2:
            if its or (sign < 0 and line_label(layout, own).text and down) or sign > 0:
                return own
    return None


def _is_member(book: Book, place: Place, area: Area) -> bool:
    """Whether it is a number that could belong to the block, and no heading or total."""
    if not isinstance(book.stored(place), float):
        return False
    formula = _formula(book, place)
    reads = named_areas(book, formula.tree, place) if formula else ()
    is_total = any(own.height * own.width > 1 and own.holds(area.first.moved(*(ACROSS if area.height == 1 else DOWN))) for own in reads)
    return not is_total and not _is_heading(book, place, DOWN if area.height == 1 else ACROSS)


def _is_heading(book: Book, place: Place, step: Step) -> bool:
    """Whether it is a year or a count in a line of them."""
    own = book.stored(place)
    near = [book.stored(place.moved(step[0] * n, step[1] * n)) for n in (-1, 1)]
    is_whole = isinstance(own, float) and own.is_integer()
    return is_whole and isinstance(own, float) and (1900 <= own <= 2100 or own - 1 == near[0] or own + 1 == near[1])


def _unused_inputs(record: Record, layout: Layout, design: Design) -> Iterator[Found]:
    """A labelled number that stands among inputs, and that no formula names."""
    book = record.book
    inputs = [row.place for row in design.rows if row.is_input and not row.axis and row.is_next_to_label]
    near = {place.moved(rows, 0) for place in inputs for rows in (-2, -1, 1, 2)}
    doubted = {
        own
        for own in near - record.seen_as.keys() - design.homes.keys()
        if _is_typed_number(book, own)
        and line_label(layout, own).is_next_to
        and not any(_is_typed_number(book, own.moved(0, n)) for n in (-1, 1))
    }
    for place, cell in book.cells.items() if doubted else ():
        if cell.formula:
            for area in named_areas(book, cell.formula.tree, place):
                doubted -= {area.first} if area == area_of(area.first) else set(filter(area.holds, doubted))
    for own in sorted(doubted):
        label = line_label(layout, own).text
        yield Found(own, "unused-input", f'No formula uses "{label}", so changing it changes nothing.')
