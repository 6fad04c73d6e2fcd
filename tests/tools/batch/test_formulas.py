"""A mapping's formulas, conditions and layers."""

import openpyxl
import pytest

TABLE = """name,Net (kW),Boost,Fuels,Share of it
a,100000,1.5,Gas,0.5
b,"200,000",,"Oil, Gas",0.25
c,oops,2,Gas oil,1
"""


@pytest.fixture
def mapped(batch, tmp_path):
    def run(mapping, table=TABLE, *options):
        (tmp_path / "m.toml").write_text(mapping)
        return batch(table, "--mapping", "m.toml", "--only", "cost,size,fuel", *options)

    return run


def cells(ran, heading):
    return [row[heading] for row in ran.rows]


def test_a_column_is_converted_from_its_headings_unit_and_a_bad_cell_is_named(mapped):
    ran = mapped('[formulas]\nsize = "`Net` * 1.1 + 5 [MW]"')
    assert [float(own) for own in cells(ran, "size [MW]")[:2]] == pytest.approx([115, 225])
    assert ran.errors[2] == "`Net (kW)` must be a number, not `oops`."
    assert "defaults taken: price" in ran.said


def test_a_blank_refuses_only_a_row_whose_branch_needs_it(mapped):
    assert mapped('[formulas]\nsize = "`Net` * `Boost`"').errors[1] == "`Boost` is blank."
    ran = mapped('[formulas]\nsize = "if `Boost` is blank then `Net` else `Net` * `Boost`"')
    assert cells(ran, "size [MW]") == ["150.0", "200.0", ""]


def test_has_finds_a_whole_part_of_a_cell_and_is_the_whole_cell(mapped):
    formula = "[set]\nsize = 1\n[formulas]\nfuel = 'if `Fuels` {} \"oil\" then Oil else Gas'"
    assert cells(mapped(formula.format("has")), "fuel") == ["Gas", "Oil", "Gas"]
    ran = mapped(formula.format("is not"))
    assert cells(ran, "fuel") == ["Oil"] * 3
    assert 'looks for "oil" in `Fuels`, which no row has' in ran.said


def test_a_formula_may_use_other_inputs_in_any_order_and_an_error_is_said_once(mapped):
    ran = mapped(
        """[formulas]
        price = "if A > 150 [MW] then 1 [$/kW] else 3000 [$/MW]"
        share = "if `Net` > 0 then `Share of it` [1] else 0"
        size = "`Net`"
        """
    )
    assert ran.costs == [150_000, 50_000, None]
    assert ran.errors[2].count("oops") == 1


def test_a_formula_that_fails_in_a_row_refuses_that_row(mapped):
    ran = mapped('[formulas]\nsize = "1 [MW] / (`Share of it` - 0.25)"')
    assert ran.costs == [4000, None, pytest.approx(4000 / 3)]
    assert "the formula for size" in ran.errors[1]
    assert "`Share of it`" in ran.errors[1]


@pytest.mark.parametrize(
    ("formulas", "said"),
    [
        ('size = "`Boost`"', "[MW]"),
        ('size = "`Net` + 5"', "plain number"),
        ('size = "`Net` / 1000"', "1000"),
        ('size = "`Nett`"', "no column `Nett`"),
        ('size = "`Net"', "backtick"),
        ('size = "Boost"', "between backticks"),
        ('size = "`Net` [furlong]"', "not a known unit"),
        ('size = "size * 2"', "depends on itself"),
        ('size = "`Net`"\nprice = "cost / size"', "which the spec computes"),
        ('size = "`Net`"\nshare = "`Share of it`"', "[1] if it holds fractions"),
        ('size = "`Net`"\nprice = "2 [$2009/kW]"', "2009"),
        ('size = "`Net`"\nfuel = \'"Coal"\'', "Coal"),
        ('size = "`Net`"\n[set]\nsize = 3', "has a formula and also"),
        ('size = "`Net`"\nfuel = "Gas"\n[values.fuel]\nx = "Oil"', "given by a formula"),
        ('cost = "3"', "is computed"),
    ],
)
def test_a_wrong_formula_stops_before_any_row(mapped, formulas, said):
    ran = mapped(f"[formulas]\n{formulas}")
    assert (ran.status, ran.rows) == (1, [])
    assert said in ran.said
    assert "column_" not in ran.said
    assert "the_result" not in ran.said


@pytest.mark.parametrize("heading", ["Size (net)", "Size (t)"])
def test_a_heading_whose_unit_is_in_doubt_needs_it_stated(mapped, heading):
    table = f"{heading},x\n3,1\n"
    assert "is not clear" in mapped(f'[formulas]\nsize = "`{heading}` * 1 [MW]"', table).said
    assert mapped(f'[formulas]\nsize = "`{heading}` [GW]"', table).costs == [3e6]


def test_keep_leaves_rows_out_but_not_one_that_it_cannot_judge(mapped):
    ran = mapped('keep = "`Net` > 150 [MW]"\n[set]\nsize = 1\n[formulas]\nprice = "4"')
    assert (cells(ran, "name"), ran.costs) == (["b", "c"], [2000, None])
    assert "`keep` left out 1 row." in ran.said


