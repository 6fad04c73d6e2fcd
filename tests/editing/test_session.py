"""What the compiler answers about a draft that it holds in memory."""

import base64
import json
import shutil
import subprocess
import sys
from xml.etree.ElementTree import tostring

import pytest

import methodic
from editing.projects import FILES, LIBRARY, MAIN, PART, TABLE, Asking, Refused, write
from methodic import driver
from methodic.project.disk import Disk
from methodic.project.editing.publishing import published_spec
from pages import sites
from specimen import ROOT


@pytest.fixture
def ask():
    return Asking()


def test_an_error_and_its_repair_are_placed_as_a_browser_counts(ask):
    (error,) = ask.change(MAIN, "* H)", "* hourz)")
    (fix,) = error["fixes"]
    assert (ask.text_at(error), ask.text_at(fix), fix["text"]) == ("hourz", "hourz", "hours")
    assert ask("page")["page"] is None


def test_a_wrong_printed_form_is_found_without_a_solver_and_the_page_is_still_made(ask):
    ask.change(PART, "350 [kPa]\n", "360 [kPa]\n  printed Q*0.35\n")
    answer = ask("page")
    assert [each["code"] for each in answer["diagnostics"]] == ["printed-differs"]
    assert "$507.20" in answer["page"]["html"]


def test_the_page_counts_no_value_as_reproduced_that_no_longer_is(ask):
    assert ">1 of 1<" in ask("page")["page"]["html"]
    ask.change(LIBRARY, "0.1", "0.2")
    assert ">0 of 1<" in ask("page")["page"]["html"]


def test_the_live_page_is_the_page_that_a_build_writes():
    text = f"""methodology spec {sites.quoted(sites.AWKWARD)}
> # A heading in prose
section {sites.quoted(sites.AWKWARD)}
input width = 2
area = width * width
"""
    live = sites.parsed(Asking({"spec.method": text}, "spec.method")("page")["page"]["html"])
    # What follows the last heading needs the proofs.
    own, built = (
        [(e.tag, e.get("id"), sites.words(e)) for e in p] for p in (live, sites.page(text))
    )
    end = built.index(("h2", "checks", "Checks")) + 1
    assert own[:end] == built[:end]
    assert b"<script" not in tostring(live)


def test_a_sheet_knows_the_lines_of_its_rows(ask):
    page = ask("page", sheet="pumps")["page"]
    assert page["rows"]["row-power"] == {"key": "pumps.power", "path": PART, "line": 9}
    ask.change(PART, "power (W)", "# Moved down.\npower (W)")
    place = ask("definition", row="pumps.power")
    assert (ask.text_at(place), place["line"]) == ("power", 10)
    assert ask("page", sheet="gone")["page"]["sheet"] == "index"


def test_the_effect_is_that_of_diff(ask, tmp_path):
    ask.change(TABLE, "500", "600")
    effect = ask("diff")
    assert [list(own.values())[:3] for own in effect["headlines"]] == [["Table 1", "Total", "$"]]
    assert [(own["old"], own["new"]) for own in effect["failing"]] == [("507.00", "607.00")]
    write(tmp_path / "old", FILES)
    write(tmp_path / "new", ask.files)
    report = methodic.diff(tmp_path / "old" / MAIN, tmp_path / "new" / MAIN).to_markdown()
    assert effect["markdown"].partition("## Effect")[2] == report.partition("## Effect")[2] != ""


def test_accepting_needs_a_reason_and_keeps_it(ask):
    ask.change(LIBRARY, "0.1", "0.2")
    with pytest.raises(Refused, match="give the reason"):
        ask("accept", kind="unexplained", reason=" ")
    ask.take(ask("accept", kind="unexplained", reason='The "new" tariff.')["files"])
    assert 'T = 514.00 unexplained 507.00 "The \\"new\\" tariff."' in ask.files[MAIN]
    assert ask("prove")["diagnostics"] == []


