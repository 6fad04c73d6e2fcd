"""Breaks a long line of generated JavaScript at its outermost commas or operators."""

import re

WIDTH = 100
_DEEPEST = 40
_MARK = re.compile(r'"(?:[^"\\]|\\.)*"|[()\[\]{}]|, | (?:=>|:|\?|\|\||&&|[-+*/]) ')
_LOOSEST_FIRST = ((",",), ("=>",), (":",), ("?",), ("||",), ("&&",), ("+", "-"), ("*", "/"))


def wrapped(code: str, indent: int) -> list[str]:
    """The lines of some code that stands `indent` columns in, with that indentation."""
    margin = " " * indent
    if indent + len(code) <= WIDTH or indent > _DEEPEST:
        return [margin + code]
    mark, pieces = _split(code)
    if mark in ("=>", "?"):
        return wrapped(pieces[0], indent) + wrapped(" ".join(pieces[1:]), indent + 2)
    if not mark:
        return _opened(code, indent)
    lines: list[str] = []
    has_room = False
    for piece in pieces:
        if has_room and len(lines[-1]) + len(piece) < WIDTH:
            lines[-1] += f" {piece}"
        else:
            lines += (own := wrapped(piece, indent))
            has_room = len(own) == 1 and mark != ":"
    return lines


def _opened(code: str, indent: int) -> list[str]:
    """Put what stands in the last pair of brackets on lines of its own."""
    depth = opening = closing = 0
    for match in _MARK.finditer(code):
        if match.group() in "([{" and (depth := depth + 1) == 1:
            opening = match.end()
        if match.group() in ")]}" and (depth := depth - 1) == 0:
            closing = match.start()
    margin = " " * indent
    if opening >= closing:
        return [margin + code]
    inside = wrapped(code[opening:closing].strip(), indent + 2)
    return [margin + code[:opening], *inside, margin + code[closing:]]


def _split(code: str) -> tuple[str, list[str]]:
    depth = 0
    outermost = []
    for match in _MARK.finditer(code):
        depth += (match.group() in "([{") - (match.group() in ")]}")
        if depth == 0:
            outermost.append(match)
    for marks in _LOOSEST_FIRST:
        found = [match for match in outermost if match.group().strip() in marks]
        # No line may start with a comma or an arrow.
        cuts = [match.end() if marks[0] in (",", "=>") else match.start() for match in found]
        if cuts:
            ends = zip([0, *cuts], [*cuts, len(code)], strict=True)
            return marks[0], [code[start:end].strip() for start, end in ends]
    return "", [code]
