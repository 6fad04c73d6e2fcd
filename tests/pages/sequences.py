"""Does things to a page at random, and after each holds it to what the reader should have.

The `Reader` keeps her cases apart from the page, as the texts that she typed. The command line's
rules read them, and the generated Python module computes them.
"""

import json
import random
import re
from dataclasses import dataclass, field, replace
from itertools import count

import pytest

from methodic.document.display import row_digits, shown
from methodic.evaluate.calculator import Refusal, settings_of
from methodic.evaluate.settings import BadSetting, read_value
from methodic.model.rows import Choice, Measure, YesOrNo
from methodic.targets.pages.links import page_of

OTHER_UNITS = {"MW": ("GW", 1e-3), "kW": ("hp", 1.3), "m": ("ft", 3.3), "%": ("permille", 10)}
OTHER_UNITS |= {"lb/MMBtu": ("kg/MMBtu", 0.45), "$/ton": ("$/tonne", 1.1), "degF": ("degC", 0.4)}
TYPOS = ["3oo", "1,5", "5 kg/A", "", "-", "2 & 3=4", "7 MBtu", "1e", "#9"]
NAMES = ["Base", "Größe & Co", "50% <b>", "a=b#c"]
SEEN = """() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const text = (own) => (own.type === "checkbox" ? (own.checked ? "yes" : "no") : own.value);
  const fields = all("tr[id].input :is(input, select)");
  const results = all("tr[id]:not(.input) > td > button");
  return {
    tabs: all(".cases .tabs button").map((own) => [own.textContent, own.ariaPressed === "true"]),
    fields: Object.fromEntries(fields.map((own) => [own.name, text(own)])),
    results: results.map((own) => [own.closest("tr").id, own.textContent]),
    search: location.search,
    sheet: location.pathname.split("/").at(-1),
  };
}"""


@dataclass(frozen=True)
class Typed:
    id: int
    name: str
    example: str
    texts: dict = field(default_factory=dict)


def field_text(value):
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else value if isinstance(value, str) else f"{value:.15g}"


