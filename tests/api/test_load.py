"""Loading, checking and building specs."""

import pickle
import subprocess
import sys
from pathlib import Path
from unittest.mock import Mock

import pytest

import methodic
from methodic import driver
from methodic.targets.python import render as python

pytestmark = pytest.mark.filterwarnings("error")
WRONG = 'methodology a "A"\ninput x [m] = 1\ny [kg] = x\nz = w\n'


@pytest.fixture
def spec():
    Path("specs").mkdir()
    Path("specs/a.method").write_text('methodology a "A"\nuse b\nx = 2 * y')
    Path("specs/b.method").write_text('part b "B"\ny = 11')
    return Path("specs/a.method")


def test_a_spec_is_found_by_its_path_or_its_name(spec, monkeypatch):
    monkeypatch.setenv("HOME", str(Path.cwd()))
    for name in (spec, str(spec), spec.resolve(), "a", "~/specs/a.method"):
        assert methodic.load(name).run()["x"] == 22
    assert methodic.load("sncr_2023").run(example="table_1")["TPC"] == 11_152_000


def test_a_misspelt_path_is_compared_with_the_specs_beside_it(spec):
    spec.with_name("turbine.method").write_text('methodology t "T"\nx = 1')
    spec.parent.rename("mine")
    with pytest.raises(methodic.SpecError, match=r"Did you mean `mine/turbine\.method`"):
        methodic.load("mine/turbin.method")


def test_loading_again_sees_an_edit_and_the_old_model_stays(spec):
    old = methodic.load(spec)
    Path("specs/b.method").write_text('part b "B"\ny = 12')
    assert (methodic.load(spec).run()["x"], old.run()["x"]) == (24, 22)


def test_a_text_finds_its_files_in_a_folder(spec):
    assert methodic.loads(spec.read_text(), "specs").run()["x"] == 22
    assert methodic.loads("\ufeff" + spec.read_text().replace("\n", "\r\n"), "specs").name == "a"


def test_errors_are_data_and_read_as_the_command_prints_them():
    Path("a.method").write_text(WRONG)
    with pytest.raises(methodic.SpecError) as caught:
        methodic.load("a.method")
    error = pickle.loads(pickle.dumps(caught.value))
    assert [(d.severity, d.file, d.line) for d in error.diagnostics] == [
        ("error", "a.method", 3),
        ("error", "a.method", 4),
    ]
    assert "3 | y [kg] = x" in str(error)
    assert error.diagnostics == list(methodic.check("a.method"))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: methodic.load("sncr_2032"), "Did you mean `sncr_2023`"),
        (lambda: methodic.load("ladders"), "is a library"),
        (lambda: methodic.load(WRONG), "use `loads`"),
        (lambda: methodic.load("a\0b"), "no spec"),
        (lambda: methodic.loads(""), "has errors"),
        (lambda: methodic.loads("specs/a.method"), "use `load`"),
        (lambda: methodic.loads(Path("a")), "use `load`"),
        (lambda: methodic.load("elsewhere/sncr_2023.method"), "The current folder is /"),
        (lambda: methodic.check("nowhere"), "no spec"),
        (lambda: methodic.build("nowhere"), "no spec"),
    ],
)
def test_what_is_no_spec_is_a_spec_error(call, words):
    with pytest.raises(methodic.SpecError, match=words):
        call()


def test_doubts_about_a_spec_are_warnings_each_time_that_it_is_loaded():
    Path("a.method").write_text('methodology a "A"\nx = 3-1/2\nexample e\n  expect\n    x = 12')
    for _ in range(2):
        with pytest.warns(methodic.SpecWarning) as caught:
            model = methodic.load("a")
        doubt, failing = (each.message for each in caught)
        assert [doubt.diagnostic] == model.warnings
        assert "fails 1 example" in str(failing)


def test_a_check_gives_its_findings_and_a_summary_of_what_can_be_run(spec):
    assert (methodic.check(), repr(methodic.check("ladders"))) == ([], "Nothing is wrong.")
    Path("specs/c.method").write_text(WRONG.replace("methodology a", "methodology c"))
    result = pickle.loads(pickle.dumps(methodic.check()))
    assert [each.line for each in result.errors] == [3, 4]
    assert result.summary().startswith("a: 2 rows")
    assert repr(result).startswith("error[") and repr(result).endswith(result.summary())
    data = result.to_dict()
    assert [each["line"] for each in data["diagnostics"]] == [3, 4]
    assert [each["name"] for each in data["methodologies"]] == ["a"]


def test_a_build_gives_what_changed_and_refuses_to_lose_an_edit(spec):
    stale = methodic.build(check=True).changed
    assert not Path("generated").exists()
    built = methodic.build()
    assert built.changed == stale
    assert repr(built) == f"<Build: {len(stale)} files changed, 0 edited, 0 warnings>"
    page = Path("site/docs/methodologies/a/index.md")
    page.write_text("Mine." + page.read_text())
    assert methodic.build(check=True).edited == [page]
    with pytest.raises(methodic.Refusal, match="was edited"):
        methodic.build()
    assert (methodic.build(force=True).copies / page).read_text().startswith("Mine.")
    spec.write_text(WRONG)
    with pytest.raises(methodic.SpecError) as caught:
        methodic.build()
    assert len(caught.value.diagnostics) == 2


def test_a_file_that_cannot_be_written_is_a_refusal(pump, spec):
    for call in (
        lambda: methodic.init("."),
        lambda: methodic.init(spec),
        lambda: pump.export("a.csv", {"Q": 1}),
        lambda: pump.export(spec / "a.xlsx", {"Q": 1}),
        lambda: pump.export("a.xlsx", {"Q": -1}),
    ):
        with pytest.raises(methodic.Refusal):
            call()
    assert list(Path().iterdir()) == [Path("specs")]


def test_a_workbook_that_lacks_an_input_is_warned_of(pump):
    with pytest.warns(methodic.InputWarning, match="until it has flow"):
        assert pump.export(Path("blank.xlsx")) is None
    assert Path("blank.xlsx").read_bytes().startswith(b"PK")


def test_importing_methodic_loads_none_of_the_compiler():
    script = "import methodic, sys; print([name for name in sys.modules if 'methodic.' in name])"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"
    assert set(dir(methodic)) == {*methodic.__all__, "__version__"}


@pytest.mark.parametrize("paths", [["specs"], ["specs/c.method"]])
def test_a_build_analyses_and_prints_each_edition_once(spec, monkeypatch, paths):
    Path("specs/c.method").write_text('methodology c "C"\n  revises a\nx = 23')
    lower, render = Mock(wraps=driver.lower), Mock(wraps=python.render)
    monkeypatch.setattr(driver, "lower", lower)
    monkeypatch.setattr(python, "render", render)
    methodic.build(*paths, check=True)
    assert (lower.call_count, render.call_count) == (2, 2)
