"""Revisions of specs with blanks, texts and tables of fixed length."""

import pytest

import methodic
from specimen import with_header
from tools.revisions.comparing import after, result

SPEC = """
    input a = 6
    input b = 0
    input table cells
      fixed length
      | v |
      | 2 |
      | 0 |
    ratio [kW] = if b = 0 then blank else a / b * 1 [kW]
      round to 0.5
    other [kW] = a * 1 [kW]
    copy [W] = ratio
      round to 100
    each for each c in cells = if cells.v = 0 then blank else a / cells.v
    some = sum for c in cells of each where each is not blank
    total = (if copy is blank then 10 else 20) + some
    caption = join("Total ", fixed(total, 1))
    example one
      expect
        copy = blank
        total = 13
"""


@pytest.mark.parametrize(
    ("swaps", "total"),
    [
        (("if b = 0 then blank", "if b = 0 then 0"), 23),
        (("copy is blank", "other is blank"), 23),
        (("cells.v = 0 then blank", "cells.v = 0 then 1"), 14),
        (("ratio [kW]", "ratio [MW]", "copy [W]", "copy [kW]", "then 10", "then 30"), 33),
        (("= ratio", "= other", "a / cells.v", "2 * a / cells.v"), 26),
    ],
)
def test_every_move_of_a_result_behind_a_blank_is_explained(swaps, total):
    assert result(after(SPEC, *swaps), "total").new == total


def test_a_blank_a_text_and_a_fixed_length_are_changes():
    swaps = ("then blank else a / b", "then 0 else a / b"), ("total, 1", "total, 2")
    for swap in (*swaps, ("  fixed length\n", "")):
        assert len(after(SPEC, *swap).changes) == 1, swap


def test_accept_writes_a_blank_and_replaces_one(tmp_path):
    path = tmp_path / "spec.method"
    for before, wanted in (("b = 2", "copy = 3000 assumed"), ("b = 0", "copy = blank")):
        text = path.read_text("utf-8") if path.exists() else with_header(SPEC)
        path.write_text(
            text.replace("input b = 0", "input b = 2").replace("b = 2", before), "utf-8"
        )
        methodic.accept(path, replace=True)
        assert wanted in path.read_text("utf-8")
