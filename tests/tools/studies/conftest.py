"""Runs a what-if command on a small spec."""

import json

import pytest

from specimen import with_header

PUMP = """
    input flow (Q) [gpm] = 100
      require Q > 0
      warn unless Q <= 500 [gpm] "Too much for one pump."
    input price (P) "Price in $ or k$ <b>" [$/gpm] = 20
    input metal (M) one of Iron, Steel also "SS", "Nickel, cast" = Iron
    input spare yes or no = no
    input markup (K) [%] = 10
    input fee [$] = 0
    input unused = 3
    input temperature (T) [degF] = 68
    factor = by M
      Iron: 1
      Steel: 2
      "Nickel, cast": 5
    cost (C) [$] = Q * P * factor * (if spare then 2 else 1) * (1 + K) + fee
    quote [$] = C
      round to 100
    size one of Small, Large = if Q > 200 [gpm] then Large else Small
    same [degF] = T
"""


@pytest.fixture
def study(methodic, tmp_path):
    def run(command, *words, spec=PUMP):
        (tmp_path / "spec.method").write_text(with_header(spec))
        return methodic(command, "spec.method", *words)

    return run


@pytest.fixture
def data(study):
    """The JSON of a run that succeeds."""

    def run(command, *words, **spec):
        ran = study(command, *words, "--format", "json", **spec)
        assert ran.status == 0, ran.err
        return json.loads(ran.out)

    return run
