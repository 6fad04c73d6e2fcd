"""Excel's own rules hold. Each value here was worked out by hand from them."""

import pytest

import methodic
from tools.workbook_import import books

DATA = {
    "A1": ["x", 3],
    "A2": ["y", 0.1],
    "D1": [1, "'12", None, "word", True, 4],
    "D2": [10, 20, 30],
    "D3": [5, 6, 7],
    "D5": [10, 20, 30],
    "D6": ["n/a", 6, 7],
}


@pytest.mark.parametrize(
    ("formula", "stored", "after"),
    [
        ("=-B1^2", 9, 4),
        ("=2^B1^2", 64, 16),
        ("=1-B1^2", -8, -3),
        ("=SUM(D1:I1)*B1", 15, 10),
        ("=AVERAGE(D1:I1)*B1", 7.5, 5),
        ("=E1+H1+F1+B1", 16, 15),
        ('=IF(F1="",B1,0)+IF(F1=0,B1,0)', 6, 4),
        ('=IF("a">B1*1000,B1,0)', 3, 2),
        ("=IF(B2*B1=0.3,1,0)", 1, 0),
        ("=HLOOKUP(B1*9,D2:F3,2)", 6, 5),
        ("=HLOOKUP(B1*10,D5:F6,2)*2", 14, 12),
        ("=IFERROR(1/(B1-2),-1)", 1, -1),
        ("=_xlfn.XLOOKUP(B1*10,D2:F2,D3:F3)", 7, 6),
        ("=_xlfn.XLOOKUP(B1*12,D2:F2,D3:F3,0,-1)+_xlfn.XMATCH(B1*7,D2:F2,1)", 10, 8),
        ("=_xlfn.LET(_xlpm.a,B1*2,_xlpm.a+_xlpm.a^2)", 42, 20),
        ("=SUM(_xlfn._xlws.FILTER(D3:F3,D2:F2>B1*8,0))", 7, 13),
        ("=SUM(_xlfn.SEQUENCE(3,1,B1,2))", 15, 12),
        ("=_xlfn.SINGLE(B1:B1)+LEN(HYPERLINK(G1))", 7, 6),
        ('=SUMPRODUCT(ROW(INDIRECT("1:"&B1))^2)', 14, 5),
        ("=SUMPRODUCT(2^ROW(INDEX($Z:$Z,1):INDEX($Z:$Z,B1*2)))", 126, 30),
        ("=SUMPRODUCT(D2:INDEX(D2:F2,B1),D3:INDEX(D3:F3,B1))", 380, 170),
    ],
)
def test_a_formula_gives_what_excel_gives(imported, formula, stored, after):
    own = imported({"S": DATA | {"A6": ["Result", (formula, stored)]}})
    assert own.cell("B6").status == "formula"
    assert not [each for each in own.findings if each[0] == "stale"]
    assert own.value("B6") == pytest.approx(stored)
    assert own.value("B6", {"B1": 2}) == pytest.approx(after)


def test_a_sheets_name_hides_the_workbooks(imported):
    sheets = {
        "One": {"A1": ["Rate", 2], "A2": ["Twice", ("=rate*2", 4)]},
        "Two": {"A1": ["Own rate", 5], "A3": ["Thrice", ("=rate*3+SUM(One:Two!B1)", 22)]},
    }
    own = imported(sheets, {"rate": "=One!$B$1", "Two!rate": "=Two!$B$1"})
    assert own.value("B3", {("One", "B1"): 10}) == 30
    assert own.value("B2", {("Two", "B1"): 10}) == 4


def test_a_table_is_read_by_its_columns(imported):
    lines = {
        f"A{n + 1}": [f"Part {n}", n, ("=Parts[[#This Row],[Count]]*2", 2 * n)] for n in (1, 2)
    }
    total = {"E1": ["Total", ("=SUM(Parts[Mass '#])+ROWS(Parts[#All])", 9)]}

    def with_table(book):
        columns = [{"header": own} for own in ("Part", "Count", "Mass #")]
        book.worksheets()[0].add_table("A1:C3", {"name": "Parts", "columns": columns})

    assert imported({"S": lines | total}, None, with_table).value("F1", {"B2": 5}) == 17


def test_an_error_is_caught_some_formulas_later(imported):
    cells = {"A1": ["Cost", 6], "A2": ["Count", 2], "A3": ["Each", ("=B1/B2", 3)]}
    cells |= {"A4": ["Twice", ("=B3*2", 6)], "A5": ["Shown", ('=IFERROR(B4,"none")', 6)]}
    own = imported({"S": cells | {"A6": ["Safe", ("=IF(ISNUMBER(B5),B5,-1)", 6)]}})
    assert [own.value(cell, {"B2": 0}) for cell in ("B3", "B5", "B6")] == [None, None, -1]


