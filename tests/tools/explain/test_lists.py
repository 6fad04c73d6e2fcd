"""How a list, a member, a check and a solution arose."""

from functools import cache

import pytest

import methodic
from constructs.corpus import SPECS

SEEK = """
    methodology tank "Tank"
    input depth [m] = 1
    volume [L] = depth * 2 [m^2]
    needed [m] = seek depth between 0 and 5 so that volume = 3 [m^3]
"""


@cache
def model(name):
    return methodic.loads(SPECS.get(name, name))


def lines(spec, row, depth=1, **inputs):
    return [own.strip() for own in model(spec).explain(row, inputs, depth=depth).text.splitlines()]


def test_a_list_shows_its_formula_once_and_a_few_members():
    assert lines("loan", "repaid")[:2] == [
        "repaid = 199.1011 [$], 200.0966 [$], ..., 1193.135 [$] (360 values)",
        "= for each m in months: A - interest(m)",
    ]
    assert lines("loan", "balance")[1:3] == [
        "= for each m in months: previous balance - repaid(m)",
        "balance starts at principal",
    ]


def test_a_member_shows_its_own_numbers_and_the_cells_behind_it():
    assert lines("inventory", "age(2)") == [
        "age(2) = 366 [day]",
        "with s = 2",
        "= year_end - sources.since(s)",
        '= "2024-03-01" - "2023-03-01"',
        '|   year_end = "2024-03-01"  (default)',
        '|   sources.since(2) = "2023-03-01"  (default)',
    ]
    assert lines("inventory", "sources.energy(2)") == ["sources.energy(2) = 250 [MWh]  (default)"]


def test_a_recurrence_stops_at_the_member_before_however_long_it_is():
    found = lines("loan", "balance(300)", "all")
    assert len(found) < 30
    assert sum(own.endswith("(an earlier member)") and "balance(299)" in own for own in found) == 2
    assert "= principal - repaid(m)" in lines("loan", "balance(1)")


@pytest.mark.parametrize(
    ("spec", "row", "line"),
    [
        (
            "inventory",
            "total",
            "the sum over 2 of 3 lines is 248.85 [tonne]: 180.9 [tonne] + 67.95 [tonne]",
        ),
        ("inventory", "most", "the max over 3 lines is 1000 [MWh], from line 1"),
        ("inventory", "new_sources", "it counts 2 of 3 lines: 2, 3"),
        ("inventory", "permitted", "the worst is permitted(1)"),
        ("inventory", "permitted(2)", "demand 67.95 [tonne], capacity 100 [tonne], ratio 0.68"),
        ("loan", "growth", "the product over 360 members is 6.022575: 1.005 * 1.005 * ... * 1.005"),
        ("beam", "bending", "bending FAILS"),
        ("beam", "stiffness", "= 740.736 [mm], rounded to 3 digits"),
        ("beam", "legacy", "its units are not checked. As the workbook has it."),
        ("grids", "rating", "from 300 at (10, 0)"),
        (
            "grids",
            "enthalpy",
            "by pressure, interpolated between the lines for 1 [MPa] and 2 [MPa]",
        ),
        ("network", "Q_1", "so that Q_1 + Q_2 = Q: 10 [L/s] + 72 [m^3/hr] = 30 [L/s]"),
        ("network", "break_even", "= seek price between 0 and 10 so that profit = 0"),
        ("bands", "pv.value", "= sum of pv_discounted"),
        (SEEK, "needed", "with depth = 1.5 [m] in place of 1 [m], the two sides meet at 3000 [L]"),
    ],
)
def test_each_construct_says_how_it_came_out(spec, row, line):
    assert line in lines(spec, row)


def test_a_grid_names_only_the_cells_that_were_read():
    assert "from 2960 [kJ/kg] at (2, 300) and 2900 [kJ/kg] at (4, 300)" in lines(
        "grids", "enthalpy", p=30, T=300
    )


def test_a_refused_list_opens_the_member_that_fails():
    spec = 'methodology m "M"\ninput n = 2\nset s = 1 to n\nx for each k in s = 1 / (3 - k)'
    assert "|     1 / (3 - 3) has no value: it divides by zero" in lines(spec, "x", None, n=5)


def test_a_rule_on_each_line_names_the_line_that_breaks_it():
    line = {"fuel": "Gas", "energy": 1, "counted": True, "since": "2020-01-01"}
    found = lines("inventory", "total", sources=[line, line | {"energy": -1}])
    assert found[1].startswith("require energy >= 0, on line 2 of sources: -1 [MWh] >= 0 is false.")


def test_a_member_that_the_case_lacks_is_refused():
    with pytest.raises(methodic.Refusal, match="balance runs from 1 to 360"):
        lines("loan", "balance(361)")
