"""Start a project, with a small spec, its site and a CI recipe. Nothing is overwritten."""

import os.path
import shlex
from argparse import ArgumentParser, Namespace
from pathlib import Path

from methodic import windows
from methodic.commands.terminal import Failure, say
from methodic.project.starting import start_project
from methodic.tools.editor.starter import SPEC, starter_files


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "folder", nargs="?", type=Path, default=Path(), metavar="DIR", help="(default: here)"
    )


def run(arguments: Namespace) -> int:
    folder: Path = arguments.folder
    if os.path.lexists(folder) and not folder.is_dir():
        raise Failure(f"{folder} is not a folder. Give the project another name.")
    kept = start_project(folder, starter_files(), SPEC)
    for path in kept:
        say(f"note: {path} was there already, and is left as it is.")
    quote = (lambda name: f'"{name}"') if windows.IS_WINDOWS else shlex.quote
    going = "" if folder == Path() else f"`cd {quote(str(folder))}`, then "
    say(f"Started a project in {folder.resolve()}.")
    say(f"Next: {going}`methodic serve`, and edit {SPEC}. For CI, see README.md.")
    return 0
