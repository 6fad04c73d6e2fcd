"""The spec reads as a person would have written it."""

import pytest

import methodic
from tools.workbook_import.books import Styled, workbook

BOLD, PERCENT = {"bold": True}, {"num_format": "0.0%"}


def beam(more=None):
    sheet = {
        "A1": Styled("Loads", BOLD),
        "A2": ["Span", 6, "m"],
        "A3": ["Line load (kN/m)", 12],
        "A4": ["Allowance", Styled(0.25, PERCENT)],
        "A5": ["Grade", "S275"],
        "A7": Styled("Results", BOLD),
        "A8": ["Moment", ("=B3*(1+B4)*B2^2/8", 67.5), "kN m"],
        "A9": ["Depth", ("=B2*1000/20", 300), "mm"],
        "A10": ["Stiffness", ("=4700*SQRT(B2)", 4700 * 6**0.5), "MPa"],
        "A11": ["Class", ("=IF(B2<=4,1,IF(B2<=8,2,3))", 2)],
        "A12": ["Factor", ('=IF(B5="S275",1,IF(B5="S355",0.8,0.7))', 1)],
        "A13": ["Strength", ("=VLOOKUP(B5,Steels!A2:B4,2,FALSE)", 275), "MPa"],
    }
    steels = {"A1": ["Grade", "Yield (MPa)"], "A2": ["S275", 275], "A3": ["S355", 355]}

    def extras(book):
        own = book.worksheets()[0]
        own.data_validation("B5", {"validate": "list", "source": "=Steels!$A$2:$A$4"})
        own.write_comment("B2", "Author:\nBetween the bearings")

    return workbook(
        {"Beam": sheet | (more or {}), "Steels": steels | {"A4": ["S460", 460]}}, None, extras
    )


@pytest.mark.parametrize(
    "lines",
    [
        'section "Loads"\n\ninput span (B2) "Span" [m] = 6\n  note "Between the bearings"',
        'input line_load (B3) "Line load" [kN/m] = 12',
        'input allowance (B4) "Allowance" [%] = 25',
        'input grade (B5) "Grade" one of "S275", "S355", "S460" = "S275"',
        'moment (B8) "Moment" [kN m] = line_load * (1 + allowance) * span^2 / 8\n',
        'depth (B9) "Depth" [mm] = span / 20\n  printed span * 1000 / 20',
        'stiffness (B10) "Stiffness" [MPa] = 4700 * sqrt(span)\n  unchecked',
        "= cases\n  span <= 4 [m]: 1\n  4 [m] < span <= 8 [m]: 2\n  otherwise: 3",
        '= by grade\n  "S275": 1\n  "S355": 0.8\n  "S460": 0.7',
        'by grade\n  | grade  | yield [MPa] |\n  | "S275" | 275         |',
        "= grade_table.yield(grade)",
    ],
)
def test_the_spec_has(imported, lines):
    assert lines in imported(beam()).text


def test_the_summary_counts_each_kind_of_row(imported):
    own = imported(beam())
    assert own.result.units == {"checked": 3, "converted": 1, "unchecked": 1, "plain": 1}
    assert own.cell("B4").factor == 100
    assert not own.findings
    assert [each.code for each in methodic.check(own.result.spec)] == ["can-fail"]


def test_units_change_no_number(imported):
    own = imported(beam())
    assert own.value("B8", {"B4": 0.5, "B2": 4}) == pytest.approx(36)
    assert own.model.run(span="400 cm")["depth"] == pytest.approx(200)


def loan(gap=1):
    sheet = {"A1": ["Loan ($)", 1000], "A2": ["Rate", Styled(0.5, PERCENT)]}
    sheet["A4"] = ["Year", "Paid ($)", "Interest ($)", "Owed ($)"]
    owed, before = 1000, "$B$1"
    for year in range(1, 13):
        line, interest = 5 + (year - 1) * gap, owed * 0.5
        owed += interest - 500 - year
        formulas = (f"={before}*$B$2", interest), (f"={before}+C{line}-B{line}", owed)
        sheet[f"A{line}"], before = [year, 500 + year, *formulas], f"D{line}"
    return sheet | {"A40": ["All paid ($)", ("=SUM(B5:B38)", 6078)]}


