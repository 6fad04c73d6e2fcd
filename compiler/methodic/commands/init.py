"""Start a project, with a small spec, its site and a CI recipe. Nothing is overwritten."""

import shlex
from argparse import ArgumentParser, Namespace
from pathlib import Path

import methodic
from methodic import windows
from methodic.commands.terminal import say
from methodic.tools.editor.starter import SPEC


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "folder", nargs="?", type=Path, default=Path(), metavar="DIR", help="(default: here)"
    )


def run(arguments: Namespace) -> int:
    folder: Path = arguments.folder
    for path in methodic.init(folder):
        say(f"note: {path} was there already, and is left as it is.")
    quote = (lambda name: f'"{name}"') if windows.IS_WINDOWS else shlex.quote
    going = "" if folder == Path() else f"`cd {quote(str(folder))}`, then "
    say(f"Started a project in {folder.resolve()}.")
    say(f"Next: {going}`methodic serve`, and edit {SPEC}. For CI, see README.md.")
    return 0
