"""Times compiling, `run` and `explain` on ever longer lists, beside a loop written by hand.

    python tests/benchmarks/long_lists.py

Each figure is the least CPU time of three runs, in a process that has imported all that it needs.
The loops by hand read and compute the same results, and validate nothing.
"""

import csv
import gc
import math
import time
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import methodic

INVENTORY = """
methodology inventory "Inventory"
input table sources
  | name | fuel one of Gas, Oil | energy [MWh] |
  | Kiln | Gas                  | 1            |
  require energy >= 0
table factors by fuel
  | fuel | factor [kg/MWh] |
  | Gas  | 180             |
  | Oil  | 270             |
emitted [tonne] for each s in sources = sources.energy(s) * factors.factor(sources.fuel(s))
share [%] for each s in sources = emitted(s) / sum of emitted
total [tonne] = sum of emitted
"""
LOAN = """
methodology loan "Loan"
input term (n) = {length}
  whole
input principal (P) [$] = 200_000
rate (i) [%] = 180% / n
payment (A) [$] = P * i / (1 - (1 + i)^(-n))
set months = 1 to n
interest [$] for each m in months = i * previous balance
balance [$] for each m in months = previous balance + interest(m) - A
  starts at P
total [$] = sum of interest
"""


def inventory_by_hand(path):
    factors = {"Gas": 0.18, "Oil": 0.27}
    with path.open(newline="") as file:
        emitted = [float(line["energy"]) * factors[line["fuel"]] for line in csv.DictReader(file)]
    total = math.fsum(emitted)
    return total, [100 * own / total for own in emitted]


def loan_by_hand(length):
    rate, interest, balance = 1.8 / length, [], [200_000.0]
    payment = balance[0] * rate / (1 - (1 + rate) ** -length)
    for _ in range(length):
        interest.append(rate * balance[-1])
        balance.append(balance[-1] + interest[-1] - payment)
    return math.fsum(interest), balance


def least_time(work):
    times = []
    for _ in range(3):
        gc.collect()
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def measure(title, length, spec, inputs, by_hand):
    model = methodic.loads(spec)
    case = model.run(inputs)
    assert math.isclose(case["total"], by_hand()[0], rel_tol=1e-9)
    compiling, running, printing, explaining, hand = map(
        least_time,
        (
            lambda: methodic.loads(spec),
            lambda: model.run(inputs),
            lambda: repr(case),
            lambda: case.explain("total"),
            by_hand,
        ),
    )
    times = "".join(f"{1000 * own:>10,.1f}" for own in (compiling, running, printing, explaining))
    each = f"{1e6 * running / length:>14.1f}{1e6 * hand / length:>12.2f}"
    print(f"{title:<10}{length:>8,}{times}{each}", flush=True)


def main():
    print(f"{'Lines':>18}{'Compile':>10}{'Run':>10}{'Print':>10}{'Explain':>10}", end="")
    print(f"{'Run, a line':>14}{'By hand':>12}\n{'':18}{'ms':>10}{'ms':>10}{'ms':>10}", end="")
    print(f"{'ms':>10}{'us':>14}{'us':>12}")
    with TemporaryDirectory() as folder:
        path = Path(folder, "sources.csv")
        for length in (1_000, 10_000, 100_000):
            lines = (f"S{n},{('Gas', 'Oil')[n % 2]},{n % 977}.5\n" for n in range(length))
            path.write_text("name,fuel,energy\n" + "".join(lines))
            by_hand = partial(inventory_by_hand, path)
            measure("Inventory", length, INVENTORY, {"sources": path}, by_hand)
    for length in (360, 3_600, 36_000):
        measure("Loan", length, LOAN.format(length=length), {}, partial(loan_by_hand, length))


if __name__ == "__main__":
    main()
