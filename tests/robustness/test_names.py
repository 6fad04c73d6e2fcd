"""A name that generated code uses for something else either works or gets a plain message."""

import io
import keyword
import subprocess
import sys
import tokenize
from operator import attrgetter

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from methodic import driver, windows
from methodic.targets.python import render
from python_target.loading import Generated
from specimen import Memory, check

ROOT = """methodology {methodology} "M"
{use}
input {input} = 4
  formerly {former_input}
{row} = sqrt({input}) + max({input}, 1)
  formerly {former_row}
  warn unless {row} < 1 "Large."
{rest}
total_of_all = {row} + {other_row}
"""
REST = "input {other_input} = 7\n{other_row} = round({other_input}, 1)\n"
ROLES = ("file", "methodology", "part")
ROLES += ("input", "former_input", "other_input", "row", "former_row", "other_row")


def analysed(is_split, **names):
    names = {role: f"usual_{role}" for role in ROLES} | names
    rest = REST.format(**names)
    use, own = ('use "b-b.method"', "") if is_split else ("", rest)
    files = {
        (root := f"{names['file']}.method"): ROOT.format(use=use, rest=own, **names),
        "b-b.method": f'part {names["part"]} "P"\n{rest}',
    }
    return driver.analyse(root, Memory(files))


def words():
    texts = (text for split in (0, 1) for text in render.render(analysed(split).program).values())
    tokens = (t for text in texts for t in tokenize.generate_tokens(io.StringIO(text).readline))
    used = {token.string for token in tokens if token.type == tokenize.NAME}
    every = {*used, *keyword.kwlist, *dir(type), "mro", "self", "cls"}
    return sorted(word for word in every if not word.startswith(("_", "usual_", "total_")))


@st.composite
def namings(draw):
    """One word in two roles, as it is or as it would be changed to avoid a clash."""
    word = draw(st.sampled_from(WORDS))
    one, other = draw(st.permutations(ROLES))[:2]
    twins = [f"{word}_", word.swapcase(), *[word] * ("part" in (one, other))]
    return {one: word, other: draw(st.sampled_from(twins))}


WORDS = words()


@settings(max_examples=120)
@given(st.booleans(), namings())
@example(True, {"file": "_sheet"})
@example(True, {"file": "__init__"})
@example(True, {"file": "2 größe"})
@example(True, {"file": "warnings"})
@example(False, {"row": "mro"})
@example(True, {"other_input": "mro"})
@example(True, {"part": "boiler", "former_row": "boiler"})
@example(True, {"part": "class_", "row": "class"})
@example(False, {"former_input": "class", "other_input": "class_"})
@example(False, {"row": "class", "former_row": "class_"})
def test_any_name_in_any_role_computes_the_same(is_split, names):
    compilation = analysed(is_split, **names)
    assume(not compilation.has_errors)
    made = Generated(compilation.program)
    filled = made.fill({})
    assert (sorted(filled.values.values()), len(filled.warnings)) == ([4, 6, 7, 7, 13], 1)
    first, second = made.program.rows[:2]
    argument, field = made.names.former(first)[0], made.names.former(second)[0]
    assert getattr(made.module.calculate(**{argument: 9}), field) == 12
    many = made.module.calculate_many(**{argument: [4]})
    assert {
        key: attrgetter(made.names.path(key))(many)[0] for key in filled.values
    } == filled.values


def write(folder, *names):
    for at, name in enumerate(names):
        spec = (
            f'methodology {name} "M"\ninput a = 1\n  require a > 0\nexample e\n  given\n    a = 1'
        )
        (folder / f"{at}.method").write_text(spec)


def test_a_methodology_cannot_hide_a_class_of_its_package(methodic, tmp_path):
    write(tmp_path, "Refusal", "Doubt", "class", "conftest", "pytest", "math")
    ran = methodic("build")
    assert (ran.status, "module is `Refusal_`" in ran.err, "`Doubt_`" in ran.err) == (0, 1, 1)
    script = (
        "import sys, pytest, methodic_models as m; from methodic_models import Refusal_, Doubt_\n"
        "pytest.raises(m.Refusal, Refusal_.calculate, a=0); assert isinstance(m.Doubt, type)\n"
        "sys.exit(pytest.main(['-q', '--disable-plugin-autoload', 'tests']))"
    )
    subprocess.run([sys.executable, "-B", "-c", script], cwd=tmp_path / "generated", check=True)


@pytest.mark.parametrize(
    ("names", "words"),
    [(("class", "class_"), "both be the Python module class_"), (("a", "A"), "both called")],
)
def test_two_methodologies_cannot_share_a_module(methodic, tmp_path, names, words):
    write(tmp_path, *names)
    ran = methodic("build")
    assert (ran.status, words in ran.err, (tmp_path / "generated").exists()) == (1, True, False)


@pytest.mark.parametrize(
    ("own", "part", "wrong"),
    [
        ("aux", "b", "aux"),
        ("a", "NUL", "NUL"),
        ("a", "com1", "com1"),
        ("a", "Spec", "Spec"),
        ("Refusal", "b", "Refusal"),
    ],
)
def test_a_name_that_is_not_portable_is_warned_of_and_the_repair_works(own, part, wrong):
    def checked(new):
        one, other = (new if name == wrong else name for name in (own, part))
        root = f'methodology {one} "M"\nuse "b.method"\nx = 2 * y'
        return check(root, {"b.method": f'part {other} "P"\ny = 3'})

    (warning,) = checked(wrong).diagnostics
    assert (warning.code, warning.severity) == ("reserved-name", "warning")
    repaired = checked(warning.hint.split("`")[1])
    assert (repaired.diagnostics, repaired.calculator.fill({}).values["x"]) == ((), 6)


def test_on_windows_a_device_is_not_built(methodic, tmp_path, monkeypatch):
    write(tmp_path, "con")
    monkeypatch.setattr(windows, "IS_WINDOWS", True)
    ran = methodic("build")
    assert (ran.status, "Rename the methodology" in ran.err) == (1, True)
    assert not (tmp_path / "generated").exists()
