"""Python, Node and LibreOffice agree on the shipped methodologies, in every branch."""

from fractions import Fraction
from functools import cache
from random import Random
from typing import NamedTuple

import pytest

from exports.agreement import assert_javascript_agrees, assert_workbook_agrees, outcome_of
from exports.compiling import shipped
from exports.office import Job
from exports.search import Search
from methodic.evaluate.calculator import Filled, Refusal, settings_of
from methodic.formula import nodes as f
from methodic.targets.xlsx.render import offered

WORKSHEETS = ("sncr_2023", "baghouse_2017", "mercury_2011", "mercury_incremental_2023")
PATHS = {name: f"{name}.method" for name in (*WORKSHEETS, "sncr_cost_per_ton")}
PATHS["cuecost"] = "cuecost/summary.method"


def own_coal(sulfur, **oxides):
    ultimate = {"moisture": 12, "carbon": 60 - sulfur, "hydrogen": 4, "nitrogen": 1}
    ultimate |= {"chlorine": 0.1, "sulfur": sulfur, "ash": 15, "oxygen": 7.9}
    oxides |= {"SiO2": 50, "Al2O3": 20, "MgO": 0.5}
    given = {f"cc.own_{part}": float(share) for part, share in ultimate.items()}
    given |= {f"cc.own_ash_oxide_{oxide}": float(share) for oxide, share in oxides.items()}
    return given | {"coal": "Own", "powder_river": False}


# What chance would not find: an analysis that adds up to 100%, and exact coincidences.
DIRECTED = {
    "cuecost": [
        own_coal(2, Fe2O3=0.5, CaO=1, Na2O=0.5, K2O=1),
        own_coal(0.6, Fe2O3=8, CaO=12, Na2O=2, K2O=1),
        {"gas_temperature": 300.0, "air_temperature": 175.0},
        own_coal(0.0001, Fe2O3=8, CaO=12, Na2O=2, K2O=1) | {"recycle_ratio": 0.0},
        {"recycle_ratio": 0.0},
    ]
}


class Trial(NamedTuple):
    calculator: object
    evaluate: object
    cases: list
    unreached: list


@cache
def trial(name, node):
    calculator = shipped(PATHS[name])
    program = calculator.program
    evaluate, examples = node.load(program), [settings_of(e) for e in program.examples]
    starts = [*examples, *(examples[0] | case for case in DIRECTED.get(name, ()))]
    search = Search(program, evaluate, random := Random(name))
    search.run(starts, tries=3000)
    keys = [row.key for row in program.inputs]
    count = 12 if name == "cuecost" else 40
    others = [search.varied(random.choice(search.cases), keys, 8) for _ in range(count)]
    others += [examples[0] | {"unit_size": size} for size in (0.0, -1.0) if "unit_size" in keys]
    cases = [*starts, *(case for case in search.cases if case not in starts), *others]
    return Trial(calculator, evaluate, cases, list(search.unreached))


@pytest.fixture(scope="module")
def readings(node, office):
    jobs = []
    for calculator, _, cases, _ in (trial(name, node) for name in PATHS):
        # Backwards, so that every case is typed, even the one with which the workbook opens.
        jobs.append(Job(calculator.program, offered(calculator), cases[0], cases[::-1]))
    return {name: found[::-1] for name, found in zip(PATHS, office(jobs), strict=True)}


@pytest.mark.parametrize("name", PATHS)
def test_the_cases_take_every_branch(name, node):
    assert not trial(name, node).unreached


@pytest.mark.parametrize("name", PATHS)
def test_some_cases_are_refused_and_some_doubted(name, node):
    calculator, _, cases, _ = trial(name, node)
    outcomes = [outcome_of(calculator, case) for case in cases]
    assert any(isinstance(outcome, Refusal) for outcome in outcomes)
    assert any(isinstance(outcome, Filled) and outcome.warnings for outcome in outcomes)


@pytest.mark.parametrize("name", ["sncr_2023", "baghouse_2017", "mercury_2011"])
def test_some_cases_round_an_exact_half(name, node):
    calculator, _, cases, _ = trial(name, node)
    outcomes = [outcome_of(calculator, case) for case in cases]
    remainders = set()
    for row in (row for row in calculator.program.rows if row.step):
        match row.unrounded:
            case f.Binary("*", f.Number(share), f.Ref(key)):
                bases = (Fraction(o.values[key]) for o in outcomes if isinstance(o, Filled))
                remainders |= {share * base / row.step.value % 1 for base in bases}
    assert Fraction(1, 2) in remainders


@pytest.mark.parametrize("name", PATHS)
def test_javascript_agrees(name, node):
    calculator, evaluate, cases, _ = trial(name, node)
    for case in cases:
        assert_javascript_agrees(calculator, case, evaluate(case))


@pytest.mark.parametrize("name", PATHS)
def test_the_workbook_agrees(name, node, readings):
    calculator, evaluate, cases, _ = trial(name, node)
    # At a lime ratio of 0.9, thousands of lb/hr of lime are exactly used up.
    residue = 1e-11 if name == "cuecost" else 0
    for case, reading in zip(cases, readings[name], strict=True):
        assert_workbook_agrees(calculator, case, reading, evaluate(case, "refusals"), residue)
