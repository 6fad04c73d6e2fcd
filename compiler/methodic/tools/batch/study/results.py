"""The results that a study compares: each option's row for them, in one unit, and their totals."""

import re
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from methodic.diagnostics.wording import listed
from methodic.evaluate.places import find_place
from methodic.evaluate.settings import BadSetting, find_row
from methodic.lower.program import Program
from methodic.model.rows import Measure, Row, Value, name_of_kind
from methodic.tables import BadTable
from methodic.tools.batch.study.additivity import may_be_added, ratio_of
from methodic.tools.batch.study.plan import Plan
from methodic.units.compatibility import obstacle
from methodic.units.currencies import currency_of
from methodic.units.unit import Atom, Conversion, Unit, conversion, over, product_of


class Side(NamedTuple):
    """What `Results` needs to know of an option."""

    name: str
    program: Program
    renamed: Mapping[str, str]
    fixed: Mapping[str, Value | None]
    """The inputs that are the same in every row and draw."""

    def row(self, word: str) -> Row:
        try:
            row = find_place(self.program, self.renamed.get(word, word)).as_row
        except BadSetting as error:
            advice = f'If it has another name there, add results.{word} = "ROW" to the option.'
            raise BadTable(f'the option "{self.name}": {error} {advice}') from None
        if row.is_list:
            raise BadTable(f"{row.title} is a list. Name one member, like {row.key}(1).")
        return row

    def unit(self, row: Row) -> Unit:
        """With the year of any money written out, since two options may differ in it."""
        atoms = [(self._dated(atom, row), power) for atom, power in row.unit.atoms]
        return row.unit if tuple(atoms) == row.unit.atoms else product_of(atoms)

    def _dated(self, atom: Atom, row: Row) -> Atom:
        base = atom.dimension[0][0] if len(atom.dimension) == 1 else ""
        if not (sign := currency_of(base)) or not (written := base.removeprefix(sign)):
            return atom
        year = written
        if not re.fullmatch(r"\d+", written):
            value = self.fixed.get(find_row(self.program, written).key)
            if not isinstance(value, float | str):
                trouble = f"{row.title} is in the money of {written}, which is not always the same."
                raise BadTable(trouble, f"To compare and add costs, give {written} one value.")
            year = value if isinstance(value, str) else f"{value:g}"
        name = atom.name.removesuffix(written) + year
        return atom._replace(name=name, dimension=((sign + year, atom.dimension[0][1]),))


class Source(NamedTuple):
    """One option's row for a column of the study, and how to bring it to that column's unit."""

    key: str
    conversion: Conversion = Conversion()


class Result(NamedTuple):
    name: str
    label: str
    unit: Unit
    is_number: bool
    how: Literal["sum", "ratio", "mean", ""] = ""
    """How it is totalled. A ratio is `top` over `bottom`, and a mean is weighted by `bottom`."""
    words: str = ""

    @property
    def heading(self) -> str:
        return self.unit.heading(self.name)

    @property
    def caption(self) -> str:
        return self.unit.heading(self.label)

    @property
    def top(self) -> str:
        return f"top of {self.name}"

    @property
    def bottom(self) -> str:
        return f"bottom of {self.name}"


