"""The specs beside this file use lists, grids, checks and systems, with values worked by hand."""

import pytest

from constructs.corpus import SPECS, program_of
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.examples import run_example
from python_target.loading import Generated


@pytest.mark.parametrize("name", SPECS)
def test_the_interpreter_reproduces_each_example(name):
    program = program_of(SPECS[name])
    assert program.examples
    for example in program.examples:
        outcome = run_example(example, Calculator(program))
        assert not outcome.diagnostics
        assert not outcome.filled.warnings


@pytest.mark.parametrize("name", SPECS)
def test_the_generated_module_agrees_with_the_interpreter(name):
    generated = Generated(program := program_of(SPECS[name]))
    for example in program.examples:
        assert not run_example(example, generated).diagnostics
