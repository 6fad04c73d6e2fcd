"""Finds the edits to rows: which were added or removed, and what changed in the others."""

import re
from functools import partial

from methodic.formula import nodes as f
from methodic.formula.text import option_text
from methodic.model.rows import Choice, InputTable, Row
from methodic.tools.revisions.edits.added_and_removed import UnmatchedRows
from methodic.tools.revisions.edits.equivalence import EquivalenceProver
from methodic.tools.revisions.edits.formulas import FormulaEdits
from methodic.tools.revisions.edits.input_tables import InputTableEdits
from methodic.tools.revisions.edits.limits import LimitEdits
from methodic.tools.revisions.edits.log import Category, EditLog, switched
from methodic.tools.revisions.edits.marks import find_marks
from methodic.tools.revisions.edits.quoting import definition
from methodic.tools.revisions.edits.uncertainty import find_uncertainty
from methodic.tools.revisions.matching.editions import EditionPair

_NO_VALUE = f.Ref("")
"""It stands for the formula of an input that has no default."""

_ADDRESS = re.compile(r"[A-Z]{1,3}[1-9]\d*")


class RowEdits:
    def __init__(self, editions: EditionPair, log: EditLog, of_options: dict[str, int]) -> None:
        self.editions, self.log, self._of_options = editions, log, of_options
        self.formulas: dict[str, f.Formula] = {}
        """Each row of either edition, with a switch for each change to it."""
        self.roles: dict[str, int] = {}
        """The change by which a row became an input, or ceased to be one."""
        self._prover = EquivalenceProver(editions)
        self._groups: dict[tuple[int, int], tuple[int, int]] = {}
        """For a `needed when` group of either edition, the two groups of its first row."""

    def find(self) -> None:
        editions = self.editions
        added = UnmatchedRows("added", editions.new, set(editions.old_keys), self.log)
        removed = UnmatchedRows("removed", editions.old, set(editions.matches.keys), self.log)
        members = added.log_members({}) | removed.log_members(editions.keys)
        # A row that repeats the formulas of others comes after those, whose edits it shares.
        for row in sorted(editions.new.rows, key=lambda row: bool(row.as_written or row.side_of)):
            if row.key in editions.old_keys:
                self._compare(editions.old.row[editions.old_keys[row.key]], row, members)
            else:
                self.formulas[row.key] = row.formula or _NO_VALUE
                added.log_row(row, row.key)
        for row in (row for row in editions.old.rows if row.key not in editions.matches.keys):
            translated = editions.rows[row.key]
            self.formulas[translated.key] = translated.formula or _NO_VALUE
            removed.log_row(row, translated.key)

    def _compare(self, old: Row, new: Row, members: dict[str, int]) -> None:
        if not new.side_of:
            self._names(old, new)
            self._unit(old, new)
            find_marks(old, new, self.log)
            find_uncertainty(old, new, self.editions, self.log)
        if isinstance(old.item, Choice) and isinstance(new.item, Choice):
            self._options(old.item, new.item, new)
        if isinstance(new.kind, InputTable):
            if bool(getattr(old.kind, "length", 0)) != bool(new.kind.length):
                what = f"fixed length {'added' if new.kind.length else 'removed'}"
                self.log.add_to_row(new, (old.span, new.span, what), "change", "limit", what)
            for name, was, now in InputTableEdits(self.editions, self.log, old, new).columns():
                if isinstance(was, Choice) and isinstance(now, Choice):
                    self._options(was, now, new, f" of {name}")
        self._group(old, new)
        self.formulas[new.key] = self._formula(old, new, members)
        LimitEdits(self.editions, self._prover, self.log).find(old, new)

    def _names(self, old: Row, new: Row) -> None:
        log = partial(self.log.add_to_row, new, (old.span, new.span))
        if old.name != new.name:
            what = f"renamed (matched by {self.editions.matches.evidence[old.key]})"
            log("renaming", "name", what, old.key, new.key)
        elif old.key != new.key:
            parts = old.part, new.part
            self.log.add_to_row(new, parts, "renaming", "name", "moved", *parts)
        if old.designation != new.designation:
            texts = old.designation or "none", new.designation or "none"
            log("renaming", "designation", "designation", *texts)
        if old.label != new.label and old.name == new.name:
            log("wording", "label", "label", old.label, new.label)
        for word in (old.designation, *old.former_names) if old.is_input else ():
            meant = self.editions.new.rows_called(word)
            is_taken = len(meant) == 1 and meant[0].is_input and meant[0] is not new
            if is_taken and self.editions.old.rows_called(word) == [old]:
                is_shift = word == old.designation and self._is_shifted(old, new, meant[0])
                what = f"what {word} sets"
                log("renaming" if is_shift else "change", "name", what, new.key, meant[0].key)

    def _is_shifted(self, old: Row, new: Row, heir: Row) -> bool:
        """Whether `heir` has the old cell address because a line was put into a workbook.

        That moves every cell below it within its column. Two rows that swap are no such case.
        """
        address = old.designation or ""
        if not _ADDRESS.fullmatch(address) or address[0] != (new.designation or " ")[0]:
            return False
        was = self.editions.old.row.get(self.editions.old_keys.get(heir.key, ""))
        return not (was and was.designation == new.designation)

    def _unit(self, old: Row, new: Row) -> None:
        log, place = partial(self.log.add_to_row, new), (old.span, new.span)
        if old.unit.text == new.unit.text:
            if old.unit.scale != new.unit.scale:
                times = f"{float(new.unit.scale / old.unit.scale):.6g} times as large"
                log(new.unit.text, "change", "unit", f"{new.unit.words} is {times}", rows=())
        elif old.unit.fits(new.unit):
            log(place, "equivalent", "unit", "restated", old.unit.words, new.unit.words)
        else:
            log(place, "change", "dollar year", "dollar year", old.unit.words, new.unit.words)

    def _options(self, old: Choice, new: Choice, row: Row, column: str = "") -> None:
        log, kept = partial(self.log.add_to_row, row), {*map(self.editions.option, old.options)}
        if not kept == {*old.options} == {*new.options}:
            category: Category = "renaming" if kept == {*new.options} else "change"
            texts = tuple(", ".join(map(option_text, kind.options)) for kind in (old, new))
            added = tuple(option for option in new.options if option not in kept)
            met_when = (f.Is(f.Ref(row.key), added),) if added and not row.is_list else ()
            log(texts, category, "options", f"options{column}", *texts, met_when=met_when)
        # A word that a case may give is now refused, now taken, or means another option.
        before, after = ({o: o for o in k.options} | dict(k.spellings) for k in (old, new))
        for word in before | after:
            meant = [
                self.editions.option(before[word]) if word in before else None,
                after.get(word),
            ]
            # An option's own name is added and removed with it.
            if meant[0] != meant[1] and not (None in meant and word in meant):
                texts = tuple(option_text(option) if option else "none" for option in meant)
                log((word, *texts), "change", "spelling", f'what "{word}" means', *texts)

    def _group(self, old: Row, new: Row) -> None:
        """If one row of a group fails in a case that does not need it, all are left out."""
        before = self.editions.old.group_of.get(old.key)
        if before and (after := self.editions.new.group_of.get(new.key)):
            pair = before.section, after.section
            if any(self._groups.setdefault(side, pair) != pair for side in enumerate(pair)):
                self.log.add_to_row(new, pair, "change", "limit", "now left out with other rows")

    def _formula(self, written: Row, new: Row, members: dict[str, int]) -> f.Formula:
        old, rows = self.editions.rows[written.key], (written, new)
        log = partial(self.log.add_to_row, new, (written.span, new.span), "change")
        if old.is_input != new.is_input:
            what = "now an input" if new.is_input else "now computed"
            texts = [definition(row) or "no default" for row in rows if old.formula != new.formula]
            number = self.roles[new.key] = log("role", what, *texts)
        elif isinstance(old.formula, f.Lines) and isinstance(new.formula, f.Lines):
            table = InputTableEdits(self.editions, self.log, written, new)
            return table.default(old.formula, new.formula)
        elif old.unrounded is not None and new.unrounded is not None:
            edits = FormulaEdits(written, new, self._prover, self.log, self._of_options, members)
            return edits.rounded(old, edits.joined(old.unrounded, new.unrounded))
        elif old.formula or new.formula:
            number = log("default", "default", *(definition(row) or "none" for row in rows))
        else:
            return _NO_VALUE
        return switched(number, old.formula or _NO_VALUE, new.formula or _NO_VALUE)
