"""The saved tables and the quick lexer parse as Lark does by itself, from the grammar."""

import io
import os
import random

import lark
import pytest

from methodic.diagnostics import Slip, Source
from methodic.syntax import parser
from methodic.syntax.builder import LINE, Builder
from methodic.syntax.lexer import NoToken
from methodic.syntax.outline import outline
from methodic.syntax.reader import flattened
from specimen import ROOT, SPECS

FOLDER = ROOT / "compiler/methodic/syntax"


def test_the_saved_tables_are_those_of_the_grammar():
    tables = FOLDER / "grammar.tables"
    if os.environ.get("METHODIC_UPDATE"):
        parser.new_parser().save(saved := io.BytesIO())
        tables.write_bytes(parser.tables_stamp() + saved.getvalue())
    assert tables.read_bytes()[:8] == parser.tables_stamp()[:8]


def test_another_version_of_lark_analyses_the_grammar_anew(monkeypatch):
    monkeypatch.setattr(lark, "__version__", "0")
    monkeypatch.setattr(parser, "new_parser", lambda: "new")
    assert parser._lark.__wrapped__() == "new"


def outcome(own, line, start):
    LINE.set(line.span)
    try:
        return repr(own.parse(line.code, start=start))
    except Slip as slip:
        return slip.diagnostic
    except NoToken as error:
        return error.position
    except lark.UnexpectedInput as error:
        is_at_end = isinstance(error, lark.UnexpectedToken) and error.token.type == "$END"
        return "end" if is_at_end else error.pos_in_stream


@pytest.fixture(scope="module")
def plain_lark():
    grammar = (FOLDER / "grammar.lark").read_text("utf-8")
    return lark.Lark(grammar, parser="lalr", start=list(parser.FORMS), transformer=Builder())


def test_lines_and_their_misspellings_are_parsed_alike(plain_lark):
    chance = random.Random(0)
    texts = [path.read_text("utf-8") for path in sorted(SPECS.rglob("*.method"))]
    real = [line.code for text in texts for line in flattened(outline(Source("", text)))]
    parsed = 0
    for code in [*parser.FORMS.values(), *chance.sample(real, 300)]:
        at, other = chance.randrange(len(code)), chance.choice(real).split()
        for text in (
            code,
            code[:at] + code[at + 1 :],
            f"{code[:at]} {chance.choice(other)} {code[at:]}",
        ):
            for line in outline(Source("", text))[:1]:
                for start in parser.FORMS:
                    expected = outcome(plain_lark, line, start)
                    assert outcome(parser._lark(), line, start) == expected, (text, start)
                    parsed += isinstance(expected, str) and expected != "end"
    assert parsed > 300
