"""Prints a program's statements in JavaScript: a function for each block, which declares them."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from itertools import chain, count, pairwise
from typing import assert_never

from methodic.formula import nodes as f
from methodic.formula.failures import failure_of
from methodic.lower import statements as s
from methodic.lower.branches import branches_of
from methodic.lower.program import Program
from methodic.model.rows import Row
from methodic.targets.javascript import literals
from methodic.targets.javascript.declarations import facts_of
from methodic.targets.javascript.expressions import JavaScriptPrinter, arrow
from methodic.targets.wrapping import WIDTH, indented, wrapped

_ARROW = re.compile(r"\([^()]*\) => ")


def worksheet_lines(program: Program) -> list[str]:
    """The functions, and then the call that lists them in the order of computing."""
    printer, taken = StatementPrinter(program), {"compute_rows"}
    given = [row for row in program.inputs if row.key not in program.statement_of]
    functions = [("inputs", "Inputs", [line for row in given for line in printer.declared(row)])]
    calls = ["inputs();"]
    for step in program.body:
        blocks = step.blocks if isinstance(step, s.Group) else (step,)
        names = [_function_name(block.title, taken) for block in blocks]
        functions += [(n, b.title, printer.block(b)) for n, b in zip(names, blocks, strict=True)]
        own = [f"{name}();" for name in names]
        calls += printer.group(step, own) if isinstance(step, s.Group) else own
    lines = []
    for name, title, body in functions:
        lines += [
            f"// {literals.comment(title)}",
            f"function {name}() {{",
            *indented(body, 2),
            "}",
            "",
        ]
    return [*lines, "function worksheet() {", *indented(calls, 2), "}"]


def _function_name(title: str, taken: set[str]) -> str:
    words = "".join(
        c if c != "_" and f"a{c}".isidentifier() else " " for c in title.lower()
    ).split()
    stem = f"compute_{'_'.join(words[:6]) or 'rows'}"
    names = chain([stem], (f"{stem}_{number}" for number in count(2)))
    taken.add(name := next(name for name in names if name not in taken))
    return name


def printed_order(program: Program) -> list[str]:
    """The first key of each run of rows that are computed in the order of the printed table."""
    after = dict(pairwise(row.key for row in program.in_order))
    keys = [row.key for row in program.rows]
    return [key for before, key in pairwise(["", *keys]) if after.get(before) != key]


@dataclass(frozen=True)
class StatementPrinter:
    program: Program
    indent: int = 2
    loop: s.Loop | None = None
    number: int = 0
    """In a loop, the pass from which a statement is taken."""
    invariants: list[tuple[str, str]] = field(default_factory=list)

    def block(self, block: s.Block) -> list[str]:
        return [line for item in block.body for line in self._item(item)]

    def group(self, group: s.Group, calls: list[str]) -> list[str]:
        start = len(self.invariants)
        head = self._test("optional", group.key, group.test, group.title, ", () => {")
        return [*self._hoisted(start), *head, *indented(calls, 2), "});"]

    def declared(self, row: Row, *more: str, facts: dict[str, str] | None = None) -> list[str]:
        texts = [self._of_row(row, lambda r: r.designation), self._of_row(row, lambda r: r.label)]
        own = facts_of(row, self.program) | (facts or {})
        verb = "input" if row.is_input else "list" if row.is_list else "row"
        arguments = [self._key(row.key), *texts, literals.string(row.unit.text), *more]
        return self._call(verb, [*arguments, *filter(None, [literals.record(own)])])

    def _item(self, item: s.BlockItem) -> list[str]:
        if isinstance(item, s.Loop):
            return self._loop(item)
        start = len(self.invariants)
        lines = self._lines(item)
        return [*self._hoisted(start), *lines]

    def _hoisted(self, start: int) -> list[str]:
        return [
            line
            for name, formula in self.invariants[start:]
            for line in wrapped(f"const {name} = ", f"once(() => {formula})", ";", self.indent, 2)
        ]

    def _printer(self, row: Row | None = None) -> JavaScriptPrinter:
        """With a row, it prints a formula that reports the branches that it takes."""
        numbers = {id(branch): at for at, branch in enumerate(branches_of(row) if row else ())}
        return JavaScriptPrinter(
            self._read, self._key, self.program.row, self.number, numbers, self.invariants
        )

    def _together(self, assigns: Iterable[s.Assign]) -> list[str]:
        inside = replace(self, indent=self.indent + 2)
        lists = [line for assign in assigns for line in inside._lines(assign)]
        return ["together(() => {", *indented(lists, 2), "});"]

    def _system(self, system: f.System, keys: list[str]) -> list[str]:
        rows = [self.program.row[key] for key in keys]
        write = self._printer(rows[0])
        lows, highs = (arrow((), f"[{write.listing(own)}]") for own in (system.lows, system.highs))
        pairs = (f"[{write.listing(own)}]" for own in zip(system.lefts, system.rights, strict=True))
        sides = arrow(system.variables, literals.array(pairs))
        return [
            *(line for row in rows for line in self.declared(row, facts=_all_uses(row))),
            *self._call("solveTogether", [literals.strings(keys), lows, highs, sides]),
        ]

    def _lines(self, item: s.Statement | s.ForEach | s.SolveTogether) -> list[str]:
        if isinstance(item, s.ForEach):
            first, *rest = item.assigns
            return self._together(item.assigns) if rest else self._lines(first)
        if isinstance(item, s.SolveTogether):
            return self._system(item.system, [assign.key for assign in item.assigns])
        row = self.program.row[item.key]
        match item:
            case s.Assign(_, f.Each(variable, _, _, term) as each):
                write = self._printer(row)
                over, member = arrow((), write.numbers_of(each)), arrow([variable], write(term))
                return self.declared(row, over, member, facts=_all_uses(row))
            case s.Assign(_, value):
                formula = arrow((), self._printer(row)(value))
                return self.declared(row, formula, facts=self._uses(value))
            case s.Demand():
                others = [key for key in item.alike if key != item.key]
                declared = self.declared(row, facts=_all_uses(row))
                return declared + self._test(
                    "demand", row.key, item.test, item.reason, others=others
                )
            case s.Require() | s.Warn():
                verb = "warnUnless" if isinstance(item, s.Warn) else "refuseUnless"
                return self._test(verb, row.key, item.test, item.reason)
            case _:
                assert_never(item)

    def _loop(self, loop: s.Loop) -> list[str]:
        first, *_, last = loop.passes
        prefix = literals.string(loop.prefix)
        body = [f"const [now, before] = [passOf({prefix}, pass), passOf({prefix}, pass - 1)];"]
        for variants in loop.body:
            depth = self.indent + 2 * min(len(variants), 2)
            for at, (passes, statement) in enumerate(variants):
                own = replace(self, indent=depth, loop=loop, number=passes[0])._item(statement)
                test = (
                    f"pass === {passes[0]}"
                    if len(passes) == 1
                    else f"{list(passes)}.includes(pass)"
                )
                head = (
                    "} else {"
                    if at == len(variants) - 1
                    else f"{'} else ' * bool(at)}if ({test}) {{"
                )
                body += [head, *indented(own, 2)] if len(variants) > 1 else own
            body += ["}"] * (len(variants) > 1)
        return [f"for (let pass = {first}; pass <= {last}; pass += 1) {{", *indented(body, 2), "}"]

    def _test(
        self,
        verb: str,
        key: str,
        test: s.Test,
        words: str,
        end: str = "",
        others: list[str] | None = None,
    ) -> list[str]:
        condition = arrow((), self._printer()(test.condition))
        facts = self._uses(test.condition) | (
            {"others": literals.strings(others)} if others else {}
        )
        if test.culprit:
            facts["culprit"] = arrow((), self._printer()(test.culprit))
            cells = (node for node in f.walk(test.condition) if isinstance(node, f.Item))
            columns = {cell.column for cell in cells if cell.key == key and cell.column}
            if len(columns) == 1:
                facts["column"] = literals.string(columns.pop())
        arguments = [self._key(key), condition, literals.string(test.text), literals.string(words)]
        record = literals.record(facts) or "{}" * bool(end)
        lines = self._call(verb, [*arguments, *filter(None, [record])])
        return [*lines[:-1], lines[-1].removesuffix(");").removesuffix(",") + end] if end else lines

    def _call(self, verb: str, arguments: list[str]) -> list[str]:
        """As many arguments to a line as fit."""
        lines = [f"{verb}({arguments[0]}"]
        for argument in arguments[1:]:
            if self.indent + len(lines[-1] + argument) + 4 <= WIDTH:
                lines[-1] += f", {argument}"
            else:
                lines[-1] += ","
                head = found.group() if (found := _ARROW.match(argument)) else ""
                rest = argument.removeprefix(head)
                lines += indented(wrapped(head, rest, "", self.indent + 2, tab=2), 2)
        return [*lines[:-1], f"{lines[-1]});"]

    def _uses(self, formula: f.Formula) -> dict[str, str]:
        """The module learns the rows of plain arithmetic by running it, and is told any others."""
        plain = (
            f.Ref | f.Number | f.Binary | f.Negate | f.Compare | f.Is | f.Not | f.Option | f.Truth
        )
        is_plain = all(
            isinstance(node, plain) and not _is_constant_fault(node) for node in f.walk(formula)
        )
        keys = map(self._key, f.rows_used(formula))
        return {} if is_plain else {"uses": f"[{', '.join(keys)}]"}

    def _in_loop(self, key: str) -> tuple[int, str] | None:
        return self.loop.place_of(key, self.number) if self.loop else None

    def _key(self, key: str) -> str:
        if self.loop and (found := self._in_loop(key)):
            return f"`{self.loop.prefix}_${{pass{' - 1' * found[0]}}}_{found[1]}`"
        return literals.string(key)

    def _read(self, key: str) -> str:
        if found := self._in_loop(key):
            return literals.member(("now", "before")[found[0]], found[1])
        part, _, name = key.rpartition(".")
        return literals.member(f"${literals.identifier(part)}", name)

    def _of_row(self, row: Row, text_of: Callable[[Row], str]) -> str:
        """A row's text. In a loop, that of the same row in each pass."""
        if not (self.loop and (found := self._in_loop(row.key))):
            return literals.string(text_of(row))
        keys = {n: f"{self.loop.prefix}_{n}_{found[1]}" for n in self.loop.passes}
        texts = {number: text_of(self.program.row[key]) for number, key in keys.items()}
        if len(set(texts.values())) == 1:
            return literals.string(text_of(row))
        before, _, after = text_of(row).partition(f" {self.number}: ")
        if all(text == f"{before} {number}: {after}" for number, text in texts.items()):
            return f"{literals.string(f'{before} ')} + pass + {literals.string(f': {after}')}"
        own = list(texts.values())
        while not own[-1]:
            own.pop()
        return f"{literals.strings(own)}[pass - {min(texts)}]" + ' ?? ""' * (len(own) < len(texts))


def _all_uses(row: Row) -> dict[str, str]:
    return {"uses": literals.strings(row.uses)}


def _is_constant_fault(node: f.Formula) -> bool:
    """Whether it is arithmetic on constants that may fail, before the rows after it are read."""
    return (
        isinstance(node, f.Binary)
        and bool(failure_of(node))
        and not f.rows_used(node.right if node.operator == "/" else node)
    )
