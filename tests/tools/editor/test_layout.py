import re
import textwrap
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from constructs.corpus import SPECS as CONSTRUCTS
from methodic.tools.editor.layout import spacing
from methodic.tools.editor.layout.stage import lay_out
from specimen import ROOT, SPECS, values

HEADER = 'methodology spec "Spec"\n\n'
CORE = (ROOT / "tests/specs/sncr_core.method").read_text(encoding="utf-8")
EVERYTHING = """\
# Before the first line.

methodology spec "Spec  with two spaces"
  unit bag
  dollars 2020

set gases = N2 "Nitrogen", SO2 also "Sulfur #2"

table gas by species
  note "Made up."
  | species | mass [lb/lbmol] |
  | N2      | 28.01           |  # Dry.
  | SO2     | -               |

block ladder(base [$], fee [%] = 10%)
  part_one (A1') [$] = fee of base
    round to 1000
  # A comment that leads into a row.
  part_two [$] = -(base - A1') * 2^-1

section "Rows"
  needed when 1 <= n

input n (N) = -3
input kind one of gases = N2
flow [lb/hr] for each g in gases = max(1, -n) * 1 [lb/hr]
  SO2 (D30) = flow(N2) - 1 [lb/hr]
    note "Less."
choice = by kind
  N2: cases
    n > 0 and not n = 4: 1
    otherwise: -1
  SO2: (n +  # Why it breaks.
      # A whole line.
      min(
        n, 2))
use ladder(base = 5 [$]) as low "Low"
  omit part_two
  part_one (Z)

repeat 2 times as loop
  x = previous x + 1
    starts at 0
  in pass 1
    x (X1)

example first "First"
  given
    n = -1,200 misprinted -$12 "Why."
  expect
    flow(N2) = 5 within 0.1% "Why."
"""


def laid_out(text):
    result = lay_out("spec.method", text.encode())
    assert result.text is not None, result.diagnostics
    return result.text


def body(text):
    return laid_out(HEADER + textwrap.dedent(text).lstrip("\n")).removeprefix(HEADER)


@pytest.mark.parametrize("text", [CORE, EVERYTHING], ids=["core", "everything"])
def test_a_spec_in_the_layout_stays_as_it_is(text):
    assert laid_out(text) == text


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [
        ('x(A)"L"[ lb / hr ]=a*b+c ^ 2', 'x (A) "L" [lb/hr] = a * b + c^2'),
        ("x = a- -b*max ( - 1,c )-1", "x = a - -b * max(-1, c) - 1"),
        ("x = if(a==1)then 10 % of b else(1[ft])", "x = if (a = 1) then 10% of b else (1 [ft])"),
        ("x “a – b” = a × b − c\u00a0÷ 2", 'x "a – b" = a * b - c / 2'),
        ("x (A’) = a ≤ b and a <> c", "x (A') = a <= b and a != c"),
        ("x = 1#why  ", "x = 1  #why"),
        ("x=a\n\tprinted  a/2  + 1  with a in[m]", "x = a\n  printed a/2 + 1 with a in [m]"),
        ("x = (a\n+ b\n         )", "x = (a\n    + b\n)"),
        ("x = 1\n\n\n\ny = 2\n\n", "x = 1\n\ny = 2"),
        ("x = 1\n # note 'old'\ny = 2", "x = 1\n  # note 'old'\ny = 2"),
        ('x = 1\n# Next.\nsection "S"\n  y = 2', 'x = 1\n\n# Next.\nsection "S"\n\ny = 2'),
        ('x = 1\n note "a"\n    note "b"', 'x = 1\n  note "a"\n  note "b"'),
        ("x = d ² + (a) ⁻¹ * 10³", "x = d² + (a)⁻¹ * 10³"),
        ("Δp (f'c)=λ*2", "Δp (f'c) = λ * 2"),
        ("input d date=2024-03-01", "input d date = 2024-03-01"),
        ("set s=- 5, 5[degC]\nset t=1 to n-1", "set s = -5, 5 [degC]\nset t = 1 to n - 1"),
        ('verify v"V"=a<=b', 'verify v "V" = a <= b'),
        ('>#1  “a”*(b\n>\n\n\n>  - "c', '>#1  “a”*(b\n>\n\n>  - "c'),
        ('section "S"\n    > a\n    > b', 'section "S"\n\n> a\n> b'),
        (
            "block b\n repeat 2 times as r\n  > a\n  > b",
            "block b\n  repeat 2 times as r\n    > a\n    > b",
        ),
        (
            "block b\n solve together\n  x between 0 and 1\n   note \"n\"\n  so that x=1",
            "block b\n  solve together\n    x between 0 and 1\n      note \"n\"\n    so that x = 1",
        ),
        (
            'input table t\n a\tbb\n −1\t2\n require a>0\ninput table u\n from "u.csv"',
            'input table t\n  | a  | bb |\n  | −1 | 2  |\n  require a > 0\n\n'
            'input table u\n  from "u.csv"',
        ),
        (
            "table t by a,b\n grid c[kg / s]\n a \\ b\t1\n 10\t22",
            "table t by a, b\n  grid c [kg/s]\n  | a \\ b | 1  |\n  | 10    | 22 |",
        ),
        (
            "example e\n given\n t\n |a|\n |10|\n u from \"u.csv\"\n expect\n |m|x|\n |1|22|",
            "example e\n  given\n    t\n      | a  |\n      | 10 |\n    u from \"u.csv\"\n"
            "  expect\n    | m | x  |\n    | 1 | 22 |",
        ),
        ("example e\n given:\n a=1\n like  d", "example e\n  given\n    a = 1\n  like d"),
    ],
)  # fmt: skip
def test_layout(typed, wanted):
    assert body(typed) == wanted + "\n"
    assert body(wanted) == wanted + "\n"


