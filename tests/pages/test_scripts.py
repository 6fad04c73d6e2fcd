"""The page's script reads and shows numbers as the command line does."""

import json
import random
import shutil
import subprocess
from importlib.resources import files

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from methodic.document.display import Digits, shown
from methodic.document.language import Language
from methodic.document.results import shown_ratio
from methodic.evaluate.settings import BadSetting, read_value
from methodic.targets.javascript import render as javascript
from methodic.targets.pages.script_data import facts_script
from methodic.targets.pages.unit_data import units_script
from methodic.targets.pages.worked_examples import ShownCase
from methodic.units import spelling, table
from pages.sites import compiled

UNITS = """
    unit pallet = 40 [kg]
    unit widget
    input power [MW] = 1
    input heat [MMBtu/hr] = 1
    input rate [Btu/kWh] = 1
    input tariff [$/MWh] = 1
    input euros [k€/yr] = 1
    input load [pallet/day] = 1
    input each [$/widget] = 1
    input warmth [degC] = 1
    input absolute [K] = 300
    input rise [K] = 10
    input gauge [barg] = 1
    input pressure [kPa] = 1
    input turning [rpm] = 1
    input sweep [rad/s] = 1
    input strength [ppmv] = 1
    input moment [kN m] = 1
    input area [m^2] = 1
    input toughness [MPa m^0.5] = 1
    input capacity [J/kg K] = 1
"""
PROGRAM = compiled(
    """
    methodology spec "Spec"
      dollars 2020
      distinct Btu
    input given = 1
    input share [%] = 1
    input price [$] = 1
    plain = given
    money [$] = price
"""
    + UNITS
).program
SCRIPTS = (files("methodic.targets.pages") / "static" / "scripts").as_uri()


@pytest.fixture(scope="module")
def call(tmp_path_factory):
    """Calls `shown`, `shownRatio` or `readField` in one running Node."""
    if not shutil.which("node"):
        pytest.skip("Node is not installed")
    folder = tmp_path_factory.mktemp("scripts")
    (folder / "spec.mjs").write_text(javascript.render(PROGRAM)["spec.mjs"], encoding="utf-8")
    facts = facts_script(PROGRAM, {}, [ShownCase(None, {})])
    (folder / "facts.mjs").write_text(units_script() + facts, encoding="utf-8")
    (folder / "main.mjs").write_text(f"""
        import {{ createInterface }} from "node:readline";
        import * as model from "./spec.mjs";
        import "./facts.mjs";
        import {{ units }} from "{SCRIPTS}/units.mjs";
        import {{ Worksheet }} from "{SCRIPTS}/worksheet.mjs";
        import {{ shown, shownRatio }} from "{SCRIPTS}/display.mjs";
        import {{ readField }} from "{SCRIPTS}/reading.mjs";
        import {{ language }} from "{SCRIPTS}/language.mjs";
        Object.assign(units, methodicUnits, {{ own: methodicFacts.units }});
        const [{{ rows }}, {{ roundTo }}] = [new Worksheet(model, methodicFacts), model];
        for await (const line of createInterface({{ input: process.stdin }})) {{
          const [name, key, value, digits, marks = [",", "."]] = JSON.parse(line);
          language.marks = marks;
          const row = {{ ...rows.get(key), digits }};
          const calls = {{
            shown: () => shown(row, value, roundTo),
            shownRatio: () => shownRatio(value, roundTo),
            readField: () => readField(row, value),
          }};
          console.log(JSON.stringify(calls[name]()));
        }}
    """)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(["node", folder / "main.mjs"], **pipes) as node:

        def call(*arguments):
            print(json.dumps(arguments), file=node.stdin, flush=True)
            return json.loads(node.stdout.readline())

        yield call


decimal_values = st.builds("{}e{}".format, st.integers(-99_999, 99_999), st.integers(-12, 16))


@settings(max_examples=600)
@given(
    st.sampled_from(["given", "plain", "money"]),
    st.floats(-1e30, 1e30, allow_subnormal=False) | decimal_values.map(float),
    st.none() | st.builds(Digits, st.integers(0, 8), st.booleans(), st.integers(0, 6)),
)
def test_a_value_shows_the_same_digits_as_in_python(call, key, value, digits):
    assert call("shown", key, value, digits) == shown(PROGRAM.row[key], value, digits)


def is_taken_alike(call, key, text):
    """Whether the page and the command line both take the text. They must agree either way."""
    read = call("readField", key, text, None)
    try:
        value = read_value(PROGRAM, PROGRAM.row[key], text)
    except BadSetting:
        assert list(read) == ["problem"], (key, text)
        return False
    assert "value" in read, (key, text, read)
    is_exact = "0.5" not in text and key != "toughness"
    assert float(read["value"]) == (value if is_exact else pytest.approx(value, rel=1e-14)), text
    return True


@settings(max_examples=400)
@given(st.sampled_from(["given", "share", "price"]), st.text("0159,._-−e$%/[]' ", max_size=7))
def test_a_field_reads_a_number_as_the_command_line_does(call, key, text):
    is_taken_alike(call, key, text)


def test_a_currency_sign_does_not_pass_for_thousands_of_it(call):
    assert not is_taken_alike(call, "euros", "€4000")
    assert is_taken_alike(call, "euros", "€4000/yr")
    assert is_taken_alike(call, "tariff", "$40")


