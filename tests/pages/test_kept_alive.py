"""Firefox may show a page on Back as it was left, without loading it again."""

import pytest

from pages.browsers import until

SHOWN = "document.querySelector('#row-sum_of_both button')?.textContent"


@pytest.mark.parametrize("is_served", [False, True])
def test_a_page_that_comes_back_has_the_edits_of_the_other_sheet(visit, server, browser_name, is_served):
    page = visit("methodologies/whole/index.html?from=&end", root=server if is_served else None)
    page.locator("#row-near input").fill("30")
    page.evaluate("globalThis.wasLeft = true; globalThis.keepAlive?.()")
    page.locator(".sheets a[href^='other.html']").click()
    page.locator("#row-far input").fill("400")
    page.evaluate("history.back()")
    until(page, lambda: page.evaluate(SHOWN) == "430")
    assert page.evaluate("'wasLeft' in globalThis") == (browser_name == "firefox")
