"""What joins methodologies into a site: the front page, the navigation and the search."""

import json
import re
from collections.abc import Mapping
from pathlib import PurePath
from typing import Any

from methodic.document.display import unit_text
from methodic.document.markup import as_text
from methodic.lower.program import Program
from methodic.targets.pages import assets
from methodic.targets.pages.check_results import Agreement, agreement_of
from methodic.targets.pages.links import ASSETS, CHANGES, MODEL, Page, anchor_of, folder_of, page_of
from methodic.targets.pages.markup import filled
from methodic.targets.pages.settings import HOOK, Navigation, Settings

Summary = dict[str, Any]

_MOST_RESULTS = 4
_ROWS = "rows.js"
_ANCHOR = re.compile(r' id="(row-[^"]+)"')
_REVISED_BY = re.compile(rb"^<!-- revised_by -->[^\r\n]*", re.MULTILINE)


def summary_of(program: Program, older: Program | None) -> Summary:
    """As plain JSON, since a later build of another methodology reads it back."""
    root = program.root
    pages = [[part.title, page_of(program, part.name)] for part in program.parts]
    pages[0][0] = "Summary" if len(pages) > 1 else "Worksheet"
    return {
        "title": root.title,
        "source": root.source,
        "dollars": "chosen by the user" if program.rows_called(root.dollars) else root.dollars,
        "currency": program.units.currency,
        "results": _results(program),
        "agreement": agreement_of(program)._asdict(),
        "pages": pages + [["What changed", CHANGES]] * bool(older),
        "is_in_gallery": PurePath(root.span.source.path).parent.name == "gallery",
        "revises": older.name if older else "",
    }


def own_scripts(program: Program, pages: Mapping[str, str], module: str) -> dict[str, str]:
    """What stands beside a methodology's pages: its module, and its rows for the search."""
    sheets = []
    for part in program.parts:
        page, name = Page(program, part.name), page_of(program, part.name)
        anchors = set(_ANCHOR.findall(pages[f"{name}.md"]))
        own = (row for row in program.rows if row.part == part.name and not row.side_of)
        rows = ",\n".join(
            json.dumps([row.name, row.label, row.designation, page.section_naming(row)])
            for row in own
            if anchor_of(row) in anchors
        )
        title = program.root.title + ("" if page.is_summary else f" › {part.title}")
        about = json.dumps([f"{folder_of(program.name)}/{name}.html", title, part.name])
        sheets.append(f"methodicSearch.addRows({about}, [\n{rows}\n]);\n")
    return {
        MODEL: assets.model_script(program.name, module),
        _ROWS: f"// {assets.WRITTEN}\n{''.join(sheets)}",
    }


def shared_files(summaries: Mapping[str, Summary], settings: Settings) -> dict[str, str]:
    """By their paths under the site's folder."""
    groups = _groups(summaries)
    front = filled(
        "front.md",
        title=settings.value("site_name") or "Engineering methodologies",
        description=settings.value("site_description"),
        introduction=settings.value("extra", "introduction"),
        methodologies=groups["Methodologies"],
        gallery=groups["Gallery"],
        changes=CHANGES,
    )
    rows = " ".join(f"{folder_of(name)}/{_ROWS}" for name in summaries)
    box = assets.asset("search.html").replace("ROWS", rows)
    files = {"docs/index.md": front, "overrides/partials/search.html": box}
    if settings.needs_hook:
        listed = f"_NAVIGATION = {json.dumps(navigation(summaries), indent=4)}"
        hook = assets.asset("mkdocs_hook.py").replace("_NAVIGATION: list[object] = []", listed)
        files[HOOK] = f"# {assets.WRITTEN}\n{hook}"
    return files | {f"docs/{ASSETS}/{name}": text for name, text in assets.shared().items()}


def navigation(summaries: Mapping[str, Summary]) -> Navigation:
    return [
        {title: [{str(as_text(each["title"])): _pages(each)} for each in members]}
        for title, members in _groups(summaries).items()
        if members
    ]


def with_revision(name: str, page: bytes, summaries: Mapping[str, Summary]) -> bytes:
    """Name the later edition on a page, whose own spec knows nothing of one."""
    later = [each for each in _listed(summaries) if each["revises"] == name]
    note = "".join(filled("revised.html", newer=each, changes=CHANGES).strip() for each in later)
    return _REVISED_BY.sub(lambda _: f"<!-- revised_by -->{note}".encode(), page)


def _results(program: Program) -> list[dict[str, str]]:
    """Its headlines and checks; or if it has neither, the last rows that no other row uses."""
    computed = [row for row in program.rows if not (row.is_input or row.side_of or row.is_list)]
    leading = [row for row in computed if row.is_headline or row.verification]
    used = {key for row in program.rows for key in row.uses}
    final = [row for row in computed if row.key not in used and row.part == program.root.name]
    leading.sort(key=lambda row: (row.part != program.root.name, not row.is_headline))
    page = Page(program, "")
    return [
        {
            "label": ": ".join(filter(None, (page.section_naming(row), row.label))),
            "unit": "" if row.verification else unit_text(row),
            "address": page.to_row(row),
        }
        for row in leading[:_MOST_RESULTS] or final[-_MOST_RESULTS:]
    ]


def _listed(summaries: Mapping[str, Summary]) -> list[Summary]:
    return [
        # An earlier version wrote neither of these.
        {"results": [], "currency": "$"}
        | summary
        | {"folder": folder_of(name), "agreement": Agreement(**summary["agreement"])}
        for name, summary in sorted(summaries.items())
    ]


def _groups(summaries: Mapping[str, Summary]) -> dict[str, list[Summary]]:
    listed = _listed(summaries)
    gallery = [each for each in listed if each.get("is_in_gallery")]
    return {"Methodologies": [each for each in listed if each not in gallery], "Gallery": gallery}


def _pages(summary: Summary) -> str | Navigation:
    paths = [(title, f"{summary['folder']}/{page}.md") for title, page in summary["pages"]]
    return paths[0][1] if len(paths) == 1 else [{str(as_text(t)): path} for t, path in paths]
