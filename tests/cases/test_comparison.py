"""Several cases side by side."""

import csv
import json
import re

import pytest

import methodic as api

RUN = "run", "tank.method", "--case", "t.case.json"
TWO = [{"name": "In", "bore": 50}, {"name": "Out", "bore": 80}]


@pytest.fixture(autouse=True)
def compared(revise, tmp_path):
    cases = {"Base": {"V": 10}, "Large": {"V": 60}, "<b>Two": {"V": 10, "nozzles": TWO}}
    compared = api.load(revise()).compare(cases)
    compared.save(tmp_path / "t.case.json")
    return compared


def test_values_that_differ_from_the_first_cases_are_marked(methodic):
    ran = methodic(*RUN, "--differences")
    lines = {c[0]: c[-3:] for c in (re.split("  +", own.strip()) for own in ran.out.splitlines())}
    assert lines["Cost"] == ["$1,100", "* $6,600", "$1,100"]
    assert lines["Size"] == ["passes (0.20)", "* FAILS (1.20)", "passes (0.20)"]
    assert lines["Nozzles"] == ["1 line", "1 line", "* 2 lines"]
    assert (ran.status, "Margin" in lines, "Margin" in methodic(*RUN).out) == (0, False, True)


def test_each_column_of_the_json_is_that_cases_own_run(methodic):
    data = json.loads(methodic(*RUN, "--format", "json").out)
    for at, case in enumerate(data["cases"]):
        alone = json.loads(methodic(*RUN, "--pick", case["name"], "--format", "json").out)
        assert [r["values"][at] for r in data["rows"]] == [r["value"] for r in alone["rows"]]
    assert [row["name"] for row in data["rows"] if row["differs"]] == [
        "volume", "nozzles", "cost", "bores", "size_demand", "size",
    ]  # fmt: skip


def test_csv_has_a_line_for_each_cell_that_any_case_has(methodic):
    lines = {c[0]: c[4:] for c in csv.reader(methodic(*RUN, "--format", "csv").out.splitlines())}
    assert lines["nozzles.bore(1)"] == ["50", "50", "50", "no"]
    assert lines["nozzles.bore(2)"] == ["", "", "80", "yes"]


def test_a_refused_case_has_no_numbers_and_hides_no_other(methodic, revise):
    revise("V > 0", "V < 50 [m^3]")
    ran = methodic(*RUN)
    assert (ran.status, "error: Large: volume (V) requires" in ran.err) == (1, True)
    assert re.search(r"Cost .* \$1,100 +refused +\$1,100", ran.out)


def test_a_notebook_shows_names_as_text(compared):
    assert "&lt;b&gt;Two" in compared._repr_html_()


def test_a_warning_is_given_once_with_its_cases(methodic, revise):
    revise("require V > 0", 'warn unless V > 20 [m^3] "It is small."')
    assert "warning: Base, <b>Two: volume (V): It is small.\n" in methodic(*RUN).err


def test_several_cases_are_not_taken_for_one(compared, revise):
    with pytest.raises(api.Refusal, match="one case is wanted"):
        api.load(revise()).run(compared)
