"""A workbook as the files of a new draft, with what its author should know of the import."""

from collections import defaultdict

from methodic.diagnostics.wording import counted, listed
from methodic.project.editing.records import Record
from methodic.resolve.files import SUFFIX
from methodic.tools.workbook_import.stage import import_book


def imported(name: str, content: bytes) -> Record:
    """The files are in a folder of the methodology's name."""
    result = import_book(content, name)
    main = next(iter(result.files))
    folder = main.removesuffix(SUFFIX)
    frozen: dict[tuple[str, str | None], list[str]] = defaultdict(list)
    for own in (own for own in result.cells if own.status == "frozen"):
        frozen[own.sheet, own.why].append(own.cell)
    live, count = (
        sum(own.status == "formula" for own in result.cells),
        sum(map(len, frozen.values())),
    )
    return {
        "path": f"{folder}/{main}",
        "files": {f"{folder}/{path}": text for path, text in result.files.items()},
        "summary": f"The workbook became {counted(len(result.rows), 'row')}. "
        f"Formula cells: {live:,} live, {count:,} frozen at their stored values.",
        "findings": [
            *(
                f"{sheet}!{listed(own, most=3)}, frozen: {why}"
                for (sheet, why), own in frozen.items()
            ),
            *(f"{own.sheet}!{own.cell}: {own.message}" for own in result.findings),
        ],
    }
