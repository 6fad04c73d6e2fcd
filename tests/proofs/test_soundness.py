"""On made-up specs, nothing that is proved is contradicted by running the generated module."""

import math

from hypothesis import given, settings
from hypothesis import strategies as st

from methodic import driver
from methodic.proofs.budget import Budget
from methodic.proofs.reasoning.intervals import Interval
from methodic.proofs.reasoning.space import space_of
from methodic.proofs.searching.trial import Failure, Trial
from methodic.running.calculator import Refusal
from specimen import check

TABLE = """
table curve by key
  interpolate
  below hold
  above extend
  | key | up | bump |
  | 0   | 1  | 0    |
  | 2   | 3  | 4    |
  | 5   | 4  | -1   |
"""
RULES = ["{0} > 0", "{0} >= 0", "1 <= {0} <= 4", "{0} < 0", "-1 < {0} <= 1", "{0} != 2", "{0} > -9"]
FORMS = [
    *(f"({{0}} {operator} {{1}})" for operator in "+-*/*+"),
    *(f"({{0}})^{power}" for power in (2, 3, -1, -2, 0.42, -0.5)),
    *(f"{name}({{0}})" for name in ("abs", "sqrt", "ln", "exp", "floor", "atan", "cos", "sin")),
    "(-({0}))",
    "({0})^({1})",
    "round({0}, 0.5)",
    "min({0}, {1})",
    "max({0}, {1})",
    "curve.up({0})",
    "curve.bump({0})",
    "(if {0} > 2 then {1} else {0})",
    "(if a >= 1 then {0} else {1})",
    "(if kind is X then {0} else {1})",
]
NUMBERS = (-8, -2.5, -1, -0.3, 0, 0.001, 0.5, 1, 1.7, 2, 2.01, 3, 4, 25)
CASES = [
    {"a": float(a), "b": float(b), "kind": kind} for kind in "XY" for b in NUMBERS for a in NUMBERS
]

relations = st.sampled_from(["<", "<=", ">", ">=", "=", "!="])
constants = st.sampled_from(["0", "1", "2", "0.5", "3"])


def formulas(*names):
    def joined(inner):
        return st.builds(str.format, st.sampled_from(FORMS), inner, inner)

    return joined(st.recursive(st.sampled_from([*names, *names, "2", "0.5"]), joined, max_leaves=3))


@st.composite
def specs(draw):
    a, b = (draw(st.sampled_from(RULES)).format(name) for name in "ab")
    return (
        f"{TABLE}input a\n  require {a}\ninput b\n  require {b}\ninput kind one of X, Y\n"
        f"c = {draw(formulas('a', 'b'))}\nd = {draw(formulas('a', 'b', 'c'))}\n"
    )


def computed(calculator, cases=CASES):
    for case in cases:
        try:
            yield calculator.fill(case).values
        except Refusal:
            continue


def is_at_least(one, other):
    return one >= other or math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-9)


@given(specs())
def test_bounds_enclose_what_the_module_computes_and_trials_agree_with_it(spec):
    compilation = check(spec)
    space = space_of(compilation.program)
    for values in computed(compilation.calculator, CASES[::3]):
        trial = Trial(space, {key: values[key] for key in CASES[0]}, Budget(10_000))
        for key in "cd":
            low, high = space.bounds().rows[key]
            assert Interval(low - 1e-300, high + 1e-300).holds(values[key]) or not values["c"]
            assert isinstance(trial.row(key), Failure) or trial.row(key) == values[key]


@given(specs(), st.sampled_from(["rises", "falls"]))
def test_a_trend_is_proved_only_if_no_two_cases_break_it(spec, trend):
    compilation = check(f"{spec}claim d {trend} with a")
    [verdict], sign = compilation.verdicts, 1 if trend == "rises" else -1
    if verdict.status == "refuted":
        first, second = computed(
            compilation.calculator, [dict(w.inputs) for w in verdict.witnesses]
        )
        assert first["a"] < second["a"]
        assert (first["b"], first["kind"]) == (second["b"], second["kind"])
        assert sign * first["d"] > sign * second["d"]
    last = {}
    for values in computed(compilation.calculator) if verdict.status == "proved" else ():
        others = values["b"], values["kind"]
        assert is_at_least(sign * values["d"], last.get(others, -math.inf))
        last[others] = sign * values["d"]


@given(specs(), st.sampled_from(["0", "1", "a", "c"]), st.sampled_from(["b > -99", "b < 1"]))
def test_a_bound_is_proved_only_if_no_case_breaks_it(spec, limit, when):
    compilation = check(f"{spec}limit = {limit}\nclaim d >= limit when {when}")
    [verdict] = compilation.verdicts
    if verdict.status == "refuted":
        [values] = computed(compilation.calculator, [dict(verdict.witnesses[0].inputs)])
        assert values["d"] < values["limit"]
    for values in computed(compilation.calculator) if verdict.status == "proved" else ():
        assert is_at_least(values["d"], values["limit"]) or (when == "b < 1" and values["b"] >= 1)


@given(specs(), st.data())
def test_cases_that_pass_have_exactly_one_true_condition(spec, data):
    subject, limit = data.draw(st.sampled_from("acd")), data.draw(constants)
    tests = [
        f"{subject} {data.draw(relations)} {limit}",
        f"{subject} {data.draw(relations)} {data.draw(st.just(limit) | constants)}",
    ]
    rows = "".join(f"test_{i} yes or no = {test}\n" for i, test in enumerate(tests))
    found = check(f"{spec}y = cases\n  {tests[0]}: 1\n  {tests[1]}: 2\n").diagnostics
    codes = {diagnostic.code for diagnostic in found}
    counts = {v["test_0"] + v["test_1"] for v in computed(check(spec + rows).calculator)}
    assert 0 not in counts or codes & {"case-gap", "case-undecided"}
    assert 2 not in counts or codes & {"case-overlap", "case-undecided"}


@settings(max_examples=40)
@given(specs(), formulas("a", "b", "c"), st.data())
def test_a_printed_form_that_passes_gives_the_formula_s_values(spec, formula, data):
    change = data.draw(st.sampled_from(["abs({})", "({})*a/a", "sqrt(({})^2)", "max({}, 0)"]))
    printed = data.draw(st.just(change.format(formula)) | formulas("a", "b"))
    found = check(f"{spec}y = {formula}\n  printed {printed}\n").diagnostics
    if not any(diagnostic.code.startswith("printed") for diagnostic in found):
        program = check(f"{spec}y = {formula}\nz = {printed}\n").program
        for values in computed(driver.calculator_of(program)):
            assert math.isclose(values["y"], values["z"], rel_tol=1e-9, abs_tol=1e-9)


@settings(max_examples=15)
@given(specs())
def test_the_same_spec_gets_the_same_answers(spec):
    text = f"{spec}claim d rises with a\nclaim d >= c"
    first, second = ([(d.message, d.hint) for d in check(text).diagnostics] for _ in range(2))
    assert first == second
