"""Blanks, texts made from values, tables of fixed length, recurrences and unchecked rows."""

import pytest

import methodic
from methodic import runtime
from methodic.evaluate.calculator import Refusal
from specimen import check, error, values, with_header

RATIO = "input a = 6\ninput b = 3\nratio = if b = 0 then blank else a / b\n"
PIECES = "set years = 1 to 3\npiece for each t in years = if t = 2 then blank else t\n"
CELLS = "input table cells\n  fixed length\n  | v |\n  | 4 |\n  | 5 |\n"


def codes(text, files=None):
    return [found.code for found in check(text, files).diagnostics]


def test_a_blank_is_passed_on_rounded_and_tested():
    spec = RATIO + "share [%] = ratio\n  round to 30\n  require share > 0\nlost = share is blank"
    assert values(spec) == {"a": 6, "b": 3, "ratio": 2, "share": 210, "lost": False}
    assert values(spec, b=0.0) == {"a": 6, "b": 0, "ratio": None, "share": None, "lost": True}


@pytest.mark.parametrize(
    ("spec", "message"),
    [
        (RATIO + "twice = 2 * ratio", "twice cannot be computed: it uses ratio, which has no"),
        (RATIO + PIECES + "all = if b = 0 then sum of piece else 0", r"it uses piece\(2\), which"),
        (RATIO + "  require ratio is not blank", "ratio requires ratio is not blank"),
        (RATIO + "verify low = ratio < 5", "it uses ratio"),
        (RATIO + "large = if b = 0 then 1e300 * 1e300 else blank", "large .* too large"),
        (RATIO + "later = 1 / b", "later cannot be computed: it divides by zero"),
    ],
)
def test_any_other_use_of_a_blank_refuses_the_case(spec, message):
    with pytest.raises(Refusal, match=message):
        values(spec, b=0.0)


@pytest.mark.parametrize(
    "line",
    [
        "x = blank + 1",
        "x = 2 * (if b = 0 then blank else 1)",
        "x = a = blank",
        "x = (a + b) is blank",
        "input x = blank",
        "verify x = if b = 0 then blank else a > 1",
        "x = sum for k from 1 to 2 of blank",
        "example one\n  given\n    a = blank",
    ],
)
def test_blank_stands_only_as_a_result(line):
    assert error(RATIO + line).code == "misplaced-blank"


def test_a_row_or_an_option_may_be_called_blank_or_join():
    assert values("x = blank + 1\nblank = 2")["x"] == 3
    spec = "input kind one of blank, full = blank\nx = kind is blank\n"
    assert values(spec + "example one\n  expect\n    kind = blank")["x"] is True
    assert values("x = join(A)\nset ends = A, B\njoin for each e in ends = 4")["x"] == 4


@pytest.mark.parametrize(
    ("spec", "value"),
    [
        ("input fixed [$] = 2.25\nx = fixed(fixed, 1)", "2.3"),
        ('x = join("at ", fixed(fixed, 1))\nfixed = 2.25', "at 2.3"),
        ("block b(fixed)\n  x = fixed(fixed, 1)\nuse b(fixed = 2.25)", "2.3"),
        (PIECES + "block b(fixed for each p)\n  x = fixed(3)\nuse b(fixed = piece)", 3),
    ],
)
def test_only_a_row_with_members_hides_a_text_function(spec, value):
    assert values(spec)["x"] == value


def test_only_an_unguarded_use_can_fail():
    assert codes(RATIO + "twice = 2 * ratio") == ["can-fail"]
    assert codes(PIECES + "all = sum of piece") == ["can-fail"]
    guarded = """
one = if ratio is blank then 0 else 2 * ratio
two = if b != 0 and ratio > 1 then 1 else 0
three = cases
  ratio is blank: 0
  ratio > 1: 1
  otherwise: 2
all = sum for t in years of piece(t) where piece(t) is not blank
"""
    assert codes(RATIO + PIECES + guarded) == []


def test_no_false_claim_about_a_blank_is_proved():
    rows = "other = if ratio is blank then -1 else abs(ratio)\n"
    for claim in ("other >= 0", "ratio is not blank", "other rises with b"):
        [verdict] = check(f"{RATIO}{rows}claim {claim}").verdicts
        assert verdict.status == "refuted", claim


