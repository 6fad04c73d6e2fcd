"""Times the proofs and examples, with their imports, beside those of the release.

python tests/benchmarks/proofs.py
"""

from release import compilers, interleaved

# The second analysis, inside `check`, is taken to cost what a warm one does.
TIMER = """
import gc, sys, time
gc.set_threshold(200_000, 50, 50)
from methodic import driver
try:
    from methodic.project.disk import Disk
except ImportError:
    from methodic.commands.disk import Disk

def seconds(stage):
    start = time.process_time()
    stage(sys.argv[1], Disk())
    return time.process_time() - start

seconds(driver.analyse)
print(-seconds(driver.analyse) + seconds(driver.check))
"""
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
    return f'methodology spec "Spec"\n{areas}{claims}'


def measure(name, path_in, both):
    def seconds(compiler):
        return float(compiler.python("-c", TIMER, path_in(compiler)).out)

    before, after = interleaved(seconds, *both, rounds=3)
    print(f"{name}: {after:.2f} s of CPU, against {before:.2f} s ({after / before:.2f} of it)")


if __name__ == "__main__":
    with compilers() as both:
        measure("CUECost", lambda compiler: compiler.root / "specs/cuecost/summary.method", both)
        path = both[0].scratch / "spec.method"
        path.write_text(made_up(2_500), encoding="utf-8")
        measure("2,500 made-up rows", lambda _: path, both)
        # The release is slow at this size, so only the growth is shown.
        path.write_text(made_up(25_000), encoding="utf-8")
        print(f"25,000 made-up rows: {float(both[1].python('-c', TIMER, path).out):.2f} s of CPU")
