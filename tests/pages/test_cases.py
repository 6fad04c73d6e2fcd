"""Several cases, their file, and what the page says of them, on a method with two sheets."""

import html
import json
import os
import re
from pathlib import Path

import pytest

import specimen
from exports.agreement import assert_same_values
from methodic import driver
from methodic.project.disk import Disk
from methodic.project.finding import locate
from pages.sequences import Reader
from pages.sites import AWKWARD, compiled, write_site
from pages.using import (
    afresh,
    below,
    downloaded,
    field,
    in_libreoffice,
    in_one_browser,
    open_file,
    press,
    result,
    tabs,
    to_sheet,
)
from python_target.loading import Generated

expect = pytest.importorskip("playwright.sync_api").expect

PAGE = "methodologies/plant/index.html"
PLANT = """
    methodology plant "A plant"
      version "2"
      dollars 2020
    use pump
    input size (A) "Size" [MW] = 50
      formerly rating
      require 0 < A <= 500 [MW]
      warn unless A < 400 [MW] "One."
    input fuel "Fuel" one of Gas, Oil also "Diesel" = Gas
    input heated "Heated" yes or no = no
    input price "Price" [$/ton] = 20
    input spare "Spare power" [kW] = 2% of A
      require spare < A / 2
    input since "Since" date = 2024-03-01
    input table loads "Loads"
      | name | draw [kW] |
      | Fan  | 30        |
      require draw >= 0
      room for 3 lines
    margin "Margin" = 1.1
      warn unless A < 400 [MW] "Two."
    burnt "Burnt" [ton/hr] = A * margin * (if fuel is Gas then 0.2 [ton/MWh] else 0.3 [ton/MWh])
      warn unless A < 400 [MW]
    each "Share" [%] for each l in loads = loads.draw(l) / A
    own "Own use" [kW] = (sum of loads.draw) + spare + pump.power + (if heated then 9 [kW] else 0)
      warn unless A < 400 [MW] "Four."
    cost "Cost" [$/hr] = burnt * price + own * 0.1 [$/kWh]
      headline
    example small
      expect
        burnt = 11
    example large
      given
        A = 200
        head = 80
      expect
        burnt = 44
    example replay
      hold
        margin = 2
      expect
        burnt = 20
"""
PUMP = """
    part pump "Pump"
    input head (H) "Head" [m] = 30
      warn unless size < 400 [MW] "Five. Is pump_speed right?"
    input pump_speed "Speed" [rpm] = 1450
    input efficiency "Efficiency" [%] = 70
    power "Power" [kW] = H * 2 [kW/m] / efficiency
"""
OLDER = """
methodology plant "A plant"
  version "1"
  dollars 2020
input rating [GW] = 1
input fuel one of Gas, Diesel, Coal = Gas
input price [$/ton] = 15
input staff = 3
cost [$/hr] = rating * 0.2 [ton/MWh] * price + staff * 1 [$/hr]
  headline
"""
COMPILED = compiled(PLANT, {"pump.method": PUMP})


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    path = locate(str(specimen.SPECS / "sncr_cost_per_ton"), disk := Disk())
    per_ton = driver.check(path, disk, thorough=False)
    return write_site(tmp_path_factory.mktemp("cases"), [COMPILED, per_ton])


@pytest.fixture
def page(visit, site):
    return afresh(visit, site, PAGE)


def notice(page):
    return page.locator("#case .notice[role=status]")


@pytest.mark.parametrize("seed", range(int(os.environ.get("METHODIC_SEQUENCES", 1))))
def test_random_sequences_never_lose_or_alter_a_case(page, seed):
    reader = Reader(page, Generated(COMPILED.program), seed)
    reader.wander(100 if "METHODIC_SEQUENCES" in os.environ else 40)
    reader.check_file()
    assert reader.computed


