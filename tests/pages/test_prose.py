"""Prose, headlines and the marks under a row, on the page as it is built."""

import pytest

from methodic.targets.pages import site
from methodic.targets.pages.render import pictures
from methodic.targets.pages.settings import Settings
from pages.sites import cells, compiled, lines, page, under, words

DRAWING = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
BEAM = """
    > A beam of *one* span.[^code]
    section "Purpose"
    > It finds the moment, now {M}. `{M}` is how to quote it.
    section "Bending"
    input span (L) [m] = 6
    > ![The span](beam.svg)
    >
    > | Case | Factor |
    > |---|---|
    > | Dead | 1.35 |
    moment (M) "Moment" [kN m] = 20 [kN/m] * L^2 / 8
      equation "6.12"
      headline
    legacy "Legacy" [kW] = L + 5%
      unchecked "As the workbook has it."
    > [^code]: The [code](https://example.org/code).
    example one
      expect
        M = 90 misread 96 "A blot."
"""
FILES = {"beam.svg": DRAWING}


def prose_of(text):
    return page(f"a = 1\n> {text}").find("div[@class='prose']")


def test_prose_stands_where_it_is_written_even_in_a_section_without_rows():
    root = page(BEAM, FILES)
    order = [each.get("id") or each.get("class") for each in root]
    assert order[2 : order.index("chart")] == [
        "leading", "prose", "case", "section-purpose", "prose",
        "section-bending", "worksheet", "prose", "worksheet continued",
    ]  # fmt: skip
    assert "It finds the moment, now 90 kN m. {M} is how to quote it." in words(root)
    assert lines(root.find("div[@class='prose']//table")) == [["Dead", "1.35"]]


def test_a_citation_leads_to_a_reference_that_another_passage_defines():
    root = page(BEAM, FILES)
    reference = under(root, "references").find(".//li")
    assert root.find(".//sup/a").get("href") == f"#{reference.get('id')}"
    assert reference.find(".//a").get("href") == "https://example.org/code"


def test_a_picture_has_its_caption_and_goes_with_the_page():
    figure = page(BEAM, FILES).find(".//figure")
    made = pictures(compiled(BEAM, FILES).program)
    assert words(figure) == "The span"
    assert made[figure.find("img").get("src")].decode() == DRAWING


@pytest.mark.parametrize(
    "text",
    [
        "<script>ran=1</script> <img src=x onerror=ran=1> <!-- site_description -->",
        "[a](javascript:ran=1) [b](data:text/html,x) [c](//example.org)",
        "{{ 7 }} {% if %} {: #h }",
        "#1 of 3",
    ],
)
def test_what_is_no_markdown_of_ours_stays_text(text):
    prose = prose_of(text)
    assert words(prose) == text
    assert {each.tag for each in prose.iter()} <= {"div", "p", "span"}


def test_neither_an_entity_nor_a_reference_reaches_outside():
    prose = prose_of("[a](java&#115;cript:x) ![b][far]\n>\n> [far]: https://example.org/b.png")
    assert {each.tag for each in prose.iter()} == {"div", "p", "span"}


def test_headlines_lead_and_equations_have_their_numbers():
    root = page(BEAM, FILES)
    assert words(root.find(".//dl[@class='headlines']")) == "Moment (M)90 kN m"
    assert cells(root, "moment")[4].startswith("(6.12)")


def test_unchecked_rows_are_marked_counted_and_listed():
    root = page(BEAM, FILES)
    assert cells(root, "legacy")[4].endswith("units not checked")
    assert "shown but not checked: 1 of 3." in words(root)
    assert "Legacy: As the workbook has it." in words(root)


def test_a_scanning_error_is_not_laid_to_the_report():
    root = page(BEAM, FILES)
    assert cells(root, "moment")[3] == "90the scan reads 96"
    assert lines(under(root, "misread")) == [["Moment (M)", "one", "96", "90", "A blot."]]
    assert "Printed values reproduced: 0 of 1. Scanning errors: 1." in words(root)
    assert "eport prints" not in words(root) and "Misprinted" not in words(root)
    summary = site.summary_of(compiled(BEAM, FILES).program, None)
    assert "Scanning errors" in site.shared_files({"spec": summary}, Settings())["docs/index.md"]
