"""The gallery's specs are what a newcomer copies, so each must check without a message."""

import pytest

import methodic
from specimen import SPECS

NAMES = sorted(path.stem for path in (SPECS / "gallery").glob("*.method"))


def test_there_are_four():
    assert len(NAMES) == 4


@pytest.mark.parametrize("name", NAMES)
def test_a_gallery_spec_is_found_by_its_name_and_gets_no_message(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert list(methodic.check(name)) == []


def test_a_beam_that_is_too_light_fails_and_is_not_refused():
    case = methodic.load("steel_beam").run(profile="IPE240")
    assert (case["bending"], case["shear"]) == (False, True)
    assert case["bending_demand"] / case["bending_capacity"] == pytest.approx(1.103, abs=1e-3)
