"""`calculate_many` gives what `calculate` gives, for any spec and any case."""

import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from methodic.evaluate.calculator import settings_of
from methodic.model.rows import Choice, YesOrNo
from methodic.runtime.many import chunk, engine
from python_target import random_specs
from python_target.agreement import assert_agree, shipped_programs, unproved
from python_target.loading import Generated


@settings(max_examples=40)
@given(st.integers(0, 2**32))
def test_any_spec_agrees(seed):
    chance = random.Random(seed)
    calculator = unproved(random_specs.Writer(chance).spec())
    assert_agree(calculator, random_specs.cases(chance, 50))


def test_each_shipped_spec_agrees_around_its_examples():
    chance = random.Random(0)
    for program in shipped_programs():
        calculator = Generated(program)
        count = 25 if len(program.rows) > 500 else 200
        for example in (program.examples[0], program.examples[-1]):
            base = settings_of(example)
            columns = {
                row.key: [_near(chance, program, row, base, at) for at in range(count)]
                for row in program.inputs
            }
            many = assert_agree(calculator, base | columns)
            assert not many.refused[0] and 0 < many.refused.sum() < count, program.name


def _near(chance, program, row, base, at):
    value = base.get(row.key, row.default)
    if row.is_list:
        return [{}] if at == 1 else value[: at % 4 or None]
    if at == 1:
        return -1.0
    if at == 0 or chance.random() > 6 / len(program.inputs):
        return value
    if isinstance(row.kind, Choice | YesOrNo):
        return chance.choice(getattr(row.kind, "options", (True, False)))
    return (value or 1) * chance.choice((0, 0.5, 2, *(chance.uniform(0.7, 1.3) for _ in range(9))))


def test_chunks_and_threads_change_nothing(monkeypatch):
    monkeypatch.setattr(engine, "_MOST_CASES", 7)
    monkeypatch.setattr(engine, "_FEWEST_CASES", 7)
    for seed in range(8):
        chance = random.Random(seed)
        assert_agree(unproved(random_specs.Writer(chance).spec()), random_specs.cases(chance, 60))


@pytest.mark.parametrize(
    "formula",
    [
        "1 / (1 / x)",
        "min(1 / x, 5)",
        "max(5, x * 1E+308 * 10 - x * 1E+308 * 10)",
        "1 / (x * 1E+308 * 10)",
        "if ln(x) > 0 then 1 else 2",
        "sqrt(x)^0",
        "1^ln(x)",
        "exp(-1 / x)",
        "if x > 0 and 1 / x > 1 then 1 else 2",
        "if x = 0 or 1 / x > 1 then 1 else 2",
    ],
)
def test_a_fault_that_later_arithmetic_would_hide_counts_as_it_does_for_one_case(formula):
    assert_agree(unproved(f"input x\nfound = {formula}"), {"x": [0.0, -1.0, 0.5, 2.0]})


def test_faults_are_found_where_the_processor_reports_none(monkeypatch):
    monkeypatch.setattr(chunk, "REPORTS_ERRORS", False)
    monkeypatch.setattr(np, "errstate", lambda state=np.errstate, **_: state(all="ignore"))
    many = assert_agree(unproved("input x\ny = 1 / (1 / x)\nz = x * x"), {"x": [0.0, 1e200, 2.0]})
    assert many.refused.tolist() == [True, True, False]


def test_powers_and_functions_agree_to_the_last_bit():
    spec = "input x\na = x^0.42\nb = x^2\nc = exp(x)\nd = ln(x)\ne = log10(x)\nf = tan(x)"
    x = np.random.default_rng(0).uniform(0.001, 50, 3000)
    assert not assert_agree(unproved(spec), {"x": x}).refused.any()


def test_a_group_that_fails_is_left_out_only_where_it_is_not_needed():
    spec = """
        input filtered yes or no
        input dust
        section "Filter"
          needed when filtered
        life = 100 / dust
          warn unless life > 50 "Short."
        section "Summary"
        cost = if filtered then 1 / life else 0
    """
    columns = {"filtered": [True, True, False, False], "dust": [0.0, 4.0, 0.0, 4.0]}
    many = assert_agree(unproved(spec), columns)
    assert many.refused.tolist() == [True, False, False, False]
    assert many.warned.tolist() == [False, True, True, False]
    np.testing.assert_equal(many.life, [np.nan, 25, np.nan, 25])
    np.testing.assert_equal(many.cost, [np.nan, 0.04, 0, 0])


def test_held_rows_may_be_columns():
    spec = "input x\nm = 1 / x\ny = m * 2\nexample e\n  given\n    x = 1\n  hold\n    m = 3"
    many = assert_agree(unproved(spec), {"x": 0.0, "m": [1.0, 2.0, float("nan")]})
    np.testing.assert_equal(many.y, [2, 4, np.nan])


@given(
    st.lists(
        st.sampled_from(["a", "b", "aa", "ab", "ba", "abc", "é", "ǩ", "long one"]),
        min_size=2,
        unique=True,
    ),
    st.lists(st.sampled_from(["a", "b", "aa", "ab", "ba", "A", "", "ac", "é", "long"]), min_size=2),
)
def test_an_array_of_text_is_matched_to_its_options_by_every_letter(options, entries):
    listed = ", ".join(f'"{option}"' for option in options)
    assert_agree(unproved(f"input kind one of {listed}"), {"kind": np.array(entries)})


@pytest.mark.parametrize(
    "formula",
    [
        " ".join(f"if x < {at} then 1 / (x - {at}) else" for at in range(200)) + " 0",
        " / ".join(["x"] * 240),
        "if " + " and ".join(f"1 / x < {at}" for at in range(1, 200)) + " then 1 else 2",
        "(if x > 0 then 1 / " * 28 + "x" + " else 1)" * 28,
        "(if x > 0 then " * 38 + "1 / x" + " else 1)" * 38,
    ],
    ids=["branches", "quotients", "conditions", "divisors", "nested"],
)
def test_formulas_as_deep_as_the_limits_allow(formula):
    assert_agree(unproved(f"input x\ny = {formula}"), {"x": [0.0, 1.5, 150.5]})


@pytest.mark.parametrize(
    "formula", ["y * x^0.42", "if x > 1 then y * x^0.42 / 3 else 0", "x^0.42 - y"]
)
def test_a_rounded_power_agrees_even_at_a_tie(formula):
    calculator = unproved(f"input x\ninput y\nz = {formula}\n  round to 1")
    x = np.random.default_rng(0).uniform(2, 50, 400)
    powers = np.float_power(x, 0.42)
    # The least that rounds up is 2.499999999999995, so one bit decides these.
    edge = 2.499999999999995
    for y in (x * 1e6, edge / powers, 3 * edge / powers, powers - edge):
        assert not assert_agree(calculator, {"x": x, "y": y}).refused.any()
