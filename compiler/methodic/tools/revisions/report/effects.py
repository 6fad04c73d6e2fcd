"""Reports the effect of a revision: each result's old and new value, and the changes' shares."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from methodic.diagnostics.wording import counted, listed
from methodic.document.display import plain_text
from methodic.document.naming import name_of
from methodic.model.rows import Value
from methodic.runtime.lists import ListValue
from methodic.tools.revisions.comparison import Comparison
from methodic.tools.revisions.effects.results import Effect, RowEffect
from methodic.tools.revisions.effects.shapley import Group
from methodic.tools.revisions.matching.editions import written_key
from methodic.tools.revisions.report.markup import Block, Grid, Heading, Item, Listing, Paragraph

_MOST_COLUMNS = 4
_MOST_LISTED = 5
_LEADING = 3


def effect_blocks(comparison: Comparison, is_whole: bool) -> Iterator[Block]:
    yield from _effects_on_cases(comparison, is_whole)
    if any(edit.kind == "uncertainty" for edit in comparison.changes):
        yield Heading(2, "Effect on uncertainty")
        yield Paragraph(
            "The spread of the results may change, and is not computed here."
            " To see it, run `methodic sample` on each edition."
        )


def _effects_on_cases(comparison: Comparison, is_whole: bool) -> Iterator[Block]:
    if comparison.mean:
        yield from _table_of_cases(comparison, comparison.mean, is_whole)
        return
    if not comparison.effects:
        yield Heading(2, "Effect")
        yield Paragraph("Neither edition has an example, so nothing was run.")
    for effect in comparison.effects:
        yield Heading(2, f"Effect on {effect.name}" + f": {effect.title}" * bool(effect.title))
        if effect.is_computed:
            yield from _results(comparison, effect, is_whole)
        if notes := list(_remarks(effect)):
            yield Listing([Item(note) for note in notes])


class HeadlineEffect(NamedTuple):
    case: str
    label: str
    unit: str
    old: str
    new: str
    percent: str


def headline_effects(comparison: Comparison) -> Iterator[HeadlineEffect]:
    """In each case, the headline results that moved; or if none did, the last result that did."""
    names = {example.name: name_of(example) for example in comparison.new.examples}
    for effect in (own for own in comparison.effects if own.is_computed):
        moved = [result for result in effect.results if result.differs and not result.row.is_list]
        for result in [own for own in moved if own.row.is_headline] or moved[-1:]:
            (old, new), row = _values(result), result.row
            case, percent = names.get(effect.name, effect.name), _percent(result.percent)
            yield HeadlineEffect(case, row.label, row.unit.text, old, new, percent)


def _remarks(effect: Effect) -> Iterator[str]:
    if effect.old_refusal:
        yield f"The old edition refuses this case: {effect.old_refusal}"
    if effect.new_refusal:
        yield f"The new edition refuses this case: {effect.new_refusal}"
    for result in effect.results if effect.is_computed else ():
        for verdict, places in _flips(result).items():
            yield f"The check {result.row.title} now {verdict}{places}."
    for words, doubts in (("New warning", effect.gained), ("No longer warned", effect.lost)):
        yield from (f"{words}: {written_key(key)}: {text}" for key, text in doubts)


def _flips(result: RowEffect) -> dict[str, str]:
    """Whether a `verify` now fails or now passes; and for a list, for which members."""
    old, new = result.old, result.new
    if not result.row.verification or not result.differs:
        return {}
    if not isinstance(new, ListValue):
        return {} if new is None or (new and old is None) else {"passes" if new else "fails": ""}
    before = dict(enumerate(old, old.first)) if isinstance(old, ListValue) else {}
    numbers: dict[str, list[str]] = {}
    for number, passes in enumerate(new, new.first):
        if passes != before.get(number, True):
            numbers.setdefault("passes" if passes else "fails", []).append(str(number))
    return {
        verdict: f" for member{'s' * (len(own) > 1)} {listed(own, most=_MOST_LISTED)}"
        for verdict, own in numbers.items()
    }


def _table_of_cases(comparison: Comparison, mean: Effect, is_whole: bool) -> Iterator[Block]:
    effects = comparison.effects
    computed = [effect for effect in effects if effect.is_computed]
    moved = sum(any(result.differs for result in effect.results) for effect in computed)
    yield Heading(2, f"Effect on {counted(len(effects), 'case')}")
    yield Paragraph(
        f"Both editions compute {len(computed):,}, and the results differ in {moved:,}."
        + " The figures are means over those that both compute." * bool(computed)
    )
    own: dict[str, list[RowEffect]] = {}
    for result in (result for effect in computed for result in effect.results if result.differs):
        own.setdefault(result.row.key, []).append(result)
    if computed:
        yield from _results(comparison, mean, is_whole, own)
    unlike = (r for each in own.values() for r in each if r.change is None)
    kinds = Counter(f"{r.row.title} {words}" for r in unlike for words in _differences(r))
    notes = [f"{words} in {counted(count, 'case')}." for words, count in kinds.items()]
    tests: dict[str, Callable[[Effect], object]] = {
        "Only the new edition refuses": lambda e: not e.old_refusal and e.new_refusal,
        "Only the old edition refuses": lambda e: not e.new_refusal and e.old_refusal,
        "Neither edition computes": lambda e: e.old_refusal and e.new_refusal,
        "There is a new warning in": lambda e: e.gained and e.gained[0].message,
        "A warning is gone in": lambda e: e.lost and e.lost[0].message,
    }
    for words, test in tests.items():
        if found := [effect for effect in effects if test(effect)]:
            first = f"The first is {found[0].name}: {test(found[0])}"
            notes.append(f"{words} {counted(len(found), 'case')}. {first}")
    if notes:
        yield Listing([Item(note) for note in notes])


def _differences(result: RowEffect) -> list[str]:
    """Words for a result that differs and has no mean."""
    other = "has other values" if result.row.is_list else "is another option, or has no value,"
    return [f"now {verdict}" for verdict in _flips(result)] or [other]


def _results(
    comparison: Comparison,
    effect: Effect,
    is_whole: bool,
    cases: dict[str, list[RowEffect]] | None = None,
) -> Iterator[Block]:
    """`cases` has, for a mean, each row's results that differ."""
    moved = [r for r in effect.results if r.differs or r.shares or r.row.key in (cases or ())]
    on_top = [result for result in moved if result.row.part == comparison.new.root.name]
    shown = list(effect.results) if is_whole or comparison.is_chosen else on_top or moved
    if not shown:
        words = "No result that is one number changes" if cases else "No result changes"
        is_drawn = any(edit.kind == "uncertainty" for edit in comparison.changes)
        yield Paragraph(f"{words}{' at the values given' * is_drawn}.")
        return
    if single := [result for result in shown if not result.row.is_list]:
        yield _grid(comparison, single, cases)
    if lists := [result for result in shown if result.row.is_list]:
        yield _lists(comparison, lists)
    notes = []
    if (hidden := len(moved) - len(shown)) > 0:
        notes.append(f"In the other parts, {counted(hidden, 'result')} changed too.")
    if not is_whole and not comparison.is_chosen and (same := len(effect.results) - len(moved)):
        notes.append(f"Unchanged: {counted(same, 'result')}.")
    if effect.sampled:
        notes.append(f"The shares are estimated from {effect.sampled} orders of the changes.")
    if notes:
        yield Paragraph(" ".join(notes))
    for result in shown if comparison.is_chosen else ():
        if result.shares:
            yield Heading(3, f"Shares of the difference in {result.row.title}")
            yield _shares(comparison, result)


