"""The live page, in a real browser."""

import csv
import io
import json
import re

import pytest

from pages.sites import AWKWARD

expect = pytest.importorskip("playwright.sync_api").expect

SNCR = "methodologies/sncr_2023/index.html"
ODD = "methodologies/odd/index.html"


def field(page, name):
    return page.locator(f"#row-{name} :is(input, select)")


def result(page, name):
    return page.locator(f"#row-{name} button")


def below(page, name):
    return page.locator(f"#row-{name} + .below")


def run(methodic, *words):
    rows = json.loads(methodic("run", *words, "--format", "json").out)["rows"]
    return {row["name"]: row["value"] for row in rows}


def test_typing_500_mw_gives_the_total_of_the_command_line(visit, methodic):
    total = run(methodic, "sncr_2023", "--example", "table_1", "A=500")["total_project_cost"]
    page = visit(SNCR)
    expect(result(page, "total_project_cost")).to_have_text("$11,152,000")
    field(page, "unit_size").focus()
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.type("500")
    expect(result(page, "total_project_cost")).to_have_text(f"${total:,.0f}")
    expect(page.locator(".status")).to_contain_text(f"${total:,.0f}")
    expect(page.locator(".caption")).to_have_text("Your case: Table 1, with 1 input changed")


def test_drop_downs_and_tick_boxes_move_the_branch_in_force(visit):
    page = visit(SNCR)
    field(page, "coal").select_option("Lignite")
    expect(page.locator("#row-coal_factor [aria-current]")).to_have_text("1.07 if F is Lignite")
    field(page, "include_aux_power").press("Space")
    expect(page.locator("#row-variable_power [aria-current]")).to_have_text("0 otherwise")
    expect(result(page, "variable_power")).to_have_text("0.00")


def test_a_bad_field_says_so_beside_its_row_and_leaves_no_result(visit):
    page = visit(SNCR)
    messages = {
        "": "Enter a value.",
        "lots": "“lots” is not a number. Enter one in MW.",
        "-5": "Unit Size (A) is -5 MW, but must be more than 0 MW.",
    }
    for text, message in messages.items():
        field(page, "unit_size").fill(text)
        expect(below(page, "unit_size")).to_have_text(f"Refused. {message}")
        assert set(page.locator(".worksheet button").all_text_contents()) == {"—"}
        expect(page.locator(".status")).to_contain_text("No result.")
        expect(page.locator("#charts :is(svg, table)")).to_have_count(0)
        expect(page.get_by_role("button", name="Download CSV")).to_be_disabled()
    page.get_by_role("button", name="Reset").click()
    expect(result(page, "total_project_cost")).to_have_text("$11,152,000")
    expect(below(page, "unit_size")).to_have_count(0)


def test_a_result_opens_to_its_formula_with_the_numbers_as_it_reads_them(visit):
    page = visit(ODD)
    result(page, "frame").press("Enter")
    expect(below(page, "frame").locator("p")).to_have_text("2 × 50,000 × 1.1 = 110,000 $")
    field(page, "size").fill("3000")
    expect(below(page, "frame").locator("p")).to_have_text("3 × 50,000 × 1.1 = 165,000 $")
    expect(below(page, "frame")).to_contain_text("(A): 3,000 kW")
    equations = below(page, "frame").locator(".typeset")
    expect(equations).to_have_text(["A⋅50 $/kW⋅M", "3,000 kW⋅50 $/kW⋅1.1 = 165,000 $"])


OPEN_EVERY_RESULT = """() => [...document.querySelectorAll(".worksheet button")].map((button) => {
    button.click();
    const line = document.getElementById(button.getAttribute("aria-describedby"));
    return [...line.querySelectorAll(".working p > *")].map((part) => part.textContent);
})"""


