"""Prints a formula for a cell, in the author's order of operations.

A failure is an error value, which spoils only the formulas that go on to use it.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import ClassVar, NamedTuple, assert_never

from methodic.formula import nodes as f
from methodic.formula.failures import failure_of
from methodic.formula.functions import FUNCTIONS, expanded, native
from methodic.formula.printing import NEGATE, SPACED, Leaf, Level, Printer, Text, operators
from methodic.lower.program import Program
from methodic.model.rows import Row, YesOrNo
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.cells import Inexpressible
from methodic.targets.xlsx.groups import Groups
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.subexpressions import always_computed, uses_variable
from methodic.targets.xlsx.tables_sheet import TablesSheet
from methodic.targets.xlsx.workings_sheet import WorkingsSheet

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
# Past these, a part of a formula gets a cell of its own. Excel allows 8,192 and 64.
_LONG, _DEEP = 2000, 40


class Book(NamedTuple):
    """What all the formulas of a workbook share."""

    program: Program
    names: CellNames
    groups: Groups
    tables: TablesSheet
    workings: WorkingsSheet


@dataclass(frozen=True)
class ExcelPrinter(Printer):
    book: Book
    row: Row
    may_be_absent: frozenset[str]
    present: frozenset[str] = frozenset()
    """The tests for absence that an enclosing IF has already made."""
    counter: tuple[str, str] | None = None
    """Inside a sum, its counter and the array that stands for it."""
    unknown: tuple[str, str] | None = None
    """Inside an equation, its unknown and the cell that holds a trial value."""

    spellings: ClassVar = operators({sign: sign for sign in SPACED} | {"!=": "<>"}) | {
        "negate": NEGATE
    }

    def __call__(self, node: f.Formula) -> str:
        tests = self._absences(*always_computed(node))
        text = replace(self, present=self.present.union(tests)).at(Level.RELATION, node)
        return _unless(tests, text)

    def value(self, node: f.Formula) -> str:
        """What the row's cell holds, where a truth is the word yes or no."""
        if isinstance(node, f.Truth):
            return '"yes"' if node.value else '"no"'
        return f'IF({self(node)},"yes","no")' if isinstance(self.row.kind, YesOrNo) else self(node)

    def negation(self, node: f.Formula) -> str:
        return self(f.Not(node))

    def failure_causes(self, node: f.Formula) -> list[str]:
        """Each way in which the formula can fail, other than by overflow."""
        found = [failure_of(part) for part in f.walk(node)]
        absent = ["uses a row that has no value in this case"] * bool(self._absences(*f.walk(node)))
        return list(dict.fromkeys(filter(None, found + absent)))

    def _absences(self, *nodes: f.Formula) -> list[str]:
        tests = []
        for key in (node.key for node in nodes if isinstance(node, f.Ref)):
            if key in self.may_be_absent:
                group = self.book.groups.of_row(key)
                if group and group is not self.book.groups.of_row(self.row.key):
                    tests.append(group.left_out)
                if self.book.program.row[key].needed:
                    tests.append(f"ISBLANK({self.book.names.row[key]})")
        return [test for test in dict.fromkeys(tests) if test not in self.present]

    def _varies(self, *nodes: f.Formula) -> bool:
        """Whether any is an array, with a value for each term of a sum."""
        counter = self.counter
        return counter is not None and any(uses_variable(node, counter[0]) for node in nodes)

    def _is_bound(self, node: f.Formula) -> bool:
        return self._varies(node) or bool(self.unknown and uses_variable(node, self.unknown[0]))

    def at(self, level: Level, operand: f.Formula | Text) -> str:
        if isinstance(operand, Text):
            return super().at(level, operand)
        written = self.write(operand)
        short = self._shortened(written.text, operand)
        return short if short != written.text else super().at(level, written)

    def _shortened(self, text: str, node: f.Formula) -> str:
        is_large = len(text) > _LONG or (text.count("(") > _DEEP and literals.nesting(text) > _DEEP)
        if not is_large or self._is_bound(node):
            return self._fitting(text)
        return self.book.workings.cell(self.row, "part", "Part of a long formula", text)

    def leaf(self, node: Leaf) -> str:
        match node:
            case f.Number(value):
                return literals.number(value)
            case f.Option(option):
                return literals.string(option)
            case f.Truth(truth):
                return "TRUE" if truth else "FALSE"
            case f.Ref(key):
                return self.book.names.row[key]
            case f.Variable(name):
                return dict(filter(None, (self.unknown, self.counter)))[name]
            case _:
                assert_never(node)

    def write(self, node: f.Formula) -> Text:
        match node := expanded(node):
            case f.Option() if '"&"' in self.leaf(node):
                return Text(self.leaf(node), Level.JOINED)
            case f.Ref(key) if isinstance(self.book.program.row[key].kind, YesOrNo):
                return self.spell("=", Text(self.leaf(node)), Text('"yes"'))
            case f.Binary("^"):
                return self._power(node)
            case f.Call():
                return self._call(node)
            case f.Is():
                return Text(self._is(node), Level.RELATION)
            case f.Not(f.Compare(relation, left, right)):
                return self.spell(_OPPOSITES[relation], left, right)
            case f.Not(operand):
                text = self.at(Level.RELATION, operand)
                return Text(f"IF({text},FALSE,TRUE)" if self._varies(node) else f"NOT({text})")
            case f.Logic():
                return Text(self._logic(node))
            case f.Lookup():
                text = self._lookup(node)
                return Text(text, Level.PRODUCT if text[:2] == "1*" else Level.ATOM)
            case f.Aggregate():
                return Text(self._series(node))
            case f.Solve():
                return Text(self._solve(node))
            case _:
                return super().write(node)

    def _is(self, node: f.Is) -> str:
        subject = self.at(Level.JOINED, node.subject)
        tests = [self.book.tables.same(subject, literals.string(o)) for o in node.options]
        if len(tests) > 1 and self._varies(node):
            return "+".join(f"({test})" for test in tests) + ">0"
        return literals.any_of(tests)

    def _power(self, node: f.Binary) -> Text:
        # Brackets round every sign, since a spreadsheet reads -2^2 as 4.
        base, exponent = self.at(Level.ATOM, node.left), self.at(Level.ATOM, node.right)
        if not self._may_be_odd_root(node):
            return Text(f"{base}^{exponent}", Level.POWER)
        # A spreadsheet takes (-8)^(1/3) to be -2, where every other target refuses.
        test = f"{base}<0"
        if not isinstance(node.right, f.Number):
            test = f"({test})*({exponent}<>INT({exponent}))"
        return Text(_unless([test], f"{base}^{exponent}"))

    def _may_be_odd_root(self, node: f.Binary) -> bool:
        match node.left, node.right:
            case f.Number(base), _ if base >= 0:
                return False
            case _, f.Number(exponent):
                root = abs(1 / exponent) if exponent else Fraction(0)
                return root > 2 and round(root) % 2 == 1 and abs(root - round(root)) < 1e-9
            case _, f.Variable(name) | f.Negate(f.Variable(name)):
                return not self.counter or self.counter[0] != name
            case _:
                return True

    def _call(self, node: f.Call) -> Text:
        spelling = native(node.function).excel
        if FUNCTIONS[node.function].units == "stepped":
            return self._stepped(spelling, *node.arguments)
        if "{" in spelling:
            return Text(spelling.format(*(self.at(Level.JOINED, a) for a in node.arguments)))
        arguments = [self.at(Level.JOINED, argument) for argument in node.arguments]
        if node.function in ("min", "max") and self._varies(node):
            # MIN and MAX would take all the terms at once.
            result, sign = arguments[0], "<" if node.function == "min" else ">"
            for other in arguments[1:]:
                result = self._fitting(f"IF({other}{sign}{result},{other},{result})")
            return Text(result)
        return Text(self._listed(spelling, arguments, node))

    def _listed(self, function: str, arguments: list[str], node: f.Formula) -> str:
        while len(arguments) > 20:
            first = self._shortened(self._listed(function, arguments[:20], node), node)
            arguments = [first, *arguments[20:]]
        return f"{function}({','.join(arguments)})"

    def _stepped(self, function: str, value: f.Formula, step: f.Formula) -> Text:
        size = step.value if isinstance(step, f.Number) and step.value > 0 else None
        decimals = -round(math.log10(size)) if size else 0
        # LibreOffice takes 15 digits first for every number of decimals but 0.
        if function == "ROUND" and decimals and size == Fraction(10) ** -decimals:
            return Text(f"ROUND({self.at(Level.JOINED, value)},{decimals})")
        steps = self.at(Level.SUM, value if size == 1 else f.Binary("/", value, step))
        whole = f"{function}({literals.fifteen_digits(steps)},{0 if function == 'ROUND' else 1})"
        if size == 1:
            return Text(whole)
        width = self.at(Level.POWER, step)
        return Text(_unless([] if size else [f"{width}<=0"], f"{whole}*{width}"), Level.PRODUCT)

    def _logic(self, node: f.Logic) -> str:
        first, *others = map(self, node.operands)
        if not self._varies(node) and not any(map(self.failure_causes, node.operands[1:])):
            return self._listed(node.operator.upper(), [first, *others], node)
        # AND and OR compute every operand, and take all the terms of a sum at once.
        *tests, result = first, *others
        for test in reversed(tests):
            either = f"{result},FALSE" if node.operator == "and" else f"TRUE,{result}"
            result = self._shortened(f"IF({test},{either})", node)
        return result

    def choice(self, node: f.Choose) -> Text:
        tested, last = node.as_tested()
        result = self(last.value) if last else "NA()"
        for branch in reversed(tested):
            assert branch.condition is not None
            choice = f"IF({self(branch.condition)},{self(branch.value)},{result})"
            result = self._shortened(choice, node)
        return Text(result)

    def _lookup(self, node: f.Lookup) -> str:
        tables = self.book.tables
        if not self.book.program.table[node.table].axis:
            if self._varies(node):
                raise self._refusal(f"its sum looks up another option of {node.table} in each term")
            return tables.by_options(node, [self.at(Level.JOINED, key) for key in node.keys])
        (key,) = node.keys
        text = self.at(Level.SUM, key)
        is_typed = isinstance(key, f.Ref) and self.book.program.row[key.key].is_required
        if not is_typed and not isinstance(key, f.Number):
            # A converted key may miss a line by its last digit, which must not change the line.
            text = literals.fifteen_digits(text)
            if not self._is_bound(key):
                text = self.book.workings.cell(self.row, "key", f"Its key in {node.table}", text)
        return tables.by_number(node, text)

    def _series(self, node: f.Aggregate) -> str:
        if self._is_bound(node.low) or self._is_bound(node.high):
            raise self._refusal("the limits of its sum depend on the unknown of its equation")
        terms, counter = self.book.workings.counting(
            self.row, node.variable, self(node.low), self(node.high)
        )
        inside = replace(self, counter=(node.variable, counter))
        term = inside(node.term)
        total = f"SUMPRODUCT({term})" if inside._varies(node.term) else f"{terms}*({term})"
        if inside._varies(node.term) and re.search(r"\bIF\(", term):
            # In a cell, Excel's IF takes only one term. In a named formula it takes them all.
            total = self.book.workings.formula(self.row, "sum", total)
        return f"IF({terms}=0,0,{total})"

    def _solve(self, node: f.Solve) -> str:
        gap = partial(self._gap, node)
        return self.book.workings.halving(
            self.row, node.variable, self(node.low), self(node.high), gap
        )

    def _gap(self, node: f.Solve, trial: str) -> str:
        inside = replace(self, unknown=(node.variable, trial))
        return self._fitting(inside(f.Binary("-", node.left, node.right)))

    def _fitting(self, text: str) -> str:
        return literals.fitting(text, self.row.title)

    def _refusal(self, why: str) -> Inexpressible:
        return Inexpressible(self.row.title, why)


def _unless(faults: list[str], text: str) -> str:
    return f"IF({literals.any_of(faults)},NA(),{text})" if faults else text
