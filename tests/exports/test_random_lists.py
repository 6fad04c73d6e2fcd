"""Every target gives the interpreter's results and refusals on random specs with lists."""

from collections import Counter
from contextlib import suppress
from functools import cache

from hypothesis import HealthCheck, example, given, settings

from exports.agreement import assert_javascript_agrees, assert_workbook_agrees, outcome_of
from exports.compiling import compiled
from exports.list_specs import AGGREGATES, FORMS, Plan, trial_of, trials
from exports.office import Job
from methodic import limits
from methodic.evaluate.calculator import Filled
from methodic.formula import nodes as f
from methodic.targets.xlsx.cells import Inexpressible
from methodic.targets.xlsx.render import workbook
from python_target.agreement import assert_agree

SPECS = 20

# Hypothesis complains of a limit on recursion that changes while it runs.
limits.make_room()


def for_each_trial(test, drawn=SPECS):
    """Each form over both sets, and then what Hypothesis draws, which it shrinks if it fails."""
    for seed, form in enumerate(FORMS):
        plans = [Plan(form, over, 1, seed) for over in ("items", "years")]
        test = example(trial=trial_of(seed, plans))(test)
    drawing = given(trial=trials())(test)
    return settings(max_examples=drawn, suppress_health_check=list(HealthCheck))(drawing)


# Its `fill` holds the generated Python module to the interpreter, to the last bit and word.
calculator_of = cache(compiled)


def test_python_arrays_and_javascript_agree_on_specs_that_show_every_form(node):
    seen = Counter()

    @for_each_trial
    def agree(trial):
        calculator = calculator_of(trial.text)
        evaluate = node.load(calculator.program)
        for case in ({}, *trial.cases):
            assert_javascript_agrees(calculator, case, evaluate(case))
            seen.update(_shown(calculator.program, outcome_of(calculator, case)))
        assert_agree(calculator, {key: [c[key] for c in trial.cases] for key in trial.cases[0]})

    agree()
    assert seen["computed"] > 3 * SPECS and seen["refused"], seen
    forms = (*AGGREGATES, "where", "invariant", "together", "verify", "warned", "Lookup", "Solve")
    assert all(seen[form] for form in forms), seen


def test_the_workbook_agrees(node, office):
    """LibreOffice is slow to start, so it gets all the trials at once, and none is shrunk."""
    drawn, jobs = [], []

    def collect(trial):
        calculator = calculator_of(trial.text)
        # A workbook refuses some sums that are nested three deep, by the row's name.
        with suppress(Inexpressible):
            jobs.append(Job(calculator.program, workbook(calculator, {}), {}, trial.cases))
            drawn.append((trial, calculator))

    for_each_trial(collect, 6)()
    assert len(jobs) >= len(FORMS) + 4
    for (trial, calculator), readings in zip(drawn, office(jobs), strict=True):
        evaluate = node.load(calculator.program)
        for case, reading in zip(trial.cases, readings, strict=True):
            try:
                assert_workbook_agrees(calculator, case, reading, evaluate(case, "refusals"), 1e-12)
            except AssertionError as failure:
                failure.add_note(trial.text)
                raise


def _shown(program, outcome):
    """The forms whose values a case compares."""
    if not isinstance(outcome, Filled):
        return {"refused"}
    forms = {"computed", "warned" * bool(outcome.warnings)}
    for row in program.rows:
        forms |= {"together" * bool(row.together), "verify" * bool(row.verification)}
        for node in f.walk(row.formula) if row.formula else ():
            forms.add(type(node).__name__)
            if isinstance(node, f.Aggregate):
                forms |= {
                    node.function,
                    "where" * bool(node.where),
                    "invariant" * node.is_invariant,
                }
    return forms
