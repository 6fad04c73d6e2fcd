"""Breaks a long line of generated Python at its outermost operators or commas."""

import re

WIDTH = 100
_PIECE = re.compile(r'"(?:[^"\\]|\\.)*"|[()\[\]{}]|, | (?:if|else|for|or|and|[-+*/]) ')
_LOOSEST_FIRST = (
    (", ",),
    (" for ",),
    (" if ", " else "),
    (" or ",),
    (" and ",),
    (" + ", " - "),
    (" * ", " / "),
)


def wrapped(head: str, expression: str, tail: str = "", indent: int = 0) -> list[str]:
    """The lines of `head + expression + tail`, which will stand `indent` columns in."""
    if indent + len(head + expression + tail) <= WIDTH:
        return [head + expression + tail]
    pieces = _split(expression)
    if len(pieces) > 1:
        return [f"{head}(", *_inside(expression, indent + 4), f"){tail}"]
    lines = _bracketed(expression, indent)
    lines[0] = head + lines[0]
    lines[-1] += tail
    return lines


def _inside(expression: str, indent: int) -> list[str]:
    """The lines of what stands between brackets, one level in."""
    lines: list[str] = []
    for piece in _split(expression):
        if lines and indent + len(lines[-1] + piece) < WIDTH and lines[-1].strip() not in ")),":
            lines[-1] += f" {piece}"
        elif indent + len(piece) <= WIDTH:
            lines.append(piece)
        else:
            lines += _bracketed(piece, indent)
    return [f"    {line}" for line in lines]


def _bracketed(piece: str, indent: int) -> list[str]:
    """Open the brackets that end a piece, if there is room to gain by it."""
    depth, opening = 0, 0
    for match in _PIECE.finditer(piece):
        if match.group() in "([{" and (depth := depth + 1) == 1:
            opening = match.end()
        depth -= match.group() in ")]}"
    closing = len(piece.removesuffix(",")) - 1
    if not opening or piece[closing] not in ")]}" or opening == closing or indent > 40:
        return [piece]
    return [piece[:opening], *_inside(piece[opening:closing], indent + 4), piece[closing:]]


def _split(expression: str) -> list[str]:
    depth = 0
    outermost = []
    for match in _PIECE.finditer(expression):
        depth += (match.group() in "([{") - (match.group() in ")]}")
        if depth == 0:
            outermost.append(match)
    for marks in _LOOSEST_FIRST:
        cuts = [
            m.end() if m.group() == ", " else m.start() for m in outermost if m.group() in marks
        ]
        if cuts:
            ends = zip([0, *cuts], [*cuts, len(expression)], strict=True)
            return [expression[start:end].strip() for start, end in ends]
    return [expression]
