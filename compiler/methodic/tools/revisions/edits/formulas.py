"""Finds the edits to one row's formula, and joins its two versions by a switch for each change."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

from methodic.diagnostics.wording import counted
from methodic.formula import nodes as f
from methodic.formula.blanks import with_results
from methodic.formula.lists import term_of
from methodic.formula.text import with_unit
from methodic.lower.blanks import passing_on
from methodic.model.rows import Measure, Row
from methodic.tools.revisions.edits import quoting
from methodic.tools.revisions.edits.equivalence import EquivalenceProver
from methodic.tools.revisions.edits.formula_diff import FormulaDiff, Replacement, difference, whole
from methodic.tools.revisions.edits.log import EditLog, Kind, switched
from methodic.tools.revisions.edits.quoting import definition, expanded, quoted, spelling
from methodic.tools.revisions.matching.editions import with_rounding


@dataclass
class FormulaEdits:
    written: Row
    """The old row as it stands in its spec."""
    new: Row
    prover: EquivalenceProver
    log: EditLog
    of_options: dict[str, int]
    """The change to each table column that the compiler folds into formulas."""
    members: dict[str, int]
    """The change that added or removed each row of a set's member or of a pass."""

    def __post_init__(self) -> None:
        self._log = partial(self.log.add_to_row, self.new)

    def joined(self, old: f.Formula, new: f.Formula) -> f.Formula:
        """`old` and `new` are before rounding. An equivalent formula is left as the new one."""
        found = (
            whole(old, new) if old != new and self._is_reordered(old, new) else difference(old, new)
        )
        changed = {part for part in found.parts if not self._is_same(part, found)}
        is_one_constant = len(changed) == 1 and all(part.is_constant for part in changed)
        if changed and not is_one_constant and self.prover.are_equal(old, new, self.new.key):
            found, changed = whole(old, new), set()
        for branch in found.added:
            assert branch.condition is not None
            texts = "branch added", "", f"{quoting.branch_name(branch)}: {quoted(branch.value)}"
            met_when = (branch.condition,)
            self._log(branch.span, "change", "formula", *texts, span=branch.span, met_when=met_when)
        if changed:
            return found.filled(lambda p: self._changed(p) if p in changed else self._rearranged(p))
        if not found.added:
            if found.parts and (case := self.prover.last_digit_case(self.new, old)):
                return self._changed(Replacement("", old, new), case)
            self._equivalent(old, new)
        return found.filled(lambda part: part.new)

    def rounded(self, old: Row, formula: f.Formula) -> f.Formula:
        rows = old, self.new
        if may_be_blank := self.new.key in (blanks := self.prover.editions.blanks):
            formula = passing_on(with_results(formula, _converting_each_branch), blanks)
        before, after = (_rounded(formula, row, may_be_blank) for row in rows)
        if len({(row.step and float(row.step.value), row.round_digits) for row in rows}) == 1:
            return after
        has_unit = self.written.unit.text != self.new.unit.text
        texts = (_rounding(row, has_unit) for row in (self.written, self.new))
        place = tuple(row.step.span if row.step else row.span for row in (old, self.new))
        return switched(self._log(place, "change", "rounding", "rounding", *texts), before, after)

    def _is_reordered(self, old: f.Formula, new: f.Formula) -> bool:
        """Whether conditions that may overlap now stand in another order."""
        before, after = _conditions(old), _conditions(new)
        is_kept = ({*before} & {*after}).__contains__
        is_moved = [*filter(is_kept, before)] != [*filter(is_kept, after)]
        return is_moved and any(node.span in self.prover.overlapping for node in f.walk(new))

    def _is_same(self, part: Replacement, found: FormulaDiff) -> bool:
        """By itself, and in its place, where a rounding or a condition may magnify a last digit."""
        are_equal, alone = partial(self.prover.are_equal, key=self.new.key), (part.old, part.new)
        in_place = (pair == alone or are_equal(*pair) for pair in found.around(part))
        return are_equal(*alone) and any(in_place)

    def _equivalent(self, old: f.Formula, new: f.Formula) -> None:
        """A row in another unit is logged as that, and one that was not rewritten is not logged."""
        before = spelling(self.written.as_written or self.written.unrounded, self.prover.editions)
        is_own = not self.new.side_of and self.written.unit.text == self.new.unit.text
        if is_own and before != spelling(self.new.as_written or new):
            kind: Kind = "default" if self.new.is_input else "formula"
            texts = definition(self.written), definition(self.new)
            if texts[0] == texts[1] and isinstance(new, f.Choose | f.Binary | f.Call):
                texts = expanded(old), expanded(new)
            details = self._last_digit(old, new)
            self._log((old.span, new.span), "equivalent", kind, kind, *texts, details=details)

    def _last_digit(self, old: f.Formula, new: f.Formula) -> tuple[str, ...]:
        is_same = self.prover.fingerprint(old) == self.prover.fingerprint(new)
        return ("its last digit may differ",) * (isinstance(self.new.item, Measure) and not is_same)

    def _rearranged(self, part: Replacement) -> f.Formula:
        old, new = part.old, part.new
        if quoted(old) != quoted(new) and spelling(old) != spelling(new):
            texts = "formula" + _where(part), quoted(old), quoted(new)
            more = {"span": new.span, "details": self._last_digit(old, new)}
            self._log((old.span, new.span), "equivalent", "formula", *texts, **more)
        return new

    def _changed(self, part: Replacement, *details: str) -> f.Formula:
        old, new, row = part.old, part.new, self.new
        is_whole = new is term_of(row.unrounded or new) or isinstance(new, f.Each)
        kind: Kind = "constant" if part.is_constant else "formula"
        kind = "default" if row.is_input and (is_whole or not part.is_constant) else kind
        line = part.branches[-1].value if part.branches else row.unrounded or new
        # It may stand in an argument of the row's block, and not in the row's own text.
        is_here = line.span.holds(new.span)
        if (row.as_written or row.side_of) and (number := self.log.holding(new.span)):
            self.log.reach(number, row.key)
        elif owner := self._started(part):
            # It is one edit, however many rows say `previous`.
            start = "starts at", quoting.argument(old), quoting.argument(new)
            rows = (row.key,)
            number = self.log.add_to_row(
                owner, (owner.key, *start), "change", kind, *start, rows=rows
            )
        elif is_here and not part.is_argument and (number := self._cause(part)):
            self.log.reach(number, row.key)
        elif part.is_argument and row.origin:
            # It is one edit for the whole `use`, however many of its rows name the parameter.
            words = f"argument {new.span.words}", quoting.argument(old), quoting.argument(new)
            use = row.origin[-1].span
            number = self._log((use, *words), "change", kind, *words, span=use)
        else:
            texts = (
                (definition(self.written), definition(row))
                if is_whole
                else (quoted(old), quoted(new))
            )
            texts = (expanded(old), expanded(new)) if texts[0] == texts[1] else texts
            within = quoted(line) if is_here and not is_whole else ""
            more = {"span": new.span, "within": within * (within != texts[1]), "details": details}
            what = kind + _where(part)
            number = self._log((old.span, new.span), "change", kind, what, *texts, **more)
        return switched(number, old, new)

    def _started(self, part: Replacement) -> Row | None:
        """The list in whose `starts at` it lies."""
        starts = [branch for branch in part.branches if quoting.is_start(branch)]
        for node in f.walk(self.new.formula) if starts and self.new.formula else ():
            if isinstance(node, f.Choose) and node.branches[0] is starts[0]:
                return self.prover.editions.new.row[f.rows_used(node.branches[1].value)[0]]
        return None

    def _cause(self, part: Replacement) -> int:
        """The change to a set, a pass or a table through which an unedited formula has changed."""
        if not (text := self._unedited_text):
            return 0
        lone = {*f.rows_used(part.old)} ^ {*f.rows_used(part.new)}
        if len(causes := {self.members[key] for key in lone if key in self.members}) == 1:
            return causes.pop()
        return next((n for column, n in self.of_options.items() if f".{column}(" in text), 0)

    @cached_property
    def _unedited_text(self) -> str:
        """The formula's text, if it is the same in both editions."""
        texts = {r.unrounded and quoting.in_full(r.unrounded) for r in (self.written, self.new)}
        return (len(texts) == 1 and texts.pop()) or ""


