"""Finds the edits to one row's formula, and joins its two versions by a switch for each."""

from dataclasses import dataclass, replace

from methodic.formula import nodes as f
from methodic.formula.text import with_unit
from methodic.model.rows import Measure, Row
from methodic.tools.revisions.edits.equivalence import EquivalenceProver
from methodic.tools.revisions.edits.formula_diff import (
    FormulaDiff,
    Replacement,
    difference,
    replaced_whole,
)
from methodic.tools.revisions.edits.log import Edit, EditLog, Effect, Kind
from methodic.tools.revisions.edits.quoting import (
    argument,
    branch_name,
    definition,
    expanded,
    in_full,
    quoted,
    spelling,
)
from methodic.tools.revisions.edits.switches import switched
from methodic.tools.revisions.matching.editions import EditionPair


@dataclass
class FormulaEdits:
    written: Row
    """The old row as it stands in its spec."""
    old: Row
    """The same, translated."""
    new: Row
    editions: EditionPair
    prover: EquivalenceProver
    log: EditLog
    of_options: dict[str, int]
    """The change to each table column that the compiler folds into formulas."""
    members: dict[str, int]
    """The change that added or removed each row of a set's member or of a pass."""

    def joined(self, old: f.Formula, new: f.Formula) -> f.Formula:
        """`old` and `new` are before rounding. An equivalent formula is left as the new one."""
        found = difference(old, new)
        if old != new and self._is_reordered(old, new):
            found = replaced_whole(old, new)
        changed = [site for site in found.sites if not self._is_same(site, found)]
        is_one_constant = len(changed) == 1 and changed[0].is_constant
        if changed and not is_one_constant and self.prover.are_equal(old, new, self.new.key):
            found, changed = replaced_whole(old, new), []
        is_rearranged = found.sites and not changed and not found.added
        if is_rearranged and (case := self.prover.tipped(self.new, old)):
            return self._changed(Replacement(f.Ref(""), old, new), case)
        for branch in found.added:
            self._added(branch)
        if not changed:
            if not found.added:
                self._equivalent(old, new)
            return found.filled(lambda site: site.new)
        return found.filled(
            lambda site: self._changed(site) if site in changed else self._rearranged(site)
        )

    def _is_reordered(self, old: f.Formula, new: f.Formula) -> bool:
        """Whether conditions that may overlap now stand in another order."""
        before, after = (
            [
                b.condition
                for n in f.walk(side)
                if isinstance(n, f.Choose) and n.form == "cases"
                for b in n.branches
            ]
            for side in (old, new)
        )
        is_moved = [t for t in before if t in after] != [t for t in after if t in before]
        return is_moved and any(node.span in self.prover.unordered for node in f.walk(new))

    def _is_same(self, site: Replacement, found: FormulaDiff) -> bool:
        """By itself, and in its place, where a rounding or a condition may magnify a last digit."""
        before = found.filled(lambda each: each.old if each is site else each.new)
        after = found.filled(lambda each: each.new)
        pairs = (site.old, site.new), (before, after)
        return all(self.prover.are_equal(*pair, self.new.key) for pair in pairs)

    def rounded(self, formula: f.Formula) -> f.Formula:
        steps = self.old.step, self.new.step
        before, after = (f.Call("round", (formula, s)) if s else formula for s in steps)
        if len({step and float(step.value) for step in steps}) == 1:
            return after
        texts = [
            with_unit(row.step.value, row.unit) if row.step else "none"
            for row in (self.written, self.new)
        ]
        place = tuple(row.step.span if row.step else row.span for row in (self.old, self.new))
        edit = self._edit("change", "rounding", "rounding", *texts)
        return switched(self.log.add(place, edit), before, after)

    def _edit(self, effect: Effect, kind: Kind, what: str, old: str, new: str) -> Edit:
        row = self.new
        return Edit(effect, kind, row.title, what, old, new, (row.key,), span=row.span)

    def _equivalent(self, old: f.Formula, new: f.Formula) -> None:
        """A row that was restated is entered as that, and one that was not rewritten not at all."""
        before = spelling(
            self.written.unrounded, self.editions.keys.__getitem__, self.editions.option
        )
        if self.written.unit.text == self.new.unit.text and before != spelling(new):
            kind: Kind = "default" if self.new.is_input else "formula"
            texts = definition(self.written), definition(self.new)
            if texts[0] == texts[1] and isinstance(new, f.Choose | f.Binary | f.Call):
                texts = expanded(old), expanded(new)
            edit = self._edit("equivalent", kind, kind, *texts)
            self.log.add((old.span, new.span), self._noted(edit, old, new))

    def _noted(self, edit: Edit, old: f.Formula, new: f.Formula) -> Edit:
        is_exact = self.prover.is_identical(old, new) or not isinstance(self.new.kind, Measure)
        return edit if is_exact else replace(edit, details=("its last digit may differ",))

    def _rearranged(self, site: Replacement) -> f.Formula:
        texts = quoted(site.old), quoted(site.new)
        if texts[0] != texts[1] and spelling(site.old) != spelling(site.new):
            edit = self._edit("equivalent", "formula", "formula" + _where(site), *texts)
            edit = self._noted(edit, site.old, site.new)
            self.log.add((site.old.span, site.new.span), replace(edit, span=site.new.span))
        return site.new

    def _added(self, branch: f.Branch) -> None:
        assert branch.condition is not None
        text = f"{branch_name(branch)}: {quoted(branch.value)}"
        edit = self._edit("change", "formula", "branch added", "", text)
        self.log.add(branch.span, replace(edit, span=branch.span, signs=(branch.condition,)))

    def _changed(self, site: Replacement, *details: str) -> f.Formula:
        is_whole = site.new is self.new.unrounded
        kind: Kind = "constant" if site.is_constant else "formula"
        kind = "default" if self.new.is_input and (is_whole or not site.is_constant) else kind
        texts = quoted(site.old), quoted(site.new)
        if is_whole:
            texts = definition(self.written), definition(self.new)
        context = quoted(
            site.branches[-1].value if site.branches else self.new.unrounded or site.new
        )
        if number := self._cause(site):
            self.log.reach(number, self.new.key)
            return switched(number, site.old, site.new)
        if site.is_argument and self.new.origin:
            return switched(self._argument("change", kind, site), site.old, site.new)
        if texts[0] == texts[1]:
            texts = expanded(site.old), expanded(site.new)
        is_part = not is_whole and context != texts[1] and self._is_written_here(site)
        edit = self._edit("change", kind, kind + _where(site), *texts)
        edit = replace(edit, span=site.new.span, within=context * is_part, details=details)
        number = self.log.add((site.old.span, site.new.span), edit)
        return switched(number, site.old, site.new)

    def _argument(self, effect: Effect, kind: Kind, site: Replacement) -> int:
        """One edit for the whole `use`, however many of its rows name the parameter."""
        what, use = f"argument {site.new.span.words}", self.new.origin[-1].span
        edit = self._edit(effect, kind, what, argument(site.old), argument(site.new))
        return self.log.add((use, what, edit.old, edit.new), replace(edit, span=use))

    def _is_written_here(self, site: Replacement) -> bool:
        """Whether it stands in the row's own text, and not in an argument of its block."""
        whole = site.branches[-1].value if site.branches else self.new.unrounded
        return whole is not None and whole.span.holds(site.new.span)

    def _cause(self, site: Replacement) -> int:
        """The change to a set, a pass or a table through which an unedited formula has changed."""
        old, new = self.written.unrounded, self.new.unrounded
        if not (old and new) or site.is_argument or not self._is_written_here(site):
            return 0
        if (text := in_full(new)) != in_full(old):
            return 0
        lone = {*f.rows_used(site.old)} ^ {*f.rows_used(site.new)}
        if len(causes := {self.members[key] for key in lone if key in self.members}) == 1:
            return causes.pop()
        return next((n for column, n in self.of_options.items() if f".{column}(" in text), 0)


def _where(site: Replacement) -> str:
    return f" ({', '.join(map(branch_name, site.branches))})" if site.branches else ""
