"""Cases of different lengths: input tables joined by a key, lists as results, and checks."""

import csv
import io
import json
from pathlib import Path

import pandas as pd
import polars as pl
import pytest
import xlsxwriter

import methodic as api
from constructs.corpus import SPECS

SITES = "site,life\nNorth,20\nSouth,3\n"
ROOFS = """site,roof,size [W],tilt [deg],azimuth [deg]
North,Hall,"120,000",10,0
South,Barn,10000,30,0
North,Store,45000,30,45
"""
NORTH, SOUTH = 156_350, 10_400
JOIN = "--table", "roofs=roofs.csv", "--key", "site"


@pytest.fixture
def fleet(methodic, tmp_path):
    for name, text in SPECS.items():
        (tmp_path / f"{name}.method").write_text(text, encoding="utf-8")

    def run(*options, sites=SITES, roofs=ROOFS, spec="solar_roofs"):
        (tmp_path / "sites.csv").write_text(sites, encoding="utf-8")
        (tmp_path / "roofs.csv").write_text(roofs, encoding="utf-8")
        ran = methodic("batch", f"{spec}.method", "sites.csv", *options)
        return list(csv.DictReader(io.StringIO(ran.out.lstrip("\ufeff")))), ran.err

    return run


def outputs(rows):
    return [
        round(float(own)) if (own := row["first_output [kWh]"]) else row["error"] for row in rows
    ]


def test_each_case_gets_the_lines_that_have_its_key(fleet):
    rows, said = fleet(*JOIN)
    assert outputs(rows) == [NORTH, SOUTH]
    assert "size is read from `size [W]`, converted from [W] to [kW]" in said
    assert "lists are left out: roof_output, income and position." in said
    assert list(rows[0])[2] == "net_value [€]"
    assert float(rows[0]["net_value [€]"]) == pytest.approx(80_794.62)
    check = [rows[0][f"pays_back{part}"] for part in ("", "_demand", "_capacity", "_ratio")]
    assert check == ["yes", "8.0", "12.0", str(8 / 12)]


def test_without_a_key_one_table_serves_every_case(fleet):
    rows, said = fleet(*JOIN[:2])
    assert outputs(rows) == [NORTH + SOUTH] * 2
    assert 'add --key "site"' in said
    assert "on line 2 (`Barn`)" in fleet(*JOIN[:2], roofs=ROOFS.replace("10000", "big"))[1]


def test_cases_and_lines_that_lack_each_other_are_named(fleet):
    sites = "site,life\nNorth,20\nWest,20\n,20\nNorth,30\n"
    rows, said = fleet(*JOIN, sites=sites)
    assert outputs(rows) == [
        NORTH,
        "There is no line for the case in roofs.csv; here `site` is `West`.",
        "The row has no `site`, by which its lines are found.",
        NORTH,
    ]
    assert "left out 1 line whose key no case has: `South`." in said
    assert "several cases have one key, and so the same lines: `North`." in said


@pytest.mark.parametrize("sites", ["site\nWest\n", "site\n"])
def test_a_table_of_keys_alone_may_have_no_case_to_compute(fleet, sites):
    rows, said = fleet(*JOIN, sites=sites)
    assert len(rows) == sites.count("\n") - 1 and "0 computed" in said


@pytest.mark.parametrize(("case", "line"), [("North", " NORTH "), ("1", "1.0"), ("A 1", "a  1")])
def test_a_key_that_is_plainly_the_same_is_joined_with_a_note(fleet, case, line):
    roofs = ROOFS.replace("North,Hall", f"{case},Hall").replace("North,Store", f"{line},Store")
    rows, said = fleet(*JOIN, sites=SITES.replace("North", case), roofs=roofs)
    assert outputs(rows) == [NORTH, SOUTH]
    assert f"`{line.strip()}` as `{case}`" in said


