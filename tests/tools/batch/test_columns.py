"""Which column gives which input, in what unit, and what a cell must hold."""

import re

import pytest

from specimen import ROOT


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *((name, "300") for name in ("size", "a", "UNIT SIZE", "Unit Size (Gross)", "rating")),
        ("Unit Size (A) [MW]", "300"),
        ("unit size (mw)", "300"),
        ("Unit Size (Gross) (kW)", "300000"),
        ("size_kw", "300000"),
        ('"Unit size, in GW"', "0.3"),
        ('"Unit\nSize\n(KW)"', "3e5"),
        ("A (kW)", "0.3 GW"),
    ],
)
def test_a_heading_names_an_input_and_its_unit(batch, heading, cell):
    assert batch(f"id,{heading}\nx,{cell}\n").costs == [300_000]


@pytest.mark.parametrize(
    ("headings", "words"),
    [
        ("size (lb),x", "[lb] cannot be converted"),
        ("size (MW) (kW),x", "cannot both be its unit"),
        ("size,Price ($2009/kW)", "cannot be converted"),
        ("size,A", "`size` and `A` both give size (A)"),
        ("Capacity (kW),x", '--map "Capacity (kW)=size"'),
    ],
)
def test_a_heading_in_doubt_refuses_the_table(batch, headings, words):
    ran = batch(f"{headings}\n1,2\n")
    assert (ran.status, ran.rows) == (1, [])
    assert words in ran.said


def test_a_conversion_lands_exactly_on_a_limit(batch):
    assert [row["big"] for row in batch("size (GW)\n0.4\n0.4001\n").rows] == ["no", "yes"]


def test_it_says_what_it_used_and_what_it_did_not(batch):
    said = batch("A (kW),Prise,Burns,Cost\n1000,3,Oil,9\n", "--set", "K=10").said
    assert "size (A) is read from `A (kW)`, converted from [kW] to [MW]." in said
    assert "set for every row: share (K) = 10 %." in said
    assert "defaults taken: price (P) = 2 $/kW, fuel (F) = Gas, spare = no and staff by its" in said
    assert 'If it is fuel (F), add --map "Burns=fuel".' in said
    assert "the method computes its own: `Cost`." in said


def test_maps_name_columns_units_and_values(batch):
    table = "Cap (kW),Rate (net),Fuel,F\n1000,1,HFO,x\n"
    maps = ("--map", "cap=A", "--map", "Rate=price [$/W]", "--map", "Fuel=F")
    assert batch(table, *maps, "--value", "fuel:hfo=Oil").costs == [1_000_000]
    assert batch("A,P\n1,9\n", "--map", "P=").costs == batch("A,P\n1,9\n", "--set", "P=2").costs


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--map", "Sise=A"], "no column `Sise`. Did you mean `size`?"),
        (["--map", "size=cost"], "is computed"),
        (["--map", "size"], "COLUMN=ROW"),
        (["--map", "size=A", "--set", "A=1"], "both --map and --set"),
        (["--value", "F:x=Coal"], "must be Gas or Oil"),
        (["--value", "fule:x=Gas"], "no row `fule`"),
        (["--only", "cots"], "no row `cots`"),
        (["--mapping", "none.toml"], "none.toml"),
        (["--encoding", "klingon"], "not a known encoding"),
    ],
)
def test_a_wrong_option_gets_one_line(batch, options, words):
    ran = batch("size,F\n1,Gas\n", *options)
    assert (ran.status, ran.said.count("\n")) == (1, 1)
    assert words in ran.said


def test_a_file_keeps_a_mapping_and_the_command_line_outranks_it(batch, tmp_path):
    (tmp_path / "m.toml").write_text(
        'blanks = "default"\n[columns]\nCap = "A [kW]"\n[values.F]\nHFO = "Oil"\n[set]\nK = 100'
    )
    table = "Cap,Other,F\n1000,2,HFO\n1000,2,\n"
    assert batch(table, "--mapping", "m.toml").costs == [4000, 2000]
    ran = batch(
        table, "--mapping", "m.toml", "--map", "Other=A", "--set", "K=50", "--blanks", "refuse"
    )
    assert ran.costs == [4000, None]


@pytest.mark.parametrize(
    "text", ["[colums]", "columns = 3", "a b", 'blanks = "zero"', "[set]\na.b = 1"]
)
def test_a_wrong_mapping_file_is_named(batch, tmp_path, text):
    (tmp_path / "m.toml").write_text(text)
    assert batch("A\n1\n", "--mapping", "m.toml").said.startswith("error: m.toml")


def test_a_bad_row_gets_its_reasons_and_the_others_are_computed(batch):
    ran = batch('A,F\n1,diesel\n-1,Gas\n-2,Gas\n,Gas\nabc,"Gas, Oil"\n3000,Gas\n')
    assert (ran.status, ran.costs) == (1, [2000, None, None, None, None, 3_000_000])
    assert ran.errors[1:5] == [
        "size (A) requires A > 0; here size (A) = -1 MW.",
        "size (A) requires A > 0; here size (A) = -2 MW.",
        "size (A), in `A`, is blank.",
        "size (A), in `A`, must be a number, not `abc`. "
        "fuel (F), in `F`, must be Gas or Oil, not `Gas, Oil`.",
    ]
    assert ran.rows[5]["warnings"] == "size (A): Very large."
    assert "6 rows: 2 computed (1 with warnings), 4 refused." in ran.said
    assert "2  size (A) requires A > 0.\n" in ran.said


