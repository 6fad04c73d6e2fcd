"""Node and LibreOffice, where they are installed."""

import json
import shutil
import subprocess

import pytest

pytest.register_assert_rewrite("exports.agreement")

from constructs.corpus import program_of  # noqa: E402
from exports.node import Node  # noqa: E402
from exports.office import install_typist, recalculated  # noqa: E402
from methodic.targets.javascript import render  # noqa: E402
from methodic.targets.pages.assets import model_script  # noqa: E402


@pytest.fixture(scope="session")
def node(tmp_path_factory):
    if not shutil.which("node"):
        pytest.skip("Node is not installed")
    running = Node(tmp_path_factory.mktemp("node"))
    yield running
    running.close()


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    install_typist(profile := tmp_path_factory.mktemp("profile"))
    return lambda jobs: recalculated(jobs, tmp_path_factory.mktemp("office"), profile)


@pytest.fixture
def run(node, tmp_path):
    """Runs a program beside a spec's module and its classic script, and gives what it prints."""

    def run(text, code):
        program = program_of(text)
        for name, content in render.render(program).items():
            (tmp_path / name).write_text(content, "utf-8")
        module = (tmp_path / f"{program.name}.mjs").read_text("utf-8")
        (tmp_path / "a.js").write_text(model_script(program.name, module), "utf-8")
        (tmp_path / "main.mjs").write_text(code, "utf-8")
        return json.loads(subprocess.check_output(["node", "main.mjs"], cwd=tmp_path))

    return run
