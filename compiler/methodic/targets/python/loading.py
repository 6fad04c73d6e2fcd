"""Imports generated modules from memory, as if they stood in a package of their own."""

import importlib
import sys
from collections.abc import Callable, Mapping, Sequence
from importlib.machinery import ModuleSpec
from itertools import count
from types import CodeType, ModuleType

_RUNTIME = "methodic.runtime"
_PREFIX = "_methodic_models_"
_numbers = count()


def compiled(sources: Mapping[str, str]) -> dict[str, CodeType]:
    return {path: compile(text, path, "exec", dont_inherit=True) for path, text in sources.items()}


def mount(code: Mapping[str, CodeType], more: Callable[[], Mapping[str, str]]) -> str:
    """Make the files importable, and give the name of the package that holds them.

    `more` gives the sources of further files, and is called only when one of those is imported.
    """
    if _FINDER not in sys.meta_path:
        sys.meta_path.insert(0, _FINDER)
    package = f"{_PREFIX}{next(_numbers)}"
    _FINDER.packages[package], _FINDER.more[package] = dict(code), more
    return package


def unmount(package: str) -> None:
    _FINDER.more.pop(package, None)
    for path in ["", "_runtime", "_runtime.many", *_FINDER.packages.pop(package, ())]:
        name = path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
        sys.modules.pop(f"{package}.{name}".rstrip("."), None)


class _Finder:
    def __init__(self) -> None:
        self.packages: dict[str, dict[str, CodeType]] = {}
        self.more: dict[str, Callable[[], Mapping[str, str]]] = {}

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, inner = name.partition(".")
        if package not in self.packages:
            return None
        code, stem = self.packages[package], inner.replace(".", "/")
        is_package = not inner or inner == "_runtime" or f"{stem}/__init__.py" in code
        if not (is_package or inner.startswith("_runtime.") or f"{stem}.py" in code):
            code |= compiled(self.more.pop(package, dict)())
        own = code.get(f"{stem}/__init__.py" if is_package else f"{stem}.py")
        if not (own or is_package or inner.startswith("_runtime.")):
            return None
        return ModuleSpec(name, self, loader_state=own, is_package=is_package)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        inner = module.__name__.partition(".")[2]
        if inner.startswith("_runtime"):
            # The compiler's own copy, so that one `Refusal` serves every loaded module.
            real = _RUNTIME + inner.removeprefix("_runtime")
            sys.modules[module.__name__] = importlib.import_module(real)
        elif module.__spec__ and module.__spec__.loader_state:
            exec(module.__spec__.loader_state, module.__dict__)


_FINDER = _Finder()
