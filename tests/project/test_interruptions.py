"""A build that is killed, or that races another, leaves the old output or the new."""

import os
import random
import signal
import subprocess
import sys
import time

import pytest

from methodic.diagnostics.failure import Failure
from methodic.project import locking, updating

pytestmark = pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")

BUILD = [sys.executable, "-m", "methodic", "build"]

# A build whose writer sends a signal just before its nth draft or rename.
STRUCK = """
import sys
from methodic.commands.main import main
from methodic.project import updating

updating._START = '''
import os, sys, time
command, events = os.getppid(), []
def strike(event, arguments):
    if event == {event!r} and ".methodic-" in str(arguments[0]):
        events.append(event)
        if len(events) == {nth}:
            if {command}: os.killpg(command, {signal})
            if {writer}: os.kill(os.getpid(), {signal})
            time.sleep(0.1)
sys.addaudithook(strike)
''' + updating._START
sys.exit(main(["build"]))
"""


@pytest.fixture
def editions(project):
    """The old output and the new, in which one methodology changes, one goes and one comes."""
    old = project.output()
    project.holds(41, "fan", "tank")
    return old, project.fresh()


def struck(event, nth, command=False, writer=False, sent=signal.SIGKILL):
    script = STRUCK.format(event=event, nth=nth, command=command, writer=writer, signal=int(sent))
    # This waits for the writer too, which shares the command's standard error.
    ran = subprocess.run([sys.executable, "-c", script], start_new_session=True, stderr=-1)
    assert b"Traceback" not in ran.stderr
    return ran.returncode


@pytest.mark.parametrize("sent", [signal.SIGKILL, signal.SIGINT])
def test_a_build_that_is_stopped_while_drafting_leaves_the_old(project, editions, sent):
    assert struck("open", 20, command=True, sent=sent) in (-signal.SIGKILL, 130)
    assert project.output() == editions[0]


@pytest.mark.parametrize(("nth", "sent"), [(1, "SIGKILL"), (9, "SIGKILL"), (9, "SIGINT")])
def test_a_build_that_is_stopped_while_renaming_leaves_the_new(project, editions, nth, sent):
    assert struck("os.rename", nth, command=True, sent=signal.Signals[sent]) != 0
    assert project.output() == editions[1]


def test_the_command_finishes_if_its_writer_is_killed(project, editions):
    assert struck("os.rename", 9, writer=True) == 0
    assert project.output() == editions[1]


@pytest.mark.parametrize("goes_back", [False, True])
def test_after_a_loss_of_power_the_next_build_recovers(project, editions, methodic, goes_back):
    struck("os.rename", 12, command=True, writer=True)
    assert project.output() not in editions
    if goes_back:
        project.holds(37, "fan", "pump")
    assert methodic("build", "--check").status == 1
    assert "copy" not in project.build()
    assert project.output() == editions[not goes_back]


def test_kills_at_random_moments(project, editions):
    start, seeded = time.monotonic(), random.Random(1)
    subprocess.run([*BUILD, "--out", "timed"], check=True, capture_output=True)
    seconds = time.monotonic() - start
    for _ in range(4):
        build = subprocess.Popen(BUILD, stderr=subprocess.PIPE, start_new_session=True)
        time.sleep(seconds * seeded.uniform(0.75, 1))
        os.killpg(build.pid, signal.SIGKILL)
        build.communicate()
        assert project.output() in editions
    project.build()
    assert project.output() == editions[1]


def test_builds_that_race_leave_the_whole_output_of_one(project, editions, tmp_path):
    (tmp_path / "specs").rename(tmp_path / "other")
    (tmp_path / "specs").mkdir()
    project.holds(43, "pump", "valve")
    # The name of a spec's folder is in the output.
    project.build("other", "--out", "of-other")
    either = (project.output("of-other"), project.fresh())
    # All wait for the lock, and so start to write at the same moment.
    with locking.locked(tmp_path):
        builds = [subprocess.Popen([*BUILD, folder]) for folder in ("specs", "other") * 2]
        time.sleep(3)
        assert project.output() == editions[0]
    assert [build.wait() for build in builds] == [0] * 4
    assert project.output() in either


def test_a_build_does_not_wait_for_ever(tmp_path, monkeypatch):
    monkeypatch.setattr(locking, "_MOST_SECONDS", 0)
    waiting = locking.locked(tmp_path)
    with locking.locked(tmp_path), pytest.raises(Failure, match="another build"), waiting:
        pass


def test_a_build_works_where_it_cannot_start_a_process(project, editions, monkeypatch):
    monkeypatch.setattr(sys, "executable", "no-such-python")
    project.build()
    assert project.output() == editions[1]


def test_python_does_not_keep_a_module_that_was_replaced_within_the_second(tmp_path):
    module = tmp_path / "generated/fan.py"
    command = [sys.executable, "-E", "-c", "import fan; print(fan.cost)"]
    for cost in (b"37", b"41"):
        updating.write(tmp_path, {module: b"cost = " + cost})
        os.utime(module, (0, 0))
        assert subprocess.check_output(command, cwd=module.parent).strip() == cost
