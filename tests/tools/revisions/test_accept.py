"""Accepting new example values."""

import json
import os
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic.runtime import agrees
from methodic.tools.revisions.accepting.proposals import in_digits_of

HEAD = 'methodology m "M"  # 5 °F\ncost [$] = 1234.567\nrate = 0.25\nexample one\n'
LISTED = HEAD + '  expect from "values.csv"\n'


def write(name, text):
    Path(name).write_bytes(text if isinstance(text, bytes) else text.encode())


def spec(*lines):
    return HEAD + "  expect\n" + "".join(f"    {line}\n" for line in lines)


def test_without_a_flag_each_value_is_shown_and_none_is_written(methodic):
    write("m.method", text := spec("cost = 1,100.0", "rate = 0.25"))
    ran = methodic("accept", "m.method")
    assert [line.split() for line in ran.out.splitlines()[1:]] == [
        ["one", "cost", "$", "1,100.0", "1,234.6"]
    ]
    assert ran.status == 0 and "Nothing was written" in ran.err
    assert Path("m.method").read_bytes() == text.encode()


@pytest.mark.parametrize(
    ("old", "flags", "new"),
    [
        ("cost = 1,100.0  # kept", ["--replace"], "cost = 1,234.6 assumed  # kept"),
        ("cost = $900", ["--misprinted", 'a "b" \\'], r'cost = $1235 misprinted $900 "a \"b\" \\"'),
        ("cost = -$9", ["--replace"], "cost = $1235 assumed"),
        (
            "cost = 1.10 [k$]",
            ["--unexplained", "Why."],
            'cost = 1.23 [k$] unexplained 1.10 [k$] "Why."',
        ),
        ("rate = 20%", ["--replace"], "rate = 25% assumed"),
        ('cost = 9 within 1 "Cut."', ["--replace"], 'cost = 1235 assumed within 1 "Cut."'),
        ("cost = 9 assumed", ["--replace"], "cost = 1235 assumed"),
        ("cost = 9 assumed", ["--misprinted", "W"], "cost = 1235 assumed"),
        ("rate = 0", ["--replace"], "rate = 0"),
        (
            'cost = 9 within 1 "Cut."',
            ["--misprinted", "W"],
            'cost = 1235 misprinted 9 "W" within 1 "Cut."',
        ),
        ('cost = 9 misprinted 8 "Old."', ["--replace"], 'cost = 1235 misprinted 8 "Old."'),
        (
            'cost = 9 misprinted "I.S" “Old.” within 1 "Cut." # "c"',
            ["--unexplained", "New."],
            'cost = 1235 misprinted "I.S" “Old. Was 9: New.” within 1 "Cut." # "c"',
        ),
        ('cost = 9 unexplained 1,234.6 "Old."  # c', ["--replace"], "cost = 1,234.6  # c"),
    ],
)
def test_a_line_is_rewritten_and_then_agrees(methodic, old, flags, new):
    write("m.method", spec(old))
    assert methodic("accept", "m.method", *flags).status == 0
    assert Path("m.method").read_bytes() == spec(new).encode()
    assert methodic("check", "m.method").status == 0


def test_options_and_texts_are_accepted(methodic):
    rows = 'methodology m "M"\na one of X, "Y 2" = "Y 2"\nb yes or no = yes\nexample e\n  expect\n'
    write("m.method", rows + "    a = X\n    b = no\n")
    methodic("accept", "m.method", "--misprinted", "W")
    assert Path("m.method").read_text() == (
        rows + '    a = "Y 2" misprinted X "W"\n    b = yes misprinted no "W"\n'
    )


@pytest.mark.parametrize(
    ("encoding", "mark", "end"),
    [
        ("utf-8", "\ufeff", "\r\n"),
        ("cp1252", "", "\r\n"),
        ("utf-16-le", "\ufeff", "\r\n"),
        ("utf-16-be", "\ufeff", "\n"),
        ("utf-8", "", "\r"),
    ],
)
def test_encoding_and_line_ends_are_kept(methodic, encoding, mark, end):
    def saved(*lines):
        return (mark + spec(*lines).rstrip().replace("\n", end)).encode(encoding)

    write("m.method", saved("cost = 9", "rate = 0.5"))
    methodic("accept", "m.method", "--replace")
    assert Path("m.method").read_bytes() == saved("cost = 1235 assumed", "rate = 0.3 assumed")


@pytest.mark.parametrize(
    ("old", "flags", "new"),
    [
        (
            'row,value\r\ncost,"$1,100"\r\nrate,0.25',
            ["--replace"],
            'row,value,assumed\r\ncost,"$1,235",yes\r\nrate,0.25,',
        ),
        (
            "row,value,assumed\ncost,9,Yes\n",
            ["--misprinted", "W"],
            "row,value,assumed\ncost,1235,yes\n",
        ),
        (
            'row,value\n"cost",900\nrate,0.25\n',
            ["--unexplained", 'So, "it" is'],
            'row,value,unexplained,why\n"cost",1235,900,"So, ""it"" is"\nrate,0.25,,\n',
        ),
        (
            'sep=;\nValue;Row;Misprinted;Why\n9;cost;8;"Two\nlines."\n0.5;rate\n',
            ["--misprinted", "W"],
            'sep=;\nValue;Row;Misprinted;Why\n1235;cost;8;"Two\nlines. Was 9: W"\n0.3;rate;0.5;W\n',
        ),
        (
            "row,value,misprinted,why\ncost,9,1235,W\n",
            ["--replace"],
            "row,value,misprinted,why\ncost,1235,,\n",
        ),
    ],
)
def test_a_list_in_a_csv_file_is_rewritten(methodic, old, flags, new):
    write("m.method", LISTED)
    write("values.csv", old)
    assert methodic("accept", "m.method", *flags).status == 0
    assert Path("values.csv").read_bytes() == new.encode()
    assert methodic("check", "m.method").status == 0


