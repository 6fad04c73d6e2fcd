"""The grammar of each kind of line, as one method of `LineParser`.

A line's first word picks the method, so those words are not reserved. A method reads what follows
the line's keywords, and gives its node. The caller adds the lines that stand under it.
"""

import re
from collections.abc import Callable
from typing import Any, TypeVar

from methodic.diagnostics import Slip
from methodic.syntax import tree
from methodic.syntax.formulas import FormulaParser
from methodic.syntax.numbers import exact
from methodic.syntax.tokens import Unexpected

F = TypeVar("F", bound=Callable[..., object])

FORMS: dict[object, tuple[str, str]] = {}
"""For each method, its line's keywords and a sample of the rest. `{}` stands for the first word."""

_DESIGNATION = re.compile(r"[A-Za-z]\w*'*")
_OPTION = ("name", "string", "yes", "no")


def _line(keywords: str, sample: str) -> Callable[[F], F]:
    def note(method: F) -> F:
        FORMS[method] = keywords, sample
        return method

    return note


class LineParser(FormulaParser):
    # Statements

    @_line("{}", 'name "Title"')
    def header(self) -> tree.Header:
        kind: Any = self.first_word
        return tree.Header(kind, self.word("name"), self.quoted(), self.line)

    @_line("{}", '"Text in quotes"')
    def remark(self) -> tree.Remark:
        return tree.Remark(self.first_word, self.word("string").text, self.line)

    @_line("{}", "name")
    def named(self) -> tree.Named:
        return tree.Named(self.first_word, self.word("name"), self.line)

    @_line("dollars", "2021")
    def dollars(self) -> tree.Named:
        year = self.word("number", "name")
        if not re.fullmatch(r"\d{4}|[A-Za-z].*", year.text):
            hint = "Write it with four digits, like `dollars 2021`."
            raise Slip("syntax", f"{year.text} is not a year", year.span, hint)
        return tree.Named("dollars", year, self.line)

    @_line("unit", "pallet = 40 [bag]")
    def unit(self) -> tree.UnitDeclaration:
        name, digits = self.word("name"), self.word("number") if self.takes("=") else None
        if digits and self.kind != "unit":
            raise Unexpected("")
        return tree.UnitDeclaration(name, digits and self.with_unit(*digits), self.line)

    @_line("set", "gases = N2, O2")
    def set(self) -> tree.Set:
        return tree.Set(self.word("name"), self.after("=").listed(self._option), self.line)

    @_line("table", 'name "Title" by key_column')
    def table(self) -> tree.Table:
        name, title = self.word("name"), self.quoted()
        keys = self.after("by").listed(lambda: self.word("name"))
        return tree.Table(name, title, keys, self.line)

    @_line("block", "name(base [$], fee [%] = 10%)")
    def block(self) -> tree.Block:
        return tree.Block(self.word("name"), self._in_parentheses(self._parameter), self.line)

    @_line("use", "name(base = BM) as short_name")
    def use(self) -> tree.Use:
        is_path, target = self.kind == "string", self.word("name", "string")
        arguments = self._in_parentheses(self._argument)
        alias = self.word("name") if self.takes("as") else None
        return tree.Use(target, is_path, arguments, alias, self.quoted(), self.line)

    @_line("omit", "royalty, flow(SO2)")
    def omit(self) -> tuple[tree.Name | tree.Apply, ...]:
        return self.listed(self.reference)

    @_line("repeat", '7 times as name "Pass"')
    def repeat(self) -> tree.Repeat:
        times, name = self.word("number"), self.after("times", "as").word("name")
        return tree.Repeat(_whole(times), name, self.quoted(), self.line)

    @_line("in pass", "1")
    def in_pass(self) -> tree.InPass:
        return tree.InPass(_whole(self.word("number")), self.line)

    @_line("claim", "cost rises with size")
    def claim(self) -> tree.Claim:
        subject = self.operation()
        trend: Any = self.word("name").text if self.text in ("rises", "falls") else None
        along = self.after("with").name() if trend else None
        when = self.operation() if self.takes("when") else None
        return tree.Claim(subject, trend, along, when, self.quoted(), self.line)

    # Rows

    @_line("input", 'name (A) "Label" [unit] = default')
    def input(self) -> tree.Row:
        return self.row(is_input=True)

    @_line("", 'name (A) "Label" [unit] = formula')
    def row(self, is_input: bool = False) -> tree.Row:
        name, designation, each = self.word("name", "string"), None, None
        if self.takes("("):
            if not _DESIGNATION.fullmatch(self.text):
                raise Unexpected("")
            designation = self.word(self.kind)
            self.expect(")")
        label = self.quoted() if self.kind == "string" else None
        kind = tree.AnyText() if self.takes("text") else self._kind(self._options)
        if self.takes("for"):
            each = tree.Each(self.after("each").word("name"), self.after("in").name())
        formula = self.body() if self.takes("=") else None
        return tree.Row(name, designation, label, kind, each, formula, self.line, is_input)

    @_line("", "condition: value")
    def case_branch(self) -> tree.CaseBranch:
        condition = None if self.takes("otherwise") else self.formula()
        return tree.CaseBranch(condition, self.after(":").body(), None, self.line)

    @_line("", "Option, Option: value")
    def by_branch(self) -> tree.ByBranch:
        if self.kind == "otherwise":
            message = "`by` names every option, so it has no `otherwise`"
            hint = "List the remaining options on this line, with commas between them."
            raise Slip("missing-option", message, self.advance(), hint)
        options = self.listed(lambda: self.word(*_OPTION))
        return tree.ByBranch(options, self.after(":").body(), None, self.line)

    # Under a row

    @_line("require", 'A > 0 "Why."')
    def require(self) -> tree.Rule:
        return tree.Rule("require", self.formula(), self.quoted(), self.line)

    @_line("warn", 'unless A > 0 "Why to doubt it."')
    def warn(self) -> tree.Rule:
        return tree.Rule("warn", self.after_start("unless").formula(), self.quoted(), self.line)

    @_line("needed when", "condition")
    def needed(self) -> tree.Needed:
        return tree.Needed(self.formula(), self.quoted(), self.line)

    @_line("round to", "1000")
    def round_to(self) -> tree.RoundTo:
        return tree.RoundTo(self.literal(), self.line)

    @_line("show", "2 decimals")
    def show(self) -> tree.Show:
        count = self.word("number")
        self.expect("decimal" if self.text == "decimal" else "decimals")
        if _whole(count) > 15:
            raise Slip("limit", "a row can show at most 15 decimals", count.span)
        return tree.Show(_whole(count), self.line)

    @_line("starts", "at 0")
    def starts_at(self) -> tree.StartsAt:
        return tree.StartsAt(self.after_start("at").formula(), self.line)

    @_line("empirical", "with A in [MW], L in [lb/hr]")
    def empirical(self) -> tree.Empirical:
        return tree.Empirical(self._readings(), self.line)

    @_line("printed", "A*C*1000 with A in [MW]")
    def printed(self) -> tree.Printed:
        return tree.Printed(self.formula(), self._readings(), self.line)

    # Examples

    @_line("example", 'table_1 "Title"')
    def example(self) -> tree.Example:
        return tree.Example(self.word("name"), self.quoted(), self.line)

    @_line("expect from", '"values.csv"')
    def expect_from(self) -> tree.Remark:
        return tree.Remark("from", self.word("string").text, self.line)

    @_line("", 'A = 162 misprinted 182 "Why."')
    def value(self) -> tree.Value:
        row, value, erratum = self.reference(), self.after("=")._amount(), None
        if self.text in ("misprinted", "unexplained"):
            kind: Any = self.word("name").text
            erratum = tree.Erratum(kind, self._amount(), self.word("string").text)
        is_assumed = not erratum and self.takes("assumed")
        tolerance = self.tolerance() if self.takes("within") else None
        return tree.Value(row, value, erratum, tolerance, self.line, is_assumed)

    @_line("within", '0.1% "Why."')
    def tolerance(self) -> tree.Tolerance:
        digits, is_share, reason = self.word("number"), self.takes("%"), self.word("string")
        return tree.Tolerance(exact(*digits), is_share, reason.text, digits.span)

    # Parts of lines

    def _kind(self, options: Callable[[], tuple[tree.Option, ...]]) -> tree.Kind | None:
        if self.kind == "unit":
            return tree.Measure(self.word("unit"))
        if self.takes("yes"):
            self.after("or", "no")
            return tree.YesOrNo()
        if self.takes("one"):
            self.expect("of")
            return tree.OneOf(options())
        return None

    def _options(self) -> tuple[tree.Option, ...]:
        return self.listed(self._option)

    def _option(self) -> tree.Option:
        name, label, spellings = self.word("name", "string"), self.quoted(), []
        while self.takes("also"):
            spellings.append(self.word("string"))
        return tree.Option(name, label, tuple(spellings))

    def _in_parentheses(self, read: Callable[[], Any]) -> tuple[Any, ...]:
        if not self.takes("(") or self.takes(")"):
            return ()
        items = self.listed(read)
        self.expect(")")
        return items

    def _parameter(self) -> tree.Parameter:
        name = self.word("name")
        kind = self._kind(lambda: (tree.Option(self.word("name"), "", ()),))
        members = self.after("each").name() if self.takes("for") else None
        return tree.Parameter(name, kind, members, self.formula() if self.takes("=") else None)

    def _argument(self) -> tree.Argument:
        return tree.Argument(self.word("name"), self.after("=").formula())

    def _readings(self) -> tuple[tree.Reading, ...]:
        return self.listed(self._reading) if self.takes("with") else ()

    def _reading(self) -> tree.Reading:
        first = self.reference()
        if isinstance(first, tree.Name) and self.takes("="):
            symbol, subject = tree.Word(first.text, first.span), self.reference()
            unit = self.word("unit") if self.takes("in") else None
            return tree.Reading(symbol, subject, unit, first.span.to(subject.span))
        unit = self.after("in").word("unit")
        return tree.Reading(None, first, unit, first.span.to(unit.span))

    def _amount(self) -> tree.Number | tree.Text:
        """A value in an example, where a number may have thousands commas and a `$`."""
        if self.kind in _OPTION:
            return tree.Text(*self.word(*_OPTION))
        sign = self.advance() if self.kind == "-" else None
        self.takes("$")
        digits, span = self.word("number")
        return self.with_unit(f"-{digits}", sign.to(span)) if sign else self.with_unit(digits, span)


def _whole(word: tree.Word) -> int:
    value = exact(*word)
    if value.denominator != 1:
        raise Slip("syntax", f"{word.text} is not a whole number", word.span)
    return int(value)
