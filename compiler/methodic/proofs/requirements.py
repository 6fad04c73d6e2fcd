"""Warns of rules that no case can meet, and of a default that breaks its own row's rule."""

import contextlib
from collections.abc import Iterator

from methodic.diagnostics import Diagnostic, Related
from methodic.formula import nodes as f
from methodic.model.rows import Row, Rule
from methodic.proofs.budget import Spent, for_check
from methodic.proofs.reasoning.input_space import InputSpace
from methodic.proofs.reasoning.solver import Question
from methodic.proofs.searching import wording
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.trial_case import TrialCase


def check_contradictions(search: CaseSearch) -> Diagnostic | None:
    """If no case is allowed, anything at all could be proved."""
    budget = for_check(len(search.space.row))
    with contextlib.suppress(Spent):
        broken = [d.condition for d in search.base_within(budget).broken() if not d.scopes]
        for row in search.space.row.values() if broken else ():
            for rule in row.rules:
                is_broken = any(rule.condition is condition for condition in broken)
                if is_broken and search.is_impossible(Question((rule.condition,)), budget):
                    return Diagnostic(
                        "no-case-allowed",
                        f"no case can meet this rule of {row.title} along with the others",
                        rule.span,
                        hint="Every case is refused. Check its numbers and units, and those of "
                        "the other `require` lines.",
                        related=row.origin,
                        severity="warning",
                    )
    return None


def check_defaults(space: InputSpace) -> Iterator[Diagnostic]:
    """A rule that uses an input with no default cannot be tested, and is skipped."""
    trial = TrialCase(space, {}, for_check(len(space.row)))
    with contextlib.suppress(Spent):
        for row in space.row.values():
            rules = row.rules if row.default is not None else ()
            if broken := next((rule for rule in rules if _is_broken(trial, row, rule)), None):
                yield _diagnostic(trial, row, broken)


def _is_broken(trial: TrialCase, row: Row, rule: Rule) -> bool:
    return row.key in f.rows_used(rule.condition) and trial.outcome(rule.condition) is False


def _diagnostic(trial: TrialCase, row: Row, rule: Rule) -> Diagnostic:
    assert row.formula is not None
    result = "is refused" if rule.kind == "require" else "gets a warning"
    return Diagnostic(
        "default-breaks-rule",
        f"a case that keeps the default of {row.title} {result}",
        row.formula.span,
        label=wording.settings(trial, f.rows_used(rule.condition)),
        hint="Check the default and its unit. If the user must choose, give no default.",
        related=(Related(rule.span, "by this rule"), *row.origin),
        severity="warning",
    )
