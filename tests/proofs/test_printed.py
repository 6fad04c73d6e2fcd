"""Printed forms are proved equal to their formulas, or shown to differ."""

import subprocess
import sys

import pytest

from methodic.proofs.equivalence import compare
from specimen import ROOT, check, error, errors

ROWS = "input a = 5\ninput b = 2\n  require b > 0\ninput c = 3\ninput on yes or no = no\n"


def found(formula, printed, rows=""):
    compilation = check(f"{ROWS}{rows}\ny = {formula}\n  printed {printed}\n")
    assert all(
        d.code.startswith("printed") for d in compilation.diagnostics if d.severity == "error"
    )
    return [d for d in compilation.diagnostics if d.code.startswith("printed")]


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a * b / 50%", "2*b*a"),
        ("1 / a + 1 / b", "(a+b)/(a*b)"),
        ("(a * b)^0.42", "a^0.42*b^0.42"),
        ("(b / 1000)^1.42", "b^1.42/1000^1.42"),
        ("sqrt(b * 1000)", "10*(10*b)^0.5"),
        ("sqrt(b^2)", "b"),
        ("ln(a / b)", "ln(a)-ln(b)"),
        ("log10(b)", "ln(b)/ln(10)"),
        ("exp(a) * exp(b)", "exp(a+b)"),
        ("exp(c * ln(b))", "b^c"),
        ("b * (1 + b)^c / ((1 + b)^c - 1)", "b/(1-(1+b)^(-c))"),
        ("(1 + b)^(c + 1)", "(1+b)*(1+b)^c"),
        ("round(a, 1000)", "round(a/1000)*1000"),
        ("max(a, b) * 1000", "max(1000*b, 1000*a)"),
        ("max(a, 0)", "if a > 0 then a else 0"),
        ("if on then a else 0", "a*(if not on then 0 else 1)"),
    ],
)
def test_an_equal_form_is_proved(formula, printed):
    assert found(formula, printed) == []


@pytest.mark.parametrize(
    ("formula", "printed", "words"),
    [
        ("a * b", "a*b*1000", "is 1000 times too large"),
        ("a * b", "a*b/60", "is 60 times too small"),
        ("a * 0.3702", "a*0.37021", "is 1.00003 times too large"),
        ("a - b", "b-a", "is the negative of its formula"),
        ("a * 3", "a^3", "With a = 5, it gives 125 and the formula gives 15."),
        ("a * b", "a*c", "it gives 15 and the formula gives 10."),
        ("b^0.42", "b^0.43", "is not equal"),
        ("sqrt(a^2)", "a", "With a = -"),
        ("if a >= 3 then 1 else 0", "if a > 3 then 1 else 0", "With a = 3, it gives 0"),
        ("min(a, 1e6)", "a", "the formula gives 1,000,000"),
        ("round(a)", "a", "is not equal"),
        ("a", "a/(b-b)", "it has no value"),
    ],
)
def test_a_different_form_gets_its_ratio_or_a_case(formula, printed, words):
    [diagnostic] = found(formula, printed)
    assert (diagnostic.code, diagnostic.severity) == ("printed-differs", "error")
    assert words in diagnostic.message + diagnostic.hint


def test_either_side_may_spell_out_a_row():
    assert found("h * a", "b/10*a", "h = b / 10") == []
    assert found("b / 10 * a", "h*a", "h = b / 10") == []
    assert "10 times too small" in found("h * a", "b/100*a", "h = b / 10")[0].message


def test_a_default_is_not_a_definition():
    assert found("a * c", "a*3")[0].code == "printed-differs"


def test_a_row_is_compared_before_its_rounding():
    assert not check(f"{ROWS}y = a * b\n  round to 1000\n  printed b*a").diagnostics


def test_a_reading_converts_its_symbol():
    spec = "input A [kW] = 5\ninput C [Btu/kWh] = 9\nI [Btu/hr] = A * C\n  printed A*C*1000"
    assert not errors(f"{spec} with A in [MW]")
    assert "1000 times too large" in error(spec).message


