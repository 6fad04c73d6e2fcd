"""Compiles one formula of a mapping or a study, as a small spec whose inputs are what it names."""

import re
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from methodic.evaluate.calculator import Calculator
from methodic.evaluate.settings import BadSetting, find_row
from methodic.lower.program import Program
from methodic.model.rows import AnyText, Choice, ItemKind, Kind, Measure, Row, YesOrNo
from methodic.tables import BadTable
from methodic.units.system import UnitSystem

_RESULT = "the_result"
_NO_LISTS = "Give the spec a row of one value, and use that."
_WORD = re.compile(
    r"""(?x) "(?:[^"\\\n]|\\.)*" | \[[^\]\n]*\] | (?<![\w.'])\d[\w.]*
    | (?P<name>[^\W\d][\w']*(?:\.[^\W\d][\w']*)*)(?![\w']|\s*\()"""
)
_KEYWORD = re.compile("and|or|not|if|then|else|is|of|by|cases|otherwise|yes|no|pi")


class Extra(NamedTuple):
    """Something that a formula may use besides the spec's rows."""

    kind: ItemKind
    words: str
    """What the user wrote for it."""


@dataclass(frozen=True)
class CompiledFormula:
    subject: str
    """How a message names it."""
    calculator: Calculator
    rows: Mapping[str, Row]
    """The spec's rows that it uses, by their names in the small spec."""
    words: Mapping[str, str]

    def evaluate(self, values: Mapping[str, Any], count: int) -> tuple[pl.Series, pl.Series | None]:
        """Its value in each of `count` cases, and the error of those that have none.

        `values` has a value or a column for each row's key and each extra. A null fails only a
        case that needs it.
        """
        keys = {name: self.rows[name].key if name in self.rows else name for name in self.words}
        given = {name: values.get(key) for name, key in keys.items() if name != _RESULT}
        results = self.calculator.fill_many(given, [_RESULT])
        kind = self.calculator.program.row[_RESULT].kind
        if isinstance(kind, Measure | YesOrNo) and len(results) == count:
            plain = np.ma.asarray(results[_RESULT])
            if not plain.mask.any() and np.isfinite(plain.data).all():
                return pl.Series(plain.data), None
        frame = results.to_polars()
        if frame.height != count:
            frame = frame[pl.zeros(count, pl.UInt32, eager=True)]
        found, errors = frame[_RESULT], frame["error"]
        if isinstance(kind, Choice):
            found = found.cast(pl.Enum(kind.options))
        if not found.has_nulls():
            return found, None
        errors = errors.str.replace_many(dict(self.words)).fill_null(f"{self.subject} is blank.")
        return found, pl.select(pl.when(found.is_null()).then(errors))[:, 0]


