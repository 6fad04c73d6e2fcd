"""Names the rows, sets and tables after their labels, or as an earlier import named them."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from methodic.formula.functions import FUNCTIONS
from methodic.tools.workbook_import.design.rolling import INNER_VARIABLES
from methodic.tools.workbook_import.design.rows import Design, Row
from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Book, Place
from methodic.tools.workbook_import.excel.references import lone_area

_WORDS = (
    "and or not if then else is of by cases otherwise yes no blank previous join fixed grouped t "
)
_WORDS += "input set table example section use unit block verify claim repeat omit solve seek sum "
_WORDS += "line count mean product methodology part library con prn aux nul in for to where with"
RESERVED = {*_WORDS.split(), *INNER_VARIABLES, *FUNCTIONS}
_FILLERS = {
    "the",
    "a",
    "an",
    "of",
    "for",
    "in",
    "on",
    "to",
    "at",
    "by",
    "and",
    "enter",
    "from",
    "is",
}
_SIGNS = {"%": " percent ", "#": " number ", "Σ": " sum ", "∑": " sum ", "ɸ": " phi ", "ß": "ss"}
_SIGNS |= {"'": "", "’": "", "Ø": " diameter ", "ø": "o", "∆": " delta "}
_LONGEST = 48
_ASIDE = re.compile(r" \([^()]{3,}\)| ?--.{16,}")


class Known(NamedTuple):
    """What an import remembers of a row, to find it in the workbook's next edition."""

    name: str
    sheet: str
    section: str
    label: str
    cells: str
    shape: str
    """Whether it is an input, a list and so on."""


def slug(text: str, most: int = 5) -> str:
    """Lower-case words joined by `_`. A Greek letter is spelt out."""
    text = re.sub(r"\([^()]*[%/][^()]*\)", "", re.sub(r"(?<=\w)['’]$", " prime", text)) or text
    text = re.sub(r"\b(\w)\.(?=\w\b)", r"\1", text.translate(str.maketrans(_SIGNS)))
    letters = []
    for letter in unicodedata.normalize("NFKC", text):
        words = unicodedata.name(letter, "").split() if not letter.isascii() else []
        letters.append(f" {words[-1]} " if words[:1] == ["GREEK"] and len(words) == 4 else letter)
    found = re.findall(r"[^\W_]+", "".join(letters).lower().replace("lamda", "lambda"))
    found = [own for own in found if own not in _FILLERS or len(found) < 3] or found
    found = [own for own in found if own.isascii() or len(own) > 2][:most]
    while len("_".join(found)) > _LONGEST and len(found) > 1:
        found.pop()
    return "_".join(found)[:_LONGEST]


def as_name(words: str, otherwise: str) -> str:
    name = words or otherwise
    if not name[0].isalpha():
        name = f"{otherwise}_{name}"
    return f"{name}_value" if name in RESERVED else name


class Names:
    """Hands out each name once."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self.taken, self._counts = set(taken), Counter[str]()

    def new(self, wanted: str) -> str:
        name = wanted
        while name in self.taken:
            self._counts[wanted] += 1
            name = f"{wanted}_{self._counts[wanted] + 1}"
        self.taken.add(name)
        return name


def known(book: Book, row: Row) -> Known:
    shape = f"{row.kind}{' list' * bool(row.axis)}{f' {row.place.part}' * bool(row.place.part)}"
    sheet = book.sheets[row.place.sheet].name
    return Known(row.name, sheet, row.section, row.label, row.area.address, shape)


def name_all(book: Book, design: Design, spec: str, earlier: list[Known]) -> None:
    _keep_earlier_names(book, design.rows, earlier)
    # A name that an earlier row had must not pass to another row.
    names = Names([spec, *(own.name for own in earlier)])
    _name_rows(book, [row for row in design.rows if not row.name], names)
    names.taken.update(row.name for row in design.rows)
    for axis in dict.fromkeys(row.axis for row in design.rows if row.axis):
        words = slug(axis.label, 3)
        if axis.columns:
            axis.name = names.new(
                as_name(f"{words}_table" if words in names.taken else words, "inputs")
            )
        else:
            axis.label = axis.label or ("Column" if axis.step.across else "Line")
            words = slug(axis.label, 3).removesuffix("s") or "line"
            axis.name = names.new(as_name(f"{words}s", "line"))
    for table in design.tables:
        words = slug(table.label, 3)
        table.name = names.new(as_name(f"{words}_table" if words else "", "lookup_table"))
        own = Names()
        table.key_name = own.new(as_name(slug(table.key_name, 3), "number"))
        for column in table.columns.values():
            column.name = own.new(as_name(slug(column.label, 3), "value"))
    for sheet in dict.fromkeys(row.place.sheet for row in design.rows):
        words = as_name(ascii_slug(book.sheets[sheet].name), "sheet")
        design.part_names[sheet] = names.new(f"{words}_sheet" if words in names.taken else words)


def ascii_slug(text: str) -> str:
    """For a file's name."""
    return slug(unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode(), 6)


