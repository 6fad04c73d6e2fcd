"""Each kind of slip is found at its cell, and a sound workbook has no findings."""

import pytest

import methodic
from tools.workbook_import.books import edited, workbook


def sound():
    sheet = {"A1": ["Density", 2, "kg/m3"], "A2": ["Price", 3, "$/kg"], "A3": ["Count", 1]}
    sheet["A5"] = ["Item", "Volume (m3)", "Mass (kg)"]
    sheet |= {f"A{n + 5}": [f"Item {n}", n, (f"=B{n + 5}*$B$1", 2 * n)] for n in range(1, 7)}
    sheet["A12"] = ["Total", None, ("=SUM(C6:C11)", 42)]
    sheet |= {"A14": ["Cost", ("=C12*B2", 126), "$"], "A15": ["In all", ("=B14*B3", 126), "$"]}
    return workbook({"S": sheet})


def changed(**cells):
    return edited(sound(), {("S", cell): value for cell, value in cells.items()})


def test_a_sound_workbook_has_no_findings(imported):
    assert not imported(sound()).findings


def totals(mass):
    return {
        "C12": ("=SUM(C6:C11)", mass),
        "B14": ("=C12*B2", mass * 3),
        "B15": ("=B14*B3", mass * 3),
    }


@pytest.mark.parametrize(
    ("cells", "finding", "words"),
    [
        ({"C2": "$/m3"}, ("units", "B14"), "labelled [$]"),
        ({"C2": "$/tonne"}, ("units", "B14"), "labelled [$]"),
        ({"C8": ("=B8+$B$1", 5), **totals(41)}, ("pattern", "C8"), "have =B8*$B$1"),
        ({"C8": 7, **totals(43)}, ("typed-number", "C8"), "7 is typed over"),
        (totals(30) | {"C12": ("=SUM(C6:C10)", 30)}, ("short-range", "C12"), "short of C11"),
        (totals(40) | {"C12": ("=SUM(C7:C11)", 40)}, ("short-range", "C12"), "short of C6"),
        ({"B2": 4}, ("stale", "B14"), "gives 168, but the workbook stores 126"),
        ({"B14": ("=C12*B2", 100)}, ("stale", "B14"), "gives 126"),
        ({"B14": ("=C12*30/10", 126)}, ("unused-input", "B2"), '"Price"'),
        ({"C11": "12", **totals(30)}, ("number-as-text", "C11"), "C12 skips it"),
    ],
)
def test_a_slip_is_found_once(imported, cells, finding, words):
    own = imported(changed(**cells))
    assert own.findings == {finding}
    assert words in own.result.findings[0].message


def test_a_stale_cell_is_live_and_its_example_says_why(imported):
    own = imported(changed(B2=4))
    assert own.value("B15") == 168
    checked = methodic.check(own.result.spec)
    assert not checked.errors
    assert "errata: 2" in checked.summary()
