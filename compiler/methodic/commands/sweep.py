"""Compute results for every combination of the values of one or more inputs."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from methodic.commands import study as shared
from methodic.commands.terminal import Failure, aligned
from methodic.evaluate.calculator import Doubt, Refusal
from methodic.model.rows import Value
from methodic.tools.studies.sweep import MOST_CASES, Sweep, sweep


class _Line(NamedTuple):
    inputs: tuple[Value, ...]
    results: tuple[Value | None, ...]
    warnings: tuple[Doubt, ...]
    refusal: Refusal | None


def configure(parser: ArgumentParser) -> None:
    shared.add_study(
        parser, 'an input\'s values: A=100..900, "A=100..900 by 50", A=1,2,5 or a choice'
    )
    shared.add_results(parser, "a row to show; may be repeated")
    parser.add_argument(
        "--points",
        type=shared.whole_number(2, MOST_CASES),
        default=11,
        metavar="N",
        help="how many values a range with no step has (default 11)",
    )


def run(arguments: Namespace) -> int:
    with shared.studying(arguments) as study:
        results = study.results(arguments.result)
        swept = sweep(study.base, study.variations, results, arguments.points)
        cases = swept.cases
        if cases.refused.cases == len(cases):
            study.say_reasons(cases)
            raise Failure("every case was refused.")
        if arguments.plot:
            from methodic.tools.studies.plots import draw_sweep

            footnote = shared.footnote(cases)
            title = study.program.root.title
            shared.write_plot(arguments.plot, partial(draw_sweep, swept), title, footnote)
    {"table": _print_table, "csv": _print_csv, "json": _print_json}[arguments.format](study, swept)
    study.say_reasons(cases)
    return 0


def _lines(swept: Sweep) -> Iterator[_Line]:
    cases = swept.cases
    inputs = zip(*(values.tolist() for values in cases.inputs.values()), strict=True)
    results = zip(*map(cases.values, cases.results), strict=True)
    return map(_Line, inputs, results, cases.computed.warnings, cases.computed.refusals)


def _print_table(study: shared.Study, swept: Sweep) -> None:
    rows = (*swept.inputs, *swept.results)
    lines = [(*(row.heading for row in rows), "")]
    for line in _lines(swept):
        inputs = map(shared.as_typed, swept.inputs, line.inputs)
        results = map(study.shown, swept.results, line.results)
        if line.refusal:
            lines.append((*inputs, *("-" for _ in swept.results), "refused"))
        else:
            lines.append((*inputs, *results, "warned" if line.warnings else ""))
    print(aligned(lines, right=range(len(rows))))


def _print_csv(study: shared.Study, swept: Sweep) -> None:
    titles = {row.key: row.title for row in study.program.rows}
    shared.print_csv(
        [(*(row.heading for row in (*swept.inputs, *swept.results)), "warnings", "error")]
    )
    shared.print_csv(
        (
            *line.inputs,
            *line.results,
            " | ".join(f"{titles[row]}: {message}" for row, message in line.warnings),
            line.refusal.message if line.refusal else "",
        )
        for line in _lines(swept)
    )


def _print_json(study: shared.Study, swept: Sweep) -> None:
    keys = [row.key for row in (*swept.inputs, *swept.results)]
    study.print_json(
        inputs=[study.described(row) for row in swept.inputs],
        results=[study.described(row) for row in swept.results],
        cases=[
            {
                "values": dict(zip(keys, (*line.inputs, *line.results), strict=True)),
                "warnings": [warning._asdict() for warning in line.warnings],
                "error": line.refusal.message if line.refusal else None,
            }
            for line in _lines(swept)
        ],
        **shared.tallies(swept.cases),
    )
