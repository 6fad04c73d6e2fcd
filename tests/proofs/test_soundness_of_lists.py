"""On made-up specs with lists, tables and grids, no proof is contradicted by running the module."""

import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from methodic.proofs.reasoning import intervals, trends
from methodic.proofs.reasoning.input_space import space_of
from methodic.proofs.searching.counterexamples import CounterexampleSearch
from proofs.test_soundness import calculator_of, computed, is_near
from specimen import check

HEAD = """
input a = 2
  require {}
input n = 3
  whole
  require 0 <= n <= 9
input day date = 2024-03-01
input table lines
  | size | on yes or no |
  | 1    | yes          |
  require size >= 0
table plane by down, across
  interpolate
  below hold
  above {}
  grid z
  | down \\ across | 0   | 2   |
  | 0             | 0.1 | 3   |
  | 3             | 2   | 0.1 |
table chart by key
  interpolate
  outside {}
  log key, y
  | key | y |
  | 1   | 1 |
  | 2   | 8 |
set years = 1 to n
"""
MEMBERS = [
    "a", "0.1", "a * t", "t - a", "exp(-a * t)", "if t > a then 1 else -1", "a / t",
    "previous x - a\n  starts at 1", "a - previous x\n  starts at 0",
    "previous x * a\n  starts at 1", "plane.z(t, a)", "chart.y(a)",
]  # fmt: skip
RESULTS = [
    *(
        f"{function} for t in years of x(t){where}"
        for function in ("sum", "min", "max", "mean", "product")
        for where in ("", " where t > a", " where x(t) > 1")
    ),
    "count for t in years where x(t) > 0", "count of years", "x(n)", "x(2)", "x(1) - x(n)",
    "sum for k in lines of a * lines.size(k) where lines.on(k)", "min of lines.size",
    "sum for t in years of sum for k from 1 to t of x(k)", "plane.z(a, n)", "chart.y(a)",
    "if day > 2024-01-01 then 1 else -1",
]  # fmt: skip
OTHERS = [
    {"day": "2024-03-01", "lines": [{"size": 1.0, "on": True}]},
    {"day": "2023-01-01", "lines": [{"size": 0.0, "on": True}, {"size": 7.0, "on": False}]},
    {"day": "2025-01-01", "lines": []},
]
NUMBERS, LENGTHS = (-3, -0.5, 0, 0.1, 0.7, 1, 1.5, 2, 2.5, 4, 800), (0, 1, 2, 3, 9)
CLAIMS = [
    *(f"{relation} {limit}" for relation in ("<=", ">=", ">") for limit in (0, 0.1, 1)),
    *(f"{trend} with {key}" for trend in ("rises", "falls") for key in "an"),
]


def spec_of(member, result, rule="a > 0", outside="hold"):
    return f"{HEAD.format(rule, outside, outside)}x for each t in years = {member}\nd = {result}\n"


def assert_sound(spec, claims=CLAIMS):
    calculator = calculator_of(spec)
    bounds = space_of(calculator.program).bounds().rows
    grid = itertools.product(OTHERS, NUMBERS, LENGTHS)
    runs = list(computed(calculator, [{**own, "a": a, "n": n} for own, a, n in grid]))
    for run in runs:
        assert bounds["d"].holds(run["d"]) and all(map(bounds["x"].holds, run["x"])), (spec, run)
    verdicts = check(spec + "".join(f"claim d {claim}\n" for claim in claims)).verdicts
    for claim, verdict in zip(claims, verdicts, strict=True):
        word, *_, last = claim.split()
        before = {}
        for run in runs if verdict.status == "proved" else ():
            value, limit = run["d"], last
            if word in ("rises", "falls"):
                others = run["day"], run["n" if last == "a" else "a"]
                limit, before[others] = before.get(others, value), value
            limit = float(limit)
            holds = {"<=": value <= limit, "falls": value <= limit, ">": value > limit}
            is_excused = verdict.is_inexact and word != ">" and is_near(value, limit)
            assert holds.get(word, value >= limit) or is_excused, (spec, claim, run)


@pytest.fixture(autouse=True)
def no_second_opinion(monkeypatch):
    """Where a search finds the case that breaks a wrong proof, the proof goes unseen."""
    monkeypatch.setattr(CounterexampleSearch, "breaks", lambda *_: False)
    for search in ("at_boundaries", "at_extremes", "in_small_steps", "by_rounding", "in_bulk"):
        monkeypatch.setattr(CounterexampleSearch, search, lambda *_: None)


@settings(max_examples=20)
@given(
    st.builds(
        spec_of,
        st.sampled_from(MEMBERS),
        st.sampled_from(RESULTS),
        st.sampled_from(["a > 0", "a > -9", "0 < a <= 1"]),
        st.sampled_from(["hold", "extend"]),
    ),
    st.lists(st.sampled_from(CLAIMS), min_size=3, max_size=3, unique=True),
)
def test_nothing_is_proved_that_a_case_breaks(spec, claims):
    assert_sound(spec, claims)


SLIPS = {
    "a mean lies between its terms to the last digit": (
        (intervals, "widened", lambda own: own),
        (spec_of("0.1", "mean of x"), ["<= 0.1"]),
    ),
    "every aggregate is a sum": (
        (intervals, "combined", lambda _, each, count: intervals.multiply(each, count)),
        (spec_of("0.1", "product of x"), ["<= 1"]),
    ),
    "a filter changes no trend": (
        (trends.Trends, "_aggregate", lambda own, node, bounds: own.of(node.term, bounds)),
        (spec_of("a", "sum for t in years of x(t) where t > a"), ["rises with a"]),
    ),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_a_prover_that_is_broken_on_purpose_is_caught(slip, monkeypatch):
    harm, arguments = SLIPS[slip]
    assert_sound(*arguments)
    monkeypatch.setattr(*harm)
    with pytest.raises(AssertionError):
        assert_sound(*arguments)
