"""Finds the spec files in a folder, and the methodologies that use a file."""

import os.path

from methodic.commands.disk import Disk
from methodic.resolve.files import SUFFIX, Loader
from methodic.syntax.statements import parse

_NOT_THE_AUTHORS = ("node_modules", "site-packages", "__pycache__")


def specs_under(folder: str, disk: Disk, depth: int = 100) -> list[str]:
    found = []
    for name in disk.names(folder):
        path = os.path.normpath(os.path.join(folder, name))
        if name.endswith(SUFFIX) and disk.read(path) is not None:
            found.append(path)
        elif depth and name not in _NOT_THE_AUTHORS and is_plain_folder(path):
            found += specs_under(path, disk, depth - 1)
    return found


def users_of(path: str, folder: str, disk: Disk, depth: int) -> list[str]:
    """The other methodologies under a folder that use a file, directly or not."""
    users = []
    for other in specs_under(folder, disk, depth):
        if other != path and kind_of(other, disk) == "methodology":
            loader = Loader(disk)
            if loader.load(other) and path in loader.loaded:
                users.append(other)
    return users


def kind_of(path: str, disk: Disk) -> str | None:
    """What a file's first line says that it is; None while that cannot be read."""
    file, diagnostics = parse(path, disk.read(path) or b"")
    if file is None or any(file.header.span.holds(slip.span) for slip in diagnostics):
        return None
    return file.header.kind


def is_plain_folder(path: str) -> bool:
    is_environment = os.path.exists(os.path.join(path, "pyvenv.cfg"))
    return os.path.isdir(path) and not os.path.islink(path) and not is_environment