def test_a_table_pasted_from_a_spreadsheet_is_aligned():
    typed = "table t by k\n k\tvalue\u00a0[ft]\tkind\n A–B\t−1,200\tx – y\n 東京\t3\tz\n"
    assert body(typed) == (
        "table t by k\n"
        "  | k    | value [ft] | kind  |\n"
        "  | A–B  | -1,200     | x – y |\n"
        "  | 東京 | 3          | z     |\n"
    )


def test_a_markdown_table_keeps_its_rule():
    assert body("table t by k\n |k|value\n |---|---:|\n |A|1|\n") == (
        "table t by k\n  | k   | value |\n  | --- | ----- |\n  | A   | 1     |\n"
    )


def test_cells_that_hold_the_mark_keep_their_tabs():
    assert body("table t by k\n k\tv\n a|b\t1\n") == "table t by k\n  k\tv\n  a|b\t1\n"


def test_rows_stay_under_a_section_whose_condition_follows_them():
    typed = 'section "S"\n     x = 1\n     needed when on\n'
    assert body(typed) == 'section "S"\n  x = 1\n  needed when on\n'


def test_a_file_that_cannot_be_read_has_no_layout():
    text, diagnostics = lay_out("spec.method", (HEADER + "x = (1 +\n").encode())
    assert text is None
    assert [d.code for d in diagnostics] == ["syntax"]


def test_a_wrong_unit_or_name_does_not_stop_the_layout():
    assert body("x [parsec]=missing") == "x [parsec] = missing\n"


def test_a_layout_that_would_change_the_meaning_is_refused(monkeypatch):
    monkeypatch.setitem(spacing._SPELLINGS, "≤", "<")
    text, diagnostics = lay_out("spec.method", (HEADER + "x = 1 ≤ 1\n").encode())
    assert text is None
    assert "would change how this file is read" in diagnostics[0].message


@pytest.mark.parametrize("path", sorted(SPECS.rglob("*.method")), ids=lambda path: path.stem)
def test_a_shipped_spec_settles_at_once(path):
    once = lay_out(str(path), path.read_bytes()).text
    assert lay_out(str(path), once.encode()).text == once


def test_a_paragraph_that_starts_under_the_first_line_stays_one():
    typed = 'methodology spec "Spec"\n  > One\n> paragraph.\n'
    assert laid_out(typed) == typed


@pytest.mark.parametrize("sign", ["€", "$"])
def test_a_currency_s_sign_joins_an_amount_but_not_a_year(sign):
    text = f"{HEADER[:-1]}  currency {sign} 2024\n\nexample e\n  given\n    a = -{sign}5\n"
    assert laid_out(text.replace(f"{sign}5", f" {sign} 5")) == text


def untidy(line, step, random):
    """The same line, typed with other spaces and with a word processor's characters."""
    code = line.lstrip(" ")
    margin = step * ((len(line) - len(code)) // 2)
    if code.startswith(("|", "#", ">")):
        return margin + (re.sub(" +(?=\\|)", "", code) if code[0] == "|" else code)

    def retyped(piece):
        if piece[0] == " ":
            return random.choice([" ", "   ", "\t", "\u00a0"])
        if piece[0] in "-*" and len(piece[0]) == 1:
            return random.choice([piece[0], {"-": "−", "*": "×"}[piece[0]]])
        return random.choice([piece[0], f"{piece[0]} "]) if piece[0] in "(^$" else piece[0]

    retyped_code = re.sub(
        r'^printed .*|\d{4}-\d\d-\d\d|"[^"]*"|\[[^\]]*\]|#.*|[ (^$*-]', retyped, code
    )
    return margin + retyped_code + random.choice(["", "  "])


@settings(max_examples=25)
@given(
    st.sampled_from([CORE, EVERYTHING]),
    st.sampled_from([" ", "\t", "   "]),
    st.sampled_from(["\n", "\r\n"]),
    st.randoms(use_true_random=True),
)
def test_however_a_spec_is_typed_it_gets_the_one_layout(text, step, line_end, random):
    lines = [untidy(line, step, random) if line else line_end for line in text.split("\n")]
    assert laid_out(line_end.join(lines)) == text


@pytest.mark.parametrize("name", CONSTRUCTS)
def test_each_construct_has_one_layout(name):
    text = (ROOT / f"tests/constructs/specs/{name}.method").read_text(encoding="utf-8")
    random = Random(name)
    assert laid_out(text) == text
    typed = "\n".join(line and untidy(line, "   ", random) for line in text.split("\n"))
    # Under a table, a tab would part cells.
    assert laid_out(typed.replace("\t", " ")) == text


FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "3", "0.5", "10%", "1e2"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from(["+", "-", "*", " -", "- ", " + "]), inner).map("".join),
        st.tuples(inner, inner).map(lambda pair: "max( {} ,\n {} )".format(*pair)),
        inner.map("(-({}))".format),
        inner.map("({} # why\n)".format),
    ),
    max_leaves=8,
).filter(lambda formula: "%" not in formula or not re.search("[-+]|max", formula))


@given(FORMULAS)
def test_a_formula_keeps_its_value_and_its_comments(formula):
    typed = f"{HEADER}a=7\nb=11\nx={formula}\n"
    once = laid_out(typed)
    assert laid_out(once) == once
    assert once.count("# why") == typed.count("# why")
    assert values(once)["x"] == values(typed)["x"]
