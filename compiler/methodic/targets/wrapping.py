"""Breaks a long line of generated Python or JavaScript at its outermost operators or commas."""

import re

WIDTH = 100
_DEEPEST = 60
_STRING = r'"(?:[^"\\]|\\.)*"|`(?:[^`\\]|\\.)*`'
_PIECE = re.compile(
    rf"{_STRING}|[()\[\]{{}}]|, | (?:if|else|for|or|and|[-+*/?:]|\|\||&&|[<>]=?|[=!]==?) "
)
_CONSTANT = re.compile(rf"(?:{_STRING}|[-+\d._e]+|None),?")
_LOOSEST_FIRST = (
    (" for ",),
    (" if ", " else ", " : "),
    (" ? ",),
    (" or ", " || "),
    (" and ", " && "),
    (" < ", " <= ", " > ", " >= ", " == ", " != ", " === ", " !== "),
    (" + ", " - "),
    (" * ", " / "),
)


def wrapped(head: str, expression: str, tail: str = "", indent: int = 0, tab: int = 4) -> list[str]:
    """The lines of `head + expression + tail`, which will stand `indent` columns in."""
    if indent + len(head + expression + tail) <= WIDTH:
        return [head + expression + tail]
    if len(_terms(expression)) > 1:
        return [f"{head}(", *indented(_lines(expression, indent + tab, tab), tab), f"){tail}"]
    lines = _opened(expression, indent, tab)
    lines[0] = head + lines[0]
    lines[-1] += tail
    return lines


def _lines(expression: str, indent: int, tab: int) -> list[str]:
    """An expression that stands between brackets, where a line may end anywhere."""
    if indent + len(expression) <= WIDTH or indent > _DEEPEST:
        return [expression]
    terms = _terms(expression)
    if len(terms) == 1:
        return _opened(expression, indent, tab)
    return [line for term in terms for line in _lines(term, indent, tab)]


def _opened(term: str, indent: int, tab: int) -> list[str]:
    """Open the brackets that end a term."""
    marks = _outermost(term)
    openings = [mark.end() for mark in marks if mark.group() in "([{"]
    closing = len(term.removesuffix(",")) - 1
    if not openings or term[closing] not in ")]}" or openings[-1] == closing:
        return [term]
    inside = _items(term[openings[-1] : closing].strip(), indent + tab, tab)
    return [term[: openings[-1]], *indented(inside, tab), term[closing:]]


def _items(text: str, indent: int, tab: int) -> list[str]:
    """What stands between brackets: on one line, or an item to a line, or constants filled in."""
    items = _cut(text, [mark.end() for mark in _outermost(text) if mark.group() == ", "])
    if len(items) == 1 or indent + len(text) <= WIDTH:
        return _lines(text, indent, tab)
    items[-1] += ","
    if not all(map(_CONSTANT.fullmatch, items)):
        return [line for item in items for line in _lines(item, indent, tab)]
    lines = [items[0]]
    for item in items[1:]:
        if indent + len(lines[-1] + item) < WIDTH:
            lines[-1] += f" {item}"
        else:
            lines.append(item)
    return lines


def _terms(expression: str) -> list[str]:
    marks = _outermost(expression)
    for operators in _LOOSEST_FIRST:
        if cuts := [mark.start() for mark in marks if mark.group() in operators]:
            return _cut(expression, cuts)
    return [expression]


def _outermost(text: str) -> list[re.Match[str]]:
    depth, marks = 0, []
    for mark in _PIECE.finditer(text):
        depth -= mark.group() in ")]}"
        if depth == 0:
            marks.append(mark)
        depth += mark.group() in "([{"
    return marks


def _cut(text: str, places: list[int]) -> list[str]:
    ends = zip([0, *places], [*places, len(text)], strict=True)
    return [text[start:end].strip() for start, end in ends]


def indented(lines: list[str], tab: int = 4) -> list[str]:
    return [line and " " * tab + line for line in lines]
