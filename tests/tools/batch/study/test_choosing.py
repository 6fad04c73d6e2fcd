"""Which option each unit gets."""

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import methodic

OTHER = """methodology other "Other"
  dollars {year}
input dust [lb/yr]
caught [lb/yr] = 99% of dust
charge [k$/yr] = 0.4 [k$/yr]
left [lb/yr] = dust - caught
"""


@pytest.fixture
def other(tmp_path):
    def option(year):
        (tmp_path / "other.method").write_text(OTHER.format(year=year))
        own = {"cost": "charge", "removed": "caught"}
        columns = {"dust": "dust [ton/yr]"}
        return {
            "Other": {"spec": str(tmp_path / "other.method"), "results": own, "columns": columns}
        }

    return option


def test_a_unit_gets_the_cheapest_option_that_qualifies_or_else_an_error(study):
    found = study()
    assert found.units.select("option", "cost [$2020/yr]").rows() == [
        ("Small", 100),
        ("Large", 600),
        (None, None),
        ("Small", 50),
        (None, None),
    ]
    assert found.units["error"].drop_nulls().to_list() == [
        "No option qualifies.",
        "dust, in `dust`, must be a number, not `lots`.",
    ]
    assert found.options.select("row", "name", "option", "status").rows()[:4] == [
        (1, "easy", "Small", "chosen"),
        (1, "easy", "Large", "qualifies"),
        (2, "hard", "Small", "fails the condition"),
        (2, "hard", "Large", "chosen"),
    ]


def test_the_most_may_be_asked_for_and_a_result_that_is_left_out_cannot_win(study):
    found = study(choose={"most": "per_ton"})
    assert found.units["option"].to_list() == ["Large", "Large", "Large", None, None]
    assert found.options["status"][6] == "has no value to compare"


def test_an_option_that_fails_a_verify_does_not_qualify(study):
    found = study(choose={"least": "cost"}, set={"limit": 20})
    assert found.units["option"].to_list()[:3] == ["Small", "Large", None]
    assert found.options["status"][2] == "fails a check"


def test_of_equal_options_the_first_is_taken_with_a_warning(study):
    twin = {
        "Twin": {"set": {"catch": 50}, "formulas": {"price": "(0.1 + 0.7) / 0.8 * 1 [$/acfm yr]"}}
    }
    unit = study(options=twin).units.row(0, named=True)
    assert (unit["option"], unit["warnings"]) == (
        "Small",
        '"Twin" is as good, and is listed later.',
    )


def test_the_fallback_is_taken_only_where_every_option_could_be_judged(study, plan):
    options = {
        "Nothing": {"set": {"catch": 0, "price": 0}},
        "Odd": {"set": {"price": 9}, "refuse": {"Too much flow.": "flow > 150 [acfm]"}},
    }
    choose = plan["choose"] | {"otherwise": "Nothing"}
    table = pl.DataFrame(
        {"name": [*"abc"], "state": "X", "dust": [500, 500, 80], "flow": [1, 200, 200]}
    )
    units = study(table, options, choose=choose).units
    assert units.select("option", "error").rows() == [
        ("Nothing", None),
        (None, "Odd: Too much flow."),
        ("Large", None),
    ]
    assert 'so "Nothing" is taken' in units["warnings"][0]
    assert units["warnings"][2] == '"Odd" was refused, and so not compared: Too much flow.'


def test_an_option_with_no_value_for_the_condition_does_not_qualify(study):
    idle = {"Idle": {"set": {"catch": 0, "price": 0}}}
    choose = {"least": "cost", "where": "per_ton < 0.003 [$/lb]", "otherwise": "Idle"}
    found = study(options=idle, choose=choose)
    assert found.units["option"].to_list() == ["Idle", "Small", "Small", "Idle", None]
    assert found.options["status"][5] == "has no value to compare"
    assert found.units["warnings"][3] == 'No option qualifies, so "Idle" is taken.'
    # Here the second part holds, so passing over the option would choose a dearer one.
    either = study(options=idle, choose=choose | {"where": choose["where"] + " or cost = 0"})
    assert "Test it first with `is blank`." in either.units["error"][0]


def test_a_member_of_a_list_may_be_a_result(study, spec, tmp_path):
    own = tmp_path / "filter.method"
    lists = "set years = 1 to 3\npaid [$/yr] for each t in years = t * cost\n"
    own.write_text(spec.read_text().replace("verify", f"{lists}verify"))
    assert study(spec=str(own), results=["paid(2)"]).summary["paid(2) [$2020/yr]"][-1] == 1500
    with pytest.raises(methodic.Refusal, match="uses paid, which is a list"):
        study(spec=str(own), choose={"least": "cost", "where": "paid(2) > 0"})


