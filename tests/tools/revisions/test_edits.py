"""What a comparison reports as changed, equivalent or renamed."""

import pytest

from tools.revisions.comparing import after, compared, edited, result, said

PUMP = """
    input flow (Q) [gpm] = 100
      require Q > 5 [gpm]
    input head (P) [psi] = 40
    input efficiency (E) [%] = 70
    input duty one of Light, Heavy = Light
    factor = by duty
      Light: 1.1
      Heavy: 1.4
    power (W) [kW] = Q * P / E * factor
    cost (C) [$] = 900 * W^0.7
      empirical with W in [kW]
      round to 10
    large yes or no = W > 2 [kW]
    example one
      given
        Q = 200
"""
LADDER = """
    set areas = North, South, East
    block ladder(base [$], fee [%] = 10%)
      fees [$] = fee of base
      total [$] = 1.05 * (base + fees)
    input cost [$] for each a in areas = 100
    taxed [$] for each a in areas = 1.2 * cost(a)
    use ladder(base = taxed(North)) as north
    use ladder(base = taxed(South), fee = 20%) as south
    everything [$] = north.total + south.total + taxed(East)
"""


def test_comments_and_layout_are_no_edits():
    comparison = after(
        PUMP, "Q * P / E", "(Q*P) / efficiency", "900", "9_00", "to 10", "to 10 # so"
    )
    assert comparison.changes == comparison.others == comparison.breakages == ()


@pytest.mark.parametrize(
    "formula", ["factor * P * Q / E", "Q * (P / E) * factor", "(Q + Q) * P / (2 * E) * factor"]
)
def test_a_rearranged_formula_is_equivalent(formula):
    comparison = after(PUMP, "Q * P / E * factor", formula)
    assert comparison.changes == ()
    assert [(edit.category, edit.new) for edit in comparison.others] == [("equivalent", formula)]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("x - y", "y - x"),
        ("x", "sqrt(x^2)"),
        ("x * y", "x * y * 1.0000000001"),
        ("round(x) + round(y)", "round(x + y)"),
        ("if x > 3 then 1 else 0", "if x >= 3 then 1 else 0"),
        ("x", "min(x, 1e9)"),
        ("sum for t from 1 to 3 of t * x", "sum for t from 1 to 3 of t * t * x / 2"),
    ],
)
def test_formulas_that_differ_only_somewhere_are_not_equivalent(old, new):
    spec = "input x = 2\ninput y = 2\nz = {}"
    comparison = compared(spec.format(old), spec.format(new))
    assert comparison.changes and not comparison.others


def test_a_step_given_its_own_row_leaves_the_formula_equivalent():
    comparison = after(PUMP, "Q * P / E * factor", "shaft * factor\nshaft [hp] = Q * P / E")
    assert said(comparison.changes) == [("added", "", "Q * P / E")]
    assert [edit.category for edit in comparison.others] == ["equivalent"]


def test_a_restated_row_is_one_equivalence_with_the_rows_that_use_it():
    comparison = after(PUMP, "(W) [kW]", "(W) [hp]")
    assert comparison.changes == ()
    assert said(comparison.others) == [("unit", "[kW]", "[hp]")]
    assert comparison.others[0].details == ("the rows that use it are equivalent too: C and large",)
    power = result(comparison, "power")
    assert power.old == pytest.approx(power.new) and power.percent == 0


@pytest.mark.parametrize(
    "swaps",
    [
        ("[gpm] = 100", "[gal/hr] = 6000", "Q = 200", "Q = 12000"),
        ("[%] = 70", "= 0.7"),
        ("(C) [$] = 900", "(C) [k$] = 0.9", "round to 10", "round to 0.01"),
        ("5 [gpm]", "300 [gal/hr]"),
        ("[gpm] = 100", "[gpm] = 6000 [gal/hr]"),
        ("  Light: 1.1\n  Heavy: 1.4", "  Heavy: 1.4\n  Light: 1.1"),
    ],
)
def test_restating_changes_nothing(swaps):
    comparison = after(PUMP, *swaps)
    assert comparison.changes == ()
    assert [edit.category for edit in comparison.others] == ["equivalent"]
    assert len(comparison.effects) == 1
    assert not any(each.differs for each in comparison.effects[0].results)


