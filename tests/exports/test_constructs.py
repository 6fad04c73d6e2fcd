"""JavaScript and the workbook compute every construct of the language as Python does."""

from functools import cache

import pytest

from exports.agreement import assert_javascript_agrees, assert_workbook_agrees, outcome_of
from exports.compiling import compiled, with_stale_values
from exports.constructs import CONSTRUCTS
from exports.office import Job
from methodic.evaluate.calculator import Calculator, Filled
from python_target.agreement import assert_agree


@cache
def calculator(name):
    return compiled(CONSTRUCTS[name].text, CONSTRUCTS[name].files)


@pytest.fixture(scope="module")
def readings(office):
    jobs = []
    for name, construct in CONSTRUCTS.items():
        made, cases = calculator(name), construct.cases
        # Nothing is typed for the first case, so it shows that opening recalculates everything.
        jobs.append(
            Job(made.program, with_stale_values(made, cases[0], cases[-1]), cases[0], cases)
        )
    return dict(zip(CONSTRUCTS, office(jobs), strict=True))


@pytest.mark.parametrize("name", CONSTRUCTS)
def test_javascript_agrees(name, node):
    made, cases = calculator(name), CONSTRUCTS[name].cases
    evaluate = node.load(made.program)
    assert any(isinstance(outcome_of(made, case), Filled) for case in cases)
    for case in cases:
        assert_javascript_agrees(made, case, evaluate(case))


@pytest.mark.parametrize("name", CONSTRUCTS)
def test_the_workbook_agrees(name, node, readings):
    made = calculator(name)
    evaluate = node.load(made.program)
    for case, reading in zip(CONSTRUCTS[name].cases, readings[name], strict=True):
        assert_workbook_agrees(made, case, reading, evaluate(case, "refusals"))


@pytest.mark.parametrize("name", CONSTRUCTS)
def test_arrays_agree_in_the_generated_module_and_in_the_compiler(name):
    made, cases = calculator(name), CONSTRUCTS[name].cases
    keys = max(cases, key=len).keys()
    columns = {key: [case[key] for case in cases if case.keys() == keys] for key in keys}
    for each in (made, Calculator(made.program)):
        assert_agree(each, columns)
