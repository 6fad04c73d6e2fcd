"""The body of a report: its inputs and its steps, each section with its prose and its tables."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from itertools import groupby

from markupsafe import Markup

from methodic import limits
from methodic.document.display import currency_sign, row_digits, shown, unit_text
from methodic.document.equations import BREAK, NEW_LINE, has_sides, term_of_row
from methodic.document.markup import phrase
from methodic.document.member_tables import MemberHeading, MemberTable, member_tables
from methodic.document.naming import Naming
from methodic.document.notation import branch_numbers, written_digits
from methodic.document.passages import typeset_prose
from methodic.document.report.elements import joined, table, tag
from methodic.document.report.scope import Scopes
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
from methodic.document.values import ShownValues
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Prose, Row

_MOST_COLUMNS = 7
"""A wider table of members is split, and each piece has the members' numbers."""


def unit_beside(row: Row) -> str:
    """Empty where the value's own `$` or `€` says it all."""
    return typeset_unit(unit_text(row)) * (row.unit.text != currency_sign(row.unit))


def _ending(numbers: str, result: Markup, statement: str = "") -> Markup:
    """After cases that stand line by line, the result must not seem to belong to the last."""
    between = Markup("<br>") if CASE_INDENT in numbers else " "
    return tag("p", on_paper(statement), on_paper(numbers), between, result)


