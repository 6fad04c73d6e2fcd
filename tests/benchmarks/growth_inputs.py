"""Specs and tables that grow in one way at a time, for `growth.py` and the tests.

Each function takes a size. One for `diff` gives the text of two editions, and one for `batch`
gives a spec, a table and any options.
"""

from functools import partial

HEAD = 'methodology m "M"\n'
TABLE_ROWS = 200


def lines(form, count, start=0):
    """A line for each number `n`, in which `{m}` is the number before."""
    return "".join(form.format(n=n, m=n - 1) + "\n" for n in range(start, start + count))


def editions(text, *swaps):
    """The text, and the same with each `old, new` pair of words replaced."""
    new = text
    for before, after in zip(swaps[::2], swaps[1::2], strict=True):
        assert before in new, before
        new = new.replace(before, after)
    return HEAD + text, HEAD + new


def limits_on_one_row(size):
    rules = lines("  require x + {n} * y > 1.5", size, 1)
    return editions(f"input y = 5\ninput x = 9\n{rules}z = x * y\n", "1.5", "2.5")


def limits_rearranged(size):
    rules = lines("  require {n} * y + 2 * x > 1", size, 2)
    return editions(f"input y = 5\ninput x = 9\n{rules}z = x * y\n", "2 * x", "x + x")


def limits_on_many_rows(size):
    return editions(lines("input x{n} = 9\n  require x{n} > 1.5", size), "1.5", "2.5")


def formulas_under_limits(size):
    form = "input x{n} = 9\n  require x{n} > 0\ny{n} = 2 * (x{n} + 1)\n  require y{n} < 1000"
    return editions(lines(form, size), "2 * (", "2 + 2 * (", " + 1)", ")")


def chain(size, form="row{n} = 1.001 * row{m} + 2"):
    return f"input row0 = 1\n{lines(form, size, 1)}"


def rows_renamed(size):
    return editions(f"input x = 1\n{chain(size).replace('input row0 = 1', 'row0 = x')}", "row", "r")


def rows_renamed_and_edited(size):
    """Only the row that uses each of them shows which it is."""
    rows = chain(size, 'row{n} "Step" = 1.001 * row{m}')
    return editions(f"{rows}z = row{size}\n", "row", "r", "r0 = 1", 'r0 "Other" = 2')


def rows_after_one_change(size):
    return editions(chain(size), "row0 = 1", "row0 = 2")


def rows_changed(size):
    return editions(chain(size), "1.001", "1.002")


def rows_rearranged(size):
    rows = chain(size, "row{n} = 2 * (row{m} + 1) / 3")
    return editions(f"{rows}z = round(row{size})\n", "2 * (", "(2 + 2 * ", " + 1)", ")")


def rows_restated(size):
    return editions(
        f"input x [ft] = 3\n{lines('row{n} [in] = {n}.01 [1] * x', size, 1)}", "[in]", "[yd]"
    )


def rows_added(size):
    return HEAD + chain(1), HEAD + chain(size)


def branches(size):
    """The case takes the last but one, so nearly every condition is tested."""
    return f"input x = {size - 1.25}\nz = cases\n" + lines(
        "  x >= {m}.5 and x < {n}.5: 1.25 * {n}", size, 1
    )


def branch_values(size):
    return editions(f"{branches(size)}  otherwise: 0\n", "1.25", "1.75")


def branch_limits(size):
    return editions(f"{branches(size)}  otherwise: 0\n", ".5", ".6")


def branches_rearranged(size):
    return editions(
        f"{branches(size)}  otherwise: 0\n".replace("1.25", "(x + x)"), "x + x", "2 * x"
    )


def branches_reordered(size):
    rest = branches(size).splitlines(keepends=True)[2:]
    return editions(f"{branches(size)}  otherwise: 0\n", "".join(rest), "".join(rest[::-1]))


def options(size):
    names = ", ".join(f"K{n}" for n in range(size))
    values = lines("  K{n}: {n}.25", size)
    return editions(f"input kind one of {names} = K1\nz = by kind\n{values}", ".25", ".75")


def terms(size):
    total = " + ".join(f"{n}.25 * x" for n in range(size))
    return editions(f"input x = 2\nz = {total}\n", ".25", ".75")


