"""`model.run`, and the case that it gives."""

import copy
import pickle
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction

import matplotlib
import numpy as np
import pandas as pd
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import methodic
from specimen import with_header

pytestmark = pytest.mark.filterwarnings("error")
Q = pint.UnitRegistry().Quantity


def model_of(text):
    return methodic.loads(with_header(text))


@pytest.mark.parametrize(
    ("name", "value", "read"),
    [
        ("Q", 7, 7.0),
        ("capacity", 7, 7.0),
        ("head", "3 bar", approx(43.5113213)),
        ("head", "1,000", 1000.0),
        ("head", Q(3, "bar"), approx(43.5113213)),
        ("head", np.int8(3), 3.0),
        ("head", np.float32(0.3), 0.3),
        ("head", np.array(2.5), 2.5),
        ("head", Decimal("2.5"), 2.5),
        ("head", Fraction(1, 4), 0.25),
        ("E", "0.5%", 0.5),
        ("E", Q(0.5, ""), 50.0),
        ("temperature", Q(100, "degC"), 212.0),
        ("rise", Q(9, "delta_degF"), 5.0),
        ("duty", np.str_("heavy"), "Heavy"),
        ("spare", np.True_, True),
        ("spare", "Yes", True),
        ("spare", 1, True),
        ("reserve", None, 50.0),
    ],
)
def test_a_value_is_read_as_a_notebook_gives_it(pump, name, value, read):
    found = pump.run({"flow": 500}, **{name: value})[name]
    assert found == read
    assert type(found) in (float, str, bool)


@pytest.mark.parametrize(
    ("name", "value", "row", "words"),
    [
        ("haed", 1, "", "Did you mean `head`?"),
        ("W", 1, "", "is computed"),
        ("M", 1, "", "is computed"),
        ("flow", -1, "flow", "requires Q > 0"),
        ("flow", None, "flow", "no value is given"),
        ("head", None, "head", "leave it out"),
        ("duty", None, "duty", "leave it out"),
        ("head", True, "head", "not True"),
        ("head", np.True_, "head", "not True"),
        ("head", float("nan"), "head", "finite number"),
        ("head", pd.NA, "head", "finite number"),
        ("head", 1j, "head", "finite number"),
        pytest.param("head", 10**5000, "head", "not Decimal('1E+5000')", id="huge"),
        pytest.param("duty", 10**5000, "duty", "Light, Heavy or None", id="huge option"),
        ("head", [1, 2], "head", "run_many"),
        ("head", np.array([1.0]), "head", "run_many"),
        ("head", Q([1, 2], "bar"), "head", "finite number"),
        ("head", "3 kg", "head", "cannot be converted"),
        ("head", Q(3, "kg"), "head", "cannot be converted"),
        ("rise", Q(10, "degC"), "rise", "may be a difference"),
        ("duty", 3, "duty", "Light, Heavy or None"),
        ("spare", 2, "spare", "yes or no"),
        ("example", "table_2", "", "Did you mean `table_1`?"),
    ],
)
def test_whatever_is_wrong_is_a_refusal(pump, name, value, row, words):
    with pytest.raises(methodic.Refusal) as caught:
        pump.run({"flow": 500}, **{name: value})
    assert (caught.value.row, words in caught.value.message) == (row, True), caught.value
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"Q": 1, "flow": 2}, "given twice"),
        ({1: 2}, "named by a text"),
        (500, "by its name"),
        ("table_1", 'example="table_1"'),
    ],
)
def test_inputs_of_the_wrong_form_are_refused(pump, inputs, words):
    with pytest.raises(methodic.Refusal, match=words):
        pump.run(inputs)


@given(value=st.from_type(type).flatmap(st.from_type) | st.text(), name=st.sampled_from("QPE"))
@pytest.mark.filterwarnings("ignore")
def test_any_value_gives_a_case_or_a_refusal(pump, name, value):
    try:
        assert isinstance(pump.run({"Q": 1}, **{name: value})[name], float)
    except methodic.Refusal as refusal:
        assert refusal.row


def test_a_fraction_for_a_percent_is_warned_of_at_the_callers_line(pump):
    with pytest.warns(methodic.InputWarning, match="For 70%, write E=70") as caught:
        case = pump.run(Q=1, E=0.7)
    assert (case["E"], caught[0].filename) == (0.7, __file__)
    assert pump.run(case, Q=2)["E"] == 0.7


def test_a_row_may_be_named_like_a_keyword_or_an_argument():
    names = ["lambda", "self", "inputs", "named", "example", "warnings", "items", "depth"]
    lines = [f"input {name} = 0" for name in names]
    model = model_of(
        "\n".join([*lines, "example one\n  given\n    self = 2\n  expect\n    depth = 0"])
    )
    given = {name: float(at) for at, name in enumerate(names)}
    assert dict(model.run(**given)) == dict(model.run(given)) == given
    assert model.run(lambda_=3)["lambda"] == 3
    assert dict(model.run(model.examples["one"], example=5).inputs) == {"self": 2, "example": 5}


