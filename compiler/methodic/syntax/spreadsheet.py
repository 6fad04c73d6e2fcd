"""Rewrites a spreadsheet's formula in the language, for the message that refuses it.

A repair gives the spreadsheet's number. Where that is not sure, the message has words only.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from enum import IntEnum
from typing import Literal, NamedTuple

from methodic import limits
from methodic.diagnostics import Fix, Slip, Span
from methodic.syntax.characters import plain_line

Holds = Literal["list", "plain number", "other", "unknown"]

_SAME = ("ABS", "SQRT", "EXP", "LN", "LOG10", "TANH", "SIN", "COS", "TAN", "ASIN", "ACOS", "ATAN")
_OVER_LISTS = {
    "SUM": "sum", "AVERAGE": "mean", "MIN": "min", "MAX": "max", "PRODUCT": "product",
    "COUNT": "count",
}  # fmt: skip
_ROUNDINGS = ("ROUND", "ROUNDUP", "ROUNDDOWN", "TRUNC", "INT")
_ECONOMICS = "Add the line `use economics`, and then "
# What to do where there is no repair.
_ADVICE = {
    name: advice
    for names, advice in {
        _SAME: "Write it in small letters, with one value.",
        ("IF",): "Write `if condition then value else value`. Every `if` needs an `else`.",
        ("IFS", "SWITCH", "CHOOSE"): "Write `cases` or `by`, with a line for each branch under it.",
        ("IFERROR",): "Test for the cause, like `if b = 0 then 0 else a / b`.",
        ("AND", "OR", "NOT"): "Write `a and b`, `a or b` or `not a`.",
        ("TRUE", "FALSE"): "Write `yes` or `no`.",
        tuple(_OVER_LISTS): "For a list, write `sum of costs`; so too with `mean`, `min`, `max`, "
        "`product` and `count`. For single values, write `a + b` or `max(a, b)`.",
        ("SUMIF", "SUMIFS", "SUMPRODUCT", "COUNTIF", "COUNTIFS", "AVERAGEIF"): "Write it like "
        "`sum for t in years of price(t) * amount(t) where amount(t) > 0`.",
        (*_ROUNDINGS, "CEILING", "FLOOR"): "`round`, `ceil` and `floor` take a step, not a number "
        "of digits. For two decimals, write `round(x, 0.01)`.",
        ("POWER",): "Write `a^b`.",
        ("PI",): "Write `pi`.",
        ("MOD",): "Write `mod(a, b)`.",
        ("LOG",): "Write `log10(x)`, or `ln(x) / ln(base)`.",
        ("ATAN2",): "Write `atan2(y, x)`. A spreadsheet takes x first.",
        ("RADIANS", "DEGREES"): "Leave it out, and give the angle's row the unit `[deg]`.",
        ("PMT",): _ECONOMICS + "`use payment(principal = P, rate = i, periods = n)`. Payments "
        "fall at the end of each period, and `PMT(i, n, P)` is `-payment`.",
        ("NPV",): _ECONOMICS + "`use present_value(flows = cash, rate = i)`. That discounts each "
        "flow by its member's number, but `NPV` discounts the first by one period. So they agree "
        "if the set starts at 1; if it starts at 0, `NPV` is `present_value / (1 + i)`.",
        ("IRR",): _ECONOMICS + "`use rate_of_return(flows = cash)`, where `cash` is a list in "
        "which what is paid out is negative.",
        ("VLOOKUP", "HLOOKUP", "XLOOKUP", "LOOKUP", "INDEX", "MATCH"): "Put the cells in a table, "
        "and write `pipes.price(size)`:\n"
        "  table pipes by size\n"
        "    exact\n"
        "    | size [mm] | price [$/m] |\n"
        "    | 50        | 12          |\n"
        "For the nearest key below, as without `FALSE`, write `step`, `below refuse` and "
        "`above hold` in place of `exact`.",
    }.items()
    for name in names
}
_CELL = r"\$?[A-Z]{1,3}\$?\d+"
_RANGE = re.compile(rf"(?<!\w)(?:{_CELL}:{_CELL}|[A-Z]:[A-Z])\b")
_ADDRESS = re.compile(rf"(?:\w+|'[^']+')!{_CELL}|\$[A-Z]{{1,3}}\$?\d+|\b[A-Z]{{1,3}}\$\d+")
_CALL = re.compile(r"(?<![\w.'])([A-Za-z]\w*)\s*\(")
_QUOTED = re.compile(r'"[^"]*"|\[[^\]]*\]')
_TOKEN = (
    r"""(?:\d[\d_]*(?:[{0}]\d+)?|\.\d+)(?:[eE][+-]?\d+)?(?:\s*%|\s*\[[^\]]*\])?"""
    r"""|[^\W\d][\w.']*|"[^"\\]*"|<=|>=|<>|!=|\*\*|\S"""
)
_RELATIONS = {"<>": "!=", **{sign: sign for sign in ("=", "!=", "<", "<=", ">", ">=")}}


