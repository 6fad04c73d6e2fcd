"""The editor in Chromium: on a static copy of a site, and under `methodic serve`."""

import io
import re
import shutil
import subprocess
import sys
import threading
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
import xlsxwriter

from editing.projects import FILES, LIBRARY, MAIN, PART, TABLE, write
from methodic import driver
from methodic.api.editing import Editor
from methodic.project.browser_runtime.fingerprint import FOLDER, is_stale
from methodic.project.disk import Disk
from pages.sites import AWKWARD, quoted, write_site
from specimen import ROOT, SPECS

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect

from editing.driving import Tab  # noqa: E402

# A process for each sandboxed frame would add a third to these tests' time.
FLAGS = ["--disable-gpu", "--disable-site-isolation-trials", "--process-per-site"]
PLANT = "editor/index.html?method=plant"
NO_PREVIEW = {"/html/editor/frame.html": None}
ENDLESS = """
set steps = 1 to 140_000
x for each n in steps = solve y between 0 and 9 so that exp(y) + y^3 + sin(y) = 2 + n / 1000
"""
# Pyodide takes seconds to start, so most tests have the same compiler run natively, with no proofs.
NATIVE = """
export async function start() {
  const url = `/native/${Math.random()}`;
  let turn = Promise.resolve();
  async function ask(method, params) {
    const body = JSON.stringify({ method: method === "prove" ? "page" : method, params });
    const { result, error } = await (await fetch(url, { method: "POST", body })).json();
    if (error) throw new Error(error);
    return result;
  }
  return { ask: (...given) => (turn = turn.catch(() => {}).then(() => ask(...given))), stop() {} };
}"""


class Host(SimpleHTTPRequestHandler):
    """The site, with what a test has `replaced` in it. None is a file that is not there."""

    def do_GET(self):
        if (body := self.server.replaced.get(self.path, "")) is None:
            return self.send_error(404)
        return self._reply(body) if body else super().do_GET()

    def do_HEAD(self):
        return self.send_error(404) if self.path in self.server.replaced else super().do_HEAD()

    def do_POST(self):
        request = self.rfile.read(int(self.headers["Content-Length"])).decode()
        with self.server.turn:
            answer = self.server.editors.setdefault(self.path, Editor()).answer(request)
        self._reply(answer)

    def _reply(self, body):
        self.send_response(200)
        self.send_header("Content-Type", "text/javascript; charset=utf-8")
        self.end_headers()
        self.wfile.write(body.encode())

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def browser():
    if not (ROOT / FOLDER).exists():
        pytest.skip("the editor's runtime is not there. Run `methodic runtime`")
    if not (path := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    expect.set_options(timeout=40_000)
    with playwright.sync_playwright() as running:
        yield running.chromium.launch(executable_path=path, args=FLAGS)


@pytest.fixture(scope="module")
def static(browser, tmp_path_factory):
    write(folder := tmp_path_factory.mktemp("static"), FILES)
    roots = (SPECS / "sncr_2023.method", folder / MAIN)
    html = write_site(folder, [driver.check(str(root), Disk(), thorough=False) for root in roots])
    (html / "assets" / "methodic-runtime").symlink_to(ROOT / FOLDER)
    # Under a folder, as on GitHub Pages.
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Host, directory=html.parent)) as server:
        server.editors, server.turn, server.html = {}, threading.Lock(), html
        server.url = f"http://127.0.0.1:{server.server_port}/html/"
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def visit(browser, static):
    """Opens a tab of one browser. A script's fault, or a request to elsewhere, fails the test."""
    static.replaced = {"/html/editor/worker_backend.mjs": NATIVE}
    context, faults = (
        browser.new_context(viewport={"width": 1280, "height": 600}, reduced_motion="reduce"),
        [],
    )
    context.set_default_timeout(40_000)
    context.on("weberror", lambda fault: faults.append(fault.error))
    allowed = ("http://127.0.0.1:", "blob:", "data:")
    context.on("request", lambda made: made.url.startswith(allowed) or faults.append(made.url))

    def visit(path):
        (page := context.new_page()).goto(path if "://" in path else static.url + path)
        return Tab(page)

    yield visit
    context.close()
    assert faults == []


