"""Cases of the shipped specs, each of which is compiled once."""

from functools import cache

import pytest

from methodic import driver
from methodic.evaluate.calculator import settings_of
from methodic.evaluate.settings import find_example, find_input, find_row
from specimen import SPECS, Memory


class Case:
    """A computed case, whose rows are read by name or designation."""

    def __init__(self, calculator, example, inputs):
        self.program = calculator.program
        given = {find_input(self.program, word).key: value for word, value in inputs.items()}
        start = settings_of(find_example(self.program, example)) if example else {}
        self.filled = calculator.fill(start | given)

    def __getitem__(self, word):
        return self.filled.values[find_row(self.program, word).key]

    def warnings_of(self, word):
        key = find_row(self.program, word).key
        return [warning.message for warning in self.filled.warnings if warning.row == key]

    def warns(self, words):
        return any(words in warning.message for warning in self.filled.warnings)


@cache
def _compiled(name):
    compilation = driver.check(str(SPECS / f"{name}.method"), Memory({}), thorough=False)
    assert not compilation.has_errors
    return compilation


@pytest.fixture(scope="session")
def shipped():
    return _compiled


@pytest.fixture(scope="module")
def case(request):
    """Computes the spec that the test module names in `SPEC`, starting from an example."""
    calculator = _compiled(request.module.SPEC).calculator
    return lambda example=None, **inputs: Case(calculator, example, inputs)