def test_a_link_adds_its_case_and_back_returns_to_hers(page):
    address = page.evaluate("location.href")
    field(page, "size").fill("60")
    field(page, "price").fill("2o")
    to_sheet(page, "pump")
    field(page, "head").fill("31")
    page.goto(f"{address}?from=large&name=Theirs&in.size=210&end")
    expect(tabs(page)).to_have_text(["Case 1", "Theirs"])
    expect(field(page, "size")).to_have_value("210")
    page.go_back()
    expect(field(page, "head")).to_have_value("31")
    page.go_back()
    expect(page.locator(".caption")).to_contain_text("with 3 inputs changed")
    page.locator("a.md-logo").first.click()
    page.locator(f"article a[href^='{PAGE}']").first.click()
    expect(field(page, "price")).to_have_value("2o")
    # Among files, Chromium may lose the tab's storage between two pages.
    page.evaluate("sessionStorage.clear()")
    page.reload()
    expect(tabs(page)).to_have_text(["Case 1", "Theirs"])


@in_one_browser
def test_a_new_tab_has_its_own_cases_and_offers_those_of_the_last(visit, site, server):
    page = afresh(visit, site, f"{PAGE}?from=large&name=Hers&typed.price=2o&end", root=server)
    press(page, "Duplicate")
    # As in a new tab, only the browser's own storage is left.
    page.evaluate("sessionStorage.clear(); history.replaceState(null, '', location.pathname)")
    page.reload()
    expect(field(page, "price")).to_have_value("20")
    press(page, "Restore last visit")
    expect(tabs(page)).to_have_text(["Hers", "Hers (2)"])
    expect(field(page, "price")).to_have_value("2o")


@in_one_browser
def test_a_bad_value_gives_the_label_once_the_value_and_the_limit(page):
    field(page, "size").fill("0.6 GW")
    words = "Size (A) is 600 MW, but must be more than 0 MW and at most 500 MW."
    expect(page.locator(".status")).to_have_text(f"No result. {words}")
    field(page, "size").fill("2")
    field(page, "spare").fill("1500")
    expect(below(page, "spare")).to_contain_text(
        "Spare power is 1,500 kW, but must be less than 1,000 kW"
    )
    press(page, "Reset")
    page.get_by_label("draw, in kW, line 1").fill("-1")
    expect(below(page, "loads")).to_have_text(
        "Refused. Loads, draw on line 1 is -1 kW, but must be at least 0 kW."
    )
    press(page, "Reset")
    to_sheet(page, "pump")
    field(page, "efficiency").fill("0")
    expect(below(page, "power")).to_have_text(
        "Refused. Power cannot be computed: it divides by zero. "
        "Here Head (H) is 30 m and Efficiency is 0%."
    )


@in_one_browser
def test_each_of_five_warnings_can_be_reached(page):
    field(page, "size").fill("450")
    page.locator(".status").get_by_role("button", name="and 2 more").click()
    every = page.locator(".status .every .message")
    expect(every).to_have_count(5)
    expect(every.filter(has_text="Burnt")).to_have_text(
        "Warning. For Burnt, the method expects A < 400 MW. Here Size (A) is 450 MW."
    )
    every.filter(has_text="Five.").get_by_role("link").click()
    expect(below(page, "head")).to_be_in_viewport()
    expect(below(page, "head")).to_have_text("Warning. Five. Is Speed right?")


@in_one_browser
def test_cost_per_ton_comes_first_and_is_charted_over_real_years(visit, site):
    page = afresh(visit, site, "methodologies/sncr_cost_per_ton/index.html")
    expect(page.locator(".headlines > div").first).to_contain_text("Cost per ton removed")
    page.get_by_label("Against").select_option("cost_year")
    expect(page.locator(".sweep p")).to_contain_text(re.compile(r"at 1990 to [\d,]+ at 2025"))
    expect(page.locator(".sweep svg")).to_contain_text("2010")
    field(page, "cost_year").fill("1800")
    expect(below(page, "cost_year")).to_have_text(
        "Refused. Dollar year of the results is 1800, but must be at least 1990, at most 2025 and "
        "a whole number. The table of the GDP deflator covers only these years."
    )
    assert "$cost_year" not in page.locator("article").text_content()


