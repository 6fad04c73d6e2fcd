"""Reads one table for all of a study's options, each by its own spec and mapping."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import chain

from methodic.diagnostics.wording import listed
from methodic.evaluate.settings import BadSetting
from methodic.lower.program import Program
from methodic.tables import BadTable
from methodic.tables.layout import Vocabulary
from methodic.tools.batch.case_table import CaseTable
from methodic.tools.batch.cases import CaseReader
from methodic.tools.batch.files import joined_reader
from methodic.tools.batch.layers import layered_matcher
from methodic.tools.batch.mapping import TableMapping, TableOptions, given_mapping
from methodic.tools.batch.matching import ColumnMatcher
from methodic.tools.batch.notes import spec_notes, unused_notes
from methodic.tools.batch.study.plan import Plan


class OptionReaders:
    def __init__(self, plan: Plan, programs: Sequence[Program], options: TableOptions) -> None:
        self._names, self._encoding = [own.name for own in plan.options], options.get("encoding")
        self._notes: dict[str, list[str]] = {}
        """Each note, with the options that it is about."""
        self._programs, self.matchers = programs, list[ColumnMatcher]()
        shared = (*plan.shared, given_mapping(options))
        for option, program in zip(plan.options, programs, strict=True):
            layers = (*option.below, *(self._own(own, program) for own in shared), *option.above)
            example, note = options.get("example") or option.example, self._noting(option.name)
            with self._naming(option.name):
                self.matchers.append(layered_matcher(program, layers, example, note))

    @property
    def vocabulary(self) -> Vocabulary:
        each = [own.vocabulary for own in self.matchers]
        return Vocabulary(
            lambda text: next(filter(None, (own.meaning(text) for own in each)), None),
            each[0].units,
            lambda text: any(own.is_mapped(text) for own in each),
        )

    def readers(self, table: CaseTable) -> list[CaseReader]:
        """Only the first is to be asked for the table's rows. The others have seen a sample."""
        is_joined = any(own.mapping.key for own in self.matchers)
        held = [*table.blocks] if is_joined else [next(table.blocks)]
        table.blocks, readers = chain(held, table.blocks), list[CaseReader]()
        for name, matcher in zip(self._names, self.matchers, strict=True):
            own = replace(table, blocks=iter(held), notes=[]) if readers else table
            with self._naming(name):
                reader, notes = joined_reader(own, matcher, self._encoding)
            readers.append(reader)
            for line in (*unused_notes(reader), *notes):
                self._noting(name)(line)
        return readers

    def notes(self, readers: Sequence[CaseReader]) -> Iterator[str]:
        """What holds for several options is said once."""
        programs = {id(own): own for own in self._programs}
        for program in programs.values():
            yield from spec_notes([own for own in readers if own.matcher.program is program])
        yield from ["numbers are read with a decimal comma."] * (readers[0].notation.decimal == ",")
        for text, names in self._notes.items():
            whom = listed(f'"{name}"' for name in dict.fromkeys(names))
            yield text if set(names) == set(self._names) else f"for {whom}, {text}"
        assumed = (text for own in self.matchers for text in own.mapping.assumptions)
        yield from (f"assumed: {text}" for text in dict.fromkeys(assumed))

    def _noting(self, name: str) -> Callable[[str], object]:
        return lambda text: self._notes.setdefault(text, []).append(name)

    @contextmanager
    def _naming(self, name: str) -> Iterator[None]:
        try:
            yield
        except (BadTable, BadSetting) as error:
            if len(self._names) == 1:
                raise
            raise BadTable(f'the option "{name}": {error}') from None

    def _own(self, mapping: TableMapping, program: Program) -> TableMapping:
        """Without the inputs that only other specs have. One that none has stays, as an error."""

        def stays(word: str) -> bool:
            return (
                not word
                or has_input(program, word)
                or not any(has_input(p, word) for p in self._programs)
            )

        def word_of(setting: str | tuple[str, object]) -> str:
            return setting.partition("=")[0].strip() if isinstance(setting, str) else setting[0]

        tables = tuple(own for own in mapping.tables if stays(own[0]))
        return replace(
            mapping,
            columns=tuple(own for own in mapping.columns if stays(own.row)),
            values=tuple(own for own in mapping.values if stays(own.row)),
            settings=tuple(own for own in mapping.settings if stays(word_of(own))),
            formulas=tuple(own for own in mapping.formulas if stays(own[0])),
            tables=tables,
            key=mapping.key if any(row.is_list for row in program.inputs) else None,
        )


def has_input(program: Program, word: str) -> bool:
    if any(row.is_list for row in program.rows_called(word.rpartition(".")[0])):
        return True
    try:
        return bool(ColumnMatcher(program, TableMapping(), {}, {}).input(word))
    except BadSetting:
        return False
