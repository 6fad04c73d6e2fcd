"""Uses methodic as the release's manual describes it, and gives what it sees as plain data.

`record.py` runs these functions on the release, and `test_release.py` on today's compiler. Each
runs in a folder with the files of `files.zip`. Prose is reduced to "words", since it may be
reworded. What may grow is a dictionary, since new keys are allowed.
"""

import contextlib
import csv
import io
import json
import re
import subprocess
import sys
from pathlib import Path

from methodic.commands.main import main

HERE = Path(__file__).parent
COMMANDS = (
    "check build run explain batch sweep rank sample seek diff accept export init fmt serve lsp"
)
PROSE = {"message", "hint", "detail", "error", "text", "what", "old_refusal", "new_refusal"}
TABLE_1 = "sncr_2023 --example table_1"
CALLS = f"""
--version
frobnicate
check specs/sncr_2023.method specs/baghouse_2017.method --format json
check specs/sncr_cost_per_ton.method --coverage
check wrong.method --format json
check nowhere
run {TABLE_1}
run {TABLE_1} A=0.5GW F=prb K=20% --format json
run {TABLE_1} K=60 --section fixed --format json
run {TABLE_1} --format csv
run sncr_cost_per_ton --example table_1 sncr_2023.A=500 --all --format json
run {TABLE_1} A=-1
run {TABLE_1} size=1
run {TABLE_1} --format xml
run sncr_2023 --example table_9
run sncr_2023
run wrong.method
run ladders
explain {TABLE_1} TPC --depth 2 --format json
explain {TABLE_1} VOM --depth all --format json
explain {TABLE_1} TPC A=-1 --format json
explain {TABLE_1} A=1
explain sncr_2023 TPC
batch sncr_2023 fleet.csv --mapping needs.toml
batch sncr_2023 fleet.csv --mapping needs.toml --only TPC,VOM --set K=15 --value coal:Waste=Lignite
batch sncr_2023 fleet.csv --example table_1 --map Capacity=A --only TPC --blanks default
batch sncr_2023 fleet.csv --mapping needs.toml -o costs.doc
batch sncr_2023 fleet.csv
sweep {TABLE_1} --vary A=-100..500 --points 4 --vary F --result TPC --result VOM --format json
sweep {TABLE_1} --vary A=100,300 --result TPC --format csv --plot sweep.svg
sweep {TABLE_1} --vary A=-2..-1 --result TPC
sweep {TABLE_1} --result TPC
rank {TABLE_1} --result TPC --by 20 --format json
rank {TABLE_1} --result TPC --vary B=0.8..1.5 --vary F --format csv
rank {TABLE_1} --result TPC --result VOM
sample {TABLE_1} --vary A=-50..400 --vary F --result TPC --cases 200 --seed 3 --format json
sample {TABLE_1} --vary A=200..400 --result TPC --cases 50 --percentiles 2.5,50 --format csv
sample {TABLE_1} --vary A=200..400 --result TPC --cases 1
seek {TABLE_1} --vary A=100..900 --target TPC=12,000,000 --format json
seek {TABLE_1} --vary A=100..900 --target TPC=12,000,400 --within 1 --format csv
seek {TABLE_1} --vary A=100..900 --target TPC=1
seek {TABLE_1} --vary A --target TPC
diff sncr_2023 revised.method --format json
diff sncr_2023 revised.method --cases fleet.csv --mapping needs.toml --result TPC --format json
diff sncr_2023 revised.method --all --format markdown
diff sncr_2023 wrong.method
accept revised.method
check revised.method
accept revised.method --replace
check revised.method
export {TABLE_1} -o sncr.xlsx
export {TABLE_1} -o sncr.csv
export {TABLE_1} A=-1 -o refused.xlsx
fmt --check specs
fmt --check untidy.method
fmt untidy.method
fmt --check untidy.method
init fresh
init fresh
build fresh/specs --out fresh --check
build wrong.method --out fresh
""".strip().splitlines()