class _Binds(IntEnum):
    IF, LOGIC, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(9)


class _Part(NamedTuple):
    text: str
    binds: _Binds = _Binds.ATOM
    is_plain: bool = True
    """Whether it is known to have no unit."""

    def at(self, binds: _Binds) -> str:
        return self.text if self.binds >= binds else f"({self.text})"


class _NoRepair(Exception):
    """Its argument, if it has one, says what to do."""


def is_function(name: str) -> bool:
    return name.upper() in _ADVICE


def looks_pasted(formula: str) -> bool:
    """Whether a formula that cannot be read has a mark of a spreadsheet."""
    bare = _QUOTED.sub("", formula)
    return (
        bare.lstrip().startswith("=")
        or any(name in _ADVICE for name in _CALL.findall(bare))
        or bool(_RANGE.search(bare) or _ADDRESS.search(bare))
        or bool(re.search(r"\([^()]*;|\bpi\s*\(\s*\)|\b(if|and|or)\((?!.*\bthen\b).*,", bare))
    )


def pasted(span: Span, is_whole: bool, holds: Callable[[str], Holds] | None = None) -> Slip:
    """The error for a formula, or a call in one. `holds` tells what a name is, if that is known."""
    text = " ".join(plain_line(line)[0] for line in span.text.split("\n")).strip()
    bare = _QUOTED.sub("", text)
    advice = [_ADVICE[name.upper()] for name in _CALL.findall(bare) if is_function(name)]
    message = "this is written as in a spreadsheet"
    if cells := _RANGE.search(bare) or _ADDRESS.search(bare):
        message = f"`{cells[0]}` is a place in a spreadsheet, and a spec has no cells"
        hint = "Write the name or the designation of the row that holds the value."
        if ":" in cells[0]:
            hint = "Make the cells a column of an `input table`, or a row with `for each`."
            hint = "\n".join([hint, *advice[-1:]])
        is_look_up = _ADVICE["LOOKUP"] in advice
        return Slip("spreadsheet", message, span, hint=_ADVICE["LOOKUP"] if is_look_up else hint)
    reader = _Reader(text.removeprefix("="), holds)
    try:
        new = reader.whole().at(_Binds.IF if is_whole else _Binds.ATOM)
    except _NoRepair as stop:
        hint = (*stop.args, *advice, "Write one `=`, and `,` between the values of a function.")[0]
        return Slip("spreadsheet", message, span, hint=hint)
    if reader.doubts:
        hint = "\n".join([f"With plain numbers, it is `{new}`.", *dict.fromkeys(reader.doubts)])
        return Slip("spreadsheet", message, span, hint=hint)
    hint = "\n".join([f"Write `{new}`.", *dict.fromkeys(reader.notes)])
    lead = " " * (span.source.text[span.start - 1 : span.start] == "=")
    return Slip("spreadsheet", message, span, hint=hint, fixes=(Fix(span, lead + new),))


def _joined(parts: list[_Part], sign: str, binds: _Binds) -> _Part:
    first, *rest = parts
    tighter = _Binds(binds + 1)
    texts = [first.at(binds if binds >= _Binds.SUM else tighter), *(p.at(tighter) for p in rest)]
    return _Part(f" {sign} ".join(texts), binds, _are_plain(parts)) if rest else first


def _are_plain(parts: list[_Part]) -> bool:
    return all(part.is_plain for part in parts)


def _called(name: str, parts: list[_Part]) -> _Part:
    return _Part(f"{name}({', '.join(p.text for p in parts)})", is_plain=_are_plain(parts))


def _power(base: _Part, exponent: _Part) -> _Part:
    return _Part(f"{base.at(_Binds.ATOM)}^{exponent.at(_Binds.ATOM)}", _Binds.POWER, base.is_plain)


def _negative(part: _Part) -> _Part:
    return _Part(f"-{part.at(_Binds.ATOM)}", _Binds.SIGN, part.is_plain)


def _if(test: str, then: _Part, otherwise: _Part) -> _Part:
    last = f"({otherwise.text})" if otherwise.binds == _Binds.SUM else otherwise.text
    text = f"if {test} then {then.at(_Binds.LOGIC)} else {last}"
    return _Part(text, _Binds.IF, _are_plain([then, otherwise]))


def _growth(rate: _Part) -> _Part:
    return _joined([_Part("1"), rate], "+", _Binds.SUM)