@pytest.mark.parametrize(("case", "line"), [("007", "7"), ("A-1", "A1"), ("1.1", "1.10")])
def test_a_key_that_may_be_the_same_refuses_its_case(fleet, case, line):
    roofs = ROOFS.replace("North,Hall", f"{case},Hall").replace("North,Store", f"{line},Store")
    first, second = outputs(fleet(*JOIN, sites=SITES.replace("North", case), roofs=roofs)[0])
    assert f"on line 3 (`Store`), `{line}` may be `{case}`." in first and second == SOUTH


def test_keys_that_the_cases_tell_apart_stay_apart(fleet):
    sites, roofs = SITES.replace("South", "north"), ROOFS.replace("South", "north")
    assert outputs(fleet(*JOIN, sites=sites, roofs=roofs)[0]) == [NORTH, SOUTH]
    rows, _ = fleet(*JOIN, sites=sites, roofs=roofs + "NORTH,Shed,1,0,0\n")
    assert all("`NORTH` may be `North` or `north`" in own for own in outputs(rows))


@pytest.mark.parametrize("cell", ["big", ""])
def test_a_bad_cell_refuses_only_its_own_case(fleet, cell):
    first, second = outputs(
        fleet(*JOIN, "--blanks", "default", roofs=ROOFS.replace("45000", cell))[0]
    )
    assert first.startswith("In roofs.csv, on line 3 (`Store`), size, in `size [W]`, ")
    assert second == SOUTH


def test_a_subtotal_is_no_line(fleet):
    roofs = ROOFS.replace("South,Barn,10000,30,0\n", "")
    rows, said = fleet(*JOIN, roofs=roofs + "North,Subtotal,165000,,\nSouth,Barn,10000,30,0\n")
    assert outputs(rows) == [NORTH, SOUTH]
    assert "left out as a total: line 3 (`Subtotal`)." in said


@pytest.mark.parametrize(
    ("options", "roofs", "message"),
    [
        (JOIN, ROOFS.replace("North,Store", ",Store"), "line 3 (`Store`), `site` is blank."),
        (JOIN, ROOFS.replace("size [W]", "power"), '--map "COLUMN=roofs.size"'),
        (
            JOIN,
            ROOFS.replace("site,", "place,"),
            "roofs.csv: there is no column `site` for the key",
        ),
        (JOIN[2:], ROOFS, "so it needs --table"),
        (("--table", "life=roofs.csv"), ROOFS, "life (n) is not an input table."),
        (("--table", "roofs=none.csv"), ROOFS, "none.csv: No such file"),
        (("--map", "site=roofs"), ROOFS, "roofs is a table, so no column can give it."),
        (("--only", "roofs"), ROOFS, "Name one of its cells"),
        ((*JOIN, "-o", "roofs.csv"), ROOFS, "roofs.csv is the input table itself."),
    ],
)
def test_what_cannot_be_joined_is_refused(fleet, options, roofs, message):
    rows, said = fleet(*options, roofs=roofs)
    assert not rows and message in said
    assert Path("roofs.csv").read_text(encoding="utf-8") == roofs


def test_a_mapping_holds_the_join_and_names_its_files_from_its_own_folder(fleet, tmp_path):
    (tmp_path / "kept").mkdir()
    with xlsxwriter.Workbook(tmp_path / "kept/book.xlsx") as book:
        for name, size in (("old", 1), ("roofs", 10)):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, ["Place", "Power", "tilt", "azimuth"])
            sheet.write_row(1, 0, [7, size, 30, "south"])
    (tmp_path / "kept/join.toml").write_text(
        'key = "site=Place"\n[tables]\nroofs = "book.xlsx"\n[columns]\nPower = "roofs.size [kW]"\n'
        '[values."roofs.azimuth"]\nsouth = 0\n'
    )
    rows, said = fleet("--mapping", "kept/join.toml", sites="site\n7\n")
    assert outputs(rows) == [SOUTH], said