def as_python(text):
    text = re.sub(r"(?<=\d),(?=\d)", "", text).replace(" of ", " × ")
    text = re.sub(r"([\d.]+)%", r"\1E-2", text)
    return text.replace("×", "*").replace("−", "-").replace("^", "**")


@pytest.mark.parametrize("path", [SNCR, "methodologies/cuecost/pm.html"])
def test_the_working_that_a_result_shows_comes_to_that_result(visit, path):
    opened = visit(path).evaluate(OPEN_EVERY_RESULT)
    worked = [[as_python(part) for part in parts] for parts in opened if parts]
    arithmetic = [parts for parts in worked if re.fullmatch(r"[-+*/().E\d ]+", parts[0])]
    assert len(arithmetic) > 0.8 * len(opened)
    for formula, value, *rounding in arithmetic:
        step = float(rounding[0].split()[-1]) if rounding else 0
        wanted = float(value.split()[1].removesuffix("E-2"))
        assert eval(formula) == pytest.approx(wanted, rel=1e-5, abs=step / 2 + 1e-9), formula


def test_an_input_with_no_constant_default_may_be_left_empty(visit):
    page = visit(ODD)
    expect(field(page, "spares")).to_have_attribute("placeholder", "$4000")
    field(page, "spares").fill("0")
    expect(result(page, "total")).to_have_text("$109,007")
    field(page, "constructor").select_option(index=1)
    expect(below(page, "extra")).to_contain_text("is needed when")
    field(page, "extra").fill("$1,000")
    expect(result(page, "total")).to_have_text("$110,007")


def test_a_table_entry_is_put_in_and_a_count_is_charted_in_whole_steps(visit):
    page = visit("methodologies/tabled/index.html")
    field(page, "duty").select_option("Very heavy")
    result(page, "price").click()
    expect(below(page, "price").locator(".typeset")).to_have_text("5⋅7.5 $ = 37.5 $")
    page = visit("methodologies/mirrored/index.html?from=&in.duty=Very+heavy&end")
    result(page, "price").click()
    expect(below(page, "price").locator("p")).to_have_text("5 × 7.5 = 37.5 $")
    expect(below(page, "price")).to_contain_text("pumps.price(Very heavy): 7.5")
    expect(page.locator(".sweep p")).to_have_text(
        "From $22.5 at 3 to $52.5 at 7. The dot is this case."
    )


def test_a_spec_without_examples_asks_for_its_inputs(visit):
    page = visit("methodologies/blank/index.html")
    expect(below(page, "a")).to_contain_text("Enter a value.")
    field(page, "a").fill("4")
    page.reload()
    expect(result(page, "b")).to_have_text("8")


def test_an_example_can_be_loaded_and_compared_with(visit):
    page = visit(SNCR)
    expect(page.locator("#row-nox_removed")).to_contain_text("the scan reads 182")
    page.get_by_label("Start from").select_option("table_2")
    expect(field(page, "boiler_type")).to_have_value("CFB")
    expect(page.locator("#row-nox_removed")).not_to_contain_text("report prints")
    page.get_by_label("Compare with").select_option("table_1")
    expect(page.locator("#row-unit_size .compared")).to_have_text("Table 1: 300 (this case +66.7%)")
    expect(page.locator("#row-heat_rate .compared")).to_have_count(0)


def test_held_rows_are_announced_and_can_be_released(visit):
    page = visit(f"{ODD}?from=replay&end")
    expect(result(page, "total")).to_have_text("$203,007")
    expect(page.locator("#case")).to_contain_text("whatever the inputs: Markup (M).")
    page.get_by_role("button", name="Compute them").click()
    page.reload()
    expect(result(page, "total")).to_have_text("$113,007")


