"""Turns a program into the plain data on which the runtime works, with no compiler at hand.

`runtime.many.formulas` and `runtime.many.statements` describe the tuples.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, assert_never

from methodic import runtime
from methodic.formula import nodes as f
from methodic.formula.failures import can_fail
from methodic.formula.functions import expanded, native
from methodic.lower import statements as s
from methodic.lower.program import Program
from methodic.model.rows import Choice, Measure, Row
from methodic.units.pint import in_pint

Packed = tuple[Any, ...]


def facts_of(row: Row) -> runtime.Row:
    choice = row.kind if isinstance(row.kind, Choice) else Choice(())
    return runtime.Row(
        key=row.key,
        designation=row.designation,
        unit=row.unit.text,
        uses=row.uses,
        kind=row.kind_name,
        options=choice.options,
        spellings=choice.spellings,
        is_input=row.is_input,
        is_optional=row.needed is not None,
        part=row.part,
        formerly=row.former_names,
        si=in_pint(row.unit) if row.is_input and isinstance(row.kind, Measure) else None,
    )


def texts_of(program: Program) -> tuple[str, ...]:
    """Every option and text that a row can take. An array holds each as its place here."""
    texts = [
        text for row in program.rows if isinstance(row.kind, Choice) for text in row.kind.options
    ]
    formulas = [
        one.value if isinstance(one, s.Assign) else one.test.condition for one in program.statements
    ]
    for formula in (*formulas, *(group.test.condition for group in program.groups)):
        for node in f.walk(formula):
            if isinstance(node, f.Option | f.Is):
                texts += node.options if isinstance(node, f.Is) else [node.value]
    return tuple(dict.fromkeys(texts))


def packed(program: Program, column: Callable[[f.Lookup], object]) -> list[Packed]:
    """The statements. `column` gives what stands for a table's column."""

    def test(own: s.Test) -> Packed:
        return own.text, own.uses, _Packer(own.uses, own.may_be_absent, column)(own.condition)

    def statement(one: s.Statement) -> Packed:
        match one:
            case s.Assign(key, value, may_be_absent):
                return "assign", key, _Packer(program.row[key].uses, may_be_absent, column)(value)
            case s.Require() | s.Warn():
                verb = "warn" if isinstance(one, s.Warn) else "require"
                return verb, one.key, one.reason, *test(one.test)
            case s.Demand():
                return "demand", one.key, one.reason, *test(one.test), one.alike
            case _:
                assert_never(one)

    steps: list[Packed] = []
    for step in program.body:
        if isinstance(step, s.Group):
            steps.append(("group", step.key, step.title, *test(step.test), len(step.statements)))
        steps += map(statement, step.statements)
    return steps


@dataclass(frozen=True)
class _Packer:
    uses: tuple[str, ...]
    may_be_absent: frozenset[str]
    column: Callable[[f.Lookup], object]

    def __call__(self, formula: f.Formula) -> Any:
        match node := expanded(formula):
            case f.Ref(key):
                return self.uses.index(key)
            case f.Number(value):
                return float(value)
            case f.Truth(constant) | f.Option(constant):
                return constant
            case f.Variable(name):
                return "variable", name
            case f.Negate(operand):
                return "negate", self(operand)
            case f.Binary("^", base, exponent):
                return "**" if node.has_whole_exponent else "power", self(base), self(exponent)
            case f.Binary(sign, left, right) | f.Compare(sign, left, right):
                first = self(left)
                is_chain = isinstance(first, tuple) and not isinstance(first[0], str)
                return *(first if is_chain else [first]), sign, self(right)
            case f.Call("round", (value, f.Number() as step)) if _is_product_of_powers(value):
                return "round_product", self(value), self(step)
            case f.Call(name, arguments):
                return "call", native(name).python, native(name).numpy, *map(self, arguments)
            case f.Is(subject, options):
                return "is", self(subject), options
            case f.Not():
                return "not", self(node.operand)
            case f.Logic(word, operands):
                return word, *map(self._guarded, operands)
            case f.Choose():
                return self._choice(node)
            case f.Lookup():
                return "look_up", self.column(node), *map(self, node.keys)
            case f.Series(name, low, high, term):
                return "sum", name, self(low), self(high), self(term)
            case f.Solve(name, low, high, left, right):
                return "solve", name, self(low), self(high), self(f.Binary("-", left, right))
            case _:
                assert_never(node)

    def _choice(self, node: f.Choose) -> Packed:
        tests = [branch.condition for branch in node.branches if isinstance(branch.condition, f.Is)]
        values = [branch.value for branch in node.branches if isinstance(branch.value, f.Number)]
        if node.form == "by" and len(tests) == len(values) == len(node.branches):
            pairs = (
                (o, self(value)) for t, value in zip(tests, values, strict=True) for o in t.options
            )
            return "by", self(tests[0].subject), tuple(pairs)
        tested, last = node.as_tested()
        parts = ((b.condition or f.Truth(True), b.value) for b in (*tested, *filter(None, [last])))
        return "choose", *(self._guarded(part) for pair in parts for part in pair)

    def _guarded(self, node: f.Formula) -> Any:
        """What can fail must be computed knowing which cases reach it."""
        is_safe = not can_fail(node) and self.may_be_absent.isdisjoint(f.rows_used(node))
        return self(node) if is_safe else ("guarded", self(node))


def _is_product_of_powers(node: f.Formula) -> bool:
    """Whether it has powers, and an error in their last digit stays as small in the whole."""
    match node:
        case f.Binary("^", base, exponent):
            factors, others = [], [base, exponent]
        case f.Binary("*", left, right):
            factors, others = [left, right], []
        case f.Binary("/", above, below):
            factors, others = [above], [below]
        case f.Choose(_, branches):
            factors = [branch.value for branch in branches]
            others = [branch.condition for branch in branches if branch.condition]
        case _:
            return False
    is_sound = all(_is_product_of_powers(one) for one in factors if _has_power(one))
    return is_sound and _has_power(node) and not any(map(_has_power, others))


def _has_power(node: f.Formula) -> bool:
    return any(isinstance(one, f.Binary) and one.operator == "^" for one in f.walk(node))