def test_sncr_is_revised_with_only_a_browser(visit, static, methodic, tmp_path):
    if is_stale(ROOT):
        pytest.skip("the runtime holds another compiler. Run `methodic runtime`")
    static.replaced = {}
    tab = visit("methodologies/sncr_2023/index.html")
    assert "runtime" not in tab.page.evaluate("JSON.stringify(performance.getEntries())")
    tab.page.get_by_role("link", name="Edit", exact=True).click()
    tab.previews("total_project_cost", "$11,152,000")

    tab.retype("253000", "275000")
    tab.previews("total_project_cost", "$11,480,000")
    line = tab.find("#report tr", has_text="Total project cost").first
    expect(line).to_have_text(re.compile(r"Table 1.*11,152,000\s*11,480,000\s*\+2.9%"))

    tab.retype("= BM / A", "= BM / A / 1000")
    tab.shows("#problems", "the bare 1000 may repeat a conversion")
    tab.shows("#stale", "This page is from before")
    tab.press("Write BM / A")
    tab.shows("#brief", "1 change. 29 expected values no longer agree.")

    tab.press("Accept")
    tab.page.get_by_role("textbox", name="Reason").fill("New quotes of 2026.")
    tab.press("Accept")
    tab.shows("#count", "No errors")
    write(tmp_path, {"sncr_2023.method": tab.download("sncr_2023.method")})
    assert methodic("check", "sncr_2023.method").status == 0
    assert "11,480,000" in methodic("run", "./sncr_2023.method", "--example", "table_1").out


def test_text_and_page_follow_each_other_through_several_files(visit):
    tab = visit(PLANT)
    tab.preview.get_by_role("textbox", name="Hours").fill("20")
    tab.previews("total", "$514.00")
    tab.preview.get_by_role("link", name="Pumps", exact=True).click()
    tab.preview.locator("#row-power th").click()
    tab.shows("#files [aria-current]", "pumps.method")

    tab.keys.press("F2")
    tab.page.get_by_label("New name").fill("shaft")
    tab.keys.press("Enter")
    tab.previews("shaft", "7")
    tab.retype("(W)", "()")
    tab.keys.press("ArrowLeft")
    tab.keys.type("\\Omeg")
    tab.find(".cm-tooltip-autocomplete li", has_text="Ω").first.click()
    tab.select("Q * 350")
    tab.keys.type("2*flo")
    tab.find(".cm-tooltip-autocomplete li", has_text="Flow").click()
    tab.keys.insert_text("*350")
    tab.press("Format")
    tab.shows("#code", 'shaft (Ω) "Power" [kW] = 2 * flow * 350 [kPa]')
    tab.find(".cm-line", has_text="shaft").get_by_text("shaft").hover()
    tab.shows(".described", "table_1: 14 kW")
    tab.keys.press("Control+End")
    tab.paste("size\tMass (kg)\nSmall\t12\nLarge\t30\n")
    tab.shows("#code", "| size  | mass [kg] |")
    tab.reaches("proved")

    tab.preview.get_by_role("link", name="Summary").click()
    tab.previews("total", "$528.00")
    tab.shows("#report", "514.00")
    with zipfile.ZipFile(io.BytesIO(tab.download("plant.zip"))) as archive:
        assert archive.testzip() is None and set(archive.namelist()) == set(FILES)
        assert archive.read(MAIN).decode() == FILES[MAIN].replace("pumps.power", "pumps.shaft")
        assert archive.read(PART).decode() == tab.text
    assert b"+use billing(energy = pumps.shaft * H)\n" in tab.download("plant.patch")


def test_a_new_method_gains_files_and_a_full_browser_is_told(visit, static):
    static.replaced |= NO_PREVIEW
    tab = visit("editor/index.html")
    tab.retype('section "Results"', 'use pumps\nsection "Results"')
    tab.drop("pumps.method", FILES[PART].encode("utf-16"))
    tab.shows("#problems", "there is no file specs/prices.csv")
    tab.press("Add a file")
    tab.page.get_by_label("Name, like").fill("prices.csv")
    tab.press("Add")
    tab.select("")
    tab.paste(FILES[TABLE])
    tab.shows("#count", "No errors")

    tab.page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error() } }")
    tab.retype("900", "950")
    tab.shows("#notice", "cannot keep the draft")
    assert b"Large,950" in tab.download("prices.csv")


def test_a_workbook_that_is_dropped_becomes_a_method(visit, methodic, tmp_path):
    book = xlsxwriter.Workbook(saved := io.BytesIO())
    sheet = book.add_worksheet()
    sheet.write_column("A1", ["Length", "Width", "Area"])
    sheet.write_column("B1", [4, 2.5])
    sheet.write_formula("B3", "=B1*B2", None, 10)
    book.close()
    tab = visit(PLANT)
    tab.previews("total", "$507.00")
    tab.drop("old.xlsx", b"No workbook.")
    tab.shows("#notice", "The file is no workbook")
    tab.drop("Room sizes.xlsx", saved.getvalue())
    tab.shows("#notice", "1 live, 0 frozen")
    tab.preview.get_by_role("textbox", name="Length").fill("6")
    tab.previews("area", "15")
    zipfile.ZipFile(io.BytesIO(tab.download("room_sizes.zip"))).extractall(tmp_path)
    assert methodic("check").status == 0


