"""Workbooks with lists, grids and systems compute what is typed into them as Python does."""

from functools import cache

import pytest

from constructs.corpus import SPECS
from exports.compiling import compiled, with_stale_values
from exports.office import BLANK, EDITS, Job
from methodic.evaluate.calculator import Calculator, Refusal
from methodic.targets.xlsx.render import workbook

RECURRENCES = """
    input low = -1
    input high = 6
    set steps = low to high
      room for 12 lines
    fibonacci for each t in steps = if t > low + 1 then fibonacci(t - 1) + fibonacci(t - 2) else 1
    memory for each t in steps = 1 + (sum for k from low to t - 1 of memory(k) / (t - k))
    peak for each t in steps = max for k from low to t of sin(k)
    ahead for each t in steps = if t < high then fibonacci(t + 1) else 0
    stock for each t in steps = previous stock + flow(t)
      starts at 10
    flow for each t in steps = previous stock / (t - 8)
      require flow(t) < stock(low) * 5 "It floods."
    mixed for each t in steps = sum for k from 1 to 3 of k * previous mixed
      starts at 1
    third = fibonacci(0.1 * 3 / 0.3)
"""
PAIRS = """
    input flag yes or no = no
    input table items
      | kind one of A, B | v | w |
      | A                | 3 | 1 |
      | B                | 5 | 2 |
      | A                | 4 | 0 |
      room for 6 lines
    table rates by kind
      | kind | r |
      | A    | 2 |
      | B    | 7 |
    rank for each i in items = count for j in items where items.v(j) > items.v(i)
    least for each i in items = min for j in items of items.v(j) where items.w(j) >= items.w(i)
    usual for each i in items = mean for j in items of items.v(j) where items.v(j) <= items.v(i)
    grown for each i in items = product for j in items of items.v(j) where j < i
    rated for each i in items = sum for j in items of rates.r(items.kind(j)) * items.v(i)
    either for each i in items = sum for j in items of (if flag then j else i)
    after for each i in items = count for j from 2 to i where items.kind(j - 1) is A and j != 3
    alike for each i in items = sum for j in items of j where items.kind(j) is items.kind(i)
    so_far for each i in items = sum for j from 1 to i of rates.r(items.kind(j))
    tiered for each i in items = sum for j in items of rates.r(if j < i then A else B)
    roots for each i in items = max for j in items of sqrt(items.v(j) - items.w(i))
    root for each i in items = solve x between -1 and 9 so that x^3 + x = items.w(i)
    none = product for i in items of items.v(i) where items.w(i) > 100
    both = sum for i in items of sum for j in items of items.v(i) * items.w(j)
    rate = solve x between 0 and 3 so that (sum for i in items of items.v(i) / (1 + x)^i) = 2 * x
    triangle = sum for a from 1 to (count of items) of sum for b from 1 to a of b
"""
OPTIONAL = """
    input wanted yes or no = no
    input n = 3
    input d = 9
    section "Extra"
      needed when wanted
    set extras = 1 to n
      room for 4 lines
    parts for each e in extras = 1 / (e - d)
    verify small for each e in extras = parts(e) < 0.4
    section "Result"
    result = if wanted then sum of parts else 0
    verify fits = n < 4
    bonus = if fits then 1 else 0
    example replay
      hold
        fits = no
      expect
        bonus = 0
"""
CURVES = """
    input p = 1.5
    input t = 25
    table a by p, t
      interpolate
      outside extend
      log p, v
      | p | t  | v | u |
      | 1 | 10 | 2 | 1 |
      | 1 | 30 | 3 | 5 |
      | 4 | 10 | 7 | 2 |
      | 4 | 30 | 9 | 9 |
    v = a.v(p, t)
    u = a.u(p, t)
    back = solve x between 0.01 and 99 so that a.v(x, t) = 5
"""
ROOFS = """
    input life = 20
    input table roofs
      | roof  | size | tilt |
      | Hall  | 120  | 10   |
      | Store | 45   | 30   |
      room for 4 lines
      require size > 0 "A roof has a size."
      warn unless tilt < 50 "That is steep."
    output for each r in roofs = roofs.size(r) * 1000 / (90 - roofs.tilt(r))
    first = sum of output
    set years = 1 to life
      room for 25 lines
    income for each t in years = first * 0.99^t
    total = sum of income
    second = income(2)
"""
SYMBOLS = """
    input Δp [€] = 3
    input δp [£] = 4
    input länge = 5
    input сила = 6
    input table räume
      | höhe | größe |
      | 2    | 7     |
    f_c [€] = Δp * länge * сила
    λ [£] for each r in räume = δp * räume.höhe(r) * räume.größe(r)
"""
PROSE = """
    input load [kN] = 2.5
      require load > 0
    input day date = 2024-03-01
    set years = 1 to 2
    cost [$] for each t in years = 1000.4 [$/kN] * load * t
      show 0 decimals
    third [kN] = load / 3
    rough [kN] = load / 7
      show 2 digits

    > On {day} a **load** of {load} has a third of {third}, a seventh
    > of {rough}, and costs {cost(2)}. See "`{load}`".
"""
COUPLED = """
    input a = 4
    input b = 1
    solve together
      x between 0 and 10
      y between 0 and 10
      z between -5 and 50
      so that x^2 + y^2 = a
      so that exp(x) * y = b
      so that z = x * y + sqrt(x)
"""


