"""Expands files, blocks, sets and passes into one flat list of draft rows."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache
from itertools import product
from math import prod
from typing import NamedTuple

from methodic import limits
from methodic.diagnostics import AlreadyReported, Related, Slip, Span
from methodic.diagnostics.wording import did_you_mean
from methodic.formula.nodes import Number
from methodic.model.rows import ListOf, Pass
from methodic.resolve.adjustments import Adjuster, member_scope, refuse_shared_designation
from methodic.resolve.declarations import defined_twice, refuse_dots
from methodic.resolve.files import Files, Loaded
from methodic.resolve.input_tables import resolve_input_table
from methodic.resolve.lists import set_named
from methodic.resolve.log import Log
from methodic.resolve.parameters import bind_parameters
from methodic.resolve.row_kinds import kind_of
from methodic.resolve.scopes import (
    NUMBER,
    BoundParameter,
    Constant,
    Draft,
    Family,
    FileScope,
    InputColumn,
    Members,
    Scope,
    ScopedFormula,
)
from methodic.syntax import tree
from methodic.units.unit import PLAIN


@dataclass(frozen=True)
class Place:
    """Where statements are being expanded."""

    scope: Scope
    file: FileScope
    """The file that gains the rows, which need not be the one in which they are written."""
    name_prefix: str = ""
    label_prefix: str = ""
    origin: tuple[Related, ...] = ()
    open_blocks: tuple[Span, ...] = ()


class Paragraphs(NamedTuple):
    written: tree.Prose
    place: Place
    section: int
    position: int
    """How many drafts stand before it."""


@dataclass
class Expansion:
    scopes: dict[Loaded, FileScope]
    files: Files
    log: Log
    drafts: list[Draft] = field(default_factory=list)
    sections: list[tuple[tree.Section, Place]] = field(default_factory=list)
    claims: list[tuple[tree.Claim, Place]] = field(default_factory=list)
    examples: list[tuple[tree.Example, FileScope]] = field(default_factory=list)
    prose: list[Paragraphs] = field(default_factory=list)
    parameters: list[BoundParameter] = field(default_factory=list)
    inner_scopes: list[Scope] = field(default_factory=list)
    """Those of the uses of blocks, of each `repeat` and of its passes."""
    _section: dict[FileScope, int] = field(default_factory=dict)
    _used: dict[Span, Loaded] = field(default_factory=dict)
    _expanded: int = 0

    def file(self, loaded: Loaded) -> None:
        scope = self.scopes[loaded]
        if scope in self._section:
            return
        self._used |= loaded.used
        place = Place(scope, scope)
        first = tree.Section("", None, (), scope.header.span)
        self._statements((first, *loaded.tree.statements), place)

    def _statements(self, statements: tuple[tree.Statement, ...], place: Place) -> None:
        for statement in statements:
            self._count(statement.span)
            is_whole = False
            with self.log.attempt(place.origin):
                self._statement(statement, place)
                is_whole = True
            # The rows that it would have given are missing, which is no further slip.
            place.scope.is_damaged |= not is_whole

    def _count(self, span: Span) -> None:
        self._expanded += 1
        if self._expanded > 2 * limits.ROWS or len(self.drafts) > limits.ROWS:
            message = f"the spec expands to more than {limits.ROWS:,} rows"
            self.log.stop(Slip("limit", message, span, hint="Use fewer passes or members."))

    def _statement(self, statement: tree.Statement, place: Place) -> None:
        match statement:
            case tree.Row():
                self._row(statement, place)
            case tree.Section():
                self._section[place.file] = len(self.sections)
                self.sections.append((statement, place))
            case tree.Use() if statement.span in self._used:
                self._use_file(statement, place)
            case tree.Use():
                self._use_block(statement, place)
            case tree.Repeat():
                self._repeat(statement, place)
            case tree.Claim():
                self.claims.append((statement, place))
            case tree.Example():
                self.examples.append((statement, place.file))
            case tree.Prose():
                own = Paragraphs(statement, place, self._section[place.file], len(self.drafts))
                self.prose.append(own)
            case tree.UnitDeclaration() | tree.Set() | tree.Table() | tree.Block():
                pass

    def _row(self, row: tree.Row, place: Place) -> None:
        scope = place.scope
        if row.name.span.text != row.name.text:
            hint = 'Put a name before the label, like `total_cost "Total cost"`.'
            raise Slip("syntax", "the row has no name", row.name.span, hint=hint)
        refuse_dots(row.name)
        if place.file.header.kind == "library":
            hint = "Put it in a block, or make this file a `part`."
            raise Slip("misplaced-line", "a library has no rows of its own", row.span, hint=hint)
        label = row.label if row.label is not None else _in_words(row.name.text)
        sets = [
            scope.file.members(e.members) if scope.file.has_set(e.members) else None
            for e in row.each
        ]
        _refuse_taken(scope, row.name)
        if not any(sets):
            scope.names[row.name.text] = draft = self._draft(row, "", label, scope, place)
            _designate(scope, [draft])
            if row.table:
                self._input_table(draft, row.table, scope)
            for line in row.members[:1]:
                hint = "To treat one member apart, write `if t = 1 then ... else ...`."
                message = f"this line cannot stand under {draft.name}"
                raise Slip("misplaced-line", message, line.span, hint=hint)
            return
        refuse_shared_designation(row)
        scope.names[row.name.text] = family = _family(row, sets)
        names = frozenset[str]().union(*(own.names for own in sets if own))
        is_numeric = any(own and own.amounts for own in sets)
        for member, words in family.members.labels.items():
            spelt = re.sub(r"-(?=\d)", "minus_", member) if is_numeric else member
            suffix = suffix_of(spelt, names.issuperset(family.combinations[member]))
            inner = member_scope(row, member, family, scope)
            family.rows[member] = self._draft(row, suffix, f"{label}: {words}", inner, place)
            family.rows[member].sets = family.sets
        Adjuster(self.log, place.label_prefix).members(family, row, scope)
        _designate(scope, family.drafts)

    def _draft(self, row: tree.Row, suffix: str, label: str, scope: Scope, place: Place) -> Draft:
        draft = Draft(
            prefix=place.name_prefix,
            word=row.name,
            suffix=suffix,
            designation=row.designation,
            label=place.label_prefix + label,
            file=place.file,
            section=self._section[place.file],
            kind=None,
            is_input=row.is_input,
            line=row.span,
            formula=ScopedFormula(row.formula, scope) if row.formula else None,
            attributes=[(attribute, scope) for attribute in row.attributes],
            origin=place.origin,
            is_verify=row.is_verify,
        )
        self.drafts.append(draft)
        lists = [each for each in row.each if not scope.file.has_set(each.members)]
        with self.log.attempt():
            for each in lists[1:]:
                set_named(each.members, scope)
                hint = "Sum over one of them in its formula, or give one of them fixed members."
                message = "a row runs over only one set whose length the case decides"
                raise Slip("limit", message, each.members.span, hint=hint)
            draft.over = (lists[0], scope) if lists else None
            draft.kind = kind_of(row.kind, row.formula, scope)
            if isinstance(row.formula, tree.Range):
                draft.kind = ListOf(NUMBER, draft.key)
        return draft

    def _input_table(self, draft: Draft, table: tree.Table, scope: Scope) -> None:
        columns = Scope(scope.units, scope.file, is_damaged=True)
        _add_inner(scope, draft.word, columns)
        draft.kind = None
        is_fixed = any(isinstance(a, tree.Flag) and a.kind == "fixed" for a, _ in draft.attributes)
        with self.log.attempt():
            kind, draft.lines = resolve_input_table(table, scope, self.files, self.log)
            length = len(draft.lines.lines) if draft.lines and is_fixed else 0
            draft.kind = replace(kind, length=length)
            columns.names |= {name: InputColumn(draft, name, own) for name, own in kind.columns}
            columns.is_damaged = False
        for file in () if is_fixed else self.scopes.values():
            file.input_tables.add(draft.key)

    def _use_file(self, use: tree.Use, place: Place) -> None:
        loaded = self._used[use.span]
        if use.arguments or use.alias:
            hint = "To set one of its rows, indent a line such as `A = 300` under the `use`."
            raise Slip("bad-use", "a file takes no arguments and no `as`", use.span, hint=hint)
        self.file(loaded)
        target = self.scopes[loaded]
        _designate(target, self._adjust(use, target, place))

    def _adjust(self, use: tree.Use, target: Scope, place: Place) -> list[Draft]:
        adjuster = Adjuster(self.log, place.label_prefix)
        adjuster.rows(use.adjustments, target, place.scope)
        adjuster.omit(use.omitted, target)
        return adjuster.designated

    def _use_block(self, use: tree.Use, place: Place) -> None:
        block, home = _block(use, place)
        prefix = place.name_prefix + (f"{use.alias.text}_" if use.alias else "")
        scope = Scope(place.scope.units, home, (home,), is_damaged=block.is_damaged)
        self._add_scope(scope, place, f"{prefix} {home.name}.{block.name.text}")
        origin = (Related(use.span, f"in this use of {block.name.text}"), *place.origin)
        self.parameters += bind_parameters(block, use, scope, place.scope, origin, self.log)
        if use.alias:
            _add_inner(place.scope, use.alias, scope)
        inside = Place(
            scope,
            place.file,
            prefix,
            place.label_prefix + (f"{use.label}: " if use.label else ""),
            origin,
            (*place.open_blocks, block.span),
        )
        first = len(self.drafts)
        self._statements(block.body, inside)
        designated = self._adjust(use, scope, place)
        if use.alias:
            _designate(place.scope, designated)
            return
        own = {draft for drafts in scope.designations.values() for draft in drafts}
        _designate(place.scope, [d for d in self.drafts[first:] if d in own or d in designated])
        place.scope.is_damaged |= scope.is_damaged
        place.scope.inner |= scope.inner | place.scope.inner
        for symbol in scope.names.values():
            if isinstance(symbol, Draft | Family) and not all(d.omitted_at for d in symbol.drafts):
                with self.log.attempt(origin):
                    _refuse_taken(place.scope, symbol.word)
                    place.scope.names[symbol.word.text] = symbol

    def _add_scope(self, scope: Scope, place: Place, name: str) -> None:
        scope.place = f"{place.scope.place}/{name}"
        self.inner_scopes.append(scope)

    def _repeat(self, repeat: tree.Repeat, place: Place) -> None:
        if not 1 <= repeat.times <= limits.PASSES or len(place.open_blocks) > limits.BLOCK_DEPTH:
            message = f"`repeat` takes from 1 to {limits.PASSES} passes"
            raise Slip("limit", message, repeat.span, hint="To find where it settles, use `solve`.")
        for in_pass in repeat.passes:
            if not 1 <= in_pass.number <= repeat.times:
                message = f"there is no pass {in_pass.number} among {repeat.times}"
                raise Slip("unknown-name", message, in_pass.span)
        holder = Scope(place.scope.units, place.scope.file)
        _add_inner(place.scope, repeat.name, holder)
        self._add_scope(holder, place, repeat.name.text)
        passes: dict[str, Scope] = {}
        before: list[Draft] = []
        part = "" if place.file.is_root else f"{place.file.name}."
        prefix = f"{part}{place.name_prefix}{repeat.name.text}"
        for number in range(1, repeat.times + 1):
            counter = Constant(Number(Fraction(number), str(number), PLAIN, is_argument=True))
            scope = Scope(holder.units, holder.file, (place.scope.binding("pass", counter),))
            passes[f"pass_{number}"] = scope
            self._add_scope(scope, place, f"{repeat.name.text} {number}")
            inside = replace(
                place,
                scope=scope,
                name_prefix=f"{place.name_prefix}{repeat.name.text}_{number}_",
                label_prefix=f"{place.label_prefix}{repeat.label or 'Pass'} {number}: ",
            )
            first = len(self.drafts)
            self._statements(repeat.body, inside)
            _link_passes(before, self.drafts[first:], Pass(prefix, number))
            before = self.drafts[first:]
            adjuster = Adjuster(self.log, inside.label_prefix)
            for in_pass in (line for line in repeat.passes if line.number == number):
                adjuster.rows(in_pass.adjustments, scope, scope)
            _designate(place.scope, adjuster.designated)
        holder.names, holder.designations = scope.names, scope.designations
        holder.inner, holder.is_damaged = scope.inner | passes, scope.is_damaged


def _family(row: tree.Row, sets: list[Members | None]) -> Family:
    fixed = [own for own in sets if own]
    if prod(len(own.labels) for own in fixed) > limits.ROWS:
        raise Slip("limit", f"this makes more than {limits.ROWS:,} rows", row.span)
    combinations = {", ".join(own): own for own in product(*(own.labels for own in fixed))}
    labels = map(", ".join, product(*(own.labels.values() for own in fixed)))
    members = Members(dict(zip(combinations, labels, strict=True))) if fixed[1:] else fixed[0]
    return Family(row.name, members, {}, tuple(sets), combinations)


@lru_cache(maxsize=4096)
def suffix_of(member: str, is_name: bool = False) -> str:
    """What a member of a set adds to the name of a row over the set."""
    return "_" + re.sub(r"[\W_]+" if is_name else r"[^A-Za-z0-9]+", "_", member).strip("_")


def _block(use: tree.Use, place: Place) -> tuple[tree.Block, FileScope]:
    file, name = place.scope.file, use.target.text
    found = file.declared(tree.Name(name, use.target.span), lambda scope: scope.blocks)
    if found is None:
        if any(scope.is_damaged for scope in (file, *file.visible)):
            raise AlreadyReported
        known = [block for scope in (file, *file.visible) for block in scope.blocks]
        if use.arguments or use.alias or place.open_blocks:
            hint = did_you_mean(name, known, "Add a `use` of the library that holds it.")
            raise Slip("unknown-name", f"no block is called `{name}`", use.target.span, hint=hint)
        hint = did_you_mean(name, known, f"Put {name}.method beside this file, or give its path.")
        message = f"there is no file {name}.method, and no block of that name"
        raise Slip("missing-file", message, use.target.span, hint=hint)
    if found[0].span in place.open_blocks:
        hint = "For repeated passes, write `repeat`."
        raise Slip("use-loop", f"the block `{name}` uses itself", use.span, hint=hint)
    if len(place.open_blocks) >= limits.BLOCK_DEPTH:
        raise Slip("limit", f"blocks are nested more than {limits.BLOCK_DEPTH} deep", use.span)
    return found


def _link_passes(before: list[Draft], current: list[Draft], own: Pass) -> None:
    for index, draft in enumerate(current):
        if not draft.in_pass:
            draft.in_pass = own
            draft.in_pass_before = before[index] if index < len(before) else None


def _add_inner(scope: Scope, word: tree.Word, inner: Scope) -> None:
    refuse_dots(word)
    if word.text in scope.inner:
        hint = "Rename one of them."
        raise Slip("repeated", f"the name `{word.text}` is given twice", word.span, hint=hint)
    scope.inner[word.text] = inner


def _refuse_taken(scope: Scope, word: tree.Word) -> None:
    first = scope.names.get(word.text)
    if isinstance(first, Draft | Family | BoundParameter):
        raise defined_twice(word, first.word)


def _designate(scope: Scope, drafts: list[Draft]) -> None:
    for draft in drafts:
        if draft.designation:
            rows = scope.designations.setdefault(draft.designation.text, [])
            rows += [] if draft in rows else [draft]


def _in_words(name: str) -> str:
    words = name.replace("_", " ")
    return words[0].upper() + words[1:]
