import pytest

from specimen import calculator, check, error, values

LADDER = """
block ladder(base [$], fee [%] = 10)
  markup (A1) "Markup" [$] = fee of base
    round to 100
  extra (A2) [$] = 0
  total (T) [$] = base + A1 + A2
input cost (BM) [k$] = 2.04
"""


def test_a_block_converts_its_arguments_and_takes_defaults():
    assert values(LADDER + "use ladder(base = BM)\nx [$] = T")["x"] == 2240


def test_each_named_use_has_its_own_rows_and_labels():
    spec = LADDER + 'use ladder(base = 1000) as a "One"\nuse ladder(base = a.total, fee = 50%) as b'
    assert values(spec)["b_total"] == 1700
    assert calculator(spec).program.row["a_markup"].label == "One: Markup"


def test_an_adjusted_row_feeds_the_blocks_other_rows():
    spec = LADDER + 'use ladder(base = BM)\n  markup (M) "Fee" = 1% of BM\nx [$] = M'
    found = values(spec)
    assert (found["x"], found["total"]) == pytest.approx((20.4, 2060.4))


def test_a_replaced_designation_no_longer_names_the_row():
    assert error(LADDER + "use ladder(base = BM)\n  markup (M)\nx [$] = A1").code == "unknown-name"


def test_an_omitted_row_is_gone_and_cannot_be_used():
    use = LADDER + "use ladder(base = BM)\n  omit extra\n"
    assert "extra" not in values(use + "  total = base + A1")
    assert "extra is omitted" in error(use).message


def test_a_use_may_omit_members_and_give_a_row_its_only_formula():
    block = "set s = a, b, c\nblock k\n  size\n  n for each m in s = size\n  total = sum of n\n"
    assert values(block + "use k\n  size = 2\n  omit n(a), n(c)")["total"] == 2
    assert error(block + "use k").code == "no-formula"


def test_a_block_does_not_see_its_callers_caller():
    spec = "block inner(x)\n  y = x + z\nblock outer(z)\n  use inner(x = z)\nuse outer(z = 1)"
    assert error(spec).code == "unknown-name"


def test_a_slip_in_a_block_points_at_its_line_and_at_the_use():
    slip = error("block b(x [ft])\n  y [lb] = x\nuse b(x = 1) as one\nuse b(x = 2) as two")
    assert (slip.span.line, [place.span.line for place in slip.related]) == (3, [4])


def test_a_blocks_dollars_are_its_callers():
    library = {"lib.method": 'library lib "L"\n  dollars 1990\nblock b(x [$])\n  y [$] = x + 1 [$]'}
    spec = 'methodology spec "S"\n  dollars 2020\nuse lib\nuse b(x = 2 [$2020])\nz [$2020] = y'
    assert values(spec, library)["z"] == 3


def test_a_parameter_can_date_dollars():
    block = "block up(amount [$then], then_, then)\n  now [$] = amount * 2 [$/$then]\n"
    block = block.replace("then_, ", "").replace("then", "past")
    spec = f'methodology spec "S"\n  dollars 2020\n{block}use up(amount = 3 [$2009], past = YEAR)'
    assert values(spec.replace("YEAR", "2009"))["now"] == 6
    assert error(spec.replace("YEAR", "2010")).code == "unit-mismatch"


@pytest.mark.parametrize(
    ("use", "code"),
    [
        ("use ladder(base = 2 [ft])", "unit-mismatch"),
        ("use ladder(base = nope)", "unknown-name"),
        ("use ladder(bsae = BM)", "bad-use"),
        ("use ladder(fee = 1%)", "bad-use"),
        ("use ladder(base = BM, base = BM)", "repeated"),
        ("use laddre(base = BM)\nx [$] = total", "unknown-name"),
        ("use ladder(base = BM)\n  totl (X)", "unknown-name"),
        ("use missing\nx = something", "missing-file"),
        ('use "../missing.method"', "missing-file"),
        ("block again(x)\n  use again(x = x)\nuse again(x = 1)", "use-loop"),
        ("block c(fee [%])\n  y = 100 - fee\nuse c(fee = 10%)", "bare-percent"),
    ],
)
def test_a_slip_in_a_use_is_one_error(use, code):
    assert error(LADDER + use).code == code


