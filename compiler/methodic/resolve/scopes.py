"""What names mean in a file, in one use of a block, or in one pass."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, TypeVar

from methodic.diagnostics import AlreadyReported, Fix, Related, Slip, Span
from methodic.diagnostics.wording import closest, listed
from methodic.formula.nodes import Formula, Lines, Number
from methodic.model.rows import Choice, ItemKind, Kind, Measure, Pass
from methodic.model.tables import Column, Table
from methodic.resolve.log import Substitution
from methodic.syntax import tree
from methodic.units.system import UnitSystem
from methodic.units.unit import PLAIN

T = TypeVar("T")

# Units are checked by a later stage; here any number is as good as another.
NUMBER = Measure(PLAIN)


class ScopedFormula(NamedTuple):
    """A formula, with the scope in which its names are read."""

    formula: tree.Formula
    scope: Scope


@dataclass(eq=False, slots=True)
class Draft:
    """A row while it is being expanded and adjusted."""

    prefix: str
    """The start of its name, from the uses and passes around it."""
    word: tree.Word
    suffix: str
    """The end of its name, from its member of a set."""
    designation: tree.Word | None
    label: str
    file: FileScope
    section: int
    kind: Kind | None
    """None if it is unknown, after an error."""
    is_input: bool
    line: Span
    formula: ScopedFormula | None
    attributes: list[tuple[tree.Attribute, Scope]]
    origin: tuple[Related, ...]
    omitted_at: Span | None = None
    in_pass: Pass | None = None
    in_pass_before: Draft | None = None
    over: tuple[tree.Each, Scope] | None = None
    """For a list, its variable and its set, with the scope in which that is named."""
    lines: Lines | None = None
    """The default of an input table."""
    is_verify: bool = False
    sets: tuple[Members | None, ...] = ()
    """Those of its `Family`, if it is in one."""
    name: str = field(init=False)
    key: str = field(init=False)

    def __post_init__(self) -> None:
        self.name = self.prefix + self.word.text + self.suffix
        self.key = self.name if self.file.is_root else f"{self.file.name}.{self.name}"

    @property
    def drafts(self) -> list[Draft]:
        return [self]

    def formerly(self, word: tree.Word) -> Draft:
        return replace(self, word=word)


@dataclass(eq=False)
class Family:
    """The rows of a `for each`, by member."""

    word: tree.Word
    members: Members
    """Over several sets, every combination of theirs, named like `Coal, CO2`."""
    rows: dict[str, Draft]
    sets: tuple[Members | None, ...] = ()
    """Those after `for each`, in order. None is a set whose length the case decides."""
    combinations: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """For each of `members`, the member of each fixed set."""

    @property
    def drafts(self) -> list[Draft]:
        return list(self.rows.values())

    @cached_property
    def kept(self) -> Members:
        """The members that are not omitted. It is first read when the expansion is over."""
        labels = self.members.labels
        kept = {m: labels[m] for m in labels if not self.rows[m].omitted_at} or labels
        amounts = zip(labels, self.members.amounts, strict=False)
        return Members(kept, (), tuple(amount for member, amount in amounts if member in kept))


@dataclass(frozen=True)
class Members:
    """A set: its members in order, each with its label."""

    labels: dict[str, str]
    spellings: tuple[tuple[str, str], ...] = ()
    amounts: tuple[Number, ...] = ()
    """If the members are numbers, each one's value."""
    names: frozenset[str] = frozenset()
    """The members that are written without quotes, whose every letter goes into a row's name."""

    @cached_property
    def choice(self) -> Choice:
        return Choice(tuple(self.labels), amounts=self.amounts)


@dataclass(eq=False)
class BoundParameter:
    word: tree.Word
    kind: Kind | None
    members: Members | None
    argument: ScopedFormula | None
    origin: tuple[Related, ...]
    place: str
    """The `place` of its scope."""
    values: dict[str, Substitution | None] = field(default_factory=dict)
    """The argument once it is resolved, by member; None after an error."""


