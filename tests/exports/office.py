"""Types cases into workbooks, and reads what LibreOffice makes of them, all in one run of it.

A case gives an input table as a list with a dictionary for each line, and a date as its ISO text.
A reading has each list and table as the interpreter has it, but with "yes" and "no" for truths.
"""

import io
import os
import re
import subprocess
import zipfile
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple
from xml.sax.saxutils import escape, unescape

from exports.agreement import BLANK_CELL
from methodic.model.rows import AnyText, InputTable, ListOf
from methodic.runtime.lists import ListValue
from methodic.targets.xlsx.input_cells import has_override
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.phases import is_typed
from methodic.targets.xlsx.texts import blank_of

BLANK = object()
EDITS = object()
"""In a case, the key of some commands for the typist, like `("delete", "Roofs", "5")`."""
_DATE, _DAY_ZERO = AnyText(is_date=True), date(1899, 12, 30)
_NAMED_CELL = re.compile(r"""<definedName name="(\w+)">'?([^<]*?)'?!\$[D-H]\$(\d+)</""")


class Job(NamedTuple):
    program: object
    workbook: bytes
    opening: dict
    """The case with which the workbook opens."""
    cases: list
    pdf: Path | None = None
    """Where to print the last case."""
    column: int = 0
    """In a workbook of several cases, the one that is typed in and read, from 0."""


class Reading(NamedTuple):
    status: str
    values: dict
    """None for an error."""
    messages: dict
    labels: list
    """The first column of each part's sheet, where the prose is."""


def recalculated(jobs, folder, profile):
    """For each job, a reading for each of its cases."""
    plans = [_Plan(job, folder / f"{number}.xlsx") for number, job in enumerate(jobs)]
    commands = ("\t".join(command) + "\n" for plan in plans for command in plan.commands())
    (folder / "job").write_text("".join(commands), "utf-8")
    files = {f"TYPIST_{name.upper()}": (folder / name).as_uri() for name in ("job", "answers")}
    _run(profile, "macro:///Standard.Module1.Main", **files)
    lines = (folder / "answers").read_text("utf-8").split("\n")[:-1]
    assert not lines[-1].startswith("failed"), lines[-1]
    columns = ([_content(text) for text in line.split("\t")] for line in lines)
    return [plan.readings(columns) for plan in plans]


