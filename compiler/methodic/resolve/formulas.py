"""Resolves a written formula as a number, a condition or an option."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import assert_never

from methodic import limits
from methodic.diagnostics import AlreadyReported, Slip, Span
from methodic.diagnostics.wording import listed
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS, expanded
from methodic.formula.lists import ONE
from methodic.model.rows import AnyText, Choice, Kind, ListOf, Measure, YesOrNo
from methodic.resolve import aggregates, blanks, dates, folding, lints, lists, references, texts
from methodic.resolve.dependencies import argument_key
from methodic.resolve.log import Log, Substitution
from methodic.resolve.references import Typed, refer_to
from methodic.resolve.row_kinds import (
    date_of,
    noun,
    refuse_other_kind,
    unknown_option,
    written_unit,
)
from methodic.resolve.scopes import (
    NUMBER,
    BoundParameter,
    Constant,
    Draft,
    Family,
    Member,
    Members,
    Scope,
    ScopedFormula,
    Symbol,
    TableColumn,
)
from methodic.syntax import tree

_ANY_OPTION = Choice(())
_CONDITION = YesOrNo()


class Formulas:
    def __init__(self, log: Log) -> None:
        self.log = log
        self._starting: set[Draft] = set()
        self._depth = 0
        self._terms = 0
        self._blanks = 0

    def whole(
        self,
        written: tree.Formula,
        scope: Scope,
        kind: Kind,
        branches: Callable[[], f.Formula] | None = None,
        may_be_blank: bool = False,
    ) -> f.Formula:
        """A formula that stands by itself. Each unknown name in it gets its own message.

        For `by` and `cases`, the caller's `branches` resolves the lines under the formula.
        """
        before, blanks_before = self.log.failures, self._blanks
        self.log.read_words(written.span.source)
        if self._depth == 0:
            self._terms = 0
        self._depth += bool(branches)
        try:
            formula = branches() if branches else self.value(written, scope, kind)
        finally:
            self._depth -= bool(branches)
        if self.log.failures > before:
            raise AlreadyReported
        self._refuse_oversize(formula, written.span)
        if self._blanks > blanks_before:
            blanks.refuse_misplaced(formula, may_be_blank)
        self.log.warn(lints.redated_dollars(formula, kind, scope, is_fit=False))
        return formula

    def condition(self, written: tree.Formula, scope: Scope) -> f.Formula:
        return self.value(written, scope, _CONDITION)

    def value(self, written: tree.Formula, scope: Scope, kind: Kind) -> f.Formula:
        self._depth += 1
        self._terms += 1
        try:
            if self._depth > limits.FORMULA_DEPTH or self._terms > limits.FORMULA_TERMS:
                raise _too_long(written.span)
            formula, found = self.typed(written, scope, kind)
        finally:
            self._depth -= 1
        if isinstance(found, Choice) and found.amounts and isinstance(kind, Measure):
            amounts = dict(zip(found.options, found.amounts, strict=True))
            span = written.span
            return folding.by_option(
                formula, found.options, lambda o: replace(amounts[o], span=span), span
            )
        if found is not kind:
            refuse_other_kind(written, found, kind)
        return formula

    def of_any_kind(self, written: tree.Formula, scope: Scope) -> f.Formula:
        return self.typed(written, scope, NUMBER)[0]

    def option(
        self, written: tree.Formula, scope: Scope, among: Choice | None = None
    ) -> tuple[f.Formula, Choice]:
        """A choice, with the options that it may take. A bare option must be one of `among`."""
        formula, kind = self.typed(written, scope, among or _ANY_OPTION)
        if isinstance(kind, YesOrNo):
            options = f.Option("yes"), f.Option("no")
            branches = (f.Branch(formula, options[0]), f.Branch(None, options[1]))
            is_known = isinstance(formula, f.Truth)
            formula = options[formula != f.Truth(True)] if is_known else f.Choose("if", branches)
            return replace(formula, span=written.span), Choice(("yes", "no"))
        if not isinstance(kind, Choice):
            hint = (
                "`is` and `by` take a row that is `one of` some options. Compare numbers with `=`."
            )
            message = f"`{written.span.words}` is {noun(kind)}, not a choice"
            raise Slip("wrong-kind", message, written.span, hint=hint)
        return formula, kind

    def typed(self, written: tree.Formula, scope: Scope, kind: Kind) -> Typed:
        span = written.span
        if (
            kind is not NUMBER
            and kind == dates.DATE
            and dates.WRITTEN.fullmatch(text := span.text.strip('"'))
        ):
            return f.Option(date_of(text, span), span=span), kind
        if isinstance(written, tree.Binary | tree.SumOf):
            written = aggregates.as_product(written, scope) or written
        match written:
            case tree.Binary("-", one, other) if days := self._days([one, other], scope):
                return f.Binary("-", days[0], days[1], span=span), NUMBER
            case tree.Number(digits=digits) if isinstance(kind, Choice) and kind.amounts:
                unit = written_unit(written, scope.units)
                if digits not in kind.options or unit not in (None, kind.amounts[0].unit):
                    raise unknown_option(span.words, span, kind.options)
                return f.Option(digits, span=span), Choice((digits,))
            case tree.Negate(tree.Number()) if (
                isinstance(kind, Choice) and span.text in kind.options
            ):
                return f.Option(span.text, span=span), Choice((span.text,))
            case tree.Name() | tree.Apply() | tree.Previous():
                return self._reference(written, scope, kind)
            case tree.Binary():
                operator = "*" if written.operator == "of" else written.operator
                if span.source.text[span.start].isdigit():
                    self.log.warn(lints.not_arithmetic(span, is_whole=self._depth == 1))
                left = self.value(written.left, scope, NUMBER)
                right = self.value(written.right, scope, NUMBER)
                return f.Binary(operator, left, right, span=span), NUMBER
            case tree.Number():
                digits = written.digits + "%" * written.is_percent
                unit = written_unit(written, scope.units)
                return f.Number(written.value, digits, unit, span=span), NUMBER
            case tree.Text(text):
                if isinstance(kind, Choice) and text not in kind.options and kind.options:
                    raise unknown_option(text, span, kind.options)
                return f.Option(text, span=span), _only(text) if isinstance(
                    kind, Choice
                ) else AnyText()
            case tree.Truth(truth):
                if isinstance(kind, Choice) and span.text in kind.options:
                    return f.Option(span.text, span=span), _only(span.text)
                return f.Truth(truth, span=span), _CONDITION
            case tree.Group(inner):
                formula, found = self.typed(inner, scope, kind)
                return (replace(formula, span=span) if span.holds(formula.span) else formula), found
            case tree.Negate(operand):
                return _negative(self.value(operand, scope, NUMBER), span), NUMBER
            case tree.Compare():
                return self._compare(written, scope), _CONDITION
            case tree.Is():
                return self._is(written, scope), _CONDITION
            case tree.Not(operand):
                return folding.negated(self.condition(operand, scope), span), _CONDITION
            case tree.Logic(word, operands):
                conditions = [self.condition(operand, scope) for operand in operands]
                return folding.joined(word, conditions, span), _CONDITION
            case tree.If():
                return self._if(written, scope, kind), kind
            case tree.SumOf():
                return aggregates.of_row(self, written, scope), NUMBER
            case tree.SumOver():
                return aggregates.over_members(self, written, scope), NUMBER
            case tree.Series():
                return aggregates.between_limits(self, written, scope), NUMBER
            case tree.Range(low, high):
                ends = self.value(low, scope, NUMBER), self.value(high, scope, NUMBER)
                return f.Each("member", *ends, f.Variable("member"), span=span), NUMBER
            case tree.System():
                return self._system(written, scope), NUMBER
            case tree.Solve(is_seek=True):
                return self._seek(written, scope), NUMBER
            case tree.Solve(variable, low, high):
                ends = self.value(low, scope, NUMBER), self.value(high, scope, NUMBER)
                inside = lists.counting(variable, "", scope)
                sides = (
                    self.value(written.left, inside, NUMBER),
                    self.value(written.right, inside, NUMBER),
                )
                equation = f.Solve(variable.text, *ends, *sides, span=span)
                self.log.warn(lints.unused_unknown(equation, variable.span))
                return equation, NUMBER
            case tree.By() | tree.Cases():
                raise AssertionError("the grammar lets these start only a row's formula")
            case tree.Unreadable():
                raise AlreadyReported
            case _:
                assert_never(written)

    def _days(self, sides: Sequence[tree.Formula], scope: Scope) -> list[f.Formula]:
        """The day number of each side, if any is a date."""
        if not any(dates.is_date(side, scope) for side in sides):
            return []
        return [f.DayNumber(self.value(side, scope, dates.DATE), span=side.span) for side in sides]

    def _reference(
        self, written: tree.Name | tree.Apply | tree.Previous, scope: Scope, kind: Kind
    ) -> Typed:
        try:
            if isinstance(written, tree.Name):
                return self._name(written, scope, kind)
            if isinstance(written, tree.Apply):
                return self._apply(written, scope)
            if isinstance(row := written.row, tree.Apply):
                return self._member(row, tree.Previous(row.name, written.span), scope)
            if found := lists.list_named(symbol := scope.need(row)):
                return self._member_before(found, written, scope)
            return self._previous(symbol, row.span, written.span)
        except Slip as slip:
            if slip.diagnostic.code != "unknown-name" or kind is not NUMBER or self._depth < 2:
                raise
            # Go on, to find the formula's other unknown names; `whole` then discards it.
            self.log.report(slip)
            return f.Ref("", span=written.span), NUMBER

    def over_set(
        self, written: tree.Formula, scope: Scope
    ) -> tuple[Members, Callable[[str], Typed]]:
        """The members of a row over a set, and the way to each one's value."""
        name = written.row if isinstance(written, tree.Previous) else written
        symbol = scope.need(name) if isinstance(name, tree.Name) else None
        span = written.span
        if isinstance(symbol, Family):
            rows, kept = symbol.rows, symbol.kept
            if None in symbol.sets:
                hint = f"Sum over each of its sets, like `sum for a in ... of {span.words}(a, b)`."
                raise Slip("wrong-kind", f"`{span.words}` is several lists", span, hint=hint)
            if name is written:
                return kept, lambda member: refer_to(self.log, rows[member], span)
            return kept, lambda member: self._previous(rows[member], name.span, span)
        if isinstance(symbol, BoundParameter) and symbol.members and name is written:
            parameter = symbol
            return symbol.members, lambda member: self.argument(parameter, span, member)
        if isinstance(symbol, Draft | BoundParameter) and symbol.kind is None:
            raise AlreadyReported
        hint = "To multiply, write `*`. Only a row with `for each` has members."
        raise Slip("wrong-kind", f"`{span.words}` is not a row over a set", span, hint=hint)

    def argument(self, parameter: BoundParameter, span: Span, member: str = "") -> Typed:
        if member not in parameter.values:
            parameter.values[member] = None
            with self.log.attempt(parameter.origin[1:]):
                if parameter.kind is None or parameter.argument is None:
                    raise AlreadyReported
                parameter.values[member] = self.log.memoised(
                    argument_key(parameter, member),
                    self._stand_in,
                    parameter.word.text,
                    parameter.kind,
                    parameter.argument,
                    member,
                )
        argument = parameter.values[member]
        if argument is None or parameter.kind is None:
            raise AlreadyReported
        self.log.reads += argument.reads
        return _placed(argument, span), parameter.kind

    def _stand_in(
        self, name: str, kind: Kind, written: ScopedFormula, member: str = ""
    ) -> Substitution:
        """A formula that is put in place of a name, and so must fit that name's unit."""
        span, scope = written.formula.span, written.scope
        formula = written.formula
        if member and isinstance(formula, tree.Name):
            formula = tree.Apply(formula, (tree.Text(member, span),), span)
        elif member and isinstance(formula, tree.Previous) and isinstance(formula.row, tree.Name):
            formula = tree.Previous(tree.Apply(formula.row, (tree.Text(member, span),), span), span)
        first = len(self.log.reads)
        value = self.whole(formula, scope, kind)
        reads = tuple(self.log.reads[first:])
        if not isinstance(kind, Measure):
            return Substitution(None, value, (), reads)
        argument = Substitution(
            f.Parameter(name, kind.unit), references.with_unit(value, kind), self.log.origin, reads
        )
        self.log.arguments.append(argument)
        return argument

    def _name(self, name: tree.Name, scope: Scope, kind: Kind) -> Typed:
        options = kind.options if isinstance(kind, Choice) else ()
        if name.text in options and name.text not in scope.member_names:
            return f.Option(name.text, span=name.span), _only(name.text)
        symbol = scope.find(name)
        if own := lists.list_named(symbol):
            return lists.item(own, lists.current(own, name, scope), name.span, scope, self.log)
        match symbol:
            case Draft():
                return refer_to(self.log, symbol, name.span)
            case BoundParameter(members=None):
                return self.argument(symbol, name.span)
            case Member(member, members):
                return f.Option(member, span=name.span), members.choice
            case Constant(formula, found):
                return replace(formula, span=name.span), found
        if symbol is None and name.text in ("pi", "π"):
            return f.Call("pi", (), span=name.span), NUMBER
        if symbol is None and name.text == "blank":
            self._blanks += 1
            return f.Blank(span=name.span), kind
        raise references.no_value(name, symbol, options, scope)

    def _previous(self, symbol: Symbol, name: Span, span: Span) -> Typed:
        if not isinstance(symbol, Draft) or not symbol.in_pass:
            hint = "`previous` takes one row of the `repeat` in which it stands."
            raise Slip("wrong-kind", f"`{name.words}` has no pass before", span, hint=hint)
        if symbol.in_pass_before:
            formula, kind = refer_to(self.log, symbol.in_pass_before, name)
            return replace(formula, span=span), kind
        return self._start(symbol, span)

    def _member_before(self, found: lists.NamedList, written: tree.Previous, scope: Scope) -> Typed:
        span, index = written.span, lists.current(found, written.row, scope)
        before, kind = lists.item(
            found, f.Binary("-", index, ONE, span=span), span, scope, self.log
        )
        return lists.previous(index, found.set, self._start(found.draft, span)[0], before), kind

    def _start(self, symbol: Draft, span: Span) -> Typed:
        """What `previous` stands for in a first pass, or for a list's first member."""
        kind = symbol.kind.item if isinstance(symbol.kind, ListOf) else symbol.kind
        if kind is None:
            raise AlreadyReported
        if symbol in self._starting:
            hint = "Give it a value that does not come from a pass before."
            raise Slip("cycle", f"{symbol.word.text} starts at its own start", span, hint=hint)
        for attribute, scope in symbol.attributes:
            if isinstance(attribute, tree.StartsAt):
                start = ScopedFormula(attribute.formula, scope)
                self._starting.add(symbol)
                try:
                    argument = self._stand_in(symbol.word.text, kind, start)
                finally:
                    self._starting.remove(symbol)
                return _placed(argument, span), kind
        hint = f"Add `starts at ...` under {symbol.word.text}."
        first = "for the first member" if symbol.over else "in the first pass"
        raise Slip("no-formula", f"`{span.words}` has no value {first}", span, hint=hint)

    def _member(self, written: tree.Apply, row: tree.Formula, scope: Scope) -> Typed:
        family = scope.find(written.name)
        if isinstance(family, Family) and len(family.sets) > 1:
            return self._of_several_sets(family, written, row, scope)
        members, member = self.over_set(row, scope)
        references.refuse_count(written, 1, 1)
        key, found = self.option(written.arguments[0], scope, members.choice)
        options = (key.value,) if isinstance(key, f.Option) else found.options
        if missing := [option for option in options if option not in members.labels]:
            message = f"`{written.name.text}` has no member {listed(missing, 'or')}"
            hint = "Add it to the set, or give that member a formula of its own."
            raise Slip("unknown-option", message, written.span, hint=hint)
        values = {option: member(option) for option in options}
        formula = folding.by_option(key, options, lambda option: values[option][0], written.span)
        if isinstance(formula, f.Ref) and formula.span == row.span:
            formula = f.Ref(formula.key, span=written.span, stands_for=formula.stands_for)
        return formula, values[options[0]][1]

    def _of_several_sets(
        self, family: Family, written: tree.Apply, row: tree.Formula, scope: Scope
    ) -> Typed:
        """`emitted(Coal, CO2)`. The member of a list may be left out inside a loop over it."""
        sets, span = family.sets, written.span
        if None in sets and len(written.arguments) == len(sets) - 1:
            sets = tuple(own for own in sets if own)
        references.refuse_count(written, len(sets), len(sets))
        pairs = list(zip(written.arguments, sets, strict=True))
        keys = [self.option(given, scope, own.choice) for given, own in pairs if own]
        indexes = [self.value(given, scope, NUMBER) for given, own in pairs if not own]
        kinds: list[Kind] = []

        def chosen(names: tuple[str, ...]) -> f.Formula:
            if len(names) < len(keys):
                key, choice = keys[len(names)]
                return folding.by_option(key, choice.options, lambda o: chosen((*names, o)), span)
            if (draft := family.rows.get(", ".join(names))) is None:
                message = f"`{written.name.text}` has no member {', '.join(names)}"
                raise Slip("unknown-option", message, span, hint="Check the order of its sets.")
            if (found := lists.list_named(draft)) and isinstance(row, tree.Previous):
                typed = self._member_before(found, row, scope)
            elif found:
                index = indexes[0] if indexes else lists.current(found, written, scope)
                typed = lists.item(found, index, span, scope, self.log)
            elif isinstance(row, tree.Previous):
                typed = self._previous(draft, written.name.span, row.span)
            else:
                typed = refer_to(self.log, draft, span)
            kinds.append(typed[1])
            return typed[0]

        return chosen(()), kinds[0]

    def _apply(self, written: tree.Apply, scope: Scope) -> Typed:
        if texts.is_call(written, scope):
            return texts.call(self, written, scope), texts.TEXT
        name, arguments = written.name, written.arguments
        is_call = name.text in FUNCTIONS and not references.names_a_member(written, scope)
        symbol = None if is_call else scope.find(name)
        if isinstance(symbol, TableColumn):
            return self._lookup(symbol, written, scope)
        if found := lists.list_named(symbol):
            references.refuse_count(written, 1, 1)
            index = self.value(arguments[0], scope, NUMBER)
            return lists.item(found, index, written.span, scope, self.log)
        if symbol is not None or "." in name.text:
            return self._member(written, name, scope)
        references.refuse_bad_call(written, scope)
        self.log.warn(lints.decimal_comma(written))
        values = tuple(self.value(value, scope, NUMBER) for value in arguments)
        return f.Call(name.text, values, span=written.span), NUMBER

    def _lookup(self, symbol: TableColumn, written: tree.Apply, scope: Scope) -> Typed:
        table, column, span = symbol.table, symbol.column, written.span
        self.log.tables_read.append(table.name)
        references.refuse_count(written, len(table.key_names), len(table.key_names))
        if table.axes:
            numbers = tuple(self.value(key, scope, NUMBER) for key in written.arguments)
            return f.Lookup(table.name, column.name, numbers, span=span), column.kind
        keys = [
            self.option(argument, scope, Choice(tuple(dict.fromkeys(known))))
            for argument, known in zip(
                written.arguments, zip(*table.keys, strict=True), strict=True
            )
        ]
        return references.cell_at(symbol, keys, span), column.kind

    def _if(self, written: tree.If, scope: Scope, kind: Kind) -> f.Formula:
        branches: list[f.Branch] = []
        rest: tree.Formula = written
        while isinstance(rest, tree.If):
            condition = self.condition(rest.condition, scope)
            if condition == f.Truth(True):
                rest = rest.then
                continue
            if condition != f.Truth(False):
                value = self.value(rest.then, scope, kind)
                branches.append(
                    f.Branch(condition, value, span=rest.condition.span.to(rest.then.span))
                )
            rest = rest.otherwise
        last = f.Branch(None, self.value(rest, scope, kind), span=rest.span)
        return f.Choose("if", (*branches, last), span=written.span) if branches else last.value

    def _compare(self, written: tree.Compare, scope: Scope) -> f.Formula:
        first = written.operands[0]
        if written.relations in (("=",), ("!=",)) and isinstance(first, tree.Name):
            kind = references.choice_kind(first, scope)
            is_choice = isinstance(kind, Choice) and not kind.amounts
            if isinstance(kind, YesOrNo) or (is_choice and not texts.is_named(written, scope)):
                word = "is" if written.relations == ("=",) else "is not"
                hint = f"Write `{first.text} {word} {written.operands[1].span.words}`."
                raise Slip("wrong-kind", "a choice is tested with `is`", written.span, hint=hint)
        sides = self._days(written.operands, scope)
        if not sides and (test := texts.comparison(self, written, scope)):
            return test
        sides = sides or [self.value(operand, scope, NUMBER) for operand in written.operands]
        links = [
            folding.compared(relation, sides[at], sides[at + 1], _link(written, at))
            for at, relation in enumerate(written.relations)
        ]
        return folding.joined("and", links, written.span)

    def _is(self, written: tree.Is, scope: Scope) -> f.Formula:
        span = written.span
        if isinstance(written.option, tree.Truth):
            test = self.condition(written.subject, scope)
            return test if written.option.value != written.negated else folding.negated(test, span)
        if blanks.is_keyword(written.option, scope):
            subject, kind = self.typed(written.subject, scope, NUMBER)
            if not isinstance(kind, Choice) or "blank" not in (
                *kind.options,
                *dict(kind.spellings),
            ):
                test = blanks.test_of(subject, written.subject, span)
                return folding.negated(test, span) if written.negated else test
        subject, choice = self.option(written.subject, scope)
        other, others = self.option(written.option, scope, choice)
        if isinstance(other, f.Option):
            test = folding.is_one_of(subject, (other.value,), span)
        else:
            shared = [option for option in choice.options if option in others.options]
            if not shared:
                raise Slip("wrong-kind", "these two choices have no option in common", span)
            pairs = [[folding.is_one_of(s, (o,), span) for s in (subject, other)] for o in shared]
            test = folding.joined("or", [folding.joined("and", p, span) for p in pairs], span)
        return folding.negated(test, span) if written.negated else test

    def _seek(self, written: tree.Solve, scope: Scope) -> f.Formula:
        key = self._varied(tree.Name(*written.variable), scope)
        parts = written.low, written.high, written.left, written.right
        low, high, left, right = (self.value(part, scope, NUMBER) for part in parts)
        return f.Solve(key.rpartition(".")[2], low, high, left, right, key, span=written.span)

    def _system(self, written: tree.System, scope: Scope) -> f.Formula:
        def numbers(parts: Iterable[tree.Formula]) -> tuple[f.Formula, ...]:
            return tuple(self.value(part, scope, NUMBER) for part in parts)

        keys = tuple(self._varied(name, scope) for name in written.unknowns)
        lows, highs = (
            numbers(own) for own in zip(*((o.low, o.high) for o in written.limits), strict=True)
        )
        lefts, rights = (
            numbers(own) for own in zip(*(o.operands for o in written.equations), strict=True)
        )
        return f.System(written.which, keys, lows, highs, lefts, rights, span=written.span)

    def _varied(self, name: tree.Name, scope: Scope) -> str:
        if not isinstance(row := self.value(name, scope, NUMBER), f.Ref):
            hint = "Name the row that varies."
            raise Slip("wrong-role", f"`{name.text}` is no row", name.span, hint=hint)
        return row.key

    def _refuse_oversize(self, formula: f.Formula, span: Span) -> None:
        """Arguments are shared, not copied, so only the finished formula shows its size."""
        pending, terms = [(formula, 1, 1)], 0
        while pending:
            node, depth, nesting = pending.pop()
            terms += 1
            if depth > limits.FORMULA_DEPTH or terms > limits.FORMULA_TERMS:
                raise _too_long(span)
            if nesting > limits.FORMULA_NESTING:
                message = f"the formula is nested more than {limits.FORMULA_NESTING} deep"
                raise Slip("limit", message, span, hint="Split it into several rows.")
            if isinstance(node, f.Binary):
                pending.append((node.left, depth + 1, nesting + (not _continues(node))))
                pending.append((node.right, depth + 1, nesting + 1))
            elif not isinstance(node, f.Ref):
                pending += [(child, depth + 1, nesting + 1) for child in f.children(expanded(node))]
        self.log.terms += terms
        if self.log.terms > limits.TOTAL_TERMS:
            message = f"the spec's formulas expand to more than {limits.TOTAL_TERMS:,} terms"
            self.log.stop(Slip("limit", message, span))


@lru_cache(maxsize=4096)
def _only(option: str) -> Choice:
    return Choice((option,))


def _continues(node: f.Binary) -> bool:
    """Whether its left side is the start of the same sum or product, and so needs no brackets."""
    chain = "+-" if node.operator in "+-" else "*/"
    return isinstance(node.left, f.Binary) and node.left.operator in chain and node.operator != "^"


def _placed(argument: Substitution, span: Span) -> f.Formula:
    return replace(argument.formula, span=span, stands_for=argument.parameter)


def _link(written: tree.Compare, at: int) -> Span:
    return written.operands[at].span.to(written.operands[at + 1].span)


def _negative(operand: f.Formula, span: Span) -> f.Formula:
    is_written = span.holds(operand.span) and not operand.stands_for
    if isinstance(operand, f.Number) and operand.value > 0 and is_written:
        return replace(operand, value=-operand.value, text=f"-{operand.text}", span=span)
    return f.Negate(operand, span=span)


def _too_long(span: Span) -> Slip:
    return Slip(
        "limit",
        f"the formula has over {limits.FORMULA_TERMS:,} terms, "
        f"or over {limits.FORMULA_DEPTH} operations in a chain",
        span,
        hint="Split it into several rows.",
    )
