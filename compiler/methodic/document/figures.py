"""The frame and the colours of a study's plot, which is drawn as the bytes of a file."""

import io
import textwrap
import threading
import warnings
from collections.abc import Callable

import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

BLUE, PALE, ORANGE, GREY = "#0072b2", "#9ecae1", "#e69f00", "#444444"
TICKS = FuncFormatter(lambda value, _: f"{round(value, 12) + 0.0:,.12g}")
_UNDATED = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}
_DRAWING = threading.Lock()
"""Matplotlib's settings are global, so only one thread at a time may change them."""


def drawn(title: str, draw: Callable[[Figure], str], kind: str) -> bytes:
    """`draw` fills the figure, and gives its footnote. `kind` is `png`, `svg` or `pdf`."""
    with _DRAWING, matplotlib.rc_context(), warnings.catch_warnings():
        # Without this, the words between two dollar signs would be set as mathematics.
        matplotlib.rcParams["text.parse_math"] = False
        matplotlib.rcParams["svg.fonttype"] = "none"
        matplotlib.rcParams["svg.hashsalt"] = "methodic"
        matplotlib.rcParams["axes.spines.top"] = matplotlib.rcParams["axes.spines.right"] = False
        warnings.filterwarnings("ignore", "Glyph|constrained_layout")
        figure = Figure(layout="constrained")
        footnote = draw(figure)
        figure.suptitle(textwrap.fill(title, 80), fontweight="bold")
        if footnote:
            figure.supxlabel(textwrap.fill(footnote, 110), fontsize="small", color=GREY)
        file = io.BytesIO()
        figure.savefig(file, format=kind, dpi=150, metadata=_UNDATED.get(kind))
        return file.getvalue()
