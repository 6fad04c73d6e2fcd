"""Node and LibreOffice, where they are installed."""

import shutil

import pytest

pytest.register_assert_rewrite("exports.agreement")

from exports.node import Node  # noqa: E402
from exports.office import install_typist, recalculated  # noqa: E402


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