@in_one_browser
def test_libreoffice_computes_the_downloaded_workbook_as_her_case(page, tmp_path):
    page.get_by_label("Start from").select_option("replay")
    typed = {"size": "0.07 GW", "spare": "12", "since": "2025-12-31"}
    for name, text in typed.items():
        field(page, name).fill(text)
    field(page, "heated").check()
    page.get_by_role("button", name="Add a line").click()
    page.get_by_label("name, line 2").fill(name := "=1 <&> _x0041_ é")
    page.get_by_label("draw, in kW, line 2").fill("2 hp")
    workbook = downloaded(page, page.locator(".offer a[download]").click)
    reading = in_libreoffice(COMPILED.program, workbook, tmp_path)
    lines = [{"name": "Fan", "draw": 30}, {"name": name, "draw": 1.4913997431645404}]
    case = {"size": 70, "spare": 12, "since": "2025-12-31", "heated": True, "margin": 2.0}
    assert reading.status == "Computed, with no warnings."
    assert_same_values(COMPILED.program, COMPILED.calculator.fill(case | {"loads": lines}), reading)
    for number in (3, 4):
        page.get_by_role("button", name="Add a line").click()
        page.get_by_label(f"draw, in kW, line {number}").fill("1")
    page.locator(".offer a[download]").click()
    expect(notice(page)).to_contain_text("Loads has 4 lines, and this workbook has room for 3.")


def test_saved_cases_open_as_they_were(visit, site, tmp_path):
    page = afresh(visit, site, f"{PAGE}?from=replay&in.size=7&end")
    press(page, "Duplicate")
    page.get_by_label("Case name").fill(AWKWARD)
    press(page, "Compute them")
    page.get_by_label("draw, in kW, line 1").fill("0.1 MW")
    saved = downloaded(page, lambda: press(page, "Save cases"))
    (path := tmp_path / "own.case.json").write_text(saved.decode(), "utf-16", newline="\r\n")
    page = afresh(visit, site, PAGE)
    open_file(page, path)
    expect(notice(page)).to_have_text("Cases opened from own.case.json: 2.")
    expect(tabs(page)).to_have_text(["Case 1", AWKWARD])
    assert downloaded(page, lambda: press(page, "Save cases")) == saved
    press(page, "Side by side")
    expect(page.locator(".side-by-side .member").first).to_have_text("draw, line 1 kW30100")
    assert page.evaluate("globalThis.ran") is None

    text = saved.decode()
    for damaged, words in {
        text[:-30]: "is damaged",
        text.replace('"given": {', '"given": {"size": {"value": 1},'): "is damaged",
        text.replace('"format_version": 1', '"format_version": 2'): "a newer methodic",
        text.replace('"plant"', '"other"'): "holds cases of another method, “other”",
        text.replace('"size"', '"__proto__"'): "gives “__proto__”, which is no input",
        "size,fuel\n1,Gas": "is not a case file",
    }.items():
        path.write_text(damaged, "utf-8")
        open_file(page, path)
        expect(notice(page)).to_contain_text(words)
    expect(tabs(page)).to_have_count(2)


