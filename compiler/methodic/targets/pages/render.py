"""A methodology's pages, one for each sheet, by their names in its folder of the site."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from markupsafe import Markup

from methodic.document.display import row_digits
from methodic.document.errata import errata_of, remarks_of
from methodic.document.lookup_tables import lookups_of
from methodic.document.passages import picture_name, typeset_prose
from methodic.document.values import ShownValues
from methodic.document.verdicts import design_check, summary_of_checks
from methodic.evaluate.calculator import Refusal
from methodic.formula.nodes import Ref, rows_used
from methodic.lower.program import Program
from methodic.model.rows import Part, Prose, Row
from methodic.targets.pages.calculations import mirrors_report
from methodic.targets.pages.check_results import agreement_of, check_results_of
from methodic.targets.pages.links import ASSETS, CHANGES, MODEL, Link, Page, page_of
from methodic.targets.pages.markup import filled
from methodic.targets.pages.report_data import report_script
from methodic.targets.pages.script_data import equations_script, facts_script, has_chart
from methodic.targets.pages.worked_examples import ShownCase, WorkedTables

if TYPE_CHECKING:
    from methodic.driver import Compilation

_FACTS, _REPORT = "facts.js", "report.js"


class Downloads(NamedTuple):
    """What stands beside a methodology's pages."""

    workbook: str = ""
    """The name of its file."""
    why_no_workbook: str = ""


class Headline(NamedTuple):
    row: Link
    designation: str
    value: Markup


def render(compilation: Compilation, downloads: Downloads, only: str = "") -> dict[str, str]:
    """The pages of every part, or of `only` that one."""
    program, older = compilation.program, compilation.older
    assert program is not None
    first, *others = _cases(compilation)
    digits, used = row_digits(program), frozenset(_used(program))
    is_mirror = mirrors_report(program)
    files = {_FACTS: facts_script(program, digits, [first, *others])}
    # A preview of one sheet is drawn at every keystroke, and is not for signing.
    report = {} if only else {_REPORT: report_script(program)}
    for part in (own for own in program.parts if only in ("", own.name)):
        page = Page(program, part.name)
        tables = WorkedTables(page, digits, used, is_mirror)
        further = [tables.further(case, first) for case in others]
        values = ShownValues(page, digits, first.values)
        written = [prose for prose in program.prose if prose.part == part.name]
        prose = typeset_prose(written, values.quote)
        passages = list(zip(written, prose.passages, strict=True))
        opening = [passages.pop(0)[1]] if written and _opens_page(written[0], page) else []
        covered = [row for row in program.rows if page.covers(row.part)]
        verified = [design_check(row, values) for row in covered if row.verification]
        cells = tables.calculations.items()
        if opened := {key: own.equation for key, own in cells if own.formula and own.equation}:
            files[f"{page_of(program, part.name)}.equations.js"] = equations_script(opened)
        files[f"{page_of(program, part.name)}.md"] = filled(
            "sheet.md",
            page.language,
            part=part,
            methodology=None if page.is_summary else Link(program.root.title, "index.html"),
            source=part.source or program.root.source,
            version=program.version,
            dollars=_dollars(part, page),
            is_dollars=program.units.currency == "$",
            sheets=[Link(p.title, page.to_part(p.name)) for p in program.parts],
            agreement=agreement_of(program, compilation.outcomes) if page.is_summary else None,
            downloads=downloads,
            editor=page.to_editor(),
            changes=Link(older.root.title, f"{CHANGES}.html") if older else None,
            # Every check stands in the summary beside them.
            headlines=[
                _headline(row, page, values)
                for row in sorted(covered, key=lambda own: own.part != part.name)
                if row.is_headline and not row.verification
            ],
            verified=verified,
            verdict=summary_of_checks(verified, values),
            is_mirror=is_mirror,
            lang=page.language.code,
            opening=opening,
            references=prose.references,
            first=tables.whole(first, passages),
            has_chart=has_chart(program, part.name, first),
            further=[worked for worked in further if worked.groups],
            lookups=lookups_of(page),
            notes=[remark.text for remark in part.remarks if remark.kind == "note"],
            assumptions=remarks_of(page, "assumed"),
            errata=errata_of(page),
            checks=check_results_of(compilation, page),
            scripts=[MODEL, _FACTS, f"../../{ASSETS}/calculator.js", *report],
        )
    return files | report


def pictures(program: Program) -> dict[str, bytes]:
    """The pictures that its prose shows, by their names beside its pages."""
    shown = (picture for prose in program.prose for picture in prose.figures)
    return {picture_name(path, content): content for path, content in shown}


def _cases(compilation: Compilation) -> list[ShownCase]:
    """The examples; or without any, the defaults and whatever they are enough to compute."""
    cases = [
        ShownCase(outcome.example, outcome.filled.values, outcome.filled.warnings)
        for outcome in compilation.outcomes
        if outcome.filled
    ]
    if cases:
        return cases
    calculator = compilation.calculator
    assert calculator is not None
    try:
        filled_in = calculator.fill({})
    except Refusal:
        inputs = calculator.program.inputs
        return [
            ShownCase(None, {row.key: row.default for row in inputs if row.default is not None})
        ]
    return [ShownCase(None, filled_in.values, filled_in.warnings)]


def _headline(row: Row, page: Page, values: ShownValues) -> Headline:
    label = ": ".join(filter(None, (page.section_naming(row), row.label)))
    return Headline(Link(label, page.to_row(row)), row.designation, values.quote(Ref(row.key)))


def _opens_page(prose: Prose, page: Page) -> bool:
    """Whether it stands before every row and section, and so belongs above the controls."""
    own = (row.key for row in page.program.rows if row.section == prose.section)
    return not page.program.sections[prose.section].title and prose.before == next(own, "")


def _used(program: Program) -> Iterator[str]:
    for row in program.rows:
        yield from row.uses
        yield from rows_used(*(rule.condition for rule in row.rules))


def _dollars(part: Part, page: Page) -> Link | None:
    """The year, or a link to the input that holds it."""
    if rows := page.program.rows_called(part.dollars):
        return page.link(rows[0])
    return Link(part.dollars, "") if part.dollars else None
