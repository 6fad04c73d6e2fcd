"""Both editions on the same cases: results, shares, and what is flagged."""

import pytest

from tools.revisions.comparing import after, compared, result

AREA = "input a = 2\ninput b = 10\narea = a * b\n"


def broken(old, new):
    return [each.message for each in compared(old, new).breakages]


def test_what_two_changes_do_together_is_split_evenly():
    area = result(after(AREA, "a = 2", "a = 3", "b = 10", "b = 20"), "area")
    assert (area.old, area.new, area.percent) == (20, 60, 200)
    assert area.shares == {(1,): 15, (2,): 25}


def test_changes_that_cancel_still_show_their_shares():
    area = result(after(AREA, "a = 2", "a = 4", "b = 10", "b = 5"), "area")
    assert (area.change, area.shares) == (0, {(1,): 15, (2,): -15})


def test_an_added_row_counts_through_the_formula_that_uses_it():
    comparison = compared(AREA, "input a = 2\ninput b = 10\nrim = 2 * a\narea = a * b + rim")
    assert [edit.kind for edit in comparison.changes] == ["added", "formula"]
    assert result(comparison, "area").shares == {(2,): 4}


def test_inputs_that_only_one_edition_has_come_from_its_own_example():
    old = "input a\ninput toll\nz = 2 * a + toll\nexample e\n  given\n    a = 1\n    toll = 5"
    new = "input a\ninput tax\nz = 2 * a * tax\nexample e\n  given\n    a = 1\n    tax = 2"
    comparison = compared(old, new)
    assert len(comparison.effects) == 1
    assert (result(comparison, "z").old, result(comparison, "z").new) == (7, 4)


def test_an_example_whose_inputs_changed_is_run_both_ways():
    comparison = after(AREA + "example e\n  given\n    a = 7", "a = 7", "a = 8")
    assert [effect.name for effect in comparison.effects] == ["e", "e (old edition)"]
    assert [result(comparison, "area", at).old for at in (0, 1)] == [80, 70]
    assert not any(result(comparison, "area", at).differs for at in (0, 1))


def test_a_row_that_one_editions_example_holds_is_held_in_both():
    old = AREA + "cost = 3 * area\n"
    comparison = compared(old, old.replace("3 *", "4 *") + "example e\n  hold\n    area = 7")
    assert result(comparison, "cost").shares == {(1,): 7}


def test_a_row_that_became_an_input_is_given_only_in_the_new_edition():
    new = "input a = 2\ninput b = 10\ninput area\nz = 2 * area\nexample e\n  given\n    area = 1"
    assert result(compared(AREA + "z = 2 * area", new), "z").shares == {(1,): -38}


def test_a_change_that_fails_alone_is_made_after_the_one_it_needs():
    spec = "input a = 1\ninput b = 5\nz = sqrt(b - a)"
    assert result(after(spec, "a = 1", "a = 20", "b = 5", "b = 101"), "z").shares == {
        (1,): -1,
        (2,): 8,
    }


def test_changes_that_both_fail_alone_share_one_amount():
    spec = "input a = 1\ninput b = 4\ninput c = 0\nz = sqrt(a * b) + c"
    comparison = after(spec, "a = 1", "a = -4", "b = 4", "b = -9", "c = 0", "c = 1")
    assert result(comparison, "z").shares == {(1, 2): 4, (3,): 1}


def test_a_mix_that_is_a_loop_is_passed_over():
    comparison = compared("input x = 1\na = b + 1\nb = x", "input x = 1\na = 5 * x\nb = a + 1")
    assert result(comparison, "b").shares == {(2,): 5}


def test_a_mix_never_falls_into_a_branch_for_another_option():
    old = "input m one of A, B = A\ninput x = 1\nz = cases\n  m is A: 1\n  m is B: 2"
    new = "input m one of A, B, C = C\ninput x = 1\nz = if m is C then 7 * x else 1"
    comparison = compared(old, new)
    kinds = [edit.kind for edit in comparison.changes]
    assert result(comparison, "z").shares == {(kinds.index("default") + 1,): 6}