@pytest.mark.parametrize("gap", [1, 2])
def test_a_filled_formula_is_one_row_over_a_list(imported, gap):
    own = imported({"Loan": loan(gap)})
    assert own.result.rows == 7
    assert "owed(t - 1) + interest(t) - " in own.text
    assert own.cell(f"D{5 + 2 * gap}")[2:5] == ("formula", "owed", 2)
    assert own.value(f"D{5 + gap}", {"B5": 600}) == pytest.approx(848)


def test_each_sheet_with_rows_is_a_part(imported):
    own = imported(beam({"A14": ["Interest", ("=Steels!B2*2", 550)]}))
    assert own.cell("B8").row == "beam.moment"
    assert {cell.row for cell in own.cells.values()} <= set(own.model.rows)
    assert 'part steels "Steels"' in own.text
    assert '= grade_table.yield("S275")' in own.text


@pytest.mark.parametrize(
    "text",
    ['a" = 1\nb = __import__("os")', "<script>{x}</script> # |", "Δp Α ⁰ \u202e", "if", "=1+1"],
)
def test_cell_text_stays_text(imported, text):
    cells = {"A1": ["'" + text, 2, None, "'" + text * 3], "A2": ["'" + text, ("=B1*2", 4)]}
    own = imported({text[-2:].strip(">|\u202e ") or "S": cells | {"A3": ["Title", ("=A1", text)]}})
    assert own.value("B2", {"B1": 3}) == 6
    assert not methodic.check(own.result.spec).errors
    assert "\n=" not in (own.result.spec.parent / "stored_values.csv").read_text().replace(
        ",", "\n"
    )


def test_a_revised_workbook_keeps_its_row_names(imported):
    cells = {"A1": ["Flow", 2], "A2": ["Head", 3], "A3": ["Power", ("=B1*B2", 6)]}
    first = imported({"S": cells})
    revised = {"A1": ["Flow", 2], "A2": ["Pump head", 3], "A3": ["Losses", 1]}
    second = imported(
        {"S": revised | {"A4": ["Power", ("=B1*B2+B3", 7)]}}, earlier=first.result.spec.parent
    )
    assert list(second.model.rows) == ["flow", "head", "losses", "power"]
    explained = str(methodic.diff(first.result.spec, second.result.spec))
    assert "losses" in explained
    assert "flow * head + losses" in explained


@pytest.mark.parametrize("name", ["steel_beam", "fuel_inventory"])
def test_an_exported_workbook_comes_back(imported, tmp_path, name):
    original = methodic.load(name)
    original.export(tmp_path / "own.xlsx")
    own = imported((tmp_path / "own.xlsx").read_bytes())
    assert not [cell for cell in own.cells.values() if cell.status == "frozen"]
    changes = {"span": 7.5, "profile": "IPE360"} if name == "steel_beam" else {}
    before, after = original.run(changes), own.model.run(changes)
    shared = [row for row in original.rows if row in own.model.rows and type(before[row]) is float]
    assert len(shared) > 3
    assert [after[row] for row in shared] == pytest.approx([before[row] for row in shared])
    if changes:
        with pytest.raises(methodic.Refusal, match="It requires"):
            own.model.run(span=-1)


