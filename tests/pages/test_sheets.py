from hypothesis import given
from hypothesis import strategies as st

from methodic.targets.pages.render import Downloads, render
from methodic.targets.pages.script_data import headline_of
from methodic.targets.pages.worked_examples import ShownCase
from pages.sites import AWKWARD, cells, compiled, lines, page, quoted, under, words

REPORT = """
    methodology spec "A filter"
      source "A handbook"
      dollars 2020
    section "Variables"
    input size (A) "Unit Size" [MW]
      warn unless A >= 200 [MW] "No unit this small was costed."
    input rate (R) "Rate" [$/kW] = 37.2
      assumed "The handbook gives a range."
    section "Costs"
    markup (M) "Markup" = 1.1
      corrected "It prints 11."
    cost (C) "Cost" [$] = A * R * M
      round to 1000
    fit "Fit" [$] = 9 * A^0.5
      empirical with A in [MW]
    example table_1 "A large unit"
      given
        A = 300 misprinted 800 "Every result follows from 300."
      expect
        C = 12,276,000
        fit = 156 unexplained 170 "Nothing gives 170."
    example table_2 "A small unit"
      like table_1
      given
        A = 100
      hold
        M = 1.2
      expect
        C = 4,464,100 within 100 "The digits are cut off."
"""

PARTS = {
    "boiler.method": """
        part boiler "Boiler"
        fuel (D5) "Fuel" [ton/hr] = size * 0.4 [ton/MWh]
        ash (D6) "Ash" [ton/hr] = 10% of fuel
    """
}
PLANT = """
    use boiler
    input size (C21) "Size" [MW] = 500
    total (C40) "Total" [ton/hr] = boiler.fuel
    example first
      expect
        ash = 20 unexplained 21 "Nothing gives 21."
    example second
      given
        size = 100
      expect
        fuel = 40
"""


def test_the_table_has_the_reports_columns_sections_and_first_example():
    root = page(REPORT)
    headings = [words(heading) for heading in root.find(".//thead/tr")]
    assert headings == ["Variable", "Designation", "Units", "Value", "Calculation"]
    assert [words(h) for h in root.iter("h2")][:2] == ["Variables", "Costs"]
    assert lines(under(root, "section-costs"))[1] == [
        "Cost", "C", "$", "$12,276,000", "C=A⋅R⋅M rounded to 1000",
    ]  # fmt: skip
    inputs = [line.get("id") for line in root.iterfind("table//tr[@class='input']")]
    assert inputs == ["row-size", "row-rate"]


def test_each_further_example_has_the_whole_table_with_its_warnings():
    table = page(REPORT).find(".//*[@id='example-table_2']")
    assert words(table[0]) == "Table 2. A small unit"
    assert [line[3] if len(line) == 5 else line[0] for line in lines(table)] == [
        "100", "Warning. No unit this small was costed.", "37.2", "1.2held", "$4,464,000", "$90",
    ]  # fmt: skip


def test_every_departure_from_the_report_is_listed_with_its_reason():
    root = page(REPORT)
    assert cells(root, "size")[3] == "300report prints 800"
    assert lines(under(root, "misprinted")) == [
        ["Unit Size (A)", "Table 1", "800", "300", "Every result follows from 300."]
    ]
    assert lines(under(root, "unexplained")) == [
        ["Fit", "Table 1", "170", "156", "Nothing gives 170."]
    ]
    assert words(under(root, "assumptions")) == "Rate (R): The handbook gives a range."
    assert words(under(root, "corrected")) == "Markup (M): It prints 11."
    assert words(under(root, "held")) == "Markup (M): Table 2 holds it at 1.2."
    assert words(under(root, "tolerances")).endswith("within 100. The digits are cut off.")


def test_the_checks_count_printed_values_and_empirical_rows():
    checks = words(under(page(REPORT), "checks"))
    assert "Printed values reproduced: 2 of 3. Unexplained: 1." in checks
    assert "Empirical rows: 1 of 5." in checks


def test_claims_stand_with_their_verdicts_and_coverage_with_what_it_misses():
    root = page("""
        input size (A) = 3
          require A > 0
        cost (C) "Cost" = if A > 10 then 2 * A + 1 else 2 * A
        claim C rises with A
        claim C < 100
          refuted "Nothing caps it."
        example one
          expect
            C = 6
    """)
    proved, odd = lines(under(root, "claims"))
    assert proved[:2] == ["C rises with A", "Proved"]
    assert odd[:2] == ["C < 100", "Refuted"] and odd[2].startswith("Known oddity. Nothing caps it.")
    assert "The examples exercise 1 of 2 branches." in words(root)
    assert "The branches that no example exercises Cost (C):" in words(root)


def test_without_examples_the_page_shows_what_the_defaults_give():
    assert cells(page("input a = 2\nb = a * 3"), "b")[3] == "6"
    root = page("input a = 2\ninput c\nb = a * c")
    assert [cells(root, name)[3] for name in "acb"] == ["2", "", ""]


