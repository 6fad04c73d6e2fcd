"""Input tables, lists and checks, as built and in a real browser."""

import csv
import io

import pytest

from constructs.corpus import SPECS
from pages.sites import cells, compiled, lines, page, under, words, write_pages

expect = pytest.importorskip("playwright.sync_api").expect

INVENTORY, LOAN, BEAM = (f"methodologies/{own}/index.html" for own in ("inventory", "loan", "beam"))
HEADINGS = "fuel\tenergy [MWh]\tcounted\tsince\n"
PIPE = """
    methodology pipe "Rohr"
    > Ein Quarkstrudel kostet {kosten}.
    input länge (λ) "Länge" [m] = 2
    größe (Δp) "Größe" [m] = 3 * länge
    kosten "Kosten" [€] = größe * 1000 [€/m]
"""
GAPS = """
    methodology gaps "Gaps"
    input staff = 2
    input table costs
      fixed length
      | fuel | units |
      | 12   | 4     |
      | 3    | 0     |
    share = if staff = 0 then blank else 8 / staff
    each for each c in costs = if costs.units = 0 then blank else costs.fuel / costs.units
"""
PASTE = """(field, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    // Firefox gives an empty clipboard to a ClipboardEvent that a script has made.
    field.dispatchEvent(Object.assign(new Event("paste", { bubbles: true }), { clipboardData }));
}"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    specs = [compiled(SPECS[name]) for name in ("inventory", "loan", "beam")]
    return write_pages(tmp_path_factory.mktemp("lists"), [*specs, compiled(PIPE), compiled(GAPS)])


def result(tab, name):
    return tab.locator(f"#row-{name} button")


def cell(tab, words):
    return tab.get_by_label(words, exact=True)


def paste(tab, text):
    tab.get_by_placeholder("Paste here").evaluate(PASTE, text)


def test_a_check_has_its_sides_on_its_own_line_and_in_the_summary():
    root = page(SPECS["beam"].replace("language de", "").replace("80_000", "75_000"))
    assert cells(root, "bending")[2:4] == ["N m", "FAILSDemand 90,000Capacity 75,000Ratio 1.20"]
    assert "demand" not in words(root)
    summary = root.find(".//table[@class='listing verdicts']")
    assert words(summary[0][0][0]) == "Checks that fail: 1 of 2"
    assert lines(summary) == [["Bending", "1.20", "FAILS"], ["Detailing", "", "passes"]]


def test_a_table_with_two_keys_is_a_grid_and_log_scales_are_stated():
    root = page(SPECS["grids"])
    assert lines(under(root, "table-steam"))[2] == ["4", "-", "2900", "3100"]
    assert lines(under(root, "table-class")) == [["0", "150", "400"], ["10", "300", "600"]]
    assert "A log scale is used for speed and force." in words(root)


@pytest.mark.parametrize("path", [INVENTORY, LOAN, BEAM])
def test_the_tables_are_there_without_javascript_and_the_script_changes_no_digit(visit, path):
    places = (
        "[data-set]:not(.given) .listing tr, tr[id]:not(.input) > td:nth-child(4), .leading, .prose"
    )
    built, live = (
        [
            "".join(text.split())
            for text in visit(path, has_scripts=on).locator(places).all_text_contents()
        ]
        for on in (False, True)
    )
    assert len(built) >= 10 and live == built


def test_lines_are_edited_added_removed_linked_and_reset(visit):
    tab = visit(INVENTORY)
    cell(tab, "energy, in MWh, line 1").fill("500")
    expect(result(tab, "total")).to_have_text("158.40")
    expect(tab.locator(".verdicts")).to_contain_text("Checks that pass: 1 of 1")
    tab.get_by_role("button", name="Add a line").click()
    expect(cell(tab, "energy, in MWh, line 4")).to_have_attribute("aria-invalid", "true")
    expect(result(tab, "total")).to_have_text("—")
    for number in (4, 2):
        cell(tab, f"Remove line {number}").click()
    cell(tab, "name, line 2").fill('a "b" & c')
    tab.reload()
    expect(result(tab, "total")).to_have_text("90.45")
    expect(cell(tab, "name, line 2")).to_have_value('a "b" & c')
    tab.get_by_label("Compare with").select_option("defaults")
    expect(tab.locator("[data-set]:not(.given) tbody tr").first).to_contain_text(
        "defaults: 180.900"
    )
    tab.get_by_role("button", name="Reset").click()
    expect(result(tab, "total")).to_have_text("248.85")
    tab.get_by_label("Start from").select_option("one_source")
    expect(cell(tab, "energy, in MWh, line 1")).to_have_value("500")


def test_cells_are_pasted_by_their_headings_or_from_a_cell(visit):
    tab = visit(INVENTORY)
    paste(tab, "Since\tCounted\tFuel\tEnergy\tOwner\r\n2024-01-01\tTRUE\tgas oil\t1,000\tUs\r\n")
    expect(result(tab, "total")).to_have_text("271.80")
    expect(tab.locator(".given .notice")).to_contain_text("left out: Owner.")
    cell(tab, "fuel, line 1").evaluate(PASTE, "Gas\t-5\n")
    expect(tab.locator(".given tr.refusal")).to_have_count(1)
    cell(tab, "fuel, line 1").evaluate(PASTE, "Gas\t5\nCoal\t7\n")
    expect(cell(tab, "fuel, line 2")).to_have_value("Coal")
    expect(tab.locator("#below-sources")).to_contain_text(
        "Line 2, fuel: Choose one of the options."
    )
    paste(tab, HEADINGS.replace("MWh", "kg") + "Gas\t1\tyes\t2024-01-01")
    expect(tab.locator(".given .notice")).to_contain_text("is in [kg], but the table takes [MWh]")
    expect(cell(tab, "fuel, line 2")).to_have_value("Coal")
    paste(tab, HEADINGS.replace("MWh", "GJ") + "Gas\t36\tyes\t2024-01-01")
    expect(tab.locator("#row-most button")).to_have_text("10")


def test_a_long_table_shows_a_page_of_lines_and_no_link_passes_for_it(visit):
    tab = visit(INVENTORY)
    paste(tab, HEADINGS + "Gas\t1000\tyes\t2024-01-01\n" * 5001)
    cell(tab, "energy, in MWh, line 1").fill("0")
    expect(result(tab, "total")).to_have_text("904,680.90")
    tab.keyboard.press("Enter")
    expect(result(tab, "total")).to_have_text("904,500.00")
    expect(tab.locator(".given[data-set] tbody tr")).to_have_count(50)
    expect(tab.locator("#case")).to_contain_text("too long for a link")
    with tab.expect_download() as download:
        tab.get_by_role("button", name="Download CSV").click()
    saved = csv.reader(io.StringIO(download.value.path().read_text(encoding="utf-8-sig")))
    values = {line[0]: line[4] for line in saved}
    assert (values["sources.energy(1000)"], values["permitted(1000)"]) == ("1000", "no")
    tab.reload()
    expect(result(tab, "total")).to_have_text("904,500.00")
    tab.goto(tab.evaluate("location.href") + "&opened=elsewhere")
    expect(tab.locator("#case")).to_contain_text("was too long for the link")
    expect(result(tab, "total")).to_have_text("—")


def test_a_list_follows_its_length_and_is_worked_out_for_any_member(visit):
    tab = visit(f"{LOAN}?from=three_months&end")
    expect(tab.locator("[data-set] tbody tr")).to_have_count(3)
    expect(tab.locator(".series .column")).to_have_count(3)
    result(tab, "interest").click()
    expect(tab.locator("#below-interest .typeset")).to_have_text("10%⋅3,310 $ = 331 $")
    tab.get_by_label("For line").press("ArrowUp")
    expect(tab.locator("#below-interest .typeset")).to_have_text("10%⋅2,310 $ = 231 $")
    tab.locator("#row-term input").fill("2.5")
    expect(tab.locator("#below-term")).to_contain_text("Enter a whole number.")
    expect(tab.locator("[data-set] tbody tr")).to_have_count(0)


def test_a_german_page_takes_a_decimal_comma_and_links_without_one(visit):
    tab = visit(BEAM)
    expect(tab.locator("html")).to_have_attribute("lang", "de")
    tab.locator("#row-span input").fill("4,5")
    expect(tab.locator(".prose").first).to_contain_text("It spans 4,5 m.")
    expect(tab.locator(".verdict.fails")).to_have_count(0)
    assert "in.span=4.5+m&" in tab.evaluate("location.href")
    tab.reload()
    expect(tab.locator("#row-span input")).to_have_value("4,5")
    tab.locator("#row-span input").fill("4.500")
    expect(tab.locator("#below-span")).to_contain_text("Schreiben Sie 4500 oder 4,500.")
    expect(tab.locator(".verdict")).to_have_count(0)


def test_names_in_any_letters_work_in_links_and_prose_is_found_by_search(visit):
    tab = visit("methodologies/pipe/index.html?from=&in.l%C3%A4nge=4&end")
    expect(tab.locator(".prose")).to_contain_text("€12,000")
    tab.locator("#row-kosten math a").click()
    expect(tab.locator("tr:target")).to_contain_text("Größe")
    result(tab, "größe").click()
    expect(tab.locator("#below-größe .typeset")).to_have_text("Δp=3⋅4 m = 12 m")
    tab.get_by_placeholder("Search").press_sequentially("Quarks")
    expect(tab.locator(".found a").first).to_contain_text("Quarkstrudel")


@pytest.mark.parametrize(
    ("path", "options"), [(INVENTORY, {"is_phone": True}), (BEAM, {"is_dark": True})]
)
def test_there_is_no_serious_accessibility_finding_and_nothing_too_wide(visit, path, options):
    axe = pytest.importorskip("axe_playwright_python.sync_playwright").Axe()
    tab = visit(path, **options)
    tab.locator(".worksheet button:has(.fails)").click()
    found = axe.run(tab, options={"preload": False, "resultTypes": ["violations"]})
    serious = [v for v in found.response["violations"] if v["impact"] in ("serious", "critical")]
    assert [(v["id"], v["nodes"][0]["html"]) for v in serious] == []
    assert tab.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_blank_is_an_empty_cell_and_a_fixed_table_keeps_its_lines(visit):
    tab = visit("methodologies/gaps/index.html")
    members = tab.locator("[data-set]:not(.given) tbody").first.locator("td:last-child")
    expect(members).to_have_text(["3", ""])
    cell(tab, "units, line 2").fill("2")
    expect(members).to_have_text(["3", "1.5"])
    tab.locator("#row-staff input").fill("0")
    expect(result(tab, "share")).to_have_text("")
    result(tab, "share").click()
    expect(tab.locator("#below-share")).to_contain_text("gives blank")
    expect(tab.get_by_role("button", name="Add a line")).to_have_count(0)
    expect(cell(tab, "Remove line 1")).to_have_count(0)
    paste(tab, "1\t2\n")
    expect(tab.locator(".given .notice")).to_contain_text("must keep its number of lines")
    expect(members).to_have_text(["3", "1.5"])