def test_the_empty_cells_of_a_template_are_inputs(imported):
    sheet = {
        "A1": ["Region"],
        "A2": ["Own factor"],
        "A3": ["Factor", ('=IF(ISBLANK(B2),IF(B1="North",2,4),B2)', 4)],
        "A5": ["Fuel", "Amount", "Emissions"],
        **{f"C{at}": (f'=IF(B{at}="","",B{at}*$B$3)', "") for at in range(7, 11)},
        "A6": ["Gas", 10, ('=IF(B6="","",B6*$B$3)', 40)],
        "A12": ["Mean amount", ("=AVERAGE(B6:B10)", 10)],
        "A13": ["Total", ("=SUM(C6:C10)", 40)],
    }
    rule = {"validate": "list", "source": ["North", "South"]}
    own = imported(
        {"S": sheet}, None, lambda book: book.worksheets()[0].data_validation("B1", rule)
    )
    assert own.value("B13", {"B1": "North", "B9": 5}) == 30
    assert own.value("B13", {"B2": 3}) == 30
    assert own.value("B12", {"B9": 5}) == 7.5


def test_a_difference_of_temperatures_is_checked(imported):
    sheet = {"A1": ["Inside", 20, "°C"], "A2": ["Outside", 5, "°C"], "A3": ["Wall", 2, "W/ K"]}
    own = imported({"S": sheet | {"A4": ["Loss", ("=B3*(B1-B2)/1000", 0.03), "kW"]}})
    assert "unchecked" not in own.text
    assert not methodic.fmt(own.result.spec, check=True).changed
    assert own.value("B4", {"B2": -10}) == pytest.approx(0.06)


def test_a_long_column_takes_few_rows_and_few_reads(imported, monkeypatch):
    monkeypatch.setattr("methodic.limits.IMPORT_READS", 3000)
    sheet = {"A1": ["Flow", "So far"], "D1": ["Peak", ("=Macro(A2:A251)", 7)]}
    sheet["D2"] = ["Large", ('=SUMIF(A2:A251,">1",A2:A251)', 500)]
    sheet |= {f"A{at}": [2, (f"=SUM(A$2:A{at})/2", at - 1)] for at in range(2, 252)}
    own = imported({"S": sheet})
    assert own.result.rows == 6
    assert own.value("B251", {"A9": 4}) == 251
    assert own.value("E2", {"A9": 1}) == 498
    assert not own.run().warnings
    assert own.run({"A9": 3, "A10": 1}).warnings


def test_editions_are_compared_by_their_folders(imported, tmp_path):
    first = imported({"S": {"A1": ["Span", 2], "A2": ["Twice", ("=B1*2", 4)]}})
    revised = workbook({"S": {"A1": ["Span", 3], "A2": ["Twice", ("=B1*2", 6)]}})
    (tmp_path / "new.xlsx").write_bytes(revised)
    methodic.import_workbook(tmp_path / "new.xlsx", tmp_path / "new", earlier=first.result.spec)
    assert "default: 2 -> 3" in str(methodic.diff(first.result.spec.parent, tmp_path / "new"))


def test_an_export_keeps_the_rules_of_an_optional_section(imported, tmp_path):
    (tmp_path / "lid.method").write_text(
        'methodology lid "Lid"\n\nsection "Tank"\n\ninput has_lid yes or no = yes\n'
        "cost = if has_lid then lid_cost else 0\n\n"
        'section "Lid"\n  needed when has_lid\n\ninput width = 2\n  require width < 5\n'
        "lid_cost = 3 * width\n"
    )
    methodic.load(tmp_path / "lid.method").export(tmp_path / "own.xlsx")
    own = imported((tmp_path / "own.xlsx").read_bytes())
    assert own.model.run(width=4)["cost"] == 12
    assert own.model.run(width=6, has_lid="no")["cost"] == 0
    with pytest.raises(methodic.Refusal, match="It requires"):
        own.model.run(width=6)


def test_a_line_that_is_put_in_changes_nothing_else(imported):
    def edition(lines, formula):
        cells = {f"A{at}": [label, 2] for at, label in enumerate(lines, 1)}
        return imported({"S": cells | {"A9": ["Power", formula]}}).result.spec

    old = edition(["Flow", "Head"], ("=B1*B2", 4))
    new = edition(["Pumps", "Flow", "Head"], ("=B2*B3*B1", 8))
    changes = methodic.diff(old, new).to_dict()["changes"]
    assert len(changes) == 2, changes
