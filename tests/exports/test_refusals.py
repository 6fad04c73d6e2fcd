"""What a workbook shows once something wrong is typed into it."""

import re
import shutil
import subprocess

import pytest

from exports.agreement import assert_shows_refusal
from exports.compiling import compiled
from exports.office import BLANK, Job
from methodic.targets.xlsx.render import offered

SPEC = """
    input size = 5
    input kind one of Big, Small = Big
    input hot yes or no = no
    input guess = 2 * size
    constant = 4321
    twice = 1111 * size
    left = 7000 - twice
      require left > 0
    section "Spare"
      needed when hot
    spare = 1234 + 2 * guess
    share = 1 / (size - 1)
"""
SLIPS = [
    ("size", BLANK), ("size", "300 MW"), ("size", "300"), ("size", " "), ("kind", BLANK),
    ("kind", "Medium"), ("kind", "B*"), ("kind", 1.0), ("hot", BLANK), ("hot", "maybe"),
    ("hot", 1.0), ("guess", "none"),
]  # fmt: skip
PRINTED = {
    "computed": {},
    "negative": {"size": -0.01},
    "refused": {"size": 7.0},
    "left out": {"size": 1.0},
}


@pytest.fixture(scope="module")
def typed(office, tmp_path_factory):
    calculator, folder = compiled(SPEC), tmp_path_factory.mktemp("printed")
    start = calculator.program, offered(calculator), {}
    jobs = [Job(*start, [{key: value} for key, value in SLIPS] + [{}])]
    jobs += [Job(*start, [case], folder / f"{name}.pdf") for name, case in PRINTED.items()]
    return calculator.program, office(jobs)[0], folder


@pytest.mark.parametrize("at", range(len(SLIPS)))
def test_a_blank_or_wrong_entry_is_refused_beside_its_row(typed, at):
    program, readings, _ = typed
    assert_shows_refusal(program, readings[at])
    assert [key for key, message in readings[at].messages.items() if message] == [SLIPS[at][0]]
    assert readings[at].values["constant"] is None


def test_results_return_once_the_entry_is_put_right(typed):
    assert typed[1][-1].values["left"] == 1445


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("computed", ["4321", "5555", "1445", "1254"]),
        ("negative", ["4321", "-11", "7011", "1234"]),
        ("refused", ["#N/A"] * 4),
        ("left out", ["4321", "1111", "5889", "#N/A"]),
    ],
)
def test_the_screen_shows_each_result_or_no_number(typed, name, expected):
    command = ["pdftotext", "-layout", "-l", "1", typed[2] / f"{name}.pdf", "-"]
    page = subprocess.check_output(command, text=True)
    assert re.findall(r"^ *(?:Constant|Twice|Left|Spare) +(\S+)", page, re.MULTILINE) == expected
