"""Saving cases, opening them again, and files that are not what they should be."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import methodic as api

FILE = "t.case.json"
pytestmark = pytest.mark.usefixtures("revise")


def values(ran):
    assert ran.status == 0, ran.err
    return {row["name"]: row["value"] for row in json.loads(ran.out)["rows"]}


@pytest.fixture
def saved(methodic, tmp_path):
    methodic("run", "tank.method", "V=10", "--save", FILE)
    methodic("run", "tank.method", "--case", FILE, "metal=alloy", "--save", FILE, "--name", "Alloy")
    return tmp_path / FILE


def test_a_case_is_added_or_replaced_and_the_others_stay(methodic, saved):
    picked = "run", "tank.method", "--case", FILE, "--pick"
    assert methodic(*picked, "base", "V=20", "--save", FILE).status == 0
    cases = json.loads(saved.read_text())["cases"]
    assert [(c["name"], c["given"]["volume"]["value"]) for c in cases] == [
        ("Base", 20),
        ("Alloy", 10),
    ]
    ran = methodic(*picked, "Alloy", "--format", "json")
    assert (values(ran)["cost"], ran.err) == (pytest.approx(3300), "")


def test_every_command_that_takes_a_case_takes_one_from_a_file(methodic, saved):
    assert "3300" in methodic("explain", "tank.method", "C", "--case", FILE, "--pick", "Alloy").out
    sweep = "sweep", "tank.method", "--case", FILE, "--vary", "V=1,2", "--result", "C"
    assert "$660" in methodic(*sweep, "--pick", "Alloy").out
    assert 'Add --pick with "Base" or "Alloy"' in methodic(*sweep).err


@pytest.mark.parametrize(
    ("words", "why"),
    [
        ([FILE], f"write --case {FILE}"),
        (["V=1"], "add --name NAME"),
        (["V=-1", "--name", "New"], "requires"),
        (["V=1", "--name", " "], "one line"),
        (["V=1", "--name", "New", "--section", "none"], "no part or section"),
        (["--case", FILE, "--name", "New"], "--name takes one case"),
        (["--case", FILE, "--pick", "Aloy"], "Did you mean `Alloy`"),
        (["--case", FILE, "V=-1"], "Nothing was saved"),
    ],
)
def test_a_run_that_fails_leaves_the_file_as_it_was(methodic, saved, words, why):
    before = saved.read_bytes()
    ran = methodic("run", "tank.method", "--save", FILE, *words)
    assert (bool(ran.status), why in ran.err, saved.read_bytes()) == (True, True, before), ran.err


def test_saves_at_the_same_time_lose_no_case(revise, tmp_path):
    model = api.load(revise())
    case = model.run(V=1)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda name: case.save(tmp_path / FILE, name), "abcd"))
    assert sorted(model.open_cases(tmp_path / FILE)) == list("abcd")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_that_an_editor_saved_again_opens(methodic, saved, encoding):
    saved.write_bytes(saved.read_text().replace('"Base"', '"Süd"').encode(encoding))
    ran = methodic("run", "tank.method", "--case", FILE, "--pick", "Süd", "--format", "json")
    assert values(ran)["volume"] == 10


DAMAGE = {
    "cut short": lambda text: text[:300],
    "not a case file": lambda text: "volume,metal\n1,Steel\n",
    "is not a case": lambda text: "[" * 100_000 + text,
    "newer methodic": lambda text: text.replace('"format_version": 1', '"format_version": 2'),
    "cases of `pump`": lambda text: text.replace('"tank"', '"pump"'),
    "two cases are named": lambda text: text.replace('"name": "Alloy"', '"name": "Base"'),
    "`volume` is given twice": lambda text: text.replace('"given": {', '"given": {"volume": {},'),
    "not written like": lambda text: text.replace('"value": 10,', '"value": NaN,'),
    "is not written like": lambda text: text.replace('"value": 10,', f'"value": {"9" * 5000},'),
    "too large": lambda text: text + " " * 50_000_000,
}


@pytest.mark.parametrize("why", DAMAGE)
def test_a_wrong_file_gets_a_message_and_is_not_overwritten(methodic, saved, why):
    saved.write_text(text := DAMAGE[why](saved.read_text()))
    for words in (["--case", FILE], ["V=1", "--save", FILE, "--name", "New"]):
        ran = methodic("run", "tank.method", *words)
        assert (ran.status, ran.out, why in ran.err) == (1, "", True), ran.err
    assert saved.read_text() == text


@pytest.mark.parametrize(
    ("old", "new", "why"),
    [
        ('"volume"', '"volme"', "Did you mean `volume`"),
        ('10, "unit": "m^3"', "10", "cannot be converted"),
        ('"value": 10,', '"value": true,', "must be a number"),
    ],
)
def test_a_slip_in_an_edited_file_is_refused(methodic, saved, old, new, why):
    saved.write_text(saved.read_text().replace(old, new))
    ran = methodic("run", "tank.method", "--case", FILE, "--pick", "Base")
    assert (ran.status, why in ran.err) == (1, True), ran.err


NUMBERS = st.floats(1e-200, 1e100)
SHARING = settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])


@SHARING
@given(
    st.fixed_dictionaries(
        {"volume": NUMBERS},
        optional={
            "lined": st.booleans(),
            "warmth": st.floats(-200, 1e20),
            "tag": st.text(),
            "built": st.dates().map(str),
            "nozzles": st.lists(st.fixed_dictionaries({"name": st.just('"ä'), "bore": NUMBERS})),
        },
    )
)
def test_a_case_opens_exactly_as_it_was_saved(tmp_path, inputs):
    model = api.load(tmp_path / "tank.method")
    (case := model.run(inputs)).save(tmp_path / FILE, "A")
    opened = model.open_cases(tmp_path / FILE)
    assert (dict(opened["A"]), opened.moved) == (dict(case.inputs), [])


JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=3),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(["value", "lines", "unit", "units", "bore"]), inner)
    ),
    max_leaves=4,
)


@settings(SHARING, max_examples=150)
@given(st.data())
@pytest.mark.filterwarnings("ignore::methodic.InputWarning")
def test_any_change_to_a_file_is_opened_or_refused(saved, data):
    node = whole = json.loads(saved.read_text())
    key = data.draw(st.sampled_from(["cases"] * 9 + list(node)))
    while isinstance(node[key], dict | list) and node[key] and data.draw(st.integers(0, 6)):
        node = node[key]
        key = data.draw(st.sampled_from(list(node) if isinstance(node, dict) else range(len(node))))
    node[key] = data.draw(JSON)
    (other := saved.with_name("other.json")).write_text(json.dumps(whole))
    try:
        assert "Tank" in repr(api.load(saved.with_name("tank.method")).open_cases(other))
    except api.Refusal as refusal:
        assert "other.json" in str(refusal) or "the case" in str(refusal)
