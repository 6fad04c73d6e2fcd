"""Turns a program into the plain data on which the runtime works, with no compiler at hand.

`runtime.many.formulas` and `runtime.many.statements` describe the tuples.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, assert_never

from methodic import runtime
from methodic.evaluate.interpreter import function_of
from methodic.formula import nodes as f
from methodic.formula.failures import can_fail
from methodic.formula.functions import FUNCTIONS, expanded, native
from methodic.formula.printing import ListForm
from methodic.lower import statements as s
from methodic.lower.program import Program
from methodic.model.rows import Choice, InputTable, ItemKind, Measure, Row, name_of_kind
from methodic.units.pint import in_pint

Packed = tuple[Any, ...]


def facts_of(row: Row, program: Program) -> runtime.Row:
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
        has_default_formula=row.is_input and row.formula is not None and row.default is None,
        part=row.part,
        formerly=row.former_names,
        si=in_pint(row.unit) if row.is_input and isinstance(row.kind, Measure) else None,
        columns=tuple(_column_facts(*own) for own in getattr(row.kind, "columns", ())),
        member=program.member_words(row),
        may_be_blank=row.may_be_blank,
        length=row.kind.length if isinstance(row.kind, InputTable) else 0,
    )


def _column_facts(name: str, kind: ItemKind) -> runtime.Row:
    choice = kind if isinstance(kind, Choice) else Choice(())
    facts = runtime.Row(
        name, kind=name_of_kind(kind), options=choice.options, spellings=choice.spellings
    )
    return (
        facts._replace(unit=kind.unit.text, si=in_pint(kind.unit))
        if isinstance(kind, Measure)
        else facts
    )


def is_packable(program: Program) -> bool:
    """Whether the array engine has all of its forms. If not, its cases are computed one by one."""
    if any(row.is_input and row.kind_name in ("text", "date", "table") for row in program.rows):
        return False
    if any(
        len(t.axes) > 1 or any(a.is_log for a in t.axes) or any(c.is_log for c in t.columns)
        for t in program.tables
    ):
        return False
    rules = (rule.condition for row in program.rows for rule in (*row.rules, row.needed) if rule)
    formulas = (
        *(row.formula for row in program.rows),
        *rules,
        *(g.test.condition for g in program.groups),
    )
    return all(_has_array_form(node) for own in formulas if own for node in f.walk(own))


def _has_array_form(node: f.Formula) -> bool:
    if isinstance(node, f.Aggregate):
        is_nested = any(isinstance(inner, f.Aggregate) for inner in f.walk(node.term))
        return node.function == "sum" and node.where is None and not is_nested
    return not isinstance(node, ListForm | f.DayNumber | f.Blank | f.IsBlank | f.TextCall)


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
    # A row must be exact if a later formula needs it so. The statements are packed last to first.
    exact_rows = {row.key for row in program.inputs}

    def test(own: s.Test) -> Packed:
        packer = _Packer(own.uses, own.may_be_absent, column, exact_rows)
        return own.text, own.uses, packer.pack(own.condition, is_exact=False)

    def statement(one: s.Statement | s.Group) -> Packed:
        match one:
            case s.Assign(key, value, may_be_absent):
                packer = _Packer(program.row[key].uses, may_be_absent, column, exact_rows)
                return "assign", key, packer.pack(value, key in exact_rows)
            case s.Require() | s.Warn():
                verb = "warn" if isinstance(one, s.Warn) else "require"
                return verb, one.key, one.reason, test(one.test)
            case s.Demand():
                return "demand", one.key, one.reason, test(one.test), one.alike
            case s.Group():
                body = backwards(one.statements)
                return "group", one.key, one.title, test(one.test), *body
            case _:
                assert_never(one)

    def backwards(steps: Sequence[s.Statement | s.Group]) -> list[Packed]:
        return [statement(one) for one in reversed(steps)][::-1]

    steps = ([step] if isinstance(step, s.Group) else step.statements for step in program.body)
    return backwards([one for own in steps for one in own])


@dataclass(frozen=True)
class _Packer:
    uses: tuple[str, ...]
    may_be_absent: frozenset[str]
    column: Callable[[f.Lookup], object]
    exact_rows: set[str]

    def pack(self, formula: f.Formula, is_exact: bool = True) -> Any:
        """Unless `is_exact`, the value may be an estimate: see `runtime.many.estimates`."""
        pack = self.pack
        match node := expanded(formula):
            case f.Ref(key):
                if is_exact:
                    self.exact_rows.add(key)
                return self.uses.index(key)
            case f.Number(value):
                return float(value)
            case f.Truth(constant) | f.Option(constant):
                return constant
            case f.Variable(name):
                return "variable", name
            case f.Negate(operand):
                return -1.0, "*", pack(operand, is_exact)
            case f.Binary("^", base, exponent):
                python = "operator.pow" if node.has_whole_exponent else "math.pow"
                return _verb(is_exact), python, "power", pack(base), pack(exponent)
            case f.Binary(sign, left, right) | f.Compare(sign, left, right):
                is_exact &= isinstance(node, f.Binary)
                first = pack(left, is_exact)
                is_chain = isinstance(first, tuple) and not isinstance(first[0], str)
                return *(first if is_chain else [first]), sign, pack(right, is_exact)
            case f.Call():
                return self._call(node, is_exact)
            case f.Is(subject, options):
                return "among", pack(subject), *options
            case f.Not():
                return "negation", pack(node.operand)
            case f.Logic(word, operands):
                return "all" if word == "and" else "any", *map(pack, operands)
            case f.Choose():
                return self._choice(node, is_exact)
            case f.Lookup():
                return "look_up", self.column(node), *map(pack, node.keys)
            case f.Aggregate(name, low, high, term):
                return "sum", name, pack(low), pack(high), pack(term)
            case f.Lines() | f.Item() | f.End() | f.Each() | f.System() | f.DayNumber():
                raise AssertionError("such a program is not packable")
            case f.Blank() | f.IsBlank() | f.TextCall():
                raise AssertionError("nor is such a one")
            case f.Solve(name, low, high, left, right):
                return "solve", name, pack(low), pack(high), pack(f.Binary("-", left, right))
            case _:
                assert_never(node)

    def _call(self, node: f.Call, is_exact: bool) -> Any:
        spelling, arguments = native(node.function), node.arguments
        if not arguments:
            return function_of(node.function)()
        if "." not in spelling.python:
            return spelling.python, *map(self.pack, arguments)
        if FUNCTIONS[node.function].units != "stepped":
            return _verb(is_exact), spelling.python, spelling.numpy, *map(self.pack, arguments)
        value, step = arguments
        is_fixed = isinstance(step, f.Number) and float(step.value) > 0
        operands = self.pack(value, not is_fixed), self.pack(step)
        if is_fixed and node.function == "round" and (factors := self._factors(value)):
            return "round_product", *operands, *factors
        return "round", spelling.python, *operands

    def _factors(self, product: f.Formula) -> list[Packed]:
        """The sign, base and exponent of each factor, if one is a power and no base can fail."""
        signed: list[tuple[str, f.Formula]] = []
        while isinstance(product, f.Binary) and product.operator in ("*", "/"):
            signed.append((product.operator, product.right))
            product = product.left
        factors = [(sign, *_as_power(one)) for sign, one in (("*", product), *reversed(signed))]
        if not any(exponent for _, _, exponent in factors) or any(
            can_fail(base) or self.may_be_absent.intersection(f.rows_used(base))
            for _, base, _ in factors
        ):
            return []
        return [(sign, self.pack(base), exponent) for sign, base, exponent in factors]

    def _choice(self, node: f.Choose, is_exact: bool) -> Packed:
        tests = [branch.condition for branch in node.branches if isinstance(branch.condition, f.Is)]
        values = [branch.value for branch in node.branches if isinstance(branch.value, f.Number)]
        if node.form == "by" and len(tests) == len(values) == len(node.branches):
            pairs = zip(tests, map(self.pack, values), strict=True)
            numbers = ((option, value) for test, value in pairs for option in test.options)
            return "by", self.pack(tests[0].subject), *numbers
        tested, last = node.as_tested()
        branches = [(branch.condition or f.Truth(True), branch.value) for branch in tested]
        branches += [(f.Truth(True), last.value)] if last else []
        return "choose", *((self.pack(test), self.pack(v, is_exact)) for test, v in branches)


def _verb(is_exact: bool) -> str:
    return "call" if is_exact else "estimate"


def _as_power(node: f.Formula) -> tuple[f.Formula, float | None]:
    match node:
        case f.Binary("^", base, f.Number(exponent)):
            return base, float(exponent)
    return node, None
