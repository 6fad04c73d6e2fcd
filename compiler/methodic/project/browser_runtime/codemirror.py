"""Lays CodeMirror's packages out as ES modules that a browser imports without a bundler."""

import re

from methodic.project.browser_runtime.fetching import Contents, Fetcher, recall
from methodic.project.browser_runtime.packages import CODEMIRROR

_NAMESPACES = ("state", "view", "commands", "language", "autocomplete", "lint", "search")
_IMPORT = re.compile(r"""^((?:import|export) [^;'"]* from )['"]([^'"]+)['"]""", re.MULTILINE)


def is_cached() -> bool:
    """Whether `modules` would need no network."""
    return all(each.matches(recall(each.file) or b"") for each in CODEMIRROR)


def modules(fetcher: Fetcher) -> Contents:
    names = {each.name: each.name.lstrip("@").replace("/", "-") for each in CODEMIRROR}
    exports = (f'export * as {name} from "./codemirror-{name}.mjs";\n' for name in _NAMESPACES)
    written = {"index.mjs": "".join(exports).encode()}
    for package in CODEMIRROR:
        files = fetcher.files(package)
        source = files[package.module].decode()
        linked = _IMPORT.sub(lambda found: f'{found[1]}"./{names[found[2]]}.mjs"', source)
        written[f"{names[package.name]}.mjs"] = linked.encode()
        written[f"{names[package.name]}.LICENSE.txt"] = files["LICENSE"]
    return written
