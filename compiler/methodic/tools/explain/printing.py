"""Prints a formula as its author wrote it, with symbols or with a case's numbers and units."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from methodic.document.display import plain_text
from methodic.formula import nodes as f
from methodic.formula.printing import Level, Text
from methodic.formula.text import SpecText, option_text
from methodic.model.rows import Row, Value
from methodic.units.unit import PLAIN, Unit

_SIGNIFICANT = 7
_WHOLE_DIGITS = 15


def figure(value: float, marks: str = ",") -> str:
    """Enough digits to follow the arithmetic on a pocket calculator, and every whole digit."""
    exact = Decimal(f"{value:.{_WHOLE_DIGITS}g}")
    if value and not -6 <= exact.adjusted() < _WHOLE_DIGITS:
        return f"{value:.{_SIGNIFICANT}g}"
    rounded = Decimal(f"{value:.{max(_SIGNIFICANT, exact.adjusted() + 1)}g}") + 0
    # A year reads wrongly with a comma.
    return f"{rounded:{marks * (abs(value) >= 10_000)}f}"


def amount(value: Value | None, unit: Unit, marks: str = ",") -> str:
    if not isinstance(value, float):
        return option_text(value) if isinstance(value, str) else plain_text(value)
    suffix = "%" if unit.text == "%" else "" if unit.text in ("", "1") else f" [{unit.text}]"
    return figure(value, marks) + suffix


def printer(
    rows: Mapping[str, Row], values: Mapping[str, Value], is_plain: bool = False
) -> SpecText:
    """It prints a row as its value, or if that is not among `values`, as the author named it."""

    def text(ref: f.Ref) -> str:
        row, word = rows[ref.key], ref.span.words.strip("() ")
        if ref.key in values:
            return amount(values[ref.key], PLAIN if is_plain else row.unit, "")
        # A formula in a block reaches the row under another name.
        return word if word and word.rpartition(".")[2] in (row.name, row.designation) else row.key

    return _WorkingText(text, is_plain)


@dataclass(frozen=True)
class _WorkingText(SpecText):
    is_plain: bool
    """Whether numbers have no units, and the conversions that the compiler put in are shown."""

    def write(self, node: f.Formula) -> Text:
        match node:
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
