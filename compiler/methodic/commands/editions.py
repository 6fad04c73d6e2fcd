"""Opens an edition that the command line names: a spec, or a git revision of one."""

import os.path
from dataclasses import dataclass

from methodic import driver
from methodic.commands.terminal import Failure, report, say
from methodic.diagnostics import Span
from methodic.diagnostics.wording import counted, listed
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.examples import EXAMPLE_CODES
from methodic.project.disk import Disk
from methodic.project.finding import locate
from methodic.project.git import Revision
from methodic.resolve.files import SUFFIX, Loader, beside, folder_root
from methodic.syntax import tree
from methodic.windows import from_here

# These say that the spec's account of itself is behind its formulas, which still compute.
_HARMLESS = (
    *EXAMPLE_CODES,
    "printed-differs",
    "printed-undecided",
    "claim-",
    "unknown-edition",
    "edition-loop",
)


@dataclass(frozen=True)
class Edition:
    name: str
    """As the user wrote it."""
    path: str
    files: Disk


def find_edition(name: str, other: Edition | None = None) -> Edition:
    """`REVISION:PATH`, a spec, or a bare revision of the `other` edition's."""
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
        if other is None:
            raise
        try:
            files = Revision(name)
        except Failure:
            raise no_spec from None
    own = os.path.join(".", from_here(other.path))
    return Edition(f"{name}:{other.path}", _in_revision(f"{name}:{own}", own, files), files)


def open_edition(edition: Edition) -> tuple[Calculator, set[str]]:
    """Its calculator, and the examples that cannot be read, as after a row's removal."""
    compilation = driver.check(edition.path, edition.files, thorough=False)
    errors = [d for d in compilation.diagnostics if d.severity == "error"]
    examples = _written_examples(edition)
    grave = [
        error
        for error in errors
        if not error.code.startswith(_HARMLESS) and not any(_holds(e, error.span) for e in examples)
    ]
    program = compilation.program
    if grave or program is None or not all(row.is_sound for row in program.rows):
        report(grave or errors)
        raise Failure(f"{edition.name} has errors, so it cannot be compared.")
    if compilation.is_library:
        raise Failure(f"{edition.name} is a library. Compare a methodology that uses it.")
    unread = {example.name.text for example in examples} - {e.name for e in program.examples}
    if errors:
        say(f"note: `methodic check` finds {counted(len(errors), 'error')} in {edition.name}.")
    if unread:
        say(f"note: until that is repaired, {listed(sorted(unread))} cannot be read there.")
    return compilation.calculator or Calculator(program), unread


def _written_examples(edition: Edition) -> list[tree.Example]:
    loader = Loader(edition.files)
    root = loader.load(edition.path)
    files = (file.tree for file in loader.loaded.values() if file)
    own = (file for file in files if file.header.kind == "part" or (root and file is root.tree))
    return [line for file in own for line in file.statements if isinstance(line, tree.Example)]


def _holds(example: tree.Example, span: Span) -> bool:
    lines = (value.span for value in (*example.given, *example.held, *example.expected))
    lists = (beside(example.span.source, file.text) for file in example.files)
    path = span.source.path
    is_in_line = any(path == s.source.path and s.start <= span.start < s.end for s in lines)
    return is_in_line or path in lists


def _in_revision(name: str, path: str, files: Revision) -> str:
    """As in git, a path starts at the top of the repository unless it starts with a dot."""
    places = [path, os.path.join("specs", path)]
    if not path.startswith(("./", "../")):
        places.insert(0, from_here(os.path.join(files.top, path)))
    for place in filter(files.covers, places):
        if files.read(place) or files.read(place + SUFFIX) or folder_root(files, place):
            return locate(os.path.join(".", place), files)
    revision = name.partition(":")[0]
    raise Failure(f"the revision {revision} has no spec `{path}`.")
