"""No character in a text spoils a generated file, and no command rewrites text that it misreads."""

import ast
import io
import zipfile
from xml.etree import ElementTree

import pytest
import yaml
from hypothesis import example, given, settings
from hypothesis import strategies as st

from methodic.project.outputs import output_of
from methodic.syntax.encoding import UNPRINTABLE
from methodic.targets.xlsx.literals import legible
from specimen import check

SPEC = """methodology spec "Ti@tle"
  source "So@urce"
  note "No@te"
section "Sec@tion"
input size (A) "La@bel" [MW] = 2  # Com@ment
  require A > 0 "Rea@son"
  warn unless A < 9 [MW] "Wa@rning"
input pick one of "O@a", "O@b" = "O@a"
factor = by pick
  "O@a": 1
  "O@b": 2
kind text = if factor = 1 then "t@t" else "u"
claim factor > 0 "Cl@aim"
example one "Ex@ample"
  expect
    factor = 1 misprinted 7 "Wh@y"
"""
ODD = [c for c in map(chr, range(0x110000)) if UNPRINTABLE.match(c)]
# The others end a line, or cannot be saved in a file.
SAVABLE = [c for c in ODD if c not in "\0\v\f\r\x85" and not "\ud800" <= c <= "\udfff"]


@settings(max_examples=12)
@given(st.sampled_from(SAVABLE))
@example("\uffff")
@example("\ufffe")
@example("\x01")
@example("\x9f")
def test_an_unprintable_character_is_named_and_spoils_no_file(character):
    text = SPEC.replace("@", character)
    compilation = check(text.encode())
    found = compilation.diagnostics
    assert [(d.severity, f"U+{ord(character):04X}" in d.message) for d in found] == [
        ("warning", True)
    ] * (SPEC.count("@") - 1)
    for path, content in output_of(compilation).files.items():
        if path.endswith(".py"):
            ast.parse(content)
        elif path.endswith(".md"):
            assert yaml.safe_load(content.split(b"---\n")[1])["title"].endswith("tle")
            assert not UNPRINTABLE.search(content.decode())
        elif path.endswith(".xlsx"):
            book = zipfile.ZipFile(io.BytesIO(content))
            assert all(len(ElementTree.fromstring(book.read(name))) for name in book.namelist())
    for span in reversed([d.span for d in found]):
        text = text[: span.start] + text[span.end :]
    assert text == SPEC.replace("Com@", f"Com{character}").replace("@", "")


def test_a_workbook_tells_all_such_characters_apart():
    shown = {legible(character) for character in ODD}
    assert (len(shown), all(map(str.isascii, shown))) == (len(ODD), True)
    assert {"\ud800", "\U0010ffff", "\ufdd0", "\x00"} < set(ODD)


def saved(first, second, other="cp1252"):
    return (
        f'methodology  m "{first}"\n'.encode()
        + f'x "{second}" = 2\nexample e\n  expect\n    x = 1\n'.encode(other)
    )


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (saved("Größe", "5 °F"), "line 1 has a character in UTF-8, and line 2"),
        (saved("a ≤ b", "é"), "mixes encodings"),
        (saved("Δp ”", "é"), "mixes encodings"),
        (saved("Мощность", "é"), "mixes encodings"),
        (b"\xef\xbb\xbf" + saved("M", "é"), "mixes encodings"),
        (saved("M", "Мощность", "cp1251"), "line 2 is in neither"),
    ],
)
@pytest.mark.parametrize("command", [["fmt"], ["accept", "m", "--replace"], ["check"]])
def test_a_file_that_would_be_misread_is_left_alone(methodic, tmp_path, content, words, command):
    (tmp_path / "m.method").write_bytes(content)
    ran = methodic(*command)
    assert (ran.status, (tmp_path / "m.method").read_bytes()) == (1, content)
    assert words in ran.err or content.startswith(b"\xef")


def test_a_file_of_mixed_encodings_still_runs_and_the_repair_works(methodic, tmp_path):
    content = saved("Größe", "5 °F")
    assert [d.severity for d in check(content.replace(b"x = 1", b"x = 2")).diagnostics] == [
        "warning"
    ]
    (tmp_path / "m.method").write_bytes(
        content.decode(errors="replace").replace("\ufffd", "°").encode()
    )
    assert methodic("fmt").status == 0
    assert all(own in methodic("run", "m").out for own in ("Größe", "5 °F"))


@pytest.mark.parametrize("label", ["“Maß”", "«\xa0été\xa0»", "2 ×\xa03 °C", "Größenmaß"])
def test_plain_windows_1252_is_not_taken_for_a_mixture(methodic, tmp_path, label):
    (tmp_path / "m.method").write_bytes(saved("M", label))
    assert "read as Windows-1252" in methodic("fmt").err
    assert label in (tmp_path / "m.method").read_text("utf-8")
