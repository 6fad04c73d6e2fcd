"""Reads a mapping or a study from its TOML file, with the files that it extends."""

import tomllib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from methodic.diagnostics import Slip
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.syntax.encoding import decode
from methodic.tables import BadTable

_SHIPPED = ("mappings", "studies")


class MappingFile(NamedTuple):
    name: str
    """How a message names it."""
    said: Mapping[str, Any]
    folder: Path = Path()
    """Where its paths start."""
    path: Path | None = None
    text: str = ""


def read_files(
    name: str, folder: Path, shipped: Path, within: Sequence[Path] = ()
) -> list[MappingFile]:
    """The file at a path, or the shipped one of a name, after those that it extends."""
    path = _find(name, folder, shipped, within)
    shown = path.name if shipped in path.parents else str(path)
    try:
        text = decode(shown, path.read_bytes()).text
        said = tomllib.loads(text)
    except Slip:
        raise BadTable(f"{shown} cannot be a mapping, as it is not a small text file.") from None
    except tomllib.TOMLDecodeError as error:
        hint = 'Write each line like `"Heading" = "row"`, with straight quotes.'
        raise BadTable(f"{shown} cannot be read: {error}. {hint}") from None
    file = MappingFile(shown, said, path.parent, path, text)
    return with_extended(file, shipped, (*within, path.resolve()))


def with_extended(
    file: MappingFile, shipped: Path, within: Sequence[Path] = ()
) -> list[MappingFile]:
    if (name := file.said.get("extends")) is None:
        return [file]
    if not isinstance(name, str):
        raise BadTable(f'{file.name}: extends takes one file, like extends = "base.toml".')
    return [*read_files(name, file.folder, shipped, within), file]


def _find(name: str, folder: Path, shipped: Path, within: Sequence[Path]) -> Path:
    own, is_bare = folder / Path(name).expanduser(), Path(name).name == name and "." not in name
    others = [folder, *(shipped / kind for kind in _SHIPPED)] if is_bare else []
    places = [own, *(place / f"{name}.toml" for place in others)]
    found = [path for path in places if path.exists() and not path.is_dir()]
    # A file may extend the shipped one of its own name.
    if new := [path for path in found if path.resolve() not in within]:
        return new[0]
    if found:
        raise BadTable(f"{name} extends itself, directly or through another file.")
    if not is_bare:
        return own
    names = sorted(path.stem for kind in _SHIPPED for path in (shipped / kind).glob("*.toml"))
    hint = did_you_mean(name, names, f"These ship with methodic: {listed(names)}.")
    raise BadTable(f"there is no file `{name}`. {hint}")
