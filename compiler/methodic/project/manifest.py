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
    """Each methodology's paths, by its name."""
    summaries: dict[str, dict[str, Any]]

    @property
    def paths(self) -> set[str]:
        return {*self.shared, *(path for paths in self.files.values() for path in paths)}

    def encoded(self) -> bytes:
        return (
            json.dumps(vars(self), indent=1, sort_keys=True, ensure_ascii=False) + "\n"
        ).encode()


@dataclass(frozen=True)
class LastBuild:
    """What can be read of the last build's manifest."""

    paths: set[str]
    unchecked: set[str]
    """The paths that version 0.1.0 wrote, which put no checksum in a file."""
    manifest: Manifest | None
    """None if it is damaged, as by a conflict in a merge."""


def with_checksum_flag(summary: dict[str, Any]) -> dict[str, Any]:
    """Note that the files have checksums. The note is in a place that version 0.1.0 ignores."""
    return summary | {_SEALED: True}


def last_build(out: Path) -> LastBuild:
    if not (out / PATH).exists():
        return LastBuild(set(), set(), Manifest([], {}, {}))
    text = (out / PATH).read_text("utf-8-sig", errors="replace")
    paths = set(_OUTPUT.findall(text))
    unchecked = set() if f'"{_SEALED}": true' in text else paths
    try:
        manifest = Manifest(**json.loads(text))
        if manifest.paths <= paths and set(manifest.files) == set(manifest.summaries):
            older = (name for name, own in manifest.summaries.items() if not own.get(_SEALED))
            unchecked = unchecked.union(*(manifest.files[name] for name in older))
            return LastBuild(manifest.paths, unchecked, manifest)
    except (ValueError, TypeError, AttributeError):
        pass
    return LastBuild(paths, unchecked, None)
