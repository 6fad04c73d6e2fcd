"""Write each methodology's module, fixtures and pages. A failed build changes nothing."""

import contextlib
import os.path
import shutil
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path

from methodic import driver
from methodic.commands.terminal import Failure, report, say
from methodic.diagnostics import has_errors, in_reading_order
from methodic.diagnostics.wording import counted, listed
from methodic.project import manifest
from methodic.project.disk import Disk
from methodic.project.finding import gather
from methodic.project.writing import replace_files
from methodic.targets.outputs import Output, output_of, shared_output


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="specs or folders (default: ./specs)"
    )
    parser.add_argument(
        "--out", type=Path, default=Path(), metavar="DIR", help="where generated/ and site/ go"
    )
    parser.add_argument(
        "--check", action="store_true", help="write nothing, and fail if anything is stale"
    )


def run(arguments: Namespace) -> int:
    disk = Disk()
    roots, is_whole = gather(arguments.paths, disk)
    compilations = with_older_editions(roots, disk)
    diagnostics = in_reading_order(d for each in compilations for d in each.diagnostics)
    report(diagnostics)
    if has_errors(diagnostics):
        raise Failure("nothing was written, because of the errors above.")
    changes = planned(compilations, arguments.out, is_whole)
    if arguments.check and changes:
        raise Failure(f"these files are stale: {listed(map(str, changes))}. Run `methodic build`.")
    write(changes, arguments.out)
    say(f"{counted(len(changes), 'file')} changed." if changes else "Everything is up to date.")
    return 0


def with_older_editions(roots: Sequence[str], disk: Disk) -> list[driver.Compilation]:
    """Check each spec, and each edition that one of them revises, so that both stay importable."""
    paths = list(roots)
    compilations = []
    for path in paths:
        compilations.append(compilation := driver.check(path, disk))
        older = compilation.older_path
        if older and os.path.abspath(older) not in map(os.path.abspath, paths):
            paths.append(older)
    return compilations


def planned(
    compilations: Sequence[driver.Compilation], out: Path, is_whole: bool
) -> dict[Path, bytes | None]:
    """What must change under `out`. Unless `is_whole`, other methodologies built there stay."""
    outputs = _outputs(compilations)
    old = manifest.read_manifest(out)
    kept = [] if is_whole else [name for name in old.files if name not in outputs]
    summaries = {name: old.summaries[name] for name in kept} | {
        n: o.summary for n, o in outputs.items()
    }
    shared = shared_output(dict(sorted(summaries.items())))
    files = {name: old.files[name] for name in kept} | {
        n: sorted(o.files) for n, o in outputs.items()
    }
    new = manifest.Manifest(sorted(shared.files), files, summaries)
    contents = {
        path: data for output in (shared, *outputs.values()) for path, data in output.files.items()
    }
    contents[manifest.PATH] = new.encoded()
    changes: dict[Path, bytes | None] = {}
    own = {*old.paths, manifest.PATH}
    for path, content in contents.items():
        target = out / path
        if target.is_file() and target.read_bytes() == content:
            continue
        if target.exists() and path not in own:
            raise Failure(
                f"{target} is in the way, and no build wrote it. Move it, and build again."
            )
        changes[target] = content
    changes |= {
        out / path: data for path, data in shared.seeds.items() if not (out / path).exists()
    }
    return changes | {
        out / path: None for path in sorted(old.paths - new.paths) if (out / path).is_file()
    }


def write(changes: dict[Path, bytes | None], out: Path) -> None:
    replace_files(changes)
    for path in (path for path, content in changes.items() if content is None):
        # A folder left behind would hide a module of the same name.
        for folder in path.relative_to(out).parents[:-2]:
            if (out / folder).is_dir() and {p.name for p in (out / folder).iterdir()} <= {
                "__pycache__"
            }:
                with contextlib.suppress(OSError):
                    shutil.rmtree(out / folder)


def _outputs(compilations: Sequence[driver.Compilation]) -> dict[str, Output]:
    outputs: dict[str, Output] = {}
    paths: dict[str, str] = {}
    for compilation in compilations:
        if compilation.program and not compilation.is_library:
            name = compilation.program.name
            if (first := paths.setdefault(name.casefold(), compilation.path)) != compilation.path:
                raise Failure(f"{first} and {compilation.path} are both called {name}. Rename one.")
            outputs[name] = output_of(compilation)
    return outputs
