"""The editor as a browser's worker runs it, where a library is downloaded on its first import."""

import gc
import importlib
import json
import sys
import zlib
from collections.abc import Callable
from importlib.machinery import ModuleSpec, PathFinder
from typing import Any

from methodic.api.editing import Editor


class Worker:
    """`fetch` and `install` are functions of `worker.mjs`."""

    def __init__(
        self, bundles: str, fetch: Callable[[str], Any], install: Callable[[bytes], None]
    ) -> None:
        self._fetch, self._install, self._editor = fetch, install, Editor()
        listed = json.loads(bundles).items()
        self._holders = {module: name for name, own in listed for module in own["modules"]}
        self._unreachable = ""
        sys.meta_path.append(self)
        # A compilation makes millions of small objects and almost no cyclic garbage.
        gc.freeze()
        gc.set_threshold(200_000, 50, 50)

    def answer(self, request: str) -> str:
        self._unreachable = ""
        reply = self._editor.answer(request)
        if self._unreachable:
            # The reply would be that of a compiler which lacks the library.
            advice = "Check the connection, or reload the page."
            return json.dumps({"error": f"{self._unreachable} could not be downloaded. {advice}"})
        return reply

    def find_spec(self, module: str, path: object, target: object = None) -> ModuleSpec | None:
        """Python asks this last, for a module that is not there yet."""
        if (bundle := self._holders.get(module)) is None or self._unreachable:
            return None
        try:
            download = self._fetch(bundle)
            self._install(zlib.decompress(download.to_bytes() if download else b"", wbits=31))
        except zlib.error:
            self._unreachable = module
            return None
        self._holders = {own: name for own, name in self._holders.items() if name != bundle}
        importlib.invalidate_caches()
        return PathFinder.find_spec(module)
