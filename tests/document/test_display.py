import pytest

from methodic.document.display import row_digits, shown
from methodic.document.markup import with_subscript
from specimen import calculator, fill


@pytest.mark.parametrize(
    ("spec", "text"),
    [
        ("x [$] = 11152400\n  round to 1000", "$11,152,000"),
        ("x [$] = -5.5", "-$5.5"),
        ("x = 0.015\n  show 2 decimals", "0.02"),
        ("x = -0.001\n  show 2 decimals", "0.00"),
        ("x = 1 / 3", "0.3333"),
        ("x = 123456.7", "123,457"),
        ("x = 1.23456e-9", "1.235E-09"),
        ("x = 1.6\nexample one\n  expect\n    x = 1.60", "1.60"),
        ("x = 2.945e9\nexample one\n  expect\n    x = 2.95E+09", "2.95E+09"),
        ("x = 0.17\nexample one\n  expect\n    x = 0", "0.17"),
        ("input x = 0.123456", "0.123456"),
        ("x = 1.05\nexample one\n  expect\n    x = 1", "1.05"),
        ("x = 1998", "1998"),
        ("x [lb] = 1998", "1,998"),
        ("input x = 1998", "1998"),
        ("x = 0.00123456\n  show 2 digits", "0.0012"),
        ("x [m] = 123456\n  show 3 digits", "123,000"),
        ("x = 9.996\n  show 3 digits", "10.0"),
        ("x = -2.5\n  round to 4 digits", "-2.500"),
        ("x = 1.25e-9\n  show 2 digits", "1.3E-09"),
    ],
)
def test_a_value_shows_the_digits_that_its_row_or_its_report_gives(spec, text):
    made = calculator(spec)
    program = made.program
    assert shown(program.row["x"], fill(made).values["x"], row_digits(program).get("x")) == text


def test_a_parts_name_is_no_subscript():
    assert with_subscript("the_pipe.D10") == "the_pipe.D10"
    assert with_subscript("the_pipe.Q_f").startswith("the_pipe.Q<sub>")