class Body:
    def __init__(self, program: Program, scopes: Scopes) -> None:
        self.program, self.scopes, self.digits = program, scopes, row_digits(program)
        self.names = {part.name: Naming(program, part.name) for part in program.parts}
        self.say = partial(phrase, self.names[program.root.name].language)
        self.rows = [row for row in program.rows if not row.side_of]
        self.opening: list[Markup] = []
        """The prose that stands before every row and section."""
        self.references: dict[str, Markup] = {}
        self._before: dict[str, list[Markup]] = {}
        self._after: dict[str, list[Markup]] = {}
        self._members: dict[tuple[str, bool], list[MemberTable]] = {}
        self._alone: dict[int, list[Markup]] = {}
        """The prose of each section that has no rows."""
        for name, naming in self.names.items():
            values = ShownValues(naming, self.digits, {})
            written = [own for own in program.prose if own.part == name]
            passages, self.references[name] = typeset_prose(written, values.quote)
            for prose, html in zip(written, passages, strict=True):
                self._place_of(prose).append(html)
            rows = [row for row in program.rows if row.part == name]
            for key, members in member_tables(rows, values):
                self._members.setdefault((key, members.is_input), []).append(members)

    def _place_of(self, prose: Prose) -> list[Markup]:
        keys = self._keys.get(prose.section, [])
        is_first = prose.before == next(iter(keys), "")
        is_root = prose.part == self.program.root.name
        if is_root and is_first and not self.program.sections[prose.section].title:
            return self.opening
        if prose.before:
            return self._before.setdefault(prose.before, [])
        if keys:
            return self._after.setdefault(keys[-1], [])
        return self._alone.setdefault(prose.section, [])

    @cached_property
    def _keys(self) -> dict[int, list[str]]:
        by_section = groupby(self.rows, key=lambda row: row.section)
        return {number: [row.key for row in rows] for number, rows in by_section}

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

    def inputs(self) -> Markup:
        return joined(self._sections(self.program.inputs, is_inputs=True))

    def steps(self) -> Markup:
        rows = [
            row
            for row in self.rows
            if not row.is_input
            or (row.formula and row.default is None)
            or (row.key, False) in self._members
        ]
        return joined(self._sections(rows, is_inputs=False))

    def _sections(self, rows: Sequence[Row], is_inputs: bool) -> Iterator[Markup]:
        program = self.program

        def scope(among: Sequence[Row]) -> str:
            return self.scopes.of((row.key for row in among), in_summary=is_inputs)

        by_section = {n: list(own) for n, own in groupby(rows, key=lambda row: row.section)}
        has_parts = len(program.parts) > 1
        for part in program.parts:
            numbers = [
                number
                for number, section in enumerate(program.sections)
                if section.part == part.name
                and (number in by_section or (number in self._alone and not is_inputs))
            ]
            if has_parts and numbers:
                yield tag("h3", part.title, when=scope([r for r in rows if r.part == part.name]))
            for number in numbers:
                section, own = program.sections[number], by_section.get(number, [])
                keys = self._keys.get(number, [])
                is_start = not keys or program.row[keys[0]].is_input == is_inputs
                yield tag(
                    "div",
                    section.title and tag("h4" if has_parts else "h3", section.title),
                    *(tag("p", note, kind="small lead") for note in section.notes * is_start),
                    *self._alone.get(number, ()),
                    *self._stretches(own, is_inputs, scope),
                    when=scope(own),
                )

    def _stretches(
        self, rows: list[Row], is_inputs: bool, scope: Callable[[Sequence[Row]], str]
    ) -> Iterator[Markup]:
        """The rows as tables, between any prose and any tables of members."""
        lines: list[Markup] = []

        def lines_and(others: list[Markup]) -> Iterator[Markup]:
            if lines:
                yield self._input_table(lines) if is_inputs else table("steps", (28, 72), (), lines)
                lines.clear()
            yield from others

        def prose(row: Row, places: dict[str, list[Markup]]) -> list[Markup]:
            passages = places.get(row.key, []) if row.is_input == is_inputs else []
            return [tag("div", own, when=self.scopes.of([row.key])) for own in passages if own]

        if rows and not is_inputs and rows[-1].key in self.program.group_of:
            words = self.say("This case does not need these rows, and has no values for them.")
            yield tag("p", words, kind="small", when=f"absent:{rows[-1].key}")
        for row in rows:
            if before := prose(row, self._before):
                yield from lines_and(before)
            if is_inputs:
                lines.append(tag("tr", *self._input(row), when=scope([row])))
            elif not row.is_input or (row.formula and row.default is None):
                when = f"{scope([row])},!absent:{row.key}" + f",!given:{row.key}" * row.is_input
                lines.append(tag("tr", *self._step(row), when=when))
            tables = self._members.get((row.key, is_inputs), ())
            if after := [*map(self._member_table, tables), *prose(row, self._after)]:
                yield from lines_and(after)
        yield from lines_and([])

    def symbol(self, row: Row) -> Markup:
        """What formulas call the row. Empty if it has no designation and none uses it."""
        naming = self.names[row.part]
        if not row.designation and row.key not in self._used:
            return Markup()
        if not row.designation and " " in (words := naming.typeset_symbol(row).base):
            return tag("small", words)
        return on_paper(Symbols(naming).left(row))

    def _input_table(self, lines: list[Markup]) -> Markup:
        words = ("Variable", "Designation", "Value", "Units", "Origin")
        headings = [tag("th", self.say(own), kind="figure" * (own == "Value")) for own in words]
        return table("inputs", (39, 19, 18, 13, 11), headings, lines)

    def _input(self, row: Row) -> list[Markup]:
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

    def _step(self, row: Row) -> list[Markup]:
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

    def _member_table(self, members: MemberTable) -> Markup:
        def scope(headings: Sequence[MemberHeading]) -> str:
            keys = (own.source.split()[1] for own in headings)
            return self.scopes.of(keys, in_summary=members.is_input)

        def heading(own: MemberHeading) -> Markup:
            unit = tag("small", " ", typeset_unit(own.unit)) if own.unit else ""
            kind, when = "figure" * own.is_figure, scope([own])
            return tag("th", own.label, unit, kind=kind, when=when, source=own.source)

        count = 1 + (not members.is_input and members.headings[1].source.startswith("cell"))
        names, others = members.headings[:count], members.headings[count:]
        pieces = -(-len(others) // (_MOST_COLUMNS + 1 - count))
        size = -(-len(others) // pieces)
        tables = (
            tag(
                "table",
                tag("thead", tag("tr", *map(heading, names + others[at : at + size]))),
                tag("tbody", slot="lines"),
                kind="listing",
                when=scope(others[at : at + size]),
            )
            for at in range(0, len(others), size)
        )
        most = self.names[self.program.root.name].language.count(limits.REPORT_LINES)
        length = tag("span", slot="length", key=members.key)
        cut = self.say("These are the first {} lines of {}.", most, length)
        return tag(
            "div",
            tag("p", members.title, kind="caption"),
            *tables,
            tag("p", cut, kind="caution", when=f"long:{members.key}"),
            when=f"{scope(others)},has:{members.key}",
        )
