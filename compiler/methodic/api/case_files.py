"""Reads a case file from the disk, and adds cases to one, whole or not at all."""

import os.path
from collections.abc import Mapping
from pathlib import Path

from methodic import limits
from methodic.api.inputs import Inputs, PathLike, path_text
from methodic.diagnostics.failure import Failure
from methodic.lower.program import Program
from methodic.model.rows import Value
from methodic.project.locking import locked
from methodic.project.writing import refuse_output, write_file
from methodic.tools.cases.entries import revision_of, saved_case
from methodic.tools.cases.file import SavedCase, content_of, parse, valid_name
from methodic.tools.cases.opening import refuse_foreign


def read_cases(path: str) -> list[SavedCase]:
    if os.path.isdir(path):
        raise Failure(f"{path} is a folder. Name a case file, which ends in .case.json.", 2)
    try:
        with open(path, "rb") as file:
            return parse(path, file.read(limits.CASE_FILE_BYTES + 1))
    except FileNotFoundError:
        raise Failure(f"there is no case file {path}.", 2) from None
    except (OSError, ValueError) as error:
        raise Failure(f"{path} cannot be read ({getattr(error, 'strerror', error)}).") from None


def save_case(
    inputs: Inputs, values: Mapping[str, Value | None], path: PathLike, name: str | None
) -> None:
    if (name := inputs.name if name is None else name) is None and os.path.exists(path_text(path)):
        raise Failure(f'{path} is there already. To save in it, add name="NAME".', 2)
    case = saved_case(inputs._program, valid_name("Base" if name is None else name), inputs, values)
    save_cases(inputs._program, path, [case])


def save_cases(program: Program, path: PathLike, cases: list[SavedCase]) -> None:
    """Each takes the place of the file's case of its name, or else is added at the end."""
    file = Path(path_text(path))
    if file.suffix.lower() != ".json":
        raise Failure(f"a case file's name must end in .case.json, and {file} does not.", 2)
    refuse_output(file)
    # Two runs that save at once must not lose each other's case.
    with locked(Path(os.path.realpath(file)).parent):
        try:
            kept = read_cases(str(file)) if file.exists() and file.stat().st_size else []
            for case in kept:
                refuse_foreign(program, str(file), case)
            by_name = {case.name: case for case in (*kept, *cases)}
            content = content_of(list(by_name.values()), revision_of(program))
        except Failure as failure:
            raise Failure(f"{failure} Nothing was saved.") from None
        write_file(file, content)
