"""Numbers the branches of a row's choices, so that a case can say which it took."""

from methodic.formula.nodes import Branch, Choose, walk
from methodic.model.rows import Row


def branches_of(row: Row) -> list[Branch]:
    """Every branch, outer choices first. Its position here is its number.

    Two branches may be equal and yet stand in different places, so match them with `is`.
    """
    choices = (n for n in walk(row.formula) if isinstance(n, Choose)) if row.formula else ()
    return list({id(branch): branch for choice in choices for branch in choice.branches}.values())
