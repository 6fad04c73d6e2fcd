"""Tells whether the files that a compilation read still hold what they held."""

from methodic.commands.disk import Disk


def is_unchanged(then: Disk, now: Disk) -> bool:
    return all(now.read(path) == content for path, content in then.seen.items()) and all(
        now.names(folder) == names for folder, names in then.listed.items()
    )
