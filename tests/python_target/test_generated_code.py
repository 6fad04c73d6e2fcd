"""The modules as files: they lint, type-check and run by themselves, whatever the spec."""

import ast
import random
import re
import shutil
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic.targets.javascript import render as javascript
from methodic.targets.python import render
from methodic.targets.wrapping import WIDTH, wrapped
from python_target import random_specs
from python_target.agreement import assert_agree, shipped_programs, unproved
from specimen import ROOT

NAMES = (
    *("lambda", "floor", "min", "max", "abs", "math", "np", "rules", "case", "warnings", "self"),
    *("float", "l", "I", "O", "str", "bool", "tuple", "list", "locals", "property", "fault"),
    *("None", "Result", "Results", "SHEET", "METHOD", "Literal", "Iterable", "Any", "only", "dict"),
    *("refused", "hold_rows", "lambda_", "calculate", "dataclass", "Refusal", "Rows", "T_V"),
    *("TYPE_CHECKING", "Mapping", "class", "error", "many", "type", "this", "add_warning"),
    *("tables", "range", "mro", "field", "compute_rows", "exact"),
)  # fmt: skip
LABEL = r'''"Say \"hi\" \\ {{ x }} {% y %} \"\"\" # noqa: type: int \\N \\"'''
BODY = f"""
input kind {LABEL} one of {LABEL}, "b's" = {LABEL}
  formerly sort
input first {LABEL} = 2
  require first > 0 {LABEL}
  warn unless first < 2 {LABEL}
table t {LABEL} by key
  step
  outside hold
  | key | v |
  | 1   | 5 |
  | 2   | 6 |
section {LABEL}
used = min(first, 3) + max(first, 1) + abs(first) + floor(sqrt(first)) + t.v(first) + pi
summed = sum for case from 1 to 2 of case * first
example held
  hold
    used = 1
"""
ODD_LOGIC = """
methodology odd_logic "Odd"
input a = 1
input b = 2
input p yes or no = yes
input q yes or no = no
input k one of A, B, C = A
c = if a > b then a else b
d = if 1 / a > 1 then b else b
e yes or no = if not p then q else p
f yes or no = p and not p
g yes or no = a < b and b < 3 and p
h yes or no = k is A or k is B or a = 1 or a = 2
i yes or no = a = a
j yes or no = if p then no else yes
m = cases
  k is A: 1
  k is not A and a > 1: 1
  k is A and p: 2
  otherwise: -(-a)
"""


def awkward_specs():
    rows = "".join(f"input {name} = {at}\n" for at, name in enumerate(NAMES))
    rows += f"every = {' + '.join(name for name in NAMES)}\n"
    yield unproved(f"methodology math {LABEL}\n  source {LABEL}\n{rows}{BODY}")
    yield unproved(f"methodology computed {LABEL}\n{rows.replace('input ', '')}{BODY}")
    group = f"section {LABEL}\n  needed when first > 1\nlast = 1 / first\nsection {LABEL}\n"
    yield unproved(f"methodology lambda {LABEL}\n{rows}{group}{BODY}")
    parts = {
        f"{name}.method": f"part {name} {LABEL}\n{name} = sqrt(first) + min(first, 1) + t.v(first)"
        for name in (
            *(name for name in NAMES if name.islower()),
            "first",
            "calculate_many",
            "p2",
            "p10",
        )
    }
    parts["first.method"] = f"part first {LABEL}\nsecond = 2"
    uses = "".join(f"use {name.removesuffix('.method')}\n" for name in parts)
    yield unproved(f"methodology parted {LABEL}\n{uses}{BODY}", parts)
    yield unproved('methodology bare "No inputs"\nx = 1')
    yield unproved('methodology inputs_alone "No formulas"\ninput x = 1')
    yield unproved(ODD_LOGIC)


@pytest.fixture(scope="module")
def awkward():
    return list(awkward_specs())


@pytest.fixture(scope="module")
def project(tmp_path_factory, awkward):
    folder = tmp_path_factory.mktemp("project")
    texts = (random_specs.Writer(random.Random(seed)).spec() for seed in range(12))
    drawn = (
        unproved(t.replace("methodology spec", f"methodology s{at}")) for at, t in enumerate(texts)
    )
    small = [program for program in shipped_programs() if len(program.rows) < 500]
    files = render.shared_files(["some"])
    for program in (*small, *(own.program for own in (*awkward, *drawn))):
        files |= render.render(program)
    for name, text in files.items():
        path = folder / "generated/methodic_models" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
    shutil.copy(ROOT / "pyproject.toml", folder)
    return folder


def python(folder, *words):
    ran = subprocess.run(
        [sys.executable, *words], cwd=folder, capture_output=True, text=True, check=False
    )
    assert ran.returncode == 0, ran.stdout + ran.stderr
    return ran.stdout


@pytest.mark.parametrize("options", [[], ["--isolated"]])
def test_ruff_finds_nothing(project, options):
    python(
        project,
        "-m",
        "ruff",
        "check",
        "--no-cache",
        "--output-format=concise",
        *options,
        "generated",
    )


def test_mypy_finds_nothing_but_a_users_own_slips(project):
    (project / "generated/user.py").write_text(
        "import numpy as np\n"
        "from methodic_models import sncr_2023\n"
        "many = sncr_2023.calculate_many(unit_size=np.ones(2), nox_rate=[0.2, 0.3])\n"
        "print(many.total_project_cost.sum())\n"
        "print(many.total_cots)  # type: ignore[attr-defined]\n"
        "sncr_2023.calculate(unit_size=1, nox_rate=1, coal='Peat')  # type: ignore[arg-type]\n"
    )
    python(
        project / "generated",
        "-m",
        "mypy",
        "--strict",
        "--config-file=",
        "--cache-dir",
        "../cache",
        ".",
    )


