"""Every function, and random formulas, give what LibreOffice gives, also after inputs change."""

import random

import pytest

import methodic
from methodic.tools.workbook_import.translate.functions import FUNCTIONS
from tools.workbook_import import books

DATA = {
    "A1": ["a", 7.25],
    "A2": ["b", 2.5],
    "A3": ["n", 2],
    "A4": ["rate", 0.06],
    "A5": ["Material", "Steel"],
    "A6": ["Lined", True],
    "A7": ["Day", 45351],
    "A8": ["Spare", 0],
    "A9": ["Ratio", "=B1/B8"],
    "A10": ["Either", '=IF(B3>2,"none",B2)'],
    "D1": ["Size", "Load", "Grade", "Mixed", "Flow", "Twice", "When"],
    "D2": [1, 10.5, "Steel", 4, -100, "=E2*2", 45000],
    "D3": [2, 21.0, "Brass", "'7", 30, "=E3*2+B2", 45300],
    "D4": [4, 33.5, "Steel", None, 40.5, "=E4*2+B1", 45700],
    "D5": [8, 61.0, "Oak", "word", 50, "=E5*2+B1", 46100],
    "D6": [16, 90.5, "Stone", 2.5, 35, "=E6*3", 46500],
    "L1": [1, 3, 9],
    "L2": [4.5, 1.5, 2],
    "L3": [0.5, 6, 1],
    "L4": [2, 1, 7.5],
    "P1": ["Steel", 7850, "St"],
    "P2": ["Brass", 8500, "Br"],
    "P3": ["Oak", 700, "Oa"],
}
NAMES = {"a": "B1", "b": "B2", "n": "B3", "rate": "B4", "stuff": "B5", "lined": "B6", "day": "B7"}
NAMES |= {"spare": "B8", "ratio": "B9", "either": "B10", "sizes": "D2:D6", "loads": "E2:E6"}
NAMES |= {"grades": "F2:F6", "mixed": "G2:G6", "flows": "H2:H6", "twice": "I2:I6", "dates": "J2:J6"}
NAMES |= {"square": "L2:N4", "stuffs": "P1:R3", "lines": "D2:F6"}
FORMULAS = """
-b^2 ;; 2^3^b ;; -a^2+b% ;; a-b-n ;; a/b/n ;; 2^-b ;; POWER(a,b)*PI() ;; lined+1 ;; "3"*a ;; --lined
ABS(b-a)+SQRT(a)+EXP(b)+LN(a)+LOG10(a)+LOG(a)+LOG(a,b) ;; SIGN(b-a)+SQRTPI(a)+ERF(rate)+ERFC(rate)
SIN(a)+COS(a)+TAN(a)+ASIN(rate)+ACOS(rate)+ATAN(a)+ATAN2(-a,b) ;; RADIANS(a)+DEGREES(b)
SINH(b)+COSH(b)+TANH(b)+ASINH(a)+ACOSH(a)+ATANH(rate) ;; COT(a)+SEC(a)+CSC(a)+ACOT(a)
ROUND(a,1) ;; ROUND(-a*100,-1) ;; ROUND(a/3,n) ;; ROUNDUP(-a,0) ;; ROUNDUP(a,1) ;; ROUNDDOWN(-a,1)
INT(-a) ;; TRUNC(-a) ;; MOD(-a,b) ;; QUOTIENT(-a,b) ;; MROUND(a,0.5) ;; MROUND(-a,-b)
EVEN(a)+ODD(-a)
FLOOR(a,0.5) ;; FLOOR(-a,-2) ;; CEILING(a,b) ;; CEILING(-a,-2)
CEILING.MATH(-a,2)+FLOOR.MATH(-a,2,1)
FLOOR.PRECISE(-a,2)+CEILING.PRECISE(a)+ISO.CEILING(a,2) ;; ISEVEN(n) ;; ISODD(n) ;; N(stuff)+N(a)
IF(a>b,1) ;; IF(n=2,"two",IF(n=3,"three","other")) ;; IF(stuff="steel",a,b) ;; IF(n-2,a,b)
AND(lined,a>7,n) ;; OR(NOT(lined),a<7) ;; XOR(lined,a>7,TRUE()) ;; IF(FALSE(),1,2) ;; stuff>a
IFS(a<7,1,a<8,2,TRUE,3) ;; SWITCH(n,1,"one",2,"two","many") ;; CHOOSE(n,a,b,rate) ;; either>100
SUM(CHOOSE(n,sizes,loads,twice)) ;; IFERROR(a/spare,-1) ;; IFERROR(ratio*2,-1) ;; ratio+1
ISERROR(ratio) ;; ISERR(NA()) ;; IFNA(MATCH(n,sizes,0),0) ;; ISNA(VLOOKUP("Tin",stuffs,2,FALSE))
ISNUMBER(either) ;; ISTEXT(either) ;; ISNONTEXT(stuff) ;; ISBLANK(Data!G4) ;; ISLOGICAL(lined)
IFERROR(SQRT(a-7.2),0)+IFERROR(LN(n-2),0)+IFERROR((b-2.6)^0.5,0) ;; IFERROR(either*2,0)
SUM(mixed) ;; SUM(loads,either,3) ;; AVERAGE(mixed,either) ;; COUNT(mixed,either) ;; COUNTA(mixed)
MIN(mixed,b) ;; MAX(either,-1) ;; PRODUCT(mixed) ;; SUMSQ(loads) ;; COUNTBLANK(mixed)
SUM(Data!E:E)
MEDIAN(flows) ;; MEDIAN(mixed) ;; LARGE(flows,n) ;; SMALL(flows,2) ;; RANK(Data!H4,flows)
STDEV(loads)+STDEVP(loads)+VAR(loads)+VARP(loads) ;; STDEV.S(mixed)+STDEV.P(mixed)+VAR.S(mixed)
VAR.P(loads)+RANK.EQ(Data!H4,flows,1) ;; SUBTOTAL(9,loads)+SUBTOTAL(101,mixed)
SUMPRODUCT(loads,twice) ;; SUMPRODUCT((grades=stuff)*loads) ;; SUMPRODUCT(--(loads>a*3),flows)
SUMIF(grades,stuff,loads) ;; SUMIF(loads,">"&a*3) ;; SUMIF(grades,"St*",loads)
COUNTIF(flows,"<0")
SUMIFS(loads,grades,"<>Steel",flows,">32") ;; COUNTIFS(grades,stuff,loads,">=20")
COUNTIF(grades,"?ak")
AVERAGEIF(grades,"Steel",loads)+AVERAGEIFS(loads,flows,">0")
MAXIFS(loads,grades,stuff)+MINIFS(loads,flows,">0")
VLOOKUP(a,Data!L1:L1,1) ;; VLOOKUP(stuff,stuffs,2,FALSE) ;; VLOOKUP(stuff,stuffs,3,0)
VLOOKUP(a,Data!D2:I6,6)
HLOOKUP(a,Data!L1:N4,n) ;; LOOKUP(a*8,twice,flows) ;; MATCH(a,sizes) ;; MATCH(stuff,grades,0)
INDEX(loads,n) ;; INDEX(square,n,n) ;; INDEX(grades,n) ;; INDEX(twice,MATCH(MAX(flows),flows,0))
SUM(INDEX(square,0,n)) ;; SUM(Data!E2:INDEX(loads,n))
XLOOKUP(stuff,grades,loads,0)+XMATCH(2,sizes)
OFFSET(Data!E1,n,0) ;; SUM(OFFSET(Data!E2,0,0,n,1)) ;; INDIRECT("Data!E"&3) ;; SUM(loads Data!D3:H4)
ROW(Data!B7)+COLUMN(Data!B7)+ROWS(lines)+COLUMNS(lines) ;; SUM((loads,flows)) ;; SUM({1,2;3,4})
NPV(rate,flows) ;; NPV(rate,mixed,either) ;; IRR(flows) ;; XNPV(rate,flows,dates) ;; RATE(10,-a,50)
PMT(rate,10,1000) ;; PMT(spare,10,1000,a,1) ;; IPMT(rate,n,10,1000) ;; PPMT(rate,n,10,1000,50,1)
IPMT(rate,n,10,1000,0,1) ;; FV(rate,10,-a,-b,1)+PV(rate,10,-a,b) ;; NPER(rate,-a*20,1000)
CUMIPMT(rate,10,1000,n,5,0)+CUMPRINC(rate,10,1000,n,5,1) ;; SLN(100,a,8)+SYD(100,a,8,n)
EFFECT(rate,12)+NOMINAL(rate,4)+RRI(8,b,a) ;; WEIBULL(b,2,a,TRUE)+WEIBULL.DIST(b,2,a,FALSE)
NORMSDIST(b)+NORM.S.DIST(b,FALSE)+NORMSINV(rate)+NORM.S.INV(rate)
NORMDIST(a,6,b,TRUE)+NORM.DIST(a,6,b,FALSE)
NORMINV(rate,a,b)+NORM.INV(rate,a,b) ;; GEOMEAN(loads)+DDB(100,a,8,n)+WEEKDAY(day)+WEEKDAY(day,2)
PERCENTILE(flows,rate)+QUARTILE(mixed,n) ;; PERCENTILE.INC(mixed,0.3)+QUARTILE.INC(flows,1)
CONVERT(a,"ft","m")+CONVERT(a,"F","C")+CONVERT(a,"kWh","MJ")+CONVERT(a,"mn","hr")
SLOPE(twice,loads)+INTERCEPT(twice,loads)
FORECAST(a,flows,loads)
FORECAST.LINEAR(a,mixed,loads)+TREND(flows,loads,a) ;; INDEX(LINEST(flows,loads),2)
RSQ(flows,loads)
CORREL(flows,loads)+PEARSON(twice,flows) ;; MDETERM(square) ;; SUM(MMULT(TRANSPOSE(square),square))
SUM(MMULT(MINVERSE(square),Data!L2:L4)*{1;2;3}) ;; LET(x,a*2,x+x*b)
YEAR(day)*10000+MONTH(day)*100+DAY(day) ;; DATE(2024,n+11,31)
EDATE(day,n)+EOMONTH(day,-n)+DAYS(day,45000)
NETWORKDAYS(45000,day)+NETWORKDAYS(day+n,45003)*3 ;; WORKDAY(day+n,n*3)+WORKDAY(day+n,-n*2)*3
DAYS360(day,45747)+DAYS360(day,45747,TRUE)*3 ;; YEARFRAC(day,45747)+YEARFRAC(45716,day,3)
YEARFRAC(day,45716) ;; DATEDIF(day,45747,"m")+DATEDIF(day,45747,"Y")+WEEKNUM(day)+WEEKNUM(day+n,2)
HOUR(a)*10000+MINUTE(a)*100+SECOND(b)+TIME(n,75,a) ;; MIRR(flows,rate,0.1) ;; SUMXMY2(loads,flows)
DEVSQ(mixed)+AVEDEV(mixed)+HARMEAN(loads) ;; COVAR(loads,flows)+STEYX(flows,loads)
COVARIANCE.P(loads,twice)+COVARIANCE.S(loads,flows) ;; STANDARDIZE(a,b,n)+DELTA(n,2)+GESTEP(a,7)
CONFIDENCE(rate,a,n)+CONFIDENCE.NORM(rate,b,9)+LOGINV(rate,b,n)+LOGNORM.INV(rate,1,b)
LOGNORMDIST(a,b,n)+LOGNORM.DIST(a,b,n,FALSE)+EXPONDIST(b,rate,TRUE)+EXPON.DIST(b,rate,FALSE)
FORECAST(a,OFFSET(Data!E1,MATCH(a,sizes),0,2),OFFSET(Data!D1,MATCH(a,sizes),0,2))
TREND(INDEX(flows,n):INDEX(flows,n+1),INDEX(sizes,n):INDEX(sizes,n+1),a) ;; OFFSET(Data!L1,n,n-1)
FORECAST(a,OFFSET(Data!L1,n-1,n-1,2,1),Data!E2:E3)
INDEX(square,MATCH(b,sizes)+1,MATCH(a,sizes)-1)
FACT(a)+FACT(4)+COMBIN(a,n)+GROWTH(loads,sizes,a) ;; COUNTIF(twice,">"&SUM(Data!D2:J6)/4000)
MATCH(MAX(Data!E2:I6,square,twice),twice,0)+SUMPRODUCT((loads-AVERAGE(lines,square,twice))^2)
"For "&stuff&": "&a ;; CONCATENATE(stuff,"-",n) ;; CONCAT(stuff,n)
TEXTJOIN(", ",TRUE,stuff,"",Data!F3)
LEFT(stuff,2)&RIGHT(stuff)&MID(stuff,2,2)
LEN(stuff)+IFERROR(FIND("a",stuff),0)+IFERROR(SEARCH("S",stuff),0)
UPPER(stuff)&LOWER(stuff)&PROPER("a b")&TRIM(" a  b ")
SUBSTITUTE(stuff,"e","o")&REPT("-",2)&CHAR(65)
EXACT(stuff,"steel") ;; EXACT(n,2) ;; VALUE("12.5")+CODE(stuff)+UNICODE(UNICHAR(916)) ;; T(stuff)
FIXED(a,1) ;; FIXED(a*1000,0) ;; DOLLAR(a*1000) ;; TEXT(rate,"0.0%") ;; TEXT(-a*1e6,"#,##0.00")
"""
# This LibreOffice lacks these. `test_excel_rules.py` has their values.
NEWER = ("XLOOKUP", "LET(", "FILTER", "SEQUENCE", "SINGLE", "ANCHORARRAY", "HYPERLINK")
EACH = [own.strip() for own in FORMULAS.replace("\n", ";;").split(";;") if own.strip()]
CASES = [
    {
        "B1": 8.13,
        "B2": 2.71,
        "B3": 3,
        "B4": 0.11,
        "B5": "Brass",
        "B6": False,
        "B7": 45322,
        "B8": 0.5,
    },
    {"B1": 6.5, "B2": 1.25, "B3": 1, "B5": "Oak", "B7": 36585, "H3": 77.5, "G6": -3},
]


