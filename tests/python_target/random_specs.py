"""Writes specs at random, with every construct of the language, and cases to try them on."""

import math

OPTIONS = ("Low", "Mid", "High")
CONSTANTS = ("0", "1", "2", "3", "0.5", "0.1", "7", "1.005", "25", "1E+300")
STEPS = ("1", "10", "0.01", "0.25", "0.3", "1000")
FUNCTIONS = ("abs", "sqrt", "exp", "ln", "log10", "sin", "cos", "tan")
AWKWARD = (0.0, 1.0, -1.0, 2.0, 3.0, 0.5, 2.5, -2.5, 1.005, 0.1 + 0.2, 15.0, 1e-320, 1e154, 1e308)
WRONG = (math.nan, math.inf, None, "5", True)

HEAD = """
methodology spec "Spec"
set grades = Low, Mid, High
input x
input y = 2
input grade one of grades = Mid
input flag yes or no = no
input guess = 1 / (x + 1)
  require guess < 1E+9
input extra
  needed when flag and grade is not Low
  warn unless extra < 2
table rates by grade
  | grade | a   | b |
  | Low   | 1.5 | - |
  | Mid   | 0   | 4 |
  | High  | -3  | 5 |
"""
CURVE = """
table curve by key
  {}
  | key | value |
  | 0.3 | 10    |
  | 1   | 14    |
  | 3   | -2    |
"""
CURVE_RULES = (
    "interpolate\n  below refuse\n  above extend",
    "interpolate\n  below extend\n  above hold",
    "step\n  below refuse\n  above hold",
    "exact",
)


class Writer:
    def __init__(self, random):
        self.random = random
        self.numbers = ["x", "y", "x", "y", "guess"]
        self.flags, self.grades = ["flag"], ["grade"]

    def spec(self):
        pick = self.random.choice
        lines = [HEAD, CURVE.format(pick(CURVE_RULES))]
        for section in range(3):
            lines.append(f'section "Part {section}"')
            if section == 1 and self.random.random() < 0.6:
                lines.append(f"  needed when {self.condition(1)}")
            lines += [self.row(f"r{section}{at}") for at in range(self.random.randint(1, 3))]
        return "\n".join(lines) + "\n"

    def row(self, name):
        pick, chance = self.random.choice, self.random.random
        if chance() < 0.1:
            line = f"{name} yes or no = {self.condition(2)}"
            self.flags.append(name)
            return line
        if chance() < 0.1:
            line = (
                f"{name} one of grades = if {self.condition(1)} then High else {pick(self.grades)}"
            )
            self.grades.append(name)
            return line
        if chance() < 0.05:
            return f'{name} text = if {self.condition(1)} then "so" else "not so"'
        lines = [f"{'input ' * (chance() < 0.1)}{name} = {self.formula()}"]
        if chance() < 0.25 and not lines[0].startswith("input"):
            lines.append(f"  round to {pick(STEPS)}")
        self.numbers.append(name)
        if chance() < 0.3:
            lines.append(f"  warn unless {self.condition(2)}")
        if chance() < 0.1:
            lines.append(f'  require {self.condition(1)} or x < 2 "Why."')
        return "\n".join(lines)

    def formula(self):
        number, condition = self.number, self.condition
        match self.random.randrange(10):
            case 0:
                grade = self.random.choice(self.grades)
                return f"by {grade}\n  Low, High: {number(2)}\n  Mid: {number(1)}"
            case 1:
                last = self.random.choice(("otherwise", "x < 1"))
                return f"cases\n  x > 2: {number(2)}\n  {last}: {number(1)}"
            case 2:
                sides = self.random.choice(("u^3 + u", "1 / u", "floor(u)", "ln(u)", "u"))
                return f"solve u between {number(0)} and 9 so that {sides} = {number(1)}"
            case 3:
                high = self.random.choice(("3", "min(y, 20)", "min(floor(x), 9)"))
                return f"sum for t from 1 to {high} of {number(1)} / (t - {number(0)})"
            case 4:
                return f"if {condition(2)} then {number(2)} else {number(2)}"
            case 5:
                step = self.random.choice(STEPS)
                return f"round({number(1)} * {number(0)}^{number(0)} / {number(0)}, {step})"
            case _:
                return number(3)

    def number(self, depth):
        pick = self.random.choice
        if depth <= 0:
            return pick(CONSTANTS if self.random.random() < 0.3 else self.numbers)
        one, other = self.number(depth - 1), self.number(self.random.randrange(depth))
        return pick(
            (
                *(f"({one} {operator} {other})" for operator in "+-*/*+^"),
                f"({one}^{pick(('2', '-1', '0.5', '0'))})",
                f"(-{one})",
                f"{pick(('min', 'max'))}({one}, {other}, pi)",
                f"{pick(FUNCTIONS)}({one})",
                f"({pick(('asin', 'acos', 'atan'))}({one}) / 1 [rad])",
                f"{pick(('round', 'floor', 'ceil'))}({one}, {pick((*STEPS, other))})",
                f"(if {self.condition(depth - 1)} then {one} else {other})",
                f"(if flag then extra else {one})",
                f"rates.{pick('ab')}({pick(self.grades)})",
                f"curve.value({one})",
            )
        )

    def condition(self, depth):
        pick = self.random.choice
        if depth <= 1 or self.random.random() < 0.3:
            one, other = self.number(depth), self.number(0)
            return pick(
                (
                    f"{one} {pick(('<', '<=', '>', '>=', '=', '!='))} {other}",
                    f"0 < {one} <= {other}",
                    pick(self.flags),
                    f"{pick(self.grades)} {pick(('is', 'is not'))} {pick(OPTIONS)}",
                )
            )
        one, other = self.condition(depth - 1), self.condition(depth - 1)
        return pick((f"({one} and {other})", f"({one} or {other})", f"(not ({one}))"))


def cases(random, count):
    """Columns of inputs. Some are one value for all the cases, and a few entries are wrong."""

    def number():
        if random.random() < 0.02:
            return random.choice(WRONG)
        return random.choice(AWKWARD) if random.random() < 0.6 else round(random.uniform(-1, 4), 3)

    makers = {
        "x": number,
        "y": number,
        "grade": lambda: random.choice((*OPTIONS * 12, " low", "None of them")),
        "flag": lambda: random.choice((True, False) * 20 + (1,)),
        "guess": lambda: random.choice((None, number())),
        "extra": lambda: random.choice((None, number(), number())),
    }
    return {
        name: make() if random.random() < 0.2 else [make() for _ in range(count)]
        for name, make in makers.items()
    }
