"""Takes out of a table's blocks what is not a case: blank rows, repeated headings and footnotes."""

from collections.abc import Iterator

import polars as pl

from methodic.diagnostics.wording import counted
from methodic.tables.layout import AMOUNT, Layout, Vocabulary, filled
from methodic.tables.margins import MOST_FOOTNOTES, foot_of, repeats_top
from methodic.tools.batch.case_table import PROBLEM, CaseTable, column


def table_of(blocks: Iterator[pl.DataFrame], layout: Layout, vocabulary: Vocabulary) -> CaseTable:
    table = CaseTable(layout.headings, blocks, above=layout.above)
    if layout.start:
        row = layout.start + 1
        table.notes.append(f"the headings are in row {row}; what is above them is left out.")
    table.blocks = _without_margins(blocks, table, layout, vocabulary)
    return table


def _without_margins(
    blocks: Iterator[pl.DataFrame], table: CaseTable, layout: Layout, vocabulary: Vocabulary
) -> Iterator[pl.DataFrame]:
    blank = repeated = 0
    block = next(blocks)
    while True:
        following = next(blocks, None)
        if following is not None and following.height < MOST_FOOTNOTES:
            block = pl.concat([block, following])
            continue
        if following is None:
            block = _without_foot(block, table)
        rows = _without_blanks(block, len(table.headings))
        kept = _without_headings(rows, layout, vocabulary)
        blank, repeated = blank + block.height - rows.height, repeated + rows.height - kept.height
        yield kept
        if following is None:
            break
        block = following
    for count, what in ((blank, "blank row"), (repeated, "repeated heading row")):
        table.notes += [f"left out {counted(count, what)}."] * bool(count)


def _without_blanks(block: pl.DataFrame, width: int) -> pl.DataFrame:
    blanks = [pl.col(column(at)).str.strip_chars().fill_null("") == "" for at in range(width)]
    if not block.select(blanks[0].any()).item():
        return block
    return block.filter(~pl.all_horizontal(*blanks, pl.col(PROBLEM).is_null()))


def _without_headings(block: pl.DataFrame, layout: Layout, vocabulary: Vocabulary) -> pl.DataFrame:
    """Only a row that has no numbers is looked at closely, and each such row once."""
    columns = (block[column(at)] for at in layout.numeric)
    if any(not own.cast(pl.Float32, strict=False).has_nulls() for own in columns):
        return block
    names = [column(at) for at in range(len(layout.headings))]
    rows = block.select(names).with_row_index()
    for at in layout.numeric:
        rows = rows.filter(~pl.col(column(at)).str.contains(AMOUNT).fill_null(False))
    if not layout.numeric:
        words = [cell.strip().lower() for line in layout.top for cell in filled(line)]
        rows = rows.filter(pl.coalesce(names).str.strip_chars().str.to_lowercase().is_in(words))
    repeats: list[int] = []
    for *cells, places in rows.group_by(names, maintain_order=True).agg("index").iter_rows():
        repeats += places * repeats_top([cell or "" for cell in cells], layout, vocabulary)
    return block.filter(~pl.int_range(pl.len()).is_in(repeats)) if repeats else block


def _without_foot(block: pl.DataFrame, table: CaseTable) -> pl.DataFrame:
    width = len(table.headings)
    tail = block.tail(MOST_FOOTNOTES).select(*map(column, range(width)), PROBLEM).rows()
    lines = [([cell or "" for cell in row[:-1]], bool(row[-1])) for row in tail]
    cut = foot_of(lines, width, with_totals=True)
    if dropped := [" ".join(filled(cells)) for cells, _ in lines[cut:] if filled(cells)]:
        count = counted(len(dropped), "line")
        table.notes.append(f"left out {count} below the table, from `{dropped[0][:60]}`.")
        table.footnotes += [filled(own)[0] for own, _ in lines[cut:] if len(filled(own)) == 1]
    return block.head(block.height - len(lines) + cut)
