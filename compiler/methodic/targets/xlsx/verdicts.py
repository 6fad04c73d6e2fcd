"""How a `verify` shows: its ratio, and PASS or FAIL."""

from collections.abc import Callable

from methodic.model.rows import Row
from methodic.targets.xlsx.cells import CellRange, Highlight
from methodic.targets.xlsx.styles import Style

PASS, FAIL, NOTHING = "PASS", "FAIL", "Nothing to check"
RATIO_FORMAT = "0.000"


def words_of(row: Row) -> tuple[str, str]:
    """What the cell of a yes-or-no row holds for each."""
    return (PASS, FAIL) if row.verification else ("yes", "no")


def ratio(row: Row, cell: Callable[[str], str]) -> str:
    assert row.verification
    demand, capacity = cell(row.verification.demand), cell(row.verification.capacity)
    return f'IF({capacity}>0,{demand}/{capacity},"none")'


def tally(column: str, count: str) -> str:
    """The verdict on a whole list of checks."""
    failing = f'COUNTIF({column},"{FAIL}")'
    passed = f'IF({count}=0,"{NOTHING}","{PASS}")'
    return f'IF({failing}>0,"{FAIL}: "&{failing}&" of "&{count},{passed})'


def tally_of(passes: list[bool]) -> str:
    if failing := passes.count(False):
        return f"{FAIL}: {failing} of {len(passes)}"
    return PASS if passes else NOTHING


def has_failed(cell: str) -> str:
    return f'LEFT({cell},4)="{FAIL}"'


def colours(area: CellRange) -> list[Highlight]:
    return [
        Highlight(area, has_failed(area.corner), Style.FAIL),
        Highlight(area, f'{area.corner}="{PASS}"', Style.PASS),
    ]
