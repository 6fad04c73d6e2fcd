"""A build stops before it loses an edit, and at nothing that git or an older version does."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from methodic.project import checksums, manifest, planning

MODULE = Path("generated/methodic_models/pump.py")
WORKBOOK = Path("site/docs/methodologies/pump/pump.xlsx")
MANIFEST = Path(manifest.PATH)


def built_files(project):
    paths = {Path(path) for path in manifest.last_build(Path()).paths}
    return {path: content for path, content in project.output().items() if path in paths}


def copies(message):
    return Path(re.search(r"need, (.*) has a copy", message)[1])


def append(path):
    path.write_bytes(path.read_bytes() + b"# Mine.\n")


def replace(path):
    path.write_bytes(b"mine")


def save_again(path):
    book = openpyxl.load_workbook(path)
    book.active["D5"] = 7
    book.save(path)


@pytest.mark.parametrize("names", [("fan", "pump"), ("fan",)], ids=["replaced", "removed"])
@pytest.mark.parametrize(
    ("path", "edit"), [(MODULE, append), (MODULE, replace), (WORKBOOK, save_again)]
)
def test_an_edit_stops_the_build_and_the_repair_keeps_it(project, methodic, names, path, edit):
    edit(path)
    mine, before = path.read_bytes(), project.output()
    project.holds(41, *names)
    assert f"Edited after the last build: {path}." in methodic("build", "--check").err
    ran = methodic("build")
    assert (ran.status, project.output()) == (1, before)
    assert f"{path} was edited" in ran.err and "--force" in ran.err
    assert (copies(project.build("--force")) / path).read_bytes() == mine
    assert project.output() == project.fresh()


def test_every_kind_of_file_shows_an_edit(project):
    files = {path: content for path, content in built_files(project).items() if content}
    assert {".py", ".mjs", ".mts", ".js", ".css", ".md", ".html"} < {path.suffix for path in files}
    assert all(checksums.is_intact(path.as_posix(), content) for path, content in files.items())
    texts = sorted(path for path in files if path.suffix != ".xlsx")

    @settings(max_examples=300, suppress_health_check=list(HealthCheck))
    @given(st.sampled_from(texts), st.floats(0, 1), st.sampled_from([b"1", b"-", b"x = 1\n"]))
    def check(path, share, typed):
        content = files[path]
        at = int(share * (len(content) - 50))
        assert not checksums.is_intact(path.as_posix(), content[:at] + typed + content[at:])

    check()


def test_a_generated_file_that_was_deleted_comes_back(project):
    before = project.output()
    MODULE.unlink()
    assert (project.build(), project.output()) == ("1 file changed.\n", before)


def test_a_copy_under_another_name_is_the_users_own(project):
    shutil.copy(MODULE, MODULE.with_name("my_pump.py"))
    project.holds(41, "fan")
    project.build()
    assert MODULE.with_name("my_pump.py").exists()


def test_force_keeps_a_copy_of_a_file_that_is_in_the_way(project, methodic):
    mine = MODULE.with_name("tank.py")
    replace(mine)
    project.holds(37, "tank")
    assert f"{mine} is in the way" in methodic("build").err
    assert (copies(project.build("--force")) / mine).read_bytes() == b"mine"


def test_windows_line_ends_are_no_edit(project):
    for path, content in {**built_files(project), MANIFEST: MANIFEST.read_bytes()}.items():
        path.write_bytes(content if path.suffix == ".xlsx" else content.replace(b"\n", b"\r\n"))
    project.build("--check")
    project.holds(41, "fan")
    assert "copy" not in project.build()
    assert project.output() == project.fresh()


@pytest.mark.parametrize("fate", ["stale", "lost", "cut", "emptied", "wrong"])
def test_a_whole_build_needs_no_sound_manifest(project, fate):
    first = MANIFEST.read_bytes()
    project.holds(41, "fan", "tank")
    project.build()
    wrong = (
        b'{"shared": ["specs/0.method", "site/../specs/0.method"], "files": {}, "summaries": {}}'
    )
    MANIFEST.write_bytes({"stale": first, "cut": first[:200], "wrong": wrong}.get(fate, b""))
    if fate == "lost":
        MANIFEST.unlink()
    project.holds(43, "fan")
    assert "copy" not in project.build()
    assert project.output() == project.fresh()


@pytest.mark.parametrize("damage", [("{", "<<<<<<< HEAD\n{"), ('"agreement"', '"argument"')])
def test_a_build_of_one_spec_says_how_to_mend_the_manifest(project, methodic, damage):
    MANIFEST.write_text(MANIFEST.read_text().replace(*damage))
    assert "Build the whole folder" in methodic("build", "specs/0.method").err
    project.build()
    project.build("specs/0.method", "--check")


def test_a_build_settles_the_conflicts_of_a_merge(project):
    if not shutil.which("git"):
        pytest.skip("needs git")

    def git(*words):
        user = ["-c", "user.name=a", "-c", "user.email=a@example.org"]
        return subprocess.run(["git", *user, *words], capture_output=True).returncode

    def commit(*change):
        spec = Path("specs/1.method")
        spec.write_text(spec.read_text().replace(*change))
        project.build()
        assert git("add", ".") == git("commit", "-m", "Change") == 0

    git("init", "-b", "ours")
    commit("", "")
    git("branch", "theirs")
    commit("A title", "Our title")
    git("switch", "theirs")
    commit("37", "41")
    assert git("merge", "ours") == 1
    assert b"<<<<<<<" in MODULE.read_bytes()
    project.build()
    assert project.output() == project.fresh()


def as_first_version(project, monkeypatch):
    """Version 0.1.0 wrote the same manifest without `sealed`, and no checksums."""
    for top in ("generated", "site"):
        shutil.rmtree(top)
    with monkeypatch.context() as patch:
        patch.setattr(checksums, "with_checksum", lambda path, content: content)
        patch.setattr(manifest, "with_checksum_flag", dict)
        project.build()
    assert checksums.stored_checksum(MODULE.read_bytes()) is None


def test_a_project_of_the_first_version_builds_and_keeps_copies(project, monkeypatch):
    as_first_version(project, monkeypatch)
    append(MODULE)
    mine = MODULE.read_bytes()
    project.holds(41, "fan", "pump")
    project.build("specs/0.method")
    assert (copies(project.build()) / MODULE).read_bytes() == mine
    assert project.output() == project.fresh()


def test_the_first_version_can_read_the_manifest(project):
    assert set(json.loads(MANIFEST.read_bytes())) == {"shared", "files", "summaries"}


def test_a_methodology_can_change_its_letter_case(project):
    project.holds(37, "fan", "Pump")
    project.build()
    assert project.output() == project.fresh()


def test_names_that_differ_by_case_are_refused_where_they_are_one(project, methodic, monkeypatch):
    project.holds(37, "Pump")
    monkeypatch.setattr(planning, "_ignores_case", lambda folder: True)
    assert "are one file on this disk" in methodic("build", "specs/0.method").err
    project.build()