def compile_formula(
    program: Program,
    text: str,
    result: Row | None,
    subject: str,
    extras: Mapping[str, Extra],
    renamed: Mapping[str, str] | None = None,
) -> CompiledFormula:
    """A formula for the row `result`, or with None a condition. Raises `BadTable`.

    `renamed` has the spec's own names for some words.
    """
    kind = result.kind if result else YesOrNo()
    rows: dict[str, Row] = {}
    words = {name: own.words for name, own in extras.items()}

    def local(match: re.Match[str]) -> str:
        word, is_tested = match["name"], re.search(r"\bis\s+(not\s+)?$", text[: match.start()])
        is_option = isinstance(kind, Choice) and word in kind.options
        if not word or is_tested or is_option or _KEYWORD.fullmatch(word) or word in extras:
            return match[0]
        try:
            row = find_row(program, (renamed or {}).get(word, word))
        except BadSetting as error:
            if program.rows_called(word):
                raise BadTable(f"{subject}: {error}") from None
            if word not in _options(rows):
                hint = "A column's heading stands between backticks, like `Size (MW)`."
                raise BadTable(f"{subject}: {error} {hint}") from None
            return word
        if row.is_list:
            raise BadTable(f"{subject} uses {row.title}, which is a list. {_NO_LISTS}")
        name = next((own for own in rows if rows[own] is row), f"row_{len(rows)}_")
        rows[name], words[name] = row, word
        return name

    for word in re.findall(r"([\w.']+)\(", text):
        for row in (own for own in program.rows_called(word) if own.is_list):
            raise BadTable(f"{subject} uses {row.title}, which is a list. {_NO_LISTS}")
    body = _WORD.sub(local, text).strip()
    if re.match(r"(cases|by)\b", body):
        first, _, rest = body.partition("\n")
        body = f"{first}\n{textwrap.indent(textwrap.dedent(rest), '  ')}"
    else:
        body = f"(\n{textwrap.indent(body, '    ')})"
    kinds = {n: own.kind for n, own in extras.items()} | {n: row.kind for n, row in rows.items()}
    year = year_of(program, result)
    lines = [f"input {name} {_declared(own)}\n  needed when no" for name, own in kinds.items()]
    lines.append(f"{_RESULT} {_declared(kind)} = {body}\n")
    spec = "\n".join((*_heading(program.units, year, "".join(lines)), *lines))
    words[_RESULT] = subject
    if isinstance(compiled := _compiled(spec), str):
        said = re.sub("|".join(words), lambda name: words[name[0]], compiled).replace("``", "`")
        raise BadTable(said if subject in said else f"{subject}: {said}")
    return CompiledFormula(subject, compiled, rows, words)


def year_of(program: Program, row: Row | None) -> str:
    """The year of a plain `$` that is given for a row."""
    return next(own.dollars for own in program.parts if not row or own.name == row.part)


def units_for(program: Program, row: Row | None) -> UnitSystem:
    return replace(program.units, dollar_year=year_of(program, row))


def _options(rows: Mapping[str, Row]) -> set[str]:
    kinds = (row.kind for row in rows.values())
    return {option for kind in kinds if isinstance(kind, Choice) for option in kind.options}


def _heading(units: UnitSystem, year: str, body: str) -> Iterator[str]:
    """The lines that give the small spec the units of the large one."""
    yield 'methodology formula "Formula"'
    yield from [f"  dollars {year}"] * bool(year)
    yield from (f"  distinct {name}" for name in sorted(units.distinct))
    for atom in units.declared:
        if atom.dimension == ((atom.name, Fraction(1)),):
            yield f"unit {atom.name}"
        elif atom.name in body:
            bases = " ".join(f"{name}^({power})" for name, power in atom.dimension) or "1"
            scale = float(atom.scale / units.read(bases).scale)
            yield f"unit {atom.name} = {scale!r} [{bases}]"
    yield from [f"input {year} = 2000"] * (bool(year) and not year.isdigit())


def _declared(kind: Kind) -> str:
    match kind:
        case Measure(unit):
            return f"[{unit.text}]" if unit.text else ""
        case Choice(options, spellings):
            others = {own: [text for text, meant in spellings if meant == own] for own in options}
            each = (" also ".join(map(_quoted, (own, *others[own]))) for own in options)
            return f"one of {', '.join(options if kind.amounts else each)}"
        case AnyText(is_date):
            return "date" if is_date else "text"
    return "yes or no"


def _quoted(text: str) -> str:
    return '"' + re.sub(r'["\\]', r"\\\g<0>", text) + '"'


@lru_cache(maxsize=256)
def _compiled(spec: str) -> Calculator | str:
    """The calculator, or else what is wrong. A formula that is only doubtful is wrong too."""
    # The parser is slow to import, and most tables have no formulas.
    from methodic import driver
    from methodic.resolve.files import Texts

    compilation = driver.check("formula.method", Texts({"formula.method": spec}), thorough=False)
    start = spec.index(f"\n{_RESULT} ")
    for found in compilation.diagnostics:
        if found.severity == "error" or found.span.start > start:
            label = f" ({found.label})" * bool(found.label)
            return f"{found.message}{label}. {' '.join(found.hint.split())}".strip()
    assert compilation.calculator
    if len([row for row in compilation.calculator.program.rows if not row.is_input]) > 1:
        return "it must be one formula."
    return compilation.calculator
