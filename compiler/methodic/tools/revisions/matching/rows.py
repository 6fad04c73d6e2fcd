"""Finds which row of the new edition each row of the old one has become.

One match is often the evidence for the next, so a long chain of renamed rows takes as many rounds.
Each round therefore looks only at what the last one changed.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator

from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Choice, Row
from methodic.tools.revisions.matching.units import between_kinds

Candidates = Iterable[tuple[Row, Row]]
OLD, NEW = 0, 1


class _Groups:
    """Unmatched rows, grouped by something that they have in common, such as their label."""

    def __init__(self) -> None:
        self._rows: dict[Hashable, list[dict[str, Row]]] = defaultdict(lambda: [{}, {}])
        self._group_of: dict[tuple[int, str], Hashable] = {}
        self._changed: set[Hashable] = set()

    def add(self, side: int, row: Row, group: Hashable) -> None:
        self._rows[group][side][row.key], self._group_of[side, row.key] = row, group
        self._changed.add(group)

    def remove(self, side: int, key: str) -> None:
        if (group := self._group_of.pop((side, key), None)) is not None:
            del self._rows[group][side][key]
            self._changed.add(group)

    def pairs(self) -> Candidates:
        """Each group that has come down to one row of each edition since the last call."""
        changed, self._changed = [self._rows[group] for group in self._changed], set()
        lone = (sides for sides in changed if len(sides[OLD]) == len(sides[NEW]) == 1)
        return [pair for old, new in lone for pair in zip(old.values(), new.values(), strict=True)]


class RowMatches:
    def __init__(self, old: Program, new: Program) -> None:
        self.keys: dict[str, str] = {}
        """The new key of each old row that has one."""
        self.evidence: dict[str, str] = {}
        """What showed each match, by the old key."""
        # A name that both editions have is settled by that name.
        self._olds = olds = {row.key: row for row in old.rows if row.key not in new.row}
        self._news = {row.key: row for row in new.rows if row.key not in old.row}
        self._groups = names, formulas, designations, labels = [_Groups() for _ in range(4)]
        self._formulas, self._relettered = formulas, set[str]()
        self._facing: list[tuple[Row, Row]] = []
        self._awaited = {key: set(f.rows_used(row.formula)) - {key} for key, row in olds.items()}
        """For each old row, the rows in its formula that are not matched yet."""
        self._users = defaultdict(list)
        for key, used in ((key, used) for key, own in self._awaited.items() for used in own):
            self._users[used].append(key)
        for side, rows in enumerate((olds, self._news)):
            for row in rows.values():
                names.add(side, row, row.name)
                labels.add(side, row, (row.label, row.is_input))
                if row.designation:
                    designations.add(side, row, (row.part * (row.key != row.name), row.designation))
                if (row.uses or row.is_set) and not (side == OLD and self._awaited[row.key]):
                    formulas.add(side, row, _definition(row, {}))
        named = defaultdict(list)
        for row in olds.values():
            named[row.name].append(row)
        former = [
            (o, n) for n in self._news.values() for name in n.former_names for o in named[name]
        ]
        in_part = [pair for pair in former if pair[OLD].part == pair[NEW].part]
        self._accept(
            ((row, new.row[key]) for key, row in old.row.items() if key in new.row), "name"
        )
        # Weaker evidence counts only when the stronger finds nothing more.
        while (
            self._accept(self._unmatched(in_part), "`formerly`")
            or self._accept(self._unmatched(former), "`formerly`")
            or self._accept(names.pairs(), "its name")
            or self._accept(formulas.pairs(), "its formula")
            or self._accept(self._unmatched(self._facing), "the formulas that use it")
            or self._accept(
                filter(self._keeps_designation, designations.pairs()), "its designation"
            )
            or self._accept(labels.pairs(), "its label")
        ):
            pass

    def _accept(self, candidates: Candidates, evidence: str) -> bool:
        """Match the pairs in which neither row has another candidate."""
        pairs = {(o.key, n.key): (o, n) for o, n in candidates if between_kinds(o.kind, n.kind)}
        olds, news = Counter(old for old, _ in pairs), Counter(new for _, new in pairs)
        sure = [pair for (old, new), pair in pairs.items() if olds[old] == news[new] == 1]
        for old, new in sure:
            self._match(old, new)
            self.evidence[old.key] = evidence
        return bool(sure)

    def _match(self, old: Row, new: Row) -> None:
        olds, news, self.keys[old.key] = self._olds, self._news, new.key
        olds.pop(old.key, None)
        news.pop(new.key, None)
        for groups in self._groups:
            groups.remove(OLD, old.key)
            groups.remove(NEW, new.key)
        if old.designation and new.designation and old.designation != new.designation:
            self._relettered.add(new.part)
        for user in (olds[key] for key in self._users[old.key] if key in olds):
            self._awaited[user.key].remove(old.key)
            if user.formula and not self._awaited[user.key]:
                self._formulas.add(OLD, user, _definition(user, self.keys))
        if old.formula and new.formula and any(key in olds for key in f.rows_used(old.formula)):
            for one, other in _facing(old.formula, new.formula):
                if one in olds and other in news and _is_same_role(olds[one], news[other]):
                    self._facing.append((olds[one], news[other]))

    def _unmatched(self, pairs: list[tuple[Row, Row]]) -> Candidates:
        pairs[:] = [(o, n) for o, n in pairs if o.key in self._olds and n.key in self._news]
        return pairs

    def _keeps_designation(self, pair: tuple[Row, Row]) -> bool:
        """Where a part was lettered anew, a designation says nothing of which row is which."""
        old, new = pair[OLD].kind, pair[NEW].kind
        if pair[NEW].part in self._relettered:
            return False
        if isinstance(old, Choice) and isinstance(new, Choice):
            return not set(old.options).isdisjoint((*new.options, *dict(new.spellings)))
        return True


def _definition(row: Row, keys: dict[str, str]) -> Hashable:
    """Its formula in the new edition's names. A list may use itself, under whatever name."""

    def renamed(node: f.Formula) -> f.Formula:
        if isinstance(node, f.Ref):
            return f.Ref("" if node.key == row.key else keys.get(node.key, node.key))
        return f.with_children(node, renamed)

    return row.formula and renamed(row.formula), row.unit.text, row.is_input


def is_same_operation(old: f.Formula, new: f.Formula) -> bool:
    blank = f.Truth(False)
    return f.with_children(old, lambda _: blank) == f.with_children(new, lambda _: blank)


def _is_same_role(old: Row, new: Row) -> bool:
    is_defined_alike = old.item == new.item and (
        old.formula == new.formula or _is_in_loop(old, new)
    )
    return old.is_input == new.is_input and (is_defined_alike or old.label == new.label)


def _is_in_loop(old: Row, new: Row) -> bool:
    """Whether they have the same place among rows that use each other, and so await each other."""
    places = {row.together and row.together.keys.index(row.key) for row in (old, new)}
    return len(places) == 1 and None not in places


def _facing(old: f.Formula, new: f.Formula) -> Iterator[tuple[str, str]]:
    """The rows at the same place of two formulas, as far as those have one shape."""
    if isinstance(old, f.Ref) and isinstance(new, f.Ref):
        yield old.key, new.key
    elif is_same_operation(old, new):
        for one, other in zip(f.children(old), f.children(new), strict=True):
            yield from _facing(one, other)
