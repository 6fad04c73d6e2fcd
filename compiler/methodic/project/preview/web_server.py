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
from methodic.tools.editor.preview import Preview, Reply

LOOPBACK = "127.0.0.1"


class WebServer(ThreadingTCPServer):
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
        self.wfile.write(self._headers().body)

    def do_HEAD(self) -> None:
        self._headers()

    def log_message(self, format: str, *args: Any) -> None:
        pass

    def _headers(self) -> Reply:
        # A foreign page can reach loopback through a name of its own, which then stands here.
        if self.headers.get("Host", LOOPBACK).partition(":")[0].lower() in (LOOPBACK, "localhost"):
            reply = self.server.preview.reply(unquote(self.path.partition("?")[0]))
        else:
            reply = Reply(HTTPStatus.FORBIDDEN, "text/plain", f"Open it at {LOOPBACK}.".encode())
        self.send_response(reply.status)
        self.send_header("Content-Type", reply.kind)
        self.send_header("Content-Length", str(len(reply.body)))
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        return reply
