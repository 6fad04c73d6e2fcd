"""Diagnostics and their repairs, through a real protocol client."""

import pytest
from lsprotocol import types as lsp

from tools.editor.editor import edited
from tools.editor.plant import CSV, PART, PLANT, ROOT, SHARED

HEADER = 'methodology a "A"\n'


def codes(found):
    return [each.code for each in found]


def test_a_slip_is_shown_as_it_is_typed_and_cleared_once_repaired(plant):
    assert plant.diagnostics(ROOT) == []
    plant.type(ROOT, "= size * 10", "= sise * 10")
    [slip] = plant.diagnostics(ROOT)
    assert slip.message == "no row is called `sise`\nDid you mean `size`?"
    assert (slip.code, slip.severity) == ("unknown-name", lsp.DiagnosticSeverity.Error)
    plant.type(ROOT, "sise", "size")
    assert plant.diagnostics(ROOT) == []


@pytest.mark.parametrize("start", ["", "\ufeff"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_columns_are_utf_16_units_and_lines_are_the_editors(editor, start, line_end):
    editor.open("a.method", f'{start}{HEADER}# 🏭\f\nx "🏭𝛑" = 1\n'.replace("\n", line_end))
    editor.type("a.method", "= 1", "= missing")
    [slip] = editor.diagnostics("a.method")
    assert slip.range == lsp.Range(lsp.Position(2, 11), lsp.Position(2, 18))


def test_an_open_part_is_checked_through_its_root(editor):
    editor.save(PLANT)
    editor.open(PART)
    assert editor.diagnostics(PART) == []
    editor.type(PART, "N2 (D7)", "N2 (D8)")
    [slip] = editor.diagnostics(ROOT, until=bool)
    assert editor.covered(ROOT, slip.range) == "boiler.D7"
    editor.close(PART)
    assert editor.diagnostics(ROOT, until=lambda found: not found) == []


def test_a_part_keeps_its_root_while_its_first_line_is_half_typed(editor):
    editor.save(PLANT)
    editor.open(PART)
    editor.type(PART, 'boiler "Boiler"', 'boiler "Boil')
    assert codes(editor.diagnostics(PART)) == ["syntax"]


def test_a_library_is_checked_through_the_specs_that_use_it(editor):
    editor.save(PLANT)
    editor.open(SHARED)
    editor.type(SHARED, "base + A1", "base + A2")
    assert codes(editor.diagnostics(SHARED)) == ["unknown-name"]


def test_a_slip_in_a_closed_library_is_shown_at_the_use(plant):
    plant.type(ROOT, "omit spare_part", "omit engineering")
    [slip] = plant.diagnostics(ROOT)
    assert plant.covered(ROOT, slip.range) == "use ladder(base = BM)"
    assert plant.name(slip.related_information[0].location.uri) == SHARED


def test_a_file_that_changes_on_disk_is_read_again(plant):
    assert plant.diagnostics(ROOT) == []
    plant.save({PART: PLANT[PART].replace("D7", "D8")})
    change = lsp.FileEvent(plant.uri(PART), lsp.FileChangeType.Changed)
    plant.notify(lsp.WORKSPACE_DID_CHANGE_WATCHED_FILES, lsp.DidChangeWatchedFilesParams([change]))
    assert codes(plant.diagnostics(ROOT, until=bool)) == ["unknown-name"]


def test_proofs_and_examples_follow_names_and_units(plant):
    plant.type(ROOT, "A*10000", "A*1000")
    assert codes(plant.diagnostics(ROOT, until=bool)) == ["printed-differs"]
    plant.type(ROOT, "A*1000", "A*10000")
    plant.open(CSV)
    plant.type(CSV, "20,000", "21,000")
    [slip] = plant.diagnostics(CSV, until=bool)
    assert (slip.code, slip.range.start.line) == ("example-differs", 2)


def test_ranges_are_proved_last(editor):
    editor.open("a.method", f"{HEADER}input a = 1\nb = 1 / a\n")
    [slip] = editor.diagnostics("a.method", until=bool)
    assert (slip.code, slip.severity) == ("can-fail", lsp.DiagnosticSeverity.Warning)


def test_fast_typing_ends_with_the_last_versions_diagnostics(editor):
    editor.open("untitled:new", f"{HEADER}x = @\n")
    for key in "max(1, 2) * y":
        editor.type("untitled:new", "@", f"{key}@")
    editor.type("untitled:new", "@", "")
    [slip] = editor.diagnostics("untitled:new")
    assert editor.covered("untitled:new", slip.range) == "y"


@pytest.mark.parametrize(
    ("line", "repairs"),
    [
        ('x "🏭" = 253,000', ['x "🏭" = 253_000', 'x "🏭" = 253.000']),
        ("x = -2^2", ["x = -(2^2)", "x = (-2)^2"]),
        ("x [lb/Hr] = 1", ["x [lb/hr] = 1"]),
        ("x [kW] = 2 [MW] * 1000", ["x [kW] = 2 [MW]", "x [kW] = 2 [MW] * 1000 [1]"]),
    ],
)
def test_each_repair_is_a_quick_fix(editor, line, repairs):
    editor.open("a.method", f"{HEADER}{line}\n")
    [slip] = editor.diagnostics("a.method")

    def actions(span):
        params = lsp.CodeActionParams(editor.document("a.method"), span, lsp.CodeActionContext([]))
        return editor.ask(lsp.TEXT_DOCUMENT_CODE_ACTION, params)

    texts = [editor.applied(action.edit)["a.method"] for action in actions(slip.range)]
    assert texts[: len(repairs)] == [f"{HEADER}{repair}\n" for repair in repairs]
    assert not actions(lsp.Range(lsp.Position(0, 0), lsp.Position(0, 3)))


@pytest.mark.parametrize(("typed", "wanted"), [('x"🏭"=1', '\nx "🏭" = 1\n'), ("x=(", "x=(")])
def test_formatting_is_that_of_fmt(editor, typed, wanted):
    editor.open("a.method", HEADER + typed)
    params = lsp.DocumentFormattingParams(
        editor.document("a.method"), lsp.FormattingOptions(4, True)
    )
    edits = editor.ask(lsp.TEXT_DOCUMENT_FORMATTING, params)
    assert edited(HEADER + typed, edits) == HEADER + wanted
