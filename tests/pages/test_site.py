import csv
import os
import re
import subprocess
import sys
from collections import Counter
from urllib.parse import urldefrag

import yaml

import specimen
from methodic import driver
from methodic.targets.pages import assets
from methodic.targets.pages.settings import Settings
from methodic.targets.pages.site import navigation, shared_files, summary_of
from pages.sites import lines, mkdocs, parsed, under, words

PUMP = """\
methodology pump "Pumping cost"
  source "A handbook"
  dollars 2020
input flow (Q) [gpm] = 100
cost (C) [$] = Q * 30 [$/gpm]
example one
  expect
    C = 3,000
"""
REVISED = PUMP.replace('pump "Pumping cost"', 'pump_2 "New pumping cost"\n  revises pump')


def read(path):
    return parsed(path.read_text(encoding="utf-8"))


def test_a_users_own_specs_make_a_site_and_join_its_navigation(methodic, tmp_path):
    (tmp_path / "pump.method").write_text(PUMP)
    assert methodic("build", "pump.method").status == 0
    settings = tmp_path / "site/mkdocs.yml"
    settings.write_text(settings.read_text().replace("Engineering methodologies", "Ours"))
    (tmp_path / "site/docs/about.md").write_text("# About us\n")
    (tmp_path / "pump_2.method").write_text(REVISED.replace("30 [", "40 [").replace("3,0", "4,0"))
    assert methodic("build", "pump_2.method").status == 0

    html = mkdocs(tmp_path)
    front = read(html / "index.html")
    assert words(front.find(".//title")) == "Methodologies - Ours"
    assert words(front.find(".//h1")) == "Ours"
    assert words(front.find(".//ul[@class='methods']/li")) == (
        "Pumping cost Cost [$] A handbook Dollar year: 2020. Printed values reproduced: 1 of 1."
    )
    listed = [a.get("href") for a in front.iterfind(".//a[@class='md-nav__link']")]
    assert [address for address in listed if address[0] != "#"] == [
        "methodologies/pump/index.html",
        "methodologies/pump_2/index.html",
        "methodologies/pump_2/what-changed.html",
        "about.html",
    ]
    older, newer = (read(html / f"methodologies/{name}/index.html") for name in ("pump", "pump_2"))
    assert "Revised byNew pumping cost (what changed)" in words(older)
    assert "RevisesPumping cost (what changed)" in words(newer)
    assert "4,000" in words(read(html / "methodologies/pump_2/what-changed.html"))
    assert list(broken_links(html)) == []


def test_specs_in_a_folder_called_gallery_are_listed_apart():
    files = specimen.Memory(
        {"pump.method": PUMP, "gallery/pump.method": PUMP.replace("Pumping", "Own")}
    )
    programs = [
        driver.analyse(path, files).program for path in ("pump.method", "gallery/pump.method")
    ]
    summaries = {name: summary_of(own, None) for name, own in zip("ab", programs, strict=True)}
    made = shared_files(summaries, Settings())
    reports, gallery = made["docs/index.md"].split("## Gallery")
    assert "Pumping cost" in reports and "Own cost" not in reports
    assert words(parsed(gallery).find(".//h3")) == "Own cost"
    assert navigation(summaries)[1] == {"Gallery": [{"Own cost": "methodologies/b/index.md"}]}


def test_the_same_spec_gives_the_same_bytes_whatever_the_hash_seed(tmp_path):
    def built(seed):
        command = [sys.executable, "-m", "methodic", "build", "mercury_2011", "--out", seed]
        subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONHASHSEED": seed}, check=True)
        files = (path for path in (tmp_path / seed / "site").rglob("*") if path.is_file())
        return {path.relative_to(tmp_path / seed): path.read_bytes() for path in files}

    assert built("1") == built("2")


def broken_links(html):
    pages = {path.resolve(): path.read_text(encoding="utf-8") for path in html.rglob("*.html")}
    anchors = {path: Counter(re.findall(r' id="([^"]+)"', text)) for path, text in pages.items()}
    for path, text in pages.items():
        for address in set(re.findall(r' (?:href|src)="([^":]*)"', text)):
            file, anchor = urldefrag(address)
            target = (path.parent / file.partition("?")[0]).resolve() if file else path
            is_found = anchors[target][anchor] == 1 if anchor else target.exists()
            if not is_found and path.name != "404.html":
                yield path.name, address


def test_every_link_of_the_shipped_pages_leads_to_one_place(site):
    assert list(broken_links(site)) == []


def test_each_page_offers_its_workbook(site):
    offer = read(site / "methodologies/cuecost/nox.html").find(".//a[@download]").get("href")
    assert (site / "methodologies/cuecost" / offer).read_bytes().startswith(b"PK")


def test_the_unexplained_rows_of_cuecost_are_listed_with_reasons(site):
    article = read(site / "methodologies/cuecost/index.html").find(".//article")
    listed = under(article, "unexplained")
    with (specimen.SPECS / "cuecost/unexplained.csv").open(encoding="utf-8") as file:
        written = [line for line in csv.DictReader(file) if line["unexplained"]]
    reasons = [
        words(cell)
        for cell in listed.iterfind(".//td[@rowspan]")
        for _ in range(int(cell.get("rowspan")))
    ]
    assert len(written) > 60
    for line, reason, wanted in zip(lines(listed), reasons, written, strict=True):
        assert line[2].replace(",", "") == wanted["unexplained"].replace(",", "")
        assert reason.endswith(wanted["why"])


def test_the_scripts_modules_declare_no_name_twice():
    declared = re.findall(r"^(?:function|class|const|let) (\w+)", assets.script(), re.MULTILINE)
    assert len(declared) == len(set(declared)) > 20
    assert not re.search(r"^(import|export) ", assets.script(), re.MULTILINE)


def test_the_navigation_has_every_page_of_the_manual():
    docs = specimen.ROOT / "site/docs"
    nav = yaml.safe_load((docs.parent / "mkdocs.yml").read_text())["nav"]
    listed = [path for section in nav[3:] for paths in section.values() for path in paths]
    written = [path.relative_to(docs).as_posix() for path in docs.rglob("*.md")]
    manual = [p for p in written if p != "index.md" and not p.startswith("methodologies/")]
    assert sorted(listed) == sorted(manual)
