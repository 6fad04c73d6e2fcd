"""The disk as an editor shows it, with the unsaved text of open files."""

import os.path
from collections.abc import Mapping

from methodic.project.disk import Disk


class Buffers(Disk):
    def __init__(self, contents: Mapping[str, bytes]) -> None:
        super().__init__()
        self.contents = contents

    def read(self, path: str) -> bytes | None:
        if path in self.contents:
            self.seen[path] = self.contents[path]
        try:
            return super().read(path)
        except OSError:
            return self.seen.setdefault(path, None)

    def names(self, folder: str) -> list[str]:
        own = (os.path.basename(p) for p in self.contents if os.path.dirname(p) == folder)
        self.listed[folder] = names = sorted({*super().names(folder), *own})
        return names
