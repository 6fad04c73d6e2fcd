"""Keeps the editor's open files, and publishes their diagnostics after each edit.

The event loop only takes edits. Names and units are checked on one thread, which skips an edit
that a later one has overtaken; proofs and examples follow in other processes.
"""

import asyncio
import gc
import os.path
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar
from urllib.parse import quote

from lsprotocol import types as lsp
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from methodic.diagnostics import Diagnostic, has_errors
from methodic.project.language_server.analyses import Analyses, Contents, Version
from methodic.project.language_server.checker import Checker
from methodic.tools.editor.answers.hover import Values
from methodic.tools.editor.protocol import messages
from methodic.tools.editor.protocol.positions import Document, Positions

T = TypeVar("T")

# Seconds without an edit before the examples run, and then before ranges and claims are proved.
_PAUSES = {False: 0.15, True: 1.0}
# Seconds that a hover waits for the first example values, and for newer ones.
_FIRST_VALUES, _NEWER_VALUES = 10.0, 0.6


class Session:
    def __init__(self, server: LanguageServer) -> None:
        self.server = server
        self.positions = Positions()
        self.analyses = Analyses()
        self._versions: list[Version] = []
        self._thread = ThreadPoolExecutor(1)
        self._checkers = [Checker(is_thorough) for is_thorough in _PAUSES]
        self._refreshing: asyncio.Task[None] | None = None
        self._examples_ran = asyncio.Event()
        self._values: dict[str, dict[str, dict[str, str]]] = {}
        """The latest that could be computed, by root."""
        self._last_fault = ""
        self._published: dict[str, lsp.PublishDiagnosticsParams] = {}

    @property
    def contents(self) -> Contents:
        return {path: document.content for path, document in self.positions.documents.items()}

    @property
    def folders(self) -> list[str]:
        workspace = self.server.workspace
        return [path_of(uri) for uri in (*workspace.folders, workspace.root_uri) if uri]

    def put(self, uri: str, document: Document | None) -> None:
        """Open, change or close a file."""
        documents = dict(self.positions.documents)
        documents.pop(path_of(uri), None)
        documents |= {path_of(uri): document} if document else {}
        self.positions = Positions(documents, self.server.workspace.position_codec.client_num_units)
        self.refresh()

    def refresh(self) -> None:
        if self._refreshing:
            self._refreshing.cancel()
        self._examples_ran.clear()
        self._refreshing = asyncio.create_task(self._refresh())

    async def in_turn(self, work: Callable[[], T]) -> T:
        return await asyncio.wrap_future(self._thread.submit(work))

    async def values(self, version: Version) -> Values:
        root, worksheet = version.analysis.root, version.analysis.worksheet
        will_run = worksheet and worksheet.examples and not has_errors(version.analysis.diagnostics)
        if will_run and not version.checked:
            seconds = _NEWER_VALUES if root in self._values else _FIRST_VALUES
            waiting = asyncio.create_task(self._examples_ran.wait())
            await asyncio.wait([waiting], timeout=seconds)
            waiting.cancel()
        current = next((checked.values for checked in version.checked.values()), {})
        return Values(current or self._values.get(root, {}), is_current=bool(current))

    def close(self) -> None:
        self._thread.shutdown(wait=False, cancel_futures=True)
        for checker in self._checkers:
            checker.close()

    async def _refresh(self) -> None:
        contents = self.contents
        paths = [path for path, document in self.positions.documents.items() if document.is_spec]
        try:
            self._versions = await self.in_turn(lambda: self.analyses.open(paths, contents))
        except Exception as error:
            self._show_fault(f"{type(error).__name__}: {error}")
            return
        self._publish(self._diagnostics())
        for checker in self._checkers:
            await asyncio.sleep(_PAUSES[checker.is_thorough])
            for version in reversed(self._versions):
                await self._check(version, checker, contents)
            self._examples_ran.set()
        gc.collect()

    async def _check(self, version: Version, checker: Checker, contents: Contents) -> None:
        analysis = version.analysis
        # Ranges and claims are proved on a calculator, which a spec with errors lacks.
        is_pointless = checker.is_thorough and has_errors(analysis.diagnostics)
        if checker.is_thorough not in version.checked and not is_pointless:
            checked = await checker.check(analysis.root, contents)
            if checked.fault:
                self._show_fault(checked.fault)
                return
            version.checked[checker.is_thorough] = checked
            if checked.values:
                self._values[analysis.root] = checked.values
            self._publish(self._diagnostics())

    def _show_fault(self, fault: str) -> None:
        if fault != self._last_fault:
            self._last_fault = fault
            message = f"methodic itself failed ({fault}), so the problems shown may be out of date."
            self.server.window_show_message(lsp.ShowMessageParams(lsp.MessageType.Error, message))

    def _diagnostics(self) -> list[Diagnostic]:
        return [each for version in self._versions for each in version.diagnostics]

    def _publish(self, diagnostics: list[Diagnostic]) -> None:
        positions = self.positions
        found = messages.by_path(diagnostics, positions)
        for path in reversed({**self._published, **found}):
            document, before = positions.documents.get(path), self._published.pop(path, None)
            now = lsp.PublishDiagnosticsParams(
                before.uri if before and not document else positions.uri(path),
                [messages.diagnostic(each, positions) for each in found.get(path, ())],
                document.version if document else None,
            )
            if now != before:
                self.server.text_document_publish_diagnostics(now)
            if path in found:
                self._published[path] = now


def path_of(uri: str) -> str:
    """A file that was never saved stands in a folder that does not exist."""
    path = to_fs_path(uri) if uri.startswith("file:") else None
    unsaved = os.path.join(tempfile.gettempdir(), ".methodic", "unsaved", quote(uri, safe=""))
    return os.path.abspath(path or unsaved)
