"""The files that every site needs: its script, its styles and its MkDocs settings."""

import re
from importlib.resources import files

_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+\.mjs)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export ", re.MULTILINE)
_STYLES = (
    "theme", "worksheet", "prose", "formulas", "calculator", "charts", "verdicts", "lists",
    "narrow", "print",
)  # fmt: skip
_WRITTEN = "Written by `methodic build`. Do not edit."


def asset(path: str) -> str:
    return (files(__package__) / "static" / path).read_text(encoding="utf-8")


def styles() -> str:
    return "\n".join([f"/* {_WRITTEN} */\n", *(asset(f"styles/{name}.css") for name in _STYLES)])


def hook() -> str:
    return f"# {_WRITTEN}\n{asset('mkdocs_hook.py')}"


def search() -> str:
    return f"// {_WRITTEN}\n{asset('scripts/search.js')}"


def script() -> str:
    """The modules as one classic script, since a page that is opened from a file loads no module.

    They then share one scope, so no two of them may declare the same name.
    """
    linked: dict[str, str] = {}

    def link(name: str) -> None:
        if name not in linked:
            source = asset(f"scripts/{name}")
            for imported in _IMPORT.findall(source):
                link(imported)
            linked[name] = _EXPORT.sub("", _IMPORT.sub("", source))

    link("main.mjs")
    return "\n".join([f'// {_WRITTEN}\n(() => {{\n"use strict";\n', *linked.values(), "})();\n"])
