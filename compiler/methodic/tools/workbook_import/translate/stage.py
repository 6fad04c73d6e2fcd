"""The translate stage: translates each formula cell after the cells that it reads."""

from collections import Counter
from collections.abc import Callable

from methodic.diagnostics.wording import listed
from methodic.tables.workbooks.cells import shown
from methodic.tools.workbook_import.excel.book import Book, Cell, Place
from methodic.tools.workbook_import.excel.references import lone_cell
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.context import Grid
from methodic.tools.workbook_import.translate.cycles import loops, opened
from methodic.tools.workbook_import.translate.entries import empty_cells
from methodic.tools.workbook_import.translate.evaluation import Evaluation
from methodic.tools.workbook_import.translate.outcomes import settle
from methodic.tools.workbook_import.translate.record import Record, Repairs
from methodic.tools.workbook_import.translate.roles import (
    NOT_CHOSEN,
    failing_formulas,
    totalled_cells,
    typed_choices,
)
from methodic.tools.workbook_import.translate.values import Untranslatable, Value
from methodic.tools.workbook_import.translate.watches import add_watches

_DEEPEST = 30
_EMPTY = v.plain(t.EMPTY)


def translate(book: Book, repairs: Repairs, on_progress: Callable[[int, int], None]) -> Record:
    while True:
        translator = _Translator(book, repairs)
        translator.translate_all(on_progress)
        if not (circular := translator.circular_cells()):
            add_watches(translator.record, translator.read)
            return translator.record
        repairs.frozen |= circular


def _rounded(term: t.Term, step: float) -> t.Term:
    return t.call("round", term, t.number(step)) if term.kind == "number" else term


class _TooDeep(Exception):
    """A long chain of cells is walked from a list, where it cannot overflow the stack."""

    def __init__(self, place: Place) -> None:
        self.place = place


