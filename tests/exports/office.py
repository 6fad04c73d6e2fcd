"""Types cases into workbooks, and reads what LibreOffice makes of them, all in one run of it."""

import io
import os
import re
import subprocess
import zipfile
from pathlib import Path
from typing import NamedTuple
from xml.sax.saxutils import escape, unescape

from methodic.targets.xlsx.input_cells import has_override
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.phases import is_typed

BLANK = object()
_NAMED_CELL = re.compile(r"""<definedName name="(\w+)">'?([^<]*?)'?!\$D\$(\d+)</""")


class Job(NamedTuple):
    program: object
    workbook: bytes
    opening: dict
    """The case with which the workbook opens."""
    cases: list
    pdf: Path | None = None
    """Where to print the last case."""


class Reading(NamedTuple):
    status: str
    values: dict
    """None for an error."""
    messages: dict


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
        path.write_bytes(job.workbook)
        listing = zipfile.ZipFile(io.BytesIO(job.workbook)).read("xl/workbook.xml").decode()
        places = {name: (unescape(s), int(n)) for name, s, n in _NAMED_CELL.findall(listing)}
        self.sheets = {}
        for row in job.program.rows:
            sheet, line = places[self.names.row[row.key]]
            self.sheets.setdefault(sheet, {})[row.key] = line

    def commands(self):
        program = self.job.program
        yield "open", self.path.as_uri()
        typed = self._entries(self.job.opening)
        for case in self.job.cases:
            entries = self._entries(case)
            yield from (entry for name, entry in entries.items() if entry != typed[name])
            typed = entries
            yield "held", next(iter(self.sheets)), "A3"
            for sheet, lines in self.sheets.items():
                last = max(lines.values())
                message = "G" if any(has_override(program.row[k], program) for k in lines) else "F"
                yield "held", sheet, f"D1:D{last}"
                yield "held", sheet, f"{message}1:{message}{last}"
        if self.job.pdf:
            yield "print", self.job.pdf.as_uri()
        yield ("close",)

    def readings(self, columns):
        readings = []
        for _ in self.job.cases:
            readings.append(reading := Reading(next(columns)[0], {}, {}))
            for lines in self.sheets.values():
                for found in (reading.values, reading.messages):
                    column = next(columns)
                    found.update({key: column[line - 1] for key, line in lines.items()})
        return readings

    def _entries(self, case):
        program, entries = self.job.program, {}
        for row in (*program.inputs, *(program.row[key] for key in program.held)):
            name = self.names.row[row.key] if is_typed(row) else self.names.override(row.key)
            value = case.get(row.key, row.default)
            if value is None or value is BLANK:
                entries[name] = "blank", name
            elif isinstance(value, bool):
                entries[name] = "text", name, "yes" if value else "no"
            else:
                entries[name] = "text" if isinstance(value, str) else "number", name, str(value)
        return entries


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
