"""Finds the edits to rules: `require`, `warn unless` and `needed when`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from methodic.formula import nodes as f
from methodic.model.rows import Row, Rule
from methodic.tools.revisions.edits.equivalence import EquivalenceProver
from methodic.tools.revisions.edits.log import Edit, EditLog, Effect
from methodic.tools.revisions.edits.quoting import expanded, spelling
from methodic.tools.revisions.matching.editions import EditionPair

_WORDS = {"require": "require", "warn": "warn unless", "needed": "needed when"}


@dataclass
class LimitEdits:
    editions: EditionPair
    prover: EquivalenceProver
    log: EditLog

    def find(self, written: Row, new: Row) -> None:
        """A section's `needed when` is compared through each of its rows."""
        own = [[*row.rules, *filter(None, [row.needed])] for row in (written, new)]
        self._compare(own[0], own[1], new)
        old_group = self.editions.old.sections[written.section].needed
        new_group = self.editions.new.sections[new.section].needed
        self._compare([old_group] if old_group else [], [new_group] if new_group else [], new)

    def _compare(self, olds: Sequence[Rule], news: Sequence[Rule], row: Row) -> None:
        gone = list(olds)
        fresh = []
        for new in news:
            twin = next((old for old in gone if self._is_same(old, new)), None)
            if twin is None:
                fresh.append(new)
                continue
            gone.remove(twin)
            keys, option = self.editions.keys.__getitem__, self.editions.option
            if spelling(twin.condition, keys, option) != spelling(new.condition):
                self._enter("equivalent", twin, new, row)
            if twin.reason != new.reason:
                edit = Edit("wording", "limit", row.title, "message", twin.reason, new.reason)
                self.log.add(new.span, replace(edit, rows=(row.key,), span=new.span))
        for new in fresh:
            old = next((old for old in gone if old.kind == new.kind), None)
            gone = [rule for rule in gone if rule is not old]
            self._enter("change", old, new, row)
        for old in gone:
            self._enter("change", old, None, row)

    def _is_same(self, old: Rule, new: Rule) -> bool:
        translated = self.editions.formula(old.condition)
        return old.kind == new.kind and self.prover.are_equal(translated, new.condition)

    def _enter(self, effect: Effect, old: Rule | None, new: Rule | None, row: Row) -> None:
        before = self.editions.formula(old.condition) if old else f.Truth(True)
        after = new.condition if new else f.Truth(True)
        texts = [f"{_WORDS[rule.kind]} {rule.text}" if rule else "" for rule in (old, new)]
        if new and texts[0] == texts[1]:
            texts = [f"{_WORDS[new.kind]} {expanded(test)}" for test in (before, after)]
        newly_unmet, newly_met = (
            f.Logic("and", (one, f.Not(other))) for one, other in ((before, after), (after, before))
        )
        edit = Edit(
            effect,
            "limit",
            row.title,
            "limit" if old and new else "limit added" if new else "limit removed",
            texts[0],
            texts[1],
            (row.key,),
            span=new.span if new else row.span,
            is_looser=bool(old and new) and self.prover.are_equal(newly_unmet, f.Truth(False)),
            signs=(newly_unmet, newly_met),
        )
        self.log.add((old and old.span, new and new.span), edit)