def test_temperatures_are_compared_on_one_scale():
    spec = """
        input gas [degF] = 212
        outlet [degF] = gas - 18 [delta_degF]
        hot yes or no = gas > 32 [degF]
    """
    assert (
        after(spec, "[degF] = 212", "[degC] = 100", "outlet [degF]", "outlet [degC]").changes == ()
    )
    outlet = result(after(spec, "outlet [degF]", "outlet [degC]", "18", "36"), "outlet")
    assert (outlet.old, outlet.new, outlet.percent) == (90, 80, None)


def test_an_unknown_may_be_restated():
    spec = (
        "input area [ft^2] = 9\nside [ft] = solve s between 0 [ft] and 9 [ft] so that s * s = area"
    )
    assert after(spec, "side [ft]", "side [in]").changes == ()


def test_a_new_unit_with_the_old_number_is_a_change():
    comparison = after(PUMP, "[psi] = 40", "[kPa] = 40")
    assert said(comparison.changes) == [("default", "40 [psi]", "40 [kPa]")]
    assert [edit.category for edit in comparison.others] == ["renaming"]


def test_a_fit_that_reads_another_unit_is_a_change():
    assert len(after(PUMP, "W in [kW]", "W in [hp]").changes) == 1


def test_each_constant_is_a_change_of_its_own():
    comparison = after(PUMP, "900 * W^0.7", "950 * W^0.6", "1.4", "1.5")
    assert said(comparison.changes) == [
        ("constant", "1.4", "1.5"),
        ("constant", "900", "950"),
        ("constant", "0.7", "0.6"),
    ]
    assert comparison.changes[0].what == "constant (Heavy)"


def test_constants_that_cancel_are_an_equivalence():
    comparison = after("input x = 1\ny = 2 * x / 4", "2 *", "1 *", "4", "2")
    assert not comparison.changes and len(comparison.others) == 1


@pytest.mark.parametrize(
    ("swaps", "edit"),
    [
        (("= 70", "= 75"), ("default", "70%", "75%")),
        (("= Light", "= Heavy"), ("default", "Light", "Heavy")),
        (("[gpm] = 100", "[gpm]"), ("default", "100 [gpm]", "none")),
        (("round to 10", "round to 100"), ("rounding", "10 [$]", "100 [$]")),
        (("  round to 10\n", ""), ("rounding", "10 [$]", "none")),
        (("Q > 5", "Q > 8"), ("limit", "require Q > 5 [gpm]", "require Q > 8 [gpm]")),
        (("  require Q > 5 [gpm]\n", ""), ("limit", "require Q > 5 [gpm]", "")),
        (("input head", "head"), ("role", "", "")),
        (("/ E * factor", "/ E"), ("formula", "Q * P / E * factor", "Q * P / E")),
        (("large yes or no = W > 2 [kW]\n", ""), ("removed", "W > 2 [kW]", "")),
    ],
)
def test_one_edit_is_one_change(swaps, edit):
    assert said(after(PUMP, *swaps).changes) == [edit]


def test_the_dollar_year_is_one_change_and_amounts_stand_as_they_are():
    spec = 'methodology m "M"\n  dollars 2016\ninput a [$] = 5\nb [k$] = 2 * a'
    comparison = after(spec, "2016", "2021")
    assert said(comparison.changes) == [("dollar year", "2016", "2021")]
    assert result(comparison, "b").percent == 0


def test_a_row_that_measures_something_else_is_not_compared():
    comparison = compared("a [ft] = 3\nb [ft] = 2 * a", "a [hr] = 3\nb [ft] = 3 [ft/hr] * a")
    assert [edit.kind for edit in comparison.changes] == ["added", "formula", "removed"]
    assert result(comparison, "a").old is None
    assert result(comparison, "b").shares == {(2,): 3}


def test_a_new_option_is_reported_with_its_branch():
    comparison = after(PUMP, "Light, Heavy", "Light, Heavy, Severe", "1.4", "1.4\n  Severe: 2")
    assert said(comparison.changes) == [
        ("options", "Light, Heavy", "Light, Heavy, Severe"),
        ("formula", "", "Severe: 2"),
    ]
    assert comparison.unexercised == {1, 2}


def test_an_option_that_keeps_its_old_spelling_is_only_renamed():
    new = edited(PUMP, "Light", "Easy", "of Easy", 'of Easy also "Light"')
    comparison = compared(PUMP, new)
    assert not comparison.changes
    assert [edit.category for edit in comparison.others] == ["renaming"]


