"""What a site's methodologies share: the front page, the navigation, the script and the styles."""

import json
from collections.abc import Mapping
from pathlib import PurePath
from typing import Any

from methodic.document.markup import as_text
from methodic.lower.program import Program
from methodic.targets.pages import assets
from methodic.targets.pages.check_results import Agreement, agreement_of
from methodic.targets.pages.links import ASSETS, CHANGES, MODEL, folder_of, page_of
from methodic.targets.pages.markup import filled

Summary = dict[str, Any]


def summary_of(program: Program, older: Program | None) -> Summary:
    """As plain JSON, since a later build of another methodology reads it back."""
    root = program.root
    pages = [[part.title, page_of(program, part.name)] for part in program.parts]
    pages[0][0] = "Summary" if len(pages) > 1 else "Worksheet"
    return {
        "title": root.title,
        "source": root.source,
        "dollars": "Chosen by the user" if program.rows_called(root.dollars) else root.dollars,
        "agreement": agreement_of(program)._asdict(),
        "pages": pages + [["What changed", CHANGES]] * bool(older),
        "is_in_gallery": PurePath(root.span.source.path).parent.name == "gallery",
        "revises": older.name if older else "",
    }


def shared_files(summaries: Mapping[str, Summary]) -> dict[str, str]:
    """By their paths under the site's folder."""
    listed: list[Summary] = [
        summary | {"folder": folder_of(name), "agreement": Agreement(**summary["agreement"])}
        for name, summary in summaries.items()
    ]
    gallery = [each for each in listed if each.get("is_in_gallery")]
    groups = {"Methodologies": [each for each in listed if each not in gallery], "Gallery": gallery}
    navigation = [
        {title: [{str(as_text(each["title"])): _pages(each)} for each in members]}
        for title, members in groups.items()
        if members
    ]
    revisions = {
        folder_of(each["revises"]): filled("revised.html", newer=each, changes=CHANGES).strip()
        for each in listed
        if each["revises"]
    }
    models = {name: f"{folder_of(name)}/{MODEL}" for name in summaries}
    contents = {"navigation": navigation, "revisions": revisions, "models": models}
    return {
        "docs/index.md": filled(
            "front.md", methodologies=groups["Methodologies"], gallery=gallery, changes=CHANGES
        ),
        f"docs/{ASSETS}/calculator.js": assets.script(),
        f"docs/{ASSETS}/search.js": assets.search(),
        f"docs/{ASSETS}/pages.css": assets.styles(),
        "methodic_hook.py": assets.hook(),
        "methodic_contents.json": json.dumps(contents, indent=1) + "\n",
    }


def seeds() -> dict[str, str]:
    return {"mkdocs.yml": assets.asset("mkdocs.yml")}


def _pages(summary: Summary) -> str | list[dict[str, str]]:
    paths = [(title, f"{summary['folder']}/{page}.md") for title, page in summary["pages"]]
    return paths[0][1] if len(paths) == 1 else [{str(as_text(t)): path} for t, path in paths]
