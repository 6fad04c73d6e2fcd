"""Draw inputs at random from a seed (Monte Carlo), and give the percentiles of results."""

from argparse import ArgumentParser, Namespace
from functools import partial

from methodic.commands import study as shared
from methodic.commands.terminal import Failure, aligned, say
from methodic.diagnostics.wording import counted, listed
from methodic.document.display import plain_text, shown
from methodic.tools.studies.sample import MOST_CASES, Sample, Summary, sample
from methodic.tools.studies.variation import Distribution, Listed, Range, Variation


def configure(parser: ArgumentParser) -> None:
    shared.add_study(
        parser,
        'how an input is drawn: A=200..400, A=1,2,5, "A=normal(300, 20)", '
        '"A=triangular(200, 300, 500)" or "A=lognormal(300, 1.2)"',
    )
    shared.add_results(parser, "a row to summarise; may be repeated")
    parser.add_argument(
        "--cases",
        type=shared.whole_number(2, MOST_CASES),
        default=10_000,
        metavar="N",
        help="how many to draw (default 10,000)",
    )
    parser.add_argument(
        "--seed",
        type=shared.whole_number(0, 2**32 - 1),
        default=0,
        metavar="N",
        help="the same seed gives the same draws (default 0)",
    )
    parser.add_argument(
        "--percentiles",
        type=lambda text: sorted({shared.percent(part) for part in text.split(",")}),
        default=[5.0, 25.0, 50.0, 75.0, 95.0],
        metavar="P,P",
        help="(default 5,25,50,75,95)",
    )


def run(arguments: Namespace) -> int:
    with shared.studying(arguments) as study:
        results = study.results(arguments.result)
        count, seed = arguments.cases, arguments.seed
        drawn = sample(study.base, study.variations, results, count, seed, arguments.percentiles)
        summarised = {summary.row.key for summary in drawn.summaries}
        if lacking := [row for row in results if row.key not in summarised]:
            study.say_reasons(drawn.cases)
            raise Failure(f"{lacking[0].title} has a value in too few cases to summarise.")
        if arguments.plot:
            from methodic.tools.studies.plots import draw_sample

            footnote = f"{_recipe(study, drawn, ' ')} {shared.footnote(drawn.cases)}"
            title = study.program.root.title
            shared.write_plot(arguments.plot, partial(draw_sample, drawn), title, footnote)
    {"table": _print_table, "csv": _print_csv, "json": _print_json}[arguments.format](study, drawn)
    study.say_reasons(drawn.cases)
    for summary in drawn.summaries:
        if len(summary.values) < count:
            cases = f"the {len(summary.values):,} of {count:,} cases in which it has a value"
            say(f"warning: the figures for {summary.row.title} cover only {cases}.")
    return 0


def _recipe(study: shared.Study, drawn: Sample, joiner: str) -> str:
    """What was drawn, as it was understood."""
    draws = (f"{v.row.heading}: {_understood(v)}." for v in study.variations)
    return joiner.join((f"{counted(len(drawn.cases), 'case')}, seed {drawn.seed}.", *draws))


def _understood(variation: Variation) -> str:
    match variation.spread:
        case Distribution(shape, parameters):
            return f"{shape}({', '.join(f'{value:.10g}' for value in parameters)})"
        case Range(low, high):
            return f"uniform({low:.10g}, {high:.10g})"
        case Listed(values):
            return f"one of {listed(map(plain_text, values), 'or')}"
        case _:
            return variation.text


def _figures(summary: Summary) -> dict[str, float]:
    return {
        "mean": summary.mean,
        "sd": summary.deviation,
        "min": float(summary.values.min()),
        **{f"P{plain_text(percent)}": value for percent, value in summary.percentiles.items()},
        "max": float(summary.values.max()),
    }


def _print_table(study: shared.Study, drawn: Sample) -> None:
    rows = [summary.row for summary in drawn.summaries]
    figures = [_figures(summary) for summary in drawn.summaries]
    lines = [("", *(row.heading for row in rows))]
    for name in figures[0]:
        # A spread may be far smaller than the digits that the row itself shows.
        show = partial(shown, digits=None) if name == "sd" else study.shown
        lines.append((name, *map(show, rows, (column[name] for column in figures))))
    print(_recipe(study, drawn, "\n  "), end="\n\n")
    print(aligned(lines, right=range(1, len(rows) + 1)))


def _print_csv(study: shared.Study, drawn: Sample) -> None:
    refused = drawn.cases.refused.cases
    shared.print_csv([("result", "unit", "cases", "refused", *_figures(drawn.summaries[0]))])
    shared.print_csv(
        (s.row.key, s.row.unit.text, len(s.values), refused, *_figures(s).values())
        for s in drawn.summaries
    )


def _print_json(study: shared.Study, drawn: Sample) -> None:
    study.print_json(
        cases=len(drawn.cases),
        seed=drawn.seed,
        inputs=[study.described(v.row) | {"drawn": _understood(v)} for v in study.variations],
        results=[
            {**study.described(summary.row), "cases": len(summary.values), **_figures(summary)}
            for summary in drawn.summaries
        ],
        **shared.tallies(drawn.cases),
    )
