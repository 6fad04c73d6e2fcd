"""Opens a saved case under the spec as it is now, and says what has moved since it was saved."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, Literal, NamedTuple

from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import counted, did_you_mean
from methodic.document.display import Digits, row_digits, shown_with_unit, unit_text
from methodic.document.lists import column_rows
from methodic.evaluate.calculator import Calculator, Refusal
from methodic.evaluate.settings import BadSetting
from methodic.lower.program import Program
from methodic.model.rows import Choice, Row, Value
from methodic.tools.cases.comparison import differs
from methodic.tools.cases.entries import columns_of, entry_text, read_entry, revision_of
from methodic.tools.cases.file import Entries, Revision, SavedCase

Kind = Literal["spec", "renamed", "unit", "removed", "held", "unusable", "new", "default", "result"]
_MOST_RESULTS = 8
_NOISE = 1e-9
"""A page's arithmetic and Python's agree to this."""


class Moved(NamedTuple):
    """One difference between a case as it was saved and as it opens."""

    case: str
    kind: Kind
    row: str | None
    message: str


def refuse_foreign(program: Program, path: str, saved: SavedCase) -> None:
    """A methodology also opens the cases of the edition that it revises, or one that it uses."""
    if saved.spec.name not in (program.name, program.revises, *(p.name for p in program.parts)):
        raise Failure(
            f"{path} holds cases of `{saved.spec.name[:80]}`, and this spec is `{program.name}`. "
            "If that is the same method under a new name, change the spec's name in the file."
        )


class Opening:
    def __init__(self, calculator: Calculator, saved: SavedCase) -> None:
        self._calculator, self._program, self._saved = calculator, calculator.program, saved
        self._is_revised = saved.spec.hash not in (self._program.hash, None)
        self.values: dict[str, Value] = {}
        self.unusable: dict[str, str] = {}
        """Why each of these values cannot be taken. The case is refused until each is replaced."""
        self.moved: list[Moved] = []
        for name, entry in saved.given.items():
            self._take(name, entry)
        self._compare()
        if self._is_revised:
            then, now = _words(saved.spec), _words(revision_of(self._program))
            same = " No saved value has moved." * (not self.moved and bool(saved.results))
            message = f"saved under {then}, and opened under {now}.{same}"
            self.moved.insert(0, Moved(saved.name, "spec", None, message))

    def _say(self, kind: Kind, row: str, message: str) -> None:
        self.moved.append(Moved(self._saved.name, kind, row, message))

    @cached_property
    def _rows(self) -> dict[str, Row]:
        """By every name that a file may have. A designation may have passed to another row."""
        program, root = self._program, self._saved.spec.name
        root = root if any(part.name == root for part in program.parts) else program.root.name
        names = [(name, row) for row in program.rows for name in (row.name, *row.former_names)]
        bare = {name: row for name, row in names if row.part == root}
        return bare | {f"{row.part}.{name}": row for name, row in names}

    @cached_property
    def _inputs(self) -> dict[str, Row]:
        """An input's name is unique among the parts, so it is found if it moves to another."""
        return {name: r for r in self._program.inputs for name in (r.name, *r.former_names)}

    def _input(self, name: str) -> Row | None:
        return self._rows.get(name) or self._inputs.get(name.rpartition(".")[2])

    def _take(self, name: str, entry: Mapping[str, Any]) -> None:
        program, row = self._program, self._input(name)
        if row is None or not (row.is_input or row.key in program.held):
            self._drop(name, entry, row)
            return
        if row.key in self.values or row.key in self.unusable:
            self._refuse(row, f"{row.title} is given twice, once as `{name}`.")
            return
        if name.rpartition(".")[2] != row.name or (self._is_revised and name not in self._rows):
            self._say("renamed", row.key, f"{name} is now named {row.key}.")
        try:
            value = read_entry(program, row, entry)
        except BadSetting as error:
            self._refuse(row, f"{str(error).rstrip()} The case has {entry_text(entry)}.")
            return
        if value is not None:
            self.values[row.key] = value
            for kind, message in self._changes(row, entry, value):
                self._say(kind, row.key, message)

    def _refuse(self, row: Row, why: str) -> None:
        self.values.pop(row.key, None)
        self.unusable[row.key] = why
        self._say("unusable", row.key, why)

    def _drop(self, name: str, entry: Mapping[str, Any], row: Row | None) -> None:
        name = name[:80]
        if not self._is_revised:
            hint = "" if row else did_you_mean(name, self._inputs, "Write each by its name.")
            raise Failure(
                f"the case `{self._saved.name}` gives `{name}`, which is no input of "
                f"{self._program.name}. {hint}".rstrip()
            )
        fate = "is now computed" if row else "is no longer in the spec"
        self._say(
            "removed", name, f"{name} {fate}, so its value, {entry_text(entry)}, is NOT USED."
        )

    def _changes(
        self, row: Row, entry: Mapping[str, Any], value: Value
    ) -> Iterator[tuple[Kind, str]]:
        if "lines" in entry:
            columns, saved = {own.key: own for own in column_rows(row)}, columns_of(entry)
            for name in saved:
                unit = (entry.get("units") or {}).get(name) or ""
                if name not in columns:
                    yield "removed", f"{row.key} has no column {name[:80]}, so it is NOT USED."
                elif unit != unit_text(own := columns[name]):
                    words = f"from [{unit or 1}] to [{own.unit.text or 1}]"
                    yield "unit", f"the column {name} of {row.key} is converted {words}."
            for name in (name for name in columns if saved and name not in saved):
                yield "new", f"the column {name} of {row.key} is new, and is left blank."
        elif (entry.get("unit") or "") != unit_text(row):
            now = shown_with_unit(row, value, None)
            yield "unit", f"{row.title} is converted from {entry_text(entry)} to {now}."
        elif isinstance(row.kind, Choice) and entry_text(entry) != value:
            yield "renamed", f"the option {entry_text(entry)} of {row.title} is now {value}."
        if not row.is_input and self._is_revised:
            yield (
                "held",
                f"{row.title} is a computed row, and the case holds it at its saved value.",
            )

    def _compare(self) -> None:
        program, saved = self._program, self._saved
        values: Mapping[str, Value | None] | None = None
        try:
            values = None if self.unusable else self._calculator.fill(self.values).values
        except Refusal as refusal:
            if any(entry.get("value") is not None for entry in saved.results.values()):
                self._say("result", refusal.row, "the case had results, and is now refused.")
        known = {*self.values, *self.unusable}
        for name, entry in saved.defaults.items():
            if (row := self._input(name)) and row.is_input and row.key not in known:
                known.add(row.key)
                if values or row.default is not None:
                    now = values[row.key] if values else row.default
                    self._tell("default", f"the default of {row.title}", row, entry, now)
        if self._is_revised and (saved.defaults or saved.results):
            for row in (row for row in program.inputs if row.key not in known):
                if (now := values[row.key] if values else row.default) is not None:
                    text = shown_with_unit(row, now, None)
                    self._say("new", row.key, f"{row.title} is new, and takes its default, {text}.")
                elif row.is_required:
                    self._say("new", row.key, f"{row.title} is new, and needs a value.")
        if values:
            self._compare_results(saved.results, values)

    def _compare_results(self, results: Entries, values: Mapping[str, Value | None]) -> None:
        for name, entry in results.items():
            if row := self._rows.get(name):
                self._tell("result", row.title, row, entry, values[row.key])
            else:
                self._say("result", name, f"the result {name[:80]} is no longer in the spec.")

    def _tell(
        self, kind: Kind, subject: str, row: Row, entry: Mapping[str, Any], now: Value | None
    ) -> None:
        try:
            then = read_entry(self._program, row, entry)
        except BadSetting:
            texts = [entry_text(entry), shown_with_unit(row, now, self._digits.get(row.key))]
            texts[0] += f" in prices of {entry['prices']}" if "prices" in entry else ""
        else:
            is_noise = isinstance(then, float) and isinstance(now, float) and not self._is_revised
            if not differs(then, now, _NOISE, _NOISE * is_noise):
                return
            texts = self._apart(row, then, now)
        change = f"was {texts[0]}, and is now {texts[1]}" if texts[0] != texts[1] else "has changed"
        self._say(kind, row.key, f"{subject} {change}.")

    def _apart(self, row: Row, *values: Value | None) -> list[str]:
        """Two values that differ must not read alike."""
        for digits in (
            self._digits.get(row.key),
            *(Digits(0, significant=n) for n in range(4, 13)),
        ):
            if len(set(texts := [shown_with_unit(row, own, digits) for own in values])) > 1:
                break
        return texts

    @cached_property
    def _digits(self) -> dict[str, Digits]:
        return row_digits(self._program)


def notes_of(path: str, moved: list[Moved], cases: int) -> list[str]:
    """Each message once, with the cases that it is about, and only the first results of each."""
    about: dict[str, list[str]] = {}
    for case in dict.fromkeys(own.case for own in moved):
        results = [own for own in moved if own.case == case and own.kind == "result"]
        messages = [own.message for own in moved if own.case == case and own.kind != "result"]
        messages += [own.message for own in results[:_MOST_RESULTS]]
        if more := len(results[_MOST_RESULTS:]):
            messages.append(f"{counted(more, 'more result')} moved.")
        for message in messages:
            about.setdefault(message, []).append(case)
    return [
        f"{path}{'' if len(names) == cases else ', ' + ', '.join(names)}: {message}"
        for message, names in about.items()
    ]


def _words(revision: Revision) -> str:
    version = f" version {revision.version[:80]}" if revision.version else ""
    return f"{revision.name}{version} ({(revision.hash or '')[:8]})"
