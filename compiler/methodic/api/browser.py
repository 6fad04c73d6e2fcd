"""Adds to a site what its editor needs to run the compiler in a browser."""

from collections.abc import Callable
from pathlib import Path

from methodic.api.errors import public, warn
from methodic.api.inputs import PathLike, path_text
from methodic.project.browser_runtime.installing import install


@public
def add_runtime(out: PathLike = ".", progress: Callable[[str], None] | None = None) -> Path:
    """Fetch the editor's runtime into the site of the project `out`, and give its folder.

    `progress` is called with a line for each package that is fetched or compiled.
    """
    folder, why_slow = install(Path(path_text(out)), progress or (lambda _: None))
    if why_slow:
        effect = "The editor works, but takes longer to start."
        warn(RuntimeWarning(f"the runtime has no bytecode, because {why_slow}. {effect}"))
    return folder
