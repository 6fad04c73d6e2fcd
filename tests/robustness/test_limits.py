"""Input past a limit is refused by name, and input just within one is answered."""

import re

import pytest

from methodic import limits
from methodic.evaluate.calculator import Refusal
from specimen import ROOT, calculator, error, errors, fill, values

NESTED_BLOCKS = "".join(f"block b{n + 1}(x)\n  use b{n}(x = x * x * x * x)\n" for n in range(18))
MEMBERS = ", ".join(f"m{n}" for n in range(200))
PAST = {
    "file size": "# x\n" * 1_100_000,
    "lines": "x = 1" + "\n" * 200_000,
    "rows": "x = 1\n" * 60_000,
    "line length": "x = " + "(" * 5000 + "1" + ")" * 5000,
    "brackets": "x = " + "(" * 41 + "1" + ")" * 41,
    "unclosed brackets": "x = (\n" * 5000,
    "indentation": "".join(" " * n + "x = 1\n" for n in range(30)),
    "chain": "x = " + "+".join("1" * 4000),
    "nesting": "input a\nx = " + "-" * 200 + "a",
    "arguments": f"block b0(x)\n  y = x\n{NESTED_BLOCKS}input q\nuse b18(x = q)",
    "members": f"set s = {MEMBERS}, more",
    "sums over sets": f"set s = {MEMBERS}\nx = sum for a in s of (sum for b in s of 1)",
    "counted sums": "x = sum for a from 1 to 99999 of (sum for b from 1 to 99999 of a * b)",
    "passes": "repeat 501 times as r\n  x = 1",
    "unit exponent": "input a [ft]\nx = a^999999999",
    "number exponent": "x = 1e999999999",
    "digits": "x = " + "9" * 5000,
}


@pytest.mark.parametrize("limit", PAST)
def test_a_spec_past_a_limit_is_refused(limit):
    assert error(PAST[limit]).code == "limit"


def test_nested_passes_stop_at_the_limit_on_rows(monkeypatch):
    monkeypatch.setattr(limits, "ROWS", 500)
    assert error("repeat 500 times as a\n  repeat 500 times as b\n    x = 1").code == "limit"


@pytest.mark.parametrize("line", ["x{0} = = 1\n", "x{0} = y{0}\n", "x{0} [ft] = 1 [lb]\n"])
def test_reporting_stops_after_many_errors(line):
    found = errors("".join(map(line.format, range(1000))))
    assert len(found) == limits.ERRORS + 1


def test_a_tower_of_powers_is_refused_when_it_is_run():
    with pytest.raises(Refusal, match="too large"):
        fill(calculator("input n\nx = n^(n^n)"), n=9.0)


def test_a_long_chain_of_rows_is_computed_in_any_order():
    chain = "".join(f"r{n} = r{n + 1} + 1\n" for n in range(1500))
    assert values(chain + "input r1500 = 0")["r0"] == 1500


def test_the_longest_formula_is_computed():
    assert values("input a = 1\nx = " + " + ".join("a" * 240))["x"] == 240


def test_a_huge_number_beside_a_percent_is_only_an_error():
    assert error("input k [%]\nx = 1e308 - k").code == "bare-percent"


def test_the_manual_states_every_limit():
    page = (ROOT / "site/docs/reference/limits.md").read_text(encoding="utf-8")
    stated = {int(digits.replace(",", "")) for digits in re.findall(r"\d[\d,]*", page)}
    assert {value for name, value in vars(limits).items() if name.isupper()} <= stated


@pytest.mark.parametrize("value", ["{0}", "251"])
def test_a_long_choice_inside_a_formula_is_computed(value):
    chain = "".join(f"if a < {n} then {value.format(n)} else " for n in range(300))
    assert values(f"input a = 250\nx = 2 * ({chain}0)")["x"] == 502