class _Translator:
    def __init__(self, book: Book, repairs: Repairs) -> None:
        uses = Counter(cell.formula for cell in book.cells.values() if cell.formula)
        empty = {} if book.is_export else empty_cells(book)
        choices = typed_choices(book, uses, empty)
        entries = {place for place, is_number in empty.items() if is_number or place in choices}
        self.record = Record(book, uses, choices, totalled_cells(book), entries)
        self._book, self._repairs = book, repairs
        self._failing = failing_formulas(book) | repairs.failing
        self._open: set[Place] = set()
        self._met_again: set[Place] = set()
        self._arrays: dict[Place, Grid | str] = {}
        self._depth = 0

    @property
    def is_settled(self) -> bool:
        return not self._met_again

    def translate_all(self, on_progress: Callable[[int, int], None]) -> None:
        places = [place for place, cell in self._book.cells.items() if cell.is_computed]
        for done, first in enumerate(places):
            if not done % 500:
                on_progress(done, len(places))
            waiting = [] if first in self.record.seen_as else [first]
            while waiting:
                self._open, self._depth = set(waiting[:-1]), 0
                try:
                    self.read(waiting[-1])
                    waiting.pop()
                except _TooDeep as deep:
                    waiting.append(deep.place)

    def read(self, place: Place) -> Value:
        record = self.record
        if (known := record.seen_as.get(place)) is not None:
            return known
        if place in record.entries or NOT_CHOSEN in record.choices.get(place, ()):
            own = t.cell(place, "text" if place in record.choices else "number")
            is_empty = t.compare("=", own, t.ZERO)
            if own.kind == "text":
                is_empty = t.Term("is", "truth", (own,), (NOT_CHOSEN,))
            return record.seen_as.setdefault(place, v.unless(is_empty, t.EMPTY, v.plain(own)))
        if (cell := self._book.cells.get(place)) is None:
            record.fixed[place] = None
            return _EMPTY
        stored = v.constant(cell.value)
        if not cell.is_computed:
            is_input = stored.kind in ("number", "truth") or place in record.choices
            record.seen_as[place] = v.plain(t.cell(place, stored.kind) if is_input else stored)
            return record.seen_as[place]
        if place in self._open:
            self._met_again.add(place)
            return v.plain(t.cell(place, stored.kind if stored.kind == "truth" else "number"))
        if self._depth > _DEEPEST:
            raise _TooDeep(place)
        self._open.add(place)
        self._depth += 1
        try:
            return settle(record, place, self._value(place, cell), cell.formula in self._failing)
        except Untranslatable as why:
            record.frozen[place] = str(why) if place in self._repairs.frozen else f"it {why}"
            return settle(record, place, v.plain(stored), may_fail=True)
        finally:
            self._open.discard(place)
            self._depth -= 1

    def _value(self, place: Place, cell: Cell) -> Value:
        if place in self._repairs.frozen:
            raise Untranslatable(self._repairs.frozen[place])
        if cell.what_if:
            varied = listed(own.address for own in cell.what_if.varied)
            raise Untranslatable(f"is in a what-if data table that varies {varied or 'an input'}")
        if cell.array:
            grid, first = self.array_of(cell.array.first), cell.array.first
            return grid.at(place.row - first.row, place.column - first.column)
        assert cell.formula
        evaluation, tree = self._evaluation(place, cell), cell.formula.tree
        if isinstance(tree, str):
            raise Untranslatable(tree)
        source = lone_cell(self._book, tree, place)
        if source and source not in self._book.cells and source not in self.record.choices:
            return v.plain(t.cell(source))
        value = evaluation.value(evaluation.result(tree))
        if self._book.rounds_to_shown and cell.format != "General":
            step = 10.0 ** -(shown(cell.format).decimals + 2 * shown(cell.format).is_percent)
            return v.each(value, lambda own: v.plain(_rounded(own, step)))
        return value

    def _evaluation(self, place: Place, cell: Cell) -> Evaluation:
        is_exact = cell.formula in self._repairs.exact
        return Evaluation(self, place, cell.formula in self._failing, is_exact)

    def array_of(self, place: Place) -> Grid:
        cell = self._book.cells[place]
        assert cell.formula
        if place not in self._arrays:
            evaluation, tree = self._evaluation(place, cell), cell.formula.tree
            try:
                found = tree if isinstance(tree, str) else evaluation.grid(evaluation.result(tree))
            except Untranslatable as why:
                found = str(why)
            self._arrays[place] = found
        if isinstance(known := self._arrays[place], str):
            raise Untranslatable(known)
        return known

    def step(self, place: Place, label: str, value: Value) -> Value:
        key = ("step", value)
        if key not in self.record.cache:
            while place in self.record.terms:
                place = place._replace(part=place.part + 1)
            self.record.labels[place] = label
            # The formula's own tests for blanks do not guard a row that stands apart.
            terms = [own for outcome in value for each in outcome for own in t.walk(each)]
            tested = {own.parts[0] for own in terms if own.head == "is blank"}
            cells = (
                own
                for own in dict.fromkeys(o for o in terms if o.head == "cell")
                if own not in tested
            )
            computed = (own for own in cells if own.value in self.record.terms)
            unsure = [own for own in computed if len(self.record.seen_as.get(own.value, ())) > 1]
            is_blank = t.either(*(t.Term("is blank", "truth", (own,)) for own in unsure))
            value = v.unless(is_blank, v.FAULT, value)
            self.record.cache[key] = settle(self.record, place, value, may_fail=True)
        found: Value = self.record.cache[key]
        return found

    def circular_cells(self) -> dict[Place, str]:
        terms, found = self.record.terms, dict[Place, str]()
        uses = {place: t.places_in(term) for place, term in terms.items() if self._met_again}
        for loop in loops(uses, sorted(self._met_again)):
            is_simple = all(len(self.record.seen_as.get(own, ())) == 1 for own in loop)
            is_simple &= all(
                terms[own].kind != "text" for own in self._met_again.intersection(loop)
            )
            if is_simple and (apart := opened(terms, loop)):
                terms |= apart
                continue
            cells = sorted({own.cell for own in loop})
            through = listed((self._book.cite(own, cells[0].sheet) for own in cells), most=4)
            found |= dict.fromkeys(cells, f"it is in a circular reference, through {through}")
        return found
