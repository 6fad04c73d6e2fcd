"""What all the tests share: seeded properties, a private cache, and the command line."""

import compileall
import gc
import os
import re
from typing import NamedTuple

import pytest
from hypothesis import settings

from methodic.commands.main import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")

# The tests of each of these folders share programs that are running, or specs that are compiled.
_KEPT_TOGETHER = re.compile(r"tests/(exports|methodologies|pages|reports)/|[^:]*")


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


def pytest_sessionstart(session):
    """Where Python may write no bytecode, each command that a test starts would compile anew."""
    if not hasattr(session.config, "workerinput"):
        compileall.compile_dir(session.config.rootpath / "compiler/methodic", quiet=2)


def pytest_collection_finish():
    """The collector need not look through thousands of tests again and again."""
    gc.freeze()
    gc.set_threshold(1_000_000, 50, 50)


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_make_scheduler(config, log):
    """Give each file to one worker, so that what its tests share is made once."""
    from xdist.scheduler import LoadScopeScheduling

    class Scheduling(LoadScopeScheduling):
        def _split_scope(self, nodeid):
            return "firefox" if "[firefox" in nodeid else _KEPT_TOGETHER.match(nodeid)[0]

    # In the order of the folders, which ends with short files. Most tests first does not.
    config.option.loadscopereorder = False
    return Scheduling(config, log)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs everything that a test can need, so there a skip is a failure."""
    report = yield
    if report.skipped and os.environ.get("METHODIC_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"skipped: {report.longrepr}"
    return report
