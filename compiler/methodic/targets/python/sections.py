"""Makes a function of each section, and lists the order in which `calculate` runs them.

Sections may use each other's rows both ways, so the program can split one into several blocks.
Its function then yields between them, and stands in the order once for each.
"""

from collections import defaultdict
from dataclasses import dataclass, field

from methodic.lower.program import Program
from methodic.lower.statements import Block, Group, rows_of
from methodic.targets.python import literals
from methodic.targets.python.names import Names, snake_case
from methodic.targets.python.statements import Statements
from methodic.targets.wrapping import wrapped

_PAUSE = ["", "yield  # The rest of this section runs after other sections."]


@dataclass
class SectionFunction:
    part: str
    name: str
    title: str
    returns: str = "None"
    lines: list[str] = field(default_factory=list)
    uses: set[str] = field(default_factory=set)
    """The modules, and the parts other than the first, that its lines name."""


class Sections:
    def __init__(self, program: Program, names: Names) -> None:
        self._program, self._names = program, names
        self._functions: dict[object, SectionFunction] = {}
        self._taken: dict[str, set[str]] = defaultdict(set)
        self.steps: list[str] = []
        """The lines that list the functions in the order in which they run."""
        start = len(program.in_order) - len(program.statement_of)
        for step in program.body:
            stop = start + len(rows_of(step.statements))
            if isinstance(step, Group):
                self.steps += self._group(step, range(start, stop))
            else:
                self.steps.append(f"{self._block(step, None)},")
            start = stop
        if program.held:
            self.steps += wrapped("holdable=", literals.strings(program.held), ",", indent=4)

    def functions_of(self, part: str) -> list[SectionFunction]:
        """In the order of the worksheet."""
        titles = [section.title for section in self._program.sections if section.part == part]
        places = {title: at for at, title in enumerate(dict.fromkeys(titles))}
        own = [function for function in self._functions.values() if function.part == part]
        return sorted(own, key=lambda function: places.get(function.title, -1))

    def _block(self, block: Block, group: Group | None) -> str:
        function = self._function(block, group, "compute")
        if function.lines:
            function.lines += [*_PAUSE, ""]
            function.returns = "rules.Pauses"
        function.lines += Statements(self._program, self._names, function.uses).block(block)
        return self._reference(function)

    def _group(self, group: Group, rows: range) -> list[str]:
        test = self._function(group, group, "is_needed")
        test.lines = Statements(self._program, self._names, test.uses).is_needed(group)
        test.returns = "bool"
        sections = ", ".join(self._block(block, group) for block in group.blocks)
        arguments = f"{literals.string(group.title)}, {self._reference(test)}, [{sections}]"
        return wrapped("", f"rules.OptionalSections({arguments}, rows={rows})", ",", indent=4)

    def _function(self, owner: Block | Group, group: Group | None, verb: str) -> SectionFunction:
        if (key := (owner.part, owner.title, group, verb)) not in self._functions:
            name = snake_case(owner.title, self._taken[owner.part], verb)
            self._functions[key] = SectionFunction(owner.part, name, owner.title)
        return self._functions[key]

    def _reference(self, function: SectionFunction) -> str:
        return f"{self._names.variables[function.part]}." * self._names.is_package + function.name
