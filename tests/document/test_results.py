import pytest

from constructs.corpus import SPECS, program_of
from methodic.document.display import currency_sign, plain_text, row_digits, shown
from methodic.document.lists import set_tables
from methodic.document.prose import quoted
from methodic.document.results import Check, governing, headlines, shown_ratio
from methodic.document.tables import lookup_rules
from methodic.evaluate.calculator import Calculator
from methodic.units.unit import Unit


def computed(spec, **given):
    program = program_of(SPECS.get(spec, spec))
    return program, Calculator(program).fill(given).values


def cells(spec, positions, **given):
    program, values = computed(spec, **given)
    (table,) = set_tables(program, program.rows)
    return {c.row.key: c.texts(values, row_digits(program), positions) for c in table.columns}


def test_a_check_has_its_demand_capacity_and_ratio_whichever_way_it_is_written():
    program, values = computed("beam")
    check = governing(program.row["bending"], values)
    assert (check.passes, check.ratio) == (False, 1.125)
    assert governing(program.row["detailing"], values) == Check(True)
    assert shown(program.row["bending"], values["bending"], None) == "FAILS"
    assert [row.key for row in headlines(program.rows)] == ["moment", "bending"]


@pytest.mark.parametrize(
    "spec",
    ["input x [degC] = 20\nverify v = x <= 40 [degC]", "input x = -3\nverify v = x <= -1"],
)
def test_a_temperature_or_a_capacity_below_zero_has_no_ratio(spec):
    program, values = computed(spec)
    check = governing(program.row["v"], values)
    assert (check.passes, check.demand, check.ratio) == (True, values["x"], None)


@pytest.mark.parametrize(
    ("ratio", "text"), [(1.125, "1.13"), (1.0, "1.00"), (1.0004, "1.0004"), (0.998, "0.998")]
)
def test_a_ratio_reads_as_one_only_if_it_is_one(ratio, text):
    assert shown_ratio(ratio) == text


def test_a_failing_member_governs_even_if_it_has_no_ratio():
    spec = "input n = 3\nset s = 1 to n\nverify v for each k in s = 1 <= 3 - k"
    program, values = computed(spec)
    assert governing(program.row["v"], values) == Check(False, 1, 0, None, 3)
    assert shown(program.row["v"], values["v"], None) == "FAILS for 1 of 3"
    assert governing(program.row["v"], computed(spec, n=2)[1]) == Check(True, 1, 1, 1, 2)
    assert governing(program.row["v"], computed(spec, n=0)[1]).passes is None


def test_among_equal_ratios_the_least_margin_governs():
    program, values = computed("input n = 3\nset s = 1 to n\nverify v for each k in s = 5 - k >= 0")
    assert governing(program.row["v"], values).member == 3


def test_an_input_table_and_its_lists_are_one_table():
    table = cells("inventory", [0, 2])
    assert list(table)[:6] == ["line", "name", "fuel", "energy", "counted", "since"]
    assert table["line"] == ["1", "3"]
    assert table["since"] == ["2020-01-01", "2021-06-15"]
    assert table["equivalent"] == ["180.900", "7.236"]
    assert (table["permitted_ratio"], table["permitted"]) == (["1.81", "0.07"], ["FAILS", "passes"])


def test_what_rounding_leaves_of_a_zero_shows_as_zero():
    spec = "input n = 3\nset s = 0 to n\nleft for each k in s = 0.3 - 0.1 * k"
    assert cells(spec, [0, 3]) == {"s": ["0", "3"], "left": ["0.3", "0"]}


def test_a_list_shows_its_length_and_is_typed_in_full():
    program, values = computed("inventory")
    assert shown(program.row["sources"], values["sources"], None) == "3 lines"
    assert shown(program.row["age"], values["age"], None) == "3 values"
    assert plain_text(values["permitted"]) == "no, yes, yes"
    assert plain_text(values["sources"]).startswith("Boiler, Gas, 1000, yes, 2020-01-01; Lorry")


def test_prose_quotes_a_row_and_a_member():
    program, values = computed(
        "> {n}, {x(2)}, {x(3)}\ninput n = 2\nset s = 1 to n\nx [$] for each k in s = k * 5 [$]"
    )
    texts = [quoted(program, node, values, {}) for _, node in program.prose[0].values]
    assert texts == ["2", "$10", "absent"]


def test_only_plain_money_has_a_sign():
    units = ["$", "$2021", "€", "£2020", "k$", "CHF", "€/kW", ""]
    assert [currency_sign(Unit(text)) for text in units] == ["$", "$", "€", "£", "", "", "", ""]


def test_the_rule_of_a_table_names_its_keys_its_scales_and_its_gaps():
    tables = program_of(SPECS["grids"]).table
    assert "both pressure and temperature. A case that needs" in lookup_rules(tables["steam"])
    assert lookup_rules(tables["drag"]).endswith("A log scale is used for speed and force.")
