"""Whatever happens to a cache entry, a command gives the results of the spec as it is now."""

import json
import subprocess
import sys

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import methodic as api
from methodic import driver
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


@pytest.fixture
def checked(monkeypatch):
    """Gains the path of each spec that is compiled, and so was not taken from the cache."""
    paths, check = [], driver.check
    monkeypatch.setattr(
        driver, "check", lambda path, *a, **k: paths.append(path) or check(path, *a, **k)
    )
    return paths


def test_a_sound_entry_is_used(entry, cost, checked):
    assert (cost(), checked) == (11_175, [])


def test_a_number_that_changes_in_an_entry_is_not_believed(entry, cost):
    path, sound = entry
    price, other = b"K\x95K\x04", b"K\xa5K\x04"  # 149/4 and 165/4, as a pickle has them.
    assert price in sound
    path.write_bytes(sound.replace(price, other))
    assert cost() == 11_175


@settings(max_examples=100, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.data())
def test_any_damage_is_detected_and_repaired(entry, cost, checked, data):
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
    checked.clear()
    assert (cost(), cost(), checked) == (11_175, 11_175, ["a.method"])


def test_the_entry_of_another_spec_is_not_believed(entry, folder, cost):
    assert cost("b") == 600
    (other,) = set(folder.iterdir()) - {entry[0]}
    other.write_bytes(entry[1])
    assert cost("b") == 600


def test_another_compiler_replaces_the_entry(entry, folder, cost, checked, monkeypatch):
    monkeypatch.setattr(cache, "_compiler", list)
    assert (cost(), list(folder.iterdir())) == (11_175, [entry[0]])
    assert checked == ["a.method"]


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


PROJECT = {
    "specs/top.method": "methodology top\nuse rates\ninput n = 1\nb = 2-3\nc = n * rate\n"
    'example e\n  expect from "e.csv"\n',
    "specs/rates.method": "methodology rates\nrate = 2\n",
    "specs/e.csv": "row,value\nc,2\n",
    "specs/tools/pyvenv.cfg": "",
    "specs/tools/wrong.method": "methodology wrong\na = b\n",
    "specs/more/lost.method": "methodology lost\nuse found\n",
}
OPTIONS = [(), ("--coverage",), ("--format", "json"), ("top",)]


@pytest.fixture
def project(folder, tmp_path):
    for name, text in PROJECT.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    return tmp_path


def test_a_second_check_says_the_same_and_compiles_nothing(project, methodic, checked):
    first = [methodic("check", *options) for options in OPTIONS], api.check()
    assert len(set(first[0])) == len(OPTIONS) and first[1]
    checked.clear()
    assert ([methodic("check", *options) for options in OPTIONS], api.check()) == first
    assert checked == []


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("specs/rates.method", "methodology rates\nrate = 3\n"),
        ("specs/rates.method", None),
        ("specs/e.csv", "row,value\nc,3\n"),
        ("specs/found.method", "library found\n"),
        ("specs/more/new.method", "methodology new\n"),
        ("specs/tools/pyvenv.cfg", None),
    ],
)
def test_a_check_sees_each_change(project, methodic, monkeypatch, name, text):
    before = methodic("check"), api.check()
    (project / name).write_text(text) if text else (project / name).unlink()
    after = methodic("check"), api.check()
    monkeypatch.setenv("METHODIC_CACHE", str(project / "empty"))
    assert before != after == (methodic("check"), api.check())


def test_a_check_sees_that_a_folder_of_specs_has_come(folder, methodic, tmp_path):
    assert "b: 2 rows" in methodic("check").out
    (tmp_path / "specs").mkdir()
    assert "no .method files in specs" in methodic("check").err


def test_a_check_is_repeated_once_the_solver_is_gone(folder, methodic, checked, monkeypatch):
    methodic("check", "a")
    monkeypatch.setitem(sys.modules, "z3", None)
    methodic("check", "a")
    assert checked == ["a.method", "a.method"]


def test_a_cached_check_imports_no_stage(folder, methodic):
    first = methodic("check", "a")
    code = "import sys; from methodic.commands.main import main; main(); print(*sys.modules)"
    ran = subprocess.run([sys.executable, "-c", code, "check", "a"], capture_output=True, text=True)
    assert ran.stdout.startswith(first.out)
    assert not {"lark", "methodic.resolve", "methodic.proofs"} & set(ran.stdout.split())
