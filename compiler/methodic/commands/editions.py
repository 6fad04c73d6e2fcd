"""Opens an edition that the command line names: a spec, or a git revision of one."""

import os.path
from dataclasses import dataclass

from methodic import driver
from methodic.commands.disk import Disk
from methodic.commands.git import Revision
from methodic.commands.locate import locate
from methodic.commands.terminal import Failure, report, say
from methodic.diagnostics.wording import counted
from methodic.resolve.files import SUFFIX, folder_root
from methodic.running.calculator import Calculator
from methodic.running.examples import EXAMPLE_CODES

# These say that the spec's account of itself is behind its formulas, which still compute.
_HARMLESS = (*EXAMPLE_CODES, "printed-", "claim-", "unknown-edition", "edition-loop")


@dataclass(frozen=True)
class Edition:
    name: str
    """As the user wrote it."""
    path: str
    files: Disk


def find_edition(name: str, beside: Edition | None = None) -> Edition:
    """`REVISION:PATH`, a spec, or a bare revision of the spec `beside`."""
    disk = Disk()
    revision, colon, path = name.partition(":")
    if colon and not os.path.exists(name) and not os.path.splitdrive(name)[0]:
        if not revision or not path:
            raise Failure(f"`{name}` is incomplete. Write it like `HEAD~1:specs/NAME{SUFFIX}`.", 2)
        files = Revision(revision)
        return Edition(name, _in_revision(name, path, files), files)
    try:
        return Edition(name, locate(name, disk), disk)
    except Failure as no_spec:
        if beside is None:
            raise
        try:
            files = Revision(name)
        except Failure:
            raise no_spec from None
    own = os.path.join(".", os.path.relpath(beside.path))
    return Edition(f"{name}:{beside.path}", _in_revision(f"{name}:{own}", own, files), files)


def open_edition(edition: Edition) -> Calculator:
    compilation = driver.check(edition.path, edition.files, thorough=False)
    errors = [d for d in compilation.diagnostics if d.severity == "error"]
    grave = [d for d in errors if not d.code.startswith(_HARMLESS)]
    if grave or compilation.program is None:
        report(grave)
        raise Failure(f"{edition.name} has errors, so it cannot be compared.")
    if compilation.is_library:
        raise Failure(f"{edition.name} is a library. Compare a methodology that uses it.")
    if errors:
        say(f"note: `methodic check` finds {counted(len(errors), 'error')} in {edition.name}.")
    return compilation.calculator or driver.calculator_of(compilation.program)


def _in_revision(name: str, path: str, files: Revision) -> str:
    """As in git, a path starts at the top of the repository unless it starts with a dot."""
    places = [path, os.path.join("specs", path)]
    if not path.startswith(("./", "../")):
        places.insert(0, os.path.relpath(os.path.join(files.top, path)))
    for place in filter(files.covers, places):
        if files.read(place) or files.read(place + SUFFIX) or folder_root(files, place):
            return locate(os.path.join(".", place), files)
    revision = name.partition(":")[0]
    raise Failure(f"the revision {revision} has no spec `{path}`.")