def _defined_names(book: Book) -> dict[tuple[Place, Place], str]:
    found = {}
    for (sheet, _), (name, formula) in sorted(book.names.items(), key=lambda own: -len(own[1][0])):
        tree = formula.tree
        is_fixed = isinstance(tree, x.Reference) and tree.top.is_absolute and tree.left.is_absolute
        area = lone_area(book, tree, Place(sheet or 0, 1, 1)) if is_fixed else None
        if area and not name.startswith(("_", "solver_")):
            found[area.first, Place(area.sheet, area.bottom, area.right)] = name
    return found


def _name_rows(book: Book, rows: list[Row], names: Names) -> None:
    defined, own_names, wanted = _defined_names(book), {}, {}
    for row in rows:
        as_spelt = defined.get((row.places[0], row.places[-1]), "")
        own_names[row] = own = slug(re.sub(r"(?<=[a-z\d])(?=[A-Z])", " ", as_spelt), 6)
        row.label = row.label or own.replace("_", " ").capitalize()
        words = slug(_ASIDE.sub("", row.label)) or slug(row.label)
        words = own if own and not row.has_own_label else words
        is_symbol = sum(map(str.isalpha, words)) <= 2
        words = (
            _with(slug(row.section.partition(": ")[0], 2), words) if is_symbol and words else words
        )
        words = as_spelt if book.is_export and as_spelt.isidentifier() else words
        wanted[row] = words or f"cell_{row.place.address.lower()}"
    tellers: list[Callable[[Row], str]] = [
        lambda row: slug(row.label, 8),
        lambda row: _with(slug(_ASIDE.sub("", row.section.partition(": ")[0]), 2), wanted[row]),
        lambda row: _with(slug(book.sheets[row.place.sheet].name, 4), wanted[row]),
        lambda row: _with(slug(row.section.partition(": ")[2], 2), wanted[row]),
        lambda row: own_names[row],
        lambda row: f"{wanted[row]}_list" if row.axis else "",
    ]
    for _ in range(2):
        groups: dict[str, list[Row]] = defaultdict(list)
        for row in rows:
            groups[wanted[row]].append(row)
        for twins in (own for own in groups.values() if len(own) > 1):
            # Each way of telling them apart is tried, and the one that parts the most is taken.
            ways = ({row: tell(row) or wanted[row] for row in twins} for tell in tellers)
            best = max(ways, key=lambda way: len(set(way.values())))
            wanted |= best if len(set(best.values())) > 1 else {}
    for row in sorted(rows, key=lambda own: (not own.is_next_to_label, not own.has_own_label)):
        row.name = names.new(as_name(wanted[row], "row"))


def _with(words: str, name: str) -> str:
    new = [own for own in words.split("_") if own and own not in name.split("_")]
    return "_".join([*new, name] if new and new[0][0].isalpha() else [name, *new])


def _keep_earlier_names(book: Book, rows: list[Row], earlier: list[Known]) -> None:
    """Rows are matched by what they are called, and failing that by where they are."""
    left = list(earlier)
    fields = [
        ("sheet", "section", "label", "cells"),
        ("sheet", "section", "label"),
        ("sheet", "label"),
        ("section", "label"),
        ("sheet", "cells"),
    ]
    now = {row: known(book, row) for row in rows if earlier}
    for used in fields:
        old: dict[object, list[Known]] = defaultdict(list)
        new: dict[object, list[Row]] = defaultdict(list)
        for own in left:
            old[(own.shape, *(getattr(own, name) for name in used))].append(own)
        for row, own in now.items():
            new[(own.shape, *(getattr(own, name) for name in used))] += [row] * (not row.name)
        for key, twins in new.items():
            if len(twins) == len(old[key]) or (len(used) == 3 and twins and now[twins[0]].label):
                for row, own in zip(twins, old[key], strict=False):
                    row.name = own.name
        taken = {row.name for row in rows}
        left = [own for own in left if own.name not in taken]
