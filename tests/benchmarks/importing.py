"""Measures `methodic import` on real workbooks. It needs LibreOffice.

python tests/benchmarks/importing.py agreement BOOK...
python tests/benchmarks/importing.py findings BOOK...
python tests/benchmarks/importing.py speed PYTHON_WITH_PYCEL BOOK...
"""

import os
import random
import re
import resource
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from seeded_faults import FAULTS, faulty_copies

import methodic
from methodic.tools.workbook_import.excel.references import named_areas
from tools.workbook_import import books

CASES = 6
PYCEL_SECONDS = 120
PYCEL = """
import contextlib, logging, sys, openpyxl, pycel
logging.disable(); sys.setrecursionlimit(20000)
book = openpyxl.load_workbook(sys.argv[1])
compiler = pycel.ExcelCompiler(excel=book)
for sheet in book:
    for cell in list(sheet._cells.values()):
        if cell.data_type == "f":
            with contextlib.suppress(Exception):
                compiler.evaluate(f"'{sheet.title}'!{cell.coordinate}")
"""


def after_frozen(imported):
    """The cells that read a frozen one, which a changed case warns of."""
    book = books.read(imported.content)
    keys = {books.place_of(book, *key): key for key in imported.cells}
    late = {place for place, key in keys.items() if imported.cells[key].status == "frozen"}
    for _ in range(5 if late else 0):
        for place in keys.keys() - late:
            formula = place in book.cells and book.cells[place].formula
            areas = named_areas(book, formula.tree, place) if formula else ()
            late |= {place for area in areas if not late.isdisjoint(book.filled(area))}
    return {keys[place] for place in late}


def agreement(folder, *paths):
    print("| Workbook | Rows | Live | Frozen | Cases | Refused | Values compared | Differ |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    for path in map(Path, paths):
        imported = books.Imported(path.read_bytes(), folder, path.stem)
        assert not methodic.check(imported.result.spec).errors
        counts, seeded = Counter(own.status for own in imported.cells.values()), random.Random(1)
        changes = [books.random_changes(imported, seeded, 0.5 / (at + 1)) for at in range(CASES)]
        # Every second case leaves the input tables alone, whose lines may have to stay in order.
        for own in changes[::2]:
            for key in [key for key in own if imported.cells[key].column]:
                del own[key]
        copies = [books.edited(imported.content, own) for own in ({}, *changes)]
        unchanged, *copies = books.recalculated(copies, folder)
        # Where LibreOffice does not give Excel's stored value, it cannot be the judge.
        unlike = {own[:2] for own in imported.disagreements(imported.run(), unchanged)}
        left_out = after_frozen(imported) | unlike
        refused, differing = 0, []
        for own, copy in zip(changes, copies, strict=True):
            try:
                differing += imported.disagreements(imported.run(own), copy, left_out)
            except methodic.Refusal as refusal:
                refused += 1
                print(f"refused: {refusal}", file=sys.stderr)
        live = sum(
            own.status == "formula" and key not in left_out for key, own in imported.cells.items()
        )
        figures = imported.result.rows, counts["formula"], counts["frozen"], CASES, refused
        figures += live * (CASES - refused), len(differing)
        print(f"| `{path.stem}` | {' | '.join(f'{own:,}' for own in figures)} |", flush=True)
        print(len(unlike), "unlike:", sorted(unlike)[:5], differing[:8], file=sys.stderr)


def findings(folder, *paths):
    seeded, found = Counter(), Counter()
    for path in map(Path, paths):
        imported = books.Imported(path.read_bytes(), folder, path.stem)
        print(
            f"{path.stem}, untouched:", dict(Counter(own.kind for own in imported.result.findings))
        )
        for at, (content, faults) in enumerate(faulty_copies(imported, folder, random.Random(2))):
            told = {
                own[1:3]
                for own in books.Imported(content, folder, f"{path.stem}_{at}").result.findings
            }
            for kind, cells in faults:
                seeded[kind] += 1
                is_found = any(cell in told for cell in cells)
                found[kind] += is_found
                if not is_found:
                    print("missed:", path.stem, kind, cells[0], file=sys.stderr)
    print("\n| Fault | Seeded | Found |\n|---|--:|--:|")
    for kind in FAULTS:
        print(f"| `{kind}` | {seeded[kind]} | {found[kind]} |")


def seconds(*command, timeout=None):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with tempfile.TemporaryDirectory() as cache:
        environment = os.environ | {"METHODIC_CACHE": cache}
        subprocess.run(command, check=True, capture_output=True, env=environment, timeout=timeout)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def speed(folder, python, *paths):
    print("Least CPU seconds of three runs\n\n| Workbook | Import | Check | pycel | Ratio |")
    print("|---|--:|--:|--:|--:|")
    command = sys.executable, "-m", "methodic"
    for path in map(Path, paths):
        out, runs = folder / re.sub(r"\W", "_", path.stem), []
        for _ in range(3):
            own = seconds(*command, "import", path, "-o", out), seconds(*command, "check", out)
            try:
                is_slow = runs and runs[-1][2] > 30
                other = (
                    runs[-1][2]
                    if is_slow
                    else seconds(python, "-c", PYCEL, path, timeout=PYCEL_SECONDS)
                )
            except subprocess.TimeoutExpired:
                other = PYCEL_SECONDS
            runs.append((*own, other))
        importing, checking, other = map(min, zip(*runs, strict=True))
        over = "over " * (other == PYCEL_SECONDS)
        ratio = f"{'under ' * bool(over)}{(importing + checking) / other:.2f}"
        print(
            f"| `{path.stem}` | {importing:.1f} | {checking:.1f} | {over}{other:.1f} | {ratio} |",
            flush=True,
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        {"agreement": agreement, "findings": findings, "speed": speed}[sys.argv[1]](
            Path(name), *sys.argv[2:]
        )
