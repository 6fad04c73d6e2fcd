"""Draws a study's cost curve, its totals by group and the spread of its draws."""

import textwrap
from collections.abc import Callable
from functools import partial

import numpy as np
import polars as pl
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from methodic.diagnostics.wording import counted
from methodic.document.figures import BLUE, GREY, PALE, TICKS, drawn
from methodic.tools.batch.study.curve import Curve
from methodic.tools.batch.study.results import Result
from methodic.tools.batch.study.running import Findings

# Okabe and Ito's colours, which a reader who is colour-blind can tell apart.
_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#777777")
_MOST_BARS, _MOST_PANELS = 45, 3


def plots_of(findings: Findings) -> dict[str, Callable[[str], bytes]]:
    """Those that the study has, by name. Each takes the kind of file."""
    tables, ways = findings.tables, dict[str, Callable[[Figure], str]]()
    if curve := findings.curve:
        ways["curve"] = lambda figure: _draw_curve(figure, curve, findings)
    if tables["totals"].own and findings.totalled:
        ways["totals"] = lambda figure: _draw_totals(figure, findings)
    if "draws" in tables:
        ways["uncertainty"] = lambda figure: _draw_spread(figure, findings)
    return {name: partial(drawn, findings.title, draw) for name, draw in ways.items()}


def _draw_curve(figure: Figure, curve: Curve, findings: Findings) -> str:
    figure.set_size_inches(9, 5.6)
    axes, outline = figure.subplots(), curve.outline
    axes.set_xlabel(f"{curve.amount.caption}, added up from the cheapest unit")
    axes.set_ylabel(curve.unit.heading("Marginal cost"))
    if not outline.height:
        return curve.left_out()
    edges, heights = np.append(0, outline["end"].to_numpy()), outline["height"].to_numpy()
    marks = []
    for at, name in enumerate(findings.options):
        if (is_own := (outline["option"] == name).to_numpy()).any():
            colour = _COLOURS[at % len(_COLOURS)]
            axes.stairs(np.where(is_own, heights, 0), edges, fill=True, color=colour, linewidth=0)
            marks.append(Patch(color=colour, label=name))
    axes.stairs(heights, edges, baseline=None, color=GREY, linewidth=0.7)
    axes.axhline(0, color=GREY, linewidth=0.7)
    # A few small, dear units would flatten all the others.
    middle, usual = heights[np.searchsorted(edges[1:], np.array([0.5, 0.97]) * edges[-1])]
    words = ["Each step is a unit, as wide as its amount.", curve.left_out()]
    if usual > 20 * middle > 0:
        linear = 10 ** np.floor(np.log10(middle))
        axes.set_yscale("symlog", linthresh=linear)
        axes.set_ylim(min(1.5 * heights[0], 0), 1.5 * heights[-1])
        words.insert(1, f"The scale is logarithmic above {_short(linear)}.")
    elif heights[-1] > 2 * usual > 0:
        top, low = 1.5 * usual, min(heights[0], 0)
        axes.set_ylim(low - 0.03 * top * (low < 0), top)
        share = np.diff(edges)[heights > top].sum() / edges[-1]
        words.append(f"The last {share:.1%} of the amount is cut off, and costs up to ")
        words[-1] += f"{_short(heights[-1])} {curve.unit.text}".strip() + "."
    for name, start, end in zip(
        outline.get_column("name", default=()), edges, edges[1:], strict=False
    ):
        if end - start > edges[-1] / 60:
            place, text = ((start + end) / 2, 0), f" {name[:30]}"
            axes.annotate(text, place, ha="center", va="bottom", rotation=90, size="small")
    axes.set_xlim(0, edges[-1])
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(TICKS)
    axes.grid(axis="y", alpha=0.3)
    axes.set_axisbelow(True)
    if len(findings.options) > 1:
        # Asking for the limits makes Matplotlib settle them, which `transLimits` needs.
        axes.get_ylim()
        # Savings, or steps that are high from the start, fill the corner.
        corner = 0, max(heights[np.searchsorted(edges[1:], 0.4 * edges[-1])], 0)
        is_full = (axes.transScale + axes.transLimits).transform(corner)[1] > 0.65
        axes.legend(
            handles=marks, loc="upper left", bbox_to_anchor=(int(is_full), 1), frameon=False
        )
    return " ".join(words)


