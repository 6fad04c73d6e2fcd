"""Writes the limits of a typed cell: its data validation, or that it must stay as it is."""

from collections.abc import Iterator

from methodic.tools.workbook_import.design.physics import scaled
from methodic.tools.workbook_import.design.rows import Row
from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Book, Validation
from methodic.tools.workbook_import.translate.record import Record
from methodic.tools.workbook_import.translate.roles import drop_down
from methodic.tools.workbook_import.write.formulas import digits, quoted

_TESTS = {
    "between": "{1} <= {0} <= {2}",
    "greaterThan": "{0} > {1}",
    "greaterThanOrEqual": "{0} >= {1}",
    "lessThan": "{0} < {1}",
    "lessThanOrEqual": "{0} <= {1}",
}


def rules_of(record: Record, row: Row) -> Iterator[str]:
    book, place = record.book, row.place
    stored = book.stored(place)
    if rule := book.rules.get(place):
        verb = "require" if rule.refuses else "warn unless"
        yield f"{verb} not {row.name} {quoted(rule.message)}"
    elif place in record.pinned and place in record.fixed:
        asker = book.cite(record.pinned[place], place.sheet)
        why = f"It is no input, as it decides which cells {asker} reads."
        if isinstance(stored, float) and not row.axis:
            yield f"require {row.name} = {_amount(row, stored)} {quoted(why)}"
        else:
            yield f"note {quoted(why)}"
    elif row.is_input and isinstance(stored, float):
        for own in book.sheets[place.sheet].validations if not book.is_export else ():
            if own.area.holds(place) and (test := _test(book, row, own)):
                yield f'warn unless {test} "The workbook does not accept this value."'


def _amount(row: Row, value: float) -> str:
    unit = "%" if row.unit.text == "%" else f" [{row.unit.text}]" * bool(row.unit.atoms)
    return digits(scaled(value, row.factor)) + unit


def _test(book: Book, row: Row, rule: Validation) -> str:
    if rule.kind == "list":
        values = dict.fromkeys(
            own for own in drop_down(book, rule, row.place) if isinstance(own, float)
        )
        is_short = len(values) <= 20 and book.stored(row.place) in values
        return " or ".join(f"{row.name} = {_amount(row, own)}" for own in values if is_short)
    limits = [_number(own.tree) for own in rule.formulas]
    pattern = _TESTS.get(rule.operator, "")
    if (
        rule.kind not in ("whole", "decimal")
        or None in limits
        or len(limits) < pattern.count("{") - 1
    ):
        return ""
    return pattern.format(row.name, *(_amount(row, own or 0.0) for own in limits))


def _number(node: x.Node | str) -> float | None:
    if isinstance(node, x.Call) and node.name == "neg" and (inner := _number(node.arguments[0])):
        return -inner
    return node.value if isinstance(node, x.Literal) and isinstance(node.value, float) else None
