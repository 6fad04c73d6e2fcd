"""Joins the protocol's methods to the session and to the answers."""

import gc
import os
import sys
from collections.abc import Callable
from typing import Any

from lsprotocol import types as lsp
from pygls.lsp.server import LanguageServer

from methodic.project.language_server.requests import Request
from methodic.project.language_server.session import Session, path_of
from methodic.resolve.files import SUFFIX
from methodic.tools.editor.answers.hover import Values, describe
from methodic.tools.editor.protocol.positions import Document, with_plain_line_ends

_ANSWERS: dict[str, Callable[[Request, Any], object]] = {
    lsp.TEXT_DOCUMENT_DEFINITION: Request.definition,
    lsp.TEXT_DOCUMENT_REFERENCES: Request.references,
    lsp.TEXT_DOCUMENT_PREPARE_RENAME: Request.prepare_rename,
    lsp.TEXT_DOCUMENT_RENAME: Request.rename,
    lsp.TEXT_DOCUMENT_COMPLETION: Request.completion,
    lsp.TEXT_DOCUMENT_DOCUMENT_SYMBOL: Request.symbols,
    lsp.TEXT_DOCUMENT_FORMATTING: Request.formatting,
    lsp.TEXT_DOCUMENT_CODE_ACTION: Request.quick_fixes,
}
_OPTIONS = {
    lsp.TEXT_DOCUMENT_COMPLETION: lsp.CompletionOptions(trigger_characters=["[", "."]),
    lsp.TEXT_DOCUMENT_CODE_ACTION: lsp.CodeActionOptions([lsp.CodeActionKind.QuickFix]),
}


def serve_editor(version: str) -> int:
    """The protocol asks for status 1 unless the editor announced the end."""
    # Whole texts, since pygls misplaces a partial change that follows a form feed.
    server = LanguageServer("methodic", version, lsp.TextDocumentSyncKind.Full)
    session = Session(server)
    _follow_files(session)
    _answer_hovers(session)
    for method, answer in _ANSWERS.items():
        _answer(session, method, answer)
    announced: list[None] = []
    server.feature(lsp.SHUTDOWN)(lambda params: announced.append(params))
    # The session collects garbage in a pause. This bounds it when the typing has none.
    gc.freeze()
    gc.set_threshold(150_000, 10, 10)
    try:
        # pygls closes the stream that it is given.
        server.start_io(stdout=os.fdopen(os.dup(sys.stdout.fileno()), "wb"))
    finally:
        session.close()
    return 0 if announced else 1


def _follow_files(session: Session) -> None:
    @session.server.feature(lsp.TEXT_DOCUMENT_DID_OPEN)
    def opened(params: lsp.DidOpenTextDocumentParams) -> None:
        item = params.text_document
        is_spec = item.language_id == "method" or item.uri.endswith(SUFFIX)
        text = with_plain_line_ends(item.text)
        session.put(item.uri, Document(item.uri, item.version, text, is_spec))

    @session.server.feature(lsp.TEXT_DOCUMENT_DID_CHANGE)
    def edited(params: lsp.DidChangeTextDocumentParams) -> None:
        item = params.text_document
        if document := session.positions.documents.get(path_of(item.uri)):
            text = with_plain_line_ends(params.content_changes[-1].text)
            session.put(item.uri, document._replace(text=text, version=item.version))

    @session.server.feature(lsp.TEXT_DOCUMENT_DID_CLOSE)
    def closed(params: lsp.DidCloseTextDocumentParams) -> None:
        session.put(params.text_document.uri, None)

    for method in (lsp.TEXT_DOCUMENT_DID_SAVE, lsp.WORKSPACE_DID_CHANGE_WATCHED_FILES):
        session.server.feature(method)(lambda params: session.refresh())


def _answer(session: Session, method: str, answer: Callable[[Request, Any], object]) -> None:
    @session.server.feature(method, _OPTIONS.get(method))
    async def answered(params: Any) -> object:
        request = Request(session, params.text_document.uri)
        if not request.is_about_a_spec:
            return None
        return await session.in_turn(lambda: answer(request, params))


def _answer_hovers(session: Session) -> None:
    @session.server.feature(lsp.TEXT_DOCUMENT_HOVER)
    async def hovered(params: lsp.HoverParams) -> lsp.Hover | None:
        request = Request(session, params.text_document.uri)
        if not request.is_about_a_spec:
            return None
        named = await session.in_turn(lambda: request.named(params.position))
        if named is None:
            return None
        version, occurrence = named
        values = await session.values(version) if occurrence.rows else Values({})
        text = describe(occurrence, version.analysis.worksheet, values)
        return lsp.Hover(
            lsp.MarkupContent(lsp.MarkupKind.Markdown, text),
            request.positions.range(occurrence.span),
        )
