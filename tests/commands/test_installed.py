"""The package as a user gets it: from a wheel of the committed files, away from the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from specimen import ROOT

OWN_SPEC = """methodology tank "A tank"
use ladders
input volume (V) [gal] = 100
cost [$] = V * 3 [$/ft^3]
example one
  expect
    cost = 40.10
"""


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """Runs a module with the wheel's files ahead of the checkout's."""
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "packages")
    environment = os.environ | {"PYTHONPATH": str(folder / "packages")}

    def run(cwd, *words):
        command = [sys.executable, *words]
        ran = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
        assert ran.returncode == 0, ran.stdout + ran.stderr
        return ran.stdout

    assert str(folder) in run(folder, "-c", "import methodic; print(methodic.__file__)")
    yield run
    shutil.rmtree(folder)


def test_a_shipped_spec_and_its_module_work_in_an_empty_folder(installed, tmp_path):
    table = installed(tmp_path, "-m", "methodic", "run", "sncr_2023", "--example", "table_1")
    script = (
        "from methodic_models import sncr_2023 as m;"
        "print(m.calculate(unit_size=300, nox_rate=0.22).total_project_cost)"
    )
    assert "$11,152,000" in table
    assert float(installed(tmp_path, "-c", script)) == 11_152_000


def test_a_users_spec_gives_fixtures_that_pass_and_a_site_that_builds(installed, tmp_path):
    (tmp_path / "tank.method").write_text(OWN_SPEC)
    installed(tmp_path, "-m", "methodic", "build", "tank.method")
    assert "1 passed" in installed(tmp_path, "-m", "pytest", "-q", "generated")
    installed(tmp_path, "-m", "mkdocs", "build", "--strict", "-f", "site/mkdocs.yml")
    assert "A tank" in (tmp_path / "site/html/index.html").read_text(encoding="utf-8")
