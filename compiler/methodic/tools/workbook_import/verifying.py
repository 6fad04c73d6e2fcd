"""Compiles the spec that was written, computes it, and says what to do where it falls short."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from methodic import driver, limits
from methodic.diagnostics import Diagnostic
from methodic.diagnostics.failure import Failure
from methodic.evaluate.calculator import Run
from methodic.formula.text import value_text
from methodic.resolve.files import Texts
from methodic.tools.workbook_import.design.rows import Design, Row, rows_in
from methodic.tools.workbook_import.design.stage import Cautions
from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Place, Stored
from methodic.tools.workbook_import.findings.found import Found
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.record import Record, Repairs
from methodic.tools.workbook_import.write.example import Expected, Shown
from methodic.tools.workbook_import.write.spec import Written

_LONGEST_APART = 500
_NOT_OF_UNITS = ("undecided", "reserved-name", "cases")
_BEYOND_DOUBT = {"SUM", "MIN", "MAX", "AVERAGE", "ABS", "SQRT", "EXP", "LN", "LOG10", "PI", "POWER"}
_BEYOND_DOUBT |= {"SIN", "COS", "TAN", "RADIANS", "DEGREES", "PRODUCT", "SUMPRODUCT", "NPV", "PMT"}
_BEYOND_DOUBT |= {"IF", "AND", "OR", "NOT", "ROUND", "neg", "<>", "<=", ">=", *"+-*/^%=<>"}
"""A formula of only these that misses its stored value shows that the value is out of date."""


@dataclass
class Verifier:
    repairs: Repairs = field(default_factory=Repairs)
    cautions: Cautions = field(default_factory=Cautions)
    stale: dict[Place, Shown] = field(default_factory=dict)
    """What the spec gives for cells whose stored values are out of date, or follow from such."""
    findings: dict[Place, Found] = field(default_factory=dict)
    keys: dict[str, str] = field(default_factory=dict)
    """Each row's name as `run` gives it."""
    _tried_exact: set[x.Formula] = field(default_factory=set)

    def accepts(
        self, record: Record, design: Design, written: Written, expected: list[Expected]
    ) -> bool:
        """If it does not, the repairs or the cautions have grown."""
        # The compiler would stop at the first line that is too long.
        long = {
            row: None
            for name, text in written.files.items()
            for row, line in zip(written.owners[name], text.split("\n"), strict=False)
            if row and len(line) > limits.LINE_CHARACTERS
        }
        if sum(self._simplify(record, row, "it is too long for a spec") for row in long):
            return False
        compiled = driver.check(next(iter(written.files)), Texts(written.files), thorough=False)
        faults = {_owner(written, own): own for own in reversed(compiled.diagnostics)}
        mended = [self._mend(record, row, own) for row, own in faults.items() if row]
        if any(mended):
            return False
        if not compiled.calculator:
            error = next(own for own in compiled.diagnostics if own.severity == "error")
            raise Failure(f"the workbook cannot be made a spec, as {error.message}.")
        run = Run(compiled.calculator, {}, past_refusal=True)
        self.keys = keys = {row.name: row.key for row in compiled.calculator.program.rows}
        values = run.values
        values = {name: values[key] for name, key in keys.items() if key in values}
        if run.refusal:
            refused = next(row for row in design.rows if _is_behind(row, keys, run.refusal.row))
            self._mend_refusals(record, design, refused, values, str(run.refusal))
            return False
        return self._agrees(record, design, expected, values)

    def _mend(self, record: Record, row: Row, fault: Diagnostic) -> bool:
        is_error = fault.severity == "error"
        is_of_units = is_error or not any(own in fault.code for own in _NOT_OF_UNITS)
        if is_of_units and row.term and row.place not in self.cautions.unchecked:
            self.cautions.unchecked.add(row.place)
            return True
        why = f"its formula is beyond a spec ({fault.message})"
        return is_error and self._simplify(record, row, why)

    def _simplify(self, record: Record, row: Row, why: str) -> bool:
        """Break up a list, or else freeze the row's cells."""
        if row.axis and len(row.places) <= _LONGEST_APART:
            self.cautions.apart.update(row.places)
            return True
        return self._freeze(record, row.places, why)

    def _freeze(self, record: Record, places: list[Place], why: str) -> bool:
        cells = record.book.cells
        own = {each.cell for each in places if each.cell in cells and cells[each.cell].is_computed}
        own -= record.frozen.keys()
        self.repairs.frozen |= dict.fromkeys(own, why)
        return bool(own)

    def _mend_refusals(
        self, record: Record, design: Design, first: Row, values: Mapping[str, object], why: str
    ) -> None:
        """Rows fail though the workbook has values for them. At first, let them be blank."""

        def is_origin(row: Row) -> bool:
            used = rows_in(row.term)
            return all(own.name in values or own is row or own.is_input for own in used)

        failed = [row for row in design.rows if not row.is_input and row.name not in values]
        rows = [first, *filter(is_origin, failed)]
        cells = (record.book.cells.get(own.cell) for row in rows for own in row.places)
        formulas = {own.formula for own in cells if own and own.formula}
        if formulas <= self.repairs.failing and not self._freeze(
            record, first.places, f"it cannot be computed ({why})"
        ):
            raise Failure(f"the workbook cannot be made a spec, as {why}")
        self.repairs.failing |= formulas

    def _agrees(
        self, record: Record, design: Design, expected: list[Expected], values: Mapping[str, object]
    ) -> bool:
        differing: dict[Place, tuple[Expected, Shown]] = {}
        for own in expected:
            found = values.get(own.row.name)
            if own.member is not None and own.row.axis and isinstance(found, list):
                found = found[own.member - own.row.axis.first]
            if not own.agrees(found):
                assert isinstance(found, Shown)
                differing[own.place] = own, found
        self.stale = {place: found for place, (_, found) in differing.items()}
        self.findings = {
            place: own for place, own in self.findings.items() if place in record.frozen
        }
        following: set[Place] = set()
        origins = []
        for place, term in record.terms.items() if differing else ():
            if not following.isdisjoint(t.places_in(term)) and (place in differing or place.part):
                following.add(place)
            elif place in differing:
                following.add(place)
                origins.append(differing[place])
        mended = [self._mend_value(record, *own) for own in origins]
        self._tried_exact |= self.repairs.exact
        return not any(mended)

    def _mend_value(self, record: Record, own: Expected, found: Shown) -> bool:
        formula, stored = record.book.cells[own.place].formula, record.book.stored(own.place)
        assert formula
        heads = {each.head for each in t.walk(record.terms[own.place])}
        if formula not in self._tried_exact and heads & {*t.RELATIONS, "lookup"}:
            self.repairs.exact.add(formula)
            return True
        gives = _words(found / own.row.factor if isinstance(found, float) else found)
        gap = f"its formula gives {gives}, but the workbook stores {_words(stored)}"
        names = {each.name for each in formula.calls}
        is_stale = names <= _BEYOND_DOUBT
        if found is not None and own.value is not None:
            repair = "Recalculate it" if is_stale else "It may be out of date: recalculate it"
            message = f"I{gap[1:]}. {repair}, save it and import it again."
            self.findings[own.place] = Found(own.place, "stale", message)
        return not (is_stale and found is not None) and self._freeze(record, [own.place], gap)


def _is_behind(row: Row, keys: dict[str, str], key: str) -> bool:
    """Whether the spec's row is this one, or the one that holds its `require` line."""
    names = (row.name, *(f"{row.name}_is_defined{own}" for own in ("", "_2", "_3")))
    return not row.is_column and key in map(keys.get, names)


def _words(value: Stored) -> str:
    if isinstance(value, x.Error):
        return value.code
    if isinstance(value, float):
        return f"{value:.10g}"
    return "nothing" if value in (None, "") else value_text(value)


def _owner(written: Written, fault: Diagnostic) -> Row | None:
    owners = written.owners.get(fault.span.source.path, [])
    return owners[fault.span.line - 1] if fault.span.line <= len(owners) else None
