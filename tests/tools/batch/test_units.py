"""A unit is found wherever a table states it, and no repair that is offered goes against it."""

import csv
import io
import re

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic.evaluate.settings import BadSetting
from methodic.tables import BadTable
from methodic.tables.numbers import Notation, read_amount
from methodic.tools.batch.column_units import InputHeading
from methodic.tools.batch.conversions import conversion_to
from methodic.tools.batch.number_reader import NumberReader
from methodic.units.unit import Conversion
from specimen import calculator, with_header

UNITS = {
    "size": "MW", "cost": "$", "price": "$/kW", "T": "degC", "P": "kPa", "length": "ft",
    "runtime": "hr", "rate": "lb/MMBtu", "share": "%", "sulfur": "%", "interest": "1",
    "outlay": "€", "tariff": "€/kWh", "fee": "CHF",
}  # fmt: skip
DEFAULTS = {"share": 50, "sulfur": 2.5, "interest": 0.07}
SPEC = with_header(
    "".join(
        f"input {name}{own} = {DEFAULTS.get(name, 7)}\nread_{name}{own} = {name}\n"
        for name, unit in UNITS.items()
        for own in [f" [{unit}]" * (unit != "1")]
    )
)


@pytest.fixture(scope="module")
def spec(tmp_path_factory):
    path = tmp_path_factory.mktemp("units") / "spec.method"
    path.write_text(SPEC)
    return path


@pytest.fixture
def read(methodic, spec, tmp_path):
    """The values that a row takes from a table, and what was said."""

    def run(row, heading, *cells, options=(), above="", below=""):
        lines = "".join(f'x,"{cell}"\n' for cell in cells or [2000])
        (tmp_path / "in.csv").write_text(f'{above}id,"{heading}"\n{lines}{below}', "utf-8")
        ran = methodic("batch", spec, "in.csv", "--only", f"read_{row}", *options)
        rows = list(csv.reader(io.StringIO(ran.out)))[1:]
        return [float(own[2]) if own[2] else own[-1] for own in rows], ran.err

    return run


def mapped(row, heading):
    """A heading that starts with `*` is in the user's own words, and needs a map."""
    own = heading.removeprefix("*")
    return own, ["--map", f"{own}={row}"] * (own != heading)


def each(cases):
    return [(row, heading, *rest) for row, own, *rest in cases for heading in own.split("|")]


@pytest.mark.parametrize(
    ("row", "heading", "value"),
    each(
        [
            ("size", "kW Size|Size / kW|Size-kW|[kW] Size|Size in kilowatts|size_kw (kW)", 2),
            ("size", "*Capacity (kW) net|*Net kW capacity|*cap_kw_net|*Output (kW, net)", 2),
            ("size", "Size (MWe)|Size (Megawatts)|size_mw|Size (10³ kW)|*cap_thousand_kw", 2000),
            ("size", "*PV capacity|*Min load|*Mill size|*Output (as built) summer", 2000),
            ("cost", "Cost (k$)|Cost ($K)|Cost ($'000)|Cost (000s)|Cost in thousands|cost_k", 2e6),
            ("cost", "cost_thousand_usd|Cost ($) (thousands)|Cost in thousands (k$)", 2e6),
            ("cost", "Cost ($MM)|Cost (millions of dollars)|*Capex (USD mn) total", 2e9),
            ("cost", "Cost (US$)|Cost$|*Plant A cost", 2000),
            ("price", "Price ($/MW)|*cost_usd_per_mw", 2),
            ("price", "*Cost/kW|*Cost per kW|Price (k$/MW)", 2000),
            ("T", "T (K)|T_K|T (Kelvin)", 1726.85),
            ("T", "T (F)|t_deg_f|*Temp °F inlet|T (Fahrenheit)", 1968 / 1.8),
            ("length", "length_m|LENGTH (M)", 2000 / 0.3048),
            ("runtime", "*Hours in Service", 2000),
            ("rate", "rate (lb per million Btu)|*PM rate|*Rate Entire Year (lbs/MMBtu)", 2000),
            ("share", "Share (‰)", 200),
        ]
    ),
)
def test_a_unit_is_converted_wherever_it_stands(read, row, heading, value):
    heading, options = mapped(row, heading)
    assert read(row, heading, options=options)[0] == [pytest.approx(value)]


@pytest.mark.parametrize(
    ("row", "heading", "words"),
    each(
        [
            ("cost", "Cost (€)|Cost £|€ Cost|cost_eur|Cost (C$)|Cost (T€)", "currency"),
            ("cost", "*Capex (¥) total|*CHF capex|*Capex in euros|Cost (Mio. €)", "currency"),
            ("price", "Price (€/kW)", "currency"),
            ("P", "P (barg)|*psig inlet|P (bar(g))", "gauge"),
            ("size", "Size (MWh)|*MWh output|Size (kVA)", "cannot be converted"),
        ]
    ),
)
def test_no_map_is_offered_for_a_column_in_some_other_unit(read, row, heading, words):
    heading, options = mapped(row, heading)
    values, said = read(row, heading, options=options)
    assert not values and words in said and "--map" not in said