def test_a_shared_link_opens_the_same_case_and_words_stay_text(visit):
    page = visit(ODD)
    field(page, "size").fill("6000")
    field(page, "constructor").select_option(index=1)
    field(page, "extra").fill("10")
    page.get_by_role("button", name="Copy link").click()
    page.goto(page.get_by_label("Link to this case").input_value() + "&added_by_mail=1")
    expect(result(page, "total")).to_have_text("$341,017")
    expect(field(page, "constructor")).to_have_value(AWKWARD)
    expect(below(page, "size")).to_have_text(f"Warning. {AWKWARD}")
    expect(page.locator("h1")).to_have_text(AWKWARD)
    expect(page.locator(".md-nav__link--active").first).to_have_text(AWKWARD)
    assert page.title().startswith(AWKWARD)
    page.get_by_placeholder("Search").press_sequentially("size")
    expect(page.locator(".found a[href*='odd/index.html'][href$='#row-size']")).to_have_count(1)
    assert page.evaluate("globalThis.ran") is None


def test_a_link_may_use_a_former_name(visit):
    expect(field(visit(f"{ODD}?from=plain&in.rating=7&end"), "size")).to_have_value("7")


def test_a_damaged_link_loads_the_default_case_and_says_so(visit):
    page = visit(SNCR)
    address = page.evaluate("location.href")
    damages = {
        "from=table_2&in.unit_size=50": "part of it is missing",
        "from=table_9&end": "there is no example “table_9”",
        "from=table_2&in.__proto__=1&end": "there is no input “__proto__”",
        "from=table_2&in.unit_size=1&in.unit_size=2&end": "it gives something twice",
        "from=table_2&im.unit_size=1&end": "“im.unit_size” means nothing here",
        "from=table_2&in.coal=<img src=x>&end": "Type of Coal (F) cannot be “<img src=x>”",
        "from=table_2&in.unit_size=%E0%A4&end": "Unit Size (A) cannot be",
    }
    for query, damage in damages.items():
        page.goto(f"{address}?{query}")
        expect(page.locator("#case")).to_contain_text(f"The link is damaged: {damage}")
        expect(result(page, "total_project_cost")).to_have_text("$11,152,000")


def downloaded(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    return list(csv.reader(io.StringIO(download.value.path().read_text(encoding="utf-8-sig"))))


def test_the_csv_has_the_rows_of_the_command_line(visit, methodic):
    words = ("run", "sncr_2023", "--example", "table_2", "--format", "csv")
    theirs = list(csv.reader(io.StringIO(methodic(*words).out)))
    ours = downloaded(visit(f"{SNCR}?from=table_2&end"))
    assert [line[:4] for line in ours] == [line[:4] for line in theirs]
    for own, other in zip(ours, theirs, strict=True):
        assert own[4] == other[4] or float(own[4]) == pytest.approx(float(other[4]), rel=1e-12)


def test_a_label_stays_text_in_the_csv(visit):
    labels = {line[0]: line[2] for line in downloaded(visit(ODD))}
    assert (labels["size"], labels["frame"]) == (AWKWARD, "'=Frame")


def test_the_chart_sweeps_any_input_and_the_breakdown_adds_up(visit):
    page = visit(ODD)
    sweep, breakdown = page.locator(".sweep"), page.locator(".breakdown")
    expect(sweep).to_contain_text("From $56,007 at 1,000 to $170,007 at 3,000.")
    assert breakdown.locator("tr").all_text_contents() == [
        "=Frame$110,000", "Spares$4,000", "Rebate-$1,000", "Other terms and rounding$7",
        "Total$113,007",
    ]  # fmt: skip
    page.get_by_label("From", exact=True).fill("-6000")
    page.get_by_label("To", exact=True).fill("6000")
    expect(sweep).to_contain_text("Dashes mark cases with a warning. A gap is where")
    page.get_by_label("To", exact=True).fill("-7000")
    expect(sweep).to_contain_text("the smaller first")
    page.get_by_label("Against").select_option("constructor")
    page.locator("#charts select").first.select_option("other")
    expect(sweep.locator("tr")).to_have_text(["Plain (this case)$0", f"{AWKWARD}no result"])
