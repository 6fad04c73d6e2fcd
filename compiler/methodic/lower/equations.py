"""Writes out, inside a `seek` or a `solve together`, the rows that depend on its unknowns.

Its equations are then formulas of its variables, which every target can compute for any trial.
"""

from dataclasses import dataclass, field, replace

from methodic import limits
from methodic.diagnostics import Diagnostic, Slip
from methodic.formula import nodes as f
from methodic.formula.lists import ends
from methodic.model.rows import ListOf, Row, Together
from methodic.model.worksheet import Worksheet


def with_equations_written_out(worksheet: Worksheet) -> tuple[Worksheet, list[Diagnostic]]:
    rows, diagnostics = [], {}
    for row in worksheet.rows:
        try:
            rows.append(_with_equations(row, worksheet))
        except Slip as slip:
            diagnostics[slip.diagnostic.span] = slip.diagnostic
            rows.append(row.unsound())
    # A row with an error has lost its formula, which may be the link that seems to be missing.
    is_sound = all(row.is_sound for row in worksheet.rows)
    return replace(worksheet, rows=tuple(rows)), list(diagnostics.values()) * is_sound


def _with_equations(row: Row, worksheet: Worksheet) -> Row:
    match node := row.formula:
        case f.Solve(variable, stands_in_for=key) if key:
            write = _Writer(worksheet, node, {key: variable}).whole
            node = replace(node, left=write(node.left), right=write(node.right), stands_in_for="")
        case f.System(_, keys):
            names = tuple(worksheet.row[key].name for key in keys)
            write = _Writer(worksheet, node, dict(zip(keys, names, strict=True))).whole
            lefts, rights = tuple(map(write, node.lefts)), tuple(map(write, node.rights))
            node = replace(node, variables=names, lefts=lefts, rights=rights)
            row = row.replaced(together=Together(keys, f.rows_used(node)))
        case _:
            return row
    sides = f.children(node)[len(f.children(node)) // 2 :]
    used = frozenset[str]().union(*map(f.free_variables, sides))
    for name in node.variables if isinstance(node, f.System) else [node.variable]:
        if name not in used:
            hint = "Use it in an equation, or in a row that an equation uses."
            raise Slip("unsolvable", f"no equation depends on {name}", node.span, hint=hint)
    return row.replaced(formula=node, as_written=row.formula)


@dataclass
class _Writer:
    worksheet: Worksheet
    equation: f.Formula
    variables: dict[str, str]
    """The variable that stands for each unknown row."""
    _terms: int = 0
    _counters: int = 0
    _varying: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        users: dict[str, list[str]] = {}
        for row in self.worksheet.rows:
            for key in f.rows_used(row.formula):
                users.setdefault(key, []).append(row.key)
        pending = list(self.variables)
        while pending:
            if (key := pending.pop()) not in self._varying:
                self._varying.add(key)
                pending += users.get(key, ())

    def whole(self, side: f.Formula) -> f.Formula:
        return self._written(side, {}, 0)

    def _written(self, node: f.Formula, bound: dict[str, f.Formula], depth: int) -> f.Formula:
        self._terms += 1
        if self._terms > limits.FORMULA_TERMS or depth > limits.FORMULA_NESTING:
            message = "the rows between the unknowns and the equation are too many to write out"
            hint = "Write the equation in fewer steps, or use the command `methodic seek`."
            raise Slip("limit", message, self.equation.span, hint=hint)
        match node:
            case f.Variable(name):
                return bound.get(name, node)
            case f.IsBlank(f.Ref(key) | f.Item(f.Ref(key))) if key in self._varying:
                if key not in self.variables:
                    self._formula(key)
                return f.Truth(False)
            case f.Ref(key) if key in self.variables:
                return f.Variable(self.variables[key], span=node.span)
            case f.Ref(key) if key in self._varying:
                return self._written(self._formula(key), {}, depth)
            case f.Item(f.Ref(key), index) if key in self._varying:
                each = self._formula(key)
                assert isinstance(each, f.Each)
                member = self._written(index, bound, depth)
                term = self._written(each.term, {each.variable: member}, depth + 1)
                # The list's set still says whether there is such a member.
                first, last = ends(f.set_of(each))
                tests = f.Compare("<=", first, member), f.Compare("<=", member, last)
                return f.Choose("cases", (f.Branch(f.Logic("and", tests), term),))
            case f.End(f.Ref(key)) if key in self._varying:
                each = self._formula(key)
                assert isinstance(each, f.Each)
                return replace(node, row=f.Ref(f.set_of(each)))
            case f.Aggregate(name):
                # A new name, so that it captures no counter that is put into it.
                self._counters += 1
                node = replace(node, variable=f"{name}_{self._counters}")
                inside = bound | {name: f.Variable(node.variable)}
                low, high = (self._written(end, bound, depth + 1) for end in (node.low, node.high))
                term = self._written(node.term, inside, depth + 1)
                where = node.where and self._written(node.where, inside, depth + 1)
                return replace(node, low=low, high=high, term=term, where=where)
        return f.with_children(node, lambda child: self._written(child, bound, depth + 1))

    def _formula(self, key: str) -> f.Formula:
        row = self.worksheet.row[key]
        why = ""
        if row.is_input or key in self.worksheet.held:
            why = "a case may give it a value of its own"
        elif row.is_set or (isinstance(row.kind, ListOf) and row.kind.set in self._varying):
            why = "its length depends on them"
        elif row.formula is None:
            why = "it has an error of its own"
        elif any(isinstance(node, f.Solve | f.System) for node in f.walk(row.formula)):
            why = "it is itself solved for"
        elif row.may_be_blank:
            why = "it may be blank"
        elif row.together:
            why = "it uses earlier members of a list"
        elif row.formula:
            return row.formula
        message = f"the equation depends on its unknowns through {row.title}, but {why}"
        hint = "Write the equation without that row, or use the command `methodic seek`."
        raise Slip("unsolvable", message, self.equation.span, hint=hint)
