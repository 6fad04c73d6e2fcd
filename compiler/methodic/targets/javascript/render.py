"""Lays a program out as an ES module with its type declarations."""

from importlib.resources import files

from methodic.lower.program import Program
from methodic.targets.javascript import declarations, literals
from methodic.targets.javascript.statements import printed_order, worksheet_lines
from methodic.targets.templates import template
from methodic.targets.wrapping import wrapped

_RUNTIME = ("sheet.js", "declaring.js", "inputs.js", "faults.js", "arithmetic.js", "tables.js")


def render(program: Program) -> dict[str, str]:
    """The module and its declarations, by file name."""
    types = _filled(
        "types.d.mts",
        program,
        inputs=declarations.input_type_lines(program),
        values=declarations.value_type_lines(program),
    )
    runtime = files(__package__).joinpath("runtime")
    parts = dict.fromkeys(key.rpartition(".")[0] for key in program.row)
    module = _filled(
        "module.mjs",
        program,
        parts={f"${part}": literals.string(f"{part}." * bool(part)) for part in parts},
        worksheet=worksheet_lines(program),
        tables=declarations.table_lines(program),
        order=wrapped(
            "const rows = ",
            f"declared(worksheet, {literals.strings(printed_order(program))})",
            ";",
            tab=2,
        ),
        runtime=[runtime.joinpath(name).read_text("utf-8") for name in _RUNTIME],
    )
    return {f"{program.name}.mjs": module, f"{program.name}.d.mts": types}


def _filled(file: str, program: Program, **values: object) -> str:
    page = template(__package__, f"{file}.jinja")
    return page.render(program=program, comment=literals.comment, **values)