def test_calculate_needs_the_standard_library_alone(project):
    code = (
        "from methodic_models import sncr_2023, lambda_\n"
        "print(sncr_2023.calculate(unit_size=300, nox_rate=0.22).total_project_cost)\n"
        "print(lambda_.calculate().last)"
    )
    assert python(project / "generated", "-S", "-E", "-c", code).split() == ["11152000.0", "0.5"]


def test_the_manuals_python_runs_without_the_compiler(project):
    page = (ROOT / "site/docs/guide/python.md").read_text("utf-8")
    code = "\n".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL))
    (project / "generated/fleet").mkdir()
    for part in (0, 1):
        rows = "".join(f"P{part}{size},{size},0.22\n" for size in (300, -1))
        (project / f"generated/fleet/{part}.csv").write_text(f"plant,mw,nox\n{rows}")
    code += "\nimport sys; assert 'methodic' not in sys.modules"
    code += "\nprint(dd.read_parquet('costs').compute().set_index('plant').to_csv())"
    printed = python(project / "generated", "-c", code)
    for part in (0, 1):
        assert re.search(rf"^P{part}300,300,0.22,11152000.0,.*,$", printed, re.MULTILINE)
        assert re.search(rf"^P{part}-1,-1,0.22,,,unit_size \(A\) requires", printed, re.MULTILINE)


def test_awkward_names_and_labels_keep_their_meaning(awkward):
    label = r'Say "hi" \ {{ x }} {% y %} """ # noqa: type: int \N ' + "\\"
    for calculator in awkward[:4]:
        many = assert_agree(calculator, {"first": [4.0, -1.0]})
        assert many["used"][0] == pytest.approx(3 + 4 + 4 + 2 + 6 + 3.14159265)
        assert many["kind"][0] == many.warnings[0][0].message == label
        assert many.refusals[1].message.endswith(label)
    for calculator in awkward[:3]:
        assert calculator.fill({}).values["every"] == sum(range(len(NAMES)))


def test_a_module_reads_like_its_worksheet():
    spec = """
        input share (K) "Removal" [%]
          require 0 <= K <= 100%
        input kind one of A, B, C
        cost (C) "Cost" [$] = 253000 [$] * K
        factor = by kind
          A: 1
          B: 2
          C: 1
        plain yes or no = if kind is A then yes else no
    """
    text = render.render(unproved(spec).program)["spec.py"]
    assert "if not 0.0 <= case.share <= 100.0:" in text
    assert "# Cost (C) [$]\n    case.cost = 253_000.0 * case.share / 100.0\n" in text
    assert 'if case.kind in ("A", "C"):' in text
    assert 'case.plain = case.kind == "A"\n' in text


EXPRESSIONS = st.recursive(
    st.sampled_from(["a_rather_long_name", "1.5", '"a, (b + c"', "x[0]"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            ["{} + {}", "({} * {})", "f({}, {})", "({} if c else {})", "f(lambda: {}, ({},))",
             "f({} for t in g({}))", "({} < {} and d)", "g({{1: {}, 2: {}}})"]
        ),
        inner,
        inner,
    ),
    max_leaves=25,
)  # fmt: skip


@given(EXPRESSIONS)
def test_breaking_a_line_changes_no_meaning(expression):
    lines = wrapped("y = ", expression, indent=8)
    assert ast.dump(ast.parse("\n".join(lines))) == ast.dump(ast.parse(f"y = {expression}"))
    assert all(len(line) + 8 <= WIDTH or line.startswith(" " * 50) for line in lines)


def test_a_repeat_is_one_loop_however_many_passes_it_has():
    def code(passes):
        rows = "  x = previous x / pass + a\n    starts at 1"
        program = unproved(f"input a = 2\nrepeat {passes} times as n\n{rows}").program
        python = render.render(program)["spec.py"].split("\ndef ")[2]
        return python, javascript.render(program)["spec.mjs"].partition("for (")[2]

    (few, few_in_script), (more, more_in_script) = code(3), code(9)
    assert few.replace("1, 3)", "1, 9)") == more
    assert few.count("rules.passes(") == 1
    assert few_in_script.replace("<= 3", "<= 9", 1) == more_in_script


def test_each_section_of_a_needed_when_group_is_a_function_of_its_own():
    needed = "  needed when on\n"
    spec = f'input on yes or no = no\nsection "One"\n{needed}a = 1\nsection "Two"\n{needed}b = a'
    text = render.render(unproved(spec).program)["spec.py"]
    assert re.findall(r"^def (\w+_\w+)\(case", text, re.M) == [
        "is_needed_one",
        "compute_one",
        "compute_two",
    ]


def test_sections_that_use_each_other_are_still_one_function_each():
    spec = 'input x\nsection "One"\na = 1 / x\nc = 1 / (b - 3)\nsection "Two"\nb = a + 1\nd = c * 2'
    calculator = unproved(spec)
    text = render.render(calculator.program)["spec.py"]
    assert re.findall(r"^def compute_(\w+)", text, re.M) == ["one", "two"]
    assert re.findall(r"^    compute_(\w+),", text, re.M) == ["one", "two", "one", "two"]
    many = assert_agree(calculator, {"x": [1.0, 0.0, 0.5]})
    assert many.d[0] == -2 and [refusal.row for refusal in many.refusals[1:]] == ["a", "c"]
