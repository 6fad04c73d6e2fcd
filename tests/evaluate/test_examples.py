import pytest

from specimen import error, errors

ROWS = """
input size (A) [MW]
input fuel one of Gas, Oil also "Diesel" = Gas
half (H) [MW] = A / 2
twice [MW] = 4 * H
share = A / 4 [MW]
burns = fuel is Oil
example one
  given
    A = {size}
  expect
    {expected}
"""


@pytest.mark.parametrize(
    ("size", "expected", "code"),
    [
        ("0.03", "H = 0.02", None),
        ("3.212", "H = 1.60", "example-differs"),
        ("3.212", "H = 1.6", None),
        ("3.21", "H = 1.60", "example-differs"),
        ("-1", "H = -1", None),
        ("5,880,000,000", "H = 2.94E+09", None),
        ("5,900,000,000", "H = 2.94E+09", "example-differs"),
        ("0.3 [GW]", "H = 150,000 [kW]", None),
        ("1", "share = 25%", None),
        ("1", "burns = no", None),
        ("1", "burns = yes", "example-differs"),
        ("324", 'H = 162 misprinted 182 "why"', None),
        ("324", 'H = 162 misprinted "I.S" "why"', None),
        ("324", 'H = 162 misprinted 162.0 "why"', "needless-erratum"),
        ("364", 'H = 162 unexplained 182 "why"', "example-differs"),
        ('324 misprinted 824 "why"', "H = 162", None),
        ('324 misprinted 324 "why"', "H = 162", "needless-erratum"),
        ("324", 'H = 160 within 2 "why"', None),
        ("324", 'H = 160 within 0.5% "why"', "example-differs"),
        ("324", "H = 160 within 2", "syntax"),
        ("324", "H = 162 misprinted 182", "syntax"),
        ("324", "H = 162 [lb]", "unit-mismatch"),
        ("324", "H = big", "wrong-kind"),
        ("324", "HH = 162", "unknown-name"),
        ("324\n    H = 1", "H = 162", "wrong-role"),
        ("324\n    fuel = Diesel", "burns = yes", None),
        ("324\n    A = 1", "H = 162", "repeated"),
        ("0,5", "H = 162", "syntax"),
    ],
)
def test_a_value_agrees_if_it_rounds_to_the_printed_digits(size, expected, code):
    found = errors(ROWS.format(size=size, expected=expected))
    assert [slip.code for slip in found] == [code] * bool(code)


def test_values_that_follow_from_a_wrong_one_are_not_errors_of_their_own():
    slip = error(ROWS.format(size=2, expected="twice = 8\n    H = 2"))
    assert slip.message == "in one, half (H) is 1, not 2"
    assert "twice" in slip.hint


def test_an_example_that_lacks_an_input_names_it():
    assert "size (A)" in error("input size (A)\nexample one\n  expect\n    A = 1").message


def test_an_example_builds_on_another_and_holds_a_row():
    replay = "example two\n  like one\n  hold\n    H = 10\n  expect\n    twice = 40\n    A = 2"
    assert errors(ROWS.format(size=2, expected="twice = 4") + replay) == []


def test_a_wrong_value_in_a_csv_file_is_pointed_at_there():
    spec = ROWS.format(size=2, expected="H = 1") + '  expect from "one.csv"'
    slip = error(spec, {"one.csv": "row,value\nshare,50%\ntwice,5\n"})
    assert (slip.span.source.path, slip.span.line) == ("one.csv", 3)


def test_a_csv_file_may_record_an_error_of_the_scan():
    spec = ROWS.format(size=2, expected="H = 1") + '  expect from "one.csv"'
    table = "row,value,misread,why\ntwice,4,{},{}\n"
    assert errors(spec, {"one.csv": table.format(9, "A blot.")}) == []
    assert error(spec, {"one.csv": table.format(4, "A blot.")}).code == "needless-erratum"
    assert error(spec, {"one.csv": table.format(9, "")}).code == "bad-table"


def test_a_csv_file_may_have_columns_of_its_own_but_no_misspelt_one():
    spec = ROWS.format(size=2, expected="H = 1") + '  expect from "one.csv"'
    assert errors(spec, {"one.csv": "row,page,value\ntwice,12,4\n"}) == []
    assert error(spec, {"one.csv": "row,value,misprint\ntwice,4,5\n"}).code == "bad-table"
