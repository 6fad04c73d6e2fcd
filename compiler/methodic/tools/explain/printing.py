"""Prints a formula as its author wrote it, with symbols or with a case's numbers and units."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from methodic.diagnostics.wording import counted
from methodic.document.display import plain_text
from methodic.formula import nodes as f
from methodic.formula.printing import Level, Text
from methodic.formula.text import SpecText, option_text
from methodic.model.rows import ListOf, Measure, Value
from methodic.runtime.lists import ListValue
from methodic.tools.explain.trace import Trace
from methodic.units.unit import PLAIN, Unit

_SIGNIFICANT = 7
_WHOLE_DIGITS = 15
_MOST_LISTED = 5


def figure(value: float, marks: str = ",") -> str:
    """Enough digits to follow the arithmetic on a pocket calculator, and every whole digit."""
    exact = Decimal(f"{value:.{_WHOLE_DIGITS}g}")
    if value and not -6 <= exact.adjusted() < _WHOLE_DIGITS:
        return f"{value:.{_SIGNIFICANT}g}"
    rounded = Decimal(f"{value:.{max(_SIGNIFICANT, exact.adjusted() + 1)}g}") + 0
    # A year reads wrongly with a comma.
    return f"{rounded:{marks * (abs(value) >= 10_000)}f}"


def amount(value: Value | None, unit: Unit, marks: str = ",") -> str:
    if isinstance(value, ListValue):
        if not value or isinstance(value[0], dict):
            return counted(len(value), "line") if value else "nothing"
        members = abridged(value, lambda v: "blank" if v is None else amount(v, unit, ""), ", ")
        return members + f" ({len(value):,} values)" * ("..." in members)
    if not isinstance(value, float):
        return option_text(value) if isinstance(value, str) else plain_text(value)
    suffix = "%" if unit.text == "%" else "" if unit.text in ("", "1") else f" [{unit.text}]"
    return figure(value, marks) + suffix


def abridged(items: Sequence[Any], text: Callable[[Any], str], joint: str) -> str:
    """All of a few items, or else the first two and the last."""
    if len(items) <= _MOST_LISTED:
        return joint.join(map(text, items))
    return joint.join([text(items[0]), text(items[1]), "...", text(items[-1])])


def unit_of(trace: Trace, node: f.Formula) -> Unit:
    """That of a row, a member, a cell or a look-up. For any other formula it is plain."""
    kind = trace.program.kind_of(node)
    return kind.unit if isinstance(kind, Measure) else PLAIN


def as_previous(node: f.Formula) -> f.Item | None:
    """The member before, if the node is what `previous` with a `starts at` was turned into."""
    match node:
        case f.Choose(
            "if",
            (
                f.Branch(f.Compare("=", f.Variable() as counter, f.End(is_last=False))),
                f.Branch(None, f.Item(_, f.Binary("-", left, f.Number(1)), "") as earlier),
            ),
        ) if left == counter:
            return earlier
    return None


def printer(trace: Trace, has_numbers: bool = False, is_plain: bool = False) -> SpecText:
    """It prints a row as the author named it; or with numbers, as its value if it has just one."""

    def text(ref: f.Ref) -> str:
        row, word = trace.program.row[ref.key], ref.span.words.strip("() ")
        if has_numbers and ref.key in trace.values and not row.is_list:
            return amount(trace.values[ref.key], PLAIN if is_plain else row.unit, "")
        # A formula in a block reaches the row under another name.
        return word if word and word.rpartition(".")[2] in (row.name, row.designation) else row.key

    return _WorkingText(text, trace, has_numbers, is_plain)


@dataclass(frozen=True)
class _WorkingText(SpecText):
    trace: Trace
    has_numbers: bool
    is_plain: bool
    """Whether numbers have no units, and the conversions that the compiler put in are shown."""

    def write(self, node: f.Formula) -> Text:
        trace = self.trace
        if self.has_numbers and isinstance(
            node.operand if type(node) is f.Not else node, f.IsBlank
        ):
            return printer(trace).write(node)
        is_member = isinstance(node, f.Item | f.Variable | f.End)
        if is_member and self.has_numbers and (value := trace.value_of(node)) is not None:
            return Text(amount(value, PLAIN if self.is_plain else unit_of(trace, node), ""))
        match node:
            case f.Aggregate(name) | f.Solve(name) if name in trace.variables:
                return replace(self, trace=trace.at(name, None)).write(node)
            case f.Aggregate(name, term=f.Item(row, index, column), where=None) if (
                index == f.Variable(name) and _is_over(trace, node, f.rows_used(row)[0])
            ):
                whole = f"{self(row)}{'.' * bool(column)}{column}"
                return Text(f"{node.function} of {whole}", Level.CHOICE)
            case f.Choose() if previous := as_previous(node):
                return Text(f"previous {self(previous.row)}", Level.SIGN)
            case f.Convert() if not self.is_plain:
                return self.write(node.left)
            case f.Number() if self.is_plain:
                return Text(figure(float(node.value), ""))
            case f.Number(text=digits, unit=unit) if digits:
                words = unit.text if unit and not digits.endswith("%") else ""
                return Text(f"{digits} [{words}]" if words else digits)
            case f.Binary(sign, left, right):
                return self.spell(sign, self._operand(left, sign), self._operand(right, sign))
            case f.Negate(operand):
                return self.spell("negate", self._operand(operand, "-"))
        return super().write(node)

    def _operand(self, node: f.Formula, sign: str) -> Text:
        """A negative number gets brackets, and so does a number with a unit in a power."""
        text, level = self.write(node)
        is_unclear = text[0] == "-" or (sign == "^" and text[-1] in "]%")
        return Text(f"({text})") if level == Level.ATOM and is_unclear else Text(text, level)


def _is_over(trace: Trace, node: f.Aggregate, key: str) -> bool:
    """Whether it runs over every member of a list."""
    kind = trace.program.row[key].kind
    return f.set_of(node) in (key, kind.set if isinstance(kind, ListOf) else key)
