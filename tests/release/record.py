"""Records what the release gives, for `test_release.py`. It needs git and Node.

    python tests/release/record.py

It writes `files.zip`, the files that a user of the release has, and `recorded.json.xz`, what
`observing.py` sees of the release with them. Run it again only after a change to what is observed.
"""

import contextlib
import importlib
import io
import json
import lzma
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

RELEASE = "9bb5362"
HERE = Path(__file__).resolve().parent
OBSERVED = ("examples", "flags", "commands", "built", "project")
FLEET = """\
Plant,Capacity (MW),Heat Rate (Btu/kWh),Mode 1 NOx Rate,SO2 Permit Rate,Modeled Fuels,Firing
Alder,300,9800,0.22,2,Bituminous,tangential
Birch,"1,150",10250,0.35,0.6,Subbituminous,wall
Cedar,,10400,0.30,1.2,Lignite,cyclone
Dogwood,95,11900,0.15,0.4,Waste,FBC
"""


def main():
    with tempfile.TemporaryDirectory() as temporary:
        release, files = Path(temporary, "release"), Path(temporary, "files")
        archive = subprocess.check_output(
            ["git", "archive", "--format=zip", RELEASE], cwd=HERE / "../.."
        )
        zipfile.ZipFile(io.BytesIO(archive)).extractall(release)
        sys.path.insert(0, str(release / "compiler"))
        os.environ["METHODIC_CACHE"] = str(Path(temporary, "cache"))
        observing = importlib.import_module("observing")
        assert Path(sys.modules["methodic"].__file__).is_relative_to(release)
        shutil.copytree(release / "specs", files / "specs")
        with contextlib.chdir(files):
            write_files(release, observing.call)
            pack(HERE / "files.zip")
        recorded = {}
        for name in OBSERVED:
            with contextlib.chdir(shutil.copytree(files, Path(temporary, name))):
                recorded[name] = getattr(observing, name)()
    (HERE / "recorded.json.xz").write_bytes(lzma.compress(json.dumps(recorded).encode()))


def write_files(release, call):
    assert call("init", "project")[0] == 0
    guide = (release / "site/docs/guide/batch.md").read_text("utf-8")
    sncr = Path("specs/sncr_2023.method").read_text("utf-8")
    cases = cases_of("specs")
    texts = {
        "needs.toml": guide.partition('title="needs.toml"\n')[2].partition("```")[0],
        "fleet.csv": FLEET,
        "revised.method": sncr.replace("= 9800", "= 10_000").replace("10% of BM", "12% of BM", 1),
        "wrong.method": 'methodology wrong "Wrong"\ninput a [m]\nb [kg] = a\nc = d\n',
        "untidy.method": 'methodology untidy "Untidy"\ninput a[m]=2\n',
        "examples.json": json.dumps({spec: list(own)[:-1] for spec, own in cases.items()}),
        "cases.json": json.dumps(cases),
        "project/cases.json": json.dumps(cases_of("project/specs")),
    }
    # Without these, the revised spec would use whichever libraries ship with the compiler.
    for library in ("ladders", "coal_unit"):
        shutil.copy(f"specs/{library}.method", ".")
    for name, text in texts.items():
        Path(name).write_text(text, "utf-8")


def cases_of(folder):
    """For each methodology, the inputs of each example and of a case that is refused."""
    # These are the release's modules.
    from methodic.commands.disk import Disk
    from methodic.commands.locate import gather

    from methodic import driver

    found = {}
    for path in gather([folder], disk := Disk())[0]:
        if (program := driver.analyse(path, disk).program) and program.examples:
            found[program.name] = cases = {
                example.name: {
                    "given": {entry.key: entry.value for entry in example.given},
                    "held": {entry.key: entry.value for entry in example.held},
                }
                for example in program.examples
            }
            size = next(row.key for row in program.inputs if row.name in ("unit_size", "flow"))
            first = cases[program.examples[0].name]
            cases["refused"] = first | {"given": first["given"] | {size: -1.0}}
    return found


def pack(path):
    """With no dates, so that the same files give the same bytes."""
    with zipfile.ZipFile(path, "w") as archive:
        for file in sorted(each for each in Path().rglob("*") if each.is_file()):
            entry = zipfile.ZipInfo(file.as_posix())
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED, 9)


if __name__ == "__main__":
    main()
