"""On made-up specs, nothing that is proved is contradicted by running the generated module.

The formulas are made from the table of functions, so a new function is tested as it is added.
"""

import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from methodic import driver
from methodic.evaluate.calculator import Refusal
from methodic.formula.functions import FUNCTIONS
from methodic.proofs import claims
from methodic.proofs.budget import Budget
from methodic.proofs.reasoning import (
    intervals,
    polynomials,
    smt_script,
    trends,
)
from methodic.proofs.reasoning.input_space import space_of
from methodic.proofs.reasoning.intervals import Interval
from methodic.proofs.searching.counterexamples import CounterexampleSearch
from methodic.proofs.searching.full_runs import FullRuns
from methodic.proofs.searching.trial_case import TrialCase
from python_target.loading import Generated
from specimen import Memory, check, with_header

TABLE = """
table curve by key
  interpolate
  below hold
  above extend
  | key | up  | bump |
  | -1  | 0.3 | 0.7  |
  | 0   | 1   | 0.1  |
  | 2   | 3   | 4    |
  | 5   | 4   | -1   |
"""
RULES = ["{0} > 0", "{0} >= 0", "1 <= {0} <= 4", "{0} < 0", "-1 < {0} <= 1", "{0} != 2", "{0} > -9"]


def calls(name, function):
    """With the fewest arguments that it takes and with one more, the last of them fixed too."""
    for count in range(function.fewest, min(function.most, function.fewest + 1) + 1):
        arguments = ["{0}", "{1}", "0.5"][:count]
        yield f"{name}({', '.join(arguments)})" if count else name
        if count == 2:
            yield f"{name}({{0}}, 0.1)"


SINGLES = [
    *(form for entry in FUNCTIONS.items() for form in calls(*entry)),
    *(f"({{0}} {operator} {{1}})" for operator in "+-*/"),
    *(f"({{0}})^{power}" for power in (2, 3, -1, -2, 0.42, -0.5)),
    "(-({0}))",
    "({0})^({1})",
    "curve.up({0})",
    "curve.bump({0})",
]
FORMS = [
    *SINGLES,
    *(f"({{0}} {operator} {{1}})" for operator in "+-*/" * 4),
    "(if {0} > 2 then {1} else {0})",
    "(if a >= 1 then {0} else {1})",
    "(if kind is X then {0} else {1})",
]
PLAIN = (-8, -2.5, -1, -0.3, 0, 0.001, 0.1, 0.5, 1, 1.7, 2, 2.01, 3, 4, 25)
AWKWARD = (-800, -5e-324, 5e-324, 1e-200, 1e-17, 1 - 1e-16, 1 + 2e-16, 2 - 2e-16, 800, 1e17, 1e70)


def cases(numbers):
    numbers = sorted(map(float, numbers))
    return [{"a": a, "b": b, "kind": kind} for kind in "XY" for b in numbers for a in numbers]


CASES = cases((*PLAIN, *AWKWARD))
relations = st.sampled_from(["<", "<=", ">", ">=", "=", "!="])
constants = st.sampled_from(["0", "1", "2", "0.5", "3"])


def formulas(*names):
    def joined(inner):
        return st.builds(str.format, st.sampled_from(FORMS), inner, inner)

    leaves = st.sampled_from([*names, *names, "2", "0.5"])
    # A step that is written as a negative number is an error.
    return joined(st.recursive(leaves, joined, max_leaves=3)).filter(
        lambda text: ", (-(" not in text
    )


def spec_of(c, d, a="{0} > 0", b="{0} > 0"):
    rules = f"input a\n  require {a.format('a')}\ninput b\n  require {b.format('b')}"
    return f"{TABLE}{rules}\ninput kind one of X, Y\nc = {c}\nd = {d}\n"


rules = st.sampled_from(RULES)
specs = st.builds(spec_of, formulas("a", "b"), formulas("a", "b", "c"), rules, rules)


def calculator_of(spec):
    compilation = driver.analyse("spec.method", Memory({"spec.method": with_header(spec)}))
    assert not compilation.has_errors, compilation.diagnostics
    return Generated(compilation.program)


def computed(calculator, tried=CASES):
    """Cases that differ only in an input that no row reads are computed once."""
    read = sorted({key for row in calculator.program.rows for key in row.uses} & {*tried[0]})
    seen, disallowed = set(), set()
    for case in tried:
        texts = {key: repr(value) for key, value in case.items()}
        if (own := tuple(texts[key] for key in read)) in seen or disallowed & texts.items():
            continue
        try:
            yield calculator.fill(case).values
        except Refusal as refusal:
            # An input's rule is about that input alone.
            if refusal.row in case:
                disallowed.add((refusal.row, texts[refusal.row]))
                continue
        seen.add(own)