def test_many_changes_are_estimated_and_still_add_up():
    def spec(value):
        inputs = "".join(f"input x{at} = {value}\n" for at in range(16))
        return f"{inputs}z = {' + '.join(f'x{at} * x{(at + 1) % 16}' for at in range(16))}"

    comparison = compared(spec(1), spec(2))
    assert comparison.effects[0].sampled
    assert list(result(comparison, "z").shares.values()) == pytest.approx([3] * 16)


def test_a_refusal_and_a_new_warning_are_reported():
    refused = after(AREA, "b = 10", "b = 10\n  require b < 5").effects[0]
    assert not refused.old_refusal and "requires b < 5" in refused.new_refusal
    warned = after(AREA, "b = 10", 'b = 10\n  warn unless b < 5 "Big."').effects[0]
    assert warned.gained == (("b", "Big."),) and not warned.lost


def test_an_absent_row_has_no_percent():
    spec = 'input on yes or no = no\ninput d = 1\nsection "S"\n  needed when on\nz = 1 / d'
    z = result(after(spec, "d = 1", "d = 0"), "z")
    assert (z.old, z.new, z.percent, z.differs) == (1, None, None, True)


@pytest.mark.parametrize(
    ("swaps", "is_flagged"),
    [
        (("size = 1", "size = 9"), True),
        (("rate = 3", "rate = 4"), False),
        (("else 7", "else 8"), True),
        (("size < 10", "size < 20"), True),
        (("size < 10", "size < 4"), False),
        (("size > 0", "size > 1"), True),
        (("size > 0", "size > 6"), False),
        (("input rate", "idle = 2 * size\ninput rate"), True),
    ],
)
def test_a_change_that_no_example_exercises_is_flagged(swaps, is_flagged):
    spec = """
        input size = 1
          warn unless size > 0
        input rate = 3
        cost = if size < 10 then rate * size else 7
        example e
          given
            size = 5
          expect
            cost = 15
    """
    assert after(spec, *swaps).unexercised == ({1} if is_flagged else set())


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("input a = 1\nz = 1", "z = 1", "a: no longer an argument"),
        ("y = 2\nz = 1", "z = 1", "y: no longer in the result"),
        ("z = 1", "input a\nz = 1", "a: must now be given"),
        ("input a = 1", "input a", "a: must now be given"),
        ("input a = 1", "a = 1", "a: now computed, so no longer an argument"),
        ("input a [MW] = 1", "input a [kW] = 1000", "a: its number now means [kW], not [MW]"),
        ("input a one of X, Y = X", "input a one of X, Z = X", "a: no longer takes Y"),
        ("input b = 1\n  formerly a", "input b = 1", "b: its former name a no longer works"),
        ("a (A) = 1", "b (A) = 1", "a: now called b. To keep both, write `formerly a` under it"),
        ("a = 1", "a yes or no = yes", "a: now holds another kind of value"),
        ("a = 1", 'methodology other "O"\na = 1', "spec: the module is now called other"),
        (
            "input a = 1",
            "input a = 1\n  require a > 0",
            "a: a case that was computed may now be refused by `require a > 0`",
        ),
        (
            "input on yes or no\nz = 1",
            'input on yes or no\nsection "S"\n  needed when on\nz = 1',
            "z: may now be None",
        ),
    ],
)
def test_an_edit_that_breaks_callers_is_flagged(old, new, message):
    assert broken(old, new) == [message]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("input a = 1", "input b = 1\n  formerly a"),
        ("input a", "input a = 1\ninput b = 2\nz = a * b"),
        ("input a one of X, Y = X", 'input a one of X, Z also "Y" = X'),
        ("input a = 1\n  require a > 1", "input a = 1\n  require a > 0"),
        ("a = 1", 'methodology other "O"\n  revises spec\na = 1'),
    ],
)
def test_an_edit_that_callers_survive_is_not(old, new):
    assert broken(old, new) == []