def test_a_column_in_a_condition_still_gives_its_input(mapped):
    ran = mapped('keep = "`Price` > 1 [$/kW]"', "size,Price ($/kW)\n1,1\n1,8\n")
    assert ran.costs == [4000]


def test_keep_may_leave_nothing(mapped):
    ran = mapped('keep = "`Boost` is \\"9\\""\n[formulas]\nsize = "`Net`"')
    assert (ran.status, ran.rows) == (0, [])


def test_a_total_is_found_among_rows_that_keep_leaves_out(mapped):
    table = "name,Net (MW)\na,1\nb,5\nAll plants,6\nd,4\n"
    ran = mapped('keep = "`Net` > 2 [MW]"\n[formulas]\nsize = "`Net`"', table)
    assert ran.costs == [5000, None, 4000]


def test_a_mapping_refuses_and_warns_in_its_own_words(mapped):
    ran = mapped(
        """[formulas]
        size = "`Net`"
        [refuse]
        "No gas oil." = '`Fuels` is "Gas oil"'
        [warn]
        "Large." = "size > 150 [MW]"
        """
    )
    assert (ran.errors, cells(ran, "warnings")) == (["", "", "No gas oil."], ["", "Large.", ""])
    assert "2 computed (1 with warnings), 1 refused" in ran.said


def test_a_later_layer_replaces_how_an_input_is_given(mapped, tmp_path):
    (tmp_path / "base.toml").write_text('[formulas]\nsize = "`Net`"\n[refuse]\n"All." = "yes"')
    own = 'extends = "base"\n[refuse]\n"All." = "no"\n'
    assert mapped(own).costs == [100_000, 200_000, None]
    assert mapped(own + "[set]\nsize = 2", "price,x\n4,1\n").costs == [4000]
    assert mapped(own, TABLE, "--map", "Boost=size [MW]").costs == [1500, None, 2000]
    assert "extends itself" in mapped('extends = "m.toml"').said


def test_a_workbook_gives_a_formula_what_a_text_file_does(mapped, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Fleet of 2020"], [], ["name", "Net (kW)", "Fuels"], ["a", 1500, "Oil"]):
        book.active.append(row)
    book.save(tmp_path / "in.xlsx")
    mapping = "[formulas]\nsize = '`Net`'\nfuel = 'if `Fuels` is Oil then Oil else Gas'"
    assert mapped(mapping, tmp_path / "in.xlsx").costs == [3000]


def test_a_formula_has_the_specs_own_units_and_years(methodic, tmp_path):
    (tmp_path / "s.method").write_text(
        'methodology s "S"\n  dollars year\n  distinct Btu\nunit bag\nunit pallet = 40 [bag]\n'
        "input year = 2020\ninput bags [bag]\ninput price [$/bag]\ninput heat [Btu/hr] = 1\n"
        "input size one of 2, 4 = 2\ncost [$] = bags * price * size\n"
    )
    (tmp_path / "t.csv").write_text("Load (pallet),Power (kW)\n2,1\n")
    formulas = '[formulas]\nbags = "`Load`"\nprice = "80 [$/pallet] * size"\n'
    (tmp_path / "m.toml").write_text(formulas)
    assert ",640.0," in methodic("batch", "s.method", "t.csv", "--mapping", "m.toml").out
    (tmp_path / "m.toml").write_text(formulas + 'heat = "`Power`"')
    assert "[Btu/hr]" in methodic("batch", "s.method", "t.csv", "--mapping", "m.toml").err


def test_a_parts_rows_are_named_as_in_a_formula(methodic, tmp_path):
    (tmp_path / "p.method").write_text(
        'part p "P"\nblock twice(x)\n  total = 2 * x\ninput size (A)\nuse twice(x = A) as big\n'
    )
    (tmp_path / "s.method").write_text('methodology s "S"\nuse p\ninput other\nall = p.big.total\n')
    (tmp_path / "t.csv").write_text("size,name\n4,a\n")
    (tmp_path / "m.toml").write_text('formulas.other = "p.size + p.A"')
    ran = methodic(
        "batch", "s.method", "t.csv", "--mapping", "m.toml", "--only", "p.big.total,other"
    )
    assert "4,a,8.0,8.0" in ran.out
    assert "= 8" in methodic("explain", "s.method", "p.big.total", "p.size=4", "other=1").out


def test_diff_reads_its_cases_through_a_mappings_formulas(methodic, plant, tmp_path):
    (tmp_path / "new.method").write_text(plant.read_text().replace("Gas: 1", "Gas: 3"))
    (tmp_path / "t.csv").write_text(TABLE)
    (tmp_path / "m.toml").write_text("keep = '`name` is a'\nformulas.size = '`Net` * `Boost`'")
    ran = methodic("diff", plant, "new.method", "--cases", "t.csv", "--mapping", "m.toml")
    assert "150,000" in ran.out
    assert "450,000" in ran.out
