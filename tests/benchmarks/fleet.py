"""Times a study of five options against the same steps written by hand in Polars and NumPy.

    python tests/benchmarks/fleet.py [--units 1000000] [--rounds 3]

Each side runs in a process of its own. It reads a CSV file, costs five SNCR options for each unit,
takes the cheapest that meets a limit, and writes the units, the options, the totals by state and
the cost curve as CSV, through to the disk. The two results are compared. With more than one round,
both are also run on a quarter and on twice the units, to show their memory.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import polars as pl

REMOVALS = (5, 10, 15, 20, 25)
STUDY = """
spec = "sncr_cost_per_ton"
label = "Unit"
results = ["total_annual_cost", "annual_removal", "cost_per_ton"]
choose = { least = "total_annual_cost", where = "nox_rate * (1 - removal) <= 0.3 [lb/MMBtu]" }
totals.by = "State"
curve = { cost = "total_annual_cost", amount = "annual_removal" }
formulas.unit_size = "`Net capacity` / 93%"
""" + "".join(f'options."SNCR {own}".set.removal = {own}\n' for own in REMOVALS)


def make_table(path, units):
    random = np.random.default_rng(0)
    columns = {
        "Unit": pl.int_range(units, eager=True).cast(pl.String) + "-B",
        "State": pl.Series([f"State {at}" for at in range(48)]).gather(
            random.integers(0, 48, units)
        ),
        "Net capacity (MW)": random.uniform(25, 900, units).round(1),
        "Heat Rate (Btu/kWh)": random.integers(8500, 13_000, units),
        "NOx Rate (lb/MMBtu)": random.uniform(0.15, 0.402, units).round(4),
        "Coal": pl.Series(["Bituminous", "PRB", "Lignite"]).gather(random.integers(0, 3, units)),
    }
    pl.DataFrame(columns).write_csv(path)


def sncr(size, heat_rate, nox, coal, removal):
    """The annual cost and the tons. It checks no input and gives no warning."""

    def thousands(value):
        return np.floor(value / 1000 + 0.5) * 1000

    heat = size * heat_rate * 1000
    removed = nox * heat / 1e6 * removal
    urea = removed / np.where(nox > 0.3, 0.25, 0.15) / 46 * 30
    base = thousands(coal * 253_000 * (size * heat_rate / 10_000) ** 0.42)
    base += thousands(removed**0.12 * 448_000 * size**0.33)
    subtotal = base + 3 * thousands(0.1 * base)
    capital = subtotal + thousands(0.05 * subtotal)
    hourly = urea * 350 / 1000 + urea * 19 * (0.12 / 1000 + 0.001175 * 2) + 0.03 * size
    hours, recovery = 0.6 * 8760, 0.07 / (1 - 1.07**-20)
    return capital * recovery + base * 0.012 * 1.012 + hourly * hours, removed * hours / 2000


def by_hand(table, folder):
    units = pl.read_csv(table).with_row_index("row", 1)
    size, heat_rate, nox = (units[:, at].to_numpy() for at in (3, 4, 5))
    coal = (
        units["Coal"].replace_strict({"Bituminous": 1.0, "PRB": 1.05, "Lignite": 1.07}).to_numpy()
    )
    shares, count = np.array(REMOVALS) / 100, units.height
    found = [sncr(size / 0.93, heat_rate, nox, coal, own) for own in shares]
    costs, tons = (np.stack(own, 1) for own in zip(*found, strict=True))
    qualifies = nox[:, None] * (1 - shares) <= 0.3
    best = np.where(qualifies.any(1), np.where(qualifies, costs, np.inf).argmin(1), -1)
    status = np.where(best[:, None] == np.arange(5), 2, qualifies).ravel()
    options = units.select("row", "Unit")[np.repeat(np.arange(count), 5)].with_columns(
        option=pl.Series([f"SNCR {own}" for own in REMOVALS]).gather(np.tile(np.arange(5), count)),
        status=pl.Series(["fails the condition", "qualifies", "chosen"]).gather(status),
        cost=costs.ravel(),
        tons=tons.ravel(),
        per_ton=(costs / tons).ravel(),
    )
    options.write_csv(folder / "options.csv")
    places = pl.Series(np.arange(count) * 5 + best).scatter(np.flatnonzero(best < 0), None)
    units = units.hstack(options.select(pl.col("option", "cost", "tons", "per_ton").gather(places)))
    cost, removed = pl.col("cost"), pl.col("tons")
    units = units.with_columns(error=pl.when(cost.is_null()).then(pl.lit("No option qualifies.")))
    units.drop("row").write_csv(folder / "units.csv")
    totals = units.group_by("State").agg(
        pl.len(), cost.null_count().alias("refused"), cost.sum(), removed.sum()
    )
    totals.with_columns(per_ton=cost / removed).sort("State").write_csv(folder / "totals.csv")
    curve = units.filter(removed > 0).select("row", "Unit", "option", "tons", "cost", "per_ton")
    curve.sort("per_ton", maintain_order=True).with_columns(
        all_tons=removed.cum_sum(), all_cost=cost.cum_sum(), mean=cost.cum_sum() / removed.cum_sum()
    ).write_csv(folder / "curve.csv")
    for path in folder.iterdir():
        with path.open("r+b") as file:
            os.fsync(file.fileno())


def measured(*words):
    """A process's seconds on the clock, its CPU seconds and its peak memory in MB."""
    start = time.perf_counter()
    silent = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen([sys.executable, *map(str, words)], **silent)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, words
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def compare(folder):
    for name, ours, theirs in (("totals", 5, 3), ("totals", 3, 2), ("curve", 7, 7)):
        study, hand = (pl.read_csv(folder / side / f"{name}.csv") for side in ("study", "hand"))
        np.testing.assert_allclose(
            study[:, ours], hand[:, theirs], rtol=1e-4 if name == "curve" else 1e-7
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--units", type=int, default=1_000_000)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--side", nargs=3, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.side:
        job, table, more = arguments.side
        return make_table(table, int(more)) if job == "table" else by_hand(table, Path(more))
    with tempfile.TemporaryDirectory() as name:
        folder, units = Path(name), arguments.units
        table, study = folder / "fleet.csv", folder / "study.toml"
        study.write_text(STUDY)
        (folder / "hand").mkdir()
        ours = ("-m", "methodic", "study", study, table, "-o", folder / "study", "--plots", "none")
        sides = {
            "methodic study": ours,
            "By hand": (__file__, "--side", "hand", table, folder / "hand"),
        }
        # Each side runs once beforehand, so that Python has compiled its modules.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(folder / "compiled")
        for words in ((__file__, "--side", "table", table, 1000), *sides.values()):
            measured(*words)
        print("| | Units | Seconds | CPU seconds | Peak MB |\n|---|--:|--:|--:|--:|")
        for count in (units // 4, 2 * units, units) if arguments.rounds > 1 else (units,):
            measured(__file__, "--side", "table", table, count)
            rounds = range(arguments.rounds if count == units else 1)
            runs = [[measured(*words) for words in sides.values()] for _ in rounds]
            for side, (clock, cpu, memory) in zip(sides, np.median(runs, 0), strict=True):
                print(
                    f"| {side} | {count:,} | {clock:.1f} | {cpu:.1f} | {memory:,.0f} |", flush=True
                )
        compare(folder)
    return None


if __name__ == "__main__":
    main()
