"""The names of a workbook's cells and sheets, which a spreadsheet tells apart without case."""

import re
import unicodedata
from collections import Counter
from collections.abc import Hashable
from copy import copy

from methodic.diagnostics.render import printable
from methodic.lower.program import Program
from methodic.model.rows import InputTable, Row
from methodic.targets.xlsx.literals import legible
from methodic.targets.xlsx.phases import is_typed

TABLES, WORKINGS, CHECKS, OPTIONS, NOTES = "Tables", "Workings", "Checks", "Options", "Notes"

# What a spreadsheet reads as a cell, in either of its notations, or keeps for itself.
_TAKEN = re.compile(
    r"[a-z]{1,3}\d+|r|c|rc|(?:r|c|rc)\d.*|true|false|print_area|print_titles|auto_\w+|database"
    r"|criteria|extract|recorder|data_form|consolidate_area|sheet_title",
    re.IGNORECASE,
)
_OWN = re.compile(r"\w+", re.ASCII)
# The letters that every spreadsheet takes in a name, and that have no plain Latin spelling.
_KEPT = re.compile(r"[0-9A-Za-z_\u0410-\u044f\u3041-\u3093\u30a1-\u30f6\u4e00-\u9fa5\uac00-\ud7a3]")
_LETTER = re.compile(r"(?:GREEK|LATIN) (SMALL|CAPITAL) (?:\w+ )+?(\w+)( WITH .*)?")
_LONGEST_NAME = 230
_LONGEST_SHEET = 31


class CellNames:
    """Those of the first case. Each further case, and each dry run, has a suffix of its own."""

    def __init__(self, program: Program) -> None:
        self._program, self._first, self._shown = program, self, self
        self._taken: set[str] = set()
        self._tries: Counter[str] = Counter()
        self._sheets = {n.casefold() for n in (TABLES, WORKINGS, CHECKS, OPTIONS, NOTES, "History")}
        self._suffix, self._sheet_suffix = "", ""
        self._name_case()
        self.origin = self.new("case_origin")
        self.checks, self.workings = CHECKS, WORKINGS
        self.sheet_of = {part.name: self.sheet(part.title, part.name) for part in program.parts}

    def of_case(self, number: int) -> "CellNames":
        own = self._with_suffix(f"_case{number}", f" {number}")
        own._shown = own
        own._name_case()
        own.checks, own.workings = own.sheet(CHECKS, CHECKS), own.sheet(WORKINGS, WORKINGS)
        return own

    def of_dry_run(self) -> "CellNames":
        """It shares this case's typed cells and its Checks sheet."""
        own = self._with_suffix("_dry_run", " dry run")
        rows = self._program.row.items()
        own.row = {k: self.row[k] if is_typed(r) and not r.is_list else own.new(k) for k, r in rows}
        own.workings = own.sheet(WORKINGS, WORKINGS)
        return own

    def _with_suffix(self, of_cells: str, of_sheets: str) -> "CellNames":
        own = copy(self)
        own._suffix, own._sheet_suffix = self._suffix + of_cells, self._sheet_suffix + of_sheets
        own._of = {}
        return own

    def _name_case(self) -> None:
        program = self._program
        self._of: dict[Hashable, str] = {}
        # The rows that can keep their own names come first, so that nothing displaces them.
        own = {key.lower(): key for key in reversed(program.row) if _OWN.fullmatch(key)}
        self.row = {key: self.new(key) for key in dict.fromkeys((*own.values(), *program.row))}
        for row in program.rows:
            self.cell(row)
        self.inputs_valid = self.new("inputs_valid")
        self.rules_hold = self.new("rules_hold")
        self.refused = self.new("case_refused")
        self.stopped_at = self.new("case_stopped_at")
        self.live = self.new("case_live")
        self.status = self.new("case_status")
        self.failing = self.new("checks_failing")
        self.edited = self.new("formulas_edited")
        self.title = self.new("case_name")
        # These come next, so that a page can tell them without laying the workbook out.
        for row in (*program.inputs, *(program.row[key] for key in program.held)):
            for column, _ in row.kind.columns if isinstance(row.kind, InputTable) else ():
                self.of("typed", row.key, column)
            if not is_typed(row):
                self.override(row.key)

    def new(self, wanted: str) -> str:
        stem = re.sub(r" +", "_", _spelled(wanted))[:_LONGEST_NAME] + self._suffix
        name = stem = f"_{stem}" if _TAKEN.fullmatch(stem) or not stem[:1].isalpha() else stem
        while name.lower() in self._taken:
            self._tries[stem] += 1
            name = f"{stem}_{self._tries[stem] + 1}"
        self._taken.add(name.lower())
        return name

    def of(self, role: Hashable, *words: str) -> str:
        """The name of something other than a row: the same each time that it is asked for."""
        if (role, words) not in self._of:
            self._of[role, words] = self.new("_".join(words))
        return self._of[role, words]

    def cell(self, row: Row) -> str:
        """A row's cell on its part's sheet. A list's own name is that of its column."""
        if not row.is_list:
            return self.row[row.key]
        owner = self._shown if is_typed(row) else self
        return owner.of("summary", row.key, "verdict" if row.verification else "count")

    def override(self, key: str) -> str:
        """The cell in which a user replaces a computed default, or holds a row."""
        return self._shown.of("override", key, "given")

    def options(self, key: str, column: str = "") -> str:
        return self._first.of("options", key, *filter(None, [column]), "options")

    def sheet(self, title: str, short: str) -> str:
        title = " ".join(re.sub(r"[\[\]:*?/\\'\"!]", " ", legible(printable(title))).split())
        room = _LONGEST_SHEET - len(self._sheet_suffix)
        stem = title if 0 < len(title.encode("utf-16-le")) // 2 <= room else short[:room]
        name, number = stem + self._sheet_suffix, 1
        while name.casefold() in self._sheets:
            number += 1
            name = f"{stem[: room - 4]} {number}{self._sheet_suffix}"
        self._sheets.add(name.casefold())
        return name


def on_sheet(sheet: str) -> str:
    """What stands before the address of one of its cells."""
    return f"{sheet}!" if sheet in (CHECKS, WORKINGS) else f"'{sheet}'!"


def _spelled(name: str) -> str:
    """`Δp` is `Delta_p`, `länge` is `lange` and `d²` is `d2`. A space stands for anything else."""
    if name.isascii():
        return re.sub(r"\W", " ", name)
    letters = []
    for own in unicodedata.normalize("NFKC", name).replace("ß", "ss"):
        title = unicodedata.name(own, "")
        if _KEPT.fullmatch(own):
            letters.append(own)
        elif found := _LETTER.fullmatch(title):
            word = found[2].replace("LAMDA", "LAMBDA")
            word = word.title() if found[1] == "CAPITAL" else word.lower()
            letters.append(f" {word} " if title.startswith("GREEK") else word)
        else:
            letters.append(f"u{ord(own):04x}" if own.isalpha() else " ")
    return re.sub(r" *_ *", "_", "".join(letters).strip())
