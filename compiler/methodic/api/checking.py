"""Checks specs, and gives what is wrong with them as data."""

from methodic import driver
from methodic.api.errors import Diagnostic, as_data, public
from methodic.api.inputs import PathLike, path_text
from methodic.api.loading import finding_specs
from methodic.diagnostics import in_reading_order
from methodic.project.disk import Disk
from methodic.project.finding import gather


@public
def check(*paths: PathLike) -> list[Diagnostic]:
    """The errors and warnings of these specs or folders, or else of `./specs`."""
    disk = Disk()
    with finding_specs():
        roots, _ = gather(list(map(path_text, paths)), disk)
    found = (each for root in roots for each in driver.check(root, disk).diagnostics)
    return as_data(in_reading_order(found))
