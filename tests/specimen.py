"""Compiles small specs from text, for tests."""

import posixpath
import re
import textwrap
from pathlib import Path

from methodic import driver
from methodic.diagnostics.render import render
from methodic.evaluate.settings import find_input
from python_target.loading import Generated

ROOT = Path(__file__).resolve().parents[1]
SPECS = ROOT / "specs"


class Memory:
    """Files in memory, before those on disk."""

    shipped = str(SPECS)

    def __init__(self, files):
        self.files = {
            name: text if isinstance(text, bytes) else textwrap.dedent(text).encode()
            for name, text in files.items()
        }

    def read(self, path):
        if path in self.files:
            return self.files[path]
        return (
            Path(path).read_bytes() if Path(path).is_absolute() and Path(path).is_file() else None
        )

    def names(self, folder):
        if Path(folder).is_absolute() and Path(folder).is_dir():
            return sorted(path.name for path in Path(folder).iterdir())
        return sorted(posixpath.basename(p) for p in self.files if posixpath.dirname(p) == folder)


def with_header(text):
    """The text of a spec, with a first line added if it has none."""
    if isinstance(text, bytes):
        return text
    text = textwrap.dedent(text).lstrip("\n")
    has_header = re.search(r"^(methodology|part|library) \w", text, re.MULTILINE)
    return text if has_header else f'methodology spec "Spec"\n{text}'


def check(text, files=None):
    """Check `spec.method`, with other files by name."""
    return driver.check("spec.method", Memory({"spec.method": with_header(text), **(files or {})}))


def repaired(text, fix):
    """The text of a spec, with a repair of one of its messages made."""
    source, start, end = fix.span
    assert source.text == with_header(text)
    return source.text[:start] + fix.text + source.text[end:]


def errors(text, files=None):
    return [d for d in check(text, files).diagnostics if d.severity == "error"]


def error(text, files=None):
    """The one error of a spec that has one slip."""
    found = errors(text, files)
    assert len(found) == 1, "\n".join(map(render, found)) or "no error"
    return found[0]


def calculator(text, files=None):
    compilation = check(text, files)
    assert not compilation.has_errors, "\n".join(map(render, compilation.diagnostics))
    return Generated(compilation.program)


def fill(made, **inputs):
    """One case of a calculator, with inputs by name or designation."""
    return made.fill({find_input(made.program, word).key: value for word, value in inputs.items()})


def values(text, files=None, **inputs):
    return fill(calculator(text, files), **inputs).values
