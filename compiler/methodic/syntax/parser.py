"""Parses one logical line with Lark, and explains its errors to an engineer."""

import io
import pkgutil
import re
import zlib
from functools import cache
from typing import Any

import lark
from lark import Lark, UnexpectedToken

from methodic import limits
from methodic.diagnostics import Fix, Slip, Span
from methodic.syntax import spreadsheet
from methodic.syntax.builder import LINE, Builder
from methodic.syntax.characters import refuse_foreign
from methodic.syntax.lexer import Lexer, NoToken
from methodic.syntax.numbers import with_decimal_point
from methodic.syntax.outline import Line
from methodic.units.currencies import SIGNS

RESERVED_WORDS = (
    "and", "or", "not", "if", "then", "else", "is", "of", "by", "cases", "otherwise", "yes", "no",
)  # fmt: skip

# Each start symbol, with an example of its line to show when one cannot be read.
FORMS = {
    "header": 'methodology name "Title"',
    "remark": '{word} "Text in quotes"',
    "named": "{word} name",
    "dollars": "dollars 2021",
    "currency": "currency € 2024",
    "unit_line": "unit pallet = 40 [bag]",
    "set_line": "set gases = N2, O2",
    "range_line": "set years = 1 to n",
    "input_table_line": 'input table name "Label"',
    "verify_line": 'verify name "Label" = demand <= capacity',
    "unknown_line": 'name (A) "Label" [unit] between 0 and 100',
    "so_that": "so that inflow = outflow",
    "flag": "{word}",
    "room": "room for 400 lines",
    "grid": "grid yield [kWh/kW]",
    "log": "log pressure, viscosity",
    "given_table": 'roofs from "roofs.csv"',
    "table_line": 'table name "Title" by key_column',
    "block_line": "block name(base [$], fee [%] = 10%)",
    "use_line": "use name(base = BM) as short_name",
    "repeat_line": 'repeat 7 times as name "Pass"',
    "omit": "omit royalty, flow(SO2)",
    "in_pass": "in pass 1",
    "example_line": 'example table_1 "Title"',
    "claim_line": "claim cost rises with size",
    "input_line": 'input name (A) "Label" [unit] = default',
    "row_line": 'name (A) "Label" [unit] = formula',
    "require": 'require A > 0 "Why."',
    "warn": 'warn unless A > 0 "Why to doubt it."',
    "needed": "needed when condition",
    "round_to": "round to 1000",
    "show": "show 2 decimals",
    "uncertain": 'uncertain normal(300, 20) from 0 to 400 "Why."',
    "correlated": "correlated 0.6 with other_input",
    "starts_at": "starts at 0",
    "empirical": "empirical with A in [MW], L in [lb/hr]",
    "printed": "printed A*C*1000 with A in [MW]",
    "case_branch": "condition: value",
    "by_branch": "Option, Option: value",
    "value_line": 'A = 162 misprinted 182 "Why."',
    "tolerance": 'within 0.1% "Why."',
    "expect_from": 'expect from "values.csv"',
}
# Where the formula stands, in the lines into which one may be pasted.
_FORMULAS = {
    **dict.fromkeys(("row_line", "input_line", "verify_line"), r"[^=]+=\s*(.+)"),
    **dict.fromkeys(("case_branch", "by_branch"), r"[^:]+:\s+(.+)"),
    **dict.fromkeys(
        ("require", "warn", "needed"), r'\w+\s+(?:unless\s+|when\s+)?(.+?)(?:\s+" *")?'
    ),
    "starts_at": r"starts\s+at\s+(.+)",
}
_FLAT_BRACKETS = re.compile(r"(?:[^][()]++|\([^][()]*+\)|\[[^][()]*+\])*+")
_PIECE = re.compile(r"""[\w.']+|"[^"]*"|\[[^\]]*\]|\*\*|\S""")


def new_parser() -> Lark:
    """Lark's analysis of the grammar, which takes longer than to parse any spec."""
    grammar = _packaged("grammar.lark").decode()
    return Lark(grammar, parser="lalr", lexer=Lexer, start=list(FORMS), transformer=Builder())


def tables_stamp() -> bytes:
    """The first line of `grammar.tables`, if it holds the parser that `new_parser` gives."""
    checksum = zlib.crc32(_packaged("grammar.lark") + " ".join(FORMS).encode())
    return f"{checksum:08x} lark {lark.__version__}\n".encode()


@cache
def _lark() -> Lark:
    saved = io.BytesIO(_packaged("grammar.tables"))
    return Lark.load(saved) if saved.readline() == tables_stamp() else new_parser()


def _packaged(name: str) -> bytes:
    """A file that is part of this module, and comes through the importer as its code does."""
    return pkgutil.get_data(__package__, name) or b""


def parse_line(line: Line, start: str) -> Any:
    """The node that the builder makes for the start symbol."""
    refuse_foreign(line.bare, line.span)
    _refuse_unmatched(line)
    LINE.set(line.span)
    try:
        return _parsed(line, start)
    except Slip as slip:
        formula = _FORMULAS.get(start) and re.fullmatch(_FORMULAS[start], line.bare, re.DOTALL)
        if (
            not formula
            or slip.diagnostic.code == "limit"
            or not spreadsheet.looks_pasted(formula[1])
        ):
            raise
        raise spreadsheet.pasted(_at(line, formula.start(1), len(formula[1])), True) from None


