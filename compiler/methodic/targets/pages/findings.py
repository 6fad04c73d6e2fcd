"""What `check` found: printed values reproduced, claims, coverage and empirical rows."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from markupsafe import Markup

from methodic.formula.nodes import Ref
from methodic.lower.program import Program
from methodic.proofs.results import Coverage, CoverageCount, Unexercised, Verdict
from methodic.targets.pages.errata import Departure
from methodic.targets.pages.places import Link, Viewpoint
from methodic.targets.pages.typesetting import Typesetter

if TYPE_CHECKING:
    from methodic.driver import Compilation


class Agreement(NamedTuple):
    """Of the results that a report's examples print."""

    printed: int
    reproduced: int
    misprinted: int
    unexplained: int


class Judged(NamedTuple):
    statement: Markup
    reason: str
    verdict: str
    detail: str
    oddity: str
    """Why the spec expects the claim to be false."""


class Reach(NamedTuple):
    """How much of one kind of thing the examples exercise."""

    what: str
    exercised: int
    total: int
    missed: list[Departure]


class Findings(NamedTuple):
    rows: int
    empirical: list[Link]
    claims: list[Judged]
    reaches: list[Reach]


def agreement_of(program: Program) -> Agreement:
    """A build goes ahead only if every value that has no erratum agrees."""
    entries = (entry for example in program.examples for entry in example.printed)
    kinds = [entry.erratum.kind if entry.erratum else "" for entry in entries]
    return Agreement(len(kinds), *map(kinds.count, ("", "misprinted", "unexplained")))


def findings_of(compilation: Compilation, viewpoint: Viewpoint) -> Findings:
    rows = [row for row in viewpoint.program.rows if viewpoint.covers(row.part)]
    coverage = compilation.coverage if viewpoint.is_summary else None
    return Findings(
        len(rows),
        [viewpoint.link(row) for row in rows if row.empirical is not None],
        [_judged(v, viewpoint) for v in compilation.verdicts if viewpoint.covers(v.claim.part)],
        _reaches(coverage, viewpoint) if coverage else [],
    )


def _judged(verdict: Verdict, viewpoint: Viewpoint) -> Judged:
    claim, typesetter = verdict.claim, Typesetter(viewpoint)
    statement = typesetter(claim.subject)
    if claim.trend and claim.along:
        statement += f" {claim.trend} with {typesetter(Ref(claim.along))}"
    if claim.when:
        statement += f", when {typesetter(claim.when)}"
    oddity = claim.refuted if verdict.status == "refuted" else ""
    return Judged(Markup(statement), claim.reason, verdict.status, verdict.detail, oddity)


def _reaches(coverage: Coverage, viewpoint: Viewpoint) -> list[Reach]:
    program = viewpoint.program

    def row(key: str) -> Link:
        return viewpoint.link(program.row[key])

    def table(name: str) -> Link:
        return Link(program.table[name].title or name, viewpoint.to_table(name))

    def unvaried(missed: Unexercised) -> Departure:
        why = missed.text.removeprefix(program.row[missed.owner].title)
        return Departure(row(missed.owner), f"it {why.strip()}")

    def reach(what: str, tally: CoverageCount, missed: list[Departure]) -> Reach:
        return Reach(what, tally.exercised, tally.total, missed)

    branches, entries, inputs = coverage.branches, coverage.entries, coverage.inputs
    reaches = [
        reach("branches", branches, [Departure(row(m.owner), m.text) for m in branches.missed]),
        reach(
            "table entries", entries, [Departure(table(m.owner), m.text) for m in entries.missed]
        ),
        reach("inputs", inputs, list(map(unvaried, inputs.missed))),
    ]
    return [each for each in reaches if each.total]
