import pytest

from constructs.corpus import analysed, program_of
from python_target.loading import Generated
from specimen import repaired


def values(text):
    return Generated(program_of(text)).fill({}).values


def test_a_source_s_own_symbols_are_names():
    found = values("""
        input länge (λ) [m] = 3
        input strength (f'c) [MPa] = 30
        input расход [m] = 2
        set phases = α, β
        Δp [kPa] = f'c / 2
        area [m^2] = π * λ² / 4 + расход²
        inverse [1/m] = λ⁻¹
        share for each φ in phases = if φ is α then 1 else 2
    """)
    assert (found["Δp"], found["share_α"], found["share_β"]) == (15_000, 1, 2)
    assert (found["area"], found["inverse"]) == pytest.approx((11.068583, 1 / 3))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("ΔΤ", "ΔT"), ("Α", "A"), ("mаss", "mass"), ("µ", "μ"), ("∆p", "Δp"), ("E₁", "E_1"),
     ("la\u0308nge", "länge")],
)  # fmt: skip
def test_a_look_alike_letter_is_an_error_with_its_repair(typed, meant):
    text = f"{meant} = 2\nx = 3 * {typed}"
    (found,) = analysed(text).diagnostics
    assert found.code == "foreign-character"
    assert values(repaired(text, found.fixes[0]))["x"] == 6


def test_a_number_may_have_a_raised_power():
    assert values("x = 10⁶\ny = 2 * 10⁻¹²") == pytest.approx(
        {"x": 1e6, "y": 2e-12}, rel=1e-15, abs=0
    )


def test_a_minus_before_a_raised_power_is_still_ambiguous():
    assert [found.code for found in analysed("d = 2\nx = -d²").diagnostics] == ["ambiguous"]


def test_currencies_are_joined_only_by_a_written_rate():
    text = "a [k€] = 2\nb [EUR] = a\nc [CHF] = b * 0.9 [CHF/€]\nd [M€] = a"
    assert values(text) == {"a": 2, "b": 2000, "c": 1800, "d": 0.002}
    for unit in ("$", "£", "CHF", "€2020"):
        (found,) = analysed(f"a [€] = 2\nb [{unit}] = a").diagnostics
        assert found.code == "unit-mismatch"


@pytest.mark.parametrize(
    ("unit", "words"),
    [
        ("$", "rate. Multiply by a row in [$/€]"),
        ("€2020", "of different years"),
        ("CHF", "[CHF/€]"),
    ],
)
def test_the_error_for_two_currencies_names_what_joins_them(unit, words):
    assert words in analysed(f"a [€] = 2\nb [{unit}] = a").diagnostics[0].hint


@pytest.mark.parametrize(
    "rows",
    [
        "table t by k\n  | k | v [UNIT] |\n  | A | -SIGN1,200 |\nx [UNIT] = t.v(A)",
        "input table t\n  | v [UNIT] |\n  | -SIGN1,200 |\nx [UNIT] = sum of t.v",
        'table t by k\n  from "t.csv"\nx [UNIT] = t.v(A)',
        "x [UNIT] = -1200\nexample e\n  expect\n    x = -SIGN1,200",
    ],
)
def test_an_amount_may_have_the_sign_of_its_own_currency_only(rows):
    def spec(unit, sign):
        files = {"t.csv": f"k;v [{unit}]\nA;-1.200,00 {sign}\n"}
        return rows.replace("UNIT", unit).replace("SIGN", sign), files

    for unit, sign in (("€", "€"), ("GBP/kWh", "£"), ("CAD", "$"), ("€/$", "€")):
        assert Generated(program_of(*spec(unit, sign))).fill({}).values["x"] == -1200
    for unit, sign in (("€", "$"), ("$", "£"), ("CHF", "€"), ("kg", "€"), ("€/$", "$")):
        (found,) = analysed(*spec(unit, sign)).diagnostics
        assert (found.code, f"the sign {sign}" in found.message) == ("unit-mismatch", True)


def test_a_block_s_euros_are_not_redated_in_silence():
    files = {"old.method": 'library old "O"\n  currency € 2020\nblock fee\n  fee [€] = 5'}
    text = 'methodology spec "S"\n  currency € 2024\nuse old\nuse fee'
    (found,) = analysed(text, files).diagnostics
    assert (found.code, "[€2024/€2020]" in found.hint) == ("dollar-year", True)


def test_a_currency_is_dated_as_dollars_are_and_blocks_take_it():
    text = """
        methodology spec "Spec"
          currency € 2024
        use economics
        loan [€2024] = 100 [€2020] * 1.21 [€/€2020]
        use payment(principal = loan, rate = 10%, periods = 1)
    """
    assert program_of(text).row["payment"].unit.text == "€"
    assert values(text)["payment"] == pytest.approx(133.1)
