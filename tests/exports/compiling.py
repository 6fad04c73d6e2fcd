"""Compiles specs without their proofs, which no export needs."""

from types import SimpleNamespace

from methodic import driver
from methodic.diagnostics.render import render
from methodic.targets.xlsx.render import workbook
from python_target.loading import Generated
from specimen import SPECS, Memory, with_header


def compiled(text, files=None):
    return _calculator("spec.method", {"spec.method": with_header(text), **(files or {})})


def shipped(path):
    return _calculator(str(SPECS / path), {})


def with_stale_values(calculator, case, stored):
    """A workbook whose inputs are one case's, and whose stored results are another's."""
    misled = SimpleNamespace(program=calculator.program, fill=lambda _: calculator.fill(stored))
    return workbook(misled, case)


def _calculator(path, files):
    compilation = driver.analyse(path, Memory(files))
    assert not compilation.has_errors, "\n".join(map(render, compilation.diagnostics))
    return Generated(compilation.program)
