"""The cases on which both editions are run, each with the same inputs in either's terms."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from methodic.diagnostics import NOWHERE
from methodic.evaluate.calculator import Calculator, settings_of
from methodic.lower.program import Program
from methodic.model.examples import Entry, Example
from methodic.model.rows import Value
from methodic.tools.revisions.matching.editions import EditionPair
from methodic.units.unit import Conversion

Settings = Mapping[str, Value]


@dataclass(frozen=True)
class CasePair:
    name: str
    title: str
    old: Settings
    new: Settings
    is_test: bool = False
    """Whether it is an example of the new edition."""


def case_pair(
    name: str, title: str, editions: EditionPair, old: Settings, new: Settings
) -> CasePair:
    """`new` decides the rows that both editions have, and `old` adds those that it alone takes."""
    alone = {key: value for key, value in old.items() if not is_shared(key, editions)}
    shared = {
        old_key: editions.to_old(old_key, value)
        for key, value in new.items()
        if (old_key := editions.old_keys.get(key)) and is_shared(old_key, editions)
    }
    return CasePair(name, title, alone | shared, new)


def example_cases(editions: EditionPair) -> list[CasePair]:
    """The new edition's examples, and those of the old one that are other cases."""
    before = {example.name: settings_of(example) for example in editions.old.examples}
    after = {example.name: settings_of(example) for example in editions.new.examples}
    cases = [
        replace(
            case_pair(e.name, e.title, editions, before.get(e.name, {}), after[e.name]),
            is_test=True,
        )
        for e in editions.new.examples
    ]
    for example in editions.old.examples:
        old = before[example.name]
        new = {
            key: value
            for key, value in after.get(example.name, {}).items()
            if not is_shared(editions.old_keys.get(key, ""), editions)
        }
        new |= {
            editions.keys[key]: editions.to_new(key, value)
            for key, value in old.items()
            if is_shared(key, editions)
        }
        if not any(new == case.new or old == case.old for case in cases if case.is_test):
            cases.append(CasePair(f"{example.name} (old edition)", example.title, old, new))
    if not cases and not any(r.is_required for r in (*editions.old.inputs, *editions.new.inputs)):
        cases.append(CasePair("defaults", "", {}, {}))
    return cases


def joint_inputs(editions: EditionPair) -> Program:
    """What a table of cases is read for: the new edition, with the old one's names and inputs."""
    new, rows = editions.new, dict(editions.new.row)
    for row in editions.old.inputs:
        key = editions.keys[row.key]
        if key in rows and rows[key].is_input:
            names = (*rows[key].former_names, *[row.name] * (row.name != rows[key].name))
            rows[key] = replace(rows[key], former_names=tuple(dict.fromkeys(names)))
        elif row.key not in rows or not rows[row.key].is_input:
            rows[row.key] = replace(row, part=new.root.name, designation="")
    return replace(new, rows=tuple(rows.values()))


def table_cases(editions: EditionPair, rows: Mapping[str, Settings]) -> list[CasePair]:
    """`rows` has the inputs of each case by its name, as `joint_inputs` has them."""
    dropped = {row.key for row in editions.old.inputs if not is_shared(row.key, editions)}
    dropped -= {row.key for row in editions.new.inputs}
    cases = []
    for name, given in rows.items():
        old = {key: value for key, value in given.items() if key in dropped}
        new = {key: value for key, value in given.items() if key not in dropped}
        cases.append(case_pair(name, "", editions, old, new))
    return cases


def able_to_hold(calculator: Calculator, cases: list[Settings]) -> Calculator:
    """A module holds only the rows that its own examples hold, which the other's may exceed."""
    program = calculator.program
    wanted = [key for case in cases for key in case if not program.row[key].is_input]
    if set(wanted) <= set(program.held):
        return calculator
    held = (Entry(key, 0.0, "", "", Conversion(), None, None, NOWHERE, NOWHERE) for key in wanted)
    holder = Example("", "", "", (), tuple(held), (), None, (), NOWHERE)
    return Calculator(replace(program, examples=(*program.examples, holder)))


def is_shared(old_key: str, editions: EditionPair) -> bool:
    new_key = editions.matches.keys.get(old_key)
    if new_key is None:
        return False
    return editions.old.row[old_key].is_input == editions.new.row[new_key].is_input
