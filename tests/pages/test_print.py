"""A page's Print, which must be the report that `methodic report` writes of the same case."""

import datetime
import re
import textwrap
import unicodedata

import pytest

import methodic
import specimen
from constructs.corpus import SPECS
from methodic import driver
from methodic.project.disk import Disk
from pages.sites import write_site
from pages.using import afresh
from reports.samples import AWKWARD, EXCHANGER, HOSTILE, filled, pdf_pages, squeezed

expect = pytest.importorskip("playwright.sync_api").expect

SNCR, CUECOST = "methodologies/sncr_2023/index.html", "methodologies/cuecost"
GAPS = """
    methodology gaps "Gaps"
    input staff = 0
    input tiny = -2.5e-9
    set years = 0 to 0
    share = if staff = 0 then blank else 8 / staff
    power = (tiny / 3)^2 + 1e20 / 7 * tiny
    debt [$] for each t in years = previous debt - 5 [$]
      starts at 2 [$] * power
    part for each t in years = if t = 0 then blank else 1 / t
"""
TEXTS = {"awkward": AWKWARD, "gaps": GAPS} | {n: SPECS[n] for n in ("inventory", "loan")}
BLOCKS = ("h1", "h2", "h3", "h4", "p", "li", "th", "td", "figcaption", "mfrac", "msup", "mtr", "br")
READ_PAPER = """(blocks) => {
    dispatchEvent(new Event("beforeprint"));
    const all = [...document.querySelectorAll(`#report :is(${blocks})`)];
    dispatchEvent(new Event("afterprint"));
    return all.map((own) => [own.localName, own.textContent]);
}"""
TODAY = {"date": datetime.date.today().isoformat()}


@pytest.fixture(scope="module")
def specs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("specs")
    for name, text in TEXTS.items():
        (folder / f"{name}.method").write_text(textwrap.dedent(text), "utf-8")
    return {"exchanger": EXCHANGER} | {name: folder / f"{name}.method" for name in TEXTS}


@pytest.fixture(scope="module")
def own_site(tmp_path_factory, specs):
    compiled = [driver.check(str(path), Disk(), thorough=False) for path in specs.values()]
    return write_site(tmp_path_factory.mktemp("print"), compiled).as_uri()


def on_paper(page):
    """Each block's kind and text, when the page is printed."""
    found = page.evaluate(READ_PAPER, ", ".join(BLOCKS))
    return [(tag, squeezed(text)) for tag, text in found]


def in_report(*arguments, **named):
    found = (own for own in filled(*arguments, **named).iter() if own.tag in BLOCKS)
    return [(own.tag, squeezed("".join(own.itertext()))) for own in found]


def fill_title_block(page, steps=None, **texts):
    if not page.locator(".title-block select").is_visible():
        page.locator(".title-block summary").click()
    for name, text in texts.items():
        page.locator(f".title-block [name={name}]").fill(text)
    if steps:
        page.locator(".title-block select").select_option(label=steps)


@pytest.mark.parametrize("name", ["exchanger", *TEXTS])
def test_print_has_what_the_report_has(visit, own_site, specs, name):
    model = methodic.load(specs[name])
    page = visit(f"methodologies/{name}/index.html", own_site)
    start = next(iter(model.examples.values()), None)
    texts = TODAY | {
        "project": HOSTILE,
        "case": page.locator(".caption").inner_text() * bool(start),
    }
    fill_title_block(page, project=HOSTILE)
    assert on_paper(page) == in_report(model, start, texts=texts)
    fill_title_block(page, project="")


def test_a_typed_case_prints_as_its_pdf_does(visit, site, tmp_path):
    page, model = (
        afresh(visit, site, f"{SNCR}?from=table_2&end"),
        methodic.load(specimen.SPECS / "sncr_2023.method"),
    )
    page.locator("#row-unit_size input").fill("0.35 GW")
    page.locator("#row-so2_rate input").fill("20")
    fill_title_block(page, author="A. N. Other")
    case = model.run(example="table_2", A=350, E=20)
    blocks = on_paper(page)
    assert blocks == in_report(model, case, texts=TODAY | {"author": "A. N. Other"})

    page.emulate_media(media="print")
    expect(page.locator("#report")).to_be_visible()
    expect(page.locator("body > :not(#report):visible")).to_have_count(0)
    page.emulate_media(media="null")
    page.pdf(path=tmp_path / "print.pdf")
    model.report(tmp_path / "report.pdf", case, author="A. N. Other")
    figures = {
        own for tag, text in blocks if tag == "td" for own in re.findall(r"\d+,[\d,]+", text)
    }
    for name in ("print", "report"):
        pages = pdf_pages(tmp_path / f"{name}.pdf")
        text = squeezed(unicodedata.normalize("NFKC", "".join(pages)))
        assert len(pages) <= 7 and f"${case['TPC']:,.0f}" in pages[0] and "A.N.Other" in text
        assert len(figures) > 15 and [own for own in figures if own not in text] == []
        assert all(squeezed(own.message) in text for own in case.warnings)

    fill_title_block(page, "Those behind Total fixed O&M (FOM)", author="")
    assert on_paper(page) == in_report(model, case, ["FOM"], texts=TODAY)
    fill_title_block(page, "All steps")


def test_any_sheet_prints_every_input_and_warning_on_a_few_pages(visit, tmp_path):
    page, model = (
        visit(f"{CUECOST}/index.html"),
        methodic.load(specimen.SPECS / "cuecost/summary.method"),
    )
    fill_title_block(page, project="Unit 3")
    page.locator(".sheets a[href^='lsd']").click()
    page.wait_for_url("**/lsd.html*")
    case = model.run(example="case_1")
    page.emulate_media(media="null")
    page.pdf(path=tmp_path / "print.pdf")
    pages = pdf_pages(tmp_path / "print.pdf")
    text = squeezed(unicodedata.normalize("NFKC", "".join(pages)))
    assert len(pages) <= 15 and all("Unit 3" in own for own in pages)
    assert [own.label for own in model.inputs.values() if squeezed(own.label) not in text] == []
    assert case.warnings and all(squeezed(own.message) in text for own in case.warnings)
    assert "Fabricfilter" in text

    fill_title_block(page, "All steps", project="")
    texts = TODAY | {"case": page.locator(".caption").inner_text()}
    assert on_paper(page) == in_report(model, case, texts=texts)
    fill_title_block(page, "None: a summary")


def test_a_failed_check_heads_every_printed_page(visit, own_site, tmp_path):
    page = visit("methodologies/exchanger/index.html", own_site)
    page.emulate_media(media="print")
    page.pdf(path=tmp_path / "print.pdf")
    pages = pdf_pages(tmp_path / "print.pdf")
    assert len(pages) > 1 and all("Nachweise: 1 von 2" in own for own in pages)


def test_a_refused_case_prints_nothing_to_sign(visit):
    page = visit(SNCR)
    page.locator("#row-unit_size input").fill("3oo")
    text = "".join(own for _, own in on_paper(page))
    assert "Thiscaseisrefused" in text and "3oo" in text
    assert not any(own in text for own in ("Signature", "Totalprojectcost", "11,152,000"))