def _parsed(line: Line, start: str) -> Any:
    try:
        return _lark().parse(line.code, start=start)
    except NoToken as error:
        raise _explain(line, start, error.position, "_ELSE" in error.expected) from None
    except UnexpectedToken as error:
        position = len(line.code) if error.token.type == "$END" else error.token.start_pos or 0
        raise _explain(line, start, position, "_ELSE" in error.expected) from None


def _at(line: Line, start: int, length: int = 1) -> Span:
    return Span(line.span.source, line.span.start + start, line.span.start + start + length)


def _refuse_unmatched(line: Line) -> None:
    if line.bare.count('"') % 2:
        span = _at(line, line.bare.rfind('"'))
        raise Slip("syntax", "this quotation mark is never closed", span, hint='Add a closing `"`.')
    if _FLAT_BRACKETS.fullmatch(line.bare):
        return
    opened: list[re.Match[str]] = []
    for mark in re.finditer(r"[()\[\]]", line.bare):
        if mark.group() in "([":
            opened.append(mark)
            if len(opened) > limits.BRACKET_DEPTH:
                message = f"brackets are nested more than {limits.BRACKET_DEPTH} deep"
                hint = "Move the inner parts to rows of their own."
                raise Slip("limit", message, _at(line, mark.start()), hint=hint)
        elif opened and opened[-1].group() + mark.group() in ("()", "[]"):
            opened.pop()
        elif not opened:
            span = _at(line, mark.start())
            hint = "Remove it, or add the opening bracket."
            raise Slip("syntax", f"this `{mark.group()}` closes nothing", span, hint=hint)
        else:
            break
    if opened:
        bracket = opened[-1].group()
        hint = f"Add the missing `{')' if bracket == '(' else ']'}`."
        span = _at(line, opened[-1].start())
        raise Slip("syntax", f"this `{bracket}` is never closed", span, hint=hint)


def _explain(line: Line, start: str, position: int, lacks_else: bool) -> Slip:
    form = f"The line should look like `{FORMS[start].format(word=line.first_word)}`."
    before = line.bare[:position].rstrip()
    piece = _PIECE.match(line.code, position)
    if piece is None:
        if lacks_else and "then" in before and before.count("else") < before.count("then"):
            form = "Every `if` needs an `else`."
        elif re.search(r"([-+*/^,<>]|\b(and|or|of|then|else))$", before):
            form = "Finish the formula. To break it over lines, put it in parentheses."
        return Slip("syntax", "the line ends too soon", _at(line, position - 1), hint=form)
    found = piece.group()
    span = _at(line, position, len(found))
    if found == "*" and before.endswith("*"):
        span = _at(line, position - 1, 2)
        hint = "Write `^` for a power."
        return Slip("syntax", "`**` is not an operator", span, hint=hint, fixes=(Fix(span, "^"),))
    if found == "," and (fix := _decimal_points(line, position)):
        hint = f"Write `{fix.text}`, with a decimal point."
        return Slip("syntax", "`,` does not belong here", span, hint=hint, fixes=(fix,))
    in_formula = start not in ("row_line", "input_line") or "=" in before
    hint = _hint(found, before, line.code[piece.end() :], in_formula) or form
    return Slip("syntax", f"`{found}` does not belong here", span, hint=hint)


def _decimal_points(line: Line, position: int) -> Fix | None:
    """The repair of the decimal comma at a place, and of those after it outside any brackets."""
    fixes: list[Fix] = []
    for number in re.finditer(r"(?<![\w.,])[\d.,]*\d", line.bare):
        is_first = number.start() < position < number.end()
        is_outside = line.bare.count("(", 0, number.start()) == line.bare.count(
            ")", 0, number.start()
        )
        if (is_first or (fixes and is_outside)) and (text := with_decimal_point(number[0])):
            fixes.append(Fix(_at(line, number.start(), len(number[0])), text))
    return fixes[0].span.to(fixes[-1].span).edited(*fixes) if fixes else None


def _hint(found: str, before: str, after: str, in_formula: bool) -> str:
    follows_value = bool(re.search(r"[\w)\]%']$", before)) and not before.endswith(RESERVED_WORDS)
    if found in RESERVED_WORDS and before in ("", "input"):
        return f"`{found}` is a reserved word. Give the row another name."
    if found == "=" and not before:
        return "Start the line with the row's name, like `cost = ...`."
    if found == "," and before[-1:].isdigit() and after[:1].isdigit():
        return "Write a decimal point, not a comma."
    if not in_formula or re.match(r"(round|show|dollars|repeat|within|in)\b", before):
        return ""
    if found == "if" or (
        found in ("sum", "min", "max", "mean", "product", "count")
        and after.lstrip().startswith("for")
    ):
        return f"Put the whole `{found}` in parentheses."
    if found in SIGNS:
        return f"Write the number first and its unit after it, like `350 [{found}]`."
    if found.startswith("[") and follows_value:
        return "A unit follows a number, like `1000 [kW/MW]`. A row has its unit already."
    if found in ("x", "X") and follows_value:
        return "Write `*` to multiply."
    if before[-1:].isdigit() and found[0].isalpha() and found not in RESERVED_WORDS:
        return f"Write a unit in brackets, like `[{found}]`, and `*` to multiply."
    if follows_value and "=" in before and (found[0].isalnum() or found == "("):
        return "" if found in RESERVED_WORDS else "An operator such as `*` is missing before it."
    return ""
