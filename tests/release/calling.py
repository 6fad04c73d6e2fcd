"""Calls the Python modules in the working folder with the cases in a file, and prints JSON."""

import dataclasses
import importlib
import inspect
import json
import sys
from functools import reduce
from pathlib import Path

sys.path.insert(0, "")
models = importlib.import_module("methodic_models")
assert Path(models.__file__).is_relative_to(Path.cwd())


def signature(function):
    return {
        name: {"kind": each.kind.name, "default": repr(each.default)}
        for name, each in inspect.signature(function).parameters.items()
    }


def fields(result, prefix=""):
    found = {}
    for name in (field.name for field in dataclasses.fields(result) if field.name != "warnings"):
        value = getattr(result, name)
        is_part = dataclasses.is_dataclass(value)
        found |= fields(value, f"{name}.") if is_part else {prefix + name: value}
    return found


def arguments(module, case):
    """An input of a part goes by its own name, or by the part's and its own."""
    known = inspect.signature(module.calculate).parameters
    names = {key: (key.replace(".", "_"), key.rpartition(".")[2]) for key in case["given"]}
    given = {next(n for n in names[key] if n in known): case["given"][key] for key in names}
    return given | ({"hold_rows": case["held"]} if case["held"] else {})


def one(module, given):
    try:
        result = module.calculate(**given)
    except models.Refusal as refusal:
        return {"refused": refusal.row, "is_worded": isinstance(refusal.message, str)}
    return {"fields": fields(result), "warned": {row: 1 for row, _ in result.warnings}}


def many(module, given, names):
    """Two cases, of which the second is refused."""
    first = next(name for name, value in given.items() if isinstance(value, float))
    results = module.calculate_many(**given | {first: [given[first], float("nan")]})
    columns = {name: reduce(getattr, name.split("."), results).tolist() for name in names}
    return {
        "values": {name: column[0] for name, column in columns.items() if column[0] == column[0]},
        "refused": results.refused.tolist(),
        "refusal": results.refusals[1].row,
        "warnings": [len(results.warned), len(results.warnings)],
        "columns": dict.fromkeys(results.to_polars().columns, 1),
    }


def observe(name, cases):
    module = importlib.import_module(f"methodic_models.{name}")
    calls = {title: arguments(module, case) for title, case in cases.items()}
    seen = {title: one(module, given) for title, given in calls.items()}
    first = next(iter(calls))
    return {
        "calculate": signature(module.calculate),
        "calculate_many": signature(module.calculate_many),
        "has": [module.Refusal is models.Refusal, dataclasses.is_dataclass(module.Result)],
        "cases": seen,
        "many": many(module, calls[first], seen[first]["fields"]),
    }


specs = json.loads(Path(sys.argv[1]).read_text("utf-8"))
seen = {name: observe(name, cases) for name, cases in specs.items()}
print(json.dumps({"exports": dict.fromkeys(models.__all__, 1), "modules": seen}))
