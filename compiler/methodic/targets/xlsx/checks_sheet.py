"""The Checks sheet, which tests every rule and gives each row its refusal or warning."""

from collections import defaultdict
from typing import NamedTuple

from methodic.lower import statements as s
from methodic.targets.xlsx import conditions, literals, verdicts
from methodic.targets.xlsx.cells import Cell, CellFormula, CellRange, Highlight, Sheet
from methodic.targets.xlsx.conditions import Condition
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.groups import GroupCells
from methodic.targets.xlsx.names import on_sheet
from methodic.targets.xlsx.phases import Phase
from methodic.targets.xlsx.printer import ExcelPrinter
from methodic.targets.xlsx.stored_values import (
    COMPUTED,
    FAILING,
    LEFT_OUT,
    REFUSED,
    WARNING,
    StoredValues,
)
from methodic.targets.xlsx.styles import Style

_ROW, _MESSAGE, _APPLIES = range(3)
_EDITED = "A formula has been changed. These results are not the method's, and are not checked."


class _Lines(NamedTuple):
    """Some lines of the sheet, the first of which is a heading."""

    first: int
    last: int

    def column(self, column: int) -> str:
        return CellRange(column, self.first, self.last).address

    @property
    def first_applying(self) -> str:
        return f"IFERROR(MATCH(TRUE,{self.column(_APPLIES)},0),0)"

    def quoting(self, place: str) -> str:
        """The row and the message of one line."""
        return f'INDEX({self.column(_ROW)},{place})&": "&INDEX({self.column(_MESSAGE)},{place})'