def test_an_example_tells_a_blank_from_a_value_and_from_no_member():
    spec = RATIO + PIECES + "example one\n  expect\n    "
    assert codes(spec + "piece = 1, blank, 3") == []
    assert error(spec + "ratio = blank").message.endswith("ratio is 2, not blank")
    assert error(spec + "piece(2) = 0").message.endswith("piece(2) is blank, not 0")
    assert "has 3 members" in error(spec + "piece(4) = blank").message


FILED = (
    PIECES
    + 'input code text = "007"\nprice = "$1,200.50"\nempty = ""\nflag = 1 > 0\n'
    + "input kind one of A, B = B\nthird = 1 / 3\n"
    + 'example one\n  within 0.0000001% "Stored."\n  expect from "one.csv"'
)
LINES = {
    "piece(1),1,": "piece(1),1.1,",
    "piece(2),blank,": "piece(2),0,",
    "piece(3),3.4,0.4": "piece(3),3.5,0.4",
    "code,007,": "code,7,",
    'price,"$1,200.50",': 'price,"1,200.50",',
    "empty,,": "empty,blank,",
    "flag,TRUE,": "flag,no,",
    "kind,B,": "kind,A,",
    "third,0.3333333333433,": "third,0.333333334333,",
}


def test_a_file_expects_members_texts_and_blanks_within_its_tolerances():
    assert codes(FILED, {"one.csv": "\n".join(["row,value,within", *LINES])}) == []
    for wrong in (*LINES.values(), "third,0.340,1%"):
        assert codes(FILED, {"one.csv": f"row,value,within\n{wrong}"}) == ["example-differs"], wrong
    assert codes(FILED, {"one.csv": "row,value,within\nthird,0.340,2%"}) == []
    for bad, code in {
        "piece(1),1,\npiece(1),1,": "repeated",
        "third(1),1,": "wrong-kind",
        "third,,": "bad-table",
        "third,1,some": "bad-table",
    }.items():
        assert codes(FILED, {"one.csv": f"row,value,within\n{bad}"}) == [code], bad


def test_a_table_of_fixed_length_is_read_by_any_number():
    spec = CELLS + "set years = 1 to 2\nx for each t in years = cells.v(t) + cells.v(3 - t)\n"
    spec += "y for each c in cells = c * x(c)\n"
    assert values(spec)["y"] == [9, 18]
    assert error(spec.replace("  fixed length\n", "").replace("c * x(c)", "1")).code == "wrong-kind"
    with pytest.raises(Refusal, match="cells must have 2 lines, not 1"):
        values(spec, cells=[{"v": 1.0}])
    given = "example one\n  given\n    cells\n      | v |\n      | 1 |"
    assert error(spec + given).code == "wrong-count"
    assert error("input table cells\n  fixed length\n  | v |").code == "misplaced-line"


def test_a_list_reads_its_earlier_members_and_refuses_any_other():
    spec = "input k = 1\nset years = 1 to 4\nx for each t in years = if t = 1 then 2 else "
    assert values(spec + "(x(t - 1) * 3 + x(k))")["x"] == [2, 8, 26, 80]
    assert values(spec + "sum for j in years of x(j) where j < t")["x"] == [2, 2, 4, 8]
    with pytest.raises(Refusal, match="member 3 of a list before that is computed"):
        values(spec + "x(k)", k=3.0)
    for later in ("x(t + 1)", "x(t)", "sum of x", "sum for j from 1 to t of x(j)"):
        assert error(spec + later).code == "cycle"


@pytest.mark.parametrize(
    ("row", "value"),
    [
        ("[%] = 100 * load + share + 5% + round(load)", 328.05),
        ("= if load > share or sin(90) > 2 then 1 else blank", None),
        ("yes or no = load + share > 27 [ft]", True),
        ("one of A, B = if share < 1 then A else B", "B"),
        ('text = join(load * share, " ", fixed(load * 0.04, 2))', "75 0.12"),
        ("for each t in years = load * t > share / 5", [False, True]),
        ("[ft] = load * 1 [ft] / 6 [in]", 6),
    ],
)
def test_an_unchecked_row_takes_each_number_as_it_stands(row, value):
    spec = "input load [kW] = 3\ninput share [%] = 25\nset years = 1 to 2\n"
    spec += f'x {row}\n  unchecked "From a workbook."'
    assert codes(spec) == []
    assert values(spec)["x"] == pytest.approx(value)


