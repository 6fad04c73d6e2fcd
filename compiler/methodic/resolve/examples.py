"""Resolves examples: each value against its row, in the row's unit."""

import re
from dataclasses import dataclass, replace
from functools import partial

from methodic.diagnostics import AlreadyReported, Fix, Slip
from methodic.diagnostics.wording import counted, did_you_mean
from methodic.model.examples import Entry, Erratum, Example
from methodic.model.rows import (
    AnyText,
    Choice,
    InputTable,
    ItemKind,
    ListOf,
    Measure,
    Value,
    YesOrNo,
)
from methodic.resolve.adjustments import not_one_row, symbol_member
from methodic.resolve.declarations import defined_twice, refuse_dots
from methodic.resolve.expected_values import expected_values, tolerance_of
from methodic.resolve.files import SUFFIX, Files, content_beside
from methodic.resolve.input_tables import given_lines
from methodic.resolve.log import Log, Mention
from methodic.resolve.row_kinds import (
    date_of,
    refuse_other_currency,
    unclear_sign,
    unknown_option,
    written_unit,
)
from methodic.resolve.scopes import Draft, FileScope
from methodic.runtime.lists import ListValue
from methodic.runtime.sheet import other_length
from methodic.syntax import tree
from methodic.syntax.numbers import with_decimal_point
from methodic.syntax.reader import repeated
from methodic.units.compatibility import converts
from methodic.units.unit import LARGEST, Conversion, conversion


@dataclass
class Examples:
    drafts: dict[str, Draft]
    files: Files
    log: Log

    def resolve(self, written: list[tuple[tree.Example, FileScope]]) -> tuple[Example, ...]:
        """The sound examples. One that is `like` another stands after it."""
        words: dict[str, tree.Word] = {}
        sound: dict[str, Example] = {}
        for example, scope in written:
            before = self.log.failures
            with self.log.attempt():
                refuse_dots(example.name)
                if example.name.text in words:
                    raise defined_twice(example.name, words[example.name.text])
                base = _base(example, words, sound)
                saved = tuple(content_beside(self.files, file) for file in _files(example))
                own = self.log.memoised((example.span, saved), self._example, example, scope)
                resolved = _like(base, own) if base else own
                if self.log.failures == before and not example.is_damaged:
                    sound[resolved.name] = resolved
            words.setdefault(example.name.text, example.name)
        return tuple(sound.values())

    def _example(self, example: tree.Example, scope: FileScope) -> Example:
        find, name = partial(self._row, scope=scope), example.name.text
        listed = [
            value
            for file in example.files
            for value in expected_values(file, name, self.files, scope.units, self.log, find)
        ]
        for source in {example.span.source, *(value.span.source for value in listed)}:
            self.log.read_words(source)
        given = self._entries(example.given, scope, "given")
        for table in example.tables:
            with self.log.attempt():
                entry = self._table(table, scope)
                given[entry.key] = entry
        held = self._entries(example.held, scope, "hold")
        return Example(
            name=example.name.text,
            title=example.title,
            like="",
            given=tuple(given.values()),
            held=tuple(held.values()),
            expected=tuple(self._entries((*example.expected, *listed), scope, "expect").values()),
            tolerance=tolerance_of(example.tolerance) if example.tolerance else None,
            notes=example.notes,
            span=example.span,
            is_assumed=example.is_assumed,
        )

    def _entries(
        self, values: tuple[tree.Value | Entry, ...], scope: FileScope, role: str
    ) -> dict[str, Entry]:
        entries: dict[str, Entry] = {}
        doubts: list[Slip] = []
        for value in values:
            if isinstance(value, Entry):
                if (first := entries.setdefault(value.key + value.place, value)) is not value:
                    self.log.report(repeated(f"{value.key} has two values", value.span, first.line))
                continue
            with self.log.attempt():
                draft = self._row(value.row, scope)
                self.log.mentions.append(Mention(value.row.span, draft.key))
                _refuse_role(draft, value, role)
                for entry in _entries_of(draft, value, scope):
                    if role != "expect" and entry.is_blank and draft.kind != AnyText():
                        message, hint = "only a result can be blank", "Leave this line out."
                        raise Slip("misplaced-blank", message, entry.span, hint=hint)
                    if other := entries.get(name := draft.key + entry.place):
                        raise repeated(f"{draft.name} has two values", value.span, other.line)
                    entries[name] = entry
                doubts += _unclear_signs(draft, value)
        self.log.warn(doubts[:1])
        return entries

    def _table(self, table: tree.Table, scope: FileScope) -> Entry:
        draft = self._row(tree.Name(*table.name), scope)
        self.log.mentions.append(Mention(table.name.span, draft.key))
        if draft.kind is None:
            raise AlreadyReported
        if not isinstance(draft.kind, InputTable):
            hint = f"Write its value, like `{table.name.text} = 1`."
            raise Slip("wrong-kind", f"{draft.name} is not an input table", table.span, hint=hint)
        lines = given_lines(table, draft.kind, scope, self.files, self.log)
        if (length := draft.kind.length) and len(lines.lines) != length:
            message, _, hint = other_length(length, len(lines.lines)).partition(". ")
            raise Slip("wrong-count", f"{draft.name} {message}", table.span, hint=hint)
        value = ListValue(dict(zip(lines.columns, line, strict=True)) for line in lines.lines)
        written = counted(len(value), "line")
        return Entry(
            draft.key, value, written, "", Conversion(), None, None, table.span, table.span
        )

    def _row(self, written: tree.Name | tree.Apply, scope: FileScope) -> Draft:
        name = written.name if isinstance(written, tree.Apply) else written
        symbol = scope.find(name, is_lenient=True) or self.drafts.get(name.text)
        if symbol is None:
            raise scope.unknown(name)
        if isinstance(written, tree.Apply) and not (
            isinstance(symbol, Draft) and isinstance(symbol.kind, ListOf)
        ):
            symbol = symbol_member(symbol, written)
        if not isinstance(symbol, Draft) or symbol.omitted_at:
            raise not_one_row(written.span)
        return symbol


