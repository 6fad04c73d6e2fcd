"""What `check` found: printed values reproduced, claims, coverage and empirical rows."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from markupsafe import Markup

from methodic.document.errata import Annotation
from methodic.evaluate.examples import Outcome
from methodic.formula.nodes import Ref
from methodic.lower.program import Program
from methodic.proofs.results import Coverage, CoverageCount, Unexercised, Verdict
from methodic.targets.pages.links import Link, Page
from methodic.targets.pages.typesetting import Typesetter

if TYPE_CHECKING:
    from methodic.driver import Compilation


class Agreement(NamedTuple):
    """Counts of the results that a report's examples print."""

    printed: int
    reproduced: int
    misprinted: int
    unexplained: int
    misread: int = 0
    """Errors of the scan, and not of the report. Summaries from older builds have no count."""


class ClaimLine(NamedTuple):
    statement: Markup
    reason: str
    verdict: str
    detail: str
    known_oddity: str
    """Why the spec expects the claim to be false."""


class CoverageLine(NamedTuple):
    """How much of one kind of thing the examples exercise."""

    what: str
    exercised: int
    total: int
    missed: list[Annotation]


class CheckResults(NamedTuple):
    rows: int
    empirical: list[Link]
    unchecked: list[Annotation]
    claims: list[ClaimLine]
    coverage_lines: list[CoverageLine]


def agreement_of(program: Program, outcomes: Iterable[Outcome] = ()) -> Agreement:
    """In a build every value that has no erratum agrees. In a draft, `outcomes` say which do."""
    failing = {
        id(entry)
        for own in outcomes
        for entry in (own.differing if own.filled else own.example.printed)
    }
    entries = (entry for example in program.examples for entry in example.printed)
    kinds = [e.erratum.kind if e.erratum else "failing" * (id(e) in failing) for e in entries]
    return Agreement(len(kinds), *map(kinds.count, ("", "misprinted", "unexplained", "misread")))


def check_results_of(compilation: Compilation, page: Page) -> CheckResults:
    rows = [row for row in page.program.rows if page.covers(row.part) and not row.side_of]
    coverage = compilation.coverage if page.is_summary else None
    return CheckResults(
        len(rows),
        [page.link(row) for row in rows if row.empirical is not None],
        [Annotation(page.link(row), row.unchecked) for row in rows if row.unchecked is not None],
        [_claim_line(v, page) for v in compilation.verdicts if page.covers(v.claim.part)],
        _coverage_lines(coverage, page) if coverage else [],
    )


def _claim_line(verdict: Verdict, page: Page) -> ClaimLine:
    claim, typesetter = verdict.claim, Typesetter(page)
    statement = typesetter(claim.subject)
    if claim.trend and claim.along:
        words = "{} rises with {}" if claim.trend == "rises" else "{} falls with {}"
        statement = typesetter.phrase(words, statement, typesetter(Ref(claim.along)))
    if claim.when:
        statement = typesetter.phrase("{}, when {}", statement, typesetter(claim.when))
    known_oddity = claim.refuted if verdict.status == "refuted" else ""
    return ClaimLine(Markup(statement), claim.reason, verdict.status, verdict.detail, known_oddity)


def _coverage_lines(coverage: Coverage, page: Page) -> list[CoverageLine]:
    program = page.program

    def row(key: str) -> Link:
        return page.link(program.row[key])

    def table(name: str) -> Link:
        return Link(program.table[name].title or name, page.to_table(name))

    def unvaried(missed: Unexercised) -> Annotation:
        why = missed.text.removeprefix(program.row[missed.owner].title)
        return Annotation(row(missed.owner), f"it {why.strip()}")

    def line(what: str, tally: CoverageCount, missed: list[Annotation]) -> CoverageLine:
        return CoverageLine(what, tally.exercised, tally.total, missed)

    branches, entries, inputs = coverage.branches, coverage.entries, coverage.inputs
    coverage_lines = [
        line("branches", branches, [Annotation(row(m.owner), m.text) for m in branches.missed]),
        line(
            "table entries", entries, [Annotation(table(m.owner), m.text) for m in entries.missed]
        ),
        line("inputs", inputs, list(map(unvaried, inputs.missed))),
    ]
    return [each for each in coverage_lines if each.total]
