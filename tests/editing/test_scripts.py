"""The editor's scripts that need no browser, in one running Node."""

import json
import shutil
import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

import specimen
from methodic.project.editing.publishing import editor_files
from methodic.tools.editor.highlighting.lexer import TOKENS, MethodLexer

TEXTS = st.lists(st.sampled_from(["a", "b", "c", "", "σ = 1"]), min_size=1).map("\n".join)
LINES = [f"line {n}" for n in range(9)]


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Calls a function, given as its text, with every script's exports in scope."""
    if not shutil.which("node"):
        pytest.skip("Node is not installed")
    folder = tmp_path_factory.mktemp("scripts")
    for path, text in editor_files().items():
        (folder / path.rpartition("/")[2]).write_text(text, encoding="utf-8")
    (folder / "run.mjs").write_text("""
        import { createInterface } from "node:readline";
        for (const name of ["colours", "draft", "lines", "links", "tables"])
          Object.assign(globalThis, await import(`./${name}.mjs`));
        for await (const line of createInterface({ input: process.stdin })) {
          const [code, given] = JSON.parse(line);
          const answer = await (async () => eval(code)(...given))().catch((e) => e.message);
          console.log(JSON.stringify(answer));
        }
    """)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(["node", folder / "run.mjs"], **pipes) as node:

        def run(code, *arguments):
            print(json.dumps([code, arguments]), file=node.stdin, flush=True)
            return json.loads(node.stdout.readline())

        yield run


def edited(**changes):
    return "\n".join(changes.get(f"at_{n}", line) for n, line in enumerate(LINES))


THROUGH_A_LINK = """async (old, now, later, path = "a.method", cut = 0) => {
  const draft = (text) => new Draft({ method: "a" }, { path, files: { [path]: text } });
  const [mine, theirs] = [draft(old), draft(later)];
  mine.put(path, now);
  const fragment = await fragmentOf(mine);
  takeUp(theirs, await sharedIn(fragment.slice(0, fragment.length - cut)));
  return theirs.files.get(path);
}"""


@given(TEXTS, TEXTS)
def test_a_link_gives_back_the_draft(run, old, new):
    assert run(THROUGH_A_LINK, old, new, old) == new


def test_a_link_outlives_a_revision_of_other_lines_only(run):
    old, new = edited(), edited(at_5="mine")
    assert run(THROUGH_A_LINK, old, new, edited(at_1="x\ny")) == edited(at_1="x\ny", at_5="mine")
    assert "no longer has" in run(THROUGH_A_LINK, old, new, edited(at_5="theirs"))


@pytest.mark.parametrize(("path", "cut"), [("a.method", 3), ("../a.method", 0), ("/a.method", 0)])
def test_a_link_that_is_cut_or_leaves_the_project_is_refused(run, path, cut):
    assert "damaged" in run(THROUGH_A_LINK, "a", "b", "a", path, cut)


def test_two_authors_edits_are_merged_unless_they_meet(run):
    mine = edited(at_1="mine", at_7="both")
    both = edited(at_1="mine", at_4="x\ny", at_7="both")
    assert run("merged", edited(), mine, edited(at_4="x\ny", at_7="both")) == both
    assert run("merged", edited(), mine, edited(at_1="theirs")) is None
    assert run("merged", edited(), mine, edited(at_2="theirs")) is None


def test_the_colours_are_those_of_the_manual(run):
    paths = [specimen.SPECS / "sncr_2023.method", *specimen.SPECS.glob("gallery/*.method")]
    lines = [line for path in paths for line in path.read_text("utf-8").split("\n")]
    lines += ["größe (σ_x') [m²] = 2 * π * r² + inés", "  show 3 decimals"]
    found = run("(lines) => lines.map((line) => [...colours(line)])", lines)
    for line, stretches in zip(lines, found, strict=True):
        tokens = MethodLexer().get_tokens_unprocessed(line)
        wanted = [(text, kind) for _, kind, text in tokens if text and kind != TOKENS["plain"]]
        assert [(line[start:end], TOKENS[role]) for start, end, role in stretches] == wanted


def test_cells_from_a_spreadsheet_become_a_table_that_computes(run):
    cells = 'Coal\t"Heating\nValue (Btu/lb)"\tAsh [%]\r\nPRB\t8,400\t5.5\r\nLignite\t6,900\t\r\n'
    table = run("pastedTable", cells, "", False)["text"]
    rows = "input coal one of PRB, Lignite = PRB\nheat [Btu/lb] = pasted.heating_value(coal)"
    assert specimen.check(f"{rows}\n{table}\n").calculator.fill({}).values["heat"] == 8400


@pytest.mark.parametrize(
    ("cells", "uses_comma", "line", "note"),
    [
        ("1,250\t0,5", False, "| 1.250 | 0.5 |", "1,250 was read as 1.250"),
        ("1,250\t0.5", True, "| 1,250 | 0.5 |", None),
        ("1,250\t3", False, "| 1,250 | 3 |", "1,250 was read as 1250"),
        ("1.250\t3", True, "| 1250 | 3 |", "1.250 was read as 1250"),
        ("1.250,75\t3", False, "| 1250.75 | 3 |", "1.250,75 was read as 1250.75"),
    ],
)
def test_a_pasted_number_that_could_be_misread_is_told(run, cells, uses_comma, line, note):
    pasted = run("pastedTable", cells, "    | a | b |", uses_comma)
    assert pasted["text"] == f"    {line}"
    assert pasted.get("note") == (note and f"In the table, {note}.")


@pytest.mark.parametrize("text", ["a = 1", "a = 1\n\trequire a > 0", "\tnote 1\n\tnote 2", ""])
def test_lines_of_a_spec_are_pasted_as_they_are(run, text):
    assert run("pastedTable", text, "", False) is None


def test_a_conflict_is_settled_by_the_line_and_other_edits_stay(run):
    mine, theirs = edited(at_1="mine", at_4="a"), edited(at_1="theirs", at_5="b")
    assert run("settled", edited(), mine, theirs) == edited(at_1="mine", at_4="a", at_5="b")
    assert run("settled", edited(), theirs, mine) == edited(at_1="theirs", at_4="a", at_5="b")
