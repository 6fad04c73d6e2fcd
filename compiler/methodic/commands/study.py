"""What the what-if commands share: their arguments, and how they print, plot and count."""

import csv
import json
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from methodic.commands.case import add_settings, add_spec, settings_from
from methodic.commands.opening import open_spec
from methodic.commands.terminal import Failure, inert, say
from methodic.diagnostics.wording import counted, listed
from methodic.document.display import Digits, plain_text, row_digits, shown
from methodic.evaluate.calculator import Refusal
from methodic.evaluate.settings import BadSetting, find_row
from methodic.lower.program import Program
from methodic.model.rows import Row, Value
from methodic.project.writing import replace_files
from methodic.tools.studies.cases import WORDED, Base, Cases, Impossible, Tally
from methodic.tools.studies.variation import Variation, read_variations

_PLOTS = (".png", ".svg", ".pdf")
_MOST_REASONS = 5


def add_study(parser: ArgumentParser, vary: str, is_optional: bool = False) -> None:
    add_spec(parser)
    add_settings(parser)
    parser.add_argument(
        "--vary",
        action="append",
        default=[],
        required=not is_optional,
        metavar="ROW=VALUES",
        help=vary,
    )
    parser.add_argument("--format", choices=("table", "json", "csv"), default="table")


def add_results(parser: ArgumentParser, words: str) -> None:
    parser.add_argument("--result", action="append", required=True, metavar="ROW", help=words)
    parser.add_argument("--plot", type=_plot_path, metavar="FILE", help="a .png, .svg or .pdf")


def whole_number(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        digits = text.replace(",", "").replace("_", "")
        if not (digits.isdecimal() and len(digits) < 30 and least <= int(digits) <= most):
            raise ArgumentTypeError(f"must be a whole number from {least:,} to {most:,}")
        return int(digits)

    return read


def percent(text: str) -> float:
    try:
        value = float(text.strip().removesuffix("%"))
    except ValueError:
        value = -1
    if not 0 <= value <= 100:
        raise ArgumentTypeError(f"`{text}` is not a percent from 0 to 100")
    return value


@dataclass(frozen=True)
class Study:
    base: Base
    variations: list[Variation]

    @property
    def program(self) -> Program:
        return self.base.calculator.program

    @cached_property
    def _digits(self) -> dict[str, Digits]:
        return row_digits(self.program)

    def results(self, words: Iterable[str]) -> list[Row]:
        rows = {row.key: row for row in (find_row(self.program, word.strip()) for word in words)}
        for variation in self.variations:
            if variation.row.key in rows:
                raise Failure(f"{variation.row.title} is varied, so it cannot be the result too.")
        return list(rows.values())

    def shown(self, row: Row, value: Value | None) -> str:
        return shown(row, value, self._digits.get(row.key))

    def described(self, row: Row) -> dict[str, object]:
        return {
            "name": row.key,
            "designation": self.program.designation(row) or None,
            "label": row.label,
            "unit": row.unit.text or None,
        }

    def print_json(self, **members: object) -> None:
        print(json.dumps({"methodology": self.program.name, **members}, indent=2))

    def say_reasons(self, cases: Cases) -> None:
        """Say how many cases were refused or warned of, and why."""
        for tally, is_refusal in ((cases.refused, True), (cases.warned, False)):
            if not tally.cases:
                continue
            verb = "refused" if is_refusal else "warned of"
            among = f" Among the first {WORDED:,}:" if tally.cases > WORDED else ""
            say(f"warning: {tally.cases:,} of {counted(len(cases), 'case')} {verb}.{among}")
            for row, message, count in tally.reasons[:_MOST_REASONS]:
                title = "" if is_refusal else f"{self.program.row[row].title}: "
                say(f"  {counted(count, 'case')}: {title}{message}")
            if more := tally.reasons[_MOST_REASONS:]:
                say(f"  and {counted(len(more), 'other reason')}, which --format json lists.")


@contextmanager
def studying(arguments: Namespace) -> Iterator[Study]:
    calculator = open_spec(arguments.spec, getattr(arguments, "plot", None))
    program, settings = calculator.program, settings_from(arguments, calculator)
    if held := [program.row[key].title for key in settings if not program.row[key].is_input]:
        say(f"note: the example holds {listed(held)}, which no input will move.")
    try:
        variations = read_variations(program, arguments.vary)
        for note in filter(None, (variation.note for variation in variations)):
            say(f"note: {note}")
        yield Study(Base(calculator, settings), variations)
    except (BadSetting, Impossible, Refusal) as error:
        raise Failure(str(error)) from None


def as_typed(row: Row, value: Value | None, digits: int = 10) -> str:
    """An input's value, with digits enough to tell it from its neighbours."""
    if isinstance(value, float):
        value = float(f"{value:.{digits if abs(value) < 10**digits else 10}g}")
    return shown(row, value, None)


def print_csv(lines: Iterable[Sequence[Value | int | None]]) -> None:
    csv.writer(sys.stdout, lineterminator="\n").writerows(map(_cell, line) for line in lines)


def tallies(cases: Cases) -> dict[str, object]:
    return {"refused": _tally(cases.refused), "warned": _tally(cases.warned)}


def footnote(cases: Cases) -> str:
    """What a plot must say, since it travels without the command's messages."""
    counts = ((cases.refused, "refused and not drawn"), (cases.warned, "warned of"))
    total = counted(len(cases), "case")
    return " ".join(f"{t.cases:,} of {total} {words}." for t, words in counts if t.cases)


def write_plot(path: Path, draw: Callable[..., None], title: str, footnote: str) -> None:
    from methodic.tools.studies.plots import picture

    if path.is_dir():
        raise Failure(f"{path} is a folder.")
    replace_files({path: picture(draw, title, footnote, path.suffix.lower()[1:])})


def _plot_path(text: str) -> Path:
    if Path(text).suffix.lower() not in _PLOTS:
        raise ArgumentTypeError(f"the name must end in {listed(_PLOTS, 'or')}")
    return Path(text)


def _cell(value: Value | int | None) -> str:
    if isinstance(value, str):
        return inert(value)
    return "" if value is None else str(value) if type(value) is int else plain_text(value)


def _tally(tally: Tally) -> dict[str, object]:
    return {"cases": tally.cases, "reasons": [reason._asdict() for reason in tally.reasons]}
