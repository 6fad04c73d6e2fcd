"""`methodic rank`."""

from pytest import approx


def swings(found):
    return {entry["name"]: entry["swing"] for entry in found["inputs"]}


def test_every_input_is_ranked_by_its_swing(data):
    found = data("rank", "--result", "C")
    assert found["result"]["base"] == approx(2200)
    assert swings(found) == approx(
        {"metal": 8800, "spare": 2200, "flow": 440, "price": 440, "markup": 40}
        | {"unused": 0, "temperature": 0}
    )
    assert list(swings(found).values()) == sorted(swings(found).values(), reverse=True)


def test_options_are_ordered_by_their_results(data):
    metal = data("rank", "M=Steel", "--result", "C")["inputs"][0]
    assert (metal["low"]["value"], metal["high"]["value"]) == ("Iron", "Nickel, cast")


def test_only_the_named_inputs_are_ranked_each_over_its_own_range(data):
    found = data("rank", "--vary", "Q", "--vary", "fee=0..5000", "--by", "50%", "--result", "C")
    assert list(swings(found).items()) == [("fee", approx(5000)), ("flow", approx(2200))]


def test_a_zero_input_is_said_to_be_left_out(study):
    ran = study("rank", "--result", "C")
    assert "not varied, being 0 or absent: fee" in ran.err
    assert "No effect at the values tried: unused and temperature." in ran.out


def test_a_refused_end_is_said_and_the_other_still_counts(study, data):
    words = ("rank", "--vary", "Q=0..200", "--result", "C")
    assert "varying flow, 1 case refused" in study(*words).err
    (flow,) = data(*words)["inputs"]
    assert (flow["low"]["result"], flow["swing"]) == (None, approx(2200))


def test_an_input_that_cannot_move_is_not_said_to_have_no_effect(data, study):
    spec = "input year = 2020\n  require 2000 <= year <= 2030\nage = year - 2000"
    assert swings(data("rank", "--result", "age", spec=spec)) == {"year": None}
    assert "No effect" not in study("rank", "--result", "age", spec=spec).out


def test_a_computed_default_moves_with_its_inputs_and_by_itself(data):
    spec = "input a = 10\ninput b = 2 * a\nc = a + b"
    assert swings(data("rank", "--result", "c", spec=spec)) == approx({"a": 6, "b": 4})


def test_a_warning_that_only_a_moved_input_draws_is_said(study):
    assert "varying flow, flow (Q): Too much" in study("rank", "Q=490", "--result", "C").err


def test_a_refused_base_case_or_a_result_that_is_no_number_fails(study):
    assert "requires Q > 0" in study("rank", "Q=0", "--result", "C").err
    assert "not a number" in study("rank", "--result", "size").err


def test_csv_has_a_line_for_each_input(study):
    lines = study("rank", "K=0", "--vary", "Q", "--result", "C", "--format", "csv").out.splitlines()
    assert lines[1:] == ["flow,gpm,100,90,110,2000,1800,2200,400,0"]