def _draw_totals(figure: Figure, findings: Findings) -> str:
    table, results = findings.tables["totals"], _shown(findings)
    totals = table.whole()
    ranked = totals.sort(results[0].heading, descending=True, nulls_last=True, maintain_order=True)
    ranked, names = ranked.head(_MOST_BARS), []
    for line in ranked.iter_rows(named=True):
        cells = list(line.values())[: len(table.own)]
        name = textwrap.shorten(", ".join("(blank)" if c is None else str(c) for c in cells), 50)
        names.append(name + f" ({line['refused']:,} refused)" * bool(line["refused"]))
    figure.set_size_inches(10, 2.4 + 0.2 * len(names))
    panels = figure.subplots(1, len(results), sharey=True, squeeze=False)[0]
    for axes, result in zip(panels, results, strict=True):
        axes.barh(range(len(names)), ranked[result.heading].to_numpy(), color=BLUE)
        axes.set_xlabel(textwrap.fill(result.caption, 28))
        axes.xaxis.set_major_formatter(lambda value, _: _short(value))
        axes.locator_params("x", nbins=4)
        axes.grid(axis="x", alpha=0.3)
        axes.set_axisbelow(True)
    panels[0].set_yticks(range(len(names)), names, fontsize="small")
    panels[0].set_ylim(max(len(names), 1) - 0.4, -0.6)
    words = [f"{own.label} is {own.words}." for own in results if own.how != "sum"]
    if totals.height > _MOST_BARS:
        words.append(f"The first {_MOST_BARS} of {totals.height:,} groups are drawn.")
    if refused := findings.tally.refused:
        words.append(f"The totals leave out {counted(refused, 'refused unit')}.")
    return " ".join(words)


def _draw_spread(figure: Figure, findings: Findings) -> str:
    draws, spread = (findings.tables[name].whole() for name in ("draws", "uncertainty"))
    whole = draws.filter(pl.col("refused") == findings.tally.refused)
    results = _shown(findings)
    figure.set_size_inches(10, 4)
    panels = figure.subplots(1, len(results), squeeze=False)[0]
    for axes, result in zip(panels, results, strict=True):
        line = spread.row(by_predicate=pl.col("result") == result.heading, named=True)
        values = whole[result.heading].drop_nulls().to_numpy()
        axes.set_xlabel(textwrap.fill(f"{result.caption}, all units", 32))
        if not len(values) or line["mean"] is None:
            continue
        pad = 0 if np.ptp(values) > 1e-9 * abs(values[0]) else abs(values[0]) / 100 or 1
        limits = values.min() - pad, values.max() + pad
        axes.hist(values, int(len(values) ** 0.5) + 1, range=limits, color=PALE, rwidth=0.92)
        for name in (name for name in line if name == "base" or name.startswith("P")):
            colour, style = (GREY, "-") if name == "base" else (BLUE, "--")
            axes.axvline(
                line[name], color=colour, linestyle=style, label=f"{name}: {_short(line[name])}"
            )
        axes.legend(
            fontsize="small", ncols=2, loc="lower center", bbox_to_anchor=(0.5, 1), frameon=False
        )
        axes.xaxis.set_major_formatter(lambda value, _: _short(value))
        axes.locator_params("x", nbins=3)
        axes.locator_params("y", integer=True)
    panels[0].set_ylabel("Draws")
    words = (
        f"{counted(draws.height, 'draw')}. In each, all units share the values and choose again."
    )
    changed = draws.height - whole.height
    return words + f" {changed:,} that refuse other units are not drawn." * bool(changed)


def _shown(findings: Findings) -> list[Result]:
    """The curve's two, and then any ratios, say the most."""
    first = (
        [findings.curve.cost, findings.curve.amount] if findings.curve else findings.totalled[:1]
    )
    rest = sorted(findings.totalled, key=lambda own: own.how == "sum")
    return [*dict.fromkeys((*first, *rest))][:_MOST_PANELS]


def _short(value: float) -> str:
    for size, word in ((1e9, "bn"), (1e6, "M")):
        if abs(value) >= size:
            return f"{value / size:,.4g} {word}"
    return f"{value:,.0f}" if abs(value) >= 1000 else f"{round(value, 12) + 0.0:.4g}"