def _converting_each_branch(node: f.Formula) -> f.Formula:
    """A switch inside a conversion would hide that a result is plainly another row."""
    if not isinstance(node, f.Convert):
        return node
    return with_results(_converting_each_branch(node.left), lambda left: replace(node, left=left))


def _rounded(formula: f.Formula, row: Row, may_be_blank: bool) -> f.Formula:
    """A list may have a switch around it, and its rounding goes inside that."""
    if row.is_list and isinstance(formula, f.Choose):
        branches = (
            replace(b, value=_rounded(b.value, row, may_be_blank)) for b in formula.branches
        )
        return replace(formula, branches=tuple(branches))
    return with_rounding(formula, row.step, row.round_digits, may_be_blank)


def _rounding(row: Row, has_unit: bool) -> str:
    if row.round_digits:
        return counted(row.round_digits, "digit") + f" in {row.unit.words}" * has_unit
    return with_unit(row.step.value, row.unit) if row.step else "none"


def _conditions(formula: f.Formula) -> list[f.Formula | None]:
    cases = (n for n in f.walk(formula) if isinstance(n, f.Choose) and n.form == "cases")
    return [branch.condition for node in cases for branch in node.branches]


def _where(part: Replacement) -> str:
    return f" ({', '.join(map(quoting.branch_name, part.branches))})" if part.branches else ""
