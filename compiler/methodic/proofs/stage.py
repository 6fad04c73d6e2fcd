"""Runs the proofs on a program: those that a calculator waits for, and those that run one."""

from methodic.diagnostics import Diagnostic
from methodic.lower.program import Program
from methodic.proofs.cases import check_cases
from methodic.proofs.printed import check_printed
from methodic.proofs.search import Search, search_of


class Proofs:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.search: Search = search_of(program)

    def of_formulas(self) -> list[Diagnostic]:
        """Printed forms and cases, in every row that has no slip."""
        if len(self.search.space.row) < len(self.program.rows):
            return []  # The rows could not be put in order, which is reported already.
        return [*check_printed(self.search), *check_cases(self.search)]
