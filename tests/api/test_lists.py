import pytest

import methodic
from constructs.corpus import SPECS


@pytest.fixture(scope="module")
def loan():
    return methodic.loads(SPECS["loan"]).run(example="three_months")


def test_a_list_is_a_list_and_a_member_has_its_own_number(loan):
    assert loan["interest"] == pytest.approx([331, 231, 121])
    assert loan["interest(1)"] == loan["interest"][0]
    assert "interest(0)" not in loan
    with pytest.raises(methodic.Refusal, match="interest runs from 1 to 3"):
        loan["interest(4)"]


def test_a_row_may_be_named_as_a_formula_names_it():
    case = methodic.loads(SPECS["bands"]).run()
    assert (case["level(Pump, 63)"], case["pv.discounted(0)"]) == (80, 121_000)
    assert case["pv.value"] == pytest.approx(331_000)


def test_a_member_is_never_taken_for_a_row_with_a_like_name():
    spec = 'methodology m "M"\ninput n = 3\nset s = 1 to n\nx for each k in s = k\nx_2 = 7'
    assert methodic.loads(spec).run()["x(2)"] == 2


def test_the_lists_over_a_set_are_one_frame(loan):
    frame = loan.table("months").to_pandas()
    assert list(frame.columns[:3]) == ["months", "interest [$]", "repaid [$]"]
    assert frame["interest [$]"].tolist() == loan["interest"]
    assert loan.table("balance").to_polars()["is_half_paid"].to_list() == [False, True, True]
    with pytest.raises(methodic.Refusal, match="has no table of lists"):
        loan.table("payment")


def test_a_notebook_shows_prose_as_text_and_marks_a_failure():
    spec = SPECS["beam"].replace("The second paragraph.", "<script>x</script> [a](javascript:b)")
    case = methodic.loads(spec).run()
    html = case._repr_html_()
    assert "<b>uniform</b>" in html
    assert "It spans 6 m." in html
    assert "The moment is 90 kN m, and <code>{code}</code>" in html
    assert ("<script" in html, "<a" in html) == (False, False)
    assert html.count('<tr class="failing">') == 3
    assert "uniform" not in repr(case)


def test_sides_that_differ_never_read_alike():
    case = methodic.loads('methodology m "M"\ninput x = 100.001\nverify v = x * 1 <= 100').run()
    assert "FAILS 100.001 100.000 1.00001" in " ".join(repr(case).split())


SYMBOLS = """
    methodology rohr "Rohr"
    input länge (Δl) [m] = 2
    input strength (f'c) [MPa] = 30
    input μ = 0.5
    input price [€/m] = 10
    input table lots
      | größe [€] |
      | 5         |
    cost [€] = länge * price * μ + sum of lots.größe
"""


@pytest.mark.parametrize(
    ("name", "key"),
    [("Δl", "länge"), ("la\u0308nge", "länge"), ("f'c", "strength"), ("f’c", "strength")],
)
def test_a_name_may_have_any_letters_however_a_shell_spells_them(name, key):
    assert methodic.loads(SYMBOLS).run({name: 7})[key] == 7


def test_euros_are_read_and_shown_with_their_sign():
    case = methodic.loads(SYMBOLS).run({"\u00b5": 1}, price="€1,000/km", lots=[{"Größe": "€1,200"}])
    assert case["cost"] == 1202
    assert "€1,202" in repr(case)
    with pytest.raises(methodic.Refusal, match="must be a number"):
        methodic.loads(SYMBOLS).run(price="£10")
