"""Writes a formula as its author did, with symbols or with a case's numbers and units."""

from collections.abc import Callable
from decimal import Decimal

from methodic.document.display import plain_text
from methodic.formula import nodes as f
from methodic.formula.text import formula_text, option_text
from methodic.model.rows import Value
from methodic.model.worksheet import Worksheet
from methodic.tools.explain.case import Case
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


def symbol(worksheet: Worksheet, ref: f.Ref) -> str:
    """What the author called the row, or its name where the formula reaches it indirectly."""
    row, word = worksheet.row[ref.key], ref.span.words.strip("() ")
    is_own = word.rpartition(".")[2] in (row.name, row.designation)
    return word if word and is_own else row.key


def with_symbols(formula: f.Formula, worksheet: Worksheet) -> str:
    return _text(as_written(formula), lambda ref: symbol(worksheet, ref))


def with_amounts(formula: f.Formula, case: Case) -> str:
    def put_in(ref: f.Ref) -> str:
        value, row = case.value(ref.key), case.program.row[ref.key]
        return symbol(case.program, ref) if value is None else amount(value, row.unit, "")

    return _text(as_written(formula), put_in)


def as_computed(formula: f.Formula, case: Case) -> str:
    """Plain numbers, with every conversion that the compiler inserted."""

    def put_in(ref: f.Ref) -> str:
        value = case.value(ref.key)
        return symbol(case.program, ref) if value is None else amount(value, PLAIN, "")

    def plain(node: f.Formula) -> f.Formula:
        if isinstance(node, f.Number):
            return _literal(figure(float(node.value), ""))
        return f.with_children(node, plain)

    return _text(plain(formula), put_in)


def is_converted(formula: f.Formula) -> bool:
    return any(map(is_conversion, f.walk(formula)))


def is_conversion(node: f.Formula) -> bool:
    return isinstance(node, f.Convert)


def as_written(node: f.Formula) -> f.Formula:
    if isinstance(node, f.Binary) and is_conversion(node):
        return as_written(node.left)
    if isinstance(node, f.Number) and node.text:
        has_unit = node.unit and node.unit.text and not node.text.endswith("%")
        return _literal(f"{node.text} [{node.unit.text}]" if node.unit and has_unit else node.text)
    return f.with_children(node, as_written)


def _literal(text: str) -> f.Ref:
    return f.Ref("", text)


def _text(formula: f.Formula, name: Callable[[f.Ref], str]) -> str:
    def spelled(node: f.Formula, is_tight: bool = False, is_inner: bool = False) -> f.Formula:
        if isinstance(node, f.Ref):
            text = name(node) if node.key else node.symbol
            is_unclear = (is_inner and text[0] == "-") or (is_tight and text[-1] in "]%")
            return _literal(f"({text})" if is_unclear else text)
        is_power = isinstance(node, f.Binary) and node.operator == "^"
        is_arithmetic = isinstance(node, f.Binary | f.Negate)
        return f.with_children(node, lambda child: spelled(child, is_power, is_arithmetic))

    return formula_text(spelled(formula), lambda ref: ref.symbol)
