"""Start a project, with a small spec, its site and a CI recipe. Nothing is overwritten."""

import os.path
import shlex
from argparse import ArgumentParser, Namespace
from pathlib import Path

from methodic import driver
from methodic.commands.build import planned
from methodic.commands.terminal import Failure, say
from methodic.editing.starter import SPEC, starter_files
from methodic.project import manifest
from methodic.project.buffers import Buffers
from methodic.project.disk import Disk
from methodic.project.finding import specs_under
from methodic.project.writing import replace_files


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "folder", nargs="?", type=Path, default=Path(), metavar="DIR", help="(default: here)"
    )


def run(arguments: Namespace) -> int:
    folder: Path = arguments.folder
    if os.path.lexists(folder) and not folder.is_dir():
        raise Failure(f"{folder} is not a folder. Give the project another name.")
    signs = (folder / SPEC, folder / manifest.PATH)
    if any(map(os.path.lexists, signs)) or specs_under(str(folder / "specs"), Disk()):
        raise Failure(f"{folder.resolve()} holds a project already, so nothing was written.")
    files = starter_files()
    built = planned([driver.check(SPEC, Buffers(files))], folder, is_whole=True)
    wanted = {folder / path: content for path, content in files.items()} | built
    kept = [path for path in wanted if os.path.lexists(path)]
    replace_files({path: content for path, content in wanted.items() if path not in kept})
    for path in kept:
        say(f"note: {path} was there already, and is left as it is.")
    going = "" if folder == Path() else f"`cd {shlex.quote(str(folder))}`, then "
    say(f"Started a project in {folder.resolve()}.")
    say(f"Next: {going}`methodic serve`, and edit {SPEC}. For CI, see README.md.")
    return 0