@pytest.mark.parametrize(
    ("row", "heading", "unit", "value"),
    each(
        [
            ("size", "Size (net) (kW)|SizeKW|*CapacitykW", "kW", 2),
            ("size", "Size (thousands)|*Cap x1000", "1000 MW", 2e6),
            ("size", "Size (mW)", "mW", 2e-6),
            ("price", "*Cost per MW", "$/MW", 2),
            ("T", "T K", "K", 1726.85),
            ("P", "*bar inlet", "bar", 2e5),
            ("cost", "*Thousand Oaks capex", "1000 $", 2e6),
            ("cost", "Cost ($M)|cost_m|Cost (XYZ)", "UNIT", None),
            ("size", "Size (net)|*Power (PS) net|Size (MW) (kW)|Size (kW) (thermal)", "UNIT", None),
            ("P", "*Gauge pressure (kPa)|*Pressure (kPa) (g)", "UNIT", None),
        ]
    ),
)
def test_the_map_that_is_offered_has_no_unit_but_the_headings(read, row, heading, unit, value):
    heading, options = mapped(row, heading)
    values, said = read(row, heading, options=options)
    [repair] = re.findall(r'--map "(.*?)"', said)
    assert not values and repair == f"{heading}={row} [{unit}]"
    repair = repair.replace("UNIT", UNITS[row])
    assert read(row, heading, options=["--map", repair])[0] == [pytest.approx(value or 2000)]


@pytest.mark.parametrize(
    ("row", "around", "value"),
    [
        ("cost", {"above": "Costs (in thousands)\n\n"}, 2e6),
        ("cost", {"above": "Site,Budget in k$\n"}, 2e6),
        ("size", {"below": "\nNote: sizes are in kW.\n"}, 2),
    ],
)
def test_a_unit_in_a_title_or_a_footnote_is_not_passed_over(read, row, around, value):
    values, said = read(row, row, **around)
    [repair] = re.findall(r'--map "(.*?)"', said)
    assert not values and read(row, row, options=["--map", repair], **around)[0] == [value]
    assert read(row, row, options=["--map", f"{row}={row} [{UNITS[row]}]"], **around)[0] == [2000]


def test_nor_is_a_multiple_over_a_heading_in_plain_dollars(read):
    assert "[1000 $]" in read("cost", "Cost ($)", above="All in $ thousands\n")[1]
    assert read("cost", "Cost (k$)", above="All in $ thousands\n")[0] == [2e6]


@pytest.mark.parametrize("title", ["Units over 25 kW", "Sizes in MW", "Prices in $/kW, in euros"])
def test_a_title_that_says_nothing_new_of_a_column_is_left_out(read, title):
    assert read("size", "size", above=f'"{title}"\n')[0] == [2000]


def test_a_loose_likeness_gives_way_to_the_column_itself(batch):
    assert batch("% Size,Size,Size Min,PM Fuel\n1,2,3,4\n").costs == [2000]


@pytest.mark.parametrize(
    ("row", "heading", "value"),
    each(
        [
            ("outlay", "Outlay (€)|outlay_eur|Outlay in euros|€ Outlay|Outlay (EUR)", 2000),
            (
                "outlay",
                "Outlay (k€)|Outlay (kEUR)|Outlay (k)|Outlay (thousands)|Outlay (€'000)",
                2e6,
            ),
            ("outlay", "Outlay (Mio. €)|Outlay in millions of euros|Outlay (M€)", 2e9),
            ("tariff", "Tariff (€/MWh)|Tariff (EUR per MWh)", 2),
            ("fee", "Fee (kCHF)|Fee (CHF thousands)", 2e6),
        ]
    ),
)
def test_any_currency_is_read_as_dollars_are(read, row, heading, value):
    assert read(row, heading)[0] == [pytest.approx(value)]


def test_no_other_currency_or_scale_passes_for_a_rows_own(read):
    assert read("outlay", "outlay", "€5", "5 €", "€5k", "EUR 5")[0] == [5, 5, 5000, 5]
    assert read("tariff", "tariff (€/MWh)", "€140")[0] == [0.14]
    errors = read("outlay", "outlay", 1.5, "$5", "£5", "5 CHF")[0][1:]
    assert ["a currency other than €" in error for error in errors] == [True] * 3
    for heading in ("Outlay ($)", "Outlay USD", "Outlay (£)", "Outlay (T€)", "Outlay (m€)"):
        assert not read("outlay", heading)[0], heading
    for heading in ("Outlay", "Outlay (€)"):
        values, said = read("outlay", heading, above="Costs in thousands\n\n")
        assert not values and "may say what its numbers are in" in said


