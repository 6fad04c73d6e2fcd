"""Where a workbook's yellow cells are, so that a page can put its reader's case in them.

The page must then drop every formula's stored value, since those are of the case that the workbook
was built with. The file asks for a full recalculation on opening.
"""

from typing import Any

from xlsxwriter.utility import xl_col_to_name

from methodic.lower.program import Program
from methodic.model.rows import InputTable
from methodic.targets.xlsx.cells import CellRange, Sheet
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.phases import is_typed


def typed_cells(program: Program, sheets: list[Sheet]) -> dict[str, Any]:
    """`inputs` has a cell for each input and each row that may be held, and `tables` the rest.

    A cell holds a number, a text, `yes` or `no`, or a date as its days since 1899-12-30. That of a
    computed default or a held row is blank unless the case gives it. `origin` says in words which
    case the workbook holds.
    """
    names, places = CellNames(program), dict[str, tuple[str, CellRange]]()
    for number, sheet in enumerate(sheets, 1):
        areas = dict(sheet.ranges)
        for at, line in enumerate(sheet.lines):
            areas |= {own.name: CellRange(c, at, at) for c, own in enumerate(line) if own.name}
        places |= {name: (f"xl/worksheets/sheet{number}.xml", own) for name, own in areas.items()}

    def cell(name: str) -> dict[str, str]:
        return {"file": places[name][0], "cell": places[name][1].corner}

    inputs, tables = {}, {}
    for row in (*program.inputs, *(program.row[key] for key in program.held)):
        if not isinstance(row.kind, InputTable):
            inputs[row.key] = cell(names.row[row.key] if is_typed(row) else names.override(row.key))
            continue
        columns = {name: places[names.of("typed", row.key, name)] for name, _ in row.kind.columns}
        file, area = next(iter(columns.values()))
        tables[row.key] = {
            "file": file,
            "firstLine": area.first + 1,
            "room": area.last - area.first + 1,
            "columns": {name: xl_col_to_name(own.column) for name, (_, own) in columns.items()},
        }
    return {"inputs": inputs, "tables": tables, "origin": cell(names.origin)}
