"""`methodic.diff` and `methodic.accept` give as data what their commands print."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

import methodic

OLD = """methodology tank "Tank"
input volume (V) [gal] = 100
price (C) [$] = V * 2 [$/gal]
tax [$] = 10% of C
example small
  expect
    C = 200
    tax = 20
"""
NEW = OLD.replace("V * 2", "V * 3")


@pytest.fixture(autouse=True)
def specs(silence):
    Path("old.method").write_text(OLD)
    Path("new.method").write_text(NEW)


def test_a_diff_is_the_commands_json_and_report():
    diff = methodic.diff("old", Path("new.method"))
    [change], [case] = diff.to_dict()["changes"], diff.to_dict()["cases"]
    assert (change["old"], change["new"]) == ("2 [$/gal]", "3 [$/gal]")
    assert [(r["old"], r["new"]) for r in case["results"]] == [(200, 300), (20, 30)]
    words = [sys.executable, "-m", "methodic", "diff", "old", "new.method", "--format=json"]
    assert json.loads(subprocess.run(words, capture_output=True).stdout) == diff.to_dict()
    assert str(diff).startswith("From old to new.method\n  1 change.")
    assert diff.to_markdown().startswith("# From old to new.method")
    assert diff.notes == ["`methodic check` finds 1 error in new.method."]


def test_models_are_compared_on_a_table_of_cases():
    Path("tanks.csv").write_text("Size\n10\nlarge\n")
    old, new = (methodic.loads(text.partition("example")[0]) for text in (OLD, NEW))
    diff = methodic.diff(old, new, result="C", cases="tanks.csv", map={"Size": "V"})
    [case] = diff.to_dict()["cases"]
    assert [(r["name"], r["old"], r["new"]) for r in case["results"]] == [("price", 20, 30)]
    assert diff.warnings[0].startswith("1 row cannot be read. The first is case 2")
    assert diff.warnings[0] in str(diff)


def test_what_cannot_be_compared_is_named():
    Path("bad.method").write_text(OLD.replace("V * 2", "U * 2"))
    with pytest.raises(methodic.SpecError, match="cannot be compared") as error:
        methodic.diff("old", "bad")
    assert [each.line for each in error.value.diagnostics] == [3]
    with pytest.raises(methodic.SpecError, match="there is no spec `none`"):
        methodic.diff("old", "none")
    for options in ({"result": "cost"}, {"sheet": "A"}, {"cases": "none.csv"}, {"results": "C"}):
        with pytest.raises(methodic.Refusal):
            methodic.diff("old", "new", **options)


def test_accept_writes_only_when_told_what_becomes_of_the_old_values():
    found = methodic.accept("new")
    assert found.values == [
        ("small", "price", "$", "200", "300"),
        ("small", "tax", "$", "20", "30"),
    ]
    assert not found.written and Path("new.method").read_text() == NEW
    assert methodic.accept("new", "tax", misprinted="A slip.").written == [Path("new.method")]
    assert [each.row for each in methodic.accept("new", example="small", replace=True).values] == [
        "price"
    ]
    assert 'C = 300 assumed\n    tax = 30 misprinted 20 "A slip."' in Path("new.method").read_text()
    assert "nothing to accept" in str(methodic.accept("new", replace=True))


@pytest.mark.parametrize(
    "options", [{"misprinted": " "}, {"unexplained": "Why.", "replace": True}, {"example": "big"}]
)
def test_a_wrong_call_of_accept_writes_nothing(options):
    with pytest.raises(methodic.Refusal):
        methodic.accept("new", **options)
    assert Path("new.method").read_text() == NEW
