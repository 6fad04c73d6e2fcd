"""A row's rules as data, from which a page words a refusal: "is -5 MW, but must be at least 0"."""

from markupsafe import Markup

from methodic.formula import nodes as f
from methodic.formula.lists import of_all
from methodic.model.rows import Row, Rule
from methodic.targets.pages.links import Page
from methodic.targets.pages.typesetting import Typesetter

_MIRRORED = str.maketrans("<>", "><")

Limit = float | str | list["Limit"] | None
"""A number, the key of a row, or an operator with two limits. None for any other formula."""


def rules_of(row: Row, page: Page) -> list[dict[str, object]]:
    """A warning that gives its own reason needs no other words."""
    rules = filter(None, (row.needed, *row.rules))
    return [_rule(own, row, page) for own in rules if own.kind != "warn" or not own.reason]


def _rule(rule: Rule, row: Row, page: Page) -> dict[str, object]:
    """Its `limits` are the ways to keep it, each a list of relations that must all hold."""
    condition = of_all(rule.condition) if rule.culprit else rule.condition
    facts: dict[str, object] = {"kind": rule.kind, "text": rule.text}
    subject = next((node for node in f.walk(condition) if _is_own(node, row)), None)
    ways = [
        [_limit(test, subject, page) for test in _joined("and", way)]
        for way in _joined("or", condition)
    ]
    if isinstance(subject, f.Item) and subject.column:
        facts["column"] = subject.column
    if rule.kind != "needed" and all(map(all, ways)):
        facts["limits"] = ways
    return facts | {"words": _words(condition, page)}


def _is_own(node: f.Formula, row: Row) -> bool:
    """Whether it is the row's value, or for a list that of the member being tested."""
    if not row.is_list:
        return node == f.Ref(row.key)
    return isinstance(node, f.Item) and node.key == row.key and isinstance(node.index, f.Variable)


def _joined(operator: str, condition: f.Formula) -> list[f.Formula]:
    if isinstance(condition, f.Logic) and condition.operator == operator:
        return [own for operand in condition.operands for own in _joined(operator, operand)]
    return [condition]


def _limit(test: f.Formula, subject: f.Formula | None, page: Page) -> list[object] | None:
    """The relation, the limit and what it is called, if the subject stands alone on one side."""
    if not isinstance(test, f.Compare) or subject not in (test.left, test.right):
        return None
    relation, other = test.relation.translate(_MIRRORED), test.left
    if test.left == subject:
        relation, other = test.relation, test.right
    match other:
        case f.Call("round", (own, f.Number(1))) if own == subject and relation == "=":
            return ["whole"]
        case f.Number(value):
            return [relation, float(value)]
    if subject in f.walk(other):
        return None
    named = f.unconverted(other)
    is_row = isinstance(named, f.Ref)
    words = page.program.row[f.rows_used(named)[0]].label if is_row else _words(other, page)
    return [relation, _arithmetic(other), words]


def _arithmetic(node: f.Formula) -> Limit:
    match node:
        case f.Number(value):
            return float(value)
        case f.Ref(key):
            return key
        case f.Negate(operand):
            return ["-", 0.0, _arithmetic(operand)]
        case f.Binary(operator, left, right):
            return [operator, _arithmetic(left), _arithmetic(right)]
    return None


def _words(node: f.Formula, page: Page) -> str:
    return Markup(Typesetter(page, is_small=True)(node)).striptags()
