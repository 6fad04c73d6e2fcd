"""Warns of a default that its own row's `require` refuses, or its own `warn unless` doubts."""

import contextlib
from collections.abc import Iterator

from methodic.diagnostics import Diagnostic, Related
from methodic.formula import nodes as f
from methodic.model.rows import Row, Rule
from methodic.proofs import wording
from methodic.proofs.budget import Spent, for_check
from methodic.proofs.reasoning.input_space import InputSpace
from methodic.proofs.searching.trial_case import TrialCase


def check_defaults(space: InputSpace) -> Iterator[Diagnostic]:
    """A rule that rests on an input with no default cannot be tested, and is passed over."""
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
    fate = "refused" if rule.kind == "require" else "doubted"
    return Diagnostic(
        "default-breaks-rule",
        f"a case that keeps the default of {row.title} is {fate}",
        row.formula.span,
        label=wording.settings(trial, f.rows_used(rule.condition)),
        hint="Check the default and its unit. If the user must choose, give no default.",
        related=(Related(rule.span, "by this rule"), *row.origin),
        severity="warning",
    )