def members(size):
    def text(count):
        rows = "input cost for each a in areas = 3\ntaxed for each a in areas = 1.2 * cost(a)\n"
        return f"{HEAD}set areas = {', '.join(f'A{n}' for n in range(count))}\n{rows}"

    return text(size // 2) + "z = sum of taxed\n", text(size) + "z = sum of taxed\n"


def table_lines(size):
    table = f"table t by k\n  | k | v |\n{lines('  | K{n} | {n}.25 |', size)}"
    return editions(f"{table}z = t.v(K1)\n", ".25", ".75")


def tables(size):
    form = "table t{n} by k\n  | k | v |\n  | A | 1.25 |\n  | B | 2 |\nz{n} = t{n}.v(kind)"
    return editions(f"input kind one of A, B = A\n{lines(form, size)}", "1.25", "1.75")


def examples(size):
    given = lines("example e{n}\n  given\n    row0 = {n}.25", size)
    return editions(chain(20) + given, "row5 = 1.001", "row5 = 1.002", ".25", ".75")


def table(headings, cells):
    rows = (",".join((f"Plant {n}", *cells)) for n in range(TABLE_ROWS))
    return "\n".join((",".join(("Plant", *headings)), *rows)) + "\n"


def unused_columns(size, cell="1.5"):
    headings = ["x", *(f"Other figure {n} (kW)" for n in range(size))]
    return f"{HEAD}input x\nz = 2 * x\n", table(headings, ["1.5", *[cell] * size])


def inputs(size, cell="1.5"):
    spec = HEAD + lines("input size_{n} [MW]", size) + "z [MW] = 2 * size_0\n"
    return spec, table([f"Size {n} (kW)" for n in range(size)], [cell] * size)


def mapped_inputs(size):
    spec, text = inputs(size)
    maps = lines("--map=Column {n}=size_{n}\n--value=size_{n}:none=0", size).splitlines()
    return spec, text.replace("Size", "Column"), *maps


def defaults_beside_unused_columns(size):
    spec, text = unused_columns(size)
    return spec + lines('input spare_{n} "Spare capacity {n}" [MW] = 1', size), text


def results(size, rule=""):
    spec = HEAD + "input x\n" + lines("z{n} = {n} * x" + rule, size)
    return spec, table(["x"], ["1.5"])


DIFF = {
    "`require` lines of one row, each changed": (10, limits_on_one_row),
    "`require` lines of one row, each rearranged": (10, limits_rearranged),
    "Rows with a changed `require`": (50, limits_on_many_rows),
    "Rearranged rows, each with a `require`": (20, formulas_under_limits),
    "Renamed rows, matched by their formulas": (50, rows_renamed),
    "Renamed rows, matched by their use": (50, rows_renamed_and_edited),
    "Rows after one change": (200, rows_after_one_change),
    "Changed rows": (50, rows_changed),
    "Rearranged rows before a rounding": (20, rows_rearranged),
    "Rows in another unit": (100, rows_restated),
    "Added rows": (200, rows_added),
    "`cases` branches, each with a new value": (20, branch_values),
    "`cases` branches, each with new limits": (20, branch_limits),
    "`cases` branches, each rearranged": (20, branches_rearranged),
    "`cases` branches, in reverse order": (20, branches_reordered),
    "Options, each with a new value": (20, options),
    "Terms of a sum, each changed": (20, terms),
    "Members added to a set": (20, members),
    "Changed lines of a table": (500, table_lines),
    "Changed tables": (20, tables),
    "Examples": (50, examples),
}
BATCH = {
    "Unused columns of numbers": (100, unused_columns),
    "Unused columns of text": (100, partial(unused_columns, cell="Some words")),
    "Inputs": (50, inputs),
    "Inputs, with a unit in each cell": (50, partial(inputs, cell="2 MW")),
    "Inputs, each with `--map` and `--value`": (50, mapped_inputs),
    "Defaults, and as many unused columns": (50, defaults_beside_unused_columns),
    "Results": (100, results),
    "Results, each with a warning": (100, partial(results, rule="\n  warn unless z{n} < 9")),
}
"""By its title, each way to grow, with its usual size."""