def _files(example: tree.Example) -> list[tree.Remark]:
    return [*example.files, *(table.file for table in example.tables if table.file)]


def _base(
    example: tree.Example, words: dict[str, tree.Word], sound: dict[str, Example]
) -> Example | None:
    if example.like is None:
        return None
    name = example.like.text
    if name not in words:
        message = f"no example above is called `{name}`"
        hint = did_you_mean(name, words, "`like` names an example that stands above this one.")
        raise Slip("unknown-name", message, example.like.span, hint=hint)
    if name not in sound:
        raise AlreadyReported
    return sound[name]


def _like(base: Example, own: Example) -> Example:
    given, held = (
        {e.key: e for e in both} for both in (base.given + own.given, base.held + own.held)
    )
    return replace(own, like=base.name, given=tuple(given.values()), held=tuple(held.values()))


def _refuse_role(draft: Draft, value: tree.Value, role: str) -> None:
    if role == "given" and not draft.is_input:
        hint = "Move it under `expect` to test it, or under `hold` to fix it at this value."
        raise Slip("wrong-role", f"{draft.name} is computed, not given", value.span, hint=hint)
    if role == "hold" and draft.is_input:
        hint = "Move it under `given`."
        raise Slip("wrong-role", f"{draft.name} is an input", value.span, hint=hint)
    if isinstance(draft.kind, InputTable):
        hint = f"Under `given`, write `{draft.name}` alone, and its lines under that."
        raise Slip("wrong-kind", f"{draft.name} is a table", value.span, hint=hint)
    if role == "hold" and (isinstance(draft.kind, ListOf) or _is_unknown(draft)):
        hint = "Give the inputs behind it."
        raise Slip("wrong-role", f"{draft.name} cannot be held", value.span, hint=hint)
    if role != "expect" and value.tolerance:
        hint = "`within` belongs to a value under `expect`."
        raise Slip("wrong-role", "a given value has no tolerance", value.span, hint=hint)


def _unclear_signs(draft: Draft, line: tree.Value) -> list[Slip]:
    kind = draft.kind.item if isinstance(draft.kind, ListOf) else draft.kind
    hint = "Write the unit that is meant after each such amount, in place of the sign."
    return [
        slip
        for own in (line.value, *line.more)
        if isinstance(own, tree.Number) and isinstance(kind, Measure)
        for slip in unclear_sign(own, kind.unit, hint)
    ]


def _is_unknown(draft: Draft) -> bool:
    return draft.formula is not None and isinstance(draft.formula.formula, tree.System)


