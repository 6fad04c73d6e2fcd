"""Specs written at random agree too, in combinations that nobody thought to list."""

from functools import cache
from random import Random

import pytest

from exports.agreement import assert_javascript_agrees, assert_workbook_agrees
from exports.compiling import compiled
from exports.office import Job
from methodic.targets.xlsx.render import workbook
from python_target.random_specs import OPTIONS, Writer

SEEDS = range(12)


@cache
def trial(seed):
    random = Random(seed)
    # A spreadsheet fails at once on a product that overflows, where a `min` may yet drop it.
    text = Writer(random).spec().replace("1E+300", "13")
    cases = [
        {
            "x": round(random.uniform(-1, 4), 3),
            "y": random.choice((2.0, 3.0, round(random.uniform(-1, 4), 3))),
            "grade": random.choice(OPTIONS),
            "flag": random.random() < 0.5,
        }
        | ({"extra": round(random.uniform(0, 3), 2)} if random.random() < 0.8 else {})
        for _ in range(12)
    ]
    return compiled(text), cases


@pytest.fixture(scope="module")
def readings(office):
    trials = map(trial, SEEDS)
    return office([Job(made.program, workbook(made, {}), {}, cases) for made, cases in trials])


@pytest.mark.parametrize("seed", SEEDS)
def test_javascript_agrees(seed, node):
    calculator, cases = trial(seed)
    evaluate = node.load(calculator.program)
    for case in cases:
        assert_javascript_agrees(calculator, case, evaluate(case))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_workbook_agrees(seed, node, readings):
    calculator, cases = trial(seed)
    evaluate = node.load(calculator.program)
    for case, reading in zip(cases, readings[seed], strict=True):
        assert_workbook_agrees(calculator, case, reading, evaluate(case, "refusals"))
