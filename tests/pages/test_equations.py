"""Formulas as MathML."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic.document.equations import Equations
from methodic.formula import nodes as f
from methodic.targets.pages.links import Page
from methodic.targets.pages.render import Downloads, render
from pages.sites import compiled, page, parsed, read_back

INPUTS = "input a = 2\ninput b = 3\ninput c = 5\n"
PROGRAM = compiled(INPUTS).program
LAYOUTS = {"mfrac": "(({}) / ({}))", "msup": "{}^({})", "msub": "{}_{}", "msqrt": "√({})"}

formulas = st.recursive(
    st.sampled_from([f.Ref("a"), f.Ref("b"), f.Number(Fraction(7), "7")]),
    lambda inner: (
        st.builds(f.Binary, st.sampled_from("+-*/^"), inner, inner)
        | st.builds(f.Negate, inner)
        | st.builds(f.Call, st.just("max"), st.tuples(inner, inner))
    ),
    max_leaves=12,
)


def as_seen(element):
    """With the brackets that a fraction bar or a raised exponent stands for."""
    parts = [as_seen(each) + (each.tail or "") for each in element]
    if element.tag in LAYOUTS:
        return LAYOUTS[element.tag].format(*parts)
    return " ".join(filter(None, (element.text, *parts))).replace("\xa0", " ")


@given(formulas)
def test_no_bracket_is_lost(formula):
    html = Equations(Page(PROGRAM, "spec")).of_row(PROGRAM.row["c"], formula)
    assert read_back(as_seen(parsed(html)).replace("⋅", "*")) == formula


@pytest.mark.parametrize(
    ("row", "seen"),
    [
        ("x [ft] = a * 1 [m]", "a⋅1m"),
        ("x [GPa] = 210", "210GPa"),
        ("x = ln(a)^2", "(ln(a))^(2)"),
        ("x [hr] = 90 [min]", "90min"),
        ("x [degF] = 20 [degC] + a * 1 [K]", "20°C+a⋅1K"),
        ("x [m^2] = (a * 2 [m])^2 + (3 [cm])^2", "(a⋅2m)^(2)+(3cm)^(2)"),
        ("x (gamma_M0) = sqrt(a) * 2.5e-3", "γ_M0=√(a)⋅(2.5×10^(−3))"),
        ("x (Nu) = floor(a) + round(b, 0.5)", "Nu=⌊a⌋+round(b,0.5)"),
        ("x = if a > b then a else b", "{aifa>bbotherwise"),
        ("x = sum for t from 1 to c of a / t", "∑t=1c((a)/(t))"),
        ("x = sum of y\nset s = 1 to c\ny for each t in s = t", "∑sy"),
        ("x = seek a between 0 and 9 so that y = 4\ny = a * b", "theabetween0and9forwhichy=4"),
    ],
)
def test_an_equation_reads_as_its_source_writes_it(row, seen):
    cell = page(INPUTS + row).find(".//tr[@id='row-x']//*[@class='typeset']")
    assert as_seen(cell).replace(" ", "") == seen


def test_rows_that_share_a_designation_are_told_apart():
    root = page("""
        block pipe(length [m])
          loss (h) [m] = length / 100
        use pipe(length = 5 [m]) as north
        use pipe(length = 7 [m]) as south
        x [m] = north.loss + south.loss
    """)
    cell = root.find(".//tr[@id='row-x']//*[@class='typeset']")
    assert as_seen(cell).replace(" ", "") == "h_north+h_south"


def test_a_row_that_mirrors_a_report_keeps_its_equation_out_of_the_page():
    spec = INPUTS + "x (D43) = a / b\ny = a * b"
    made = render(compiled(spec), Downloads())
    assert "<math" not in made["index.md"]
    assert made["index.equations.js"].count("<mfrac>") == 1
