"""The lists over one set, as a report's table with a gap for its lines."""

from collections.abc import Sequence

from markupsafe import Markup

from methodic import limits
from methodic.document.language import Language
from methodic.document.markup import phrase
from methodic.document.member_tables import MemberHeading, MemberTable
from methodic.document.report.elements import tag
from methodic.document.report.scope import Scopes
from methodic.document.symbols import typeset_unit

_MOST_COLUMNS = 7
"""A wider table of members is split, and each piece has the members' numbers."""


def member_listing(members: MemberTable, scopes: Scopes, language: Language) -> Markup:
    def scope(headings: Sequence[MemberHeading]) -> str:
        keys = (own.source.split()[1] for own in headings)
        return scopes.of(keys, in_summary=members.is_input)

    def heading(own: MemberHeading) -> Markup:
        unit = tag("small", " ", typeset_unit(own.unit)) if own.unit else ""
        kind, when = "figure" * own.is_figure, scope([own])
        return tag("th", own.label, unit, kind=kind, when=when, source=own.source)

    count = 1 + (not members.is_input and members.headings[1].source.startswith("cell"))
    names, others = members.headings[:count], members.headings[count:]
    pieces = -(-len(others) // (_MOST_COLUMNS + 1 - count))
    size = -(-len(others) // pieces)
    tables = (
        tag(
            "table",
            tag("thead", tag("tr", *map(heading, names + others[at : at + size]))),
            tag("tbody", slot="lines"),
            kind="listing",
            when=scope(others[at : at + size]),
        )
        for at in range(0, len(others), size)
    )
    most = language.count(limits.REPORT_LINES)
    length = tag("span", slot="length", key=members.key)
    cut = phrase(language, "These are the first {} lines of {}.", most, length)
    return tag(
        "div",
        tag("p", members.title, kind="caption"),
        *tables,
        tag("p", cut, kind="caution", when=f"long:{members.key}"),
        when=f"{scope(others)},has:{members.key}",
    )
