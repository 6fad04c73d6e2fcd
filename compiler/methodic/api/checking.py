"""Checks specs, and gives what is wrong with them as data."""

from collections.abc import Iterable
from typing import Any

from methodic import driver
from methodic.api.errors import Diagnostic, as_data, public
from methodic.api.inputs import PathLike, path_text
from methodic.api.loading import finding_specs
from methodic.diagnostics import in_reading_order
from methodic.document.check_summary import summary_json, summary_lines
from methodic.document.text import aligned
from methodic.project.disk import Disk
from methodic.project.finding import gather


class CheckResult(list[Diagnostic]):
    """A list of the errors and warnings, with a summary of each methodology that can be run."""

    def __init__(self, compilations: Iterable[driver.Compilation]) -> None:
        specs = list(compilations)
        super().__init__(as_data(in_reading_order(d for each in specs for d in each.diagnostics)))
        self.errors = [each for each in self if each.severity == "error"]
        self._runnable = [each for each in specs if each.calculator and not each.is_library]

    def summary(self, coverage: bool = False) -> str:
        """The examples and claims of each. `coverage` lists all that no example exercises."""
        shown = (each for each in self._runnable if coverage or not each.has_errors)
        return aligned([line for each in shown for line in summary_lines(each, coverage)])

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with `--format json`."""
        found = [{k: v for k, v in vars(each).items() if k != "_text"} for each in self]
        return {"diagnostics": found, "methodologies": list(map(summary_json, self._runnable))}

    def __repr__(self) -> str:
        return "\n\n".join([*map(str, self), self.summary()]).rstrip() or "Nothing is wrong."


@public
def check(*paths: PathLike) -> CheckResult:
    """Run every check and every example of these specs or folders, or else of `./specs`."""
    disk = Disk()
    with finding_specs():
        roots, _ = gather(list(map(path_text, paths)), disk)
    return CheckResult(driver.check(root, disk) for root in roots)
