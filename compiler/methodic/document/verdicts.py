"""How each `verify` came out: its verdict, with its demand, its capacity and their ratio."""

from typing import NamedTuple

from markupsafe import Markup

from methodic.document.naming import Link
from methodic.document.results import governing, shown_ratio
from methodic.document.values import ShownValues
from methodic.model.rows import Row


class DesignCheck(NamedTuple):
    key: str
    row: Link
    verdict: str | Markup
    passes: bool | None
    ratio: str
    sides: list[tuple[str, str]]
    """Each figure after its name. For a list they are those of the member that governs."""


def design_check(row: Row, values: ShownValues) -> DesignCheck:
    assert row.verification
    program, language = values.page.program, values.page.language
    check = governing(row, values.values)
    ratio, sides = language.number(shown_ratio(check.ratio)), []
    if check.demand is not None and check.capacity is not None:
        sides = [("Governing line", str(check.member))] * (check.member is not None) + [
            ("Demand", values.text(program.row[row.verification.demand], check.demand)),
            ("Capacity", values.text(program.row[row.verification.capacity], check.capacity)),
        ]
        sides += [("Ratio", ratio)] * bool(ratio)
    verdict = values.of(row) or "—"
    return DesignCheck(row.key, values.page.link(row), verdict, check.passes, ratio, sides)


def summary_of_checks(checks: list[DesignCheck], values: ShownValues) -> str:
    say, verdicts = values.page.language.say, [check.passes for check in checks]
    if False in verdicts:
        return say("Checks that fail: {} of {}", verdicts.count(False), len(checks))
    return say("Checks that pass: {} of {}", verdicts.count(True), len(checks))
