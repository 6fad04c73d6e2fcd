"""Compiles an edition for a comparison, which errors in its examples and claims do not stop."""

from typing import NamedTuple

from methodic import driver
from methodic.diagnostics import Span
from methodic.diagnostics.wording import counted, listed
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.examples import EXAMPLE_CODES
from methodic.resolve.files import Files, Loader, beside
from methodic.syntax import tree
from methodic.tools.revisions import BadSpec

# With these errors, the formulas still compute.
_HARMLESS = (
    *EXAMPLE_CODES, "printed-differs", "printed-undecided", "claim-", "unknown-edition",
    "edition-loop",
)  # fmt: skip


class Edition(NamedTuple):
    calculator: Calculator
    unreadable: frozenset[str] = frozenset()
    """The examples that cannot be read, as after a row's removal."""
    notes: tuple[str, ...] = ()


def open_edition(name: str, path: str, files: Files) -> Edition:
    """`name` is what the user called it."""
    return edition_of(name, driver.check(path, files, thorough=False), files)


def edition_of(name: str, compilation: driver.Compilation, files: Files) -> Edition:
    errors = [d for d in compilation.diagnostics if d.severity == "error"]
    examples = _written_examples(compilation.path, files) if errors else []
    grave = [
        error
        for error in errors
        if not error.code.startswith(_HARMLESS) and not any(_holds(e, error.span) for e in examples)
    ]
    program = compilation.program
    if grave or program is None or not all(row.is_sound for row in program.rows):
        raise BadSpec(f"{name} has errors, so it cannot be compared.", grave or errors)
    if compilation.is_library:
        raise BadSpec(f"{name} is a library. Compare a methodology that uses it.", ())
    unread = frozenset(each.name.text for each in examples) - {e.name for e in program.examples}
    notes = [f"`methodic check` finds {counted(len(errors), 'error')} in {name}."] * bool(errors)
    if unread:
        notes.append(f"until that is repaired, {listed(sorted(unread))} cannot be read there.")
    return Edition(compilation.calculator or Calculator(program), unread, tuple(notes))


def _written_examples(path: str, files: Files) -> list[tree.Example]:
    loader = Loader(files)
    root = loader.load(path)
    trees = (file.tree for file in loader.loaded.values() if file)
    own = (file for file in trees if file.header.kind == "part" or (root and file is root.tree))
    return [line for file in own for line in file.statements if isinstance(line, tree.Example)]


def _holds(example: tree.Example, span: Span) -> bool:
    lines = (value.span for value in (*example.given, *example.held, *example.expected))
    lists = (beside(example.span.source, file.text) for file in example.files)
    path = span.source.path
    is_in_line = any(path == s.source.path and s.start <= span.start < s.end for s in lines)
    return is_in_line or path in lists
