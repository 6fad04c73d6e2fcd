"""Opens a spec for computing, and says what is wrong with it."""

from pathlib import Path

from methodic.commands.terminal import Failure, report, say
from methodic.diagnostics.wording import counted
from methodic.evaluate.calculator import Calculator
from methodic.project.cache import Compiled, Entry
from methodic.project.disk import Disk
from methodic.project.writing import refuse_output


def open_spec(spec: str, output: Path | None = None) -> Calculator:
    """The spec's calculator. A spec that has errors, other than in its examples, is refused.

    So is an `output`, the file that the command will write, if the spec reads it.
    """
    entry = Entry(spec)
    calculator, failing, sources = entry.recall() or _compile(spec, entry)
    if output:
        refuse_output(output, sources)
    report(calculator.program.warnings)
    if failing:
        say(f"warning: this spec fails {counted(failing, 'example')}. See `methodic check {spec}`.")
    return calculator


def _compile(spec: str, entry: Entry) -> Compiled:
    from methodic import driver
    from methodic.project.finding import locate

    disk = Disk()
    compilation = driver.check(locate(spec, disk), disk, thorough=False)
    if compilation.calculator is None:
        report(d for d in compilation.diagnostics if d.severity == "error")
        raise Failure(f"{compilation.path} has errors, so nothing was computed.")
    if compilation.is_library:
        raise Failure(f"{compilation.path} is a library. It has no rows to compute.")
    failing = sum(bool(outcome.diagnostics) for outcome in compilation.outcomes)
    compiled = Compiled(compilation.calculator, failing, disk.files_read)
    entry.keep(compiled, disk)
    return compiled
