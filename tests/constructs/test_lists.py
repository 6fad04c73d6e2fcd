import polars
import pytest

import specimen
from constructs.corpus import SPECS, analysed, program_of
from methodic.diagnostics.render import render
from methodic.evaluate.calculator import Calculator, Refusal, Run
from methodic.evaluate.examples import run_example
from python_target.loading import Generated

YEARS = "input n = 3\nset years = 1 to n\n"
ROOFS = """
input table roofs
  | roof | size [kW] |
  | Hall | 120       |
  | Shed | 5         |
"""


def values(text, files=None, **inputs):
    return Generated(program_of(text, files)).fill(inputs).values


def refusal(text, **inputs):
    with pytest.raises(Refusal) as caught:
        values(text, **inputs)
    return str(caught.value)


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        (YEARS + "x for each t in years = x(t) + 1", "cycle", "earlier members"),
        (YEARS + "x for each t in years = x(t + 1)", "cycle", "earlier members"),
        (YEARS + "x for each t in years = 1 + sum of x", "cycle", "earlier members"),
        (YEARS + "x for each t in years = y(t)\ny for each t in years = x(t)", "cycle", "x -> y"),
        (YEARS + "x for each t in years = previous x", "no-formula", "starts at"),
        (YEARS + "x for each t in years = t\ny = x + 1", "wrong-kind", "sum of x"),
        (YEARS + "x for each t in year = t", "unknown-name", "year"),
        (YEARS + "x for each t in n = t", "unknown-name", "no set"),
        (YEARS + "x for each t in years = t\ny for each t in x = t", "wrong-kind", "`years`"),
        (YEARS + "x for each t in x = t", "wrong-kind", "no set"),
        (YEARS + "input x for each t in years = 1", "wrong-kind", "input table"),
        (YEARS + "x [kW] for each t in years = t * 1 [kg]", "unit-mismatch", "kW"),
        (YEARS + "x [kW] for each t in years = 1\ny [kg] = max of x", "unit-mismatch", "kg"),
        (YEARS + "x [kW] for each t in years = 1\ny = product of x", "unit-mismatch", "factor"),
        (YEARS + "x [degC] for each t in years = 1\ny [degC] = sum of x", "temperature", ""),
        (YEARS + "x for each t in years = t\ny = x(1 [yr])", "unit-mismatch", "member"),
        (YEARS + "x for each t in years = t > 1\ny = count of x", "ambiguous", "each yes"),
        (YEARS + "y = count for t in years of t", "syntax", "no `of`"),
        ("input n [yr] = 3\nset years = 1 to n", "unit-mismatch", "plain number"),
        (ROOFS + "x [kg] = sum of roofs.size", "unit-mismatch", "kg"),
        (ROOFS + "x = sum of roofs.roof", "wrong-kind", "text"),
        (ROOFS + "x [kW] = sum of roofs.sise", "unknown-name", "roofs.size"),
        ('input table t\n  | kind one of A, B also "C" |\n  | A |', "bad-table", "`set`"),
        (ROOFS + "x = sum of roofs", "wrong-kind", "roofs.size"),
        (ROOFS + "  require size > 1 [kg]", "unit-mismatch", "kg"),
        (ROOFS + "  | Barn | big |", "bad-table", "big"),
        (ROOFS + YEARS + "x [kW] for each t in years = roofs.size(t)", "wrong-kind", "over years"),
        (ROOFS + YEARS + "x for each t in years, r in roofs = 1", "limit", "only one set"),
        (ROOFS + "example e\n  given\n    roofs\n      | roof |\n      | A |", "bad-table", "size"),
        (
            ROOFS + "example e\n  given\n    roofs\n      | size [kg] |\n      | 1 |",
            "unit-mismatch",
            "kW",
        ),
        (YEARS + "x for each t in years = t\nexample e\n  hold\n    x = 1", "wrong-role", "held"),
    ],
)
def test_a_slip_gets_one_error(text, code, words):
    (found,) = analysed(text).diagnostics
    assert found.code == code
    assert words in render(found)


def test_a_list_starts_where_its_set_does():
    found = values("set years = -1 to 1\nx for each t in years = 2 * t\ny = x(-1)")
    assert (found["years"], found["x"], found["y"]) == ([-1, 0, 1], [-2, 0, 2], -2)


def test_a_set_may_be_empty():
    text = YEARS + "x for each t in years = 1 / t\ny = sum of x\nz = count of x"
    assert values(text, n=0) == {"n": 0, "years": [], "x": [], "y": 0, "z": 0}
    assert "the mean of no values" in refusal(text + "\nw = mean of x", n=0)


