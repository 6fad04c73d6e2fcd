"""Lays a worksheet out as HTML, for a notebook. It has no script, and loads nothing."""

from html import escape

from methodic.diagnostics.render import printable
from methodic.document.worksheet import HEADINGS, FilledRow, FilledSheet

# Text keeps the notebook's own colour and every tint is translucent, so any theme suits it.
_STYLE = """\
.methodic table { border-collapse: collapse; table-layout: auto; margin: 0; color: inherit }
.methodic caption { caption-side: top; text-align: left; font-weight: bold; color: inherit }
.methodic table tr { background: none !important }
.methodic table :is(th, td) { text-align: left; padding: .2em .7em; border: 0 }
.methodic table :is(th, td) { border-bottom: 1px solid rgba(128, 128, 128, .3) }
.methodic table th[colspan] { padding-top: .9em }
.methodic table tr > :nth-child(4) { text-align: right; font-variant-numeric: tabular-nums }
.methodic .input { background: rgba(255, 200, 0, .2) }
.methodic .warning { box-shadow: inset 4px 0 #e67700 }
.methodic p { margin: .5em 0; padding: .2em .7em; max-width: 50em }
"""


def worksheet(sheet: FilledSheet, footnote: str) -> str:
    # Without the last two classes, Jupyter sets the text between two dollar signs as mathematics.
    lines = ['<div class="methodic tex2jax_ignore mathjax_ignore">', f"<style>\n{_STYLE}</style>"]
    lines += [_element("p", f"Warning: {warning}", "warning") for warning in sheet.warnings]
    lines += ["<table>", _element("caption", sheet.title)]
    lines.append(f"<thead><tr>{''.join(_element('th', each) for each in HEADINGS)}</tr></thead>")
    for _, title, members in sheet.sections:
        heading = [f'<tr><th colspan="{len(HEADINGS)}">{_text(title)}</th></tr>'] if title else []
        lines += ["<tbody>", *heading, *map(_row, members), "</tbody>"]
    lines += ["</table>", _element("p", f"Inputs are shaded. {footnote}".strip()), "</div>"]
    return "\n".join(lines)


def _row(line: FilledRow) -> str:
    cells = (
        _element("td", line.row.label, "warning" if line.warnings else ""),
        _element("td", line.designation),
        _element("td", line.unit),
        _element("td", line.value, "input" if line.row.is_input else ""),
    )
    return f"<tr>{''.join(cells)}</tr>"


def _element(tag: str, text: str, style: str = "") -> str:
    attribute = f' class="{style}"' if style else ""
    return f"<{tag}{attribute}>{_text(text)}</{tag}>"


def _text(text: str) -> str:
    return escape(printable(text))
