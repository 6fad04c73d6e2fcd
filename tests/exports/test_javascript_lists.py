"""JavaScript computes lists, grids, dates and systems as the interpreter does."""

import math
from functools import cache
from importlib.resources import files

import pytest

from constructs.corpus import SPECS, program_of
from exports.agreement import assert_javascript_agrees
from methodic.evaluate.calculator import Calculator, settings_of
from methodic.targets.javascript import render

YEARS = "input n = 3\nset years = 1 to n\n"
ROOFS = """
set kinds = Flat, Pitched also "Sloped"
input table roofs
  | roof | size [kW] | kind one of kinds |
  | Hall | 120       | Flat              |
  | Shed | 5         | Pitched           |
  require size > 0
  warn unless size < 1 [MW] "It is large."
share [%] for each r in roofs = roofs.size / sum of roofs.size
"""
SOURCE = {"fuel": "gas oil ", "energy [MWh]": 2.0, "counted": True, "since": "2024-02-29 00:00"}
CASES = {
    "bands": [{"chosen": "31.5"}],
    "beam": [{"bolts": 2.5}, {"span": 13.0}],
    "grids": [
        {"pressure": 30.0, "temperature": 250.0},
        {"pressure": 5.0},
        {"pressure": 50.0, "temperature": 500.0, "speed": 0.3},
        {"temperature": 100.0},
        {"speed": 0.0},
        {"speed": -1.0},
        {"speed": 1e200},
    ],
    "inventory": [
        {"sources": []},
        {"sources": [SOURCE], "site": "Yard"},
        {"sources": [SOURCE, SOURCE | {"energy [MWh]": -1.0}]},
        {"sources": [SOURCE, SOURCE | {"energy [MWh]": 1e7}]},
        {"sources": [SOURCE | {"since": "2023-02-29"}]},
        {"sources": [SOURCE | {"fuel": "Peat"}]},
        {"sources": [SOURCE | {"name": 5}]},
        {"sources": [{"fuel": "Gas", "energy [GJ]": 1.0}]},
        *({"year_end": date} for date in ("0001-01-01", "0000-12-31", "2024-13-01", "1.3.2024")),
        {"site": 5},
    ],
    "loan": [{"term": n} for n in (0.0, -2.0, 1.0, 2.5, 3000.0, 1e12)] + [{"principal": 0.0}],
    "network": [{"flow": flow} for flow in (0.0, -7.0, 1e-3, 123.4, 1e200)],
}


@cache
def calculator(text):
    return Calculator(program_of(text))


def assert_agrees(node, text, cases):
    evaluate = node.load(calculator(text).program)
    for case in cases:
        assert_javascript_agrees(calculator(text), case, evaluate(case))


@pytest.mark.parametrize("name", SPECS)
def test_each_construct_agrees(node, name):
    examples = map(settings_of, calculator(SPECS[name]).program.examples)
    assert_agrees(node, SPECS[name], [*examples, *CASES.get(name, ())])


@pytest.mark.parametrize(
    "rows",
    [
        "x for each t in years = 1 / (t - 2)",
        "x for each t in years = t\ny for each t in years = x(t - 1)",
        "x for each t in years = t\ny = x(n / 2)\nz = x((0.1 + 0.2) / 0.3)",
        "x for each t in years = previous x * 1e200\n  starts at n",
        "x for each t in years = previous y\ny for each t in years = x / (3 - t)\n  starts at n",
        "x for each t in years = t / 2\n  whole",
        "x for each t in years = if t > 3 then (sum for k in years of 1 / (k - 2)) else 0",
        "x = mean for t in years of t where t > 2",
        "set around = -n to n\nx for each t in around = t\n  require x(t) < 3\ny = min of x",
        'section "More"\n  needed when n > 3\nx for each t in years = 1 / (t - 3)\ny = sum of x',
        "repeat 3 times as go\n  x = sum for t in years of t * (sum for k in years of k * pass)",
    ],
)
def test_a_failure_has_the_same_words(node, rows):
    assert_agrees(node, YEARS + rows, [{"n": float(n)} for n in range(5)])


def test_the_sources_own_symbols_make_valid_and_distinct_names(node):
    text = """
section "Länge ½"
input Δp (λ) = 3
input table räume
  | größe | 高さ |
  | 1     | 2    |
  require 高さ > 0
table faktor by größe
  exact
  | größe | η |
  | 1     | 7 |
solve together
  λ_1 (Δq) between 0 and 9
  Λ_1 (f'c) between 0 and 9
  so that Δq + f'c = λ
  so that Δq = 2 * f'c
ε for each θ in räume = räume.高さ * faktor.η(räume.größe) + f'c
repeat 2 times as näherung
  δ = previous δ + sum of ε
    starts at Δq
"""
    assert_agrees(node, text, [{}, {"Δp": 99.0}, {"räume": [{"größe": 1.0, "高さ": 0.0}]}])