def test_the_language_servers_answers(ask):
    ask("page")
    assert "`table_1`: 7 kW" in ask("hover", **ask.at(MAIN, "power * H"))["markdown"]
    assert ask("definition", **ask.at(MAIN, "billing"))["path"] == LIBRARY
    offered = ask("complete", **ask.at(MAIN, "ll + "))
    assert offered["typed"] == "bi" and "bill" in [own["text"] for own in offered["offers"]]
    ask.change(PART, "Q * 350", "Q*350")
    assert ask("format", path=PART)["files"] == {PART: FILES[PART]}
    with pytest.raises(Refused, match="is taken"):
        ask("rename", **ask.at(MAIN, "hours"), name="total")


def test_a_rename_reaches_the_other_methodologies_of_the_draft():
    other = "methodology other\nuse rates\nuse billing(energy = 2 [kWh])\n"
    ask = Asking(FILES | {"specs/other.method": other})
    files = ask("rename", **ask.at(MAIN, "billing"), name="τ")["files"]
    assert set(files) == {MAIN, LIBRARY, "specs/other.method"}
    assert ask.take(files) == [] and not any("billing" in text for text in files.values())


def test_a_draft_reads_the_shipped_specs_and_nothing_else_on_the_disk(ask, tmp_path, monkeypatch):
    assert ask.change(MAIN, "use rates", "use rates\nuse ladders") == []
    write(tmp_path, {"specs/plant/private.csv": FILES[TABLE]})
    monkeypatch.chdir(tmp_path)
    for path in ("private.csv", (tmp_path / "specs/plant/private.csv").as_posix()):
        errors = ask.take({PART: FILES[PART].replace("prices.csv", path)})
        assert [own["code"] for own in errors] == ["missing-file"]


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_git_applies_the_patch(ask, tmp_path):
    picture = bytes(range(256)) * 3
    ask.change(PART, "350", "360")
    ask.take({LIBRARY: FILES[LIBRARY].rstrip(), "specs/new table.csv": "a,b\n"})
    ask("edit", files={"specs/a.png": {"base64": base64.b64encode(picture).decode()}})
    write(tmp_path, FILES)
    subprocess.run(["git", "apply"], input=ask("patch").encode(), cwd=tmp_path, check=True)
    assert {path: (tmp_path / path).read_text("utf-8") for path in ask.files} == ask.files
    assert (tmp_path / "specs/a.png").read_bytes() == picture


def test_a_site_publishes_the_same_spec_however_it_was_saved_or_named(tmp_path, monkeypatch):
    saved = {path: text.replace("\n", "\r\n").encode("utf-8-sig") for path, text in FILES.items()}
    write(tmp_path, saved | {PART: FILES[PART].encode("utf-16"), "specs/unused.csv": "secret"})
    monkeypatch.chdir(tmp_path / "specs")
    for root in (str(tmp_path / MAIN), "plant/plant.method"):
        spec = published_spec(root, driver.analyse(root, Disk()).contents)
        assert json.loads(spec) == {"path": MAIN, "files": FILES}


def test_nothing_but_a_proof_loads_a_heavy_library():
    program = """if True:
        import sys
        from editing.projects import Asking, PART
        ask = Asking()
        cases = "cases\\n  abs(Q) > 2 [L/s]: 1\\n  Q * Q <= 4 [L^2/s^2]: 2"
        ask.change(PART, "Q * 350 [kPa]", cases)
        assert ask("page")["page"] and ask("diff")["headlines"]
        print(*{"numpy", "polars", "sympy", "z3", "mkdocs", "pygls"} & set(sys.modules))
        ask("prove")
        assert "z3" in sys.modules
    """
    ran = subprocess.run([sys.executable, "-c", program], cwd=ROOT / "tests", capture_output=True)
    assert (ran.stdout.strip(), ran.stderr) == (b"", b"")
