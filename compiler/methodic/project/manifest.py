"""The record of what a build wrote, so that the next one removes nothing else."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

PATH = "generated/.methodic-build.json"

_OUTPUT = re.compile(r'"((?:generated|site)(?:/\w[\w.-]*)+)"')
_SEALED = "sealed"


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
        return (
            json.dumps(vars(self), indent=1, sort_keys=True, ensure_ascii=False) + "\n"
        ).encode()


@dataclass(frozen=True)
class Record:
    """What can be read of the last build's manifest."""

    paths: set[str]
    unsealed: set[str]
    """The paths that version 0.1.0 wrote, which put no checksum in a file."""
    manifest: Manifest | None
    """None if it is damaged, as by a conflict in a merge."""


def marked(summary: dict[str, Any]) -> dict[str, Any]:
    """With a note that the files have checksums, where version 0.1.0 can still read past it."""
    return summary | {_SEALED: True}


def read_record(out: Path) -> Record:
    if not (out / PATH).exists():
        return Record(set(), set(), Manifest([], {}, {}))
    text = (out / PATH).read_text("utf-8-sig", errors="replace")
    paths = set(_OUTPUT.findall(text))
    unsealed = set() if f'"{_SEALED}": true' in text else paths
    try:
        manifest = Manifest(**json.loads(text))
        if manifest.paths <= paths and set(manifest.files) == set(manifest.summaries):
            older = (name for name, own in manifest.summaries.items() if not own.get(_SEALED))
            unsealed = unsealed.union(*(manifest.files[name] for name in older))
            return Record(manifest.paths, unsealed, manifest)
    except (ValueError, TypeError, AttributeError):
        pass
    return Record(paths, unsealed, None)
