"""The record of what a build wrote, so that the next one removes nothing else."""

import json
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

from methodic.diagnostics.failure import Failure

PATH = "generated/.methodic-build.json"


@dataclass(frozen=True)
class Manifest:
    shared: list[str]
    files: dict[str, list[str]]
    """By methodology, as are `summaries`."""
    summaries: dict[str, dict[str, Any]]

    @property
    def paths(self) -> set[str]:
        return {*self.shared, *(path for paths in self.files.values() for path in paths)}

    def encoded(self) -> bytes:
        return (json.dumps(vars(self), indent=1, sort_keys=True) + "\n").encode()


def read_manifest(out: Path) -> Manifest:
    if not (out / PATH).exists():
        return Manifest([], {}, {})
    try:
        manifest = Manifest(**json.loads((out / PATH).read_bytes()))
        is_sound = all(map(_is_output, manifest.paths)) and set(manifest.files) == set(
            manifest.summaries
        )
    except (ValueError, TypeError, AttributeError, IndexError):
        is_sound = False
    if not is_sound:
        raise Failure(
            f"{out / PATH} is damaged. Restore it, or remove it with the files that it lists."
        )
    return manifest


def _is_output(path: str) -> bool:
    parts = PurePosixPath(path).parts
    return parts[0] in ("generated", "site") and ".." not in parts and "\\" not in path
