"""Resolves a name in a formula: a row, a parameter, an option, a function or a table's column."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from itertools import product
from typing import TYPE_CHECKING, assert_never

from methodic.diagnostics import AlreadyReported, Fix, Related, Slip, Span
from methodic.diagnostics.wording import counted, did_you_mean, listed
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS
from methodic.model.rows import AnyText, Choice, Kind, Measure
from methodic.resolve import folding
from methodic.resolve.findings import Argument, Findings, Mention
from methodic.resolve.kinds import unknown_option
from methodic.resolve.scopes import (
    NUMBER,
    Constant,
    Draft,
    Family,
    Member,
    Members,
    Parameter,
    Scope,
    Symbol,
    TableColumn,
    Written,
)
from methodic.syntax import tree

if TYPE_CHECKING:
    from methodic.resolve.formulas import Formulas

Typed = tuple[f.Formula, Kind]
ANY_OPTION = Choice(())


class References:
    def __init__(self, formulas: Formulas, findings: Findings) -> None:
        self.formulas, self.findings = formulas, findings
        self._starting: set[Draft] = set()

    def resolve(
        self, written: tree.Name | tree.Apply | tree.Previous | tree.Text, scope: Scope, kind: Kind
    ) -> Typed:
        match written:
            case tree.Text(text, span):
                if isinstance(kind, Choice) and text not in kind.options and kind.options:
                    raise unknown_option(text, span, kind.options)
                found = Choice((text,)) if isinstance(kind, Choice) else AnyText()
                return f.Option(text, span=span), found
            case tree.Name():
                return self._name(written, scope, kind)
            case tree.Apply(name):
                is_call = name.text in FUNCTIONS and not self._names_a_member(written, scope)
                symbol = None if is_call else scope.find(name)
                if isinstance(symbol, TableColumn):
                    return self._lookup(symbol, written, scope)
                if symbol is None and "." not in name.text:
                    return self._call(written, scope), NUMBER
                return self._member(written, name, scope)
            case tree.Previous(tree.Apply(name) as row):
                return self._member(row, tree.Previous(name, written.span), scope)
            case tree.Previous(row):
                assert isinstance(row, tree.Name)
                return self._previous(scope.need(row), row.span, written.span)
            case _:
                assert_never(written)

    def kind_of(self, written: tree.Name | tree.Apply, scope: Scope) -> Kind | None:
        """What a name holds, if it is that of a choice or a yes or no."""
        symbol = scope.find(written) if isinstance(written, tree.Name) else None
        kind = symbol.kind if isinstance(symbol, Draft | Parameter | Constant) else None
        return None if isinstance(kind, Measure) else kind

    def over_set(
        self, written: tree.Formula, scope: Scope
    ) -> tuple[Members, Callable[[str], Typed]]:
        """The members of a row over a set, and the way to each one's value."""
        name = written.row if isinstance(written, tree.Previous) else written
        symbol = scope.need(name) if isinstance(name, tree.Name) else None
        span = written.span
        if isinstance(symbol, Family):
            rows, labels = symbol.rows, symbol.members.labels
            kept = Members({m: labels[m] for m in labels if not rows[m].omitted_at} or labels)
            if name is written:
                return kept, lambda member: self._row(rows[member], span)
            return kept, lambda member: self._previous(rows[member], name.span, span)
        if isinstance(symbol, Parameter) and symbol.members and name is written:
            parameter = symbol
            return symbol.members, lambda member: self.argument(parameter, span, member)
        if isinstance(symbol, Draft | Parameter) and symbol.kind is None:
            raise AlreadyReported
        hint = "To multiply, write `*`. Only a row with `for each` has members."
        raise Slip("wrong-kind", f"`{span.words}` is not a row over a set", span, hint=hint)

    def argument(self, parameter: Parameter, span: Span, member: str = "") -> Typed:
        if member not in parameter.values:
            parameter.values[member] = None
            with self.findings.attempt(parameter.origin[1:]):
                if parameter.kind is None or parameter.argument is None:
                    raise AlreadyReported
                parameter.values[member] = self._stand_in(
                    parameter.word.text, parameter.kind, parameter.argument, member
                )
        argument = parameter.values[member]
        if argument is None or parameter.kind is None:
            raise AlreadyReported
        return _placed(argument, span), parameter.kind

    def _names_a_member(self, written: tree.Apply, scope: Scope) -> bool:
        """A row over a set may have a function's name, so that a new function breaks no spec."""
        first, name = written.arguments[0], written.name.text
        rows = (around.names.get(name) for around in (*scope.outward(), *scope.file.visible))
        members = next((r.members for r in rows if isinstance(r, Family | Parameter)), None)
        if members is None or len(written.arguments) > 1:
            return False
        if isinstance(first, tree.Name) and first.text not in members.labels:
            return isinstance(scope.find(first), Member) or bool(self.kind_of(first, scope))
        return isinstance(first, tree.Name | tree.Text)

    def _stand_in(self, name: str, kind: Kind, written: Written, member: str = "") -> Argument:
        """A formula that is put in place of a name, and so must fit that name's unit."""
        span, scope = written.formula.span, written.scope
        formula = written.formula
        if member and isinstance(formula, tree.Name):
            formula = tree.Apply(formula, (tree.Text(member, span),), span)
        elif member and isinstance(formula, tree.Previous) and isinstance(formula.row, tree.Name):
            formula = tree.Previous(tree.Apply(formula.row, (tree.Text(member, span),), span), span)
        value = self.formulas.whole(formula, scope, kind)
        if not isinstance(kind, Measure):
            return Argument(None, value, ())
        argument = Argument(
            f.Parameter(name, kind.unit), _in_unit(value, kind), self.findings.origin
        )
        self.findings.arguments.append(argument)
        return argument

    def _name(self, name: tree.Name, scope: Scope, kind: Kind) -> Typed:
        options = kind.options if isinstance(kind, Choice) else ()
        if name.text in options and not any(
            isinstance(around.names.get(name.text), Member) for around in scope.outward()
        ):
            return f.Option(name.text, span=name.span), Choice((name.text,))
        symbol = scope.find(name)
        match symbol:
            case Draft():
                return self._row(symbol, name.span)
            case Parameter(members=None):
                return self.argument(symbol, name.span)
            case Member(member, members):
                return f.Option(member, span=name.span), Choice(tuple(members.labels))
            case Constant(formula, found):
                return replace(formula, span=name.span), found
            case Family(members=Members(labels)) | Parameter(members=Members(labels)):
                hint = (
                    f"Write `{name.text}({next(iter(labels))})` for one, or `sum of {name.text}`."
                )
                message = f"`{name.text}` has a value for each member of a set"
                raise Slip("wrong-kind", message, name.span, hint=hint)
            case TableColumn(table):
                hint = f"Write `{name.text}({', '.join(table.key_names)})`."
                raise Slip("wrong-kind", f"`{name.text}` needs its keys", name.span, hint=hint)
        if name.text == "pi":
            return f.Call("pi", (), span=name.span), NUMBER
        if options and not any(around.is_damaged for around in scope.outward()):
            raise unknown_option(name.text, name.span, options)
        raise scope.unknown(name, also=("pi",))

    def _row(self, draft: Draft, span: Span) -> Typed:
        self.findings.mentions.append(Mention(span, draft.key))
        if draft.omitted_at:
            related = (Related(draft.omitted_at, "omitted here"),)
            hint = "Keep the row, or adjust this formula too."
            raise Slip("bad-use", f"{draft.name} is omitted", span, hint=hint, related=related)
        if draft.kind is None:
            raise AlreadyReported
        return f.Ref(draft.key, span=span), draft.kind

    def _previous(self, symbol: Symbol, name: Span, span: Span) -> Typed:
        if not isinstance(symbol, Draft) or not symbol.in_pass:
            hint = "`previous` takes one row of the `repeat` in which it stands."
            raise Slip("wrong-kind", f"`{name.words}` has no pass before", span, hint=hint)
        if symbol.in_pass_before:
            formula, kind = self._row(symbol.in_pass_before, name)
            return replace(formula, span=span), kind
        if symbol.kind is None:
            raise AlreadyReported
        if symbol in self._starting:
            hint = "Give it a value that does not come from a pass before."
            raise Slip("cycle", f"{symbol.word.text} starts at its own start", span, hint=hint)
        for attribute, scope in symbol.attributes:
            if isinstance(attribute, tree.StartsAt):
                start = Written(attribute.formula, scope)
                self._starting.add(symbol)
                try:
                    argument = self._stand_in(symbol.word.text, symbol.kind, start)
                finally:
                    self._starting.remove(symbol)
                return _placed(argument, span), symbol.kind
        hint = f"Add `starts at ...` under {symbol.word.text}."
        raise Slip("no-formula", f"`{span.words}` has no value in the first pass", span, hint=hint)

    def _member(self, written: tree.Apply, row: tree.Formula, scope: Scope) -> Typed:
        members, member = self.over_set(row, scope)
        _refuse_count(written, 1, 1)
        choice = Choice(tuple(members.labels))
        key, found = self.formulas.option(written.arguments[0], scope, choice)
        options = (key.value,) if isinstance(key, f.Option) else found.options
        if missing := [option for option in options if option not in choice.options]:
            message = f"`{written.name.text}` has no member {listed(missing, 'or')}"
            hint = "Add it to the set, or give that member a formula of its own."
            raise Slip("unknown-option", message, written.span, hint=hint)
        formula = folding.by_option(key, options, lambda option: member(option)[0], written.span)
        is_own = isinstance(formula, f.Ref) and formula.span == row.span
        return (replace(formula, span=written.span) if is_own else formula), member(options[0])[1]

    def _call(self, written: tree.Apply, scope: Scope) -> f.Formula:
        name = written.name
        if name.text == "log":
            raise Slip(
                "which-log",
                "`log` is to base 10 in a spreadsheet, and to base e in most textbooks",
                name.span,
                hint="Write `log10` or `ln`.",
                fixes=(Fix(name.span, "log10"), Fix(name.span, "ln")),
            )
        if name.text not in FUNCTIONS:
            raise scope.unknown(name, also=tuple(FUNCTIONS), noun="function or row")
        function = FUNCTIONS[name.text]
        _refuse_count(written, function.fewest, function.most)
        values = tuple(self.formulas.value(value, scope, NUMBER) for value in written.arguments)
        return f.Call(name.text, values, span=written.span)

    def _lookup(self, symbol: TableColumn, written: tree.Apply, scope: Scope) -> Typed:
        table, column, span = symbol.table, symbol.column, written.span
        self.findings.tables_read.add(table.name)
        _refuse_count(written, len(table.key_names), len(table.key_names))
        if table.axis:
            key = self.formulas.value(written.arguments[0], scope, NUMBER)
            return f.Lookup(table.name, column.name, (key,), span=span), column.kind
        keys, ranges = [], []
        for at, argument in enumerate(written.arguments):
            known = Choice(tuple(dict.fromkeys(line[at] for line in table.keys)))
            key, choice = self.formulas.option(argument, scope, known)
            keys.append(key)
            ranges.append((key.value,) if isinstance(key, f.Option) else choice.options)
        cells = dict(zip(table.keys, column.cells, strict=True))
        if missing := next((line for line in product(*ranges) if line not in cells), None):
            words = [", ".join(line) for line in table.keys]
            raise Slip(
                "missing-key",
                f"the table {table.name} has no line for {', '.join(missing)}",
                span,
                hint="Add the line, with `-` where it has no value. "
                + did_you_mean(", ".join(missing), words).replace("Did you mean", "Or is it"),
                related=(Related(table.span, "the table"),),
            )
        if isinstance(column.kind, Measure):
            return f.Lookup(table.name, column.name, tuple(keys), span=span), column.kind

        def chosen(line: tuple[str, ...]) -> f.Formula:
            at = len(line)
            if at < len(keys):
                return folding.by_option(keys[at], ranges[at], lambda o: chosen((*line, o)), span)
            cell = cells[line]
            return (
                f.Option(cell, span=span)
                if isinstance(cell, str)
                else f.Truth(bool(cell), span=span)
            )

        return chosen(()), column.kind


def _placed(argument: Argument, span: Span) -> f.Formula:
    return replace(argument.formula, span=span, stands_for=argument.parameter)


def _in_unit(formula: f.Formula, kind: Measure) -> f.Formula:
    """Give a unit to each bare number that is the whole formula or a whole branch of it."""
    if isinstance(formula, f.Number):
        is_percent = formula.unit is None and kind.unit.text == "%"
        text = formula.text + "%" * is_percent
        return replace(formula, text=text, unit=formula.unit or kind.unit, is_argument=True)
    if isinstance(formula, f.Choose):
        branches = (replace(b, value=_in_unit(b.value, kind)) for b in formula.branches)
        return replace(formula, branches=tuple(branches))
    return formula


def _refuse_count(written: tree.Apply, fewest: int, most: int) -> None:
    count = len(written.arguments)
    if not fewest <= count <= most:
        bound = "" if fewest == most else "at least " if count < fewest else "at most "
        wanted = counted(fewest if count < fewest else most, "value")
        message = f"`{written.name.text}` takes {bound}{wanted}, not {count}"
        hint = "Commas separate the values. A decimal takes a point."
        raise Slip("wrong-count", message, written.span, hint=hint)
