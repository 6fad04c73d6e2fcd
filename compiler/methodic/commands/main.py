"""Picks the command, and turns whatever stops it into a message and an exit status."""

import argparse
import atexit
import gc
import importlib
import io
import os
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from methodic import InputWarning, Refusal, SpecError, SpecWarning, __version__, limits
from methodic.commands.terminal import Failure, report, say

COMMANDS = {
    "check": "run every check and every example",
    "build": "write the modules, fixtures and pages",
    "run": "compute one case, as the filled worksheet",
    "explain": "show how a number arose",
    "batch": "compute one case for each row of a table",
    "study": "choose an option for each row, with totals and a cost curve",
    "sweep": "compute a result over ranges of inputs",
    "rank": "rank the inputs by their effect on a result",
    "sample": "give percentiles of a result, by Monte Carlo",
    "seek": "find the inputs for a target, a break-even, or the least or most",
    "diff": "show what a revision changes",
    "accept": "accept new example values after an intended change",
    "export": "write a workbook with live formulas",
    "report": "write a report to sign, as PDF or Word",
    "import": "write an Excel workbook as a spec",
    "init": "start a project",
    "fmt": "lay specs out in the one standard way",
    "serve": "show the site, and rebuild it on each save",
    "runtime": "fetch what the site's editor needs in a browser",
    "lsp": "serve an editor",
}

# Otherwise Python spends a tenth of a large check on collecting garbage as it exits.
atexit.register(gc.freeze)


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would write a redirected stream in a code page that lacks most letters.
            encoding = None if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    limits.make_room()
    # A compilation makes millions of small objects and almost no cyclic garbage.
    gc.set_threshold(1_000_000, 50, 50)
    try:
        with _printing_warnings():
            status = _dispatch(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
        return status
    except Failure as failure:
        say(f"error: {failure}")
        return failure.status
    except Refusal as refusal:
        say(f"error: {refusal}")
        return getattr(refusal, "_status", 1)
    except SpecError as error:
        report(error.diagnostics)
        say(f"error: {error.message}")
        return 1
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        say(f"error: {error.filename or 'a file'}: {error.strerror or error}.")
        return 1
    except Exception as error:
        if os.environ.get("METHODIC_DEBUG"):
            raise
        say(f"error: methodic itself failed ({type(error).__name__}: {error}).")
        say("  This is a fault in methodic. Set METHODIC_DEBUG=1 to see where, and report it.")
        return 1


def _dispatch(words: list[str]) -> int:
    if words and words[0] in COMMANDS:
        name = words[0]
        command = importlib.import_module(f"methodic.commands.{name}")
        own = argparse.ArgumentParser(
            f"methodic {name}", description=command.__doc__, allow_abbrev=False
        )
        command.configure(own)
        status: int = command.run(own.parse_intermixed_args(words[1:]))
        return status
    parser = argparse.ArgumentParser(
        "methodic", description="A compiler for engineering methodologies."
    )
    parser.add_argument("--version", action="version", version=f"methodic {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        commands.add_parser(name, help=summary)
    parser.parse_args(words)
    parser.error("put the command first")


@contextmanager
def _printing_warnings() -> Iterator[None]:
    """Print each of the API's warnings as it comes, in the form of the commands' own messages."""
    usual = warnings.showwarning

    def show(*arguments: Any, **more: Any) -> None:
        warning = arguments[0]
        if isinstance(warning, SpecWarning) and warning.diagnostic:
            report([warning.diagnostic])
        elif isinstance(warning, SpecWarning | InputWarning):
            say(f"{'note' if isinstance(warning, InputWarning) else 'warning'}: {warning}")
        else:
            usual(*arguments, **more)

    with warnings.catch_warnings():
        warnings.showwarning = show
        for category in (SpecWarning, InputWarning):
            warnings.simplefilter("always", category)
        yield
