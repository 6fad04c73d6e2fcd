"""Lays a program out as a module, or as a package with a module for each part."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import NamedTuple

from methodic.lower.program import Program
from methodic.lower.statements import Block, Group, rows_of
from methodic.model.rows import Choice, Part, Row
from methodic.targets.python import declarations, literals, many
from methodic.targets.python.imports import import_lines, natural
from methodic.targets.python.names import Names, snake_case
from methodic.targets.python.overflow import watched_rows
from methodic.targets.python.statements import Statements
from methodic.targets.python.tidying import tidied
from methodic.targets.python.waivers import formulas_of, waiver_lines
from methodic.targets.templates import template
from methodic.targets.wrapping import wrapped


class Function(NamedTuple):
    """A block, or the test of a group, as a function of its part's module."""

    part: str
    name: str
    title: str
    """Empty for a test."""
    parts_used: list[str]
    lines: list[str]


def render(program: Program) -> dict[str, str]:
    """The methodology's files, by their paths in the package `methodic_models`."""
    names = Names(program)
    shared = _named(names) | {
        "arguments": [
            line for r in program.inputs for line in declarations.argument_lines(r, names)
        ],
        "many_arguments": [
            line
            for row in program.inputs
            for line in declarations.argument_lines(row, names, is_many=True)
        ],
        "facts": [declarations.fact_line(row, names) for row in program.in_order],
        "tables": declarations.table_lines(program, names),
        "held": bool(program.held),
        "renamed": [
            f"{old}={literals.string(names.fields[row.key])}"
            for row in program.inputs
            for old in names.former(row)
        ],
        "has_options": any(isinstance(row.kind, Choice) for row in program.inputs),
    }
    folder = f"{names.module}/" if names.is_package else ""
    many_file = {f"{folder}{names.many_module}.py": _many(program, names)}
    return (_package if names.is_package else _module)(program, names, shared) | many_file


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


def _named(names: Names) -> dict[str, object]:
    own = {"rules": names.free("rules"), "sheet": names.free("SHEET")}
    return {"program": names.program, "names": names, **own}


def _filled(name: str, **values: object) -> str:
    filters = {"docstring": literals.docstring, "comment": literals.comment}
    return template(__package__, f"{name}.py.jinja").render(**values, **filters)


def _module(program: Program, names: Names, shared: dict[str, object]) -> dict[str, str]:
    statements = Statements(program, names, indent=8)
    steps = [
        (block.title * (block.title != program.root.title), statements.block(block))
        for block in program.body
        if isinstance(block, Block)
    ]
    code = [line for _, lines in steps for line in lines]
    text = _filled(
        "module",
        **shared,
        fields=[declarations.field_of(row, program, names) for row in program.rows],
        validation=[
            line
            for row in program.in_order
            if row.is_input
            for line in declarations.validation_lines(row, names)
        ],
        steps=steps,
        holding=_holding("hold_rows", "hold_rows", names),
        watched=wrapped("watched=", literals.strings(watched_rows(program)), ",", indent=4),
        waivers=_waivers(program, program.rows, names.fields.values()),
        uses_math=_mentions(code, names.free("math")),
        uses_builtins=_mentions(code, "_builtins"),
    )
    return {f"{names.module}.py": text}


def _package(program: Program, names: Names, shared: dict[str, object]) -> dict[str, str]:
    taken: dict[str, set[str]] = {part.name: set() for part in program.parts}
    steps = [_functions(step, program, names, taken[step.part]) for step in program.body]
    functions = [function for own, _ in steps for function in own]
    entries = [line for _, entry in steps for line in entry]
    root, *others = names.parts.values()
    imports = import_lines(".", [root, *others])
    taken_from = {module: f"Rows as _{module}_rows" for module in others} | {
        "_sheet": names.free("SHEET")
    }
    for module in sorted(taken_from, key=natural):
        imports += import_lines(f".{module}", [taken_from[module]])
    waivers = waiver_lines((), (row.name for row in program.inputs))
    texts = {
        "__init__.py": _filled(
            "package",
            **shared,
            entries=entries,
            holding=_holding("held", 'arguments["hold_rows"]', names),
            parts=wrapped("parts = ", literals.strings([root, *others]), indent=4),
            imports=imports,
            waivers=waivers,
        ),
        "_sheet.py": _filled("sheet", **shared),
    }
    for part in program.parts:
        own = [function for function in functions if function.part == part.name]
        texts[f"{names.parts[part.name]}.py"] = _part(part, own, program, names)
    return {f"{names.module}/{name}": text for name, text in texts.items()}


