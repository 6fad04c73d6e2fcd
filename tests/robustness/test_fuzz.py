"""Damages the manual's specs at random. Whatever comes of it, the compiler must not crash.

For a longer run, set METHODIC_FUZZ to the number of specs for each seed.
"""

import contextlib
import os
import random
import re

import pytest

from methodic.diagnostics.render import as_json, render
from methodic.document.display import row_digits, shown
from methodic.evaluate.calculator import Refusal
from methodic.project.outputs import output_of
from specimen import ROOT, check, with_header

PAGES = [*sorted((ROOT / "site/docs/language").glob("*.md")), ROOT / "site/docs/guide/checks.md"]
CORPUS = [
    with_header(text)
    for page in PAGES
    for text in re.findall(r"```method\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
]
TOKEN = re.compile(r'"[^"\n]*"|\[[^\]\n]*\]|[\w.]+|\n *| +|.')
ODD_TEXT = r"""0 -1 1e308 1e-320 0.5 9^9 0% () ( ) , : = | - ^ / ' # \ [] [1] [%] [degF] [ft^0.5]
    "" "\"" pi pass previous otherwise yes a.b x' self warnings None é"""
ODD = [*ODD_TEXT.split(), "\0", "\t"]
WORDS = sorted({token for text in CORPUS for token in TOKEN.findall(text)})
LINES = sorted({line for text in CORPUS for line in text.splitlines()})


def damaged(chance):
    text = chance.choice(CORPUS)
    for _ in range(chance.choice([1, 1, 1, 2, 4])):
        by_line = chance.random() < 0.3
        pieces = text.splitlines(keepends=True) if by_line else TOKEN.findall(text)
        at = chance.choice([index for index, piece in enumerate(pieces) if piece != " "])
        if by_line:
            new = chance.choice(["", "  "]) + chance.choice([*LINES, *pieces]).rstrip("\n") + "\n"
        else:
            alike = [word for word in pieces + WORDS if kind(word) == kind(pieces[at])]
            new = chance.choice(chance.choice([alike, alike, pieces, WORDS, ODD]))
        pieces[at : at + 1] = chance.choice([[new], [new], [new], [], [new, pieces[at]]])
        text = "".join(pieces)
    return text


def kind(token):
    return "name" if token[0].isalpha() else "number" if token[0].isdigit() else token[0] in '["'


def survive(text):
    compilation = check(text.encode())
    for diagnostic in compilation.diagnostics:
        assert as_json(diagnostic)["line"] >= 1
        assert not re.search(r"\b[A-Z]\w+\(\w+=|\$END|_[A-Z]{2,}\b|Fraction", render(diagnostic))
    assert compilation.has_errors or compilation.calculator
    if not compilation.has_errors and not compilation.is_library:
        assert output_of(compilation).files
    if made := compilation.calculator:
        with contextlib.suppress(Refusal):
            found = made.fill({row.key: 2.0 for row in made.program.inputs if row.is_required})
            digits = row_digits(made.program)
            for row in made.program.rows:
                assert "nan" not in shown(row, found.values[row.key], digits.get(row.key)).split()


@pytest.mark.parametrize("seed", range(4))
def test_a_damaged_spec_gets_messages_or_a_result(seed):
    chance = random.Random(seed)
    for _ in range(int(os.environ.get("METHODIC_FUZZ", "100"))):
        text = damaged(chance)
        try:
            survive(text)
        except Exception as error:
            error.add_note(text)
            raise
