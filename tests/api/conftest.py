"""A small model, and the rule that the API prints nothing."""

import pytest

import methodic

PUMP = """
    methodology pump "Cost of a pump"
    section "Inputs"
    input flow (Q) "Flow" [gpm]
      formerly capacity
      require Q > 0
      warn unless Q <= 2000 [gpm] "Too much for one pump."
    input head (P) "Pressure rise" [psi] = 40
    input efficiency (E) [%] = 70
    input duty one of Light, Heavy, None = Light
    input spare yes or no = no
    input reserve [gpm] = 10% of Q
    input temperature [degF] = 68
    input rise "Temperature rise" [K] = 5
    section "Results"
    power (W) "Shaft power" [kW] = Q * P / E
    markup (M) = if duty is Heavy then 1.5 else 1
    is_large yes or no = W > 20 [kW]
    price (C) [$] = W * 900 [$/kW] * M
    example table_1
      given
        Q = 500
      expect
        W = 12.4
    example replay
      given
        Q = 500
      hold
        M = 2
      expect
        C = 22,371
"""


@pytest.fixture(scope="session")
def pump_text():
    return PUMP


@pytest.fixture(scope="session")
def pump():
    return methodic.loads(PUMP)


@pytest.fixture(autouse=True)
def silence(capfd, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    yield
    assert capfd.readouterr() == ("", "")
