"""Completion in half-typed lines, through a real protocol client."""

import pytest

from tools.editor.editor import edited
from tools.editor.plant import ROOT

ROWS, EXAMPLE = "both [$]", "example second"


def offered(plant, line, above=ROWS):
    plant.type(ROOT, above, line.replace("¦", "") + "\n" + above)
    return plant.completions(ROOT, f"{line}\n{above}")


@pytest.mark.parametrize(
    ("line", "present", "absent"),
    [
        ("x = 2 * (¦", {"size", "A", "TPC", "exhaust", "boiler", "max", "gas.share", "if"}, {"MW"}),
        ("x = boiler.¦", {"boiler.D5", "boiler.exhaust", "boiler.loop"}, {"size"}),
        ("x = low.t¦", {"low.total"}, {"low.base"}),
        ("x = (1 +\n    ¦)", {"size"}, {"require"}),
        ("x [lb/¦", {"hr", "MW", "$"}, {"size"}),
        ("x = if F is ¦", {"Oil", '"Natural gas"', "not"}, {"size"}),
        ("x for each g in gases = if g is not ¦", {"N2", "SO2"}, {"not"}),
        ("x = by fuel\n  ¦", {"Oil", "note"}, {"size"}),
        ("x = cases\n  ¦", {"size", "otherwise"}, {"input"}),
        ("x = flow(¦", {"SO2"}, {"Oil"}),
        ("x for each g in ¦", {"gases"}, {"size"}),
        ("input x one of gases, Air = ¦", {"N2", "Air"}, {"gases"}),
        ('input x "X" ¦', {"one of", "yes or no"}, {"size"}),
        ("x = 1\n  ro¦", {"round to", "warn unless"}, {"section"}),
        ("x = 1\n  require ¦", {"size"}, {"require"}),
        ("se¦", {"section", "set", "input"}, {"round to"}),
        ("use ¦", {"ladder", "boiler"}, {"plant"}),
        ("use ladder(base = BM, ¦", {"fee"}, {"size"}),
        ("use ladder(base = BM) as b\n  ¦", {"total", "omit"}, {"input"}),
        ("block own(amount)\n  y = ¦", {"amount", "size"}, {"fee"}),
        ("block own(amount)\n  y = 1\nz = ¦", {"size"}, {"amount"}),
    ],
)
def test_what_is_offered(plant, line, present, absent):
    labels = set(offered(plant, line))
    assert (present - labels, absent & labels) == (set(), set())


@pytest.mark.parametrize(
    ("line", "present", "absent"),
    [
        ("example e\n  ¦", {"given", "expect", "like"}, {"size"}),
        ("example e\n  given\n    ¦", {"size", "F"}, {"both", "max"}),
        ("example e\n  hold\n    ¦", {"both"}, {"size"}),
        ("example e\n  given\n    F = ¦", {"Oil"}, {"size"}),
        ("example e\n  expect\n    both = 1 ¦", {"misprinted"}, {"size"}),
        ("example e\n  like ¦", {"first"}, {"size"}),
    ],
)
def test_what_is_offered_in_an_example(plant, line, present, absent):
    labels = set(offered(plant, line, EXAMPLE))
    assert (present - labels, absent & labels) == (set(), set())


@pytest.mark.parametrize("line", ["x = 1 # si¦", 'x "si¦', 'x "si¦ze" = 1', "input si¦"])
def test_nothing_is_offered_in_a_comment_a_text_or_a_new_name(plant, line):
    assert offered(plant, line) == {}


def test_an_offer_has_the_label_and_unit_and_replaces_the_whole_typed_word(plant):
    item = offered(plant, 'x "🏭" = 2 * boiler.ex¦')["boiler.exhaust"]
    assert item.detail == "Exhaust [lb/hr]"
    assert 'x "🏭" = 2 * boiler.exhaust\n' in edited(plant.text(ROOT), [item.text_edit])
