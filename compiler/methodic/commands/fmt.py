"""Lay specs out in the one standard way. A file that cannot be read is left as it is."""

import os.path
from argparse import ArgumentParser, Namespace
from pathlib import Path

from methodic.commands.terminal import Failure, report, say
from methodic.diagnostics.wording import counted, listed
from methodic.project.disk import Disk
from methodic.project.finding import specs_under, usual_folder
from methodic.project.writing import replace_files
from methodic.resolve.files import SUFFIX
from methodic.syntax.encoding import encoding_of
from methodic.tools.editor.layout.stage import lay_out


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="files or folders (default: ./specs)"
    )
    parser.add_argument(
        "--check", action="store_true", help="write nothing, and fail if a file would change"
    )


def run(arguments: Namespace) -> int:
    disk = Disk()
    words = arguments.paths or [usual_folder()]
    # Writing through a link, and not over it, keeps the link.
    paths = {Path(path).resolve(): path for word in words for path in _files(word, disk)}
    changes: dict[Path, bytes] = {}
    unreadable = []
    for real, path in paths.items():
        old = disk.read(path) or b""
        text, diagnostics = lay_out(path, old)
        report(diagnostics)
        if text is None:
            unreadable.append(path)
        elif (new := text.replace("\n", _line_end(old)).encode()) != old:
            changes[real] = new
    if not arguments.check:
        replace_files(changes)
    for real in changes:
        say(f"{'would change' if arguments.check else 'changed'} {paths[real]}")
        if encoding_of(disk.read(paths[real]) or b"") == "cp1252":
            say("note: it was read as Windows-1252. Look over its accents and signs in UTF-8.")
    if unreadable:
        raise Failure(f"because of the errors above, nothing was done to {listed(unreadable)}.")
    if changes and arguments.check:
        raise Failure(f"{counted(len(changes), 'file')} would change. Run `methodic fmt`.")
    if not changes:
        say(f"{counted(len(paths), 'file')} already laid out.")
    return 0


def _files(word: str, disk: Disk) -> list[str]:
    for place in (word, os.path.join("specs", word)):
        for path in (place, place + SUFFIX):
            if disk.read(path) is not None:
                return [path]
        if os.path.isdir(place):
            if found := specs_under(place, disk):
                return found
            raise Failure(f"there are no {SUFFIX} files in {place}.")
    raise Failure(f"there is no file or folder {word}.")


def _line_end(content: bytes) -> str:
    """A checkout on Windows keeps its own line ends."""
    return "\r\n" if 2 * content.count(b"\r\n") > content.count(b"\n") else "\n"
