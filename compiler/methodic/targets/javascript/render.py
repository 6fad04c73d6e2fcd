"""Lays a program out as an ES module with its type declarations."""

from methodic.lower.program import Program
from methodic.targets.javascript import declarations, literals
from methodic.targets.javascript.linking import runtime_of
from methodic.targets.javascript.statements import printed_order, worksheet_lines
from methodic.targets.templates import template
from methodic.targets.wrapping import wrapped


def render(program: Program) -> dict[str, str]:
    """The module and its declarations, by file name."""
    types = _filled(
        "types.d.mts",
        program,
        inputs=declarations.input_type_lines(program),
        values=declarations.value_type_lines(program),
        lists=[literals.string(row.key) for row in program.rows if row.kind_name == "list"],
        tables=[literals.string(row.key) for row in program.rows if row.kind_name == "table"],
    )
    parts = dict.fromkeys(key.rpartition(".")[0] for key in program.row)
    module = _filled(
        "module.mjs",
        program,
        parts={f"${literals.identifier(p)}": literals.string(f"{p}." * bool(p)) for p in parts},
        worksheet=worksheet_lines(program),
        tables=declarations.table_lines(program),
        order=wrapped(
            "const rows = ",
            f"declared(worksheet, {literals.strings(printed_order(program))})",
            ";",
            tab=2,
        ),
        runtime=runtime_of(program),
    )
    return {f"{program.name}.mjs": module, f"{program.name}.d.mts": types}


def _filled(file: str, program: Program, **values: object) -> str:
    page = template(__package__, f"{file}.jinja")
    return page.render(program=program, comment=literals.comment, string=literals.string, **values)
