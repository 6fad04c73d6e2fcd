"""The checks stage: every formula of a worksheet, from physics to plain arithmetic."""

from dataclasses import dataclass, replace

from methodic.checks.units import Units
from methodic.diagnostics import Diagnostic, Related, Slip
from methodic.formula import nodes as f
from methodic.model.rows import Claim, Measure, Row, Rule, Section
from methodic.model.steps import Step
from methodic.model.worksheet import Worksheet
from methodic.resolve.findings import Findings, PastLimit
from methodic.resolve.stage import Resolved


@dataclass(frozen=True)
class Checked:
    """A worksheet in whose formulas each row stands for its number in its own unit."""

    worksheet: Worksheet
    steps: tuple[Step, ...]


def check_units(resolved: Resolved) -> tuple[Checked | None, list[Diagnostic]]:
    findings = Findings()
    try:
        return Checked(_worksheet(resolved, findings), resolved.steps), findings.diagnostics
    except PastLimit:
        return None, findings.diagnostics


def _worksheet(resolved: Resolved, findings: Findings) -> Worksheet:
    worksheet = resolved.worksheet
    units = Units(worksheet, "", unsound=set())
    for name, formula, unit, origin, copies in resolved.arguments:
        before = findings.slips
        with findings.attempt(origin):
            replace(units, subject=f"`{name}`").assign(formula, unit)
        if findings.slips > before:
            units.unsound.update(map(id, copies))
    claims = (
        _claim(claim, replace(units, subject="the claim"), findings) for claim in worksheet.claims
    )
    return replace(
        worksheet,
        rows=tuple(
            _row(row, replace(units, subject=row.title), findings) for row in worksheet.rows
        ),
        sections=tuple(_section(section, units, findings) for section in worksheet.sections),
        claims=tuple(filter(None, claims)),
    )


def _row(row: Row, units: Units, findings: Findings) -> Row:
    before = findings.slips
    rules = tuple(_rule(rule, units, findings, row.origin) for rule in row.rules)
    needed = row.needed and _rule(row.needed, units, findings, row.origin)
    checked = replace(row, rules=rules, needed=needed) if rules or needed else row
    if row.formula:
        with findings.attempt(row.origin):
            checked = _with_formula(checked, row.formula, units)
    return checked.unsound() if findings.slips > before else checked


def _with_formula(row: Row, physics: f.Formula, units: Units) -> Row:
    if not isinstance(row.kind, Measure):
        return replace(row, formula=units.condition(physics))
    fit = row.empirical and tuple(map(units.reading, row.empirical))
    formula = (units if fit is None else replace(units, fit=fit)).assign(physics, row.unit)
    step = row.step and units.assign(row.step, row.unit.difference)
    assert isinstance(step, f.Number | None)
    if step and float(step.value) == 0:
        raise Slip("bad-step", "the step is too small to hold", step.span)
    printed = row.printed and units.printed(row.printed)
    if formula is row.formula and not (fit or step or printed):
        return row
    return replace(row, formula=formula, empirical=fit, step=step, printed=printed)


def _rule(rule: Rule, units: Units, findings: Findings, origin: tuple[Related, ...] = ()) -> Rule:
    """A rule with a slip keeps its place, which the steps refer to, and demands nothing."""
    with findings.attempt(origin):
        return replace(rule, condition=units.condition(rule.condition))
    return replace(rule, condition=f.Truth(True))


def _section(section: Section, units: Units, findings: Findings) -> Section:
    own = replace(units, subject="the condition")
    return replace(section, needed=section.needed and _rule(section.needed, own, findings))


def _claim(claim: Claim, units: Units, findings: Findings) -> Claim | None:
    with findings.attempt():
        subject = (
            units.quantity(claim.subject).formula if claim.trend else units.condition(claim.subject)
        )
        return replace(claim, subject=subject, when=claim.when and units.condition(claim.when))
    return None