def test_numbers_are_written_into_text_as_excel_writes_them():
    numbers = {
        0.1 + 0.2: "0.3",
        -1 / 3: "-0.333333333333333",
        -0.0: "0",
        1200.0: "1200",
        1e-5: "0.00001",
        1e19: "10000000000000000000",
        1e21: "1E+21",
        1.23456789012345e-7: "1.23456789012345E-07",
    }
    assert {number: runtime.digits(number) for number in numbers} == numbers
    pairs = [(1.005, 2), (-2.5, 0), (-0.001, 2), (1234567.0, 1)]
    assert [runtime.fixed(*pair) for pair in pairs] == ["1.01", "-3", "0.00", "1234567.0"]


def test_a_row_is_joined_in_its_own_unit_and_texts_are_compared_in_any_letter_case():
    spec = 'input share [%] = 25\ninput site text = "Yard"\ninput load [kW] = 2\n'
    found = values(spec + 'x = join(site, " ", share, "% ", share > 0)\ny = x = "YARD 25% true"')
    assert (found["x"], found["y"]) == ("Yard 25% TRUE", True)
    assert error(spec + "x = join(load * 2)").code == "unit-mismatch"
    assert error(spec + 'x = site < "Z"').code == "wrong-kind"
    assert error(spec + "x = site = 2").code == "wrong-kind"


SHARES = """\
set sides = Left, Right
set years = 1 to 2
input side one of sides = Right
input loss [%] for each s in sides = 5
rate [%] for each t in years = t * 1%
  starts at 9%
block label(share [%], depth [m])
  words = join(share, " ", depth)
"""


@pytest.mark.parametrize(
    ("rows", "text"),
    [
        ("words = join(loss(side))", "5"),
        ("words = fixed(if side is Right then loss(Left) else 0, 1)", "5.0"),
        ("all text for each t in years = join(previous rate)\nwords = join(all(1), all(2))", "91"),
        ("use label(share = 5%, depth = 300 [cm])", "5 3"),
        ("use label(share = 2 * loss(Left), depth = 2 * 5 [ft])", "10 3.048"),
        ("words = join((max of rate) / 1%)", "2"),
    ],
)
def test_a_percent_is_joined_as_a_percent_however_it_is_named(rows, text):
    assert values(SHARES + rows)["words"] == text


def test_a_computed_percent_in_a_text_is_warned_of_with_its_repair():
    (found,) = check("input loss [%] = 5\nx = join(1 - loss)").diagnostics
    assert (found.code, found.severity) == ("bare-percent", "warning")
    assert "`(1 - loss) / 1%`" in found.hint
    repaired = "input loss [%] = 5\nx = join((1 - loss) / 1%)"
    assert (codes(repaired), values(repaired)["x"]) == ([], "95")


def test_a_date_may_follow_else():
    spec = "input late yes or no = no\ndue date = if late then blank else 2024-03-01"
    assert (codes(spec), values(spec)["due"]) == ([], "2024-03-01")


def test_an_option_that_is_also_spelt_blank_is_not_taken_for_a_blank():
    assert error('input k one of Empty also "blank", Full = Empty\nx = k is blank')


def test_a_blank_is_explained_exercised_and_read_by_its_member():
    spec = with_header(RATIO + PIECES + "copy = ratio\nexample one\n  expect\n    piece(2) = blank")
    case = methodic.loads(spec).run(b=0)
    assert case["piece(2)"] is None
    assert str(case.explain("copy")).splitlines()[:3] == [
        "copy is blank",
        "  = ratio",
        "|   ratio is blank",
    ]
    assert "no value" not in str(case.explain("piece(2)"))
    covered = check(RATIO + "example one\n  given\n    b = 0\n  expect\n    ratio = blank").coverage
    assert [branch.text for branch in covered.branches.missed] == ["else"]


def test_a_blank_of_one_pass_stops_the_next():
    spec = """
        input a = 1
        repeat 4 times as again
          half = cases
            pass > 1 and a = 0: blank
            otherwise: 8
            starts at 0
          next = previous half + 1
    """
    with pytest.raises(Refusal, match=r"again_3_next .* uses again_2_half"):
        values(spec, a=0.0)
