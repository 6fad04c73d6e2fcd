"""Typesets a formula as MathML, as its source writes it: with units, and with no conversion factor.

The script puts a case's numbers in the place of each element of the class `row`. A screen
reader takes an equation as a whole, so a symbol becomes a link only under the pointer.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, assert_never

from markupsafe import Markup

from methodic.document.markup import as_text, phrase
from methodic.document.notation import (
    Notation,
    option_words,
    previous_of,
    starts_in,
    with_commas,
    written_digits,
)
from methodic.document.symbols import Symbol, symbol_called, typeset_unit
from methodic.formula import nodes as f
from methodic.formula.printing import Leaf, Level, ListForm, Text, operators
from methodic.model.rows import Measure, Row

# Browsers never break a `math` element, so one ends wherever a line may.
BREAK, NEW_LINE = "\0", "\1"
_SIGNS = {
    "+": "+", "-": "−", "*": "⋅", "/": "/", "<": "&lt;", "<=": "≤", ">": "&gt;", ">=": "≥",
    "=": "=", "!=": "≠",
}  # fmt: skip
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_BRACKET = '<mo stretchy="false">{}</mo>'
_LARGE = {"sum": "<mo>∑</mo>", "product": "<mo>∏</mo>"}


def sign(name: str) -> str:
    return f"<mo>{_SIGNS[name]}</mo>" if name == "/" else f"{BREAK}<mo>{_SIGNS[name]}</mo>"


@dataclass(frozen=True)
class Equations(Notation):
    spellings: ClassVar = operators({name: sign(name) for name in _SIGNS})

    def of_row(self, row: Row, formula: f.Formula) -> Markup:
        """The row's equation, and after it any words on its members and its units."""
        term = term_of_row(row, formula)
        right, html = self(term), ""
        if row.designation and has_sides(row, term):
            html = f'<math class="left">{self.left(row, formula)}</math>'
            right = sign("=") + right
        kind = "right solved" if isinstance(term, f.Solve) else "right"
        html += f'<span class="{kind}">{as_math(right)}</span>'
        asides = self.asides(row, formula)
        return Markup(html + "".join(f' <span class="reading">{own}</span>' for own in asides))

    def left(self, row: Row, formula: f.Formula | None = None) -> str:
        """The row's symbol, with its counter if the formula has one."""
        member = self(f.Variable(formula.variable)) if isinstance(formula, f.Each) else ""
        return _name(self.page.typeset_symbol(row), member)

    def asides(self, row: Row, formula: f.Formula) -> list[Markup]:
        each = formula if isinstance(formula, f.Each) else None
        language = self.page.language
        asides = []
        if each and not row.is_set:
            counter = Markup('<span data-counter="{}">{}</span>')
            words = counter.format(each.variable, as_math(self._range(each)))
            asides.append(phrase(language, "for each {}", words))
        for key, start in starts_in(formula).items():
            value = Markup('<span data-start="{}">{}</span>').format(key, as_math(self(start)))
            asides.append(phrase(language, "{} starts at {}", as_math(self(f.Ref(key))), value))
        if readings := row.empirical:
            units = (
                phrase(language, "{} in {}", as_math(self(r.subject)), r.unit.text)
                for r in readings
            )
            asides.append(phrase(language, "with {}", Markup(", ").join(units)))
        return asides

    def is_wide(self, text: str) -> bool:
        """Whether it must be able to break across lines. On a page it scrolls instead."""
        return False

    def joined_up(self, text: str) -> str:
        return text if self.is_wide(text) else group(text)

    def fenced(self, text: str, fences: str = "()") -> str:
        if self.is_wide(text):
            return _BRACKET.format(fences[0]) + text + _BRACKET.format(fences[1])
        return _fenced(text, fences)

    def phrase(self, english: str, *operands: str) -> str:
        template = self.page.language.translations.get(english, english)
        words = [
            f"{BREAK}<mtext>{as_text(own).replace(' ', chr(0xA0))}</mtext>" if own else ""
            for own in template.split("{}")
        ]
        return "".join(a + b for a, b in zip(words, (*operands, ""), strict=True))

    def relation(self, node: f.Compare) -> str:
        return sign(node.relation) + self.at(Level.SUM, node.right)

    def at(self, level: Level, operand: f.Formula | Text) -> str:
        text, own = operand if isinstance(operand, Text) else self.write(operand)
        return self.fenced(text) if own < level else text

    def listing(self, nodes: Iterable[f.Formula]) -> str:
        texts = [self.joined_up(self(node)) for node in nodes]
        return f"<mo>{self.separator}</mo>{BREAK * self.is_wide(''.join(texts))}".join(texts)

    def leaf(self, node: Leaf) -> str:
        match node:
            case f.Number():
                return self._number(node).text
            case f.Option(option):
                return f"<mtext>{as_text(option_words(option))}</mtext>"
            case f.Truth(truth):
                return self.phrase("yes" if truth else "no").removeprefix(BREAK)
            case f.Ref(key):
                return self._row(self.page.program.row[key])
            case f.Variable(name):
                return _name(symbol_called(name), marks=f' data-variable="{as_text(name)}"')
            case _:
                assert_never(node)

    def write(self, node: f.Formula) -> Text:
        match node:
            case f.Convert():
                return self.write(node.left)
            case f.Number():
                return self._number(node)
            case f.Binary():
                return self._binary(node)
            case f.Negate(operand):
                text = "<mo>−</mo>" + self.at(Level.POWER, operand)
                return Text(self.joined_up(text), Level.SIGN)
            case f.Call():
                return self._call(node)
            case f.Lookup():
                return Text(self._lookup(node))
            case f.Aggregate():
                return self.over_lists(node)
            case f.Solve():
                return Text(self._solve(node), Level.CHOICE)
        return super().write(node)

    def _number(self, node: f.Number) -> Text:
        digits = written_digits(node) or f"{float(node.value):.12g}"
        mantissa, _, exponent = digits.lower().replace("-", "−").partition("e")
        text = f"<mn>{self.page.language.number(with_commas(mantissa))}</mn>"
        if exponent:
            power = str(int(exponent.replace("−", "-"))).replace("-", "−")
            text += f"<mo>×</mo><msup><mn>10</mn><mn>{power}</mn></msup>"
        unit = typeset_unit(node.unit.text) if node.unit and node.text else ""
        if unit:
            text += f"<mtext>{'' if unit in '%°' else chr(0xA0)}{as_text(unit)}</mtext>"
        if exponent or unit:
            return Text(group(text), Level.PRODUCT if exponent else Level.SIGN)
        return Text(text, Level.SIGN if mantissa.startswith("−") else Level.ATOM)

    def _row(self, row: Row, member: str = "", column: str = "", marks: str = "") -> str:
        symbol = symbol_called(column) if column else self.page.typeset_symbol(row)
        if row.part != self.page.part:
            symbol = symbol._replace(base=f"{row.part}.{symbol.base}")
        return _name(symbol, member, f' class="row"{marks}', self.page.to_row(row))

    def _binary(self, node: f.Binary) -> Text:
        left = self.write(node.left)
        if node.operator == "^":
            exponent, before = group(replace(self, is_small=True)(node.right)), ""
            if self.is_wide(base := self.at(Level.ATOM, left)):
                before, base = _BRACKET.format("(") + left.text, _BRACKET.format(")")
            return Text(f"{before}<msup>{group(base)}{exponent}</msup>", Level.POWER)
        second = self.write(node.right)
        if node.operator == "/" and not self.is_small:
            if self.is_wide(left.text) or self.is_wide(second.text):
                above, below = self.at(Level.ATOM, left), self.at(Level.ATOM, second)
                return Text(above + BREAK + sign("/") + below, Level.PRODUCT)
            return Text(f"<mfrac>{group(left.text)}{group(second.text)}</mfrac>", Level.POWER)
        # Two signs never stand side by side, and a unit after a slash must not seem to multiply.
        is_signed = second.text.removeprefix("<mrow>").startswith(("<mo>−", "<mn>−"))
        if is_signed or (node.operator == "/" and second.level == Level.SIGN):
            second = Text(second.text, Level.CHOICE)
        return self.spell(node.operator, left, second)

    def _call(self, node: f.Call) -> Text:
        name, arguments = node.function, node.arguments
        if name == "pi":
            return Text("<mi>π</mi>")
        is_stepped = name in ("round", "floor", "ceil")
        if is_stepped and isinstance(step := arguments[-1], f.Number) and not step.text:
            # It is the step of 1 that the compiler gave it.
            arguments = arguments[:1]
        inside = self.listing(arguments)
        if name == "sqrt" and not self.is_wide(inside):
            return Text(f"<msqrt>{inside}</msqrt>", Level.POWER)
        if name in _FENCES and len(arguments) == 1:
            return Text(self.fenced(inside, _FENCES[name]))
        symbol = Symbol("log", name[3:]) if name.startswith("log") else Symbol(name)
        # With no brackets round it, a power of `ln(x)` could be read as one of `x`.
        return Text(self.joined_up(_name(symbol) + self.fenced(inside)), Level.POWER)

    def _lookup(self, node: f.Lookup) -> str:
        table = self.page.program.table[node.table]
        kind = table.column(node.column).kind
        unit = kind.unit.text if isinstance(kind, Measure) else ""
        name, tables = symbol_called(node.column), self.page.program.tables
        if sum(own.name == node.column for each in tables for own in each.columns) > 1:
            name = name._replace(base=f"{node.table.rpartition('.')[2]}.{name.base}")
        column = f"{node.table}.{node.column}"
        marks = f'data-column="{as_text(column)}" data-unit="{as_text(unit)}"'
        link = _name(name, href=self.page.to_table(node.table))
        return f"<mrow {marks}>{link}{_fenced(self.listing(node.keys))}</mrow>"

    def _solve(self, node: f.Solve) -> str:
        key = node.stands_in_for
        unknown = self(f.Ref(key) if key else f.Variable(node.variable))
        sides = self(f.Compare("=", node.left, node.right))
        limits = (self.at(Level.SUM, end) for end in (node.low, node.high))
        return self.phrase("the {} between {} and {} for which {}", unknown, *limits, sides)

    def choice(self, node: f.Choose) -> Text:
        if previous := previous_of(node):
            return self.write(previous[0])
        cells = ([self(own.value), self.condition(own)] for own in node.branches)
        return Text(
            self.braced([*zip(self.marks(node), cells, strict=True)], "cases"), Level.CHOICE
        )

    def braced(self, lines: Sequence[tuple[str, list[str]]], kind: str) -> str:
        """Each line has its attributes and its cells."""
        table = "".join(
            f"<mtr{marks}>{''.join(f'<mtd>{group(own)}</mtd>' for own in cells)}</mtr>"
            for marks, cells in lines
        )
        return f'<mrow class="{kind}"><mo>&#123;</mo><mtable>{table}</mtable></mrow>'

    def over_lists(self, node: ListForm) -> Text:
        match node:
            case f.Item():
                return Text(self._item(node))
            case f.End(row, is_last):
                words = "the last of {}" if is_last else "the first of {}"
                return Text(self.phrase(words, self(row)), Level.SUM)
            case f.Each(_, low, high):
                dots = f"<mo>{self.separator}</mo><mo>…</mo><mo>{self.separator}</mo>"
                return Text(self(low) + dots + self(high), Level.CHOICE)
            case f.Aggregate():
                return Text(self._aggregate(node), Level.CHOICE)
            case f.System(which, _, lows, highs, lefts, rights):
                sides = (self(f.Compare("=", *own)) for own in zip(lefts, rights, strict=True))
                system = self.braced([("", [own]) for own in sides], "system")
                limits = self(lows[which]), self(highs[which])
                return Text(
                    self.phrase("between {} and {} so that {}", *limits, system), Level.CHOICE
                )
            case f.Lines():
                return Text("")
            case _:
                assert_never(node)

    def _item(self, node: f.Item) -> str:
        """`data-at` has the counter, if any, and the number that is added to it."""
        match node.index:
            case f.Number(value):
                place = f" {value}"
            case f.Variable(name):
                place = f"{name} 0"
            case f.Binary("+" | "-" as way, f.Variable(name), f.Number(value)):
                place = f"{name} {value if way == '+' else -value}"
            case _:
                place = "? 0"
        marks = f' data-at="{as_text(place)}"'
        marks += f' data-cell="{as_text(node.column)}"' * bool(node.column)
        member = replace(self, is_small=True)(node.index)
        return self._row(self.page.program.row[node.key], member, node.column, marks)

    def _aggregate(self, node: f.Aggregate) -> str:
        small = replace(self, is_small=True)
        word = as_text(self.page.language.say(node.function))
        operator = _LARGE.get(node.function, f"<mo>{word}</mo>")
        below, above, term = small._range(node), "", self.at(Level.PRODUCT, node.term)
        if _is_of_whole_list(node):
            below = self._row(self.page.set_of(f.set_of(node)))
            if isinstance(node.term, f.Item):
                term = self._row(self.page.program.row[node.term.key], column=node.term.column)
        if node.function in _LARGE and not f.set_of(node):
            below = self(f.Variable(node.variable)) + sign("=") + small(node.low)
            above = group(small(node.high))
        tag = "munderover" if above else "munder"
        text = f"<{tag}>{operator}{group(below)}{above}</{tag}>"
        if node.function != "count":
            text += term if self.is_wide(term) else term.replace(BREAK, "")
        return self.phrase("{} where {}", text, self(node.where)) if node.where else text

    def _range(self, node: f.Each | f.Aggregate) -> str:
        counter = self(f.Variable(node.variable))
        if not (key := f.set_of(node)):
            return counter + sign("=") + self(f.Each(node.variable, node.low, node.high, node.term))
        return f"{counter}<mo>∈</mo>{self._row(self.page.set_of(key))}"


