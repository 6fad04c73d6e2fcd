"""Finds a cell that breaks the pattern of its line or column: another formula, or a number."""

import re
from collections import Counter
from collections.abc import Iterator

from methodic.tools.workbook_import.design.rows import ACROSS, DOWN, Step
from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area, Book, Place
from methodic.tools.workbook_import.excel.references import areas_of, meaning_of
from methodic.tools.workbook_import.findings.found import Found, formula_at, is_typed_number

_STEPS = (ACROSS, DOWN, Step(2, 0))
_DIGITS = re.compile(r"(?<![\x01;$\w-])[\d.]+")
_FAR = 5


def odd_cells(book: Book) -> Iterator[Found]:
    for place, cell in book.cells.items():
        if not (isinstance(cell.value, float) or cell.formula) or cell.array or cell.what_if:
            continue
        for step in _STEPS:
            usual = formula_at(book, step.taken(place, -1))
            if usual is None or usual is cell.formula or not _breaks(book, place, step, usual):
                continue
            text = usual.text_at(place.row, place.column)
            if cell.formula:
                own, text = _apart(cell.formula.text_at(place.row, place.column), text)
                yield Found(place, "pattern", f"It has {own} where its neighbours have {text}.")
            else:
                message = f"{cell.value:.10g} is typed over its neighbours' formula, {text[:200]}."
                yield Found(place, "typed-number", message)
            break


def _apart(one: str, other: str) -> tuple[str, str]:
    """Of two long formulas, the parts around their first difference."""
    at = next((n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), 0)
    start = max(at - 30, 0) if max(len(one), len(other)) > 80 else 0
    first, second = (
        "…" * bool(start) + own[start : start + 80] + "…" * (len(own) > start + 80)
        for own in (one, other)
    )
    return first, second


def _count(book: Book, place: Place, step: Step, sign: int, formula: x.Formula) -> int:
    """How many cells in a row have the formula, going this way."""
    each = (formula_at(book, step.taken(place, sign * n)) for n in range(1, _FAR + 1))
    return next((at for at, own in enumerate(each) if own is not formula), _FAR)


def _breaks(book: Book, place: Place, step: Step, usual: x.Formula) -> bool:
    own = formula_at(book, place)
    before, after = (_count(book, place, step, sign, usual) for sign in (-1, 1))
    if before + after < 3 or (step.down > 1 and place.moved(-1, 0) in book.cells):
        return False
    beside = [(DOWN if step.across else ACROSS).taken(place, sign) for sign in (-1, 1)]
    if not own:
        # A whole line of typed numbers is meant.
        is_line = (
            is_typed_number(book, each) and formula_at(book, step.taken(each)) for each in beside
        )
        return bool(after) and not any(is_line)
    near = (*beside, step.taken(place, -2), step.taken(place, 1), step.taken(place, 2))
    others = [each for each in (formula_at(book, at) for at in near) if each and each is not usual]
    # So is a line of other formulas, or data that is typed into each, as in `=7.6 * unit`.
    bare = _DIGITS.sub("", own.pattern)
    is_data = bare == _DIGITS.sub("", usual.pattern)
    if own in others or (is_data and any(_DIGITS.sub("", each.pattern) == bare for each in others)):
        return False
    one, two = (_resolved(book, each, place) for each in (usual, own))
    if one == two or (Counter(one) == Counter(two) and not {"-", "/", "^"} & set(one)):
        return False
    gaps = sum(a != b for a, b in zip(one, two, strict=True)) if len(one) == len(two) else 9
    if not after:
        return gaps == 1 and before >= 4 and len(one) > 2 and _goes_on(book, beside, step)
    if len(one) == 1:
        # Cells that only repeat others often stand among formulas of their own.
        return gaps == 1
    is_subtotal = any(isinstance(each, Area) and each.holds(step.taken(place, -1)) for each in two)
    is_akin = any(isinstance(each, Area) and each in two for each in one)
    return gaps <= 2 or is_akin or (before + after >= 6 and not is_subtotal)


def _goes_on(book: Book, beside: list[Place], step: Step) -> bool:
    """Whether the lines next to it keep their formulas this far."""
    pairs = [(formula_at(book, own), formula_at(book, step.taken(own, -1))) for own in beside]
    return any(one for one, _ in pairs) and all(one is other for one, other in pairs if one)


def _resolved(book: Book, formula: x.Formula, place: Place) -> list[object]:
    """A formula's parts, such that two spellings of one reference are equal."""
    parts: list[object] = []
    for node in formula.nodes:
        meaning = meaning_of(book, node, place) if isinstance(node, x.Name) else node
        if isinstance(meaning, x.Reference | x.TableReference):
            parts += areas_of(book, meaning, place)
        else:
            parts.append(node.name if isinstance(node, x.Call) else node)
    return parts
