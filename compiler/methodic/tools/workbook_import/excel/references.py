"""Finds the cells that a reference, a name or a table's column stands for."""

from collections.abc import Iterator

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area, Book, Place


def areas_of(book: Book, node: x.Reference | x.TableReference, place: Place) -> list[Area]:
    """Several for a reference across sheets, and none for one that Excel shows as #REF!."""
    if isinstance(node, x.TableReference):
        return _in_table(book, node, place)
    top, bottom = (own.seen_from(place.row, x.LAST_ROW) for own in (node.top, node.bottom))
    left, right = (own.seen_from(place.column, x.LAST_COLUMN) for own in (node.left, node.right))
    ends = min(top, bottom), min(left, right), max(top, bottom), max(left, right)
    if node.sheet is None:
        return [Area(place.sheet, *ends)]
    sheets = [book.sheet_numbers.get(name, -1) for name in node.sheet.casefold().split(":")]
    return [Area(own, *ends) for own in range(min(sheets), max(sheets) + 1) if -1 not in sheets]


def meaning_of(book: Book, name: x.Name, place: Place) -> x.Node | str | None:
    """A sheet's own name hides the workbook's. A text says why it cannot be read."""
    sheet = book.sheet_numbers.get(name.sheet.casefold(), -1) if name.sheet else place.sheet
    folded = name.text.casefold()
    if sheet < 0:
        return x.Literal(x.Error("#REF!"))
    if found := book.names.get((sheet, folded)) or book.names.get((None, folded)):
        return found[1].tree
    return x.TableReference(name.text, ()) if folded in book.tables else None


def named_areas(book: Book, node: x.Node | str, place: Place, depth: int = 0) -> Iterator[Area]:
    """Every range that a formula names, itself or through names."""
    for own in x.walk(node) if not isinstance(node, str) and depth < 20 else ():
        if isinstance(own, x.Reference | x.TableReference):
            yield from areas_of(book, own, place)
        elif isinstance(own, x.Name) and (meaning := meaning_of(book, own, place)):
            yield from named_areas(book, meaning, place, depth + 1)


def lone_area(book: Book, node: x.Node | str | None, place: Place) -> Area | None:
    """The range, if the formula is nothing but a reference or a name for one."""
    if isinstance(node, x.Name):
        node = meaning_of(book, node, place)
    areas = areas_of(book, node, place) if isinstance(node, x.Reference | x.TableReference) else []
    return areas[0] if len(areas) == 1 else None


def lone_cell(book: Book, node: x.Node | str | None, place: Place) -> Place | None:
    area = lone_area(book, node, place)
    return area.first if area and area.height == area.width == 1 else None


def _in_table(book: Book, node: x.TableReference, place: Place) -> list[Area]:
    around = (table for table in book.tables.values() if table.area.holds(place))
    table = book.tables.get(node.table.casefold()) if node.table else next(around, None)
    if table is None:
        return []
    area = table.area
    first, last = area.top + table.heading_rows, area.bottom - table.total_rows
    special = {
        "#all": (area.top, area.bottom),
        "#data": (first, last),
        "#headers": (area.top, first - 1),
        "#totals": (last + 1, area.bottom),
        "#this row": (place.row, place.row),
    }
    parts = [own.casefold() for own in node.parts]
    rows = [special[own] for own in parts if own in special] or [(first, last)]
    headings = [own for own in parts if own not in special]
    top, bottom = min(own[0] for own in rows), max(own[1] for own in rows)
    if not set(headings) <= set(table.columns) or not area.top <= top <= bottom <= area.bottom:
        return []
    columns = [area.left + table.columns.index(own) for own in headings] or [area.left, area.right]
    return [Area(area.sheet, top, min(columns), bottom, max(columns))]