def is_near(one, other):
    return abs(one - other) <= 1e-9 * (abs(one) + abs(other)) + 1e-30


def assert_bounds(spec):
    calculator = calculator_of(spec)
    space = space_of(calculator.program)
    for values in computed(calculator, CASES[::3]):
        trial = TrialCase(space, {key: values[key] for key in CASES[0]}, Budget(10_000))
        for key in "cd":
            assert space.bounds().rows[key].holds(values[key]), (spec, values)
            assert trial.row(key) == values[key], (spec, values)


def assert_trend(spec, trend):
    compilation = check(f"{spec}claim d {trend} with a")
    [verdict], sign = compilation.verdicts, 1 if trend == "rises" else -1
    if verdict.status == "refuted":
        witnesses = [dict(witness.inputs) for witness in verdict.witnesses]
        first, second = computed(compilation.calculator, witnesses)
        assert first["a"] < second["a"]
        assert (first["b"], first["kind"]) == (second["b"], second["kind"])
        assert sign * first["d"] > sign * second["d"]
    # A power says nothing of a product that underflows.
    tried = cases((*PLAIN, 1e-17, 800, 1e17)) if verdict.is_inexact else CASES
    last = {}
    for values in computed(compilation.calculator, tried) if verdict.status == "proved" else ():
        others, value = (values["b"], values["kind"]), sign * values["d"]
        before = last.get(others, value)
        assert value >= before or (verdict.is_inexact and is_near(value, before)), (spec, values)
        last[others] = value


def assert_condition(spec, relation, limit, when="b > -999"):
    rows = f"limit = {limit}\nholds yes or no = not ({when}) or d {relation} limit"
    compilation = check(f"{spec}{rows}\nclaim d {relation} limit when {when}")
    [verdict] = compilation.verdicts
    if verdict.status == "refuted":
        [values] = computed(compilation.calculator, [dict(verdict.witnesses[0].inputs)])
        assert not values["holds"]
    is_loose = verdict.is_inexact and relation in ("=", "<=", ">=")
    for values in computed(compilation.calculator) if verdict.status == "proved" else ():
        assert values["holds"] or (is_loose and is_near(values["d"], values["limit"])), values


def assert_cases(spec, tests):
    rows = "".join(f"test_{i} yes or no = {test}\n" for i, test in enumerate(tests))
    found = check(f"{spec}y = cases\n  {tests[0]}: 1\n  {tests[1]}: 2\n").diagnostics
    codes = {diagnostic.code for diagnostic in found}
    met = {(v["test_0"], v["test_1"]) for v in computed(calculator_of(spec + rows))}
    assert (False, False) not in met or codes & {"case-gap", "case-undecided"}
    assert (True, True) not in met or codes & {"case-overlap", "case-undecided"}
    for at, test in enumerate(tests):
        dead = [
            d
            for d in found
            if d.code == "unreachable-branch" and d.span.text == f"{test}: {at + 1}"
        ]
        assert not dead or not any(each[at] for each in met)


def assert_printed(spec, formula, printed):
    """A printed form is not run, so it is held only to cases in which doubles are near exact."""
    found = check(f"{spec}y = {formula}\n  printed {printed}\n").diagnostics
    if not any(diagnostic.code.startswith("printed") for diagnostic in found):
        both = calculator_of(f"{spec}y = {formula}\nz = {printed}\n")
        for values in computed(both, cases(PLAIN)):
            assert math.isclose(values["y"], values["z"], rel_tol=1e-9, abs_tol=1e-9)


def assert_operation(form):
    """Each argument in turn, on the form alone: its bounds, its trend, and the solver's facts."""
    plain = form.format("a", "b")
    for rule in RULES:
        assert_bounds(spec_of("a", plain, rule, rule))
    for rule in ("{0} > 0", "{0} > -9"):
        for trend in ("rises", "falls"):
            assert_trend(spec_of("a", plain, rule), trend)
    # Two rows with the same bounds can be told apart only by what the solver knows.
    twins = spec_of(form.format("b", "0.5"), form.format("a", "0.5"), "{0} > -9", "{0} > -9")
    for relation in ("<", ">", "<=", ">="):
        assert_condition(twins, relation, "c", "a > b and b >= 0")
    assert_condition(spec_of("a", form.format("a", "1")), "<=", "a")
    assert_printed(spec_of("a", "b"), plain, form.format("b", "a"))


@pytest.fixture(autouse=True)
def no_second_opinion(monkeypatch):
    """Where a search finds the case that breaks a wrong proof, the proof goes unseen."""
    monkeypatch.setattr(CounterexampleSearch, "breaks", lambda *_: False)
    monkeypatch.setattr(CounterexampleSearch, "at_boundaries", lambda *_: None)


