"""Decides, before any formula is translated, which texts are inputs and whose errors count."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache

from methodic import limits
from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area, Book, Place, Stored, Validation
from methodic.tools.workbook_import.excel.references import lone_area, lone_cell, named_areas

CATCHING = {"IFERROR", "IFNA", "ISERROR", "ISERR", "ISNA", "ISNUMBER", "COUNT", "AGGREGATE"}
TOTALS = {"SUM", "AVERAGE", "MIN", "MAX", "SUMPRODUCT", "NPV", "IRR", "SUBTOTAL", "LARGE", "SMALL"}
NOT_CHOSEN = "(empty)"
"""The option for a drop-down that is left empty."""
CATCH_DEPTH = 4
"""How many formulas back from an `IFERROR` an error is followed. Beyond, it refuses the case."""

_SEARCHING = {"VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "MATCH", "XMATCH"}
_OPPOSITES = [("yes", "no"), ("y", "n"), ("true", "false"), ("on", "off"), ("ja", "nein")]


def typed_choices(
    book: Book, uses: Counter[x.Formula], empty: Iterable[Place]
) -> dict[Place, tuple[str, ...]]:
    """Typed text is an input if it has a drop-down, or a formula tests it or looks it up.

    Any other text is a label or a key, and becomes part of the formulas that read it.
    """
    found: dict[Place, list[str]] = defaultdict(list)
    for place, cell in book.cells.items():
        for node, words in _tests(cell.formula) if cell.formula else ():
            subject = lone_cell(book, node, place)
            if subject and _is_typed_text(book, subject):
                is_alone = cell.formula and (uses[cell.formula] < 3 or _is_absolute(node))
                if isinstance(words, str):
                    found[subject] += [words] * bool(words)
                elif is_alone and _is_typed_text(book, subject.moved(0, -1)):
                    found[subject] += _keys(book, words, place)
    for place, options in found.items():
        stored = str(book.stored(place))
        if options and len({own.casefold() for own in (stored, *options)}) == 1:
            options.append(_opposite(stored))
    for sheet in book.sheets:
        for rule in (own for own in sheet.validations if own.kind == "list"):
            unfilled = list(filter(rule.area.holds, empty))
            for place in (*book.filled(rule.area), *unfilled):
                listed = [own for own in drop_down(book, rule, place) if isinstance(own, str)]
                if listed and (_is_typed_text(book, place) or place not in book.cells):
                    found[place] = listed + [NOT_CHOSEN] * bool(unfilled)
    choices = {
        place: _options(str(book.stored(place) or NOT_CHOSEN), own) for place, own in found.items()
    }
    return {place: own for place, own in choices.items() if can_be_options(own)}


def can_be_options(texts: tuple[str, ...]) -> bool:
    is_plain = all(own.strip() and own.isprintable() and "|" not in own for own in texts)
    is_distinct = len({" ".join(own.casefold().split()) for own in texts}) == len(texts)
    return is_plain and is_distinct and 1 < len(texts) <= limits.SET_MEMBERS


def drop_down(book: Book, rule: Validation, place: Place) -> list[Stored]:
    tree = rule.formulas[0].tree
    if isinstance(tree, x.Literal) and isinstance(tree.value, str):
        words = [own.strip() for own in tree.value.split(",")]
        is_numeric = all(own.lstrip("-").replace(".", "", 1).isdigit() for own in words)
        return [float(own) if is_numeric else own for own in words]
    area = lone_area(book, tree, place)
    return [book.stored(own) for own in book.filled(area)] if area else []


def _options(stored: str, others: list[str]) -> tuple[str, ...]:
    spelt: dict[str, str] = {}
    for own in (*others, stored):
        if own.strip():
            spelt.setdefault(own.casefold(), own)
    return tuple((spelt | {stored.casefold(): stored}).values())


def _opposite(word: str) -> str:
    pair = next((own for own in _OPPOSITES if word.casefold() in own), None)
    other = pair[pair[0] == word.casefold()] if pair else "other" + "s" * (word.lower() == "other")
    return other.upper() if word.isupper() else other if word.islower() else other.title()


def _is_typed_text(book: Book, place: Place) -> bool:
    cell = book.cells.get(place)
    return cell is not None and not cell.is_computed and isinstance(cell.value, str)


def _is_absolute(node: x.Node) -> bool:
    return not isinstance(node, x.Reference) or (node.top.is_absolute and node.left.is_absolute)


def _keys(book: Book, search: x.Call, place: Place) -> list[str]:
    if not (area := lone_area(book, search.arguments[1], place)):
        return []
    is_across = search.name == "HLOOKUP" or area.height == 1
    keys = area._replace(bottom=area.top) if is_across else area._replace(right=area.left)
    return [own for own in map(book.stored, book.filled(keys)) if isinstance(own, str)]


@lru_cache(maxsize=4096)
def _tests(formula: x.Formula) -> list[tuple[x.Node, str | x.Call]]:
    """Each value that is compared with a text, or that is looked up."""
    found: list[tuple[x.Node, str | x.Call]] = []
    for node in formula.calls:
        if len(node.arguments) < 2:
            continue
        first, *others = node.arguments
        if node.name in _SEARCHING:
            found.append((first, node))
        elif node.name in ("=", "<>", "EXACT", "SWITCH"):
            pairs = [(first, own) for own in others[: max(len(others) - 1, 1) : 2]]
            for subject, word in (*pairs, (others[0], first)):
                if isinstance(word, x.Literal) and isinstance(word.value, str):
                    is_cased = isinstance(subject, x.Call) and subject.name in _RECASING
                    inner = (
                        subject.arguments[:1] if isinstance(subject, x.Call) and is_cased else ()
                    )
                    found.append((inner[0] if inner else subject, word.value))
    return found


_RECASING = ("UPPER", "LOWER", "TRIM")


def totalled_cells(book: Book) -> set[Place]:
    """The cells in the ranges that are added up, or the like."""
    ranges: dict[x.Formula, list[x.Node]] = {}
    areas = set[Area | None]()
    for place, cell in book.cells.items():
        if (formula := cell.formula) and formula not in ranges:
            calls = (own for own in formula.calls if own.name in TOTALS)
            ranges[formula] = [own for call in calls for own in call.arguments]
        areas.update(lone_area(book, own, place) for own in (ranges[formula] if formula else ()))
    # Of running totals, only the longest is looked at.
    longest = {own[:3]: own for own in sorted(filter(None, areas))}
    return {place for area in longest.values() for place in book.filled(area)}


def failing_formulas(book: Book) -> set[x.Formula]:
    """Those whose errors must not refuse a case: one is stored, is meant, or may be caught."""
    found: set[x.Formula] = set()
    caught: set[Area] = set()
    for place, cell in book.cells.items():
        if formula := cell.formula:
            arguments, is_meant = _caught(formula)
            if (is_meant and not book.is_export) or isinstance(cell.value, x.Error):
                found.add(formula)
            caught.update(area for own in arguments for area in named_areas(book, own, place))
    seen: set[Place] = set()
    for _ in range(CATCH_DEPTH):
        behind = {place for area in caught for place in book.filled(area)} - seen
        seen |= behind
        caught = set(_read_by(book, behind, found))
    return found


def _read_by(book: Book, places: set[Place], formulas: set[x.Formula]) -> Iterator[Area]:
    for place in places:
        if formula := book.cells[place].formula:
            formulas.add(formula)
            yield from named_areas(book, formula.tree, place)


@lru_cache(maxsize=4096)
def _caught(formula: x.Formula) -> tuple[list[x.Node], bool]:
    arguments = [
        argument
        for own in formula.calls
        if own.name in CATCHING
        for argument in (own.arguments[:1] if own.name.startswith("IF") else own.arguments)
    ]
    return arguments, any(own.name == "NA" for own in formula.calls)
