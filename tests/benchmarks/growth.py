"""Times `diff` and `batch` at a usual size and at ten times that, beside the release.

    python tests/benchmarks/growth.py [--no-release] [--rounds N] [WORD ...]

A word chooses the lines whose titles hold it. Each figure is the least CPU time of the whole
command, with no cache, in a process that has already imported all that it needs. Linear growth is
a ratio of 10 or less.
"""

import argparse
import math
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from growth_inputs import BATCH, DIFF

from release import compilers

MOST_SECONDS = 60

# It runs in each folder, and prints the last time. The first run is small, and does the imports.
TIMED = """
import contextlib, gc, os, sys, time
from methodic.commands.main import main

for folder in sys.argv[1:]:
    os.chdir(folder)
    words = open("words").read().splitlines()
    with open("said", "w") as said:
        with contextlib.redirect_stdout(said), contextlib.redirect_stderr(said):
            gc.collect()
            start = time.process_time()
            status = main(words)
            seconds = time.process_time() - start
    assert status == 0, open("said").read()
print(seconds)
"""


def write(folder, command, made):
    first, second, *options = made
    names = ("old.method", "new.method" if command == "diff" else "table.csv")
    options += ["-o", "out.csv"] if command == "batch" else []
    folder.mkdir()
    for name, text in zip(names, (first, second), strict=True):
        (folder / name).write_text(text)
    (folder / "words").write_text("\n".join((command, *names, *options)))
    return folder


def seconds(compiler, small, folder):
    """Infinite if the run is stopped after `MOST_SECONDS`."""
    words = [sys.executable, "-c", TIMED, small, folder]
    try:
        out = subprocess.check_output(words, env=compiler.environment(), timeout=MOST_SECONDS)
    except subprocess.TimeoutExpired:
        return math.inf
    return float(out)


def cells(usual, large):
    if math.isinf(large):
        return [f"{usual:.3f} s", f"Over {MOST_SECONDS} s", ""]
    return [f"{usual:.3f} s", f"{large:.2f} s", f"{large / usual:.1f}×"]


def line(command, size, make, subjects, rounds):
    """The compilers take turns, so that a busy machine slows them alike."""
    with TemporaryDirectory() as top:
        sizes = (4, size, 10 * size)
        small, *folders = (write(Path(top, str(own)), command, make(own)) for own in sizes)
        runs = [(compiler, small, folder) for compiler in subjects for folder in folders]
        times = [[seconds(*run) for run in runs] for _ in range(rounds)]
    least = [min(own) for own in zip(*times, strict=True)]
    return [cell for pair in zip(least[::2], least[1::2], strict=True) for cell in cells(*pair)]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", default=[""])
    parser.add_argument("--no-release", action="store_true")
    parser.add_argument("--rounds", type=int, default=2)
    arguments = parser.parse_args()
    with compilers() as (release, current):
        subjects = {"Now": current} | ({} if arguments.no_release else {"Release": release})
        headings = "".join(f" {name}: usual | Ten times | Ratio |" for name in subjects)
        print(f"| Command | What grows | Usual size |{headings}")
        print("|---|---|" + "--:|" * (1 + 3 * len(subjects)))
        for command, ways in (("diff", DIFF), ("batch", BATCH)):
            for title, (size, make) in ways.items():
                if any(word in f"{command} {title}" for word in arguments.words):
                    figures = line(command, size, make, subjects.values(), arguments.rounds)
                    print(f"| `{command}` | {title} | {size} | {' | '.join(figures)} |", flush=True)


if __name__ == "__main__":
    main()
