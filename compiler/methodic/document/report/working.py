"""Equations for paper, which must break to fit it: in symbols, and with gaps for the numbers."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from html import unescape
from itertools import zip_longest

from markupsafe import Markup

from methodic.document.display import currency_sign
from methodic.document.equations import BREAK, NEW_LINE, Equations, as_math, sign
from methodic.document.markup import as_text
from methodic.document.notation import conditions_of, previous_of, written_digits
from methodic.document.symbols import typeset_unit
from methodic.formula import nodes as f
from methodic.formula.printing import Level, Text
from methodic.model.rows import Measure, Row

OWN_LINE = f"{NEW_LINE}<mtext>\u2003</mtext>"
CASE_INDENT = "<mtext>\u2003\u2003</mtext>"
COLON = "<mtext>:\u2003</mtext>"
_ROOM = 60
"""How many characters of an equation a line takes with ease."""
_MOST_BRANCHES = 6
"""Of a longer `by`, only the option in force is shown."""
_GAP = re.compile(r'<mrow data-put="[^"]*"(?: data-unit="([^"]*)")?')
_STACKED = ("mfrac", "mtable", "munder", "munderover")
_POINTER = "<mtext>\u00a0◂</mtext>"


def on_paper(text: str) -> Markup:
    """As `math` elements, between which a line may end."""
    first, *others = text.split(NEW_LINE)
    # A line's end is there only in the cases that have what follows it.
    ends = (re.match(r'(?:<mrow data-if="[^"]*">)*', own) for own in others)
    conditions = (",".join(re.findall('"([^"]*)"', own[0] if own else "")) for own in ends)
    lines = (
        f'<br data-if="{when}">{as_math(own)}' if when else f"<br>{as_math(own)}"
        for when, own in zip(conditions, others, strict=True)
    )
    return as_math(first) + Markup("".join(lines))


@dataclass(frozen=True)
class Symbols(Equations):
    key: str = ""
    """That of the row whose branches these are."""
    may_vary: bool = False
    """Whether a choice here may be made several times in one case, or never."""

    def is_wide(self, text: str) -> bool:
        return NEW_LINE in text or (not self.is_small and _width(text) > _ROOM)

    def write(self, node: f.Formula) -> Text:
        if isinstance(node, f.Aggregate | f.Solve | f.System | f.Logic) and not self.may_vary:
            return replace(self, may_vary=True).write(node)
        return super().write(node)

    def in_force(self, node: f.Choose) -> list[str]:
        """For each branch, the condition that the case takes it. Empty if no one branch is."""
        numbers = self.numbers.get(conditions_of(node))
        if self.may_vary or not numbers:
            return []
        return [" ".join(f"took:{self.key}:{own}" for own in each) for each in numbers]

    def choice(self, node: f.Choose) -> Text:
        if previous := previous_of(node):
            return self.write(previous[0])
        conditions = self.in_force(node)
        if node.form == "by" and len(node.branches) > _MOST_BRANCHES and conditions:
            texts = (self.condition(own) + COLON + BREAK + self(own.value) for own in node.branches)
            return Text("".join(map(_only, conditions, texts)), Level.CHOICE)
        return Text(self.braced([("", own) for own in self._cases(node)], "cases"), Level.CHOICE)

    def _cases(self, node: f.Choose, reached: str = "") -> Iterator[list[str]]:
        """Each value and its condition. An `if` in an `else` goes on with the same cases."""
        for branch, own in zip_longest(node.branches, self.in_force(node)):
            when, inner = ",".join(filter(None, (reached, own))), branch.value
            may_go_on = branch.condition is None and not previous_of(inner)
            if may_go_on and isinstance(inner, f.Choose) and inner.form == "if":
                yield from self._cases(inner, when)
                continue
            # Cases within a case must show where they end.
            value = self.fenced(text) if NEW_LINE in (text := self(inner)) else text
            yield [value, self.condition(branch) + (_only(when, _POINTER) if own else "")]

    def braced(self, lines: Sequence[tuple[str, list[str]]], kind: str) -> str:
        """One that is too wide for a brace has a line for each case."""
        columns = list(zip(*(cells for _, cells in lines), strict=True))
        width = sum(max(map(_width, column)) for column in columns)
        is_broken = any(self.is_wide(own) for column in columns for own in column)
        if self.is_small or (width <= _ROOM + 6 and len(lines) <= 24 and not is_broken):
            return super().braced(lines, kind)
        return "".join(
            NEW_LINE + CASE_INDENT + (COLON + BREAK).join(reversed(cells)) for _, cells in lines
        )


@dataclass(frozen=True)
class Numbers(Symbols):
    """Each row is a gap, and of a choice only the branch in force is kept."""

    is_bare: bool = False
    """A fit holds only for plain numbers, so they have no units and each conversion shows."""
    counter: str = ""
    """That of the list, of which one member is worked out."""

    def worked(self, term: f.Formula, lead: str) -> str:
        """After `lead`; or nothing, where the numbers would only repeat the result."""
        term = term if self.is_bare else f.unconverted(term)
        if isinstance(term, f.Choose) and (conditions := self.in_force(term)):
            texts = (self.worked(own.value, lead) for own in term.branches)
            return "".join(map(_only, conditions, texts))
        if isinstance(term, f.Ref | f.Number | f.Option | f.Truth):
            return ""
        text = self._lookup(term) if isinstance(term, f.Lookup) else self(term)
        return lead + text if _GAP.search(text) else ""

    def needs_own_line(self, statement: str, term: f.Formula) -> bool:
        """Whether the numbers and the result would not fit after the statement."""
        return _width(statement) + _width(self.worked(term, "")) > _ROOM

    def at(self, level: Level, operand: f.Formula | Text) -> str:
        text, own = operand if isinstance(operand, Text) else self.write(operand)
        if own >= level >= Level.PRODUCT and text.startswith("<mrow data-"):
            # A number with a sign or a power of ten will need brackets here.
            text = _GAP.sub(r"\g<0> data-tight", text, count=0 if "took:" in text else 1)
        return super().at(level, Text(text, own))

    def write(self, node: f.Formula) -> Text:
        match node:
            case f.Convert() if self.is_bare:
                return self._binary(_as_one_factor(node))
            case f.Number() if self.is_bare:
                digits = written_digits(node)
                is_same = re.fullmatch(r"[-+.\deE]+", digits) and float(digits) == float(node.value)
                return super().write(f.Number(node.value, digits if is_same else ""))
            case f.Choose() if previous := previous_of(node):
                return self._gap(previous[0], otherwise=previous[1]) or self.write(previous[0])
            case f.Aggregate(name) | f.Solve(name) if name == self.counter:
                return replace(self, counter="").write(node)
        return self._gap(node) or super().write(node)

    def choice(self, node: f.Choose) -> Text:
        if not (conditions := self.in_force(node)):
            return super().choice(node)
        texts = [self.write(own.value) for own in node.branches]
        pieces = (_only(when, own.text) for when, own in zip(conditions, texts, strict=True))
        return Text("".join(pieces), min(own.level for own in texts))

    def _gap(self, node: f.Formula, otherwise: f.Formula | None = None) -> Text | None:
        if (place := self._place(node)) is None:
            return None
        kind = self.page.program.kind_of(node)
        unit = kind.unit if isinstance(kind, Measure) and not self.is_bare else None
        marks = f'data-put="{as_text(place if isinstance(place, str) else json.dumps(place))}"'
        if unit and (money := currency_sign(unit)):
            marks += f' data-unit="" data-sign="{as_text(money)}"'
        elif words := typeset_unit(unit.text) if unit else "":
            marks += f' data-unit="{as_text(words)}"'
        # What a gap holds stays if the case has no such value.
        inside = self.at(Level.SIGN, otherwise) if otherwise else "<mtext>—</mtext>"
        text = f"<mrow {marks}>{re.sub(f'[{BREAK}{NEW_LINE}]', '', inside)}</mrow>"
        return Text(text, Level.SIGN if "data-unit" in marks else Level.ATOM)

    def _place(self, node: f.Formula) -> object:
        """Where the value is found, or None if the node has no one value that is known."""
        program = self.page.program
        match node:
            case f.Ref(key) if not program.row[key].is_list:
                return key
            case f.Variable(name) if name == self.counter:
                return {"shift": 0}
            case f.Item(_, f.Number(number), cell):
                return {"row": node.key, "cell": cell, "member": float(number)}
            case f.Item(_, f.Variable(self.counter), cell):
                return {"row": node.key, "cell": cell, "shift": 0}
            case f.Item(
                _, f.Binary("+" | "-" as way, f.Variable(self.counter), f.Number(by)), cell
            ):
                return {"row": node.key, "cell": cell, "shift": float(by if way == "+" else -by)}
            case f.Lookup(table, column, keys) if not program.table[table].axes:
                places = [
                    {"option": own.value} if isinstance(own, f.Option) else self._place(own)
                    for own in keys
                ]
                return None if None in places else {"column": f"{table}.{column}", "keys": places}
        return None


def is_bare(row: Row) -> bool:
    return row.empirical is not None or row.unchecked is not None


def equals(text: str) -> str:
    return sign("=") + text


def _as_one_factor(node: f.Convert) -> f.Binary:
    """A reader knows feet in a metre as 3.28084, and not as 1250 / 381."""
    match node:
        case f.Convert("/", f.Convert("*", subject, f.Number(above)), f.Number(below)):
            return f.Binary("*", subject, f.Number(Fraction(f"{float(above / below):.7g}")))
    return node


def _only(when: str, text: str) -> str:
    """The text only in a case that meets the condition, with its places to break kept."""
    pieces = re.split(
        f"([{BREAK}{NEW_LINE}])", text.replace(f"{BREAK}<mo>", f'{BREAK}<mo form="infix">')
    )
    return "".join(
        f'<mrow data-if="{as_text(when)}">{own}</mrow>' if own and at % 2 == 0 else own
        for at, own in enumerate(pieces)
    )


def _width(text: str) -> int:
    """In characters, about."""
    stack = [[0]]
    for mark in re.finditer(r"<(/?)(\w+)[^>]*>|[^<]+", text):
        if not mark[2]:
            stack[-1].append(len(unescape(mark[0])) + (mark[0] in "+−⋅=≤≥"))
        elif not mark[1]:
            gap = _GAP.match(mark[0])
            stack.append([4 + len(gap[1] or "") if gap else 2 * (mark[2] == "msqrt")])
        else:
            inside = stack.pop()
            stack[-1].append(max(inside) if mark[2] in _STACKED else sum(inside))
    return sum(stack[0])
