"""Opens a spec for a command that still works on its calculator."""

from pathlib import Path

import methodic
from methodic.evaluate.calculator import Calculator
from methodic.project.writing import refuse_output


def open_spec(spec: str, output: Path | None = None) -> Calculator:
    """`output` is the file that the command will write. It is refused if the spec reads it."""
    model = methodic.load(spec)
    if output:
        refuse_output(output, model._sources)
    return model._calculator
