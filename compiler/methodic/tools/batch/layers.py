"""Joins what several mappings say of one table. Of two that give an input, the later holds."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from methodic.evaluate.settings import read_settings
from methodic.lower.program import Program
from methodic.model.rows import Value
from methodic.tables import BadTable
from methodic.tools.batch.input_tables import table_row, with_line_mappings
from methodic.tools.batch.mapping import TableMapping
from methodic.tools.batch.matching import ColumnMatcher


def layered_matcher(
    program: Program,
    layers: Sequence[TableMapping],
    example: str | None,
    note: Callable[[str], object],
) -> ColumnMatcher:
    """Every layer outranks the example."""
    # A condition with the same reason as an earlier one replaces it.
    conditions = {(c.kind, c.reason or c.text): c for own in layers for c in own.conditions}
    mapping = TableMapping(
        tuple(column for own in layers for column in own.columns),
        tuple(value for own in layers for value in own.values),
        blanks=next((own.blanks for own in reversed(layers) if own.blanks), None),
        decimal=next((own.decimal for own in reversed(layers) if own.decimal), None),
        key=next((own.key for own in reversed(layers) if own.key), None),
        conditions=tuple(own for own in conditions.values() if own.text != "no" or not own.reason),
        assumptions=tuple(dict.fromkeys(text for own in layers for text in own.assumptions)),
    )
    base = read_settings(program, example, ()).values
    matcher = with_line_mappings(ColumnMatcher(program, mapping, base, {}))
    fixed: dict[str, Value] = {}
    formulas: dict[str, str] = {}
    files: dict[str, Path] = {}
    for layer in layers:
        settings = read_settings(program, None, layer.settings)
        for line in settings.notes:
            note(line)
        named = {table_row(matcher, word).key: file for word, file in layer.tables}
        if len(named) < len(layer.tables):
            raise BadTable("--table names one input table twice. Put its lines in one file.")
        columns = (own for own in layer.columns if own.row and own in matcher.mapping.columns)
        mapped = {matcher.input(own.row).key for own in columns}
        derived = {matcher.input(word).key: text for word, text in layer.formulas}
        if layer.is_typed and (both := sorted(mapped & set(settings.values))):
            raise BadTable(f"{program.row[both[0]].title} is given by both --map and --set.")
        if both := sorted(set(derived) & {*mapped, *settings.values}):
            raise BadTable(
                f"{program.row[both[0]].title} has a formula and also a column or value."
            )
        given = {*mapped, *derived, *settings.values}
        fixed = {k: value for k, value in fixed.items() if k not in given} | settings.values
        formulas = {k: text for k, text in formulas.items() if k not in given} | derived
        files |= named
        for own in (own for own in layer.values if own in matcher.mapping.values):
            if (row := matcher.input(own.row)).key in formulas:
                trouble = f"{row.title} is given by a formula, so `{own.cell}` is not looked up."
                raise BadTable(trouble, "Change the formula, or give the input a column.")
    for row in (program.row[key] for key in formulas if program.row[key].is_list):
        raise BadTable(f"{row.title} is a table, so no formula can give it.")
    mapping = replace(matcher.mapping, tables=(*files.items(),), formulas=(*formulas.items(),))
    return replace(matcher, mapping=mapping, fixed=fixed)
