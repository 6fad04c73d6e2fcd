"""Compiles a spec into a `Model`, or takes it from the cache."""

import os
import re
import textwrap
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from methodic.api.errors import SpecError, SpecWarning, as_data, public, warn
from methodic.api.inputs import PathLike, path_text
from methodic.api.model import Model
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import counted
from methodic.evaluate.calculator import Calculator
from methodic.lower.program import Program
from methodic.project.buffers import Buffers
from methodic.project.cache import cached
from methodic.project.disk import Disk


class _Compiled(NamedTuple):
    program: Program
    failing: int
    """How many of its examples fail."""
    sources: list[str]
    files: dict[str, bytes]
    """What its own files held, for a report to attach."""


@public
def load(spec: PathLike) -> Model:
    """The spec at a path, or of a name in `./specs` or in methodic, as its files are now."""
    name = path_text(spec)
    if "\n" in name:
        raise SpecError("`load` takes a path or a name. For a spec's text, use `loads`.")

    def compiled(disk: Disk) -> _Compiled:
        # The parser is slow to import, and a cached spec does not need it.
        from methodic.project.finding import locate

        with finding_specs():
            path = locate(name, disk)
        return _compile(path, disk)

    return _model(cached(("load", name), compiled), f" See `methodic check {name}`.")


@public
def loads(text: str, folder: PathLike = ".") -> Model:
    """The spec with this text. The files that it names are looked for in `folder`."""
    if not isinstance(text, str) or re.fullmatch(r"\S+\.method", text):
        raise SpecError("`loads` takes a spec's text. For a file, use `load`.")
    path = os.path.normpath(os.path.join(path_text(folder), "<text>"))
    content = textwrap.dedent(text).encode(errors="replace")
    return _model(_compile(path, Buffers({path: content})), "")


@contextmanager
def finding_specs() -> Iterator[None]:
    """A spec that cannot be found is a `SpecError`."""
    try:
        yield
    except Failure as failure:
        raise SpecError(str(failure)) from None


def _compile(path: str, disk: Disk) -> _Compiled:
    from methodic import driver
    from methodic.resolve.fingerprint import Recording

    compilation = driver.check(path, files := Recording(disk), thorough=False)
    if compilation.calculator is None:
        found = as_data(compilation.diagnostics)
        raise SpecError(f"{path} has errors, so nothing was computed.", found)
    if compilation.is_library:
        raise SpecError(f"{path} is a library. It has no rows to compute.")
    failing = sum(bool(outcome.diagnostics) for outcome in compilation.outcomes)
    return _Compiled(compilation.calculator.program, failing, disk.files_read, files.contents)


def _model(compiled: _Compiled, advice: str) -> Model:
    model = Model(Calculator(compiled.program), compiled.sources, compiled.files, compiled.failing)
    for diagnostic in model.warnings:
        warn(SpecWarning(str(diagnostic), diagnostic))
    if compiled.failing:
        warn(SpecWarning(f"this spec fails {counted(compiled.failing, 'example')}.{advice}"))
    return model
