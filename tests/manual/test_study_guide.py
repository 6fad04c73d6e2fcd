"""The manual's study is run, and prints what the page shows.

METHODIC_UPDATE=1 renews that text and the page's plots.
"""

import os
import re

import pytest

import methodic
from specimen import ROOT

PAGE = ROOT / "site/docs/guide/studies.md"
FENCE = re.compile(r'^```\w+ title="(.*?)"\n(.*?)^```$', re.MULTILINE | re.DOTALL)


@pytest.fixture
def files(tmp_path):
    found = dict(FENCE.findall(PAGE.read_text(encoding="utf-8")))
    for name, text in found.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    return found


def test_the_walk_through_gives_what_the_page_says(files, tmp_path):
    found = methodic.study(tmp_path / "mercury.toml", tmp_path / "units.csv")
    if os.environ.get("METHODIC_UPDATE"):
        old, new = (f'"Printed"\n{text}```' for text in (files["Printed"], f"{found.text}\n"))
        PAGE.write_text(PAGE.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
        for name in ("curve", "totals", "uncertainty"):
            found.plot(name, PAGE.parents[1] / f"images/study-{name}.png")
    else:
        assert files["Printed"] == f"{found.text}\n"
    chosen = dict(found.units.select("Plant", "option").rows())
    assert [chosen[name] for name in ("Hazel", "Alder", "Fir", "Larch")] == [
        *("Nothing new", "Additives", "Additives", None)
    ]


def test_the_shipped_study_can_be_extended_as_the_page_says(files, tmp_path):
    found = methodic.study(tmp_path / "ninety.toml", ROOT / "tests/methodologies/needs_like.csv")
    assert found.summary.select("option", "units").row(0) == ("Existing controls", 6)