def absolute(area):
    return ":".join(f"${own[0]}${own[1:]}" for own in area.split(":"))


def random_formula(seeded, line, depth=3):
    """Over the inputs and the lines above it, with the forms whose rules differ from a spec's."""
    if not depth or seeded.random() < 0.15:
        cells = [f"B{seeded.randint(max(1, line - 6), line - 1)}"] * 3 if line > 1 else []
        return seeded.choice([*cells, "a", "b", "n", "spare", "either", "2", "0.5", "Data!G4"])
    one, two, three = (random_formula(seeded, line, depth - 1) for _ in range(3))
    forms = [f"({one}{sign}{two})" for sign in "+-*/"] + [f"-{one}", f"ABS({one})^2"]
    forms += [f"IF({one}>{two},{three},{other})" for other in ("1", '"none"', one)]
    forms += [f"IFERROR({one},{two})", f"IF(ISNUMBER({one}),{one},{two})", f"ROUND({one},1)"]
    above = f"B{max(1, line - 5)}:B{line - 1}" if line > 1 else "loads"
    forms += [f"{name}({above})" for name in ("SUM", "MAX", "COUNT")]
    return seeded.choice(forms)


def functions_book():
    formulas = [own for own in EACH if not any(name in own for name in NEWER)]
    seeded = random.Random(5)
    sheets = {
        "Data": DATA,
        "Each": {f"A{2 * at + 1}": [f"Test {at}", f"={own}"] for at, own in enumerate(formulas)},
        "Random": {
            f"A{line}": [f"Line {line}", f'=IFERROR({random_formula(seeded, line)},"none")']
            for line in range(1, 61)
        },
    }
    return books.workbook(sheets, {name: f"=Data!{absolute(own)}" for name, own in NAMES.items()})


