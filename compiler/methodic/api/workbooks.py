"""Writes a workbook to the disk, for one case or several."""

import os.path
from collections.abc import Iterable, Mapping
from pathlib import Path

from methodic.api.inputs import Inputs, PathLike, path_text
from methodic.diagnostics.failure import Failure
from methodic.evaluate.calculator import Calculator
from methodic.model.examples import Example
from methodic.project.writing import refuse_output, write_file


def workbook_file(path: PathLike, sources: Iterable[str], cases: Iterable[Inputs]) -> Path:
    """The file, unless it cannot be a workbook or is one that the spec or a case was read from."""
    file = Path(path_text(path))
    if file.is_dir():
        raise Failure(f"{file} is a folder. Name a file, like {file / 'workbook.xlsx'}.", 2)
    if file.suffix.lower() != ".xlsx":
        raise Failure(f"a workbook's name must end in .xlsx, and {file} does not.", 2)
    refuse_output(file, sources)
    read = filter(os.path.exists, (own for case in cases for own in case._files))
    if file.exists() and any(map(file.samefile, read)):
        raise Failure(f"{file} holds the case's input table. Write to another file.", 2)
    return file


def write_workbook(
    file: Path, calculator: Calculator, cases: Mapping[str, Inputs], example: Example | None = None
) -> None:
    """A case that has no name is described by how it differs from `example`."""
    # XlsxWriter is slow to import.
    from methodic.targets.xlsx.render import Inexpressible, workbook, workbook_of_cases

    try:
        if "" in cases:
            write_file(file, workbook(calculator, cases[""], example))
        else:
            write_file(file, workbook_of_cases(calculator, cases))
    except Inexpressible as error:
        raise Failure(f"{error} Nothing was written.") from None
