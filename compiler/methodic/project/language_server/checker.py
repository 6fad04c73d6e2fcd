"""Runs proofs and examples in a process of their own, so that they never delay a keystroke."""

import asyncio
import contextlib
import os
import pickle
import subprocess
import sys
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from methodic import driver
from methodic.diagnostics import Diagnostic
from methodic.project.buffers import Buffers
from methodic.project.processes import start_worker
from methodic.tools.editor.answers.hover import example_values


class Checked(NamedTuple):
    diagnostics: tuple[Diagnostic, ...]
    values: dict[str, dict[str, str]]
    fault: str = ""
    """What went wrong in methodic itself, if anything did."""


class Checker:
    def __init__(self, is_thorough: bool) -> None:
        self.is_thorough = is_thorough
        self._waiter = ThreadPoolExecutor(1)
        self._process: subprocess.Popen[bytes] | None = None
        self._is_closed = False

    async def check(self, root: str, contents: Mapping[str, bytes]) -> Checked:
        """A check that is cancelled before its turn never starts."""
        return await asyncio.wrap_future(self._waiter.submit(self._check, root, contents))

    def close(self) -> None:
        self._is_closed = True
        self._waiter.shutdown(wait=False, cancel_futures=True)
        self._stop()

    def _check(self, root: str, contents: Mapping[str, bytes]) -> Checked:
        if self._process is None or self._process.poll() is not None:
            self._process = start_worker(__name__)
        requests, answers = self._process.stdin, self._process.stdout
        assert requests and answers
        try:
            if self._is_closed:
                raise EOFError
            pickle.dump((root, contents, self.is_thorough), requests)
            requests.flush()
            checked: Checked = pickle.load(answers)
        except (OSError, EOFError, pickle.PickleError):
            self._stop()
            checked = Checked((), {}, "the process that runs the examples stopped")
        return checked

    def _stop(self) -> None:
        if self._process:
            self._process.kill()
            self._process.wait()


def work() -> None:
    """Answer the server, until it closes the pipe."""
    sys.setrecursionlimit(20_000)
    if hasattr(os, "nice"):
        os.nice(5)
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    with contextlib.suppress(EOFError, OSError, KeyboardInterrupt):
        while True:
            answers.write(pickle.dumps(_checked(*pickle.load(sys.stdin.buffer))))
            answers.flush()


def _checked(root: str, contents: Mapping[str, bytes], is_thorough: bool) -> Checked:
    try:
        compilation = driver.check(root, Buffers(contents), thorough=is_thorough)
        return Checked(compilation.diagnostics, example_values(compilation))
    except Exception as error:
        return Checked((), {}, f"{type(error).__name__}: {error}")
