"""Finds which row of the new edition each row of the old one has become."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Choice, Row
from methodic.tools.revisions.edits.formula_diff import is_same_operation
from methodic.tools.revisions.matching.units import between_kinds

Candidates = Iterable[tuple[Row, Row]]


@dataclass
class RowMatcher:
    old: Program
    new: Program
    keys: dict[str, str] = field(default_factory=dict)
    """The new key of each old row that lives on."""
    evidence: dict[str, str] = field(default_factory=dict)
    """What showed it, by the old key."""

    def find(self) -> "RowMatcher":
        """Weaker evidence is heard only when the stronger has nothing more to say."""
        kept = ((row, self.new.row[row.key]) for row in self.old.rows if row.key in self.new.row)
        self._accept(kept, "name")
        ways: list[tuple[Callable[[], Candidates], str]] = [
            (lambda: self._by_former_name(lambda row, name: (row.part, name)), "`formerly`"),
            (lambda: self._by_former_name(lambda row, name: name), "`formerly`"),
            (lambda: self._alike(lambda row: row.name), "its name"),
            (self._by_formula, "its formula"),
            (self._by_use, "the formulas that use it"),
            (self._by_designation, "its designation"),
            (lambda: self._alike(lambda row: (row.label, row.is_input)), "its label"),
        ]
        while any(self._accept(way(), evidence) for way, evidence in ways):
            pass
        return self

    def _accept(self, candidates: Candidates, evidence: str) -> bool:
        """Keep the pairs in which neither row has another suitor."""
        pairs = {
            (old.key, new.key): None
            for old, new in candidates
            if between_kinds(old.kind, new.kind) is not None
        }
        olds, news = Counter(old for old, _ in pairs), Counter(new for _, new in pairs)
        sure = {old: new for old, new in pairs if olds[old] == news[new] == 1}
        self.keys |= sure
        self.evidence |= dict.fromkeys(sure, evidence)
        return bool(sure)

    def _left(self) -> tuple[list[Row], list[Row]]:
        """The unpaired rows of each. A name that both editions have was settled by that name."""
        taken = {*self.keys.values(), *self.old.row}
        return (
            [r for r in self.old.rows if r.key not in self.keys and r.key not in self.new.row],
            [r for r in self.new.rows if r.key not in taken],
        )

    def _alike(
        self,
        sign: Callable[[Row], Hashable],
        old_sign: Callable[[Row], Hashable] | None = None,
    ) -> Candidates:
        olds, news = self._left()
        groups: dict[Hashable, tuple[list[Row], list[Row]]] = defaultdict(lambda: ([], []))
        for row in olds:
            groups[(old_sign or sign)(row)][0].append(row)
        for row in news:
            groups[sign(row)][1].append(row)
        groups.pop(None, None)
        return [(old[0], new[0]) for old, new in groups.values() if len(old) == len(new) == 1]

    def _by_designation(self) -> Candidates:
        """Where a part was lettered anew, a designation says nothing of which row is which."""
        pairs = ((self.old.row[old], self.new.row[new]) for old, new in self.keys.items())
        relettered = {
            new.part
            for old, new in pairs
            if old.designation and new.designation and old.designation != new.designation
        }

        def sign(row: Row) -> Hashable:
            part = "" if row.key == row.name else row.part
            return (part, row.designation) if row.designation else None

        return [
            (old, new)
            for old, new in self._alike(sign)
            if new.part not in relettered and _share_an_option(old, new)
        ]

    def _by_former_name(self, sign: Callable[[Row, str], Hashable]) -> Candidates:
        olds, news = self._left()
        successors = {sign(row, name): row for row in news for name in row.former_names}
        return [
            (row, successors[own]) for row in olds if (own := sign(row, row.name)) in successors
        ]

    def _by_formula(self) -> Candidates:
        def sign(row: Row, formula: f.Formula | None) -> Hashable:
            return (formula, row.unit.text, row.is_input) if row.uses else None

        return self._alike(
            lambda row: sign(row, row.formula),
            lambda row: sign(row, row.formula and self._renamed(row.formula)),
        )

    def _renamed(self, formula: f.Formula) -> f.Formula:
        if isinstance(formula, f.Ref):
            return replace(formula, key=self.keys.get(formula.key, ""))
        return f.with_children(formula, self._renamed)

    def _by_use(self) -> Candidates:
        """Rows that stand in each other's place, and are defined alike or share a label."""
        olds, news = ({row.key: row for row in rows} for rows in self._left())
        for old_key, new_key in self.keys.items():
            before, after = self.old.row[old_key], self.new.row[new_key]
            if before.formula and after.formula and not olds.keys().isdisjoint(before.uses):
                for one, other in _facing(before.formula, after.formula):
                    if one in olds and other in news and _is_same_role(olds[one], news[other]):
                        yield olds[one], news[other]


def _share_an_option(old: Row, new: Row) -> bool:
    if isinstance(old.kind, Choice) and isinstance(new.kind, Choice):
        return not set(old.kind.options).isdisjoint((*new.kind.options, *dict(new.kind.spellings)))
    return True


def _is_same_role(old: Row, new: Row) -> bool:
    is_defined_alike = old.kind == new.kind and old.formula == new.formula
    return old.is_input == new.is_input and (is_defined_alike or old.label == new.label)


def _facing(old: f.Formula, new: f.Formula) -> Iterator[tuple[str, str]]:
    """The rows at the same place of two formulas, as far as those have one shape."""
    if isinstance(old, f.Ref) and isinstance(new, f.Ref):
        yield old.key, new.key
    elif is_same_operation(old, new):
        for one, other in zip(f.children(old), f.children(new), strict=True):
            yield from _facing(one, other)
