"""Puts the slips that people make into copies of a workbook, at places picked at random."""

import re

from methodic.tools.workbook_import.excel.references import named_areas
from methodic.tools.workbook_import.excel.syntax import column_letters, column_number
from tools.workbook_import import books

FAULTS = ("units", "pattern", "typed-number", "short-range", "stale", "unused-input")
COPIES = 3
_OTHER_UNIT = {"ft": "lbs", "in": "psi", "psf": "ft", "psi": "in2", "kg": "cm", "cm": "kg"}
_OTHER_UNIT |= {"$": "kWh", "kWh": "kg", "$/y": "kW", "kips": "ft", "ft-kips": "ksi", "ccm": "bar"}


def faulty_copies(imported, folder, random):
    """Each has one fault of each kind that fits, with the cells at which it may be reported."""
    book = books.read(imported.content)
    # The first cell of a shared formula holds the text of them all.
    texts = b"".join(
        map(
            (archive := books.Package(books.io.BytesIO(imported.content)).archive).read,
            archive.namelist(),
        )
    )
    firsts = {own.decode() for own in re.findall(rb't="shared" ref="(\w+)', texts)}
    cells = {
        place: cell
        for place, cell in book.cells.items()
        if cell.formula
        and not cell.array
        and isinstance(cell.value, float)
        and place.address not in firsts
    }

    def key(place):
        return book.sheets[place.sheet].name, place.address

    def text(place):
        return cells[place].formula.text_at(place.row, place.column)

    def is_amid(place, down, across):
        near = (book.cells.get(place.moved(down * n, across * n)) for n in (-1, 1, 2))
        return all(own and own.formula is cells[place].formula for own in near)

    amid = [own for own in cells if is_amid(own, 0, 1) or is_amid(own, 1, 0)]
    inputs = [
        books.place_of(book, *own)
        for own, cell in imported.cells.items()
        if cell.status == "input" and cell.index is None
    ]
    candidates = {
        "units": [(own, change) for own in cells if (change := _other_unit(book, own))],
        "pattern": [(own, {own: (new, 0)}) for own in amid if (new := _shifted(text(own)))],
        "typed-number": [(own, {own: cells[own].value * 1.1 + 1}) for own in amid],
        "short-range": [
            (own, {own: (new, 0)}) for own in cells if (new := _shortened(book, own, text(own)))
        ],
        "unused-input": [
            (own, change) for own in inputs[:60] if (change := _typed_in(book, cells, own, text))
        ],
    }
    plans = [
        {kind: random.choice(own) for kind, own in candidates.items() if own} for _ in range(COPIES)
    ]
    changes = [
        {key(p): new for _, own in plan.values() for p, new in own.items()} for plan in plans
    ]
    copies = books.recalculated([books.edited(imported.content, own) for own in changes], folder)
    for plan, copy in zip(plans, copies, strict=True):
        saved = books.read(copy)
        stale = random.choice(
            [
                own
                for own in cells
                if own in saved.cells
                and saved.cells[own].formula
                and isinstance(saved.stored(own), float)
            ]
        )
        change = (
            saved.cells[stale].formula.text_at(stale.row, stale.column),
            saved.stored(stale) * 1.1 + 1,
        )
        faults = [(kind, [key(place)]) for kind, (place, _) in plan.items()]
        yield books.edited(copy, {key(stale): change}), [*faults, ("stale", [key(stale)])]


def _other_unit(book, place):
    """Its unit, beside it or in its label, becomes one of another dimension."""
    for own in (place.moved(0, 1), place.moved(0, -1)):
        words = book.stored(own)
        if isinstance(words, str) and not book.cells[own].formula:
            unit = words.strip().rpartition("(")[2].removesuffix(")")
            if unit in _OTHER_UNIT:
                return {own: _OTHER_UNIT[unit].join(words.rsplit(unit, 1))}
    return None


def _shifted(text):
    new = re.sub(
        r"(?<![\w.\"])(\$?[A-Z]{1,2}\$?)(\d+)(?![\w(:])",
        lambda own: f"{own[1]}{int(own[2]) - 1}",
        text,
        count=1,
    )
    return new if new != text and not re.search(r"[A-Z$]0\b", new) else None


def _shortened(book, place, text):
    if not (found := re.fullmatch(r"=SUM\((\$?[A-Z]+)(\$?\d+):([A-Z]+)(\d+)\)", text)):
        return None
    (area,) = named_areas(book, book.cells[place].formula.tree, place)
    last = area.first.moved(area.height - 1, area.width - 1)
    if (
        min(area.height, area.width) > 1
        or area.height * area.width < 3
        or not isinstance(book.stored(last), float)
    ):
        return None
    column = column_letters(column_number(found[3]) - (area.height == 1))
    return f"=SUM({found[1]}{found[2]}:{column}{int(found[4]) - (area.width == 1)})"


def _typed_in(book, cells, place, text):
    """The few formulas that use an input have its number typed into them."""
    labels = (book.stored(place.moved(0, -n)) for n in (1, 2))
    if not isinstance(book.stored(place), float) or not any(isinstance(own, str) for own in labels):
        return None
    readers = [
        own
        for own, cell in book.cells.items()
        if cell.formula
        and any(area.holds(place) for area in named_areas(book, cell.formula.tree, own))
    ]
    address = re.compile(rf"(?<![\w:!$])\$?{column_letters(place.column)}\$?{place.row}(?![\w:])")
    if not 0 < len(readers) <= 3 or not all(
        own in cells and own.sheet == place.sheet and address.search(text(own)) for own in readers
    ):
        return None
    return {own: (address.sub(f"{book.stored(place):g}", text(own)), 0) for own in readers}
