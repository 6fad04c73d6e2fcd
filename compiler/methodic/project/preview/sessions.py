"""Runs each of the editor's sessions in a process of its own, so that any check can be stopped."""

import contextlib
import sys
import threading

from methodic.diagnostics.failure import Failure
from methodic.project.processes import start_worker

_MOST_SESSIONS = 8


class Stopped(Failure):
    """The session is gone. The page opens its draft in another."""


class _Process:
    def __init__(self) -> None:
        self._process = start_worker(__name__)
        self._turn = threading.Lock()

    def answer(self, request: str) -> bytes:
        requests, answers = self._process.stdin, self._process.stdout
        assert requests and answers
        with self._turn, contextlib.suppress(OSError):
            requests.write(f"{request}\n".encode())
            requests.flush()
            if answer := answers.readline():
                return answer
        raise Stopped("the check was stopped.")

    def end(self) -> None:
        self._process.kill()
        self._process.wait()


class Sessions:
    def __init__(self) -> None:
        self._running: dict[str, _Process] = {}
        """The one that was asked longest ago comes first."""
        self._lock = threading.Lock()

    def answer(self, name: str, request: str, may_start: bool) -> bytes:
        """`request` is one line of JSON."""
        with self._lock:
            if name not in self._running and not may_start:
                raise Stopped("the check was stopped.")
            self._running[name] = process = self._running.pop(name, None) or _Process()
            if len(self._running) > _MOST_SESSIONS:
                self._running.pop(next(iter(self._running))).end()
        return process.answer(request)

    def stop(self, name: str) -> None:
        with self._lock:
            if process := self._running.pop(name, None):
                process.end()

    def close(self) -> None:
        for name in list(self._running):
            self.stop(name)


def work() -> None:
    """Answer the server, until it closes the pipe."""
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    with contextlib.suppress(OSError, KeyboardInterrupt):
        from methodic.project.editing.session import Session

        session = Session()
        for request in sys.stdin.buffer:
            answers.write(f"{session.answer(request.decode())}\n".encode())
            answers.flush()