@dataclass(frozen=True)
class Member:
    """What the variable of a `for each` or a `sum for` stands for."""

    name: str
    members: Members


@dataclass(frozen=True)
class Constant:
    """A name for a formula: `pass`, a counter, an unknown or a printed form's own symbol."""

    formula: Formula
    kind: Kind = NUMBER


@dataclass(frozen=True)
class Counter(Constant):
    """The variable of a list, a sum or an equation."""

    set: str = ""
    """The key of the set over which it runs, if any."""


@dataclass(frozen=True)
class InputColumn:
    table: Draft
    name: str
    kind: ItemKind


@dataclass(frozen=True)
class ListParameter:
    """A block's parameter that takes a list; or without a kind, the name of that list's set."""

    word: tree.Word
    kind: ItemKind | None
    argument: ScopedFormula | None
    origin: tuple[Related, ...]


@dataclass(frozen=True)
class TableColumn:
    table: Table
    column: Column


Symbol = (
    Draft | Family | BoundParameter | Member | Constant | TableColumn | InputColumn | ListParameter
)


@dataclass(eq=False)
class Scope:
    units: UnitSystem
    file: FileScope
    outer: tuple[Scope, ...] = ()
    names: dict[str, Symbol] = field(default_factory=dict)
    designations: dict[str, list[Draft]] = field(default_factory=dict)
    inner: dict[str, Scope] = field(default_factory=dict)
    """The scopes that can be named before a dot: tables, named uses and repeats."""
    is_damaged: bool = False
    place: str = ""
    """What tells it from the spec's other scopes, whatever lines are moved."""

    def __post_init__(self) -> None:
        self.outward: tuple[Scope, ...] = (self,)
        """This scope, and then those around it."""
        self.member_names: tuple[str, ...] = ()
        """The variables of each `for each` and `sum for` around it."""
        for scope in self.outer:
            self.outward += scope.outward
            self.member_names += scope.member_names

    def binding(self, name: str, symbol: Symbol) -> Scope:
        inside = Scope(self.units, self.file, (self,), {name: symbol})
        inside.member_names += (name,) * isinstance(symbol, Member)
        return inside

    def own(self, name: str) -> list[Symbol]:
        named = [self.names[name]] if name in self.names else []
        if name not in self.designations:
            return named
        designated = [row for row in self.designations.get(name, ()) if row not in named]
        return named + ([row for row in designated if not row.omitted_at] or [*designated])

    def find(self, name: tree.Name, is_lenient: bool = False) -> Symbol | None:
        """`is_lenient` also takes another file's bare designation, as examples do."""
        last = name.text
        if "." in last:
            *path, last = last.split(".")
            holder = self.holder(path, name.span)
            return _only(name, holder.own(last)) if holder else None
        for scope in self.outward:
            if last in scope.designations:
                return _only(name, scope.own(last))
            if last in scope.names:
                return scope.names[last]
        files = self.file.visible
        if is_lenient:
            return _only(name, [symbol for file in files for symbol in file.own(last)])
        return _only(name, [file.names[last] for file in files if last in file.names])

    def need(self, name: tree.Name) -> Symbol:
        symbol = self.find(name)
        if symbol is None:
            raise self.unknown(name)
        return symbol

    def holder(self, path: list[str], span: Span) -> Scope | None:
        first, *rest = path
        for scope in self.outward:
            if found := scope.inner.get(first):
                break
        else:
            found = self.file.qualified.get(first)
            found = found or self.file.declared(tree.Name(first, span), lambda file: file.inner)
        for step in rest:
            found = found and found.inner.get(step)
        return found

    def unknown(self, name: tree.Name, also: tuple[str, ...] = (), noun: str = "row") -> Exception:
        *path, last = name.text.split(".")
        holder = self.holder(path, name.span) if path else None
        nearby = [*self.outward, *self.file.visible]
        if holder.is_damaged if holder else any(scope.is_damaged for scope in nearby):
            return AlreadyReported()
        if holder:
            known = [".".join([*path, word]) for word in (*holder.names, *holder.designations)]
        elif path:
            holders = [word for scope in nearby for word in scope.inner]
            holders += [file.name for file in self.file.visible]
            known = [name.text.replace(path[0], word, 1) for word in holders]
        else:
            known = [word for scope in self.outward for word in scope.designations]
            known += [word for scope in nearby for word in scope.names] + list(also)
        elsewhere = [
            f"{file.name}.{last}" for file in self.file.visible if last in file.designations
        ]
        elsewhere += [f"{w}.{last}" for s in nearby for w, i in s.inner.items() if last in i.names]
        meant = elsewhere[0] if elsewhere and not path else closest(name.text, known)
        return Slip(
            "unknown-name",
            f"no {noun} is called `{name.text}`",
            name.span,
            hint=f"Did you mean `{meant}`?" if meant else "Add the row, or correct the name.",
            fixes=(Fix(name.span, meant),) if meant else (),
        )


