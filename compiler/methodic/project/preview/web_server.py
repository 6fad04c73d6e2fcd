"""Serves a preview from memory, to this machine alone."""

import errno
import os
import sys
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any
from urllib.parse import unquote

from methodic.diagnostics.failure import Failure
from methodic.project.preview.editor_requests import EditorRequests, error_reply
from methodic.targets.pages.links import EDITOR
from methodic.tools.editor.preview import Preview, Reply

LOOPBACK = "127.0.0.1"

_MOST_BYTES = 100_000_000


class WebServer(ThreadingTCPServer):
    editor: EditorRequests
    daemon_threads = True
    request_queue_size = 64
    # On Windows this would let two servers take one port.
    allow_reuse_address = os.name != "nt"

    def __init__(self, port: int) -> None:
        try:
            super().__init__((LOOPBACK, port), _Handler)
        except OSError as error:
            is_taken = error.errno == errno.EADDRINUSE
            why = "is taken" if is_taken else f"cannot be used ({error.strerror})"
            advice = "Give another with `--port`, or `--port 0` for any."
            raise Failure(f"port {port} {why}. {advice}") from None
        self.preview = Preview()

    def handle_error(self, request: Any, client_address: Any) -> None:
        # A browser drops its connections whenever it reloads.
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: WebServer

    def do_GET(self) -> None:
        self.wfile.write(self._start(self._file()).body)

    def do_HEAD(self) -> None:
        self._start(self._file())

    def do_POST(self) -> None:
        self.wfile.write(self._start(self._action()).body)

    def log_message(self, format: str, *args: Any) -> None:
        pass

    def _file(self) -> Reply:
        path = unquote(self.path.partition("?")[0])
        return self._stranger() or self.server.editor.get(path) or self.server.preview.reply(path)

    def _action(self) -> Reply:
        length = self.headers.get("Content-Length", "")
        if not length.isdecimal() or len(length) > 20 or int(length) > _MOST_BYTES:
            message = f"a request must state its length, of at most {_MOST_BYTES:,} bytes."
            return error_reply(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, message)
        # A refusal would be lost if the connection were closed on a request that is not yet read.
        body, editor = self.rfile.read(int(length)), self.server.editor
        return self._stranger() or editor.refusal(self.headers) or editor.post(self.path, body)

    def _stranger(self) -> Reply | None:
        # A foreign page can reach loopback through a name of its own, which then stands here.
        if self.headers.get("Host", LOOPBACK).partition(":")[0].lower() in (LOOPBACK, "localhost"):
            return None
        return Reply(HTTPStatus.FORBIDDEN, "text/plain", f"Open it at {LOOPBACK}.".encode())

    def _start(self, reply: Reply) -> Reply:
        self.send_response(reply.status)
        self.send_header("Content-Type", reply.kind)
        self.send_header("Content-Length", str(len(reply.body)))
        self.send_header("Cache-Control", "no-store")
        if unquote(self.path).startswith(f"/{EDITOR}/"):
            # Another site could otherwise frame the editor, and lead a click to Save.
            self.send_header("X-Frame-Options", "SAMEORIGIN")
        self.end_headers()
        return reply
