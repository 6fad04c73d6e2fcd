"""Every target gives the interpreter's results and refusals on random specs with lists."""

from collections import Counter
from functools import cache

from hypothesis import HealthCheck, example, given, settings

from exports.agreement import assert_javascript_agrees, assert_workbook_agrees, outcome_of
from exports.compiling import compiled
from exports.list_specs import AGGREGATES, FORMS, Plan, trial_of, trials
from exports.office import Job
from methodic import limits
from methodic.evaluate.calculator import Calculator, Filled
from methodic.formula import nodes as f
from methodic.targets.xlsx.render import workbook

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


@cache
def calculator_of(text):
    return Calculator(compiled(text).program)


def test_the_targets_agree_on_specs_that_show_every_form(node):
    seen = Counter()

    @for_each_trial
    def agree(trial):
        calculator = calculator_of(trial.text)
        evaluate = node.load(calculator.program)
        for case in ({}, *trial.cases):
            assert_javascript_agrees(calculator, case, evaluate(case))
            seen.update(_shown(calculator.program, outcome_of(calculator, case)))

    agree()
    assert seen["computed"] > 3 * SPECS and seen["refused"], seen
    forms = (*AGGREGATES, "where", "invariant", "together", "verify", "warned", "Lookup", "Solve")
    assert all(seen[form] for form in forms), seen


def test_the_workbook_agrees(node, office):
    """LibreOffice is slow to start, so it gets all the trials at once, and none is shrunk."""
    drawn = []

    def collect(trial):
        drawn.append((trial, calculator_of(trial.text)))

    for_each_trial(collect, 6)()
    jobs = [Job(made.program, workbook(made, {}), {}, trial.cases) for trial, made in drawn]
    for (trial, calculator), readings in zip(drawn, office(jobs), strict=True):
        print(trial.text)
        evaluate = node.load(calculator.program)
        for case, reading in zip(trial.cases, readings, strict=True):
            assert_workbook_agrees(calculator, case, reading, evaluate(case, "refusals"), 1e-12)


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
