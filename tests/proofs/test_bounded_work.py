"""A question that is too large gets an answer or "undecided". Each of these would hang if not."""

import pytest

from methodic.proofs import budget
from specimen import check

INPUTS = "".join(f"input {name} = 1\n" for name in "abcdefgh")
SQUARES = "".join(f"r{i} = r{i - 1} * r{i - 1}\n" for i in range(1, 60))


def codes(text):
    return {diagnostic.code for diagnostic in check(text).diagnostics} - {"can-fail"}


@pytest.mark.parametrize(
    ("rows", "found"),
    [
        ("y = 9^(9^9)\n  printed 3^(2*9^9)", set()),
        ("y = 9^(9^9)\n  printed 9^(9^9)+1", {"printed-undecided"}),
        ("y = exp(9^9 * ln(9))\n  printed 9^(9^9)", set()),
        ("y = (a + 1)^1e300\n  printed (1+a)^1e299", {"printed-undecided"}),
        ("y = (a + b + c)^500\n  printed (a+b+c)^499*a+(a+b+c)^499*(b+c)", {"printed-undecided"}),
        (f"r0 = 9\n{SQUARES}claim r59 = r58^2 + 1", {"claim-undecided"}),
        (f"r0 = a\n{SQUARES}claim r59 = r58^2", set()),
        (
            "claim a^4*b^4 + c^6*d^2 - e^3*f^5 + g^7*h*a - a*b*c*d*e*f*g*h"
            " > -100 - a^8 - b^8 - c^8 - d^8 - e^8 - f^8 - g^8 - h^8",
            {"claim-undecided"},
        ),
        (
            "claim abs(b)^4 * (b + a) * a * c != 1.2345678"
            " when a > 0 and b > 0 and c > 0 and b^2 * (b - a) = (0.37 + c)^4",
            {"claim-undecided"},
        ),
    ],
    ids=range(9),
)
def test_a_huge_formula_is_answered(rows, found):
    assert codes(INPUTS + rows) == found


def test_branches_that_multiply_do_not_pass_unproved():
    inputs = "".join(f"input x{i} = 1\n" for i in range(30))
    one = " + ".join(f"(if x{i} > 0 then 1 else 0)" for i in range(30))
    other = " + ".join(f"(if x{i} <= 0 then 0 else 1)" for i in range(30))
    assert codes(f"{inputs}y = {one}\n  printed {other}") == {"printed-undecided"}


def test_a_chain_deeper_than_the_stack_is_followed():
    chain = "".join(f"r{i} = r{i - 1} + 1\n" for i in range(1, 3000))
    text = f"input r0 = 1\n  require r0 > 0\n{chain}claim r2999 rises with r0\nclaim r2999 < 3001"
    assert [verdict.status for verdict in check(text).verdicts] == ["proved", "refuted"]


def test_a_spent_budget_is_undecided_and_never_a_pass(monkeypatch):
    monkeypatch.setattr(budget, "CHECK", 0)
    monkeypatch.setattr(budget, "ROW", 0)
    rows = "y = cases\n  a < b: 1\n  2 * a >= 2 * b: 2\n"
    rows += "z = sqrt(a^2)\n  printed abs(a)\nclaim a^2 + 1 > a"
    assert codes(INPUTS + rows) == {"case-undecided", "printed-undecided", "claim-undecided"}
