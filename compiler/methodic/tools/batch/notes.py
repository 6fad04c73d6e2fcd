"""Says where each input's values come from, so that the user sees every default that is taken."""

from collections.abc import Iterator, Sequence

from methodic.diagnostics.wording import counted, listed
from methodic.document.display import plain_text
from methodic.model.rows import Row, Value
from methodic.tables.headings import one_line
from methodic.tools.batch.cases import CaseReader
from methodic.tools.batch.row_index import RowIndex
from methodic.tools.batch.suggestions import Suggestions
from methodic.units.unit import Conversion


def source_notes(reader: CaseReader) -> Iterator[str]:
    for source in reader.sources:
        own = source.row.unit
        unit = f", in {own.words}" if own.text else ""
        if source.unit.conversion != Conversion():
            unit = f", converted from [{source.unit.text}] to {own.words}"
        yield f"{source.row.title} is read from `{one_line(source.heading)}`{unit}."
    for key, formula in reader.derivation.formulas.items():
        words = f"{reader.matcher.program.row[key].title} = {' '.join(formula.text.split())}"
        yield words if len(words) < 200 else f"{words[:190]} …"
    if reader.notation.decimal == ",":
        yield "numbers are read with a decimal comma."


def input_notes(reader: CaseReader) -> Iterator[str]:
    program, settings = reader.matcher.program, reader.matcher.settings
    yield from source_notes(reader)
    varied = set(reader.varied)
    fixed = (row for row in program.inputs if row.key in settings and row.key not in varied)
    if given := [_with_value(row.title, row, settings[row.key]) for row in fixed]:
        yield f"set for every row: {listed(given, most=40)}."
    if defaults := [_with_value(row.title, row, row.default) for row in _defaulted(reader)]:
        yield f"defaults taken: {listed(defaults, most=40)}."
    yield from unused_notes(reader)
    yield from (f"assumed: {text}" for text in reader.matcher.mapping.assumptions)


def spec_notes(readers: Sequence[CaseReader]) -> Iterator[str]:
    """As `input_notes`, but in short, for all of a study's options that have one spec."""
    program = readers[0].matcher.program
    found: dict[str, list[str]] = {
        "from columns": [],
        "by formulas": [],
        "set": [],
        "defaults taken": [],
    }
    for reader in readers:
        for own in reader.sources:
            converted = f" in [{own.unit.text}]" * (own.unit.conversion != Conversion())
            found["from columns"].append(
                f"{own.row.name} from `{one_line(own.heading)}`{converted}"
            )
        found["by formulas"] += (program.row[key].name for key in reader.derivation.formulas)
        found["defaults taken"] += (_with_value(r.name, r, r.default) for r in _defaulted(reader))
    for key, value in readers[0].matcher.settings.items():
        if all(o.matcher.settings.get(key) == value and key not in o.varied for o in readers):
            found["set"].append(_with_value(program.row[key].name, program.row[key], value))
    for title, words in (own for own in found.items() if own[1]):
        yield f"{program.name}, {title}: {listed(dict.fromkeys(words), most=40)}."


def _defaulted(reader: CaseReader) -> list[Row]:
    given = {*reader.varied, *reader.matcher.settings}
    return [row for row in reader.matcher.program.inputs if row.key not in given and not row.needed]


def unused_notes(reader: CaseReader) -> Iterator[str]:
    """Notes on columns that the user may believe to be in use."""
    defaulted = _defaulted(reader)
    program, headings = reader.matcher.program, reader.table.headings
    used = {*(source.place for source in reader.sources), *reader.matcher.mapped_places(headings)}
    used.update(*(own.places for own in reader.derivation))
    unused = [heading for at, heading in enumerate(headings) if at not in used]
    texts = {headings[at]: cells for at, cells in reader.texts().items() if at not in used}
    suggest = Suggestions(program, unused, texts)
    for row in (row for row in defaulted if not row.is_list):
        if heading := suggest.by_name(row) or suggest.by_cells(row):
            yield f'`{heading}` is not used. If it is {row.title}, add --map "{heading}={row.key}".'
    for row in (row for row in defaulted if row.is_list):
        yield f"every case has the spec's own {row.title}. For yours, add --table {row.key}=FILE."
    computed = RowIndex(program, (row for row in program.rows if not row.is_input))
    if twins := [f"`{one_line(heading)}`" for heading in unused if computed.find(heading)[0]]:
        yield f"not used, since the method computes its own: {listed(twins)}."


def _with_value(name: str, row: Row, value: Value | None) -> str:
    if value is None:
        return f"{name} by its formula"
    if isinstance(value, list):
        return f"{name} = {counted(len(value), 'line')}"
    return f"{name} = {plain_text(value)} {row.unit.text}".rstrip()
