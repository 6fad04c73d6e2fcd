"""Finds the edits to a row's limits: `require`, `warn unless` and `needed when`."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from methodic.formula import nodes as f
from methodic.model.rows import RULE_KEYWORDS, Row, Rule
from methodic.tools.revisions.edits.equivalence import EquivalenceProver
from methodic.tools.revisions.edits.log import Category, EditLog
from methodic.tools.revisions.edits.quoting import expanded, spelling
from methodic.tools.revisions.matching.editions import EditionPair

_MOST_PROOFS = 4
"""A limit that was rewritten is compared with only so many of the old ones, the nearest first."""


@dataclass
class LimitEdits:
    editions: EditionPair
    prover: EquivalenceProver
    log: EditLog

    def find(self, written: Row, new: Row) -> None:
        """A section's `needed when` is compared through each of its rows."""
        sections = (
            self.editions.old.sections[written.section],
            self.editions.new.sections[new.section],
        )
        own = [(*filter(_is_written, row.rules), row.needed) for row in (written, new)]
        for olds, news in (own, [(section.needed,) for section in sections]):
            self._compare([*filter(None, olds)], [*filter(None, news)], new)

    def _compare(self, olds: Sequence[Rule], news: Sequence[Rule], row: Row) -> None:
        twins = self._twins(olds, news)
        for at, twin in sorted(twins.items()):
            old, new = olds[twin], news[at]
            if spelling(old.condition, self.editions) != spelling(new.condition):
                self._log("equivalent", old, new, row)
            if old.reason != new.reason:
                texts = "message", old.reason, new.reason
                self.log.add_to_row(row, new.span, "wording", "limit", *texts, span=new.span)
        gone = sorted(set(range(len(olds))) - set(twins.values()))
        for new in (new for at, new in enumerate(news) if at not in twins):
            was = next((place for place, at in enumerate(gone) if olds[at].kind == new.kind), None)
            self._log("change", None if was is None else olds[gone.pop(was)], new, row)
        for at in gone:
            self._log("change", olds[at], None, row)

    def _twins(self, olds: Sequence[Rule], news: Sequence[Rule]) -> dict[int, int]:
        """For the place of each new limit that means what an old one did, the place of that."""
        conditions = [self.editions.formula(old.condition) for old in olds]
        alike: dict[Hashable, list[int]] = defaultdict(list)
        for at, old in reversed([*enumerate(olds)]):
            alike[old.kind, self.prover.fingerprint(conditions[at])].append(at)
        found = (alike[new.kind, self.prover.fingerprint(new.condition)] for new in news)
        twins = {at: same.pop() for at, same in enumerate(found) if same}
        for kind in RULE_KEYWORDS:
            left = sorted(at for same in alike.values() for at in same if olds[at].kind == kind)
            passed = 0
            for at in (at for at, new in enumerate(news) if new.kind == kind and at not in twins):
                start = max(min(passed - _MOST_PROOFS // 2, len(left) - _MOST_PROOFS), 0)
                near = range(len(left))[start : start + _MOST_PROOFS]
                for _, place in sorted((abs(place - passed), place) for place in near):
                    if self.prover.are_equal(conditions[left[place]], news[at].condition):
                        twins[at] = left.pop(place)
                        break
                else:
                    passed += 1
        return twins

    def _log(self, category: Category, old: Rule | None, new: Rule | None, row: Row) -> None:
        before = self.editions.formula(old.condition) if old else f.Truth(True)
        after = new.condition if new else f.Truth(True)
        texts = [f"{RULE_KEYWORDS[rule.kind]} {rule.text}" if rule else "" for rule in (old, new)]
        if new and texts[0] == texts[1]:
            texts = [f"{RULE_KEYWORDS[new.kind]} {expanded(test)}" for test in (before, after)]
        newly_unmet = f.Logic("and", (before, f.Not(after)))
        is_changed = category == "change" and bool(old and new)
        more = {
            "span": new.span if new else row.span,
            "is_looser": is_changed and self.prover.are_equal(newly_unmet, f.Truth(False)),
            "met_when": (newly_unmet, f.Logic("and", (after, f.Not(before)))),
        }
        what = "limit" if old and new else "limit added" if new else "limit removed"
        place = old and old.span, new and new.span
        self.log.add_to_row(row, place, category, "limit", what, *texts, **more)


def _is_written(rule: Rule) -> bool:
    """The limit on the terms of nested sums follows from the formula, as `whole` does not."""
    return not rule.is_implied or not rule.reason
