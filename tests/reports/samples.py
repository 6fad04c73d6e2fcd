"""Specs to report on, and ways to read a report."""

import re
import shutil
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

from methodic.document.report.filling import Filling
from methodic.document.report.outline import outline
from pages.sites import quoted

EXCHANGER = Path(__file__).with_name("exchanger.method")
# What Typst, Word, XML, HTML or CSS might take for more than text.
HOSTILE = (
    '#panic("x") $a_b$ *c* _d_ `e` <f> @g ] [ \\ " // /* </w:t> &amp; {{h}} = - + ~ -- Ωж </style>'
)
TERMS = " + ".join(f"{n} [1] * width * width / depth" for n in range(1, 31))
COLUMNS = [f"column_{n}" for n in range(20)]
AWKWARD = f"""
methodology awkward {quoted(HOSTILE)}
  source {quoted(HOSTILE)}
  note {quoted(HOSTILE)}
  version {quoted(HOSTILE[:30])}

> #panic("x") $a$ <b>bold</b> @cite [link](javascript:alert) {{kind}}
>
> > Quoted, with `#code`.

section {quoted(HOSTILE)}
input kind {quoted(HOSTILE)} one of Plain, {quoted(HOSTILE)} = {quoted(HOSTILE)}
input width {quoted("W" * 150)} [m] = 2
  warn unless width < 1 [m] {quoted(HOSTILE)}
input depth (δ') "Depth" [m] = -3
input table wide "Wide"
  | {" | ".join(COLUMNS)} |
  | {" | ".join(str(1234567.25 + n) for n in range(20))} |
chosen "Chosen" = if kind is {quoted(HOSTILE)} then 2 else 1
  equation {quoted(HOSTILE[:20])}
  assumed {quoted(HOSTILE)}
long_sum "Long sum" [m] = {TERMS}
long_fraction "Long fraction" = -({TERMS}) / (1 [m] + {TERMS})
long_root "Long root" [m] = sqrt(({TERMS})^2)
long_choice "Long choice" [m] = if width > 1 [m] then max(1 [m], abs({TERMS})) else width
nested "Nested" = {"1 / (1 + " * 18}chosen{")" * 18}
"""


def filled(model, inputs=None, results=(), facts=None, texts=None):
    """The tree that every kind of report lays out."""
    program = model._program
    chosen = [program.rows_called(name)[0] for name in results]
    facts = facts or set(map(str, range(len(chosen)))) or {"whole"}
    filling = Filling(model._calculator, dict(model.run(inputs).inputs), facts, texts or {})
    return filling.filled(outline(program, chosen))


def words(element):
    return " ".join("".join(element.itertext()).split())


def lines(tree, kind):
    """The cells of each line of the tables of one kind."""
    found = tree.iterfind(f".//table[@class='{kind}']/tbody/tr")
    return [[words(cell) for cell in line] for line in found]


def poppler(tool, *arguments):
    if not shutil.which(tool):
        pytest.skip("Poppler is not installed")
    return subprocess.run([tool, *map(str, arguments)], capture_output=True, check=True).stdout


def pdf_pages(path):
    return poppler("pdftotext", "-raw", path, "-").decode().split("\f")[:-1]


def word_part(path, name="document"):
    return ElementTree.fromstring(zipfile.ZipFile(path).read(f"word/{name}.xml"))


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", text)
