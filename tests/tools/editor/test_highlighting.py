import os

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pygments.lexers import get_lexer_by_name

from methodic.tools.editor.highlighting.lexer import TOKENS, MethodLexer
from methodic.tools.editor.highlighting.textmate import grammar
from specimen import ROOT

ROLES = {token: role for role, token in TOKENS.items()}


def coloured(line, role):
    return [text for token, text in MethodLexer().get_tokens(line) if ROLES[token] == role]


def test_a_fence_finds_the_lexer_by_its_language():
    assert isinstance(get_lexer_by_name("method"), MethodLexer)


def test_each_part_of_a_row_has_its_colour():
    line = 'input size (A\') "No. #1" [MW] = max(2.5e3, 10%)  # why'
    assert {role: coloured(line, role) for role in TOKENS if role not in ("plain", "mark")} == {
        "keyword": ["input"],
        "declared": ["size"],
        "designation": ["A'"],
        "text": ['"No. #1"'],
        "unit": ["[MW]"],
        "operator": ["="],
        "function": ["max"],
        "number": ["2.5e3", "10%"],
        "truth": [],
        "comment": ["# why"],
    }


@pytest.mark.parametrize(
    ("line", "keywords"),
    [
        ('  note "A remark."', ["note"]),
        ("note = table + step * within", []),
        ("table (T) [ft] = 1", []),
        ("  require (A) > 0", ["require"]),
        ("  warn unless A is not B", ["warn unless", "is", "not"]),
        ("x = sum for t from 1 to n of iffy", ["sum for", "from", "to", "of"]),
        ("input table roofs", ["input table"]),
        ("input table = 1", ["input"]),
        ('verify v (V) "V" = max of a < count for t in s', ["verify", "max of", "count for", "in"]),
        ("  Δp [Pa] between 0 and 1", ["between", "and"]),
        ("solve together", ["solve together"]),
        ("> if #1 is not", []),
        ("  room for 400 lines", ["room for", "lines"]),
        ("input d date = 2024-01-01", ["input", "date"]),
        ("x = if to then from else 0", ["if", "then", "else"]),
        ('    L = 1,200 misprinted 182 "Why."', ["misprinted"]),
        ("    L = 1,200 [ft] assumed", ["assumed"]),
        ("x = if on then 2 * assumed else assumed", ["if", "then", "else"]),
    ],
)
def test_a_word_that_is_not_reserved_is_a_keyword_only_in_its_place(line, keywords):
    assert coloured(line, "keyword") == keywords


def test_a_source_s_symbols_have_the_colours_of_any_name():
    line = "länge (f'c) [m] = π * ßif²"
    found = [coloured(line, role) for role in ("declared", "designation", "number", "keyword")]
    assert found == [["länge"], ["f'c"], ["²"], []]


@given(
    st.lists(st.sampled_from(["input ", "a", " (", "B", ")", '"', "[", "]", "=", "#", "\n", "é"]))
)
def test_no_character_is_lost(pieces):
    text = "".join(pieces)
    assert "".join(piece for _, _, piece in MethodLexer().get_tokens_unprocessed(text)) == text


def test_the_extensions_grammar_is_written_from_the_same_rules():
    path = ROOT / "compiler/vscode/method.tmLanguage.json"
    if os.environ.get("METHODIC_UPDATE"):
        path.write_text(grammar(), encoding="utf-8")
    assert path.read_text(encoding="utf-8") == grammar()
