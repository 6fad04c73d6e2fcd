"""Which parts of an outline belong to the whole report, to its summary and to each result."""

from collections.abc import Iterable, Sequence

from methodic.document.results import headlines
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import ListOf, Row

_MOST_LEADING = 12


def leading(program: Program) -> list[Row]:
    """The headline results. A spec that marks none leads with its last that nothing else uses."""
    if marked := headlines(program.rows):
        return [row for row in marked if not row.verification]
    used = {
        key for row in program.rows if not row.verification and not row.side_of for key in row.uses
    }
    ends = [
        row
        for row in program.rows
        if not (row.is_input or row.is_list or row.verification or row.side_of or row.key in used)
    ]
    return ([row for row in ends if row.part == program.root.name] or ends)[-_MOST_LEADING:]


class Scopes:
    """Gives conditions for `data-if`.

    A report has the fact `whole`, or `summary`, or the number of each offered result to which it is
    cut. A summary that has the steps of some parts has `parts` too, and `part:NAME` for each.
    """

    def __init__(self, program: Program, offered: Sequence[Row]) -> None:
        self.offered = offered
        self._rows = {str(at): _behind(program, row) for at, row in enumerate(offered)}
        for row in program.rows if program.parts[1:] else ():
            self._rows.setdefault(f"part:{row.part}", set()).add(row.key)
        self._tables = {fact: _tables(program, keys) for fact, keys in self._rows.items()}

    def of(self, keys: Iterable[str], in_summary: bool = False) -> str:
        """For what belongs with any of these rows."""
        return _condition(set(keys), self._rows, in_summary)

    def of_tables(self, names: Iterable[str], in_summary: bool = False) -> str:
        return _condition(set(names), self._tables, in_summary)


def _condition(wanted: set[str], among: dict[str, set[str]], in_summary: bool) -> str:
    facts = (fact for fact, own in among.items() if not wanted.isdisjoint(own))
    return " ".join(["whole", *["summary"] * in_summary, *facts])


def _behind(program: Program, result: Row) -> set[str]:
    found, pending = set(), [result.key]
    while pending:
        if (key := pending.pop()) not in found:
            found.add(key)
            row = program.row[key]
            pending += (*row.uses, *f.rows_used(row.as_written))
            pending += row.together.keys if row.together else ()
            pending += [row.kind.set] if isinstance(row.kind, ListOf) else ()
            pending += row.sides
    return found


def _tables(program: Program, keys: Iterable[str]) -> set[str]:
    formulas = filter(None, (program.row[key].formula for key in keys))
    return {node.table for own in formulas for node in f.walk(own) if isinstance(node, f.Lookup)}