@in_one_browser
def test_a_file_of_an_older_revision_says_what_moved(page, methodic):
    Path("plant.method").write_text(OLDER)
    for words in (["Small", "rating=0.3", "fuel=Diesel", "staff=4"], ["Coal", "fuel=Coal"]):
        assert (
            methodic("run", "plant.method", "--save", "old.case.json", "--name", *words).status == 0
        )
    open_file(page, "old.case.json")
    for words in (
        "Saved under plant 1 (",
        "Small: “rating” is now Size (A).",
        "Small: Size (A) is converted from 0.3 GW to 300 MW.",
        "Small: Fuel is converted from Diesel to Oil.",
        "Small: “staff” is no longer an input, so its value, 4, is NOT USED.",
        "The default of Price was 15 $/ton, and is now 20 $/ton.",
        "Head (H) is new, and takes its default, 30 m.",
        "Small: Cost was 904 $/hr, and is now 2,592 $/hr.",
        "Coal: Fuel cannot take the saved value, Coal. Enter it again.",
    ):
        expect(notice(page)).to_contain_text(words)
    press(page, "Coal")
    expect(result(page, "cost")).to_have_text("—")

    data = json.loads(Path("old.case.json").read_text())
    data["cases"] = [
        {"name": "Dated", "given": {"price": {"value": 9, "unit": "$/ton", "prices": "2011"}}}
    ]
    Path("dated.case.json").write_text(json.dumps(data))
    open_file(page, "dated.case.json")
    expect(notice(page)).to_contain_text("cannot take the saved value, 9 $/ton in prices of 2011.")
    expect(result(page, "cost")).to_have_text("—")


@in_one_browser
def test_a_link_and_a_tab_keep_their_meaning_under_a_revised_spec(visit, site):
    def before_the_revision(text):
        """Every number meant another unit, and the table had other columns."""
        for now, then in [
            ('"number","MW"', '"number","GW"'),
            ('"number","%"', '"number",""'),
            ("name [],draw [kW]", "draw [MW],gone []"),
            ('["Fan","31"]', '["0.05","x"]'),
            (COMPILED.program.hash, "0" * 64),
        ]:
            assert now in text
            text = text.replace(now, then)
        return text

    page = afresh(visit, site, f"{PAGE}?from=small&in.size=0.2&in.pump.efficiency=0.5&end")
    page.get_by_label("draw, in kW, line 1").fill("31")
    link = page.evaluate("location.href")
    assert "in.size=0.2+MW&in.pump.efficiency=0.5+%25&" in link
    [(key, kept)] = page.evaluate(
        "Object.entries(sessionStorage).filter(([k]) => /^methodic/.test(k))"
    )
    keep = "([key, text]) => (sessionStorage.setItem(key, text), localStorage.setItem(key, text))"
    page.evaluate(keep, [key, before_the_revision(kept)])
    page.reload()
    expect(notice(page)).to_contain_text("has been revised")
    expect(notice(page)).to_contain_text("Loads (gone)")
    # 50 kW of loads, 2% of 200 MW, and 60 kW at an efficiency of a half.
    expect(result(page, "own")).to_have_text("4,170")

    query = link.partition("?")[2].replace(COMPILED.program.hash[:8], "0" * 8)
    query = query.replace("+MW", "+GW").replace("+%25", "+[1]").replace("%5BkW%5D", "[MW]")
    page = afresh(visit, site, f"{PAGE}?{query}")
    expect(notice(page)).to_contain_text("has been revised")
    expect(result(page, "own")).to_have_text("35,120")


def test_the_page_works_where_storage_and_history_throw(visit, site):
    source = (site / PAGE).read_text("utf-8")
    content = source[source.index("<article") : source.index("</article>")]
    names = ("model.js", "facts.js", "../../assets/methodic/calculator.js")
    scripts = "".join(
        f"<script>{((site / PAGE).parent / n).read_text('utf-8')}</script>" for n in names
    )
    frame = re.sub("<script.*?</script>", "", content) + "</article>" + scripts
    (site / "framed.html").write_text(
        f'<!doctype html><meta charset="utf-8"><iframe sandbox="allow-scripts" '
        f'width="900" height="600" srcdoc="{html.escape(frame)}"></iframe>',
        "utf-8",
    )
    page = visit("framed.html").frame_locator("iframe")
    press(page, "Duplicate")
    field(page, "fuel").select_option("Oil")
    expect(result(page, "burnt")).to_have_text("17")
    expect(page.locator("#case")).to_contain_text("This page cannot store your cases.")