def test_two_unnamed_uses_are_told_to_take_names():
    spec = "block b(x)\n  y = x\nuse b(x = 1)\nuse b(x = 2)"
    assert "`as`" in error(spec).hint


def test_a_fit_reads_a_percent_argument_as_it_reads_a_row():
    block = "block fit(wet [%])\n  y = wet + 1\n    empirical with wet in [%]\n"
    assert values(block + "use fit(wet = 10%)")["y"] == 11


@pytest.mark.parametrize("arguments", ["size = A, fee = K", "size = 2 [MW], fee = 10%"])
def test_a_printed_form_reads_a_parameter_in_its_own_unit(arguments):
    block = "block b(size [kW], fee [%])\n  y [W] = fee of size\n    printed size*fee*FACTOR\n"
    spec = f"input A [MW] = 2\ninput K = 0.1\n{block}use b({arguments})"
    assert values(spec.replace("FACTOR", "10"))["y"] == pytest.approx(200_000)
    assert error(spec.replace("FACTOR", "1000")).code == "printed-differs"


@pytest.mark.parametrize(
    ("block", "arguments", "value"),
    [
        ("(a [%], c)\n  x = a * (1 - c)\n    empirical with a in [%]", "a = K, c = K", 18.75),
        ("(a [%], c)\n  x = a * c\n    empirical with a in [%]", "a = K, c = 2 * K", 12.5),
        (
            "(a [%], c [%])\n  x = a * c\n    empirical with a in [%], c in [1]",
            "a = K, c = K",
            6.25,
        ),
        ("(a [%])\n  x = -a\n    empirical with a in [%]", "a = 25", -25),
        ("(c)\n  x = 2 - c", "c = K", 1.75),
        ("(c)\n  x = round(10 * c)", "c = K", 3),
        ("(a [kW])\n  x [kW] = a * 1000", "a = A", 3e6),
        ("(w [rad/s])\n  x [Hz] = w / (2 * pi)", "w = 600 [rpm]", 10),
        ("(t [K])\n  x [J] = t * 1 [J/K]", "t = 20 [degC]", 293.15),
        ("(a [%], c)\n  x = a * c\n    printed a/100*c", "a = K, c = K", 0.0625),
        ("(a [kW])\n  x [W] = a\n    printed a*1000", "a = A + 3 [kW]", 3_003_000),
    ],
)
def test_a_block_sees_its_parameters_as_it_declares_them(block, arguments, value):
    spec = f"input K [%] = 25\ninput A [MW] = 3\nblock b{block}\nuse b({arguments})"
    assert not check(spec).diagnostics
    assert values(spec)["x"] == pytest.approx(value)


@pytest.mark.parametrize(
    ("block", "is_warned"),
    [
        ("()\n  x [$] = 5000 [$]", True),
        ("()\n  x [$] = 5000", True),
        ("()\n  input x [$/hr] = 40", True),
        ("(fee [$] = 5000)\n  x [$] = fee", True),
        ("(a [MW] = 2)\n  x [$] = 900 * a\n    empirical with a in [MW]", True),
        ("()\n  x [$2009] = 5000", False),
        ("()\n  x [$] = 5000 [$2009] * 1.4 [$2024/$2009]", False),
        ("(fee [$] = 0)\n  x [$] = 2 * fee + 10% of fee", False),
    ],
)
def test_an_amount_of_a_dated_library_does_not_take_another_year_in_silence(block, is_warned):
    files = {"lib.method": f'library lib "L"\n  dollars 2009\nblock b{block}'}
    for year, wanted in (("2024", ["dollar-year"] * is_warned), ("2009", [])):
        spec = f'methodology spec "S"\n  dollars {year}\nuse lib\nuse b()'
        if year == "2024" or is_warned:
            assert [d.code for d in check(spec, files).diagnostics] == wanted
