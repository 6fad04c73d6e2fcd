"""Tells a table's own rows from what stands among them: totals, footnotes and more headings."""

import re
from collections.abc import Sequence

from methodic.tables import BadTable
from methodic.tables.headings import folded, one_line
from methodic.tables.layout import (
    Layout,
    Record,
    Vocabulary,
    filled,
    has_amounts,
    is_number,
    states_unit,
)

MOST_FOOTNOTES = 200

_SUBTOTAL = (
    r"\b(?:sub[- ]?tota\w+|sous[- ]tota\w+|grand total|(?:zwischen|teil|end|gesamt)?summe|insgesamt"
    r"|gesamt(?:ergebnis)?|delsum\w*|totaal|totalt|razem|ogółem|celkem|összesen|yhteensä|toplam"
    r"|итого?|всего)\b|[合总總総小][计計]|汇总|集計|[합소총]계"
)
_TOTAL = "total(?:s|e|es|i)?|totaux"
TOTAL = (
    rf"(?i){_SUBTOTAL}|^\W*(?:{_TOTAL}|sum|average|mean|[Σ∑])\W*$|\s\W?(?:{_TOTAL}|ergebnis)\W*$"
    rf"|^\W*(?:{_TOTAL}|sum)(?:\s*[:(,–—]|\s+(?:-|for|of|all|g[eé]n[eé]ral|geral)(?:\s|$))"
)
"""The pattern of a label that can only be a total's."""
MAY_BE_TOTAL = (
    rf"(?i)\b(?:{_TOTAL}|tot|sum|sum+a|som+[ae]|all|overall|combined|altogether|i ?alt|ensemble)\b"
)
"""That of one such as `Total Alabama`, which might be a plant's name."""
MAY_BE_MEAN = (
    r"(?i)\b(?:average|avg|mean|mittel(?:wert)?|durchschnitt|moyenne|promedio|m[eé]dia|gemiddelde"
    r"|среднее)\b|平均"
)
_FOOTNOTE = re.compile(
    r"(?i)\s*(?:(?:notes?|sources?|quelle|fuente|fonte|hinweis|nota)\b"
    r"|[*†‡#©`]|\(\w\)|\[\w\]|(?:\S+\s+){4})"
)


def foot_of(lines: Sequence[tuple[Record, bool]], width: int, *, with_totals: bool) -> int:
    """Where the footnotes start among a table's last lines, each with whether it is ragged."""
    cut = len(lines)
    for at in reversed(range(len(lines))):
        cells, is_ragged = filled(lines[at][0]), lines[at][1]
        is_total = with_totals and bool(cells) and re.search(TOTAL, cells[0])
        is_prose = (len(cells) == 1 or is_ragged) and not any(map(is_number, cells[:1]))
        if cells and not is_total and not is_prose:
            break
        has_numbers = any(map(is_number, cells))
        if is_total or (
            cells and _FOOTNOTE.match(cells[0]) and not (has_numbers and _is_name(cells))
        ):
            cut = at
        elif has_numbers:
            break
        elif not cells and (width > 1 or cut == at + 1):
            cut = at
    return cut


def repeats_top(record: Record, layout: Layout, vocabulary: Vocabulary) -> bool:
    """Whether a record repeats the headings or a title, as on each page of a report.

    Raises `BadTable` for other headings or units, under which the numbers would be misread.
    """
    cells = [record[at] for at in layout.numeric if at < len(record)]
    if has_amounts(cells) or not filled(record):
        return False
    if _words(record) in map(_words, (*layout.top, layout.headings)):
        return True
    names = {cell for cell in filled(record) if vocabulary.meaning(cell)}
    # A lone `W` or `D` is likelier to mark a withheld value than to be a designation.
    is_heading = any(cell in names and (len(cell.strip()) > 3 or len(names) > 1) for cell in cells)
    has_units = vocabulary.units and any(states_unit(vocabulary.units, cell) for cell in cells)
    if (is_heading or has_units) and not has_amounts(record):
        raise BadTable(
            f"the headings change part way down, at `{one_line(', '.join(filled(record)))[:80]}`.",
            "Give the table one set of headings and units, or split it in two.",
        )
    return False


def _words(record: Record) -> dict[int, str]:
    """Letter case stays in short words, since it tells `MW` from `mW`."""
    return {
        at: folded(cell) + "".join(re.findall(r"\b[mM](?=[A-Za-z]{1,2}\b)", cell))
        for at, cell in enumerate(record)
        if cell.strip()
    }


def _is_name(cells: list[str]) -> bool:
    """Whether only its length makes a row's first cell look like a footnote."""
    return not _FOOTNOTE.match(cells[0].split()[0])
