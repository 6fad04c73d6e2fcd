"""A workbook without its case, as data in which a page can enter the reader's own."""

import io
import re
import zipfile
from html import unescape
from typing import Any

from methodic.document.lists import column_rows
from methodic.lower.program import Program
from methodic.model.rows import Row
from methodic.targets.xlsx.input_cells import has_override
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.phases import is_typed
from methodic.targets.xlsx.verdicts import words_of

_STORED = re.compile(r'(?: t="\w+")?(><f>[^<]*</f>)<v>[^<]*</v>')
_NAME = re.compile(r'<definedName name="([^"]+)">([^<]+)!\$([A-Z]+)\$(\d+)(?::\$\3\$(\d+))?<')
_FORMULA = re.compile(r'<c r="([A-Z]+)(\d+)"[^>]*><f>([^<]*)</f>')

Place = tuple[str, str, int, int]
"""A part of the file, a column, and the first and the last line."""


def template_of(program: Program, workbook: bytes) -> dict[str, Any]:
    """The `parts` of the file with no stored result, and the places of each row's cells."""
    with zipfile.ZipFile(io.BytesIO(workbook)) as file:
        parts = {name: _STORED.sub(r"\1", file.read(name).decode()) for name in file.namelist()}
    names, places, formulas = CellNames(program), _places(parts), _formulas(parts)

    def cells(row: Row) -> dict[str, object]:
        name = names.row[row.key]
        if columns := column_rows(row):
            return {"columns": [places[names.of("typed", row.key, own.key)] for own in columns]}
        facts: dict[str, object] = {"words": words_of(row)} if row.verification else {}
        if has_override(row, program):
            facts["entry"] = places[names.override(row.key)]
        copies = formulas.get(f"IF({names.live},{name})", []) if not row.is_list else []
        if is_typed(row):
            return facts | {"entry": places[name]}
        return facts | {"results": [places[name], *copies]}

    return {
        "rows": {row.key: cells(row) for row in program.rows},
        "origin": places[names.origin],
        "statuses": formulas[names.status],
        "parts": parts,
    }


def _places(parts: dict[str, str]) -> dict[str, Place]:
    """Of each name that stands for a cell or a column."""
    book = parts["xl/workbook.xml"]
    sheets = enumerate(re.findall(r'<sheet name="([^"]+)"', book), 1)
    part_of = {unescape(name): f"xl/worksheets/sheet{number}.xml" for number, name in sheets}
    return {
        name: (part_of[title], column, int(first), int(last or first))
        for name, sheet, column, first, last in _NAME.findall(book)
        if (title := unescape(sheet).strip("'")) in part_of
    }


def _formulas(parts: dict[str, str]) -> dict[str, list[Place]]:
    found: dict[str, list[Place]] = {}
    for part, text in parts.items():
        for column, line, formula in _FORMULA.findall(text):
            found.setdefault(formula, []).append((part, column, int(line), int(line)))
    return found