NAMES = [
    *table.BASES, *table.DERIVED, *table.SCALES, *table.MONEY, *table.CURRENCIES,
    *spelling.SPELLINGS, *spelling.AMBIGUOUS, "GW", "mw", "kWh", "µm", "megawatts", "pallets",
    "pallet", "widget", "$2020", "k$2019", "MEUR", "€2020", "money", "m2", "constructor",
]  # fmt: skip
PHRASED = {
    "power": ["GW", "[kW]", "hp", "MJ / s", "MWe", "kVA", "kilowatts", "MMBtu/hr", "kN·m/s"],
    "heat": ["Btu/h", "MW", "therm/day", "MBH", "MBtu/hr"],
    "tariff": ["cents/kWh", "mills/kW hr", "$/kW*hr", "$2020/GJ", "$2019/MWh", "USD/(kW-hr)"],
    "euros": ["EUR/month", "M€/yr", "€2020/yr", "€2021/yr", "£/yr", "kEUR2020/yr"],
    "load": ["tonne/hr", "1000 lb/week", "pallet/s", "t/day"],
    "warmth": ["°F", "deg C", "degrees F", "K", "delta_degC", "℉", "º C"],
    "gauge": ["psi(g)", "psig", "kPa gauge", "bar", "psi abs"],
    "turning": ["Hz", "rad/s", "deg/min", "rev/s", "1/min"],
    "strength": ["vol %", "% by wt", "mg/kg", "mL/m3", "mmol/mol", "%"],
    "moment": ["kNm", "Nmm", "kip-ft", "lbf in", "Nm3", "N m^30/m^29"],
    "area": ["ft²", "mm2", "in^2", "m^(4/2)", "ha", "m^", "(m", "m^999999999"],
    "toughness": ["ksi in^0.5", "N/mm^1.5", "MPa m^(1/2)"],
    "capacity": ["J/g degC", "kJ/kg/K", "Btu/lb degF", "cal/(g °C)"],
}


def test_a_field_takes_and_refuses_the_units_that_the_command_line_does(call):
    chance, keys = random.Random(1), [row.key for row in PROGRAM.inputs]
    pairs = [(key, unit) for key, own in PHRASED.items() for unit in own]
    pairs += [(key, name) for name in NAMES for key in keys if chance.random() < 0.5]
    for key in chance.choices(keys, k=1500):
        own = PROGRAM.row[key].unit.text
        above, below = (name := chance.choice(NAMES)), chance.choice([name, *NAMES[:60]])
        pairs.append((key, f"{above}{chance.choice(' *-·')}{own}/{below}"))
    amounts = ["0.3 ", "-40", "1,250.5 ", "7e-3 "]
    taken = [is_taken_alike(call, key, chance.choice(amounts) + unit) for key, unit in pairs]
    assert 80 < sum(taken) < len(taken) - 80


@pytest.mark.parametrize(
    ("key", "text", "read"),
    [
        ("power", "0.3 GW", {"value": 300, "note": "Read as 300 MW."}),
        ("tariff", "$0.06/kWh", {"value": 60, "note": "Read as 60 $/MWh."}),
        ("power", "5 kg", {"problem": "kg cannot be converted to MW."}),
        ("power", "5 mw", {"problem": "“mw” is not a known unit. Did you mean mW or MW?"}),
        (
            "rise",
            "5 degC",
            {"problem": "This may be a difference of temperatures, so give it in K."},
        ),
    ],
)
def test_a_field_says_how_it_reads_a_unit(call, key, text, read):
    assert call("readField", key, text, None) == read


@pytest.mark.parametrize("text", ["1,2505 GW", "1.250,5 MW", "1 250 500 kW"])
def test_a_unit_may_follow_a_decimal_comma(call, text):
    assert call("readField", "power", text, None, Language("de").marks)["value"] == 1250.5


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [("price", " $1,250.5 ", 1250.5), ("given", "−2E+3", -2000), ("share", "25 %", 25)],
)
def test_a_number_is_read_as_people_write_it(call, key, text, value):
    assert call("readField", key, text, None) == {"value": value}


@pytest.mark.parametrize("text", ["", "1,5", "0,500", "0x10", "NaN", "Infinity", "1e999", "10²"])
def test_what_is_no_number_is_a_problem(call, text):
    assert list(call("readField", "given", text, None)) == ["problem"]


def test_a_small_percent_says_how_it_is_read(call):
    assert call("readField", "share", "0.25", None) == {
        "value": 0.25,
        "note": "Read as 0.25%. For 25%, enter 25.",
    }


@given(st.floats(-1e9, 1e9) | st.floats(0.999, 1.001) | st.integers(-40, 40).map(lambda n: n / 8))
def test_a_ratio_shows_the_same_digits_as_in_python(call, ratio):
    assert call("shownRatio", "plain", ratio, None) == shown_ratio(ratio)


@pytest.mark.parametrize(("code", "text"), [("de", "1.234.568"), ("fr", "1\u202f234\u202f568")])
def test_a_number_shows_and_reads_back_in_the_pages_language(call, code, text):
    language = Language(code)
    assert language.number("1,234,568.25") == f"{text},25"
    assert (
        call("shown", "money", -2.5, None, language.marks)
        == language.number("-$2.5")
        == "-2,5\xa0$"
    )
    assert call("shown", "plain", 1234568.25, [2], language.marks) == f"{text},25"
    assert call("readField", "given", f"{text},25", None, language.marks) == {"value": 1234568.25}


@pytest.mark.parametrize("text", ["1.250", "1.5", "0.125", "1,250.5", "1,2,3", "12 34"])
def test_with_a_decimal_comma_what_may_be_read_in_two_ways_is_a_problem(call, text):
    assert list(call("readField", "given", text, None, Language("de").marks)) == ["problem"]
