"""Times the SNCR worksheet against hand-written baselines, in one run.

    python tests/benchmarks/speed.py [calculate] [many] [batch] [memory] [run]

Each figure is the best of several tries, which alternate with the baseline's. `memory` needs
Linux or macOS, and about 6 GB of free space in the temporary folder.
"""

import os
import platform
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import polars as pl
import speed_baselines as by_hand

from methodic.commands.opening import open_spec

SPEC = "sncr_2023"
MILLION = 1_000_000
METHODIC = [sys.executable, "-m", "methodic"]

# Reads the table and writes one as wide as `batch` does, with as many digits in each added column.
POLARS_ALONE = """
import sys
import polars as pl

table = pl.read_csv(sys.argv[1], schema_overrides={"fips": pl.String})
typical = pl.read_parquet(sys.argv[2])
table.hstack(pl.concat([typical] * (table.height // typical.height))).write_csv(sys.argv[3])
"""
# A child's peak counts what its parent held when it started, so a small process starts it.
PEAK = """
import resource, subprocess, sys

subprocess.run(sys.argv[1:], check=True, capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def best(tries, *jobs):
    seconds = [[] for _ in jobs]
    for _ in range(tries):
        for own, job in zip(seconds, jobs, strict=True):
            start = time.perf_counter()
            job()
            own.append(time.perf_counter() - start)
    return [min(own) for own in seconds]


def report(what, ours, theirs, unit):
    print(
        f"{what:<44}{ours:9.2f} {unit:<3}baseline {theirs:8.2f} {unit:<3}ratio {ours / theirs:.2f}"
    )


def fleet(count):
    random = np.random.default_rng(0)
    return {
        "boiler_type": random.choice(by_hand.BOILERS, count),
        "unit_size": random.uniform(25, 1300, count).round(1),
        "heat_rate": random.uniform(8500, 14_000, count).round(),
        "nox_rate": random.uniform(0.05, 0.6, count).round(4),
        "so2_rate": random.uniform(0.1, 4, count).round(2),
        "coal": random.choice(list(by_hand.COAL_FACTORS), count),
    }


def write_fleet(path, millions):
    names = {"plant": np.char.add("Plant ", np.arange(MILLION).astype(str)), "fips": "01097"}
    table = pl.DataFrame(names | fleet(MILLION))
    with path.open("wb") as file:
        for million in range(millions):
            table.write_csv(file, include_header=not million)


def command(*words):
    return subprocess.run(list(map(str, words)), check=True, capture_output=True, text=True)


def calculate(folder):
    calculator = open_spec(SPEC)
    module = calculator.module
    cases = pl.DataFrame(fleet(2000)).to_dicts()
    for case in cases:
        ours, (theirs, warnings) = module.calculate(**case), by_hand.one_case(**case)
        assert np.allclose([getattr(ours, key) for key in theirs], [*theirs.values()], rtol=1e-12)
        assert len(ours.warnings) == len(warnings)

    def each(function):
        def job():
            for case in cases:
                function(**case)

        return job

    seconds = best(50, each(module.calculate), each(by_hand.one_case))
    report("calculate, one case", *(own / len(cases) * 1e6 for own in seconds), "us")


def many(folder):
    calculator, columns = open_spec(SPEC), fleet(MILLION)
    calculate_many = calculator.module.calculate_many
    ours, (theirs, refused, warned) = calculate_many(**columns), by_hand.many_cases(**columns)
    assert set(theirs) == {row.key for row in calculator.program.rows if not row.is_input}
    assert all(np.allclose(ours[key], theirs[key], rtol=1e-12) for key in theirs)
    assert (ours.refused == refused).all() and (ours.warned == warned).all()
    arrays = [key for key in theirs if np.ndim(theirs[key])]
    del ours, theirs

    def read(given, keys, only=None):
        results = calculate_many(**given, only=only)
        return [results[key] for key in keys], results.refused, results.warned

    halved = columns | {"unit_size": columns["unit_size"] * np.resize([1, -1], MILLION)}
    total = ["total_project_cost"]
    *seconds, baseline = best(
        9,
        lambda: read(columns, arrays),
        lambda: read(columns, total, only=total),
        lambda: read(halved, arrays),
        lambda: by_hand.many_cases(**columns),
    )
    titles = ("every result", "one result", "half refused")
    for title, own in zip(titles, seconds, strict=True):
        report(f"calculate_many, a million, {title}", own * 1e3, baseline * 1e3, "ms")


def batch(folder):
    table, typical, out = folder / "fleet.csv", folder / "typical.parquet", folder / "out.csv"
    write_fleet(table, 1)
    calculator = open_spec(SPEC)
    calculator.module.calculate_many(**fleet(10_000)).to_polars().write_parquet(typical)
    sizes = []

    def job(*words):
        command(*words)
        sizes.append(out.stat().st_size)
        out.unlink()

    seconds = best(
        3,
        lambda: job(*METHODIC, "batch", SPEC, table, "-o", out),
        lambda: job(sys.executable, "-c", POLARS_ALONE, table, typical, out),
    )
    assert abs(sizes[0] / sizes[1] - 1) < 0.01
    report("batch, a million rows of CSV", *seconds, "s")


def memory(folder):
    table, out = folder / "fleet.csv", folder / "out.csv"
    peaks = []
    for millions in (10, 1):
        write_fleet(table, millions)
        peak = command(sys.executable, "-c", PEAK, *METHODIC, "batch", SPEC, table, "-o", out)
        peaks.append(int(peak.stdout) / (2**20 if sys.platform == "darwin" else 2**10))
        out.unlink()
    report("batch, peak memory, ten million against one", *peaks, "MB")


def run(folder):
    words = ["-m", "methodic", "run", SPEC, "--example", "table_1"]
    command(sys.executable, *words)
    assert "sympy" not in command(sys.executable, "-X", "importtime", *words).stderr
    jobs = (lambda: command(sys.executable, *words), lambda: command(sys.executable, "-c", "pass"))
    report("run, unchanged spec, against Python's start", *best(10, *jobs), "s")


def main():
    measures = {own.__name__: own for own in (calculate, many, batch, memory, run)}
    versions = (
        f"Python {platform.python_version()}, NumPy {np.__version__}, Polars {pl.__version__}"
    )
    print(f"{platform.machine()}, {os.cpu_count()} cores; {versions}")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["METHODIC_CACHE"] = str(Path(folder, "cache"))
        for name in sys.argv[1:] or measures:
            measures[name](Path(folder))


if __name__ == "__main__":
    main()
