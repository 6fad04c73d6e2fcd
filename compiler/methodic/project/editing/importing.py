"""A workbook as the files of a new draft, with what its author should know of the import."""

from methodic.project.editing.records import Record
from methodic.resolve.files import SUFFIX
from methodic.tools.workbook_import import summary
from methodic.tools.workbook_import.stage import import_book


def imported(name: str, content: bytes) -> Record:
    """The files are in a folder of the methodology's name."""
    result = import_book(content, name)
    main = next(iter(result.files))
    folder = main.removesuffix(SUFFIX)
    return {
        "path": f"{folder}/{main}",
        "files": {f"{folder}/{path}": text for path, text in result.files.items()},
        "summary": " ".join(summary.totals("The spec", result.size, result.cells, result.units)),
        "findings": [
            *(f"Frozen, {line}" for line in summary.frozen_cells(result.cells)),
            *map(summary.finding_line, result.findings),
        ],
    }
