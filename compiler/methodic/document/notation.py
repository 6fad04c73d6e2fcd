"""What the two notations of a page share: the one-line form, and the typeset equation."""

from __future__ import annotations

import re
from abc import abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from methodic.document.naming import Naming
from methodic.formula import nodes as f
from methodic.formula.printing import Level, Printer, Text
from methodic.lower.branches import branches_of
from methodic.model.rows import Row

Conditions = tuple[f.Formula | None, ...]


@dataclass(frozen=True)
class Notation(Printer):
    page: Naming
    numbers: Mapping[Conditions, list[list[int]]] = field(default_factory=dict)
    """The numbers under which the calculator reports each branch of a choice."""
    is_small: bool = False

    @abstractmethod
    def phrase(self, english: str, *operands: str) -> str:
        """Words in the page's language, around operands that are written already."""

    @abstractmethod
    def relation(self, node: f.Compare) -> str:
        """Its sign and its right side."""

    @property
    def separator(self) -> str:
        """Between arguments, where a comma may be a decimal one."""
        return ";" if self.page.language.marks[1] == "," else ","

    def write(self, node: f.Formula) -> Text:
        match node:
            case f.Is(subject, options):
                listed = self.joined("or", map(f.Option, options)).text
                text = self.phrase("{} is {}", self.at(Level.ATOM, subject), listed)
                return Text(text, Level.OR if options[1:] else Level.RELATION)
            case f.Not(f.Is(subject, (option,))):
                sides = self.at(Level.ATOM, subject), self(f.Option(option))
                return Text(self.phrase("{} is not {}", *sides), Level.RELATION)
            case f.Blank():
                return Text(self.phrase("blank"))
            case f.IsBlank(subject) | f.Not(f.IsBlank(subject)):
                words = "{} is not {}" if isinstance(node, f.Not) else "{} is {}"
                sides = self.at(Level.ATOM, subject), self(f.Blank())
                return Text(self.phrase(words, *sides), Level.RELATION)
            case f.Not(f.TextCall("same", sides)):
                return self.write(f.Compare("!=", *sides))
            case f.Not(operand):
                return Text(self.phrase("not {}", self.at(Level.ATOM, operand)), Level.NOT)
            case f.Logic("and", (f.Compare() as one, f.Compare() as other)) if _chains(one, other):
                return Text(self(one) + self.relation(other), Level.RELATION)
            case f.DayNumber(operand):
                return self.write(operand)
        return super().write(node)

    def joined(self, word: str, operands: Iterable[f.Formula | Text]) -> Text:
        text, *others = (self.at(Level.NOT, operand) for operand in operands)
        for other in others:
            text = self.phrase("{} and {}" if word == "and" else "{} or {}", text, other)
        return Text(text, Level.AND if word == "and" else Level.OR)

    def condition(self, branch: f.Branch) -> str:
        if branch.condition is None:
            return self.phrase("otherwise")
        return self.phrase("if {}", self.at(Level.OR, branch.condition))

    def marks(self, node: f.Choose) -> list[str]:
        """For each branch, the attribute by which the script finds whether it is in force."""
        numbers = self.numbers.get(conditions_of(node)) or [[] for _ in node.branches]
        return [f' data-branch="{" ".join(map(str, own))}"' if own else "" for own in numbers]


def conditions_of(choice: f.Choose) -> Conditions:
    return tuple(branch.condition for branch in choice.branches)


def branch_numbers(row: Row) -> dict[Conditions, list[list[int]]]:
    """By conditions, so that a choice in a printed form follows the real one that it repeats."""
    branches = branches_of(row)
    numbers: dict[Conditions, list[list[int]]] = {}
    for node in f.walk(row.formula) if row.formula and branches else ():
        if isinstance(node, f.Choose):
            known = numbers.setdefault(conditions_of(node), [[] for _ in node.branches])
            for own, branch in zip(known, node.branches, strict=True):
                own += [n for n, each in enumerate(branches) if each is branch and n not in own]
    return numbers


def previous_of(node: f.Formula) -> tuple[f.Item, f.Formula] | None:
    """For a `previous`, the member before, and what stands for it at the start."""
    match node:
        case f.Choose("if", (f.Branch(f.Compare("=", _, f.End()), start), f.Branch(None, before))):
            before = f.unconverted(before)
            return (before, start) if isinstance(before, f.Item) else None
    return None


def starts_in(formula: f.Formula) -> dict[str, f.Formula]:
    """What each list starts at, of which the formula takes the `previous` member."""
    return {found[0].key: found[1] for found in map(previous_of, f.walk(formula)) if found}


def with_commas(number: str) -> str:
    """A written number of five digits or more, in thousands. Any other text stays as it is."""
    parts = re.fullmatch(r"(-?[1-9][0-9]{4,99})(\.[0-9]*)?", number)
    return f"{int(parts[1]):,}{parts[2] or ''}" if parts else number


def written_digits(node: f.Number) -> str:
    return node.text.removesuffix("%").replace("_", "").replace(",", "")


def option_words(option: str) -> str:
    return option if option.isidentifier() else f"“{option}”"


def _chains(one: f.Compare, other: f.Compare) -> bool:
    return one.right == other.left and one.relation[0] == other.relation[0] in "<>"
