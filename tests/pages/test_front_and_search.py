"""The front page leads to each method's results, and the search finds rows and pages."""

import pytest

expect = pytest.importorskip("playwright.sync_api").expect

SNCR = "methodologies/sncr_2023/index.html"


def test_the_front_page_leads_to_a_headline_on_a_phone(visit):
    page = visit("index.html", is_phone=True)
    expect(page.get_by_text("a worksheet and a calculator")).to_be_in_viewport()
    edges = "all => all.map((each) => each.getBoundingClientRect().right)"
    assert max(page.locator("article *").evaluate_all(edges)) <= 360
    cards = page.locator(".methods > li")
    expect(cards.filter(has_text="Blank").locator("li")).to_have_text(["Twice"])
    cards.filter(has_text="SNCR for").get_by_role("link", name="Total project cost").click()
    total = page.locator("#row-total_project_cost")
    expect(total).to_contain_text("$11,152,000")
    expect(total).to_be_in_viewport()


@pytest.mark.parametrize("is_served", [False, True])
def test_rows_and_pages_are_found(visit, server, is_served):
    page = visit("index.html", root=server if is_served else None)
    search, found = page.get_by_placeholder("Search"), page.locator(".found a")
    firsts = {
        "interpolate": "Steps and interpolation",
        "tutorial": "Tutorial",
        "Interpolating": "Steps and interpolation",
        "D43": "(D43)",
        "TPC'": "(TPC')",
        "nox.D43": "Total capital requirement",
        "inflation": "Inflation",
    }
    for query, title in firsts.items():
        search.fill(query)
        expect(found.first.locator("b")).to_contain_text(title)
    expect(found.filter(has_text="Another year's dollars")).to_have_count(1)
    search.fill("inflation <zzz>")
    expect(page.locator(".found")).to_have_text("Nothing has all of “inflation <zzz>”.")
    search.fill("dilution water rate")
    search.press("Enter")
    expect(page.locator("#row-dilution_water button")).to_be_in_viewport()


def test_the_search_works_by_keyboard_and_keeps_the_case(visit):
    page = visit(SNCR)
    size = page.locator("#row-unit_size input")
    size.fill("500")
    size.blur()
    page.keyboard.press("/")
    page.keyboard.type("cost")
    expect(page.locator(".found a")).to_have_count(20)
    page.get_by_role("button", name="Show more").click()
    expect(page.locator(".found a").nth(20)).to_be_focused()
    page.keyboard.press("Escape")
    expect(page.locator(".found")).to_be_hidden()
    page.get_by_placeholder("Search").fill("VOMR")
    expect(page.locator(".found a").first).to_contain_text("(VOMR)")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("tr", has_text="VOMR").first).to_be_in_viewport()
    expect(size).to_have_value("500")
