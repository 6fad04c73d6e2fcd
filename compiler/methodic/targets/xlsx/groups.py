"""The `needed when` groups of a workbook, and the names of the cells that decide them."""

from typing import NamedTuple

from methodic.lower.program import Program
from methodic.model.rows import Rule
from methodic.model.steps import Step
from methodic.targets.python.statements import step_title
from methodic.targets.xlsx.names import Names


class Group(NamedTuple):
    step: Step
    title: str
    rule: Rule
    needed: str
    left_out: str
    """True if one of its rows or rules fails, which refuses the case only if it is needed."""
    stopped_at: str
    verdict: str
    """The words before the message of its first failure."""
    reported: str
    """The number of the failure to show, which is 0 while the case is refused elsewhere."""


class Groups:
    def __init__(self, program: Program, names: Names) -> None:
        self._program = program
        self.by_section = {
            step.section: _group(program, names, step) for step in program.steps if step.is_optional
        }

    def of_step(self, step: Step) -> Group | None:
        return self.by_section[step.section] if step.is_optional else None

    def of_row(self, key: str) -> Group | None:
        step = self._program.optional_step.get(key)
        return self.of_step(step) if step else None


def _group(program: Program, names: Names, step: Step) -> Group:
    section, title = program.sections[step.section], step_title(program, step)
    assert section.needed is not None
    stem = "_".join(title.lower().split()[:4]) if title == section.title else section.part
    roles = ("needed", "left_out", "stopped_at", "verdict", "reported")
    return Group(step, title, section.needed, *(names.new(f"{stem}_{role}") for role in roles))
