import pytest
from hypothesis import given
from hypothesis import strategies as st

from constructs.corpus import SPECS, analysed, program_of
from methodic.diagnostics.render import render
from methodic.evaluate.calculator import Calculator, Refusal
from python_target.loading import Generated

TWO = "solve together\n  x between 0 and 10\n  y between 0 and 10\n"
NETWORK = Calculator(program_of(SPECS["network"]))


@given(st.floats(1e-6, 1e9))
def test_two_pipes_share_any_flow(flow):
    values = NETWORK.fill({"flow": flow}).values
    assert values["first"] == pytest.approx(flow / 3, rel=1e-9)
    assert values["second"] == pytest.approx(flow * 2.4, rel=1e-9)


@pytest.mark.parametrize(
    "equations",
    [
        ("x + y = 30", "x = y"),
        ("x + y = 4", "2 * x + 2 * y = 8"),
        ("x + y = 4", "x + y = 5"),
        ("x^2 + y^2 = -1", "x = y"),
    ],
)
def test_equations_without_one_solution_between_the_limits_are_refused(equations):
    program = program_of(TWO + "".join(f"  so that {own}\n" for own in equations))
    with pytest.raises(Refusal, match="no one solution"):
        Calculator(program).fill({})


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        (TWO + "  so that x = y", "wrong-count", "2 unknowns and 1 equation"),
        (TWO + "  so that x = 1\n  so that x = 2", "unsolvable", "depends on y"),
        (TWO + "  so that x = 1 [m]\n  so that y = 2", "unit-mismatch", ""),
        ("input a = 1\nb = 2\nc = seek a between 0 and 1 so that b = 0", "unsolvable", "on a"),
        ("input a [m] = 1\nc [mm] = seek a between 0 and 1 so that a = 0", "unit-mismatch", ""),
        (
            "input a = 1\ninput b = 2 * a\nc = seek a between 0 and 1 so that b = 1",
            "unsolvable",
            "a value of its own",
        ),
    ],
)
def test_a_slip_gets_one_error(text, code, words):
    (found,) = analysed(text).diagnostics
    assert found.code == code
    assert words in render(found)


def test_seek_goes_through_other_rows_and_leaves_the_case_alone():
    text = "input a = 1\nb = a^2\nc = b + 1\nd = seek a between 0 and 5 so that c = 10"
    assert Calculator(program_of(text)).fill({}).values == {"a": 1, "b": 1, "c": 2, "d": 3}


def test_a_system_that_reads_an_input_that_is_not_given_says_so():
    text = f"input is_on yes or no = no\ninput e\n  needed when is_on\n{TWO}"
    program = program_of(text + "  so that x = e\n  so that y = 2")
    with pytest.raises(Refusal, match="it uses e, which has no value"):
        Generated(program).fill({})
