"""What a report says of a case, whatever it is laid out in."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import methodic
import specimen
from methodic import limits
from reports.samples import AWKWARD, EXCHANGER, filled, lines, words

SNCR = methodic.load(specimen.SPECS / "sncr_2023.method")
BEAM = methodic.load(specimen.SPECS / "gallery" / "steel_beam.method")
LAYOUTS = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msqrt": "sqrt({})"}
FUNCTIONS = {"sqrt": math.sqrt, "max": max, "ln": math.log}


def steps(tree):
    found = tree.iterfind(".//table[@class='steps']/tbody/tr")
    return {words(line[0]): line[1] for line in found}


def arithmetic(element):
    parts = list(map(arithmetic, element))
    if element.tag in LAYOUTS:
        return LAYOUTS[element.tag].format(*parts)
    text = re.sub(r"(?<=\d),(?=\d{3})", "", element.text or "") if element.tag == "mn" else None
    return (text or element.text or "") + "".join(parts)


def by_hand(step):
    """What a checker gets who works the numbers out as they are printed."""
    paragraphs = (own for own in step.findall("p") if not own.get("class"))
    text = "".join(arithmetic(math) for own in paragraphs for math in own.findall("math"))
    numbers = text.rpartition("=")[2].translate(str.maketrans("⋅×−", "**-", "\u2003"))
    return eval(re.sub(r"\|(.*)\|", r"abs(\1)", numbers), dict(FUNCTIONS))


def test_the_chapters_stand_in_the_order_that_a_checker_needs():
    tree = filled(methodic.load(EXCHANGER))
    assert [own.text for own in tree.iter("h2")] == [
        "Ergebnisse", "Nachweise", "Verfahren", "Eingaben", "Berechnung", "Warnungen", "Tabellen",
        "Hinweise", "Literatur",
    ]  # fmt: skip
    assert lines(tree, "results")[0] == ["Leistung", "Q", "597,2", "kW"]
    assert "(32 °C−(−2 °C))" in words(steps(tree)["Leistung"])


def test_a_given_value_is_told_from_a_default_even_if_they_are_equal():
    found = lines(filled(BEAM, {"L": "600 cm"}), "inputs")
    assert found[:2] == [
        ["Span", "L", "6", "m", "given"],
        ["Section", "profile", "IPE300", "", "default"],
    ]


def test_a_step_has_its_symbols_its_numbers_and_its_result():
    found = steps(filled(BEAM))
    assert words(found["Shear at a support"]) == "VEd=qd⋅L2=32.0589 kN/m⋅6 m2 = 96.18 kN"
    assert "42.2 kg/m⋅9.81 m/s²" in words(found["Weight of the beam"])


@pytest.mark.parametrize("example", ["table_1", "table_2"])
def test_every_result_is_the_one_that_run_prints(example):
    case = SNCR.run(example=example)
    tree, printed = filled(SNCR, case), case.worksheet().text
    results = {
        own.get("data-key"): words(own) for own in tree.iterfind(".//*[@data-slot='result']")
    }
    assert set(results) == set(SNCR.rows) - set(SNCR.inputs)
    for key, text in results.items():
        row, number = SNCR.rows[key], text.split()[0].removesuffix("%")
        assert re.search(rf"(?m)^ *{re.escape(row.label)}  .* {re.escape(number)}( |$)", printed), (
            key
        )


formulas = st.recursive(
    st.sampled_from(["a", "b", "c", "7", "t.y(kind)"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*"), inner)
        | st.builds("({} / (1 + {}^2))".format, inner, inner)
        | st.builds("(-{})".format, inner)
        | st.builds("max({}, {})".format, inner, inner)
        | st.builds("(if a > {} then {} else {})".format, inner, inner, inner)
    ),
    max_leaves=14,
)
PLAIN = """
input a = -3
input b = 2.5e-7
input c = 12345.5
input kind one of P, Q = Q
table t by kind
  | kind | y  |
  | P    | 1  |
  | Q    | -4 |
