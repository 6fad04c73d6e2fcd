"""Functions that are defined by an Excel formula over simpler ones."""

import re
from functools import cache, partial

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.context import Context, Result
from methodic.tools.workbook_import.translate.functions.table import (
    FUNCTIONS,
    Nodes,
    changed,
    special,
)
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Untranslatable, Value

# A parameter in brackets is a range, and is computed as an array formula.
_DEFINITIONS = """
RADIANS(x) = x * PI() / 180
DEGREES(x) = x * 180 / PI()
LOG(x, base=10) = IF(base = 10, LOG10(x), LN(x) / LN(base))
SIGN(x) = IF(x + 0 > 0, 1, IF(x + 0 < 0, -1, 0))
SQRTPI(x) = SQRT(x * PI())
COT(x) = 1 / TAN(x)
SEC(x) = 1 / COS(x)
CSC(x) = 1 / SIN(x)
ACOT(x) = PI() / 2 - ATAN(x)
QUOTIENT(x, y) = TRUNC(x / y)
ISEVEN(x) = MOD(TRUNC(x), 2) = 0
ISODD(x) = MOD(TRUNC(x), 2) = 1
EVEN(x) = IF(x >= 0, _CEILING(x, 2), _FLOOR(x, 2))
ODD(x) = IF(x >= 0, _CEILING(x + 1, 2) - 1, _FLOOR(x - 1, 2) + 1)
FLOOR(x, s) = IF(s > 0, _FLOOR(x, s), IF(x = 0, 0, IF(OR(s = 0, x > 0), #NUM!, _CEILING(x, -s))))
CEILING(x, s) = IF(s > 0, _CEILING(x, s), IF(s = 0, 0, IF(x > 0, #NUM!, _FLOOR(x, -s))))
FLOOR.MATH FLOOR.PRECISE(x, s=1, to_zero=0) =
  IF(s = 0, 0, IF(AND(to_zero, x < 0), _CEILING(x, _SIZE(s)), _FLOOR(x, _SIZE(s))))
CEILING.MATH CEILING.PRECISE ISO.CEILING(x, s=1, away=0) =
  IF(s = 0, 0, IF(AND(away, x < 0), _FLOOR(x, _SIZE(s)), _CEILING(x, _SIZE(s))))
MROUND(x, s) = IF(s = 0, 0, IF(IF(s > 0, x < 0, x > 0), #NUM!, _ROUND(x, _SIZE(s))))
_SIZE(x) = IF(x >= 0, x, -x)
TRUE() = TRUE
FALSE() = FALSE
NA() = #N/A
PMT(r, n, pv, fv=0, early=0) =
  IF(r = 0, -_PLUS(pv, fv) / n, -r * _PLUS(pv * (1 + r)^n, fv) / _DUE((1 + r)^n - 1, r, early))
FV(r, n, pay, pv=0, early=0) =
  IF(r = 0, -_PLUS(pay * n, pv), -_PLUS(_DUE(pay, r, early) * ((1 + r)^n - 1) / r, pv * (1 + r)^n))
PV(r, n, pay, fv=0, early=0) = IF(r = 0, -_PLUS(pay * n, fv),
  -_PLUS(_DUE(pay, r, early) * ((1 + r)^n - 1) / r, fv) / (1 + r)^n)
NPER(r, pay, pv, fv=0, early=0) = IF(r = 0, -_PLUS(pv, fv) / pay,
  LN((_DUE(pay, r, early) - fv * r) / (_DUE(pay, r, early) + pv * r)) / LN(1 + r))
IPMT(r, k, n, pv, fv=0, early=0) = IF(OR(k < 1, k >= n + 1), #NUM!, IF(AND(early, k = 1), 0,
  FV(r, k - 1, PMT(r, n, pv, fv, early), pv, early) * IF(early, r / (1 + r), r)))
PPMT(r, k, n, pv, fv=0, early=0) = PMT(r, n, pv, fv, early) - IPMT(r, k, n, pv, fv, early)
CUMPRINC(r, n, pv, first, last, early) = IF(OR(r <= 0, pv <= 0, first < 1, last < first), #NUM!,
  _OWED(r, last, n, pv, early) - _OWED(r, first - 1, n, pv, early))
CUMIPMT(r, n, pv, first, last, early) =
  PMT(r, n, pv, 0, early) * (last - first + 1) - CUMPRINC(r, n, pv, first, last, early)
_OWED(r, k, n, pv, early) =
  IF(k = 0, pv, -FV(r, k, PMT(r, n, pv, 0, early), pv, early) / _DUE(1, r, early))
_DUE(x, r, early) = IF(early, x * (1 + r), x)
SLN(cost, salvage, life) = (cost - salvage) / life
SYD(cost, salvage, life, k) = (cost - salvage) * (life - k + 1) * 2 / (life * (life + 1))
DDB(cost, salvage, life, k, factor=2) = LET(before, cost * (1 - MIN(factor / life, 1))^(k - 1),
  MAX(0, MIN(before * factor / life, before - salvage)))
EFFECT(r, n) = (1 + r / INT(n))^INT(n) - 1
NOMINAL(r, n) = ((1 + r)^(1 / INT(n)) - 1) * INT(n)
RRI(n, pv, fv) = (fv / pv)^(1 / n) - 1
XNPV(r, [flows], [days]) = SUMPRODUCT(flows / (1 + r)^((days - INDEX(days, 1)) / 365))
NORM.S.DIST(z, is_sum) = IF(is_sum, NORMSDIST(z), EXP(-(z^2) / 2) / SQRT(2 * PI()))
NORMDIST NORM.DIST(x, mean, sd, is_sum) =
  IF(sd <= 0, #NUM!, IF(is_sum, NORMSDIST((x - mean) / sd), NORM.S.DIST((x - mean) / sd, 0) / sd))
NORMINV NORM.INV(p, mean, sd) = IF(sd <= 0, #NUM!, mean + sd * NORMSINV(p))
WEIBULL WEIBULL.DIST(x, k, c, is_sum) =
  IF(is_sum, 1 - EXP(-((x / c)^k)), k / c^k * x^(k - 1) * EXP(-((x / c)^k)))
GEOMEAN([x]) = IF(MIN(x) <= 0, #NUM!, PRODUCT(x)^(1 / COUNT(x)))
PERCENTILE PERCENTILE.INC([x], p) = LET(at, p * (COUNT(x) - 1) + 1,
  SMALL(x, INT(at)) * (1 - MOD(at, 1)) + SMALL(x, _CEILING(at)) * MOD(at, 1))
QUARTILE QUARTILE.INC([x], k) = PERCENTILE(x, INT(k) / 4)
SLOPE([y], [x]) = _MOMENT(x, y, x, y) / _MOMENT(x, x, x, y)
INTERCEPT([y], [x]) = _MEAN(y, x, y) - SLOPE(y, x) * _MEAN(x, x, y)
_FORECAST(at, [y], [x]) = _MEAN(y, x, y) + SLOPE(y, x) * (at - _MEAN(x, x, y))
_BETWEEN(at, ya, yb, xa, xb) = ya + (yb - ya) * (at - xa) / (xb - xa)
LINEST([y], [x]) = CHOOSE({1, 2}, SLOPE(y, x), INTERCEPT(y, x))
CORREL PEARSON([y], [x]) = _MOMENT(x, y, x, y) / SQRT(_MOMENT(x, x, x, y) * _MOMENT(y, y, x, y))
RSQ([y], [x]) = CORREL(y, x)^2
_MEAN([own], [x], [y]) = AVERAGE(_PAIRED(own, x, y))
_MOMENT([a], [b], [x], [y]) = LET(mean_a, _STEP(_MEAN(a, x, y), "mean"),
  mean_b, _STEP(_MEAN(b, x, y), "mean"), SUMPRODUCT(_LESS(_PAIRED(a, x, y), mean_a),
  _LESS(_PAIRED(b, x, y), mean_b)))
_LESS([x], y) = _MAP(IF(ISNUMBER(x), x - y, ""))
DATE(y, m, d) = _BEFORE(_STEP(INT(y) * 12 + INT(m) - 1 + IF(y < 1900, 22800, 0), "months")) + INT(d)
_BEFORE(months) = LET(yrs, INT((months - 2) / 12),
  _STEP(365 * yrs + INT(yrs / 4) - INT(yrs / 100) + INT(yrs / 400)
  + INT((153 * MOD(months - 2, 12) + 2) / 5) - 693900 - _DAY_ZERO(), "day before the month"))
_MONTHS(day) = LET(z, _STEP(INT(day) + 693899 + _DAY_ZERO(), "days since March of the year 0"),
  cy, INT((4 * z + 3) / 146097), rest, _STEP(z - INT(146097 * cy / 4), "day of the century"),
  yrs, INT((4 * rest + 3) / 1461),
  _STEP((100 * cy + yrs) * 12 + INT((5 * (rest - INT(1461 * yrs / 4)) + 2) / 153) + 2, "months"))
YEAR(day) = INT(_MONTHS(day) / 12)
MONTH(day) = MOD(_MONTHS(day), 12) + 1
DAY(day) = INT(day) - _BEFORE(_MONTHS(day))
EOMONTH(day, k) = _BEFORE(_MONTHS(day) + TRUNC(k) + 1)
EDATE(day, k) = MIN(_BEFORE(_MONTHS(day) + TRUNC(k)) + DAY(day), EOMONTH(day, k))
WEEKDAY(day, kind=1) = CHOOSE(kind, MOD(INT(day) + _DAY_ZERO() - 1, 7) + 1,
  MOD(INT(day) + _DAY_ZERO() - 2, 7) + 1, MOD(INT(day) + _DAY_ZERO() - 2, 7))
DAYS(last, first) = INT(last) - INT(first)
WEEKNUM(day, kind=1) = LET(first, DATE(YEAR(day), 1, 1),
  INT((INT(day) - first + WEEKDAY(first, CHOOSE(kind, 1, 2)) - 1) / 7) + 1)
_WORKED(day) = 5 * INT((INT(day) + _DAY_ZERO() - 2) / 7) + MIN(WEEKDAY(day, 2), 5)
NETWORKDAYS(first, last) = IF(INT(first) <= INT(last),
  _WORKED(last) - _WORKED(first - 1), _WORKED(last - 1) - _WORKED(first))
WORKDAY(day, k) = LET(n, IF(k > 0, _WORKED(day) - 1, _WORKED(day - 1)) + TRUNC(k),
  IF(TRUNC(k) = 0, INT(day), 7 * INT(n / 5) + MOD(n, 5) + 2 - _DAY_ZERO()))
_ENDS_FEBRUARY(day) = AND(MONTH(day) = 2, INT(day) = EOMONTH(day, 0))
DAYS360(first, last, european=0) =
  LET(start, IF(AND(NOT(european), _ENDS_FEBRUARY(first)), 30, MIN(DAY(first), 30)),
  30 * (_MONTHS(last) - _MONTHS(first)) - start
  + IF(OR(european, start = 30), MIN(DAY(last), 30), DAY(last)))
DATEDIF(first, last, unit) = LET(months, _MONTHS(last) - _MONTHS(first) - (DAY(last) < DAY(first)),
  IF(first > last, #NUM!, SWITCH(unit, "d", DAYS(last, first), "m", months, "y", INT(months / 12),
  "ym", MOD(months, 12), _UNKNOWN("calls DATEDIF with another unit than d, m, y or ym"))))
YEARFRAC(one, other, basis=0) = LET(first, MIN(one + 0, other + 0), last, MAX(one + 0, other + 0),
  SWITCH(basis, 2, DAYS(last, first) / 360, 3, DAYS(last, first) / 365,
  4, DAYS360(first, last, 1) / 360, 0, (DAYS360(first, last) + IF(_ENDS_FEBRUARY(first),
  IF(_ENDS_FEBRUARY(last), 30 - DAY(last), DAY(last) = 31), 0)) / 360,
  _UNKNOWN("calls YEARFRAC with the actual length of years")))
_SECONDS(time) = MOD(ROUND(time * 86400, 0), 86400)
HOUR(time) = INT(_SECONDS(time) / 3600)
MINUTE(time) = MOD(INT(_SECONDS(time) / 60), 60)
SECOND(time) = MOD(_SECONDS(time), 60)
TIME(h, m, s) = MOD(TRUNC(h) * 3600 + TRUNC(m) * 60 + TRUNC(s), 86400) / 86400
MIRR([flows], paid, earned) = LET(n, COUNT(flows),
  (-NPV(earned, _MAP(IF(ISNUMBER(flows), IF(flows > 0, flows, 0), ""))) * (1 + earned)^n
  / (NPV(paid, _MAP(IF(ISNUMBER(flows), IF(flows < 0, flows, 0), ""))) * (1 + paid)))
  ^(1 / (n - 1)) - 1)
DEVSQ([x]) = VARP(x) * COUNT(x)
AVEDEV([x]) = AVERAGE(_MAP(IF(ISNUMBER(x), ABS(x - _STEP(AVERAGE(x), "mean")), "")))
HARMEAN([x]) = IF(MIN(x) <= 0, #NUM!, 1 / AVERAGE(_MAP(IF(ISNUMBER(x), 1 / x, ""))))
COVAR COVARIANCE.P([y], [x]) = _MOMENT(x, y, x, y) / COUNT(_PAIRED(x, x, y))
COVARIANCE.S([y], [x]) = _MOMENT(x, y, x, y) / (COUNT(_PAIRED(x, x, y)) - 1)
STEYX([y], [x]) = SQRT((_MOMENT(y, y, x, y) - SLOPE(y, x) * _MOMENT(x, y, x, y))
  / (COUNT(_PAIRED(x, x, y)) - 2))
SUMXMY2([x], [y]) = SUMSQ(_MAP(IF(ISNUMBER(x), IF(ISNUMBER(y), x - y, ""), "")))
STANDARDIZE(x, mean, sd) = IF(sd <= 0, #NUM!, (x - mean) / sd)
CONFIDENCE CONFIDENCE.NORM(alpha, sd, n) = NORMSINV(1 - alpha / 2) * sd / SQRT(INT(n))
LOGNORMDIST LOGNORM.DIST(x, mean, sd, is_sum=1) =
  NORMDIST(LN(x), mean, sd, is_sum) / IF(is_sum, 1, x)
LOGINV LOGNORM.INV(p, mean, sd) = EXP(NORMINV(p, mean, sd))
EXPONDIST EXPON.DIST(x, r, is_sum) = IF(x < 0, #NUM!, IF(is_sum, 1 - EXP(-r * x), r * EXP(-r * x)))
GROWTH([y], [x], at) = EXP(TREND(_MAP(LN(y)), x, at))
COMBIN(n, k) = ROUND(FACT(n) / FACT(k) / FACT(INT(n) - INT(k)), 0)
DELTA(x, y=0) = IF(x + 0 = y + 0, 1, 0)
GESTEP(x, y=0) = IF(x + 0 >= y + 0, 1, 0)
"""


