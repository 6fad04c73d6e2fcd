"""Totals and repeated headings are never computed as cases, and no case is taken for one."""

import itertools

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic.tools.batch import read_text
from methodic.tools.batch.case_table import CaseTable
from methodic.tools.batch.totals import Totals


def fleet(*rows, heading="Plant,A"):
    return "".join(f"{row}\n" for row in (heading, *rows))


def sizes(ran):
    return [cost and cost / 1000 for cost in ran.costs]


@pytest.mark.parametrize(
    "label",
    [
        *("Alabama Total", "Sub-total AL", "Total: Alabama", "TOTAL (2 units)", "Sum of Alabama"),
        *("Zwischensumme", "Bayern Ergebnis", "Sous-total", "Totale", "Итого по области", "小计"),
    ],
)
def test_a_label_that_can_only_be_a_totals_is_enough(batch, label):
    ran = batch(fleet("Alder,300", f"{label},777", "Cedar,100"))
    assert sizes(ran) == [300, None, 100] and "sums up other rows" in ran.errors[1]


@pytest.mark.parametrize("label", ["Total Alabama", "All plants", "Suma", ""])
def test_any_other_is_a_total_if_it_adds_up(batch, label):
    rows = ("Alder,300", "Birch,200.4")
    assert sizes(batch(fleet(*rows, f"{label},500", "Cedar,100"))) == [300, 200.4, None, 100]
    assert sizes(batch(fleet(f"{label},500", *rows))) == [None, 300, 200.4]
    assert sizes(batch(fleet(*rows, f"{label},400", "Cedar,100"))) == [300, 200.4, 400, 100]


def test_the_label_may_stand_in_any_column(batch):
    rows = ("300,AL,Alder", "200,AL,Birch", "500,AL,Total", "100,TX,Cedar", "100,TX,Total")
    assert sizes(batch(fleet(*rows, heading="A,State,Plant"))) == [300, 200, None, 100, None]


def test_a_column_may_say_total_or_average_of_ordinary_cases(batch):
    assert sizes(batch(fleet("1,Total", "2,Average", "4,Total", heading="A,Basis"))) == [1, 2, 4]


def test_a_mean_is_no_case_but_an_average_plant_is(batch):
    assert sizes(batch(fleet("Alder,300", "Birch,200", "Fleet average,250"))) == [300, 200, None]
    assert sizes(batch(fleet("Small,100", "Average plant,200", "Large,300"))) == [100, 200, 300]


def test_a_plant_may_be_called_total(batch):
    ran = batch(fleet("Alder,300", "Total Energy Station,300", "TotalEnergies,600", "Soma,990"))
    assert (ran.status, sizes(ran)) == (0, [300, 300, 600, 990])
    assert "`Total Energy Station` is computed as a case" in ran.said


@given(
    st.lists(st.lists(st.integers(1, 999), min_size=2, max_size=5), min_size=1, max_size=5),
    st.integers(1, 12),
)
def test_totals_are_found_wherever_a_block_ends(groups, size):
    rows = [own for g in groups for own in (*(("Plant", v) for v in g), ("Total AL", sum(g)))]
    rows.append(("All plants", sum(map(sum, groups))))
    frame = pl.DataFrame(rows, schema={"0": pl.String, "1": pl.Float64}, orient="row")
    totals, found = Totals(CaseTable([], iter([])), [0]), []
    for block in frame.iter_slices(size):
        own = totals.among(block, {"size": block["1"]})
        found += [False] * block.height if own is None else own.to_list()
    assert found == [label != "Plant" for label, _ in rows]


@pytest.mark.parametrize(
    "again",
    [["Plant,A,F", ",kW,"], ["PLANT , a,f"], ["Fleet,,", ",,", "Plant,A,F", ",kW,"]],
)
def test_repeated_headings_are_left_out(batch, monkeypatch, again):
    monkeypatch.setattr(read_text, "BLOCK_BYTES", 3000)
    pages = itertools.chain(*[["Alder,1000,Gas"] * 250 + again] * 2, ["Birch,2000,Gas"])
    ran = batch(fleet(*pages, heading="Fleet,,\nPlant,A,F\n,kW,"))
    assert (ran.status, sizes(ran)) == (0, [1] * 500 + [2])
    assert "repeated heading rows" in ran.said


def test_so_are_they_in_a_table_without_numbers(batch):
    ran = batch(fleet("x,Gas", "id,F", "y,Oil", heading="id,F"), "--set", "A=1")
    assert (ran.status, sizes(ran)) == (0, [1, 2])


@pytest.mark.parametrize(
    "other", ["Plant,Size (kW),Price", "Plant,Size (mW),Price", "Plant,P,A", ",kW,", "Name,(GW),"]
)
def test_other_headings_part_way_down_refuse_the_table(batch, other):
    ran = batch(fleet("Alder,1,2", other, "Birch,1,2", heading="Plant,Size (MW),Price"))
    assert ran.rows == [] and "the headings change part way down" in ran.said


@pytest.mark.parametrize("mark", ["n/a", "N/A", "N/D", "TBD", "-", "", "W", "NM", "(none)", "min"])
def test_a_row_without_data_is_no_row_of_units(batch, mark):
    empty = f"Birch,{mark},{mark}"
    ran = batch(fleet(empty, "Alder,300,2", empty, "Cedar,100,2", heading="Plant,A,P"))
    assert sizes(ran) == [None, 300, None, 100]


@pytest.mark.parametrize(
    ("units", "size"), [("Units,kW", 0.3), (",W", 3e-4), (",1000 MW", 3e5), ("Site,(kW)", 0.3)]
)
def test_a_row_of_units_is_known_by_its_units_or_by_having_no_name(batch, units, size):
    assert sizes(batch(fleet(units, "Alder,300"))) == [pytest.approx(size)]


def test_an_unknown_unit_in_a_row_of_units_refuses_the_table(batch):
    ran = batch(fleet(",Pferde", "Alder,300"))
    assert ran.rows == [] and "`Pferde` is not a known unit" in ran.said
