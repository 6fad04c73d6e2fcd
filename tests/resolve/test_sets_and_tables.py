import pytest

from methodic.evaluate.calculator import Refusal
from specimen import calculator, error, fill, values

GASES = """
set gases = N2 "Nitrogen", O2
set all = gases, SO2
set kinds = Inert, Acid
table gas by name
  | name | mass [lb/lbmol] | kind  | counts |
  |------|-----------------|-------|--------|
  | N2   | 28              | Inert | yes    |
  | O2   | 32              | Inert | no     |
  | SO2  | 64              | Acid  | yes    |
input chosen one of gases = O2
input moles [lbmol] for each g in gases = 1
  O2 (D2) = 2
"""


@pytest.mark.parametrize(
    ("rows", "value"),
    [
        ("x [lbmol] = sum of moles", 3),
        ("x [lbmol] = moles(chosen) + D2", 4),
        ("x [lb] = sum for g in gases of moles(g) * gas.mass(g)", 92),
        ("x [lb/lbmol] = sum for g in all of gas.mass(g) where gas.counts(g)", 92),
        ("x [lbmol] = sum for g in gases of moles(g) where g is not chosen", 1),
        ("x = if gas.kind(chosen) is Inert then 1 else 0", 1),
        ("m [lbmol] for each g in all = if g is SO2 then 5 else moles(g)\nx [lbmol] = sum of m", 8),
        ("m for each g in gases = by g\n  N2: 1\n  O2: 4\nx = m(O2)", 4),
        (
            "m [lb/lbmol] for each k in kinds = "
            "sum for g in all of gas.mass(g) where gas.kind(g) is k\n"
            "x = m(Acid) / m(Inert)",
            64 / 60,
        ),
        ("block b(n [mol] for each gases)\n  x [lbmol] = sum of n\nuse b(n = moles)", 3),
    ],
)
def test_rows_over_a_set(rows, value):
    assert values(GASES + rows)["x"] == pytest.approx(value)


def test_a_members_rule_names_the_member():
    made = calculator(GASES + "m [lbmol] for each g in gases = 1\n  require moles(g) < 2 [lbmol]")
    with pytest.raises(Refusal, match=r"requires moles\(O2\) < 2"):
        fill(made)


def test_a_member_has_its_own_name_and_label():
    assert calculator(GASES).program.row["moles_N2"].label == "Moles: Nitrogen"


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ("x [lbmol] = moles", "wrong-kind"),
        ("x [lbmol] = moles(SO2)", "unknown-option"),
        ("m [lbmol] for each g in all = moles(g)", "unknown-option"),
        ("m for each g in gasses = 1\nx = m(N2)", "unknown-name"),
        ("m for each g in gases = nope", "unknown-name"),
        ("m for each g in gases = 1\n  Ar = 2", "unknown-option"),
        ("m for each g in gases\n  N2 = 2", "no-formula"),
        ("m (M) for each g in gases = 1", "misplaced-line"),
        ("x = gas.mas(N2)", "unknown-name"),
        ("x = gas.mass(N2, O2)", "wrong-count"),
        ("input more one of all, Ar = Ar\nx [lb/lbmol] = gas.mass(more)", "missing-key"),
        ("table t by k\n  | k | v |\n  | a | 1 |\n  | a | 2 |\nx = t.v(a)", "repeated-key"),
        ("table t by k\n  | k | v |\n  | a |", "bad-table"),
        ("table t by k\n  | k | v |\n  | a | 1 |\n  | b | 1,5 |", "bad-table"),
        ("table t by k\n  | k | v [ft] |\n  | a | |", "bad-table"),
        ("table t by k\n  step\n  | k | v |\n  | 1 | 1 |", "bad-table"),
        ("table t by k\n  exact\n  | k | v |\n  | 2 | 1 |\n  | 1 | 1 |", "bad-table"),
        ('table t by k\n  from "gone.csv"\nx = t.v(a)', "missing-file"),
    ],
)
def test_a_slip_in_a_set_or_a_table_is_one_error(rows, code):
    assert error(GASES + rows).code == code


LOOKUP = "input a one of X, Y = Y\ninput b yes or no = no\nx [$] = t.v(a, b)\ntable t by a, b\n"
CSV = 'a,b,v [$]\nX,yes,1\nX,no,-\nY,yes,3\nY,no,"$1,200"\n'


@pytest.mark.parametrize(
    "content",
    [
        CSV.encode(),
        CSV.replace("\n", "\r\n").encode("utf-8-sig"),
        CSV.replace('"$1,200"', "1200").replace(",", ";").encode("utf-16"),
        ("\n" + CSV.replace("\n", ",,\n") + ",,,,\n").encode(),
    ],
)
def test_a_table_is_read_from_a_csv_file_as_spreadsheets_save_it(content):
    assert values(LOOKUP + '  from "t.csv"', {"t.csv": content})["x"] == 1200


def test_a_comma_that_may_be_a_decimal_comma_is_refused():
    content = CSV.replace(",", ";").replace('"$1;200"', "1,200")
    assert "decimal comma" in error(LOOKUP + '  from "t.csv"', {"t.csv": content}).message


def test_lines_pasted_from_a_spreadsheet_are_a_table():
    lines = CSV.replace('"$1,200"', "1200").replace(",", "\t").splitlines()
    assert values(LOOKUP + "".join(f"  {line}\n" for line in lines))["x"] == 1200


def test_a_cell_without_a_value_refuses_the_case():
    with pytest.raises(Refusal, match=r"t\.v has no value for X, no"):
        fill(calculator(LOOKUP + '  from "t.csv"', {"t.csv": CSV}), a="X")


@pytest.mark.parametrize(
    ("rules", "key", "value"),
    [
        ("step\n  outside refuse", 18, 10),
        ("step\n  outside refuse", 24, 30),
        ("step\n  outside refuse", 25, None),
        ("step\n  below refuse\n  above hold", 99, 30),
        ("step\n  below refuse\n  above hold", 11, None),
        ("interpolate\n  outside hold", 18, 20),
        ("interpolate\n  outside hold", 0, 10),
        ("interpolate\n  outside extend", 0, -10),
        ("interpolate\n  outside extend", 36, 50),
        ("exact", 12, 10),
        ("exact", 18, None),
    ],
)
def test_a_table_with_a_numeric_key_follows_its_declared_rules(rules, key, value):
    table = f"table t by k\n  {rules}\n  | k [ft] | v |\n  | 1 | 10 |\n  | 2 | 30 |\n"
    made = calculator(table + "input w [in]\nx = t.v(w)")
    if value is None:
        with pytest.raises(Refusal, match="x cannot be computed"):
            fill(made, w=float(key))
    else:
        assert fill(made, w=float(key)).values["x"] == value
