"""Each shipped page leads with its main results, and its prose agrees with its rows."""

import pytest

from methodic.document.results import headlines

SPEC = "sncr_cost_per_ton"

COSTS = ["total_project_cost", "total_project_cost_per_kw", "fixed_om", "variable_om"]
LEADING = {
    "sncr_2023": ["total_project_cost", "fixed_om", "variable_om"],
    "sncr_cost_per_ton": ["cost_per_ton", "total_project_cost", "fixed_om", "variable_om"],
    "baghouse_2017": COSTS,
    "mercury_2011": COSTS,
    "mercury_incremental_2023": ["new_emission_rate", "additional_control", "variable_om"],
    "cuecost/summary": ["nox_cost_capital", "pm_cost_capital", "so2_cost_capital"],
}


@pytest.mark.parametrize("name", LEADING)
def test_the_main_results_lead_under_labels_that_tell_them_apart(shipped, name):
    rows = headlines(shipped(name).calculator.program.rows)
    assert [row.name for row in rows] == LEADING[name]
    assert len({row.label for row in rows}) == len(rows)


def test_the_deflator_rises_as_much_as_the_prose_says(case):
    later = case("table_1", cost_year=2022)
    said = f"It adds {later['escalation_factor'] - 1:.1%} from 2021 to 2022"
    assert any(said in " ".join(each.text.split()) for each in later.program.prose)
