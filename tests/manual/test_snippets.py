"""Every spec in the manual is compiled, and every diagnostic code has its entry there.

An entry's `text` fence is the snapshot of its message. To rewrite the snapshots after an
intended change, run this file with METHODIC_UPDATE=1.
"""

import ast
import os
import re
from typing import NamedTuple

import pytest

from methodic.diagnostics.render import render
from specimen import ROOT, check

DOCS = ROOT / "site/docs"
PAGES = [page for page in sorted(DOCS.rglob("*.md")) if "methodologies" not in page.parts]
FENCE = re.compile(r'^```(\w+)(?: title="(.*?)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)


class Fence(NamedTuple):
    page: object
    heading: str
    language: str
    title: str
    text: str
    files: dict
    """The files that the fences before it on the page name."""


def fences(page):
    text, files = page.read_text(encoding="utf-8"), {}
    for match in FENCE.finditer(text):
        language, title, body = match.groups("")
        heading = re.findall(r"^#+ (.*)", FENCE.sub("", text[: match.start()]), re.MULTILINE)[-1:]
        yield Fence(page, "".join(heading).strip("`"), language, title, body, dict(files))
        if title.endswith((".method", ".csv")):
            files[os.path.basename(title)] = body


FENCES = [fence for page in [ROOT / "README.md", *PAGES] for fence in fences(page)]
SPECS = [fence for fence in FENCES if fence.language == "method"]
WRONG = [fence for fence in SPECS if fence.title.startswith("Wrong")]
# A part is compiled by the methodology that uses it, further down its page.
RIGHT = [fence for fence in SPECS if fence not in WRONG and not fence.text.startswith("part ")]


def place(fence):
    return f"{fence.page.stem}: {fence.heading}"


@pytest.mark.parametrize("fence", RIGHT, ids=place)
def test_a_spec_in_the_manual_compiles(fence):
    found = check(fence.text, fence.files).diagnostics
    is_entry = fence.title == "Right"
    wrong = [d for d in found if d.severity == "error" or (is_entry and d.code == fence.heading)]
    assert not wrong, "\n".join(map(render, wrong))


@pytest.mark.parametrize("fence", WRONG, ids=place)
def test_a_wrong_spec_gets_the_message_that_the_manual_shows(fence):
    is_whole = fence.title.endswith("whole file")
    found = check(fence.text.encode() if is_whole else fence.text, fence.files).diagnostics
    message = "\n\n".join(map(render, found)) + "\n"
    snapshot = FENCES[FENCES.index(fence) + 1]
    assert found
    assert fence.page.parent.name != "errors" or {d.code for d in found} == {fence.heading}
    if os.environ.get("METHODIC_UPDATE"):
        old = f"{fence.text}```\n\n```text\n{snapshot.text}```"
        text = fence.page.read_text(encoding="utf-8")
        new = f"{fence.text}```\n\n```text\n{message}```"
        fence.page.write_text(text.replace(old, new), encoding="utf-8")
    else:
        assert (snapshot.language, snapshot.text) == ("text", message)


def test_every_code_has_a_wrong_and_a_right_spec():
    codes = set()
    for path in (ROOT / "compiler/methodic").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = getattr(node.func, "id", "") if isinstance(node, ast.Call) else ""
            if name in ("Slip", "Diagnostic", "UnitError", "unclear") and node.args:
                codes |= {n.value for n in ast.walk(node.args[0]) if isinstance(n, ast.Constant)}
    assert len(codes) > 30
    assert codes <= {fence.heading for fence in WRONG}
    assert codes <= {fence.heading for fence in RIGHT if fence.title == "Right"}
