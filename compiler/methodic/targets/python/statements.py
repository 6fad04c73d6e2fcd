"""Prints a program's statements in Python."""

import keyword
from dataclasses import dataclass, replace
from typing import assert_never

from methodic.formula import nodes as f
from methodic.formula.lists import term_of
from methodic.formula.printing import Level
from methodic.lower import statements as s
from methodic.lower.program import Program
from methodic.targets.python import literals
from methodic.targets.python.expressions import Expressions
from methodic.targets.python.names import Names
from methodic.targets.python.simplify import simplified
from methodic.targets.wrapping import indented, wrapped


@dataclass(frozen=True)
class Statements:
    program: Program
    names: Names
    uses: set[str]
    """Gains the modules and the parts that the printed code names."""
    indent: int = 4
    loop: s.Loop | None = None
    number: int = 0
    """In a loop, the pass from which a statement is taken."""

    def block(self, block: s.Block) -> list[str]:
        lines = [line for item in block.body for line in self._lines(item)]
        return lines if lines[0] else lines[1:]

    def is_needed(self, group: s.Group) -> list[str]:
        """The body of the function that says whether a case needs a group."""
        test = self._condition(group.test, Level.CHOICE)
        lines = wrapped("return ", f"bool({test})", indent=self.indent)
        return self._guarded(group.key, group.test, lines)

    def _lines(self, item: s.BlockItem) -> list[str]:
        match item:
            case s.Assign():
                return [*self._comment(item.key), *self._assignment(item)]
            case s.Demand():
                return [*self._comment(item.key), *self._demand(item)]
            case s.Require() | s.Warn():
                return self._rule(item)
            case s.Loop():
                return self._loop(item)
            case s.ForEach():
                return self._for_each(item)
            case s.SolveTogether(system, assigns):
                comments = [self._comment(assign.key)[1] for assign in assigns]
                places = "".join(f"{self._place(assign.key)}, " for assign in assigns).rstrip()
                solution = self._printer(assigns[0].may_be_absent)(system)
                head = f"{places.rstrip(',') if assigns[1:] else f'({places})'} = "
                return ["", *comments, *wrapped(head, solution, indent=self.indent)]
            case _:
                assert_never(item)

    def _for_each(self, loop: s.ForEach) -> list[str]:
        first = loop.assigns[0]
        assert isinstance(first.value, f.Each)
        if not (key := f.set_of(first.value)):
            return self._lines(first)
        printer, is_alone = self._printer(first.may_be_absent), len(loop.assigns) == 1
        lines, body = self._comment(first.key) if is_alone else [""], list[str]()
        variables = dict.fromkeys(a.value.variable for a in loop.assigns if type(a.value) is f.Each)
        counter, *others = (printer(f.Variable(name)) for name in variables)
        body += [f"{other} = {counter}" for other in others]
        for assign in loop.assigns:
            place, term = self._place(assign.key), simplified(term_of(assign.value), self.program)
            lines.append(f"{place} = {printer.read(key)}.empty_copy()")
            body += [] if is_alone else self._comment(assign.key)[1:]
            own = self._printer(assign.may_be_absent)
            if _is_long(term):
                body += [*_assigned(own, "_member", term, self.indent + 4), f"{place}.add(_member)"]
            else:
                body += wrapped("", f"{place}.add({own(term)})", indent=self.indent + 4)
        head = f"for {counter} in {printer.counted(first.value)}:"
        return [*lines, head, *indented(body)]

    def _loop(self, loop: s.Loop) -> list[str]:
        first, *_, last = loop.passes
        names = [one.key.removeprefix(f"{loop.prefix}_{first}_") for one in loop.passes[first]]
        if any(keyword.iskeyword(name) or name in ("PREVIOUS", "NUMBER") for name in names):
            unrolled = (one for own in loop.passes.values() for one in own)
            return [line for one in unrolled for line in self._lines(one)]
        body: list[str] = []
        for variants in loop.body:
            inner = replace(self, indent=self.indent + 4 * min(len(variants), 2), loop=loop)
            each = [replace(inner, number=passes[0])._lines(one) for passes, one in variants]
            body += each[0] if len(each) == 1 else self._by_pass(variants, each)
        part, name = self._part(loop.passes[first][0].key), loop.prefix.rpartition(".")[2]
        head = f"for this in rules.passes({part}, {literals.string(name)}, {first}, {last}):"
        return ["", head, *indented(body if body[0] else body[1:])]

    def _by_pass(self, variants: tuple[s.Variant, ...], each: list[list[str]]) -> list[str]:
        """One statement of a loop that some passes have in another form."""
        comment = each[-1][:2] if not each[-1][0] else []
        lines = comment.copy()
        for at, ((passes, _), own) in enumerate(zip(variants, each, strict=True)):
            test = f"== {passes[0]}" if len(passes) == 1 else f"in {passes}"
            head = f"{'elif' if at else 'if'} this.NUMBER {test}:"
            lines.append("else:" if at == len(each) - 1 else head)
            lines += indented(own[len(comment) :])
        return lines

    def _comment(self, key: str) -> list[str]:
        row = self.program.row[key]
        if self.loop:
            label = row.label.partition(f" {self.number}: ")[2] or row.label
            row = replace(row, label=label, designation="")
        return ["", f"# {literals.comment(row.description)}"]

    def _part(self, key: str) -> str:
        """What holds a row: the case itself, or one of its parts."""
        if (part := self.program.row[key].part) == self.program.root.name:
            return "case"
        self.uses.add(self.names.variables[part])
        return self.names.variables[part]

    def _in_loop(self, key: str) -> tuple[int, str] | None:
        return self.loop.place_of(key, self.number) if self.loop else None

    def _place(self, key: str) -> str:
        if found := self._in_loop(key):
            return f"this{'.PREVIOUS' * found[0]}.{found[1]}"
        return f"{self._part(key)}.{self.names.fields[key]}"

    def _key(self, key: str) -> str:
        if self.loop and (found := self._in_loop(key)):
            return f'f"{self.loop.prefix}_{{this.NUMBER{" - 1" * found[0]}}}_{found[1]}"'
        return literals.string(key)

    def _keys(self, keys: tuple[str, ...]) -> str:
        return literals.tuple_of(map(self._key, keys))

    def _printer(self, may_be_absent: frozenset[str]) -> Expressions:
        def read(key: str) -> str:
            place = self._place(key)
            return f"rules.present({self._key(key)}, {place})" if key in may_be_absent else place

        return Expressions(self.names, read, self._place, self.uses, self.number)

    def _condition(self, test: s.Test, level: Level, is_negated: bool = False) -> str:
        condition = simplified(test.condition, self.program)
        printer = self._printer(test.may_be_absent)
        return printer.at(level, f.Not(condition) if is_negated else condition)

    def _assignment(self, assign: s.Assign) -> list[str]:
        place, printer = self._place(assign.key), self._printer(assign.may_be_absent)
        indent = self.indent + 4 * (assign.is_default or assign.is_holdable)
        lines = _assigned(printer, place, simplified(assign.value, self.program), indent)
        if assign.is_default:
            return [f"if {place} is None:", *indented(lines)]
        if not assign.is_holdable:
            return lines
        key = self._key(assign.key)
        held = [f"if {key} in case.hold_rows:", f"    {place} = case.hold_rows[{key}]"]
        return [*held, "else:", *indented(lines)]

    def _demand(self, demand: s.Demand) -> list[str]:
        """Refuse a case that needs an input, naming with it the others that the case lacks."""
        test, rows = demand.test, self.program.row
        given = (f"{literals.string(rows[k].title)}: {self._place(k)}" for k in demand.alike)
        texts = ", ".join(map(literals.string, (demand.key, test.text, demand.reason)))
        lacks = f"{self._place(demand.key)} is None and {self._condition(test, Level.AND)}"
        return self._when(demand, lacks, f"raise rules.missing({texts}, {{{', '.join(given)}}})")

    def _rule(self, rule: s.Require | s.Warn) -> list[str]:
        key, test = self._key(rule.key), rule.test
        broken = self._condition(test, Level.AND if rule.only_if_given else Level.CHOICE, True)
        if rule.only_if_given:
            broken = f"{self._place(rule.key)} is not None and {broken}"
        if isinstance(rule, s.Warn):
            message = self._naming(rule, rule.reason, " (First ", ".)")
            return self._when(rule, broken, f"case.warnings.add({key}, {message})")
        texts = [key, self._naming(rule, f"requires {test.text}", ", which fails ", "")]
        texts += [literals.string(rule.reason)] * bool(rule.reason)
        texts += [f"uses={self._keys(test.uses)}"] * (test.uses != (rule.key,))
        return self._when(rule, broken, f"raise rules.Unmet({', '.join(texts)})")

    def _naming(self, rule: s.Rule, words: str, opening: str, closing: str) -> str:
        """A message. For a rule on each member of a list, it names the first that breaks it."""
        if not (culprit := rule.test.culprit):
            return literals.string(words)
        before, after = self.program.member_words(self.program.row[rule.key]).split("{}")
        number = f"rules.member({self._printer(rule.test.may_be_absent)(culprit)})"
        ends = literals.string(words + opening + before), literals.string(after + closing)
        return f" + {number} + ".join(ends)

    def _when(self, rule: s.Rule | s.Demand, test: str, action: str) -> list[str]:
        indent = self.indent + 4 * rule.test.can_fail
        lines = [*wrapped("if ", test, ":", indent), *indented(wrapped("", action, "", indent + 4))]
        return self._guarded(rule.key, rule.test, lines)

    def _guarded(self, key: str, test: s.Test, lines: list[str]) -> list[str]:
        """If the test itself can fail, the refusal must name the rule and not the next row."""
        if not test.can_fail:
            return lines
        texts = f"{self._key(key)}, {literals.string(test.text)}, {self._keys(test.uses)}"
        return [*wrapped("with ", f"rules.testing({texts})", ":", self.indent), *indented(lines)]


def _assigned(printer: Expressions, place: str, node: f.Formula, indent: int) -> list[str]:
    match node:
        case f.Call("round", (value, f.Number() as step)) if _is_long(value):
            rounding = f"rules.round_to({place}, {printer.short(step)})"
            return [*_assigned(printer, place, value, indent), f"{place} = {rounding}"]
        case f.Choose() if _is_long(node):
            lines: list[str] = []
            tested, last = node.as_tested()
            for branch in tested:
                test = printer(branch.condition or f.Truth(True))
                lines += wrapped("elif " if lines else "if ", test, ":", indent)
                lines += indented(_assigned(printer, place, branch.value, indent + 4))
            rest = (
                _assigned(printer, place, last.value, indent + 4) if last else ["rules.no_case()"]
            )
            return [*lines, "else:", *indented(rest)]
        case _:
            return wrapped(f"{place} = ", printer(node), indent=indent)


def _is_long(node: f.Formula) -> bool:
    """Whether a choice reads better as an `if` statement than as an expression."""
    if not isinstance(node, f.Choose):
        return False
    is_nested = any(type(branch.value) is f.Choose for branch in node.branches)
    return node.form != "if" or len(node.branches) > 2 or is_nested
