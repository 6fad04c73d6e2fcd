"""A small spec, and a way to run tables through it."""

import csv
import io
from typing import NamedTuple

import pytest

SPEC = """methodology plant "Plant"
  dollars 2020
input size (A) "Unit Size (Gross)" [MW]
  require A > 0
  warn unless A < 2000 [MW] "Very large."
  formerly rating
input price (P) "Price" [$/kW] = 2
input share (K) "Share" [%] = 50
input fuel (F) "Type of Fuel" one of Gas, Oil also "Diesel" = Gas
input spare "Has a spare?" yes or no = no
input spare_cost [$]
  needed when spare
input staff = A / 100 [MW]
factor = by F
  Gas: 1
  Oil: 2
cost (C) "Cost" [$] = A * P * K * factor + (if spare then spare_cost else 0)
crew = staff
big yes or no = A > 400 [MW]
advice text = if big then "=split" else "keep"
"""


class Batch(NamedTuple):
    status: int
    rows: list[dict[str, str]]
    said: str

    @property
    def costs(self):
        return [float(row["cost [$]"]) if row["cost [$]"] else None for row in self.rows]

    @property
    def errors(self):
        return [row["error"] for row in self.rows]


@pytest.fixture(scope="session")
def plant(tmp_path_factory):
    path = tmp_path_factory.mktemp("spec") / "plant.method"
    path.write_text(SPEC)
    return path


@pytest.fixture
def batch(methodic, plant, tmp_path):
    """Runs a table, given as its text, its bytes or its path."""

    def run(table, *options):
        if isinstance(table, str | bytes):
            (tmp_path / "in.csv").write_bytes(table.encode() if isinstance(table, str) else table)
            table = "in.csv"
        ran = methodic("batch", plant, table, *options)
        return Batch(ran.status, list(csv.DictReader(io.StringIO(ran.out, newline=""))), ran.err)

    return run
