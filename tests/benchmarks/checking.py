"""Times `methodic check` in a new process, with an empty cache and a full one, against the release.

python tests/benchmarks/checking.py [SPEC...]
"""

import sys
from functools import partial

from release import compilers, interleaved


def checked(name, folder, way):
    compiler, cache = way
    run = compiler.run("check", name, cwd=folder, cache=cache)
    assert run.status == 0, run.err
    return run.cpu * 1000, run.out, run.err


def main(names):
    print("Least CPU milliseconds\n")
    print("| Spec | Release | Empty cache | Ratio | Unchanged spec | Ratio |")
    print("|---|--:|--:|--:|--:|--:|")
    with compilers() as (release, current):
        ways = (release, None), (current, None), (current, current.scratch / "kept")
        for name in names:
            (before, *_), cold, warm = interleaved(partial(checked, name, release.root), *ways)
            assert cold[1:] == warm[1:], "a cached check does not say what a fresh one says"
            cells = " | ".join(f"{own:,.0f} | {own / before:.2f}" for own, *_ in (cold, warm))
            print(f"| `{name}` | {before:,.0f} | {cells} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or ["sncr_2023", "cuecost"])
