"""What a study's file says, before any spec or table is read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from methodic import limits
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.tables import BadTable
from methodic.tools.batch.mapping import Condition, TableMapping, file_mapping
from methodic.tools.batch.mapping_files import MappingFile, with_extended

_STUDY = ("title", "spec", "example", "label", "results", "options")
_OPTION = ("spec", "example", "only_if", "results")
# Each section's keys, with the type of their values. One text may stand for a list.
_SECTIONS: dict[str, dict[str, type]] = {
    "choose": {"least": str, "most": str, "where": str, "otherwise": str},
    "totals": {"by": list, "add": list, "weights": dict},
    "curve": {"cost": str, "amount": str},
    "uncertainty": {
        "draws": int,
        "seed": int,
        "vary": dict,
        "percentiles": list,
        "method": str,
        "correlate": dict,
    },
}
_WORDS = {str: "a text", list: "a list", dict: "a section", int: "a whole number"}


class SpecName(NamedTuple):
    name: str
    folder: Path
    """That of the file that names it."""


@dataclass(frozen=True)
class OptionPlan:
    name: str
    spec: SpecName
    example: str | None
    below: tuple[TableMapping, ...]
    """The mappings that it extends, which the study's own keys outrank."""
    above: tuple[TableMapping, ...]
    """Its own keys, which outrank the study's."""
    renamed: Mapping[str, str]
    """Its own row for some of the study's results."""


@dataclass(frozen=True)
class Plan:
    title: str
    files: tuple[MappingFile, ...]
    shared: tuple[TableMapping, ...]
    options: tuple[OptionPlan, ...]
    label: Sequence[str]
    results: Sequence[str]
    choose: Mapping[str, str]
    totals: Mapping[str, Any]
    curve: Mapping[str, str]
    uncertainty: Mapping[str, Any]

    @property
    def objective(self) -> str | None:
        return self.choose.get("least") or self.choose.get("most")


def read_plan(files: Sequence[MappingFile], shipped: Path) -> Plan:
    """`files` are the study's own and, before it, those that it extends."""
    shared = tuple(file_mapping(file, (*_STUDY, *_SECTIONS)) for file in files)
    sections = {key: _section(files, key) for key in _SECTIONS}
    if any("uncertainty" in file.said for file in files):
        sections["uncertainty"].setdefault("seed", 0)
    parts: dict[str, list[MappingFile]] = {}
    for file in files:
        for name, said in (_last([file], "options", dict) or {}).items():
            place = f'{file.name}, in [options."{name}"],'
            if not isinstance(said, Mapping) or not name.strip():
                raise BadTable(f'{file.name}: each option is a section, like [options."Filter"].')
            parts.setdefault(name, []).append(MappingFile(place, said, file.folder))
    if len(parts) > limits.STUDY_OPTIONS:
        raise BadTable(f"a study may have {limits.STUDY_OPTIONS} options.")
    read = list(files)
    options = [_option(name, own, files, read, shipped) for name, own in parts.items()]
    options = options or [_option("", [], files, read, shipped)]
    plan = Plan(
        _last(files, "title", str) or "",
        tuple(read),
        shared,
        tuple(options),
        list(map(str, _last(files, "label", list) or ())),
        list(map(str, _last(files, "results", list) or ())),
        **sections,
    )
    _refuse_gaps(plan, files[-1].name)
    return plan


def _option(
    name: str,
    parts: Sequence[MappingFile],
    study: Sequence[MappingFile],
    read: list[MappingFile],
    shipped: Path,
) -> OptionPlan:
    """Adds the files that the option extends to those that are `read`."""
    own = {file.path.resolve() for file in study if file.path}
    extended = [file for part in parts for file in with_extended(part, shipped)[:-1]]
    extended = [file for file in extended if file.path and file.path.resolve() not in own]
    read += extended
    above = [_for_one_option(file_mapping(part, _OPTION)) for part in parts]
    if only_if := _last(parts, "only_if", str):
        above.append(TableMapping(conditions=(Condition("only_if", only_if),)))
    naming = [file for file in (*study, *parts) if "spec" in file.said]
    if not naming:
        whose = f'the option "{name}"' if name else study[-1].name
        raise BadTable(f'{whose} names no spec. Add a line like spec = "sncr_2023".')
    spec = SpecName(_last(naming, "spec", str), naming[-1].folder)
    renamed = {k: str(v) for own in parts for k, v in (_last([own], "results", dict) or {}).items()}
    return OptionPlan(
        name or Path(spec.name).stem,
        spec,
        _last([*study, *parts], "example", str),
        tuple(_for_one_option(file_mapping(file)) for file in extended),
        tuple(above),
        renamed,
    )


def _for_one_option(mapping: TableMapping) -> TableMapping:
    """A row that one option does not keep stays in the study, for the others."""
    conditions = (c._replace(kind="only_if") if c.kind == "keep" else c for c in mapping.conditions)
    return replace(mapping, conditions=tuple(conditions))


def _section(files: Sequence[MappingFile], key: str) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for file in files:
        said, known = _last([file], key, dict) or {}, _SECTIONS[key]
        if "least" in said or "most" in said:
            found = {k: own for k, own in found.items() if k not in ("least", "most")}
        for word in said:
            if word not in known:
                hint = did_you_mean(word, known, f"It takes {listed(known)}.")
                raise BadTable(f"{file.name} has `{word}`, which is not part of [{key}]. {hint}")
            value = _last([file._replace(said=said)], word, known[word])
            found[word] = {**found.get(word, {}), **value} if known[word] is dict else value
    return found


def _last(files: Sequence[MappingFile], key: str, kind: type) -> Any:
    for file in (file for file in reversed(files) if key in file.said):
        value = file.said[key]
        if kind is list and isinstance(value, str | tuple):
            return [value] if isinstance(value, str) else list(value)
        if not isinstance(value, kind) or isinstance(value, bool):
            raise BadTable(f"{file.name}: `{key}` must be {_WORDS[kind]}, not `{value}`.")
        return value
    return None


def _refuse_gaps(plan: Plan, name: str) -> None:
    names, choose = [option.name for option in plan.options], plan.choose
    if "least" in choose and "most" in choose:
        raise BadTable(f"{name}: [choose] takes `least` or `most`, and not both.")
    if len(names) > 1 and not plan.objective:
        advice = 'Add [choose], with a line like least = "total_annual_cost".'
        raise BadTable(f"{name} does not say which option is the best. {advice}")
    if (fallback := choose.get("otherwise")) is not None and fallback not in names:
        hint = did_you_mean(fallback, names, f"It has {listed(names)}.")
        raise BadTable(f"{name}: `otherwise` is `{fallback}`, which is not an option. {hint}")
    if plan.curve and set(plan.curve) != {"cost", "amount"}:
        raise BadTable(f"{name}: [curve] needs both `cost` and `amount`.")
    if not 2 <= plan.uncertainty.get("draws", 2) <= limits.STUDY_DRAWS:
        raise BadTable(f"{name}: `draws` must be from 2 to {limits.STUDY_DRAWS:,}.")
    for percent in plan.uncertainty.get("percentiles", ()):
        if not isinstance(percent, int | float) or not 0 <= percent <= 100:
            raise BadTable(f"{name}: a percentile is a number from 0 to 100, not `{percent}`.")
