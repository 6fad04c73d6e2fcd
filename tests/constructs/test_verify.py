import pytest

from constructs.corpus import analysed, program_of
from python_target.loading import Generated


@pytest.mark.parametrize(
    ("condition", "unit", "demand", "capacity"),
    [
        ("a * a * a / q <= 1 [hr]", "hr", 8 / 3.6, 1),
        ("3 [hr] >= a * a * a / q", "hr", 8 / 3.6, 3),
        ("a < 150 [cm]", "m", 2, 1.5),
        ("2 * a > a + a / 2", "m", 3, 4),
    ],
)
def test_the_sides_of_a_check_are_in_a_unit_that_it_names(condition, unit, demand, capacity):
    program = program_of(f"input a [m] = 2\ninput q [L/s] = 1\nverify v = {condition}")
    values = Generated(program).fill({}).values
    assert program.row["v_demand"].unit.text == unit
    assert (values["v_demand"], values["v_capacity"]) == pytest.approx((demand, capacity))
    assert values["v"] == (demand < capacity)


def test_a_row_cannot_have_the_name_of_a_side():
    (found,) = analysed("v_demand = 1\nverify v = v_demand < 2").diagnostics
    assert found.code == "repeated"
