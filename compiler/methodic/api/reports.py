"""Writes the report of one case to a file."""

import datetime
import os.path
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from methodic.api.case import Case
from methodic.api.inputs import PathLike, names_in, path_text
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import listed
from methodic.document.markup import on_one_line
from methodic.document.naming import title_of
from methodic.document.passages import picture_name
from methodic.document.report.filling import Filling
from methodic.document.report.outline import outline
from methodic.evaluate.calculator import settings_of
from methodic.evaluate.settings import find_row
from methodic.lower.program import Program
from methodic.model.rows import Row
from methodic.project.writing import refuse_output, write_file
from methodic.targets.reports.paper import SIZES, Picture, Report, Unprintable
from methodic.tools.cases.entries import revision_of, saved_case
from methodic.tools.cases.file import content_of

_LONGEST_FIELD = 200


class Contents(NamedTuple):
    """The steps that a report is to have. With none of these, it has them all."""

    results: str | Iterable[str]
    parts: str | Iterable[str]
    is_summary: bool


def write_report(
    path: PathLike,
    case: Case,
    sources: Iterable[str],
    files: Mapping[str, bytes],
    is_doubtful: bool,
    contents: Contents,
    fields: Mapping[str, object],
    paper: str,
) -> None:
    """`files` are the spec's, its own first. It `is_doubtful` if it fails an example of its own."""
    file = Path(path_text(path))
    program, write = case._program, _writer_for(file)
    refuse_output(file, [*sources, *case.inputs._files])
    if paper not in SIZES:
        raise Failure(f"the paper is a4 or letter, and not {paper}.", 2)
    chosen, facts = _scope(program, contents)
    facts |= {"doubtful"} if is_doubtful else set()
    texts = {name: _field(name, value) for name, value in fields.items()}
    texts["case"] = texts["case"] or _name_of(case)
    saved = saved_case(program, texts["case"][:60].strip() or "Base", case.inputs, case._values)
    report = Report(
        Filling(case._calculator, dict(case.inputs), facts, texts).filled(outline(program, chosen)),
        program.root.title,
        texts["author"],
        program.root.language or "en",
        paper,
        {picture_name(*own): Picture(*own) for prose in program.prose for own in prose.figures},
        _named(files, program.name)
        | {f"{program.name}.case.json": content_of([saved], revision_of(program))},
    )
    try:
        write_file(file, write(report))
    except Unprintable as error:
        raise Failure(f"{error} Nothing was written.") from None


def _scope(program: Program, contents: Contents) -> tuple[list[Row], set[str]]:
    """The chosen results, and the facts that keep the outline to what is asked for."""
    results, parts = (list(map(str, names_in(own))) for own in contents[:2])
    if sum(map(bool, (results, parts, contents.is_summary))) > 1:
        raise Failure(
            "ask for some results, or some parts, or a summary, and only one of these.", 2
        )
    if chosen := list({(row := find_row(program, name)).key: row for name in results}.values()):
        return chosen, set(map(str, range(len(chosen))))
    known = [part.name for part in program.parts]
    for name in parts:
        if name not in known:
            raise Failure(f"there is no part `{name}`. {program.name} has {listed(known)}.", 2)
    if parts and set(parts) != set(known):
        return [], {"summary", "parts", *(f"part:{name}" for name in parts)}
    return [], {"summary" if contents.is_summary else "whole"}


def _writer_for(file: Path) -> Callable[[Report], bytes]:
    if file.is_dir():
        raise Failure(f"{file} is a folder. Name a file, like {file / 'report.pdf'}.", 2)
    match file.suffix.lower():
        case ".pdf":
            from methodic.targets.reports.pdf import pdf

            return pdf
        case ".docx":
            from methodic.targets.reports.word import word

            return word
    raise Failure(f"a report's name must end in .pdf or .docx, and {file} does not.", 2)


def _name_of(case: Case) -> str:
    """That of the saved case or of the example that it is, unchanged."""
    given = dict(case.inputs)
    same = (own for own in case._program.examples if settings_of(own) == given and given)
    return case.inputs.name or next(map(title_of, same), "")


def _field(name: str, value: object) -> str:
    if value is None:
        return datetime.date.today().isoformat() if name == "date" else ""
    if len(text := " ".join(str(value).split())) > _LONGEST_FIELD:
        raise Failure(f"the {name} has over {_LONGEST_FIELD} characters. Shorten it.", 2)
    return on_one_line(text)


def _named(files: Mapping[str, bytes], name: str) -> dict[str, bytes]:
    """By their paths from the spec's folder. A path that leaves it would tell of this computer."""
    folder = Path(os.path.abspath(next(iter(files)))).parent
    named: dict[str, bytes] = {}
    for path, content in files.items():
        whole = Path(os.path.abspath(path))
        own = whole.relative_to(folder).as_posix() if whole.is_relative_to(folder) else whole.name
        own = f"{name}.method" if own == "<text>" else own
        named[f"{len(named)}-{own}" if own in named else own] = content
    return named
