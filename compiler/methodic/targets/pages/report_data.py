"""The outline of a methodology's report, which the page's Print fills with the reader's case."""

import json

from methodic import limits
from methodic.document.naming import Naming
from methodic.document.passages import picture_name
from methodic.document.report.outline import outline
from methodic.document.report.scope import leading
from methodic.document.results import verified
from methodic.lower.program import Program
from methodic.targets.pages.assets import WRITTEN

_MOST_OFFERED = 30
_MOST_STEPS = 300
"""With more, Print gives a summary unless the reader asks for the steps."""


def report_script(program: Program) -> str:
    offered = [*leading(program), *verified(program.rows)][:_MOST_OFFERED]
    naming = Naming(program, program.root.name)
    steps = sum(not (row.is_input or row.side_of) for row in program.rows)
    facts = {
        "offered": [naming.link(row).text for row in offered],
        "scope": "whole" if steps <= _MOST_STEPS else "summary",
        "mostLines": limits.REPORT_LINES,
        "pictures": [picture_name(*own) for prose in program.prose for own in prose.figures],
    }
    # A line for each line of a table, so that a revision changes only a few of them.
    pieces = str(outline(program, offered)).replace("</tr>", "</tr>\0").split("\0")
    return "\n".join(
        [
            f"// {WRITTEN}",
            f"globalThis.methodicReport = {json.dumps(facts)};",
            "globalThis.methodicReport.outline = [",
            *(f"  {_string(own)}," for own in pieces),
            "];",
            "",
        ]
    )


def _string(html: str) -> str:
    """In single quotes, since most of an outline's would be double ones."""
    return "'" + html.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'"
