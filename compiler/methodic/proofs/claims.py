"""Proves each claim, refutes it with cases that were run, or says that it is undecided."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import chain

from methodic.diagnostics import Diagnostic
from methodic.formula import nodes as f
from methodic.model.rows import Claim, Measure
from methodic.proofs.budget import QUESTION, Budget, Spent, for_check
from methodic.proofs.equivalence import Equivalence
from methodic.proofs.reasoning import libraries
from methodic.proofs.reasoning.floating_point import with_tolerance
from methodic.proofs.reasoning.input_space import InputSpace, Scope
from methodic.proofs.reasoning.paths import walk_with_paths
from methodic.proofs.reasoning.solver import FAR, NEAR, Question, ask_of_doubles
from methodic.proofs.reasoning.trend_prover import TrendProver
from methodic.proofs.results import Verdict
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.counterexamples import CounterexampleSearch
from methodic.proofs.searching.full_runs import FullRuns
from methodic.proofs.searching.trial_case import TrialCase

_OPEN = "No proof was found, and no case that was tried refutes it."
_NARROW = "Bound its inputs with `require`, or narrow it with `when`."
_EMPTY = "No allowed case meets its `when`, so it says nothing."
_LOOSE = "It holds to within rounding: computed values may miss it in their last digits."
_INEXACT = "It is true of exact numbers, but a computed number has 16 digits and may round to zero."
_SHARES = 5
"""Claims are few and hard, so together they have the budget of several checks."""


def judge_claims(
    claims: Sequence[Claim], search: CaseSearch, runs: FullRuns
) -> tuple[tuple[Verdict, ...], list[Diagnostic]]:
    steps = for_check(len(search.space.row)).left
    budget, for_rounding = Budget(_SHARES * steps), for_check(0)
    verdicts, diagnostics = [], []
    for claim in claims:
        row = search.space.row[claim.along] if claim.along else None
        if row and not (row.is_input and isinstance(row.kind, Measure)):
            verdicts.append(Verdict(claim, "undecided", f"{row.title} is not an input."))
            message = f"the claim varies {row.title}, which is not an input"
            hint = "Name an input that it is computed from."
            diagnostics.append(Diagnostic("claim-varies", message, claim.span, hint=hint))
            continue
        own, reserve = budget.share(steps), budget.share(steps)
        judge = _ClaimJudge(
            CounterexampleSearch(search, runs, claim),
            own,
            reserve,
            for_rounding.share(QUESTION // 15),
        )
        verdicts.append(judge.verdict())
        diagnostics += _diagnostics(verdicts[-1])
    return tuple(verdicts), diagnostics


@dataclass
class _ClaimJudge:
    refuter: CounterexampleSearch
    budget: Budget
    reserve: Budget
    """For a last search, once the rest is spent."""
    for_rounding: Budget
    """For testing on doubles what algebra has proved, in case terms cancel or underflow."""

    def __post_init__(self) -> None:
        self.search, self.claim = self.refuter.search, self.refuter.claim

    def verdict(self) -> Verdict:
        if self.claim.when and self._meeting_when == "none":
            return Verdict(self.claim, "undecided", _EMPTY)
        with contextlib.suppress(Spent):
            if found := self._trend() if self.claim.trend else self._condition():
                return found
        with contextlib.suppress(Spent):
            if found := self.refuter.in_bulk(self._starts(self.reserve)[0]):
                return found
        return Verdict(self.claim, "undecided", _OPEN)

    @cached_property
    def _scopes(self) -> tuple[Scope, ...]:
        """The scopes of the rows that the claim always reads. It says nothing outside them."""
        formulas = (self.claim.subject, *self.refuter.when)
        parts = (part for formula in formulas for part in walk_with_paths(formula))
        has_sum = any(isinstance(n, f.Aggregate) for formula in formulas for n in f.walk(formula))
        keys = [node.key for node, path in parts if isinstance(node, f.Ref) and not path]
        scopes = (scope for key in keys for scope in self.search.space.scopes.get(key, ()))
        return () if has_sum else tuple(dict.fromkeys(scopes))

    @cached_property
    def _space(self) -> InputSpace:
        space, when = self.search.space, self.claim.when
        along = [f.Ref(self.claim.along)] if self.claim.along else []
        if when:
            space = space.restricted([self.claim.subject, *along], when)
            self.budget.spend(20 * len(space.actions))
        return space

    @cached_property
    def _meeting_when(self) -> TrialCase | str:
        return self.search.find(Question(self.refuter.when, self._scopes), self.budget.share())

    def _starts(self, budget: Budget) -> list[TrialCase]:
        starts = list(self.search.starts(budget))
        if self.claim.when and isinstance(self._meeting_when, TrialCase):
            starts.insert(0, self._meeting_when.changed({}, budget))
        return starts

    def _condition(self) -> Verdict | None:
        subject, when = self.claim.subject, self.refuter.when
        question = Question((*when, f.Not(subject)), self._scopes)
        narrowed = CaseSearch(self._space)
        if narrowed.is_excluded(question, self.budget):
            return Verdict(self.claim, "proved")
        loose = with_tolerance(subject)
        share = self.budget.share(2 * QUESTION)
        # A claim that is marked as false usually is so in the first case, which is quick to try.
        is_open = not (self.claim.refuted and self.refuter.breaks(self._starts(share)[0]))
        equation = None
        if isinstance(subject, f.Compare) and subject.relation == "=":
            equation = Equivalence(
                self.search, subject.left, subject.right, when, self._scopes, True
            )
        if (
            equation
            and is_open
            and equation.is_alike(self._space, self.budget.share(QUESTION // 5))
        ):
            return self._after_rounding(loose, self._survives_rounding(loose))
        answer = self.search.find(
            question, share, self.refuter.breaks, start=self._starts(share)[0]
        )
        if isinstance(answer, TrialCase):
            return self._refuted(answer, replace(question, is_exact=True))
        if answer == "none" or (when and narrowed.is_impossible(question, self.budget.share())):
            return Verdict(self.claim, "proved")
        is_proved = False
        if loose and (when or answer == "inexact"):
            question = Question(when, self._scopes, claimed=f.Not(loose))
            is_proved = narrowed.is_impossible(question, self.budget.share())
        if equation and not is_proved and equation.decide(self.budget.share()).status == "equal":
            return self._after_rounding(loose, self._survives_rounding(loose))
        if not is_proved and answer != "inexact":
            return None
        return self._after_rounding(loose, is_proved)

    def _survives_rounding(self, loose: f.Formula | None) -> bool:
        """False if the solver sees how rounding may undo an identity among a few rows."""
        keys = self._space.upstream(f.rows_used(loose), NEAR)
        if not loose or len(keys) >= NEAR or all(self._space.row[key].is_input for key in keys):
            return True
        near = Question(self.refuter.when, self._scopes, claimed=f.Not(loose))
        same = Question((*self.refuter.when, f.Not(self.claim.subject)), self._scopes)
        ask = partial(ask_of_doubles, self._space, most=FAR, whole_steps=True, budget=self.budget)
        if ask(near).status == "perhaps":
            return ask(same).status == "none"
        return "z3" not in libraries.missing

    def _refuted(self, trial: TrialCase, exact: Question) -> Verdict:
        verdict = self.refuter.of_condition(trial)
        if self.claim.refuted or any(map(self.refuter.breaks, self._starts(self.reserve))):
            return verdict
        return replace(verdict, is_inexact=self.search.is_impossible(exact, self.reserve.share()))

    def _after_rounding(self, loose: f.Formula | None, is_proved: bool) -> Verdict:
        """The verdict on a claim that is true of exact numbers, which doubles may yet break."""
        with contextlib.suppress(Spent):
            start = self._starts(self.for_rounding)[0]
            if trial := self.refuter.by_rounding(loose or self.claim.subject, start):
                return replace(self.refuter.of_condition(trial), is_inexact=True)
        if is_proved:
            return Verdict(self.claim, "proved", _LOOSE, is_inexact=True)
        return Verdict(self.claim, "undecided", _INEXACT, is_inexact=True)

    def _trend(self) -> Verdict | None:
        rises, refuter = self.claim.trend == "rises", self.refuter
        prover = TrendProver(
            self._space, refuter.along, self.claim.subject, self.budget.share(3 * QUESTION)
        )
        trend = prover.follow(self._scopes)
        if trend.is_fixed:
            title = self.search.space.row[refuter.along].title
            return Verdict(self.claim, "proved", f"It does not depend on {title} at all.")
        is_proved = trend.never_falls if rises else trend.never_rises
        if not is_proved:
            with contextlib.suppress(Spent):
                if found := refuter.at_boundaries(self._starts(self.budget.share())):
                    return found
            with contextlib.suppress(Spent):
                is_proved = prover.prove(rises, self._scopes)
        if is_proved:
            with contextlib.suppress(Spent):
                if prover.trends.is_loose and (
                    found := refuter.at_extremes(self._starts(self.for_rounding)[0])
                ):
                    return replace(found, is_inexact=True)
            is_loose = prover.trends.is_loose
            return Verdict(self.claim, "proved", _LOOSE * is_loose, is_inexact=is_loose)
        with contextlib.suppress(Spent):
            if found := refuter.in_small_steps(self._starts(self.budget.share(QUESTION // 2))[0]):
                return found
        starts = self._starts(self.budget)
        for changes, higher in prover.suspects:
            suspect = starts[0].changed(changes, self.budget)
            if refuter.turns(suspect, higher):
                return refuter.of_trend(suspect, higher)
            starts.append(suspect)
        return refuter.at_boundaries(
            chain(starts[::-1][: len(prover.suspects)], refuter.elsewhere(starts[0]))
        )


def _diagnostics(verdict: Verdict) -> Iterator[Diagnostic]:
    claim = verdict.claim
    name = f"the claim `{claim.text}`"
    if verdict.status == "refuted" and not claim.refuted:
        hint = 'Correct the rows, add a `when`, or record the oddity with `refuted "why"` under it.'
        hint = f"{_INEXACT}\n{_NARROW}" if verdict.is_inexact else hint
        yield Diagnostic(
            "claim-refuted",
            f"{name} is false",
            claim.span,
            hint=f"{verdict.detail}\n{hint}",
            severity="warning" if verdict.is_inexact else "error",
        )
    elif verdict.status == "proved" and claim.refuted:
        message = f"{name} is marked `refuted`, but it is true"
        yield Diagnostic("claim-holds", message, claim.span, hint="Remove the `refuted` line.")
    elif verdict.status == "undecided":
        hint = verdict.detail
        if hint != _EMPTY:
            hint += f"\n{_NARROW}{libraries.note()}"
        yield Diagnostic(
            "claim-undecided", f"{name} is undecided", claim.span, hint=hint, severity="warning"
        )
