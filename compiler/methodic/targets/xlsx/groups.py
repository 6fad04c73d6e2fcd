"""The `needed when` groups of a workbook, and the names of the cells that decide them."""

from typing import NamedTuple

from methodic.lower import statements as s
from methodic.lower.program import Program
from methodic.targets.xlsx.names import CellNames


class GroupCells(NamedTuple):
    step: s.Group
    needed: str
    left_out: str
    """True if one of its rows or rules fails, which refuses the case only if it is needed."""
    stopped_at: str
    verdict: str
    """The words before the message of its first failure."""
    reported: str
    """The number of the failure to show, which is 0 while the case is refused elsewhere."""


class Groups:
    def __init__(self, program: Program, names: CellNames) -> None:
        self._program = program
        self.of_step: dict[s.Block | s.Group, GroupCells] = {
            step: _group(program, names, step) for step in program.groups
        }

    def of_row(self, key: str) -> GroupCells | None:
        step = self._program.group_of.get(key)
        return self.of_step[step] if step else None


def _group(program: Program, names: CellNames, step: s.Group) -> GroupCells:
    is_section = step.title == program.sections[step.section].title
    stem = "_".join(step.title.lower().split()[:4]) if is_section else step.part
    roles = ("needed", "left_out", "stopped_at", "verdict", "reported")
    return GroupCells(step, *(names.new(f"{stem}_{role}") for role in roles))
