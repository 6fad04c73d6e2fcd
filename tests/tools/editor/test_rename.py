"""Rename, through a real protocol client."""

import re

import pytest
from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException

from tools.editor.plant import CSV, OTHER, PART, PLANT, ROOT, SHARED


def changed_lines(editor, name, place, new):
    """Those of each file, without their margins."""
    return {
        file: [
            after.strip()
            for before, after in zip(editor.text(file).split("\n"), text.split("\n"), strict=True)
            if before != after
        ]
        for file, text in editor.rename(name, place, new).items()
    }


def test_a_name_changes_in_parts_and_examples_but_not_in_texts_or_comments(plant):
    assert changed_lines(plant, ROOT, "$] = si¦ze", "power") == {
        ROOT: [
            'input power (A) "Unit 𝛑 size" [MW] = 300',
            'equipment (BM) "🏭 equipment" [$] = power * 10 [$/kW] # size',
            "power = 200",
        ],
        PART: ['exhaust (D5) "Exhaust" [lb/hr] = power * 2 [lb/kWh]'],
    }


def test_a_designation_changes_in_rules_and_printed_forms_and_the_name_stays(plant):
    assert changed_lines(plant, ROOT, "printed ¦A", "P'") == {
        ROOT: [
            'input size (P\') "Unit 𝛑 size" [MW] = 300',
            "require P' > 0",
            "printed P'*10000",
            "P' = 100",
        ]
    }


@pytest.mark.parametrize(
    ("place", "line"),
    [
        ("(¦D5)", '"Not D5, exhaust, or flow.",boiler.new,"200,000"'),
        ("\n¦flow", ',new(SO2),"20,000"'),
    ],
)
def test_only_the_row_cell_of_a_csv_file_changes(plant, place, line):
    plant.open(PART)
    assert changed_lines(plant, PART, place, "new")[CSV] == [line]


def test_a_row_of_a_shared_block_changes_for_all_its_users(plant):
    assert changed_lines(plant, ROOT, "= ¦TPC", "T")[OTHER] == ["grand [$] = T * 2"]
    assert changed_lines(plant, ROOT, "low.¦total", "sum_up") == {
        SHARED: ['sum_up (TPC) "Total cost" [$] = base + A1'],
        ROOT: ["sum_up (D40)", "both [$] = TPC + low.sum_up + D40", "low_sum_up = 1,050,000"],
    }


@pytest.mark.parametrize(
    ("name", "place", "old"),
    [
        (ROOT, "omit ¦spare_part", "spare_part"),
        (ROOT, "boiler.¦D7", "D7"),
        (ROOT, "(¦D40)", "D40"),
        (ROOT, "use ¦ladder", "ladder"),
        (ROOT, "¦fee = 5%", "fee"),
        (PART, "else ¦exhaust", "exhaust"),
        (PART, "loop.¦count", "count"),
        (PART, "in ¦gases", "gases"),
        (SHARED, "¦twice (W)", "twice"),
    ],
)
def test_every_way_to_write_a_name_is_followed(editor, name, place, old):
    editor.save(PLANT)
    editor.open(name)
    specs = {file: editor.text(file) for file in PLANT if file != CSV}
    wanted = {file: re.sub(rf"\b{old}\b", "new", text) for file, text in specs.items()}
    assert specs | editor.rename(name, place, "new") == wanted


def test_the_input_that_dates_the_dollars_changes_in_units_too(editor):
    text = "methodology a\n  dollars year\ninput year = 2020\nindex [$year/$2009] = 1.2\n"
    editor.open("a.method", text)
    assert editor.rename("a.method", "input ¦year", "y") == {"a.method": text.replace("year", "y")}


@pytest.mark.parametrize(
    ("place", "new", "why"),
    [
        ("input ¦size", "factor", "`factor` is taken"),
        ("(¦A)", "F", "`F` is taken"),
        ("(¦A)", "TPC", "`TPC` is taken"),
        ("¦fee = 5%", "total", "`total` is taken"),
        ("= ¦TPC", "grand", "`grand` is taken"),
        ("input ¦size", "exhaust", "With the name `exhaust`"),
        ("input ¦size", "then", "reserved word"),
        ("input ¦size", "unit size", "only letters, digits"),
        ("input ¦size", "size'", "only letters, digits"),
        ("use ¦boiler", "furnace", "To rename a file"),
        ("# si¦ze", "other", "Put the cursor on"),
    ],
)
def test_a_rename_is_refused_with_its_reason(plant, place, new, why):
    with pytest.raises(JsonRpcException, match=why):
        plant.rename(ROOT, place, new)


@pytest.mark.parametrize("new", ["t", "pi"])
def test_a_rename_that_would_silently_change_a_number_is_refused(editor, new):
    editor.open("a.method", "methodology a\nrate = 2\nx = sum for t from 1 to 3 of rate * t * pi\n")
    with pytest.raises(JsonRpcException, match="would mean something else"):
        editor.rename("a.method", "¦rate", new)


def test_a_rename_waits_until_errors_are_repaired(plant):
    plant.type(ROOT, "both [$] = TPC", "both [$] = (size * TPC")
    with pytest.raises(JsonRpcException, match=r"Repair .*plant.method:24 first"):
        plant.rename(ROOT, "input ¦size", "power")


def test_a_file_that_ships_with_methodic_is_not_edited(editor):
    editor.open("a.method", "methodology a\nuse sncr_2023\nx [MW] = unit_size\n")
    params = lsp.PrepareRenameParams(**editor.at("a.method", "= ¦unit_size"))
    with pytest.raises(JsonRpcException, match="ships with methodic"):
        editor.ask(lsp.TEXT_DOCUMENT_PREPARE_RENAME, params)