def _entries_of(draft: Draft, line: tree.Value, scope: FileScope) -> list[Entry]:
    """One entry; or for a whole list, one for each value."""
    kind = draft.kind
    if kind is None or isinstance(kind, InputTable):
        raise AlreadyReported
    arguments = line.row.arguments if isinstance(line.row, tree.Apply) else ()
    if isinstance(kind, ListOf) and not arguments:
        if line.erratum:
            hint = 'Name the member, like `income(2) = 162 misprinted 182 "why"`.'
            raise Slip("wrong-role", "an erratum is for one value", line.span, hint=hint)
        values = line.value, *line.more
        entries = (_entry(draft, kind.item, replace(line, value=own), scope) for own in values)
        return [replace(own, member=at, length=len(values)) for at, own in enumerate(entries)]
    if line.more:
        hint = "Write one value, with a point for any decimals."
        raise Slip("wrong-count", f"{draft.name} takes one value here", line.span, hint=hint)
    if not isinstance(kind, ListOf):
        return [_entry(draft, kind, line, scope)]
    sets = draft.sets or (None,)
    if len(arguments) != len(sets) or not re.fullmatch(
        r"-?[0-9]{1,9}", number := _member_text(arguments[sets.index(None)])
    ):
        hint = f"Name one member by its number, like `{draft.word.text}(2)`."
        raise Slip("wrong-kind", f"`{line.row.span.words}` is no member", line.row.span, hint=hint)
    return [replace(_entry(draft, kind.item, line, scope), member=int(number))]


def _member_text(member: tree.Formula) -> str:
    return member.text if isinstance(member, tree.Text) else member.span.text


def _entry(draft: Draft, kind: ItemKind, line: tree.Value, scope: FileScope) -> Entry:
    written = line.value
    is_blank = _is_blank(written, kind)
    value, unit, to_written = (
        ("blank", "", Conversion()) if is_blank else _value(draft.name, kind, written, scope)
    )
    erratum = None
    if line.erratum:
        printed = line.erratum.value
        is_legible = isinstance(printed, tree.Number) or not isinstance(kind, Measure)
        erratum = Erratum(line.erratum.kind, _digits(printed), is_legible, line.erratum.reason)
    tolerance = tolerance_of(line.tolerance) if line.tolerance else None
    return Entry(
        draft.key,
        value,
        _digits(written),
        unit,
        to_written,
        erratum,
        tolerance,
        written.span,
        line.span,
        line.is_assumed,
        is_blank=is_blank,
    )


def _is_blank(written: tree.Number | tree.Text, kind: ItemKind) -> bool:
    """Whether it is the word `blank`, without quotes, and is no option of its row."""
    if not isinstance(written, tree.Text) or written.text != "blank":
        return False
    if isinstance(kind, Choice):
        return "blank" not in (*kind.options, *dict(kind.spellings))
    # In a CSV file the span is the whole line, where quotation marks are doubled.
    is_quoted = written.span.text == '"blank"' or '""blank""' in written.span.text
    return kind != AnyText() or not is_quoted


def _digits(written: tree.Number | tree.Text) -> str:
    return written.digits if isinstance(written, tree.Number) else written.text


def _value(
    name: str, kind: ItemKind, written: tree.Number | tree.Text, scope: FileScope
) -> tuple[Value, str, Conversion]:
    text, span = _digits(written), written.span
    match kind:
        case Measure(own):
            if isinstance(written, tree.Text):
                if (pointed := with_decimal_point(text)) and span.source.path.endswith(SUFFIX):
                    message, hint = f"`{text}` is not a number", f"Write `{pointed}`."
                    raise Slip("wrong-kind", message, span, hint=hint, fixes=(Fix(span, pointed),))
                hint = (
                    'Write its number. Record an illegible one like `1.9 misprinted "I.S" "why"`.'
                )
                raise Slip("wrong-kind", f"{name} is a number, not `{text}`", span, hint=hint)
            unit = written_unit(written, scope.units) or own
            refuse_other_currency(written.currency, unit, span)
            if unit is not own and not converts(unit, own):
                message = f"{name} is in {own.words}, but this value is in {unit.words}"
                raise Slip(
                    "unit-mismatch", message, span, hint="Correct its unit, or leave it out."
                )
            value = conversion(unit, own).apply(written.value)
            if abs(value) > LARGEST:
                raise Slip("limit", f"{text} is out of the range of numbers in {own.words}", span)
            return (
                float(value),
                "" if unit is own or unit == own else unit.text,
                conversion(own, unit),
            )
        case Choice(options, spellings):
            option = dict(spellings).get(text, text)
            if option not in options:
                raise unknown_option(text, span, options)
            return option, "", Conversion()
        case YesOrNo():
            if text.lower() not in ("yes", "no"):
                raise unknown_option(text, span, ("yes", "no"))
            return text.lower() == "yes", "", Conversion()
        case AnyText(is_date):
            return date_of(text, span) if is_date else text, "", Conversion()