def test_a_table_of_constants_is_shown_with_its_rule_and_linked():
    root = page("""
        input T [degF] = 125
        table steam "Vapour pressure" by temperature
          interpolate
          below refuse
          above hold
          | temperature [degF] | pressure [inHg] |
          | 120                | 3.446           |
          | 130                | 4.50            |
        vapour [inHg] = steam.pressure(T)
    """)
    assert root.find(".//tr[@id='row-vapour']//a").get("data-href") == "#table-steam"
    assert lines(under(root, "table-steam")) == [["120", "3.446"], ["130", "4.50"]]
    assert "Below the table the case is refused, and above it the end value holds." in words(root)


def test_each_part_has_a_page_and_symbols_link_across_pages():
    summary, boiler = page(PLANT, PARTS), page(PLANT, PARTS, "boiler")
    there = summary.find(".//tr[@id='row-total']//a")
    assert (there.text, there.get("href")) == ("boiler.D5", "boiler.html#row-fuel")
    assert boiler.find(".//tr[@id='row-fuel']//a").get("href") == "index.html#row-size"
    assert summary.find(".//tr[@id='row-fuel']") is None


def test_the_summary_lists_the_errata_of_every_sheet():
    assert lines(under(page(PLANT, PARTS), "unexplained"))[0][0] == "Ash (boiler.D6)"
    assert lines(under(page(PLANT, PARTS, "boiler"), "unexplained"))[0][0] == "Ash (D6)"


def test_on_a_sheet_a_further_example_shows_only_the_rows_that_it_prints():
    table = page(PLANT, PARTS, "boiler").find(".//*[@id='example-second']")
    assert [line[:4] for line in lines(table)] == [["Fuel", "D5", "ton/hr", "40"]]


def test_a_value_that_only_a_replay_gives_points_to_that_replay():
    root = page(
        PLANT.replace("example second", "example second\n      like first"), PARTS, "boiler"
    )
    assert cells(root, "fuel")[3] == "20040 in second"
    assert root.find(".//tr[@id='row-fuel']//small/a").get("href") == "#example-second"


def test_a_rules_reason_is_quoted_so_that_it_does_not_read_as_a_finding():
    assert cells(page(REPORT), "size")[4] == (
        "User input Warns unless A ≥ 200 MW: “No unit this small was costed.”"
    )


def test_the_headline_is_the_largest_designated_sum_of_money_or_else_the_last_cost():
    def headline(text):
        compilation = compiled(text)
        case = ShownCase(None, compilation.calculator.fill({}).values)
        return headline_of(compilation.program, "spec", case)

    assert headline("a (A) [k$] = 2\nb (B) [$] = 900\nc [$] = 5000\nd (D) [$/kW] = 1") == "a"
    assert headline("a (A) [$/kW] = 2\nb (B) [$/kW] = 1\nc (C) = 3") == "b"
    assert headline("a (A) [$] = 2\nb = 1\n  headline") == "b"
    assert headline("input a = 1") is None


def test_a_refused_workbook_is_explained_in_place_of_its_link():
    made = render(compiled("a = 1"), Downloads(why_no_workbook="Row <a> is too long."))["index.md"]
    assert "<dt>No workbook</dt><dd>Row &lt;a&gt; is too long.</dd>" in made


def test_sections_of_one_title_have_different_anchors():
    root = page('section "Notes"\na = 1\nsection "notes!"\nb = 2')
    anchors = [element.get("id") for element in root.iter() if element.get("id")]
    assert len(anchors) == len(set(anchors))


pieces = st.sampled_from([*AWKWARD.split(), "#", "_", "__", "<!--", "```", "---", "1.", "é", " "])


@given(st.lists(pieces, min_size=1, max_size=6).map(lambda parts: "x" + "".join(parts).strip()))
def test_words_stay_text_wherever_they_stand(text):
    said = quoted(text)
    root = page(f"""
        methodology spec {said}
          source {said}
          note {said}
        section {said}
          note {said}
        input a {said} = 2
          note {said}
          assumed {said}
          warn unless a > 5 {said}
        example one {said}
          expect
            a = 2 misprinted 3 {said}
    """)
    text = " ".join(text.split())
    assert words(root.find("h1")) == words(root.find("h2")) == cells(root, "a")[0] == text
    assert words(root.find(".//dd")) == lines(under(root, "misprinted"))[0][4] == text
    assert words(under(root, "assumptions")) == f"{text}: {text}"
    assert all(script.get("src") for script in root.iter("script"))


def test_a_reason_of_several_lines_cannot_open_a_fence():
    table = 'row,value,misprinted,why\na,2,3,"one\n\n```\n<b>two</b>\n```\n"\n'
    root = page('a = 2\nexample one\n  expect from "e.csv"', {"e.csv": table})
    assert lines(under(root, "misprinted"))[0][4] == "one ``` <b>two</b> ```"
