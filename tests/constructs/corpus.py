"""Small specs that together use every construct of lists, grids, checks and systems."""

from pathlib import Path

from methodic import driver
from methodic.diagnostics.render import render
from specimen import Memory, with_header

SPECS = {
    path.stem: path.read_text(encoding="utf-8")
    for path in sorted(Path(__file__).with_name("specs").glob("*.method"))
}


def analysed(text, files=None):
    files = Memory({"spec.method": with_header(text), **(files or {})})
    return driver.analyse("spec.method", files)


def program_of(text, files=None):
    """The program of a spec whose names and units get no message."""
    compilation = analysed(text, files)
    assert not compilation.diagnostics, "\n".join(map(render, compilation.diagnostics))
    return compilation.program
