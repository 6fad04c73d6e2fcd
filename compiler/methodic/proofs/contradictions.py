"""Warns of `require` lines that no case can meet, under which anything could be proved."""

import contextlib

from methodic.diagnostics import Diagnostic
from methodic.proofs.budget import Spent, for_check
from methodic.proofs.reasoning.solver import Question
from methodic.proofs.searching.case_search import CaseSearch


def check_contradictions(search: CaseSearch) -> Diagnostic | None:
    budget = for_check(len(search.space.row))
    with contextlib.suppress(Spent):
        broken = [d.condition for d in search.usual.changed({}, budget).broken() if not d.scopes]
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
