"""The one printer of formulas. A notation is a table of spellings, and how it writes its leaves."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from enum import IntEnum
from typing import ClassVar, NamedTuple, assert_never

from methodic.formula import nodes as f


class Level(IntEnum):
    """How tightly a piece of text holds together, from the loosest."""

    CHOICE = 0
    OR = 1
    AND = 2
    NOT = 3
    RELATION = 4
    JOINED = 5
    SUM = 6
    PRODUCT = 7
    SIGN = 8
    POWER = 9
    ATOM = 10


class Text(NamedTuple):
    text: str
    level: Level = Level.ATOM


class Spelling(NamedTuple):
    template: str
    """With `{0}` for the first operand."""
    level: Level = Level.ATOM
    operands: tuple[Level, ...] = ()
    """An operand that is looser than its level here gets brackets. Any others need none."""


def operators(signs: Mapping[str, str]) -> dict[str, Spelling]:
    """The usual spellings of the operators that stand between two operands, given their signs."""
    levels = {
        **dict.fromkeys("+-", (Level.SUM, Level.SUM, Level.PRODUCT)),
        **dict.fromkeys("*/", (Level.PRODUCT, Level.PRODUCT, Level.SIGN)),
        "^": (Level.POWER, Level.ATOM, Level.ATOM),
        "and": (Level.AND, Level.NOT, Level.NOT),
        "or": (Level.OR, Level.NOT, Level.NOT),
    }
    spellings = {}
    for name, sign in signs.items():
        level, *operands = levels.get(name, (Level.RELATION, Level.JOINED, Level.JOINED))
        spellings[name] = Spelling(f"{{0}}{sign}{{1}}", level, tuple(operands))
    return spellings


SPACED = {sign: f" {sign} " for sign in ("+", "-", "*", "/", "<", "<=", ">", ">=", "=", "!=")}
NEGATE = Spelling("-{0}", Level.SIGN, (Level.ATOM,))
Leaf = f.Number | f.Option | f.Truth | f.Ref | f.Variable
ListForm = f.Lines | f.Item | f.End | f.Each | f.Aggregate | f.System


class Printer(ABC):
    """A notation overrides `write` for the forms that it writes in a way of its own."""

    spellings: ClassVar[Mapping[str, Spelling]]
    """For each operator and relation, and for each other form that `write` names."""

    @abstractmethod
    def leaf(self, node: Leaf) -> str: ...

    @property
    def words(self) -> Mapping[str, str]:
        """What a template names besides its operands."""
        return {}

    def __call__(self, node: f.Formula) -> str:
        return self.at(Level.CHOICE, node)

    def at(self, level: Level, operand: f.Formula | Text) -> str:
        text, own = operand if isinstance(operand, Text) else self.write(operand)
        return f"({text})" if own < level else text

    def listing(self, nodes: Iterable[f.Formula]) -> str:
        return ", ".join(map(self, nodes))

    def spell(self, name: str, *operands: f.Formula | Text) -> Text:
        template, level, levels = self.spellings[name]
        padded = zip((*levels, *[Level.CHOICE] * len(operands)), operands, strict=False)
        texts = [self.at(own, operand) for own, operand in padded]
        return Text(template.format(*texts, **self.words), level)

    def write(self, node: f.Formula) -> Text:
        match node:
            case f.Ref() | f.Number() | f.Option() | f.Truth() | f.Variable():
                text = self.leaf(node)
                is_signed = isinstance(node, f.Number) and text.startswith(("-", "−"))
                return Text(text, Level.SIGN if is_signed else Level.ATOM)
            case f.Binary(sign, left, right) | f.Compare(sign, left, right):
                return self.spell(sign, left, right)
            case f.Negate(operand):
                return self.spell("negate", operand)
            case f.Call(function, arguments):
                return Text(f"{function}({self.listing(arguments)})" if arguments else function)
            case f.Is(subject, options):
                return self.joined("or", [self.spell("is", subject, f.Option(o)) for o in options])
            case f.Not(f.Is(subject, (option,))) if "is not" in self.spellings:
                return self.spell("is not", subject, f.Option(option))
            case f.Blank():
                return self.write(f.Option("blank"))
            case f.IsBlank(subject):
                return self.write(f.Is(subject, ("blank",)))
            case f.Not(f.IsBlank(subject)) if "is not" in self.spellings:
                return self.spell("is not", subject, f.Blank())
            case f.TextCall():
                return self.text_call(node)
            case f.Not():
                return self.spell("not", node.operand)
            case f.Logic(word, operands):
                return self.joined(word, operands)
            case f.Choose():
                return self.choice(node)
            case f.Lookup(table, column, keys):
                return Text(f"{self.column(table, column)}({self.listing(keys)})")
            case f.Aggregate(name, low, high, term, "sum", None) if not f.set_of(node):
                return self.spell("sum", f.Variable(name), low, high, term)
            case f.Lines() | f.Item() | f.End() | f.Each() | f.Aggregate() | f.System():
                return self.over_lists(node)
            case f.DayNumber(operand):
                return self.spell("day", operand)
            case f.Solve(name, low, high, left, right):
                gap = f.Binary("-", left, right)
                sides = (left, right) if "{4}" in self.spellings["solve"].template else (gap,)
                return self.spell("solve", f.Variable(name), low, high, *sides)
            case _:
                assert_never(node)

    @abstractmethod
    def over_lists(self, node: ListForm) -> Text: ...

    def text_call(self, node: f.TextCall) -> Text:
        """As a spec has it."""
        if node.function == "same":
            return self.write(f.Compare("=", *node.arguments))
        if node.function == "digits":
            return self.write(*node.arguments)
        return self.write(f.Call(node.function, node.arguments))

    def joined(self, word: str, operands: Iterable[f.Formula | Text]) -> Text:
        """Operands with `and` or `or` between them."""
        first, *others = operands
        if not others:
            return first if isinstance(first, Text) else self.write(first)
        template, level, (own, _) = self.spellings[word]
        return Text(template.format("", "").join(self.at(own, o) for o in (first, *others)), level)

    def choice(self, node: f.Choose) -> Text:
        tested, last = node.as_tested()
        text = self.branch(last) if last else self.spell("no case")
        for branch in reversed(tested):
            assert branch.condition is not None
            text = self.spell("if", branch.condition, self.branch(branch), text)
        return text

    def branch(self, branch: f.Branch) -> Text:
        return self.write(branch.value)

    def column(self, table: str, column: str) -> str:
        return f"{table}.{column}"