class _Plan:
    def __init__(self, job, path):
        self.job, self.path, self.names = job, path, CellNames(job.program)
        self.names = self.names.of_case(job.column + 1) if job.column else self.names
        path.write_bytes(job.workbook)
        listing = zipfile.ZipFile(io.BytesIO(job.workbook)).read("xl/workbook.xml").decode()
        places = {name: (unescape(s), int(n)) for name, s, n in _NAMED_CELL.findall(listing)}
        self.sheets = {}
        for row in job.program.rows:
            # A `count` in a list's formula takes the name first, on another sheet.
            sheet, line = places.get(name := self.names.cell(row)) or places[f"{name}_2"]
            self.sheets.setdefault(sheet, {})[row.key] = line
        self.columns = {}
        for row in (row for row in job.program.rows if row.is_list):
            self.columns[row.key, ""] = self.names.row[row.key]
            for column, _ in getattr(row.kind, "columns", ()):
                self.columns[row.key, column] = self.names.of("typed", row.key, column)

    def commands(self):
        program = self.job.program
        yield "open", self.path.as_uri()
        typed = self._entries(self.job.opening)
        for case in self.job.cases:
            entries = self._entries(case)
            yield from (("blank", name) for name in typed if name not in entries)
            yield from (entry for name, entry in entries.items() if entry != typed.get(name))
            yield from case.get(EDITS, ())
            typed = entries
            yield "column", self.names.status
            for sheet, lines in self.sheets.items():
                last = max(lines.values())
                message = "G" if any(has_override(program.row[k], program) for k in lines) else "F"
                yield "held", sheet, f"A1:A{last + 9}"
                yield "held", sheet, "{0}1:{0}{1}".format("DEFGH"[self.job.column], last)
                yield "held", sheet, f"{message}1:{message}{last}"
            yield from (("column", name) for name in self.columns.values())
        if self.job.pdf:
            yield "print", self.job.pdf.as_uri()
        yield ("close",)

    def readings(self, columns):
        readings = []
        for _ in self.job.cases:
            readings.append(reading := Reading(next(columns)[0], {}, {}, []))
            for lines in self.sheets.values():
                reading.labels.extend(next(columns))
                for found in (reading.values, reading.messages):
                    column = next(columns)
                    found.update({key: column[line - 1] for key, line in lines.items()})
            cells = {place: next(columns) for place in self.columns}
            for row in self.job.program.rows:
                reading.values[row.key] = self._value(row, reading.values[row.key], cells)
        return readings

    def _value(self, row, held, cells):
        if row.is_list and held is None and not row.is_input:
            # Unless every member is an error too, the list still stands.
            return [own for own in cells[row.key, ""] if own not in (None, "")] or None
        if not row.is_list or held is None:
            return _read(row, row.kind, held)
        key = row.kind.set if isinstance(row.kind, ListOf) else row.key
        numbers = [number for number in cells[key, ""] if number != ""]
        if isinstance(row.kind, InputTable):
            return ListValue(
                {name: _read(row, kind, cells[key, name][at]) for name, kind in row.kind.columns}
                for at in range(len(numbers))
            )
        used = zip(cells[key, ""], cells[row.key, ""], strict=False)
        members = (_read(row, row.item, own) for number, own in used if number != "")
        return ListValue(members, round(numbers[0]) if numbers and numbers[0] is not None else 1)

    def _entries(self, case):
        program, entries = self.job.program, {}
        for row in (*program.inputs, *(program.row[key] for key in program.held)):
            value = case.get(row.key, row.default)
            if not isinstance(row.kind, InputTable):
                name = self.names.row[row.key] if is_typed(row) else self.names.override(row.key)
                entries[name] = _typing(name, row.kind, value)
                continue
            for at, line in enumerate(value or ()):
                for column, kind in row.kind.columns:
                    name = f"{self.columns[row.key, column]} {at}"
                    entries[name] = _typing(name, kind, line.get(column))
        return entries


def _typing(name, kind, value):
    if value is None or value is BLANK or value == "":
        return "blank", name
    if isinstance(value, bool):
        return "text", name, "yes" if value else "no"
    if kind == _DATE and re.fullmatch(r"\d{4}-\d\d-\d\d", str(value)):
        value = (date.fromisoformat(value) - _DAY_ZERO).days
    return "text" if isinstance(value, str) else "number", name, str(value)


def _read(row, kind, held):
    if row.may_be_blank and held == blank_of(row):
        return BLANK_CELL
    if kind == _DATE and isinstance(held, float):
        return (_DAY_ZERO + timedelta(held)).isoformat()
    return {"PASS": "yes", "FAIL": "no"}.get(held, held) if row.verification else held


def _content(text):
    return {"n": float, "t": str, "e": lambda rest: None}[text[0]](text[1:])


def install_typist(profile):
    """Make a private profile for LibreOffice, whose first macro is the typist."""
    _run(profile, "--terminate_after_init")
    macro = escape(Path(__file__).with_name("typist.bas").read_text("utf-8"))
    (profile / "user/basic/Standard/Module1.xba").write_text(
        '<script:module xmlns:script="http://openoffice.org/2000/script" '
        f'script:name="Module1" script:language="StarBasic">{macro}</script:module>',
        "utf-8",
    )


def _run(profile, argument, **variables):
    command = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless", argument]
    environment = os.environ | variables | {"LC_ALL": "C.UTF-8"}
    subprocess.run(command, env=environment, check=True, capture_output=True, timeout=300)
