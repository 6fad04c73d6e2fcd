"""Functions that are defined by an Excel formula over simpler ones."""

import re
from functools import cache, partial

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.translate.context import Context, Result
from methodic.tools.workbook_import.translate.functions.table import Nodes, changed, special
from methodic.tools.workbook_import.translate.values import Untranslatable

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
SLOPE([y], [x]) = _MOMENT(x, y, x, y) / _MOMENT(x, x, x, y)
INTERCEPT([y], [x]) = _MEAN(y, x, y) - SLOPE(y, x) * _MEAN(x, x, y)
FORECAST FORECAST.LINEAR(at, [y], [x]) = _MEAN(y, x, y) + SLOPE(y, x) * (at - _MEAN(x, x, y))
TREND([y], [x], at) = FORECAST(at, y, x)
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
DAYS(last, first) = INT(last) - INT(first)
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


for _heads, _parameters, _body in re.findall(
    r"(?m)^(\w.*?)\((.*?)\) =(.*(?:\n .*)*)", _DEFINITIONS
):
    _list = _parameters.split(", ") if _parameters else []
    special(*_heads.split())(partial(_call, _heads.split()[0], _list, _body))
