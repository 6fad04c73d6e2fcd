import codecs

import pytest

from specimen import ROOT, calculator, check, error, fill, values

CORE = (ROOT / "tests/specs/sncr_core.method").read_text(encoding="utf-8")
SAVED = {
    "bom": codecs.BOM_UTF8 + CORE.encode(),
    "crlf": CORE.replace("\n", "\r\n").encode(),
    "cr": CORE.replace("\n", "\r").encode(),
    "utf-16": CORE.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 big end": codecs.BOM_UTF16_BE + CORE.encode("utf-16-be"),
    "utf-16 unmarked": CORE.encode("utf-16-le"),
    "windows-1252": CORE.replace("'", "’").replace(" * ", " × ").encode("cp1252"),
    "tabs": CORE.replace("  ", "\t").encode(),
    "no-break spaces": CORE.replace(" ", "\u00a0").encode(),
    "curly quotes": CORE.replace(' "', " “").replace('"', "”").encode(),
    "typeset signs": CORE.replace(" - ", " − ").replace(">=", "≥").replace("<=", "≤").encode(),
    "trailing spaces": CORE.replace("\n", "  \t\n").rstrip().encode(),
    "zero-width spaces": CORE.replace(" = ", " \u200b= ").encode(),
}


@pytest.fixture(scope="module")
def clean():
    return fill(calculator(CORE), A=300.0, D=0.22).values


@pytest.mark.parametrize("way", SAVED)
def test_a_file_as_people_save_it_gives_the_clean_result(way, clean):
    assert values(SAVED[way], A=300.0, D=0.22) == clean


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("y = 2 * В", "cyrillic capital letter ve"),
        ("other (В2) = 1\nz = B2", "cyrillic capital letter ve"),
        ("y = B₂", "subscript two"),
        ("y = B\u200bB", "zero width space"),
        ("y [МW] = 1", "cyrillic capital letter em"),
        ("y = ٣", "arabic-indic digit three"),
    ],
)
def test_a_foreign_character_is_named(line, name):
    assert name in error(f"input B = 1\n{line}").message


def test_a_label_keeps_every_character():
    made = calculator(r'x "В “q” \"r\" | {{ <b> \\ \d # × ’" = 1')
    assert made.program.row["x"].label == r'В “q” "r" | {{ <b> \ \d # × ’'


@pytest.mark.parametrize("content", [b"PK\x03\x04\x00\x00\x08", b"%PDF-1.7", b"{\\rtf1 x}"])
def test_a_document_that_is_not_text_is_said_to_be_so(content):
    assert error(content).code == "not-text"


def test_an_empty_file_says_how_to_start():
    assert "methodology spec" in check(b"").diagnostics[0].hint
