"""Times the compiler in Chromium beside the native one, and compares their answers.

    methodic runtime && PYTHONPATH=tests python tests/benchmarks/in_browser.py [--proofs]

With `--proofs` it also compares the whole check of every spec that ships, which takes minutes.
"""

import gc
import shutil
import sys
import time
from statistics import median

from playwright.sync_api import sync_playwright

from browser_runtime.hosting import RUNTIME, START, URL, hosted, in_browser, native, opening
from specimen import ROOT

# The spec, the file that is edited, a text in it, that text with a digit to vary, and how often.
EDITS = {
    "SNCR": ("sncr_2023.method", "sncr_2023.method", "69000 *", "6900{} *", 9),
    "CUECost": ("cuecost/summary.method", "cuecost/nox.method", "38_143", "38_14{}", 2),
}


def timed(ask, *requests):
    start = time.perf_counter()
    answers = [ask(*request) for request in requests]
    return time.perf_counter() - start, answers


def report(what, pairs):
    """Each pair is the time and the answers natively, and then in the browser."""
    here, there = (median(pair[side][0] for pair in pairs) for side in (0, 1))
    same = "yes" if all(first[1] == second[1] for first, second in pairs) else "NO"
    print(f"| {what} | {here:.3f} s | {there:.3f} s | {there / here:.1f} | {same} |", flush=True)


def first_result(browser, host):
    opened = opening("sncr_2023.method")
    (page := browser.new_page()).goto(host.url)
    host.asked.clear()
    start = time.perf_counter()
    page.evaluate(START, URL)
    timed(in_browser(page), ("open", opened), ("edit",), ("page",))
    seconds = time.perf_counter() - start
    files = [RUNTIME / path.removeprefix(f"{URL}/") for path in host.asked if URL in path]
    size = sum(path.stat().st_size for path in (*files, *RUNTIME.glob("codemirror/*.mjs")))
    print(f"The first result for SNCR: {seconds:.1f} s and {size / 1e6:.1f} MB, with CodeMirror.\n")
    return page


def edits(sides):
    for name, (spec, file, old, new, count) in EDITS.items():
        opened, errors, values = opening(spec), [], []
        text = opened["files"][f"specs/{file}"]
        assert old in text
        for ask in sides:
            timed(ask, ("open", opened), ("edit",), ("page",))
        for digit in range(1, count + 1):
            edit = {"files": {f"specs/{file}": text.replace(old, new.format(digit), 1)}}
            errors.append([timed(ask, ("edit", edit)) for ask in sides])
            pages = (timed(ask, ("page",)) for ask in sides)
            values.append([(a[0] + b[0], b[1]) for a, b in zip(errors[-1], pages, strict=True)])
        report(f"{name}: an edit's errors", errors)
        report(f"{name}: its errors and its page", values)
        report(f"{name}: its first `diff`", [[timed(ask, ("diff",)) for ask in sides]])


def proofs(sides):
    for path in sorted((ROOT / "specs").rglob("*.method")):
        if "\nmethodology " in "\n" + path.read_text("utf-8"):
            opened = opening(path.relative_to(ROOT / "specs").as_posix())
            requests = ("open", opened), ("page",), ("prove",)
            report(f"{path.stem}: page and proofs", [[timed(ask, *requests) for ask in sides]])


def main():
    # As the command line does.
    gc.set_threshold(1_000_000, 50, 50)
    with hosted() as host, sync_playwright() as running:
        browser = running.chromium.launch(executable_path=shutil.which("chromium"))
        sides = native(), in_browser(first_result(browser, host))
        print("| What | Native | Chromium | Ratio | Same answers |\n|---|--:|--:|--:|---|")
        edits(sides)
        if "--proofs" in sys.argv:
            proofs(sides)


if __name__ == "__main__":
    main()
