"""Lays a program out as a module, or as a package with a module for each part."""

import re
from collections.abc import Iterable, Iterator
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import NamedTuple

from methodic.lower.program import Program
from methodic.model.rows import Choice, Part, Row
from methodic.model.steps import Step
from methodic.targets.python import declarations, literals
from methodic.targets.python.imports import import_lines, natural
from methodic.targets.python.many import Arrays
from methodic.targets.python.names import Names, snake_case
from methodic.targets.python.overflow import watched_rows
from methodic.targets.python.statements import Statements, step_title
from methodic.targets.python.tidying import tidied
from methodic.targets.python.waivers import formulas_of, waiver_lines
from methodic.targets.python.wrapping import wrapped
from methodic.targets.templates import template


class Function(NamedTuple):
    """A step, as a function of its part's module."""

    part: str
    name: str
    title: str
    parts_used: list[str]
    lines: list[str]
    entry: list[str]
    """Its lines in the package's list of steps."""
    needed: tuple[list[str], list[str]] | None = None
    """For an optional step, the parts that its condition uses and the lines that test it."""


def render(program: Program) -> dict[str, str]:
    """The methodology's files, by their paths in the package `methodic_models`."""
    return render_without_arrays(program) | render_arrays(program)


def render_without_arrays(program: Program) -> dict[str, str]:
    """All that is imported until `calculate_many` is called."""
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
        "facts": [line for row in program.in_order for line in declarations.fact_lines(row, names)],
        "tables": declarations.table_lines(program, names),
        "held": bool(program.held),
        "renamed": [
            f"{old}={literals.string(names.fields[row.key])}"
            for row in program.inputs
            for old in names.former(row)
        ],
        "has_options": any(isinstance(row.kind, Choice) for row in program.inputs),
    }
    return (_package if names.is_package else _module)(program, names, shared)


def render_arrays(program: Program) -> dict[str, str]:
    names = Names(program)
    folder = f"{names.module}/" if names.is_package else ""
    return {f"{folder}{names.many_module}.py": _many(program, names, _named(names))}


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
    steps = [
        (program.sections[step.section].title, Statements(program, names, step, indent=8).lines())
        for step in program.steps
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
    functions = [_function(step, program, names, taken) for step in program.steps]
    entries = [line for function in functions for line in function.entry]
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
    code += [line for function in functions if function.needed for line in function.needed[1]]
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


def _many(program: Program, names: Names, shared: dict[str, object]) -> str:
    arrays = Arrays(program, names)
    code = [line for step in program.steps for line in arrays.step_lines(step)]
    if program.held:
        code += wrapped("holdable=", literals.strings(program.held), ",", indent=4)
    home = "_sheet" if names.is_package else names.module
    imports = import_lines(f".{home}", [names.free("SHEET"), *_columns_in(code, program, names)])
    return _filled(
        "many",
        **shared,
        arrays=arrays,
        code=code,
        waivers=_waivers(program, program.rows, names.fields.values(), is_typed=False),
        imports=imports,
        uses_math=_mentions(code, "math"),
        uses_numpy=_mentions(code, "np"),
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


def _function(step: Step, program: Program, names: Names, taken: dict[str, set[str]]) -> Function:
    section = program.sections[step.section]
    part = next(part for part in program.parts if part.name == section.part)
    title = step_title(program, step)
    name = snake_case(title, taken[part.name])
    statements = Statements(program, names, step, indent=4)
    lines = statements.lines()
    rows = literals.strings(key for key, rule in step.actions if rule is None)
    entry = [f"{names.parts[part.name]}.{name}", rows]
    function = Function(part.name, name, title, sorted(statements.parts_used), lines, [])
    if step.is_optional and section.needed:
        deciding = Statements(program, names, step, indent=4)
        test = deciding.deciding_lines(section.needed)
        function = function._replace(needed=(sorted(deciding.parts_used), test))
        entry += [literals.string(title), f"{names.parts[part.name]}.{name}_is_needed"]
    call = f"{names.free('rules')}.Step({', '.join(entry)})"
    return function._replace(entry=wrapped("", call, ",", indent=4))


def _bare(line: str) -> str:
    """A line of code without its strings and its comment."""
    return re.sub(r'"(?:[^"\\]|\\.)*"|#.*', "", line)


def _mentions(code: list[str], module: str) -> bool:
    use = re.compile(rf"(?<![\w.]){module}\.")
    return any(module in line and use.search(_bare(line)) for line in code)
