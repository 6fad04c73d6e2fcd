"""The cases on which both editions are run, each with the same inputs in either's terms."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from methodic.diagnostics import NOWHERE
from methodic.evaluate.calculator import Calculator, settings_of
from methodic.model.examples import Entry, Example
from methodic.model.rows import Value
from methodic.tools.revisions.carrying import Carrier
from methodic.units.unit import Conversion

Settings = Mapping[str, Value]


@dataclass(frozen=True)
class Trial:
    name: str
    title: str
    old: Settings
    new: Settings
    is_test: bool = False
    """Whether it is an example of the new edition."""


def trial_of(name: str, title: str, carrier: Carrier, old: Settings, new: Settings) -> Trial:
    """`new` decides the rows that both editions have, and `old` adds those that it alone takes."""
    alone = {key: value for key, value in old.items() if not is_shared(key, carrier)}
    shared = {
        old_key: carrier.backward(old_key, value)
        for key, value in new.items()
        if (old_key := carrier.old_keys.get(key)) and is_shared(old_key, carrier)
    }
    return Trial(name, title, alone | shared, new)


def example_trials(carrier: Carrier) -> list[Trial]:
    """The new edition's examples, and those of the old one that are other cases."""
    before = {example.name: settings_of(example) for example in carrier.old.examples}
    after = {example.name: settings_of(example) for example in carrier.new.examples}
    trials = [
        replace(
            trial_of(e.name, e.title, carrier, before.get(e.name, {}), after[e.name]), is_test=True
        )
        for e in carrier.new.examples
    ]
    for example in carrier.old.examples:
        old = before[example.name]
        new = {
            key: value
            for key, value in after.get(example.name, {}).items()
            if not is_shared(carrier.old_keys.get(key, ""), carrier)
        }
        new |= {
            carrier.keys[key]: carrier.forward(key, value)
            for key, value in old.items()
            if is_shared(key, carrier)
        }
        if not any(new == trial.new or old == trial.old for trial in trials if trial.is_test):
            trials.append(Trial(f"{example.name} (old edition)", example.title, old, new))
    if not trials and not any(r.is_required for r in (*carrier.old.inputs, *carrier.new.inputs)):
        trials.append(Trial("defaults", "", {}, {}))
    return trials


def able_to_hold(calculator: Calculator, cases: list[Settings]) -> Calculator:
    """A module holds only the rows that its own examples hold, which the other's may exceed."""
    program = calculator.program
    wanted = [key for case in cases for key in case if not program.row[key].is_input]
    if set(wanted) <= set(program.held):
        return calculator
    held = (Entry(key, 0.0, "", "", Conversion(), None, None, NOWHERE, NOWHERE) for key in wanted)
    holder = Example("", "", "", (), tuple(held), (), None, (), NOWHERE)
    return Calculator(replace(program, examples=(*program.examples, holder)))


def is_shared(old_key: str, carrier: Carrier) -> bool:
    new_key = carrier.pairing.keys.get(old_key)
    if new_key is None:
        return False
    return carrier.old.row[old_key].is_input == carrier.new.row[new_key].is_input
