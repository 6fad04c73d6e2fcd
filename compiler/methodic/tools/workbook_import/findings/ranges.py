"""Finds a total that leaves a number out: past the end of its range, or stored as text."""

from collections.abc import Iterator
from functools import lru_cache

from methodic.tools.workbook_import.design.describing import line_label
from methodic.tools.workbook_import.design.layout import Layout
from methodic.tools.workbook_import.design.rows import ACROSS, DOWN, Step
from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area, Book, Place
from methodic.tools.workbook_import.excel.references import areas_of, named_areas
from methodic.tools.workbook_import.findings.found import Found, formula_at
from methodic.tools.workbook_import.translate.roles import TOTALS
from methodic.tools.workbook_import.translate.values import number_in


def incomplete_totals(layout: Layout) -> Iterator[Found]:
    book, seen, told = layout.book, set[Area](), set[tuple[int, x.Formula]]()
    for place, cell in book.cells.items():
        for node in _totalled(cell.formula) if cell.formula else ():
            for area in set(areas_of(book, node, place)[:1]) - seen:
                if min(area.height, area.width) > 1 or area.height * area.width < 2:
                    continue
                seen.add(area)
                yield from _texts(layout, place, area)
                assert cell.formula
                is_new = (place.sheet, cell.formula) not in told
                if is_new and (missed := _missed(layout, place, area)):
                    told.add((place.sheet, cell.formula))
                    own = book.cite(area, place.sheet)
                    message = f"Its range {own} stops one short of {missed.address}."
                    yield Found(place, "short-range", message)


@lru_cache(maxsize=4096)
def _totalled(formula: x.Formula) -> list[x.Reference]:
    """Without the ranges of running totals, which are meant to stop short."""
    calls = (own for own in formula.calls if own.name in TOTALS)
    return [
        own
        for call in calls
        for own in call.arguments
        if isinstance(own, x.Reference)
        and own.top.is_absolute == own.bottom.is_absolute
        and own.left.is_absolute == own.right.is_absolute
    ]


def _texts(layout: Layout, place: Place, area: Area) -> Iterator[Found]:
    for own in layout.book.filled(area)[1:]:
        if (text := layout.texts.get(own)) and number_in(text) is not None:
            total = layout.book.cite(place, own.sheet)
            yield Found(own, "number-as-text", f"{text} is stored as text, so {total} skips it.")


def _reads(book: Book, place: Place, other: Place) -> bool:
    formula = formula_at(book, place)
    return bool(formula and any(own.holds(other) for own in named_areas(book, formula.tree, place)))


def _missed(layout: Layout, place: Place, area: Area) -> Place | None:
    """The one cell of a block that a range over the rest of it leaves out."""
    book, step = layout.book, ACROSS if area.height == 1 else DOWN
    ends = area.first, Place(area.sheet, area.bottom, area.right)

    def is_member(own: Place) -> bool:
        """Whether it is a number that could belong to the block, and no heading or total."""
        if own == place or not isinstance(book.stored(own), float):
            return False
        is_total = all(_reads(book, own, step.taken(ends[0], n)) for n in (0, 1))
        return not is_total and not _is_heading(book, own, DOWN if step.across else ACROSS)

    for end, other, sign in ((ends[1], ends[0], 1), (*ends, -1)):
        own, beyond = step.taken(end, sign), step.taken(end, 2 * sign)
        if not is_member(own) or is_member(beyond) or _reads(book, place, own):
            continue
        formula = formula_at(book, own)
        is_gap = beyond not in book.cells and step.taken(beyond, sign) == place
        is_like = formula is formula_at(book, end) and book.format(own) == book.format(end)
        if (beyond == place or is_gap) and (is_like or not _reads(book, own, end)):
            return own
        is_whole = not is_member(step.taken(other, -sign)) and area.height * area.width > 2
        is_labelled = formula or sign > 0 or (step.down and line_label(layout, own).text)
        if is_like and is_whole and is_labelled and isinstance(book.stored(end), float):
            return own
    return None


def _is_heading(book: Book, place: Place, step: Step) -> bool:
    """Whether it is a year, or a count in a line of them."""
    own, before, after = (book.stored(step.taken(place, n)) for n in (0, -1, 1))
    if not (isinstance(own, float) and own.is_integer()):
        return False
    return 1900 <= own <= 2100 or (before, after) == (own - 1, own + 1)
