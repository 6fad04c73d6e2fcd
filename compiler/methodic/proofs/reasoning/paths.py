"""Walks a formula, giving each part with the conditions under which it is computed."""

from collections.abc import Iterator

from methodic.formula import nodes as f

Path = tuple[f.Formula, ...]


def walk_with_paths(node: f.Formula, path: Path = ()) -> Iterator[tuple[f.Formula, Path]]:
    """Every part, the outer before the inner."""
    pending = [(node, path)]
    while pending:
        node, path = pending.pop()
        yield node, path
        if isinstance(node, f.Binary):
            pending += (node.right, path), (node.left, path)
        elif type(node) is not f.Ref and type(node) is not f.Number:
            pending += reversed([*_inner(node, path)])


def branch_paths(node: f.Choose, path: Path) -> Iterator[tuple[f.Branch, Path, Path]]:
    """Each branch, with what holds where its condition is tested, and where it is taken."""
    for branch in node.branches:
        yield branch, path, (*path, branch.condition) if branch.condition else path
        if branch.condition and node.form != "by":
            path = (*path, f.Not(branch.condition))


def is_closed(*formulas: f.Formula) -> bool:
    """Whether the formulas can be computed by themselves, outside any sum or equation."""

    def is_free(node: f.Formula, bound: frozenset[str]) -> bool:
        if isinstance(node, f.Variable):
            return node.name not in bound
        inner = bound | {node.variable} if isinstance(node, f.Aggregate | f.Solve) else bound
        return any(is_free(part, inner) for part in f.children(node))

    return not any(is_free(formula, frozenset()) for formula in formulas)


def _inner(node: f.Formula, path: Path) -> Iterator[tuple[f.Formula, Path]]:
    match node:
        case f.Choose():
            for branch, tested, taken in branch_paths(node, path):
                if branch.condition:
                    yield branch.condition, tested
                yield branch.value, taken
        case f.Logic(word, operands):
            for operand in operands:
                yield operand, path
                path = (*path, operand if word == "and" else f.Not(operand))
        case _:
            yield from ((part, path) for part in f.children(node))
