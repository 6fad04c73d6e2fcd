"""The proofs know a function from its entry in the table, and from nothing else."""

import math
from fractions import Fraction

import pytest

from methodic.formula import nodes as f
from methodic.formula.functions import ANY, FUNCTIONS, Domain, Function, Native
from proofs.test_soundness import assert_operation
from specimen import check

LIMITED = [
    (name, place, domain)
    for name, function in FUNCTIONS.items()
    for place, domain in enumerate(function.domains)
    if domain[:3] != ANY[:3]
]
FRESH = {
    "log1p": Function(
        units="plain", fewest=1, most=1, range=(-math.inf, math.inf), trend="rises", shape="smooth",
        domains=(Domain(math.nextafter(-1, 0), math.inf, True, "takes `{}` of -1 or less"),),
        identity=None, definition=Native("math.log1p", "log1p", "Math.log1p", "LN(1+{0})"),
    ),
    "deficit": Function(
        units="alike", fewest=1, most=1, range=(0, math.inf), trend="falls", shape="corners",
        domains=(), identity=None,
        definition=lambda x: f.Call("max", (f.Negate(x), f.Number(Fraction(0)))),
    ),
}  # fmt: skip


@pytest.fixture
def fresh(monkeypatch):
    for name, function in FRESH.items():
        monkeypatch.setitem(FUNCTIONS, name, function)


def messages(text):
    return [(found.code, found.message) for found in check(text).diagnostics]


def verdicts(text):
    return [verdict.status for verdict in check(text).verdicts]


@pytest.mark.parametrize(("name", "place", "domain"), LIMITED)
def test_an_argument_that_can_leave_its_domain_is_found(name, place, domain):
    row = f"y = {name}({'0.5, ' * place}x)"
    [(code, message)] = messages(f"input x = {max(domain.low, 0.5)}\n{row}")
    assert code == "can-fail"
    assert message.startswith(f"y {domain.failure.format(name)} when x = ")
    low, high = max(domain.low, 0.1), min(domain.high, 2)
    assert not messages(f"input x = {low}\n  require {low} <= x <= {high}\n{row}")


@pytest.mark.parametrize("name", [n for n, own in FUNCTIONS.items() if own.trend != "neither"])
def test_the_trend_of_an_entry_is_proved(name):
    function = FUNCTIONS[name]
    row = f"y = {name}(x{', 0.25' * (function.most > 1)})"
    other = "falls" if function.trend == "rises" else "rises"
    claims = f"claim y {function.trend} with x\nclaim y {other} with x"
    assert verdicts(f"input x = 0.5\n{row}\n{claims}") == ["proved", "refuted"]


@pytest.mark.parametrize(
    "claim",
    [
        "-1 <= tanh(x) <= 1",
        "log2(x) >= 1 when x >= 2",
        "abs(atan2(x, z)) <= pi",
        "0 <= mod(x, 360) <= 360",
        "mod(x, z) <= 0 when z < 0",
    ],
)
def test_the_range_of_an_entry_is_proved(claim):
    assert verdicts(f"input x = 3\ninput z = -1\nclaim {claim}") == ["proved"]


@pytest.mark.parametrize(
    ("formula", "right", "wrong"),
    [
        ("log2(x)", "ln(x)/ln(2)", "ln(x)/ln(3)"),
        ("tanh(x)", "(exp(2*x)-1)/(exp(2*x)+1)", "(exp(x)-1)/(exp(x)+1)"),
        ("cosh(x)", "(exp(x)+exp(-x))/2", "(exp(x)-exp(-x))/2"),
        ("normal_cdf(x)", "1 - erfc(x/sqrt(2))/2", "1 - erfc(x)/2"),
        ("mod(x, 3)", "x-3*floor(x/3)", "x-3*ceil(x/3)"),
        ("atan2(2 * x, 3)", "atan2(x+x, 3)", "atan2(3, x+x)"),
    ],
)
def test_a_printed_form_may_spell_a_function_out(formula, right, wrong):
    rows = f"input x = 5\n  require x > 0\ny = {formula}\n  printed "
    assert not messages(rows + right)
    assert [code for code, _ in messages(rows + wrong)] == ["printed-differs"]


@pytest.mark.parametrize(("name", "place", "domain"), LIMITED)
def test_an_argument_that_is_always_outside_its_domain_is_found(name, place, domain):
    value = next(x for x in (0, -9) if not domain.holds(x))
    spec = f"input x = {value}\n  require x = {value}\ny = {name}({'0.5, ' * place}x)"
    assert [code for code, _ in messages(spec)] == ["can-fail"]


def test_a_fresh_entry_works_in_every_proof(fresh):
    rows = "input x = 2\ny = acosh(x)\n"
    assert messages(rows) == [("can-fail", "y takes `acosh` of a number below 1 when x = 0")]
    claims = "claim y rises with x\nclaim y >= 0\nclaim x >= 1 when y >= 0\nclaim y < 3"
    assert verdicts(rows + claims) == ["proved", "proved", "proved", "refuted"]
    rows = "input x = 2\ny = deficit(x)\n  printed max(0, -x)\n"
    assert not messages(rows)
    assert verdicts(f"{rows}claim y falls with x\nclaim y >= -x") == ["proved", "proved"]


@pytest.mark.parametrize("name", FRESH)
def test_what_is_proved_of_a_fresh_entry_is_true(name, fresh):
    assert_operation(f"{name}({{0}})")
