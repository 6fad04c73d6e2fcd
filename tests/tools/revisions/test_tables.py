"""Edits to tables, and their shares."""

import pytest

from tools.revisions.comparing import after, result, said

METALS = """
    input metal one of Steel, Brass = Steel
    input volume [ft^3] = 2
    table metals by kind
      | kind  | density [lb/ft^3] | price [$/lb] | taxed |
      | Steel | 490               | 1            | no    |
      | Brass | 530               | 4            | no    |
    cost [$] = volume * metals.density(metal) * metals.price(metal)
    tax [$] = if metals.taxed(metal) then 10% of cost else 0
    example one
      expect
        cost = 980
"""
CURVE = """
    input depth [ft] = 15
    table prices by depth
      interpolate
      outside hold
      | depth [ft] | price [$] |
      | 10         | 100       |
      | 20         | 200       |
    cost [$] = prices.price(depth)
"""


def test_each_entry_is_a_change_and_only_those_looked_up_have_a_share():
    comparison = after(METALS, "490", "500", "530", "540")
    assert said(comparison.changes) == [
        ("table", "490 [lb/ft^3]", "500 [lb/ft^3]"),
        ("table", "530 [lb/ft^3]", "540 [lb/ft^3]"),
    ]
    assert result(comparison, "cost").shares == {(1,): 20}
    assert comparison.unexercised == {2}


def test_an_entry_counts_when_a_new_default_leads_to_it():
    comparison = after(METALS, "530", "540", "= Steel", "= Brass")
    assert result(comparison, "cost").shares == {(1,): 40, (2,): 3300}


def test_a_line_and_the_default_that_needs_it_are_made_in_the_order_that_works():
    line = "| Brass | 530               | 4            | no    |"
    comparison = after(
        METALS, line, f"{line}\n  | Tin | 450 | 9 | no |", "Brass = Steel", "Brass, Tin = Tin"
    )
    kinds = [edit.kind for edit in comparison.changes]
    assert result(comparison, "cost").shares == {(kinds.index("default") + 1,): 7120}


def test_an_entry_of_yes_or_no_is_one_change_though_it_is_folded_into_formulas():
    comparison = after(METALS, "1            | no ", "1            | yes")
    assert said(comparison.changes) == [("table", "no", "yes")]
    assert result(comparison, "tax").shares == {(1,): 98}
    assert not comparison.unexercised


@pytest.mark.parametrize(
    ("spec", "swaps"),
    [
        (METALS, ("[$/lb]", "[$/ton]", "| 1 ", "| 2000 ", "| 4 ", "| 8000 ")),
        (METALS, ("metals", "alloys")),
        (CURVE, ("| depth [ft]", "| depth [in]", "| 10 ", "| 120 ", "| 20 ", "| 240 ")),
    ],
)
def test_a_restated_or_renamed_table_changes_nothing(spec, swaps):
    comparison = after(spec, *swaps)
    assert not comparison.changes and len(comparison.others) == 1


@pytest.mark.parametrize(
    ("swaps", "share"),
    [
        (("200", "300"), 50),
        (("interpolate", "step"), -50),
        (("| 20 ", "| 15 | 170 |\n  | 20 "), 20),
    ],
)
def test_an_edit_to_a_curve_has_its_share(swaps, share):
    assert result(after(CURVE, *swaps), "cost").shares == {(1,): share}


def test_a_column_with_many_new_entries_is_one_change():
    def spec(price):
        lines = "".join(f"  | M{at} | {price + at} |\n" for at in range(20))
        return f"table t by m\n  | m | price |\n{lines}cost = t.price(M3)"

    comparison = after(spec(1), spec(1), spec(2))
    assert [(edit.what, len(edit.details)) for edit in comparison.changes] == [
        ("20 entries of price", 20)
    ]
    assert result(comparison, "cost").shares == {(1,): 1}
