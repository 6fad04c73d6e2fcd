"""One sheet of a draft's page: its content as HTML, with the scripts and pictures beside it."""

import base64
import mimetypes
import re

from methodic.driver import Compilation
from methodic.project.editing.drafts import portable
from methodic.project.editing.records import Record
from methodic.targets.javascript import render as javascript
from methodic.targets.pages import render as pages
from methodic.targets.pages.assets import model_script
from methodic.targets.pages.links import MODEL, anchor_of, page_of

# A page's Markdown is a header, headings and blocks of HTML. A full converter would be slow.
_HEADER = re.compile(r"\A---\n.*?^---\n", re.DOTALL | re.MULTILINE)
_HEADING = re.compile(r"^(#+) (.*) \{ #(\S+) \}$", re.MULTILINE)
_SCRIPT = re.compile(r'^<script src="([^"]+)"[^>]*></script>\n', re.MULTILINE)


def live_page(compilation: Compilation, sheet: str) -> Record:
    """`sheet` is the name of a page, like `index`. One that no longer exists gives the summary."""
    program = compilation.program
    assert program is not None
    parts = {page_of(program, part.name): part.name for part in program.parts}
    sheet = sheet if sheet in parts else "index"
    files = pages.render(compilation, pages.Downloads(), only=parts[sheet])
    text = _HEADER.sub("", files.pop(f"{sheet}.md"))
    files[MODEL] = model_script(program.name, javascript.render(program)[f"{program.name}.mjs"])
    return {
        "name": program.name,
        "title": program.root.title,
        "language": program.root.language or "en",
        "sheet": sheet,
        "sheets": list(parts),
        "html": _HEADING.sub(_heading, _SCRIPT.sub("", text)),
        "scripts": _SCRIPT.findall(text),
        "files": files,
        "pictures": {name: _address(name, own) for name, own in pages.pictures(program).items()},
        "rows": {
            anchor_of(row): {
                "key": row.key,
                "path": portable(row.span.source.path),
                "line": row.span.line,
            }
            for row in reversed(program.rows)
            if row.part == parts[sheet] and not row.side_of
        },
    }


def _heading(found: re.Match[str]) -> str:
    level = len(found[1])
    return f'<h{level} id="{found[3]}">{found[2]}</h{level}>'


def _address(name: str, content: bytes) -> str:
    return f"data:{mimetypes.guess_type(name)[0]};base64,{base64.b64encode(content).decode()}"
