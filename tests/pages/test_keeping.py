"""The shipped pages keep the reader's case, and what she takes away holds it."""

import io
import json
import os

import openpyxl
import pytest

import methodic as api
from methodic.document.display import row_digits, shown
from pages.sequences import Reader
from pages.using import (
    afresh,
    below,
    downloaded,
    field,
    in_one_browser,
    press,
    result,
    tabs,
    to_sheet,
)
from python_target.loading import Generated
from reports.samples import pdf_pages, squeezed

expect = pytest.importorskip("playwright.sync_api").expect

SNCR = "methodologies/sncr_2023/index.html"
TOTAL = "total_project_cost"
COLUMNS = """(lines) => Object.fromEntries(lines.map(({ dataset, cells }) => [
  dataset.row,
  [...cells].slice(1).map(({ firstChild: own }) => [own.textContent, own.localName]),
]))"""
HIDDEN = """() => {
  const own = document.activeElement.getBoundingClientRect();
  const [head, strip] = [".md-header", ".status"].map((name) =>
    document.querySelector(name).getBoundingClientRect(),
  );
  return (own.top < head.bottom || own.bottom > strip.top) && document.activeElement.outerHTML;
}"""


def program_of(name):
    return api.load(name)._calculator.program


@in_one_browser
def test_a_unit_a_typo_and_the_edits_after_it_outlast_a_reload(visit, site):
    page = afresh(visit, site, SNCR)
    field(page, "unit_size").fill("0.3 GW")
    field(page, "heat_rate").fill("98oo")
    field(page, "retrofit_factor").fill("1.0")
    page.reload()
    expect(below(page, "unit_size")).to_have_text("Note. Read as 300 MW.")
    expect(field(page, "heat_rate")).to_have_value("98oo")
    expect(field(page, "retrofit_factor")).to_have_value("1.0")
    expect(result(page, TOTAL)).to_have_text("—")
    # Someone who is sent the address gets the typo too, and not the results of another case.
    address = page.evaluate("location.href")
    page = afresh(visit, site, address[address.index(SNCR) :])
    expect(result(page, TOTAL)).to_have_text("—")
    field(page, "heat_rate").fill("9.8 MMBtu/MWh")
    expect(result(page, TOTAL)).to_have_text("$11,152,000")


@in_one_browser
def test_back_keeps_what_was_typed_on_both_sheets_of_cuecost(visit, site):
    model = api.load("cuecost")
    program = program_of("cuecost")
    size = program.rows_called("summary.C21")[0]
    own = next(r for r in program.inputs if r.part != size.part and type(r.default) is float)
    wanted = model.run({size.key: 650, own.key: own.default * 1.01}, example="case_1")
    page = afresh(visit, site, "methodologies/cuecost/index.html")
    field(page, size.name).fill("0.65 GW")
    to_sheet(page, own.part)
    field(page, own.name).fill(str(own.default * 1.01))
    page.go_back()
    expect(field(page, size.name)).to_have_value("0.65 GW")
    expect(page.locator(".caption")).to_contain_text("with 2 inputs changed")
    saved = json.loads(downloaded(page, lambda: press(page, "Save cases")))["cases"][0]
    assert saved["given"][own.key]["value"] == own.default * 1.01
    assert saved["results"]
    for key, entry in saved["results"].items():
        assert entry["value"] == pytest.approx(wanted[key], rel=1e-9)
        expect(page.locator(f".headlines [data-value={key}]")).to_have_text(f"${wanted[key]:,.0f}")


@in_one_browser
def test_start_from_is_undone_and_each_example_has_its_errata_marked(visit, site):
    page = afresh(visit, site, SNCR)
    field(page, "unit_size").fill("450")
    page.get_by_label("Start from").select_option("table_2")
    marked = "tr:has(td:nth-child(4) small a) > :is(th, td:nth-child(4))"
    built = page.locator("#example-table_2").locator(marked).all_text_contents()
    live = page.locator("article > .worksheet").locator(marked).all_text_contents()
    assert built and live == built
    page.get_by_label("Start from").select_option("")
    page.reload()
    press(page, "Undo")
    expect(field(page, "unit_size")).to_have_value("450")
    expect(page.get_by_label("Start from")).to_have_value("table_1")


