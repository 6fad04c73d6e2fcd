"""The lint rules that a module is excused from, because its spec's own logic breaks them.

`if a > b then a else b` is the author's way to say it, and the module keeps to the worksheet.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from methodic.formula import nodes as f
from methodic.model.rows import Row, Rule
from methodic.targets.python.expressions import is_chain


def waiver_lines(
    formulas: Iterable[f.Formula], variables: Iterable[str], *, is_typed: bool = False
) -> list[str]:
    """The comments that open a module with these tidied formulas and these variables.

    `is_typed` says that a type checker knows which options each of its choices has.
    """
    nodes = [node for formula in formulas for node in f.walk(formula)]
    codes = {code for node in nodes for code in _codes(node)}
    if {"l", "I", "O"}.intersection(variables):
        codes.add("E741")
    # Which of the rules a shape breaks depends on the linter's version and settings.
    lines = [f"# ruff: noqa: {', '.join(sorted({*codes, 'RUF100'}))}"] if codes else []
    if is_typed and sum(isinstance(node, f.Is) for node in nodes) > 1:
        # A spec may test an option that an earlier test has ruled out.
        lines.append('# mypy: disable-error-code="comparison-overlap"')
    return [*lines, ""] if lines else []


def formulas_of(rows: Iterable[Row], more: Iterable[Rule | None] = ()) -> Iterator[f.Formula]:
    for row in rows:
        yield from [row.formula] if row.formula else []
        yield from (rule.condition for rule in (*row.rules, row.needed) if rule)
    yield from (rule.condition for rule in more if rule)


def _codes(node: f.Formula) -> Iterator[str]:
    match node:
        case f.Compare(_, left, right):
            if left == right:
                yield "PLR0124"
            if not any(map(_varies, (left, right) if isinstance(left, f.Number) else (left,))):
                yield from ("PLR0133", "SIM300")
        case f.Is(subject) if not _varies(subject):
            yield from ("PLR0133", "SIM300")
        case f.Choose(_, (*_, before, last)):
            if before.value == last.value:
                yield "RUF034"
            test = before.condition
            if isinstance(test, f.Compare) and {test.left, test.right} == {
                before.value,
                last.value,
            }:
                yield from ("FURB136", "PLR1730")
            if test == f.Not(last.value):
                yield "SIM212"
            if isinstance(before.value, f.Truth) and isinstance(last.value, f.Truth):
                yield from ("SIM210", "SIM211")
        case f.Logic(_, operands):
            if any(isinstance(one, f.Truth) or f.Not(one) in operands for one in operands):
                yield from ("SIM220", "SIM221", "SIM222", "SIM223")
            if _has_twice(operands, "<>") and not is_chain(node):
                yield "PLR1716"
            if _has_twice(operands, "="):
                yield "SIM109"


def _has_twice(conditions: tuple[f.Formula, ...], relations: str) -> bool:
    """Whether two of the conditions compare one row by such relations."""
    tests = (one.operand if isinstance(one, f.Not) else one for one in conditions)
    sides = Counter(
        side
        for test in tests
        if (isinstance(test, f.Compare) and test.relation[0] in relations)
        or (isinstance(test, f.Is) and relations == "=")
        for side in f.children(test)
        if isinstance(side, f.Ref)
    )
    return max(sides.values(), default=0) > 1


def _varies(formula: f.Formula) -> bool:
    return any(isinstance(node, f.Ref | f.Variable) for node in f.walk(formula))