def source(fuel, energy, since="2021-01-01", counted=True):
    return {"name": "", "fuel": fuel, "energy": energy, "counted": counted, "since": since}


def items(*lines):
    return {"items": [dict(zip(("kind", "v", "w"), line, strict=True)) for line in lines]}


def roofs(*lines):
    return {"roofs": [dict(zip(("size", "tilt"), line, strict=False)) for line in lines]}


def each(key, *values):
    return [{key: value} for value in values]


CASES = {
    "bands": (SPECS["bands"], [{"chosen": "125", "level_Pump_63": 60.0}]),
    "beam": (SPECS["beam"], [{"span": 2.0}, {"span": 13.0}, {"bolts": 2.5}]),
    "grids": (
        SPECS["grids"],
        [
            {"pressure": p, "temperature": t, "speed": v}
            for p, t, v in [
                (30, 300, 1000), (30, 250, 1), (20, 200, 0.2), (90, 900, 100), (5, 250, 3),
                (40, 400, 3), (10, 260, 0),
            ]
        ],
    ),
    "inventory": (
        SPECS["inventory"],
        each(
            "sources",
            [source("Diesel", 10.0 * n, f"20{n + 15}-02-28", n % 2 == 0) for n in range(9)],
            [source("Gas", 2e6)],
            [],
            [source("Gas", 1.0), source("Gas", -1.0)],
        )
        + each("year_end", "2030-12-31"),
    ),
    "loan": (SPECS["loan"], each("term", 400, 3, 1, 0, 360)),
    "network": (SPECS["network"], each("flow", 3, 5000, 0)),
    "recurrences": (RECURRENCES, [{"low": 1, "high": 7}, {"low": 3}, {"high": 9}, {"high": 1.5}]),
    "pairs": (
        PAIRS,
        [
            {"flag": True},
            items(("B", 9, 9), ("A", 10, 0.001), ("B", 11, 3), ("B", 9, 2), ("A", 12, -1)),
            items(("A", 1, 0), ("B", 5, 2)),
            items(("A", 900, 800)),
            items(),
        ],
    ),
    "optional": (
        OPTIONAL,
        [{"d": 2}, {"n": 4, "fits": True}, {"wanted": True}, {"wanted": True, "d": 2}, {"d": 0}],
    ),
    "curves": (CURVES, [{"p": 0.2, "t": 5}, {"p": 9, "t": 40}, {"p": 4, "t": 30}, {"p": -1}]),
    "roofs": (ROOFS, [roofs((1, 1), (2, 60), (3, 70), (4, 4)), roofs(), {"life": 25}]),
    "symbols": (SYMBOLS, [{"Δp": 9, "δp": 1, "сила": 2, "räume": [{"höhe": 1, "größe": 3}] * 2}]),
    "coupled": (COUPLED, [{"a": 9}, {"a": 50, "b": 300}, {"a": 0.01}, {"a": 2, "b": 1.5}]),
}  # fmt: skip
SLIPS = {
    "more lines than there is room for": (roofs(*[(1, 1)] * 5), "roofs", "outside its 4 yellow"),
    "a gap": (roofs((1, 1), (), (2, 2)), "roofs", "On line 2, it is empty"),
    "a half-filled line": (roofs((1, 1), (2, BLANK)), "roofs", "On line 2, tilt must be a number"),
    "a text for a number": (roofs(("1 kW", 1)), "roofs", "On line 1, size must be a number"),
    "a broken rule": (roofs((1, 1), (0, 1)), "roofs", "fails on line 2 of roofs. A roof has"),
    "a member that fails": (roofs((1, 1), (1, 90)), "output", "computed on line 2 of roofs"),
    "a member outside its list": ({"life": 1}, "second", "asks for a member that a list does not"),
    "a set with no room": ({"life": 26}, "years", "more than the 25 lines"),
}


