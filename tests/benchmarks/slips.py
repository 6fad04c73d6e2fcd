"""Mutates the shipped specs as people err, and counts the slips that `check` catches.

Run `python tests/benchmarks/slips.py`; add `--survivors` to list the slips that got through,
and `--only gallery` for one group of specs.
"""

import argparse
import random
import re
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import cache

from mutants import gallery_mutants, mutants, repeated_conversions

from methodic import driver
from methodic.checks.quantity import converted
from methodic.formula import nodes as f
from methodic.formula.lists import with_term
from methodic.project.disk import Disk
from methodic.project.finding import locate
from methodic.proofs.equivalence import compare
from methodic.syntax.statements import parse
from methodic.units.unit import Conversion, conversion

WORKSHEETS = ("sncr_2023", "baghouse_2017", "mercury_2011", "mercury_incremental_2023")
GALLERY = ("cash_flow", "fuel_inventory", "steel_beam", "two_tanks")
EXAMPLE = re.compile(rb"^example .*\n(?:(?:[ \t].*)?\n)*", re.MULTILINE)


class Edited(Disk):
    def __init__(self, files, has_examples):
        super().__init__()
        self.files, self.has_examples = files, has_examples

    def read(self, path):
        content = self.files.get(path) or super().read(path)
        return content if self.has_examples or not content else EXAMPLE.sub(b"", content)


@cache
def original(name):
    """The spec's root, its program, and the slips that can be made in the files that it reads."""
    disk = Disk()
    root = locate(name, Disk())
    compilation = driver.check(root, disk)
    assert not compilation.diagnostics, f"{name} must check cleanly, or every slip would be caught"
    assert not driver.check(root, Edited({}, has_examples=False)).diagnostics
    chance = random.Random(name)
    paths = sorted(path for path, content in disk.seen.items() if content and ".method" in path)
    make = gallery_mutants if name in GALLERY else mutants
    slips = [slip for path in paths for slip in make(parse(path, disk.seen[path])[0], chance)]
    if name in GALLERY:
        # Of a library, only the formulas that the spec uses.
        used = [row.formula.span for row in compilation.program.rows if row.formula]
        slips = [
            s for s in slips if s.span.source.path == root or any(u.holds(s.span) for u in used)
        ]
    return root, compilation.program, [*slips, *repeated_conversions(compilation.program)]


def judge(task):
    name, index = task
    root, program, slips = original(name)
    slip = slips[index]
    edit = {slip.span.source.path: slip.file}
    alone = driver.check(root, Edited(edit, has_examples=False))
    if alone.diagnostics:
        return "without examples"
    if changes_nothing(program, alone.program):
        return "no change"
    return "with examples" if driver.check(root, Edited(edit, True)).diagnostics else "survived"


def changes_nothing(old, new):
    """Whether every row is proved to be the same physical quantity as before."""
    cells = [[(t.keys, t.axes, [c.cells for c in t.columns]) for t in p.tables] for p in (old, new)]
    if old.row.keys() != new.row.keys() or cells[0] != cells[1]:
        return False
    if not all(row.unit.fits(new.row[row.key].unit) for row in old.rows):
        return False

    def in_old_units(node):
        if isinstance(node, f.Item):
            node = replace(node, index=in_old_units(node.index))
        if isinstance(node, f.Ref | f.Item):
            return converted(node, conversion(old.row[node.key].unit, new.row[node.key].unit))
        if isinstance(node, f.End):
            return node
        return f.with_children(node, in_old_units)

    def is_same(before, after):
        if before.formula is None or after.formula is None:
            return before.formula is after.formula
        by = conversion(after.unit, before.unit)
        if isinstance(before.formula, f.System) and isinstance(after.formula, f.System):
            pairs = zip(parts_of(before, Conversion()), parts_of(after, by), strict=True)
            return all(is_equal(one, in_old_units(other)) for one, other in pairs)
        formula = with_term(in_old_units(after.formula), lambda term: converted(term, by))
        return is_equal(before.formula, formula)

    def is_equal(one, other):
        return compare(one, other, old.row, old.table) == "equal"

    return all(is_same(row, new.row[row.key]) for row in old.rows)


def parts_of(row, by):
    """An unknown's limits, and the ratio of the sides of each equation, which has no unit."""
    system = row.as_written
    limits = (converted(own[system.which], by) for own in (system.lows, system.highs))
    sides = zip(system.lefts, system.rights, strict=True)
    return [*limits, *(f.Binary("/", left, right) for left, right in sides)]


def chosen(name, most):
    """Up to `most` slips of each kind, drawn with a fixed seed."""
    by_kind = defaultdict(list)
    for index, slip in enumerate(original(name)[2]):
        by_kind[slip.kind].append((name, index))
    chance = random.Random(name)
    return [task for all_ in by_kind.values() for task in chance.sample(all_, min(most, len(all_)))]


def report(title, verdicts):
    tallies = defaultdict(Counter)
    for (name, index), verdict in verdicts.items():
        tallies[original(name)[2][index].kind][verdict] += 1
    print(f"\n{title}\n")
    print("| Slip | Mutants | Left out | Caught without examples | Caught with them |")
    print("|---|--:|--:|--:|--:|")
    for kind, tally in [*sorted(tallies.items()), ("all", sum(tallies.values(), Counter()))]:
        count = tally.total() - tally["no change"]
        alone, caught = tally["without examples"], count - tally["survived"]
        shares = " | ".join(f"{part / count:.1%}" if count else "-" for part in (alone, caught))
        print(f"| {kind[0].upper()}{kind[1:]} | {count:,} | {tally['no change']} | {shares} |")


def list_survivors(verdicts):
    for (name, index), verdict in sorted(verdicts.items()):
        slip = original(name)[2][index]
        if verdict == "survived" or (verdict == "with examples" and "unit" in slip.kind):
            line = slip.file.decode().splitlines()[slip.span.line - 1].strip()
            print(f"{name} {verdict}: {slip.kind} ({slip.span.words} -> {slip.text}): {line}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--worksheets", type=int, default=10_000, help="slips of a kind in each")
    parser.add_argument("--cuecost", type=int, default=10, help="slips of each kind")
    parser.add_argument("--only", choices=("worksheets", "cuecost", "gallery"))
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--survivors", action="store_true")
    arguments = parser.parse_args()
    groups = {
        "worksheets": ("The four worksheets", WORKSHEETS, arguments.worksheets),
        "cuecost": ("CUECost", ["cuecost"], arguments.cuecost),
        "gallery": ("The gallery", GALLERY, 10_000),
    }
    for title, names, most in [groups[arguments.only]] if arguments.only else groups.values():
        if tasks := [task for name in names if most for task in chosen(name, most)]:
            with ProcessPoolExecutor(arguments.jobs) as pool:
                verdicts = dict(zip(tasks, pool.map(judge, tasks, chunksize=8), strict=True))
            report(title, verdicts)
            if arguments.survivors:
                list_survivors(verdicts)


if __name__ == "__main__":
    main()