class FileScope(Scope):
    def __init__(self, header: tree.Header, name: str, is_root: bool, is_damaged: bool) -> None:
        super().__init__(UnitSystem(), self, is_damaged=is_damaged, place=name)
        self.header, self.name, self.is_root = header, name, is_root
        self.qualifiers = (name, header.name.text)
        self.visible: list[FileScope] = []
        self.sets: dict[str, Members | None] = {}
        self.input_tables: set[str] = set()
        """The keys of those of the whole spec to which a case may add lines."""
        self.blocks: dict[str, tuple[tree.Block, FileScope]] = {}

    @cached_property
    def qualified(self) -> dict[str, Scope]:
        """This file and those that it sees, by each name that may stand before a dot."""
        return {name: own for own in (*self.visible[::-1], self) for name in own.qualifiers}

    def declared(self, name: tree.Name, among: Callable[[FileScope], dict[str, T]]) -> T | None:
        """A set, block or table: this file's own, or else that of the one file that has it."""
        qualifier, _, last = name.text.rpartition(".")
        if not qualifier and last in among(self):
            return among(self)[last]
        files = [file for file in (self, *self.visible) if last in among(file)]
        files = [file for file in files if not qualifier or qualifier in file.qualifiers]
        if len(files) > 1:
            hint = f"Write {listed((f'`{file.name}.{last}`' for file in files), 'or')}."
            raise Slip("ambiguous-name", f"several files have a `{last}`", name.span, hint=hint)
        return among(files[0])[last] if files else None

    def has_set(self, name: tree.Name) -> bool:
        """Whether it names a set of fixed members."""
        last = name.text.rpartition(".")[2]
        return any(last in file.sets for file in (self, *self.visible))

    def members(self, name: tree.Name) -> Members:
        members = self.declared(name, lambda file: file.sets)
        if members:
            return members
        files = (self, *self.visible)
        known = [word for file in files for word in file.sets]
        if name.text in known or any(file.is_damaged for file in files):
            raise AlreadyReported
        meant = closest(name.text, known)
        hint = f"Did you mean `{meant}`?" if meant else f"Declare it: `set {name.text} = A, B`."
        raise Slip("unknown-name", f"no set is called `{name.text}`", name.span, hint=hint)


def _only(name: tree.Name, symbols: list[Symbol]) -> Symbol | None:
    if len(symbols) < 2:
        return symbols[0] if symbols else None
    drafts = [symbol.drafts[0] for symbol in symbols if isinstance(symbol, Draft | Family)]
    in_one_file = len({draft.file for draft in drafts}) == 1
    words = [d.name if in_one_file else f"{d.file.name}.{name.text}" for d in drafts]
    offered = [word for word in dict.fromkeys(words) if word != name.text]
    hint = f"Write {listed((f'`{word}`' for word in offered), 'or')}."
    raise Slip(
        "ambiguous-name",
        f"`{name.text}` stands for {len(symbols)} rows",
        name.span,
        hint=hint if len(offered) > 1 else "Rename one of them.",
        fixes=tuple(Fix(name.span, word) for word in offered),
    )
