"""Show the site on this machine, and rebuild it on each save. The project is not written to."""

import contextlib
import logging
import os
import signal
import tempfile
import threading
import time
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from methodic.commands.terminal import Failure, report, say
from methodic.diagnostics.render import render
from methodic.project.disk import Disk
from methodic.project.finding import gather
from methodic.project.preview.rebuilding import Rebuilder
from methodic.project.preview.web_server import LOOPBACK, WebServer
from methodic.tools.editor.preview import Preview

_SECONDS_BETWEEN_LOOKS = 0.2


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="specs or folders (default: ./specs)"
    )
    parser.add_argument(
        "--port", type=_port, default=8000, help="(default: 8000; 0 takes any that is free)"
    )
    parser.add_argument(
        "--out", type=Path, default=Path(), metavar="DIR", help="where site/ is, as for build"
    )


def run(arguments: Namespace) -> int:
    gather(arguments.paths, Disk())
    with (
        contextlib.suppress(KeyboardInterrupt),
        WebServer(arguments.port) as server,
        tempfile.TemporaryDirectory(prefix="methodic-") as scratch,
    ):
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")
        logging.basicConfig(format="MkDocs: %(message)s", level=logging.WARNING)
        rebuilder = Rebuilder(arguments.paths, arguments.out, Path(scratch))
        server.preview = _rebuilt(rebuilder, server.preview)
        threading.Thread(target=server.serve_forever, args=(0.1,), daemon=True).start()
        try:
            say(f"Serving http://{LOOPBACK}:{server.server_address[1]}/ until you press Ctrl+C.")
            while True:
                time.sleep(_SECONDS_BETWEEN_LOOKS)
                if rebuilder.is_stale():
                    server.preview = _rebuilt(rebuilder, server.preview)
        finally:
            server.shutdown()
    say("Stopped.")
    return 0


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError(f"a port is a number up to 65535, not {text}")
    return int(text)


def _rebuilt(rebuilder: Rebuilder, last: Preview) -> Preview:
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
