"""What the shipped worksheets claim is decided, and no check raises a false alarm on them."""

import pytest

from methodic import driver
from specimen import SPECS, Memory


@pytest.mark.parametrize(
    ("name", "oddities"),
    [
        ("sncr_2023", ["FOMM rises with B", "M rises with D"]),
        ("baghouse_2017", ["X >= W"]),
        ("mercury_2011", ["Q >= P when M > 0 and not adds_baghouse", "FOMM rises with B"]),
        ("mercury_incremental_2023", ["T >= 0"]),
        ("sncr_cost_per_ton", []),
    ],
)
def test_every_claim_is_proved_but_for_the_recorded_oddities(name, oddities):
    compilation = driver.check(str(SPECS / f"{name}.method"), Memory({}))
    assert not compilation.diagnostics
    unproved = [v for v in compilation.verdicts if v.status != "proved"]
    assert len(compilation.verdicts) > len(unproved)
    assert [(v.claim.text, v.status) for v in unproved] == [(text, "refuted") for text in oddities]
