"""Prints a formula as a JavaScript expression, in the author's order of operations."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import assert_never

from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS
from methodic.formula.text import number_text
from methodic.targets.javascript import literals

_CHOICE, _OR, _AND, _RELATION, _SUM, _PRODUCT, _SIGN, _ATOM = range(8)
_RELATIONS = {"=": "===", "!=": "!=="}
_REFUSING_INFINITY = ("sin", "cos", "tan")


@dataclass(frozen=True)
class Expressions:
    numbers: Mapping[int, int] = field(default_factory=dict)
    """The number by which each branch is reported, by the branch's `id`."""

    def __call__(self, node: f.Formula) -> str:
        return self._at(_CHOICE, node)

    def _at(self, level: int, node: f.Formula) -> str:
        text, own = self._write(node)
        return f"({text})" if own < level else text

    def _listing(self, *nodes: f.Formula) -> str:
        return ", ".join(map(self, nodes))

    def _write(self, node: f.Formula) -> tuple[str, int]:
        match node:
            case f.Number(value):
                return number_text(value), _SIGN if value < 0 else _ATOM
            case f.Option(constant) | f.Truth(constant):
                return literals.value(constant), _ATOM
            case f.Ref(key):
                return literals.member("row", key), _ATOM
            case f.Variable(name):
                return _variable(name), _ATOM
            case f.Negate(operand):
                return f"-{self._at(_ATOM, operand)}", _SIGN
            case f.Binary():
                return self._binary(node)
            case f.Call():
                return self._call(node), _ATOM
            case f.Compare(relation, left, right):
                sign = _RELATIONS.get(relation, relation)
                return f"{self._at(_SUM, left)} {sign} {self._at(_SUM, right)}", _RELATION
            case f.Is(subject, (option,)):
                return f"{self._at(_ATOM, subject)} === {literals.string(option)}", _RELATION
            case f.Is():
                return f"{literals.strings(node.options)}.includes({self(node.subject)})", _ATOM
            case f.Not(f.Is(subject, (option,))):
                return f"{self._at(_ATOM, subject)} !== {literals.string(option)}", _RELATION
            case f.Not():
                return f"!{self._at(_ATOM, node.operand)}", _SIGN
            case f.Logic(operator, operands):
                sign, level = (" && ", _AND) if operator == "and" else (" || ", _OR)
                return sign.join(self._at(_RELATION, operand) for operand in operands), level
            case f.Choose():
                return self._choose(node), _CHOICE
            case f.Lookup(table, column, keys):
                reader = literals.member(literals.member("tables", table), column)
                return f"{reader}({self._listing(*keys)})", _ATOM
            case f.Series(variable, low, high, term):
                each = f"({_variable(variable)}) => {self(term)}"
                return f"sum({self._listing(low, high)}, {each})", _ATOM
            case f.Solve(variable, low, high, left, right):
                gap = f"({_variable(variable)}) => {self(f.Binary('-', left, right))}"
                return f"solve({self._listing(low, high)}, {gap})", _ATOM
            case _:
                assert_never(node)

    def _binary(self, node: f.Binary) -> tuple[str, int]:
        left, right = node.left, node.right
        if node.operator == "^":
            return f"power({self._listing(left, right)})", _ATOM
        if node.operator == "/" and not (isinstance(right, f.Number) and float(right.value)):
            # JavaScript divides by zero in silence, and a later `min` would hide it.
            return f"{self._at(_PRODUCT, left)} / nonzero({self(right)})", _PRODUCT
        level = _SUM if node.operator in "+-" else _PRODUCT
        return f"{self._at(level, left)} {node.operator} {self._at(level + 1, right)}", level

    def _call(self, node: f.Call) -> str:
        function = FUNCTIONS[node.function]
        if not node.arguments:
            return function.javascript
        arguments = self._listing(*node.arguments)
        can_fail = function.can_fail or node.function in _REFUSING_INFINITY
        if can_fail and function.units != "stepped":
            return f"checked({function.javascript}, {arguments})"
        return f"{function.javascript}({arguments})"

    def _choose(self, node: f.Choose) -> str:
        tested, last = node.branches, "noCase()"
        if node.form == "by" or node.branches[-1].condition is None:
            tested, last = node.branches[:-1], self._branch(node.branches[-1])
        first = (
            f"{self._at(_OR, b.condition)} ? {self._branch(b)} : " for b in tested if b.condition
        )
        return "".join(first) + last

    def _branch(self, branch: f.Branch) -> str:
        if id(branch) not in self.numbers:
            return self._at(_OR, branch.value)
        return f"branch({self.numbers[id(branch)]}, {self(branch.value)})"


def _variable(name: str) -> str:
    # The suffix keeps it apart from every keyword and from the module's own names.
    return re.sub(r"\W", "$", name) + "_"
