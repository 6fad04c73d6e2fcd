"""Show the example values that no longer agree, and on request write the new ones."""

import sys
from argparse import ArgumentParser, Namespace

import methodic
from methodic.commands.case import add_spec
from methodic.commands.terminal import say
from methodic.diagnostics.wording import counted, listed

_HOW = """Nothing was written. To write the new values, say what becomes of the old ones:
  --misprinted "why"   keep each on record as a misprint of the report
  --unexplained "why"  keep each on record as printed, though the spec does not give it
  --replace            drop them, and mark the new ones `assumed`, as no report prints them"""


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    parser.add_argument("rows", nargs="*", metavar="ROW", help="only these rows (default: all)")
    parser.add_argument(
        "--example", action="append", default=[], metavar="NAME", help="only this example"
    )
    ways = parser.add_mutually_exclusive_group()
    for kind in ("misprinted", "unexplained"):
        words = f"write the new values, and keep each old one as {kind} for this reason"
        ways.add_argument(f"--{kind}", metavar="WHY", help=words)
    ways.add_argument(
        "--replace", action="store_true", help="write the new values, and drop the old ones"
    )


def run(arguments: Namespace) -> int:
    found = methodic.accept(
        arguments.spec,
        *arguments.rows,
        example=arguments.example,
        misprinted=arguments.misprinted,
        unexplained=arguments.unexplained,
        replace=arguments.replace,
        on_found=lambda table: print(table, flush=True),
    )
    if found.written:
        say(f"Wrote {counted(len(found.values), 'value')} to {listed(map(str, found.written))}.")
    else:
        print(_HOW if found.values else found, file=sys.stderr)
    return 0
