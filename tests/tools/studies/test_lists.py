"""What-if studies of specs that have lists, an input table and a whole input."""

import pytest

import methodic

SAVINGS = """
    methodology savings "Savings"
    input life (n) = 10
      whole
    input price [$/kWh] = 0.1
    input site text = "Works"
    input table lamps
      | name | saved [kWh] |
      | Hall | 600         |
      | Yard | 400         |
    set years = 1 to n
    income [$] for each t in years = (sum of lamps.saved) * price * t
    total [$] = sum of income
"""


@pytest.fixture(scope="module")
def savings():
    return methodic.loads(SAVINGS)


def test_a_whole_input_is_swept_in_whole_numbers_with_the_table_held(savings):
    study = savings.sweep("n=0.5..4", "total", {"lamps": [{"saved": 10}]})
    assert [line[:2] for line in study.to_rows()[1:]] == [[1, 1], [2, 3], [3, 6], [4, 10]]


def test_one_member_is_a_result_and_a_case_that_lacks_it_is_refused(savings):
    heading, short, long = savings.sweep("n=1,2", ["income(2)", "lamps.saved(2)"]).to_rows()
    assert heading[1:3] == ["income(2) [$]", "lamps.saved(2) [kWh]"]
    assert long[1:3] == [200, 400]
    assert "member 2 of a list that runs from 1 to 1" in short[-1]


def test_a_ranking_moves_a_whole_input_by_one_at_least_and_names_the_table(savings):
    study = savings.rank("total", {"n": 3})
    life = next(own for own in study.to_dict()["inputs"] if own["name"] == "life")
    assert (life["low"], life["high"]) == (
        {"value": 2, "result": 300},
        {"value": 4, "result": 1000},
    )
    assert study.notes == ["note: not varied, being a table or a date: lamps."]
    assert savings.rank("income(3)").to_dict()["result"]["base"] == 300


@pytest.mark.parametrize("values", ["1..3", "uniform(1, 3)", "triangular(0.5, 2, 3.5)"])
def test_a_whole_input_is_drawn_in_whole_numbers(savings, values):
    found = savings.sample({"n": values}, "total", cases=600).to_dict()
    (total,) = found["results"]
    assert (found["refused"]["cases"], total["min"], total["P50"], total["max"]) == (
        0,
        100,
        300,
        600,
    )


@pytest.mark.parametrize(
    ("vary", "target", "found"),
    [("n", 600, [(3, True)]), ("n", 700, [(3, False), (4, False)]),
     ("n=1..1000", 100 * 333 * 334 / 2 + 1, [(333, False), (334, False)])],
)  # fmt: skip
def test_a_whole_input_is_sought_on_both_sides_of_the_target(savings, vary, target, found):
    study = savings.seek(vary, "total", target)
    assert [(own["value"], own["exact"]) for own in study.to_dict()["solutions"]] == found
    assert not study.notes


def test_a_target_that_no_whole_number_reaches_is_refused(savings):
    with pytest.raises(methodic.Refusal, match="does not reach"):
        savings.seek("n=1..5", "total", 2000)


def test_a_member_is_a_target(savings):
    (solution,) = savings.seek("price", "income(2)", 500).to_dict()["solutions"]
    assert solution["value"] == 0.25


@pytest.mark.parametrize(
    ("vary", "result", "words"),
    [
        ("n=1..3", "income", r'income is a list, .* like "income\(1\)"'),
        ("n=1..3", "lamps", r'like "lamps.saved\(1\)"'),
        ("lamps=a.csv,b.csv", "total", "lamps is a table, which is the same in every case"),
        ("lamps.saved(1)=1..2", "total", "lamps is a table"),
        ("n=1,2.5", "total", "is a whole number, and 2.5 is not"),
        ("n=1..3 by 0.5", "total", "is a whole number, and 0.5 is not"),
        ("n=1.2..2.2", "total", "its range must hold two"),
    ],
)
def test_what_cannot_be_varied_or_be_a_result_is_refused(savings, vary, result, words):
    with pytest.raises(methodic.Refusal, match=words):
        savings.sweep(vary, result)
