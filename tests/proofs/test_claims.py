"""A claim is proved, refuted with cases that were run, or undecided."""

import pytest

from specimen import ROOT, check, error

ROWS = """
input a = 5
  require a > 0
input b = 2
  require b >= 0
input x = 1
input share [%] = 30
  require 0 <= share <= 100%
input kind one of X, Y = X
table curve by key
  interpolate
  outside hold
  | key | up | bump |
  | 0   | 1  | 0    |
  | 20  | 3  | 4    |
  | 50  | 4  | 1    |
"""


def status(claim, rows=""):
    [verdict] = check(f"{ROWS}{rows}\nclaim {claim}").verdicts
    return verdict.status


@pytest.mark.parametrize(
    ("claim", "rows"),
    [
        ("a * b + a^0.4 > 0", ""),
        ("a * share <= a", ""),
        ("a^2 + x^2 >= 2 * a * x", ""),
        ("a * share + a * (1 - share) = a", ""),
        ("x / 3 * 3 = x", ""),
        ("p + q = 1", "t = a + b\np = a / t\nq = b / t"),
        ("y = b * a^0.4", "y = a^0.4 * b"),
        ("y * 3 = a", "y = solve u between 0 and 99 so that u * 3 = a"),
        ("(a * b)^0.3 = a^0.3 * b^0.3", ""),
        ("round(a, 10) <= a + 5", ""),
        ("x > 0 when x > a", ""),
        ("y = 2 when kind is Y", "y = by kind\n  X: 1\n  Y: 2"),
        ("round(b * a^0.42, 1000) + ln(a) rises with a", ""),
        ("(a^0.4 + b * a^0.8) / a falls with a", ""),
        ("a * (300 / a)^(curve.up(b) / 5) rises with a", ""),
        ("a / (a + b) rises with a", ""),
        ("x * a rises with a when x >= 0", ""),
        ("curve.up(a) rises with a", ""),
        ("curve.bump(a) rises with a when a <= 20", ""),
        ("y rises with a", "y = if a < 10 then a else 2 * a"),
        ("b * y^0.7 falls with a", "y = cases\n  a < 10: 3\n  a >= 10: 2"),
        ("y falls with share", "y = sum for t from 1 to 30 of 1 / (1 + share)^t"),
        ("y rises with a", "input d = 2 * a\ny = d + a"),
    ],
)
def test_a_true_claim_is_proved(claim, rows):
    assert status(claim, rows) == "proved"


@pytest.mark.parametrize(
    ("claim", "rows"),
    [
        ("a * b > 0", ""),
        ("a != 123.456", ""),
        ("a * share + a * (1 - share) = a * 1.000001", ""),
        ("x * a rises with a", ""),
        ("curve.bump(a) rises with a", ""),
        ("round(a^0.4, 0.01) / a falls with a", ""),
        ("y rises with a", "y = if 777 < a < 777.001 then 0 else a"),
        ("y rises with a", "y = by kind\n  X: a\n  Y: 1 / a"),
        ("y rises with a", "input d = -2 * a\ny = d + a"),
        ("y rises with a", "input d = 2 * a\ny = d - a"),
        ("y = 1", "y = if 0.1 + 0.2 = 0.3 then 1 else 0"),
        (
            "y > 0",
            'section "S"\n  needed when kind is X\nz = 1\n  require x > 0\nsection "T"\ny = x',
        ),
    ],
)
def test_a_false_claim_is_refuted(claim, rows):
    assert status(claim, rows) == "refuted"


@pytest.mark.parametrize(
    "claim",
    ["sin(x)^2 + cos(x)^2 = 1", "sin(x)^2 + cos(x)^2 - 1 <= 0", "x > 0 when a < 0"],
)
def test_trying_cases_is_never_a_proof_and_noise_is_no_refutation(claim):
    [diagnostic] = check(f"{ROWS}claim {claim}").diagnostics
    assert (diagnostic.code, diagnostic.severity) == ("claim-undecided", "warning")


@pytest.mark.parametrize(
    ("claim", "rows", "case"),
    [
        ("y >= 1", "y = ceil(exp(-a))", {"a": 800}),
        ("y > 0", "y = a * a", {"a": 1e-200}),
        ("y > 0", "y = 1 / (1 + a * a)", {"a": 1e200}),
        ("y > a", "y = a + 1", {"a": 1e17}),
        ("y != a", "y = a + 1", {"a": 1e17}),
        ("y < 1", "y = a / (a + 1)", {"a": 1e17}),
        ("y = 1", "y = a + 1 - a", {"a": 1e17}),
        ("y >= 1", "y = a + 1 - a", {"a": 1e17}),
        ("y = 1", "y = a * a / a / a", {"a": 1e-200}),
        ("y = a", "y = -ln(exp(-a))", {"a": 740}),
        ("y = 0", "y = a / 49 * 49 - a", {"a": 1}),
        ("y >= 0", "y = a * a - 0.2 * a + 0.01", {"a": 0.09999999999999}),
        ("y = z", "y = ceil(a * 1.1 - a)\nz = ceil(a * 0.1)", {"a": 50}),
        ("y = z", "y = if a * 3 > 0.3 then 1 else 0\nz = if a > 0.1 then 1 else 0", {"a": 0.1}),
        ("y = 1", "y = if floor(a) <= a then 1 else 0", {"a": 0.9999999999999999}),
        ("y = 1", "y = if sqrt(a)^2 = a then 1 else 0", {"a": 2}),
        ("y > 1 when a > 1", "y = a^0.1", {"a": 1.0000000000000002}),
        ("y = 0 when a + 1 <= 1", "y = if a > 0 then 1 else 0", {"a": 1e-17}),
    ],
)
def test_what_is_true_only_of_exact_numbers_is_not_proved(claim, rows, case):
    shown = f"shown yes or no = {claim.partition(' when ')[0]}"
    compilation = check(f"{ROWS}{rows}\n{shown}\nclaim {claim}")
    assert compilation.calculator.fill(case).values["shown"] is False
    assert compilation.verdicts[0].status != "proved"


