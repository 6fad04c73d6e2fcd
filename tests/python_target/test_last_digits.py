"""NumPy's functions may differ from Python's in the last digits, and that changes no decision."""

import math
import random

import numpy as np
import pytest

from methodic.formula.functions import FUNCTIONS, Native
from methodic.runtime.many import engine, functions, rounding
from python_target import random_specs
from python_target.agreement import assert_agree, unproved

NATIVE = {
    name: function
    for name, function in FUNCTIONS.items()
    if isinstance(function.definition, Native)
    and function.definition.python.startswith("math.")
    and function.definition.numpy
    and function.fewest
}
CALLS = ["x^0.42", "x^2", "x^x"] + [
    f"({name}({', '.join(['x + 1' if name == 'acosh' else 'x', '0.3'][: function.fewest])})"
    + (" / 1 [rad])" if function.units == "gives angle" else ")")
    for name, function in NATIVE.items()
]


class Skewed:
    """One of NumPy's functions as on another processor: up to four units off in the last place."""

    def __init__(self, ufunc, exact_on_overlap):
        self.ufunc, self.nin, self.exact_on_overlap = ufunc, ufunc.nin, exact_on_overlap

    def __call__(self, *arguments, out=None):
        out = arguments[self.nin] if len(arguments) > self.nin else out
        overlaps = out is not None and np.shares_memory(out, arguments[0])
        found = np.asarray(self.ufunc(*arguments[: self.nin]))
        if not (overlaps and self.exact_on_overlap):
            with np.errstate(all="ignore"):
                skew = (found.view(np.int64) % 9 - 4) * np.spacing(found)
                found = np.where(np.isfinite(found + skew), found + skew, found)
        if out is None:
            return found[()]
        out[:] = found
        return out


@pytest.fixture
def skewed(monkeypatch):
    def skew(exact_on_overlap=False):
        for name in {"power", *(function.definition.numpy for function in NATIVE.values())}:
            monkeypatch.setattr(np, name, Skewed(getattr(np, name), exact_on_overlap))

    return skew


def in_chunks_of(size, monkeypatch):
    monkeypatch.setattr(engine, "_MOST_CASES", size)
    monkeypatch.setattr(engine, "_FEWEST_CASES", size)
    monkeypatch.setattr(engine, "_MOST_THREADS", 1)


def decisions(results):
    return [own and own.args for own in results.refusals], results.warnings.tolist()


@pytest.mark.parametrize("numpy", ["as it is", "skewed", "exact on overlap"])
def test_by_default_every_function_has_the_bits_of_calculate(numpy, skewed):
    if numpy != "as it is":
        skewed(exact_on_overlap=numpy == "exact on overlap")
    rows = "".join(f"r{at} = if x < 0.9 then {call} else 0\n" for at, call in enumerate(CALLS))
    x = np.random.default_rng(0).uniform(0.001, 1, 300)
    for column in (x, x + 0.6, np.array([0.5, 1, 1, 1])):
        assert not assert_agree(unproved(f"input x\n{rows}"), {"x": column}).refused.any()


def test_the_quickest_exact_loop_is_chosen():
    assert functions.exact_loop(math.sqrt, np.sqrt) is np.sqrt
    assert functions.exact_loop(math.sqrt, Skewed(np.sqrt, True)).func is functions._overlapping
    assert functions.exact_loop(math.sqrt, Skewed(np.sqrt, False)).func is functions._through_python


@pytest.mark.parametrize("call", CALLS)
def test_the_option_uses_numpy_away_from_thresholds(call, skewed):
    spec = f"input x\ny = 3 * {call} / (x + 1) + 9\n  require y > 0 - 99\nz = floor(y, 0.1)"
    many, x = unproved(spec).module.calculate_many, np.linspace(0.0123, 0.987, 200)
    exact = many(x=x)
    skewed()
    quick = many(x=x, _exact=False)
    assert (quick.y != exact.y).any() and (quick.z == exact.z).all()
    np.testing.assert_allclose(quick.y, exact.y, rtol=1e-13)


