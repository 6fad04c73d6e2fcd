# Written by `methodic build`. Do not edit.
"""Joins the generated pages to a MkDocs site, and makes the site work without a server."""

import json
import re
from html import escape, unescape
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import event_priority
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

_CONTENTS = Path(__file__).with_name("methodic_contents.json")
_MODULES = Path(__file__).parents[1] / "generated" / "javascript"
_EXPORTS = re.compile(r"^export (\{.*\});$", re.MULTILINE)
_WORKER = "assets/methodic/search-worker.js"
_SEARCH = "assets/methodic/search.js"
_ROW = re.compile(
    r'<tr id="(row-[^"]+)"[^>]*><th scope="row">(.*?)</th>'
    r'<td(?: data-written="([^"]*)")?>([^<]*).*?<td>(.*?)</td>'
)
_PART = re.compile(r'<nav class="sheets".*?<div id="case" data-part="([^"]+)"', re.DOTALL)

# The theme leaves its search dialog without a name.
_UNNAMED_DIALOG = 'data-md-component="search" role="dialog"'

_rows_to_index: list[dict[str, Any]] = []


def on_config(config: MkDocsConfig) -> None:
    config.use_directory_urls = False
    config.extra_css.insert(0, "assets/methodic/pages.css")
    config.extra["polyfills"] = [*config.extra.get("polyfills", []), _WORKER, _SEARCH]
    config.watch.append(str(_CONTENTS))
    _rows_to_index.clear()


def on_files(files: Files, config: MkDocsConfig) -> None:
    # The methodologies follow the front page. Without a `nav`, any other pages follow them.
    paths = [file.src_uri for file in files.documentation_pages()]
    own = [path for path in paths if path != "index.md" and not path.startswith("methodologies/")]
    nav = config.nav or [{"Home": "index.md"}, *own]
    config.nav = [nav[0], *_contents()["navigation"], *nav[1:]]

    for name, path in _contents()["models"].items():
        files.append(File.generated(config, path, content=_as_script(name)))

    # The theme's search worker as a string, for search.js.
    workers = (file for file in files if re.search(r"/workers/search\..*\.js$", file.src_uri))
    source = json.dumps("".join(worker.content_string for worker in workers))
    files.append(File.generated(config, _WORKER, content=f"const searchWorkerSource = {source};"))


def on_page_content(html: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    """Make each row a search result of its own, and fill in what only the whole site knows."""
    part = _PART.search(html)
    prefixes = ["", f"{part[1]}."] if part else [""]
    for cells in _ROW.findall(html):
        anchor, label, written, shown, unit = (escape(unescape(own), quote=False) for own in cells)
        designation = written or shown
        _rows_to_index.append(
            {
                "location": f"{page.url}#{anchor}",
                "title": f"{label} ({designation})" if designation else label,
                "text": " ".join([anchor.removeprefix("row-"), f"[{unit}]" if unit else ""]),
                "tags": [prefix + designation for prefix in prefixes if designation],
            }
        )
    description = f"<p>{escape(config.site_description)}</p>" if config.site_description else ""
    # A page is built from its own spec, which knows nothing of a later edition.
    revision = _contents()["revisions"].get(page.url.rpartition("/")[0], "")
    html = html.replace("<!-- revised_by -->", revision)
    return html.replace("<!-- site_description -->", description)


def on_post_page(output: str, page: Page, config: MkDocsConfig) -> str:
    if language := page.meta.get("lang"):
        output = re.sub(r'<html lang="[^"]*"', f'<html lang="{language}"', output, count=1)
    return output.replace(_UNNAMED_DIALOG, f'{_UNNAMED_DIALOG} aria-label="Search"')


@event_priority(-50)
def on_post_build(config: MkDocsConfig) -> None:
    """The theme reads its index from a script where it cannot fetch it."""
    path = Path(config.site_dir, "search", "search_index.json")
    if path.is_file():
        index = json.loads(path.read_text(encoding="utf-8"))
        index["docs"] += _rows_to_index
        path.write_text(json.dumps(index), encoding="utf-8")
        path.with_suffix(".js").write_text(f"var __index = {json.dumps(index)}", encoding="utf-8")


def _as_script(name: str) -> str:
    """A methodology's module for a page opened from a file, where browsers refuse to import."""
    try:
        module = (_MODULES / f"{name}.mjs").read_text(encoding="utf-8")
    except OSError as error:
        raise PluginError(f"{error.filename} cannot be read. Run `methodic build`.") from None
    before, exports, after = _EXPORTS.split(module, maxsplit=1)
    published = f"(globalThis.methodic ??= Object.create(null))[{json.dumps(name)}] = {exports};"
    return f'{before}(function () {{\n"use strict";{after}{published}\n}})();\n'


def _contents() -> Any:
    return json.loads(_CONTENTS.read_text(encoding="utf-8"))


# methodic checksum 8857ca8003e84694
