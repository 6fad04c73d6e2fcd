"""Times a page's answer to a paste of many lines and to an edit of one of them.

    python tests/benchmarks/page_speed.py

The baseline is the JavaScript module alone, on the same lines in the same tab. Each time is the
least of three, by the clock.
"""

import shutil
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

sys.path.insert(1, str(Path(__file__).resolve().parents[1]))

from constructs.corpus import SPECS
from pages.sites import compiled, write_pages

MEASURE = """async (count) => {
    const timed = async (act) => {
        const start = performance.now();
        act();
        document.body.getBoundingClientRect();
        await new Promise((resolve) => setTimeout(resolve));
        return performance.now() - start;
    };
    const sources = Array.from({ length: count }, (_, at) => (
        { name: `S${at}`, fuel: "Gas", energy: 1 + (at % 900), counted: true, since: "2024-01-01" }
    ));
    const clipboardData = new DataTransfer();
    const lines = sources.map((line) => Object.values(line).join("\\t"));
    clipboardData.setData("text/plain", lines.join("\\n"));
    const box = document.querySelector(".given .toolbar input");
    const paste = () => box.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    const edit = () => {
        const cell = document.querySelector(".given input.number");
        cell.value += "1";
        for (const kind of ["input", "change"]) cell.dispatchEvent(new Event(kind));
    };
    const alone = () => methodic.inventory.calculate({ sources });
    const least = async (act) => Math.min(await timed(act), await timed(act), await timed(act));
    const times = [await least(paste), await least(edit), await least(alone)];
    return [document.querySelector("#row-sources td:nth-child(4)").textContent, ...times];
}"""


def main():
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as running:
        site = write_pages(Path(folder), [compiled(SPECS["inventory"])])
        tab = running.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        for count in (360, 10_000, 100_000):
            tab.goto((site / "methodologies/inventory/index.html").as_uri())
            lines, paste, edit, alone = tab.evaluate(MEASURE, count)
            print(f"{lines}: paste {paste:,.0f} ms, edit {edit:,.0f} ms, module {alone:,.0f} ms")


if __name__ == "__main__":
    main()
