"""What the files of a spec declare, and which of it can be named where.

This goes by the text alone, so it serves for a spec with errors and for a block that nothing
uses. Wherever the compiler has resolved a name, its answer comes first.
"""

import re
from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal, cast

from methodic.diagnostics import Span
from methodic.resolve.files import Loaded
from methodic.syntax import tree
from methodic.tools.editor.vocabulary import WORD

DeclaredKind = Literal[
    "row", "designation", "parameter", "block", "set", "table", "example", "file", "column",
    "variable",
]  # fmt: skip
Node = (
    tree.Row | tree.Parameter | tree.Block | tree.Set | tree.Table | tree.Example | tree.Header
    | tree.SumOver | tree.Series | tree.Solve
)  # fmt: skip

_KINDS: dict[type, DeclaredKind] = {
    tree.Block: "block",
    tree.Set: "set",
    tree.Table: "table",
    tree.Example: "example",
}


@dataclass(frozen=True, eq=False)
class Declared:
    kind: DeclaredKind
    word: tree.Word
    node: Node

    @property
    def place(self) -> tuple[str, int]:
        """Its path and offset, which identify it in every methodology that uses it."""
        return self.word.span.source.path, self.word.span.start


Names = Mapping[str, Declared | None]
"""By each way to write it, such as `total` or `spare.total`. None for a printed form's symbol."""


class Declarations:
    def __init__(self, files: list[Loaded]) -> None:
        self.files = {file.tree.source.path: file.tree for file in files}
        self.bodies: dict[Span, dict[str, Declared]] = {}
        """The rows and parameters of each file, block and `repeat`."""
        self._used = {span: used.tree for file in files for span, used in file.used.items()}
        self._made: dict[Span, Declared] = {}
        self.others = [
            self.declared(_KINDS[type(node)], node.name, node)
            for file in self.files.values()
            for node in file.statements
            if isinstance(node, tree.Block | tree.Set | tree.Table | tree.Example)
        ]
        """All but rows and parameters."""
        self._named: dict[tuple[DeclaredKind, str], list[Declared]] = {}
        for declared in self.others:
            self._named.setdefault((declared.kind, declared.word.text), []).append(declared)
        self._everywhere = self._seen_from_other_files()

    def declared(self, kind: DeclaredKind, word: tree.Word, node: Node) -> Declared:
        return self._made.setdefault(word.span, Declared(kind, word, node))

    def named(self, kind: DeclaredKind, text: str, path: str) -> Declared | None:
        """A block, set, table or example: the one in the file that is meant, or else any."""
        qualifier, _, last = text.rpartition(".")
        found = self._named.get((kind, last), [])
        paths = [at for at, file in self.files.items() if file.header.name.text == qualifier]
        near = [declared for declared in found if declared.place[0] in (paths or [path])]
        return next(iter(near or found), None)

    def target(self, use: tree.Use) -> Declared | None:
        if file := self._used.get(use.span):
            return self.declared("file", file.header.name, file.header)
        return self.named("block", use.target.text, use.span.source.path)

    def in_file(self, path: str) -> Names:
        return within(self._everywhere, self.body(self.files[path].header))

    def body(self, owner: Node | tree.Repeat) -> dict[str, Declared]:
        if not isinstance(owner, tree.Header | tree.Block | tree.Repeat):
            return {}
        if owner.span not in self.bodies:
            # It is entered before it is filled, which ends a block that uses itself.
            names = self.bodies.setdefault(owner.span, {})
            if isinstance(owner, tree.Block):
                names |= {
                    p.name.text: self.declared("parameter", p.name, p) for p in owner.parameters
                }
                for p in owner.parameters:
                    if p.members and not self.named("set", p.members.text, p.name.span.source.path):
                        word = tree.Word(p.members.text, p.members.span)
                        names.setdefault(word.text, self.declared("variable", word, p))
            file = self.files[owner.span.source.path]
            for statement in file.statements if isinstance(owner, tree.Header) else owner.body:
                for text, declared in self._given_by(statement):
                    names.setdefault(text, declared)
        return self.bodies[owner.span]

    def columns(self, row: Node) -> dict[str, Declared]:
        """Those that an input table's headings declare."""
        words = headings(row.table) if isinstance(row, tree.Row) and row.table else ()
        return {word.text: self.declared("column", word, row) for word in words}

    def options(self, options: Iterable[tree.Option], depth: int = 0) -> list[str]:
        """The members of a list, with each set's name replaced by that set's members."""
        found = []
        for word in (option.name for option in options):
            inner = self.named("set", word.text, word.span.source.path)
            if inner and isinstance(inner.node, tree.Set) and depth < 3:
                found += self.options(inner.node.members, depth + 1)
            else:
                found.append(word.text)
        return list(dict.fromkeys(found))

    def _given_by(self, statement: tree.Statement) -> Iterator[tuple[str, Declared]]:
        match statement:
            case tree.Row(name):
                yield name.text, self.declared("row", name, statement)
                yield from self._designations([statement])
                yield from _after(name.text, self.columns(statement))
            case tree.Use(alias=alias) if target := self.target(statement):
                yield from self._designations(statement.adjustments)
                rows = self.body(target.node) if target.kind == "block" else {}
                yield from _after(alias.text if alias else "", rows)
            case tree.Repeat(_, name):
                for in_pass in statement.passes:
                    yield from self._designations(in_pass.adjustments)
                yield from _after(name.text, self.body(statement))
            case _:
                pass

    def _designations(self, rows: Iterable[tree.Row]) -> Iterator[tuple[str, Declared]]:
        for row in rows:
            if row.designation:
                yield row.designation.text, self.declared("designation", row.designation, row)
            yield from self._designations(row.members)

    def _seen_from_other_files(self) -> dict[str, Declared]:
        names: dict[str, Declared] = {}
        for file in self.files.values():
            rows = self.body(file.header)
            names |= {text: row for text, row in rows.items() if row.kind in ("row", "column")}
            names |= _after(file.header.name.text, rows)
        return names


def headings(table: tree.Table) -> Iterator[tree.Word]:
    """The name with which each heading starts."""
    for text, (source, start, _) in table.lines[0] if table.lines else ():
        if name := re.match(WORD, text):
            yield tree.Word(name[0], Span(source, start, start + name.end()))


def within(outer: Names, inner: Names) -> Names:
    # A chain asks for maps that can be written to, though this one is only read.
    return ChainMap(cast(Any, inner), cast(Any, outer))


def _after(holder: str, names: dict[str, Declared]) -> list[tuple[str, Declared]]:
    start = f"{holder}." if holder else ""
    own = ("parameter", "variable")
    return [(start + text, each) for text, each in names.items() if each.kind not in own]