@cache
def calculator(text):
    return Calculator(compiled(text).program)


def job(text, cases):
    made = calculator(text)
    return Job(made.program, workbook(made, {}), {}, cases)


@pytest.fixture(scope="module")
def readings(office):
    jobs = {name: job(text, [{}, *cases]) for name, (text, cases) in CASES.items()}
    jobs["slips"] = job(ROOFS, [case for case, _, _ in SLIPS.values()])
    jobs["deleted"] = job(ROOFS, [{EDITS: [("delete", "Roofs", "5")]}])
    for sheet in ("Roofs", "Years"):
        jobs[sheet] = job(ROOFS, [{EDITS: [("insert", sheet, "6")]}])
    stale = with_stale_values(calculator(ROOFS), {}, {"life": 3} | roofs((1, 1), (2, 2), (3, 3)))
    jobs["stale"] = Job(calculator(ROOFS).program, stale, {}, [{}])
    jobs["prose"] = job(PROSE, [{}, {"load": 12345.0, "day": "2031-11-05"}, {"load": -1.0}])
    return dict(zip(jobs, office(list(jobs.values())), strict=True))


def as_read(value, scale=0.0):
    """Where equal amounts cancel, what is left is as small beside a list's other members."""
    if isinstance(value, list):
        scale = max((abs(own) for own in value if isinstance(own, float)), default=0.0)
        return [as_read(own, scale) for own in value]
    if isinstance(value, dict):
        return {name: as_read(own) for name, own in value.items()}
    if isinstance(value, bool):
        return "yes" if value else "no"
    return pytest.approx(value, rel=1e-9, abs=scale * 1e-12) if isinstance(value, float) else value


@pytest.mark.parametrize("name", CASES)
def test_each_case_that_is_typed_agrees_with_the_interpreter(readings, name):
    text, cases = CASES[name]
    for case, reading in zip([{}, *cases], readings[name], strict=True):
        said = {key: message for key, message in reading.messages.items() if message}
        try:
            filled = calculator(text).fill(case)
        except Refusal as refusal:
            assert case, refusal
            assert reading.status.startswith("Refused. "), (case, refusal)
            assert list(said) == [refusal.row], (case, refusal)
            continue
        assert reading.status.startswith("Warning" if filled.warnings else "Computed"), case
        assert list(said) == [row for row, _ in filled.warnings], case
        for row, message in filled.warnings:
            assert ("left out" if "left out" in message else message) in said[row]
        for key, value in filled.values.items():
            assert value is None or reading.values[key] == as_read(value), (case, key)


@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_is_refused_by_its_line_and_gives_no_short_total(readings, slip):
    _, row, words = SLIPS[slip]
    reading = readings["slips"][list(SLIPS).index(slip)]
    assert reading.status.startswith("Refused. ") and words in reading.status
    assert words in reading.messages[row]
    assert reading.values["second"] is None
    assert reading.values["total"] is None or row == "second"


def test_a_line_of_a_table_may_be_deleted(readings):
    (reading,) = readings["deleted"]
    assert reading.status == "Computed, with no warnings."
    assert reading.values["first"] == 750


@pytest.mark.parametrize("sheet", ["Roofs", "Years"])
def test_an_inserted_line_has_no_formulas_and_so_is_refused(readings, sheet):
    assert f"The sheet {sheet} lacks some of its formulas" in readings[sheet][0].status


def test_lists_are_recalculated_on_opening(readings):
    assert readings["stale"][0].values == readings["roofs"][0].values


def test_prose_quotes_the_values_of_the_case(readings):
    words = 'On {} a load of {} has a third of {}, a seventh of {}, and costs {}. See "{{load}}".'
    values = [
        ("2024-03-01", "2.5 kN", "0.8333 kN", "0.36 kN", "$5,002"),
        ("2031-11-05", "12,345 kN", "4,115 kN", "1,800 kN", "$24,699,876"),
        ["#N/A"] * 5,
    ]
    for reading, own in zip(readings["prose"], values, strict=True):
        assert words.format(*own) in reading.labels


def test_the_status_counts_the_checks_that_fail(readings):
    verdicts = [reading.status.partition("warnings.")[2] for reading in readings["beam"][:3]]
    assert verdicts == [" Checks that FAIL: 1 of 2.", "", " Checks that FAIL: 2 of 2."]