def _part(part: Part, functions: list[Function], program: Program, names: Names) -> str:
    code = [line for function in functions for line in function.lines]
    rows = [row for row in program.rows if row.part == part.name]
    return _filled(
        "part",
        part=part,
        names=names,
        rules=names.free("rules"),
        fields=[declarations.field_of(row, program, names) for row in rows],
        functions=functions,
        waivers=_waivers(program, rows, (row.name for row in rows), is_typed=False),
        imports=import_lines("._sheet", _columns_in(code, program, names)),
        uses_math=_mentions(code, names.free("math")),
        uses_builtins=_mentions(code, "_builtins"),
    )


def _many(program: Program, names: Names) -> str:
    code = many.method_lines(program, names)
    home = "_sheet" if names.is_package else names.module
    return _filled(
        "many",
        **_named(names),
        fields={part.name: many.field_lines(program, names, part.name) for part in program.parts},
        code=code,
        waivers=waiver_lines((), names.fields.values()),
        imports=import_lines(f".{home}", [names.free("SHEET"), *_columns_in(code, program, names)]),
    )


def _holding(variable: str, given: str, names: Names) -> list[str]:
    keys = names.program.held
    call = f"{names.free('SHEET')}.held({given}, {literals.strings(keys)})"
    return wrapped(f"{variable} = ", call, indent=4) if keys else []


def _waivers(
    program: Program, rows: Iterable[Row], variables: Iterable[str], *, is_typed: bool = True
) -> list[str]:
    formulas = formulas_of(rows, (section.needed for section in program.sections))
    return waiver_lines((tidied(one, program) for one in formulas), variables, is_typed=is_typed)


def _columns_in(code: list[str], program: Program, names: Names) -> list[str]:
    columns = [names.column(t.name, c.name) for t in program.tables for c in t.columns]
    words = set(re.findall(r"(?<![\w.])\w+", "\n".join(map(_bare, code)))) if columns else set()
    return [column for column in columns if column in words]


def _functions(
    step: Block | Group, program: Program, names: Names, taken: set[str]
) -> tuple[list[Function], list[str]]:
    """A step's functions, and its lines in the package's list of steps."""

    def function(name: str, title: str, write: Callable[[Statements], list[str]]) -> Function:
        lines = write(statements := Statements(program, names, indent=4))
        return Function(step.part, name, title, sorted(statements.parts_used), lines)

    blocks = step.blocks if isinstance(step, Group) else (step,)
    own = [
        function(
            snake_case(block.title, taken), block.title, partial(Statements.block, block=block)
        )
        for block in blocks
    ]
    module = names.parts[step.part]
    entry = [*(f"{module}.{each.name}" for each in own), f"rows={len(rows_of(step.statements))}"]
    if isinstance(step, Group):
        name = snake_case(step.title, taken, "is_needed")
        own.insert(0, function(name, "", partial(Statements.is_needed, group=step)))
        entry += [f"title={literals.string(step.title)}", f"needed={module}.{name}"]
    return own, wrapped("", f"{names.free('rules')}.Step({', '.join(entry)})", ",", indent=4)


def _bare(line: str) -> str:
    """A line of code without its strings and its comment."""
    return re.sub(r'"(?:[^"\\]|\\.)*"|#.*', "", line)


def _mentions(code: list[str], module: str) -> bool:
    use = re.compile(rf"(?<![\w.]){module}\.")
    return any(module in line and use.search(_bare(line)) for line in code)