@pytest.mark.parametrize(
    ("swaps", "rows"),
    [
        (("1.05", "1.06"), ("north_total", "south_total")),
        (("(base + fees)", "(base + 2 * fees)"), ("north_total", "south_total")),
        (("1.2 *", "1.3 *"), ("taxed_North", "taxed_South", "taxed_East")),
        (("= 100", "= 120"), ("cost_North", "cost_South", "cost_East")),
        (("fee = 20%", "fee = 25%"), ("south_fees",)),
        (("base = taxed(North)", "base = cost(North)"), ("north_fees", "north_total")),
        (("  total [$]", "  spare [$] = fees\n  total [$]"), ("north_spare", "south_spare")),
        (("everything", "use ladder(base = 3) as x\neverything"), ("x_fees", "x_total")),
    ],
)
def test_an_edit_to_a_block_or_a_set_is_listed_once(swaps, rows):
    assert [edit.rows for edit in after(LADDER, *swaps).changes] == [rows]


def test_an_argument_is_reported_by_its_parameter_and_its_use():
    comparison = after(LADDER, "fee = 20%", "fee = 25%", "base = taxed(South)", "base = 7")
    assert [(edit.what, edit.old, edit.new, edit.span.line) for edit in comparison.changes] == [
        ("argument fee", "20%", "25%", 9),
        ("argument base", "taxed_South", "7 [$]", 9),
    ]


def test_a_new_member_of_a_set_is_one_change_with_the_sums_that_it_enters():
    spec = edited(
        LADDER, "everything", "gross [$] = sum of taxed\nnet [$] = sum of cost\neverything"
    )
    grown = edited(spec, "South, East", "South, East, West")
    for pair, what, share in (((spec, grown), "added", 120), ((grown, spec), "removed", -120)):
        comparison = compared(*pair)
        assert [(edit.what, len(edit.rows)) for edit in comparison.changes] == [
            (f"member West {what}", 4)
        ]
        assert result(comparison, "gross").shares == {(1,): share}


def test_more_passes_are_one_change():
    spec = """
        set sides = Left, Right
        block gain(step)
          own for each s in sides = step
        repeat 3 times as p
          x = previous x + inner.own(Left)
            starts at 0
          use gain(step = 2) as inner
        last = p.x
    """
    comparison = after(spec, "3 times", "9 times")
    assert [edit.what for edit in comparison.changes] == ["passes added"]
    assert result(comparison, "last").shares == {(1,): 12}


def test_an_edit_to_repeated_passes_is_listed_once():
    spec = "repeat 300 times as p\n  x = previous x + 2\n    starts at 0\nlast = p.x"
    comparison = after(spec, "+ 2", "+ 3")
    assert len(comparison.changes) == 1
    assert result(comparison, "last").shares == {(1,): 300}


@pytest.mark.parametrize(
    ("old", "new", "evidence"),
    [
        ("input a = 1\nz = 5", "input b = 2\n  formerly a\nz = 5", "`formerly`"),
        ("input x = 1\na (D) = 2 * x", "input x = 1\nb (D) = 3 * x", "its designation"),
        ("input x = 1\na = 2 * x", "input x = 1\nb = 2 * x", "its formula"),
        ("input a\nz = 2 * a", "input b\nz = 2 * b", "the formulas that use it"),
        ('input a "Size" = 1', 'input b "Size" = 2', "its label"),
    ],
)
def test_a_renamed_row_is_found(old, new, evidence):
    comparison = compared(old, new)
    assert [(edit.what, edit.old, edit.new) for edit in comparison.others] == [
        (f"renamed (matched by {evidence})", "a", "b")
    ]
    assert not {edit.kind for edit in comparison.changes} & {"added", "removed"}


def test_a_designation_is_no_evidence_once_rows_are_lettered_anew():
    old, new = "input a (A) = 1\ninput b (B) = 2", "input c (A) = 7\ninput b (C) = 2"
    assert [edit.kind for edit in compared(old, new).changes] == ["added", "removed"]


def test_twins_are_not_guessed_at():
    old, new = "input x = 1\na = 2 * x\nb = 2 * x", "input x = 1\nc = 2 * x\nd = 2 * x"
    assert not compared(old, new).others


def test_changed_example_values_are_reported():
    old = "a = 2\nexample one\n  expect\n    a = 2"
    assert [edit.what for edit in after(old, "= 2", "= 3").others] == ["other values for a"]
