"""Times `check` and `build` on the shipped specs, and on one and ten copies of CUECost.

Run `python tests/benchmarks/scale.py`. Each figure is the best of several fresh processes.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SPECS = Path(__file__).resolve().parents[2] / "specs"
FIVE = ("sncr_2023", "baghouse_2017", "mercury_2011", "mercury_incremental_2023", "cuecost")


def write_copies(folder, count):
    """One methodology that uses `count` copies of CUECost, each with its own files and inputs."""
    texts = {path.stem: path.read_text("utf-8") for path in (SPECS / "cuecost").glob("*.method")}
    del texts["examples"]
    texts["cuecost"] = re.sub(r"\bsummary\.(?=\w)", "cuecost.", texts.pop("summary"))
    inputs = set(re.findall(r"(?m)^ *input (\w+)", "\n".join(texts.values())))
    words = re.compile(rf'"[^"\n]*"|\[[^\]$\n]*\]|\b(?:{"|".join([*inputs, *texts])})\b')
    folder.mkdir()
    for copy in range(count):

        def renamed(word, copy=copy):
            return word[0] if word[0][0] in '"[' else f"{word[0]}_{copy}"

        for name, text in texts.items():
            text = words.sub(renamed, text.replace("use examples\n", ""))
            (folder / f"{name}_{copy}.method").write_text(text, "utf-8")
    uses = "".join(f"use cuecost_{copy}\n" for copy in range(count))
    totals = "".join(f"    lsd_{copy}.D291 = 81,621,644\n" for copy in range(count))
    root = folder / "copies.method"
    root.write_text(f'methodology copies "Copies"\n{uses}example one\n  expect\n{totals}')
    return root


def measure(words, repeats):
    """Seconds and peak megabytes."""
    runs = []
    for _ in range(repeats):
        with tempfile.TemporaryDirectory() as out:
            start = time.perf_counter()
            command = [sys.executable, "-m", "methodic", *map(str, words)]
            child = subprocess.Popen(
                command, cwd=out, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
            )
            messages = child.stderr.read().decode()
            _, status, usage = os.wait4(child.pid, 0)
            assert status == 0, messages
            runs.append((time.perf_counter() - start, usage.ru_maxrss / 1024))
    return min(runs)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=2)
    repeats = parser.parse_args().repeats
    with tempfile.TemporaryDirectory() as folder:
        empty = Path(folder, "empty.method")
        empty.write_text('methodology empty "One row"\nrow = 1\n')
        cases = {"A spec of one row": [empty]} | {f"`{name}`": [name] for name in FIVE}
        cases["All five"] = FIVE
        cases["One copy of CUECost"] = [write_copies(Path(folder, "one"), 1)]
        cases["Ten copies of CUECost"] = [write_copies(Path(folder, "ten"), 10)]
        print("| Spec | `check` | Memory | `build` | Memory |\n|---|--:|--:|--:|--:|")
        figures = {}
        for title, specs in cases.items():
            figures[title] = [
                x for step in ("check", "build") for x in measure([step, *specs], repeats)
            ]
            print(
                "| {} | {:.2f} s | {:.0f} MB | {:.2f} s | {:.0f} MB |".format(
                    title, *figures[title]
                )
            )
    pairs = zip(figures["Ten copies of CUECost"], figures["One copy of CUECost"], strict=True)
    print("| Ten over one |", " | ".join(f"{ten / one:.1f}×" for ten, one in pairs), "|")


if __name__ == "__main__":
    main()