@pytest.mark.parametrize(
    "rows",
    ["y = a + 1 - a", "y = ceil(a * 1.1 / a - 1.1)", "y = 1 / a / a * a * a * a"],
)
def test_a_trend_that_rounding_turns_back_is_not_proved(rows):
    assert status("y rises with a", rows) != "proved"


def test_a_claim_that_only_rounding_breaks_is_a_warning_whose_repair_proves_it():
    [found] = check(f"{ROWS}y = a * a\nclaim y > 0").diagnostics
    assert (found.code, found.severity) == ("claim-refuted", "warning")
    assert "a = 1.3e-200" in found.hint
    assert status("y > 0 when a >= 0.001", "y = a * a") == "proved"
    assert error("input a = 800\ny = ceil(exp(-a))\nclaim y >= 1").code == "claim-refuted"


def test_a_proof_that_allows_for_rounding_says_so():
    claims = "y = a / 3\nclaim y <= a\nclaim y * 3 = a\nclaim y * 3 <= a"
    verdicts = check(ROWS + claims).verdicts
    assert [(v.status, "rounding" in v.detail) for v in verdicts] == [
        ("proved", False),
        ("proved", True),
        ("proved", True),
    ]


def test_a_claim_speaks_only_of_cases_that_have_its_rows():
    rows = 'section "S"\n  needed when kind is X\ny = x\n  require x > 0'
    assert status("y > 0", rows) == "proved"


def test_a_refutation_can_be_run_again():
    compilation = check(f"{ROWS}y = a * (10 - a)\nclaim y rises with a")
    first, second = compilation.verdicts[0].witnesses
    for witness in (first, second):
        values = compilation.calculator.fill(dict(witness.inputs)).values
        assert witness.results == (("y", values["y"]),)
    assert first.results > second.results


def test_a_refutation_names_an_input_that_only_lets_the_case_through():
    rows = "input size = 1\ninput units = 1\n  require size <= 10 * units\ny = size\nclaim y <= 10"
    assert "units = " in error(rows).hint


def test_a_false_claim_is_an_error_unless_it_is_recorded():
    assert error(f"{ROWS}claim x > 0").code == "claim-refuted"
    assert check(f'{ROWS}claim x > 0\n  refuted "Known."').diagnostics == ()


def test_a_recorded_oddity_that_is_gone_is_an_error():
    assert error(f'{ROWS}claim a > 0\n  refuted "Known."').code == "claim-holds"


def test_only_an_input_can_be_varied():
    assert error(f"{ROWS}y = 2 * a\nclaim a rises with y").code == "claim-varies"


def test_claims_on_a_real_worksheet():
    claims = {
        "TPC rises with A": "proved",
        "TPC rises with E": "proved",
        "VOM >= 0 when Q >= 0 and R >= 0 and S >= 0 and U >= 0 and O >= 0": "proved",
        "TPC >= BM": "proved",
        "M rises with D when BT is CFB": "proved",
        "M rises with D": "refuted",
        "FOMM rises with B": "refuted",
    }
    text = (ROOT / "tests/specs/sncr_core.method").read_text(encoding="utf-8")
    verdicts = check(text + "".join(f"\nclaim {claim}" for claim in claims)).verdicts
    assert {verdict.claim.text: verdict.status for verdict in verdicts} == claims


def test_nothing_is_proved_from_rules_that_contradict_each_other():
    compilation = check("input a\n  require a > 5\n  require a < 3\nclaim a > 100")
    assert [diagnostic.code for diagnostic in compilation.diagnostics] == ["no-case-allowed"]
    assert compilation.verdicts[0].status == "undecided"


@pytest.mark.parametrize(
    ("rule", "when", "status"),
    [
        ("b > 0", "when b > a", "refuted"),
        ("b >= a", "", "refuted"),
        ("b > 0", "when a * b > a", "proved"),
    ],
)
def test_an_underflow_is_found_where_two_inputs_must_both_be_tiny(rule, when, status):
    rows = f"input a = 1\n  require a > 0\ninput b = 2\n  require {rule}\n"
    [verdict] = check(f"{rows}claim 0.5 * b / b = 0.5 {when}").verdicts
    assert (verdict.status, verdict.is_inexact) == (status, True)
