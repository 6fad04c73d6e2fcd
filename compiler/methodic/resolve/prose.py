"""Resolves paragraphs: the rows whose values they quote, and the pictures that they show."""

import re

from methodic import limits
from methodic.diagnostics import Slip
from methodic.formula import nodes as f
from methodic.model.rows import Prose
from methodic.resolve.expansion import Paragraphs
from methodic.resolve.files import Files, read_beside
from methodic.resolve.formulas import Formulas
from methodic.resolve.scopes import Draft
from methodic.syntax import tree

_PICTURE = re.compile(r"(?i)(?![a-z]+:|[/\\]).*\.(png|jpe?g|gif|webp|svg)")


def resolve_prose(own: Paragraphs, drafts: list[Draft], formulas: Formulas, files: Files) -> Prose:
    written, place, section, position = own
    values, figures = [], []
    for mark, name in written.values:
        with formulas.log.attempt(place.origin):
            node = formulas.of_any_kind(name, place.scope)
            is_member = isinstance(node, f.Item) and isinstance(node.index, f.Number)
            if not (isinstance(node, f.Ref) or is_member):
                hint = "Name a row, or one member of a list, like `{income(2)}`."
                raise Slip("wrong-kind", f"`{mark}` is no row's value", name.span, hint=hint)
            values.append((mark, node))
    for figure in written.figures:
        with formulas.log.attempt(place.origin):
            figures.append((figure.text, _picture(figure, files)))
    after = (
        draft for draft in drafts[position:] if draft.section == section and not draft.omitted_at
    )
    before = next((draft.key for draft in after), "")
    return Prose(
        place.file.name, section, before, written.text, tuple(values), tuple(figures), written.span
    )


def _picture(figure: tree.Remark, files: Files) -> bytes:
    if not _PICTURE.fullmatch(figure.text):
        hint = "A page loads nothing from elsewhere. Put a PNG, JPEG or SVG file beside the spec."
        raise Slip(
            "missing-file", f"{figure.text} is no picture of the spec's", figure.span, hint=hint
        )
    _, content = read_beside(files, figure)
    if len(content) > limits.FIGURE_BYTES:
        raise Slip("limit", f"the picture has over {limits.FIGURE_BYTES:,} bytes", figure.span)
    return content
