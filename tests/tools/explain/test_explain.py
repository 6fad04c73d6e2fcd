"""How a number arose."""

import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic.evaluate.calculator import settings_of
from methodic.tools.explain.printing import figure
from methodic.tools.explain.trace import Trace
from methodic.tools.explain.tree import RowTree, subject_of
from specimen import SPECS, calculator, check, with_header

PLANT = """
    input size (A) [MW] = 300
      require A > 0
      warn unless A <= 900 [MW] "Few are this large."
    input rate (C) [Btu/kWh] = 9800
    input fuel one of Gas, Oil = Gas
    heat (I) "Heat input" [MMBtu/hr] = A * C
    price [$/MMBtu] = by fuel
      Gas: 4
      Oil: 9
    cost [$/hr] = I * price
      round to 100
"""
OPTIONAL = """
    input filtered yes or no = no
    input dust = 0
    input spare = 1
    section "Filter"
      needed when filtered
    life = 5 / dust
    bags = 3
    section "Sum"
    total = bags / spare
"""


def lines(text, key, depth=1, /, **settings):
    trace = Trace(calculator(text), settings)
    return RowTree(trace, subject_of(trace, key), depth).outline()


def working(text, key, **settings):
    return [line.strip() for line in lines(text, key, **settings) if line.startswith(" ")]


def test_a_row_is_followed_down_to_its_inputs():
    assert lines(PLANT, "cost", None, size=301.0) == [
        "cost = 11,800 [$/hr]",
        "  = I * price",
        "  = 2949.8 [MMBtu/hr] * 4 [$/MMBtu]",
        "  = 11,799.2 [$/hr], rounded to 100 [$/hr]",
        '|   heat (I) "Heat input" = 2949.8 [MMBtu/hr]',
        "|     = A * C",
        "|     = 301 [MW] * 9800 [Btu/kWh]",
        "|     = 301 * 9800 / 1000  (plain numbers, with the conversions)",
        "|   |   size (A) = 301 [MW]  (given)",
        "|   |   rate (C) = 9800 [Btu/kWh]  (default)",
        "|   price = 4 [$/MMBtu]",
        "|     branch taken: fuel is Gas",
        "|   |   fuel = Gas  (default)",
    ]


def test_the_depth_limits_the_formulas_shown():
    assert [len(lines(PLANT, "cost", depth)) for depth in range(4)] == [1, 6, 13, 13]


def test_a_row_is_worked_out_once():
    shown = lines("input x = 1\na = 2 * x\nb = a + 1\nc = b + a", "c", None)
    assert [line.strip("| ") for line in shown if " a = " in line] == [
        "a = 2  (see below)",
        "a = 2",
    ]


@pytest.mark.parametrize(
    ("x", "expected"),
    [
        (
            1.0,
            [
                "not taken: x > 3 and on, since 1 > 3 is false",
                "not taken: x < 0, since 1 < 0 is false",
                "branch taken: otherwise",
                "= x",
            ],
        ),
        (
            5.0,
            [
                "branch taken: x > 3 and on, since 5 > 3 is true, and on is yes",
                "= 2 * y",
                "= 2 * 7",
            ],
        ),
        (-2.0, ["branch taken: x < 0, since -2 < 0 is true", "= x^2", "= (-2)^2"]),
    ],
)
def test_the_branch_taken_is_given_with_its_reason(x, expected):
    spec = """
        input x
        input on yes or no = yes
        input y = 7
        z = cases
          x > 3 and on: 2 * y
          x < 0: x^2
          otherwise: x
    """
    assert working(spec, "z", x=x) == expected
    assert any("y = 7" in line for line in lines(spec, "z", x=x)) == (x == 5)


def test_a_choice_inside_a_formula_is_decided():
    spec = "input x = 1\nz = 3 * (if x > 2 then 1 / (x - 1) else (x + 4))"
    assert working(spec, "z")[-2:] == ["= 3 * (x + 4)", "= 3 * (1 + 4)"]


def test_a_near_tie_shows_the_digits_that_decide_it():
    spec = "input x = 0.1\nz = if x + 0.2 <= 0.3 then 1 else 2"
    assert "0.30000000000000004 <= 0.3, is false" in working(spec, "z")[0]


@pytest.mark.parametrize(
    ("depth", "words"),
    [
        (15.0, "150 [$], interpolated between the lines for 10 [ft] and 20 [ft]"),
        (20.0, "200 [$], on a line of the table"),
        (5.0, "100 [$], outside the table and held at its line for 10 [ft]"),
        (30.0, "300 [$], outside the table and extended from its line for 20 [ft]"),
    ],
)
def test_a_lookup_names_its_lines(depth, words):
    spec = """
        input depth [ft]
        table prices by depth
          interpolate
          below hold
          above extend
          | depth [ft] | price [$] |
          | 10         | 100       |
          | 20         | 200       |
        cost [$] = prices.price(depth)
    """
    assert working(spec, "cost", depth=depth)[-1] == f"prices.price({depth:g} [ft]) is {words}"


def test_a_sum_keeps_a_choice_that_differs_from_term_to_term():
    spec = "input n = 4\nz = sum for t from 1 to n of (if t > 2 then n else 0)"
    assert working(spec, "z")[1:] == [
        "= sum for t from 1 to 4 of (if t > 2 then 4 else 0)",
        "the sum over t has 4 terms",
    ]


def test_an_equation_shows_where_its_sides_meet():
    spec = "input a = 9\nz = solve x between 0 and 10 so that x * x = a"
    assert working(spec, "z")[-1] == "at x = 3, the two sides meet at 9"


