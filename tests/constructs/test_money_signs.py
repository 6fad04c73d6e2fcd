"""An amount like `$40` is never silently taken for 40 of a unit like `k$`."""

import pytest

import methodic
from specimen import check, with_header

TABLE = "input table jobs\n  | job text | cost [k$] |\ntotal [$] = sum of jobs.cost\n"


def found(text):
    return [(own.code, own.severity) for own in check(text).diagnostics]


@pytest.mark.parametrize(
    ("unit", "amount", "is_unclear"),
    [
        ("k$", "$40", True),
        ("1000 $/yr", "$40", True),
        ("cents/kWh", "$40", True),
        ("kEUR", "€40", True),
        ("k$", "40", False),
        ("k$", "$40 [k$]", False),
        ("$/1000 gal", "$40", False),
    ],
)
def test_an_example_warns_of_it(unit, amount, is_unclear):
    spec = f"input c [{unit}]\nexample e\n  given\n    c = {amount}\n"
    assert found(spec) == [("ambiguous-unit", "warning")] * is_unclear


def test_a_table_in_an_example_needs_the_unit_in_its_heading():
    spec = TABLE + "example e\n  given\n    jobs\n      | job | {} |\n      | A | $40 |\n"
    assert found(spec.format("cost")) == [("ambiguous-unit", "error")]
    assert found(spec.format("cost [k$]") + "  expect\n    total = 40,000\n") == []


def test_so_does_a_table_that_a_user_gives(tmp_path):
    (tmp_path / "t.method").write_text(with_header(TABLE))
    model = methodic.load(tmp_path / "t.method")
    with pytest.raises(methodic.Refusal, match="Put the unit in the heading"):
        model.run(jobs=[{"job": "A", "cost": "$40"}])
    for heading, total in (("cost (k$)", 40_000), ("cost ($)", 40)):
        assert model.run(jobs=[{"job": "A", heading: "$40"}])["total"] == total
