"""In Chromium, the compiler answers as it does natively, and a slow check holds up nothing."""

import json
import shutil

import pytest

from browser_runtime.hosting import RUNTIME, START, URL, hosted, in_browser, native, opening
from methodic.project.browser_runtime.fingerprint import MANIFEST, is_stale
from specimen import ROOT

WHY_NOT = "(runtimeUrl) => (" + START + ")(runtimeUrl).catch((e) => ({ ...e, text: e.message }))"
NEEDS_BOTH = """methodology solved "Solved"
input x = 2
  require x > 1 and x < 9
input y = 3
  require y > x
root = sqrt(x * x + 2 * x + 1)
  printed x + 1
gap = 1 / (y * y - x * y)
claim x + y > 2 * x - 1
kind = cases
  x + y < 7: 1
  x + y >= 7: 2
"""


@pytest.fixture(scope="module")
def host():
    if not RUNTIME.exists() or is_stale(ROOT):
        pytest.skip("this compiler has no runtime for browsers. Run `methodic runtime`")
    with hosted() as server:
        yield server


@pytest.fixture(scope="module")
def browser(host):
    playwright = pytest.importorskip("playwright.sync_api")
    if not (path := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    with playwright.sync_playwright() as running:
        yield running.chromium.launch(executable_path=path, args=["--disable-gpu"])


@pytest.fixture(scope="module")
def page(browser, host):
    (page := browser.new_page()).goto(host.url)
    page.evaluate(START, URL)
    return page


def manifest():
    return json.loads((RUNTIME / MANIFEST).read_bytes())


def test_the_first_result_takes_under_10_mb_and_nothing_on_demand(page, host):
    ask, before = in_browser(page), len(host.asked)
    ask("open", opening("sncr_2023.method"))
    assert "Unit Size" in ask("page")["result"]["page"]["html"]
    assert host.asked[before:] == []
    downloads = [step for step in page.evaluate("progress") if step["stage"] == "download"]
    editor = sum(path.stat().st_size for path in RUNTIME.glob("codemirror/*.mjs"))
    assert downloads[-1]["loaded"] == downloads[-1]["total"] < 10_000_000 - editor


@pytest.mark.parametrize(
    ("spec", "old", "new"),
    [
        ("sncr_2023.method", "69000 *", "96000 *"),
        ("sncr_2023.method", "[Btu/kWh]", "[Btu/kW]"),
        ("gallery/two_tanks.method", "\n", "\n\n"),
        ("gallery/cash_flow.method", "\n", "\n\n"),
    ],
)
def test_diagnostics_and_values_are_the_native_ones(page, spec, old, new):
    opened, here, there = opening(spec), native(), in_browser(page)
    text = opened["files"][opened["path"]]
    assert old in text
    edit = {"files": {opened["path"]: text.replace(old, new)}}
    for request in (("open", opened), ("edit", edit), ("page", {}), ("patch", {})):
        assert there(*request) == {"result": here(*request)["result"]}


def test_the_solver_is_downloaded_for_a_proof_and_a_failed_download_is_tried_again(page, host):
    here, there = native(), in_browser(page)
    opened = {"path": "solved.method", "files": {"solved.method": ""}}
    for ask in (here, there):
        ask("open", opened)
        ask("edit", {"files": {"solved.method": NEEDS_BOTH}})
    solver = f"{URL}/" + manifest()["on_demand"]["z3"]["path"]
    assert solver not in host.asked
    host.replaced[solver] = "Sign in to use this network"
    assert "z3 could not be downloaded" in there("prove")["error"]
    host.replaced.clear()
    assert there("prove") == here("prove") == {"result": {"diagnostics": []}}


def test_a_slow_proof_holds_up_no_edit_and_can_be_stopped(page):
    in_browser(page)("open", opening("cuecost/summary.method"))
    outcome = page.evaluate("""async () => {
      const proof = backend.ask("prove").then(() => "ended", (error) => error.stopped);
      await backend.ask("open", { path: "a.method", files: { "a.method": "" } });
      const files = { "a.method": 'methodology a "A"\\nx = y' };
      const { diagnostics } = await backend.ask("edit", { files });
      const busy = backend.ask("edit").catch((error) => error.stopped);
      backend.stop();
      return [await proof, await busy, diagnostics, (await backend.ask("edit")).diagnostics];
    }""")
    assert outcome[:2] == [True, True]
    assert outcome[2] == outcome[3]
    assert "`y`" in outcome[3][0]["message"]


def test_a_runtime_that_is_missing_or_of_another_version_is_not_used(browser, host):
    (page := browser.new_page()).goto(host.url)
    absent = page.evaluate(WHY_NOT, "/nowhere")
    assert absent["missing"]
    assert "methodic runtime" in absent["text"]
    scripts = {"editor/worker.mjs": "0" * 16}
    for other in ({"version": "0.0.1"}, {"outdated": True}, {"scripts": scripts}):
        host.replaced[f"{URL}/{MANIFEST}"] = json.dumps(manifest() | other)
        assert page.evaluate(WHY_NOT, URL)["stale"]
    host.replaced.clear()
