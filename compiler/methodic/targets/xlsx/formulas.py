"""Prints a formula for a cell, in the author's order of operations.

A failure is an error value, which spoils only the formulas that go on to use it.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import ClassVar, NamedTuple, Self, assert_never

from methodic.formula import nodes as f
from methodic.formula.blanks import with_results
from methodic.formula.failures import failure_of
from methodic.formula.functions import FUNCTIONS, expanded, native
from methodic.formula.printing import (
    NEGATE,
    SPACED,
    Leaf,
    Level,
    Printer,
    Text,
    operators,
)
from methodic.lower.program import Program
from methodic.model.rows import AnyText, Row, YesOrNo
from methodic.targets.xlsx import grids, halving, literals, texts
from methodic.targets.xlsx.cells import Inexpressible
from methodic.targets.xlsx.groups import Groups
from methodic.targets.xlsx.lines import Lines
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.sets import Sets
from methodic.targets.xlsx.subexpressions import (
    Counter,
    Line,
    always_computed,
    sure_members,
    uses_variable,
)
from methodic.targets.xlsx.tables_sheet import TablesSheet
from methodic.targets.xlsx.verdicts import words_of
from methodic.targets.xlsx.workings_sheet import WorkingsSheet

_DATE = AnyText(is_date=True)
_OPPOSITES: dict[f.Relation, f.Relation] = {
    "<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "=",
}  # fmt: skip
# Past these, a part of a formula gets a cell of its own. Excel allows 8,192 and 64.
_LONG, _DEEP = 2000, 40


class Book(NamedTuple):
    """What all the formulas of one case share, or those of its dry run."""

    program: Program
    names: CellNames
    groups: Groups
    tables: TablesSheet
    workings: WorkingsSheet
    sets: Sets

    def lacks(self, row: Row) -> str:
        """The test that a row has no value, as its case is refused or its group is left out."""
        group, refused = self.groups.of_row(row.key), self.names.refused
        return f"OR({refused},{group.left_out})" if group else refused


@dataclass(frozen=True)
class CellPrinter(Printer):
    book: Book
    row: Row
    may_be_absent: frozenset[str]
    present: frozenset[str] = frozenset()
    """The tests for absence that an enclosing IF has already made."""
    line: Line | None = None
    counter: Counter | None = None
    unknowns: tuple[tuple[str, str], ...] = ()
    """Inside an equation, each unknown and the cell that holds a trial value."""

    spellings: ClassVar = operators({sign: sign for sign in SPACED} | {"!=": "<>"}) | {
        "negate": NEGATE
    }

    def __call__(self, node: f.Formula) -> str:
        tests = self.absences(*always_computed(node))
        text = replace(self, present=self.present.union(tests)).at(Level.RELATION, node)
        return literals.unless(tests, text)

    def on(self, line: Line | None) -> Self:
        """The printer of a formula that stands on each of some lines, or on its own."""
        return replace(self, line=line, counter=None, unknowns=())

    def value(self, node: f.Formula) -> str:
        """What the row's cell holds, where a truth is a word."""
        if not isinstance(self.row.item, YesOrNo):
            return self(_as_day(node) if self.row.item == _DATE else node)
        yes, no = map(literals.string, words_of(self.row))
        if self.row.may_be_blank:
            return self(with_results(node, partial(_in_words, *words_of(self.row))))
        if isinstance(node, f.Truth):
            return yes if node.value else no
        return f"IF({self(node)},{yes},{no})"

    def negation(self, node: f.Formula) -> str:
        return self(f.Not(node))

    def failure_causes(self, node: f.Formula) -> list[str]:
        """Each way in which the formula can fail, other than by overflow."""
        sure = sure_members(node, self.book.program)
        found = [failure_of(part) for part in f.walk(node) if id(part) not in sure]
        is_blank = any(self.book.program.row[key].may_be_blank for key in f.rows_used(node))
        may_lack = is_blank or bool(self.absences(*f.walk(node)))
        absent = ["uses a row that has no value in this case"] * may_lack
        return list(dict.fromkeys(filter(None, found + absent)))

    def absences(self, *nodes: f.Formula) -> list[str]:
        return self.absences_of(node.key for node in nodes if isinstance(node, f.Ref))

    def absences_of(self, keys: Iterable[str]) -> list[str]:
        tests = []
        for key in keys:
            if key in self.may_be_absent:
                group = self.book.groups.of_row(key)
                if group and group is not self.book.groups.of_row(self.row.key):
                    tests.append(group.left_out)
                if self.book.program.row[key].needed:
                    tests.append(f"ISBLANK({self.book.names.row[key]})")
        return [test for test in dict.fromkeys(tests) if test not in self.present]

    def varies(self, node: f.Formula) -> bool:
        """Whether it is an array, with a value for each term of a sum."""
        return self.counter is not None and uses_variable(node, self.counter.variable)

    def is_bound(self, node: f.Formula) -> bool:
        return self.varies(node) or any(uses_variable(node, name) for name, _ in self.unknowns)

    def place(self, *nodes: f.Formula) -> Lines | None:
        """The lines on each of which these have another value."""
        return self.line.lines if self.line and any(map(f.free_variables, nodes)) else None

    def keep(self, node: f.Formula, role: str, words: str, text: str) -> str:
        """Give the text of a node a working cell."""
        return (self.place(node) or self.book.workings).cell(self.row, role, words, text)

    def named(self, role: str, text: str) -> str:
        own = self.line.lines.relative(text) if self.line else text
        return self.book.workings.formula(self.row, role, own)

    def at(self, level: Level, operand: f.Formula | Text) -> str:
        if isinstance(operand, Text):
            return super().at(level, operand)
        written = self.write(operand)
        short = self._shortened(written.text, operand)
        return short if short != written.text else super().at(level, written)

    def _shortened(self, text: str, node: f.Formula) -> str:
        is_large = len(text) > _LONG or (text.count("(") > _DEEP and literals.nesting(text) > _DEEP)
        if not is_large or self.is_bound(node):
            return self._fitting(text)
        return self.keep(node, "part", "Part of a long formula", text)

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
                if self.counter and name == self.counter.variable:
                    return self.counter.numbers
                if self.line and name == self.line.variable:
                    return self.line.lines.member
                return dict(self.unknowns)[name]
            case _:
                assert_never(node)

    def write(self, node: f.Formula) -> Text:
        match node:
            case f.Blank():
                return Text(literals.string(texts.blank_of(self.row)))
            case f.IsBlank(subject):
                tests = self.absences(subject)
                test = self._is_blank(subject)
                return Text(f"IF({literals.any_of(tests)},TRUE,{test.text})") if tests else test
            case f.Ref() | f.Item() if self.book.program.row[node.key].may_be_blank:
                return Text(
                    literals.unless([self._is_blank(node).text], self._with_value(node).text)
                )
        return self._with_value(node)

    def _is_blank(self, node: f.Formula) -> Text:
        assert isinstance(node, f.Ref | f.Item)
        blank = literals.string(texts.blank_of(self.book.program.row[node.key]))
        return self.spell("=", super().write(node), Text(blank))

    def text_call(self, node: f.TextCall) -> Text:
        return texts.text_call(self, node, self.book.program)

    def _with_value(self, node: f.Formula) -> Text:
        program = self.book.program
        match node := expanded(node):
            case f.Option() if '"&"' in self.leaf(node):
                return Text(self.leaf(node), Level.JOINED)
            case f.Ref() | f.Item() if isinstance(program.kind_of(node), YesOrNo):
                yes, _ = words_of(program.row[node.key])
                return self.spell("=", super().write(node), Text(literals.string(yes)))
            case f.Ref() | f.Item() if program.kind_of(node) == AnyText():
                # An empty cell would be read as 0.
                return Text(f'{super().write(node).text}&""', Level.JOINED)
            case f.DayNumber(f.Option(day)):
                if literals.day(day) < literals.FIRST_DAY:
                    raise self.refusal(f"a spreadsheet has no date as early as {day}")
                return Text(f"DATE({','.join(str(int(part)) for part in day.split('-'))})")
            case f.DayNumber(operand):
                return self.write(operand)
            case f.Compare(relation, left, right):
                if _DATE in (program.kind_of(left), program.kind_of(right)):
                    left, right = _as_day(left), _as_day(right)
                return self.spell(relation, left, right)
            case f.Binary("^"):
                return self._power(node)
            case f.Call():
                return self._call(node)
            case f.Is():
                return Text(self._is(node), Level.RELATION)
            case f.Not(f.Compare(relation, left, right)):
                return self.write(f.Compare(_OPPOSITES[relation], left, right))
            case f.Not(operand):
                text = self.at(Level.RELATION, operand)
                return Text(f"IF({text},FALSE,TRUE)" if self.varies(node) else f"NOT({text})")
            case f.Logic():
                return Text(self._logic(node))
            case f.Lookup():
                text = self._lookup(node)
                return Text(text, Level.PRODUCT if text[:2] == "1*" else Level.ATOM)
            case f.Aggregate():
                return self.over_lists(node)
            case f.Solve():
                return Text(self._solve(node))
            case _:
                return super().write(node)

    def _is(self, node: f.Is) -> str:
        subject = self.at(Level.JOINED, node.subject)
        tests = [self.book.tables.same(subject, literals.string(o)) for o in node.options]
        if len(tests) > 1 and self.varies(node):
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
        return Text(literals.unless([test], f"{base}^{exponent}"))

    def _may_be_odd_root(self, node: f.Binary) -> bool:
        match node.left, node.right:
            case f.Number(base), _ if base >= 0:
                return False
            case _, f.Number(exponent):
                root = abs(1 / exponent) if exponent else Fraction(0)
                return root > 2 and round(root) % 2 == 1 and abs(root - round(root)) < 1e-9
            case _, f.Variable(name) | f.Negate(f.Variable(name)):
                return name in dict(self.unknowns)
            case _:
                return True

    def _call(self, node: f.Call) -> Text:
        spelling = native(node.function).excel
        if FUNCTIONS[node.function].units == "stepped":
            return self._stepped(spelling, *node.arguments)
        if "{" in spelling:
            return Text(spelling.format(*(self.at(Level.JOINED, a) for a in node.arguments)))
        arguments = [self.at(Level.JOINED, argument) for argument in node.arguments]
        if node.function in ("min", "max") and self.varies(node):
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
        return Text(
            literals.unless([] if size else [f"{width}<=0"], f"{whole}*{width}"), Level.PRODUCT
        )

    def _logic(self, node: f.Logic) -> str:
        first, *others = map(self, node.operands)
        if not self.varies(node) and not any(map(self.failure_causes, node.operands[1:])):
            return self._listed(node.operator.upper(), [first, *others], node)
        # AND and OR compute every operand, and take all the terms of a sum at once.
        *tests, result = first, *others
        for test in reversed(tests):
            either = f"{result},FALSE" if node.operator == "and" else f"TRUE,{result}"
            result = self._shortened(f"IF({test},{either})", node)
        return result

    def choice(self, node: f.Choose) -> Text:
        tested, last = node.as_tested()
        result = self._past(node.branches[0].condition)(last.value) if last else "NA()"
        for branch in reversed(tested):
            assert branch.condition is not None
            choice = f"IF({self(branch.condition)},{self(branch.value)},{result})"
            result = self._shortened(choice, node)
        return Text(result)

    def _past(self, condition: f.Formula | None) -> Self:
        """The printer for when a condition does not hold, such as that of `previous`."""
        match condition, self.line:
            case f.Compare("=", f.Variable(name), f.End(f.Ref(key), False)), Line() as line:
                if name == line.variable and self.book.sets.of(key) is line.lines:
                    return replace(self, line=line._replace(is_past_first=True))
        return self

    def _lookup(self, node: f.Lookup) -> str:
        tables, table = self.book.tables, self.book.program.table[node.table]
        if not table.axes:
            return tables.by_options(node, [self.at(Level.JOINED, key) for key in node.keys])
        keys = [self._key(key, node.table) for key in node.keys]
        if table.axis:
            return tables.by_number(node, *keys)
        column = table.column(node.column)
        return grids.in_grid(tables, table, column, keys, partial(self.keep, node))

    def _key(self, key: f.Formula, table: str) -> str:
        text = self.at(Level.SUM, key)
        is_typed = isinstance(key, f.Ref) and self.book.program.row[key.key].is_required
        if is_typed or isinstance(key, f.Number):
            return text
        # A converted key may miss a line by its last digit, which must not change the line.
        text = literals.fifteen_digits(text)
        return text if self.is_bound(key) else self.keep(key, "key", f"Its key in {table}", text)

    def _solve(self, node: f.Solve) -> str:
        if self.is_bound(node):
            raise self.refusal("one of its equations depends on the unknown of another")
        once = self.on(self.line if (lines := self.place(node)) else None)
        limits, gap = (once(node.low), once(node.high)), partial(once._gap, node)
        return halving.solution(lines or self.book.workings, self.row, node.variable, limits, gap)

    def _gap(self, node: f.Solve, trial: str) -> str:
        inside = replace(self, unknowns=((node.variable, trial),))
        return self._fitting(inside(f.Binary("-", node.left, node.right)))

    def _fitting(self, text: str) -> str:
        return literals.fitting(text, self.row.title)

    def refusal(self, why: str) -> Inexpressible:
        return Inexpressible(self.row.title, why)


def _in_words(yes: str, no: str, truth: f.Formula) -> f.Formula:
    return f.Choose("if", (f.Branch(truth, f.Option(yes)), f.Branch(None, f.Option(no))))


def _as_day(node: f.Formula) -> f.Formula:
    """A formula whose value is a date, with each written date marked as one."""
    if isinstance(node, f.Choose):
        branches = (replace(branch, value=_as_day(branch.value)) for branch in node.branches)
        return replace(node, branches=tuple(branches))
    return f.DayNumber(node) if isinstance(node, f.Option) else node
