"""Takes the machinery of refusals out of a workbook that `export` wrote, as a spec has its own."""

import re

from methodic.tools.workbook_import.excel.book import Book, Place, Rule
from methodic.tools.workbook_import.excel.references import lone_cell, named_areas
from methodic.tools.workbook_import.excel.syntax import Formula

_SETTLED = {"case_refused": "FALSE", "case_live": "TRUE", "inputs_valid": "TRUE"}
_DRY_RUN = "_dry_run"
_GUARDED = re.compile(r"(?s)IF\([^,]*,FALSE,IFERROR\((.*),(?:TRUE|FALSE)\)\)")
_UNGUARDED = re.compile(r"(?s)IFERROR\((.*),TRUE\)")
_SPEC_TESTS = re.compile(r"It (?:must be|cannot be computed)|.*cannot be tested")


def strip_export(book: Book) -> None:
    """Any other workbook is left as it is."""
    refused = book.names.get((None, "case_refused"))
    checks = refused and lone_cell(book, refused[1].tree, Place(0, 1, 1))
    if not checks or (None, "case_origin") not in book.names:
        return
    book.is_export = True
    for (sheet, name), (spelt, _) in list(book.names.items()):
        if settled := _SETTLED.get(re.sub(r"_case\d+$", "", name)):
            book.names[sheet, name] = spelt, Formula(settled)
        elif _DRY_RUN in name:
            book.names[sheet, name] = spelt, Formula(spelt.replace(_DRY_RUN, ""))
    hidden = {
        at for at, sheet in enumerate(book.sheets) if sheet.is_hidden and "dry run" in sheet.name
    }
    messages = {
        (own.sheet, own.column) for own, cell in book.cells.items() if cell.value == "Message"
    }
    _guard_sections(book, checks)
    _keep_rules(book, checks.sheet)
    # The rules of an optional section ask whether the case needs it.
    needs = (own.tree for (_, name), (_, own) in book.names.items() if "_needed" in name)
    kept = {*book.rules, *(lone_cell(book, own, checks) for own in needs)}
    for place, cell in list(book.cells.items()):
        is_prose = place.column == 1 and isinstance(cell.value, str) and " " in cell.value
        is_status = cell.formula and (is_prose or "case_status" in cell.formula.pattern)
        is_check = place.sheet == checks.sheet and place._replace(column=3) not in kept
        is_message = (place.sheet, place.column) in messages
        if place.sheet in hidden or is_status or is_check or (is_message and cell.formula):
            del book.cells[place]
            book.skipped += [place] * cell.is_computed
    for place in book.rules:
        book.cells.pop(place.moved(0, -1), None)


def _guard_sections(book: Book, checks: Place) -> None:
    """The rules of an optional section get the form of the others, and hold where it is needed."""
    for (_, name), (spelt, _) in book.names.items():
        stop = book.names.get((None, name.removesuffix("_needed") + "_stopped_at"))
        place = stop and name.endswith("_needed") and lone_cell(book, stop[1].tree, checks)
        if not place or place not in book.cells or not (search := book.cells[place].formula):
            continue
        for area in named_areas(book, search.tree, place):
            for cell in (book.cells[own] for own in book.filled(area)):
                if cell.formula and (found := _UNGUARDED.fullmatch(cell.formula.pattern)):
                    test = f"IF({spelt},{found[1]},FALSE)"
                    cell.formula = Formula(f"IF(FALSE,FALSE,IFERROR({test},TRUE))")


def _keep_rules(book: Book, sheet: int) -> None:
    """The `require` and `warn unless` lines, which the sheet Checks lists under headings."""
    heading = None
    for row in range(1, book.sheets[sheet].height + 1):
        title, message = (book.stored(Place(sheet, row, column)) for column in (1, 2))
        cell = book.cells.get(place := Place(sheet, row, 3))
        heading = heading if cell else title
        found = cell and cell.formula and _GUARDED.fullmatch(cell.formula.pattern)
        if cell and found and isinstance(message, str) and not _SPEC_TESTS.match(message):
            cell.formula = Formula(found[1])
            book.rules[place] = Rule(heading != "Warnings", message)
