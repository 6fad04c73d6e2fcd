"""Lays a program out as a module, or as a package with a module for each of several parts."""

from collections.abc import Iterable, Iterator
from importlib.resources import files
from importlib.resources.abc import Traversable

from methodic.evaluate.packing import is_packable
from methodic.lower.program import Program
from methodic.targets.python import declarations, literals
from methodic.targets.python.names import Names
from methodic.targets.python.sections import Sections
from methodic.targets.templates import template


def render(program: Program) -> dict[str, str]:
    """The methodology's files, by their paths in the package `methodic_models`."""
    names = Names(program)
    sections = Sections(program, names)

    def filled(name: str, part: str = program.root.name) -> str:
        rows = [row for row in program.rows if row.part == part]
        functions = sections.functions_of(part)
        return _filled(
            name,
            program=program,
            names=names,
            part=next(own for own in program.parts if own.name == part),
            fields=[declarations.field_of(row, program, names) for row in rows],
            functions=functions,
            uses={name for function in functions for name in function.uses},
            steps=sections.steps,
            declarations=declarations,
            is_packable=is_packable,
        )

    if not names.is_package:
        return {f"{names.module}.py": filled("module"), f"{names.many_module}.py": filled("many")}
    texts = {"__init__": filled("module"), "_sheet": filled("sheet"), "_many": filled("many")}
    texts |= {names.variables[part.name]: filled("part", part.name) for part in program.parts}
    return {f"{names.module}/{name}.py": text for name, text in texts.items()}


def shared_files(modules: Iterable[str]) -> dict[str, str]:
    """What the package `methodic_models` holds besides its methodologies."""
    copied = dict(_sources(files("methodic.runtime"), "_runtime/"))
    return copied | {"__init__.py": _filled("models", modules=sorted(modules)), "py.typed": ""}


def _sources(folder: Traversable, above: str) -> Iterator[tuple[str, str]]:
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        if entry.is_dir():
            yield from _sources(entry, f"{above}{entry.name}/")
        elif entry.name.endswith(".py"):
            yield above + entry.name, entry.read_text("utf-8")


def _filled(name: str, **values: object) -> str:
    return template(__package__, f"{name}.py.jinja").render(**values, docstring=literals.docstring)