"""


@settings(max_examples=60, deadline=None, derandomize=True)
@given(formulas)
def test_the_numbers_put_in_work_out_to_the_result(formula):
    model = methodic.loads(f'methodology m "M"\n{PLAIN}x (X) "X" = a * {formula}')
    assert by_hand(steps(filled(model))["X"]) == pytest.approx(model.run()["x"], rel=1e-9)


def test_a_fit_is_worked_in_the_units_that_it_states():
    model = methodic.loads("""
        methodology m "M"
        input length (L) [m] = 6.4
        input heat (T) [degC] = 20
        input share (s) [%] = 30
        loss (p) "Loss" [bar] = 0.002 * L^1.8 * T * s
          empirical with L in [ft], T in [degF], s in [%]
    """)
    assert by_hand(steps(filled(model))["Loss"]) == pytest.approx(model.run()["p"], rel=1e-6)


def test_a_formula_that_is_broken_over_lines_keeps_its_meaning():
    model = methodic.loads(AWKWARD.replace(" [m]", ""))
    found, case = steps(filled(model)), model.run()
    for name in ("long_sum", "long_fraction", "long_root", "long_choice", "nested"):
        assert by_hand(found[model.rows[name].label]) == pytest.approx(case[name])
    assert len(found["Long fraction"].findall(".//math")) > 100


def test_only_the_branch_in_force_is_marked_and_worked_out():
    step = steps(filled(SNCR, SNCR.run(example="table_1", E=3)))["Air heater modification"]
    assert words(step).count("◂") == 1 and "Bituminous ◂" in words(step)
    assert "=69,000⋅1⋅(300⋅1⋅0.98)0.78" in words(step)


def test_an_if_in_an_else_is_one_more_case():
    spec = 'methodology m "M"\ninput a = 5\nx "X" = if a < 1 then 1 else (if a < 9 then 2 else 3)'
    cases = steps(filled(methodic.loads(spec)))["X"].iter("mtr")
    assert list(map(words, cases)) == ["1if a<1", "2if a<9 ◂", "3otherwise"]


def test_a_list_of_checks_is_worked_for_the_member_that_governs():
    model = methodic.loads("""
        methodology m "M"
        input table bolts "Bolts"
          | load [kN] |
          | 10        |
          | 70        |
          | 20        |
        verify shear "Shear" for each b in bolts = bolts.load(b) <= 60 [kN]
    """)
    tree = filled(model)
    assert words(steps(tree)["Shear"]).endswith("b=2: 70 kN≤60 kN ⇒ FAILS (Ratio 1.17)")
    assert lines(tree, "checks") == [
        ["ShearGoverning line 2", "70", "60", "kN", "1.17", "FAILS for 1 of 3"]
    ]


def test_a_cut_keeps_what_is_behind_its_results_and_hides_no_failure():
    tree = filled(BEAM, {"profile": "IPE240"}, results=["V_Ed"])
    assert list(steps(tree)) == ["Weight of the beam", "Design load", "Shear at a support"]
    assert [own[0] for own in lines(tree, "results")] == ["Shear at a support"]
    assert "Yield strength" not in words(tree)
    assert words(tree.find(".//p[@class='alert']")).endswith("2 of 3 (Bending, Deflection).")


def test_a_cut_keeps_every_warning_and_only_its_own_errata():
    text = words(filled(SNCR, SNCR.run(example="table_1", U=50), results=["BMB"]))
    assert "Replacement Coal Cost (U): Our own check" in text
    assert "Both printed costs follow" in text and "The scan garbles two" not in text


def test_a_long_table_says_that_it_is_cut(monkeypatch):
    monkeypatch.setattr(limits, "REPORT_LINES", 5)
    tree = filled(methodic.load(specimen.SPECS / "gallery" / "cash_flow.method"))
    assert len(lines(tree, "listing")) == 5
    assert "These are the first 5 lines of 13." in words(tree)


def test_a_blank_is_empty_and_keeps_its_step():
    model = methodic.loads("""
        methodology m "M"
        input units (n) = 0
        each (e) "Each" = if n = 0 then blank else 12 / n
          headline
        set years = 0 to 1
        share "Share" for each t in years = if t = 0 then blank else 1 / t
    """)
    tree = filled(model)
    assert lines(tree, "results") == [["Each", "e", "", ""]]
    assert words(steps(tree)["Each"]).endswith("if n=0 ◂12notherwise")
    assert lines(tree, "listing") == [["0", ""], ["1", "1"]]


def test_a_held_row_does_not_pass_for_a_computed_one():
    model = methodic.loads("""
        methodology m "M"
        input a = 2
        b "Twice" = 2 * a
        example replay
          hold
            b = 5
    """)
    tree = filled(model, model.run(example="replay"))
    assert words(steps(tree)["Twice"]).startswith("5The example holds the row")
    assert "held at fixed values, whatever the inputs: Twice." in words(tree)
    assert "held" not in words(filled(model))
