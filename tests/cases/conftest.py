"""A small spec in the test's folder, and a way to revise it."""

import pytest

TANK = """methodology tank "Tank"
  version "1"
  dollars 2020
input volume (V) "Volume" [m^3]
  require V > 0
input metal one of Steel, Alloy = Steel
input lined yes or no = no
input margin = 0.1
input price [$/m^3] = 100
input warmth [degC] = 20
input built date = 2024-03-01
input tag text = "T-1"
input table nozzles
  | name text | bore [mm] |
  | In        | 50        |
factor = if metal is Steel then 1 else 3
cost (C) "Cost" [$] = V * price * factor * (1 + margin)
  headline
bores [mm] = sum for n in nozzles of nozzles.bore(n)
verify size "Size" = V <= 50 [m^3]
"""


@pytest.fixture
def revise(tmp_path):
    """Writes tank.method, with each old text replaced by the new one after it."""

    def write(*edits):
        text = TANK
        for old, new in zip(edits[::2], edits[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "tank.method").write_text(text, "utf-8")
        return tmp_path / "tank.method"

    write()
    return write
