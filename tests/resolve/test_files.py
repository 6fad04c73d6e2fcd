import pytest

from methodic.evaluate.calculator import Refusal
from specimen import calculator, error, fill, values

PARTS = {
    "a.method": 'part a "A"\nflow (D1) = 2 * size\ntotal (D2) = b.D1 + 1',
    "b.method": 'part b "B"\ntotal (D1) = flow * 10',
}
ROOT = "use a\nuse b\ninput size (C1) = 1\n"


def test_parts_see_each_other_and_are_ordered_by_what_they_use():
    assert values(ROOT + "x = a.total", PARTS)["x"] == 21


def test_designations_are_qualified_by_file():
    program = calculator(ROOT, PARTS).program
    assert [program.designation(row) for row in program.rows] == ["spec.C1", "a.D1", "a.D2", "b.D1"]
    assert [row.key for row in program.rows_called("D2")] == ["a.total"]


def test_a_name_in_two_files_must_be_qualified():
    assert error(ROOT + "x = total", PARTS).hint.startswith("Write `a.total` or `b.total`.")


def test_a_formula_does_not_take_another_files_bare_designation():
    assert error(ROOT + "x = D2", PARTS).hint == "Did you mean `a.D2`?"


def test_a_slip_in_a_parts_first_line_is_one_error():
    assert (
        error(ROOT, PARTS | {"a.method": PARTS["a.method"].replace('"A"', '"A')}).code == "syntax"
    )


def test_only_the_library_tables_that_are_read_belong_to_the_methodology():
    table = "table {} by k\n  | k | v |\n  | a | yes |\n"
    files = {"lib.method": 'library lib "L"\n' + table.format("read") + table.format("unread")}
    assert list(calculator("use lib\nx yes or no = read.v(a)", files).program.table) == ["read"]


def test_a_loop_of_files_is_printed():
    slip = error("use a", {"a.method": 'part a "A"\nuse spec'})
    assert slip.message.endswith("spec.method -> a.method -> spec.method")


def test_two_files_cannot_have_the_same_input():
    assert error("use a\ninput x = 1", {"a.method": 'part a "A"\ninput x = 2'}).code == "repeated"


def test_a_used_methodology_keeps_its_dollar_year_and_can_be_adjusted():
    files = {"m.method": 'methodology m "M"\n  dollars 2009\ninput n (N)\ncost [$] = n * 2 [$]'}
    spec = 'methodology spec "S"\n  dollars 2021\nuse m\n  N = 5\nx [$] = m.cost'
    assert "[$2021/$2009]" in error(spec, files).hint
    made = calculator(spec + " * 1.5 [$/$2009]", files)
    assert (fill(made).values["x"], made.program.row["m.cost"].unit.text) == (15, "$2009")


OPTIONAL = """
input on yes or no = no
input dust = 0
section "Filter"
  needed when on
first = 1
  warn unless dust > 5 "Little dust."
section "Filter costs"
  needed when on
life = first / dust
section "Summary"
cost = if on then life else 0
"""


def test_a_part_that_fails_while_not_needed_is_absent_with_one_warning():
    filled = fill(calculator(OPTIONAL))
    assert [filled.values[key] for key in ("first", "life", "cost")] == [None, None, 0]
    assert [warning.row for warning in filled.warnings] == ["life"]


def test_a_part_is_computed_even_when_not_needed_but_does_not_warn():
    made = calculator(OPTIONAL)
    unneeded, needed = fill(made, dust=2.0), fill(made, dust=2.0, on=True)
    assert (unneeded.values["life"], unneeded.warnings, len(needed.warnings)) == (0.5, (), 1)


def test_a_part_that_fails_while_needed_refuses_the_case():
    with pytest.raises(Refusal, match="life cannot be computed: it divides by zero"):
        fill(calculator(OPTIONAL), on=True)


def test_using_an_absent_row_refuses_the_case():
    with pytest.raises(Refusal, match="x cannot be computed: it uses life"):
        fill(calculator(OPTIONAL + "x = life"))


def test_a_part_cannot_decide_whether_it_is_needed():
    assert error('section "S"\n  needed when x > 0\nx = 1').code == "cycle"


def test_every_input_that_a_branch_lacks_is_named_at_once():
    made = calculator("""
        input on yes or no = no
        input feed (U)
          needed when on "The report has no formula for it."
          require U > 0
        input waste (V)
          needed when on
        x = if on then U + V else 0
    """)
    assert fill(made).values["x"] == 0
    assert fill(made, on=True, U=1.0, V=2.0).values["x"] == 3
    with pytest.raises(Refusal, match=r"feed \(U\).*waste \(V\).*no formula"):
        fill(made, on=True)
