"""What the JavaScript module offers, beyond agreeing with Python."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from exports.compiling import compiled
from methodic.lower.branches import branches_of
from methodic.targets.javascript import render

PUMP = """
    input flow (Q) "Flow" [gpm]
      require Q > 0
      formerly rate
    input head = 40
      require head > 0
    input fluid one of Water, Oil also "Crude" = Water
    input hot yes or no = no
    factor = by fluid
      Water: 1
      Oil: if hot then 2 else 3
    per_flow [1/gpm] = factor * head / Q
"""


@pytest.fixture(scope="module")
def pump(node):
    return node.load(compiled(PUMP).program)


def test_calculate_gives_values_or_throws_a_refusal(run):
    code = """
        import { calculate, Refusal } from "./spec.mjs";
        try { calculate({ flow: 0 }); } catch (error) {
          const { values } = calculate({ flow: 8 });
          console.log(JSON.stringify([values.per_flow, error instanceof Refusal, error.row]));
        }
    """
    assert run(PUMP, code) == [5, True, "flow"]


def test_the_classic_script_needs_no_import_and_leaves_one_global(run):
    code = """
        import { readFileSync } from "node:fs";
        import { runInNewContext } from "node:vm";
        const page = {};
        runInNewContext(readFileSync("a.js", "utf8"), page);
        const { values } = page.methodic.spec.calculate({ flow: 8 });
        console.log(JSON.stringify([Object.keys(page), values.per_flow]));
    """
    assert run(PUMP, code) == [["methodic"], 5]


def test_what_is_no_finite_number_is_refused(run):
    code = """
        import { evaluate } from "./spec.mjs";
        const tries = [NaN, Infinity, "", "8", true, [8], 8n].map((flow) => evaluate({ flow }));
        console.log(JSON.stringify(tries.map((one) => [one.refusals[0].row, one.values.factor])));
    """
    assert run(PUMP, code) == [["flow", None]] * 7


def test_every_bad_input_is_listed_with_no_cascade(pump):
    refusals = pump({"flow": 0, "head": -1, "fluid": "Tar", "hot": "yes"}, "refusals")
    assert sorted(refusal["row"] for refusal in refusals) == ["flow", "fluid", "head", "hot"]


@pytest.mark.parametrize("key", ["flwo", "factor", "constructor", "__proto__"])
def test_a_key_that_is_no_input_is_refused(pump, key):
    assert [refusal["row"] for refusal in pump({"flow": 1, key: 2}, "refusals")] == [key]


def test_former_names_and_other_spellings_work(pump):
    assert pump({"rate": 8, "fluid": " crude"}, "values")["per_flow"] == 15
    assert "given twice" in pump({"rate": 8, "flow": 8}, "refusals")[0]["message"]


def test_the_branches_taken_are_numbered_outer_choice_first(pump):
    assert pump({"flow": 1}, "branches") == {"factor": [0]}
    assert pump({"flow": 1, "fluid": "Oil"}, "branches") == {"factor": [1, 3]}
    assert branches_of(compiled(PUMP).program.row["factor"])[3].value.value == 3


def test_labels_stay_text(run):
    label = "*/ </script><!-- ${x} `a` \\\\ é \U0001f600"
    text = f'methodology spec "{label}"\ninput x "{label}" = 1\n  warn unless x > 1 "{label}"'
    code = """
        import { calculate, rows } from "./spec.mjs";
        console.log(JSON.stringify([rows.x.label, calculate().warnings[0].message]));
    """
    assert run(text, code) == [label.replace("\\\\", "\\")] * 2
    program = compiled(text).program
    assert not any(mark in render.render(program)["spec.mjs"] for mark in ("</script", "<!--"))
    types = render.render(program)["spec.d.mts"]
    assert types.count("/**") == types.count("*/")


def test_the_declarations_type_each_row():
    types = render.render(compiled(PUMP).program)["spec.d.mts"]
    assert "  /** Flow (Q) [gpm] */\n  flow: number;" in types
    assert 'fluid?: "Water" | "Oil" | "Crude" | null;' in types
    assert "calculate(inputs: Inputs)" in types


@pytest.fixture(scope="module")
def rounding(node):
    rows = (f"{name}_x = {name}(x, step)" for name in ("round", "floor", "ceil"))
    calculator = compiled("\n".join(["input x", "input step", *rows]))
    return calculator, node.load(calculator.program)


@given(
    step=st.sampled_from([1e-9, 0.01, 0.05, 0.25, 1.0, 3.0, 1000.0]),
    halves=st.integers(-(10**16), 10**16),
    other=st.floats(-1e300, 1e300),
)
def test_rounding_gives_pythons_very_number(rounding, step, halves, other):
    calculator, evaluate = rounding
    for x in (halves / 2 * step, other, 1e14 + halves % 10 + 0.5, (halves % 10**8 - 10**7) / 777):
        case = {"x": x, "step": step}
        assert evaluate(case, "values") == calculator.fill(case).values