def test_a_member_is_a_column_and_a_list_is_a_list(fleet):
    only = "--only", "income(4),roof_output"
    first, second = fleet(*JOIN, *only)[0]
    assert float(first["income(4) [€]"]) == pytest.approx(NORTH * 0.995**3 * 0.14)
    assert second["income(4) [€]"] == "" and "no such member" in second["warnings"]
    assert second["roof_output [kWh]"] == "[10400]"
    for name in ("out.parquet", "out.json", "out.xlsx"):
        assert "2 computed" in fleet(*JOIN, *only, "-o", name)[1]
    lists = [pytest.approx([113_600, 42_750]), pytest.approx([SOUTH])]
    assert pl.read_parquet("out.parquet")["roof_output [kWh]"].to_list() == lists
    assert [own["roof_output [kWh]"] for own in json.loads(Path("out.json").read_bytes())] == lists


def test_texts_and_dates_are_columns_and_a_list_of_checks_shows_its_worst(fleet):
    sites = "site,year_end\nNA,01/03/2024\nWorks,31/03/2024\nMill,soon\n"
    only = "--only", "site,age(2),emitted(CH4, 2),permitted"
    rows, _ = fleet(*only, sites=sites, spec="inventory")
    assert [row["age(2) [day]"] for row in rows] == ["366.0", "396.0", ""]
    assert rows[0]["site (new)"] == "NA" and "must be a date" in rows[2]["error"]
    assert float(rows[0]["emitted_CH4(2) [tonne]"]) == pytest.approx(0.018)
    assert (rows[0]["permitted"], rows[0]["permitted_member"]) == ("no", "1")
    assert float(rows[0]["permitted_ratio"]) == pytest.approx(1.809)


def test_a_failed_check_is_a_result_and_a_spec_without_lists_keeps_its_order(fleet):
    rows, _ = fleet(sites="span,bolts\n6,4\n6,2.5\n", spec="beam")
    assert (rows[0]["bending"], rows[0]["bending_ratio"], rows[0]["error"]) == ("no", "1.125", "")
    assert "a whole number" in rows[1]["error"]
    assert list(rows[0])[2:4] == ["moment [kN m]", "resistance [N m]"]


def test_the_rows_of_a_block_have_dotted_names(fleet):
    only = "--only", "pv.value,pv.discounted(1),level(Pump, 63)"
    (row,), _ = fleet(*only, sites="chosen\n63\n", spec="bands")
    assert [round(float(own)) for own in list(row.values())[1:4]] == [331_000, 110_000, 80]


def test_diff_runs_joined_cases(fleet, tmp_path):
    fleet("--only", "E_1")
    newer = SPECS["solar_roofs"].replace("< 12", "< 5").replace("size", "power")
    (tmp_path / "newer.method").write_text(newer, encoding="utf-8")
    join = {"tables": {"roofs": "roofs.csv"}, "key": "site", "map": {"size": "roofs.power"}}
    diff = api.diff("solar_roofs.method", "newer.method", cases="sites.csv", **join)
    assert "pays_back now fails in 1 case." in diff.to_text()
    newer = SPECS["solar_roofs"].replace("at -C_0", "at 1 [€] - C_0")
    (tmp_path / "newer.method").write_text(newer, encoding="utf-8")
    text = api.diff("solar_roofs.method", "newer.method", cases="sites.csv").to_text()
    assert "position has other values in 2 cases." in text and "No result changes" not in text


def test_a_frame_has_each_cases_lines_in_a_column():
    model = api.loads(SPECS["solar_roofs"])
    roofs = pl.read_csv(ROOFS.replace('"120,000"', "120000").encode())
    sites = pl.DataFrame({"site": ["North", "South", "West"]})
    lines = roofs.group_by("site").agg(roofs=pl.struct(pl.exclude("site")))
    frame = sites.join(lines, on="site", how="left", maintain_order="left")
    for own in (frame, pd.DataFrame(frame.to_dicts())):
        results = model.run_many(own, only=["E_1", "roof_output", "pays_back"])
        assert results["first_output"].to_list()[:2] == pytest.approx([NORTH, SOUTH])
        assert results["roof_output"].to_list()[1:] == [pytest.approx([SOUTH]), None]
        assert results["error"].to_list()[2] == "There is no line of roofs for the case."
