"""Proposes a new value for each expected one that no longer agrees, in the old one's digits."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from methodic.document.display import plain_text
from methodic.evaluate.examples import Outcome, in_written_unit, matches
from methodic.lower.program import Program
from methodic.model.examples import Entry, Example
from methodic.model.rows import Value

_NUMBER = re.compile(r"-?(?P<whole>[\d,_]*)\.?(?P<decimals>[\d_]*)(?:(?P<e>[eE])(?P<power>.+))?")
_EXACT = Context(prec=1000, rounding=ROUND_HALF_UP)
_DIGITS_AFTER_ZERO = 3


class Proposal(NamedTuple):
    example: Example
    entry: Entry
    new: str | None
    """The digits or the option. None if the row has no value in this case."""
    is_as_printed: bool
    """Whether the result now agrees with what its erratum says the report printed."""
    is_blank: bool = False

    @property
    def is_bare(self) -> bool:
        """Whether it is written without quotes and without the marks of the old value."""
        return self.is_blank or (self.entry.is_blank and bool(_NUMBER.fullmatch(self.new or "-x")))

    @property
    def place(self) -> str:
        """What follows the row's name, for one value of a list."""
        return self.entry.place.removesuffix(",")

    @property
    def is_cell(self) -> bool:
        """Whether it stands in a table under `expect`."""
        entry = self.entry
        return entry.span == entry.line and entry.span.source == self.example.span.source


def proposals(outcome: Outcome, program: Program) -> list[Proposal]:
    values, found = outcome.filled.values if outcome.filled else {}, []
    for entry in outcome.differing:
        proposal = _proposal(outcome.example, entry, entry.among(values))
        is_blank = program.row[entry.key].may_be_blank and entry.is_in(values)
        if is_blank and proposal.new is None:
            proposal = proposal._replace(new="blank", is_blank=True)
        found.append(proposal)
    return found


def _proposal(example: Example, entry: Entry, value: Value | None) -> Proposal:
    erratum = entry.erratum
    if erratum and erratum.is_legible and matches(value, entry, erratum.printed, example):
        return Proposal(example, entry, erratum.printed, is_as_printed=True)
    if isinstance(value, float):
        # A blank has no digits, and a 0 stands for as many as the value needs.
        new = in_digits_of("0" if entry.is_blank else entry.written, in_written_unit(value, entry))
        return Proposal(example, entry, new, is_as_printed=False)
    return Proposal(example, entry, None if value is None else plain_text(value), False)


def in_digits_of(written: str, value: float) -> str:
    """The value with the same decimals, thousands marks and form of exponent as `written`."""
    form = _NUMBER.fullmatch(written)
    assert form is not None
    exact, decimals = Decimal(f"{value:.15g}"), len(form["decimals"].replace("_", ""))
    if form["e"]:
        return _scientific(exact, decimals, form)
    if written == "0":
        # A report's 0 is often a dash, which says nothing of its digits.
        decimals = min(_DIGITS_AFTER_ZERO - 1 - exact.adjusted(), -int(exact.as_tuple().exponent))
    mark = next((mark for mark in ",_" if mark in form["whole"]), "")
    return f"{_rounded(exact, max(decimals, 0)):,f}".replace(",", mark)


def _rounded(value: Decimal, decimals: int) -> Decimal:
    rounded = value.quantize(Decimal(1).scaleb(-decimals), context=_EXACT)
    return rounded if rounded else abs(rounded)


def _scientific(value: Decimal, decimals: int, form: re.Match[str]) -> str:
    power = int(form["power"])
    if value and re.fullmatch("[1-9]", form["whole"]):
        power = value.adjusted()
        power += abs(_rounded(value.scaleb(-power), decimals)) >= 10
    sign = "-" if power < 0 else "+" * form["power"].startswith("+")
    digits = str(abs(power)).zfill(len(form["power"].lstrip("+-")))
    return f"{_rounded(value.scaleb(-power), decimals):f}{form['e']}{sign}{digits}"