@pytest.fixture(scope="module")
def editions(recalculated, tmp_path_factory):
    content = functions_book()
    changes = [{("Data", cell): value for cell, value in case.items()} for case in CASES]
    saved, *others = recalculated([books.edited(content, own) for own in ({}, *changes)])
    imported = books.Imported(saved, tmp_path_factory.mktemp("functions"))
    return imported, list(zip(changes, others, strict=True))


def test_every_function_is_tried():
    text = FORMULAS + " ".join(f"{name}(" for name in NEWER).replace("((", "(")
    assert not [name for name in FUNCTIONS if name[0].isupper() and f"{name}(" not in text]


def test_every_formula_is_live_and_gives_its_stored_value(editions):
    imported, _ = editions
    assert not [own for own in imported.cells.values() if own.status == "frozen"]
    assert not imported.disagreements(imported.run(), imported.content)
    assert not [own for own in imported.result.findings if own.kind == "stale"]


def test_the_spec_passes_its_check_and_is_laid_out(editions):
    spec = editions[0].result.spec
    assert not methodic.check(spec).errors
    assert not methodic.fmt(spec.parent, check=True).changed


@pytest.mark.parametrize("at", range(len(CASES)))
def test_changed_inputs_give_what_office_gives(editions, at):
    imported, cases = editions
    changes, saved = cases[at]
    assert not imported.disagreements(imported.run(changes), saved)
