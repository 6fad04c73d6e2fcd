"""Solves equations together on a sheet, by the steps that `runtime.solve_together` takes.

The sheet has a fixed number of them, which all the starting points share. If they reach no solution
the case is refused, so a workbook may refuse a hard case that Python computes.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from string import ascii_uppercase

from xlsxwriter.utility import xl_col_to_name

from methodic.formula import nodes as f
from methodic.runtime.equations import CLOSE, MOST_HALVINGS, NUDGE, STARTS
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.cells import Cell, CellFormula
from methodic.targets.xlsx.formulas import CellPrinter
from methodic.targets.xlsx.styles import Style

STEPS = 40
MOST_UNKNOWNS = 12


def solution(printer: CellPrinter, system: f.System) -> str:
    """The cell of one unknown. The steps are laid out when the first is asked for."""
    if len(system.variables) > MOST_UNKNOWNS:
        raise printer.refusal(f"its equations have over {MOST_UNKNOWNS} unknowns")
    assert printer.row.together
    solved, keys = printer.book.workings.solved, printer.row.together.keys
    if keys not in solved:
        solved[keys] = _Search(printer, system).solution()
    return solved[keys][system.which]


@dataclass(frozen=True)
class _Search:
    printer: CellPrinter
    system: f.System

    def solution(self) -> list[str]:
        system, printer = self.system, self.printer
        self._heading("Equations solved together")
        pairs = [
            f"{printer(a)},{printer(b)}" for a, b in zip(system.lows, system.highs, strict=True)
        ]
        lows = self._line("Lowest", [f"MIN({pair})" for pair in pairs])
        highs = self._line("Highest", [f"MAX({pair})" for pair in pairs])
        limits = list(zip(lows, highs, strict=True))
        attempt, point = "1", [f"{low}+{STARTS[0]}*({high}-{low})" for low, high in limits]
        for number in range(1, STEPS + 1):
            self._heading(f"Newton's step {number}")
            point = self._line("Point", point)
            nearer, holds = self._step(point, limits)
            goes_on = f"IFERROR(OR(ISNUMBER({nearer[0]}),{holds}),FALSE)"
            (stays,) = self._line("It is worth going on from here", [goes_on])
            (attempt,) = self._line("Starting point", [f"{attempt}+IF({stays},0,1)"])
            share = f"CHOOSE({attempt},{','.join(map(str, STARTS))})"
            point = [
                f"IF({stays},IFERROR({new},{old}),{low}+{share}*({high}-{low}))"
                for new, old, (low, high) in zip(nearer, point, limits, strict=True)
            ]
        found = self._line("Solution", [f"IF({holds},{own},NA())" for own in point])
        return list(map(self._with_sheet, found))

    def _step(self, point: list[str], limits: list[tuple[str, str]]) -> tuple[list[str], str]:
        """A nearer point, or errors if none is found; and whether the equations hold already."""
        gaps, ends = self._line("Gaps", self._gaps(point)), list(zip(point, limits, strict=True))
        nudge = literals.number(NUDGE)
        reach = self._line("Reach", [f"ABS({x})+{nudge}*({b}-{a})" for x, (a, b) in ends])
        ways = [(x, f"{nudge}*(ABS({x})+0.001*({b}-{a}))", b) for x, (a, b) in ends]
        moved = self._line("Nudged", [f"IF({x}+{d}<={b},{x}+{d},{x}-{d})" for x, d, b in ways])
        slopes = []
        for at, name in enumerate(self.system.variables):
            after = self._gaps([*point[:at], moved[at], *point[at + 1 :]])
            scale = f"/({moved[at]}-{point[at]})*{reach[at]}"
            changes = [f"(({new})-{old}){scale}" for new, old in zip(after, gaps, strict=True)]
            slopes.append(self._line(f"Change of each gap with {name}", changes))
        largest = (
            ",".join(f"ABS({own})" for own in column) for column in zip(*slopes, strict=True)
        )
        sizes = self._line("Sizes", [f"MAX({own})" for own in largest])
        scaled = [self._line("Scaled change", _over(line, sizes)) for line in slopes]
        misses = self._line("Scaled gaps", _over(gaps, sizes))
        inverse, vector = f"MINVERSE({scaled[0][0]}:{scaled[-1][-1]})", f"{misses[0]}:{misses[-1]}"
        # Equations that do not fix every unknown give no step, and so no solution.
        is_fixed = f"SUMPRODUCT(ABS({inverse}))<1E+13"
        (miss,) = self._line("Miss", [f"IF({is_fixed},SUMSQ({vector}),NA())"])
        # SUMPRODUCT takes arrays as they are, and the test picks one column of the product.
        picks = (f"(COLUMN({vector})=COLUMN({own}))" for own in misses)
        whole = (f"-SUMPRODUCT(MMULT({vector},{inverse})*{pick})" for pick in picks)
        step = self._line("Whole step", [f"{s}*{r}" for s, r in zip(whole, reach, strict=True)])
        tried = []
        for halvings in range(MOST_HALVINGS):
            moves = zip(ends, step, strict=True)
            inside = [f"MIN(MAX({x}+{dx}/2^{halvings},{a}),{b})" for (x, (a, b)), dx in moves]
            tried.append(self._trial(halvings, inside, sizes, miss))
        *columns, gains = (f"{a}:{b}" for a, b in zip(tried[0], tried[-1], strict=True))
        nearer = self._line("Nearer", [f"INDEX({own},MATCH(TRUE,{gains},0))" for own in columns])
        return nearer, f"{miss}<={literals.number(CLOSE * CLOSE)}"

    def _trial(self, halvings: int, point: list[str], sizes: list[str], miss: str) -> list[str]:
        """A line with a point, and after it whether that is nearer to a solution."""
        point = self._line(f"Step / 2^{halvings}, its gaps, and is it nearer?", point)
        line = int(point[0].lstrip(ascii_uppercase))
        gaps = self._extend(line, self._gaps(point))
        is_nearer = f"IFERROR(SUMSQ({','.join(_over(gaps, sizes))})<{miss},FALSE)"
        return point + self._extend(line, [is_nearer])

    def _gaps(self, point: list[str]) -> list[str]:
        system = self.system
        unknowns = zip(system.variables, map(self._with_sheet, point), strict=True)
        inside = replace(self.printer, unknowns=tuple(unknowns))
        sides = zip(system.lefts, system.rights, strict=True)
        return [inside(f.Binary("-", left, right)) for left, right in sides]

    def _with_sheet(self, cell: str) -> str:
        """As another sheet or a named formula must write it."""
        return self.printer.book.workings.prefix + re.sub(r"(\D+)", r"$\1$", cell)

    def _heading(self, words: str) -> None:
        self.printer.book.workings.sheet.add_headings(words, "", *self.system.variables)

    def _line(self, words: str, formulas: list[str]) -> list[str]:
        """Add a line with a formula for each unknown or each equation, and give their cells."""
        return self._extend(self.printer.book.workings.sheet.add(Cell(words), Cell()) + 1, formulas)

    def _extend(self, line: int, formulas: list[str]) -> list[str]:
        sheet, title = self.printer.book.workings.sheet, self.printer.row.title
        cells = sheet.lines[line - 1]
        first = len(cells)
        cells += (Cell(CellFormula(literals.fitting(own, title)), Style.VALUE) for own in formulas)
        sheet.widths += [sheet.widths[-1]] * (len(cells) - len(sheet.widths))
        return [f"{xl_col_to_name(column)}{line}" for column in range(first, len(cells))]


def _over(amounts: list[str], sizes: list[str]) -> list[str]:
    return [f"{amount}/{size}" for amount, size in zip(amounts, sizes, strict=True)]