@cache
def _tree(text: str) -> x.Node:
    tree = x.Formula(" ".join(text.split())).tree
    assert not isinstance(tree, str), text
    return tree


def _call(name: str, parameters: list[str], body: str, context: Context, nodes: Nodes) -> Result:
    if not sum("=" not in own for own in parameters) <= len(nodes) <= len(parameters):
        raise Untranslatable(f"calls {name} with {len(nodes)} arguments")
    names = {}
    for at, parameter in enumerate(parameters):
        own, _, default = parameter.partition("=")
        is_given = at < len(nodes) and not (default and nodes[at] == x.Literal(None))
        with changed(context, is_array=context.is_array or own[0] == "["):
            names[own.strip("[]")] = context.result(nodes[at] if is_given else _tree(default))
    with changed(context, names=names):
        return context.result(_tree(body))


@special("FORECAST", "FORECAST.LINEAR")
def _forecast(context: Context, nodes: Nodes) -> Result:
    """Over two points, it is how a workbook interpolates. Each that is looked up gets a row."""
    with changed(context, tests_errors=True, is_array=True):
        given = [context.grid(context.result(own)) for own in nodes[1:]]

    def number(term: Term) -> Value:
        is_kept = term.kind == "number" or (term.kind == "error" and context.tests_errors)
        return v.plain(term if is_kept else v.FAULT)

    points = [value for own in given for value in own.values]
    name, arguments = "_FORECAST", list[Result](given)
    if [len(own.values) for own in given] == [2, 2] and all(p == v.present(p) for p in points):
        labels = ("first y", "second y", "first x", "second x")
        name, arguments = "_BETWEEN", []
        for label, value in zip(labels, points, strict=True):
            own = v.each(value, number)
            # What a `LET` computed has no tests for errors, so it must stay in its branch.
            is_apart = (own[-1].term.parts or own[1:]) and not context.names
            arguments.append(context.step(label, own) if is_apart else own)
    names = {f" {at}": own for at, own in enumerate(arguments)}
    with changed(context, names=context.names | names):
        return FUNCTIONS[name](context, (*nodes[:1], *(x.Name(None, own) for own in names)))


@special("TREND")
def _trend(context: Context, nodes: Nodes) -> Result:
    if len(nodes) != 3:
        raise Untranslatable(f"calls TREND with {len(nodes)} arguments")
    return _forecast(context, (nodes[2], *nodes[:2]))


for _heads, _parameters, _body in re.findall(
    r"(?m)^(\w.*?)\((.*?)\) =(.*(?:\n .*)*)", _DEFINITIONS
):
    _list = _parameters.split(", ") if _parameters else []
    special(*_heads.split())(partial(_call, _heads.split()[0], _list, _body))