class Reader:
    def __init__(self, page, module, seed):
        self.page, self.module, self.program = page, module, (program := module.program)
        self.chance, self.digits, self.log = random.Random(seed), row_digits(program), []
        self.examples = {own.name: settings_of(own) for own in program.examples} | {"": {}}
        self.ids = count(1)
        self.cases, self.at = [Typed(0, "Case 1", next(iter(self.examples)))], 0
        self.undoable, self.history, self.place = [], [program.root.name], 0
        self.computed = 0

    def wander(self, steps):
        weights = {
            self.type: 10, self.mistype: 1, self.repair: 3, self.change_sheet: 3, self.back: 3,
            self.forward: 3, self.reload: 2, self.jump: 1, self.start_from: 1, self.undo: 2,
            self.duplicate: 1, self.switch: 3, self.rename: 1, self.delete: 1,
        }  # fmt: skip
        while len(self.log) < steps:
            (action,) = self.chance.choices(list(weights), list(weights.values()))
            if done := action():
                self.log.append((action.__name__, done))
                self.check()

    # What she has

    @property
    def case(self):
        return self.cases[self.at]

    @property
    def part(self):
        return self.history[self.place]

    def start(self, row, case):
        return self.examples[case.example].get(row.key, row.default)

    def text(self, row):
        return self.case.texts.get(row.key, field_text(self.start(row, self.case)))

    def settings(self, case):
        """None if a text cannot be read."""
        given = dict(self.examples[case.example])
        for key, text in case.texts.items():
            row = self.program.row[key]
            if not text and row.default is None:
                given.pop(key, None)
                continue
            try:
                given[key] = read_value(self.program, row, text)
            except BadSetting:
                return None
        return given

    def values(self, case):
        """None if the case is refused."""
        given = self.settings(case)
        try:
            return None if given is None else self.module.fill(given).values
        except Refusal:
            return None

    def free_name(self, stem):
        names = (f"{stem} ({n})" if stem else f"Case {n}" for n in count(1))
        taken = {own.name for own in self.cases}
        return next(
            own for own in (name.removesuffix(" (1)") for name in names) if own not in taken
        )

    # What she does. Each gives nothing where it cannot be done.

    def inputs_here(self, kinds=Measure | Choice | YesOrNo):
        return [r for r in self.program.inputs if r.part == self.part and isinstance(r.kind, kinds)]

    def enter(self, row, text):
        control = self.page.locator(f"#row-{row.name} :is(input, select)")
        if isinstance(row.kind, Measure):
            control.fill(text)
        elif isinstance(row.kind, YesOrNo) and row.default is not None:
            control.set_checked(text == "yes")
        else:
            control.select_option(text)
        texts = self.case.texts | {row.key: text}
        if text == field_text(self.start(row, self.case)):
            del texts[row.key]
        self.cases[self.at] = replace(self.case, texts=texts)
        return row.key, text

    def good_text(self, row):
        if not isinstance(row.kind, Measure):
            return self.chance.choice(getattr(row.kind, "options", ("yes", "no")))
        usual = next(
            (own[row.key] for own in self.examples.values() if row.key in own), row.default
        )
        unit, factor = self.chance.choice(
            [("", 1), (row.unit.text, 1), *[OTHER_UNITS.get(row.unit.text, ("", 1))] * 2]
        )
        spread = 1 if row.is_whole or not row.unit.text else self.chance.uniform(0.9, 1.1)
        return f"{(1 if usual is None else usual) * spread * factor:.5g} {unit}".strip()

    def type(self):
        if rows := self.inputs_here():
            return self.enter(row := self.chance.choice(rows), self.good_text(row))

    def mistype(self):
        if rows := self.inputs_here(Measure):
            return self.enter(self.chance.choice(rows), self.chance.choice(TYPOS))

    def repair(self):
        typed = [row for row in self.inputs_here() if row.key in self.case.texts]
        if typed and self.values(self.case) is None:
            row = min(typed, key=lambda own: self.case.texts[own.key] not in TYPOS)
            return self.enter(row, field_text(self.start(row, self.case)))

    def arrive(self, part):
        self.history[self.place + 1 :] = [part]
        self.place += 1
        return part

    def change_sheet(self):
        if others := [own.name for own in self.program.parts if own.name != self.part]:
            name = f"{page_of(self.program, part := self.chance.choice(others))}.html"
            self.page.locator(f".sheets a[href^='{name}']").click()
            self.page.wait_for_url(re.compile(f"/{name}"))
            return self.arrive(part)

    def jump(self):
        """To a place on the same sheet, which adds an entry to the history."""
        self.page.evaluate("(place) => void (location.hash = place)", f"place-{len(self.log)}")
        return self.arrive(self.part)

    def back(self):
        # A browser keeps 50 entries.
        if self.place > max(len(self.history) - 40, 0):
            self.page.go_back()
            self.place -= 1
            return self.part

    def forward(self):
        if self.place < len(self.history) - 1:
            self.page.go_forward()
            self.place += 1
            return self.part

    def reload(self):
        self.page.reload()
        return self.part

    def press(self, name):
        self.page.locator("#case .toolbar button", has_text=re.compile(f"^{name}$")).click()
        return name

    def remember(self, before, after):
        self.undoable = [*self.undoable, (before, after, self.at)][-20:]

    def start_from(self):
        held = {own.name for own in self.program.examples if own.held}
        if not (others := [n for n in self.examples if n not in (self.case.example, *held)]):
            return None
        self.page.get_by_label("Start from").select_option(name := self.chance.choice(others))
        after = replace(self.case, example=name, texts={})
        if self.undoable and self.is_as_left(self.undoable[-1][1]):
            self.undoable[-1] = (self.undoable[-1][0], after, self.undoable[-1][2])
        else:
            self.remember(self.case, after)
        self.cases[self.at] = after
        return name or "the defaults"

    def is_as_left(self, after):
        return after is not None and replace(after, name=self.case.name) == self.case

    def undo(self):
        if not self.undoable:
            return None
        before, after, place = self.undoable.pop()
        now = next((at for at, own in enumerate(self.cases) if own.id == before.id), None)
        self.at = min(place, len(self.cases)) if now is None else now
        if now is not None and self.is_as_left(after):
            self.cases[now] = replace(before, name=self.case.name)
        else:
            own = before.id if now is None else next(self.ids)
            self.cases.insert(self.at, replace(before, id=own, name=self.free_name(before.name)))
        return self.press("Undo")

    def duplicate(self):
        if len(self.cases) < 5:
            stem = re.sub(r"^Case \d+$| \(\d+\)$", "", self.case.name)
            self.cases.append(replace(self.case, id=next(self.ids), name=self.free_name(stem)))
            self.at = len(self.cases) - 1
            return self.press("Duplicate")

    def switch(self):
        if len(self.cases) > 1:
            self.at = self.chance.randrange(len(self.cases))
            self.page.locator(".cases .tabs button").nth(self.at).click()
            return self.case.name

    def rename(self):
        case, name = self.cases.pop(self.at), self.chance.choice(NAMES)
        self.cases.insert(self.at, replace(case, name=self.free_name(name)))
        self.page.get_by_label("Case name").fill(name)
        return name

    def delete(self):
        if len(self.cases) > 1:
            self.remember(self.cases.pop(self.at), None)
            self.at = max(self.at - 1, 0)
            return self.press("Delete")

    # What she should see

    def check(self):
        seen, values, log = self.page.evaluate(SEEN), self.values(self.case), self.log[-12:]
        assert seen["sheet"] == f"{page_of(self.program, self.part)}.html", log
        assert seen["tabs"] == [[own.name, own is self.case] for own in self.cases], log
        for row in self.inputs_here():
            text, wanted = seen["fields"][row.key], self.text(row)
            assert text == wanted or float(text) == float(wanted), (row.key, log)
        carried = set(re.findall(r"&(?:in|typed)\.([^=]+)=", seen["search"]))
        assert carried == set(self.case.texts), log
        here = {f"row-{row.name}": row for row in self.program.rows if row.part == self.part}
        for anchor, text in seen["results"]:
            row = here[anchor]
            wanted = (
                "—" if values is None else shown(row, values[row.key], self.digits.get(row.key))
            )
            # Node's power and Python's may differ in the last digit, and so may a cancelling sum.
            assert text == wanted or abs(values[row.key]) < 1e-9, (row.key, text, wanted, log)
        self.computed += values is not None

    def check_file(self):
        """Once those with a typo are deleted, the saved cases have every digit."""
        for at in reversed(range(len(self.cases))):
            if self.settings(self.cases[at]) is None:
                if len(self.cases) == 1:
                    return
                self.page.locator(".cases .tabs button").nth(at).click()
                self.at = at
                self.delete()
        with self.page.expect_download() as download:
            self.press("Save cases")
        saved = json.loads(download.value.path().read_text("utf-8"))["cases"]
        for case, own in zip(self.cases, saved, strict=True):
            given = {
                key: entry.get("value", entry.get("lines")) for key, entry in own["given"].items()
            }
            assert (own["name"], given) == (case.name, self.settings(case))
            values = self.values(case) or {}
            assert bool(values) == bool(own["results"])
            for key, entry in own["results"].items():
                assert entry["value"] == pytest.approx(values[key], rel=1e-9), key
