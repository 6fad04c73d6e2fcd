import json
import os
import subprocess
import sys

import pytest

SPEC = """methodology {name} "A title"
input size (A) [MW] = 2
power [kW] = A
example one
  given
    A = 0.3 [GW]
  expect
    power = 300,000 misprinted 800,000 "A scanning error."
"""


@pytest.fixture
def project(tmp_path):
    (tmp_path / "specs").mkdir()
    for name in ("first", "second"):
        (tmp_path / f"specs/{name}.method").write_text(SPEC.format(name=name))
    return tmp_path


def built(folder):
    paths = (path for top in ("generated", "site") for path in (folder / top).rglob("*"))
    return {path.relative_to(folder): path.read_bytes() for path in paths if path.is_file()}


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def test_check_reports_json_with_places(methodic, project):
    edit(project / "specs/first.method", "= A", "= A * 1000")
    ran = methodic("check", "--format", "json")
    (slip,) = json.loads(ran.out)["diagnostics"]
    facts = [slip[key] for key in ("severity", "code", "file", "line", "column")]
    assert (ran.status, facts) == (1, ["error", "converted-twice", "specs/first.method", 3, 18])


def test_a_part_is_checked_through_its_methodology(methodic, project):
    edit(project / "specs/first.method", "input size", "use piece\ninput size")
    (project / "specs/piece.method").write_text('part piece "P"\nmore [MW] = size')
    assert methodic("check", "specs/piece.method").status == methodic("check").status == 0


def test_the_build_is_the_same_byte_for_byte(methodic, project):
    for out, seed in (("one", "1"), ("two", "2")):
        command = [sys.executable, "-m", "methodic", "build", "--out", out]
        subprocess.run(command, check=True, env=os.environ | {"PYTHONHASHSEED": seed})
    assert built(project / "one") == built(project / "two") != {}


def test_check_mode_fails_on_stale_output_and_writes_nothing(methodic, project):
    assert methodic("build", "--check").status == 1
    assert built(project) == {}
    assert methodic("build").status == methodic("build", "--check").status == 0
    edit(project / "generated/methodic_models/first.py", "1000", "100")
    assert "first.py" in methodic("build", "--check").err


def test_a_build_with_errors_leaves_the_last_output(methodic, project):
    methodic("build")
    before = built(project)
    edit(project / "specs/first.method", "A title", "Another title")
    edit(project / "specs/second.method", "300,000", "1")
    assert (methodic("build").status, built(project)) == (1, before)


def test_a_build_that_fails_while_writing_leaves_the_last_output(methodic, project):
    resource = pytest.importorskip("resource")
    methodic("build")
    before = built(project)
    edit(project / "specs/first.method", "methodology first", "methodology third")
    ran = subprocess.run(
        [sys.executable, "-B", "-m", "methodic", "build"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000)),
        capture_output=True,
        text=True,
    )
    assert (ran.returncode, built(project)) == (1, before)
    assert " cannot be written, as the system refused (File too large)" in ran.stderr


def test_a_build_removes_only_what_it_wrote(methodic, project):
    methodic("build")
    models = project / "generated/methodic_models"
    (models / "mine.py").write_text("")
    methodic("build", "specs/first.method")
    assert (models / "second.py").exists()
    (project / "specs/second.method").unlink()
    methodic("build")
    assert [(models / f"{n}.py").exists() for n in ("first", "second", "mine")] == [
        True,
        False,
        True,
    ]


def test_a_build_overwrites_no_file_of_the_users(methodic, project):
    mine = project / "generated/methodic_models/first.py"
    mine.parent.mkdir(parents=True)
    mine.write_text("mine")
    assert (methodic("build").status, built(project)) == (1, {mine.relative_to(project): b"mine"})


def test_fixtures_pass_without_the_compiler_and_fail_on_a_wrong_module(methodic, project):
    methodic("build")
    script = (
        "import sys, pytest; sys.modules['methodic'] = None; sys.exit(pytest.main(['generated']))"
    )
    environment = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    command = [sys.executable, "-B", "-c", script]
    assert subprocess.run(command, env=environment).returncode == 0
    edit(project / "generated/methodic_models/first.py", "1000", "100")
    assert subprocess.run(command, env=environment).returncode == 1


def test_an_assumed_example_is_tested_but_not_counted_as_printed(methodic, project):
    own = 'example own\n  assumed "Worked by formula."\n  expect\n    power = 2000\n'
    (project / "specs/first.method").write_text(SPEC.format(name="first").split("example")[0] + own)
    assert methodic("build").status == 0
    front = (project / "site/docs/index.md").read_text(encoding="utf-8")
    assert 'href="methodologies/first/index.html"' in front
    assert "first/index.html#checks" not in front
    assert "second/index.html#checks" in front
    edit(project / "specs/first.method", "2000", "2001")
    assert methodic("check").status == 1
