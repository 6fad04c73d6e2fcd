"""Totals by group, and the cost curve."""

import numpy as np
import polars as pl
import polars.testing
import pytest

import methodic
from methodic.tools.batch.study import running, spill
from methodic.tools.batch.study.additivity import may_be_added, ratio_of


def test_a_ratio_is_one_of_sums_and_every_unit_is_counted(study):
    totals = study().totals
    assert totals[:, :7].rows() == [
        ("Iowa", 2, 1, 1, 1, 50, 0),
        ("Ohio", 2, 2, 0, 0, 700, 82),
        (None, 1, 0, 1, 0, None, None),
    ]
    assert totals["per_ton [$2020/lb]"].to_list() == [None, pytest.approx(700 / 82 / 2000), None]


def test_a_unit_that_removes_nothing_still_adds_its_cost_to_the_ratio(study):
    whole = study().summary.row(-1, named=True)
    assert (whole["option"], whole["units"], whole["refused"]) == ("All units", 5, 2)
    assert whole["per_ton [$2020/lb]"] == pytest.approx(750 / 82 / 2000)


def test_a_share_has_no_total_until_it_is_given_a_weight(study):
    found = study()
    assert "catch [%]" not in found.totals.columns
    assert any("leave out catch" in note for note in found.reading_notes)
    totals = study(totals={"by": "state", "weights": {"catch": "dust"}}).totals
    assert totals["catch [%]"].to_list() == [None, 82, None]


def test_a_sum_is_empty_if_a_computed_unit_lacks_its_part(study):
    found = study(totals={"by": "state", "add": ["per_ton"]})
    assert found.totals["per_ton [$2020/lb]"].is_null().to_list() == [True, False, True]
    assert any("per_ton has no total" in note for note in found.reading_notes)


def test_what_may_be_added_follows_from_the_unit():
    amounts = ["$", "k$/yr", "€2020", "MW", "kWh", "MMBtu/hr", "ton/yr", "lb", "acfm", "gal/day"]
    amounts += ["ft^2", "m^3/s", "scf", "bag"]
    others = ["%", "$/ton", "$/kW", "lb/MMBtu", "hr/yr", "yr", "ft", "psi", "degF", "K", "kNm"]
    others += ["mph", "Btu/kWh", "ppm", "rpm", "kg/m^3"]
    units = [*amounts, "kW hr", *others, "$/kW yr", "kN m", "m^2/s", "kJ/kg", "1", "kN"]
    rows = "".join(f"row_{at} [{unit}] = 1\n" for at, unit in enumerate(units))
    text = f'methodology m "M"\n  distinct Btu\nunit bag\n{rows}input wage [$/hr] = 1\n'
    added = [row.unit.text for row in methodic.loads(text)._program.rows if may_be_added(row)]
    assert added == [*amounts, "kW hr"]


def test_groups_of_numbers_sort_as_numbers_and_two_columns_are_crossed(study):
    table = pl.DataFrame({"name": [*"abab"], "state": ["10", "9", "9", "9"], "dust": 1})
    totals = study(table, totals={"by": ["state", "name"]}).totals
    assert totals[:, :3].rows() == [("9", "a", 1), ("9", "b", 2), ("10", "a", 1)]


def test_groups_that_differ_only_in_how_they_were_typed_are_one(study):
    states = ["Köln West", "Graz", "KÖLN  west", "Ko\u0308ln\xa0West"]
    found = study(pl.DataFrame({"name": "a", "state": states, "dust": 1}))
    assert found.totals[:, :2].rows() == [("Graz", 1), ("Köln West", 3)]
    assert any('like "Köln West" and "KÖLN  west"' in note for note in found.reading_notes)


def test_a_quotient_that_only_some_units_take_is_no_ratio_of_sums():
    program = methodic.loads(
        'methodology m "M"\ninput grant [$] = 1\ninput cost [$] = 2\ninput listed yes or no = no\n'
        "share = if cost > 0 then grant / cost else 0\npaid = if listed then grant / cost else 0\n"
    )._program
    assert [bool(ratio_of(program, program.row[key])) for key in ("share", "paid")] == [True, False]


def test_the_curve_rises_and_says_what_is_not_on_it(study):
    found = study()
    assert found.curve.drop("row").rows() == [
        ("hard", "Large", 72, 600, 600 / 72, 72, 600, 600 / 72),
        ("easy", "Small", 10, 100, 10, 82, 700, 700 / 82),
    ]
    assert found.curve.columns[5] == "marginal_cost [$2020/ton]"
    assert found.reading_notes[-1] == (
        "not on the curve: 1 unit with no removed above zero, at 50 $2020/yr in all, and 2 refused."
    )


def test_many_blocks_give_what_one_does(study, monkeypatch):
    random = np.random.default_rng(1)
    columns = {
        "dust": random.choice([0, 8, 8, 8, 16, 30, 64, 200], 600),
        "flow": random.integers(1, 5, 600),
    }
    table = pl.DataFrame(columns).with_columns(
        name=pl.int_range(600), state=pl.int_range(600) // 90
    )
    whole = study(table)
    monkeypatch.setattr(running, "_CASES_AT_ONCE", 140)
    monkeypatch.setattr(spill, "_SORTED_AT_ONCE", 110)
    pieces = study(table)
    for name in ("units", "options", "totals", "summary", "curve"):
        pl.testing.assert_frame_equal(getattr(pieces, name), getattr(whole, name))