def test_an_option_is_silent_where_it_does_not_apply(study):
    free = {"only_if": '`state` is "iowa"', "set": {"catch": 100, "price": 0}}
    found = study(options={"Free": free | {"refuse": {"Never seen.": '`state` is "Ohio"'}}})
    assert found.units["option"].to_list() == ["Small", "Large", "Free", "Free", None]
    assert found.options.row(2, named=True)["status"] == "does not apply"
    assert not found.units["warnings"][:2].count()


def test_keep_leaves_units_out_of_the_study_and_rows_keep_their_numbers(study):
    found = study(keep='`state` is "Iowa"')
    assert found.options["row"].to_list() == [3, 3, 4, 4]
    assert found.record["left_out"] == 3
    assert study(keep='`state` is "Utah"').summary["units"].sum() == 0


def test_options_of_two_specs_are_compared_in_one_unit(study, other):
    units = study(options=other(2020), results=["cost", "removed"], set={"fee": 0}).units
    assert units.select("option", "cost [$2020/yr]").rows()[:3] == [
        ("Small", 100),
        ("Other", 400),
        ("Other", 400),
    ]
    assert units["removed [ton/yr]"][1] == pytest.approx(79.2)


def test_money_of_different_years_is_never_compared_or_added(study, other, fleet):
    with pytest.raises(methodic.Refusal, match=r"\$2020/yr.*\$2009/yr.*different years"):
        study(options=other(2009), results=["cost"])
    with pytest.raises(methodic.Refusal, match="different years"):
        study(options={"Later": {"set": {"year": 2024}}})
    with pytest.raises(methodic.Refusal, match="give year one value"):
        study(fleet.with_columns(year=2020))
    assert study(options=other(2009), results=["cost"], set={"year": 2009}).rows == 5


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"choose": None}, "does not say which option"),
        ({"chose": {}}, "Did you mean `choose`"),
        ({"choose": {"least": "cots"}}, "Did you mean `cost`"),
        ({"choose": {"least": "stack"}}, "needs a number"),
        ({"choose": {"least": "cost", "where": "left < 3"}}, "plain number"),
        ({"choose": {"least": "cost", "where": "`dust` < 3"}}, "only_if"),
        ({"choose": {"least": "cost", "otherwise": "small"}}, "Did you mean `Small`"),
        ({"curve": {"cost": "per_ton", "amount": "removed"}}, "for a whole unit"),
        ({"totals": {"by": "county"}}, "no column `county`"),
        ({"totals": {"by": 3}}, "must be a list"),
        ({"set": {"prise": 3}}, "Did you mean `price`"),
        ({"spec": None}, "names no spec"),
        ({"options": {"Bad": {"catch": 3}}}, "has `catch`"),
        ({"options": {"Bad": {"results": {"cots": "cost"}}}}, "is not used"),
    ],
)
def test_a_wrong_study_is_refused_with_its_repair(study, changes, said):
    with pytest.raises(methodic.Refusal, match=said):
        study(**changes)


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.lists(st.tuples(st.integers(-2, 120), st.integers(1, 9)), min_size=1, max_size=12))
def test_the_choice_is_that_of_running_each_option_by_itself(spec, plan, rows):
    model, table = methodic.load(spec), pl.DataFrame(rows, ["dust", "flow"], orient="row")
    options = plan["options"] | {"Fee": {"set": {"catch": 80, "price": 0, "fee": 0.37}}}
    found = methodic.study(plan | {"options": options}, table.with_columns(name=1, state=2))
    for (dust, flow), cost in zip(rows, found.units["cost [$2020/yr]"], strict=True):
        cases = [
            model.run(own["set"], dust=dust, flow=flow) for own in options.values() if dust >= 0
        ]
        assert cost == min((own["cost"] for own in cases if own["left"] <= 10), default=None)


def test_each_unit_may_have_its_own_lines(tmp_path):
    (tmp_path / "s.method").write_text(
        'methodology s "S"\ninput price [$/kW] = 1\ninput table roofs\n  | size [kW] |\n  | 1 |\n'
        "cost [$] = price * (sum of roofs.size)\n"
    )
    (tmp_path / "roofs.csv").write_text("site,size [kW]\nb,5\na,1\nb,7\nc,2\n")
    (tmp_path / "s.toml").write_text(
        'spec = "s"\nkey = "site"\ntables.roofs = "roofs.csv"\nchoose.least = "cost"\n'
        "keep = '`site` is not a'\noptions.Dear.set.price = 3\noptions.Cheap.set.price = 2\n"
    )
    found = methodic.study(tmp_path / "s.toml", pl.DataFrame({"site": [*"abc"]}))
    assert found.units.select("option", "cost [$]").rows() == [("Cheap", 24), ("Cheap", 4)]
