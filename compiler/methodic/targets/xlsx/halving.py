"""Solves one equation by halving its range, for a row or for each line of a list."""

from collections.abc import Callable
from functools import partial

from methodic.model.rows import Row
from methodic.targets.xlsx.cells import Cell, CellFormula
from methodic.targets.xlsx.lines import Lines
from methodic.targets.xlsx.styles import Style
from methodic.targets.xlsx.workings_sheet import WorkingsSheet

HALVINGS = 160
HALVINGS_ON_A_LINE = 72
"""Fewer, since each is a whole column."""


def solution(
    place: WorkingsSheet | Lines,
    row: Row,
    unknown: str,
    limits: tuple[str, str],
    gap: Callable[[str], str],
) -> str:
    """The cell that holds the value at which `gap` is zero."""
    cell = partial(place.cell, row)
    start = cell("from", f"Lowest {unknown}", f"MIN({','.join(limits)})")
    end = cell("to", f"Highest {unknown}", f"MAX({','.join(limits)})")
    at_start = cell("gap_from", "Gap at the lowest", gap(start))
    at_end = cell("gap_to", "Gap at the highest", gap(end))
    if isinstance(place, Lines):
        trial = cell("trial", f"Trial 1 of {unknown}", f"{start}/2+{end}/2")
        for step in range(2, HALVINGS_ON_A_LINE + 1):
            move = f"SIGN({gap(trial)})*SIGN({at_start})*({end}-{start})/2^{step}"
            trial = cell("trial", f"Trial {step} of {unknown}", f"{trial}+{move}")
        doubt = f"MAX(({end}-{start})/2^{HALVINGS_ON_A_LINE},ABS({trial})*2^-51)"
        doubt = cell("doubt", "Width left", f"IF({gap(trial)}=0,0,{doubt})")
        below, above = f"MAX({trial}-{doubt},{start})", f"MIN({trial}+{doubt},{end})"
    else:
        below, above = _halved(place, unknown, (start, end), (at_start, at_end), gap)
    below, above = cell("low", "Last low", below), cell("high", "Last high", above)
    left = cell("gap", "Gap left", f"MAX(ABS({gap(below)}),ABS({gap(above)}))")
    has_met = f"{left}<=1E-9*MAX(ABS({at_start}),ABS({at_end}))"
    found = f"IF({has_met},IF(SIGN({below})=SIGN({above}),{below},0),NA())"
    crossing = f"IF(SIGN({at_start})=SIGN({at_end}),NA(),{found})"
    root = f"IF(OR({at_start}=0,{at_end}=0),IF({at_start}=0,{start},{end}),{crossing})"
    return cell("solution", "Solution", root)


def _halved(
    workings: WorkingsSheet,
    unknown: str,
    limits: tuple[str, str],
    gaps: tuple[str, str],
    gap: Callable[[str], str],
) -> tuple[str, str]:
    sheet, (below, above), (at_start, at_end) = workings.sheet, limits, gaps
    sheet.add_headings(f"Halving the range of {unknown}", "Step", "Low", "High", "Gap midway")
    # The lines come first, since a gap may add working cells of its own.
    for line in [sheet.add(Cell(), Cell(step)) + 1 for step in range(1, HALVINGS + 1)]:
        middle = f"({workings.prefix}$C${line}/2+{workings.prefix}$D${line}/2)"
        texts = below, above, gap(middle)
        sheet.lines[line - 1] += (Cell(CellFormula(text), Style.VALUE) for text in texts)
        below = f"IF(SIGN(E{line})=SIGN({at_end}),C{line},C{line}/2+D{line}/2)"
        above = f"IF(SIGN(E{line})=SIGN({at_start}),D{line},C{line}/2+D{line}/2)"
    return below, above
