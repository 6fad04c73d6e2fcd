"""`methodic sweep`, and the ways of writing an input's values."""

import csv
import io

import pytest
from pytest import approx


def column(found, key):
    return [case["values"][key] for case in found["cases"]]


@pytest.mark.parametrize(
    ("vary", "key", "values"),
    [
        ("Q=100..300", "flow", [100, 200, 300]),
        ("Q=100 to 350 by 100", "flow", [100, 200, 300]),
        ("Q=0.1..0.4 by 0.1", "flow", [0.1, 0.2, 0.3, 0.4]),
        ("Q=1,000..2,000", "flow", [1000, 1500, 2000]),
        ("Q=100,200,300", "flow", [100, 200, 300]),
        ("Q=1,500, 2,500", "flow", [1500, 2500]),
        ("Q=6..12 kgal/hr", "flow", [100, 150, 200]),
        ("Q=6..12 by 3 kgal/hr", "flow", [100, 150, 200]),
        ("Q=6..12 kgal/hr by 100 gpm", "flow", [100, 200]),
        ("Q=6,12 kgal/hr", "flow", [100, 200]),
        ("K=10%..30%", "markup", [10, 20, 30]),
        ("K=-0.3..0.3 by 0.3", "markup", [-0.3, 0, 0.3]),
        ("T=0..20 degC by 10", "temperature", [32, 50, 68]),
        ("M", "metal", ["Iron", "Steel", "Nickel, cast"]),
        ('M=ss,"Nickel, cast"', "metal", ["Steel", "Nickel, cast"]),
        ("spare", "spare", [False, True]),
    ],
)
def test_values_are_read_as_run_reads_them(data, vary, key, values):
    assert column(data("sweep", "--vary", vary, "--result", "C", "--points", 3), key) == values


@pytest.mark.parametrize(
    ("vary", "words"),
    [
        ("Q", "a range or a list"),
        ("Q=", "must be a number"),
        ("Q=300..100", "lower value to a higher"),
        ("Q=1...5", "two dots"),
        ("Q=1..5 by 0", "above 0"),
        ("Q=1..5 by 1e-300", "100,000 cases at most"),
        ("Q=1,000,2,000", "mark thousands"),
        ("Q=6 kgal/hr..200", "every value a unit"),
        ("Q=1..5 MW", "cannot be converted"),
        ("Q=nan..5", "must be a number"),
        ("Q=normal(1,2)", "a range or a list"),
        ("M=Gold", "must be Iron"),
        ("quote=1..5", "is computed"),
        ("flo=1..5", "Did you mean `flow`"),
    ],
)
def test_values_that_cannot_be_read_get_one_line(study, vary, words):
    ran = study("sweep", "--vary", vary, "--result", "C")
    assert (ran.status, ran.out, ran.err.count("\n")) == (1, "", 1)
    assert words in ran.err


def test_fractions_for_a_row_in_percent_draw_a_note(study):
    assert "in percent" in study("sweep", "--vary", "K=0.1..0.3", "--result", "C").err
    assert not study("sweep", "--vary", "K=0.1..0.3%", "--result", "C").err


def test_every_combination_is_computed_on_the_base_case(data):
    words = ("K=0", "--vary", "Q=10,30", "--vary", "M=Iron,Steel")
    found = data("sweep", *words, "--result", "C", "--result", "size")
    assert column(found, "flow") == [10, 10, 30, 30]
    assert column(found, "cost") == approx([200, 400, 600, 1200])
    assert column(found, "size") == ["Small"] * 4


def test_a_computed_default_follows_the_varied_input(data):
    spec = "input a = 1\ninput b = 2 * a\nc = a + b"
    found = data("sweep", "--vary", "a=1,2", "--result", "b", "--result", "c", spec=spec)
    assert (column(found, "b"), column(found, "c")) == ([2, 4], [3, 6])


def test_refused_and_doubted_cases_keep_their_lines_and_are_counted(study):
    ran = study("sweep", "--vary", "Q=-1,0,10,600", "--result", "quote", "--format", "csv")
    lines = list(csv.DictReader(io.StringIO(ran.out)))
    assert [line["quote [$]"] for line in lines] == ["", "", "200", "13200"]
    assert "requires Q > 0" in lines[0]["error"]
    assert "Too much" in lines[3]["warnings"]
    assert ran.status == 0
    assert "2 of 4 cases refused" in ran.err
    assert "1 of 4 cases warned of" in ran.err


def test_the_table_marks_them(study):
    assert study("sweep", "--vary", "Q=0,10,600", "--result", "quote").out.splitlines() == [
        "flow [gpm]  quote [$]",
        "         0          -  refused",
        "        10       $200",
        "       600    $13,200  warned",
    ]


def test_a_sweep_in_which_every_case_is_refused_fails(study):
    ran = study("sweep", "--vary", "Q=-2..-1", "--result", "C")
    assert (ran.status, ran.out) == (1, "")
    assert "requires Q > 0" in ran.err


def test_too_many_combinations_are_refused(study):
    ran = study("sweep", "--vary", "Q=1..2", "--vary", "P=1..2", "--points", 400, "--result", "C")
    assert "100,000 cases at most" in ran.err


def test_a_held_row_is_pointed_out(study):
    spec = "input a = 1\nb = 2 * a\nc = b\nexample old\n  hold\n    b = 5\n  expect\n    c = 5"
    ran = study("sweep", "--example", "old", "--vary", "a=1,2", "--result", "c", spec=spec)
    assert ran.out.split() == ["a", "c", "1", "5", "2", "5"]
    assert "holds b" in ran.err