def call(*words):
    """The exit status and the standard output."""
    out = io.TextIOWrapper(io.BytesIO(), "utf-8")
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(io.StringIO()):
        try:
            status = main(list(map(str, words)))
        except SystemExit as stop:
            status = stop.code
    out.seek(0)
    return status, out.read()


def examples(specs="specs"):
    """Every row of every example, by spec."""
    found = {}
    for spec, names in json.loads(Path("examples.json").read_text()).items():
        for name in names:
            _, out = call("run", Path(specs, spec), "--example", name, "--format", "json")
            found[f"{spec} {name}"] = {row["name"]: row["value"] for row in json.loads(out)["rows"]}
    return found


def flags():
    """Each command's flags, with the choices of those that have some."""
    found = {}
    for command in COMMANDS.split():
        options = re.findall(r"(?<![\w-])(--?[a-z]+)(?: \{(.*?)\})?", call(command, "--help")[1])
        found[command] = {flag: _set(choices.split(",")) for flag, choices in options}
    return found


def commands():
    """The status of each call, its JSON or CSV, and the files that it adds to the folder."""
    found = {}
    for number, line in enumerate(CALLS, 1):
        before = set(Path().iterdir())
        status, out = call(*line.split())
        seen = {"status": status, "added": sorted(p.name for p in set(Path().iterdir()) - before)}
        if "--format json" in line:
            seen["json"] = _without_prose(json.loads(out))
        elif out and ("--format csv" in line or line.startswith("batch")):
            seen["csv"] = [_csv_line(each) for each in csv.DictReader(io.StringIO(out))]
        found[f"{number}. {line}"] = seen
    return found


def built(project="."):
    """What a build of the project gives to Python, to JavaScript and to a link."""
    status, _ = call("build", Path(project, "specs"), "--out", project)
    # The examples' inputs are the release's own, since the files hold them.
    cases = Path(project, "cases.json").resolve()
    python = _json_of(sys.executable, HERE / "calling.py", cases, cwd=Path(project, "generated"))
    javascript = _json_of("node", HERE / "calling.mjs", cases, cwd=Path(project, "generated"))
    pages = Path(project, "site/docs/methodologies")
    return {
        "status": status,
        "python": python,
        "javascript": javascript,
        "pages": {
            path.relative_to(pages).as_posix(): _anchors(path)
            for path in sorted(pages.rglob("*"))
            if path.suffix in (".md", ".xlsx")
        },
    }


def project():
    """The project that the release's `init` made."""
    checks = call("fmt", "--check", "project/specs"), call("check", "project/specs")
    found = built("project")
    after = call("build", "project/specs", "--out", "project", "--check")
    return found | {"statuses": [status for status, _ in (*checks, after)]}


def _json_of(*command, cwd):
    ran = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8")
    assert ran.returncode == 0, ran.stderr
    return json.loads(ran.stdout)


def _anchors(page):
    text = page.read_text("utf-8") if page.suffix == ".md" else ""
    return _set(map("".join, re.findall(r'id="(row-.*?)"|\{ #(\S+)', text)))


def _set(names):
    return dict.fromkeys(filter(None, names), 1)


def _csv_line(cells):
    # A row may gain warnings, so only those that it had must stay.
    warned = {"warnings": _set(["some"] * bool(cells["warnings"]))} if "warnings" in cells else {}
    return _without_prose(cells) | warned


def _without_prose(value, key=""):
    if isinstance(value, dict):
        return {name: _without_prose(each, name) for name, each in value.items()}
    if not isinstance(value, list):
        is_prose = key in PROSE and isinstance(value, str) and (value or key != "error")
        return "words" if is_prose else value
    if key == "diagnostics":
        return {f"{each['code']} at {each['line']}": _diagnostic(each) for each in value}
    if key == "warnings":
        return {each["row"]: _without_prose(each) for each in value}
    if key == "cases" and value and set(value[0]) == {"inputs", "results"}:
        return "some that refute the claim"
    return ["words" if key == "details" else _without_prose(each) for each in value]


def _diagnostic(fields):
    return fields | {name: type(fields[name]).__name__ for name in ("message", "label", "hint")}
