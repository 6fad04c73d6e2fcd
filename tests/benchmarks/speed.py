"""Times generated modules and `batch` against hand-written code and the release, in one run.

    python tests/benchmarks/speed.py [calculate] [many] [functions] [batch] [memory] [run]

Each figure is the best of several tries, which take turns with those of the baselines. A figure for
one core is processor time, and one for all cores is wall-clock time. It needs Linux, and `memory`
needs about 6 GB of free space in the temporary folder.
"""

import importlib.util
import os
import platform
import sys
import time
from functools import partial

import numpy as np
import polars as pl
import speed_baselines as by_hand

from release import compilers, interleaved

SPEC = "sncr_2023"
MILLION = 1_000_000
CORES = os.sched_getaffinity(0)

WAVES = """
methodology waves "Damped waves"
input x
input y
decay = exp(-x / 4)
level = ln(1 + x * y)
wave = decay * sin(x + y)
swell = level * cos(y)
height = wave + swell
  warn unless height < 4
"""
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


def imported(root, name):
    """A module under `root/generated`, in a package of its own, so that several can be loaded."""
    package = f"models_{len(sys.modules)}"
    file = root / "generated/methodic_models/__init__.py"
    spec = importlib.util.spec_from_file_location(package, file)
    sys.modules[package] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[package])
    return importlib.import_module(f"{package}.{name}")


def best(jobs, rounds, cores=1):
    clock = time.process_time if cores == 1 else time.perf_counter

    def seconds(job):
        start = clock()
        job()
        return clock() - start

    os.sched_setaffinity(0, sorted(CORES)[:cores])
    figures = interleaved(seconds, *jobs, rounds=rounds)
    os.sched_setaffinity(0, CORES)
    return figures


def report(what, unit, ours, **baselines):
    beside = (f"{name} {own:8.2f} (ratio {ours / own:.2f})" for name, own in baselines.items())
    print(f"{what:<50}{ours:8.2f} {unit:<3} {'  '.join(beside)}", flush=True)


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


def calculate(release, current):
    ours, released = (imported(compiler.root, SPEC).calculate for compiler in (current, release))
    cases = pl.DataFrame(fleet(2000)).to_dicts()
    for case in cases:
        found, (wanted, warnings) = ours(**case), by_hand.one_case(**case)
        assert np.allclose([getattr(found, key) for key in wanted], [*wanted.values()], rtol=1e-12)
        assert len(found.warnings) == len(warnings)

    def each(function, cases):
        for case in cases:
            function(**case)

    jobs = [partial(each, function, cases) for function in (ours, by_hand.one_case, released)]
    now, hand, before = (own / len(cases) * 1e6 for own in best(jobs, 30))
    report("calculate, SNCR", "us", now, hand=hand, release=before)
    modules = (imported(compiler.root, "cuecost") for compiler in (current, release))
    now, before = best([partial(each, module.calculate, [{}] * 10) for module in modules], 20)
    report("calculate, CUECost", "ms", now * 100, release=before * 100)


def read(module, given, keys, **options):
    results = module.calculate_many(**given, **options)
    return [results[key] for key in keys], results.refused, results.warned


def compare(ours, released, hand, given, variants):
    """Report `calculate_many`, and each variant of it, on one core and on all."""
    found, (wanted, refused, warned) = ours.calculate_many(**given), hand(**given)
    assert set(wanted) == set(found.to_polars().columns) - {"warnings", "error"}
    assert all(np.allclose(found[key], wanted[key], rtol=1e-12) for key in wanted)
    assert (found.refused == refused).all() and (found.warned == warned).all()
    keys = [key for key in wanted if np.ndim(wanted[key])]
    before = released.calculate_many(**given)
    assert all((found[key] == before[key]).all() for key in wanted)
    del found, wanted, before
    spares = sys.modules[f"{ours.__package__}._runtime.many.storage"]._spares

    def first_call(module):
        spares.cache_clear()
        read(module, given, keys)

    runs = {"every result": partial(read, given=given, keys=keys), "first call": first_call}
    runs |= {title: partial(runs["every result"], **own) for title, own in variants.items()}
    for cores in sorted({1, len(CORES)}):
        for title, job in runs.items():
            # The release has no `_exact`.
            old = runs["every result"] if "_exact" in title else job
            jobs = partial(job, ours), partial(hand, **given), partial(old, released)
            now, plain, then = (own * 1e3 for own in best(jobs, 7, cores))
            report(f"  {title}, {cores} of {len(CORES)} cores", "ms", now, hand=plain, release=then)


