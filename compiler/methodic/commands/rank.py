"""Move one input at a time, and rank the inputs by how far a result moves."""

import math
from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path

from methodic.commands import study as shared
from methodic.commands.terminal import Failure, aligned, say
from methodic.diagnostics.wording import counted, listed
from methodic.document.display import Digits, shown
from methodic.evaluate.calculator import Doubt
from methodic.tools.studies.rank import Ranking, Trial, rank


def configure(parser: ArgumentParser) -> None:
    vary = "rank only this input, as A or A=200..400; may be repeated (default: every input)"
    shared.add_study(parser, vary, is_optional=True)
    shared.add_results(parser, "the row to watch")
    parser.add_argument(
        "--by",
        type=shared.percent,
        default=10.0,
        metavar="PERCENT",
        help="how far down and up a number with no range moves, of its own value (default 10%%)",
    )


def run(arguments: Namespace) -> int:
    if len(arguments.result) > 1:
        raise Failure("inputs are ranked on one --result at a time.", status=2)
    if not arguments.by:
        raise Failure("--by must be above 0.", status=2)
    with shared.studying(arguments) as study:
        (result,) = study.results(arguments.result)
        ranking = rank(study.base, study.variations, result, arguments.by / 100)
        if arguments.plot:
            _plot(study, ranking, arguments.plot)
    if arguments.format == "table":
        _print_table(study, ranking, arguments.by)
    else:
        (_print_csv if arguments.format == "csv" else _print_json)(study, ranking)
    _say_doubts(study, ranking)
    return 0


def _plot(study: shared.Study, ranking: Ranking, path: Path) -> None:
    from methodic.tools.studies.plots import MOST_BARS, draw_ranking

    moving = sum(bool(effect.swing) for effect in ranking.effects)
    refused = sum(effect.cases.refused.cases for effect in ranking.effects)
    words = ["One input moves at a time, to the value at the tip of its bar."]
    words += [f"The largest {MOST_BARS} of {moving:,} are drawn."] * (moving > MOST_BARS)
    words += [f"{counted(refused, 'case')} refused and not drawn."] * bool(refused)
    shared.write_plot(
        path, partial(draw_ranking, ranking), study.program.root.title, " ".join(words)
    )


def _print_table(study: shared.Study, ranking: Ranking, percent: float) -> None:
    result = ranking.result

    def outcome(trial: Trial) -> str:
        return "no value" if trial.result is None else study.shown(result, trial.result)

    lines: list[tuple[str, ...] | str] = [
        f"{result.heading} is {study.shown(result, ranking.base_result)} in the base case. "
        f"A number with no range moves by {percent:g}% of its value.",
        "",
        ("Input", "Base", "Low", "High", "Result at low", "Result at high", "Swing"),
    ]
    largest = max((effect.swing or 0 for effect in ranking.effects), default=0)
    digits = Digits(max(3 - math.floor(math.log10(largest)), 0)) if largest > 1e-6 else None
    idle = [e.row.key for e in ranking.effects if not e.swing and e.is_complete]
    for effect in (effect for effect in ranking.effects if effect.row.key not in idle):
        values = (effect.base, effect.low.value, effect.high.value)
        lines.append(
            (
                effect.row.heading,
                *(shared.as_typed(effect.row, value, 5) for value in values),
                outcome(effect.low),
                outcome(effect.high),
                "-" if effect.swing is None else shown(result, effect.swing, digits),
            )
        )
    if idle:
        lines += ["", f"No effect at the values tried: {listed(idle, most=30)}."]
    print(aligned(lines, right=range(1, 7)))


def _print_csv(study: shared.Study, ranking: Ranking) -> None:
    result = ranking.result.heading
    at = [f"{result} at {place}" for place in ("base", "low", "high")]
    shared.print_csv([("input", "unit", "base", "low", "high", *at, "swing", "refused")])
    shared.print_csv(
        (
            *(effect.row.key, effect.row.unit.text),
            *(effect.base, effect.low.value, effect.high.value),
            *(ranking.base_result, effect.low.result, effect.high.result),
            *(effect.swing, effect.cases.refused.cases),
        )
        for effect in ranking.effects
    )


def _print_json(study: shared.Study, ranking: Ranking) -> None:
    study.print_json(
        result=study.described(ranking.result) | {"base": ranking.base_result},
        inputs=[
            {
                **study.described(effect.row),
                "base": effect.base,
                "low": effect.low._asdict(),
                "high": effect.high._asdict(),
                "swing": effect.swing,
                **shared.tallies(effect.cases),
            }
            for effect in ranking.effects
        ],
        unvaried=[row.key for row in ranking.unvaried],
        warnings=[warning._asdict() for warning in ranking.base.warnings],
    )


def _say_doubts(study: shared.Study, ranking: Ranking) -> None:
    if ranking.unvaried:
        names = listed(row.key for row in ranking.unvaried)
        say(f"note: not varied, being 0 or absent: {names}. Give a range with --vary.")
    for row, message in ranking.base.warnings:
        say(f"warning: in the base case, {study.program.row[row].title}: {message}")
    causes: dict[Doubt, list[str]] = {}
    for effect in ranking.effects:
        for _, message, count in effect.cases.refused.reasons:
            say(f"warning: varying {effect.row.key}, {counted(count, 'case')} refused: {message}")
        for row, message, _ in effect.cases.warned.reasons:
            causes.setdefault(Doubt(row, message), []).append(effect.row.key)
    for doubt, keys in causes.items():
        if doubt not in ranking.base.warnings:
            title = study.program.row[doubt.row].title
            say(f"warning: varying {listed(keys, 'or')}, {title}: {doubt.message}")