def test_a_refusal_names_the_member():
    assert "x cannot be computed for member 2 of years: it divides by zero" in refusal(
        YEARS + "x for each t in years = 1 / (t - 2)"
    )
    assert "member 0 of a list that runs from 1 to 3" in refusal(
        YEARS + "x for each t in years = t\ny for each t in years = x(t - 1)"
    )
    assert "fails on line 2 of roofs" in refusal(ROOFS + "  require size > 10 [kW]")
    assert "whole numbers" in refusal(YEARS, n=2.5)
    assert "200,000" in refusal(YEARS, n=1e12)


def test_a_warning_names_its_first_line():
    program = program_of(ROOFS + '  warn unless size > 10 [kW] "It is small."')
    (warning,) = Generated(program).fill({}).warnings
    assert warning == ("roofs", "It is small. (First on line 2 of roofs.)")


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([{"size": 1}, {"size": "x"}], "On line 2 of roofs, size must be a finite number"),
        ([{"Size": 1}], "there is no size"),
        ([{"size [W]": 1}], "there is no size"),
        (5, "a list with a dictionary for each line"),
        ([{}] * 200_001, "the most is 200,000"),
    ],
    ids=range(5),
)
def test_lines_that_do_not_fit_are_refused(lines, words):
    assert words in refusal(ROOFS, roofs=lines)


def test_the_work_of_a_case_is_linear_in_its_length():
    calculator = Calculator(
        program_of(ROOFS + "x for each r in roofs = roofs.size / sum of roofs.size")
    )
    few, many = (Run(calculator, {"roofs": [{"size": 1}] * n}).interpreter.steps for n in (50, 500))
    assert many < 11 * few


def test_work_that_grows_with_the_square_of_the_length_is_limited():
    assert "at most 4,000,000 terms" in refusal(SPECS["loan"], term=100_000)


@pytest.mark.parametrize(
    ("written", "words"),
    [("x = 1, 2", "has 3 members"), ("x(4) = 4", "from 1 to 3"), ("x = 1, 5, 3", "is 2, not 5")],
)
def test_an_example_of_a_list_can_fail(written, words):
    program = program_of(f"{YEARS}x for each t in years = t\nexample e\n  expect\n    {written}")
    (found,) = run_example(program.examples[0], Calculator(program)).diagnostics
    assert words in found.message


def test_an_example_gives_a_table_from_a_file():
    text = ROOFS + 'x [kW] = sum of roofs.size\nexample e\n  given\n    roofs from "r.csv"\n'
    files = {"r.csv": "Roof,Size (MW),Remark\nA,1.5,\nB,2,new\n"}
    program = program_of(text + "  expect\n    x = 3,500", files)
    assert not run_example(program.examples[0], Calculator(program)).diagnostics


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("count of b", 12),
        ("2 * count of b", 24),
        ("2^count of b", 32),
        ("sum for t from 1 to count of t", 6),
        ("count of (b + 1)", 15),
    ],
)
def test_a_row_may_still_be_called_count(formula, value):
    assert values(f"count = 3\nb = 4\nx = {formula}")["x"] == value


def test_the_new_words_are_not_reserved():
    words = ("whole", "headline", "verify", "room", "equation", "unchecked", "date", "language")
    text = "".join(f'{word} (W{at}) "Label" [m] = 1\n' for at, word in enumerate(words))
    assert values(f'{text}input table "T" [m] = 1\nx [m] = {" + ".join(words)} + table')["x"] == 9


@pytest.mark.parametrize("make", [Calculator, Generated])
def test_many_cases_may_each_have_another_table(make):
    made = make(program_of(ROOFS + "x for each r in roofs = 6 [kW] / roofs.size\ny = sum of x"))
    tables = [[{"size": 1}, {"size": 2}], [], [{"size": 0}], polars.DataFrame({"size": [3]})]
    results = made.fill_many({"roofs": tables})
    assert results["x"].tolist() == [[6, 3], [], None, [2]]
    assert "on line 1 of roofs" in results.refusals[2].message
    assert results.to_polars()["y"].to_list() == [9, 0, None, 2]
    assert results.to_polars()["x"].to_list() == [[6, 3], [], None, [2]]
    assert results.to_pandas()["x"][0] == [6, 3]
    assert made.fill_many({"roofs": tables[0]})["y"].tolist() == [9]


def test_a_conversion_typed_into_a_list_shows_both_readings():
    text = "input table roofs\n  | size [kW] |\n  | 2000 |\n"
    text += "x [MW] for each r in roofs = roofs.size(r) / 1000"
    hints = " ".join(found.hint or "" for found in specimen.check(text).diagnostics)
    assert "x is 2 [MW] at its last member the first way and 0.002 [MW]" in hints
