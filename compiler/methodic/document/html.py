"""Lays a table out as HTML, for a notebook. It has no script, and loads nothing."""

import re
from collections.abc import Iterable, Iterator
from html import escape

from methodic.diagnostics.render import printable
from methodic.document.text import Paragraph, Printout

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
.methodic .failing > * { background: rgba(224, 49, 49, .2); font-weight: bold }
.methodic table th { white-space: pre-line; vertical-align: bottom }
.methodic table + :is(p, table) { margin-top: 1em }
.methodic p { margin: 0; padding: .3em .7em; max-width: 50em; white-space: pre-wrap }
.methodic .title { font-weight: bold }
</style>"""


def as_html(printout: Printout, notes: Iterable[str]) -> str:
    """The notes come before the table, where a long table cannot hide them."""
    # Without the last two classes, Jupyter sets the text between two dollar signs as mathematics.
    html = ['<div class="methodic tex2jax_ignore mathjax_ignore">', _STYLE, *_title(printout)]
    html += [_element("p", note, warning=not note.startswith("note")) for note in notes]
    html += _table(printout)
    for each in printout.following:
        html += [*_title(each), *_table(each)]
    return "".join([*html, "</div>"])


def _title(printout: Printout) -> list[str]:
    return [
        _element("p", line, title=not at) for at, line in enumerate(printout.title.splitlines())
    ]


def _table(printout: Printout) -> Iterator[str]:
    _, lines, right, inputs, warned, failing, _ = printout
    if not lines:
        return
    yield "<table>"
    for at, line in enumerate(lines):
        yield f"<tr{_classes(input=at in inputs, warning=at in warned, failing=at in failing)}>"
        if isinstance(line, Paragraph):
            yield f'<td colspan="{len(lines[0])}">{_prose(line)}</td>'
        elif isinstance(line, str):
            yield f'<th colspan="{len(lines[0])}">{escape(printable(line))}</th>'
        elif at:
            yield from (_element("td", own, right=place in right) for place, own in enumerate(line))
        else:
            texts = ("\n".join(map(printable, own.split("\n"))) for own in line)
            cells = enumerate(map(escape, texts))
            yield from (f"<th{_classes(right=place in right)}>{own}</th>" for place, own in cells)
        yield "</tr>"
    yield "</table>" + _element("p", "Inputs are shaded.") * bool(inputs)


def _prose(text: str) -> str:
    """Everything is escaped first, and only bold type and code then become markup."""
    html = []
    for paragraph in re.split(r"\n\s*\n", text):
        lines = re.split(r"\n(?=\s*(?:[-*+]|\d+\.) |\|)", paragraph)
        own = "\n".join(escape(printable(line)) for line in lines)
        own = re.sub(r"`([^`]+)`|\*\*([^*`]+)\*\*", _emphasis, own)
        html.append(f"<p>{own}</p>")
    return "".join(html)


def _emphasis(mark: re.Match[str]) -> str:
    return f"<code>{mark[1]}</code>" if mark[1] else f"<b>{mark[2]}</b>"


def _element(tag: str, text: str, **classes: bool) -> str:
    return f"<{tag}{_classes(**classes)}>{escape(printable(text))}</{tag}>"


def _classes(**applies: bool) -> str:
    names = " ".join(filter(applies.get, applies))
    return f' class="{names}"' if names else ""
