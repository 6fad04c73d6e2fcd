"""Compares small specs from text, for the tests of revisions."""

import math
import textwrap

from methodic import driver
from methodic.diagnostics.render import render
from methodic.evaluate.calculator import Calculator
from methodic.tools.revisions.comparison import compare
from methodic.tools.revisions.opening import Edition
from python_target.loading import Generated
from specimen import Memory, with_header


def edition(text, files=None):
    memory = Memory({"spec.method": with_header(text), **(files or {})})
    compilation = driver.analyse("spec.method", memory)
    assert not compilation.has_errors, "\n".join(map(render, compilation.diagnostics))
    return Generated(compilation.program)


def edited(text, *swaps):
    """The text with each `old, new` pair of words replaced."""
    text = textwrap.dedent(text)
    for old, new in zip(swaps[::2], swaps[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new)
    return text


def comparison_of(old, new):
    return compare(*(Edition(Calculator(each.program)) for each in (old, new)))


def compared(old, new):
    comparison = comparison_of(edition(old), edition(new))
    assert_shares_add_up(comparison)
    return comparison


def after(text, *swaps):
    return compared(text, edited(text, *swaps))


def said(edits):
    return [(edit.kind, edit.old, edit.new) for edit in edits]


def result(comparison, key, case=0):
    return next(each for each in comparison.effects[case].results if each.row.key == key)


def assert_shares_add_up(comparison):
    """With nothing left over, which would be a difference that no reported change explains."""
    for each in (each for effect in comparison.effects for each in effect.results):
        if each.change is not None:
            assert () not in each.shares, each.row.key
            size = max(abs(each.old), abs(each.new), *map(abs, each.shares.values()))
            assert math.isclose(sum(each.shares.values()), each.change, abs_tol=1e-9 * size)
