"""A caller's own code passes `mypy --strict`, and its slips are found."""

import re
import subprocess
import sys
from pathlib import Path

from specimen import ROOT

CALLER = """
from pathlib import Path
import polars as pl
import methodic

try:
    model: methodic.Model = methodic.load(Path("pump.method"))
except methodic.SpecError as error:
    lines: list[int] = [each.line for each in error.diagnostics]
case = model.run({"a.x": 1}, flow=500, head="3 bar", example="table_1")
power: float = case["W"] * 2
rows: list[str] = [warning.row for warning in model.run(case).warnings]
text: str = str(case.explain("W", depth="all"))
frame: pl.DataFrame = model.run_many(pl.DataFrame(), only=["W"], head=3, on_note=print)
values: dict[str, list[float]] = {"flow": [1.0, 2.0]}
model.sweep(values, "W", {"head": 3}).plot("a.png")
codes: list[str] = [each.code for each in methodic.check("specs")]
changed: list[Path] = methodic.build(check=True).changed
methodic.lod("pump")  # slip
case.warning  # slip
model.sample("flow=1..2", "W", cases="many")  # slip
"""


def test_a_caller_is_checked_strictly():
    Path("caller.py").write_text(CALLER)
    command = [sys.executable, "-m", "mypy", "--strict", "--cache-dir", ROOT / ".mypy_cache/caller"]
    out = subprocess.run([*command, "caller.py"], capture_output=True, text=True).stdout
    slips = [str(at) for at, line in enumerate(CALLER.splitlines(), 1) if line.endswith("# slip")]
    assert re.findall(r"(\d+): error", out) == slips, out