def test_a_cell_may_have_a_scale_and_a_currency(read):
    cells = ("$5k", "$1.2 million", "US$ 5", "-$5", "5 USD", "500 ¢")
    assert read("cost", "cost", *cells)[0] == [5000, 1.2e6, 5, -5, 5, 5]
    for cells, words in (
        (("€5", "5 €", "£5k", "EUR 5", "C$5", "$5 CAD"), "a currency other than dollars"),
        (("$5M",), "`k$` for a thousand dollars, or `MM$` for a million"),
        (("5k", "5 million"), "Write it in full"),
        (("2020-01-02", "1/2/2020", "3-Mar", "12:30", "2 Jan 2020"), "a date or a time"),
        (("(5)", "5-"), "put a minus sign first"),
        (("#REF!", "#WERT!", "###"), "a spreadsheet's error"),
    ):
        assert all(words in error for error in read("cost", "cost", 1.5, *cells)[0][1:])
    assert read("cost", "cost", "5 k$", "5 MM$", "5 million $")[0] == [5e3, 5e6, 5e6]


@pytest.mark.parametrize(
    ("row", "cells", "factors"),
    [
        ("share", (0.6, 0.55, 1.02), [100, 1]),
        ("share", (1.02, 1.1), [100, 1]),
        ("share", (0.6, 55, 0.7), [1]),
        ("interest", (5, 7.5), [0.01, 1]),
    ],
)
def test_fractions_and_percents_are_not_guessed(read, row, cells, factors):
    values, said = read(row, row, *cells)
    repairs = re.findall(r'--map "(.*?)"', said)
    assert not values
    for repair, factor in zip(repairs, factors, strict=True):
        meant = [cell * factor for cell in cells]
        assert read(row, row, *cells, options=["--map", repair])[0] == pytest.approx(meant)


def test_small_percents_are_read_where_they_are_usual(read):
    assert read("sulfur", "sulfur", 0.4, 0.6, 1.2)[0] == [0.4, 0.6, 1.2]
    values, said = read("share", "share", 0.5, 25, 60)
    assert values == [0.5, 25, 60] and "It is read as 0.5%" in said


@pytest.fixture(scope="module")
def program():
    return calculator(SPEC).program


STATED = {
    "size": {"kW": 1e-3, "GW": 1e3, "thousand kW": 1, "MWh": None, "kVA": None},
    "cost": {"k$": 1e3, "$ million": 1e6, "€": None, "GBP": None, "M$": None},
    "P": {"psi": 6.894757293168, "MPa": 1e3, "barg": None},
}


@given(
    st.sampled_from([(row, unit) for row, units in STATED.items() for unit in units]),
    st.lists(st.sampled_from(["Rated", "net", "summer", "value", "(est)"]), min_size=1, max_size=3),
    st.integers(0, 3),
    st.sampled_from(["{}", "({})", "[{}]", "in {}"]),
    st.sampled_from([" ", ", ", " - "]),
)
def test_a_stated_unit_is_never_lost(program, stated, words, place, form, joint):
    row, unit = stated
    heading = joint.join(["Plant", *words[:place], form.format(unit), *words[place:]])
    try:
        factors = [InputHeading(program, program.row[row], heading).unit(None).conversion.factor]
    except BadTable as error:
        offered = set(re.findall(r'--map ".*=\w+ \[(.*?)\]"', str(error))) - {"UNIT"}
        factors = [conversion_to(program, program.row[row], own).factor for own in offered]
    assert all(float(factor) == pytest.approx(STATED[row][unit]) for factor in factors)


@given(
    st.lists(
        st.tuples(
            st.sampled_from(["", "", "-", "−", "$", "-$", "€", "~", "("]),
            st.sampled_from(["1,200", "1.200", "1.200,5", "1 200.5", ".5", "12", "1,2,3", "２e3"]),
            st.sampled_from(["", "", " k$", "%", " cents", ")", "-", " x"]),
        ).map("".join),
        min_size=1,
    ),
    st.builds(Notation, st.sampled_from(".,"), st.sampled_from(["", ",", ".,"])),
)
def test_a_column_is_read_as_each_of_its_cells_would_be_alone(program, cells, notation):
    def alone(cell):
        amount = read_amount(cell, notation)
        if not amount or amount.is_doubtful:
            return None
        try:
            factor = conversion_to(program, row, amount.unit or "$").factor
        except BadSetting:
            return None
        return pytest.approx(float(amount.digits) * factor)

    row = program.row["cost"]
    values, _ = NumberReader(program, row, notation, Conversion()).read(pl.Series(cells))
    assert values.to_list() == list(map(alone, cells))
