"""Named cases: opened from a file, compared side by side, and saved."""

from __future__ import annotations

import os.path
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import Any

from methodic.api.case import Case
from methodic.api.case_files import read_cases, save_cases
from methodic.api.errors import InputWarning, Refusal, public, warn
from methodic.api.inputs import Given, Inputs, NamedCases, PathLike, path_text, read_inputs
from methodic.api.views import Table
from methodic.api.workbooks import workbook_file, write_workbook
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.document.worksheet import warning_text
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.settings import find_sections
from methodic.model.rows import Row, Value
from methodic.tools.cases.comparison import SideBySide
from methodic.tools.cases.entries import saved_case
from methodic.tools.cases.file import valid_name
from methodic.tools.cases.opening import Moved, Opening, notes_of, refuse_foreign


class UnknownCase(Refusal, KeyError):
    """A mapping must raise `KeyError`, and `Refusal` must catch all that the API refuses."""


class CaseSet(NamedCases, Mapping[str, Inputs]):
    """The inputs of each case of a file, by its name. It shows as the cases side by side."""

    def __init__(
        self, calculator: Calculator, cases: Mapping[str, Inputs], moved: Iterable[Moved]
    ) -> None:
        self._calculator, self._cases = calculator, cases
        self.moved = list(moved)
        """What is no longer as it was saved: each has a `case`, `kind`, `row` and `message`."""

    def __getitem__(self, name: str) -> Inputs:
        if name not in self._cases:
            raise UnknownCase("", _no_case(name, self._cases))
        return self._cases[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._cases)

    def __len__(self) -> int:
        return len(self._cases)

    def __repr__(self) -> str:
        return repr(Comparison(self._calculator, self).worksheet())

    def _repr_html_(self) -> str:
        return Comparison(self._calculator, self).worksheet()._repr_html_()


def open_cases(calculator: Calculator, paths: Iterable[PathLike], pick: Iterable[str]) -> CaseSet:
    """The picked cases in that order, or else all. A name that two files have gets its path."""
    program = calculator.program
    files = {path: read_cases(path) for path in map(path_text, paths)}
    names = [case.name for cases in files.values() for case in cases]
    found = {
        case.name + f" ({path})" * (names.count(case.name) > 1): (path, case)
        for path, cases in files.items()
        for case in cases
    }
    picked = [own for name in pick for own in _picked(str(name), found)] or list(found)
    cases, moved = {}, dict[str, list[Moved]]()
    for name in dict.fromkeys(picked):
        path, saved = found[name]
        refuse_foreign(program, path, saved)
        opening = Opening(calculator, saved)
        cases[name] = Inputs(
            program, opening.values, [os.path.abspath(path)], name, opening.unusable
        )
        moved.setdefault(path, []).extend(own._replace(case=name) for own in opening.moved)
    for path, own in moved.items():
        for note in notes_of(path, own, len(files[path])):
            warn(InputWarning(note))
    return CaseSet(calculator, cases, (one for own in moved.values() for one in own))


def _picked(name: str, found: Mapping[str, tuple[str, Any]]) -> list[str]:
    same = [own for own, (_, case) in found.items() if name in (own, case.name)]
    if alike := same or [own for own in found if own.casefold() == name.strip().casefold()]:
        return alike
    raise Failure(_no_case(name, found), 2)


def _no_case(name: object, known: Iterable[str]) -> str:
    every = f"The cases are {listed(f'`{own}`' for own in known)}."
    return f"there is no case `{name}`. {did_you_mean(str(name), known, every)}"


def named_inputs(calculator: Calculator, cases: Mapping[str, Given]) -> dict[str, Inputs]:
    """A value that cannot be read is an error here, even if its case is only one of several."""
    if not hasattr(cases, "items") or not cases or isinstance(cases, Inputs | Case):
        raise Refusal("", 'give each case by its name, like {"Base": {}, "Large": {"A": 500}}.')
    found = {}
    for name, given in cases.items():
        if (name := valid_name(str(name))) in found:
            raise Refusal("", f"two cases are named `{name}`.")
        try:
            found[name] = read_inputs(calculator.program, None, given, is_whole=False)
        except Refusal as refusal:
            raise Refusal(refusal.row, f"in the case `{name}`, {refusal}") from None
    return found


