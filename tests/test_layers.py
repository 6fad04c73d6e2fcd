"""What import-linter cannot see: that the stages touch no file and load nothing heavy."""

import subprocess
import sys

from specimen import SPECS

SCRIPT = """
import os, sys
from methodic import driver

folder = sys.argv[1]
texts = {
    os.path.join(inner, name): open(os.path.join(inner, name), "rb").read()
    for inner, _, names in os.walk(folder) for name in names
}

class Memory:
    shipped = folder
    read = staticmethod(texts.get)
    names = staticmethod(lambda own: sorted(
        os.path.basename(path) for path in texts if os.path.dirname(path) == own))

touched = []
sys.addaudithook(lambda event, more: event in ("open", "os.listdir") and touched.append(more[0]))
compilation = driver.analyse(os.path.join(folder, "sncr_cost_per_ton.method"), Memory())
assert compilation.program and not compilation.diagnostics
print([path for path in touched if str(path).startswith(folder)])
print(sorted({"numpy", "polars", "sympy", "z3"} & set(sys.modules)))
"""


def test_the_stages_read_only_what_they_are_handed_and_load_no_heavy_library():
    printed = subprocess.check_output([sys.executable, "-c", SCRIPT, str(SPECS)], text=True)
    assert printed == "[]\n[]\n"
