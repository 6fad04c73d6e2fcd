"""The site works without JavaScript, on a phone and on paper."""

import pytest

expect = pytest.importorskip("playwright.sync_api").expect

SNCR = "methodologies/sncr_2023/index.html"


def test_the_page_reads_fully_without_javascript_and_the_script_changes_no_digit(visit):
    still = visit(SNCR, has_scripts=False)
    still.get_by_text("Table 2. SNCR on a CFB boiler").click()
    expect(still.locator("#example-table_2 td", has_text="CFB").first).to_be_visible()
    cells = "tr[id]:not(.input) > td:nth-child(4)"
    built = still.locator(cells).all_text_contents()
    assert "$11,152,000" in built
    assert visit(SNCR).locator(cells).all_text_contents() == built


@pytest.mark.parametrize(
    ("path", "options"),
    [("index.html", {}), (SNCR, {}), (SNCR, {"is_dark": True, "is_phone": True})],
)
def test_there_is_no_serious_accessibility_finding(visit, path, options):
    axe = pytest.importorskip("axe_playwright_python.sync_playwright").Axe()
    page = visit(path, **options)
    if path == SNCR:
        page.locator("#row-sncr_system button").click()
        expect(page.locator(".sweep svg")).to_be_attached()
    # Preloading would fetch the style sheets, which a page opened from a file may not.
    found = axe.run(page, options={"preload": False, "resultTypes": ["violations"]})
    serious = [v for v in found.response["violations"] if v["impact"] in ("serious", "critical")]
    assert [(v["id"], v["nodes"][0]["html"]) for v in serious] == []


@pytest.mark.parametrize("path", ["index.html", SNCR, "methodologies/odd/index.html"])
def test_nothing_is_wider_than_a_phone(visit, path):
    page = visit(path, is_phone=True)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
