"""Lays a table out as HTML, for a notebook. It has no script, and loads nothing."""

from collections.abc import Iterable
from html import escape

from methodic.diagnostics.render import printable
from methodic.document.text import Printout

# Text keeps the notebook's own colour and every tint is translucent, so any theme suits it.
_STYLE = """<style>
.methodic table { border-collapse: collapse; table-layout: auto; margin: 0; color: inherit }
.methodic table tr { background: none !important }
.methodic table :is(th, td) { text-align: left; padding: .2em .7em; border: 0 }
.methodic table :is(th, td) { border-bottom: 1px solid rgba(128, 128, 128, .3) }
.methodic table [colspan] { padding-top: .9em }
.methodic table tr .right { text-align: right; font-variant-numeric: tabular-nums }
.methodic .input .right { background: rgba(255, 200, 0, .2) }
.methodic :is(p.warning, .warning > :first-child) { box-shadow: inset 4px 0 #e67700 }
.methodic p { margin: 0; padding: .3em .7em; max-width: 50em; white-space: pre-wrap }
.methodic .title { font-weight: bold }
</style>"""


def as_html(printout: Printout, notes: Iterable[str]) -> str:
    """The notes come before the table, where a long table cannot hide them."""
    title, lines, right, inputs, warned = printout
    # Without the last two classes, Jupyter sets the text between two dollar signs as mathematics.
    html = ['<div class="methodic tex2jax_ignore mathjax_ignore">', _STYLE]
    html += [_element("p", line, title=at == 0) for at, line in enumerate(title.splitlines())]
    html += [_element("p", note, warning=not note.startswith("note")) for note in notes]
    html.append("<table>")
    for at, line in enumerate(lines):
        html.append(f"<tr{_classes(input=at in inputs, warning=at in warned)}>")
        if isinstance(line, str):
            html.append(f'<th colspan="{len(lines[0])}">{escape(printable(line))}</th>')
        else:
            tag = "td" if at else "th"
            html += (_element(tag, cell, right=place in right) for place, cell in enumerate(line))
        html.append("</tr>")
    legend = _element("p", "Inputs are shaded.") if inputs else ""
    return "".join([*html, "</table>", legend, "</div>"])


def _element(tag: str, text: str, **classes: bool) -> str:
    return f"<{tag}{_classes(**classes)}>{escape(printable(text))}</{tag}>"


def _classes(**applies: bool) -> str:
    names = " ".join(filter(applies.get, applies))
    return f' class="{names}"' if names else ""
