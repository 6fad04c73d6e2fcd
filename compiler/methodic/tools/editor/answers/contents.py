"""A file's table of contents: its sections, and the rows and declarations in each."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from methodic.diagnostics import Span
from methodic.syntax import tree
from methodic.syntax.outline import outline
from methodic.syntax.reader import flattened

EntryKind = Literal["section", "input", "row", "block", "use", "repeat", "set", "table", "example"]


class ContentsEntry(NamedTuple):
    kind: EntryKind
    name: str
    detail: str
    word: Span
    whole: Span
    children: list["ContentsEntry"]


def contents(file: tree.File) -> list[ContentsEntry]:
    extents = {
        line.span.start: line.span.to(flattened([line])[-1].span)
        for line in flattened(outline(file.source))
    }
    return _entries(file.statements, extents)


def _entries(statements: Iterable[tree.Statement], extents: dict[int, Span]) -> list[ContentsEntry]:
    entries: list[ContentsEntry] = []
    for statement in statements:
        entry = _entry(statement, extents)
        if entry is None:
            continue
        section = entries[-1] if entries and entries[-1].kind == "section" else None
        if section and entry.kind not in ("section", "example"):
            section.children.append(entry)
            entries[-1] = section._replace(whole=section.whole.to(entry.whole))
        else:
            entries.append(entry)
    return entries


def _entry(statement: tree.Statement, extents: dict[int, Span]) -> ContentsEntry | None:
    whole = extents[statement.span.start]

    def named(
        kind: EntryKind, word: tree.Word, detail: str, body: Iterable[tree.Statement] = ()
    ) -> ContentsEntry:
        return ContentsEntry(
            kind, word.text.strip() or kind, detail, word.span, whole, _entries(body, extents)
        )

    match statement:
        case tree.Row(name, designation, label):
            word = (
                tree.Word(f"{name.text} ({designation.text})", name.span) if designation else name
            )
            if isinstance(statement.formula, tree.Range):
                return named("set", word, label or "")
            return named("input" if statement.is_input else "row", word, label or "")
        case tree.Section(title):
            return named("section", tree.Word(title, statement.span), "")
        case tree.Block(name):
            return named("block", name, "", statement.body)
        case tree.Repeat(times, name):
            return named("repeat", name, f"{times} times", statement.body)
        case tree.Use():
            return named("use", statement.alias or statement.target, statement.label)
        case tree.Set(name):
            return named("set", name, "")
        case tree.Table(name, title):
            return named("table", name, title)
        case tree.Example(name, title):
            return named("example", name, title)
        case tree.Claim() | tree.UnitDeclaration() | tree.Prose():
            return None
