"""Turns what the user calls a spec into the path of its root file."""

import os.path
from collections.abc import Sequence

from methodic.commands.disk import Disk
from methodic.commands.neighbours import is_plain_folder
from methodic.commands.terminal import Failure
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.resolve.files import SUFFIX, Loader, folder_root
from methodic.syntax.statements import parse


def locate(spec: str, disk: Disk) -> str:
    """A path, or the name of a spec in `./specs`, or of one that ships in the package."""
    if root := _named(spec, disk):
        return root
    if os.path.isdir(spec):
        raise Failure(
            f"the folder {spec} holds no methodology of its own name. Name one of its files."
        )
    folders = ("specs", disk.shipped)
    found = (path for folder in folders for path in _entries(folder, disk))
    names = sorted({_name(path, disk) for path in found if _kind(path, disk) == "methodology"})
    raise Failure(
        f"there is no spec `{spec}`. {did_you_mean(spec, names, f'There are {listed(names)}.')}"
    )


def gather(paths: Sequence[str], disk: Disk) -> tuple[list[str], bool]:
    """The root of each spec among the paths, and whether any path was a folder of specs."""
    roots: list[str] = []
    is_collection = False
    for path in paths or ["specs" if os.path.isdir("specs") else "."]:
        if root := _named(path, disk):
            roots.append(root)
        elif os.path.isdir(path):
            is_collection = True
            found = _entries(path, disk)
            if not found:
                raise Failure(
                    f"there are no {SUFFIX} files in {path}. `methodic init` starts a project."
                )
            roots += found
        else:
            roots.append(locate(path, disk))
    return list({os.path.abspath(root): root for root in roots}.values()), is_collection


def _named(spec: str, disk: Disk) -> str | None:
    places = [spec]
    if os.sep not in spec and "/" not in spec and spec not in (".", "..", "specs"):
        places += [os.path.join("specs", spec), os.path.join(disk.shipped, spec)]
    for place in places:
        for path in (place, place + SUFFIX):
            if disk.read(path) is not None:
                return _owner(os.path.normpath(path), disk)
        if (root := folder_root(disk, place)) and _is_one_spec(place, disk):
            return os.path.normpath(root)
    return None


def _is_one_spec(folder: str, disk: Disk) -> bool:
    return [_kind(path, disk) for path in _files(folder, disk)].count("methodology") == 1


def _files(folder: str, disk: Disk) -> list[str]:
    paths = (os.path.normpath(os.path.join(folder, name)) for name in disk.names(folder))
    return [path for path in paths if path.endswith(SUFFIX) and disk.read(path) is not None]


def _entries(folder: str, disk: Disk) -> list[str]:
    """The specs in a folder and under it. A part stands for itself only if nothing uses it."""
    files = _files_under(folder, disk)
    roots = [path for path in files if _kind(path, disk) != "part"]
    loader = Loader(disk)
    for root in roots if len(roots) < len(files) else ():
        loader.load(root)
    return [path for path in files if path in roots or os.path.abspath(path) not in loader.loaded]


def _files_under(folder: str, disk: Disk) -> list[str]:
    paths = (os.path.join(folder, name) for name in disk.names(folder))
    own = filter(is_plain_folder, paths)
    return _files(folder, disk) + [path for each in own for path in _files_under(each, disk)]


def _owner(path: str, disk: Disk) -> str:
    """For a part, the methodology beside it or above it that uses it."""
    folder = os.path.dirname(path)
    if _kind(path, disk) == "part":
        for other in _files(folder, disk) + _files(os.path.join(folder, ".."), disk):
            loader = Loader(disk)
            is_root = _kind(other, disk) == "methodology" and loader.load(other)
            if is_root and os.path.abspath(path) in loader.loaded:
                return other
    return path


def _kind(path: str, disk: Disk) -> str:
    file = parse(path, disk.read(path) or b"")[0]
    return file.header.kind if file else "methodology"


def _name(path: str, disk: Disk) -> str:
    folder = os.path.dirname(path)
    return os.path.basename(folder if folder_root(disk, folder) == path else path).removesuffix(
        SUFFIX
    )
