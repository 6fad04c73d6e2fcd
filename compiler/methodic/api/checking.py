"""Checks specs, and gives what is wrong with them as data."""

from copy import deepcopy
from typing import Any

from methodic.api.errors import Diagnostic, as_data, public
from methodic.api.inputs import PathLike, path_text
from methodic.api.loading import finding_specs
from methodic.diagnostics import in_reading_order
from methodic.document.text import aligned
from methodic.project.cache import cached
from methodic.project.disk import Disk


class CheckResult(list[Diagnostic]):
    """A list of the errors and warnings, with a summary of each methodology that can be run."""

    def __init__(self, found: list[Diagnostic], texts: list[str], summaries: list[Any]) -> None:
        super().__init__(found)
        self.errors = [each for each in self if each.severity == "error"]
        self._texts, self._summaries = texts, summaries

    def summary(self, coverage: bool = False) -> str:
        """The examples and claims of each. `coverage` lists all that no example exercises."""
        return self._texts[bool(coverage)]

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with `--format json`."""
        found = [{k: v for k, v in vars(each).items() if k != "_text"} for each in self]
        return {"diagnostics": found, "methodologies": deepcopy(self._summaries)}

    def __repr__(self) -> str:
        return "\n\n".join([*map(str, self), self.summary()]).rstrip() or "Nothing is wrong."


@public
def check(*paths: PathLike) -> CheckResult:
    """Run every check and every example of these specs or folders, or else of `./specs`."""
    words = list(map(path_text, paths))
    return cached(("check", words), lambda disk: _check(words, disk))


def _check(paths: list[str], disk: Disk) -> CheckResult:
    # The compiler is slow to import, and a cached result does not need it.
    from methodic import driver
    from methodic.document.check_summary import summary_json, summary_lines
    from methodic.project.finding import gather

    with finding_specs():
        roots, _ = gather(paths, disk)
    specs = [driver.check(root, disk) for root in roots]
    runnable = [each for each in specs if each.calculator and not each.is_library]
    short = [line for own in runnable if not own.has_errors for line in summary_lines(own, False)]
    full = [line for own in runnable for line in summary_lines(own, True)]
    found = as_data(in_reading_order(d for each in specs for d in each.diagnostics))
    return CheckResult(found, [aligned(short), aligned(full)], list(map(summary_json, runnable)))
