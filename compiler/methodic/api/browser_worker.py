"""The editor as a browser's worker runs it, where a library is downloaded on its first import."""

import gc
import json
import sys
import zlib
from collections.abc import Callable
from typing import Any


class Worker:
    """`fetch` and `install` are functions of `worker.mjs`."""

    def __init__(
        self, bundles: str, fetch: Callable[[str], Any], install: Callable[[bytes], None]
    ) -> None:
        self._fetch, self._install = fetch, install
        listed = json.loads(bundles).items()
        self._holders = {module: name for name, own in listed for module in own["modules"]}
        self._unreachable = ""
        sys.meta_path.insert(0, self)
        # A compilation makes millions of small objects and almost no cyclic garbage.
        gc.set_threshold(200_000, 50, 50)
        # Only now can it import what is not there yet.
        from methodic.api.editing import Editor

        self._editor = Editor()

    def answer(self, request: str) -> str:
        self._unreachable = ""
        reply = self._editor.answer(request)
        if self._unreachable:
            # The reply would be that of a compiler which lacks the library.
            advice = "Check the connection, or reload the page."
            return json.dumps({"error": f"{self._unreachable} could not be downloaded. {advice}"})
        return reply

    def find_spec(self, module: str, path: object, target: object = None) -> None:
        """Python asks this first about each module, and then finds it among the files."""
        if (bundle := self._holders.get(module)) is None or self._unreachable:
            return
        try:
            download = self._fetch(bundle)
            self._install(zlib.decompress(download.to_bytes() if download else b"", wbits=31))
        except zlib.error:
            self._unreachable = module
            return
        self._holders = {own: name for own, name in self._holders.items() if name != bundle}
        sys.path_importer_cache.clear()
