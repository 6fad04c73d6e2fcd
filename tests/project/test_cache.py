"""Whatever happens to a cache entry, a command gives the numbers of the spec as it is now."""

import json

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from methodic.project import cache

SPEC = 'methodology {name} "A"\ninput size [MW] = 300\ncost [$] = size * {price} [$/MW]\n'


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("METHODIC_CACHE", str(tmp_path / "cache"))
    for name, price in (("a", 37.25), ("b", 2)):
        (tmp_path / f"{name}.method").write_text(SPEC.format(name=name, price=price))
    return tmp_path / "cache"


@pytest.fixture
def cost(methodic):
    def cost(name="a"):
        ran = methodic("run", name, "--format", "json")
        assert (ran.status, ran.err) == (0, "")
        return json.loads(ran.out)["rows"][-1]["value"]

    return cost


@pytest.fixture
def entry(folder, cost):
    assert cost() == 11_175
    (path,) = folder.iterdir()
    return path, path.read_bytes()


def test_a_sound_entry_is_used(entry):
    assert cache.Entry("a").recall().calculator.fill({}).values["cost"] == 11_175


def test_a_number_that_changes_in_an_entry_is_not_believed(entry, cost):
    path, sound = entry
    price, other = b"K\x95K\x04", b"K\xa5K\x04"  # 149/4 and 165/4, as a pickle has them.
    assert price in sound
    path.write_bytes(sound.replace(price, other))
    assert cost() == 11_175


@settings(max_examples=100, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.data())
def test_any_damage_is_detected_and_repaired(entry, cost, data):
    path, sound = entry
    at = data.draw(st.integers(0, len(sound) - 1))
    flipped = bytes([sound[at] ^ 1 << data.draw(st.integers(0, 7))])
    length = data.draw(st.integers(1, 600))
    damages = [
        sound[:at] + flipped + sound[at + 1 :],
        sound[:at],
        sound[:at] + sound[at + length :],
        sound[:at] + b"\xaa" * length + sound[at + length :],
        sound + flipped,
    ]
    path.write_bytes(data.draw(st.sampled_from(damages)))
    assert cache.Entry("a").recall() is None
    assert cost() == 11_175
    assert cache.Entry("a").recall() is not None


def test_the_entry_of_another_spec_is_not_believed(entry, folder, cost):
    assert cost("b") == 600
    (other,) = set(folder.iterdir()) - {entry[0]}
    other.write_bytes(entry[1])
    assert cost("b") == 600


def test_another_compiler_replaces_the_entry(entry, folder, cost, monkeypatch):
    monkeypatch.setattr(cache, "_compiler", list)
    assert cache.Entry("a").recall() is None
    assert (cost(), list(folder.iterdir())) == (11_175, [entry[0]])


def test_a_spec_that_comes_to_hide_another_is_seen(folder, cost, tmp_path):
    (tmp_path / "specs").mkdir()
    (tmp_path / "a.method").rename(tmp_path / "specs/a.method")
    assert cost() == 11_175
    (tmp_path / "a.method").write_text(SPEC.format(name="a", price=1))
    assert cost() == 300


def test_a_cache_that_cannot_be_written_is_done_without(entry, folder, cost):
    entry[0].unlink()
    entry[0].mkdir()
    assert cost() == 11_175
    entry[0].rmdir()
    folder.rmdir()
    folder.write_text("")
    assert cost() == 11_175
