"""Draws that all the units share, and a study on other processes."""

import numpy as np
import polars as pl
import pytest

import methodic
from methodic.tools.batch.study import running

FEES = {"draws": 40, "seed": 3, "vary": {"fee": "0..20"}}
FLAT = {"Flat": {"set": {"catch": 50, "price": 2, "fee": 0}}}


def test_each_draws_totals_are_those_of_a_study_with_its_values(study):
    found = study(options=FLAT, uncertainty=FEES)
    for draw in found.draws.head(3).iter_rows(named=True):
        whole = study(options=FLAT, set={"fee": draw["fee [$/ton]"]}).summary.row(-1, named=True)
        assert draw["cost [$2020/yr]"] == pytest.approx(whole["cost [$2020/yr]"])
    cost = found.uncertainty.row(0, named=True)
    assert cost["P95"] == pytest.approx(np.percentile(found.draws["cost [$2020/yr]"], 95))
    assert (cost["base"], cost["draws"]) == (750, 40)
    # The first unit changes to "Flat" at a fee of 10, which half of the draws pass.
    assert found.units["chosen_in_draws [%]"].to_list() == [50, 100, None, 100, None]


def test_a_shared_draw_does_not_average_out_over_many_units(study):
    one = pl.DataFrame({"name": ["a"], "state": "X", "dust": 10})
    few, many = (study(pl.concat([one] * n), uncertainty=FEES).uncertainty for n in (1, 6000))
    assert many["P95"][0] == pytest.approx(6000 * few["P95"][0])


def test_the_draws_are_those_of_sample(study, spec):
    sample = methodic.load(spec).sample(
        FEES["vary"], "cost", {"dust": 1}, cases=40, seed=3, method="lhs"
    )
    drawn = study(uncertainty=FEES).draws["fee [$/ton]"]
    assert drawn.to_list() == sample.draws().to_polars()["fee [$/ton]"].to_list()


def test_a_draw_that_refuses_a_unit_is_left_out_of_its_groups_percentiles(study):
    found = study(uncertainty={"draws": 40, "vary": {"limit": "0..20"}})
    lines = found.uncertainty_by_group.filter(pl.col("result") == "cost [$2020/yr]")
    assert lines.select("state", "draws").rows() == [("Iowa", 40), ("Ohio", 24), (None, 0)]
    assert any("in 16 draws, other units are refused" in note for note in found.reading_notes)


def test_what_goes_wrong_only_in_draws_is_said(study, spec, tmp_path):
    own = tmp_path / "filter.method"
    rules = '  require fee >= 0\n  warn unless fee < 10 [$/ton] "That is dear."\n'
    own.write_text(spec.read_text().replace("ton] = 0\n", f"ton] = 0\n{rules}"))
    found = study(spec=str(own), uncertainty={"draws": 40, "vary": {"fee": "-5..15"}})
    refused, warned = (note for note in found.reading_notes if "not in the base case" in note)
    assert refused.startswith("in 10 draws")
    assert "requires fee >= 0" in refused
    assert warned.startswith("in 10 draws")
    assert warned.endswith("That is dear.")
    assert "Not all of the 40 draws could be used" in found.text


def test_a_specs_own_distribution_is_drawn_unless_the_study_gives_the_input(study, spec, tmp_path):
    own = tmp_path / "filter.method"
    own.write_text(spec.read_text().replace("ton] = 0\n", "ton] = 0\n  uncertain uniform(0, 2)\n"))
    drawn = study(spec=str(own), uncertainty={}).uncertainty
    assert drawn["P5"][0] < drawn["P95"][0]
    held = study(spec=str(own), uncertainty={}, set={"fee": 1}).uncertainty
    assert held["P5"][0] == held["P95"][0] == held["base"][0]


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"uncertainty": {"vary": {"dust": "1..2"}}}, "differs from unit to unit"),
        ({"uncertainty": {"vary": {"year": "2000..2020"}}}, "give year one value"),
        ({"uncertainty": {"vary": {"fea": "1..2"}}}, "Did you mean `fee`"),
        ({"uncertainty": {}}, "varies nothing"),
        ({"uncertainty": FEES | {"draws": 1}}, "must be from 2"),
        ({"uncertainty": FEES, "warn": {"Dear.": "fee > 3 [$/ton]"}}, "cannot be drawn, since"),
    ],
)
def test_draws_that_would_mislead_are_refused(study, changes, said):
    with pytest.raises(methodic.Refusal, match=said):
        study(**changes)


def test_two_dask_workers_give_the_same_digits(plan, monkeypatch):
    distributed = pytest.importorskip("distributed", reason="Dask is not installed")
    monkeypatch.setattr(running, "_CASES_AT_ONCE", 4000)
    random = np.random.default_rng(2)
    columns = {"dust": random.uniform(-1, 120, 3000), "state": random.integers(0, 9, 3000)}
    table = pl.DataFrame(columns).with_columns(name=pl.int_range(3000))
    study = plan | {"uncertainty": FEES, "keep": "`name` < 2600 or `state` = 1"}
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, processes=True, host="127.0.0.1", dashboard_address=None
    ) as cluster:
        there = methodic.study(study, table, workers=cluster.scheduler_address)
        with distributed.Client(cluster) as client:
            done = client.run(lambda dask_worker: dask_worker.state.executed_count)
    here = methodic.study(study, table)
    assert len(done) == 2
    assert min(done.values()) > 0
    for name in ("units", "options", "totals", "curve", "draws", "uncertainty_by_group"):
        assert getattr(there, name).equals(getattr(here, name)), name
