"""JavaScript has the standard normal distribution that Python has, far into its tails."""

import pytest

from exports.agreement import assert_javascript_agrees
from exports.compiling import compiled

SHARES = [5e-324, *(10.0**-n for n in range(1, 300, 7)), *(n / 40 for n in range(41)), 1 - 1e-15]


@pytest.mark.parametrize(
    ("function", "points"),
    [("normal_cdf", [n / 4 for n in range(-148, 40)]), ("normal_quantile", SHARES)],
)
def test_javascript_agrees(function, points, node):
    made = compiled(f"input x = 0.5\ny = {function}(x)", {})
    evaluate = node.load(made.program)
    for x in points:
        assert_javascript_agrees(made, {"x": x}, evaluate({"x": x}))
