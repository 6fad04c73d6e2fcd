import math

import pytest

from methodic.evaluate.calculator import Refusal
from specimen import calculator, error, fill, values


def test_each_pass_reads_the_one_before_and_can_be_read_itself():
    found = values("""
        repeat 3 times as r
          x [ft] = previous x * 2 + (if pass = 3 then 12 [in] else 0)
            starts at 1
          in pass 2
            x (D2)
        last [ft] = r.x
        first [ft] = r.pass_1.x
        second [ft] = D2
    """)
    assert (found["first"], found["second"], found["last"]) == (2, 4, 9)


def test_passes_carry_a_vector_through_a_block():
    found = values("""
        set parts = a, b
        block mix(feed for each parts)
          total = sum of feed
        repeat 2 times as r
          use mix(feed = previous flow) as before
          flow for each p in parts = previous flow(p) + before.total
            starts at (if p is a then 1 else 2)
        x = r.flow(b)
    """)
    assert found["x"] == 14


@pytest.mark.parametrize(
    ("spec", "code"),
    [
        ("repeat 2 times as r\n  x = previous x", "no-formula"),
        ("repeat 2 times as r\n  x [ft] = previous x\n    starts at 1 [lb]", "unit-mismatch"),
        ("repeat 2 times as r\n  x = previous x\n    starts at previous x", "cycle"),
        ("y = 1\nx = previous y", "wrong-kind"),
        ("repeat 0 times as r\n  x = 1", "limit"),
        ("repeat 2 times as r\n  x = 1\n  in pass 3\n    x (A)", "unknown-name"),
        ("input n [yr] = 3\nx = sum for t from 1 to n of t", "unit-mismatch"),
        ("x [ft] = solve y between 0 and 1 so that y = 1 [lb]", "unit-mismatch"),
    ],
)
def test_a_slip_in_iteration_is_one_error(spec, code):
    assert error(spec).code == code


def test_a_finite_sum_takes_its_limits_from_the_case():
    made = calculator("input n\nx [in] = sum for t from 1 to n - 1 of t * 1 [ft]")
    assert [fill(made, n=n).values["x"] for n in (1.0, 4.0)] == [0, 72]
    with pytest.raises(Refusal, match="whole numbers"):
        fill(made, n=2.5)


def test_solve_finds_the_unknown_in_the_rows_unit():
    made = calculator("input area [ft^2]\nx [in] = solve s between 0 and 100 so that s^2 = area")
    assert fill(made, area=2.0).values["x"] == pytest.approx(12 * math.sqrt(2), rel=1e-15)
    with pytest.raises(Refusal, match="do not cross between 0 and 100"):
        fill(made, area=-1.0)


def test_solve_does_not_take_a_pole_for_a_root():
    made = calculator("input k\nx = solve s between 1 and 2 so that tan(s) = k")
    with pytest.raises(Refusal, match="never meet"):
        fill(made, k=0.0)
