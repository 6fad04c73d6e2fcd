"""The four worksheets hold every result that their reports print."""

from collections import Counter

import pytest


@pytest.mark.parametrize(
    ("name", "tables", "agreeing", "misread", "unexplained"),
    [
        ("sncr_2023", 2, 64, 1, 1),
        ("baghouse_2017", 2, 57, 0, 1),
        ("mercury_2011", 5, 162, 1, 0),
        ("mercury_incremental_2023", 4, 71, 3, 0),
    ],
)
def test_each_printed_result_agrees_or_is_an_erratum(
    shipped, name, tables, agreeing, misread, unexplained
):
    examples = shipped(name).calculator.program.examples
    entries = [entry for example in examples for entry in example.expected]
    kinds = Counter(entry.erratum.kind if entry.erratum else "agreeing" for entry in entries)
    assert len(examples) == tables
    assert kinds == Counter(agreeing=agreeing, misread=misread, unexplained=unexplained)
    assert not any(item.tolerance for item in (*examples, *entries))
    assert not any(example.held for example in examples)


@pytest.mark.parametrize(
    ("name", "power_laws"),
    [
        ("sncr_2023", ["BMS", "BMA", "BMB"]),
        ("baghouse_2017", ["BMB", "BMC"]),
        ("mercury_2011", ["BMC", "BMB"]),
        ("mercury_incremental_2023", []),
    ],
)
def test_only_the_power_laws_are_empirical(shipped, name, power_laws):
    rows = shipped(name).calculator.program.rows
    assert [row.designation for row in rows if row.empirical is not None] == power_laws