def _payment(rate: _Part, periods: _Part, principal: _Part) -> _Part:
    owed = (
        _Part(principal.text[1:])
        if re.fullmatch(r"-[\w.]+( \[1\])?", principal.text)
        else _negative(principal)
    )
    share = _joined([_Part("1"), _power(_growth(rate), _negative(periods))], "-", _Binds.SUM)
    level = _joined([_joined([owed, rate], "*", _Binds.PRODUCT), share], "/", _Binds.PRODUCT)
    if re.fullmatch(r"[\d.]*[1-9][\d.]*%?( / \d+)?", rate.text):
        return level
    return _if(f"{rate.at(_Binds.SUM)} = 0", _joined([owed, periods], "/", _Binds.PRODUCT), level)


@dataclass
class _Reader:
    """Reads with a spreadsheet's order of operations, and writes with the language's."""

    text: str
    holds: Callable[[str], Holds] | None
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    def whole(self) -> _Part:
        outside = bare = _QUOTED.sub("", self.text)
        while (shorter := re.sub(r"\([^()]*\)", "()", outside).replace("()", "_")) != outside:
            outside = shorter
        if ";" not in bare and re.search(r"(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)", outside):
            raise _NoRepair("Write one `=`, a point for decimals, and no commas in a number.")
        has_decimal_commas = ";" in bare or "," in outside
        self._separator = ";" if has_decimal_commas else ","
        self._tokens = re.findall(_TOKEN.format(".," if has_decimal_commas else "."), self.text)[
            ::-1
        ]
        part = self._comparison()
        if self._tokens:
            raise _NoRepair
        return part

    def _take(self, *signs: str) -> str:
        return self._tokens.pop() if self._tokens and self._tokens[-1] in signs else ""

    def _comparison(self) -> _Part:
        left = self._sum()
        if not (sign := _RELATIONS.get(self._take(*_RELATIONS), "")):
            return left
        right = self._sum()
        if self._take(*_RELATIONS):
            raise _NoRepair("A spreadsheet does not chain comparisons. Join them with `and`.")
        if sign in ("=", "!=") and re.fullmatch(r'".*"|yes|no', right.text):
            sign = "is" if sign == "=" else "is not"
        return _joined([left, right], sign, _Binds.COMPARISON)

    def _sum(self) -> _Part:
        part = self._product()
        while sign := self._take("+", "-"):
            part = _joined([part, self._product()], sign, _Binds.SUM)
        return part

    def _product(self) -> _Part:
        part = self._raised()
        while sign := self._take("*", "/"):
            part = _joined([part, self._raised()], sign, _Binds.PRODUCT)
        return part

    def _raised(self) -> _Part:
        part = self._signed()
        while self._take("^", "**"):
            exponent = self._signed()
            if part.text.startswith("-"):
                textbook = _negative(_power(_Part(part.text[1:]), exponent)).text
                raise _NoRepair(
                    f"A spreadsheet takes the minus first, as `{_power(part, exponent).text}`. "
                    f"A textbook means `{textbook}`. Write the one that you mean."
                )
            part = _power(part, exponent)
        return part

    def _signed(self) -> _Part:
        signs = "".join(iter(lambda: self._take("+", "-"), ""))
        part = self._atom()
        return _negative(part) if signs.count("-") % 2 else part

    def _atom(self) -> _Part:
        token = self._tokens.pop() if self._tokens else ")"
        if token == "(":
            inner = self._comparison()
            if self._take(")"):
                return _Part(f"({inner.text})", is_plain=inner.is_plain)
        elif re.match(r"\.?\d", token):
            binds = _Binds.SIGN if "[" in token else _Binds.ATOM
            return _Part(token.replace(",", "."), binds, "[" not in token)
        elif token[0] == '"':
            return _Part(token)
        elif token[0].isalpha():
            return self._call(token) if self._take("(") else self._name(token)
        raise _NoRepair

    def _holds(self, name: str) -> Holds:
        return self.holds(name) if self.holds else "unknown"

    def _name(self, name: str) -> _Part:
        if name.upper() in ("TRUE", "FALSE") and self._holds(name) == "unknown":
            return _Part("yes" if name.upper() == "TRUE" else "no")
        return _Part(name, is_plain=name == "pi" or self._holds(name) == "plain number")

    def _call(self, name: str) -> _Part:
        parts: list[_Part] = []
        while not self._take(")"):
            if parts and not self._take(self._separator):
                raise _NoRepair
            parts.append(self._comparison())
        if name in ("round", "atan2", "floor", "ceil", "log"):
            # It may be the language's own, or a spreadsheet's typed in small letters.
            raise _NoRepair(_ADVICE.get(name.upper(), _ADVICE["ROUND"]))
        if name.isupper() and not is_function(name) and self._holds(name) == "unknown":
            raise _NoRepair(f"There is no function `{name}`. Write out its formula.")
        is_row = self._holds(name) != "unknown" and len(parts) == 1
        if is_row or not is_function(name):
            return _called(name, parts)._replace(is_plain=False)
        part = self._function(name.upper(), parts)
        # Some repairs repeat a value, so nested ones would grow without bound.
        if len(part.text) > limits.LINE_CHARACTERS:
            raise _NoRepair("Split it into several rows.")
        return part

    def _function(self, name: str, parts: list[_Part]) -> _Part:
        match name, parts:
            case "IF", [test, then, otherwise]:
                return _if(test.at(_Binds.LOGIC), then, otherwise)
            case "AND" | "OR", [_, *_]:
                return _joined(parts, name.lower(), _Binds.LOGIC)
            case "NOT", [test]:
                return _Part(f"not {test.at(_Binds.ATOM)}", _Binds.NOT)
            case "TRUE" | "FALSE", []:
                return self._name(name)
            case "PI", []:
                return _Part("pi")
            case "POWER", [base, exponent]:
                return _power(base, exponent)
            case "MOD", [_, _]:
                return _called("mod", parts)
            case "ATAN2", [x, y]:
                self.notes.append("`atan2` takes y first, where a spreadsheet takes x.")
                return _called("atan2", [y, x])
            case "LOG", [x] | [x, _Part("10")]:
                return _called("log10", [x])
            case "LOG", [_, _]:
                return _joined([_called("ln", [part]) for part in parts], "/", _Binds.PRODUCT)
            case "PMT", [rate, periods, principal]:
                self.notes.append("As in a spreadsheet, the payment on a loan is negative.")
                if re.fullmatch(r"-?[\d._]+", principal.text) and not rate.is_plain:
                    # Beside a rate in percent, a bare 1000 could be a conversion.
                    principal = _Part(f"{principal.text} [1]", principal.binds)
                return _payment(rate, periods, principal)
            case "NPV", [rate, _, _, *_] if not self._has_list(parts):
                self.notes.append("As in a spreadsheet, the first flow is discounted too.")
                years = (_power(_growth(rate), _Part(str(at))) for at in range(1, len(parts)))
                pairs = zip(parts[1:], years, strict=True)
                terms = [_joined(list(pair), "/", _Binds.PRODUCT) for pair in pairs]
                return _joined(terms, "+", _Binds.SUM)
            case _, [x] if name in _SAME:
                if name in ("SIN", "COS", "TAN") and not x.is_plain:
                    self.doubts.append("An angle in `[deg]` needs no `pi / 180`: it is converted.")
                return _called(name.lower(), parts)
            case _, [_, *_] if name in _OVER_LISTS:
                return self._combined(name, parts)
            case "INT" | "TRUNC", [x]:
                return self._rounded(name, x, "0")
            case _, [x, digits] if name in _ROUNDINGS and name != "INT":
                return self._rounded(name, x, digits.text)
        raise _NoRepair(_ADVICE[name])

    def _has_list(self, parts: list[_Part]) -> bool:
        return any(self._holds(part.text) == "list" for part in parts)

    def _combined(self, name: str, parts: list[_Part]) -> _Part:
        function, first = _OVER_LISTS[name], parts[0].text
        may_be_list = (
            self._has_list(parts) if self.holds else re.fullmatch(r"[^\W\d][\w.']*", first)
        )
        if len(parts) == 1 and may_be_list:
            return _Part(f"{function} of {first}", _Binds.SIGN, is_plain=False)
        if self._has_list(parts) or name == "COUNT":
            raise _NoRepair(_ADVICE[name])
        if len(parts) == 1:
            return parts[0]
        if name in ("MIN", "MAX"):
            return _called(function, parts)
        if name == "PRODUCT":
            return _joined(parts, "*", _Binds.PRODUCT)
        total, count = _joined(parts, "+", _Binds.SUM), _Part(str(len(parts)))
        return total if name == "SUM" else _joined([total, count], "/", _Binds.PRODUCT)

    def _rounded(self, name: str, x: _Part, digits: str) -> _Part:
        if not re.fullmatch(r"-?(\d|1[0-4])", digits):
            raise _NoRepair(_ADVICE[name])
        step = f"{Decimal(10) ** -int(digits):f}"
        parts = [x] if step == "1" else [x, _Part(step)]
        if not x.is_plain:
            self.doubts.append(f"If the value has a unit, the step needs one, like `{step} [kW]`.")
        elif step != "1":
            self.notes.append("The second value is a step here, not a number of digits.")
        if name in ("ROUND", "INT"):
            return _called("round" if name == "ROUND" else "floor", parts)
        below, above = ("floor", "ceil") if name == "ROUNDUP" else ("ceil", "floor")
        return _if(f"{x.at(_Binds.SUM)} < 0", _called(below, parts), _called(above, parts))
