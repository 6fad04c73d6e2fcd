"""An editor for tests and benchmarks: pygls's client, talking to `methodic lsp` over stdio."""

import asyncio
import os
import re
import sys
import textwrap
from pathlib import Path

from lsprotocol import types as lsp
from pygls.lsp.client import LanguageClient
from pygls.uris import to_fs_path

PATIENCE = 30


def _units(text):
    return len(text.encode("utf-16-le")) // 2


def position_of(text, offset):
    *above, before = re.split(r"\r\n|\n", text[:offset])
    return lsp.Position(len(above), _units(before))


def offset_of(text, position):
    start = [0, *(end.end() for end in re.finditer("\n", text))][position.line]
    before = text[start:].encode("utf-16-le")[: 2 * position.character]
    return start + len(before.decode("utf-16-le"))


def edited(text, edits):
    spans = [(offset_of(text, e.range.start), offset_of(text, e.range.end), e) for e in edits]
    for start, end, edit in sorted(spans, key=lambda span: -span[0]):
        text = text[:start] + edit.new_text + text[end:]
    return text


class Editor:
    """Files go by their paths under `folder`. A place is some of a file's text, with `¦` in it."""

    def __init__(self, folder, environment=os.environ):
        self.folder = Path(folder)
        self.texts, self.versions, self.published = {}, {}, {}
        self._edits = 0
        self._loop = asyncio.new_event_loop()
        self._news = asyncio.Event()
        self.client = LanguageClient("tests", "1")

        @self.client.feature(lsp.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        def published(params):
            self.published[params.uri] = params
            self._news.set()

        self._faults = []
        self.client.feature(lsp.WINDOW_SHOW_MESSAGE)(lambda it: self._faults.append(it.message))
        command = (sys.executable, "-m", "methodic", "lsp")
        self._run(lambda: self.client.start_io(*command, env=environment | {"METHODIC_DEBUG": ""}))
        renaming = lsp.RenameClientCapabilities(prepare_support=True)
        able = lsp.ClientCapabilities(
            text_document=lsp.TextDocumentClientCapabilities(rename=renaming)
        )
        start = lsp.InitializeParams(able, root_uri=self.folder.as_uri())
        self.capabilities = self._run(lambda: self.client.initialize_async(start)).capabilities
        self.notify(lsp.INITIALIZED, lsp.InitializedParams())

    def quit(self):
        """The server's exit status, and whatever it complained of."""
        self._run(lambda: self.client.shutdown_async(None))
        self.notify(lsp.EXIT, None)
        process = self.client._server
        complaints = self._run(process.stderr.read)
        self._run(self.client.stop)
        self._loop.close()
        return process.returncode, complaints.decode() + "".join(self._faults)

    def notify(self, method, params):
        async def send():
            self.client.protocol.notify(method, params)

        self._run(send)

    def ask(self, method, params):
        return self._run(lambda: self.client.protocol.send_request_async(method, params))

    def uri(self, name):
        return name if name.startswith("untitled:") else (self.folder / name).as_uri()

    def name(self, uri):
        return Path(to_fs_path(uri)).relative_to(self.folder).as_posix()

    def document(self, name):
        return lsp.TextDocumentIdentifier(self.uri(name))

    def text(self, name):
        return self.texts[name] if name in self.texts else (self.folder / name).read_text("utf-8")

    def save(self, files):
        for name, text in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_text(textwrap.dedent(text).lstrip("\n"), "utf-8")

    def open(self, name, text=None):
        self.texts[name] = self.text(name) if text is None else text
        language = "csv" if name.endswith(".csv") else "method"
        item = lsp.TextDocumentItem(self.uri(name), language, self._next(name), self.texts[name])
        self.notify(lsp.TEXT_DOCUMENT_DID_OPEN, lsp.DidOpenTextDocumentParams(item))

    def close(self, name):
        del self.texts[name], self.versions[name]
        self.notify(
            lsp.TEXT_DOCUMENT_DID_CLOSE, lsp.DidCloseTextDocumentParams(self.document(name))
        )

    def type(self, name, old, new):
        assert old in self.texts[name]
        self.texts[name] = self.texts[name].replace(old, new, 1)
        item = lsp.VersionedTextDocumentIdentifier(self._next(name), self.uri(name))
        change = lsp.TextDocumentContentChangeWholeDocument(self.texts[name])
        self.notify(lsp.TEXT_DOCUMENT_DID_CHANGE, lsp.DidChangeTextDocumentParams(item, [change]))

    def until(self, is_done):
        """Take the server's diagnostics until they are as wanted."""

        async def awaited():
            while not is_done():
                self._news.clear()
                await self._news.wait()

        self._run(awaited)

    def diagnostics(self, name, until=lambda found: True):
        """Those of the file's present version, once they are as wanted."""

        def is_done():
            last = self.published.get(self.uri(name))
            return last and last.version == self.versions.get(name) and until(last.diagnostics)

        self.until(is_done)
        return list(self.published[self.uri(name)].diagnostics)

    def at(self, name, place):
        text = self.texts[name]
        offset = text.index(place.replace("¦", "")) + place.index("¦")
        return {"text_document": self.document(name), "position": position_of(text, offset)}

    def covered(self, name, span):
        text = self.text(name)
        return text[offset_of(text, span.start) : offset_of(text, span.end)]

    def hover(self, name, place):
        found = self.ask(lsp.TEXT_DOCUMENT_HOVER, lsp.HoverParams(**self.at(name, place)))
        return found and found.contents.value

    def completions(self, name, place):
        params = lsp.CompletionParams(**self.at(name, place))
        return {item.label: item for item in self.ask(lsp.TEXT_DOCUMENT_COMPLETION, params)}

    def rename(self, name, place, new):
        """The new text of each file that changes."""
        params = lsp.RenameParams(**self.at(name, place), new_name=new)
        return self.applied(self.ask(lsp.TEXT_DOCUMENT_RENAME, params))

    def applied(self, edit):
        changes = {self.name(uri): edits for uri, edits in edit.changes.items()}
        return {name: edited(self.text(name), edits) for name, edits in changes.items()}

    def _next(self, name):
        self._edits += 1
        self.versions[name] = self._edits
        return self._edits

    def _run(self, start):
        async def patiently():
            return await asyncio.wait_for(start(), PATIENCE)

        return self._loop.run_until_complete(patiently())
