"""Warns of names of methodologies and parts that cannot be file names on every system."""

from collections.abc import Iterator
from pathlib import PurePath

from methodic import windows
from methodic.diagnostics import Diagnostic
from methodic.model.rows import Part
from methodic.model.worksheet import Worksheet

BESIDE_MODULES = {"Doubt", "Refusal"}
"""What the generated package holds besides its modules."""


def check_reserved(worksheet: Worksheet) -> Iterator[Diagnostic]:
    root, *others = worksheet.parts
    if message := _device(worksheet.name) or _class(worksheet.name):
        yield _warning(message, root, f"Give it another name, such as `{worksheet.name}_method`.")
    # In a package, the root's rows have a module too, which may be named after their file.
    spelled = {root.name.lower(): root.name}
    if others and (message := _device(root.name)):
        yield _warning(message, root, "Give this file another name.")
    for part in others:
        first = spelled.setdefault(part.name.lower(), part.name)
        if message := _device(part.name) or _twin(first, part.name):
            yield _warning(message, part, f"Give it another name, such as `{part.name}_part`.")


def _device(name: str) -> str:
    objection = windows.objection(PurePath(name))
    return objection and f"{objection}, so the built files cannot be written or checked out there"


def _class(name: str) -> str:
    message = f"`{name}` is a class in the generated Python package, so this methodology's module"
    return f"{message} is `{name}_`" if name in BESIDE_MODULES else ""


def _twin(first: str, name: str) -> str:
    return f"`{first}` and `{name}` give one file name on Windows and on a Mac" * (first != name)


def _warning(message: str, part: Part, hint: str) -> Diagnostic:
    return Diagnostic("reserved-name", message, part.span, hint=hint, severity="warning")
