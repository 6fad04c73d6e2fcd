"""What no example exercises is counted, and `check` lists it with the claims."""

import json

from specimen import check, with_header

SPEC = with_header("""
input fuel one of Gas, Oil = Gas
input load = 15
  require load > 0
input price = 2
input spare = 1
  require spare > 0

table fuels by fuel
  | fuel | heat |
  | Gas  | 1    |
  | Oil  | 2    |

table curve by key
  interpolate
  outside hold
  | key | factor |
  | 10  | 1      |
  | 20  | 2      |
  | 30  | 4      |

cost = by fuel
  Gas: price * fuels.heat(fuel) * curve.factor(load)
  Oil: 3
unchecked = if load > 5 then 1 else 0

claim cost rises with load when price > 0
claim cost > 0
  refuted "The price may be zero."

example one
  given
    load = 15
    spare = 2
  expect
    cost = 3
""")


def texts(tally):
    return [missed.text for missed in tally.missed]


def test_only_what_reaches_an_expected_value_is_exercised():
    coverage = check(SPEC).coverage
    assert texts(coverage.branches) == ["fuel is Oil", "load > 5", "else"]
    assert texts(coverage.entries) == ["heat(Oil)", "factor(30)"]
    assert texts(coverage.inputs) == ["spare reaches no expected value"]
    assert coverage.at_default == ("fuel", "load", "price")
    assert coverage.unused == ("spare", "unchecked")


def test_examples_add_up():
    coverage = check(f"{SPEC}example two\n  given\n    fuel = Oil\n  expect\n    cost = 3").coverage
    assert (coverage.branches.exercised, coverage.at_default) == (2, ("load", "price"))


def test_a_held_row_exercises_nothing_of_its_formula():
    coverage = check(SPEC.replace("  expect", "  hold\n    cost = 3\n  expect")).coverage
    assert (coverage.branches.exercised, coverage.entries.exercised) == (0, 0)


def test_the_copies_of_a_branch_count_once():
    passes = "repeat 3 times as p\n  n = if previous n < 1 then 1 else 2\n    starts at x\n"
    branches = check(
        f"input x = 0\n{passes}last = p.n\nexample one\n  expect\n    last = 2"
    ).coverage.branches
    assert (branches.exercised, branches.total) == (2, 2)


def test_check_sums_it_up_and_lists_it_when_asked(methodic, tmp_path):
    (tmp_path / "spec.method").write_text(SPEC)
    ran = methodic("check", "spec.method")
    assert (ran.status, ran.err) == (0, "")
    assert ran.out.splitlines()[1:] == [
        "  proved: cost rises with load when price > 0",
        "  refuted, as recorded: cost > 0",
        "  examples exercise 1 of 4 branches, 3 of 5 table entries and 3 of 4 inputs "
        "(3 only at the default); nothing uses 2 rows; see --coverage",
    ]
    assert (
        "    spec.method:24: cost: fuel is Oil\n"
        in methodic("check", "spec.method", "--coverage").out
    )


def test_the_json_has_all_of_it_even_when_an_example_fails(methodic, tmp_path):
    (tmp_path / "spec.method").write_text(SPEC.replace("cost = 3", "cost = 4"))
    [summary] = json.loads(methodic("check", "spec.method", "--format", "json").out)[
        "methodologies"
    ]
    assert (summary["has_errors"], summary["agree"]) == (True, 0)
    assert [claim["status"] for claim in summary["claims"]] == ["proved", "refuted"]
    assert summary["claims"][1]["cases"] == [{"inputs": {"price": 0}, "results": {"cost": 0}}]
    assert summary["coverage"]["table_entries"]["missed"][0]["text"] == "heat(Oil)"
    assert summary["coverage"]["unused_rows"] == ["spare", "unchecked"]
