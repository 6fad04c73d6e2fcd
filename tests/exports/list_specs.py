"""A Hypothesis strategy for specs with lists, and for cases of different lengths to try them on.

Few of its formulas can fail, since a case that is refused compares no values. No condition stands
on an edge where a last digit decides it, since there a spreadsheet is documented to differ.
"""

from random import Random
from typing import NamedTuple

from hypothesis import strategies as st

GRADES = ("Low", "Mid", "High")
DATES = ("2019-12-31", "2024-02-29", "2024-03-01", "2031-07-15")
CONSTANTS = ("2", "3", "0.5", "1.25", "7", "0.3")
EDGES = ("0.3137", "1.7713", "4.1931")
AGGREGATES = ("sum", "count", "product", "mean", "min", "max")
FORMS = (
    "series", "total", "recurrence", "schedule", "shifted", "running", "check", "by_grade",
    "equation", "every_aggregate", "optional",
)  # fmt: skip
UNITS = ("", "", "kW", "W", "hp")

HEAD = """methodology spec "Spec"
set grades = Low, Mid, High
input x = 1.5
input n = 3
input start = 1
input flag yes or no = no
input today date = 2025-01-01
input table items
  | name | grade one of grades | size [kW] | share     | used yes or no | since date |
  | One  | Low                 | 2         | 0.4       | yes            | 2020-01-01 |
  | Two  | High                | 0.5       | 1.5       | no             | 2024-06-30 |
  room for 6 lines{rule}
set years = {limits}
  room for 9 lines
table rates by grade
  | grade | rate |
  | Low   | 1.5  |
  | Mid   | 0.25 |
  | High  | -3   |
table chart by across, down
  {reading}
  grid height
  | across \\ down | 1   | 2 | 8     |
  | 0.5            | 3   | 4 | 9     |
  | 2              | 2   | 6 | 5     |
  | 5              | 1.5 | 7 | {gap} |
table curve by key
  interpolate
  outside hold
  log {logs}
  | key | value |
  | 0.5 | 10    |
  | 4   | 2     |
  | 20  | 3     |
"""
LINE_RULES = (
    "",
    '\n  require size >= 0 "Why."',
    '\n  warn unless size < 3100 [W] or used "Large."',
)
LIMITS = ("1 to n", "0 to n", "start to n", "start to start + n", "1 to 4", "1 to (count of items)")
READINGS = (
    "interpolate\n  outside hold",
    "interpolate\n  outside extend",
    "step\n  outside hold",
    "interpolate\n  below hold\n  above refuse",
)


class Trial(NamedTuple):
    text: str
    cases: list

    def __repr__(self):
        return "\n".join([self.text, *map(repr, self.cases)])


class Plan(NamedTuple):
    """One or two rows of a spec. Its seed decides whatever else is in them."""

    form: str
    over: str
    depth: int
    seed: int


def trials():
    """A trial shrinks to fewer rows and to shallower formulas."""
    seeds = st.integers(0, 2**32)
    sets, depths = st.sampled_from(["years", "items"]), st.integers(0, 2)
    plans = st.builds(Plan, st.sampled_from(FORMS), sets, depths, seeds)
    return st.builds(trial_of, seeds, st.lists(plans, min_size=1, max_size=8))


def trial_of(seed, plans):
    writer = Writer(Random(seed))
    cases = [_case(writer.pick, length) for length in (2, 4, 1, 3, 0, 5)]
    return Trial(writer.spec(plans), cases)


def _case(pick, length):
    lines = [
        {
            "name": f"Item {at}",
            "grade": pick(*GRADES),
            "size": pick(1.0, 0.75, 2.5, 4.0, 12.0, 0.3, 6.25, 1.5, 3.0, 0.0, -1.0),
            "share": pick(0.1, 0.0, 3.5, 1.0, 0.625),
            "used": pick(True, False),
            "since": pick(*DATES),
        }
        for at in range(length)
    ]
    return {
        "x": pick(1.5, 0.25, 2.0, 3.7, -0.6),
        "n": pick(3.0, 4.0, 2.0, 5.0, 6.0, 1.0, 3.0, 4.0, 2.0, 5.0, 0.0, 2.5),
        "start": pick(1.0, 0.0, 2.0, -1.0),
        "flag": pick(False, True),
        "today": pick(*DATES),
        "items": lines,
    }


