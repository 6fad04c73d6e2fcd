"""What someone who has just built a site should know before publishing it."""

from collections.abc import Iterator, Sequence
from pathlib import Path, PurePath

from methodic.diagnostics.wording import listed
from methodic.driver import Compilation
from methodic.project import manifest
from methodic.project.editing.publishing import SPEC
from methodic.project.outputs import DOCS, SETTINGS
from methodic.targets.pages.links import ASSETS, MODEL, folder_of
from methodic.targets.pages.settings import Settings

_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


def cautions(built: Sequence[Compilation], out: Path, changed: Sequence[Path]) -> Iterator[str]:
    by_name = {each.program.name: each for each in built if each.program}
    record = manifest.last_build(out).manifest
    has_new_script = out / DOCS / ASSETS / "calculator.js" in changed
    if older := [
        name
        for name in sorted(record.files if record else ())
        if name not in by_name
        and (has_new_script or not (out / DOCS / folder_of(name) / MODEL).exists())
    ]:
        yield (
            f"another version of methodic built the pages of {listed(older)}, and they may no "
            "longer compute. Build the whole folder of specs."
        )
    workbooks = {
        PurePath(path).name
        for name, own in by_name.items()
        if out / DOCS / folder_of(name) / SPEC in changed
        for path in own.contents
        if path.lower().endswith(_WORKBOOKS)
    }
    if workbooks and SPEC not in _settings(out).value("exclude_docs"):
        yield (
            f"for its editor, the site publishes every sheet of {listed(sorted(workbooks))}. If "
            f"any is private, take the table from a CSV file, or add `exclude_docs: {SPEC}` to "
            f"{SETTINGS}."
        )


def _settings(out: Path) -> Settings:
    return Settings((out / SETTINGS).read_text("utf-8", errors="replace"))