def _grid(
    comparison: Comparison, results: Sequence[RowEffect], cases: dict[str, list[RowEffect]] | None
) -> Grid:
    groups = sorted({group for result in results for group in result.shares}, key=_rank)
    groups = [] if comparison.is_chosen else groups
    has_columns = len(groups) <= _MOST_COLUMNS
    heading = ["Result", "Row", "Unit", "Old", "New", "Percent"]
    heading += ["Cases moved", "From", "To"] * (cases is not None)
    heading += [_name(g).capitalize() for g in groups] if has_columns else ["Largest shares"]
    lines = []
    for result in results:
        row, figure = result.row, _figures(result)
        line = [row.label, comparison.new.designation(row), row.unit.text]
        line += [*_values(result), _percent(result.percent)]
        if cases is not None:
            own = cases.get(row.key, [])
            percents = [each.percent for each in own if each.percent is not None]
            ends = (_percent(end(percents, default=None)) for end in (min, max))
            line += [f"{len(own):,}", *ends]
        if has_columns:
            line += [figure(result.shares[g], "+") if g in result.shares else "" for g in groups]
        else:
            largest = sorted(result.shares.items(), key=lambda pair: -abs(pair[1]))
            words = [f"{_name(g)}: {figure(amount, '+')}" for g, amount in largest[:_LEADING]]
            line.append("; ".join([*words, *["..."] * (len(largest) > _LEADING)]))
        lines.append(line)
    return Grid(heading, lines, words=3)


