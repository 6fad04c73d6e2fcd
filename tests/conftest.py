"""What all the tests share: seeded properties, a private cache, and the command line."""

import os
from typing import NamedTuple

import pytest
from hypothesis import settings

from methodic.commands.main import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(autouse=True, scope="session")
def private_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("METHODIC_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("METHODIC_DEBUG", "1")
        yield


@pytest.fixture
def methodic(capsys, monkeypatch, tmp_path):
    """Runs the command line in an empty folder, which is `tmp_path`."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return Ran(status, *capsys.readouterr())

    return run


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs everything that a test can need, so there a skip is a failure."""
    report = yield
    if report.skipped and os.environ.get("METHODIC_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"skipped: {report.longrepr}"
    return report
