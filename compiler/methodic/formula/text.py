"""Writes a formula back as a line of a spec, for messages and reports."""

from collections.abc import Callable
from fractions import Fraction
from typing import assert_never

from methodic.formula import nodes as f
from methodic.units.unit import Unit

_CHOICE, _OR, _AND, _NOT, _RELATION, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(10)
_LEVELS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def number_text(value: Fraction | float) -> str:
    """The shortest digits that read back as the same double."""
    return repr(float(value)).removesuffix(".0")


def with_unit(digits: str | Fraction, unit: Unit) -> str:
    text = digits if isinstance(digits, str) else number_text(digits)
    return text + ("%" if unit.text == "%" else f" [{unit.text}]" * bool(unit.text))


def option_text(option: str) -> str:
    return option if option.isidentifier() else f'"{option}"'


def formula_text(formula: f.Formula, symbol: Callable[[f.Ref], str]) -> str:
    """Plain arithmetic, with every conversion written out and each row as `symbol` gives it."""

    def at(level: int, node: f.Formula) -> str:
        text, own = write(node)
        return f"({text})" if own < level else text

    def write(node: f.Formula) -> tuple[str, int]:
        match node:
            case f.Number(value):
                is_percent = node.text.endswith("%") and Fraction(node.text[:-1]) == value * 100
                return node.text if is_percent else number_text(value), (
                    _SIGN if value < 0 else _ATOM
                )
            case f.Option(option):
                return option_text(option), _ATOM
            case f.Truth(truth):
                return "yes" if truth else "no", _ATOM
            case f.Ref():
                return symbol(node), _ATOM
            case f.Variable(name):
                return name, _ATOM
            case f.Negate(operand):
                return f"-{at(_ATOM, operand)}", _SIGN
            case f.Binary("^", left, right):
                exponent = at(_SIGN if isinstance(right, f.Number) else _ATOM, right)
                return f"{at(_ATOM, left)}^{exponent}", _POWER
            case f.Binary():
                level = _LEVELS[node.operator]
                return f"{at(level, node.left)} {node.operator} {at(level + 1, node.right)}", level
            case f.Call(function, arguments):
                return function + (f"({listing(arguments)})" if arguments else ""), _ATOM
            case f.Compare(relation, left, right):
                return f"{at(_SUM, left)} {relation} {at(_SUM, right)}", _RELATION
            case f.Is(subject, options):
                tests = [f"{at(_ATOM, subject)} is {option_text(option)}" for option in options]
                return " or ".join(tests), _RELATION if len(tests) == 1 else _OR
            case f.Not(f.Is(subject, (option,))):
                return f"{at(_ATOM, subject)} is not {option_text(option)}", _RELATION
            case f.Not():
                return f"not {at(_NOT, node.operand)}", _NOT
            case f.Logic(operator, operands):
                text = f" {operator} ".join(at(_NOT, operand) for operand in operands)
                return text, _AND if operator == "and" else _OR
            case f.Choose():
                return " else ".join(map(branch_text, node.branches)), _CHOICE
            case f.Lookup(table, column, keys):
                return f"{table}.{column}({listing(keys)})", _ATOM
            case f.Series(variable, low, high, term):
                limits = f"from {at(_ATOM, low)} to {at(_ATOM, high)}"
                return f"sum for {variable} {limits} of {at(_PRODUCT, term)}", _CHOICE
            case f.Solve(variable, low, high, left, right):
                limits = f"between {at(_SUM, low)} and {at(_SUM, high)}"
                equation = f"{at(_SUM, left)} = {at(_SUM, right)}"
                return f"solve {variable} {limits} so that {equation}", _CHOICE
            case _:
                assert_never(node)

    def listing(arguments: tuple[f.Formula, ...]) -> str:
        return ", ".join(at(_CHOICE, argument) for argument in arguments)

    def branch_text(branch: f.Branch) -> str:
        if branch.condition is None:
            return at(_CHOICE if isinstance(branch.value, f.Choose) else _PRODUCT, branch.value)
        return f"if {at(_OR, branch.condition)} then {at(_OR, branch.value)}"

    return write(formula)[0]
