"""The page's script reads and shows numbers as the command line does."""

import json
import shutil
import subprocess
from importlib.resources import files

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from methodic.document.display import Digits, shown
from methodic.document.language import Language
from methodic.document.results import shown_ratio
from methodic.evaluate.settings import read_value
from methodic.targets.javascript import render as javascript
from pages.sites import compiled

PROGRAM = compiled("""
    input given = 1
    input share [%] = 1
    input price [$] = 1
    plain = given
    money [$] = price
""").program
SCRIPTS = (files("methodic.targets.pages") / "static" / "scripts").as_uri()


@pytest.fixture(scope="module")
def call(tmp_path_factory):
    """Calls `shown`, `shownRatio` or `readField` in one running Node."""
    if not shutil.which("node"):
        pytest.skip("Node is not installed")
    folder = tmp_path_factory.mktemp("scripts")
    (folder / "spec.mjs").write_text(javascript.render(PROGRAM)["spec.mjs"], encoding="utf-8")
    (folder / "main.mjs").write_text(f"""
        import {{ createInterface }} from "node:readline";
        import {{ rows, roundTo }} from "./spec.mjs";
        import {{ shown, shownRatio }} from "{SCRIPTS}/display.mjs";
        import {{ readField }} from "{SCRIPTS}/reading.mjs";
        import {{ language }} from "{SCRIPTS}/language.mjs";
        for await (const line of createInterface({{ input: process.stdin }})) {{
          const [name, key, value, digits, marks = [",", "."]] = JSON.parse(line);
          language.marks = marks;
          const row = {{ ...rows[key], digits }};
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


@settings(max_examples=400)
@given(st.sampled_from(["given", "share", "price"]), st.text("0159,.-e$% ", max_size=7))
def test_a_field_takes_no_number_that_the_command_line_reads_otherwise(call, key, text):
    read = call("readField", key, text, None)
    assert ("value" in read) != ("problem" in read)
    if "value" in read:
        assert float(read["value"]) == read_value(PROGRAM, PROGRAM.row[key], text)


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
