"""Finds seeded random cases that between them take every branch of a methodology."""

from collections import defaultdict

from methodic.formula import nodes as f
from methodic.lower.branches import branches_of
from methodic.model.rows import Choice, YesOrNo


class Search:
    def __init__(self, program, evaluate, random):
        self.program, self.evaluate, self.random = program, evaluate, random
        self.unreached = {
            (row.key, number): branch
            for row in program.rows
            for number, branch in enumerate(branches_of(row))
        }
        self.cases = []
        """Each took a branch that none before it had."""
        self.marks = _marks(program)
        self.behind = {}
        for row in program.in_order:
            inputs = (key for used in row.uses for key in self.behind.get(used, [used]))
            self.behind[row.key] = list(dict.fromkeys([*[row.key] * row.is_input, *inputs]))

    def run(self, starts, tries):
        """Vary the inputs that bear on some unreached branch, in a case that was computed."""
        for case in starts:
            self._offer(case)
        for _ in range(tries):
            if not self.unreached:
                break
            key, _ = self.random.choice(list(self.unreached))
            conditions = (branch.condition for branch in branches_of(self.program.row[key]))
            inputs = {own: None for used in f.rows_used(*conditions) for own in self.behind[used]}
            case = self.varied(self.random.choice([*starts, *self.cases]), list(inputs), 3)
            is_computed_here = not self.program.row[key].is_required
            self._offer({k: v for k, v in case.items() if k != key or not is_computed_here})

    def varied(self, case, keys, most):
        case = dict(case)
        for key in self.random.sample(keys, min(len(keys), self.random.randint(1, most))):
            case[key] = self._value(self.program.row[key], case.get(key))
        for row in self.program.inputs:
            if row.needed and row.key not in case and self.random.random() < 0.8:
                case[row.key] = self._value(row, None)
        return case

    def _offer(self, case):
        taken = self.evaluate(case, "branches")
        new = [(key, n) for key in taken for n in taken[key] if (key, n) in self.unreached]
        for branch in new:
            del self.unreached[branch]
        self.cases += [case] * bool(new)

    def _value(self, row, now):
        pick, chance = self.random.choice, self.random.random()
        if isinstance(row.kind, Choice | YesOrNo):
            return pick(row.kind.options if isinstance(row.kind, Choice) else (True, False))
        if chance < 0.3 and self.marks[row.key]:
            return pick(self.marks[row.key])
        usual = now or row.default or 1.0
        value = usual * self.random.lognormvariate(0, pick((0.02, 0.2, 0.7, 1.5)))
        return float(round(value) if usual % 1 == 0 and chance < 0.7 else f"{value:.4g}")


def _marks(program):
    """The numbers with which some formula or rule compares each row."""
    marks = defaultdict(list)
    for row in program.rows:
        formulas = filter(None, (row.formula, *(rule.condition for rule in row.rules)))
        for node in (node for formula in formulas for node in f.walk(formula)):
            match node:
                case f.Compare(_, f.Ref(key), f.Number(n)) | f.Compare(_, f.Number(n), f.Ref(key)):
                    marks[key].append(float(n))
    return marks
