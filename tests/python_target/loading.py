"""Imports a program's generated module from memory, and holds the interpreter to it."""

import importlib
import sys
from functools import cached_property
from importlib.machinery import ModuleSpec
from itertools import count
from operator import attrgetter

from methodic.evaluate.calculator import Calculator, Filled, Refusal
from methodic.targets.python.names import Names
from methodic.targets.python.render import render

_SOURCES = {}
_NUMBERS = count()


class _Finder:
    def find_spec(self, name, path, target=None):
        package, _, inner = name.partition(".")
        if package not in _SOURCES:
            return None
        stem, sources = inner.replace(".", "/"), _SOURCES[package]
        is_package = inner in ("", "_runtime") or f"{stem}/__init__.py" in sources
        text = sources.get(f"{stem}/__init__.py" if is_package else f"{stem}.py")
        if text is None and not is_package and not inner.startswith("_runtime"):
            return None
        return ModuleSpec(name, self, loader_state=text, is_package=is_package)

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        name, inner = module.__name__, module.__name__.partition(".")[2]
        if inner.startswith("_runtime"):
            # The compiler's own copy, so that one `Refusal` serves every loaded module.
            sys.modules[name] = importlib.import_module(f"methodic.{inner[1:]}")
        elif module.__spec__.loader_state:
            exec(compile(module.__spec__.loader_state, name, "exec"), module.__dict__)


sys.meta_path.insert(0, _Finder())


class Generated(Calculator):
    """A calculator whose every case is computed by the generated module too, and must agree."""

    @cached_property
    def names(self):
        return Names(self.program)

    @cached_property
    def module(self):
        _SOURCES[package := f"_generated_{next(_NUMBERS)}"] = render(self.program)
        return importlib.import_module(f"{package}.{self.names.module}")

    def fill(self, settings):
        if refusal := self.lacking(settings):
            raise refusal
        found, wanted = _outcome(self._by_module, settings), _outcome(super().fill, settings)
        assert found == wanted, settings
        if isinstance(found, tuple):
            raise Refusal(*found)
        return found

    def fill_many(self, settings, only=None):
        if refusal := self.lacking(settings):
            raise refusal
        return self.module.calculate_many(**self._arguments(settings), only=only)

    def _by_module(self, settings):
        result = self.module.calculate(**self._arguments(settings))
        values = {key: attrgetter(self.names.path(key))(result) for key in self.program.row}
        return Filled(values, result.warnings)

    def _arguments(self, settings):
        rows = self.program.row
        given = {self.names.fields[k]: value for k, value in settings.items() if rows[k].is_input}
        held = {key: value for key, value in settings.items() if not rows[key].is_input}
        return given | ({"hold_rows": held} if held else {})


def _outcome(compute, settings):
    try:
        return compute(settings)
    except Refusal as refusal:
        return refusal.args