class ChecksSheet:
    def __init__(
        self, book: Book, shown: Book, phases: dict[s.Statement, Phase], stored: StoredValues
    ) -> None:
        """It tests the dry run `book`, and the results of `shown` wait for its verdict."""
        self._book, self._names, self._phases, self._stored = book, book.names, phases, stored
        self._shown, self._prefix = shown, on_sheet(book.names.checks)
        self._messages: dict[str, list[str]] = defaultdict(list)
        self.sheet = Sheet(book.names.checks, [52, 80, 14], frozen=3)
        self.sheet.add_across(book.names.checks, Style.TITLE)
        self.sheet.add_across(
            "Every possible refusal and warning, in the order they are tested.", Style.SUBTITLE
        )
        self.sheet.add_headings("Row", "Message", "Applies")
        self._groups = {g.step.section: self._add_group(g) for g in book.groups.of_step.values()}
        self._start = len(self.sheet.lines)
        self._places: dict[int, int] = {}
        self._add_summary(self._add_phases(), self._add_warnings())

    def message(self, key: str) -> str:
        """The formula for what stands beside a row. Empty if nothing can."""
        terms = self._messages[key]
        text = "&".join(terms) if len(terms) < 2 else f"""TRIM({'&" "&'.join(terms)})"""
        return literals.fitting(text, self._book.program.row[key].title)

    def _heading(self, title: str) -> int:
        return self.sheet.add(Cell(title, Style.SECTION, span=3))

    def _since(self, first: int) -> _Lines:
        if first == len(self.sheet.lines) - 1:
            self.sheet.add(Cell("None", Style.NOTE, span=3))
        return _Lines(first, len(self.sheet.lines) - 1)

    def _add(self, condition: Condition) -> int:
        applies = CellFormula(literals.fitting(condition.applies, condition.row.title))
        room = 0 if isinstance(condition.message, str) else min(len(condition.message.text), 250)
        message = Cell(condition.message, room=room)
        return self.sheet.add(Cell(condition.row.description), message, Cell(applies, Style.VALUE))

    def _show(self, condition: Condition, line: int, test: str, verdict: str) -> None:
        words = f"{verdict}&{self._prefix}$B${line + 1}"
        self._messages[condition.row.key].append(f'IF({test},{words},"")')

    def _add_phases(self) -> list[_Lines]:
        """Add the refusals. For each phase, give the lines from the first refusal to its last."""
        self._heading("Inputs")
        self._add_inputs()
        blocks = [self._since(self._start)]
        self._add_phase(Phase.RULES, "Rules on results")
        blocks.append(_Lines(self._start, len(self.sheet.lines) - 1))
        # These read the dry run's lists, so none of those can wait for them.
        if self._shown.sets.all:
            self._heading("Sheets of lines")
        for lines in self._shown.sets.all:
            self._add_refusal(conditions.altered(lines))
        self._add_phase(Phase.RESULTS, "Results")
        return [*blocks, _Lines(self._start, len(self.sheet.lines) - 1)]

    def _add_inputs(self) -> None:
        """Every bad input is reported at once, unless another bad input may be its cause."""
        program = self._book.program
        entries = (*program.inputs, *(program.row[key] for key in program.held))
        faults = {
            row.key: [
                *map(self._add_input, conditions.invalid_entries(self._book, self._shown, row))
            ]
            for row in entries
        }
        for statement in (one for one in program.statements if self._phases[one] is Phase.INPUTS):
            (found,) = conditions.refusals(self._book, self._shown, statement)
            assert not isinstance(statement, s.Assign)
            uses = dict.fromkeys((*statement.test.uses, statement.key))
            earlier = [cell for key in uses for cell in faults.get(key, ())]
            line = self._add_input(conditions.after(found, earlier))
            faults.setdefault(statement.key, []).append(line)

    def _add_input(self, condition: Condition) -> str:
        line = self._add(condition)
        test = f"AND({self._names.refused},{self._prefix}$C${line + 1})"
        self._show(condition, line, test, f'"{REFUSED}"')
        return f"C{line + 1}"

    def _add_phase(self, phase: Phase, title: str) -> None:
        if phase in self._phases.values():
            self._heading(title)
        for step in self._book.program.body:
            statements = [one for one in step.statements if self._phases[one] is phase]
            if statements and (group := self._book.groups.of_step.get(step)):
                self._add_refusal(conditions.undecided(self._book, group))
                applies = f"AND({group.needed},{group.left_out})"
                self._places[group.step.section] = (
                    self._add_quoting(group, "", applies) - self._start + 1
                )
                continue
            for statement in statements:
                for found in conditions.refusals(self._book, self._shown, statement):
                    self._add_refusal(found)

    def _add_refusal(self, condition: Condition) -> None:
        line = self._add(condition)
        test = f"{self._names.stopped_at}={line - self._start + 1}"
        self._show(condition, line, test, f'"{REFUSED}"')

    def _add_group(self, group: GroupCells) -> _Lines:
        first = self._heading(f"{group.step.title}, which is needed when {group.step.test.text}")
        for statement in group.step.statements:
            for found in conditions.refusals(self._book, self._shown, statement):
                line = self._add(found)
                self._show(found, line, f"{group.reported}={line - first + 1}", group.verdict)
        return self._since(first)

    def _add_quoting(self, group: GroupCells, words: str, applies: str) -> int:
        """A line that gives a group's first failure."""
        quoted = self._groups[group.step.section].quoting(group.stopped_at)
        text = f"{literals.string(words)}&{quoted}" if words else quoted
        return self.sheet.add(
            Cell(group.step.title),
            Cell(CellFormula(f'IF({group.left_out},{text},"")')),
            Cell(CellFormula(f"IFERROR({applies},FALSE)"), Style.VALUE),
        )

    def _add_warnings(self) -> _Lines:
        first, program = self._heading("Warnings"), self._book.program
        for step in program.body:
            group = self._book.groups.of_step.get(step)
            for warn in (one for one in step.statements if isinstance(one, s.Warn)):
                line = self._add(found := conditions.warning(self._book, warn, group))
                self._show(found, line, f"{self._prefix}$C${line + 1}", f'"{WARNING}"')
            if group:
                applies = f"AND({group.left_out},NOT({self._names.refused}))"
                self._add_quoting(group, LEFT_OUT, applies)
        return self._since(first)

    def _add_summary(self, phases: list[_Lines], warnings: _Lines) -> None:
        names, stored = self._names, self._stored
        inputs, rules, everything = phases
        end = len(self.sheet.lines) - 1
        self.sheet.highlights.append(
            Highlight(CellRange(_APPLIES, 3, end), "C4=TRUE", Style.WARNING)
        )
        self._heading("The case as a whole")
        # LibreOffice trusts stored values, and an edit does not reach past a cell that has none.
        # So all that is stored rests on this cell, which it must recalculate on opening.
        self._name(
            names.live, "Always true. It has the workbook recalculated on opening.", "NOW()>0", True
        )
        self._fact(names.inputs_valid, "No input is refused.", f"{inputs.first_applying}=0")
        if Phase.RULES in self._phases.values():
            self._fact(names.rules_hold, "No rule is broken.", f"{rules.first_applying}=0")
        place = "The line of the first refusal, counted from the heading Inputs, or 0."
        self._name(names.stopped_at, place, f"{names.live}*{everything.first_applying}")
        refused = f"{names.stopped_at}>0"
        self._fact(names.refused, "The case is refused.", refused, stored.is_refused)
        count = f"SUMPRODUCT(1*({warnings.column(_APPLIES)}=TRUE))"
        first = warnings.quoting(warnings.first_applying)
        warned = f'"Warning 1 of "&{count}&". "&{first}'
        computed = f'IF({count}=0,"{COMPUTED}",{warned})' + self._add_verdict()
        status = (
            f'IF({names.refused},"{REFUSED}"&{everything.quoting(names.stopped_at)},'
            f'IF({names.edited}>0,"{_EDITED}",{computed}))'
        )
        self.sheet.add(
            Cell(names.status), Cell(CellFormula(status, stored.status), name=names.status)
        )
        for group in self._book.groups.of_step.values():
            self._add_group_summary(group)

    def _add_verdict(self) -> str:
        """Count the `verify` rows that fail, and give what the status then adds."""
        names, terms = self._names, []
        for row in (row for row in self._book.program.rows if row.verification):
            fails = f"IFERROR({verdicts.has_failed(self._shown.names.cell(row))},FALSE)"
            terms.append(self._add(Condition(row, "This check fails.", fails)))
        if not terms:
            return ""
        count = f"SUMPRODUCT(1*{CellRange(_APPLIES, terms[0], terms[-1]).address})"
        self._name(names.failing, "The number of checks that fail.", count)
        return f'&IF({names.failing}>0,"{FAILING}"&{names.failing}&" of {len(terms)}.","")'

    def _add_group_summary(self, group: GroupCells) -> None:
        book, section = self._book, group.step.section
        self._heading(group.step.title)
        test, row = group.step.test, book.program.row[group.step.key]
        needed = literals.fitting(
            ExcelPrinter(book, row, test.may_be_absent)(test.condition), row.title
        )
        self._name(group.needed, f"It is needed: {group.step.test.text}.", needed)
        place = "The line of its first failure, counted from its heading, or 0."
        self._name(group.stopped_at, place, self._groups[section].first_applying)
        fails = self._stored.is_left_out(group)
        self._fact(group.left_out, "It fails, so has no values.", f"{group.stopped_at}>0", fails)
        stop = self._names.stopped_at
        reported = f"IF(OR({stop}=0,{stop}={self._places[section]}),{group.stopped_at},0)"
        self._name(group.reported, "The same line, unless another refusal comes first.", reported)
        verdict = f'IF({self._names.refused},"{REFUSED}","{WARNING}{LEFT_OUT}")'
        self.sheet.add(Cell(group.verdict), Cell(CellFormula(verdict), name=group.verdict))

    def _fact(self, name: str, words: str, test: str, stored: bool | str = "") -> None:
        self._name(name, words, f"AND({self._names.live},{test})", stored)

    def _name(self, name: str, words: str, formula: str, stored: bool | str = "") -> None:
        self.sheet.add(
            Cell(name), Cell(words), Cell(CellFormula(formula, stored), Style.VALUE, name)
        )