class Comparison(NamedCases, Mapping[str, Case]):
    """Several cases by their names. Asking for one that is refused raises its `Refusal`."""

    def __init__(
        self, calculator: Calculator, cases: Mapping[str, Given], sources: Iterable[str] = ()
    ) -> None:
        self._calculator, self._sources = calculator, sources
        self._program = program = calculator.program
        self._given, self._computed = named_inputs(calculator, cases), dict[str, Case]()
        self.refusals: dict[str, Refusal] = {}
        columns: dict[str, Mapping[str, Value | None]] = {}
        for name, inputs in self._given.items():
            try:
                self._computed[name] = case = Case(calculator, read_inputs(program, None, inputs))
                columns[name] = case._values
            except Refusal as refusal:
                self.refusals[name] = refusal
                usable = (row for row in program.inputs if row.key not in inputs._unusable)
                columns[name] = {r.key: r.default for r in usable if r.default is not None} | {
                    key: value for key, value in inputs.items() if program.row[key].is_input
                }
        self._table = SideBySide(program, columns)

    def __getitem__(self, name: str) -> Case:
        if name in self.refusals:
            raise self._refusal(name)
        if name not in self._computed:
            raise UnknownCase("", _no_case(name, self._given))
        return self._computed[name]

    def __contains__(self, name: object) -> bool:
        return name in self._given

    def __iter__(self) -> Iterator[str]:
        return iter(self._given)

    def __len__(self) -> int:
        return len(self._given)

    @property
    def differences(self) -> list[str]:
        """The names of the rows whose values are not the same in every case."""
        return [row.key for row in self._program.rows if any(self._table.marks(row))]

    @public
    def worksheet(self, *sections: str, all: bool = False, differences: bool = False) -> Table:
        """As `Case.worksheet`, with a column for each case. `differences` hides equal rows."""
        program = self._program
        first = [row for row in program.rows if row.part == program.root.name]
        is_cut = not (sections or all) and 0 < len(first) < len(program.rows)
        rows = self._rows(sections, differences, first if is_cut else program.rows)
        how = 'call .worksheet(all=True), or .worksheet("NAME")'
        parts = listed((part.name for part in program.parts[1:]), "or")
        notes = [f"note: for more, {how} with {parts}."] * is_cut
        warned: dict[str, list[str]] = {}
        for name, case in self._computed.items():
            for each in case.warnings:
                warned.setdefault(warning_text(program, each), []).append(name)
        notes += [f"warning: {', '.join(names)}: {text}" for text, names in warned.items()]
        notes += [f"error: {name}: {refusal}" for name, refusal in self.refusals.items()]
        lay_out = partial(self._table.printout, rows, rows if sections else program.rows)
        return Table(lay_out, notes, partial(self._table.lines, rows))

    @public
    def to_dict(self, *sections: str, differences: bool = False) -> dict[str, Any]:
        """What `methodic run --format json` prints for several cases."""
        rows = self._rows(sections, differences, self._program.rows)
        return {
            "methodology": self._program.name,
            "cases": list(map(self._case_json, self)),
            "rows": list(map(self._table.row_json, rows)),
        }

    @public
    def save(self, path: PathLike) -> None:
        """Add every case to a case file, in place of any of the same name."""
        cases = [saved_case(self._program, n, own.inputs, own._values) for n, own in self.items()]
        save_cases(self._program, path, cases)

    @public
    def export(self, path: PathLike) -> None:
        """Write a workbook with a live column for each case. A refused one shows as refused."""
        for name, inputs in self._given.items():
            if inputs._unusable:
                # Its cell would hold the default, and the workbook would compute another case.
                raise self._refusal(name)
        file = workbook_file(path, self._sources, self._given.values())
        write_workbook(file, self._calculator, self._given)

    def _rows(self, sections: Iterable[str], differences: bool, usual: Iterable[Row]) -> list[Row]:
        rows = find_sections(self._program, map(str, sections)) or usual
        return [row for row in rows if not differences or any(self._table.marks(row))]

    def _refusal(self, name: str) -> Refusal:
        refusal = self.refusals[name]
        return Refusal(refusal.row, f"the case `{name}` is refused: {refusal}")

    def _case_json(self, name: str) -> dict[str, Any]:
        case, refusal = self._computed.get(name), self.refusals.get(name)
        return {
            "name": name,
            "warnings": [warning._asdict() for warning in case.warnings] if case else [],
            "refusal": {"row": refusal.row, "message": refusal.message} if refusal else None,
        }

    def __repr__(self) -> str:
        return repr(self.worksheet())

    def _repr_html_(self) -> str:
        return self.worksheet()._repr_html_()