def test_the_workbook_holds_the_case_even_for_a_viewer_that_computes_nothing(visit, site):
    page = afresh(visit, site, SNCR)
    field(page, "unit_size").fill("0.5 GW")
    field(page, "coal").select_option("PRB")
    content = downloaded(page, page.locator(".offer a[download]").click)
    book = openpyxl.load_workbook(io.BytesIO(content), data_only=True)
    wanted = api.load("sncr_2023").run(example="table_1", A=500, F="PRB")
    for name in ("unit_size", "coal", "heat_input", TOTAL):
        [(sheet, cell)] = book.defined_names[name].destinations
        assert book[sheet][cell].value == wanted[name]
    cells = [own for sheet in book for line in sheet.values for own in line]
    assert next(own for own in cells if isinstance(own, int | float)) == wanted[TOTAL]
    assert 11_152_000 not in cells
    assert not any("written with the example" in str(own) for own in cells)
    field(page, "unit_size").fill("5oo")
    page.locator(".offer a[download]").click()
    expect(page.locator("#case")).to_contain_text(
        "Nothing is saved. In “Case 1”, put Unit Size (A)"
    )


def test_the_focus_is_never_under_the_header_or_the_strip(visit, site):
    page = afresh(visit, site, f"{SNCR}?from=table_1&in.unit_size=9000&end", is_phone=True)
    field(page, "boiler_type").focus()
    for key in ["Tab"] * 12 + ["Shift+Tab"] * 12:
        page.keyboard.press(key)
        assert not page.evaluate(HIDDEN)


@in_one_browser
def test_three_options_from_a_blank_page_are_those_of_run_and_of_the_report(visit, site, methodic):
    page = afresh(visit, site, SNCR)
    page.get_by_label("Start from").select_option("")
    page.get_by_label("Case name").fill("Base")
    field(page, "unit_size").fill("0.42 GW")
    field(page, "nox_rate").fill("0.26")
    for name, row, text in [("Deep", "removal", "35%"), ("Dear urea", "urea_cost", "$0.3/lb")]:
        press(page, "Duplicate")
        page.keyboard.type(name)
        field(page, row).fill(text)
        press(page, "Base")
    press(page, "Side by side")
    expect(tabs(page)).to_have_text(["Base", "Deep", "Dear urea"])
    table = page.locator(".side-by-side")
    expect(table.locator("tr.input mark")).to_have_text(["35", "600"])
    expect(table.locator(".warning")).to_contain_text("Base, Deep, Dear urea: NOx Removal")
    page.get_by_label("Show every row").check()
    seen = table.locator("[data-row]").evaluate_all(COLUMNS)
    with open("three.case.json", "wb") as file:
        file.write(downloaded(page, lambda: press(page, "Save cases")))

    program = program_of("sncr_2023")
    digits = row_digits(program)
    ran = methodic("run", "sncr_2023", "--case", "three.case.json", "--format", "json")
    rows = json.loads(ran.out)["rows"]
    assert ran.status == 0 and "three.case.json" not in ran.err and len(rows) == len(seen)
    for row in rows:
        texts = [shown(program.row[row["name"]], v, digits.get(row["name"])) for v in row["values"]]
        assert [text for text, _ in seen[row["name"]]] == texts
        assert any(tag == "mark" for _, tag in seen[row["name"]]) == row["differs"]

    words = ("--case", "three.case.json", "--pick", "Deep", "-o", "deep.pdf")
    assert methodic("report", "sncr_2023", *words).status == 0
    report = squeezed(" ".join(pdf_pages("deep.pdf")))
    figures = [own[1][0].lstrip("$") for own in seen.values()]
    assert [text for text in figures if squeezed(text) not in report] == []
    assert seen[TOTAL][0][0] not in report


if seeds := int(os.environ.get("METHODIC_SEQUENCES", 0)):

    @pytest.mark.parametrize("seed", range(seeds))
    @pytest.mark.parametrize("name", ["sncr_2023", "cuecost"])
    def test_a_long_campaign_never_loses_or_alters_a_case(visit, site, server, name, seed):
        root = server if seed % 2 else None
        page = afresh(visit, site, f"methodologies/{name}/index.html", root=root)
        reader = Reader(page, Generated(program_of(name)), seed)
        reader.wander(100)
        reader.check_file()
