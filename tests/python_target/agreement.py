"""Compares `calculate_many` with `calculate`, case by case."""

import math
import re
from functools import cache

import numpy as np

from methodic import driver
from methodic.diagnostics.render import render
from methodic.evaluate.calculator import Refusal
from python_target.loading import Generated
from specimen import SPECS, Memory, with_header


def unproved(text, files=None):
    """A spec's calculator, with no proofs run, so that its `cases` may have gaps."""
    found = driver.analyse(
        "spec.method", Memory({"spec.method": with_header(text), **(files or {})})
    )
    assert not found.has_errors, "\n".join(map(render, found.diagnostics))
    return Generated(found.program)


@cache
def shipped_programs():
    paths = [*SPECS.glob("*.method"), *SPECS.glob("*/*.method")]
    roots = [p for p in sorted(paths) if re.search("^methodology ", p.read_text("utf-8"), re.M)]
    assert len(roots) >= 5
    return [driver.analyse(str(path), Memory({})).program for path in roots]


def assert_agree(calculator, columns):
    """Every value to the last bit, and every refusal and warning to the last word."""
    many = calculator.fill_many(columns)
    found = {key: many[key].tolist() for key in calculator.program.row}
    for at in range(len(many)):
        case = {k: v[at] if isinstance(v, list | np.ndarray) else v for k, v in columns.items()}
        shown = {key: _none_for_nan(values[at]) for key, values in found.items()}
        refusal = many.refusals[at]
        try:
            one = calculator.fill(case)
        except Refusal as expected:
            assert (refusal and refusal.args) == expected.args, case
            assert many.refused[at] and not many.warned[at] and many.warnings[at] == ()
            assert set(shown.values()) == {None}
        else:
            assert refusal is None and not many.refused[at], (case, refusal)
            assert shown == one.values, case
            assert many.warnings[at] == one.warnings, case
            assert many.warned[at] == bool(one.warnings)
    return many


def _none_for_nan(value):
    return None if isinstance(value, float) and math.isnan(value) else value
