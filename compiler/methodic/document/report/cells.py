"""What a report says of one row: its value, or its equation, numbers and result."""

from collections.abc import Iterator
from functools import cached_property, partial

from markupsafe import Markup

from methodic.document.display import currency_sign, row_digits, shown, unit_text
from methodic.document.equations import BREAK, NEW_LINE, has_sides, term_of_row
from methodic.document.markup import phrase
from methodic.document.naming import Naming
from methodic.document.notation import branch_numbers, written_digits
from methodic.document.report.elements import joined, table, tag
from methodic.document.report.working import (
    CASE_INDENT,
    COLON,
    OWN_LINE,
    Numbers,
    Symbols,
    equals,
    is_bare,
    on_paper,
)
from methodic.document.symbols import typeset_unit
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Row


def unit_beside(row: Row) -> str:
    """Empty where the value's own `$` or `€` says it all."""
    return typeset_unit(unit_text(row)) * (row.unit.text != currency_sign(row.unit))


def _ending(numbers: str, result: Markup, statement: str = "") -> Markup:
    """After cases that stand line by line, the result must not seem to belong to the last."""
    between = Markup("<br>") if CASE_INDENT in numbers else " "
    return tag("p", on_paper(statement), on_paper(numbers), between, result)


class RowCells:
    def __init__(self, program: Program) -> None:
        self.program, self.digits = program, row_digits(program)
        self.names = {part.name: Naming(program, part.name) for part in program.parts}
        self.language = self.names[program.root.name].language
        self.say = partial(phrase, self.language)

    def symbol(self, row: Row) -> Markup:
        """What formulas call the row. Empty if it has no designation and none uses it."""
        naming = self.names[row.part]
        if not row.designation and row.key not in self._used:
            return Markup()
        if not row.designation and " " in (words := naming.typeset_symbol(row).base):
            return tag("small", words)
        return on_paper(Symbols(naming).left(row))

    def input_table(self, lines: list[Markup]) -> Markup:
        words = ("Variable", "Designation", "Value", "Units", "Origin")
        headings = [tag("th", self.say(own), kind="figure" * (own == "Value")) for own in words]
        return table("inputs", (39, 19, 18, 13, 11), headings, lines)

    def input_cells(self, row: Row) -> list[Markup]:
        key, value = row.key, tag("span", slot="value", key=row.key)
        return [
            tag("td", row.label, self._remarks(row)),
            tag("td", self.symbol(row)),
            tag(
                "td",
                tag("b", value, when=f"given:{key}"),
                tag("span", value, when=f"!given:{key}"),
                kind="figure",
            ),
            tag("td", unit_beside(row)),
            tag(
                "td",
                tag("b", self.say("given"), when=f"given:{key}"),
                tag("span", self.say("default"), when=f"!given:{key},!absent:{key}"),
            ),
        ]

    def step_cells(self, row: Row) -> list[Markup]:
        content = joined(self._calculation(row))
        if row.key in self.program.held:
            words = self.say("The example holds the row at this value, so its formula is not used.")
            held = tag("p", self._result(row, "")), tag("p", words, kind="caution")
            content = tag("div", content, when=f"!given:{row.key}")
            content += tag("div", *held, when=f"given:{row.key}")
        number = row.equation and tag("small", f" ({row.equation})")
        return [tag("td", row.label, number), tag("td", content, self._remarks(row))]

    def _calculation(self, row: Row) -> Iterator[Markup]:
        """The row in symbols, then with the numbers put in, and then its result."""
        formula = row.as_written or row.unrounded
        assert formula is not None
        term = term_of_row(row, formula)
        counter = formula.variable if isinstance(formula, f.Each) and not row.is_set else ""
        known = self.names[row.part], branch_numbers(row), False, row.key, bool(counter)
        symbols, numbers = Symbols(*known), Numbers(*known, is_bare(row), counter)

        is_equation, is_solved = has_sides(row, term), isinstance(term, f.Solve | f.System)
        left = symbols.left(row, formula if counter else None) if self.symbol(row) else ""
        statement = "" if self._is_its_result(row, term) else symbols(term)
        if left and is_equation:
            statement = left + (statement and equals(statement))
        elif left and not (is_solved or row.verification):
            statement = left + COLON + statement
        # After a condition, an equals sign would read as a part of it.
        has_condition = isinstance(term, f.Aggregate) and term.where is not None
        link: str = "= " if is_equation and not has_condition else "⇒ "
        if is_solved and left and not counter:
            link += on_paper(left) + " = "
        result = self._result(row, link * bool(statement), bool(counter))
        asides = self._asides(row, formula, symbols)

        def worked(lead: str) -> str:
            # The rows in a `seek` have their values for the case's input, and not the one sought.
            return "" if is_solved or row.is_set else numbers.worked(term, lead)

        lead = equals("") if is_equation and not has_condition else ""
        if counter:
            yield from (tag("p", on_paper(statement)), asides)
            member = symbols(f.Variable(counter)) + equals(numbers(f.Variable(counter)))
            if line := worked(member + COLON + BREAK):
                yield tag("div", _ending(line, result), when=f"has:{row.key}", of=row.key)
            return
        if NEW_LINE in statement:
            yield from (tag("p", on_paper(statement)), _ending(worked(lead), result))
        elif numbers.needs_own_line(statement, term):
            yield _ending(worked(OWN_LINE + lead), result, statement)
        else:
            yield _ending(worked(lead or COLON + BREAK), result, statement)
        yield asides

    def _asides(self, row: Row, formula: f.Formula, symbols: Symbols) -> Markup:
        asides = symbols.asides(row, formula)
        if row.step:
            asides.append(self.say("rounded to {}", on_paper(symbols(row.step))))
        elif row.round_digits:
            asides.append(self.say("rounded to {} digits", row.round_digits))
        if row.unchecked is not None:
            asides.append(self.say("units not checked"))
        return tag("p", joined(asides, "; "), kind="small") if asides else Markup()

    def _is_its_result(self, row: Row, term: f.Formula) -> bool:
        """Whether the formula is a number that shows just as it is written."""
        if not isinstance(term, f.Number) or row.is_list or term.unit != row.unit:
            return False
        digits = shown(row, float(term.value), self.digits.get(row.key)).replace(",", "")
        written = written_digits(term)
        return written in (digits, digits[1:], f"{digits}.0") and row.formula == row.unrounded

    def _result(self, row: Row, link: str, is_member: bool = False) -> Markup:
        source = f"list {row.key}" * is_member
        value = tag("b", slot="result", key=row.key, source=source)
        if not row.verification:
            return tag(
                "span", link, value, kind="result", when=f"!none:{row.key}" * row.may_be_blank
            )
        ratio = tag("span", slot="ratio", key=row.key)
        words = tag("span", " (", self.say("Ratio"), " ", ratio, ")", when=f"ratio:{row.key}")
        return tag("span", link, value, words, kind="result")

    def _remarks(self, row: Row) -> Markup:
        notes = [own.text for own in row.remarks if own.kind == "note"]
        kinds = {own.kind for own in row.remarks}
        notes += [self.say("See the assumptions.")] * ("assumed" in kinds)
        notes += [self.say("See the errata.")] * ("corrected" in kinds)
        html = (
            tag("p", joined(notes, " "), kind="small", when="!summary parts") if notes else Markup()
        )
        if any(rule.kind == "warn" for rule in row.rules):
            words = tag("b", self.say("Warning"), ". "), tag("span", slot="warning", key=row.key)
            html += tag("p", *words, kind="caution", when=f"warned:{row.key}")
        return html

    @cached_property
    def _used(self) -> set[str]:
        rows = self.program.rows
        tested = (
            key
            for row in rows
            for rule in row.rules
            for key in f.rows_used(rule.condition)
            if key != row.key
        )
        return {*tested, *(key for row in rows for key in row.uses)}
