"""Words the error for a line that cannot be parsed, with the likeliest repair."""

import re

from methodic import limits
from methodic.diagnostics import Fix, Slip, Span
from methodic.syntax.outline import Line
from methodic.syntax.tokens import RESERVED_WORDS

_BRACKET = re.compile(r"[()\[\]]")
_UNNESTED = re.compile(r"(?:[^()\[\]]++|\([^()\[\]]*+\)|\[[^()\[\]]*+\])*+")
_PIECE = re.compile(r"""[\w.']+|"[^"]*"|\[[^\]]*\]|\*\*|\S""")


def refuse_unmatched(line: Line) -> None:
    """Refuse a quotation mark or a bracket that lacks its partner."""
    if line.bare.count('"') % 2:
        span = _at(line, line.bare.rfind('"'))
        raise Slip("syntax", "this quotation mark is never closed", span, 'Add a closing `"`.')
    if _UNNESTED.fullmatch(line.bare):
        return
    opened: list[re.Match[str]] = []
    for mark in _BRACKET.finditer(line.bare):
        if mark[0] in "([":
            opened.append(mark)
            if len(opened) > limits.BRACKET_DEPTH:
                message = f"brackets are nested more than {limits.BRACKET_DEPTH} deep"
                hint = "Move the inner parts to rows of their own."
                raise Slip("limit", message, _at(line, mark.start()), hint)
        elif not opened:
            hint = "Remove it, or add the opening bracket."
            raise Slip("syntax", f"this `{mark[0]}` closes nothing", _at(line, mark.start()), hint)
        elif opened[-1][0] + mark[0] in ("()", "[]"):
            opened.pop()
        else:
            break
    if opened:
        bracket, span = opened[-1][0], _at(line, opened[-1].start())
        hint = f"Add the missing `{')' if bracket == '(' else ']'}`."
        raise Slip("syntax", f"this `{bracket}` is never closed", span, hint)


def unexpected(line: Line, position: int, wanted: str, sample: str) -> Slip:
    """The error for a line that cannot go on at `position`. `sample` is a right line."""
    hint = f"The line should look like `{sample}`."
    before = line.bare[:position].rstrip()
    piece = _PIECE.match(line.code, position)
    if piece is None:
        if wanted == "else":
            hint = "Every `if` needs an `else`."
        elif re.search(r"([-+*/^,<>]|\b(and|or|of|then|else))$", before):
            hint = "Finish the formula. To break it over lines, put it in parentheses."
        return Slip("syntax", "the line ends too soon", _at(line, position - 1), hint)
    found = piece[0]
    if found == "*" and before.endswith("*"):
        span, hint = _at(line, position - 1, 2), "Write `^` for a power."
        return Slip("syntax", "`**` is not an operator", span, hint, fixes=(Fix(span, "^"),))
    in_formula = "name (A)" not in sample or "=" in before
    hint = _hint(found, before, line.code[piece.end() :], in_formula) or hint
    return Slip("syntax", f"`{found}` does not belong here", _at(line, position, len(found)), hint)


def _hint(found: str, before: str, after: str, in_formula: bool) -> str:
    follows_value = bool(re.search(r"[\w)\]%']$", before)) and not before.endswith(RESERVED_WORDS)
    if found in RESERVED_WORDS and before in ("", "input"):
        return f"`{found}` is a reserved word. Give the row another name."
    if found == "," and before[-1:].isdigit() and after[:1].isdigit():
        return "Write a decimal point, not a comma."
    if not in_formula or re.match(r"(round|show|dollars|repeat|within|in)\b", before):
        return ""
    if found == "if" or (found == "sum" and after.lstrip().startswith("for")):
        return f"Put the whole `{found}` in parentheses."
    if found == "$":
        return "Write the number first and its unit after it, like `350 [$]`."
    if found.startswith("[") and follows_value:
        return "A unit follows a number, like `1000 [kW/MW]`. A row has its unit already."
    if found in ("x", "X") and follows_value:
        return "Write `*` to multiply."
    if before[-1:].isdigit() and found[0].isalpha() and found not in RESERVED_WORDS:
        return f"Write a unit in brackets, like `[{found}]`, and `*` to multiply."
    if follows_value and "=" in before and (found[0].isalnum() or found == "("):
        return "" if found in RESERVED_WORDS else "An operator such as `*` is missing before it."
    return ""


def _at(line: Line, start: int, length: int = 1) -> Span:
    return line.span.part(start, start + length)