def _lists(comparison: Comparison, results: Sequence[RowEffect]) -> Grid:
    """Each list has one line, with the member that moved most, or else the first that differs."""
    lines = []
    for result in results:
        row, moved = result.row, result.members.moved if result.members else {}
        ranges = " -> ".join(dict.fromkeys(map(_range, (result.old, result.new))))
        line = [row.label, comparison.new.designation(row), row.unit.text, ranges]
        line.append(f"{len(moved):,}" * bool(result.members))
        if moved:
            number, most = max(moved.items(), key=lambda pair: abs(pair[1].change or 0))
            line += [str(number), *_values(most), _percent(most.percent)]
        lines.append(line + [""] * 4 * (not moved))
    heading = "List", "Row", "Unit", "Members", "Differ", "Most at", "Old", "New", "Percent"
    return Grid(heading, lines, words=4)


def _range(value: Value | None) -> str:
    return f"{value.first} to {value.last}" if isinstance(value, ListValue) and value else "none"


def _values(result: RowEffect) -> list[str]:
    figure, values = _figures(result), (result.old, result.new)
    if result.row.verification:
        return ["none" if own is None else "passes" if own else "fails" for own in values]
    return [figure(own, "") if isinstance(own, float) else _word(own) for own in values]


def _shares(comparison: Comparison, result: RowEffect) -> Grid:
    figure, whole = _figures(result), result.change or 0.0
    lines = []
    for group, amount in sorted(result.shares.items(), key=lambda pair: -abs(pair[1])):
        edits = (comparison.changes[number - 1] for number in group)
        words = listed((f"{edit.subject}, {edit.what}" for edit in edits), most=_MOST_LISTED)
        lines.append((_name(group).capitalize(), words, amount))
    lines.append(("All", "", whole))
    cells = [(a, b, figure(n, "+"), f"{n / whole:.1%}" if whole else "") for a, b, n in lines]
    unit = f" {result.row.unit.words}" if result.row.unit.text else ""
    return Grid(("Cause", "Edit", f"Amount{unit}", "Share"), cells, words=2)


def _rank(group: Group) -> tuple[bool, Group]:
    return not group, group


def _name(group: Group) -> str:
    if len(group) > 1:
        return f"changes {listed(map(str, group), most=_MOST_LISTED)} together"
    return f"change {group[0]}" if group else "not attributed"


def _word(value: Value | None) -> str:
    return "none" if value is None else plain_text(value)


def _percent(percent: float | None) -> str:
    if not percent:
        return "" if percent is None else "0%"
    if not 1e-6 <= abs(percent) < 1e6:
        return f"{percent:+.1g}%"
    return f"{percent:+,.{max(1, -_magnitude(percent))}f}%"


def _figures(result: RowEffect) -> Callable[[float, str], str]:
    """Four digits of the values, or as many more as it takes to show two of their difference."""
    values = [value for value in (result.old, result.new) if isinstance(value, float)]
    top = max(map(_magnitude, filter(None, values)), default=0)
    gap = result.change or max(map(abs, result.shares.values()), default=0)
    decimals = max(3 - top, 1 - _magnitude(gap) if gap else 0, 0)
    if not -6 < top < 15:
        digits = min(max(decimals + top, 3), 12) if top < 0 else 6
        return lambda value, sign: f"{value:{sign}.{digits}E}"
    if all(value.is_integer() for value in (*values, *result.shares.values())):
        decimals = 0
    return lambda value, sign: f"{value:{sign},.{decimals}f}"


def _magnitude(value: float) -> int:
    return math.floor(math.log10(min(abs(value), 1e308)))
