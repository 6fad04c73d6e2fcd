"""Computes cases with a program's generated module, in terms of its rows' keys."""

from __future__ import annotations

import importlib
import weakref
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from operator import attrgetter
from types import CodeType, ModuleType

from methodic.diagnostics.wording import listed
from methodic.lower.program import Program
from methodic.model.examples import Example
from methodic.model.rows import Value
from methodic.runtime import Doubt, Refusal
from methodic.targets.python.loading import mount, unmount
from methodic.targets.python.names import Names

__all__ = ["Calculator", "Doubt", "Filled", "Refusal", "settings_of"]


@dataclass(frozen=True)
class Filled:
    """A computed case. An absent row's value is None."""

    values: dict[str, Value | None]
    warnings: tuple[Doubt, ...]


class Calculator:
    def __init__(self, program: Program, code: Mapping[str, CodeType]) -> None:
        self.program = program
        self.names = Names(program)
        self.code = code

    @cached_property
    def module(self) -> ModuleType:
        """Keep the calculator while you use this: it can import its own files only so long."""
        package = mount(self.code, partial(_array_sources, self.program))
        weakref.finalize(self, unmount, package)
        return importlib.import_module(f"{package}.{self.names.module}")

    def fill(self, settings: Mapping[str, Value]) -> Filled:
        """Compute a case from its inputs and any rows that it holds, or raise `Refusal`."""
        rows = self.program.row
        missing = [
            row for row in self.program.inputs if row.is_required and row.key not in settings
        ]
        if missing:
            titles = listed(
                f"{row.title} in {row.unit.words}" if row.unit.text else row.title
                for row in missing
            )
            raise Refusal(missing[0].key, f"no value is given for {titles}.")
        arguments: dict[str, object] = {
            self.names.fields[key]: value for key, value in settings.items() if rows[key].is_input
        }
        if held := {key: value for key, value in settings.items() if not rows[key].is_input}:
            arguments["hold_rows"] = held
        result = self.module.calculate(**arguments)
        return Filled({key: read(result) for key, read in self._readers.items()}, result.warnings)

    @cached_property
    def _readers(self) -> dict[str, attrgetter[Value | None]]:
        return {key: attrgetter(self.names.path(key)) for key in self.program.row}


def _array_sources(program: Program) -> dict[str, str]:
    # Most commands compute no arrays, and need not wait for these to be written.
    from methodic.targets.python.render import render_arrays

    return render_arrays(program)


def settings_of(example: Example) -> dict[str, Value]:
    return {entry.key: entry.value for entry in (*example.given, *example.held)}