@pytest.mark.parametrize("text", [spec("cost = 9", "rate = 0.25"), LISTED], ids=["spec", "csv"])
def test_a_replaced_value_is_nowhere_counted_as_printed(methodic, text):
    Path("specs").mkdir()
    write("specs/m.method", text)
    write("specs/values.csv", "row,value\ncost,9\nrate,0.25\n")
    methodic("accept", "specs/m.method", "--replace")
    assert "printed values that agree: 1; errata: 0; assumed values: 1" in methodic("check").out
    [summary] = json.loads(methodic("check", "--format", "json").out)["methodologies"]
    assert (summary["agree"], summary["assumed"]) == (1, 1)
    assert methodic("build").status == 0
    [page] = Path("site/docs/methodologies").rglob("*.md")
    assert "reproduced: 1 of 1" in page.read_text() and "no report prints" in page.read_text()
    printed, assumed = Path("generated/tests/test_m.py").read_text().split("@pytest.mark")[1:]
    assert ("keeps_assumed_values" in printed) == ('"cost"' in printed) != ('"cost"' in assumed)
    [book] = Path().rglob("m.xlsx")
    cells = [cell for sheet in openpyxl.load_workbook(book) for row in sheet.values for cell in row]
    assert cells.count("No report prints this value.") == 1


def test_fmt_keeps_the_mark_and_the_word_is_still_a_name(methodic):
    rows = 'methodology m "M"\n\nassumed one of assumed, B = assumed\n\nexample e\n  expect\n'
    write("m.method", rows + "    assumed=assumed    assumed\n")
    methodic("fmt", "m.method")
    assert Path("m.method").read_text() == rows + "    assumed = assumed assumed\n"
    assert "assumed values: 1" in methodic("check", "m.method").out


def test_rows_and_examples_can_be_chosen(methodic):
    write("m.method", spec("cost = 9", "rate = 9") + "example two\n  expect\n    cost = 9\n")
    methodic("accept", "m.method", "cost", "--example", "one", "--replace")
    assert Path("m.method").read_bytes().decode() == (
        spec("cost = 1235 assumed", "rate = 9") + "example two\n  expect\n    cost = 9\n"
    )


def test_a_list_that_two_examples_share_is_not_bent_to_one(methodic):
    example = 'example {0}\n  given\n    x = {1}\n  expect from "values.csv"\n'
    write(
        "m.method",
        'methodology m "M"\ninput x\ny = x\n' + example.format("a", 1) + example.format("b", 2),
    )
    write("values.csv", "row,value\ny,1\n")
    ran = methodic("accept", "m.method", "--replace")
    assert ran.status == 1 and "y in a would not agree" in ran.err
    assert Path("values.csv").read_text() == "row,value\ny,1\n"


def test_nothing_is_written_if_one_file_cannot_hold_the_reason(methodic):
    write("m.method", text := (LISTED + "  expect\n    rate = 9\n").encode("cp1252"))
    write("values.csv", "row,value\ncost,9\n")
    ran = methodic("accept", "m.method", "--misprinted", "Δ is new")
    assert ran.status == 1 and "has no `Δ`" in ran.err
    assert Path("m.method").read_bytes() == text
    assert Path("values.csv").read_text() == "row,value\ncost,9\n"


def test_nothing_is_written_if_an_example_is_refused(methodic):
    write("m.method", text := spec("cost = 9").replace("0.25", "0.25\n  require rate > 1"))
    ran = methodic("accept", "m.method", "--replace")
    assert ran.status == 1 and "one cannot be computed" in ran.err
    assert Path("m.method").read_bytes() == text.encode()


def test_a_link_stays_a_link(methodic):
    write("real.method", spec("cost = 9"))
    os.symlink("real.method", "m.method")
    methodic("accept", "m.method", "--replace")
    assert Path("m.method").is_symlink() and b"cost = 1235" in Path("real.method").read_bytes()


@pytest.mark.parametrize("flags", [["--misprinted", " "], ["--replace", "--unexplained", "W"]])
def test_an_unclear_call_is_refused(methodic, flags):
    write("m.method", spec("cost = 9"))
    assert methodic("accept", "m.method", *flags).status == 2


@pytest.mark.parametrize(
    ("written", "value", "new"),
    [
        ("2.94E+09", 9.996e9, "1.00E+10"),
        ("1e-3", 0.00024, "2e-4"),
        ("12.5e3", 14_440.0, "14.4e3"),
        ("10_000", 1_234_567.0, "1_234_567"),
        ("1.60", 1.005, "1.01"),
        ("0.5", -0.01, "0.0"),
        ("0", 0.71234, "0.712"),
        ("0", 57_000.0, "57000"),
    ],
)
def test_a_new_value_has_the_digits_of_the_old(written, value, new):
    assert in_digits_of(written, value) == new


@given(
    st.sampled_from(["0", "7", "1,200.50", "-0.003", "2.94E+09", "1e-3", ".5", "12.5e3"]),
    st.floats(-1e18, 1e18).filter(lambda value: not value or abs(value) > 1e-12),
)
def test_a_new_value_agrees_with_the_result(written, value):
    assert agrees(value, in_digits_of(written, value))
