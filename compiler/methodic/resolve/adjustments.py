"""Applies the lines that adjust a member of a set, or a row of a block, a pass or a file."""

from dataclasses import dataclass, field, replace

from methodic.diagnostics import AlreadyReported, Slip, Span
from methodic.diagnostics.wording import did_you_mean
from methodic.model.rows import InputTable, ListOf
from methodic.resolve.log import Log, Mention
from methodic.resolve.row_kinds import kind_of, unknown_option
from methodic.resolve.scopes import Draft, Family, Member, Scope, ScopedFormula, Symbol
from methodic.syntax import tree
from methodic.syntax.reader import repeated


@dataclass(frozen=True)
class Adjuster:
    log: Log
    label_prefix: str
    designated: list[Draft] = field(default_factory=list)
    """Gains each row that is given a new designation."""

    def rows(self, lines: tuple[tree.Row, ...], target: Scope, caller: Scope) -> None:
        seen: set[Draft | Family] = set()
        for line in lines:
            with self.log.attempt():
                holder, symbol = _target(line.name, target)
                if symbol in seen:
                    raise repeated(f"`{line.name.text}` has two lines", line.name.span)
                seen.add(symbol)
                scope = Scope(caller.units, caller.file, (own_names(holder), caller))
                if isinstance(symbol, Family):
                    self._family(symbol, line, scope)
                else:
                    self.log.mentions.append(Mention(line.name.span, symbol.key))
                    self._row(symbol, line, scope, keeps_rounding=False)

    def omit(self, rows: tuple[tree.Name | tree.Apply, ...], target: Scope) -> None:
        for row in rows:
            with self.log.attempt():
                name = row.name if isinstance(row, tree.Apply) else row
                _, symbol = _target(tree.Word(name.text, name.span), target)
                named = symbol_member(symbol, row) if isinstance(row, tree.Apply) else symbol
                for draft in named.drafts:
                    draft.omitted_at = row.span

    def members(self, family: Family, row: tree.Row, scope: Scope) -> None:
        seen = set()
        for line in row.members:
            with self.log.attempt():
                name = line.name.text
                if name not in family.rows:
                    raise unknown_option(name, line.name.span, tuple(family.rows))
                if name in seen:
                    raise repeated(f"`{name}` has two lines", line.name.span)
                seen.add(name)
                inner = member_scope(row, name, family, scope)
                self._row(family.rows[name], line, inner, keeps_rounding=True)

    def _family(self, family: Family, line: tree.Row, scope: Scope) -> None:
        refuse_shared_designation(line)
        shared = replace(line, each=(), members=())
        for name, draft in family.rows.items():
            label = line.label and f"{line.label}: {family.members.labels[name]}"
            own = replace(shared, label=label) if label else shared
            self._row(draft, own, member_scope(line, name, family, scope), keeps_rounding=False)
        self.members(family, line, scope)

    def _row(self, draft: Draft, line: tree.Row, scope: Scope, keeps_rounding: bool) -> None:
        if line.designation:
            draft.designation = line.designation
            self.designated.append(draft)
        if line.label is not None:
            draft.label = self.label_prefix + line.label
        if line.formula:
            draft.formula, draft.line = ScopedFormula(line.formula, scope), line.span
            draft.attributes = [
                (attribute, own)
                for attribute, own in draft.attributes
                if not _describes_formula(attribute, keeps_rounding)
            ]
        if line.attributes:
            kinds = set(map(type, line.attributes)) - {tree.Rule, tree.Remark, tree.Flag}
            draft.attributes = [pair for pair in draft.attributes if type(pair[0]) not in kinds]
            draft.attributes += [(attribute, scope) for attribute in line.attributes]
        if line.kind and not isinstance(draft.kind, ListOf | InputTable):
            draft.kind = None
            draft.kind = kind_of(line.kind, None, scope)
        if line.members or (line.each and not draft.over):
            span = line.members[0].span if line.members else line.span
            hint = "Only a row with `for each` has members."
            raise Slip("misplaced-line", f"{draft.name} is not a row over a set", span, hint=hint)


def symbol_member(symbol: Symbol, written: tree.Apply) -> Draft:
    """The row that `flow(SO2)` names, where a member must be written out."""
    if not isinstance(symbol, Family) or len(written.arguments) != len(symbol.sets):
        raise not_one_row(written.span)
    texts = []
    for member, members in zip(written.arguments, symbol.sets, strict=True):
        if members:
            texts.append(
                member.text if isinstance(member, tree.Name | tree.Text) else member.span.words
            )
            if texts[-1] not in members.labels:
                raise unknown_option(texts[-1], member.span, tuple(members.labels))
    return symbol.rows[", ".join(texts)]


def not_one_row(span: Span) -> Slip:
    hint = "Name one row, or one member of a row over a set, like `flow(SO2)`."
    return Slip("wrong-kind", f"`{span.words}` is not one row", span, hint=hint)


def own_names(scope: Scope) -> Scope:
    """A view of a scope's own names, without the scopes around it."""
    return Scope(scope.units, scope.file, (), scope.names, scope.designations, scope.inner)


def member_scope(row: tree.Row, name: str, family: Family, scope: Scope) -> Scope:
    fixed = [(each, own) for each, own in zip(row.each, family.sets, strict=False) if own]
    for (each, members), member in zip(fixed, family.combinations[name], strict=False):
        scope = scope.binding(each.variable.text, Member(member, members))
    return scope


def refuse_shared_designation(row: tree.Row) -> None:
    if row.designation:
        message = "a row over a set has no designation of its own"
        hint = "Give each member its own, on a line under the row."
        raise Slip("misplaced-line", message, row.designation.span, hint=hint)


def _target(word: tree.Word, target: Scope) -> tuple[Scope, Draft | Family]:
    *path, last = word.text.split(".")
    holder: Scope | None = target
    for step in path:
        holder = holder and holder.inner.get(step)
    found = holder.own(last) if holder else []
    if holder and len(found) == 1 and isinstance(found[0], Draft | Family):
        return holder, found[0]
    if target.is_damaged:
        raise AlreadyReported
    rows = [name for name, s in (holder or target).names.items() if isinstance(s, Draft | Family)]
    hint = did_you_mean(last, rows, "Start the line with the name of the row that it adjusts.")
    raise Slip("unknown-name", f"there is no one row `{word.text}` to adjust", word.span, hint=hint)


def _describes_formula(attribute: tree.Attribute, keeps_rounding: bool) -> bool:
    if isinstance(attribute, tree.RoundTo):
        return not keeps_rounding
    if isinstance(attribute, tree.Remark):
        return attribute.kind != "note"
    return isinstance(attribute, tree.Printed | tree.Empirical)