class Results:
    def __init__(self, plan: Plan, sides: Sequence[Side]) -> None:
        self._plan, self._sides = plan, sides
        self.sources: list[dict[str, Source]] = [{} for _ in sides]
        """For each option, by the names of the results and of their tops and bottoms."""
        words = [*(plan.results or self._headlines()), plan.objective, *plan.curve.values()]
        words += [*plan.totals.get("add", ()), *plan.totals.get("weights", ())]
        self.named = {word: self._result(word) for word in dict.fromkeys(filter(None, words))}
        if not self.named:
            raise BadTable('the study has no results. Add a line like results = ["total_cost"].')
        weights, where = plan.totals.get("weights", {}).values(), plan.choose.get("where", "")
        for name, word in [(side.name, own) for side in sides for own in side.renamed]:
            if word not in (*self.named, *weights, *re.findall(r"[\w.']+", where)):
                raise BadTable(f'the option "{name}" renames `{word}`, which is not used.')
        if plan.objective and not self.named[plan.objective].is_number:
            raise BadTable(f"[choose] needs a number, and {plan.objective} is not one.")
        for word in (own for own in plan.curve.values() if self.named[own].how != "sum"):
            advice = f'If it may be added up, write add = ["{word}"] under [totals].'
            raise BadTable(f"[curve] needs amounts for a whole unit, and {word} is not. {advice}")

    @property
    def totalled(self) -> list[Result]:
        return [own for own in self.named.values() if own.how]

    def notes(self) -> list[str]:
        sums = listed((own.name for own in self.totalled if own.how == "sum"), most=40)
        notes = [f"the totals add up {sums}."] * bool(sums)
        others = (own for own in self.totalled if own.how != "sum")
        notes += (f"in the totals, {own.name} is {own.words}." for own in others)
        if rest := [own.name for own in self.named.values() if own.is_number and not own.how]:
            advice = f'For a weighted mean, add weights.{rest[0]} = "ROW" under [totals].'
            notes.append(f"the totals leave out {listed(rest)}, which cannot be added. {advice}")
        return notes

    def _headlines(self) -> list[str]:
        def everywhere(row: Row) -> bool:
            return all(len(side.program.rows_called(row.name)) == 1 for side in self._sides)

        rows = self._sides[0].program.rows
        return [row.name for row in rows if row.is_headline and not row.is_list and everywhere(row)]

    def _result(self, word: str) -> Result:
        if word in ("option", "warnings", "error", "status"):
            raise BadTable(f"a study has its own column `{word}`, so no result may have that name.")
        rows, totals = [side.row(word) for side in self._sides], self._plan.totals
        unit = self._add(word, word, rows)
        result = Result(word, rows[0].label, unit, isinstance(rows[0].kind, Measure))
        weight, is_added = totals.get("weights", {}).get(word), word in totals.get("add", ())
        if (weight or is_added) and not result.is_number:
            raise BadTable(f"{word} is not a number, so it has no total.")
        if weight:
            weights = [side.row(str(weight)) for side in self._sides]
            if not isinstance(weights[0].kind, Measure):
                raise BadTable(f"{weight} is not a number, so it cannot be a weight.")
            self._add(result.bottom, weight, weights)
            return result._replace(how="mean", words=f"the mean weighted by {weight}")
        if is_added or all(map(may_be_added, rows)):
            return result._replace(how="sum", words="a sum")
        return self._as_ratio(result, rows) or result

    def _as_ratio(self, result: Result, rows: Sequence[Row]) -> Result | None:
        found = [ratio_of(side.program, row) for side, row in zip(self._sides, rows, strict=True)]
        pairs = [pair for pair in found if pair]
        if len(pairs) < len(rows):
            return None
        tops, bottoms = zip(*pairs, strict=True)
        try:
            quotient = over(self._add(result.top, "", tops), self._add(result.bottom, "", bottoms))
        except BadTable:
            return None
        if not quotient.fits(result.unit):
            return None
        for own in self.sources:
            factor = own[result.top].conversion.factor * conversion(quotient, result.unit).factor
            own[result.top] = Source(own[result.top].key, Conversion(factor))
        words = f"the sum of {tops[0].name} over the sum of {bottoms[0].name}"
        return result._replace(how="ratio", words=words)

    def _add(self, column: str, word: str, rows: Sequence[Row]) -> Unit:
        """Take these rows for a column, which is in the first one's unit."""
        first, sources = self._sides[0], []
        wanted = first.unit(rows[0])
        for side, row in zip(self._sides, rows, strict=True):
            unit, kinds = side.unit(row), [name_of_kind(own.kind) for own in (rows[0], row)]
            both = f'{word} is {{}} for "{first.name}", and {{}} for "{side.name}".'
            if kinds[0] != kinds[1]:
                raise BadTable(both.format(*(f"of the kind `{own}`" for own in kinds)))
            if why := obstacle(unit, wanted):
                if {currency_of(base) for own in (unit, wanted) for base, _ in own.dimension} - {
                    ""
                }:
                    why = "Money of different years or currencies is never compared."
                    why += " Bring each spec's costs to one year, as `sncr_cost_per_ton` does."
                raise BadTable(both.format(f"in {wanted.words}", f"in {unit.words}"), why)
            sources.append(Source(row.key, conversion(unit, wanted)))
        for own, source in zip(self.sources, sources, strict=True):
            own[column] = source
        return wanted
