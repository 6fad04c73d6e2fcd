"""`methodic diff`, on files, git revisions and tables of cases."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import markdown
import pytest

from specimen import SPECS
from tools.revisions.comparing import edited

SPEC = """methodology m "M"
input size (A) [MW]
  require A > 0
input rate [$/kW] = 30
cost (C) [$] = A * rate
example one
  given
    A = 100
"""
needs_git = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")


def diff(methodic, *words):
    ran = methodic("diff", *words, "--format", "json")
    assert ran.status == 0, ran.err
    return json.loads(ran.out)


def named(case, word):
    return next(each for each in case["results"] if word in (each["name"], each["designation"]))


def commit():
    settings = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    alone = {
        "PATH": os.environ["PATH"],
        "GIT_CONFIG_GLOBAL": os.devnull,
        "GIT_CONFIG_NOSYSTEM": "1",
    }
    for words in (["init"], ["add", "."], ["commit", "-m", "An edition"]):
        subprocess.run(["git", *settings, *words], check=True, capture_output=True, env=alone)


def test_two_sncr_constants_and_a_rearrangement(methodic):
    text = (SPECS / "sncr_2023.method").read_text(encoding="utf-8")
    write("new.method", edited(text, "253000", "220000", "448000", "320000", "A * C", "C * A"))
    found = diff(methodic, "sncr_2023", "new.method")
    assert [(each["old"], each["new"]) for each in found["changes"] + found["equivalences"]] == [
        ("253000", "220000"),
        ("448000", "320000"),
        ("A * C", "C * A"),
    ]
    cost = named(found["cases"][0], "TPC")
    assert (cost["old"], cost["new"], round(cost["percent"])) == (11_152_000, 8_548_000, -23)
    assert cost["shares"] == [
        {"changes": [1], "amount": -490_000},
        {"changes": [2], "amount": -2_114_000},
    ]
    ran = methodic("diff", "sncr_2023", "new.method")
    assert "2 changes and 1 equivalence." in ran.out and "errors in new.method" in ran.err
    line = next(line for line in ran.out.splitlines() if " TPC " in line)
    assert line.split()[-5:] == ["11,152,000", "8,548,000", "-23.4%", "-490,000", "-2,114,000"]


def test_a_block_and_a_table_of_cuecost_are_one_change_each(methodic):
    shutil.copytree(SPECS / "cuecost", "cuecost")
    for name, swaps in (
        ("costing", ("= 2% of equipment_cost", "= 3% of equipment_cost")),
        ("coals", ("| 8227 ", "| 8400 ")),
    ):
        path = Path(f"cuecost/{name}.method")
        write(path, edited(path.read_text(encoding="utf-8"), *swaps))
    found = diff(methodic, SPECS / "cuecost", "./cuecost", "--result", "nox.D43")
    assert [each["kind"] for each in found["changes"]] == ["table", "constant"]
    assert len(found["changes"][1]["rows"]) > 1
    capital = found["cases"][0]["results"][0]
    assert [share["changes"] for share in capital["shares"]] == [[1], [2]]
    assert sum(share["amount"] for share in capital["shares"]) == pytest.approx(
        capital["new"] - capital["old"]
    )


@pytest.mark.parametrize("expected", ["expect\n    spare = 1", 'expect from "e.csv"'])
def test_an_example_that_names_a_removed_row_does_not_stop_a_diff(methodic, expected):
    write("e.csv", "row,value\nspare,1\n")
    write("old.method", f"{SPEC}  {expected}\nspare = 1\n")
    write("new.method", edited(f"{SPEC}  {expected}\n", "= 30", "= 33"))
    found = diff(methodic, "old.method", "new.method")
    assert named(found["cases"][0], "C")["percent"] == pytest.approx(10)
    assert not found["other_edits"] and not any(each["unexercised"] for each in found["changes"])


@pytest.mark.parametrize(
    "row",
    ["x [ft] = 2 * 3 [ft]\n  printed 2*3 [ft]", "x = cases\n  A > 1 [MW]: 1\n  A < 2 [MW]: 2"],
)
def test_a_row_whose_meaning_is_in_doubt_stops_a_diff(methodic, row):
    write("old.method", SPEC)
    write("new.method", SPEC + row)
    assert "cannot be compared" in methodic("diff", "old.method", "new.method").err


def test_a_printed_form_that_lags_does_not_stop_a_diff(methodic):
    write("old.method", old := edited(SPEC, "A * rate", "A * rate\n  printed A*rate*1000"))
    write("new.method", edited(old, "= A * rate", "= 2 * A * rate"))
    assert named(diff(methodic, "old.method", "new.method")["cases"][0], "C")["percent"] == 100


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        (["old.method", "bad.method"], 1, "bad.method has errors, so it cannot be compared"),
        (["nowhere", "old.method"], 1, "there is no spec `nowhere`"),
        (["ladders", "ladders"], 1, "is a library"),
        (["old.method", "old.method", "--result", "cots"], 1, "Did you mean `cost`?"),
        (["old.method", "old.method", "--set", "A=3"], 2, "needs --cases"),
        (["HEAD:", "old.method"], 2, "is incomplete"),
    ],
)
def test_what_cannot_be_compared_is_refused(methodic, words, status, message):
    write("old.method", SPEC)
    write("bad.method", edited(SPEC, "A * rate", "A + rate"))
    ran = methodic("diff", *words)
    assert (ran.status, ran.out) == (status, "") and message in ran.err


def test_a_small_difference_is_shown_with_enough_digits(methodic):
    write("old.method", SPEC + "share = 0.25")
    write("new.method", SPEC + "share = 0.2500012")
    assert "0.2500000  0.2500012  +0.0005%" in methodic("diff", "old.method", "new.method").out


def test_a_specs_words_stay_text_in_markdown(methodic):
    label = "<script>a|b</script> *x* [l](u) `c` _d_ {: e}"
    write("old.method", edited(SPEC, "(C)", f'(C) "{label}"') + 't text = "<b>`"')
    write("new.method", edited(Path("old.method").read_text(), "= 30", "= 40", "<b>", "<i>"))
    text = methodic("diff", "old.method", "new.method", "--format", "markdown").out
    html = markdown.markdown(text, extensions=["tables", "attr_list"])
    assert not any(tag in html for tag in ("<script", "<em>", "<a ", "<b>", "<i>"))
    assert html.count("<td") == 2 * html.count("<th>") + 2 * html.count("<th ")
    assert "<code>30 [$/kW]</code> → <code>40 [$/kW]</code>" in html


@needs_git
@pytest.mark.parametrize("old", ["HEAD:specs/m/main.method", "HEAD:specs/m", "HEAD:m", "HEAD"])
def test_a_revision_brings_its_own_parts_and_tables(methodic, old):
    write("specs/m/main.method", 'methodology m "M"\nuse sheet\ntotal = 2 * own')
    write("specs/m/sheet.method", 'part sheet "S"\ntable t by k\n  from "t.csv"\nown = 3 * t.v(X)')
    write("specs/m/t.csv", "k,v\nX,5\n")
    commit()
    write("specs/m/sheet.method", edited(Path("specs/m/sheet.method").read_text(), "3 *", "4 *"))
    write("specs/m/t.csv", "k,v\nX,6\n")
    found = diff(methodic, old, "specs/m")
    total = named(found["cases"][0], "total")
    assert (len(found["changes"]), total["old"], total["new"]) == (2, 30, 48)


@needs_git
def test_two_revisions_are_compared_from_any_folder(methodic, monkeypatch):
    for rate in ("30", "33"):
        write("my specs/é.method", edited(SPEC, "30", rate))
        commit()
    Path("my specs/é.method").unlink()
    monkeypatch.chdir("my specs")
    found = diff(methodic, "HEAD~1:my specs/é.method", "HEAD:./é.method")
    assert named(found["cases"][0], "C")["percent"] == pytest.approx(10)


@needs_git
def test_what_a_revision_lacks_never_comes_from_the_disk(methodic):
    write("m.method", edited(SPEC, "input size", "use extra\ninput size"))
    commit()
    write("extra.method", 'part extra "E"\nmore = 1')
    write("sncr_2023.method", SPEC)
    assert "no file extra.method" in methodic("diff", "HEAD", "m.method").err
    assert "HEAD has no spec" in methodic("diff", "HEAD:sncr_2023", "m.method").err
    assert "git has no revision `v9`" in methodic("diff", "v9:m.method", "m.method").err


def test_a_table_of_cases_gives_each_case_and_their_mean(methodic):
    write("old.method", SPEC)
    write("new.method", edited(SPEC, "= 30", "= 33", "A > 0", "A > 5 [MW]"))
    write("t.csv", "Capacity (GW),rate\n0.1,\n0.3,10\n0.001,\nmany,\n")
    words = ("old.method", "new.method", "--cases", "t.csv", "--map", "Capacity (GW)=A")
    found = diff(methodic, *words, "--blanks", "default")
    assert [(named(case, "C")["old"], named(case, "C")["new"]) for case in found["cases"]] == [
        (3e6, 3.3e6),
        (3e6, 3e6),
        (3e4, None),
    ]
    assert named(found["mean"], "C")["shares"] == [{"changes": [2], "amount": 150_000}]
    ran = methodic("diff", *words, "--blanks", "default")
    assert "Both editions compute 2, and the results differ in 1." in ran.out
    assert "Only the new edition refuses 1 case. The first is case 3" in ran.out
    assert "1 row cannot be read. The first is case 4" in ran.err


def test_a_table_may_use_the_old_names_and_give_dropped_inputs(methodic):
    write(
        "old.method", 'methodology m "M"\ninput size (A) [MW]\ninput toll [MW]\nz [MW] = A + toll'
    )
    write("new.method", 'methodology m "M"\ninput power (A) [kW]\nz [MW] = A')
    write("t.csv", "size [MW],toll\n3,2\n")
    z = named(diff(methodic, "old.method", "new.method", "--cases", "t.csv")["cases"][0], "z")
    assert (z["old"], z["new"]) == (5, 3)
