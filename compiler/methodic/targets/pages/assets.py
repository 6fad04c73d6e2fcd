"""The scripts and styles that every site needs, found by their folder under `static`."""

import json
import re
from importlib.resources import files

from methodic.targets.pages.unit_data import units_script

WRITTEN = "Written by `methodic build`. Do not edit."

_IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+\.mjs)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export ", re.MULTILINE)
_EXPORTS = re.compile(r"^export (\{.*\});$", re.MULTILINE)
# Any other style sheet stands between these two groups, in the order of its name.
_FIRST = ("theme", "worksheet", "prose", "formulas", "calculator", "charts", "verdicts", "lists")
_LAST = ("narrow", "print")


def asset(path: str) -> str:
    return (files(__package__) / "static" / path).read_text(encoding="utf-8")


def shared() -> dict[str, str]:
    """By their names in the site's folder of assets. A classic script is copied as it is."""
    copied = (f"{name}.js" for name in _names("scripts", ".js"))
    scripts = {name: f"// {WRITTEN}\n{asset(f'scripts/{name}')}" for name in copied}
    return scripts | {"calculator.js": script(), "pages.css": styles()}


def styles() -> str:
    found = _names("styles", ".css")
    order = [*_FIRST, *(name for name in found if name not in _FIRST + _LAST), *_LAST]
    sheets = (asset(f"styles/{name}.css") for name in order if name in found)
    return "\n".join([f"/* {WRITTEN} */\n", *sheets])


def script(entry: str = "main.mjs") -> str:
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

    link(entry)
    start = f'// {WRITTEN}\n{units_script() * ("units.mjs" in linked)}(() => {{\n"use strict";\n'
    return "\n".join([start, *linked.values(), "})();\n"])


def model_script(name: str, module: str) -> str:
    """A methodology's JavaScript module as a classic script, for the same reason."""
    before, exports, after = _EXPORTS.split(module, maxsplit=1)
    published = f"(globalThis.methodic ??= Object.create(null))[{json.dumps(name)}] = {exports};"
    return f'{before}(function () {{\n"use strict";{after}{published}\n}})();\n'


def _names(folder: str, suffix: str) -> list[str]:
    found = (each.name for each in (files(__package__) / "static" / folder).iterdir())
    return sorted(n.removesuffix(suffix) for n in found if n.endswith(suffix) and n[0] != ".")