def many(release, current):
    print("calculate_many, a million cases of SNCR")
    given, total = fleet(MILLION), ["total_project_cost"]
    halved = given | {"unit_size": given["unit_size"] * np.resize([1, -1], MILLION)}
    variants = {"one result": {"keys": total, "only": total}, "half refused": {"given": halved}}
    modules = (imported(compiler.root, SPEC) for compiler in (current, release))
    compare(*modules, by_hand.many_cases, given, variants)


def functions(release, current):
    print("calculate_many, a million cases of exp, ln, sin and cos")
    spec, modules = current.scratch / "waves.method", []
    spec.write_text(WAVES)
    for compiler in (current, release):
        out = compiler.scratch / f"waves_{len(modules)}"
        succeeded(compiler.run("build", spec, "--out", out))
        modules.append(imported(out, "waves"))
    x, y = np.random.default_rng(0).uniform(0.1, 10, (2, MILLION))
    compare(*modules, by_hand.many_waves, {"x": x, "y": y}, {"_exact=False": {"_exact": False}})


def succeeded(run):
    assert run.status == 0, run.err
    return run


def batch(release, current):
    table, typical, out = (current.scratch / name for name in ("in.csv", "few.parquet", "out.csv"))
    write_fleet(table, 1)
    results = imported(current.root, SPEC).calculate_many(**fleet(10_000))
    results.to_polars().write_parquet(typical)
    sizes = []

    def seconds(job):
        wall = succeeded(job()).wall
        sizes.append(out.stat().st_size)
        out.unlink()
        return wall

    now, before, polars = interleaved(
        seconds,
        partial(current.run, "batch", SPEC, table, "-o", out, cache=current.scratch / "now"),
        partial(release.run, "batch", SPEC, table, "-o", out, cache=current.scratch / "before"),
        partial(current.python, "-c", POLARS_ALONE, table, typical, out),
        rounds=3,
    )
    assert max(sizes) / min(sizes) < 1.01
    report("batch, a million rows of CSV", "s", now, polars=polars, release=before)


def memory(release, current):
    table, out, peaks = current.scratch / "in.csv", current.scratch / "out.csv", []
    for millions in (10, 1):
        write_fleet(table, millions)
        words = sys.executable, "-m", "methodic", "batch", SPEC, table, "-o", out
        peaks.append(int(succeeded(current.python("-c", PEAK, *words)).out) / 1024)
        out.unlink()
    report("batch, peak memory on ten million rows", "MB", peaks[0], one_million=peaks[1])


def run(release, current):
    def seconds(compiler, *options):
        words = "-m", "methodic", "run", SPEC, "--example", "table_1"
        cache = compiler.scratch / f"run_{compiler is release}"
        done = succeeded(compiler.python(*options, *words, cache=cache))
        assert "sympy" not in done.err
        return done.wall

    now, before = interleaved(seconds, current, release, rounds=10)
    seconds(current, "-X", "importtime")
    report("run, on an unchanged spec", "s", now, release=before)


def main():
    measures = {own.__name__: own for own in (calculate, many, functions, batch, memory, run)}
    versions = f"NumPy {np.__version__}, Polars {pl.__version__}"
    print(f"{platform.machine()}; Python {platform.python_version()}, {versions}")
    with compilers() as (release, current):
        for name in sys.argv[1:] or measures:
            measures[name](release, current)


if __name__ == "__main__":
    main()