def test_a_fit_says_in_which_unit_it_reads():
    spec = "input a [kW] = 4000\nz [$] = 5 * a^0.5\n  empirical with a in [MW]"
    assert working(spec, "z")[1:] == [
        "= 5 * (4000 [kW])^0.5",
        "= 5 * (4000 / 1000)^0.5  (plain numbers, with the conversions)",
        "a curve fit, on the number of a in [MW]",
    ]


def test_a_held_row_is_not_worked_out():
    assert lines(PLANT + "    example e\n      hold\n        I = 5", "heat", heat=5.0) == [
        'heat (I) "Heat input" = 5 [MMBtu/hr]  (held)'
    ]


def test_a_warning_is_shown_with_its_numbers():
    assert working(PLANT, "size", size=950.0) == [
        "warn unless A <= 900 [MW]: 950 [MW] <= 900 [MW] is false. Few are this large."
    ]


def test_a_refused_case_is_explained_at_the_row_that_refuses_it():
    assert lines(PLANT, "cost", size=-1.0) == [
        "size (A) = -1 [MW]  (given)",
        "  require A > 0: -1 [MW] > 0 is false.",
    ]


def test_the_part_of_a_formula_that_fails_is_named():
    spec = "input x = 2\ngap = x - 5\nroot = 1 + 3 * sqrt(gap)\nz = 2 * root"
    shown = lines(spec, "z", None)
    assert shown[0] == "root has no value"
    assert shown[3].startswith("  sqrt(-3) has no value: it takes a root")
    assert shown[4:7] == ["|   gap = -3", "|     = x - 5", "|     = 2 - 5"]
    assert lines(spec, "gap")[0] == "gap = -3"


def test_a_condition_that_fails_is_named():
    assert "divides by zero" in working("input x = 0\nz = if 1 / x > 2 then 1 else 2", "z")[-1]


def test_an_input_that_the_case_needs_says_why():
    spec = "input on yes or no = yes\ninput x\n  needed when on\nz = if on then x else 0"
    assert lines(spec, "z")[:2] == ["x has no value  (not given)", "  needed when on: on is yes."]


def test_a_row_that_is_left_out_says_why_even_if_the_case_is_refused():
    shown = lines(OPTIONAL, "total", None)
    assert "  bags has no value" in shown
    assert "|   bags has no value  (left out)" in shown
    assert "|     needed when filtered: filtered is no." in shown
    whole = OPTIONAL.replace("bags / spare", "spare")
    assert "life cannot be computed: it divides by zero" in working(whole, "bags")[-1]


def test_a_long_chain_stops_unless_all_of_it_is_asked_for(methodic):
    chain = "repeat 400 times as p\n  x = previous x + 1\n    starts at 0\nz = p.x"
    Path("s.method").write_text(with_header(chain))
    short, whole = (
        methodic("explain", "s.method", "z", *more) for more in ([], ["--depth", "all"])
    )
    assert "--depth all" in short.err and "p_1_x" not in short.out
    assert not whole.err and "p_1_x" in whole.out


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        (["cots"], 1, "Did you mean `cost`?"),
        (["A=3"], 2, "name the row to explain"),
        (["cost", "--depth", "-1"], 2, "neither a whole number nor `all`"),
        (["cost", "A=0"], 1, "size (A) requires A > 0"),
    ],
)
def test_a_wrong_call_or_case_says_what_is_wrong(methodic, words, status, message):
    Path("s.method").write_text(with_header(PLANT))
    ran = methodic("explain", "s.method", *words)
    assert ran.status == status and message in ran.err


def test_the_json_has_the_values_that_run_gives(methodic):
    case = ("--example", "table_1", "A=0.5 GW", "--format", "json")
    explained = json.loads(methodic("explain", "sncr_2023", "TPC", *case).out)["rows"]
    ran = {
        row["name"]: row["value"]
        for row in json.loads(methodic("run", "sncr_2023", *case).out)["rows"]
    }
    assert explained[0]["designation"] == "TPC" and len(explained) > 20
    assert all(row["value"] == ran[row["name"]] for row in explained)


@pytest.mark.parametrize("name", ["sncr_2023", "baghouse_2017", "mercury_incremental_2023"])
def test_each_rows_formula_gives_the_value_that_the_case_has(name):
    made = calculator((SPECS / f"{name}.method").read_text(encoding="utf-8"))
    for example in made.program.examples:
        trace = Trace(made, settings_of(example))
        for row in made.program.rows:
            if row.formula and row.key not in trace.settings:
                assert trace.value_of(row.formula) == trace.values.get(row.key)


FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "2", "0.5"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            ["({} + {})", "({} - {})", "({} * {})", "max({}, {})", "(-({}) - ({})^2)",
             "(if a > b then {} else {})"]
        ),
        inner,
        inner,
    ),
    max_leaves=6,
)  # fmt: skip


@given(FORMULAS, st.integers(-9, 9), st.integers(-9, 9))
def test_the_line_with_numbers_is_a_formula_that_gives_the_value(formula, a, b):
    spec = f"input a = {a}\ninput b = {b}\nz = {formula} + a"
    again = check(f"z = {working(spec, 'z')[-1].removeprefix('= ')}").calculator
    assert again.fill({}).values["z"] == calculator(spec).fill({}).values["z"]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (2021.0, "2021"),
        (0.1 + 0.2, "0.3"),
        (-0.0, "0"),
        (123_456_789.4, "123,456,789"),
        (1 / 3, "0.3333333"),
        (2.5e-9, "2.5e-09"),
        (1e20, "1e+20"),
    ],
)
def test_a_figure_has_seven_digits_or_all_its_whole_ones(value, text):
    assert figure(value) == text
