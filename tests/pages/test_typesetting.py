from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from methodic.formula import nodes as f
from methodic.targets.pages.links import Page
from methodic.targets.pages.typesetting import Typesetter
from pages.sites import cells, compiled, one_line, page, parsed, read_back, words

INPUTS = "input a = 2\ninput b = 3\ninput c = 5\n"
TYPESETTER = Typesetter(Page(compiled(INPUTS).program, "spec"))


leaves = st.sampled_from([f.Ref("a"), f.Ref("b"), f.Ref("c"), f.Number(Fraction(7), "7")])
formulas = st.recursive(
    leaves,
    lambda inner: (
        st.builds(f.Binary, st.sampled_from("+-*/^"), inner, inner)
        | st.builds(f.Binary, st.sampled_from("+-*/"), inner, inner)
        | st.builds(f.Negate, inner)
        | st.builds(f.Call, st.just("max"), st.tuples(inner, inner))
    ),
    max_leaves=14,
)


def as_seen(element):
    """What the eye reads: the hidden text is dropped, and the layout stands for brackets."""
    if element.get("class") == "spoken":
        return ""
    if element.get("class") == "fraction":
        above, below = map(as_seen, element)
        return f"(({above}) / ({below}))"
    text = (element.text or "") + "".join(as_seen(each) + (each.tail or "") for each in element)
    return f"^({text})" if element.tag == "sup" else text


@settings(max_examples=400)
@given(formulas)
def test_no_bracket_is_lost_to_the_eye_or_to_a_screen_reader(formula):
    html = parsed(TYPESETTER(formula))
    assert read_back(as_seen(html)) == formula
    assert read_back(words(html)) == formula


@given(formulas)
def test_each_symbol_links_to_its_row(formula):
    links = [(a.text, a.get("href")) for a in parsed(TYPESETTER(formula)).iter("a")]
    assert links == [(n.key, f"#row-{n.key}") for n in f.walk(formula) if isinstance(n, f.Ref)]


@pytest.mark.parametrize(
    ("row", "shown"),
    [
        ("x = 10% of (a + b)", "10% of (a + b)"),
        ("x = 0% of a", "0% of a"),
        ("x = a^-0.241", "a^−0.241"),
        ("x = (-2)^a", "(−2)^a"),
        ("x = a - -2", "a − (−2)"),
        ("x = 253_000 * a + 2.94E+09", "253,000 × a + 2.94E+09"),
        ("x = 2 * (if a > b then a else b)", "2 × (a if a > b b otherwise)"),
        ("x = 2 * (sum for t from 1 to c of (a + t))", "2 × (Σt = 1 to c (a + t))"),
        ("x = solve y between 0 and 9 so that y^2 = a", "the y between 0 and 9 for which y^2 = a"),
        ("x yes or no = (a > 1 or b > 1) and not c = 2", "(a > 1 or b > 1) and not (c = 2)"),
        ("x yes or no = 0 < a <= b", "0 < a ≤ b"),
        ("x [ft] = a * 1 [m]", "a × 1 × 1250 / 381"),
        ("x = mean for t from 1 to c of t where t > a", "meant = 1 to c t where t > a"),
        (
            "set s = 1 to c\nx for each t in s = previous x + t\n  starts at a",
            "x(t − 1) + t for each t ∈ s x starts at a",
        ),
        (
            "x = seek a between 0 and 9 so that y = 4\ny = a * b",
            "the a between 0 and 9 for which y = 4",
        ),
        ("x [hr] = 90 [min]", "1.5"),
    ],
)
def test_a_formula_reads_as_it_is_computed(row, shown):
    assert one_line(INPUTS + row, "x") == shown


def test_the_printed_form_is_shown_with_the_units_that_it_reads():
    root = page("""
        input size (A) [kW] = 300_000
        input rate (C) [Btu/kWh] = 9800
        heat [Btu/hr] = A * C
          printed J*C*1000 with J = size in [MW]
    """)
    assert cells(root, "heat")[4] == "J × C × 1000 with J in MW"
    assert root.find(".//tr[@id='row-heat']//a").attrib == {
        "href": "#row-size",
        "data-read": "0.001 0",
    }


def test_a_constant_keeps_its_unit_only_where_that_is_the_unit_compared_in():
    root = page("""
        input size (A) [MW] = 300
          require A > 25 [MW]
          require A < 2 [GW]
    """)
    assert cells(root, "size")[4].endswith("Requires A > 25 MW. Requires A < 2000.")


def test_a_printed_choice_is_marked_only_if_it_tests_what_the_real_one_does():
    root = page("""
        input on yes or no = yes
        input a = 2
        same = if on then a else 0
          printed if on then a*1 else 0
        turned = if on then a else 0
          printed if not on then 0 else a
    """)
    marks = [
        [span.get("data-branch") for span in root.iterfind(f".//*[@id='{row}']//*[@data-branch]")]
        for row in ("row-same", "row-turned")
    ]
    assert marks == [["0", "1"], []]
