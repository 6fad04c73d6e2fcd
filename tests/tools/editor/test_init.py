import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml


def everything(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def steps(project):
    recipe = yaml.safe_load((project / ".github/workflows/methodic.yml").read_text())
    return [step["run"] for step in recipe["jobs"]["check"]["steps"] if "run" in step]


def shell(script, folder, **variables):
    if not shutil.which("sh"):
        pytest.skip("needs a POSIX shell")
    path = os.pathsep.join([str(folder / "bin"), str(Path(sys.executable).parent), os.defpath])
    environment = os.environ | {"PATH": path} | variables
    return subprocess.run(
        ["sh", "-ec", script], cwd=folder, env=environment, capture_output=True, text=True
    )


def test_a_new_project_passes_its_own_recipe_until_the_spec_changes(methodic, tmp_path):
    assert methodic("init", "my plant").status == 0
    project = tmp_path / "my plant"
    _, *checks = steps(project)
    assert "methodic build --check" in checks
    ran = shell("\n".join(checks), project)
    assert (ran.returncode, "warning[" in ran.stderr) == (0, False), ran.stderr
    assert "Yearly cost" in (project / "site/html/methodologies/fan/index.html").read_text("utf-8")

    spec = project / "specs/fan.method"
    spec.write_text(spec.read_text().replace("Yearly cost", "Annual cost"))
    assert "stale" in methodic("build", project / "specs", "--check", "--out", project).err


def test_the_recipe_installs_only_from_an_address(methodic, tmp_path):
    methodic("init")
    python = tmp_path / "bin/python"
    python.parent.mkdir()
    python.write_text('#!/bin/sh\necho "$@"\n')
    python.chmod(0o755)
    install = steps(tmp_path)[0]
    unset = shell(install, tmp_path, METHODIC_SOURCE="")
    assert (unset.returncode != 0, unset.stdout) == (True, "")
    assert "METHODIC_SOURCE" in unset.stderr
    given = shell(install, tmp_path, METHODIC_SOURCE="file:///copy")
    assert given.stdout == "-m pip install methodic @ file:///copy\n"


def test_the_commands_that_the_readme_shows_work(methodic, tmp_path):
    methodic("init")
    commands = re.findall(r"\| `methodic (?!serve)(.*?)`", (tmp_path / "README.md").read_text())
    assert [methodic(*command.split()).status for command in commands] == [0, 0, 0, 0]


def test_files_that_are_there_already_are_kept(methodic, tmp_path):
    own = [tmp_path / name for name in ("README.md", ".gitignore", "site/mkdocs.yml")]
    (tmp_path / "site").mkdir()
    for path in own:
        path.write_text("mine")
    ran = methodic("init")
    assert (ran.status, [path.read_text() for path in own]) == (0, ["mine"] * 3)
    assert "README.md was there already" in ran.err
    assert (tmp_path / "specs/fan.method").exists()


@pytest.mark.parametrize(
    "name", ["specs/fan.method", "specs/own.method", "site/docs/index.md", "generated", ".github"]
)
def test_nothing_is_written_where_something_is_in_the_way(methodic, tmp_path, name):
    (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / name).write_text("mine")
    assert methodic("init").status == 1
    assert everything(tmp_path) == {tmp_path / name: b"mine"}


def test_a_file_is_no_folder(methodic, tmp_path):
    (tmp_path / "plant").write_text("mine")
    assert "plant is not a folder" in methodic("init", "plant").err
