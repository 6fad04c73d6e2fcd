"""Serve an editor over standard input and output, by the Language Server Protocol."""

import logging
import os
from argparse import ArgumentParser, Namespace

from methodic import __version__


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--stdio", action="store_true", help="changes nothing; some editors always pass it"
    )


def run(arguments: Namespace) -> int:
    from methodic.project.language_server.server import serve_editor

    if not os.environ.get("METHODIC_DEBUG"):
        # pygls logs a traceback for every request that is refused.
        logging.getLogger("pygls").setLevel(logging.CRITICAL)
    return serve_editor(__version__)
