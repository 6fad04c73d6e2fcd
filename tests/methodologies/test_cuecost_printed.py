"""CUECost against its printed Case 1."""

import json
import re
from collections import Counter
from dataclasses import replace

import pytest

from methodic.evaluate.examples import run_example
from specimen import SPECS

SPEC = "cuecost/summary"

CAPITAL = {
    "nox.D43": 37_778_643,
    "nox.D97": 4_523_492,
    "nox.D121": 9_618_183,
    "nox.D166": 9_517_814,
    "lsfo.D272": 96_340_100,
    "lsd.D291": 81_621_644,
    "pm.D82": 35_066_707,
    "pm.D228": 39_562_693,
}
REPLAYS = {"scr_ngr": 66, "sncr": 20, "lsfo": 85, "lsd_balance": 235, "esp": 29}


@pytest.fixture(scope="module")
def calculator(shipped):
    return shipped(SPEC).calculator


@pytest.fixture(scope="module")
def examples(calculator):
    return {example.name: example for example in calculator.program.examples}


def test_the_defaults_give_the_eight_capital_requirements(case):
    plain = case()
    assert {cell: round(plain[cell]) for cell in CAPITAL} == CAPITAL
    assert plain.filled == case("case_1").filled


def test_each_of_the_1501_printed_rows_is_tested_by_one_run(calculator, examples):
    tested = Counter(
        entry.key
        for example in examples.values()
        for entry in example.expected
        if not entry.erratum or entry.erratum.kind == "unexplained"
    )
    assert len(tested) == tested.total() == 1501
    assert all(calculator.program.row[key].designation for key in tested)


def test_the_rows_that_agree_are_counted(calculator, examples):
    agreeing = {}
    for name, example in examples.items():
        assert run_example(example, calculator).diagnostics == ()
        agreeing[name] = sum(not entry.erratum for entry in example.expected)
    # Of the 1,001, 216 are inputs and constants, which leaves 1,220 computed rows in all.
    assert agreeing == {"case_1": 1001, **REPLAYS}


def test_the_unexplained_rows_follow_from_two_amounts_that_are_not_printed(calculator, examples):
    unexplained = [
        (calculator.program.row[entry.key].part, re.search(r"\$[\d,]+", entry.erratum.reason)[0])
        for entry in examples["case_1"].expected
        if entry.erratum and entry.erratum.kind == "unexplained"
    ]
    assert Counter(unexplained) == {
        ("summary", "$5,107,713"): 32,
        ("pm", "$5,107,713"): 1,
        ("summary", "$342,221"): 32,
    }


def test_no_tolerance_is_wider_than_the_rounded_constants_need(examples):
    for example in examples.values():
        assert (example.tolerance.amount, example.tolerance.share) == (0, 2e-5)
        assert not any(entry.tolerance for entry in example.expected)


@pytest.mark.parametrize("name", REPLAYS)
def test_every_setting_of_a_replay_is_needed(calculator, examples, name):
    replay, base = examples[name], examples["case_1"]
    assert replay.like == "case_1"
    for setting in {*replay.given, *replay.held} - {*base.given}:
        without = replace(
            replay,
            given=tuple(entry for entry in replay.given if entry != setting),
            held=tuple(entry for entry in replay.held if entry != setting),
        )
        assert run_example(without, calculator).differing, setting.key


def test_json_has_each_row_under_its_cell_in_the_printed_unit(methodic):
    ran = methodic("run", SPECS / "cuecost", "--example", "case_1", "--format", "json")
    rows = [row for row in json.loads(ran.out)["rows"] if row["designation"]]
    cells = {row["designation"]: (row["value"], row["unit"]) for row in rows}
    assert len(cells) == len(rows)
    assert all(value is not None for value, _ in cells.values())
    assert cells["summary.C21"] == (500, "MW")
    assert cells["summary.C23"] == (65, "%")
    assert cells["summary.C262"] == ("PJFF", None)
    assert cells["cc.E393"] == (pytest.approx(399.156, abs=0.001), "ppmv")
    assert cells["lsd.D157"] == (pytest.approx(99.89, abs=0.005), "%")
    assert {cell: round(cells[cell][0]) for cell in CAPITAL} == CAPITAL


def test_check_settles_every_claim_and_has_nothing_to_report(methodic):
    ran = methodic("check", SPECS / "cuecost")
    assert (ran.status, ran.err) == (0, "")
    assert (ran.out.count("proved:"), ran.out.count("refuted, as recorded:")) == (9, 7)
