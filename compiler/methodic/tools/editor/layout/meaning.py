"""What a file says, apart from how it is laid out."""

import re

from methodic.diagnostics import Source, Span
from methodic.syntax import tree
from methodic.tools.editor.layout.spacing import unit_text
from methodic.tools.editor.layout.tables import cell_texts
from methodic.tools.editor.walking import parts, walk

_UNIT = re.compile(r"(?<=\[)[^\]]*(?=\]$)")


def meaning(file: tree.File) -> list[object]:
    """Equal for two files exactly if their trees are equal but for their spans."""
    tables = [node for node in file.statements if isinstance(node, tree.Table)]
    cells = {
        id(cell): _UNIT.sub(lambda unit: unit_text(unit[0]), text)
        for table in tables
        for line, texts in zip(table.lines, cell_texts(table), strict=True)
        for cell, text in zip(line, texts, strict=True)
    }
    nodes = (node for node in walk(file) if not isinstance(node, Span | Source))
    return [cells[id(node)] if id(node) in cells else _own(node) for node in nodes]


def _own(node: object) -> object:
    if isinstance(node, tree.Word):
        mark = node.span.text[:1]
        return unit_text(node.text) if mark == "[" else (node.text, mark.isalnum())
    return (type(node), len(inner)) if (inner := parts(node)) else node
