"""A small spec of a filter, and a study that chooses among its sizes."""

import polars as pl
import pytest

import methodic

FILTER = """methodology filter "Filter"
  dollars year
input year = 2020
input dust [ton/yr]
  require dust >= 0
input flow [acfm] = 1000
input catch [%] = 50
input price [$/acfm yr] = 1
  require price >= 0
input fee [$/ton] = 0
input limit [ton/yr] = 1000
removed [ton/yr] = dust * catch
cost [$/yr] = flow * price + fee * removed
  headline
left [ton/yr] = dust - removed
verify stack = left <= limit

section "Per ton"
  needed when removed > 0
per_ton [$/lb] = cost / removed
"""


@pytest.fixture(scope="session")
def spec(tmp_path_factory):
    path = tmp_path_factory.mktemp("spec") / "filter.method"
    path.write_text(FILTER)
    return path


@pytest.fixture(scope="session")
def plan(spec):
    return {
        "spec": str(spec),
        "label": "name",
        "results": ["cost", "removed", "per_ton", "catch"],
        "options": {
            "Small": {"set": {"catch": 50, "price": 1}},
            "Large": {"set": {"catch": 90, "price": 3}},
        },
        "choose": {"least": "cost", "where": "left <= 10 [ton/yr]"},
        "totals": {"by": "state"},
        "curve": {"cost": "cost", "amount": "removed"},
    }


@pytest.fixture(scope="session")
def fleet():
    rows = [
        ("easy", "Ohio", "20", 100),
        ("hard", "Ohio ", "80", 200),
        ("hopeless", "Iowa", "500", 100),
        ("clean", "Iowa", "0", 50),
        ("unread", None, "lots", 100),
    ]
    return pl.DataFrame(rows, ["name", "state", "dust", "flow"], orient="row")


@pytest.fixture
def study(plan, fleet):
    """Runs the study with some of its keys replaced. An option is added to those that it has."""

    def run(table=fleet, options=(), **changes):
        changed = plan | changes | {"options": plan["options"] | dict(options)}
        return methodic.study({k: v for k, v in changed.items() if v is not None}, table)

    return run
