"""Draws a sweep, a ranking or a sample, as the bytes of a PNG, SVG or PDF file."""

import itertools
import textwrap
from collections.abc import Sequence
from functools import partial

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from methodic.diagnostics.wording import counted
from methodic.document.display import plain_text, shown
from methodic.document.figures import BLUE, GREY, ORANGE, PALE, TICKS, drawn
from methodic.evaluate.settings import BadSetting
from methodic.model.rows import Measure, Row, Value
from methodic.tools.studies.base import Numbers, Report, VariedCases, need_number
from methodic.tools.studies.rank import Ranking, Sensitivity
from methodic.tools.studies.sample import Sample, Statistics
from methodic.tools.studies.sobol import SobolIndices
from methodic.tools.studies.sweep import Sweep

_MOST_LINES = 12
_MOST_BARS = 20
_MOST_PANELS = 8


def picture(report: Report, kind: str) -> bytes:
    return drawn(report.base.program.root.title, partial(_draw, report), kind)


def _draw(report: Report, figure: Figure) -> str:
    """Draw the plot, and give its footnote, since its reader may not see the study's notes."""
    match report:
        case Sweep():
            _draw_sweep(report, figure)
            return " ".join(_counts(report.cases))
        case Sample():
            _draw_sample(report, figure)
            return " ".join((*report.description(), *_counts(report.cases)))
        case SobolIndices():
            _draw_indices(report, figure)
            return " ".join((*report.description(), "Each line is a 95% confidence interval."))
        case Ranking():
            return _draw_ranking(report, figure)
    raise BadSetting("`seek` has no plot. Plot a sweep of the same input.")


def _counts(cases: VariedCases) -> list[str]:
    counts = ((cases.refused, "refused and not drawn"), (cases.warned, "warned of"))
    total = counted(len(cases), "case")
    return [f"{tally.cases:,} of {total} {words}." for tally, words in counts if tally.cases]


def _draw_sweep(sweep: Sweep, figure: Figure) -> None:
    """The first number runs along the bottom, with a line for each combination of the rest."""
    numbers = [at for at, row in enumerate(sweep.inputs) if isinstance(row.kind, Measure)]
    along = numbers[0] if numbers else 0
    rest = [at for at in range(len(sweep.inputs)) if at != along]
    combinations = list(itertools.product(*(sweep.levels[at] for at in rest)))
    is_map = len(combinations) > _MOST_LINES
    if is_map and not len(numbers) == len(sweep.inputs) == 2:
        raise BadSetting(
            f"a plot has room for {_MOST_LINES} lines, and this has {len(combinations):,}. "
            "Vary fewer inputs, or exactly two numbers for a colour map."
        )
    for axes, result in zip(_panels(figure, len(sweep.results)), sweep.results, strict=True):
        need_number(result, "plotted")
        grid = sweep.cases.computed[result.key].reshape([len(level) for level in sweep.levels])
        series = np.moveaxis(grid, along, -1).reshape(len(combinations), -1)
        axes.set_xlabel(sweep.inputs[along].caption)
        if is_map:
            _colour_map(figure, axes, sweep, result, series)
            continue
        marks = (_lines if numbers else _bars)(axes, sweep.levels[along], series)
        axes.set_ylabel(textwrap.fill(result.caption, 40))
        axes.yaxis.set_major_formatter(TICKS)
        axes.grid(axis="y", alpha=0.3)
        if rest:
            names = [", ".join(map(plain_text, values)) for values in combinations]
            title = "\n".join(textwrap.fill(sweep.inputs[at].caption, 24) for at in rest)
            axes.legend(marks, names, title=title, loc="upper left", bbox_to_anchor=(1, 1))


def _draw_ranking(ranking: Ranking, figure: Figure) -> str:
    moving = [effect for effect in ranking.effects if effect.swing]
    if not (effects := moving[:_MOST_BARS]):
        raise BadSetting(f"no input moves {ranking.result.title}, so there is nothing to plot.")
    figure.set_size_inches(9, 1.8 + 0.4 * len(effects))
    axes, centre = figure.subplots(), ranking.base_result
    for at, effect in enumerate(effects):
        _tornado_bar(axes, at, effect, centre)
    axes.axvline(centre, color=GREY, linewidth=1)
    axes.set_yticks(range(len(effects)), [textwrap.fill(e.row.caption, 44) for e in effects])
    axes.invert_yaxis()
    axes.use_sticky_edges = False
    axes.margins(x=0.22, y=0.02)
    axes.xaxis.set_major_formatter(TICKS)
    axes.locator_params("x", nbins=5)
    axes.set_xlabel(f"{ranking.result.caption}; base case {shown(ranking.result, centre, None)}")
    refused = sum(effect.cases.refused.cases for effect in ranking.effects)
    words = ["One input moves at a time, to the value at the tip of its bar."]
    words += [f"The largest {_MOST_BARS} of {len(moving):,} are drawn."] * (moving != effects)
    words += [f"{counted(refused, 'case')} refused and not drawn."] * bool(refused)
    return " ".join(words)


