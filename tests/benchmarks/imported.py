"""Times a first `methodic check` of specs like those that come from workbooks.

python tests/benchmarks/imported.py [FOLDER]

They have unbounded inputs, divisions, unchecked rows, blanks and lists, and every result is an
expected value. The baseline is a spec of one row. With a folder, the specs are left there.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from random import Random

import methodic

SIZES = ((300, 40, 20), (1000, 150, 40), (1000, 200, 100), (4000, 400, 40))
"""Rows, the lists among them, and the members of each."""
SCALARS = (
    "{a} * {i} / {j}",
    "({a} + {b}) / ({i} + {j})",
    "if {i} > {n} then {a} / {j} else {b}",
    "max({a} - {b}, {n}) * {i} / 100",
    "if {j} = 0 then 0 else {a} / {j}",
    "sqrt({a} * {i}) + {n}",
    "if {a} < {b} then {a} else if {a} < 2 * {b} then {b} else {i} * {n}",
    "(sum of {x}) / {m} / {i}",
    "{a}^0.6 * {n}",
)
LISTS = (
    "{a} * (1 + {i} / 1000)^(t - 1)",
    "if t <= {i} then {x}(t) / {j} else {y}(t)",
    "if t = 1 then {a} else ({r}(t - 1) * 0.9 + {x}(t) / {j})",
    "({x}(t) + {y}(t)) / {n}",
    "if {x}(t) > {y}(t) then {x}(t) / {y}(t) else cells.v(t)",
)


def spec_of(rows, lists, members):
    draw, count = Random(rows), rows // 5
    lines = ['methodology book "Book"', f"set years = 1 to {members}"]
    lines += ["input table cells", "  fixed length", "  | v |"]
    lines += [f"  | {draw.randint(1, 99)} |" for _ in range(members)]
    lines.append("x0 for each t in years = t")
    inputs, numbers, series = [f"in{at}" for at in range(count)], ["in0"], ["x0"]
    lines += [f'input {name} "Input" = {draw.randint(10, 300) / 10}' for name in inputs]
    for at in range(1, rows - count):
        is_list = draw.random() < lists / (rows - count)
        name = f"{'x' if is_list else 'r'}{at}"
        near = (draw.choice(own[-30:]) for own in (numbers, numbers, series, series))
        names = dict(zip("abxy", near, strict=True)) | {"n": draw.randint(2, 40), "m": members}
        names |= {"i": draw.choice(inputs), "j": draw.choice(inputs), "r": name}
        formula = draw.choice(LISTS if is_list else SCALARS).format(**names)
        if at % 20 == 0:
            formula = f"if {names['j']} = 0 then blank else {names['a']} / {names['j']}"
        else:
            (series if is_list else numbers).append(name)
        lines += [f'section "Section {at}"'] * (at % 25 == 1)
        lines.append(f'{name} "Row {at}"{" for each t in years" * is_list} = {formula}')
        lines += ['  unchecked "As in the workbook."'] * (at % 2)
    return "\n".join([*lines, ""])


def write(folder, size):
    text = spec_of(*size)
    lines = ["row,value"]
    for key, value in methodic.loads(text).run().items():
        if key.startswith("r"):
            lines.append(f"{key},{value:.15g}")
        elif key.startswith("x"):
            lines += (f"{key}({at}),{own:.15g}" for at, own in enumerate(value, 1))
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "stored.csv").write_text("\n".join(lines), "utf-8")
    example = 'example stored\n  within 0.0000001% "Stored."\n  expect from "stored.csv"\n'
    (folder / "book.method").write_text(text + example, "utf-8")
    return len(lines) - 1


def _cpu():
    return os.times().children_user + os.times().children_system


def timed(spec):
    """The least CPU seconds of three, and the number of warnings."""
    times = []
    for _ in range(3):
        with tempfile.TemporaryDirectory() as cache:
            command = [sys.executable, "-m", "methodic", "check", str(spec)]
            variables, start = os.environ | {"METHODIC_CACHE": cache}, _cpu()
            run = subprocess.run(command, env=variables, capture_output=True, text=True, check=True)
            times.append(_cpu() - start)
    return min(times), (run.stdout + run.stderr).count("warning[")


def main(root):
    (root / "one.method").write_text('methodology one "One"\nx = 1\n', "utf-8")
    print("| Rows | Lists | Expected values | CPU seconds | Warnings |\n|--:|--:|--:|--:|--:|")
    print("| 1 | 0 | 0 | {:.2f} | {} |".format(*timed(root / "one.method")))
    for size in SIZES:
        values = write(folder := root / "_".join(map(str, size)), size)
        seconds, warnings = timed(folder / "book.method")
        cells = f"{size[0]:,} | {size[1]} of {size[2]} | {values:,} | {seconds:.2f} | {warnings}"
        print(f"| {cells} |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1] if sys.argv[1:] else scratch))
