"""The folder of an imported workbook, and its record of the import for the next edition."""

import hashlib
import json
import os.path
from pathlib import Path
from typing import NamedTuple

from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import listed
from methodic.project.writing import replace_files
from methodic.tools.workbook_import.design.naming import Known
from methodic.tools.workbook_import.stage import Imported

RECORD = "import.json"
FORMAT_VERSION = 1


class Earlier(NamedTuple):
    spec: str
    files: dict[str, str]
    """The digest of each file, as it was written."""
    rows: list[Known]


def earlier_import(folder: Path) -> Earlier | None:
    if not (path := folder / RECORD).is_file():
        return None
    try:
        own = json.loads(path.read_bytes())
        if own["format_version"] > FORMAT_VERSION:
            raise Failure(f"{path} was written by a later methodic. Upgrade, or remove the file.")
        rows = [Known(*map(str, row)) for row in own["rows"]]
        names = [own["spec"], *(row.name for row in rows)]
        if not all(name.isidentifier() for name in names) or len(set(names)) < len(names):
            raise ValueError(path)
        files = {name: own["files"][name] for name in own["files"] if name == Path(name).name}
        return Earlier(own["spec"], files, rows)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise Failure(f"{path} is damaged. Restore it, or remove it to import afresh.") from None


def write_import(folder: Path, imported: Imported, spec: str) -> None:
    """An earlier import there is replaced, unless someone has edited it."""
    earlier = earlier_import(folder)
    old = earlier.files if earlier else {}
    contents = {name: text.encode() for name, text in imported.files.items()}
    there = [name for name in {*old, *contents} if os.path.lexists(folder / name)]
    if edited := sorted(name for name in there if _digest_of(folder / name) != old.get(name)):
        repair = "Name another folder" + (f", with `earlier=` set to {folder}" * bool(earlier))
        raise Failure(
            f"{folder} has your own {listed(edited, most=3)}, so nothing was written. {repair}."
        )
    digests = {name: _digest(content) for name, content in contents.items()}
    head = json.dumps({"format_version": FORMAT_VERSION, "spec": spec, "files": digests}, indent=1)
    rows = ",\n".join(f"  {json.dumps(row, ensure_ascii=False)}" for row in imported.rows)
    contents[RECORD] = f'{head[:-2]},\n "rows": [\n{rows}\n ]\n}}\n'.encode(errors="replace")
    replace_files({folder / name: contents.get(name) for name in (*there, *contents)})


def _digest_of(path: Path) -> str:
    return _digest(path.read_bytes()) if path.is_file() else ""


def _digest(content: bytes) -> str:
    # Git on Windows changes the line ends.
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()
