"""What it means for JavaScript and a workbook to agree with Python on a case."""

import math
import re
from itertools import repeat

from methodic.evaluate.calculator import Refusal
from methodic.targets.xlsx.phases import is_typed

RELATIVE = 1e-9
BLANK_CELL = "(blank)"
_FIGURE = re.compile(r"-?\d+(\.\d+)?(e[-+]\d+)?")


def outcome_of(calculator, case):
    try:
        return calculator.fill(case)
    except Refusal as refusal:
        return refusal


def assert_javascript_agrees(calculator, case, found):
    expected, program = outcome_of(calculator, case), calculator.program
    if isinstance(expected, Refusal):
        assert found["refusals"], (case, expected)
        first = found["refusals"][0]
        assert first["row"] == expected.row, (case, expected, first)
        if not expected.message.startswith("no value is given"):
            assert first["message"] == expected.message, case
        results = (row.key for row in program.rows if not row.is_input and row.key not in case)
        assert all(found["values"][key] is None for key in results)
        return
    assert not found["refusals"], (case, found["refusals"])
    assert not (wrong := _differing(expected.values, found["values"])), (case, wrong)
    warnings = [(warning["row"], _words(warning["message"])) for warning in found["warnings"]]
    assert warnings == [(row, _words(message)) for row, message in expected.warnings], case


def assert_workbook_agrees(calculator, case, reading, refusals, residue=0):
    """`refusals` are JavaScript's, which lists the independent ones: any may come first.

    Where equal amounts cancel, a spreadsheet gives exactly 0 and Python what rounding leaves.
    `residue` is how large that may be.
    """
    expected, program = outcome_of(calculator, case), calculator.program
    messages = {key: message for key, message in reading.messages.items() if message}
    if isinstance(expected, Refusal):
        assert_shows_refusal(program, reading)
        assert set(messages) <= {refusal["row"] for refusal in refusals}, (case, messages)
        return
    count = len(expected.warnings)
    status = f"Warning 1 of {count}. " if count else "Computed, with no warnings."
    assert reading.status.startswith(status), (case, reading.status)
    assert set(messages) == {row for row, _ in expected.warnings}, (case, messages)
    for row, message in expected.warnings:
        assert ("left out" if "left out" in message else message) in messages[row], case
    assert_same_values(program, expected, reading, residue, case)


def assert_same_values(program, expected, reading, residue=0, case=None):
    absent = (program.row[key] for key, value in expected.values.items() if value is None)
    assert not _standing([r.key for r in absent if not (is_typed(r) or r.may_be_blank)], reading)
    present = {
        key: _as_shown(value)
        for key, value in expected.values.items()
        if value is not None or (program.row[key].may_be_blank and key not in program.group_of)
    }
    assert not (wrong := _differing(present, reading.values, residue)), (case, wrong)


def _as_shown(value):
    if value is None:
        return BLANK_CELL
    if isinstance(value, list):
        return list(map(_as_shown, value))
    if isinstance(value, dict):
        return {column: _as_shown(cell) for column, cell in value.items()}
    return ("yes" if value else "no") if isinstance(value, bool) else value


def assert_shows_refusal(program, reading):
    assert reading.status.startswith("Refused. "), reading.status
    said = {key: message for key, message in reading.messages.items() if message}
    messages = said.values()
    assert messages
    assert all(message.startswith("Refused. ") for message in messages), messages
    assert not _standing([row.key for row in program.rows if not is_typed(row)], reading), said


def _standing(keys, reading):
    return {key: reading.values[key] for key in keys if reading.values[key] is not None}


def _differing(expected, found, residue=0):
    return {k: (own, found[k]) for k, own in expected.items() if not _same(own, found[k], residue)}


def _same(one, other, residue):
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_same, one, other, repeat(residue)))
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and not _differing(one, other)
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=RELATIVE) or (other == 0 and abs(one) < residue)
    return type(one) is type(other) and one == other


def _words(message):
    return _FIGURE.sub("#", message)
