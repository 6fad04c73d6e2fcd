"""The hash of a spec's files, by which a saved case or a report names its spec."""

import codecs
from collections.abc import Iterable
from hashlib import sha256

from methodic.resolve.files import Files


class Recording:
    """Files that remember what was read from them."""

    def __init__(self, files: Files) -> None:
        self.shipped, self._files = files.shipped, files
        self.contents: dict[str, bytes] = {}

    def read(self, path: str) -> bytes | None:
        if (content := self._files.read(path)) is not None:
            self.contents[path] = content
        return content

    def names(self, folder: str) -> list[str]:
        return self._files.names(folder)


def fingerprint(texts: Iterable[str], data: Iterable[bytes]) -> str:
    """Of the specs' texts and the files that they name. Paths and line ends do not count."""
    plain = (own.removeprefix(codecs.BOM_UTF8).replace(b"\r\n", b"\n") for own in data)
    contents = (*(text.encode(errors="replace") for text in texts), *plain)
    return sha256(b"".join(sorted(sha256(own).digest() for own in contents))).hexdigest()
