"""A small spec for each construct of the language, with the values to try for its inputs.

Every combination of the values is a case. None leaves an input out.
"""

from itertools import product
from typing import NamedTuple

from methodic.formula.functions import FUNCTIONS


class Construct(NamedTuple):
    text: str
    values: dict
    files: dict | None = None

    @property
    def cases(self):
        return [
            {
                key: float(value) if type(value) is int else value
                for key, value in zip(self.values, values, strict=True)
                if value is not None
            }
            for values in product(*self.values.values())
        ]


def _curve(between, outside):
    return Construct(
        f"""
        input x [ft] = 1
        table line by length
          {between}
          {outside[0]}
          {outside[1]}
          | length [in] | y   | z  |
          | 1.2         | 10  | -1 |
          | 3.6         | 30  | 0  |
          | 12          | 20  | 7  |
          | 24          | 100 | 8  |
        found = line.y(x) + line.z(x)
        """,
        {"x": [0, 0.1, 0.2, 0.3, 0.7, 1, 1.9, 2, 5]},
    )


def _one_formula(formula, *values):
    return Construct(f"input x = 1\ny = {formula}", {"x": values})


_TIES = [57_500, -57_500, 1.005, -1.005, 0.5, -0.5, 2.5, 0.125, 1.15, 8.345, 0.3, 0, 1234567.895]
_OPTIONS = [f"o{number}" for number in range(150)]
_AWKWARD = [
    "A1", "R", "C", "r", "c", "RC", "R1C1", "so2", "XFD1", "lambda", "class", "Math", "constructor",
    "toString", "prototype", "size", "Size", "SIZE", "TRUE", "row", "sheet", "branch", "tables",
    "power", "rate", "E1", "inputs_valid", "case_refused", "Print_Area", "undefined", "NaN",
    "size_2",
]  # fmt: skip
_TEXTS = ["=1+1", "a", "A", "a*", "a?", "9", "1/2", "TRUE", 'say \\"no\\"', "SORT(x)", "</script>"]
_PLAIN_TEXTS = [text.replace("\\", "") for text in _TEXTS]

