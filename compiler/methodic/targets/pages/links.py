"""The addresses of pages, rows and tables in the site, and the links to them."""

from urllib.parse import urlencode

from methodic.document.naming import Link as Link
from methodic.document.naming import Naming
from methodic.document.naming import anchor_of as anchor_of
from methodic.lower.program import Program
from methodic.model.rows import Row

METHODOLOGIES = "methodologies"
ASSETS = "assets/methodic"
EDITOR = "editor"
MODEL = "model.js"
"""Beside each page: the JavaScript module, as a classic script."""
# No part can have this name, since a name has no hyphen.
CHANGES = "what-changed"


def folder_of(name: str) -> str:
    return f"{METHODOLOGIES}/{name}"


def page_of(program: Program, part: str) -> str:
    """The name of a part's page, without its suffix."""
    if part == program.root.name:
        return "index"
    # MkDocs makes a folder's front page of either.
    return f"{part}-sheet" if part.casefold() in ("index", "readme") else part


class Page(Naming):
    """The page of one part, from which rows and tables are named and linked."""

    def to_editor(self) -> str:
        sheet = {} if self.is_summary else {"sheet": page_of(self.program, self.part)}
        return f"../../{EDITOR}/index.html?{urlencode({'method': self.program.name} | sheet)}"

    def to_row(self, row: Row) -> str:
        return f"{self.to_part(row.part)}#{anchor_of(row)}"

    def to_table(self, name: str) -> str:
        return f"{self.to_part(self.home_of_table(name))}#table-{name}"

    def to_part(self, part: str) -> str:
        return "" if part == self.part else f"{page_of(self.program, part)}.html"
