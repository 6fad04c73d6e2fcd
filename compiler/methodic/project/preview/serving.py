"""Serves a project's site, and rebuilds it whenever a file that it was built from changes."""

import logging
import os
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from methodic.diagnostics import Diagnostic
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.render import render
from methodic.project.disk import Disk
from methodic.project.finding import gather
from methodic.project.preview.editor_requests import EditorRequests
from methodic.project.preview.rebuilding import Rebuilder
from methodic.project.preview.saving import SpecFiles
from methodic.project.preview.web_server import LOOPBACK, WebServer
from methodic.tools.editor.preview import Preview

Say = Callable[[str], None]
Report = Callable[[Iterable[Diagnostic]], None]

_SECONDS_BETWEEN_LOOKS = 0.2


def serve(paths: Sequence[str], project: Path, port: int, say: Say, report: Report) -> None:
    """Run until interrupted. `say` is told of the progress, and `report` of the diagnostics."""
    gather(paths, Disk())
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")
    with WebServer(port) as server, tempfile.TemporaryDirectory(prefix="methodic-") as scratch:
        rebuilder = Rebuilder(paths, project, Path(scratch))
        server.editor = editor = EditorRequests(
            SpecFiles(paths, project, rebuilder.files_read), project
        )
        server.preview = _rebuilt(rebuilder, server.preview, say, report)
        threading.Thread(target=server.serve_forever, args=(0.1,), daemon=True).start()
        try:
            say(f"Serving http://{LOOPBACK}:{server.server_address[1]}/ until you press Ctrl+C.")
            while True:
                time.sleep(_SECONDS_BETWEEN_LOOKS)
                if rebuilder.is_stale():
                    server.preview = _rebuilt(rebuilder, server.preview, say, report)
        finally:
            server.shutdown()
            editor.sessions.close()


def _rebuilt(rebuilder: Rebuilder, last: Preview, say: Say, report: Report) -> Preview:
    """Whatever goes wrong, the last good site stays."""
    say("Building...")
    try:
        site, diagnostics = rebuilder.rebuild()
    except Exception as error:
        say(message := f"error: {_in_words(error)}")
        return Preview(last.site, message)
    report(diagnostics)
    say("Built." if site else "Not built, because of the errors above.")
    errors = "\n\n".join(render(each) for each in diagnostics if each.severity == "error")
    return Preview(site or last.site, errors)


def _in_words(error: Exception) -> str:
    if isinstance(error, Failure):
        return str(error)
    if isinstance(error, OSError):
        return f"{error.filename or 'a file'}: {error.strerror or error}."
    if os.environ.get("METHODIC_DEBUG"):
        logging.exception("the build failed")
    return f"the build failed ({type(error).__name__}: {error})."
