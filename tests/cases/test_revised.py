"""A saved case under a revised spec: each value is carried over, or is said not to be."""

import pytest

import methodic as api

pytestmark = pytest.mark.filterwarnings("ignore::methodic.InputWarning")
GIVEN = {
    "V": 10, "metal": "Alloy", "margin": 0.25, "price": 200, "warmth": 100,
    "nozzles": [{"name": "Out", "bore": 80}],
}  # fmt: skip


@pytest.fixture
def reopened(revise, tmp_path):
    api.load(revise()).run(GIVEN).save(path := tmp_path / "t.case.json")

    def reopen(*edits):
        model = api.load(revise('version "1"', 'version "2"', *edits))
        return model, model.open_cases(path)

    return reopen


def said(cases):
    return [(own.kind, own.message) for own in cases.moved[1:]]


def test_a_revision_that_moves_nothing_says_so(reopened):
    (moved,) = reopened()[1].moved
    assert all(part in moved.message for part in ("version 1", "version 2", "No saved value"))


@pytest.mark.parametrize(
    ("edits", "row", "value", "kind"),
    [
        (('volume (V) "Volume" [m^3]', "room (V) [m^3]\n  formerly volume"), "room", 10, "renamed"),
        (('"Volume" [m^3]', '"Volume" [L]'), "volume", 10_000, "unit"),
        (("margin = 0.1", "margin [%] = 10"), "margin", 25, "unit"),
        (("[degC]", "[degF]"), "warmth", 212, "unit"),
        (("Alloy =", 'Inconel also "Alloy" ='), "metal", "Inconel", "renamed"),
        (("| bore [mm]", "| bore [cm]"), "nozzles", [{"name": "Out", "bore": 8}], "unit"),
    ],
)
def test_a_value_is_carried_over(reopened, edits, row, value, kind):
    model, cases = reopened(*edits)
    case = model.run(cases["Base"])
    assert (case[row], case["cost"]) == (value, pytest.approx(7500))
    assert (kind, row) in [(own.kind, own.row) for own in cases.moved]
    assert "result" not in [own.kind for own in cases.moved]


def test_a_removed_input_is_named_with_its_value_and_goes_to_no_other_row(reopened):
    model, cases = reopened("input margin = 0.1", "input reserve (margin) = 0.1")
    assert model.run(cases["Base"])["reserve"] == 0.1
    assert said(cases) == [
        ("removed", "margin is no longer in the spec, so its value, 0.25, is NOT USED."),
        ("new", "reserve (margin) is new, and takes its default, 0.1."),
        ("result", "cost (C) was $7,500, and is now $6,600."),
    ]


def test_a_changed_default_and_a_small_change_of_a_result_are_told(reopened):
    _, cases = reopened("or no = no", "or no = yes", "else 3", "else 3.00001")
    assert said(cases) == [
        ("default", "the default of lined was no, and is now yes."),
        ("result", "cost (C) was $7,500.00, and is now $7,500.03."),
    ]


@pytest.mark.parametrize(
    ("edits", "repair"),
    [
        (("Alloy =", "Brass ="), {"metal": "Brass"}),
        (("[degC]", "[kg]"), {"warmth": 3}),
        (("dollars 2020", "dollars 2024"), {"price": 250}),
        (("| name text |", "| count |", "| In  ", "| 1  "), {"nozzles": []}),
    ],
)
def test_a_value_that_no_longer_fits_refuses_the_case_until_it_is_replaced(reopened, edits, repair):
    model, cases = reopened(*edits)
    for use in (model.run, lambda inputs: model.compare({"A": inputs})["A"]):
        with pytest.raises(api.Refusal, match="Give a new value") as refusal:
            use(cases["Base"])
        assert [refusal.value.row] == list(repair)
    assert model.run(cases["Base"], **repair)["volume"] == 10


def test_saving_one_case_keeps_what_another_has_yet_to_tell(reopened, tmp_path):
    model, _ = reopened("input margin = 0.1", "margin = 0.1")
    model.run(V=1).save(tmp_path / "t.case.json", "New")
    moved = model.open_cases(tmp_path / "t.case.json").moved
    assert {own.case for own in moved} == {"Base"}
    assert "is now computed" in moved[1].message


def test_the_command_prints_what_moved(reopened, methodic):
    reopened("else 3", "else 4")
    ran = methodic("run", "tank.method", "--case", "t.case.json", "--save", "t.case.json")
    assert "note: t.case.json: cost (C) was $7,500, and is now $10,000." in ran.err
    assert methodic("run", "tank.method", "--case", "t.case.json").err == ""


def test_a_row_that_an_example_holds_is_saved_as_held(revise, tmp_path):
    example = "example old\n  given\n    V = 1\n  hold\n    factor = 7\nverify"
    model = api.load(revise("verify", example))
    model.run(example="old").save(tmp_path / "t.case.json")
    assert model.run(model.open_cases(tmp_path / "t.case.json")["Base"])["factor"] == 7