def term_of_row(row: Row, formula: f.Formula) -> f.Formula:
    """What stands on the right of its equation. A lone number gains the row's unit."""
    term = formula.term if isinstance(formula, f.Each) and not row.is_set else formula
    return replace(term, unit=row.unit) if isinstance(term, f.Number) and not term.unit else term


def has_sides(row: Row, term: f.Formula) -> bool:
    """Whether the row can be written as its symbol, an equals sign and the term."""
    is_solved = isinstance(term, f.Solve | f.System)
    return isinstance(row.item, Measure) and not (is_solved or row.is_set)


def _is_of_whole_list(node: f.Aggregate) -> bool:
    """Whether it is written like `sum of income`, so that its counter is the compiler's own."""
    is_member = isinstance(node.term, f.Item) and node.term.index == f.Variable("member")
    is_plain = node.variable == "member" and (is_member or node.function == "count")
    return is_plain and bool(f.set_of(node)) and not node.where


def _name(symbol: Symbol, member: str = "", marks: str = "", href: str = "") -> str:
    base = f'<a data-href="{href}">{as_text(symbol.base)}</a>' if href else as_text(symbol.base)
    is_letter = len(symbol.base.rstrip("'²³")) == 1
    if href and is_letter:
        base = f"<i>{base}</i>"
    below = [f"<mtext>{as_text(symbol.subscript)}</mtext>"] * bool(symbol.subscript)
    if below := below + [member] * bool(member):
        return f"<msub{marks}><mi>{base}</mi>{group('<mo>,</mo>'.join(below))}</msub>"
    return f"<mi{marks}>{base}</mi>"


def group(text: str) -> str:
    return f"<mrow>{text.replace(BREAK, '').replace(NEW_LINE, '')}</mrow>"


def _fenced(text: str, fences: str = "()") -> str:
    return group(f"<mo>{fences[0]}</mo>{group(text)}<mo>{fences[1]}</mo>")


def as_math(text: str) -> Markup:
    pieces = filter(None, text.replace(f"{BREAK}<mo>", f'{BREAK}<mo form="infix">').split(BREAK))
    return Markup("".join(f"<math>{piece}</math>" for piece in pieces))