def test_a_table_in_which_every_row_is_bad_still_comes_back(batch):
    assert batch("id,A\nx,\ny,?\n").costs == [None, None]


def test_a_blank_takes_a_default_only_when_asked(batch):
    table = "A,P,F,staff\n100,,Oil,5\n100,3,n/a,5\n100,3,Oil,.\n100,-,Oil,5\n,3,Oil,5\n"
    assert batch(table).costs == [None] * 5
    ran = batch(table, "--blanks", "default")
    assert ran.costs == [200_000, 150_000, 300_000, None, None]
    assert ran.rows[2]["crew"] == "1.0"
    assert batch(table, "--value", "P:=4", "--value", "P:-=0").costs == [
        400_000,
        None,
        None,
        0,
        None,
    ]


def test_a_year_or_a_footnote_in_a_heading_is_no_factor(batch):
    for heading in ("K (2)", "K (1)", "K (2020)", "Price (2019 $/kW)"):
        assert batch(f"A,{heading}\n1,20\n").rows == []
    assert batch("A (1000 kW),Price (2020 $/kW)\n1,3\n").costs == [1500]
    assert batch("Built 2020 MW\n1\n", "--map", "Built 2020 MW=A").costs == [1000]


def test_a_group_heading_tells_two_columns_apart(batch):
    table = "Old,New\nSize,Size\n1,2\n"
    assert "both give size (A)" in batch(table).said
    assert batch(table, "--map", "New Size=A").costs == [2000]


def test_a_blank_leaves_out_an_input_that_only_some_cases_need(batch):
    ran = batch("A,spare,spare_cost\n1,No,\n1,TRUE,5\n1,y,\n")
    assert ran.costs == [1000, 1005, None]
    assert ran.errors[2] == "spare_cost is needed when spare."


def test_fractions_for_a_percentage_are_not_guessed(batch):
    table = "A,K\n1,0.25\n1,0.9\n"
    assert "if 1 means 100%" in batch(table).said
    assert batch(table, "--map", "K=K [1]").costs == [500, 1800]
    assert batch(table, "--map", "K=K [%]").costs == [5, 18]
    assert batch("A,K\n1,0.25%\n").costs == [5]


def test_the_manuals_tables_and_mappings_work(methodic, tmp_path):
    page = (ROOT / "site/docs/guide/batch.md").read_text("utf-8")
    for name, text in re.findall(r'```\w+ title="(.*?)"\n(.*?)```', page, re.DOTALL):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    joined = methodic(*re.search(r"\$ methodic (batch solar .*) -o", page)[1].split())
    assert "South,0.12,1140.0,yes,10.0,150.0," in joined.out
    ran = methodic("batch", "sncr_2023", "fleet.csv", "--only", "TPC")
    assert '01097,"300,000",0.22,Bituminous,11152000.0,' in ran.out
    assert "3 rows: 2 computed" in ran.err
    (tmp_path / "needs.csv").write_text(
        "Capacity (MW),Heat Rate (Btu/kWh),Firing,Modeled Fuels,Wet/DryScrubber,"
        "NOx Post-Comb Control,SO2 Permit Rate (lbs/mmBtu),Mode 1 NOx Rate (lbs/mmBtu),"
        "Net capacity (kW),NOx (lb/hr),Fuels,SCR year\n"
        "300,9800,FBC,Subbituminous,,SNCR,2,0.22,279000,646.8,Lignite + Gas,\n"
    )
    # The manual of the last release had this one.
    (tmp_path / "needs_baghouse.toml").write_text(
        '[columns]\n"Capacity (MW)" = "unit_size"\n"SO2 Permit Rate" = "so2_rate"\n'
        '"Modeled Fuels" = "coal"\n"Wet/DryScrubber" = "existing_fgd"\n'
        '"NOx Post-Comb Control" = "existing_scr"\n[values.existing_fgd]\n"" = "No FGD"\n'
        '[values.existing_scr]\nSCR = "yes"\nSNCR = "no"\n"" = "no"\n'
    )
    for spec, mapping, inputs in (
        ("sncr_2023", "units.toml", ("BT=CFB", "D=0.22", "K=20")),
        ("sncr_2023", "gross.toml", ("D=0.22", "F=Lignite")),
        ("baghouse_2017", "needs_baghouse.toml", ("C=9800", "D=PRB", "F=No FGD", "G=no")),
    ):
        ran = methodic(
            "batch", spec, "needs.csv", "--mapping", mapping, "--only", "total_project_cost"
        )
        alone = methodic("run", spec, "A=300", *inputs, "--format", "csv").out
        cost = re.search(r"^total_project_cost,.*,(\d+)$", alone, re.MULTILINE)[1]
        assert ran.status == 0 and f",{cost}.0," in ran.out
