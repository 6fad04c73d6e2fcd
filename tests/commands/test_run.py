import csv
import json
import subprocess
import sys

import pytest

from specimen import ROOT

CORE = ROOT / "tests/specs/sncr_core.method"


def computed(methodic, *settings):
    ran = methodic("run", CORE, "--example", "table_1", *settings, "--format", "json")
    assert ran.status == 0, ran.err
    return {row["name"]: row["value"] for row in json.loads(ran.out)["rows"]}


def test_a_shipped_spec_runs_by_name_in_an_empty_folder(methodic):
    ran = methodic("run", "sncr_2023", "--example", "table_1")
    assert (ran.status, "$11,152,000" in ran.out) == (0, True)


def test_json_has_the_promised_shape(methodic):
    report = json.loads(methodic("run", CORE, "A=300", "D=0.09", "--format", "json").out)
    assert list(report) == ["methodology", "rows", "warnings"]
    assert report["rows"][1] == {
        "name": "unit_size",
        "designation": "A",
        "label": "Unit Size",
        "unit": "MW",
        "value": 300,
    }
    assert [list(warning) for warning in report["warnings"]] == [["row", "message"]]


@pytest.mark.parametrize(
    ("setting", "name", "value"),
    [
        ("A=500", "unit_size", 500),
        ("unit_size=0.3 GW", "unit_size", 300),
        ("A=300000[kW]", "unit_size", 300),
        ("C=10,000", "heat_rate", 10_000),
        ("F=prb", "coal", "PRB"),
        ("K=20", "removal", 20),
        ("K=20%", "removal", 20),
        ("B=150%", "retrofit_factor", 1.5),
        ("Q=$400", "urea_cost", 400),
        ("Q=$0.2/lb", "urea_cost", 400),
        ("E=−1", "so2_rate", -1),
        ("include_aux_power=No", "include_aux_power", False),
    ],
)
def test_an_input_is_read_as_people_type_it(methodic, setting, name, value):
    assert computed(methodic, setting)[name] == value


def test_a_fraction_for_a_percent_row_is_computed_as_typed_and_said(methodic):
    assert computed(methodic, "K=0.25")["removal"] == 0.25
    assert "read as 0.25%" in methodic("run", CORE, "A=1", "D=1", "K=0.25").err


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ("A=1 D=1 unit_sze=1", "Did you mean `unit_size`?"),
        ("A=1lb D=1", "[lb] cannot be converted"),
        ("A=1MBtu D=1", "different things"),
        ("A=big D=1", "must be a number"),
        ("A=nan D=1", "must be a number"),
        ("A=inf D=1", "must be a number"),
        ("A=1e999 D=1", "too large"),
        ("A=1,5 D=1", "with a point"),
        ("A= D=1", "must be a number"),
        ("A D=1", "has no value"),
        ("A=1 A=2 D=1", "given twice"),
        ("A=1 D=1 TPC=5", "is computed"),
        ("A=1 D=1 F=peat", "Bituminous, PRB or Lignite"),
        ("B=1", "unit_size (A) in [MW] and nox_rate (D) in [lb/MMBtu]"),
        ("A=-1 D=1", "requires A > 0"),
        ("A=1e305 D=1", "heat_input (I) cannot be computed"),
        ("--example table_9", "table_1"),
        ("A=1 D=1 --section nope", "no part or section"),
    ],
)
def test_a_bad_input_gets_one_line_and_status_1(methodic, settings, words):
    ran = methodic("run", CORE, *settings.split())
    assert (ran.status, ran.out, ran.err.count("\n")) == (1, "", 1)
    assert words in ran.err


@pytest.mark.parametrize("words", [[], ["frob"], ["run"], ["run", "x", "--format", "xml"]])
def test_a_wrong_call_has_status_2(methodic, words):
    assert methodic(*words).status == 2


def test_a_missing_spec_offers_the_nearest(methodic):
    assert "`sncr_2023`" in methodic("run", "sncr_2032").err


def test_a_section_can_be_asked_for(methodic):
    out = methodic("run", CORE, "--example", "table_1", "--section", "fixed").out
    assert ("FOMM" in out, "BMS" in out) == (True, False)


def test_a_label_stays_text_in_csv(methodic, tmp_path):
    (tmp_path / "a.method").write_text('methodology a "A"\nx "=1+1, \\"q\\"" = -2')
    lines = list(csv.reader(methodic("run", "a", "--format", "csv").out.splitlines()))
    assert lines[1] == ["x", "", '\'=1+1, "q"', "", "-2"]


def test_an_edit_to_any_file_of_a_spec_is_seen_despite_the_cache(methodic, tmp_path):
    (tmp_path / "a.method").write_text('methodology a "A"\nuse b\nx = y')
    for number in ("11", "22"):
        (tmp_path / "b.method").write_text(f'part b "B"\ny = {number}')
        assert all(number in methodic("run", "a").out for _ in range(2))


def test_a_spec_whose_example_fails_still_runs_and_says_so(methodic, tmp_path):
    (tmp_path / "a.method").write_text('methodology a "A"\nx = 1\nexample e\n  expect\n    x = 2')
    ran = methodic("run", "a")
    assert (ran.status, "fails 1 example" in ran.err) == (0, True)


def test_an_unchanged_spec_runs_without_the_heavy_imports(methodic):
    computed(methodic)
    script = (
        "import sys; from methodic.commands.main import main; main(sys.argv[1:]);"
        "sys.exit(' '.join({'sympy', 'z3', 'lark', 'jinja2', 'numpy'} & set(sys.modules)) or 0)"
    )
    command = [sys.executable, "-c", script, "run", CORE, "--example", "table_1"]
    ran = subprocess.run(command, capture_output=True, text=True)
    assert (ran.returncode, ran.stderr) == (0, "")