def test_a_draft_outlives_its_tab_and_a_new_edition(visit, static):
    static.replaced |= NO_PREVIEW
    first, second = visit(PLANT), visit(PLANT)
    first.retype("= 10", "= 11")
    second.shows("#code", "= 11")
    second.retype('"Total"', '"In all"')
    first.shows("#code", "In all")
    first.page.close()
    second.page.close()

    spec = (static.html / "methodologies/plant/spec.json").read_text("utf-8")
    static.replaced["/html/methodologies/plant/spec.json"] = spec.replace("A small", "A tiny")
    tab = visit(PLANT)
    tab.shows("#notice", "now has those changes and yours")
    mine = FILES[MAIN].replace("= 10", "= 11").replace('"Total"', '"In all"')
    assert tab.text == mine.replace("A small", "A tiny")
    static.replaced["/html/methodologies/plant/spec.json"] = None
    tab.page.reload()
    tab.shows("#notice", "a copy of the files that your draft had changed")
    assert tab.text == mine
    del static.replaced["/html/methodologies/plant/spec.json"]
    tab.page.reload()
    tab.press("Discard")
    tab.press("Discard")
    tab.shows("#code", "= 10")
    assert tab.page.evaluate("Object.keys(localStorage)") == []


def test_a_shared_draft_is_marked_runs_nothing_and_replaces_no_other(visit):
    tab = visit(PLANT)
    hostile = f'{AWKWARD} <img src=x onerror="ran=1">'
    tab.retype('"Total"', quoted(hostile))
    tab.retype("use pumps\n", "use pumps\n> <script>ran=1</script> [a](javascript:ran=1)\n")
    tab.press("Share a link")
    link, text = tab.page.get_by_label("Link").input_value(), tab.text
    tab.press("Cancel")
    tab.retype("= 10", "= 12")

    shared = visit(link)
    shared.previews("total", hostile)
    shared.shows("#mark", "From a link, and not the published method")
    assert shared.text == text
    expect(shared.preview.get_by_role("button", name=re.compile("Print|Download"))).to_have_count(0)
    assert [own.evaluate("globalThis.ran") for own in shared.page.frames[:2]] == [None, None]
    assert shared.preview.locator("body").evaluate("() => origin") == "null"
    shared.retype("= 10", "= 13")
    shared.shows("#mark", "Kept in this browser")
    shared.page.reload()
    assert ("= 13" in shared.text, "= 12" in tab.text) == (True, True)
    visit(link[:-9]).shows("#obstacle", "The link is damaged")


def test_a_site_without_the_runtime_says_how_to_add_it(visit, static):
    static.replaced["/html/assets/methodic-runtime/codemirror/index.mjs"] = None
    visit(PLANT).shows("#obstacle", "methodic runtime")


@pytest.fixture
def served(tmp_path):
    """The address of `methodic serve`, in a project whose spec has an error."""
    write(tmp_path, FILES | {MAIN: FILES[MAIN].replace("[hr]", "[m]")})
    shutil.copytree(ROOT / FOLDER / "codemirror", tmp_path / FOLDER / "codemirror")
    command = [sys.executable, "-m", "methodic", "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True) as process:
        yield next(found[0] for line in process.stderr if (found := re.search(r"http\S+", line)))
        process.terminate()


def test_under_serve_a_draft_is_saved_stopped_and_never_overwrites(visit, served, tmp_path):
    def saved(path):
        return (tmp_path / path).read_text("utf-8")

    tab = visit(served + PLANT)
    tab.shows("#count", "1 error")
    tab.retype("[m] = 10", f"[hr] = 10{ENDLESS}")
    tab.reaches("page")
    tab.shows("#count", "No errors")
    tab.press("Stop")
    tab.reaches("stopped")
    tab.retype(ENDLESS, "")
    tab.previews("total", "$507.00")

    write(tmp_path, {MAIN: (theirs := saved(MAIN).replace("A small", "A tiny"))})
    tab.press("Save")
    tab.shows("#notice", "Nothing was saved")
    assert saved(MAIN) == theirs
    tab.press("Save")
    tab.shows("#notice", f"Saved {MAIN}")
    assert saved(MAIN) == FILES[MAIN].replace("A small", "A tiny")

    tab.press("prices.csv")
    tab.retype("900", "950")
    write(tmp_path, {TABLE: (theirs := FILES[TABLE].replace("900", "990"))})
    for _ in range(2):
        tab.keys.press("Control+s")
        tab.shows("#notice", "in lines that this draft changes too")
    assert (saved(TABLE), saved(LIBRARY)) == (theirs, FILES[LIBRARY])
    tab.press("Keep mine")
    tab.press("Save")
    tab.shows("#notice", f"Saved {TABLE}")
    assert saved(TABLE) == FILES[TABLE].replace("900", "950")

    tab.press("New method")
    tab.page.get_by_label("Title").fill("Größe of a room")
    tab.press("Start")
    tab.previews("area", "10")
    tab.press("Save")
    tab.shows("#notice", "Saved specs/")
    assert [path.read_text("utf-8") for path in tmp_path.glob("specs/g*.method")] == [tab.text]
