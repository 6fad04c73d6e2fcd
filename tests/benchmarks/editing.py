"""Times the language server's answer to an edit, against a cold `methodic check`.

    python tests/benchmarks/editing.py

Each time runs from sending a message over stdio to receiving the answer. The edits add a row to
the spec's largest file, with and without an unknown name in turn, and no two are alike.
"""

import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

# This folder would hide the package `editing` behind this file's name.
sys.path[0] = str(Path(__file__).resolve().parents[1])

from specimen import SPECS  # noqa: E402
from tools.editor.editor import Editor  # noqa: E402

NAMES = ("sncr_2023", "mercury_2011", "cuecost")
EDITS = 20
SECONDS_BETWEEN_EDITS = 0.3


def timed(work, *arguments):
    start = time.perf_counter()
    work(*arguments)
    return 1000 * (time.perf_counter() - start)


def cold_check(path):
    command = [sys.executable, "-m", "methodic", "check", path]
    return timed(lambda: subprocess.run(command, check=True, capture_output=True))


def errors(diagnostics):
    return [each.code for each in diagnostics if each.severity == 1]


def measure(editor, name):
    own = editor.text(name)
    editor.open(name, f"{own}\nadded = 0\n")
    editor.hover(name, "\n¦added")

    def edit(formula, wanted):
        editor.type(name, editor.texts[name], f"{own}\nadded = {formula}\n")
        assert errors(editor.diagnostics(name)) == wanted

    def edit_and_fail_an_example(number):
        edit(f"{number}\nexample added\n  expect\n    added = -1", [])
        editor.diagnostics(name, until=errors)

    edits, completions, examples = [], [], []
    for number in range(1, EDITS + 1):
        time.sleep(SECONDS_BETWEEN_EDITS)
        formula, wanted = (f"missing_{number}", ["unknown-name"]) if number % 2 else (number, [])
        edits.append(timed(edit, formula, wanted))
        completions.append(timed(editor.completions, name, "\nadded = ¦"))
    for number in range(3):
        edit(f"missing_{number}", ["unknown-name"])
        time.sleep(2)
        examples.append(timed(edit_and_fail_an_example, number))
    editor.close(name)
    return edits, completions, examples


def main():
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print("Median milliseconds\n")
    print("| Spec | Cold check | Names and units | Slowest | Completion | Examples too |")
    print("|---|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(SPECS, Path(scratch, "specs"))
        editor = Editor(folder)
        for name in NAMES:
            files = list((folder / name).glob("*.method")) or [folder / f"{name}.method"]
            largest = max(files, key=lambda path: path.stat().st_size)
            cold = statistics.median(cold_check(largest) for _ in range(3))
            times = measure(editor, largest.relative_to(folder).as_posix())
            edit, completion, examples = map(statistics.median, times)
            cells = (cold, edit, max(times[0]), completion, examples)
            print(f"| `{name}` | {' | '.join(f'{cell:,.0f}' for cell in cells)} |", flush=True)
        editor.quit()


if __name__ == "__main__":
    main()
