"""Without z3 or SymPy, a proof that needs one is undecided and says why."""

import sys

import pytest

from methodic import driver
from methodic.proofs.reasoning import libraries
from specimen import SPECS, Memory, check

INPUTS = "input a = 2\n  require 1 <= a <= 9\ninput b = 3\n  require 1 <= b <= 9\n"


@pytest.fixture
def without(monkeypatch):
    monkeypatch.setattr(libraries, "missing", set())
    return lambda *names: [monkeypatch.setitem(sys.modules, name, None) for name in names]


@pytest.mark.parametrize(
    ("library", "rows", "code"),
    [
        ("z3", "c = a + b\nclaim c > a", "claim-undecided"),
        ("z3", "c = a * b\nclaim c / b = a", "claim-undecided"),
        ("z3", "y = cases\n  a < b: 1\n  2 * a > 2 * b + 1: 2\n  otherwise: 3", "case-undecided"),
        ("sympy", "y = ln(a * b)\n  printed ln(a)+ln(b)", "printed-undecided"),
    ],
)
def test_a_proof_that_needs_a_missing_library_is_undecided(library, rows, code, without):
    assert not check(INPUTS + rows).diagnostics
    without(library)
    [found] = check(INPUTS + rows).diagnostics
    assert (found.code, found.severity) == (code, "warning")
    assert f"{library} could not be loaded" in found.hint


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ("claim a * b < 50", "claim-refuted"),
        ("y = cases\n  a < 4: 1\n  a > 4: 2", "case-gap"),
        ("y = 1 / (a - 4)", "can-fail"),
        ("y = a * b\n  printed a+b", "printed-differs"),
    ],
)
def test_what_a_search_finds_needs_no_library(rows, code, without):
    without("z3", "sympy")
    assert [found.code for found in check(INPUTS + rows).diagnostics] == [code]


def test_conditions_that_only_rounding_parts_are_no_error(without):
    without("z3")
    assert not check(INPUTS + "y = cases\n  a / 3 < b: 1\n  a >= 3 * b: 2").has_errors


@pytest.mark.parametrize("name", ["sncr_2023", "baghouse_2017", "cuecost/summary"])
def test_a_shipped_spec_has_no_error_without_them(name, without):
    without("z3", "sympy")
    assert not driver.check(str(SPECS / f"{name}.method"), Memory({})).has_errors
