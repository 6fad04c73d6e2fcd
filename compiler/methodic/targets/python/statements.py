"""Prints a program's statements in Python."""

import keyword
from dataclasses import dataclass, field, replace
from typing import assert_never

from methodic.formula import nodes as f
from methodic.formula.printing import Level
from methodic.lower import statements as s
from methodic.lower.program import Program
from methodic.targets.python import literals
from methodic.targets.python.expressions import Expressions
from methodic.targets.python.names import Names
from methodic.targets.python.tidying import tidied
from methodic.targets.wrapping import indented, wrapped


@dataclass(frozen=True)
class Statements:
    program: Program
    names: Names
    indent: int
    parts_used: set[str] = field(default_factory=set)
    loop: s.Loop | None = None
    number: int = 0
    """In a loop, the pass from which a statement is taken."""

    def block(self, block: s.Block) -> list[str]:
        lines = [line for item in block.body for line in self._lines(item)]
        return lines if lines[0] else lines[1:]

    def is_needed(self, group: s.Group) -> list[str]:
        """The body of the function that says whether a case needs a group."""
        test = self._printer(group.test.may_be_absent)(tidied(group.test.condition, self.program))
        lines = wrapped("return ", f"bool({test})", indent=self.indent)
        return self._blamed(group.key, group.test, lines)

    def _lines(self, item: s.Statement | s.Loop) -> list[str]:
        match item:
            case s.Assign():
                return [*self._comment(item.key), *self._assignment(item)]
            case s.Demand():
                return [*self._comment(item.key), *self._demand(item)]
            case s.Require() | s.Warn():
                return self._rule(item)
            case s.Loop():
                return self._loop(item)
            case _:
                assert_never(item)

    def _loop(self, loop: s.Loop) -> list[str]:
        first, *_, last = loop.passes
        names = [one.key.removeprefix(f"{loop.prefix}_{first}_") for one in loop.passes[first]]
        if any(keyword.iskeyword(name) or name in ("PREVIOUS", "NUMBER") for name in names):
            return [
                line for own in loop.passes.values() for one in own for line in self._lines(one)
            ]
        body: list[str] = []
        for variants in loop.body:
            inner = replace(self, indent=self.indent + 4 * min(len(variants), 2), loop=loop)
            each = [replace(inner, number=passes[0])._lines(one) for passes, one in variants]
            body += each[0] if len(each) == 1 else self._by_pass(variants, each)
        part, name = self._part(loop.passes[first][0].key), loop.prefix.rpartition(".")[2]
        rows = f"{part}, {literals.string(name)}"
        head = (
            f"for {self.names.free('this')} in {self._runtime('passes')}({rows}, {first}, {last}):"
        )
        return ["", head, *indented(body if body[0] else body[1:])]

    def _by_pass(self, variants: tuple[s.Variant, ...], each: list[list[str]]) -> list[str]:
        """One statement of a loop that some passes have in another form."""
        comment = each[-1][:2] if not each[-1][0] else []
        number, lines = self.names.pass_number, comment.copy()
        for at, ((passes, _), own) in enumerate(zip(variants, each, strict=True)):
            test = f"{number} == {passes[0]}" if len(passes) == 1 else f"{number} in {passes}"
            lines.append("else:" if at == len(each) - 1 else f"{'el' * bool(at)}if {test}:")
            lines += indented(own[len(comment) :])
        return lines

    def _comment(self, key: str) -> list[str]:
        row = self.program.row[key]
        if self.loop:
            row = replace(
                row, label=row.label.partition(f" {self.number}: ")[2] or row.label, designation=""
            )
        return ["", f"# {literals.comment(row.description)}"]

    def _part(self, key: str) -> str:
        self.parts_used.add(part := self.names.parts[self.program.row[key].part])
        return part

    def _in_loop(self, key: str) -> tuple[int, str] | None:
        return self.loop.place_of(key, self.number) if self.loop else None

    def _place(self, key: str) -> str:
        if found := self._in_loop(key):
            return f"{self.names.free('this')}{'.PREVIOUS' * found[0]}.{found[1]}"
        field = self.names.fields[key]
        return f"{self._part(key)}.{field}" if self.names.is_package else field

    def _key(self, key: str) -> str:
        if self.loop and (found := self._in_loop(key)):
            number = self.names.pass_number + " - 1" * found[0]
            return f'f"{self.loop.prefix}_{{{number}}}_{found[1]}"'
        return literals.string(key)

    def _keys(self, keys: tuple[str, ...]) -> str:
        return literals.tuple_of(map(self._key, keys))

    def _printer(self, may_be_absent: frozenset[str]) -> Expressions:
        def read(key: str) -> str:
            if key in may_be_absent:
                return f"{self._runtime('present')}({self._key(key)}, {self._place(key)})"
            return self._place(key)

        return Expressions(self.names, read, self.number)

    def _runtime(self, name: str) -> str:
        return f"{self.names.free('rules')}.{name}"

    def _own(self, name: str) -> str:
        return f"{self.names.free('case')}.{name}" if self.names.is_package else name

    def _assignment(self, assign: s.Assign) -> list[str]:
        place, printer = self._place(assign.key), self._printer(assign.may_be_absent)
        indent = self.indent + 4 * (assign.is_default or assign.is_holdable)
        lines = _assigned(printer, place, tidied(assign.value, self.program), indent)
        if assign.is_default:
            return [f"if {place} is None:", *indented(lines)]
        if not assign.is_holdable:
            return lines
        key, held = self._key(assign.key), self._own("hold_rows")
        return [f"if {key} in {held}:", f"    {place} = {held}[{key}]", "else:", *indented(lines)]

    def _demand(self, demand: s.Demand) -> list[str]:
        """Refuse a case that needs an input, naming with it the others that the case lacks."""
        test, rows = demand.test, self.program.row
        given = ", ".join(
            f"{literals.string(rows[k].title)}: {self._place(k)}" for k in demand.alike
        )
        texts = ", ".join(map(literals.string, (demand.key, test.text, demand.reason)))
        is_needed = self._printer(test.may_be_absent).at(
            Level.AND, tidied(test.condition, self.program)
        )
        refusal = f"{self._runtime('missing')}({texts}, {{{given}}})"
        return self._when(
            demand, f"{self._place(demand.key)} is None and {is_needed}", "raise ", refusal
        )

    def _rule(self, rule: s.Require | s.Warn) -> list[str]:
        key, test = self._key(rule.key), rule.test
        printer, broken = (
            self._printer(test.may_be_absent),
            f.Not(tidied(test.condition, self.program)),
        )
        when = printer(broken)
        if rule.only_if_given:
            when = f"{self._place(rule.key)} is not None and {printer.at(Level.AND, broken)}"
        if isinstance(rule, s.Warn):
            doubt = f"({key}, {literals.string(rule.reason)})"
            if self.names.is_package:
                return self._when(rule, when, "", self._own("add_warning") + doubt)
            return self._when(rule, when, "", f"warnings.append({self._runtime('Doubt')}{doubt})")
        texts = map(literals.string, filter(None, (f"requires {test.text}", rule.reason)))
        arguments = ", ".join((key, *texts, f"uses={self._keys(test.uses)}"))
        return self._when(rule, when, "raise ", f"{self._runtime('Unmet')}({arguments})")

    def _when(self, rule: s.Rule | s.Demand, test: str, head: str, call: str) -> list[str]:
        lines = wrapped("if ", test, ":", self.indent)
        lines += indented(wrapped(head, call, indent=self.indent + 4))
        return self._blamed(rule.key, rule.test, lines)

    def _blamed(self, key: str, test: s.Test, lines: list[str]) -> list[str]:
        if not test.can_fail:
            return lines
        texts = f"{self._key(key)}, {literals.string(test.text)}, {self._keys(test.uses)}"
        head = wrapped("with ", f"{self._runtime('blaming')}({texts})", ":", self.indent)
        return [*head, *indented(lines)]


