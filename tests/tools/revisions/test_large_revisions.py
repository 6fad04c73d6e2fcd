"""A revision with many edits is reported rightly, and its work grows in step with its size."""

import pytest

from benchmarks import growth_inputs as inputs
from methodic.evaluate.interpreter import Interpreter
from methodic.formula import nodes
from tools.revisions.comparing import compared, comparison_of, edition, result


@pytest.mark.parametrize(
    "make",
    [
        inputs.limits_on_one_row,
        inputs.rows_renamed,
        inputs.rows_renamed_and_edited,
        inputs.branch_values,
        inputs.branches_rearranged,
        inputs.rows_rearranged,
    ],
)
def test_four_times_the_edits_take_about_four_times_the_work(make, monkeypatch):
    """Work is counted as the formulas that are copied or computed."""
    calls, counts = [], []
    for owner, name in ((nodes, "with_children"), (Interpreter, "outcome")):
        real = getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *given, real=real: calls.append(0) or real(*given))
    for size in (10, 40):
        old, new = map(edition, make(size))
        calls.clear()
        comparison_of(old, new)
        counts.append(len(calls))
    assert counts[1] < 6 * counts[0]


def test_a_long_chain_of_renamed_rows_is_matched_from_either_end():
    for make in (inputs.rows_renamed, inputs.rows_renamed_and_edited):
        renamed = [edit for edit in compared(*make(60)).others if edit.kind == "name"]
        assert [(e.old, e.new) for e in renamed[-60:]] == [
            (f"row{n}", f"r{n}") for n in range(1, 61)
        ]


def test_limits_that_only_moved_are_no_edit_however_far():
    lines = [f"  require x < {n}\n" for n in range(10, 30)]
    old = "".join(("input x = 1\n", *lines))
    new = "".join(("input x = 1\n", *lines[::-1])).replace("x < 12", "x < 5")
    comparison = compared(old, new)
    assert [(e.old, e.new) for e in comparison.changes] == [("require x < 12", "require x < 5")]
    assert not comparison.others


def test_each_of_many_changed_terms_has_its_own_share():
    shares = result(compared(*inputs.terms(12)), "z").shares
    assert shares == pytest.approx({(n,): 0.5 * 2 for n in range(1, 13)})


def test_of_many_changed_conditions_only_those_that_the_case_crosses_have_a_share():
    old, new = (text.replace("x = 8.75", "x = 8.55") for text in inputs.branch_limits(10))
    comparison = compared(old, new)
    z = result(comparison, "z")
    assert (z.old, z.new) == (1.25 * 9, 1.25 * 8)
    assert [comparison.changes[number - 1].old for (number,) in z.shares] == ["8.5", "8.5"]