def _draw_indices(indices: SobolIndices, figure: Figure) -> None:
    effects, rows = indices.effects[:_MOST_BARS], indices.base.program.row
    figure.set_size_inches(9, 2.4 + 0.5 * len(effects))
    axes, places = figure.subplots(), np.arange(len(effects))
    for shift, label, colour, own in (
        (-0.19, "First order: by itself", PALE, [effect.first for effect in effects]),
        (0.19, "Total: with its interactions", ORANGE, [effect.total for effect in effects]),
    ):
        values, margins = [i.value for i in own], [i.high - i.value for i in own]
        axes.barh(places + shift, values, 0.36, xerr=margins, color=colour, label=label)
    names = (" + ".join(rows[key].label for key in effect.inputs) for effect in effects)
    axes.set_yticks(places, [textwrap.fill(name, 44) for name in names])
    axes.invert_yaxis()
    axes.legend(loc="lower right")
    axes.set_xlabel(f"Share of the variance of {indices.result.label}")


def _draw_sample(sample: Sample, figure: Figure) -> None:
    if not (summaries := sample.summaries):
        raise BadSetting("a plot needs a result that is a number.")
    for axes, summary in zip(_panels(figure, len(summaries)), summaries, strict=True):
        bins = min(60, int(len(summary.values) ** 0.5) + 1)
        counts, edges = np.histogram(summary.values, bins, _axis_limits(summary))
        axes.bar(edges[:-1], counts, 0.92 * np.diff(edges), align="edge", color=PALE)
        marks = summary.percentiles.items()
        for (percent, value), colour in zip(marks, _colours(len(marks)), strict=True):
            words = f"P{percent:g}: {shown(summary.row, value, None)}"
            axes.axvline(value, color=colour, linestyle="--", label=words)
        beyond = len(summary.values) - int(counts.sum())
        title = f"{counted(beyond, 'case')} off the axis" if beyond else None
        axes.legend(title=title, loc="upper left", bbox_to_anchor=(1, 1))
        axes.xaxis.set_major_formatter(TICKS)
        axes.locator_params("x", nbins=6)
        axes.set(xlabel=summary.row.caption, ylabel="Cases")


def _axis_limits(summary: Statistics) -> tuple[float, float]:
    """The values to draw, without the far tail that would squeeze the rest into one bar."""
    least, low, high, most = np.percentile(summary.values, (0, 5, 95, 100)).tolist()
    if high > low:
        marks = summary.percentiles.values()
        least = max(least, min(low - (high - low), *marks))
        most = min(most, max(high + (high - low), *marks))
    pad = 0 if most - least > 1e-9 * abs(most) else abs(most) / 100 or 1
    return least - pad, most + pad


def _panels(figure: Figure, count: int) -> list[Axes]:
    if count > _MOST_PANELS:
        raise BadSetting(f"a plot has room for {_MOST_PANELS} results.")
    figure.set_size_inches(9, 1.5 + 3.3 * count)
    return list(figure.subplots(count, squeeze=False)[:, 0])


def _colours(count: int) -> list[str]:
    if count == 1:
        return [BLUE]
    shades = matplotlib.colormaps["viridis"](np.linspace(0, 0.85, count))
    return [matplotlib.colors.to_hex(shade) for shade in shades]


def _lines(axes: Axes, levels: Sequence[Value], series: Numbers) -> list[Artist]:
    order = np.argsort(levels)
    values = np.array(levels)[order]
    marker = "o" if len(values) <= 40 else None
    lines: list[Artist] = []
    for results, colour in zip(series[:, order], _colours(len(series)), strict=True):
        lines += axes.plot(values, results, color=colour, marker=marker, markersize=4)
    if len(gaps := values[np.isnan(series[:, order]).any(axis=0)]):
        where = axes.get_xaxis_transform()
        axes.plot(gaps, np.zeros(len(gaps)), "x", color="firebrick", transform=where, clip_on=False)
    return lines


def _bars(axes: Axes, levels: Sequence[Value], series: Numbers) -> list[Artist]:
    width, places = 0.8 / len(series), np.arange(len(levels))
    axes.set_xticks(places, [textwrap.fill(plain_text(level), 16) for level in levels])
    axes.set_xlim(-0.5, len(levels) - 0.5)
    return [
        axes.bar(places - 0.4 + (at + 0.5) * width, series[at], width, color=colour)[0]
        for at, colour in enumerate(_colours(len(series)))
    ]


def _colour_map(figure: Figure, axes: Axes, sweep: Sweep, result: Row, series: Numbers) -> None:
    across, up = (np.argsort(levels) for levels in sweep.levels)
    first, second = np.array(sweep.levels[0])[across], np.array(sweep.levels[1])[up]
    mesh = axes.pcolormesh(first, second, series[np.ix_(up, across)], rasterized=True)
    axes.set_ylabel(textwrap.fill(sweep.inputs[1].caption, 40))
    figure.colorbar(mesh, ax=axes, format=TICKS, label=textwrap.fill(result.caption, 40))


def _tornado_bar(axes: Axes, at: int, effect: Sensitivity, centre: float) -> None:
    """A bar from the base case to each end, with the input's value at its tip."""
    ends = [
        (end.result - centre, end.value, colour)
        for end, colour in ((effect.low, BLUE), (effect.high, ORANGE))
        if end.result is not None and end.result != centre
    ]
    # If both ends move the result the same way, each gets half of the height.
    is_split = len(ends) == 2 and (ends[0][0] > 0) == (ends[1][0] > 0)
    for lane, (change, value, colour) in enumerate(ends):
        level = at + (lane - 0.5) * 0.36 * is_split
        axes.barh(level, change, 0.36 if is_split else 0.72, left=centre, color=colour)
        words, side = f" {shown(effect.row, value, None)} ", "left" if change > 0 else "right"
        axes.text(centre + change, level, words, ha=side, va="center", size=8)
