"""Show the site on this machine, and rebuild it on each save. Its editor can save specs."""

import contextlib
import logging
import signal
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from methodic.commands.terminal import report, say
from methodic.project.preview.serving import serve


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
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    logging.basicConfig(format="MkDocs: %(message)s", level=logging.WARNING)
    with contextlib.suppress(KeyboardInterrupt):
        serve(arguments.paths, arguments.out, arguments.port, say, report)
    say("Stopped.")
    return 0


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError(f"a port is a number up to 65535, not {text}")
    return int(text)
