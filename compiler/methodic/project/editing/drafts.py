"""A spec's files in memory, and as JSON: a text for each path, or `{"base64": ...}`."""

import base64
import os.path
import re
from collections.abc import Mapping
from pathlib import PurePath

from methodic.diagnostics import Slip
from methodic.project.disk import Disk
from methodic.resolve.files import SUFFIX
from methodic.syntax.encoding import decode, encoding_of, refuse_misread

Packed = str | dict[str, str]

_LINE_END = re.compile(r"\r\r\n|\r\n?")


class Draft(Disk):
    """Of the real disk, it can read only the specs that ship with methodic."""

    def __init__(self, contents: Mapping[str, bytes]) -> None:
        super().__init__()
        self.contents = contents

    def with_changes(self, files: Mapping[str, Packed | None]) -> "Draft":
        """None removes a file."""
        contents = dict(self.contents)
        for path, packed in files.items():
            if packed is None:
                contents.pop(os.path.normpath(path), None)
            else:
                contents[os.path.normpath(path)] = unpacked(packed)
        return Draft(contents)

    def read(self, path: str) -> bytes | None:
        if self.is_shipped(path):
            return super().read(path)
        return self.contents.get(os.path.normpath(path))

    def names(self, folder: str) -> list[str]:
        if self.is_shipped(folder):
            return super().names(folder)
        inside = (path for path in map(PurePath, self.contents) if PurePath(folder) in path.parents)
        return sorted({path.relative_to(folder).parts[0] for path in inside})

    def is_searchable(self, path: str) -> bool:
        return not self.is_shipped(path) and bool(self.names(path))

    def is_shipped(self, path: str) -> bool:
        return PurePath(os.path.normpath(path)).is_relative_to(self.shipped)


def packed(path: str, content: bytes) -> Packed:
    """Text with plain line ends, wherever the compiler would read that text as it does the file."""
    try:
        if path.endswith(SUFFIX):
            refuse_misread(path, content)
            return decode(path, content).text
        if encoding_of(content) == "utf-8" and b"\0" not in content:
            return _LINE_END.sub("\n", content.decode("utf-8-sig"))
    except Slip:
        pass
    return {"base64": base64.b64encode(content).decode()}


def unpacked(content: Packed) -> bytes:
    if isinstance(content, str):
        return content.encode(errors="replace")
    return base64.b64decode(content["base64"])


def portable(path: str) -> str:
    return PurePath(path).as_posix()
