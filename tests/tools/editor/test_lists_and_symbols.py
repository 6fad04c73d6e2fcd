"""Lists, input tables, systems, prose and symbols, through a real protocol client."""

import re

import pytest
from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException

from constructs.corpus import SPECS

NAME = "roofs.method"
SPEC = """\
methodology roofs "Roofs"

> It gives {Δp} and {income(2)}.

set kinds = Flat, Pitched
set years = 1 to 7
input length (λ) [m] = 2

input table halls
  | size [kW] | kind one of kinds |
  | 120       | Flat              |
  require size > 0

Δp [m^2] = λ²
income [€] for each t in years = 10 [€] * t
  warn unless income(t) > 0
total [kW] = sum for r in halls of halls.size(r)
most [kW] = max of halls.size

block doubled(flows [€] for each periods)
  twice [€] = sum for p in periods of 2 * flows(p)

use doubled(flows = income)

solve together
  left between 0 and 9
  right between 0 and 9
  so that left + right = 3
  so that left = 2 * right

root = solve z between 0 and 9 so that z * z = 4
goal [m] = seek length between 0 and 9 so that Δp = 9 [m^2]

example one
  given
    halls
      | kind | size [W] |
      | Flat | 5        |
  expect
    | year | income [k€] |
    | 1    | 0.010       |
"""


@pytest.fixture
def roofs(editor):
    editor.save({NAME: SPEC})
    editor.open(NAME)
    return editor


@pytest.mark.parametrize(
    "place",
    [
        "{¦Δp}", "¦λ²", "{¦income(2)", "in ¦years", "each ¦t in", "for ¦r in", "| ¦size [W]",
        "¦halls.size(r)", "one of ¦kinds", "¦flows(p)", "in ¦periods", "that ¦left", "solve ¦z",
        "seek ¦length",
    ],
)  # fmt: skip
def test_a_rename_reaches_every_use(roofs, place):
    old = re.search(r"¦([^\W²]+)", place)[1]
    assert roofs.rename(NAME, place, "ωa") == {NAME: re.sub(rf"\b{old}(?![^\W²])", "ωa", SPEC)}


@pytest.mark.parametrize(
    ("place", "new"), [("¦size > 0", "kind"), ("for ¦p in", "flows"), ("¦Δp [", "ΔΤ")]
)
def test_a_rename_that_would_spoil_the_spec_is_refused(roofs, place, new):
    with pytest.raises(JsonRpcException, match="Choose another name"):
        roofs.rename(NAME, place, new)


@pytest.mark.parametrize(
    ("place", "words"),
    [
        ("¦income(t)", "for each member of `years`"),
        ("¦income(t)", "`one`: €10"),
        ("in ¦halls", "a table of `size` (in `kW`) and `kind` (one of Flat or Pitched)"),
        ("halls.¦size(r)", "`size [kW]`: a column of the input table `halls`"),
        ("* ¦t", "each member of `years`"),
        ("¦z * z", "the unknown"),
        ("{¦Δp}", "`one`: 4"),
    ],
)
def test_hover(roofs, place, words):
    assert words in roofs.hover(NAME, place)


@pytest.mark.parametrize(
    ("line", "present", "absent"),
    [
        ("x = halls.¦", {"halls.size", "halls.kind"}, {"Δp"}),
        ("x = max of ¦", {"income", "halls.size"}, {"Δp"}),
        ("x = Δ¦", {"Δp", "max of", "count for"}, set()),
        ("x for each y in ¦", {"years", "halls", "kinds"}, {"income"}),
        ("x for each y in years = sum for q in halls of ¦", {"y", "q"}, {"t"}),
        ("x = count for q in halls where halls.kind(q) is ¦", {"Flat"}, {"Δp"}),
        ("> It is {¦", {"Δp"}, {"if"}),
        ("> It is ¦", set(), {"Δp"}),
        ("ve¦", {"verify", "solve together", "input table"}, set()),
        ("x = 1\n  ¦", {"whole", "headline", "equation"}, set()),
        ("input table u\n  | wide |\n  require ¦", {"wide"}, {"size"}),
        ("solve together\n  ¦", {"so that"}, {"whole"}),
    ],
)
def test_what_is_offered(roofs, line, present, absent):
    roofs.type(NAME, "root =", line.replace("¦", "") + "\nroot =")
    labels = set(roofs.completions(NAME, f"{line}\nroot ="))
    assert (present - labels, absent & labels) == (set(), set())


def test_the_outline_has_sets_and_unknowns_but_no_prose(editor):
    editor.save({NAME: SPECS["network"] + "> A paragraph.\n"})
    editor.open(NAME)
    params = lsp.DocumentSymbolParams(editor.document(NAME))
    found = {own.name: own.kind for own in editor.ask(lsp.TEXT_DOCUMENT_DOCUMENT_SYMBOL, params)}
    assert (found["years"], list(found)[2], len(found)) == (lsp.SymbolKind.Enum, "first (Q_1)", 11)


def test_a_picture_that_is_removed_is_noticed(editor):
    editor.save({NAME: 'methodology roofs "R"\n> ![P](p.svg)\nx = 1\n', "p.svg": "<svg></svg>"})
    editor.open(NAME)
    assert not editor.diagnostics(NAME)
    (editor.folder / "p.svg").unlink()
    editor.notify(lsp.WORKSPACE_DID_CHANGE_WATCHED_FILES, lsp.DidChangeWatchedFilesParams([]))
    assert editor.diagnostics(NAME, until=bool)[0].code == "missing-file"