def test_an_error_that_nothing_catches_refuses_the_case(imported):
    cells = {"A1": ["Line", 1], "D1": [4, 5], "A2": ["Picked", ("=INDEX(D1:E1,B1)", 4)]}
    with pytest.raises(methodic.Refusal, match="The workbook shows an error here"):
        imported({"S": cells | {"A3": ["Twice", ("=B2*2", 8)]}}).run({"B1": 3})


def test_a_failed_lookup_that_nothing_reads_is_blank_with_a_warning(imported):
    cells = {"A1": ["Line", 1], "D1": [4, 5], "A2": ["Picked", ("=INDEX(D1:E1,B1)", 4)]}
    case = imported({"S": cells | {"A3": ["Twice", ("=B1*2", 2)]}}).run({"B1": 3})
    assert (case["picked"], case["twice"]) == (None, 6)
    assert "The workbook shows an error here" in str(case.warnings)


def test_computed_keys_that_fall_out_of_order_refuse_the_case(imported):
    cells = {f"D{n}": [n, (f"=D{n}^2", n * n)] for n in range(1, 13)}
    own = imported({"S": cells | {"A1": ["Area", 50], "A2": ["Line", ("=MATCH(B1,E1:E12)", 7)]}})
    assert own.value("B2", {"B1": 100}) == 10
    with pytest.raises(methodic.Refusal, match="must be in order"):
        own.run({"D2": 20})


def test_a_spilled_range_is_read_whole(imported):
    def spill(book):
        sheet = book.worksheets()[0]
        sheet.write_dynamic_array_formula("D1:D2", "=B1:B2*2", None, 2)
        sheet.write("D2", 6)

    cells = {"A1": ["a", 1], "A2": ["b", 3], "A4": ["Sum", ("=SUM(_xlfn.ANCHORARRAY(D1))", 8)]}
    assert imported({"S": cells}, None, spill).value("B4", {"B2": 4}) == 10


def test_a_circle_whose_branches_exclude_each_other_is_live(imported):
    cells = {"A1": ["Given", "Price"], "A2": ["Typed", 10]}
    cells["A3"] = ["Price", ('=IF(B1="Price",B2,B4*2)', 10)]
    cells["A4"] = ["Cost", ('=IF(B1="Cost",B2,IF(B1="Price",B3/2,0))', 5)]
    own = imported({"S": cells})
    assert [own.value(cell, {"B1": "Cost"}) for cell in ("B3", "B4")] == [20, 10]


@pytest.mark.parametrize(
    ("formula", "why"),
    [("=Friction(B1)", "calls FRICTION"), ("=B1+B3/4", "circular reference, through B2 and B3")],
)
def test_what_cannot_be_translated_is_frozen_and_watched(imported, formula, why):
    cells = {"A1": ["Flow", 2], "A2": ["Loss", (formula, 4)], "A3": ["Head", ("=B2*2", 8)]}
    own = imported({"S": cells | {"A4": ["Lift", 1], "A5": ["Total", ("=B3+B4", 9)]}})
    assert own.cell("B2").status == "frozen"
    assert why in own.cell("B2").why
    assert 'assumed "Frozen at the stored value' in own.text
    assert own.value("B5", {"B4": 3}) == 11
    assert not own.run({"B4": 3}).warnings
    assert "out of date" in str(own.run({"B1": 3}).warnings)


def test_another_workbook_is_not_opened(imported):
    cells = {"A1": ["Price", ("=[1]Prices!A1", 4)], "A2": ["Twice", ("=B1*2", 8)]}
    own = imported({"S": cells})
    assert own.cell("B1").why == "It reads another workbook."
    assert own.cell("B2").status == "formula"


def test_a_chain_of_cells_may_be_long_and_run_upwards(imported):
    cells = {f"A{n}": (f"=A{n + 1}+1", 1501 - n) for n in range(1, 1500)} | {"A1500": 1}
    own = imported({"S": cells})
    assert own.result.rows <= 3
    assert own.value("A1", {"A1500": 10}) == 1509


def test_names_that_double_at_each_level_do_not_hang(imported):
    steps = ",".join(f"_xlpm.v_{n + 1},_xlpm.v_{n}+_xlpm.v_{n}" for n in range(60))
    formula = f"=_xlfn.LET(_xlpm.v_0,B1,{steps},_xlpm.v_60)"
    own = imported(books.workbook({"S": {"A1": ["x", 0], "A2": ["y", (formula, 1)]}}))
    assert "too long" in own.cell("B2").why
