import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import time
from http.client import HTTPConnection

import pytest

SPEC = """\
methodology tank "Tank"
use sizes
input size one of Small = Small
volume "First label" [gal] = tanks.volume(size)
"""
FILES = {
    "specs/tank.method": SPEC,
    "specs/sizes.method": 'library sizes\ntable tanks "First title" by size\n  from "tanks.csv"\n',
    "specs/tanks.csv": "size,volume [gal]\nSmall,4321\n",
}
PAGE = "/methodologies/tank/index.html"
HOSTILE = SPEC + 'x "<img src=a onerror=alert(1)></pre>" = missing\n'


class Served:
    def __init__(self, folder, files):
        self.folder, self.scratch = folder / "project", folder / "scratch"
        self.scratch.mkdir()
        self.save(files)
        self.log = folder / "log"
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "methodic", "serve", "--port", "0"],
                cwd=self.folder,
                env=os.environ | {"TMPDIR": str(self.scratch)},
                stderr=log,
            )

    def __enter__(self):
        address = self.eventually(lambda: re.search(r"127.0.0.1:(\d+)", self.log.read_text()))
        self.port = int(address[1])
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()

    def save(self, files):
        for name, text in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            draft = self.folder / ".draft"
            draft.write_text(text)
            draft.replace(self.folder / name)

    def get(self, path, **headers):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=30)
        connection.request("GET", path, headers=headers)
        reply = connection.getresponse()
        status, text = reply.status, reply.read().decode()
        connection.close()
        return status, text

    def shows(self, text, path=PAGE):
        return self.eventually(lambda: text in (page := self.get(path)[1]) and page)

    def errors(self):
        return json.loads(self.get("/.methodic/state")[1])["errors"]

    def eventually(self, found):
        deadline = time.monotonic() + 60
        while not (result := found()):
            assert time.monotonic() < deadline, self.log.read_text()
            assert self.process.poll() is None, self.log.read_text()
            time.sleep(0.05)
        return result


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    with Served(tmp_path_factory.mktemp("served"), FILES) as served:
        yield served


@pytest.fixture
def served(running):
    running.save(FILES)
    running.eventually(lambda: not running.errors() and "First label" in running.get(PAGE)[1])
    return running


def test_a_save_of_a_used_file_or_a_csv_file_rebuilds_the_page(served):
    served.save({"specs/sizes.method": FILES["specs/sizes.method"].replace("First", "Second")})
    assert "4,321" in served.shows("Second title")
    served.save({"specs/tanks.csv": "size,volume [gal]\nSmall,8765\n"})
    assert "4,321" not in served.shows("8,765")


def test_specs_and_pages_may_come_and_go(served):
    page = "/methodologies/pipe/index.html"
    served.save({"specs/pipe.method": "methodology pipe\nx = 1\n", "site/docs/own.md": "# Mine"})
    served.shows("Mine", "/own.html")
    served.eventually(lambda: served.get(page)[0] == 200)
    (served.folder / "specs/pipe.method").unlink()
    served.eventually(lambda: served.get(page)[0] == 404)


def test_errors_are_text_over_the_last_good_page(served):
    served.save({"specs/tank.method": HOSTILE.replace("First label", "Second label")})
    page = served.shows("no row is called `missing`")
    assert ("First label" in page, "<img src=a" in page) == (True, False)


def test_a_broken_site_is_an_error_in_the_page_too(served):
    served.save({"site/mkdocs.yml": "site_name: [\n"})
    assert "First label" in served.shows("MkDocs cannot build")
    (served.folder / "site/mkdocs.yml").unlink()
    served.eventually(lambda: not served.errors())


def test_only_the_site_is_served_and_only_by_this_machines_name(served):
    assert served.get("/../specs/tank.method")[0] == 404
    assert served.get("/", Host=f"localhost:{served.port}")[0] == 200
    assert served.get("/", Host="elsewhere.invalid")[0] == 403


def test_a_browser_follows_each_save(served):
    if not shutil.which("chromium"):
        pytest.skip("needs chromium")
    from playwright.sync_api import expect, sync_playwright

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(f"http://127.0.0.1:{served.port}{PAGE}")
        panel = page.locator("#methodic-errors")
        expect(panel).to_be_hidden()
        served.save({"specs/tank.method": HOSTILE})
        expect(panel).to_be_visible(timeout=60_000)
        expect(panel).to_contain_text("<img src=a onerror=alert(1)></pre>")
        expect(page.locator("main")).to_contain_text("First label")
        served.save({"specs/tank.method": SPEC.replace("First label", "Third label")})
        expect(page.locator("main")).to_contain_text("Third label", timeout=60_000)
        expect(panel).to_be_hidden()


def test_it_starts_with_errors_and_stops_leaving_nothing_behind(tmp_path):
    with Served(tmp_path, FILES | {"specs/tank.method": HOSTILE}) as served:
        assert "no row is called `missing`" in served.get("/")[1]
        served.save(FILES)
        served.shows("First label")
        served.process.send_signal(signal.SIGTERM)
        assert served.process.wait(30) == 0
    assert served.log.read_text().endswith("Stopped.\n")
    assert (os.listdir(served.folder), os.listdir(served.scratch)) == (["specs"], [])


def test_a_port_that_is_taken_is_named(methodic, tmp_path):
    (tmp_path / "a.method").write_text("methodology a\nx = 1\n")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        ran = methodic("serve", "--port", port)
    assert (ran.status, f"port {port} is taken" in ran.err) == (1, True)


def test_it_listens_on_loopback_alone():
    from methodic.project.preview.web_server import WebServer

    with WebServer(0) as server:
        assert server.socket.getsockname()[0] == "127.0.0.1"
