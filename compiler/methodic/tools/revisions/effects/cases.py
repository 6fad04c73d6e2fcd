"""The cases on which both editions are run, each with the same inputs in either's terms."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from methodic.evaluate.calculator import settings_of
from methodic.lower.program import Program
from methodic.model.rows import Value
from methodic.runtime.lists import ListValue
from methodic.tools.revisions.matching.editions import EditionPair, written_key

Settings = Mapping[str, Value]


class CasePair(NamedTuple):
    name: str
    title: str
    old: Settings
    new: Settings
    is_test: bool = False
    """Whether it is an example of the new edition."""


def with_columns_of(other: Value | None, value: Value) -> Value:
    """An input table gains the columns that it lacks from another with as many lines."""
    if isinstance(value, list) and isinstance(other, list) and len(value) == len(other):
        return ListValue(more | line for more, line in zip(other, value, strict=True))
    return value


def _without_removed(value: Value) -> Value:
    if not isinstance(value, list):
        return value
    return ListValue({k: v for k, v in line.items() if k == written_key(k)} for line in value)


def _in_old_terms(editions: EditionPair, old: Settings, new: Settings) -> Settings:
    """`new` decides the rows that both editions have, and `old` adds those that it alone takes."""
    alone = {key: value for key, value in old.items() if not _is_shared(key, editions)}
    shared = {
        old_key: with_columns_of(old.get(old_key), editions.to_old(old_key, value))
        for key, value in new.items()
        if (old_key := editions.old_keys.get(key)) and _is_shared(old_key, editions)
    }
    return alone | shared


def example_cases(editions: EditionPair) -> list[CasePair]:
    """The new edition's examples, and those of the old one that have other inputs."""
    before = {example.name: settings_of(example) for example in editions.old.examples}
    after = {example.name: settings_of(example) for example in editions.new.examples}
    cases = []
    for example in editions.new.examples:
        old = _in_old_terms(editions, before.get(example.name, {}), after[example.name])
        cases.append(CasePair(example.name, example.title, old, after[example.name], is_test=True))
    for example in editions.old.examples:
        old = before[example.name]
        twin, old_keys = after.get(example.name, {}), editions.old_keys
        new = {k: v for k, v in twin.items() if not _is_shared(old_keys.get(k, ""), editions)}
        for key in (key for key in old if _is_shared(key, editions)):
            value, own = editions.to_new(key, old[key]), editions.keys[key]
            new[own] = with_columns_of(twin.get(own), _without_removed(value))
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
    dropped = {row.key for row in editions.old.inputs if not _is_shared(row.key, editions)}
    dropped -= {row.key for row in editions.new.inputs}
    cases = []
    for name, given in rows.items():
        old = {key: value for key, value in given.items() if key in dropped}
        new = {key: value for key, value in given.items() if key not in dropped}
        cases.append(CasePair(name, "", _in_old_terms(editions, old, new), new))
    return cases


def _is_shared(old_key: str, editions: EditionPair) -> bool:
    """Whether an old row has a match, and both are inputs or both are computed."""
    new = editions.new.row.get(editions.matches.keys.get(old_key, ""))
    return new is not None and editions.old.row[old_key].is_input == new.is_input
