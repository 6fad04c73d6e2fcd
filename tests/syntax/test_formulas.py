import pytest

from methodic.syntax.parser import RESERVED_WORDS
from specimen import error, errors, values


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("2.94E+09", 2.94e9),
        ("10_000", 10_000),
        (".5", 0.5),
        ("10% of 50", 5),
        ("50% * 10 - 2", 3),
        ("2 + 3 * 4^2", 50),
        ("4^-0.5", 0.5),
        ("2 * -3", -6),
        ("-(2^2)", -4),
        ("(-2)^2", 4),
        ("8 / 4 / 2", 1),
        ("8 - 4 - 2", 2),
        ("8 - (4 - 2)", 6),
        ("10% of 50 / 5", 1),
        ("(1 +\n 2 # a remark\n) * 2", 6),
        ("if 1 < 2 < 3 then 1 else 0", 1),
        ("if 1 < 3 < 2 then 1 else 0", 0),
        ("if not 1 > 2 and 2 ≥ 2 then 1 else 0", 1),
        ("if 1 <> 1 then 1 else if 1 == 1 then 2 else 3", 2),
        ("if 1 > 2 then 1 + 1 else 2 * 3", 6),
        ("max(1, 200, 3)", 200),
        ("cos(pi)", -1),
    ],
)
def test_a_formula_is_read_by_the_rules_of_precedence(formula, value):
    assert values(f"x = {formula}")["x"] == value


@pytest.mark.parametrize(
    ("formula", "one", "other"),
    [
        ("-2^2", "-(2^2)", "(-2)^2"),
        ("2^3^2", "2^(3^2)", "(2^3)^2"),
        ("1/2 [hr]", "1 / (2 [hr])", "(1 / 2) * 1 [hr]"),
        ("3 [ft]^2", "(3 [ft])^2", "3 [ft^2]"),
        ("A / 50% of B", "A / (50% of B)", "(A / 50%) of B"),
        ("p and q or r", "(p and q) or r", "p and (q or r)"),
        ("p or q and r", "p or (q and r)", "(p or q) and r"),
        ("if p then 1 else 0 + A", "if p then 1 else (0 + A)", "(if p then 1 else 0) + A"),
        (
            "sum for t from 1 to 3 of t + 1",
            "sum for t from 1 to 3 of (t + 1)",
            "(sum for t from 1 to 3 of t) + 1",
        ),
    ],
)
def test_what_reads_two_ways_is_refused_with_both(formula, one, other):
    slip = error(f"x = {formula}")
    assert (slip.code, slip.hint.splitlines()[0]) == ("ambiguous", f"Write `{one}` or `{other}`.")


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("x = 253,000", "`253_000`"),
        ("x = max(1,000)", "`1, 000`"),
        ("x = 0,5", "decimal point"),
        ("x = 2 ** 3", "Write `^`"),
        ("x = 2 x 3", "Write `*`"),
        ("x = 2 (3)", "operator"),
        ("x [MW] = 300 MW", "`[MW]`"),
        ("x [$] = $300", "350 [$]"),
        ("x = (1 + 2", "missing `)`"),
        ("x = 1 + 2)", "opening bracket"),
        ("x = 1 +", "Finish the formula"),
        ("x = if 1 > 0 then 1", "needs an `else`"),
        ("x = 1 + if 1 > 0 then 1 else 0", "in parentheses"),
        ('x "Label = 1', "closing"),
        ("x = log(2)", "`log10` or `ln`"),
        ('sectoin "Costs"', "`section`"),
        ("inptu x = 1", "`input`"),
        ("x = 1\n  requrie x > 0", "`require`"),
        ("x = 1\nrequire x > 0", "Indent it"),
        ("x = 1\n  + 2", "in parentheses"),
        ("x = 1\n  y = 2", "to the left"),
        ("x [MW]", "`input`"),
        ("x = 1e999", "1e308"),
    ],
)
def test_a_slip_in_a_line_gets_one_error_with_its_repair(line, advice):
    assert advice in error(line).hint


NAMES = """E I N O Q S lambda class floor m pi sum note table unit source input section use set
    example show round text with from to in for previous solve given expect part"""


@pytest.mark.parametrize("name", NAMES.split())
def test_only_the_reserved_words_are_refused_as_names(name):
    spec = f"""
        {name} [ft] = 2
        other [in] = {name} + floor(1.5) * {name}
        example one
          expect
            {name} = 2
    """
    assert values(spec)["other"] == 48


@pytest.mark.parametrize("word", RESERVED_WORDS)
def test_a_reserved_word_is_named_as_such(word):
    assert "reserved word" in error(f"input {word} = 1").hint


def test_every_slip_of_a_file_is_reported_and_none_cascades():
    found = errors("""
        input size (A) [MWW] = 1
        broken (B) = 2 +* 3
        wrong [ft] = 2 [lb]
        unknown = nope + neither
        user = A * B * broken * size
        example one
          given
            A = 1
          expect
            B = 1
    """)
    assert [(slip.code, slip.span.line) for slip in found] == [
        ("unknown-unit", 2),
        ("syntax", 3),
        ("unit-mismatch", 4),
        ("unknown-name", 5),
        ("unknown-name", 5),
    ]


def test_an_unclosed_bracket_does_not_swallow_the_next_rows():
    found = errors("x = (1 + 2\ny = 3 + 4)\nz = x + y")
    assert [slip.span.line for slip in found] == [2, 3]
