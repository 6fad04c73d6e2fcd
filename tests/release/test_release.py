"""What worked with the release, commit 9bb5362, still works and gives the same numbers.

`observing.py` says what is compared, and `record.py` wrote the two files that hold the release's
side. New keys, new warnings and reworded messages are allowed. Numbers must be equal to the bit.
"""

import json
import lzma
import shutil
import subprocess
import sys
import zipfile
from functools import cache
from pathlib import Path

import pytest

from release import observing
from specimen import SPECS

needs_node = pytest.mark.skipif(not shutil.which("node"), reason="Node is not installed")


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with zipfile.ZipFile(observing.HERE / "files.zip") as archive:
        archive.extractall()


@cache
def recorded():
    return json.loads(lzma.decompress((observing.HERE / "recorded.json.xz").read_bytes()))


def differences(then, now, place=""):
    if isinstance(then, dict) and isinstance(now, dict):
        for key, value in then.items():
            if key in now:
                yield from differences(value, now[key], f"{place} / {key}")
            else:
                yield f"{place} / {key} is gone"
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for at, pair in enumerate(zip(then, now, strict=True)):
            yield from differences(*pair, f"{place} / {at}")
    elif then != now or isinstance(then, bool) != isinstance(now, bool):
        yield f"{place} was {then!r:.200} and is {now!r:.200}"


def assert_as_recorded(name, now):
    found = list(differences(recorded()[name], now))
    assert not found, "\n".join([f"{len(found)} differences from the release:", *found[:40]])


def test_the_comparison_allows_only_new_keys():
    then = {"a": [0.3, True], "b": None}
    assert not list(differences(then, then | {"c": 1}))
    for change in ({"a": [0.1 + 0.2, True]}, {"a": [0.3, 1]}, {"a": [0.3]}, {"b": 0}):
        assert len(list(differences(then, then | change))) == 1
    assert list(differences(then, {"b": None})) == [" / a is gone"]


def test_the_releases_specs_give_the_same_values():
    assert len(recorded()["examples"]) == 20
    assert_as_recorded("examples", observing.examples())


def test_todays_specs_give_the_releases_values():
    assert_as_recorded("examples", observing.examples(SPECS))


def test_the_commands_keep_their_flags():
    assert_as_recorded("flags", observing.flags())


def test_the_commands_keep_their_statuses_json_and_csv():
    assert_as_recorded("commands", observing.commands())


@needs_node
def test_the_generated_modules_and_the_pages_anchors_are_used_as_before():
    assert_as_recorded("built", observing.built())


@needs_node
def test_a_project_that_the_release_started_is_checked_and_built():
    assert_as_recorded("project", observing.project())


def test_a_link_to_a_case_opens_it_in_that_projects_site():
    playwright = pytest.importorskip("playwright.sync_api")
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    assert observing.call("build", "project/specs", "--out", "project")[0] == 0
    mkdocs = [sys.executable, "-m", "mkdocs", "build", "--strict", "-f", "project/site/mkdocs.yml"]
    subprocess.run(mkdocs, check=True, capture_output=True)
    address = Path("project/site/html/methodologies/fan/index.html").resolve().as_uri()
    fields = recorded()["project"]["python"]["modules"]["fan"]["cases"]["workshop"]["fields"]
    with playwright.sync_playwright() as running:
        page = running.chromium.launch(executable_path=chromium, args=["--disable-gpu"]).new_page()
        page.goto(f"{address}?from=workshop&in.flow={3 * fields['flow']:g}&end#row-power")
        power = page.locator("#row-power")
        playwright.expect(power).to_contain_text(f"{3 * fields['power']:.2f}", timeout=20_000)