def _assigned(printer: Expressions, place: str, node: f.Formula, indent: int) -> list[str]:
    match node:
        case f.Call("round", (value, f.Number() as step)) if _is_long(value):
            rounding = (
                f"{printer.words['rules']}.round_to({place}, {printer(step).removesuffix('.0')})"
            )
            return [*_assigned(printer, place, value, indent), f"{place} = {rounding}"]
        case f.Choose() if _is_long(node):
            lines: list[str] = []
            tested, last = node.as_tested()
            for branch in tested:
                test = printer(branch.condition or f.Truth(True))
                lines += wrapped("elif " if lines else "if ", test, ":", indent)
                lines += indented(_assigned(printer, place, branch.value, indent + 4))
            rest = (
                _assigned(printer, place, last.value, indent + 4)
                if last
                else [printer.spell("no case").text]
            )
            return [*lines, "else:", *indented(rest)]
        case _:
            return wrapped(f"{place} = ", printer(node), indent=indent)


def _is_long(node: f.Formula) -> bool:
    """Whether a choice reads better as an `if` statement than as an expression."""
    if not isinstance(node, f.Choose):
        return False
    is_nested = any(isinstance(branch.value, f.Choose) for branch in node.branches)
    return node.form != "if" or len(node.branches) > 2 or is_nested