# Each turns on the last digit of `y`, when `t` is `y` or one of its neighbours.
THRESHOLDS = [
    "z = if y < t then 1 else 2",
    "z = if y = t then 1 else 2",
    "z = if (y - t) * 1E+20 / 3 >= 1 then 1 else 2",
    "z = if 1 / (y + 20) > 1 / (t + 20) then 1 else 2",
    "z = if (if x > 0.5 then -y else y * 2) > (if x > 0.5 then -t else t * 2) then 1 else 2",
    "z = round(2.499999999999995 * y / t, 1)",
    "z = floor((y - t) * 1E+15, 1)",
    "z = ceil(y - t, 0.25)",
    "z = 0 / (y - t)",
    "z = 0 * ((y - t) * 1E+200 * 1E+200)",
    "z = 0 * sqrt(y - t)",
    "z = if max(y, t) > t then 1 else 2",
    'z = 1\n  warn unless y <= t "Above."',
    "z = 1\n  require y >= t",
    "w = (y - t) * 1E+15\nz = 1\n  require x < 0.5 or w > 1000",
    'section "Extra"\n  needed when y > t\nz = 1 / (x - x)',
]


@pytest.mark.parametrize("threshold", THRESHOLDS)
def test_the_option_changes_no_decision_on_a_threshold(threshold, skewed, monkeypatch):
    chance, runs = np.random.default_rng(0), []
    for call in CALLS:
        many = unproved(f"input x\ninput t\ny = {call}\n{threshold}").module.calculate_many
        x = chance.uniform(0.01, 0.99, 24)
        y = unproved(f"input x\ny = {call}").fill_many({"x": x}).y
        t = y + chance.integers(-2, 3, len(x)) * np.spacing(y)
        runs.append((many, x, t, many(x=x, t=t)))
    skewed()
    in_chunks_of(2, monkeypatch)
    for many, x, t, exact in runs:
        quick = many(x=x, t=t, _exact=False)
        assert decisions(quick) == decisions(exact)
        np.testing.assert_array_equal(quick.z, exact.z)


def test_the_option_changes_no_decision_in_any_spec(skewed, monkeypatch):
    skewed()
    in_chunks_of(3, monkeypatch)
    for seed in range(30):
        chance = random.Random(seed)
        calculator = unproved(random_specs.Writer(chance).spec())
        many, cases = calculator.module.calculate_many, random_specs.cases(chance, 30)
        exact, quick = many(**cases), many(**cases, _exact=False)
        assert decisions(quick) == decisions(exact), seed
        for row in calculator.program.rows:
            if row.kind_name != "number":
                assert quick[row.key].tolist() == exact[row.key].tolist(), seed


@pytest.mark.parametrize(
    "formula", ["y * x^0.42", "x^-1.7 * y / 3", "y / x^2 * x^0.33", "y * 1E-35 * x^9 * 1E+35"]
)
@pytest.mark.parametrize("step", [1, 0.01, 1000])
def test_a_rounded_product_of_powers_is_exact_beside_its_ties(formula, step, monkeypatch):
    monkeypatch.setattr(rounding, "FEWEST_TO_ESTIMATE", 1)
    chance = np.random.default_rng(0)
    x, halves = chance.uniform(0.1, 500, 300), chance.integers(-3000, 3000, 300) + 0.5
    unit = unproved(f"input x\ninput y\nz = {formula}").fill_many({"x": x, "y": 1.0}).z
    halves *= 1 + chance.choice([0, 5e-15, -5e-15, 1e-7, -1e-7, 1e-6, -1e-6], 300)
    halves[100:] += 0.3  # If most cases were near a tie, none would be estimated.
    y = halves * step / unit
    calculator = unproved(f"input x\ninput y\nz = {formula}\n  round to {step}")
    assert not assert_agree(calculator, {"x": x, "y": y}).refused.any()
    for odd in (0.0, -1.0, 1e-320, 1e-44, 1e39, 1e300):
        assert_agree(calculator, {"x": np.append(x[:20], odd), "y": y[:21]})
        assert_agree(calculator, {"x": x[:21], "y": np.append(y[:20], odd)})


@pytest.mark.parametrize("exponent", [0.12, 0.78, -3.0, 7.5])
def test_a_power_in_single_precision_stays_within_its_bound(exponent):
    for spread in (1e-4, 1, 9):
        x = np.exp(np.random.default_rng(0).uniform(-spread, spread, 100_000))
        found, error = rounding._in_single_precision([("*", x, exponent)])
        assert np.abs(found / x**exponent - 1).max() < error < 1e-4
