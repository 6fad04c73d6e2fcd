"""Hover, definition, references and symbols, through a real protocol client."""

import pytest
from lsprotocol import types as lsp

from tools.editor.plant import CSV, OTHER, PART, PLANT, ROOT, SHARED


def line_at(editor, location):
    name = editor.name(location.uri)
    return name, editor.text(name).split("\n")[location.range.start.line].strip()


def test_hover_gives_the_label_the_unit_and_each_examples_value(plant):
    plant.open(PART)
    text = plant.hover(PART, "then D¦5")
    assert text.startswith("**Exhaust**\n\n`boiler.exhaust (D5)`: computed, in `lb/hr`")
    assert "- `first`: 200,000 lb/hr\n- `second`: 400,000 lb/hr" in text


def test_hover_on_a_row_of_a_block_lists_each_use(plant):
    plant.open(SHARED)
    text = plant.hover(SHARED, "tot¦al (TPC)")
    assert "`total in first`: $1,100,000\n- `low_total in first`: $1,050,000" in text


def test_there_is_no_hover_in_a_comment_or_a_unit(plant):
    plant.type(ROOT, "both [$] =", "both [A] = (")
    assert plant.hover(ROOT, "# si¦ze") is None
    assert plant.hover(ROOT, "[¦A]") is None


def test_a_label_stays_text_in_a_hover(editor):
    editor.open("a.method", 'methodology a\nx "![a](b) <i>" = 1\n')
    assert editor.hover("a.method", "\n¦x").startswith(r"**!\[a\](b) \<i\>**")


def test_a_half_typed_spec_keeps_its_hovers_and_says_that_the_values_are_old(plant):
    assert "Before" not in plant.hover(ROOT, "¦both")
    plant.type(ROOT, "vented [", "half [$] = (BM * \nvented [")
    for place in ("(B¦M * \n", "base = ¦BM)"):
        text = plant.hover(ROOT, place)
        assert "🏭 equipment" in text
        assert "`second`: $2,000,000\n\n*Before the latest edits.*" in text


def test_a_spec_that_is_opened_half_typed_shows_what_its_examples_state(editor):
    editor.open("a.method", "methodology a\ninput x [ft]\ny = x *\nexample e\n given\n  x = 3\n")
    assert "`e`: 3 ft\n\n*As the example states it.*" in editor.hover("a.method", "y = ¦x")


@pytest.mark.parametrize(
    ("name", "place", "home", "word", "start"),
    [
        (ROOT, "$] = ¦size", ROOT, "size", "input size"),
        (ROOT, "printed ¦A", ROOT, "A", "input size"),
        (ROOT, "boiler.D¦7", PART, "D7", "N2"),
        (ROOT, "boiler.fl¦ow", PART, "flow", "flow"),
        (ROOT, "low.¦total", SHARED, "total", "total"),
        (ROOT, "+ ¦D40", ROOT, "D40", "total (D40)"),
        (ROOT, "use ¦boiler", PART, "boiler", "part"),
        (ROOT, "use ¦ladder", SHARED, "ladder", "block"),
        (ROOT, "¦fee = 5%", SHARED, "fee", "block"),
        (ROOT, "like ¦first", ROOT, "first", "example"),
        (PART, "= ¦size", ROOT, "size", "input size"),
        (PART, "in ¦gases", SHARED, "gases", "set"),
        (PART, "¦gas.share", SHARED, "gas", "table"),
        (PART, "previous ¦count", PART, "count", "count"),
        (SHARED, "+ ¦W", SHARED, "W", "twice"),
    ],
)
def test_definition(editor, name, place, home, word, start):
    editor.save(PLANT)
    editor.open(name)
    found = editor.ask(lsp.TEXT_DOCUMENT_DEFINITION, lsp.DefinitionParams(**editor.at(name, place)))
    file, line = line_at(editor, found)
    assert (file, editor.covered(file, found.range), line[: len(start)]) == (home, word, start)


def references(editor, name, place, with_declaration):
    context = lsp.ReferenceContext(with_declaration)
    params = lsp.ReferenceParams(context, **editor.at(name, place))
    found = editor.ask(lsp.TEXT_DOCUMENT_REFERENCES, params)
    return [(editor.name(at.uri), editor.covered(editor.name(at.uri), at.range)) for at in found]


def test_references_by_name_and_by_designation_are_one_list(plant):
    plant.open(PART)
    uses = [(PART, "D5"), (PART, "exhaust"), (CSV, "D5")]
    assert references(plant, PART, "¦exhaust (D5)", False) == uses
    assert references(plant, PART, "then ¦D5", True) == [(PART, "exhaust"), (PART, "D5"), *uses]


def test_references_reach_the_other_users_of_a_library(plant):
    assert (OTHER, "TPC") in references(plant, ROOT, "= ¦TPC", False)


def test_symbols_follow_the_sections(plant):
    params = lsp.DocumentSymbolParams(plant.document(ROOT))
    symbols = plant.ask(lsp.TEXT_DOCUMENT_DOCUMENT_SYMBOL, params)
    assert [s.name for s in symbols] == ["shared", "boiler", "Inputs", "Costs", "first", "second"]
    size, fuel = symbols[2].children
    assert (size.name, size.detail, fuel.name) == ("size (A)", "Unit 𝛑 size", "fuel (F)")
    assert plant.covered(ROOT, size.range).endswith("require A > 0")
    assert symbols[2].range.end == fuel.range.end
