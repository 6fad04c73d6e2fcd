"""Under `methodic serve`, only the editor's page saves, and only a project's own spec files."""

import json
import re
import threading
from http.client import HTTPConnection

import pytest

from editing.projects import FILES, LIBRARY, MAIN, PART, TABLE, write
from methodic.project import writing
from methodic.project.preview.editor_requests import EditorRequests
from methodic.project.preview.saving import SpecFiles
from methodic.project.preview.web_server import WebServer

EDIT = {MAIN: {"old": FILES[MAIN], "new": FILES[MAIN] + "# More.\n"}}
OTHERS = {"specs/results.csv": "a\n", "setup.py": "", "site/docs/a.method": ""}


class Project:
    def __init__(self, folder, server):
        self.folder, self.host = folder, f"127.0.0.1:{server.server_address[1]}"
        page = self.send("GET", "/editor/index.html")[1]
        self.token = re.search(r'"methodic-token" content="([^"]+)"', page)[1]

    def send(self, verb, path, body=None, headers=()):
        connection = HTTPConnection(self.host, timeout=30)
        connection.request(verb, path, body, dict(headers))
        reply = connection.getresponse()
        answer = reply.status, reply.read().decode()
        connection.close()
        return answer

    def post(self, action, body, **changed):
        headers = {"Origin": f"http://{self.host}", "X-Methodic-Token": self.token} | changed
        sent = {name: value for name, value in headers.items() if value is not None}
        return self.send("POST", f"/.methodic/editor/{action}", json.dumps(body), sent)

    def save(self, files, **changed):
        return self.post("save", {"files": files}, **changed)

    def contents(self):
        return {p: p.read_bytes() for p in self.folder.parent.rglob("*") if p.is_file()}


@pytest.fixture
def project(tmp_path, monkeypatch):
    write(folder := tmp_path / "project", FILES | OTHERS)
    monkeypatch.chdir(folder)
    with WebServer(0) as server:
        server.editor = EditorRequests(SpecFiles([], folder, lambda: list(FILES)), folder)
        threading.Thread(target=server.serve_forever, args=(0.005,), daemon=True).start()
        yield Project(folder, server)
        server.shutdown()
        server.editor.sessions.close()


def test_a_save_keeps_each_files_line_ends_and_mark(project):
    write(project.folder, {TABLE: FILES[TABLE].replace("\n", "\r\n").encode("utf-8-sig")})
    source = json.loads(project.post("files", {"method": "plant"})[1])
    assert (source["path"], source["files"], source["methods"]) == (MAIN, FILES, ["plant"])
    table = {TABLE: {"old": FILES[TABLE], "new": "size\nSmall\n"}}
    new = {"specs/new.method": {"old": None, "new": "methodology new\n"}}
    status, answer = project.save(EDIT | table | new)
    assert (status, json.loads(answer)["methods"]["new"]) == (200, "specs/new.method")
    assert (project.folder / TABLE).read_bytes() == b"\xef\xbb\xbfsize\r\nSmall\r\n"
    assert (project.folder / MAIN).read_text("utf-8") == EDIT[MAIN]["new"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": None},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "http://other.example", "Host": "other.example"},
        {"X-Methodic-Token": None},
        {"X-Methodic-Token": "guessé"},
    ],
)
def test_no_other_page_saves_or_reads(project, headers):
    before = project.contents()
    assert project.save(EDIT, **headers)[0] == 403
    assert project.post("files", {"method": None}, **headers)[0] == 403
    assert project.contents() == before


@pytest.mark.parametrize(
    "path",
    [
        "../outside.method",
        "specs/../../outside.method",
        "specs/linked.method",
        "specs/hook.py",
        "specs/.hidden.method",
        "top.method",
        *OTHERS,
    ],
)
def test_only_the_specs_files_are_written(project, path):
    write(project.folder.parent, {"elsewhere.method": ""})
    (project.folder / "specs/linked.method").symlink_to(project.folder.parent / "elsewhere.method")
    before, place = project.contents(), project.folder / path
    old = place.read_text() if place.exists() else None
    status, answer = project.save(EDIT | {path: {"old": old, "new": "x"}})
    assert status == 422 and "nothing was saved" in answer
    assert project.contents() == before


@pytest.mark.parametrize("old", [FILES[LIBRARY], None])
def test_a_change_on_disk_stops_the_whole_save(project, old):
    write(project.folder, {LIBRARY: "library rates\n"})
    before = project.contents()
    status, answer = project.save(EDIT | {LIBRARY: {"old": old, "new": "x"}})
    assert (status, json.loads(answer)["conflict"]) == (409, True)
    assert project.contents() == before


def test_so_does_a_change_that_comes_while_the_save_is_being_written(project, monkeypatch):
    monkeypatch.setattr(writing, "_finish", lambda *_: write(project.folder, {PART: "theirs"}))
    assert project.save(EDIT | {PART: {"old": FILES[PART], "new": "mine"}})[0] == 409
    assert [(project.folder / p).read_text("utf-8") for p in (MAIN, PART)] == [
        FILES[MAIN],
        "theirs",
    ]
    assert not list(project.folder.rglob(".methodic-*"))


@pytest.mark.parametrize(
    "body", [None, {"files": [MAIN]}, {"files": {MAIN: {"old": FILES[MAIN], "new": 1}}}]
)
def test_a_request_that_cannot_be_read_is_refused(project, body):
    before = project.contents()
    assert project.post("save", body)[0] == 400
    assert project.contents() == before
