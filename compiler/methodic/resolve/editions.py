"""Finds the older edition that a methodology `revises`."""

import os.path

from methodic.diagnostics import Diagnostic, Slip, Span
from methodic.diagnostics.wording import did_you_mean
from methodic.model.worksheet import Worksheet
from methodic.resolve.files import SUFFIX, Files, beside, folder_root, parsed
from methodic.syntax import tree


def find_older(worksheet: Worksheet, files: Files) -> tuple[str | None, list[Diagnostic]]:
    """The path of the older edition's root file, if the worksheet names one that exists."""
    if not worksheet.revises:
        return None, []
    try:
        path = _path_of(worksheet.revises, worksheet.revises_span, files)
        _refuse_loop(worksheet, path, files)
    except Slip as slip:
        return None, [slip.diagnostic]
    return path, []


def _path_of(name: str, mention: Span, files: Files) -> str:
    """Look where `use` does, and then in each file of those folders, whatever it is called."""
    folders = (os.path.dirname(mention.source.path), beside(mention.source, ".."), files.shipped)
    known = []
    for folder in folders:
        place = os.path.normpath(os.path.join(folder, name))
        others = (os.path.normpath(os.path.join(folder, each)) for each in files.names(folder))
        for path in (place + SUFFIX, folder_root(files, place), *others):
            if path and (header := _methodology(path, files)):
                if header.name.text == name:
                    return path
                known.append(header.name.text)
    advice = f"Keep the older edition beside this file, as {name}{SUFFIX}."
    own = _methodology(mention.source.path, files)
    hint = did_you_mean(name, (each for each in known if not own or each != own.name.text))
    message = f"there is no methodology `{name}` to revise"
    raise Slip("unknown-edition", message, mention, hint=f"{hint} {advice}".strip())


def _methodology(path: str, files: Files) -> tree.Header | None:
    file = parsed(files, path)[0] if path.endswith(SUFFIX) and files.read(path) else None
    return file.header if file and file.header.kind == "methodology" else None


def _refuse_loop(worksheet: Worksheet, path: str, files: Files) -> None:
    chain = [worksheet.name, worksheet.revises]
    while chain[-1] not in chain[:-1]:
        header = _methodology(path, files)
        if header is None or header.revises is None:
            return
        chain.append(header.revises.text)
        try:
            path = _path_of(header.revises.text, header.revises.span, files)
        except Slip:
            # The older edition's own check reports that.
            return
    if chain[-1] == worksheet.name:
        message = f"{worksheet.name} revises itself: {' -> '.join(chain)}"
        hint = "Give each edition its own name, and write `revises` only in the newer one."
        raise Slip("edition-loop", message, worksheet.revises_span, hint=hint)