CONSTRUCTS = {
    "precedence": Construct(
        """
        input x = 2
        input y = 3
        negated_power = -(x^2)
        power_of_negation = (-x)^2
        negative_exponent = 2^-x
        tower = 2^(x^2) + (2^x)^2
        differences = x - (y - 1) - -x + (-2) * y
        quotients = x / (y / 7) / (x * y) * -(x + y)
        small = 1.5e-20 * x * 2.5E+22
        percent [%] = 10% of x
        """,
        {"x": [2, -3, 0.5, 0], "y": [3, -0.25]},
    ),
    "functions": Construct(
        """
        input x = 0.5
        extremes = min(x, 0.2, 3) + max(x, 0.4) + abs(-x)
        growth = exp(x) + ln(x) + log10(x) + sqrt(x)
        circle = sin(x) + cos(x) + tan(x) + pi
        angles [deg] = asin(x) + acos(x) + atan(x)
        """,
        {"x": [0.1, 0.5, 1, 0, -1, 2, 1000]},
    ),
    "steps that do not end": Construct(
        """
        input x [ft] = 1
        input parts = 3
        in_inches [ft] = ceil(x, 1 [in]) + floor(x, 1 [in]) + round(x, 25 [mm])
        up [ft] = ceil(x, 1 [ft] / parts)
        down [ft] = floor(x, 1 [ft] / parts)
        nearest [ft] = round(x, 1 [ft] / parts)
        stated [ft] = x
          round to 1 [in]
        """,
        {"x": [0, 1, 2, -2, 5 / 12, 1 / 6, -1 / 24, 2.01, 7 / 49, 833.25], "parts": [3, 12, 49]},
    ),
    "rounding": Construct(
        """
        input x = 1
        input nudge = 1
        y = x * nudge
        thousands = y
          round to 1000
        cents = y
          round to 0.01
        whole = round(y)
        quarters = round(y, 0.25) + round(y, 5) + round(y, 0.1)
        down = floor(y) + floor(y, 0.1) + floor(y, 500)
        up = ceil(y) + ceil(y, 0.1) + ceil(y, 500)
        """,
        {"x": _TIES, "nudge": [1, 1 - 2**-52, 1 + 2**-52, 1 - 1e-13, 1 + 1e-13]},
    ),
    "ties of every size": Construct(
        """
        input count = 1
        half = count + 0.5
        thousands = round(half * 1000, 1000)
        tens = round(half * 10, 10)
        whole = round(half * 0.1 * 10)
        tenths = round(half * 0.1, 0.1)
        cents = round(half * 0.01, 0.01)
        millionths = round(half / 1e6, 1e-6)
        fives = round(half * 0.05, 0.05)
        """,
        {"count": [(-1) ** power * (3**power // 2) for power in range(27)]},
    ),
    "a step that is computed": _one_formula(
        "round(7.5, x) + floor(7.5, x) + ceil(-7.5, x)", 1, 0.2, 3, 0, -1
    ),
    "a division by zero that min would hide": _one_formula("min(1 / x, 5)", 1, 0.1, 0),
    "an odd root": _one_formula("x^0.2", 32, 0, -32),
    "an odd root that is computed": _one_formula("(-8)^(1 / x)", 1, 0.5, 3, 2),
    "a negative power": _one_formula("x^-2 + x^-0.5", 2, 0, -2),
    "overflow": _one_formula("x * x * 2", 1e150, 1e200),
    "lazy branches": Construct(
        """
        input x = 1
        chosen = if x = 0 then 0 else 1 / x
        both yes or no = x != 0 and 1 / x > 0.4
        either yes or no = x <= 0 or ln(x) > 1
        chained yes or no = not (0 < x <= 2)
        inner = 2 * (if both then sqrt(x) else 3) + (if either then 1 else 5)
        nested = if x > 2 then (if chained then 5 else 6) else 7
        """,
        {"x": [0, -1, 1, 2, 2.2, 2.6, 5]},
    ),
    "choices": Construct(
        """
        input fuel one of Gas, Oil also "Diesel", "Wood chips" = Gas
        input wet yes or no = no
        input x = 1
        factor = by fuel
          Gas, Oil: cases
            wet: 1
            not wet and x > 1: 2
            not wet and x <= 1: 3
          "Wood chips": 4
        duty one of Light, Heavy = if fuel is not Gas then Heavy else Light
        advice text = if duty is Heavy then "=Size it up" else "No change"
        same one of Gas, Oil, "Wood chips" = fuel
        always yes or no = yes
        """,
        {"fuel": ["Gas", "Oil", "Wood chips", "Peat"], "wet": [True, False], "x": [1, 2]},
    ),
    "rules": Construct(
        """
        input x [MW]
          require 0 < x <= 100 [MW] "Only small ones."
          warn unless x > 5 [MW] "=Very small."
          warn unless x > 2 [MW]
        input y = 1
          warn unless 1 / y > 0.1 "A large y."
        left [MW] = x - y * 1 [MW]
          require left >= 0 "Nothing is left."
        unrelated = 7 * y
        """,
        {"x": [None, -1, 0, 1, 4, 50, 100, 101], "y": [0, 1, 20]},
    ),
    "computed defaults and held rows": Construct(
        """
        input x = 2
        input estimate = 10 / x
          require estimate > 1
        input big yes or no = estimate > 4
        middle = 1 / (x - 1)
        total = if big then estimate + middle else middle
        example replay
          hold
            middle = 3
          expect
            total = 8
        """,
        {"x": [2, 0, 1, 20], "estimate": [None, 3, 0], "big": [None, True], "middle": [None, 0]},
    ),
    "inputs that some cases need": Construct(
        """
        input scrubbed yes or no = no
        input x = 1
        input lime
          needed when scrubbed "Only a scrubber uses lime."
          require lime > 0
          warn unless lime < 10 "Dear."
        input sand
          needed when x > 5
        input salt
          needed when x > 5
        input soda
          needed when x > 5
        input clay
          needed when x > 5
        input water
          needed when double > 3
        double = 2 * x
        cost = if scrubbed or x > 1.5 then lime * 2 else 0
        wet = if x > 1.5 then water else 0
        """,
        {"scrubbed": [True, False], "x": [1, 2, 6], "lime": [None, 0, 20], "water": [None, 1]},
    ),
    "rows that a case may not need": Construct(
        """
        input control one of Filter, Nothing = Nothing
        input dust = 1
        input peek yes or no = no
        section "Filter"
          needed when control is Filter
        input bags = 10
          require bags > 0
        input spares = 2 * bags
        life = 5000 / dust
          warn unless life > 100 "Bags wear out."
        bag_cost = 900 * spares / life
        section "Fan"
          needed when 1 / (dust - 7) > 0
        fan = bag_cost + 1
        section "Summary"
        cost = if control is Filter or peek then bag_cost else 0
          require cost < 1000
        """,
        {
            "control": ["Filter", "Nothing"],
            "dust": [0, 1, 7, 100, 1000],
            "peek": [False, True],
            "bags": [10, 0],
        },
    ),
    "parts and blocks": Construct(
        """
        methodology spec "A: title/with [marks] & more than thirty-one characters"
          dollars year
        use boiler
        block ladder(base [$], fee [%] = 10%)
          fees [$] = fee of base
            round to 10
          total [$] = base + fees
        input year = 2020
        input x = 1
        boiler_flow = 3
        use ladder(base = (boiler.flow + boiler_flow) * 1 [$]) as spare
        """,
        {"x": [1, 50, 0]},
        {"boiler.method": 'part boiler "Checks"\nflow = 100 / x'},
    ),
    "sets and tables": Construct(
        """
        set gases = N2, O2, SO2
        table gas by species
          | species | mass | acid | limit |
          | N2      | 28   | no   | 1     |
          | O2      | 32   | no   | 2     |
          | SO2     | 64   | yes  | -     |
        table fit by species, device
          | species | device | a |
          | N2      | ESP    | 1 |
          | N2      | Bag    | 2 |
          | O2      | ESP    | - |
          | O2      | Bag    | 4 |
          | SO2     | ESP    | 5 |
          | SO2     | Bag    | 6 |
        input chosen one of gases = N2
        input device one of ESP, Bag = ESP
        input capped yes or no = no
        input inlet for each g in gases = 100
        outlet for each g in gases = inlet(g) * gas.mass(g)
        acid = sum for g in gases of outlet(g) where gas.acid(g)
        picked = outlet(chosen) * fit.a(chosen, device) + fit.a(N2, device)
        cap = if capped then min(gas.limit(chosen), 5) else 0
        """,
        {"chosen": ["N2", "O2", "SO2"], "device": ["ESP", "Bag"], "capped": [False, True]},
    ),
    "a table of steps that holds": _curve("step", ("below hold", "above hold")),
    "a table of steps that refuses": _curve("step", ("below refuse", "above refuse")),
    "a table that extends": _curve("interpolate", ("below extend", "above extend")),
    "a table that interpolates and holds": _curve("interpolate", ("below refuse", "above hold")),
    "a table of exact keys": _curve("exact", ("below hold", "above refuse")),
    "sums": Construct(
        """
        input n = 30
        input rate = 0.07
        worth = sum for t from 1 to n of 1 / (1 + rate)^t
        mean = 2 * (sum for t from 0 to n - 1 of (1 + rate)^-t) + (sum for t from -2 to 2 of n)
        """,
        {"n": [30, 1, 0, -3, 2.5, 1200, 200_001], "rate": [0.07, 0, -1]},
    ),
    "sums of terms that choose": Construct(
        """
        input n = 6
        table price by year
          interpolate
          outside hold
          | year | p  |
          | 2    | 10 |
          | 5    | 40 |
        capped = sum for t from 1 to n of (min(t, 4, n) + max(t, 2))
        tested = sum for t from 0 to n of (if t > 0 and 1 / t < 0.4 then 1 / t else n)
        others = sum for t from 0 to n of (if not (t < 2 or t > 4) then sqrt(t - 2) else 1)
        rounded = sum for t from 1 to n of (round(t / 2) + floor(t / 3, 0.5) + round(t / 8, 0.01))
        priced = sum for t from 1 to n of price.p(t)
        """,
        {"n": [0, 1, 3, 6, 11]},
    ),
    "passes": Construct(
        """
        input target = 2
        repeat 4 times as newton
          estimate = (previous estimate + target / previous estimate) / 2
            starts at 1
        root = newton.estimate
        """,
        {"target": [2, 9, -1]},
    ),
    "passes that differ, with rules": Construct(
        """
        input x = 2
        repeat 5 times as step "Round"
          part = previous part / pass + scale
            starts at x
            require part < 40 "Too large."
          side = if part > 3 then 1 / (part - 4) else previous side
            starts at 0
            warn unless side < previous side + 0.2 "A jump."
          in pass 3
            part (D7) "Third part" = x * pass
        scale = x / 2
        between = step.pass_2.part * 2
        last = step.side
        """,
        {"x": [2, 1, 4 / 3, 20, 100, -3]},
    ),
    "a row between two passes": Construct(
        """
        input x = 2
        repeat 4 times as step
          lambda = previous lambda + (if pass > 2 then between else x)
            starts at 1
        between = step.pass_2.lambda * 2
        """,
        {"x": [2, -1]},
    ),
    "an equation": Construct(
        """
        input reynolds = 100_000
        friction = solve f between 0.005 and 0.1 so that (
          1 / sqrt(f) = -2 * log10(0.0001 / 3.7 + 2.51 / (reynolds * sqrt(f))))
        """,
        {"reynolds": [1e5, 4000, 1e8, 10, 0]},
    ),
    "an equation at its edges": _one_formula(
        "solve v between 2 and -1 so that v = x", 2, -1, 0.5, 0, 1e-12, 3
    ),
    "an equation that jumps": _one_formula("solve v between 0 and 9 so that floor(v) = x", 2.5, 9),
    "an equation over a sum": Construct(
        """
        input n = 10
        input wanted yes or no = yes
        rate = cases
          wanted: solve r between 0 and 1 so that (sum for t from 1 to n of 20 / (1 + r)^t) = 100
          otherwise: 0
        """,
        {"n": [10, 30, 2], "wanted": [True, False]},
    ),
    "an equation over a sum that chooses": _one_formula(
        "solve v between 0 and 9 so that (sum for t from 1 to 4 of min(t, v)) = x", 2, 7.5, 11
    ),
    "formulas past a spreadsheet's limits": Construct(
        "\n".join(
            [
                f"input pick one of {', '.join(_OPTIONS)} = o0",
                f"input {'long_' * 12} = 1",
                "chosen = by pick",
                *(f"  {option}: {at} * {'long_' * 12}" for at, option in enumerate(_OPTIONS)),
                "total = " + " + ".join([f"{'long_' * 12} * 2"] * 140),
                f"most = max({', '.join(f'chosen * {at}' for at in range(250))})",
            ]
        ),
        {"pick": ["o0", "o70", "o149"]},
    ),
    "awkward names": Construct(
        "\n".join(
            [
                *(f"input {name} = {at}" for at, name in enumerate(_AWKWARD, 1)),
                *(f"twice_{at} = 2 * {name}" for at, name in enumerate(_AWKWARD)),
                "valueOf = if R > 2 then 1 else 2",
                "summed = sum for new from 1 to 3 of new * valueOf",
            ]
        ),
        {"R": [2, 50], "size": [60, None], "constructor": [70, None], "A1": [80]},
    ),
    "awkward options": Construct(
        "\n".join(
            [
                "input pick one of " + ", ".join(f'"{text}"' for text in _TEXTS) + ' = "a"',
                "chosen = by pick",
                *(f'  "{text}": {at}' for at, text in enumerate(_TEXTS)),
                "table marks by key",
                "  | key | y |",
                *(f'  | "{text}" | {at} |' for at, text in enumerate(_PLAIN_TEXTS)),
                "found = marks.y(pick)",
            ]
        ),
        {"pick": _PLAIN_TEXTS},
    ),
}


def _calls(name, function):
    """A function at the edges of every domain, alone and in each term of a sum."""
    count = min(function.most, 2)
    call = f"{name}({', '.join(['x', 'y'][:count])})" if count else name
    term = call.replace("(x", "(x / t")
    values = {"x": [-7, -1, 0, 0.3, 1, 2.5, 800], "y": [-3, 0, 0.1, 2] if count > 1 else [1]}
    text = f"input x = 1\ninput y = 1\nalone = {call}\nsummed = sum for t from 1 to 3 of {term}"
    return Construct(text, values)


CONSTRUCTS |= {f"the function {name}": _calls(name, own) for name, own in FUNCTIONS.items()}