def test_a_system_is_solved_to_the_same_digits(node):
    text = """
input a = 2
solve together
  x between 0 and 10
  y between 10 and -10
  so that x * x + y * y = 25
  so that sqrt(x - 3) * a = y - 1
"""
    evaluate = node.load(calculator(text).program)
    for a in (0.3, 2.0, -4.0, 17.0):
        assert evaluate({"a": a}, "values") == calculator(text).fill({"a": a}).values


def test_every_bad_cell_is_listed_with_its_line_and_column(node):
    evaluate = node.load(calculator(ROOFS).program)
    lines = [{"size": 1, "kind": "Flat"}, {"size": None, "kind": "Dome"}, {"kind": "sloped"}]
    found = [(r["row"], r["line"], r["column"]) for r in evaluate({"roofs": lines}, "refusals")]
    assert found == [("roofs", 2, "size"), ("roofs", 2, "kind"), ("roofs", 3, "size")]
    for size, kind in ((0, "refusals"), (2000, "warnings")):
        (said,) = evaluate({"roofs": [lines[0], {"size": size, "kind": "Flat"}]}, kind)
        assert (said["line"], said["column"]) == (2, "size")


def test_what_is_no_table_is_refused(run):
    code = """
        import { evaluate } from "./spec.mjs";
        const long = Array(200001).fill({});
        const tries = [5, {}, [null], [[1]], Array(2), long].map((roofs) => evaluate({ roofs }));
        console.log(JSON.stringify(tries.map(({ refusals }) => refusals.map((r) => r.message))));
    """
    *others, (long,) = run(ROOFS, code)
    assert all("an array with an object for each line" in message for (message,) in others)
    assert long == "roofs has 200,001 lines; the most is 200,000."


def test_the_facts_of_a_list_and_a_table(run):
    code = """
        import { calculate, rows } from "./spec.mjs";
        calculate().values.roofs[0].size = 1;
        console.log(JSON.stringify(rows));
    """
    rows = run(ROOFS, code)
    assert rows["share"].items() >= {"kind": "list", "item": "number", "set": "roofs"}.items()
    assert rows["roofs"]["default"][0] == {"roof": "Hall", "size": 120, "kind": "Flat"}
    assert [(c["name"], c["kind"], c["unit"], c["options"]) for c in rows["roofs"]["columns"]] == [
        ("roof", "text", "", []),
        ("size", "number", "kW", []),
        ("kind", "option", "", ["Flat", "Pitched"]),
    ]


def test_the_longest_table_is_computed_with_each_sum_once(run):
    code = """
        import { calculate } from "./spec.mjs";
        const roofs = Array.from(Array(200000), (_, at) => ({ size: 1 + at % 2, kind: "Flat" }));
        const { values } = calculate({ roofs });
        console.log(JSON.stringify([values.share.length, values.most, calculate().values.most]));
    """
    assert run(ROOFS + "most [%] = max of share", code) == [200_000, pytest.approx(1 / 1500), 96]


def test_the_declarations_type_lists_and_tables():
    types = render.render(calculator(ROOFS).program)["spec.d.mts"]
    assert (
        'ReadonlyArray<{ roof?: string; size: number; kind: "Flat" | "Pitched" | "Sloped"' in types
    )
    assert 'roofs: Array<{ roof: string; size: number; kind: "Flat" | "Pitched" }>;' in types
    assert "share: Array<number>;" in types


def test_a_module_carries_only_the_runtime_that_it_uses():
    module = render.render(calculator("input x = 1\ny = 2 * x").program)["spec.mjs"]
    names = ("List", "sum", "takeTable", "dayNumber", "solveTogether", "grid", "curve", "erf")
    assert not [n for n in names if f"function {n}(" in module or f"class {n} " in module]


def test_no_line_of_a_module_ends_in_a_space():
    assert " \n" not in render.render(calculator(SPECS["grids"]).program)["grids.mjs"]


def test_the_error_function_is_accurate_in_the_tails_too(run):
    source = files(render.__package__).joinpath("runtime/error_function.js").read_text()
    points = [n / 97 for n in range(-600, 2570)] + [1e-300, -1e-9, 0.75, 28.5, 1e300, -1e300]
    found = run(
        "x = 1", f"{source}console.log(JSON.stringify({points}.map((x) => [erf(x), erfc(x)])))"
    )
    for x, (erf, erfc) in zip(points, found, strict=True):
        assert math.isclose(erf, math.erf(x), rel_tol=1e-15), x
        assert math.isclose(erfc, math.erfc(x), rel_tol=1e-15), x
