"""Every target agrees with the interpreter on blanks, texts and the recurrences of workbooks."""

from collections import Counter
from functools import cache
from random import Random

from exports.agreement import assert_javascript_agrees, assert_workbook_agrees, outcome_of
from exports.compiling import compiled
from exports.office import Job
from methodic.evaluate.calculator import Filled, Refusal
from methodic.targets.xlsx.render import workbook
from python_target.agreement import assert_agree

HEAD = """methodology spec "Spec"
input a = 1
input b = 2
input site text = "Yard"
input extra
  needed when a > 100
input table cells
  fixed length
  | name text | v | on yes or no | grade one of Low, High | due date   |
  | One       | 1 | yes          | Low                    | 2024-03-01 |
  | Two       | 0 | no           | High                   | 2024-06-30 |
  | yard      | 3 | yes          | Low                    | 2025-01-01 |
set years = 1 to 3
n0 [kW] = if b = 0 then blank else a / b * 1 [kW]
  round to 0.25
  require n0 < 50 [kW]
l0 [kW] for each c in cells = if cells.v = 0 then blank else a / cells.v * 1 [kW]
  warn unless l0 < 2.1 [kW] "It is large."
repeat 4 times as again
  half = if a = 5 and pass > 1 then blank else previous half / 2
    starts at 8
"""
# {n} is an earlier number, {l} an earlier list, {k} a number from 1 to 3, and {r} the row itself.
NUMBERS = (
    "[W] = {n}",
    "[kW] = if a > {k} then {n} else {l}({k})\n  round to 2 digits",
    "[kW] = if {n} is blank then 7 [kW] else {n} * 2",
    "[kW] = if {n} is not blank and {n} > 1.3 [kW] then {n} else blank",
    "[kW] = cases\n  {n} is blank or a < 0: blank\n  otherwise: {n} + 1 [kW]",
    "[kW] = sum for t in years of {l}(t) where {l}(t) is not blank",
    "[kW] = if a = 4 then sum of {l} else if a = -1 then {n} / 2 else 0",
    "[kW] = if extra is blank then blank else extra * 1 [kW]",
    "[kW] = blank",
)
LISTS = (
    "[W] for each t in years = {l}(t)",
    "[kW] for each c in cells = if cells.on then {l}(4 - c) else {n}\n  round to 0.5",
    "[kW] for each t in years = if t = 1 then {n} else {r}(t - 1)",
    "[kW] for each t in years = if t = 1 then 2 else ({r}(1) * a + {r}(t - 1))",
    "[kW] for each t in years = 1 [kW] + (sum for k from 1 to t - 1 of {r}(k) * cells.v(k + 1))",
    "[kW] for each t in years = if t = 1 then 1 else {r}(if a = 0 then t else 1)",
    "[kW] for each t in years = sum for c in cells of {l}(c) where c <= t and {l}(c) is not blank",
    "[kW] for each t in years = {r}_p(1) + (sum for k from 1 to t of {r}_p(k))\n"
    'section "Of {r}"\n{r}_p [kW] for each u in years = if u = 1 then 3 else {r}(u - 1)',
)
OTHERS = (
    "= if {n} is blank then blank else {n} > 1.3 [kW]",
    "one of Low, High = if {n} is blank then blank else cells.grade({k})",
    "date = if cells.on({k}) then cells.due({k}) else blank",
    'text for each c in cells = if {l}(c) is blank then blank else join(cells.name, "")',
    '= if {n} is blank then "" else join(site, ": ", fixed({n}, {k}), " ", a > 1, " ", b / 4)',
    "= grouped(a * 12345.678, {k})",
    "for each c in cells = cells.name = site or cells.grade is High",
    '= join(cells.grade({k}), cells.on({k}), {k}) != "lowTRUE1"',
    '= {n} is blank or {n} + a > 2.2\n  unchecked "As it stands."',
)


@cache
def trial(seed):
    draw, numbers, lists, text = Random(seed), ["n0"], ["l0"], HEAD
    forms = [*NUMBERS, *LISTS, *OTHERS]
    for at, form in enumerate(draw.sample(forms, len(forms))):
        names = {"n": draw.choice(numbers), "l": draw.choice(lists), "k": draw.randint(1, 3)}
        text += f"r{at} {form.format(r=f'r{at}', **names)}\n"
        (numbers if form in NUMBERS else lists if form in LISTS else []).append(f"r{at}")
    calculator = compiled(text)
    lines = calculator.program.row["cells"].default
    cases = [
        {
            "a": draw.choice([-1.0, 0.0, 1.0, 2.0, 3.0, 4.0, 0.5, 5.0, 70.0]),
            "b": draw.choice([0.0, 1.0, 2.0]),
            "site": draw.choice(["Yard", "two", "Straße"]),
            "extra": draw.choice([None, 2.0]),
            "cells": [line | {"v": draw.choice([0.0, 1.0, 4.0])} for line in lines],
        }
        for _ in range(10)
    ]
    return calculator, [{k: v for k, v in case.items() if v is not None} for case in cases]


def test_python_arrays_and_javascript_agree(node):
    seen = Counter()
    for calculator, cases in map(trial, range(8)):
        evaluate = node.load(calculator.program)
        short = {"cells": cases[0]["cells"][:2]}
        for case in (*cases, short):
            assert_javascript_agrees(calculator, case, evaluate(case))
            outcome = outcome_of(calculator, case)
            seen["computed"] += isinstance(outcome, Filled)
            for words in ("has no value", "before that is computed", "must have 3 lines"):
                seen[words] += isinstance(outcome, Refusal) and words in outcome.message
        assert_agree(calculator, {key: [case[key] for case in cases] for key in ("a", "b")})
    assert seen["computed"] > 30 and all(seen.values()), seen


def test_the_workbook_agrees(node, office):
    trials = [trial(seed) for seed in range(3)]
    trials = [(own, [*cases, {"cells": cases[0]["cells"][:2]}]) for own, cases in trials]
    jobs = [Job(own.program, workbook(own, {}), {}, cases) for own, cases in trials]
    for (calculator, cases), readings in zip(trials, office(jobs), strict=True):
        evaluate = node.load(calculator.program)
        for case, reading in zip(cases, readings, strict=True):
            assert_workbook_agrees(calculator, case, reading, evaluate(case, "refusals"))


def test_javascript_writes_any_number_into_text_as_python_does(node):
    calculator = compiled("input x\ninput d\nplain = join(x)\nrounded = fixed(x, d)")
    evaluate, draw = node.load(calculator.program), Random(1)
    for _ in range(600):
        x = round(draw.uniform(-9, 9), draw.randint(0, 17)) * 10.0 ** draw.randint(-25, 25)
        case = {"x": draw.choice([x, x, draw.randint(-4000, 4000) / 8, 1e15 + 5, 0.0])}
        case["d"] = float(draw.randint(-1, 31))
        assert_javascript_agrees(calculator, case, evaluate(case))
