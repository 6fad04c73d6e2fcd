"""What holds for any spec and any edits."""

from itertools import permutations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from methodic.tools.revisions.effects.shapley import divide
from tools.revisions.comparing import compared, result

UNITS = {"ft": 12, "in": 1, "yd": 36}
FORMS = (
    "{k} * {a}",
    "{a} + {k} * {b}",
    "max({a}, {k} * {b})",
    "if {a} > {b} then {k} * {a} else {b}",
)
COUNT = 5

units = st.lists(st.sampled_from(list(UNITS)), min_size=COUNT, max_size=COUNT)
constants = st.lists(st.sampled_from([2, 5, 7, 11]), min_size=COUNT, max_size=COUNT)
shapes = st.tuples(
    *(
        st.tuples(st.sampled_from(FORMS), st.integers(0, at - 1), st.integers(0, at - 1))
        for at in range(2, COUNT)
    )
)
orders = st.permutations(range(COUNT))


def spec(shape, numbers, own=("ft",) * COUNT, order=range(COUNT)):
    """Two inputs, and lengths that each use earlier rows."""
    rows = [f"input r{at} [{own[at]}] = {36 * numbers[at] // UNITS[own[at]]}" for at in (0, 1)]
    for at, (form, a, b) in enumerate(shape, 2):
        rows.append(f"r{at} [{own[at]}] = " + form.format(k=numbers[at], a=f"r{a}", b=f"r{b}"))
    return "\n".join(rows[at] for at in order)


@settings(max_examples=20)
@given(shapes, constants, orders)
def test_a_spec_reordered_has_no_edits(shape, numbers, order):
    comparison = compared(spec(shape, numbers), spec(shape, numbers, order=order))
    assert comparison.changes == comparison.others == comparison.breakages == ()


@settings(max_examples=25)
@given(shapes, constants, units, units)
def test_a_spec_restated_has_no_changes(shape, numbers, old, new):
    comparison = compared(spec(shape, numbers, old), spec(shape, numbers, new))
    assert comparison.changes == ()
    assert len(comparison.others) == sum(a != b for a, b in zip(old, new, strict=True))


@settings(max_examples=25)
@given(shapes, shapes, constants, constants, units)
def test_shares_add_up_and_change_sign_when_the_revision_is_undone(one, other, old, new, own):
    before, now = spec(one, old), spec(other, new, own)
    forward, backward = (result(compared(*pair), "r4") for pair in ((before, now), (now, before)))
    assert sum(forward.shares.values()) * UNITS[own[4]] == pytest.approx(
        -sum(backward.shares.values()) * UNITS["ft"]
    )


@settings(max_examples=20)
@given(shapes, constants, constants, orders)
def test_shares_do_not_depend_on_the_order_of_the_rows(shape, old, new, order):
    def shares(order):
        comparison = compared(spec(shape, old), spec(shape, new, order=order))
        found = result(comparison, "r4").shares.items()
        return {comparison.changes[group[0] - 1].rows: amount for group, amount in found}

    assert shares(order) == pytest.approx(shares(range(COUNT)))


@given(st.lists(st.integers(-99, 99), min_size=16, max_size=16))
def test_a_share_is_the_mean_over_every_order(values):
    def worth(made):
        return values[sum(1 << at for at in made)]

    shares = divide(lambda made: np.array([values[made]], float), range(4), affordable=16)
    for at in range(4):
        firsts = [order[: order.index(at)] for order in permutations(range(4))]
        mean = sum(worth((*first, at)) - worth(first) for first in firsts) / 24
        assert shares.amounts[at,][0] == pytest.approx(mean)


@given(st.lists(st.none() | st.integers(-99, 99), min_size=30, max_size=30), st.integers(5, 40))
def test_shares_add_up_whichever_mixes_are_refused(between, affordable):
    values = [3, *between, 50]

    def game(made):
        value = values[made]
        return None if value is None else np.array([value], float)

    amounts = divide(game, range(5), affordable).amounts
    assert sum(own[0] for own in amounts.values()) == pytest.approx(47)
    assert sorted(at for group in amounts for at in group) == list(range(5))


def test_a_great_many_changes_are_taken_with_their_neighbours():
    amounts = divide(
        lambda made: np.array([made.bit_count()], float), range(1000), affordable=100
    ).amounts
    assert [(len(group), amount[0]) for group, amount in amounts.items()] == [(10, 10)] * 100
