"""Times the proofs against the rest of `check`, on CUECost and on a made-up spec of two sizes.

python tests/benchmarks/proofs.py
"""

import gc
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from methodic import driver
from methodic.evaluate.examples import run_example
from methodic.proofs.stage import Proofs
from python_target.loading import Generated
from specimen import SPECS, Memory, with_header

AREA = """
input size_# [MW] = 300
  require size_# > 0
input share_# [%] = 20
  require 0 <= share_# < 100%
heat_# [Btu/hr] = size_# * 9800 [Btu/kWh]
  printed size_#*9800*1000
factor_# = cases
  size_# < 200 [MW]: 1.2
  size_# >= 200 [MW]: 1.3
base_# [$] = factor_# * 253000 * size_#^0.42
  empirical with size_# in [MW]
  round to 1000
gross_# [$] = base_# / (1 - share_#)
fee_# [$] = 10% of gross_#
cost_# [$] = gross_# + fee_#
per_kw_# [$/kW] = cost_# / size_#
per_heat_# [$ hr/Btu] = cost_# / heat_#
"""


def made_up(rows):
    areas = "".join(AREA.replace("#", str(n)) for n in range(rows // 10))
    claims = "".join(f"claim cost_{n} rises with size_{n}\n" for n in range(0, rows // 10, 25))
    return Memory({"spec.method": with_header(areas + claims)})


def measure(name, path, files):
    start = time.process_time()
    program = driver.analyse(path, files).program
    calculator = Generated(program)
    outcomes = [run_example(example, calculator) for example in program.examples]
    middle = time.process_time()
    proofs = Proofs(program)
    found = proofs.of_formulas() + proofs.of_calculator(calculator, outcomes).diagnostics
    end = time.process_time()
    print(
        f"{name}: {len(program.rows):,} rows, {len(program.claims)} claims, {len(found)} messages; "
        f"proofs {end - middle:.2f} s, the rest {middle - start:.2f} s of CPU"
    )


if __name__ == "__main__":
    gc.set_threshold(200_000, 50, 50)
    measure("cuecost", str(SPECS / "cuecost/summary.method"), Memory({}))
    for size in (2_500, 25_000):
        measure("made up", "spec.method", made_up(size))
