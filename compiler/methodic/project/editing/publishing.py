"""What a site needs for its editor: the editor's own files, and each methodology's spec."""

import json
import os.path
from collections.abc import Mapping
from importlib.resources import files
from pathlib import PurePath

from methodic.project.disk import Disk
from methodic.project.editing.drafts import packed, portable
from methodic.targets import pages
from methodic.targets.pages.assets import WRITTEN, asset
from methodic.targets.pages.links import EDITOR
from methodic.tools.editor.highlighting import javascript

SPEC = "spec.json"
"""Beside a methodology's pages."""

_HEADINGS = {".mjs": "// {}\n", ".js": "// {}\n", ".css": "/* {} */\n"}


def editor_files() -> dict[str, str]:
    """By their paths in the site."""
    names = sorted(each.name for each in (files(pages) / "static" / EDITOR).iterdir())
    texts = {name: asset(f"{EDITOR}/{name}") for name in names if name[0] != "."}
    texts["rules.mjs"] = javascript.module()
    texts["zip.mjs"] = asset("scripts/zip.mjs")
    return {
        f"{EDITOR}/{name}": _HEADINGS.get(PurePath(name).suffix, "").format(WRITTEN) + text
        for name, text in texts.items()
    }


def published_spec(root: str, contents: Mapping[str, bytes]) -> str:
    """Paths are counted from the folder that holds `specs`, wherever the build was started."""
    main, shipped = PurePath(os.path.abspath(root)), Disk().shipped
    whole = {PurePath(os.path.abspath(path)): content for path, content in contents.items()}
    if not main.is_relative_to(shipped):
        whole = {path: own for path, own in whole.items() if not path.is_relative_to(shipped)}
    project = next((up.parent for up in main.parents if up.name == "specs"), main.parent)
    top = os.path.commonpath([project, *whole])
    own = {portable(os.path.relpath(p, top)): packed(str(p), c) for p, c in sorted(whole.items())}
    record = {"path": portable(os.path.relpath(main, top)), "files": own}
    return json.dumps(record, indent=1, ensure_ascii=False) + "\n"
