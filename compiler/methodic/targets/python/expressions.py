"""Prints a formula as a Python expression on floats, in the author's order of operations."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import assert_never

from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS
from methodic.formula.text import number_text
from methodic.targets.python import literals
from methodic.targets.python.names import Names

_CHOICE, _OR, _AND, _NOT, _RELATION, _SUM, PRODUCT, _SIGN, _POWER, ATOM = range(10)
_OPPOSITES = {"=": "!=", "!=": "=="}


def is_small_whole(exponent: Fraction) -> bool:
    return exponent.denominator == 1 and abs(exponent) < 10


def is_chain(node: f.Logic) -> bool:
    """Whether it is `a < b and b < c`, which Python writes `a < b < c`."""
    links = [o for o in node.operands if isinstance(o, f.Compare) and o.relation[0] in "<>"]
    is_all = node.operator == "and" and len(links) == len(node.operands)
    return is_all and all(one.right == other.left for one, other in pairwise(links))


@dataclass(frozen=True)
class Expressions:
    names: Names
    read: Callable[[str], str]
    """The expression for a row's value."""

    def __call__(self, node: f.Formula) -> str:
        return self._at(_CHOICE, node)

    def negation(self, node: f.Formula) -> str:
        return self._write(f.Not(node))[0]

    def conjunct(self, node: f.Formula) -> str:
        """A condition that can follow `and`."""
        return self._at(_AND, node)

    def branches(self, node: f.Choose) -> list[tuple[f.Formula | None, f.Formula]]:
        """Each condition with its value. The last option of a `by` needs no test."""
        pairs = [(branch.condition, branch.value) for branch in node.branches]
        if node.form == "by" and len(pairs) > 1:
            pairs[-1] = (None, pairs[-1][1])
        return pairs

    def _at(self, level: int, node: f.Formula) -> str:
        text, own = self._write(node)
        return f"({text})" if own < level else text

    def _beside(self, level: int, node: f.Formula, other: f.Formula) -> str:
        """An operand. A whole number needs no `.0` where the other operand is a float."""
        text = self._at(level, node)
        is_short = isinstance(node, f.Number) and not isinstance(other, f.Number)
        return text.removesuffix(".0") if is_short else text

    def _write(self, node: f.Formula) -> tuple[str, int]:
        names = self.names
        match node:
            case f.Number(value):
                return literals.number(float(value)), _SIGN if value < 0 else ATOM
            case f.Option(constant) | f.Truth(constant):
                return literals.value(constant), ATOM
            case f.Ref(key):
                return self.read(key), ATOM
            case f.Variable(name):
                return self._variable(name), ATOM
            case f.Negate(f.Negate(operand)):
                return self._write(operand)
            case f.Negate(f.Number(value)) if value < 0:
                return self._write(f.Number(-value))
            case f.Negate(operand):
                return f"-{self._at(ATOM, operand)}", _SIGN
            case f.Binary("^", base, f.Number(exponent)) if is_small_whole(exponent):
                return f"{self._at(ATOM, base)}**{number_text(exponent)}", _POWER
            case f.Binary("^", base, power):
                # `**` would give a complex number for a negative base.
                return f"{names.free('math')}.pow({self(base)}, {self(power)})", ATOM
            case f.Binary():
                level = _SUM if node.operator in "+-" else PRODUCT
                left = self._beside(level, node.left, node.right)
                return (
                    f"{left} {node.operator} {self._beside(level + 1, node.right, node.left)}",
                    level,
                )
            case f.Call():
                return self._call(node), ATOM
            case f.Compare(relation):
                return self._compare(node, "==" if relation == "=" else relation), _RELATION
            case f.Is():
                return self._is(node, "==", "in"), _RELATION
            case f.Not():
                return self._not(node.operand)
            case f.Logic() if is_chain(node):
                return self._chain(node), _RELATION
            case f.Logic(operator, operands):
                text = f" {operator} ".join(self._at(_NOT, operand) for operand in operands)
                return text, _AND if operator == "and" else _OR
            case f.Choose():
                return self._choose(node), _CHOICE
            case f.Lookup(table, column, keys):
                return f"{names.column(table, column)}({', '.join(map(self, keys))})", ATOM
            case f.Series(variable, low, high, term):
                counter = f"{names.free('rules')}.counting({self(low)}, {self(high)})"
                terms = f"{self._at(_OR, term)} for {self._variable(variable)} in {counter}"
                return f"{names.free('rules')}.total({terms})", ATOM
            case f.Solve(variable, low, high, one, other):
                gap = f"lambda {self._variable(variable)}: {self(f.Binary('-', one, other))}"
                return f"{names.free('rules')}.solve({gap}, {self(low)}, {self(high)})", ATOM
            case _:
                assert_never(node)

    def _variable(self, name: str) -> str:
        # No row, keyword or import has this form.
        return f"_{name}_"

    def _choose(self, node: f.Choose) -> str:
        text = ""
        for test, value in self.branches(node):
            if test is None:
                return text + self(value)
            text += f"{self._at(_OR, value)} if {self._at(_OR, test)} else "
        return f"{text}{self.names.free('rules')}.no_case()"

    def _chain(self, node: f.Logic) -> str:
        links = [link for link in node.operands if isinstance(link, f.Compare)]
        text = self._beside(_SUM, links[0].left, links[0].right)
        for link in links:
            text += f" {link.relation} {self._beside(_SUM, link.right, link.left)}"
        return text

    def _call(self, node: f.Call) -> str:
        function = FUNCTIONS[node.function]
        module, _, name = function.python.rpartition(".")
        callee = f"{self.names.free(module)}.{name}" if module else self.names.builtin(name)
        arguments = [self(argument) for argument in node.arguments]
        if function.units == "stepped" and isinstance(node.arguments[1], f.Number):
            arguments[1] = arguments[1].removesuffix(".0")
        return f"{callee}({', '.join(arguments)})" if arguments else callee

    def _compare(self, node: f.Compare, relation: str) -> str:
        left, right = node.left, node.right
        if isinstance(left, f.Number) and not isinstance(right, f.Number):
            left, right = right, left
            relation = relation.translate(str.maketrans("<>", "><"))
        return f"{self._beside(_SUM, left, right)} {relation} {self._beside(_SUM, right, left)}"

    def _is(self, node: f.Is, equals: str, among: str) -> str:
        subject = self._at(ATOM, node.subject)
        if len(node.options) == 1:
            return f"{subject} {equals} {literals.string(node.options[0])}"
        return f"{subject} {among} {literals.strings(node.options)}"

    def _not(self, operand: f.Formula) -> tuple[str, int]:
        if isinstance(operand, f.Not):
            return self._write(operand.operand)
        if isinstance(operand, f.Is):
            return self._is(operand, "!=", "not in"), _RELATION
        if isinstance(operand, f.Compare) and operand.relation in _OPPOSITES:
            return self._compare(operand, _OPPOSITES[operand.relation]), _RELATION
        if isinstance(operand, f.Logic) and all(map(_has_opposite, operand.operands)):
            opposites = tuple(map(f.Not, operand.operands))
            return self._write(f.Logic("or" if operand.operator == "and" else "and", opposites))
        return f"not {self._at(_NOT, operand)}", _NOT


def _has_opposite(condition: f.Formula) -> bool:
    """Whether it can be denied without brackets."""
    return isinstance(condition, f.Is | f.Not | f.Ref)