@pytest.mark.parametrize("form", SINGLES)
def test_what_is_known_of_each_operation_is_true(form):
    assert_operation(form)


@given(specs)
def test_bounds_enclose_what_the_module_computes_and_trials_agree_with_it(spec):
    assert_bounds(spec)


@given(specs, st.sampled_from(["rises", "falls"]))
def test_a_trend_is_proved_only_if_no_two_cases_break_it(spec, trend):
    assert_trend(spec, trend)


@given(specs, relations, st.sampled_from("01ac"), st.sampled_from(["b > -999", "b < 1", "c > a"]))
def test_a_condition_is_proved_only_if_no_case_breaks_it(spec, relation, limit, when):
    assert_condition(spec, relation, limit, when)


@given(specs, st.data())
def test_cases_that_pass_have_exactly_one_true_condition(spec, data):
    subject, limit = data.draw(st.sampled_from("acd")), data.draw(constants)
    other, edge = data.draw(st.sampled_from([subject, "a"])), data.draw(st.just(limit) | constants)
    tests = f"{subject} {data.draw(relations)} {limit}", f"{other} {data.draw(relations)} {edge}"
    assert_cases(spec, tests)


@settings(max_examples=40)
@given(specs, formulas("a", "b", "c"), st.data())
def test_a_printed_form_that_passes_gives_the_formula_s_values(spec, formula, data):
    change = data.draw(st.sampled_from(["abs({})", "({})*a/a", "sqrt(({})^2)", "max({}, 0)"]))
    assert_printed(spec, formula, data.draw(st.just(change.format(formula)) | formulas("a", "b")))


@settings(max_examples=15)
@given(specs)
def test_the_same_spec_gets_the_same_answers(spec):
    text = f"{spec}claim d rises with a\nclaim d >= c"
    first, second = ([(d.message, d.hint) for d in check(text).diagnostics] for _ in range(2))
    assert first == second


def never_zero(value):
    return math.exp(min(value, 709)) or 5e-324


def misdescribed(name, **wrong):
    return lambda patch: patch.setitem(FUNCTIONS, name, replace(FUNCTIONS[name], **wrong))


SLIPS = {
    "exp never underflows": (
        lambda patch: patch.setattr(intervals, "function_of", lambda _: never_zero),
        lambda: assert_operation("exp({0})"),
    ),
    "a sine is never negative": (
        lambda patch: patch.setattr(intervals, "_periodic", lambda *_: Interval(0.0, 1.0)),
        lambda: assert_operation("sin({0})"),
    ),
    "a sine rises everywhere": (
        lambda patch: patch.setattr(trends, "_QUARTER_TURN", math.inf),
        lambda: assert_operation("sin({0})"),
    ),
    "the table gives a cosine too narrow a range": (
        misdescribed("cos", range=(0, 1)),
        lambda: assert_operation("cos({0})"),
    ),
    "the table says that an arc cosine rises": (
        misdescribed("acos", trend="rises"),
        lambda: assert_operation("acos({0})"),
    ),
    "every curve rises": (
        lambda patch: patch.setattr(trends, "_slope", lambda *_: 1),
        lambda: assert_operation("curve.bump({0})"),
    ),
    "the table says that a cosine rises": (
        misdescribed("cos", trend="rises"),
        lambda: assert_operation("cos({0})"),
    ),
    "the solver is told that sums are exact": (
        lambda patch: patch.setattr(
            smt_script.Script, "rounded", lambda script, text, *_: script.name(text)
        ),
        lambda: assert_operation("({0} + {1})"),
    ),
    "a gap is ruled out for exact numbers": (
        lambda patch: patch.setattr(
            smt_script.Script, "rounded", lambda script, text, *_: script.name(text)
        ),
        lambda: assert_cases(spec_of("a + 1", "b"), ("c > 1", "a <= 0")),
    ),
    "a rounding hides no last digit": (
        lambda patch: (
            misdescribed("ceil", shape="smooth")(patch),
            patch.setattr(claims._ClaimJudge, "_survives_rounding", lambda *_: True),
            patch.setattr(FullRuns, "computed", lambda *_: None),
        ),
        lambda: assert_condition(spec_of("ceil(a)", "ceil(a + b - b)"), "=", "c"),
    ),
    "all formulas are alike": (
        lambda patch: patch.setattr(polynomials.Polynomials, "of", lambda *_: {}),
        lambda: assert_printed(spec_of("a", "b"), "a", "if a > 20 then 0 else a"),
    ),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_a_prover_that_is_broken_on_purpose_is_caught(slip, monkeypatch):
    do_harm, assert_sound = SLIPS[slip]
    assert_sound()
    do_harm(monkeypatch)
    with pytest.raises(AssertionError):
        assert_sound()
