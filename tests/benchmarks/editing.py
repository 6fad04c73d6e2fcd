"""Times the language server's answer to an edit, against the release's.

    python tests/benchmarks/editing.py

Each time runs from sending an edit over stdio to receiving its diagnostics. The server's CPU time
over the same stretch is given too, since a busy machine disturbs it less. That needs Linux.
"""

import re
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(1, str(Path(__file__).resolve().parents[1]))

from release import compilers
from tools.editor.editor import Editor

SECONDS_BETWEEN_EDITS = 0.3
ROUNDS, EDITS = 3, 6


def add_a_row(text, formula):
    return f"{text}\nadded = {formula}\n"


def change_a_row(text, formula):
    """The first product in a formula gains a factor, and each line after the header moves down."""
    text = text.replace("\n\n", f"\n\n# {formula}\n", 1)
    return re.sub(r"(?m)^(\w.* = [\w.]+ \* )", rf"\g<1>({formula}) * ", text, count=1)


def change_a_repeat(text, formula):
    return re.sub(r"(?m)^repeat .*\n", rf"\g<0>  added = {formula}\n", text, count=1)


CASES = (
    ("sncr_2023.method", add_a_row),
    ("cuecost/summary.method", add_a_row),
    ("cuecost/lsfo.method", change_a_row),
    ("cuecost/lsd.method", change_a_repeat),
)


def clocks(editor):
    threads = Path(f"/proc/{editor.client._server.pid}/task").glob("*/schedstat")
    cpu = sum(int(path.read_text().split()[0]) for path in threads)
    return time.perf_counter() * 1e3, cpu / 1e6


def measure(compiler, folder, name, edit):
    """The wall and CPU milliseconds of each edit. Every other one has an unknown name."""
    editor, times = Editor(folder, compiler.environment()), []
    own = editor.text(name)
    editor.open(name)
    editor.diagnostics(name)
    for number in range(1, EDITS + 1):
        time.sleep(SECONDS_BETWEEN_EDITS)
        formula, wanted = (f"missing_{number}", 1) if number % 2 else (f"{number} [1]", 0)
        before = clocks(editor)
        editor.type(name, editor.texts[name], edit(own, formula))
        found = editor.diagnostics(name)
        times.append([now - then for now, then in zip(clocks(editor), before, strict=True)])
        assert [each.code for each in found if each.severity == 1] == ["unknown-name"] * wanted
    editor.quit()
    return times


def main():
    print("Median milliseconds\n")
    print("| File | Edit | Release | Now | Ratio | Release, CPU | Now, CPU | Ratio |")
    print("|---|---|--:|--:|--:|--:|--:|--:|")
    with compilers() as both, tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(both[0].root / "specs", Path(scratch, "specs"))
        for name, edit in CASES:
            times = [], []
            for compiler, own in list(zip(both, times, strict=True)) * ROUNDS:
                own += measure(compiler, folder, name, edit)
            medians = (map(statistics.median, zip(*own, strict=True)) for own in times)
            cells = (f"{a:,.0f} | {b:,.0f} | {b / a:.2f}" for a, b in zip(*medians, strict=True))
            what = edit.__name__.replace("_", " ").capitalize()
            print(f"| `{name}` | {what} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
