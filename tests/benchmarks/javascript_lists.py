"""Times a JavaScript module on ever longer input tables, against a loop written by hand.

    python tests/benchmarks/javascript_lists.py

The loop validates nothing. Each time is the least CPU time of five runs.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(1, str(Path(__file__).resolve().parents[1]))

from constructs.corpus import program_of
from methodic.targets.javascript.render import render

SPEC = """
input table meters
  | power [kW] | hours [hr] |
  require power >= 0
energy [MWh] for each m in meters = meters.power * meters.hours
share [%] for each m in meters = energy / sum of energy
so_far [MWh] for each m in meters = previous so_far + energy
  starts at 0
largest [%] = max of share
"""
MAIN = """
import { calculate } from "./spec.mjs";

function byHand({ meters }) {
  const energy = meters.map(({ power, hours }) => (power * hours) / 1000);
  let total = 0;
  const so_far = energy.map((own) => (total += own));
  const share = energy.map((own) => (own / total) * 100);
  return { values: { energy, share, so_far, largest: share.reduce((a, b) => Math.max(a, b)) } };
}

function milliseconds(compute, inputs) {
  const times = Array.from(Array(5), () => {
    const before = process.cpuUsage();
    compute(inputs);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return Math.min(...times).toFixed(1);
}

console.log("| Lines | Generated, ms | By hand, ms |\\n|---|---|---|");
for (const lines of [2000, 20000, 200000]) {
  const meters = Array.from(Array(lines), (_, at) => ({ power: at % 97, hours: at % 8760 }));
  const [own, other] = [calculate, byHand].map((compute) => compute({ meters }).values.largest);
  if (!(Math.abs(own / other - 1) < 1e-9)) throw new Error(`${own} is not ${other}`);
  const times = [calculate, byHand].map((compute) => milliseconds(compute, { meters }));
  console.log(`| ${lines.toLocaleString("en-US")} | ${times.join(" | ")} |`);
}
"""

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for name, text in (render(program_of(SPEC)) | {"main.mjs": MAIN}).items():
            Path(folder, name).write_text(text, "utf-8")
        subprocess.run(["node", "main.mjs"], cwd=folder, check=True)
