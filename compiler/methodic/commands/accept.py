"""Show the example values that no longer agree, and on request write the new ones."""

import os
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterable, Sequence
from pathlib import Path

from methodic import driver
from methodic.commands.case import add_spec
from methodic.commands.terminal import Failure, aligned, report, say
from methodic.diagnostics import Slip
from methodic.diagnostics.wording import counted, listed
from methodic.evaluate.examples import Outcome
from methodic.evaluate.settings import BadSetting, find_example, find_row
from methodic.lower.program import Program
from methodic.project.disk import Disk
from methodic.project.finding import locate
from methodic.project.writing import replace_files
from methodic.syntax.encoding import refuse_misread
from methodic.tools.revisions.accepting.fixes import Keeping, fixes_for
from methodic.tools.revisions.accepting.proposals import Proposal, proposals
from methodic.tools.revisions.accepting.rewriting import rewritten

_HOW = """Nothing was written. To write the new values, say what becomes of the old ones:
  --misprinted "why"   keep each on record as a misprint of the report
  --unexplained "why"  keep each on record as printed, though the spec does not give it
  --replace            drop them, and mark the new ones `assumed`, as no report prints them"""


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    parser.add_argument("rows", nargs="*", metavar="ROW", help="only these rows (default: all)")
    parser.add_argument(
        "--example", action="append", default=[], metavar="NAME", help="only this example"
    )
    ways = parser.add_mutually_exclusive_group()
    for kind in ("misprinted", "unexplained"):
        words = f"write the new values, and keep each old one as {kind} for this reason"
        ways.add_argument(f"--{kind}", type=_reason, metavar="WHY", help=words)
    ways.add_argument(
        "--replace", action="store_true", help="write the new values, and drop the old ones"
    )


def run(arguments: Namespace) -> int:
    disk = Disk()
    compilation = driver.check(locate(arguments.spec, disk), disk, thorough=False)
    if compilation.calculator is None:
        report(d for d in compilation.diagnostics if d.severity == "error")
        raise Failure(f"{compilation.path} has errors, so its examples were not run.")
    program = compilation.calculator.program
    outcomes, found = _selected(arguments, program, compilation.outcomes)
    if found:
        print(_as_table(found, program), flush=True)
    _refuse_uncomputed(outcomes, found)
    keeping = _keeping(arguments)
    if not found:
        say("Every value agrees, so there is nothing to accept.")
    elif keeping is None and not arguments.replace:
        for line in _HOW.splitlines():
            say(line)
    else:
        contents = _contents(found, keeping, disk)
        _refuse_harm(compilation, contents, found, disk)
        replace_files({Path(path).resolve(): content for path, content in contents.items()})
        say(f"Wrote {counted(len(found), 'value')} to {listed(contents)}.")
    return 0


def _reason(text: str) -> str:
    reason = " ".join(text.split())
    if not reason or not reason.isprintable():
        raise ArgumentTypeError("give the reason in words")
    return reason


def _keeping(arguments: Namespace) -> Keeping | None:
    if arguments.misprinted:
        return Keeping("misprinted", arguments.misprinted)
    return Keeping("unexplained", arguments.unexplained) if arguments.unexplained else None


def _selected(
    arguments: Namespace, program: Program, outcomes: Sequence[Outcome]
) -> tuple[list[Outcome], list[Proposal]]:
    try:
        names = {find_example(program, name).name for name in arguments.example}
        keys = {find_row(program, word).key for word in arguments.rows}
    except BadSetting as error:
        raise Failure(str(error)) from None
    chosen = [outcome for outcome in outcomes if not names or outcome.example.name in names]
    found = (proposal for outcome in chosen for proposal in proposals(outcome))
    return chosen, [proposal for proposal in found if not keys or proposal.entry.key in keys]


def _as_table(found: Sequence[Proposal], program: Program) -> str:
    lines = [("Example", "Row", "Unit", "Old", "New", "")]
    for proposal in found:
        entry, row = proposal.entry, program.row[proposal.entry.key]
        note = f"the printed {entry.erratum.printed} stays on record" if entry.erratum else ""
        note = "as printed, so the erratum goes" if proposal.is_as_printed else note
        unit, new = entry.unit or row.unit.text, proposal.new or "none"
        lines.append((proposal.example.name, row.title, unit, entry.written, new, note))
    return aligned(lines, right=(3, 4))


def _refuse_uncomputed(outcomes: Sequence[Outcome], found: Sequence[Proposal]) -> None:
    if refused := [outcome for outcome in outcomes if outcome.filled is None]:
        report(diagnostic for outcome in refused for diagnostic in outcome.diagnostics)
        names = listed(outcome.example.name for outcome in refused)
        raise Failure(f"nothing was written, as {names} cannot be computed. See --example.")
    if absent := [f"{p.entry.key} in {p.example.name}" for p in found if p.new is None]:
        raise Failure(
            f"nothing was written, as there is no value for {listed(absent)}. "
            "Remove that from the example, or name the rows to accept."
        )


def _contents(found: Sequence[Proposal], keeping: Keeping | None, disk: Disk) -> dict[str, bytes]:
    by_file: dict[str, list[Proposal]] = {}
    for proposal in found:
        by_file.setdefault(proposal.entry.span.source.path, []).append(proposal)
    contents = {}
    for path, own in by_file.items():
        _refuse_foreign(path, disk)
        try:
            refuse_misread(path, disk.read(path) or b"")
        except Slip as slip:
            report([slip.diagnostic])
            raise Failure("nothing was written, because of the error above.") from None
        source = own[0].entry.span.source
        try:
            contents[path] = rewritten(disk.read(path) or b"", fixes_for(source, own, keeping))
        except UnicodeEncodeError as error:
            raise Failure(
                f"nothing was written, as the encoding of {path} has no "
                f"`{error.object[error.start]}`. Save the file as UTF-8, or use other words."
            ) from None
    return contents


def _refuse_foreign(path: str, disk: Disk) -> None:
    place = Path(path).resolve()
    shipped = Path(disk.shipped).resolve()
    if place.is_relative_to(shipped) and not Path.cwd().is_relative_to(shipped.parent):
        raise Failure(f"nothing was written, as {path} ships with methodic. Work on a copy.")
    if not place.exists():
        raise Failure(f"nothing was written, as {path} is a sheet of a workbook. Save it as CSV.")
    if not os.access(place, os.W_OK):
        raise Failure(f"nothing was written, as {path} is read-only.")


def _refuse_harm(
    before: driver.Compilation, contents: dict[str, bytes], found: Sequence[Proposal], disk: Disk
) -> None:
    """Check the files as they would be, as when two examples share one list of values."""
    draft = Disk()
    draft.seen = disk.seen | contents
    after = driver.check(before.path, draft, thorough=False)
    if after.calculator is None:
        report(d for d in after.diagnostics if d.severity == "error")
        raise Failure("nothing was written, as the new values would cause the errors above.")
    allowed = _differing(before.outcomes) - {(p.example.name, p.entry.key) for p in found}
    if harmed := sorted(_differing(after.outcomes) - allowed):
        names = listed(f"{key} in {example}" for example, key in harmed)
        raise Failure(
            f"nothing was written, as {names} would not agree. "
            "Give each example its own list of values."
        )


def _differing(outcomes: Iterable[Outcome]) -> set[tuple[str, str]]:
    return {(each.example.name, entry.key) for each in outcomes for entry in each.differing}