def test_a_row_of_a_part_has_a_dotted_name(tmp_path):
    for part in "ab":
        (tmp_path / f"{part}.method").write_text(
            f'part {part} "P"\ninput {part}0 (X) = 1\ninput {part}1 = 1'
        )
    model = model_of("use a\nuse b\ny = a.a0 + b.b0 + a1")
    case = model.run({"a.a0": 10}, a1=100, **{"b.X": 1000})
    assert (case["y"], case["a.X"], case["a1"]) == (1110, 10, 100)
    for ambiguous in (lambda: model.run(X=1), lambda: case["X"]):
        with pytest.raises(methodic.Refusal, match=r"a\.a0 or b\.b0"):
            ambiguous()
    assert '.worksheet("NAME") with a or b' in repr(case)
    assert "b.X" not in repr(case) and "b.X" in repr(case.worksheet("b"))
    assert "a.X" in repr(case.worksheet(all=True))


def test_a_case_may_start_from_an_example_a_case_or_a_line_of_a_frame(pump):
    replay = pump.run(example="replay")
    assert (replay["M"], pump.run(replay, Q=1000)["C"]) == (2, approx(2 * replay["C"]))
    assert pump.run(pump.examples["replay"]) == pump.run(inputs=replay) == replay
    assert pump.run(pump.run(Q=500), Q=1000)["reserve"] == 100
    assert pump.run(pump.run(Q=500, reserve=1), reserve=None)["reserve"] == 50
    assert pump.run(pd.Series({"Q": 500, "duty": "Heavy"}))["M"] == 1.5


def test_a_case_of_another_edition_is_converted():
    old = model_of("input size [MW]\ninput share\ninput t [degC]").run(size=3, share=0.5, t=1e-7)
    new = model_of("input rating [kW]\n  formerly size\ninput share [%]\ninput t [degF]")
    assert dict(new.run(old)) == {"rating": 3000, "share": 50, "t": approx(32.00000018)}


def test_a_held_row_survives_loading_the_spec_again(pump, pump_text):
    replay = pump.run(example="replay")
    assert methodic.loads(pump_text).run(replay) == replay


def test_an_input_that_is_now_computed_is_refused():
    with pytest.raises(methodic.Refusal, match="x is computed"):
        model_of("x = 1").run(model_of("input x").run(x=2))


def test_a_case_is_a_mapping(pump):
    case = pump.run(Q=3000)
    assert list(case) == list(pump.rows) == list(pd.DataFrame([case, case]).columns)
    assert ("W" in case, "w" in case, 3 in case, case.get("nope")) == (True, False, False, None)
    assert [warning.row for warning in case.warnings] == ["flow"]
    for kind in (KeyError, methodic.Refusal):
        with pytest.raises(kind, match=r"^pump has no row `powr`\. Did you mean `power`"):
            case["powr"]
    with pytest.raises(AttributeError, match=r'case\["power"\]'):
        _ = case.power
    with pytest.raises(TypeError):
        case["W"] = 1


def test_a_model_describes_itself(pump):
    assert pump.inputs["head"] == ("head", "P", "Pressure rise", "psi", (), 40)
    assert "power" not in pump.inputs
    lines = [" ".join(line.split()) for line in repr(pump).splitlines()]
    assert lines[:2] == ["pump: Cost of a pump (12 rows)", "Examples: table_1 and replay"]
    assert {
        "flow Q Flow gpm required",
        "duty Duty Light, Heavy or None Light",
        "reserve Reserve gpm computed",
    } < set(lines)


def test_models_and_cases_are_pickled_and_copied(pump):
    case = pump.run(example="replay", Q=3000)
    for clone in (lambda thing: pickle.loads(pickle.dumps(thing)), copy.deepcopy):
        assert clone(pump).run(example="replay", Q=3000) == clone(case) == case
        assert repr(clone(case).explain("C")) == repr(case.explain("C"))
        assert clone(case).warnings == case.warnings
        assert pump.run(clone(case)) == case


def test_threads_may_load_and_share_models(pump_text):
    shared = methodic.loads(pump_text)

    def work(flow):
        own = methodic.loads(pump_text) if flow % 8 == 0 else shared
        many = own.sweep({"Q": [flow]}, "W").to_dict()["cases"][0]["values"]["power"]
        return (
            own.run(Q=flow)["W"],
            many,
            own.explain("W", {"Q": flow}).to_dict()["rows"][0]["value"],
        )

    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(work, range(1, 49)))
    assert found == [(shared.run(Q=flow)["W"],) * 3 for flow in range(1, 49)]


def test_threads_that_plot_leave_matplotlibs_settings_as_they_were(pump):
    study, before = pump.sweep("Q=1..2", "W"), matplotlib.rcParams["axes.spines.top"]
    with ThreadPoolExecutor(3) as pool:
        assert len(set(pool.map(study.plot, [None] * 3))) == 1
    assert matplotlib.rcParams["axes.spines.top"] == before


def test_a_refused_case_is_explained(pump):
    explanation = pump.explain("C", {"Q": -1})
    assert (explanation.refusal.row, explanation.to_dict()["row"]) == ("flow", "flow")
    assert "requires Q > 0" in repr(explanation)
    for arguments in ({"row": "C"}, {"row": "c", "inputs": {"Q": 1}}):
        with pytest.raises(methodic.Refusal):
            pump.explain(**arguments)
    with pytest.raises(methodic.Refusal, match="depth"):
        pump.run(Q=1).explain("C", -1)
