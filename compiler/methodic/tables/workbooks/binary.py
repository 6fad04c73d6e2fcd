"""Joins the values that calamine reads from a binary workbook to what it leaves out."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import IO

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from methodic.tables.workbooks.cells import Area, BookSheet, SheetCell, refuse_cells, with_merges

_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


@dataclass
class SheetExtras:
    """What a sheet's records say besides its values. Cells are found by their row and column."""

    formats: dict[tuple[int, int], str] = field(default_factory=dict)
    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    merges: list[Area] = field(default_factory=list)
    height: int = 0
    width: int = 0

    def add(self, row: int, column: int, code: str, error: int | None = None) -> None:
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
        if code != "General":
            self.formats[row, column] = code
        if error is not None:
            self.errors[row, column] = _ERRORS.get(error, "#VALUE!")


def binary_sheets(file: IO[bytes], extras: list[SheetExtras]) -> list[BookSheet]:
    """`extras` has one for each sheet of any kind, in the workbook's order."""
    # calamine sets memory aside for every cell up to the farthest.
    refuse_cells(sum(own.height * own.width for own in extras))
    file.seek(0)
    with _calamine():
        book = CalamineWorkbook.from_filelike(file)
    return [
        BookSheet(
            about.name,
            about.visible != SheetVisibleEnum.Visible,
            partial(_rows, book, about.name, own),
            own.height,
        )
        for about, own in zip(book.sheets_metadata, extras, strict=True)
        if about.typ == SheetTypeEnum.WorkSheet
    ]


def _rows(book: CalamineWorkbook, name: str, extras: SheetExtras) -> Iterator[list[SheetCell]]:
    with _calamine():
        values = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
    if len(values) > extras.height:
        raise ValueError(name)

    def row(at: int) -> list[SheetCell]:
        own = values[at] if at < len(values) else []
        return [
            SheetCell(
                extras.errors.get((at, place), None if value == "" else value),
                extras.formats.get((at, place), "General"),
            )
            for place, value in enumerate([*own, *[""] * (extras.width - len(own))])
        ]

    return with_merges(map(row, range(extras.height)), extras.merges)


@contextmanager
def _calamine() -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:
        raise
    except BaseException as error:
        # A panic in Rust arrives as no kind of `Exception`.
        raise ValueError(error) from None
