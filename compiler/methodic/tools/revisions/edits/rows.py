"""Finds the edits to rows: which came and went, and what changed in those that stayed."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from methodic.formula import nodes as f
from methodic.formula.text import option_text
from methodic.model.rows import Choice, Row
from methodic.tools.revisions.edits.added_and_removed import UnmatchedRows
from methodic.tools.revisions.edits.equivalence import EquivalenceProver
from methodic.tools.revisions.edits.formulas import FormulaEdits
from methodic.tools.revisions.edits.limits import LimitEdits
from methodic.tools.revisions.edits.log import Edit, EditLog, Effect, Kind
from methodic.tools.revisions.edits.quoting import definition
from methodic.tools.revisions.edits.switches import NO_VALUE, switched
from methodic.tools.revisions.matching.editions import EditionPair


@dataclass
class RowEdits:
    editions: EditionPair
    log: EditLog
    of_options: dict[str, int]
    formulas: dict[str, f.Formula] = field(default_factory=dict)
    """Each row of either edition, with a switch for each change to it."""
    roles: dict[str, int] = field(default_factory=dict)
    """The change by which a row became an input, or ceased to be one."""
    members: dict[str, int] = field(default_factory=dict)
    """The change that added or removed each row of a set's member or of a pass."""
    _groups: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    """For a `needed when` group of either edition, the two groups of its first row."""

    def find(self) -> None:
        editions = self.editions
        came = UnmatchedRows("added", editions.new, set(editions.old_keys), self.log)
        went = UnmatchedRows("removed", editions.old, set(editions.pairing.keys), self.log)
        came.enter_members({})
        went.enter_members(editions.keys)
        self.members = came.members | went.members
        for row in editions.new.rows:
            if row.key in editions.old_keys:
                self._compare(editions.old.row[editions.old_keys[row.key]], row)
            else:
                self.formulas[row.key] = row.formula or NO_VALUE
                came.enter(row, row.key)
        for row in editions.old.rows:
            if row.key not in editions.pairing.keys:
                translated = editions.rows[row.key]
                self.formulas[translated.key] = translated.formula or NO_VALUE
                went.enter(row, translated.key)

    @cached_property
    def _prover(self) -> EquivalenceProver:
        return EquivalenceProver(self.editions)

    def _compare(self, written: Row, new: Row) -> None:
        self._names(written, new)
        self._unit(written, new)
        self._options(written, new)
        self._spellings(written, new)
        self._group(written, new)
        self.formulas[new.key] = self._formula(written, new)
        LimitEdits(self.editions, self._prover, self.log).find(written, new)

    def _enter(
        self, effect: Effect, kind: Kind, what: str, rows: tuple[Row, Row], old: str, new: str
    ) -> int:
        row = rows[1]
        edit = Edit(effect, kind, row.title, what, old, new, (row.key,), span=row.span)
        return self.log.add((rows[0].span, row.span), edit)

    def _names(self, old: Row, new: Row) -> None:
        rows = old, new
        if old.key != new.key:
            what = f"renamed (matched by {self.editions.pairing.evidence[old.key]})"
            if old.name == new.name:
                edit = Edit("renaming", "name", new.title, "moved", old.part, new.part, (new.key,))
                self.log.add((old.part, new.part), replace(edit, span=new.span))
            else:
                self._enter("renaming", "name", what, rows, old.key, new.key)
        if old.designation != new.designation:
            texts = old.designation or "none", new.designation or "none"
            self._enter("renaming", "designation", "designation", rows, *texts)
        if old.label != new.label and old.name == new.name:
            self._enter("wording", "label", "label", rows, old.label, new.label)
        for word in (old.designation, *old.former_names) if old.is_input else ():
            meant = self.editions.new.rows_called(word)
            is_taken = len(meant) == 1 and meant[0].is_input and meant[0] is not new
            if is_taken and self.editions.old.rows_called(word) == [old]:
                self._enter("change", "name", f"what {word} sets", rows, new.key, meant[0].key)

    def _unit(self, old: Row, new: Row) -> None:
        if old.unit.text == new.unit.text:
            if old.unit.scale != new.unit.scale:
                times = f"{float(new.unit.scale / old.unit.scale):.6g} times as large"
                edit = Edit("change", "unit", new.title, f"{new.unit.words} is {times}")
                self.log.add(new.unit.text, replace(edit, span=new.span))
            return
        texts = old.unit.words, new.unit.words
        if not old.unit.fits(new.unit):
            self._enter("change", "dollar year", "dollar year", (old, new), *texts)
        else:
            self._enter("equivalent", "unit", "restated", (old, new), *texts)

    def _options(self, written: Row, new: Row) -> None:
        if not isinstance(written.kind, Choice) or not isinstance(new.kind, Choice):
            return
        before = [self.editions.option(option) for option in written.kind.options]
        if set(before) == set(written.kind.options) == set(new.kind.options):
            return
        effect: Effect = "renaming" if set(before) == set(new.kind.options) else "change"
        texts = [", ".join(map(option_text, k.options)) for k in (written.kind, new.kind)]
        added = tuple(option for option in new.kind.options if option not in before)
        edit = Edit(effect, "options", new.title, "options", texts[0], texts[1], (new.key,))
        signs = (f.Is(f.Ref(new.key), added),) if added else ()
        self.log.add(tuple(texts), replace(edit, span=new.span, signs=signs))

    def _spellings(self, written: Row, new: Row) -> None:
        """A word that a case may give is now refused, now taken, or means another option."""
        if not isinstance(written.kind, Choice) or not isinstance(new.kind, Choice):
            return
        before = {w: self.editions.option(o) for w, o in _words(written.kind).items()}
        after = _words(new.kind)
        for word in before | after:
            meant = [before.get(word), after.get(word)]
            # An option's own name comes and goes with it.
            if meant[0] != meant[1] and not (None in meant and word in meant):
                texts = [option_text(option) if option else "none" for option in meant]
                edit = Edit(
                    "change", "spelling", new.title, f'what "{word}" means', texts[0], texts[1]
                )
                self.log.add((word, *texts), replace(edit, rows=(new.key,), span=new.span))

    def _group(self, written: Row, new: Row) -> None:
        """Rows that a case does not need are left out together, if one of them fails."""
        before = self.editions.old.group_of.get(written.key)
        if before and (after := self.editions.new.group_of.get(new.key)):
            pair = before.section, after.section
            if any(self._groups.setdefault(side, pair) != pair for side in enumerate(pair)):
                edit = Edit("change", "limit", new.title, "now left out with other rows")
                self.log.add(pair, replace(edit, rows=(new.key,), span=new.span))

    def _formula(self, written: Row, new: Row) -> f.Formula:
        old, rows = self.editions.rows[written.key], (written, new)
        number = 0
        if old.is_input != new.is_input:
            what = "now an input" if new.is_input else "now computed"
            texts = [definition(row) or "no default" for row in rows]
            if old.formula == new.formula:
                texts = ["", ""]
            number = self.roles[new.key] = self._enter("change", "role", what, rows, *texts)
        elif old.unrounded is not None and new.unrounded is not None:
            edits = FormulaEdits(
                written,
                old,
                new,
                self.editions,
                self._prover,
                self.log,
                self.of_options,
                self.members,
            )
            return edits.rounded(edits.joined(old.unrounded, new.unrounded))
        elif old.formula or new.formula:
            texts = [definition(row) or "none" for row in rows]
            number = self._enter("change", "default", "default", rows, *texts)
        return (
            switched(number, old.formula or NO_VALUE, new.formula or NO_VALUE)
            if number
            else NO_VALUE
        )


def _words(kind: Choice) -> dict[str, str]:
    return {option: option for option in kind.options} | dict(kind.spellings)
