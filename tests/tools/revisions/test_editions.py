"""`revises` and `formerly`."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from specimen import check, error

OLD = 'methodology pump_2020 "Pump, 2020"\ninput size [kW] = 5\nprice [$] = 900 [$/kW] * size\n'
NEW = """methodology pump_2025 "Pump, 2025"
  revises pump_2020
input power [kW] = 5
  formerly size
cost [$] = 990 [$/kW] * power
  formerly price
"""
WITH_PART = NEW + "use motor\n"
PART = 'part motor "Motor"\ninput poles = 2\n  formerly pairs\nspeed = 6 / poles\n  formerly pace\n'


@pytest.fixture
def project(methodic):
    Path("specs").mkdir()
    for name, text in (("pump_2020", OLD), ("pump_2025", WITH_PART), ("motor", PART)):
        Path(f"specs/{name}.method").write_text(text)
    return methodic


@pytest.mark.parametrize("name", ["pump_2020.method", "earlier.method", "pump_2020/main.method"])
def test_the_older_edition_is_found_by_its_name(name):
    assert check(NEW, {name: OLD}).older_path == name


def test_an_unknown_edition_is_an_error_at_its_name():
    found = error(NEW.replace("revises pump_2020", "revises pump_2021"), {"old.method": OLD})
    assert (found.code, found.span.text) == ("unknown-edition", "pump_2021")
    assert "Did you mean `pump_2020`?" in found.hint


def test_editions_cannot_revise_each_other():
    looped = OLD.replace("\n", "\n  revises pump_2025\n", 1)
    assert error(NEW, {"pump_2020.method": looped}).code == "edition-loop"


def test_building_the_newer_edition_gives_both_modules_and_the_page(project):
    assert project("build", "specs/pump_2025.method").status == 0
    script = (
        "from methodic_models import pump_2020, pump_2025\n"
        "one = pump_2025.calculate(size=2, pairs=3)\n"
        "many = pump_2025.calculate_many(size=[2], pairs=3, only=['price', 'motor.pace'])\n"
        "print(pump_2020.calculate(size=2).price, one.price, one.size, one.motor.pace)\n"
        "print(many.price[0], many.motor.pace[0])"
    )
    ran = subprocess.run(
        [sys.executable, "-c", script], cwd="generated", capture_output=True, text=True
    )
    assert ran.stdout.split() == ["1800.0", "1980.0", "2.0", "2.0", "1980.0", "2.0"], ran.stderr
    pages = [page.read_text("utf-8") for page in Path("site/docs").rglob("*.md")]
    (page,) = (text for text in pages if "# What changed in Pump, 2025" in text)
    assert "`900 [$/kW]` → `990 [$/kW]`" in page
    assert "| 4,500 | 4,950 | +10.0% | +450 |" in page
    assert "specs" not in page


def test_a_former_name_works_on_the_command_line(project):
    rows = json.loads(project("run", "pump_2025", "size=2", "pairs=3", "--format", "json").out)[
        "rows"
    ]
    assert [row["value"] for row in rows] == [2, 1980, 3, 2]
    assert project("explain", "pump_2025", "price", "size=2").out.startswith("cost = 1980 [$]")
    assert project("explain", "pump_2025", "motor.pace").out.startswith("motor.speed = 3")
    Path("t.csv").write_text("size\n2\n")
    assert "2,1980" in project("batch", "pump_2025", "t.csv", "--only", "price").out
    assert "+10.0%" in project("diff", "pump_2020", "pump_2025", "--result", "price").out
    assert "given twice" in project("run", "pump_2025", "size=2", "power=3").err


@pytest.mark.parametrize(
    ("text", "word", "key"),
    [
        ("set s = X, Y\ninput flow for each m in s = 1\n  formerly rate", "rate_Y", "flow_Y"),
        (
            "block b(x)\n  total = x\n    formerly whole\nuse b(x = 1) as p\nuse b(x = 2) as q",
            "q_whole",
            "q_total",
        ),
        ("repeat 2 times as p\n  x = 1\n    formerly y", "p_2_y", "p_2_x"),
    ],
)
def test_a_former_name_is_expanded_as_the_name_is(text, word, key):
    compilation = check(text)
    assert not compilation.has_errors, compilation.diagnostics[0].message
    assert [row.key for row in compilation.program.rows_called(word)] == [key]