def test_a_reading_shifts_a_temperature():
    spec = "input T [degF] = 50\nK [degC] = T\n  printed T"
    assert not errors(f"{spec} with T in [degC]")
    assert error(spec).code == "printed-differs"


def test_a_branch_is_compared_only_where_it_is_taken():
    spec = ROWS + "y = cases\n  a {} 0: abs(a)\n    printed a\n  otherwise: 0"
    assert not check(spec.format(">")).diagnostics
    assert error(spec.format("<")).code == "printed-differs"


def test_what_cannot_be_decided_is_a_warning_and_never_a_pass():
    [diagnostic] = found("sin(a)^2 + cos(a)^2", "1")
    assert (diagnostic.code, diagnostic.severity) == ("printed-undecided", "warning")


@pytest.mark.parametrize(
    ("formula", "printed"),
    [("a + 1e17 - 1e17", "a"), ("(a * 1e-200)^2 * 1e200 * 1e200", "a^2")],
)
def test_a_formula_that_rounding_takes_away_from_its_printed_form_is_a_warning(formula, printed):
    [diagnostic] = found(formula, printed)
    assert (diagnostic.code, diagnostic.severity) == ("printed-undecided", "warning")
    assert "the formula gives" in diagnostic.hint


def test_a_spec_whose_printed_form_differs_computes_nothing():
    assert check(f"{ROWS}y = a\n  printed b").calculator is None


def test_it_is_reported_beside_other_slips_but_does_not_follow_from_them():
    spec = f"{ROWS}h = b / unknown\ny = h * a\n  printed b/10*a\nz = a\n  printed 2*a"
    assert [d.code for d in errors(spec)] == ["unknown-name", "printed-differs"]


@pytest.mark.parametrize(
    ("one", "other", "status"),
    [
        ("= a * (b + 1)", "= a * b + a", "equal"),
        ("= sqrt(b^2)", "= b", "differs"),
        ("= h", "= 2 * a", "differs"),
        ("= sin(2 * a)", "= 2 * sin(a) * cos(a)", "undecided"),
        ("yes or no = not a < b", "yes or no = b <= a", "equal"),
        ("yes or no = a < b", "yes or no = a <= b", "differs"),
        ("one of X, Y = if on then X else Y", "one of X, Y = if not on then Y else X", "equal"),
        ("one of X, Y = if on then X else Y", "one of X, Y = if on then Y else X", "differs"),
    ],
)
def test_two_formulas_are_compared_with_every_row_free(one, other, status):
    program = check(f"{ROWS}h = 2 * a\none {one}\nother {other}").program
    formulas = program.row["one"].formula, program.row["other"].formula
    assert compare(*formulas, program.row, program.table) == status


def test_a_plain_spec_loads_neither_sympy_nor_z3():
    code = (
        "import sys, specimen\n"
        "found = specimen.check(open('specs/sncr_core.method', encoding='utf-8').read())\n"
        "print(found.diagnostics, {'sympy', 'z3', 'numpy'} & {*sys.modules})"
    )
    ran = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT / "tests", capture_output=True, text=True
    )
    assert ran.stdout.strip() == "() set()", ran.stderr


def test_a_reading_converts_a_block_s_argument_but_not_an_equal_number():
    block = "block b(x [MW], k [kW])\n  c [kW] = x + k + 5 [kW]\n"
    block += "    printed 1000*x+{} with x in [MW], k in [W]\n"
    use = "input A [kW] = 3\nuse b(x = A, k = 5 [kW])"
    assert not errors(block.format("k/1000+5") + use)
    assert error(block.format("k+5") + use).code == "printed-differs"


def test_a_reading_converts_a_percent_that_a_block_is_given():
    block = "block b(k [%])\n  c = 3 * k\n    printed 3*k/100 with k in [%]\n"
    assert not errors(block + "use b(k = 10%)")
