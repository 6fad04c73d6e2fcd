"""The names that Windows refuses, and paths that may lie on two drives."""

import os
import re
from pathlib import PurePath

IS_WINDOWS = os.name == "nt"

_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³]) *(?:\.|$)", re.I)
_FORBIDDEN = re.compile(r'[<>:"|?*\x00-\x1f]')


def objection(path: PurePath) -> str:
    """Why Windows cannot have a file or folder at this path; nothing if it can."""
    for name in path.parts[bool(path.anchor) :]:
        if device := _DEVICE.match(name):
            return f"Windows keeps the name `{device[1]}` for a device"
        if sign := _FORBIDDEN.search(name):
            return f"Windows allows no `{sign[0]}` in a name"
        if name.endswith((".", " ")) and name != "..":
            return "Windows allows no dot or space at the end of a name"
    return ""


def from_here(path: str) -> str:
    """The path from the working folder, or the whole path if it lies on another drive."""
    try:
        return os.path.relpath(path)
    except ValueError:
        return os.path.abspath(path)