class Writer:
    """A `scope` has the set over which each variable runs, or "" if it has limits of its own."""

    def __init__(self, random):
        self.random, self.depth = random, 0
        self.numbers, self.flags = [("x", ""), ("n", "")], ["flag"]
        self.lists = {
            "years": [("years", "")],
            "items": [("items.size", "kW"), ("items.share", "")],
        }
        self.flag_lists = {"years": [], "items": ["items.used"]}

    def pick(self, *choices):
        return self.random.choice(choices)

    def spec(self, plans):
        pick = self.pick
        head = HEAD.format(
            rule=pick(*LINE_RULES),
            limits=pick(*LIMITS),
            reading=pick(*READINGS),
            gap=pick(*"88888-"),
            logs=pick("key", "value", "key, value"),
        )
        rows = []
        for at, plan in enumerate(plans):
            self.random, self.depth = Random(f"{plan} {at}"), plan.depth
            rows.append(getattr(self, plan.form)(f"r{at}", plan.over))
        return head + "\n".join(rows) + "\n"

    def series(self, name, over):
        return self._list(name, over, self.number(self.depth + 1, {"t": over}))

    def optional(self, name, over):
        """A section that only some cases need, and whose list no later row uses."""
        rows = f'section "Extra {name}"\n  needed when flag and n > {name[1:]}\n'
        rows += self.series(name, over)
        self.lists[over].pop()
        return f'{rows}\nsection "After {name}"'

    def every_aggregate(self, name, over):
        """With a `where` that leaves out one member, so that few cases leave out all."""
        inside = {"k": over}
        return "\n".join(
            f"{name}_{function} = {self._combined(function, f'k in {over}', 0, inside, 'k != 2')}"
            for function in AGGREGATES
        )

    def total(self, name, over):
        if self.pick(False, True):
            own, unit = self.pick(*self.lists[over])
            function = self.pick(*(f for f in AGGREGATES if not (unit and f == "product")))
            unit = "W" * bool(unit and function != "count")
            line = f"{name}{_bracketed(unit)} = {function} of {own}"
        else:
            line, unit = f"{name} = {self.aggregate(self.depth + 1, {})}", ""
        self.numbers.append((name, unit))
        return line

    def recurrence(self, name, over):
        step, start = self.number(self.depth, {"t": over}), self.number(0, {})
        formula = self.pick(f"previous {name} + {step}", f"max(previous {name} / 2, {step})")
        return self._list(name, over, formula, f"  starts at {start}", units=[""])

    def schedule(self, name, over):
        """Two lists that use each other's members, in either order."""
        rate, paid = self.pick(*CONSTANTS), self.number(self.depth, {"t": over})
        rows = [
            self._list(f"{name}_due", over, f"{rate} * previous {name}", units=[""]),
            self._list(
                name, over, f"previous {name} + {name}_due - {paid}", "  starts at x", units=[""]
            ),
        ]
        return "\n".join(rows[:: self.pick(1, -1)])

    def shifted(self, name, over):
        other, shift = self.pick(*self.lists[over]), self.pick("1", "2")
        first, last = (f"({end} for k in {over} of k)" for end in ("min", "max"))
        formula = self.pick(
            f"if t - {shift} >= {first} then {_plain(other, f't - {shift}')} else x",
            f"if t + {shift} <= {last} then {_plain(other, f't + {shift}')} else 0",
            f"if t - {shift} >= {first} then {name}(t - {shift}) + {_plain(other, 't')} else 1",
            _plain(other, f"{first} + {last} - t"),
            _plain(other, self.pick("2", "t - 1", "n")),
        )
        return self._list(name, over, formula, units=[""])

    def running(self, name, over):
        """Each member combines those up to itself."""
        function, own = self.pick("sum", "max", "mean"), _plain(self.pick(*self.lists[over]), "k")
        counter = self.pick(f"in {over} of {own} where k <= t", f"from 1 to t of {own}")
        return self._list(name, over, f"({function} for k {counter})")

    def check(self, name, over):
        scope = self.pick({}, {"t": over})
        formula = f"{self.number(self.depth, scope)} {self.pick('<=', '>')} {self.pick(*EDGES)}"
        (self.flag_lists[over] if scope else self.flags).append(name)
        return f"verify {name}{f' for each t in {over}' * bool(scope)} = {formula}"

    def by_grade(self, name, over):
        """A row over a fixed set and a list's set at once."""
        term = self.number(self.depth, {"t": over})
        self.lists[over].append((f"{name}_all", ""))
        return (
            f"{name} for each g in grades, t in {over} = rates.rate(g) * {term}\n"
            f"{name}_all for each t in {over} = {self.pick('sum', 'max')} for g in grades "
            f"of {name}(g, t)"
        )

    def equation(self, name, over):
        """A rate of return: the sum falls as the unknown rises, so there is one root or none."""
        flow = _plain(self.pick(*self.lists[over]), "k")
        worth = f"(sum for k in {over} of (1 + abs({flow})) / (1 + u)^(abs(k) + 1))"
        self.numbers.append((name, ""))
        return f"{name} = solve u between -0.9 and 1000 so that {worth} = {self.pick(*EDGES)}"

    def _list(self, name, over, formula, *lines, units=UNITS):
        pick, unit = self.pick, self.pick(*units)
        formula = f"({formula}) * 1 [kW]" if unit else formula
        member = _plain((name, unit), "t")
        self.lists[over].append((name, unit))
        more = pick(
            *[""] * 4,
            f"  round to {pick('0.01', '0.25', '1')}",
            "  round to 3 digits",
            f'  warn unless {member} < {pick(*EDGES)} "It is high."',
            f'  require {member} > -{pick(*EDGES)} "It is low."',
        )
        head = f"{name}{_bracketed(unit)} for each t in {over} = {formula}"
        return "\n".join(filter(None, [head, *lines, more]))

    def number(self, depth, scope):
        pick = self.pick
        if depth == 0:
            return self.leaf(scope)

        def inner():
            return self.number(pick(*range(depth)), scope)

        return pick(
            lambda: f"({inner()} {pick('+', '*', '-')} {inner()})",
            lambda: self.aggregate(depth, scope),
            lambda: f"({inner()} / (1 + abs({inner()})))",
            lambda: f"(if {self.condition(scope)} then {inner()} else {inner()})",
            lambda: f"{pick('min', 'max')}({inner()}, {inner()})",
            lambda: f"round({inner()}, {pick('0.1', '0.5', '1')})",
            lambda: f"chart.height({self.leaf(scope)} + 0.0137, {inner()} + 0.0137)",
            lambda: f"curve.value({inner()})",
            lambda: f"({inner()} / ({pick('n', *scope)} - {pick('7.5', '5', '0.5')}))",
            lambda: self.aggregate(depth, scope),
        )()

    def leaf(self, scope):
        pick = self.pick
        if not scope or pick(False, False, False, True):
            return pick(*(_plain(own) for own in self.numbers), pick(*CONSTANTS))
        variable = pick(*reversed(scope))
        members = [_plain(own, variable) for own in self.lists.get(scope[variable], ())]
        if scope[variable] == "items":
            age = f"((today - items.since({variable})) / 1000 [day])"
            members += [f"rates.rate(items.grade({variable}))", age]
        return pick(*members, variable)

    def aggregate(self, depth, scope):
        pick, variable = self.pick, f"k{len(scope)}"
        function, over = (
            pick("sum", "sum", "count", "product", *AGGREGATES),
            pick("years", "items", "years", "items", ""),
        )
        high = pick("3", "n", *scope)
        counter = f"in {over}" if over else f"from {pick('1', '0')} to {high}"
        inside = scope | {variable: over}
        is_filtered = function == "count" or pick(False, True)
        where = self.condition(inside) if is_filtered else ""
        return self._combined(function, f"{variable} {counter}", depth - 1, inside, where)

    def _combined(self, function, counter, depth, scope, where):
        term = self.number(depth, scope)
        # A product stays near 1, so that no later rounding of it runs out of digits.
        term = f"(1 + {term} / (2 + abs({term})))" if function == "product" else term
        of = f" of {term}" * (function != "count")
        return f"({function} for {counter}{of}{f' where {where}' * bool(where)})"

    def condition(self, scope):
        pick = self.pick
        tests = [f"{self.leaf(scope)} {pick('>', '<')} {pick(*EDGES)}", pick(*self.flags)]
        for variable, over in scope.items():
            tests += [f"{variable} {pick('!=', '>=', '<=')} {pick('2', '1', 'n')}"]
            tests += [f"{own}({variable})" for own in self.flag_lists.get(over, ())]
            if over == "items":
                tests += [f"items.grade({variable}) is not {pick(*GRADES)}"]
                tests += [f"items.since({variable}) <= today"]
        one, other = pick(*tests), pick(*tests)
        return pick(one, one, f"({one} or {other})", f"({one} or not ({other}))")


def _bracketed(unit):
    return f" [{unit}]" if unit else ""


def _plain(row, index=""):
    """A row, or one of its members, as a plain number."""
    name, unit = row
    read = f"{name}({index})" if index else name
    return f"({read} / 1 [kW])" if unit else read
