"""Finds specs: the one that the user names, those in a folder, and those that use a file."""

import os.path
from collections.abc import Sequence

from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.project.disk import Disk
from methodic.resolve.files import SUFFIX, Loader, folder_root, parsed


def locate(spec: str, disk: Disk) -> str:
    """A path, or the name of a spec in `./specs`, or of one that ships in the package."""
    if root := _named(spec, disk):
        return root
    if os.path.isdir(spec):
        inside = [path for path in _entries(spec, disk) if _kind(path, disk) == "methodology"]
        if len(inside) == 1:
            return inside[0]
        raise Failure(
            f"the folder {spec} holds no methodology of its own name. Name one of its files."
        )
    names = specs_under(os.path.dirname(spec), disk, depth=0)
    otherwise = f"The current folder is {os.getcwd()}."
    if os.path.basename(spec) == spec and not spec.endswith(SUFFIX):
        found = (*names, *_entries("specs", disk), *_entries(disk.shipped, disk))
        names = sorted({_name(path, disk) for path in found if _kind(path, disk) == "methodology"})
        otherwise = f"There are {listed(names)}."
    raise Failure(f"there is no spec `{spec}`. {did_you_mean(spec, names, otherwise)}")


def gather(paths: Sequence[str], disk: Disk) -> tuple[list[str], bool]:
    """The root of each spec among the paths, and whether any path was a folder of specs."""
    roots: list[str] = []
    is_collection = False
    for path in paths or [usual_folder(disk)]:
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


def usual_folder(disk: Disk) -> str:
    """Where a command looks when it is given no path."""
    return "specs" if disk.names("specs") or disk.is_searchable("specs") else "."


def specs_under(folder: str, disk: Disk, depth: int = 100) -> list[str]:
    """The spec files in a folder, and then in the author's own folders down to `depth`."""
    paths = [os.path.normpath(os.path.join(folder, name)) for name in disk.names(folder)]
    found = [path for path in paths if path.endswith(SUFFIX) and disk.read(path) is not None]
    for inner in filter(disk.is_searchable, paths) if depth else ():
        found += specs_under(inner, disk, depth - 1)
    return found


def users_of(path: str, folder: str, disk: Disk, depth: int) -> list[str]:
    """The methodologies under a folder that use a file, directly or not."""
    identity, users = os.path.abspath(path), []
    for other in specs_under(folder, disk, depth):
        if os.path.abspath(other) != identity and kind_of(other, disk) == "methodology":
            loader = Loader(disk)
            if loader.load(other) and identity in loader.loaded:
                users.append(other)
    return users


def kind_of(path: str, disk: Disk) -> str | None:
    """What a file's first line says that it is; None while that cannot be read."""
    file, diagnostics = parsed(disk, path)
    if file is None or any(file.header.span.holds(slip.span) for slip in diagnostics):
        return None
    return file.header.kind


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
    # A bare name may also be that of the one such file in a folder further down, like a gallery.
    for folder in map(os.path.dirname, places[1:]):
        found = [p for p in specs_under(folder, disk) if os.path.basename(p) == spec + SUFFIX]
        if len(found) == 1 and _kind(found[0], disk) == "methodology":
            return found[0]
    return None


def _is_one_spec(folder: str, disk: Disk) -> bool:
    kinds = [_kind(path, disk) for path in specs_under(folder, disk, depth=0)]
    return kinds.count("methodology") == 1


def _entries(folder: str, disk: Disk) -> list[str]:
    """The specs in a folder and under it. A part stands for itself only if nothing uses it."""
    files = specs_under(folder, disk)
    roots = [path for path in files if _kind(path, disk) != "part"]
    loader = Loader(disk)
    for root in roots if len(roots) < len(files) else ():
        loader.load(root)
    return [path for path in files if path in roots or os.path.abspath(path) not in loader.loaded]


def _owner(path: str, disk: Disk) -> str:
    """For a part, the methodology beside it or above it that uses it."""
    own = os.path.dirname(path)
    for folder in (own, os.path.join(own, "..")) if _kind(path, disk) == "part" else ():
        if users := users_of(path, folder, disk, depth=0):
            return users[0]
    return path


def _kind(path: str, disk: Disk) -> str:
    """A file that cannot be read counts as a methodology, so that its errors are shown."""
    file = parsed(disk, path)[0]
    return file.header.kind if file else "methodology"


def _name(path: str, disk: Disk) -> str:
    folder = os.path.dirname(path)
    return os.path.basename(folder if folder_root(disk, folder) == path else path).removesuffix(
        SUFFIX
    )
